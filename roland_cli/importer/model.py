"""What the stages of the importer hand to each other."""

from __future__ import annotations

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Line:
    """A line of the manual, numbered from 1. Only the lines of a PDF have a page."""

    number: int
    text: str
    page: int = 0


@dataclass(frozen=True, order=True)
class Problem:
    """Something that was left out of the map, or that its reader should confirm."""

    line: int
    message: str


@dataclass(frozen=True, order=True)
class Remark:
    """A problem, and the word that marks it in the map."""

    problem: Problem
    marker: str


@dataclass
class Report:
    """The remarks on one part of the map."""

    remarks: list[Remark] = field(default_factory=list)

    def unplaced(self, line: int, message: str) -> None:
        """Record that something printed is not in the map."""
        self.remarks.append(Remark(Problem(line, message), "UNPLACED"))

    def doubt(self, line: int, message: str) -> None:
        """Record that something is in the map, but not just as it was printed."""
        self.remarks.append(Remark(Problem(line, message), "CHECK"))

    def name_pages(self, pages: dict[int, int]) -> None:
        """Add to each remark the page of its line, since nobody can count the lines of a PDF."""
        for index, remark in enumerate(self.remarks):
            if page := pages.get(remark.problem.line):
                problem = Problem(remark.problem.line, f"{remark.problem.message} (page {page})")
                self.remarks[index] = Remark(problem, remark.marker)


@dataclass(frozen=True)
class TableLine:
    """A line of a table, cut into its cells. `address` is None if that cell is empty, and () if it is garbled."""

    number: int
    address: tuple[int, ...] | None
    bits: str
    text: str
    is_run: bool = False


@dataclass(eq=False)
class Table:
    """A printed table: of parameters, or else an index of addresses that leads to other tables."""

    line: int
    position: int  # in reading order, which line numbers do not follow where columns stand side by side
    title: str
    reference: str
    has_parameters: bool
    is_start: bool
    lines: list[TableLine] = field(default_factory=list)
    size: int | None = None
    footnotes: dict[str, str] = field(default_factory=dict)
    report: Report = field(default_factory=Report)


@dataclass(frozen=True)
class Row:
    """A parameter. `printed` counts the manual's rows that it stands for: 0 if it fills a ":" run."""

    line: int
    offset: int
    width: int
    label: str
    low: int = 0
    high: int = 0
    display: str = ""
    reserved: bool = False
    readonly: bool = False
    is_text: bool = False
    printed: int = 1


@dataclass(frozen=True)
class Entry:
    """A line of an index. `link` is its "[Table]" or section number; `slot` its name on the panel, if any."""

    line: int
    address: int
    label: str
    link: str = ""
    slot: str = ""


@dataclass(frozen=True)
class Place:
    """A line of the map: a name at an offset, what lies there, and its options."""

    line: int
    name: str
    offset: int
    width: int
    content: str
    options: tuple[str, ...] = ()


@dataclass
class Group:
    """A block or a layout of the map. `span` reaches to the end of its last byte."""

    name: str
    table: Table
    span: int
    places: list[Place]
    rows_placed: int = 0
