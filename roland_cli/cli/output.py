"""Results on standard output. Text from files and instruments is never read as escapes or markup."""

import itertools
import os
import sys
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

from roland_cli.disk.text import one_line, printable
from roland_cli.signals import abandon

if TYPE_CHECKING:
    from rich.console import Console

_MOST_TABLE_ROWS = 1500  # more take rich too long to lay out


def say(line: str) -> None:
    """Print one line to standard output, with control characters made visible."""
    sys.stdout.write(one_line(line) + "\n")


def say_lines(lines: Iterable[str]) -> None:
    """Print many lines as `say` does, in few writes."""
    remaining = iter(lines)
    while batch := list(itertools.islice(remaining, 500)):
        sys.stdout.write("".join(f"{one_line(line)}\n" for line in batch))


def wrapped(text: str) -> str:
    """Return a text broken at spaces, for standard error.

    A terminal would break a long line in the middle of a path.
    """
    text = printable(text)
    if not sys.stderr.isatty():
        return text
    import textwrap

    width = os.get_terminal_size(sys.stderr.fileno()).columns or 80
    wrap = textwrap.TextWrapper(width, subsequent_indent="  ", break_long_words=False, break_on_hyphens=False)
    return "\n".join(wrap.fill(line) for line in text.split("\n"))


def warn(text: str) -> None:
    """Print to standard error, even if that is closed.

    Nobody listening is no reason to stop halfway through a write.
    """
    try:
        print(wrapped(text), file=sys.stderr, flush=True)
    except OSError:
        abandon(sys.stderr)


def say_json(content: Any) -> None:
    """Print indented JSON to standard output."""
    import json

    sys.stdout.write(json.dumps(content, indent=2) + "\n")


def say_json_list(entries: Iterable[Any]) -> None:
    """Print a JSON list that may be long: one entry a line, as each is made."""
    import json

    opening = "["
    for entry in entries:
        sys.stdout.write(f"{opening}\n{json.dumps(entry)}")
        opening = ","
    sys.stdout.write("[]\n" if opening == "[" else "\n]\n")


def console(stderr: bool = False) -> "Console":
    """Return a rich console that takes no text for markup."""
    from rich.console import Console

    return Console(stderr=stderr, markup=False, emoji=False, highlight=False)


def _lay_out(headings: Sequence[str], rows: list[list[str]]) -> None:
    """Print a table with rich, without its empty columns."""
    from rich.table import Table
    from rich.text import Text

    table = Table(box=None, pad_edge=False)
    used = [index for index in range(len(headings)) if any(row[index] for row in rows)]
    for index in used:
        is_first = index == 0
        table.add_column(headings[index], overflow="fold", no_wrap=is_first, style="cyan" if is_first else None)
    for row in rows:
        table.add_row(*(Text(row[index]) for index in used))
    console().print(table)


def say_table(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Print a table on a terminal, and elsewhere lines with tabs between the cells."""
    cells: Iterable[list[str]] = ([one_line("" if cell is None else str(cell)) for cell in row] for row in rows)
    if sys.stdout.isatty():
        cells = list(cells)
        if 0 < len(cells) <= _MOST_TABLE_ROWS:
            _lay_out(headings, cells)
            return
    sys.stdout.writelines("\t".join(row).rstrip("\t") + "\n" for row in cells)
