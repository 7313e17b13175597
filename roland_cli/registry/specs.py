"""What a map declares once: rows, blocks, layouts and areas."""

import fnmatch
import functools
import itertools
import re
from typing import NamedTuple

from roland_cli.disk.yamltree import Tree, YamlFile
from roland_cli.errors import MapError, suggestion
from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.braces import split_outside
from roland_cli.registry.mapfile.format1_roles import format1_roles
from roland_cli.registry.mapfile.keys import AreaOptions, BlockKeys, RowOptions
from roland_cli.registry.values.kinds import Choice, Kind, Text, parse_kind
from roland_cli.sysex.messages import Protocol
from roland_cli.sysex.numbers import parse_address

NO_OPTIONS = RowOptions(Tree("", 0, YamlFile("", MapError)), [])  # most rows have none, and share these


class Row(NamedTuple):
    """One parameter of a kind of block."""

    name: str
    offset: int
    kind: Kind
    pattern: str
    alias: str
    options: RowOptions
    source: Tree

    @property
    def end(self) -> int:
        return self.offset + self.kind.size

    @property
    def readonly(self) -> bool:
        return self.options.readonly

    @property
    def command(self) -> bool:
        """Whether writing it makes the instrument do something, so that it is no part of any sound or backup."""
        return self.options.command

    @property
    def default(self) -> bytes:
        """Its bytes in a plain sound."""
        if self.options.default is None:
            return self.kind.initial
        with lines.located(self.source):
            return self.kind.parse(self.options.default)

    @property
    def playable(self) -> tuple[int, int]:
        """The raw range that random values stay in."""
        low = self.kind.low
        high = self.kind.high
        if self.options.playable is None:
            return low, high
        ends = re.fullmatch(r"(-?\d{1,10})-(-?\d{1,10})", self.options.playable, re.ASCII)
        if not ends or not low <= int(ends[1]) <= int(ends[2]) <= high:
            raise self.source.error(f"'playable' should be a range of numbers from {low} to {high}.")
        return int(ends[1]), int(ends[2])


def named_kind(text: str, values: dict[str, Tree]) -> Kind:
    """Return the kind that a row gives: by a name among the map's `values`, or spelt out."""
    if text not in values:
        if text.isidentifier():
            raise ValueError(f"'{text}' is not among the map's values. {suggestion(text, values)}")
        return parse_kind(text)
    with lines.located(values[text]):
        return parse_kind(values[text].text())


def _check_kind(kind: Kind, options: RowOptions) -> None:
    if isinstance(kind, Choice) and not (kind.low in kind.capacity and kind.high in kind.capacity):
        raise ValueError(f"the range {kind.low}-{kind.high} is too wide for its bytes. Add or raise 'in N'.")
    if options.total and not isinstance(kind, Choice):
        raise ValueError("only numbers can have a total.")


class BlockSpec:
    """A table of the manual. Its rows are parsed when they are first needed."""

    def __init__(
        self, name: str, source: Tree, values: dict[str, Tree], *, ignores_reserved: bool, marks_roles: bool = True
    ) -> None:
        """`values` are the map's named kinds. Without `marks_roles`, as in format 1, rows get roles by their names."""
        self.name = name
        self.source = source
        self.keys = keys = BlockKeys(source)
        self._values = values
        self._ignores_reserved = ignores_reserved
        self._marks_roles = marks_roles
        self.is_common = False  # whether it is an item's common block; the loader sets it
        self.overlapped = keys.overlapped
        self.written_whole = self.overlapped or keys.written_whole
        self.packet = keys.packet if keys.line("packet").text() else None
        self.varying = " to " in keys.size  # its length differs from one item to the next
        with lines.located(keys.line("size")):
            self.stated_sizes = [parse_address(size) for size in keys.size.split(" to " if self.varying else ",")]
            more = [parse_address(size) for size in keys.sibling_sizes.split(",") if size]
            self.sizes = self.stated_sizes + [size for size in more if size not in self.stated_sizes]
            if not all(0 < size <= 1 << 16 for size in self.sizes):
                raise ValueError("a block has from 1 to 65,536 bytes.")
        self.size = max(self.sizes)
        self.since = keys.since or []  # the firmware revision from which each size holds
        if len(self.since) not in (0, len(self.stated_sizes) - 1, len(self.stated_sizes)):
            raise keys.line("since").error("give a revision for each size, or for each but the oldest.")
        self.follows: BlockSpec | None = None  # the block whose `leading` rows decide what its own mean
        self.leading: list[str] = []  # the loader sets both
        self.reserved: dict[Tree, tuple[int, int]] = {}  # the start and end of each; filled along with `rows`

    @property
    def is_new_in_firmware(self) -> bool:
        """Whether older firmware lacks the block."""
        return len(self.since) == len(self.stated_sizes)

    def size_in(self, revision: bytes) -> int | None:
        """Return the block's size in a revision of the firmware, or None if that lacks the block."""
        newer = sum(revision < each for each in self.since)
        return self.stated_sizes[newer] if newer < len(self.stated_sizes) else None

    @functools.cached_property
    def rows(self) -> list[Row]:
        rows: list[Row] = []
        for offset, line in self.keys.rows.mapping().items():
            with lines.located(line):
                rows += self.parse_row(offset, line)
        return sorted(rows, key=lambda row: row.offset)

    def parse_row(self, key: str, line: Tree) -> list[Row]:
        """Return the rows that one line stands for. A reserved stretch is noted in `reserved`, and gives none."""
        offset = parse_address(key)
        pattern, *rest = lines.fields(line)
        if pattern == "reserved":
            self.reserved[line] = offset, offset + lines.whole_number(rest[0] if rest else "1", 1, self.size)
            return []
        if not rest:
            raise ValueError(f"'{pattern}' needs a value, as in '{pattern} | 0-127'.")
        kind = named_kind(rest[0], self._values)
        options = RowOptions(line, rest[1:]) if rest[1:] else NO_OPTIONS
        _check_kind(kind, options)
        names = lines.names(pattern)
        aliases = ("",) * len(names) if options.alias is None else lines.names(options.alias)
        if len(aliases) != len(names):
            raise ValueError("the alias must repeat as often as the name.")
        stride = kind.size if options.every is None else options.every
        if offset + stride * (len(names) - 1) + kind.size > self.size:
            raise ValueError(f"{names[-1]} overruns the block, which has {self.size} bytes.")
        rows = []
        for index, (name, alias) in enumerate(zip(names, aliases, strict=True)):
            if not self._marks_roles:
                options = RowOptions(line, format1_roles(name, in_common_block=self.is_common) + rest[1:])
            rows.append(Row(name, offset + index * stride, kind, pattern, alias, options, line))
        return rows

    def _rows_with(self, option: str) -> list[Row]:
        """Most blocks have none, and are not parsed to find out."""
        marked = any(option in line.text() for line in self.keys.rows.mapping().values())
        return [row for row in self.rows if option in row.options.given] if marked or not self._marks_roles else []

    @functools.cached_property
    def types(self) -> list[Row]:
        """The rows that choose an effect's type, and may reset others: in this block, or in one that follows it."""
        return self._rows_with("resets") + self.leading_rows

    @functools.cached_property
    def leading_rows(self) -> list[Row]:
        """The rows that another block follows."""
        rows = [self.by_name.get(name.lower()) for name in self.leading]
        numbers = [row for row in rows if row and isinstance(row.kind, Choice)]
        if len(numbers) < len(rows):
            raise self.source.error(f"a block follows {', '.join(self.leading)}, so each must be a number in this one.")
        return numbers

    @functools.cached_property
    def value_starts(self) -> list[int]:
        """Where each message starts on a unit that takes single values. A byte without a name is one too."""
        if self.written_whole:
            return [0]
        inside = {offset for row in self.rows for offset in range(row.offset + 1, row.end)}
        return [offset for offset in range(self.size) if offset not in inside]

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
    def ranges(self) -> list[tuple[Row, Row]]:
        """The lower and upper end of each range of keys or velocities."""
        if not self._rows_with("lower_end"):
            return []
        return [(row, after) for row, after in itertools.pairwise(self.rows) if row.options.lower_end]

    @functools.cached_property
    def only_commands(self) -> bool:
        """Whether the block is no memory at all. The first row of most blocks shows that it is, without parsing."""
        texts = (line.text() for line in self.keys.rows.mapping().values())
        marked = all("command" in text or text.startswith("reserved") for text in texts)
        return marked and 0 < len(self.commands) == len(self.rows)

    @functools.cached_property
    def by_name(self) -> dict[str, Row]:
        """Rows by lower-case name and alias."""
        return {name.lower(): row for row in self.rows for name in (row.alias, row.name) if name}

    def matching(self, patterns: str) -> list[Row]:
        """Return the rows that a list of names and globs stands for."""
        globs = split_outside(patterns)
        return [row for row in self.rows if any(fnmatch.fnmatchcase(row.name, glob) for glob in globs)]

    @functools.cached_property
    def ignored(self) -> list[Row]:
        """The rows that the instrument does not keep."""
        rows = [row for row in self.rows if row.readonly] if self._ignores_reserved else self._rows_with("readonly")
        rows += self.commands
        reserved = self.reserved.items() if self._ignores_reserved else ()
        return rows + [Row("", start, Text(end - start), "", "", NO_OPTIONS, line) for line, (start, end) in reserved]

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
    is_extra: bool = False
    is_optional: bool = False
    follows: bool = False  # whether it follows the layout's common block


class Layout(NamedTuple):
    """The blocks and inner layouts that one kind of item consists of."""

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
    options: AreaOptions
    source: Tree

    @property
    def stored(self) -> bool:
        return self.segments[0] == "user"

    @property
    def preset(self) -> bool:
        return self.segments[0] == "preset"

    @property
    def is_bank(self) -> bool:
        """Whether its items are slots, and not edit buffers or settings."""
        return self.segments[0] in ("user", "preset")

    @property
    def has_no_banks(self) -> bool:
        """Whether a program change alone selects its slots."""
        return self.options.program is not None

    @property
    def write_only(self) -> bool:
        return bool(self.options.protocol) or self.command

    @property
    def command(self) -> bool:
        """Whether it holds nothing but commands."""
        contents = [entry.content for entry in self.layout.entries]
        return bool(contents) and all(isinstance(each, BlockSpec) and each.only_commands for each in contents)

    @property
    def on_panel(self) -> bool:
        """Whether it moves only when someone presses buttons on the instrument."""
        return bool(self.options.panel)

    @property
    def is_unlisted(self) -> bool:
        """Whether only files know it by its path, so that lists and globs pass it over."""
        return self.options.ignored or self.options.by_channel

    @property
    def only_in_files(self) -> bool:
        """Whether files hold it at its address, though no instrument is known to answer there."""
        return self.options.only_in_files or self.is_unlisted

    @property
    def is_requestable(self) -> bool:
        """Whether a request reaches it."""
        return self.address is not None and not (self.on_panel or self.only_in_files or self.write_only)
