"""A sound on its way through the steps of a conversion."""

from collections.abc import Callable
from typing import NamedTuple

from roland_cli.conversion.losses import Loss, Losses, add_loss


class NamedWave(NamedTuple):
    """A wave, and what can name it. Few are ever named, and naming one reads a table."""

    numbers: tuple[int, ...]
    title_of: Callable[[tuple[int, ...]], str]

    @property
    def title(self) -> str:
        return self.title_of(self.numbers)


class WaveFate(NamedTuple):
    """What has become of one tone's wave."""

    meant: NamedWave  # before the first step
    now: NamedWave
    is_stand_in: bool = False
    doubt: str = ""  # why a counterpart may not sound the same
    board: str = ""  # the expansion that it needs


class Draft:
    """The bytes that the current step reads and those that it writes, with what all steps so far have lost."""

    def __init__(self, sound: bytes) -> None:
        self.source = b""
        self.target = bytearray(sound)
        self.sounding: list[int] = []  # the tones that are switched on
        self.losses: Losses = {}
        self.waves: dict[int, WaveFate] = {}  # by tone

    def lose(self, text: str, tone: int | None = None) -> None:
        """Note a loss, unless it is of a tone that nobody hears."""
        if tone is None or tone in self.sounding:
            add_loss(self.losses, Loss(text), tone)
