"""Converting whole sounds, and finding each its place on the other model."""

import functools
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from roland_cli.conversion.draft import Draft
from roland_cli.conversion.losses import Losses, add_loss, sentences, summary
from roland_cli.conversion.routes import convertible_kinds, find_route, known_obstacle, why_not
from roland_cli.conversion.step import load_step
from roland_cli.errors import FileError, join_truncated, plural
from roland_cli.memory.image import Image, is_complete, name_of
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Item
from roland_cli.reporter import Reporter

_MOST_TOLD_SINGLY = 3  # sounds; the losses of more are summed up


class Converted(NamedTuple):
    """One sound after its conversion."""

    maker: Device  # the model that it was for
    source: Item
    original: Image
    item: Item  # its place on the other model
    image: Image
    name: str
    losses: Losses
    word_for_tone: str = ""
    has_stand_in: bool = False  # whether a tone that sounds has a plain wave in place of its own

    @property
    def told(self) -> list[str]:
        """Its losses, each as a sentence."""
        return sentences(self.losses, self.word_for_tone)


class Converter:
    """Converts one model's sounds for another."""

    def __init__(self, source: Device, target: Device) -> None:
        self.source = source
        self.target = target
        self._route = functools.cache(lambda kind: find_route(source, kind, target))
        self._places = functools.cache(self._places_of)

    @functools.cached_property
    def _kinds(self) -> list[str]:
        return convertible_kinds(self.source, self.target)

    @property
    def has_rules(self) -> bool:
        """Whether any kind of sound can be converted."""
        return bool(self._kinds)

    def takes(self, item: Item) -> bool:
        """Return whether steps lead from an item's kind."""
        return bool(self._route(item.layout.name))

    def _places_of(self, kind: str, *, stored: bool) -> list[Item]:
        """The first bank of a kind, or else its edit buffers with the usual one first."""
        device = self.target
        areas = [area for area in device.areas if area.layout.name == kind and not area.is_unlisted]
        if stored:
            return next((list(device.items_in(area)) for area in areas if area.stored), [])
        buffers = [item for area in areas if not area.is_bank for item in device.items_in(area)]
        usual = device.usual_buffer(buffers[0])
        return sorted(buffers, key=lambda item: item is not usual)

    def place_for(self, item: Item) -> Item:
        """Return where a sound goes. Slot N stays slot N, and a part stays that part. Else it is the edit buffer."""
        kind = self._route(item.layout.name)[-1].target.kind
        same = self.target.root.find(item.path)
        if isinstance(same, Item) and same.layout.name == kind and not same.area.preset:
            return same
        is_in_bank = item.area.is_bank or item.area.only_in_files
        if is_in_bank and item.index < len(slots := self._places(kind, stored=True)):
            return slots[item.index]
        buffers = self._places(kind, stored=False)
        is_of_a_part = not is_in_bank and "{" in item.area.pattern
        numbered = (each for each in buffers if "{" in each.area.pattern and _number(each) == _number(item))
        return next(numbered, buffers[0]) if is_of_a_part else buffers[0]

    def convert(self, item: Item, image: Image) -> Converted:
        """Convert one whole sound of a kind that this takes."""
        steps = list(map(load_step, self._route(item.layout.name)))
        draft = Draft(steps[0].source.flatten(image))
        for step in steps:
            step.apply(draft)
        last = steps[-1]
        fates = {tone: fate for tone, fate in draft.waves.items() if tone in draft.sounding}
        losses: Losses = {}
        for tone, fate in fates.items():
            for loss in last.waves.loss_of(fate) if last.waves else ():
                add_loss(losses, loss, tone)
        place = self.place_for(item)
        converted = last.target.image(bytes(draft.target), place)
        has_stand_in = any(fate.is_stand_in for fate in fates.values())
        name = name_of(image, item) or ""
        losses |= draft.losses
        return Converted(self.source, item, image, place, converted, name, losses, last.word_for_tone, has_stand_in)

    def refusal(self, name: str) -> FileError:
        """Return the error for something of which no sound can be converted."""
        reason = why_not(self.source, self.target)
        return FileError(
            f"{name} is for the {self.source.name}, and cannot be converted for the {self.target.name}. {reason}"
        )

    def convert_all(self, sounds: Iterable[tuple[Item, Image]], name: str, reporter: Reporter) -> list[Converted]:
        """Convert what can be, and say what is left out. Raises FileError if that is all."""
        converted = []
        others = []
        parts = []
        for item, image in sounds:
            if not self.takes(item):
                others.append(item.path)
            elif is_complete(item, image):
                converted.append(self.convert(item, image))
            else:
                parts.append(item.path)
        if not converted and not self.has_rules:
            raise self.refusal(name)
        left_out = []
        if others:
            left_out.append(f"{join_truncated(others, 4)}, since only a {' or '.join(self._kinds)} can be converted")
        if parts:
            left_out.append(f"only a part of {join_truncated(parts, 4)}")
        if not converted:
            raise FileError(f"{name} has nothing to convert. It holds {'; and '.join(left_out)}.")
        for words in left_out:
            reporter.note(f"Left out of {name}: {words}.")
        return converted


@functools.cache
def converter(source: Device, target: Device) -> Converter:
    """Return the converter for a pair of models."""
    return Converter(source, target)


def _number(buffer: Item) -> str:
    return "".join(filter(str.isdigit, buffer.path))


def is_passed_as_it_is(source: Device, target: Device) -> bool:
    """Return whether a model takes another's sounds without a conversion, as siblings do."""
    return source is target or (source.is_sibling_of(target) and not known_obstacle(source, target))


def _loss_lines(sounds: Sequence[Converted], target: Device) -> Iterator[str]:
    """Yield the losses of a few sounds one by one, or those of a bank summed up."""
    if len(sounds) <= _MOST_TOLD_SINGLY:
        for sound in sounds:
            if sound.losses:
                yield f"{sound.name or sound.source.path} is not quite the same on the {target.name}:"
                yield from (f"  {sentence}" for sentence in sound.told)
    elif changed := sum(bool(sound.losses) for sound in sounds):
        yield f"Of {plural(len(sounds), 'sound')}, the {target.name} does not play {changed:,} quite the same:"
        yield from (f"  {line}" for line in summary([(sound.name, sound.losses) for sound in sounds]))
        yield f"`roland convert --for {target.key} --json` lists them sound by sound."


def tell_losses(sounds: Sequence[Converted], target: Device, reporter: Reporter) -> None:
    """Tell what the sounds have lost, if anything."""
    for line in _loss_lines(sounds, target):
        reporter.note(line)
