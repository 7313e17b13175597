"""Everything that can be found wrong in a map without an instrument."""

import contextlib
import itertools
from collections.abc import Iterator

from roland_cli.disk.yamltree import Tree
from roland_cli.errors import MapError, RolandError
from roland_cli.memory.image import Image, set_value
from roland_cli.memory.packets import messages
from roland_cli.registry.device import Device
from roland_cli.registry.mapfile.braces import split_outside
from roland_cli.registry.names.check_names import check_names
from roland_cli.registry.pages.check_pages import check_pages
from roland_cli.registry.paths import resolve_all
from roland_cli.registry.pictures import pictures
from roland_cli.registry.specs import Area, BlockSpec, named_kind
from roland_cli.registry.tree import Folder, Group, Param
from roland_cli.registry.usb_backup_layout import backup_layout
from roland_cli.registry.values.kinds import Choice
from roland_cli.sysex.messages import checksum_fault
from roland_cli.sysex.numbers import show_hex


class _Findings:
    def __init__(self) -> None:
        self.faults: dict[str, None] = {}

    def add(self, line: Tree, message: object) -> None:
        self.faults[str(line.error(message))] = None

    @contextlib.contextmanager
    def at(self, line: Tree) -> Iterator[None]:
        """Note whatever goes wrong here, and carry on."""
        try:
            yield
        except MapError as error:
            self.faults[str(error)] = None
        except (ValueError, RolandError) as error:
            self.add(line, error)


def _check_block(spec: BlockSpec, found: _Findings) -> None:
    for offset, line in spec.source.get("rows").mapping().items():
        with found.at(line):
            spec.parse_row(offset, line)
    spans = [(row.offset, row.end, row.name, row.source) for row in spec.rows]
    spans += [(start, end, "a reserved row", line) for line, (start, end) in spec.reserved.items()]
    for one, other in itertools.pairwise(sorted(spans, key=lambda span: span[:2])):
        if other[0] < one[1]:
            found.add(other[3], f"{other[2]} overlaps {one[2]} on line {one[3].line}.")
    for _, end, name, line in spans:
        if end > spec.size:
            found.add(line, f"{name} overruns the block, which has {spec.size} bytes.")
    for row in spec.rows:
        with found.at(row.source):
            _ = row.default, row.playable
            if "resets" in row.options and not all(map(spec.matching, split_outside(row.options["resets"]))):
                raise ValueError("'resets' names a row that the block does not have.")
            if isinstance(row.kind, Choice) and (second := row.kind.second) and second.repeated:
                raise ValueError(f"the label {second.repeated[0]} stands twice after <=.")
            if isinstance(row.kind, Choice) and row.kind.repeated:
                raise ValueError(f"the label {row.kind.repeated[0]} stands twice.")
        for name in (row.name, row.alias):
            if name and (other_row := spec.by_name[name.lower()]) is not row:
                found.add(other_row.source, f"the name {name} collides with the one on line {row.source.line}.")
    pictures(spec)


def _check_group(group: Group, line: Tree, found: _Findings) -> None:
    names = [part.name.lower() for part in group.parts if part.name]
    common = next((part for part in group.parts if not part.name), None)
    for name in names:
        if names.count(name) > 1 or (common and common.child(name)):
            found.add(line, f"the name {group.path}.{name} collides with another.")
    for part in group.parts:
        if isinstance(part, Group):
            _check_group(part, line, found)


def _check_area(device: Device, area: Area, found: _Findings) -> None:
    items = list(device.items_in(area))
    for item in items:
        _ = item.related("either"), item.changes, item.shown_as
    first = items[0]
    _ = first.includes
    if first.buffer and first.buffer.layout.name != first.layout.name:
        raise ValueError(f"its buffer, {first.buffer.path}, is of another kind.")
    kinds = [area.layout.name] if area.options.keys() & {"shown_as", "program"} else []  # its channel tells it apart
    for item in (first, items[-1]):
        if item.numbers and (item.numbers[1] > 127 or device.slot(item.numbers, kinds) is not item):
            raise ValueError(f"the bank and program of {item.path} are out of range, or select another slot too.")
    for one, other in itertools.pairwise([] if area.write_only else first.blocks):
        if other.address < one.end and not one.spec.overlapped:
            found.add(area.source, f"{other.path} overlaps {one.path}.")
    _check_group(first, area.source, found)


def example_message(device: Device, example: Tree) -> bytes:
    """The message that the map makes for one of its examples."""
    if "set" in example.mapping():
        path, _, value = example.need("set").text().partition(" ")
        image: Image = {}
        for param in (param for node in device.resolve(path) for param in node.params()):
            set_value(image, param, param.kind.parse(value))
        return b"".join(messages(device, image, device.default_id))
    blocks = [
        block
        for path in example.need("request").text().split(" ")
        for node in device.resolve(path)
        for block in node.blocks
    ]
    size = blocks[-1].address + blocks[-1].spec.sizes[0] - blocks[0].address
    return device.protocol.request(device.default_id, blocks[0].address, size)


def _check_example(device: Device, example: Tree) -> None:
    printed = bytes.fromhex(example.need("message").text())
    if "misprint" in example.mapping(("set", "request", "misprint", "message")):
        if len(printed) < 8 or checksum_fault(printed, 4 + len(device.protocol.model_id)):
            raise ValueError("the example's checksum is wrong.")
    elif (built := example_message(device, example)) != printed:
        raise ValueError(f"the example does not reproduce: the map gives {show_hex(built)}.")


def _check_sections(device: Device, found: _Findings) -> None:
    source = device.source
    values = device.source.get("values").mapping()
    for name, line in values.items():
        with found.at(line):
            named_kind(name, values)
    for kind, line in source.get("summary").mapping().items():
        with found.at(line):
            area = next((area for area in device.areas if area.layout.name == kind), None)
            if area is None:
                raise ValueError(f"no item is of the kind '{kind}'.")
            device.summary(next(device.items_in(area)))
    for path, line in source.get("simulator").get("start").mapping().items():
        with found.at(line):
            for node in device.resolve(path):
                if not isinstance(node, Param):
                    raise ValueError(f"{path} is not a parameter.")
                node.kind.parse(line.text())
    with found.at(empty := source.get("simulator").get("empty")):
        resolve_all(device.root, empty.text().split())
    if "backup" in source.mapping():
        with found.at(source.need("backup")):
            backup_layout(device)
    for example in source.get("examples").entries():
        with found.at(example):
            _check_example(device, example)


def check_map(device: Device) -> list[str]:
    """A line for each fault, with its file and line."""
    found = _Findings()
    source = device.source
    for spec in device.specs:
        with found.at(spec.source):
            _check_block(spec, found)
            for row in spec.uses:
                if not isinstance(device.root.find(row.options["uses"]), Folder):
                    found.add(row.source, "'uses' should name a bank of this map.")
    for area in device.areas:
        with found.at(area.source):
            _check_area(device, area, found)
    with found.at(source):
        for one, other in itertools.pairwise(device.placed):
            if other.address < one.blocks[-1].end:
                found.add(other.area.source, f"{other.path} overlaps {one.path}.")
                break
    for attribute in ("selectors", "pointers", "receivers", "panel_modes", "controls"):
        with found.at(source):
            getattr(device, attribute)
    with found.at(source):
        device.identity(device.default_id)
        source.get("simulator").mapping(("pairs", "start", "empty"))
        _check_sections(device, found)
    with found.at(source.get("names")):
        check_names(device)
    if source.get("pages").text() and not found.faults:
        with found.at(source.get("pages")):
            check_pages(device)
    return list(found.faults)
