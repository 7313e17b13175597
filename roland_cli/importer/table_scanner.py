"""Finding the tables in a manual's lines, with their titles, sizes and footnotes."""

from __future__ import annotations

from roland_cli.importer.model import ManualLine, ManualTable, TableLine
from roland_cli.importer.path_names import squashed
from roland_cli.importer.table_lines import Columns, Header, TotalSize, bare_entry, is_rule, read_line
from roland_cli.importer.titles import Title, Titles, footnotes, stated_size
from roland_cli.sysex.numbers import to_int


def find_tables(lines: list[ManualLine]) -> list[ManualTable]:
    """Return every table that has a column of addresses."""
    scanner = _Scanner(Titles(lines))
    for line in lines:
        scanner.read(line)
        scanner.position += 1
    scanner.take_footnotes()
    return scanner.tables


class _Scanner:
    """Reads line by line. A table lasts until another starts, so page breaks do not end it."""

    def __init__(self, titles: Titles) -> None:
        self.titles = titles
        self.tables: list[ManualTable] = []
        self.open: ManualTable | None = None  # the last table, until its total size closes it
        self.prose: list[ManualLine] = []  # since the last line of a table
        self.header = ""  # likewise
        self.columns: Columns = {}
        self.last_address: tuple[int, ...] = ()
        self.position = 0

    def read(self, line: ManualLine) -> None:
        if is_rule(line.text):
            return
        found = read_line(line, self.columns) or self._without_bars(line)
        if isinstance(found, Header):
            self.header += found.first
            self.columns = found.columns
        elif isinstance(found, TotalSize):
            self._close(line, found.size)
        elif found:
            self._take(found)
        elif not self.titles.is_furniture(line.text):
            self.prose.append(line)

    def take_footnotes(self) -> None:
        """Give the last table the footnotes that follow it."""
        if self.tables:
            self.tables[-1].footnotes = footnotes(self.prose) | self.tables[-1].footnotes

    def _without_bars(self, line: ManualLine) -> list[TableLine] | None:
        """In the middle of a table, a line that has lost its bars is still known by its looks."""
        if not self.open or self.prose:
            return None
        if self.open.has_parameters:
            is_cell = line.text.endswith("|") and line.text.count("|") == 1
            return [TableLine(line.number, None, "", line.text.rstrip("| "))] if is_cell else None
        if line.text == ":":
            return [TableLine(line.number, None, "", "", is_run=True)]
        entry = bare_entry(line)
        return [entry] if entry and self._rises(entry.address or ()) else None

    def _take(self, lines: list[TableLine]) -> None:
        first = lines[0]
        if address := first.address:
            if not first.is_row and self._is_amid_rows(address):
                first = first._replace(is_row=True)
            self._enter(first, address)
            if not first.is_row:
                self.titles.expect(first.text)
        elif self.open is None or not self._belongs(first, self.open):
            return
        if self.open:
            self.open.lines += [first, *lines[1:]]
            self.take_footnotes()
            self.prose = []
            self.header = ""

    def _is_amid_rows(self, address: tuple[int, ...]) -> bool:
        """A row that has lost its bits looks like an entry, but must not cut its table in two."""
        return bool(self.open and self.open.has_parameters and self._rises(address) and not self.header)

    def _belongs(self, line: TableLine, table: ManualTable) -> bool:
        """Whether a line without a readable address is part of this table."""
        if line.address == ():
            return bool(line.bits) or not self.prose
        if line.is_run or line.bits:
            return table.has_parameters or not self.header
        return bool(line.text) and not (self.header and not table.has_parameters)

    def _rises(self, address: tuple[int, ...]) -> bool:
        return len(address) == len(self.last_address) and address > self.last_address

    def _enter(self, line: TableLine, address: tuple[int, ...]) -> None:
        """Start a table at this line, unless it continues the last one."""
        title = self.titles.choose(self.prose) if self.prose else Title()
        size = stated_size(self.prose)
        goes_on = self.open and self.open.has_parameters == line.is_row and size is None
        if not (self.open and goes_on and self._continues(self.open, address, title)):
            self.take_footnotes()
            is_start = "start" in self.header
            self.open = ManualTable(line.number, self.position, title.text, title.reference, line.is_row, is_start)
            self.open.size = size if line.is_row else None
            self.tables.append(self.open)
            self.prose = []
        self.last_address = address

    def _continues(self, table: ManualTable, address: tuple[int, ...], title: Title) -> bool:
        """Each page may repeat the header and the title, so those alone start no table."""
        if not self.header and (to_int(bytes(address)) or not self.prose):
            return self._rises(address) or len(address) == len(self.last_address) or not title.is_sure
        if not self._rises(address):
            return False
        has_own_title = title.is_sure and squashed(title.text) != squashed(table.title)
        # Rising offsets under a subheading belong to one block; whole addresses under one are another.
        return not has_own_title or (table.has_parameters and not table.is_start)

    def _close(self, line: ManualLine, size: int | None) -> None:
        if self.open is None or not self.open.has_parameters:
            return
        if size is None:
            self.open.report.unplaced(line.number, line.text, "cannot read this size")
        else:
            self.open.size = size
        self.open.closing = line.number
        self.open = None
        self.prose = []
        self.header = ""
