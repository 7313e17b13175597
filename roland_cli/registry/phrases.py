"""A few notes to play, as words: `C4`, a chord `C4+E4+G4`, `_` to hold the last ones, and `.` for a rest."""

from collections.abc import Sequence
from typing import NamedTuple

from roland_cli.registry.values.display import note_name, parse_note


class Step(NamedTuple):
    """A note, a chord or a rest, and how long it lasts."""

    notes: tuple[int, ...]  # none for a rest
    beats: int

    def __str__(self) -> str:
        return "+".join(map(note_name, self.notes)) or "."


Phrase = list[Step]


def note_number(text: str) -> int | None:
    """Return the MIDI number of `C4` or of `60`. None for any other text, and beyond 0 to 127."""
    is_number = text.isascii() and text.isdigit() and len(text) < 4
    number = int(text) if is_number else parse_note(text)
    return number if number is not None and 0 <= number <= 127 else None


def _note(text: str) -> int:
    number = note_number(text)
    if number is None:
        raise ValueError(f"'{text}' is no note. Write one from C-1 to G9, such as F#3, or a chord such as C4+E4+G4.")
    return number


def parse_phrase(words: Sequence[str]) -> Phrase:
    """Parse words into steps: notes, chords, `.` for a rest and `_` for one more beat."""
    steps: Phrase = []
    for word in words:
        if word == "_" and steps:
            steps[-1] = steps[-1]._replace(beats=steps[-1].beats + 1)
        elif word == ".":
            steps.append(Step((), 1))
        else:
            steps.append(Step(tuple(dict.fromkeys(map(_note, word.split("+")))), 1))
    if not any(step.notes for step in steps):
        raise ValueError("a phrase needs a note.")
    return steps
