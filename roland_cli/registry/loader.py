"""From a map's YAML to a device. Rows wait until they are used."""

import re
from pathlib import Path

from roland_cli.disk.storage import read_file
from roland_cli.disk.text import decode_text
from roland_cli.disk.yamltree import MAX_DEPTH, Tree
from roland_cli.errors import suggestion
from roland_cli.registry.device import Device
from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.braces import MAX_REPEATS, expand, split_outside
from roland_cli.registry.mapfile.inheritance import read_map
from roland_cli.registry.specs import Area, BlockSpec, Layout, LayoutEntry
from roland_cli.sysex.messages import Protocol
from roland_cli.sysex.numbers import parse_address, parse_hex

FORMAT = 2
_KEYS = (
    *("format", "name", "aliases", "checked", "model_id", "family", "member", "revision", "identity_device_id"),
    *("address_bytes", "device_ids", "packet", "gap", "request_gap", "one_at_a_time", "power_off", "protocols"),
    *("ignores_reserved", "load_time", "like", "names", "pages", "packets", "value_gap"),
    *("caution", "write_button", "beyond_midi", "panel_modes"),
    *("memory", "layouts", "values", "blocks", "summary", "selectors", "controls", "simulator"),
    *("backup", "librarian", "examples"),
)
_AREA_OPTIONS = (
    *("every", "either", "optional", "select", "shown_as", "buffer", "includes"),
    *("protocol", "changes", "trailer", "padded", "panel", "program", "only_in_files"),
)


def _protocol(tree: Tree) -> Protocol:
    with lines.located(tree.need("model_id")):
        model_id = parse_hex(tree.need("model_id").text())
        if len(model_id) > 5:
            raise ValueError("a model ID has 1 to 5 bytes.")
    with lines.located(width := tree.get("address_bytes", "4")):
        return Protocol(model_id, lines.whole_number(width.text(), 1, 5))


def _stride(options: dict[str, str], count: int) -> int:
    if count > 1 and "every" not in options:
        raise ValueError("a name that repeats needs 'every STRIDE'.")
    return parse_address(options.get("every", "00"))


def _trailers(options: dict[str, str]) -> bytes:
    return parse_hex(options["trailer"].replace(",", " ")) if "trailer" in options else b""


class _Loader:
    def __init__(self, tree: Tree) -> None:
        values = tree.get("values").mapping()
        self.protocol = _protocol(tree)
        self.protocols = {name: _protocol(entry) for name, entry in tree.get("protocols").mapping().items()}
        blocks = tree.need("blocks").mapping()
        ignores = lines.is_yes(tree.get("ignores_reserved"))
        marks_roles = tree.need("format").text() != "1"
        self.specs = {name: BlockSpec(name, block, values, ignores, marks_roles) for name, block in blocks.items()}
        self.declared = tree.get("layouts").mapping()
        self.layouts: dict[str, Layout] = {}
        self.extents: dict[str, tuple[int, int]] = {name: (spec.size, 1) for name, spec in self.specs.items()}
        for name in self.declared.keys() & self.specs.keys():
            raise self.declared[name].error(f"'{name}' is the name of a block too.")

    def content(self, name: str, depth: int = 0) -> Layout | BlockSpec:
        if name in self.specs:
            return self.specs[name]
        if name not in self.declared:
            raise ValueError(
                f"no block or layout is called '{name}'. {suggestion(name, [*self.specs, *self.declared])}"
            )
        if depth > MAX_DEPTH:
            raise ValueError(f"the layout '{name}' contains itself.")
        if name not in self.layouts:
            entries = [self._entry(pattern, line, depth) for pattern, line in self.declared[name].mapping().items()]
            ends = []
            count = 0
            for entry in entries:
                (size, blocks) = self.extents[entry.content.name]
                repeats = len(expand(entry.pattern))
                ends.append(entry.offset + entry.stride * (repeats - 1) + size)
                count += blocks * repeats
            if not 0 < count <= MAX_REPEATS:
                raise self.declared[name].error(f"a layout holds from 1 to {MAX_REPEATS:,} blocks.")
            self.layouts[name] = Layout(name, entries)
            self.extents[name] = (max(ends), count)
        return self.layouts[name]

    def _entry(self, pattern: str, line: Tree, depth: int) -> LayoutEntry:
        with lines.located(line):
            offset, content, *rest = [*lines.fields(line), ""] if "|" not in line.text() else lines.fields(line)
            options = lines.options(rest, ("every", "trailer"))
            stride = _stride(options, len(lines.names(pattern)))
            if pattern == "common" and content in self.specs:
                self.specs[content].is_common = True
            return LayoutEntry(
                pattern, parse_address(offset), stride, self.content(content, depth + 1), _trailers(options)
            )

    def area(self, pattern: str, line: Tree) -> Area:
        start, *rest = lines.fields(line)
        selected_only = start == "none" and rest[:1] != [] and rest[0].startswith("select ")
        if not rest:
            raise ValueError("write 'ADDRESS | LAYOUT'.")
        content = Layout("", []) if selected_only else self.content(rest.pop(0))
        options = lines.options(rest, _AREA_OPTIONS)
        if isinstance(content, BlockSpec):
            content.is_common = True
            content = Layout(content.name, [LayoutEntry("common", 0, 0, content, _trailers(options))])
        segments = split_outside(pattern, ".")
        if not segments or ".".join(segments) != pattern:
            raise ValueError(f"'{pattern}' is no path.")
        if "protocol" in options and options["protocol"] not in self.protocols:
            raise ValueError(f"'{options['protocol']}' is not among the map's protocols.")
        protocol = self.protocols.get(options.get("protocol", ""), self.protocol)
        select = [lines.whole_number(number, 0, 127) for number in options.get("select", "").split()]
        if "select" in options and len(select) not in (2, 3):
            raise ValueError("write 'select MSB LSB' or 'select MSB LSB PROGRAM'.")
        if "program" in options:
            if select:
                raise ValueError("'program' is for an instrument without banks, and takes the place of 'select'.")
            select = [0, 0, lines.whole_number(options["program"], 0, 127)]
        address = None
        stride = 0
        if start != "none":
            count = len(expand(pattern))
            address = parse_address(start)
            stride = _stride(options, count)
            if address + stride * (count - 1) + self.extents[content.name][0] > 128**protocol.address_bytes:
                raise ValueError(f"this runs past the last address of {protocol.address_bytes} bytes.")
        elif ("buffer" in options) == selected_only or options.get("buffer", "").startswith(("user.", "preset.")):
            raise ValueError("a sound without an address needs 'buffer PATH', which names an edit buffer.")
        if not re.fullmatch(r"[\w.{},]+", pattern, re.ASCII) or not all(map(lines.names, segments)):
            raise ValueError(f"'{pattern}' is no path: use letters, digits and _.")
        return Area(
            pattern, segments, address, stride, content, protocol, (*select, 0)[:3] if select else (), options, line
        )


def parse_map(text: str, path: Path) -> Device:
    tree = read_map(text, path)
    tree.check_format(FORMAT)
    tree.mapping(_KEYS)
    loader = _Loader(tree)
    areas = []
    for pattern, line in tree.need("memory").mapping().items():
        with lines.located(line):
            areas.append(loader.area(pattern, line))
    if not any(area.is_requestable for area in areas):
        raise tree.need("memory").error("a map needs an item that has an address.")
    return Device(path.stem.lower(), tree, loader.protocol, list(loader.specs.values()), areas)


def load_map(path: Path) -> Device:
    return parse_map(decode_text(read_file(path), str(path)), path)
