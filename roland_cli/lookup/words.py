"""What a word means. This is the one resolver: operations call it, so commands and the API agree.

A word is read in this order, and the first reading that fits wins:

1. A path: `patch.cutoff`, `user.patch.A11-A18`.
2. A path that leaves out the start of a bank: `A11`, `A11.level`, `patch.A11`, or the MC-808's `B005`.
3. A path that leaves out the sound that is playing: `cutoff`, `osc1.coarse_tune`.
4. The name of a preset or a stored sound: `Warm Pad`. With a capital letter in the word, this comes before 3.

Files and the library's sounds are added by `sources`, for the commands that take those.
"""

import contextlib
import functools
import re
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, NamedTuple

from roland_cli.errors import NotFoundError, UsageError, join_truncated
from roland_cli.memory.image import Image, blocks_of, extract
from roland_cli.registry.device import Device
from roland_cli.registry.names.resolving import resolve_named
from roland_cli.registry.paths import UnknownPathError, is_like_a_slot
from roland_cli.registry.tree import Block, Folder, Group, Item, Node, Param
from roland_cli.session import Session

if TYPE_CHECKING:
    from roland_cli.lookup.playing_sound import PlayingSound
    from roland_cli.lookup.short_forms import SlotWord

# A word in small letters with one of these signs is hardly a sound's name.
_LIKE_A_PATH = r"[\w,*?-]+\.[a-z0-9_.,*?-]+|[a-z0-9-]*[_,*?][a-z0-9_,*?-]*"


class Meaning(NamedTuple):
    """What a word stands for."""

    path: str  # the word as a whole path, with its globs and ranges kept
    nodes: list[Node]
    is_of_playing_sound: bool = False


def _anything(_item: Item) -> bool:
    return True


def is_meant_as_path(device: Device, word: str) -> bool:
    """Return whether a word starts as a path does, so that it is no file and no sound's name."""
    first, dot, _ = word.partition(".")
    return bool(dot and " " not in word and device.root.child(first))


def _rows(nodes: list[Node]) -> list[Node]:
    """Spell out each wave, sound or whole effect as the rows that it stands for."""
    if all(isinstance(node, Folder | Group | Block | Param) for node in nodes):
        return nodes
    from roland_cli.registry.names.nodes import NamedNode

    rows: list[Node] = []
    for node in nodes:
        if isinstance(node, NamedNode) and node.depends_on_type and not node.is_whole_effect:
            raise UsageError(f"{node.path} means nothing without its effect's type. Name the whole effect.")
        rows += node.params() if isinstance(node, NamedNode) else [node]
    return rows


class Words:
    """Reads words for one command. The keyword arguments narrow the short forms, and never a whole path.

    A short form may need the unit's mode or its stored names, which are then read. Nothing is written.
    """

    def __init__(
        self,
        session: Session,
        *,
        image: Image | None = None,
        like: Node | None = None,
        writable: bool = False,
        wanted: Callable[[Item], bool] = _anything,
        preferred: Callable[[Item], bool] = _anything,
        whole_sounds: bool = False,
        names: bool = True,
    ) -> None:
        self.session = session
        self.image = image  # look in this, and not in the session's memory
        self.like = like  # the other side, whose kind a slot must have
        self.writable = writable  # pass over the presets
        self.wanted = wanted
        self.preferred = preferred  # decides where several banks have the slot
        self.whole_sounds = whole_sounds  # leave out reading 3
        self.names = names  # try reading 4

    @functools.cached_property
    def _playing(self) -> "PlayingSound":
        from roland_cli.lookup.playing_sound import PlayingSound

        return PlayingSound(self.session, self.image)

    def _suits(self, item: Item) -> bool:
        if self.writable and item.area.preset:
            return False
        if isinstance(self.like, Item) and item.layout.name != self.like.layout.name:
            return False
        return self.wanted(item)

    def _at(self, path: str) -> Meaning:
        device = self.session.device
        return Meaning(path, resolve_named(device.root, path) if "." in path else device.resolve(path))

    def _held(self, readings: "list[SlotWord]") -> "list[SlotWord]":
        """Return those whose slots are in the file. An instrument has them all."""
        image = self.image
        if image is None and self.session.is_instrument:
            return readings
        if image is None:
            image = self.session.read(blocks_of(reading.slots[0] for reading in readings))
        return [reading for reading in readings if extract(image, reading.slots)]

    def _likeliest(self, readings: "list[SlotWord]") -> "list[SlotWord]":
        """Narrow down the banks that have a slot. Each step leaves at least one, so that an error can tell of it."""
        from roland_cli.lookup.short_forms import is_below

        root = self.session.device.root
        readings = [reading for reading in readings if is_below(root, reading.path)] or readings[:1]
        readings = [reading for reading in readings if self._suits(reading.slots[0])] or readings[:1]
        if len(readings) > 1:
            readings = self._held(readings) or readings
        return readings

    def _in_a_bank(self, word: str) -> Meaning | None:
        """Read a word that starts with a slot. Raises UnknownPathError if it goes on with what no such slot has."""
        from roland_cli.lookup.short_forms import slot_words

        readings = slot_words(self.session.device, word)
        if not readings:
            return None
        readings = self._likeliest(readings)
        if len(readings) > 1:
            readings = [reading for reading in readings if self.preferred(reading.slots[0])] or readings
        if len(readings) > 1 and not readings[0].is_alias:
            choices = join_truncated((reading.slots[0].path for reading in readings), 8)
            raise UsageError(f"'{word}' fits {choices}. Give more of the path.")
        return self._at(readings[0].path)

    def by_name(self, word: str, path_error: UsageError) -> Meaning:
        """Return the slot whose sound has this name. `path_error` tells why the word is no path."""
        from roland_cli.lookup.sound_names import slot_called

        slot = slot_called(self.session, word, self.image, self._suits, path_error)
        return Meaning(slot.path, [slot])

    def _is_misspelt_path(self, word: str, error: UnknownPathError) -> bool:
        """Such a word is refused at once, since seeking a name reads the stored sounds."""
        if is_meant_as_path(self.session.device, word):
            return True
        return bool(error.suggestions and re.fullmatch(_LIKE_A_PATH, word))

    def _short_form(self, word: str, error: UnknownPathError) -> Meaning:
        """Try readings 2 to 4. `error` tells why the word is no path."""
        starts_as_path = is_meant_as_path(self.session.device, word)
        try:
            if found := self._in_a_bank(word):
                return found
        except UnknownPathError as below_a_slot:
            if not starts_as_path:
                error = below_a_slot
        if not self._playing_may_have(word):
            return self._name_or_advice(word, error)
        if self.names and not starts_as_path and not word.islower():
            with contextlib.suppress(NotFoundError):
                return self.by_name(word, error)
        return self._at(self._playing.path_of(word))._replace(is_of_playing_sound=True)

    def _name_or_advice(self, word: str, error: UnknownPathError) -> Meaning:
        """Try the word as a sound's name, and otherwise raise the error that has the best advice."""
        is_misspelt = self._is_misspelt_path(word, error)
        has_no_advice = not error.node.path and not error.suggestions
        if has_no_advice and not self.whole_sounds:
            error = self._playing.nearer_error(word) or error
        if is_misspelt or not self.names:
            raise error
        return self.by_name(word, self._no_such_slot(word) or error)

    def _no_such_slot(self, word: str) -> UsageError | None:
        """Return an error that lists the slots which would do, if the word looks like one."""
        from roland_cli.lookup.short_forms import bank_ranges

        device = self.session.device
        if not is_like_a_slot(word):
            return None
        banks = [area for area in device.areas if area.is_bank and self._suits(next(device.items_in(area)))]
        return UsageError(f"The {device.name} has no slot {word}. There is {bank_ranges(banks)}.") if banks else None

    def _playing_may_have(self, word: str) -> bool:
        return not self.whole_sounds and not isinstance(self.like, Item) and self._playing.may_have(word)

    def find(self, word: str) -> Meaning:
        """Return what a word means. Raises UsageError, with advice, if that is nothing or several things."""
        try:
            return self._at(word)
        except UnknownPathError as error:
            no_path = error
        except UsageError as error:  # a name may have an empty piece between dots, or read as a backward range
            if not word.strip() or not self.names or is_meant_as_path(self.session.device, word):
                raise
            return self.by_name(word, error)
        return self._short_form(word, no_path)

    def nodes(self, word: str) -> list[Node]:
        """Return the places that a word means. A wave or an effect that is given by name comes as its rows."""
        return _rows(self.find(word).nodes)

    def find_all(self, words: Iterable[str]) -> list[Meaning]:
        """Return what each of a command's words means. Raises UsageError if `--part` has no use for any."""
        words = list(words)
        check_part_is_used(self.session, words)
        return [self.find(word) for word in words]

    def paths(self, words: Iterable[str]) -> list[str]:
        """Return a command's words as whole paths."""
        return [meaning.path for meaning in self.find_all(words)]

    def playing_paths(self) -> list[str]:
        """Return the paths of all of the sound that is playing."""
        return [sound.path for sound in self._playing.sounds()]


def _refuse_misspelt_parameter(device: Device, part: int, word: str) -> None:
    """The advice is in the short form, since `--part` does not go with a whole path."""
    from roland_cli.lookup.parts import numbered_part
    from roland_cli.lookup.short_forms import is_path_or_slot, near_miss

    if is_path_or_slot(device, word):
        return
    for sound in numbered_part(device, part).sounds:
        if error := near_miss([sound], word):
            meant = (path.removeprefix(f"{sound.path}.") for path in error.suggestions)
            raise UsageError(f"No '{word}' in {sound.path}. Did you mean {' or '.join(meant)}?")


def check_part_is_used(session: Session, words: Iterable[str | None]) -> None:
    """Refuse `--part` beside words that name their item, or `patch.level --part 2` would seem to mean part 2."""
    part = session.options.part
    given = list(filter(None, words))
    if part is None or not given:
        return
    from roland_cli.lookup.short_forms import is_of_a_sound

    if any(is_of_a_sound(session.device, word.rpartition(":")[2]) for word in given):
        return
    for word in given:
        _refuse_misspelt_parameter(session.device, part, word)
    named = join_truncated(given, 3)
    raise UsageError(f"--part goes with a parameter alone, such as `level`. Leave it out for {named}.")


def plain_node(session: Session, word: str | None) -> Node | None:
    """Return the first node of a whole path, or None for any other word. It reads nothing."""
    with contextlib.suppress(UsageError):
        return session.device.resolve(word)[0] if word else None
    return None


def find_pair(
    session: Session, source: str, target: str, *, both_written: bool = False
) -> tuple[list[Node], list[Node]]:
    """Return two places of one kind. Where one is clear, it tells which kind the other's slot or name means."""
    check_part_is_used(session, [source, target])
    like = plain_node(session, target)
    try:
        sources = Words(session, like=like, writable=both_written).nodes(source)
    except NotFoundError:
        raise
    except UsageError:
        if like is not None:
            raise
        targets = Words(session, writable=True).nodes(target)
        return Words(session, like=targets[0], writable=both_written).nodes(source), targets
    return sources, Words(session, like=sources[0], writable=True).nodes(target)
