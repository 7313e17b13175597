"""What a map declares once: rows, blocks, layouts and areas."""

import fnmatch
import functools
import re
from typing import NamedTuple

from roland_cli.disk.yamltree import Tree
from roland_cli.errors import suggestion
from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.braces import split_outside
from roland_cli.registry.mapfile.format1_roles import ROLES, format1_roles
from roland_cli.registry.values.kinds import Choice, Kind, Text, parse_kind
from roland_cli.sysex.messages import Protocol
from roland_cli.sysex.numbers import parse_address

_ROW_OPTIONS = (
    "every",
    "alias",
    "default",
    "readonly",
    "command",
    "uses",
    "total",
    "resets",
    "keep",
    "playable",
    "note",
    *ROLES,
)


class Row(NamedTuple):
    name: str
    offset: int
    kind: Kind
    pattern: str
    alias: str
    options: dict[str, str]
    source: Tree

    @property
    def end(self) -> int:
        return self.offset + self.kind.size

    @property
    def readonly(self) -> bool:
        return "readonly" in self.options

    @property
    def command(self) -> bool:
        """Whether writing it makes the instrument do something, so that it is no part of any sound or backup."""
        return "command" in self.options

    @property
    def default(self) -> bytes:
        with lines.located(self.source):
            return self.kind.parse(self.options["default"]) if "default" in self.options else self.kind.initial

    @property
    def playable(self) -> tuple[int, int]:
        """The raw range that random values stay in."""
        low = self.kind.low
        high = self.kind.high
        ends = re.fullmatch(r"(-?\d{1,10})-(-?\d{1,10})", self.options.get("playable", f"{low}-{high}"), re.ASCII)
        if not ends or not low <= int(ends[1]) <= int(ends[2]) <= high:
            raise self.source.error(f"'playable' should be a range of numbers from {low} to {high}.")
        return int(ends[1]), int(ends[2])


def named_kind(text: str, values: dict[str, Tree]) -> Kind:
    if text not in values:
        if text.isidentifier():
            raise ValueError(f"'{text}' is not among the map's values. {suggestion(text, values)}")
        return parse_kind(text)
    with lines.located(values[text]):
        return parse_kind(values[text].text())


class BlockSpec:
    """A table of the manual. Its rows are parsed when they are first needed."""

    def __init__(
        self, name: str, source: Tree, values: dict[str, Tree], ignores_reserved: bool, marks_roles: bool = True
    ) -> None:
        self._marks_roles = marks_roles
        self.is_common = False  # whether it is an item's common block; the loader sets it
        self.name = name
        self.source = source
        self._values = values
        self._ignores_reserved = ignores_reserved
        source.mapping(("size", "overlapped", "written_whole", "packet", "rows", "pictures"))
        self.overlapped = lines.is_yes(source.get("overlapped"))
        self.written_whole = self.overlapped or lines.is_yes(source.get("written_whole"))
        with lines.located(packet := source.get("packet")):
            self.packet = lines.whole_number(packet.text(), 16, 65536) if packet.text() else None
        with lines.located(sizes := source.need("size")):
            self.varying = " to " in sizes.text()  # its length differs from one item to the next
            self.sizes = [parse_address(size) for size in sizes.text().split(" to " if self.varying else ",")]
            if not all(0 < size <= 1 << 16 for size in self.sizes):
                raise ValueError("a block has from 1 to 65,536 bytes.")
        self.size = max(self.sizes)
        self.reserved: dict[Tree, tuple[int, int]] = {}  # the start and end of each; filled along with `rows`

    @functools.cached_property
    def rows(self) -> list[Row]:
        rows: list[Row] = []
        for offset, line in self.source.get("rows").mapping().items():
            with lines.located(line):
                rows += self.parse_row(offset, line)
        return sorted(rows, key=lambda row: row.offset)

    def parse_row(self, key: str, line: Tree) -> list[Row]:
        offset = parse_address(key)
        pattern, *rest = lines.fields(line)
        if pattern == "reserved":
            self.reserved[line] = offset, offset + lines.whole_number(rest[0] if rest else "1", 1, self.size)
            return []
        if not rest:
            raise ValueError(f"'{pattern}' needs a value, as in '{pattern} | 0-127'.")
        kind = named_kind(rest[0], self._values)
        options = lines.options(rest[1:], _ROW_OPTIONS)
        names = lines.names(pattern)
        aliases = lines.names(options["alias"]) if "alias" in options else ("",) * len(names)
        if len(aliases) != len(names):
            raise ValueError("the alias must repeat as often as the name.")
        if isinstance(kind, Choice) and not (kind.low in kind.capacity and kind.high in kind.capacity):
            raise ValueError(f"the range {kind.low}-{kind.high} is too wide for its bytes. Add or raise 'in N'.")
        if "total" in options:
            lines.whole_number(options["total"], 1, 1 << 16)
            if not isinstance(kind, Choice):
                raise ValueError("only numbers can have a total.")
        stride = parse_address(options["every"]) if "every" in options else kind.size
        if offset + stride * (len(names) - 1) + kind.size > self.size:
            raise ValueError(f"{names[-1]} overruns the block, which has {self.size} bytes.")
        return [
            Row(name, offset + index * stride, kind, pattern, alias, self._with_roles(name, options), line)
            for index, (name, alias) in enumerate(zip(names, aliases, strict=True))
        ]

    def _with_roles(self, name: str, options: dict[str, str]) -> dict[str, str]:
        return options if self._marks_roles else format1_roles(name, self.is_common) | options

    def _rows_with(self, option: str) -> list[Row]:
        """Most blocks have none, and are not parsed to find out."""
        marked = any(option in line.text() for line in self.source.get("rows").mapping().values())
        return [row for row in self.rows if option in row.options] if marked or not self._marks_roles else []

    @functools.cached_property
    def types(self) -> list[Row]:
        """The rows that choose an effect's type, and may reset others."""
        return self._rows_with("resets")

    @functools.cached_property
    def programs(self) -> list[Row]:
        """The rows that choose a tone."""
        return [row for row in self._rows_with("program") if not isinstance(row.kind, Text)]

    @functools.cached_property
    def commands(self) -> list[Row]:
        return self._rows_with("command")

    @functools.cached_property
    def uses(self) -> list[Row]:
        """The rows whose value may name a slot that the sound cannot do without."""
        return self._rows_with("uses")

    @functools.cached_property
    def shares(self) -> list[list[Row]]:
        """Each line of rows that share a total, and count only if they arrive together."""
        rows = self._rows_with("total")
        return [[row for row in rows if row.pattern == pattern] for pattern in dict.fromkeys(r.pattern for r in rows)]

    @functools.cached_property
    def only_commands(self) -> bool:
        """Whether the block is no memory at all. The first row of most blocks shows that it is, without parsing."""
        texts = (line.text() for line in self.source.get("rows").mapping().values())
        marked = all("command" in text or text.startswith("reserved") for text in texts)
        return marked and 0 < len(self.commands) == len(self.rows)

    @functools.cached_property
    def by_name(self) -> dict[str, Row]:
        """Rows by lower-case name and alias."""
        return {name.lower(): row for row in self.rows for name in (row.alias, row.name) if name}

    def matching(self, patterns: str) -> list[Row]:
        """The rows that a list of names and globs stands for."""
        globs = split_outside(patterns)
        return [row for row in self.rows if any(fnmatch.fnmatchcase(row.name, glob) for glob in globs)]

    @functools.cached_property
    def ignored(self) -> list[Row]:
        """The rows that the instrument does not keep."""
        rows = [row for row in self.rows if row.readonly] if self._ignores_reserved else self._rows_with("readonly")
        rows += self.commands
        reserved = self.reserved.items() if self._ignores_reserved else ()
        return rows + [Row("", start, Text(end - start), "", "", {}, line) for line, (start, end) in reserved]

    @functools.cached_property
    def initial(self) -> bytes:
        """The block with every row at its default."""
        data = bytearray(self.size)
        for row in self.rows:
            data[row.offset : row.end] = row.default
        return bytes(data[: self.sizes[0]])


class LayoutEntry(NamedTuple):
    """A line of a layout."""

    pattern: str
    offset: int
    stride: int
    content: "Layout | BlockSpec"
    trailers: bytes


class Layout(NamedTuple):
    name: str
    entries: list[LayoutEntry]


class Area(NamedTuple):
    """A line of a map's memory: one item, or a run of them."""

    pattern: str
    segments: list[str]
    address: int | None
    stride: int
    layout: Layout
    protocol: Protocol
    select: tuple[int, ...]
    options: dict[str, str]
    source: Tree

    @property
    def stored(self) -> bool:
        return self.segments[0] == "user"

    @property
    def preset(self) -> bool:
        return self.segments[0] == "preset"

    @property
    def write_only(self) -> bool:
        return "protocol" in self.options or self.command

    @property
    def command(self) -> bool:
        """Whether it holds nothing but commands."""
        contents = [entry.content for entry in self.layout.entries]
        return bool(contents) and all(isinstance(each, BlockSpec) and each.only_commands for each in contents)

    @property
    def on_panel(self) -> bool:
        """Whether it moves only when someone presses buttons on the instrument."""
        return "panel" in self.options

    @property
    def only_in_files(self) -> bool:
        """Whether files hold it at its address, though no instrument is known to answer there."""
        return "only_in_files" in self.options

    @property
    def is_requestable(self) -> bool:
        """Whether a request reaches it."""
        return self.address is not None and not (self.on_panel or self.only_in_files or self.write_only)
