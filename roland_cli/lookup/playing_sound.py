"""Which sound a parameter belongs to when it is given without one, as in `roland set sh32 cutoff 90`."""

import functools

from roland_cli.errors import UsageError, join_truncated
from roland_cli.lookup.parts import Part
from roland_cli.lookup.short_forms import is_below, near_miss, sample_sounds
from roland_cli.lookup.sounding import Sounding
from roland_cli.memory.image import Image, blocks_of, by_item, extract
from roland_cli.registry.paths import UnknownPathError
from roland_cli.registry.tree import Block, Item, Node
from roland_cli.session import Session


def _having(sounds: list[Node], word: str) -> list[Node]:
    return [sound for sound in sounds if is_below(sound, word)]


class PlayingSound:
    """The sound that an instrument plays. In a file, it is the only sound there, or else the one that would play."""

    def __init__(self, session: Session, image: Image | None = None) -> None:
        """With an image, that is the file."""
        self._session = session
        self._device = session.device
        self._image = image
        self._is_file = image is not None or not session.is_instrument
        self._sounding = Sounding(session, self._read_file if self._is_file else None)

    def _read_file(self, blocks: list[Block]) -> Image:
        return self._session.read(blocks) if self._image is None else extract(self._image, blocks)

    @functools.cached_property
    def _held(self) -> list[Item]:
        """The sounds in the file."""
        image = self._image
        if image is None:
            items = [item for area in self._device.areas if not area.write_only for item in self._device.items_in(area)]
            image = self._session.read(blocks_of(items))
        return list(filter(self._device.is_sound, by_item(image)))

    @functools.cached_property
    def _samples(self) -> list[Node]:
        others = filter(self._device.is_sound, self._device.sample_items.values()) if self._is_file else ()
        return [*sample_sounds(self._device), *others]

    def may_have(self, word: str) -> bool:
        """Return whether some kind of sound has such a parameter or section. This reads nothing."""
        return " " not in word.strip() and any(is_below(sound, word) for sound in self._samples)

    def nearer_error(self, word: str) -> UnknownPathError | None:
        """Return the error of a kind of sound that has a parameter nearly like this word."""
        return near_miss(self._samples, word)

    def _only(self, parts: list[Part]) -> Part:
        if len(parts) > 1:
            parts = self._sounding.receiving(parts) or parts
        if len(parts) > 1:
            choices = join_truncated((f"{part.number} ({part.sounds[0].path})" for part in parts), 4)
            raise UsageError(f"Several parts are playing: {choices}. Say which with --part, or give the whole path.")
        return parts[0]

    def _in_file(self) -> list[Node]:
        held = self._held
        if len(held) == 1 and self._session.options.part is None:
            return [held[0]]
        if self._device.in_place:
            slot = self._sounding.playing_slot()
            if not slot or slot not in held:
                raise self._plays_nothing()
            return [slot]
        part = self._only(self._parts_in_file())
        present = [sound for sound in part.sounds if sound.blocks[0].item in held]
        return [sound for sound in self._sounding.sounds_of(part) if sound in present] or present

    def _parts_in_file(self) -> list[Part]:
        """Return the sounding parts whose edit buffers the file holds. Raises UsageError if there are none."""
        held = self._held
        parts = [part for part in self._sounding.parts() if any(buffer in held for buffer in part.buffers)]
        if not parts:
            raise self._plays_nothing()
        return parts

    def _plays_nothing(self) -> UsageError:
        choices = join_truncated(item.path for item in self._held) or "no sound"
        return UsageError(f"A file plays nothing, so give the sound's slot too. It holds {choices}.")

    @functools.cached_property
    def _sounds(self) -> list[Node]:
        if self._is_file:
            return self._in_file()
        parts = [part for part in self._sounding.parts() if part.sounds]
        if not parts:
            raise UsageError(f"The {self._device.name} has no edit buffer for that part.")
        part = self._only(parts)
        if self._device.in_place and not self._sounding.playing_slot():  # a guess would edit another stored sound
            raise UsageError(f"It was not read which slot is playing. Give the whole path, as in {part.title}.")
        sounds = self._sounding.sounds_of(part)
        if not self._session.may_read:
            self._session.reporter.note(f"Assuming that {sounds[0].path} is playing, since nothing is read.")
        self._sounding.warn_if_unheard(part)
        return sounds

    def sounds(self) -> list[Node]:
        """Return where the playing sound is. Raises UsageError, with the choices, where several parts play."""
        return self._sounds

    def _in_inner_part(self, word: str) -> list[Node]:
        """A single sound may consist of parts, as a JD-XA's program does. Return that part's which has the word."""
        numbered = [part for part in self._sounding.parts_in_mode() if part.number]
        parts = [part for part in numbered if _having(part.sounds, word)]
        return _having(self._sounding.sounds_of(self._only(parts)), word) if parts else []

    def path_of(self, word: str) -> str:
        """Return a word as a path below the playing sound. The path is wrong if that sound lacks what others have."""
        fitting = _having(self._sounds, word)
        if not fitting and not self._is_file and self._session.options.part is None:
            fitting = self._in_inner_part(word)
        sound = (fitting or self._sounds)[0]
        return f"{sound.path}.{word.strip()}"
