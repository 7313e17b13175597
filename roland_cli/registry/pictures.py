"""Which of a block's rows form a picture."""

from typing import NamedTuple

from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.braces import split_outside
from roland_cli.registry.specs import BlockSpec, Row


class Picture(NamedTuple):
    """The steps of an envelope are [level], then [time, level] or [] for a hold; other forms have a row a step."""

    name: str
    form: str
    steps: list[list[Row | int]]


def _term(spec: BlockSpec, word: str) -> Row | int:
    if word.removeprefix("-").isdecimal():
        return int(word)
    if word not in spec.by_name:
        raise ValueError(f"the block has no row '{word}'.")
    return spec.by_name[word]


def pictures(spec: BlockSpec) -> list[Picture]:
    """Parse the envelopes and grids that a block declares."""
    found = []
    for name, line in spec.keys.pictures.mapping().items():
        form, _, rest = line.text().partition(" ")
        pieces = split_outside(rest)
        with lines.located(line):
            if form == "envelope":
                steps = [[_term(spec, word) for word in piece.split() if word != "hold"] for piece in pieces]
                if len(steps) < 2 or len(steps[0]) != 1 or any(len(step) not in (0, 2) for step in steps[1:]):
                    raise ValueError("an envelope is a start level, then steps of 'TIME LEVEL' or 'hold'.")
            elif form in ("grid", "notes") and pieces and all(map(spec.matching, pieces)):
                steps = [[row] for piece in pieces for row in spec.matching(piece)]
            else:
                raise ValueError("a picture is 'envelope', 'grid' or 'notes', with rows of its block.")
        found.append(Picture(name, form, steps))
    return found
