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
from roland_cli.registry.mapfile.keys import AreaOptions, LayoutOptions, MapKeys, ProtocolKeys
from roland_cli.registry.mapfile.shipped import is_borrowed
from roland_cli.registry.specs import Area, BlockSpec, Layout, LayoutEntry
from roland_cli.sysex.messages import Protocol
from roland_cli.sysex.numbers import parse_address

FORMAT = 2


def _protocol(tree: Tree) -> Protocol:
    keys = ProtocolKeys(tree, strict=False)
    return Protocol(keys.model_id, keys.address_bytes)


def _stride(every: int | None, count: int) -> int:
    if count > 1 and every is None:
        raise ValueError("a name that repeats needs 'every STRIDE'.")
    return every or 0


def _segments(pattern: str) -> list[str]:
    segments = split_outside(pattern, ".")
    if not segments or ".".join(segments) != pattern:
        raise ValueError(f"'{pattern}' is no path.")
    if not re.fullmatch(r"[\w.{},]+", pattern, re.ASCII) or not all(map(lines.names, segments)):
        raise ValueError(f"'{pattern}' is no path: use letters, digits and _.")
    return segments


def _first_numbers(options: AreaOptions) -> tuple[int, ...]:
    """Return the bank MSB, bank LSB and program of an area's first slot; nothing if none selects it."""
    if options.select is None:
        return () if options.program is None else (0, 0, options.program)
    if len(options.select) not in (2, 3):
        raise ValueError("write 'select MSB LSB' or 'select MSB LSB PROGRAM'.")
    if options.program is not None:
        raise ValueError("'program' is for an instrument without banks, and takes the place of 'select'.")
    return (*options.select, 0)[:3]


class _Loader:
    def __init__(self, keys: MapKeys) -> None:
        values = keys.values.mapping()
        self.protocol = _protocol(keys.source)
        self.protocols = {name: _protocol(entry) for name, entry in keys.protocols.mapping().items()}
        self.specs = {
            name: BlockSpec(name, block, values, ignores_reserved=keys.ignores_reserved, marks_roles=keys.format != "1")
            for name, block in keys.blocks.mapping().items()
        }
        self.declared = keys.layouts.mapping()
        self.layouts: dict[str, Layout] = {}
        # The bytes and the blocks of each block and layout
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
            declared = self.declared[name].mapping()
            entries = [self._entry(pattern, line, depth, declared) for pattern, line in declared.items()]
            ends = []
            count = 0
            for entry in entries:
                size, blocks = self.extents[entry.content.name]
                repeats = len(expand(entry.pattern))
                ends.append(entry.offset + entry.stride * (repeats - 1) + size)
                count += blocks * repeats
            if not 0 < count <= MAX_REPEATS:
                raise self.declared[name].error(f"a layout holds from 1 to {MAX_REPEATS:,} blocks.")
            self.layouts[name] = Layout(name, entries)
            self.extents[name] = (max(ends), count)
        return self.layouts[name]

    def _follow(self, follower: BlockSpec, rows: list[str], layout: dict[str, Tree]) -> None:
        """Have a block follow these rows of its layout's common block."""
        leader = self.specs.get("".join(lines.fields(layout["common"])[1:2])) if "common" in layout else None
        if leader is None or leader is follower:
            raise ValueError("'follows' needs another block that is the layout's 'common'.")
        if follower.follows not in (None, leader) or leader.leading not in ([], rows):
            raise ValueError("a block must follow the same rows of the same block in every layout.")
        follower.follows = leader
        leader.leading = rows

    def _entry(self, pattern: str, line: Tree, depth: int, layout: dict[str, Tree]) -> LayoutEntry:
        with lines.located(line):
            offset, *rest = lines.fields(line)
            name = rest.pop(0) if rest else ""
            options = LayoutOptions(line, rest)
            stride = _stride(options.every, len(lines.names(pattern)))
            if pattern == "common" and name in self.specs:
                self.specs[name].is_common = True
            content = self.content(name, depth + 1)
            entry = LayoutEntry(pattern, parse_address(offset), stride, content, options.trailer or b"")
            if isinstance(content, Layout):
                if wrong := [option for option in ("extra", "optional", "follows") if option in options.given]:
                    raise ValueError(f"only a block can be '{wrong[0]}'.")
                return entry
            if options.follows:
                self._follow(content, options.follows, layout)
            is_extra = options.extra or options.optional or content.is_new_in_firmware
            return entry._replace(is_extra=is_extra, is_optional=options.optional, follows=bool(options.follows))

    def _item_layout(self, name: str, options: AreaOptions) -> Layout:
        """A line of memory may name a block, which is then the whole item."""
        content = self.content(name)
        if isinstance(content, Layout):
            return content
        content.is_common = True
        return Layout(content.name, [LayoutEntry("common", 0, 0, content, options.trailer or b"")])

    def _area_protocol(self, options: AreaOptions) -> Protocol:
        if "protocol" not in options.given:
            return self.protocol
        if options.protocol not in self.protocols:
            raise ValueError(f"'{options.protocol}' is not among the map's protocols.")
        return self.protocols[options.protocol]

    def area(self, pattern: str, line: Tree) -> Area:
        """Parse a line of the map's memory. Raises ValueError with the cause."""
        start, *rest = lines.fields(line)
        if not rest:
            raise ValueError("write 'ADDRESS | LAYOUT'.")
        is_only_selected = start == "none" and rest[0].startswith("select ")
        options = AreaOptions(line, rest if is_only_selected else rest[1:])
        layout = Layout("", []) if is_only_selected else self._item_layout(rest[0], options)
        segments = _segments(pattern)
        protocol = self._area_protocol(options)
        address = None
        stride = 0
        if start != "none":
            count = len(expand(pattern))
            address = parse_address(start)
            stride = 0 if options.by_channel else _stride(options.every, count)
            if address + stride * (count - 1) + self.extents[layout.name][0] > 128**protocol.address_bytes:
                raise ValueError(f"this runs past the last address of {protocol.address_bytes} bytes.")
        elif bool(options.buffer) == is_only_selected or options.buffer.startswith(("user.", "preset.")):
            raise ValueError("a sound without an address needs 'buffer PATH', which names an edit buffer.")
        return Area(pattern, segments, address, stride, layout, protocol, _first_numbers(options), options, line)

    def _addresses(self, area: Area) -> range:
        if area.address is None:
            return range(0)
        last_start = area.address + area.stride * (len(expand(area.pattern)) - 1)
        return range(area.address, last_start + self.extents[area.layout.name][0])

    def is_in_the_way(self, area: Area, areas: list[Area]) -> bool:
        """Return whether an area shares addresses with another."""
        own = self._addresses(area)
        others = (self._addresses(other) for other in areas if other is not area)
        return any(other.start < own.stop and own.start < other.stop for other in others)


def parse_map(text: str, path: Path) -> Device:
    """Make a device of a map's text. `path` gives it its name, and is where the maps that it is like are sought."""
    tree = read_map(text, path)
    tree.check_format(FORMAT)
    keys = MapKeys(tree)
    loader = _Loader(keys)
    areas = []
    for pattern, line in keys.memory.mapping().items():
        with lines.located(line):
            areas.append(loader.area(pattern, line))
    # A user's map may have memory of its own where the shipped one that it is like ignores data.
    ignored = [area for area in areas if area.options.ignored and is_borrowed(area.source, tree)]
    for area in ignored:
        if loader.is_in_the_way(area, areas):
            areas.remove(area)
    if not any(area.is_requestable for area in areas):
        raise keys.memory.error("a map needs an item that has an address.")
    return Device(path.stem.lower(), keys, loader.protocol, list(loader.specs.values()), areas)


def load_map(path: Path) -> Device:
    """Read a map's file, and return its device."""
    return parse_map(decode_text(read_file(path), str(path)), path)
