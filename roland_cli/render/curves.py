"""The lines of the pictures, as points from 0 to 1. They are sketches: no instrument's true curves are known."""

import math
from collections.abc import Callable

from roland_cli.memory.image import row_bytes
from roland_cli.registry.pictures import Picture
from roland_cli.registry.specs import Row
from roland_cli.registry.values.display import ONE
from roland_cli.registry.values.kinds import Choice
from roland_cli.render.cells import share_of
from roland_cli.render.plot import Point

_HOLD = 0.5  # of the longest time
_SHORTEST = 0.04  # so that a stage of no length can still be seen and marked
_OCTAVES = 9  # across a filter's picture
_LOWEST_DB = -21
_HIGHEST_DB = 17
_DICE = (0.8, 0.2, 0.6, 1.0, 0.1, 0.45, 0.0, 0.7, 0.3, 0.9, 0.5)  # fixed, so that a random wave holds still

Shape = Callable[[float], float]


def _level(data: bytes, term: Row | int) -> float:
    if isinstance(term, int):
        return term
    value = row_bytes(data, term)
    if value is None or not isinstance(term.kind, Choice):
        return 0
    return (term.kind.number(term.kind.decode(value)) or 0) / ONE


def _time(data: bytes, term: Row | int) -> float:
    """As a share of the longest."""
    if isinstance(term, int):
        return min(1.0, abs(term) / 127)
    value = row_bytes(data, term)
    return share_of(term.kind, term.kind.decode(value)) if value and isinstance(term.kind, Choice) else 0


def _level_range(picture: Picture) -> tuple[float, float]:
    levels: list[float] = [0]
    for term in (step[-1] for step in picture.steps if step):
        if isinstance(term, int):
            levels.append(term)
        elif isinstance(term.kind, Choice):
            levels += [end / ONE for run in term.kind.runs for end in (run.first, run.last)]
    return min(levels), max(*levels, min(levels) + 1)


def envelope(picture: Picture, data: bytes) -> list[Point]:
    """Return the point at which each step of an envelope ends, and then the picture's right edge.

    Time runs to the right, on a scale that fits most envelopes, so that a short one looks short.
    """
    points = [(0.0, _level(data, picture.steps[0][0]))]
    for step in picture.steps[1:]:
        time, level = points[-1]
        if step:
            points.append((time + max(_SHORTEST, _time(data, step[0]) ** 0.7), _level(data, step[1])))
        else:
            points.append((time + _HOLD, level))
    longest = sum(1 if step else _HOLD for step in picture.steps[1:])
    end = max(points[-1][0], longest * 0.6)
    low, high = _level_range(picture)
    return [(time / end, (level - low) / (high - low)) for time, level in [*points, (end, points[-1][1])]]


def _sampled(shape: Shape, count: int) -> list[Point]:
    return [(x, shape(x)) for x in (step / (count - 1) for step in range(count))]


def _gain(shape: str, ratio: float, quality: float) -> float:
    """Return what a filter of two poles lets through, at this ratio to its cutoff frequency."""
    lowpass = 1 / math.hypot(1 - ratio**2, ratio / quality)
    gains = {"lowpass": lowpass, "highpass": lowpass * ratio**2, "bandpass": lowpass * ratio}
    gains["peak"] = 1 + 1.5 * gains["bandpass"]
    return gains.get(shape, 1)


def filter_curve(shape: str, cutoff: float, resonance: float, count: int, *, is_steep: bool) -> list[Point]:
    """Return a filter's gain, from low notes to high ones."""
    centre = round((0.05 + 0.9 * cutoff) * (count - 1)) / (count - 1)  # on a point, so that the peak is drawn
    quality = 0.7 * 10**resonance

    def height(x: float) -> float:
        ratio = 2 ** ((x - centre) * _OCTAVES)
        gain = _gain(shape, ratio, quality)
        if is_steep and shape != "peak":
            gain *= min(1, 1.4 * _gain(shape, ratio, 0.7))
        return (20 * math.log10(gain) - _LOWEST_DB) / (_HIGHEST_DB - _LOWEST_DB)

    return _sampled(height, count)


def _triangle(phase: float) -> float:
    return abs((phase + 0.75) % 1 * 2 - 1)


def _thrown(place: float) -> float:
    return _DICE[int(place) % len(_DICE)]


def _drifting(phase: float) -> float:
    place = 3 * phase
    return _thrown(place) + (_thrown(place + 1) - _thrown(place)) * (place % 1)


_WAVES: dict[str, Shape] = {
    "sine": lambda phase: 0.5 + math.sin(2 * math.pi * phase) / 2,
    "triangle": _triangle,
    "saw_up": lambda phase: phase % 1,
    "saw_down": lambda phase: 1 - phase % 1,
    "square": lambda phase: float(phase % 1 < 0.5),
    "trapezoid": lambda phase: 2 * _triangle(phase) - 0.5,  # its peaks are cut off at the picture's edges
    "steps": lambda phase: _thrown(3 * phase),
    "random": _drifting,
    "rise": lambda phase: min(1, phase),
    "fall": lambda phase: 1 - min(1, phase),
}


def wave(shape: str, rate: float, count: int) -> list[Point]:
    """Return an LFO's wave, with more cycles for a higher rate. A shape that is not known gives nothing."""
    cycles = 1 + rate * max(1, count / 16 - 1) * 0.99
    return _sampled(lambda x: _WAVES[shape](x * cycles), count) if shape in _WAVES else []


def _late(power: float) -> Shape:
    return lambda x: x**power


def _early(power: float) -> Shape:
    return lambda x: 1 - (1 - x) ** power


_POWERS = {"1": 1.5, "2": 2, "3": 3, "4": 5}
_RESPONSES: dict[str, Shape] = {
    "straight": lambda x: x,
    "s_curve": lambda x: 0.5 - math.cos(math.pi * x) / 2,
    "reverse_s": lambda x: math.acos(1 - 2 * x) / math.pi,
    "jump": lambda x: float(x >= 0.5),
    **{f"late{number}": _late(power) for number, power in _POWERS.items()},
    **{f"early{number}": _early(power) for number, power in _POWERS.items()},
}


def response(shape: str, inputs: tuple[float, float], outputs: tuple[float, float], count: int) -> list[Point]:
    """Return what a controller gives for each input, between the limits of both."""
    first, last = inputs
    low, high = outputs

    def height(x: float) -> float:
        share = (x - first) / (last - first) if last != first else float(x >= first)
        return low + (high - low) * _RESPONSES[shape](min(1.0, max(0.0, share)))

    return _sampled(height, count) if shape in _RESPONSES else []
