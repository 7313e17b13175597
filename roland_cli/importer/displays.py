"""A manual's display line, such as "OFF, CC01 - CC31", in the map's syntax for values."""

from __future__ import annotations

import functools
import itertools
import re
from decimal import Decimal

from roland_cli.importer.model import ManualRow
from roland_cli.registry.values.display import note_name
from roland_cli.registry.values.kinds import Choice, parse_kind

_NUMBER = r"[-+]?\d{1,10}(?:\.\d{1,4})?"
_NOTE = r"[A-G]#?(?:-1|\d)"
_NOTES = [note_name(number) for number in range(128)]
_UNIT = re.compile(
    r" ?\[([^\[\]]*)\]|(?<=\d)(?: ?\(| ?(?=%)| )(cents?|semitones?|dB|Hz|ms|msec|sec|BPM|%)\)?$", re.IGNORECASE
)
_INTERNAL_WORD = re.compile(r"(?!(?:BPM|RPM|M?SEC|KHZ|OCT|OCTAVES?|CENTS?|SEMITONES?)$)[A-Z][A-Z0-9_]{2,}")
_UNITS_MEANT = {"GAIN": "dB", "FREQ": "Hz"}  # by the end of an internal word
_UNUSED = "?"
_PANEL_BANKS = {("11", "88", 64): "{1..8}{1..8}", ("A11", "B88", 128): "{A,B}{1..8}{1..8}"}
_HYPHEN = "\u2011"  # stands in for one that is part of a label, and no range


def raw_value(row: ManualRow) -> str:
    """Return the row's value without a display."""
    if row.letter_width:
        return f"text {row.width // row.letter_width}" + (f" in {row.letter_width}" if row.letter_width > 1 else "")
    if row.width > 1 and row.bits == 7:
        return f"{row.low}-{row.high} in {row.width}x7"
    return f"{row.low}-{row.high}" + (f" in {row.width}" if row.width > 1 else "")


def displayed_value(row: ManualRow) -> tuple[str, str] | None:
    """Return the row's value with its display, and what to confirm in it.

    None if it does not count out to the range.
    """
    return _displayed(ManualRow(0, 0, row.width, "", row.low, row.high, row.display, bits=row.bits))


@functools.lru_cache(maxsize=1024)  # a manual may print one long list for hundreds of rows
def _displayed(row: ManualRow) -> tuple[str, str] | None:
    unit, unit_doubt = _unit(row.display)
    text = re.sub(r" ?\(ASCII\)", "", _UNIT.sub("", row.display))
    if row.display.count("%") > 1:  # "33%, 50%, 100%" are labels
        text = row.display
        unit = ""
    # A list that wraps may or may not have lost the comma at the end of a line.
    readings = [(_items(text.replace("\n", joint)), "") for joint in (" ", ",")]
    readings.append((_with_skipped_numbers(readings[0][0]), "the numbers that its list skips are taken to be unused"))
    readings.append(([re.sub(r"(?<=\d)-(?=\d)", _HYPHEN, item) for item in readings[0][0]], ""))  # "8-2, 7-3"
    for items, doubt in readings:
        distinct = _without_repeats(items)
        if distinct != items:
            doubt = "a label that is printed twice names only its first value"
        display = _display(distinct, row.high - row.low + 1)
        value = raw_value(row) + ("" if display in ("", f"{row.low}..{row.high}") else f" = {display}") + unit
        if display is not None and is_valid(value):
            return value.replace(_HYPHEN, "-"), "; ".join(filter(None, (doubt, unit_doubt)))
    return None


def _unit(display: str) -> tuple[str, str]:
    """The unit as a map writes it, and what to confirm. Some manuals print a word such as [EQGAIN] in its place."""
    printed = next((bracketed or bare for bracketed, bare in _UNIT.findall(display) if bracketed != "ASCII"), "")
    if not _INTERNAL_WORD.fullmatch(printed):
        return printed and f" [{printed}]", ""
    for ending, meant in _UNITS_MEANT.items():
        if printed.endswith(ending):
            return f" [{meant}]", f"[{printed}] is no unit, and is taken to mean {meant}"
    return "", f"[{printed}] is no unit, and is left out"


def is_valid(value: str) -> bool:
    """Return whether a map can hold this value."""
    try:
        kind = parse_kind(value)
    except ValueError:
        return False
    return "|" not in value and not (isinstance(kind, Choice) and kind.repeated)


def _items(text: str) -> list[str]:
    """The list's items, without the angle brackets that mark values of sibling models."""
    text = re.sub(r"(?<=\w) ?<[^<>,]*>", "", text)
    text = re.sub(r"<([^<>]*)>", r"\1", text)
    text = re.sub(r" ?\(\d+ -+ \d+\)$", "", text)
    text = re.sub(r"[A-Z]+ \([A-Za-z]+ (\d+ - \d+)\)", r"\1", text)  # "ON (Velocity 1 - 127)"
    text = re.sub(r"(?<= - \+) (?=\d)|(?<=\d) \(only [^()]*\)$", "", text)
    text = re.sub(r"^(L\d+) - L?1, ?(?:CENTER|CTR|0), ?R1 - R?(\d+)$", r"\1 - R\2", text)
    text = re.sub(r" ?,? ?\.{3} ?,? ?", " - ", text)
    return [item.strip() for item in text.split(",") if item.strip()]


def _with_skipped_numbers(items: list[str]) -> list[str]:
    """Some lists spend raw values on what lies between "CC01 - CC31" and "CC33 - CC95", and do not say so."""
    filled = items[:1]
    for before, item in itertools.pairwise(items):
        match = re.fullmatch(r"([A-Z]+)\d+ - \1(\d{1,3}),\1(\d{1,3}) - \1\d+", f"{before},{item}")
        filled += ["---"] * (int(match[3]) - int(match[2]) - 1 if match else 0) + [item]
    return filled


def _without_repeats(items: list[str]) -> list[str]:
    """Labels ignore case, and one label can name only one value."""
    lower = [item.lower() for item in items]
    return ["---" if item.strip("-") and lower.index(item.lower()) < at else item for at, item in enumerate(items)]


def _display(items: list[str], count: int) -> str | None:
    if len(items) == 1 and len(ends := _ends(items[0])) == 2:
        return _whole_range(ends[0], ends[1], count)
    parts: list[str] = []
    for item in items:
        ends = _ends(item)
        part = _range(*ends) if len(ends) == 2 else _label(item)
        if part is None:
            return None
        parts.append(part)
    return ", ".join(_joined_runs(parts))


def _ends(item: str) -> list[str]:
    """The two ends of a range, or the item alone. "-64 - 0 - +63" names its centre too."""
    ends = re.split(r" [-~] |(?<=\d)[-~] | [-~](?=\+)", item)
    if len(ends) == 1 and (match := re.fullmatch(rf"({_NUMBER})[-~]({_NUMBER})", item)):
        return [match[1], match[2]]
    if len(ends) == 1 and (match := re.fullmatch(r"(CC#?\d+)-(\d+)", item)):
        return [match[1], match[2]]
    return ends[::2] if len(ends) == 3 and ends[1] == "0" else ends


def _label(item: str) -> str | None:
    if not item.strip("-"):
        return _UNUSED
    if re.search(r"[{}\[\]?]|\.\.| - ", item):
        return None
    # "SOL(SOLO)" gives a second name, and "TAP (TAP)" none; "G(-5)" is one label.
    match = re.fullmatch(r"(.+?) \((.+)\)", item)
    return match[1] if match and match[1].lower() == match[2].lower() else item


def _counted_from(known: str, steps: int) -> str | None:
    """Return the note or number that lies so many steps from another."""
    if known in _NOTES and 0 <= _NOTES.index(known) + steps < len(_NOTES):
        return _NOTES[_NOTES.index(known) + steps]
    return str(int(known) + steps) if known.isdecimal() else None


def _open_range(known: str, steps: int) -> str | None:
    other = _counted_from(known, steps)
    if other is None:
        return None
    return f"{known}..{other}" if steps > 0 else f"{other}..{known}"


def _whole_range(first: str, last: str, count: int) -> str | None:
    """A range that stands alone, so the count gives its step, or the end that is printed as "UPPER" or "LOWER"."""
    if last.upper() == "UPPER":
        return _open_range(first, count - 1)
    if first.upper() == "LOWER":
        return _open_range(last, 1 - count)
    if (first, last, count) in _PANEL_BANKS:
        return _PANEL_BANKS[first, last, count]
    if count > 1 and re.fullmatch(_NUMBER, first) and re.fullmatch(_NUMBER, last):
        digit = Decimal(1).scaleb(-max(len(end.partition(".")[2]) for end in (first, last)))
        step = abs(Decimal(last) - Decimal(first)) / (count - 1)
        if step > digit and step % digit == 0:
            return f"{_range(first, last)} by {step.quantize(digit)}"
    return _range(first, last)


def _range(first: str, last: str) -> str | None:
    if re.fullmatch(_NUMBER, first) and re.fullmatch(_NUMBER, last):
        places = max(len(end.partition(".")[2]) for end in (first, last))
        return "..".join(f"{Decimal(end):{'+' if end[0] == '+' else ''}.{places}f}" for end in (first, last))
    if re.fullmatch(rf"{_NOTE} {_NOTE}|L\d+ (?:\d+R|R\d+)", f"{first} {last}"):
        return f"{first}..{last}"
    if (panel := re.fullmatch(r"11(\.[a-z]) 88\1", f"{first} {last}")) is not None:
        return "{1..8}{1..8}" + panel[1]
    if last.isdecimal() and (stem := re.fullmatch(r"(\D+)\d+", first)):  # "CC#1 - 31"
        last = stem[1] + last
    counted = re.fullmatch(r"([^\d{}\[\]]*)(\d{1,4})([^\d{}\[\]]*)\n\1(\d{1,4})\3", f"{first}\n{last}")
    return f"{counted[1]}{{{counted[2]}..{counted[4]}}}{counted[3]}" if counted else None


def _joined_runs(parts: list[str]) -> list[str]:
    """Shorten a list: "?, ?" to "?*2", "1, 2, 3, 4" to "1..4" and "CC 12, CC 13, ..." to "CC {12..31}"."""

    def run_key(numbered: tuple[int, str]) -> object:
        index, part = numbered
        match = re.fullmatch(r"([A-Za-z][A-Za-z ]*)(\d{1,4})|(0|-?[1-9]\d{0,8})", part)
        if match:
            return match[1], len(match[2] or ""), int(match[2] or match[3]) - index
        return part if part == _UNUSED else index

    joined = []
    for _, group in itertools.groupby(enumerate(parts), run_key):
        run = [part for _, part in group]
        if len(run) > 1 and run[0] == _UNUSED:
            run = [f"{_UNUSED}*{len(run)}"]
        elif len(run) > 4 and not re.fullmatch(r"[A-GL]\d+", run[0]):
            run = [_range(run[0], run[-1]) or ""]
        joined += run
    return joined
