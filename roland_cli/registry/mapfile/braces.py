"""The repeats in a map's names and labels: `part{1..16}`, `{A,B}{1..8}{1..8}`."""

import functools
import itertools
import math
import re

MAX_REPEATS = 20_000


def _choices(inside: str) -> list[str]:
    run = re.fullmatch(r"(\d{1,5})\.\.(\d{1,5})", inside, re.ASCII)
    if not run:
        return [choice.strip() for choice in inside.split(",")]
    width = len(run[1]) if run[1].startswith("0") else 0
    return [str(number).zfill(width) for number in range(int(run[1]), int(run[2]) + 1)]


@functools.cache
def expand(pattern: str) -> tuple[str, ...]:
    """Return each name that a pattern with braces stands for."""
    if "{" not in pattern:
        return (pattern,)
    pieces = re.split(r"\{([^{}]*)\}", pattern)
    choices = [_choices(piece) if index % 2 else [piece] for index, piece in enumerate(pieces)]
    if len(pieces) == 1 or not 0 < math.prod(map(len, choices)) <= MAX_REPEATS:
        raise ValueError(f"the braces in '{pattern}' should count up, as in {{1..16}}, to at most {MAX_REPEATS:,}.")
    return tuple(map("".join, itertools.product(*choices)))


def split_outside(text: str, separator: str = ",") -> list[str]:
    """Split at the separators that are not in braces."""
    pieces = re.split(re.escape(separator) + r"(?![^{}]*\})", text) if "}" in text else text.split(separator)
    return list(filter(None, map(str.strip, pieces)))


def as_range(pattern: str) -> str:
    """Return a pattern as the range that a user can type: `part1-part16`."""
    names = expand(pattern)
    return names[0] if len(names) == 1 else f"{names[0]}-{names[-1]}"
