"""A whole sound on a terminal: values in groups, with level bars, envelopes, step grids and chords."""

import itertools
from collections.abc import Iterator
from typing import NamedTuple

from rich.text import Text

from roland_cli.cli.output import console
from roland_cli.disk.text import one_line
from roland_cli.memory.image import Image, row_bytes
from roland_cli.registry.display import note_name, parse_number
from roland_cli.registry.names.fields import View
from roland_cli.registry.names.views import Shown, doubt_about, views
from roland_cli.registry.pictures import Picture, pictures
from roland_cli.registry.specs import Row
from roland_cli.registry.tree import Block
from roland_cli.registry.values import Choice

_BAR, _HEIGHT, _STEP, _HOLD = 6, 3, 7, 4
_EIGHTHS = " ▁▂▃▄▅▆▇█"
_TIE = 128  # in a grid; 0 is a rest, and all between is a velocity


class _Cell(NamedTuple):
    name: str
    value: str
    bar: Text


def _raw(data: bytes, term: Row | int) -> int:
    value = None if isinstance(term, int) else row_bytes(data, term)
    return term.kind.decode(value) if value and isinstance(term, Row) and isinstance(term.kind, Choice) else 0


def _number(data: bytes, term: Row | int) -> float:
    """A display number. Envelope levels run to 127, or from -63 to +63."""
    if isinstance(term, int) or not isinstance(term.kind, Choice):
        return term if isinstance(term, int) else 0
    return (term.kind.number(_raw(data, term)) or 0) / 1e6


def _bar(view: View, value: bytes) -> Text:
    kind, row = view.kind, view.field.rows[0]
    is_amount = isinstance(kind, Choice) and not kind.labels and "identifier" not in row.options
    if not isinstance(kind, Choice) or not is_amount or not 15 < kind.high - kind.low < 4096:
        return Text(" " * _BAR)
    share = min(1.0, max(0.0, (kind.decode(value) - kind.low) / (kind.high - kind.low)))
    if kind.runs and kind.runs[0].first < 0 < kind.runs[-1].last:
        at = round(share * (_BAR - 2))
        return Text.assemble(("─" * at, "dim"), ("●", "green"), ("─" * (_BAR - 2 - at) + " ", "dim"))
    filled = round(share * (_BAR - 1))
    return Text.assemble(("━" * filled, "green"), ("┄" * (_BAR - 1 - filled) + " ", "dim"))


def _envelope(picture: Picture, data: bytes) -> list[Text]:
    levels = [_number(data, picture.steps[0][0])]
    for step in picture.steps[1:]:
        start, end = levels[-1], _number(data, step[1]) if step else levels[-1]
        width = 1 + round(min(127, max(0, _number(data, step[0]))) / 127 * (_STEP - 1)) if step else _HOLD
        levels += [start + (end - start) * (index + 1) / width for index in range(width)]
    rows = [step[-1] for step in picture.steps if step and isinstance(step[-1], Row)]
    low, high = (-63, 63) if any(isinstance(r.kind, Choice) and r.kind.runs[0].first < 0 for r in rows) else (0, 127)
    heights = [max(1, round((level - low) / (high - low) * _HEIGHT * 8)) for level in levels]
    lines = ["".join(_EIGHTHS[min(8, max(0, h - line * 8))] for h in heights) for line in reversed(range(_HEIGHT))]
    return [*(Text(line, "green") for line in lines), Text(picture.name)]


def _grid(picture: Picture, data: bytes) -> Text:
    note, *steps = (step[0] for step in picture.steps)
    line = Text(f"{note_name(number) if (number := _raw(data, note)) < 128 else 'off':>4} ")
    for index, raw in enumerate(_raw(data, step) for step in steps):
        line.append(" " * (index % 4 == 0))
        line.append(*(("·", "dim") if not raw else ("─" if raw >= _TIE else "●" if raw > 63 else "○", "green")))
    return line


def _side_by_side(drawings: list[list[Text]], width: int) -> list[Text]:
    lines: list[Text] = []
    each = max((len(line) for drawing in drawings for line in drawing), default=0) + 3
    for start in range(0, len(drawings), across := max(1, (width - 2) // each)):
        for parts in zip(*drawings[start : start + across], strict=True):
            lines.append(Text.assemble("  ", *(part + " " * (each - len(part)) for part in parts)))
    return lines


def _start(names: list[str]) -> tuple[str, int]:
    """What the first names have in common, and how many they are: an effect's type, or words that three share."""
    first, start, count = names[0], "", 1
    words = first.split("_")
    prefixes = [first.rpartition(".")[0] + "."] if "." in first else ["_".join(words[:n]) + "_" for n in (1, 2)]
    for prefix in prefixes:
        alike = next((at for at, name in enumerate(names) if not name.startswith(prefix)), len(names))
        if alike > 2 or "." in prefix:
            start, count = prefix, alike
    return start, count


def _groups(rows: list[Shown]) -> Iterator[list[_Cell]]:
    """Values whose names start alike stand under that start; any other stands alone."""
    while rows:
        start, count = _start([view.name for view, _ in rows])
        cells = [_Cell(start, "", Text(" " * _BAR))] if start else []
        for view, value in rows[:count]:
            name, shown = f"  {view.name[len(start) :]}" if start else view.name, view.kind.quoted(value)
            if view.field.effect and view.kind.unit and parse_number(shown) is not None:
                shown += f" {view.kind.unit}"
            cells.append(_Cell(name, one_line(shown), _bar(view, value)))
        yield cells
        rows = rows[count:]


def _column(cells: list[_Cell], height: int) -> list[Text]:
    size = max(len(cell.name) + len(cell.value) for cell in cells) + 1
    lines = [
        Text.assemble((name.ljust(size - len(value)), "" if value else "cyan"), (value, "bold"), " ", bar)
        for name, value, bar in cells
    ]
    return lines + [Text(" " * len(lines[0]))] * (height - len(lines))


def _values(rows: list[Shown], width: int) -> list[Text]:
    """In as many columns as fit, with no group cut in two."""
    groups = list(_groups(rows))
    total = sum(map(len, groups))
    for count in range(max(1, width // 30), 0, -1):
        parts: dict[int, list[_Cell]] = {}
        for group, end in zip(groups, itertools.accumulate(map(len, groups)), strict=True):
            parts.setdefault(int((end - len(group) / 2) * count / total), []).extend(group)
        columns = [_column(part, max(map(len, parts.values()))) for part in parts.values()]
        if sum(len(column[0]) + 1 for column in columns) <= width:
            break
    return [Text("  ") + Text(" ").join(line) for line in zip(*columns, strict=True)]


def _block(block: Block, data: bytes, width: int) -> tuple[list[Text], bool]:
    """Its lines, and whether that is one line of a grid."""
    drawn = pictures(block.spec)
    whole = [picture for picture in drawn if picture.form != "envelope"]
    hidden = {term.name for picture in whole for step in picture.steps for term in step if isinstance(term, Row)}
    rows = [(view, value) for view, value in views(block, data) if view.name not in hidden]
    lines = _values(rows, width) if rows else []
    for picture in whole:
        notes = [note_name(index) for index, step in enumerate(picture.steps) if _raw(data, step[0])]
        lines.append(
            _grid(picture, data) if picture.form == "grid" else Text(f"  {' '.join(notes) or 'no notes'}", "bold")
        )
    lines += _side_by_side([_envelope(picture, data) for picture in drawn if picture.form == "envelope"], width)
    return lines, not rows and [picture.form for picture in drawn] == ["grid"]


def show_blocks(image: Image) -> None:
    screen = console()
    for index, (block, data) in enumerate(image.items()):
        lines, in_grid = _block(block, data, screen.width)
        if in_grid:
            lines = [Text(f"  {block.name:<7}") + lines[0]]
        else:
            doubt = "  (names unconfirmed)" if doubt_about(block) else ""
            lines = [Text("")] * (index > 0) + [Text.assemble((block.path, "bold cyan"), (doubt, "yellow")), *lines]
        for line in lines:
            line.rstrip()
        screen.print(Text("\n").join(lines))
