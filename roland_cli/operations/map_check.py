"""Everything that can be found wrong in a map without an instrument."""

import contextlib
import itertools
from collections.abc import Iterator

from roland_cli.conversion.check import check_steps
from roland_cli.disk.yamltree import Tree
from roland_cli.errors import MapError, RolandError
from roland_cli.memory.image import Image, blocks_of, set_value
from roland_cli.memory.packets import messages
from roland_cli.registry.device import Device
from roland_cli.registry.mapfile.braces import expand, split_outside
from roland_cli.registry.mapfile.keys import ExampleKeys, SimulatorKeys
from roland_cli.registry.mapfile.shipped import unless_it_does_not_fit
from roland_cli.registry.names.check_names import check_names
from roland_cli.registry.pages.check_pages import check_pages
from roland_cli.registry.paths import resolve_all
from roland_cli.registry.pictures import pictures
from roland_cli.registry.specs import Area, BlockSpec, Row, named_kind
from roland_cli.registry.svd_layout import chunk_layout
from roland_cli.registry.tree import Folder, Group, Item, Param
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


def _check_spans(spec: BlockSpec, found: _Findings) -> None:
    spans = [(row.offset, row.end, row.name, row.source) for row in spec.rows]
    spans += [(start, end, "a reserved row", line) for line, (start, end) in spec.reserved.items()]
    in_order = sorted(spans, key=lambda span: span[:2])
    for (_, end, name, line), (next_start, _, next_name, next_line) in itertools.pairwise(in_order):
        if next_start < end:
            found.add(next_line, f"{next_name} overlaps {name} on line {line.line}.")
    for _, end, name, line in spans:
        if end > spec.size:
            found.add(line, f"{name} overruns the block, which has {spec.size} bytes.")


def _check_row(spec: BlockSpec, row: Row) -> None:
    _ = row.default, row.playable
    if not all(map(spec.matching, split_outside(row.options.resets or ""))):
        raise ValueError("'resets' names a row that the block does not have.")
    if isinstance(row.kind, Choice):
        if row.kind.second and row.kind.second.repeated:
            raise ValueError(f"the label {row.kind.second.repeated[0]} stands twice after <=.")
        if row.kind.repeated:
            raise ValueError(f"the label {row.kind.repeated[0]} stands twice.")


def _check_block(device: Device, spec: BlockSpec, found: _Findings) -> None:
    for offset, line in spec.keys.rows.mapping().items():
        with found.at(line):
            spec.parse_row(offset, line)
    _check_spans(spec, found)
    for row in spec.rows:
        with found.at(row.source):
            _check_row(spec, row)
        for name in filter(None, (row.name, row.alias)):
            other = spec.by_name[name.lower()]
            if other is not row:
                found.add(other.source, f"the name {name} collides with the one on line {row.source.line}.")
    pictures(spec)
    _ = spec.leading_rows
    for row in spec.uses:
        if not isinstance(device.root.find(row.options.uses), Folder):
            found.add(row.source, "'uses' should name a bank of this map.")


def _check_group(group: Group, line: Tree, found: _Findings) -> None:
    names = [part.name.lower() for part in group.parts if part.name]
    common = next((part for part in group.parts if not part.name), None)
    for name in names:
        if names.count(name) > 1 or (common and common.child(name)):
            found.add(line, f"the name {group.path}.{name} collides with another.")
    for part in group.parts:
        if isinstance(part, Group):
            _check_group(part, line, found)


def _check_numbers(device: Device, slot: Item) -> None:
    area = slot.area
    kinds = [area.layout.name] if area.options.shown_as or area.has_no_banks else []  # its channel tells it apart
    if slot.numbers and (slot.numbers[1] > 127 or device.slot(slot.numbers, kinds) is not slot):
        raise ValueError(f"the bank and program of {slot.path} are out of range, or select another slot too.")


def _check_overlaps(item: Item, found: _Findings) -> None:
    for one, other in itertools.pairwise(item.blocks):
        if other.address < one.end and not one.spec.overlapped:
            found.add(item.area.source, f"{other.path} overlaps {one.path}.")


def _check_area(device: Device, area: Area, found: _Findings) -> None:
    items = list(device.items_in(area))
    first = items[0]
    # Reading an option raises its fault.
    for item in items:
        _ = item.alternative, item.changes, item.shown_as
    _ = first.includes
    if first.buffer and first.buffer.layout.name != first.layout.name:
        raise ValueError(f"its buffer, {first.buffer.path}, is of another kind.")
    if area.options.alias and len(expand(area.options.alias)) < len(items):
        raise ValueError("the braces in 'alias' must count at least as many as there are slots.")
    _check_numbers(device, first)
    _check_numbers(device, items[-1])
    if not area.write_only:
        _check_overlaps(first, found)
    _check_group(first, area.source, found)


def example_message(device: Device, example: Tree) -> bytes:
    """Return the message that the map makes for one of its examples."""
    keys = ExampleKeys(example)
    if keys.set is not None:
        path, _, value = keys.set.partition(" ")
        image: Image = {}
        for param in (param for node in device.resolve(path) for param in node.params()):
            set_value(image, param, param.kind.parse(value))
        return b"".join(messages(device, image, device.default_id))
    blocks = blocks_of(resolve_all(device.root, keys.request.split(" ")))
    size = blocks[-1].address + blocks[-1].spec.sizes[0] - blocks[0].address
    return device.protocol.request(device.default_id, blocks[0].address, size)


def _check_example(device: Device, example: Tree) -> None:
    keys = ExampleKeys(example)
    printed = bytes.fromhex(keys.message)
    if keys.misprint is not None:
        if len(printed) < 8 or checksum_fault(printed, 4 + len(device.protocol.model_id)):
            raise ValueError("the example's checksum is wrong.")
    elif (built := example_message(device, example)) != printed:
        raise ValueError(f"the example does not reproduce: the map gives {show_hex(built)}.")


def _check_simulator(device: Device, found: _Findings) -> None:
    keys = SimulatorKeys(device.keys.simulator)
    for path, line in keys.start.mapping().items():
        with found.at(line), unless_it_does_not_fit(line, device.keys.source):
            for node in device.resolve(path):
                if not isinstance(node, Param):
                    raise ValueError(f"{path} is not a parameter.")
                node.kind.parse(line.text())
    with found.at(keys.line("empty")):
        resolve_all(device.root, keys.empty.split())


def _check_sections(device: Device, found: _Findings) -> None:
    keys = device.keys
    values = keys.values.mapping()
    for name, line in values.items():
        with found.at(line):
            named_kind(name, values)
    for kind, line in keys.summary.mapping().items():
        with found.at(line):
            if kind not in device.sample_items:
                raise ValueError(f"no item is of the kind '{kind}'.")
            device.summary(device.sample_items[kind])
    _check_simulator(device, found)
    if "backup" in keys.given:
        with found.at(keys.backup):
            backup_layout(device)
    for kind, entry in keys.svd.mapping().items():
        with found.at(entry), unless_it_does_not_fit(entry, keys.source):
            chunk_layout(device, kind)
    for example in keys.examples.entries():
        with found.at(example):
            _check_example(device, example)


def check_map(device: Device) -> list[str]:
    """Return a line for each fault of a map, with its file and line."""
    found = _Findings()
    keys = device.keys
    for spec in device.specs:
        with found.at(spec.source):
            _check_block(device, spec, found)
    for area in device.areas:
        with found.at(area.source):
            _check_area(device, area, found)
    with found.at(keys.source):
        for one, other in itertools.pairwise(device.placed):
            if other.address < one.blocks[-1].end:
                found.add(other.area.source, f"{other.path} overlaps {one.path}.")
                break
    for attribute in ("selectors", "pointers", "in_place", "receivers", "panel_modes", "controls"):
        with found.at(keys.source):
            getattr(device, attribute)
    with found.at(keys.source):
        _ = keys.aliases, keys.checked  # only the index of all maps reads these
        device.identity(device.default_id)
        _check_sections(device, found)
    with found.at(keys.names):
        check_names(device)
    if keys.pages.text() and not found.faults:
        with found.at(keys.pages):
            check_pages(device)
    return list(found.faults) or list(dict.fromkeys(check_steps(device)))
