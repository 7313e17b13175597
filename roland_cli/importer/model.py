"""What the stages of the importer hand to each other."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import NamedTuple


class ManualLine(NamedTuple):
    """A line of the manual, numbered from 1. Only the lines of a PDF have a page."""

    number: int
    text: str
    page: int = 0


@dataclass(frozen=True, order=True)
class Problem:
    """Something that was left out of the map, or that its reader should confirm. `lines` are all that have it."""

    line: int
    message: str
    lines: tuple[int, ...] = ()


@dataclass(frozen=True, order=True)
class Remark:
    """A problem on one line, and the word that marks it in the map."""

    line: int
    subject: str
    reason: str
    marker: str
    page: int = 0

    @property
    def message(self) -> str:
        said = f"{self.subject}: {self.reason}" if self.subject else self.reason
        return f"{said} (page {self.page})" if self.page else said


@dataclass
class Report:
    """The remarks on one part of the map."""

    remarks: list[Remark] = field(default_factory=list)

    def unplaced(self, line: int, subject: str, reason: str) -> None:
        """Record that something printed is not in the map."""
        self.remarks.append(Remark(line, subject, reason, "UNPLACED"))

    def doubt(self, line: int, subject: str, reason: str) -> None:
        """Record that something is in the map, but not just as it was printed."""
        self.remarks.append(Remark(line, subject, reason, "CHECK"))

    def name_pages(self, pages: dict[int, int]) -> None:
        """Add to each remark the page of its line, since nobody can count the lines of a PDF."""
        self.remarks = [replace(remark, page=pages.get(remark.line, 0)) for remark in self.remarks]


class TableLine(NamedTuple):
    """A line of a table, cut into its cells. `address` is None if that cell is empty, and () if it is garbled."""

    number: int
    address: tuple[int, ...] | None
    bits: str
    text: str
    is_run: bool = False
    is_row: bool = False  # a parameter, and not an entry of an index
    is_split: bool = False  # marked "#": the value takes several bytes
    extent: int = 1  # more where the address is a range


@dataclass(eq=False)
class ManualTable:
    """A printed table: of parameters, or else an index of addresses that leads to other tables."""

    line: int
    position: int  # in reading order, which line numbers do not follow where columns stand side by side
    title: str
    reference: str
    has_parameters: bool
    is_start: bool
    lines: list[TableLine] = field(default_factory=list)
    size: int | None = None
    closing: int = 0  # the line of its total size
    sources: set[int] = field(default_factory=set)  # the lines of prose that it was put together from
    split_bits: int = 4  # in each byte of a "#" value whose bits are not printed
    variants: list[ManualTable] = field(default_factory=list)  # tables that give some of its rows another meaning
    footnotes: dict[str, str] = field(default_factory=dict)
    report: Report = field(default_factory=Report)


@dataclass(frozen=True)
class ManualRow:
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
    letter_width: int = 0  # the bytes of each character, if it is a text
    is_command: bool = False
    bits: int = 4  # in each byte, if it has several
    printed: int = 1


@dataclass(frozen=True)
class IndexEntry:
    """A line of an index. `link` is its "[Table]" or section number; `slot` its name on the panel, if any."""

    line: int
    address: int
    label: str
    link: str = ""
    slot: str = ""
    is_guess: bool = False  # its table only has a similar title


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
class PlaceGroup:
    """A block or a layout of the map. `span` reaches to the end of its last byte."""

    name: str
    table: ManualTable
    span: int
    places: list[Place]
    rows_placed: int = 0
