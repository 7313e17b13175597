"""The pieces of a display line: runs of numbers, pan positions, balances and note names."""

import re
from typing import NamedTuple

ONE = 1_000_000  # display numbers are whole millionths, so that 0.1 is exact
NOTES = ["C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B"]
_NUMBER = r"[-+]?(?:0|[1-9]\d{0,9})(?:\.\d{1,6})?"
_MINUS = str.maketrans("−–—‐‑", "-----")


def plain_signs(text: str) -> str:
    """Replace typographic minus, sharp and flat signs with those of a keyboard."""
    return text if text.isascii() else text.translate(_MINUS).replace("♯", "#").replace("♭", "b")


def parse_number(text: str) -> int | None:
    """Return a number as people type it, in millionths."""
    digits = text[1:] if text.startswith(("+", "-")) else text
    if len(digits) < 12 and digits.isascii() and digits.isdigit():
        return int(text) * ONE
    match = re.fullmatch(r"([-+]?)(\d{0,12})(?:[.,](\d{1,30}))?", plain_signs(text), re.ASCII)
    if not match or not (match[2] or match[3]) or re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", text):
        return None  # "1,000" may be a thousand or one
    decimals = (match[3] or "").rstrip("0")
    number = int(match[2] or 0) * ONE + (int(decimals.ljust(6, "0")) if len(decimals) <= 6 else 1)
    return -number if match[1] == "-" else number


def parse_note(text: str) -> int | None:
    """Return the MIDI number of a note such as `C#4`, or None if the text is no note."""
    match = re.fullmatch(r"([A-G])([#B]?)(-1|\d)", plain_signs(text).upper(), re.ASCII)
    if not match:
        return None
    return NOTES.index(match[1]) + {"#": 1, "B": -1, "": 0}[match[2]] + 12 * (int(match[3]) + 1)


def note_name(number: int) -> str:
    """Return a MIDI note's name. Number 60 is C4."""
    return f"{NOTES[number % 12]}{number // 12 - 1}"


def _parse_pan(text: str) -> int | None:
    if text.upper() in ("0", "C", "CENTER", "CENTRE"):
        return 0
    match = re.fullmatch(r"([-+LR])(\d{1,3})|(\d{1,3})([LR])", plain_signs(text).upper(), re.ASCII)
    if not match:
        return None
    return int(match[2] or match[3]) * (-1 if (match[1] or match[4]) in "L-" else 1)


class Run(NamedTuple):
    """Evenly spaced display numbers, the first of which is the raw number `raw`."""

    raw: int
    length: int
    first: int
    step: int = ONE
    decimals: int = 0
    style: str = ""  # "+" for a plus sign, "note", a balance's two letters, or a pan position's pattern
    stretch: float = 1  # raw steps to one display step

    @property
    def last(self) -> int:
        return self.first + self.step * (self.length - 1)

    @property
    def last_raw(self) -> int:
        return self.raw + round((self.length - 1) * self.stretch)

    def number(self, raw: int) -> int | None:
        """Return the display number of a raw one, or None if that is not in the run."""
        index = round((raw - self.raw) / self.stretch)
        exact = 0 <= index < self.length and self.raw + round(index * self.stretch) == raw
        return self.first + index * self.step if exact else None

    def to_raw(self, number: int) -> int | None:
        """Return the raw number of a display one, or None if that is not in the run."""
        index, between = divmod(number - self.first, self.step)
        return self.raw + round(index * self.stretch) if not between and 0 <= index < self.length else None

    @property
    def _is_balance(self) -> bool:
        return self.style.isupper() and "{}" not in self.style

    def show(self, number: int) -> str:
        """Return a display number in the run's style."""
        if self._is_balance:
            return f"{self.style[0]}{100 - number // ONE}:{number // ONE}{self.style[1]}"
        if self.style == "note":
            return note_name(number // ONE)
        if "{}" in self.style and number:
            return ("L{}" if number < 0 else self.style).format(abs(number) // ONE)
        return f"{'+' if self.style == '+' and number > 0 else ''}{number / ONE:.{self.decimals}f}"

    def read(self, text: str) -> int | None:
        """Return the number that the text stands for in this run's style, whether or not it lies in the run."""
        if self._is_balance and (shares := re.fullmatch(r"(?i)[A-Z]?(\d{1,3}):(\d{1,3})[A-Z]?", text, re.ASCII)):
            return int(shares[2]) * ONE if int(shares[1]) + int(shares[2]) == 100 else None
        if self.style != "note" and "{}" not in self.style:
            return parse_number(text)
        whole = parse_note(text) if self.style == "note" else _parse_pan(text)
        return None if whole is None else whole * ONE

    def describe(self) -> str:
        """Return the run as a range, with its step if that is unusual."""
        if self.length == 1:
            return self.show(self.first)
        usual = abs(self.step) == ONE // 10**self.decimals
        return f"{self.show(self.first)}..{self.show(self.last)}" + ("" if usual else f" by {abs(self.step) / ONE:g}")


def parse_run(item: str, raw: int) -> Run | None:
    """Return one item of a map's display list as a run that starts at `raw`, or None if it is a label."""
    if ".." not in item:
        return _number_run(item, raw)
    return _pan_run(item, raw) or _balance_run(item, raw) or _note_run(item, raw) or _number_run(item, raw)


def _pan_run(item: str, raw: int) -> Run | None:
    """Parse `L64..63R` or `L64..R63`."""
    match = item.startswith("L") and re.fullmatch(r"L(\d{1,3})\.\.(?:(\d{1,3})R|R(\d{1,3}))", item, re.ASCII)
    if not match:
        return None
    left = int(match[1])
    right = int(match[2] or match[3])
    return Run(raw, left + right + 1, -left * ONE, style="{}R" if match[2] else "R{}")


def _balance_run(item: str, raw: int) -> Run | None:
    """Parse `D100:0W..D0:100W`."""
    match = ":" in item and re.fullmatch(r"([A-Z])100:0([A-Z])\.\.[A-Z]0:100[A-Z]", item)
    return Run(raw, 101, 0, style=match[1] + match[2]) if match else None


def _note_run(item: str, raw: int) -> Run | None:
    """Parse `C-1..G9`."""
    first, _, last = item.partition("..")
    low = parse_note(first)
    high = parse_note(last)
    if low is None or high is None or low >= high:
        return None
    return Run(raw, high - low + 1, low * ONE, style="note")


def _number_run(item: str, raw: int) -> Run | None:
    """Parse a number, or a range of numbers with its step: `5`, `0..10`, `0..10 by 2` or `0..10 x2`."""
    first_text, dots, rest = item.partition("..")
    last_text, word, amount = rest.partition(" by " if " by " in rest else " x")
    given = [first_text]
    if dots:
        given.append(last_text)
    if word:
        given.append(amount)
    if not all(re.fullmatch(_NUMBER, text, re.ASCII) for text in given):
        return None
    ends = first_text, last_text or first_text
    first, last = (parse_number(end) or 0 for end in ends)
    step, decimals, stretch = _spacing(ends, word.strip(), amount)
    if not step or (last - first) % step or stretch < 1:
        raise ValueError(f"the steps of '{item}' do not reach its end.")
    style = "+" if "+" in "".join(ends) else ""
    count = abs(last - first) // step + 1
    return Run(raw, count, first, step if last >= first else -step, decimals, style, stretch)


def _spacing(ends: tuple[str, str], word: str, amount: str) -> tuple[int, int, float]:
    """Return a run's step, its number of decimals, and how many raw numbers one step takes."""
    printed = (*ends, amount) if word == "by" else ends
    decimals = max(len(text.partition(".")[2]) for text in printed)
    step = abs(round(float(amount) * ONE)) if word == "by" else ONE // 10**decimals
    stretch = float(amount) * step / ONE if word == "x" else 1
    return step, decimals, stretch
