"""What the MIDI systems put in a port's name, and which port the user means by some text. No I/O.

alsa    UM-ONE:UM-ONE MIDI 1 24:0    client:port, and their numbers; the client's changes on replugging
jack    a2j:UM-ONE [24] (capture)    client:port; a bridge from ALSA includes that client's number
winmm   2- UM-ONE 1                  a number for another socket, the name, and its index among inputs or outputs
core    UM-ONE                       the name alone, which two ports may share
"""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from roland_cli.errors import InstrumentError, UsageError, join_truncated

TRY_SIM = "To try roland without an instrument, add --sim."
GS_SYNTH = "Microsoft GS Wavetable Synth"
NAMELESS = "Unnamed port"
_TWIN = re.compile(r" #(\d+)$")
_CHANGING = {"alsa": r" \d+:(?=\d+$)", "winmm": r" \d+$"}
_SOCKET = {"winmm": r"(?:^|(?<=\())(\d+)- ", "jack": r"\[(\d+)\] "}
_DIRECTION = re.compile(r"(?<![a-z])(midi)?(in|out|input|output|capture|playback)(?![a-z])")
_SOCKET_NUMBERS = range(2, 17)
_MISREAD_AS = {"winmm": "latin-1", "core": "mac-roman"}
_BUILT_IN = ("Midi Through", GS_SYNTH)
_EXACT, _WHOLE, _PART, _NO_FIT = range(4)  # how well a text fits a name


def _fold(text: str) -> str:
    """macOS may spell an accent as a character of its own."""
    return unicodedata.normalize("NFC", text).casefold()


def _without_numbers(api: str, name: str) -> str:
    return re.sub(_CHANGING.get(api, "$^"), " ", name).strip()


def distinct(api: str, listed: list[str]) -> list[str]:
    """Return a name of its own for each port.

    Twins get #1 and #2, so that their common name is never taken for one of them.

    Windows' index cannot tell twins apart, since one's input may have the index of the other's output.
    """
    shared = [_without_numbers(api, name) if api == "winmm" else name for name in listed]
    totals = Counter(shared)
    counted = Counter[str]()
    names = []
    for name, common in zip(listed, shared, strict=True):
        if totals[common] > 1:
            counted[common] += 1
            while f"{name} #{counted[common]}" in listed:
                counted[common] += 1
            name = f"{name} #{counted[common]}"
        names.append(name)
    return names


def lasting_name(api: str, name: str) -> str:
    """Return a port's name without the numbers that change when it is plugged in again."""
    return _without_numbers(api, _TWIN.sub("", name))


def make_of(api: str, lasting: str) -> str:
    """Return what all interfaces of one make call this port, in whichever socket."""
    return re.sub(_SOCKET.get(api, "$^"), "", lasting, count=1)


def in_every_socket(api: str, make: str) -> list[str]:
    """Return the names that Windows may have given a port: `2- UM-ONE`, or `MIDIOUT2 (2- UM-ONE)`."""
    if api != "winmm":
        return [make]
    starts = {0, make.find("(") + 1}
    return [make, *(f"{make[:at]}{number}- {make[at:]}" for at in sorted(starts) for number in _SOCKET_NUMBERS)]


def garbled(api: str, name: str) -> str:
    """Return a name as the first release spelt it, and as settings and histories from then still do."""
    return name.encode(errors="replace").decode(_MISREAD_AS.get(api, "utf-8")).strip()


def place_in(api: str, name: str) -> str:
    """Return what a name tells of which interface of its make it is."""
    numbers = (
        re.search(r" (\d+):\d+$" if api == "alsa" else _SOCKET.get(api, "$^"), name),
        _TWIN.search(name),
    )
    return "".join(number[0].strip() for number in numbers if number)


def is_built_in(name: str) -> bool:
    """Return whether a port is part of the operating system, and so has no cable."""
    return any(text in name for text in _BUILT_IN)


def bridge_name(unit: str) -> str:
    """Return the name of the virtual port that `roland bridge` offers for a unit."""
    return f"roland {unit}"


def is_bridge(name: str) -> bool:
    """Return whether a port is one that `roland bridge` offers. Roland's own devices have a capital R."""
    return bool(re.search(r"(?:^|:)roland [\w-]+(?: \d+:\d+)?$", name))


class _Fit(NamedTuple):
    quality: int
    names: list[str]


class Ports(NamedTuple):
    """The ports that one MIDI system lists."""

    api: str
    inputs: list[str]
    outputs: list[str]

    def _side(self, side: str) -> list[str]:
        return self.inputs if side == "input" else self.outputs

    def _bare(self, name: str) -> str:
        """A port's name as its maker wrote it."""
        if self.api not in ("alsa", "jack"):
            return lasting_name(self.api, name)
        return re.sub(r" \d+:\d+$", "", name).partition(":")[2] or name

    def _fit(self, text: str, side: str) -> _Fit:
        """Return the ports that a text names, by the strictest reading that finds any."""
        wanted = _fold(text)
        readings: list[tuple[int, Callable[[str], bool]]] = [
            (_EXACT, lambda name: name == text),
            (_EXACT, lambda name: _fold(name) == wanted),
            (_WHOLE, lambda name: _fold(self._bare(name)) == wanted),
            (_WHOLE, lambda name: ":" in text and name.endswith(f" {text}")),  # 28:0, not 128:0
            (_PART, lambda name: wanted in _fold(name)),
            (_PART, lambda name: wanted in _fold(garbled(self.api, name))),
        ]
        for rank, fits in readings:
            if names := list(filter(fits, self._side(side))):
                return _Fit(rank, names)
        return _Fit(_NO_FIT, [])

    def match(self, text: str, side: str) -> str:
        """Return the one input or output that a text names. A whole name beats a longer one that contains it."""
        found = self._fit(text, side).names
        names = self._side(side)
        if len(found) > 1:
            raise UsageError(
                f"'{text}' fits several {side}s: {join_truncated(found, 10)}. Give more of the name, or --in and --out."
            )
        if not found:
            there = (
                f"There is {join_truncated(names, 10)}." if names else "There are none: is the interface plugged in?"
            )
            raise InstrumentError(f"No MIDI {side} has '{text}' in its name. {there} {TRY_SIM}")
        return found[0]

    def partner(self, name: str, side: str) -> str | None:
        """Return the port on `side` that belongs to the same interface as `name`, which is on the other side."""
        own = self._side("output" if side == "input" else "input")
        others = self._side(side)
        if self.api == "alsa" and name in others:
            return name

        def both_ways(port: str) -> str:
            return _DIRECTION.sub("", _fold(lasting_name(self.api, port)))

        twins, partners = ([port for port in ports if both_ways(port) == both_ways(name)] for ports in (own, others))
        return partners[twins.index(name)] if len(twins) == len(partners) else None

    def either(self, text: str, side: str) -> str:
        """Return the port on one side for --port, which may give the name of the other side."""
        other = "output" if side == "input" else "input"
        if self._fit(text, other).quality < self._fit(text, side).quality:
            return self.partner(self.match(text, other), side) or self.match(text, side)
        return self.match(text, side)

    def pair(self, text: str) -> tuple[str | None, str | None]:
        """Return the input and output for --port.

        None is a side that the name does not tell, which a search must find.
        """
        found: dict[str, str | None] = {}
        for side, other in (("output", "input"), ("input", "output")):
            try:
                found[side] = self.either(text, side)
            except InstrumentError:
                if self._fit(text, other).quality > _WHOLE or not self._side(side):
                    raise
                found[side] = None
        source = found["input"]
        destination = found["output"]
        if source and destination:
            its_input = self.partner(destination, "input")
            its_output = self.partner(source, "output")
            if its_input and its_output and its_input != source:
                raise UsageError(
                    f"'{text}' fits the input {source} and the output {destination}, which belong to two interfaces. "
                    "Give more of the name, or --in and --out."
                )
        return source, destination

    def short_names(self, side: str) -> list[str]:
        """Return the plainest text that names each port of a side in --port."""

        def names_it(text: str, name: str) -> bool:
            try:
                return name == self.pair(text)[side == "output"]
            except (UsageError, InstrumentError):
                return False

        return [
            next((text for text in (self._bare(name), name.partition(":")[2]) if text and names_it(text, name)), name)
            for name in self._side(side)
        ]
