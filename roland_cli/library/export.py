"""Getting sounds out again: one at a time, as a bank, or as the file that they came from."""

import unicodedata
import zlib
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from roland_cli.errors import RolandError, UsageError, join_truncated, plural
from roland_cli.files.dump import Dump
from roland_cli.library.database import Database, composed, find_sound, open_library
from roland_cli.library.shapes import Shape, shapes
from roland_cli.memory.image import Image, set_value
from roland_cli.memory.pairing import following, moved, pair_up
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Item, Node
from roland_cli.reporter import Reporter

_MOST_NAME_BYTES = 180  # most disks allow 255


def _file_name(text: str) -> str:
    """Letters and digits of any script stay. Nothing is left that a shell or a disk would read."""
    kept = "".join(c if c == "-" or unicodedata.category(c)[0] in "LNM" else "_" for c in composed(text))
    return kept.strip("_-")[:60].encode()[:_MOST_NAME_BYTES].decode(errors="ignore") or "_"


class LibrarySound(NamedTuple):
    """A sound that was loaded from the library, at a place in one model's memory."""

    short: str
    name: str | None
    device: Device
    device_id: int
    item: Item
    image: Image
    spare: bytes | None  # the unnamed bits of its record, if it was ever found in a USB backup

    @property
    def file_stem(self) -> str:
        return f"{_file_name(self.name or self.item.layout.name)}-{_file_name(self.short)}"


def _load_sound(
    database: Database,
    known: dict[int, Shape],
    sound: int,
    reporter: Reporter,
    source: int | None = None,
    device: Device | None = None,
) -> LibrarySound:
    """A sound as one row of `sources` had it. By default that is the first, under the name that `rename` gave it.

    It comes in the slots of `device`, if that is one of the siblings that can take it.
    """
    short, number, name, renamed, data, slot, device_id, found_as, spare = database.execute(
        """SELECT short, sounds.shape, sounds.name, renamed, data, slot, device_id, sources.shape,
        (SELECT spare FROM sources WHERE sound = :sound AND spare NOT NULL ORDER BY rowid)
        FROM sounds JOIN bytes ON bytes.sound = id JOIN sources ON sources.sound = id
        WHERE id = :sound AND (:source IS NULL OR sources.rowid = :source) ORDER BY sources.rowid""",
        {"sound": sound, "source": source},
    ).fetchone()
    shape = known[found_as or number]
    place = shape.place_in(device, slot) if device else None
    if device and place:
        item = place
        shape = shape.grown_for(item, known[number])
    else:
        device = shape.device
        item = shape.sample(slot)
    image = shape.unpack(known[number].cut(data, shape), item, None if shape.is_filed_for(device) else device)
    if renamed and not source and (param := item.name_param):
        try:
            set_value(image, param, param.kind.parse(name))
        except ValueError as error:
            reporter.note(f"{short} keeps its first name, since {error}")
    return LibrarySound(short, name, device, device_id, item, image, spare and zlib.decompress(spare))


def load_sounds(
    database: Database, sounds: Iterable[int], reporter: Reporter, device: Device | None = None
) -> list[LibrarySound]:
    """Load those of the sounds whose map is still there, each in a slot of `device` if that takes it."""
    known = shapes(database)
    loaded = []
    lost: dict[str, int] = {}
    for sound in sounds:
        try:
            loaded.append(_load_sound(database, known, sound, reporter, device=device))
        except RolandError as error:
            lost[str(error)] = lost.get(str(error), 0) + 1
    for cause, count in lost.items():
        reporter.note(f"No file can be made of {plural(count, 'sound')}: {cause}")
    return loaded


def sound_by_id(text: str, device: Device | None, reporter: Reporter) -> LibrarySound:
    """Read one sound from the library, for the given device if there is one."""
    with open_library() as database:
        sound = _load_sound(database, shapes(database), find_sound(database, text), reporter, device=device)
    if device and sound.device.key != device.key:
        from roland_cli.conversion.routes import advice

        hint = advice([sound.device], device)
        raise UsageError(f"{sound.short} is a sound for the {sound.device.name}, not for the {device.name}.{hint}")
    return sound


def _one_device(sounds: Sequence[LibrarySound]) -> Device:
    if len(names := dict.fromkeys(sound.device.name for sound in sounds)) > 1:
        raise UsageError(f"One file cannot hold sounds for the {' and the '.join(names)}.")
    return sounds[0].device


def bank(sounds: Sequence[LibrarySound], targets: list[Node] | None = None) -> Dump:
    """Return the sounds in the given slots, or from one slot on, or each where it was found."""
    device = _one_device(sounds)
    items: list[Node] = [sound.item for sound in sounds]
    slots = targets or items
    slots = following(slots[0], len(sounds)) if len(slots) == 1 else slots[: len(sounds)]
    if len(set(slots)) < len(sounds):
        problem = (
            f"there is room for {len(slots)} from {targets[0].path} on" if targets else "some come from the same slot"
        )
        raise UsageError(f"{plural(len(sounds), 'sound')} do not fit: {problem}. Choose slots with --to.")
    image: Image = {}
    for sound, pair in zip(sounds, pair_up(items, slots), strict=True):
        image |= moved(sound.image, [pair])
    return Dump(device, image, sounds[0].device_id)


def as_found(database: Database, text: str, reporter: Reporter) -> Dump:
    """Return the sounds of one source, with the names and slots that they last had there."""
    text = composed(text)
    every = database.execute("SELECT DISTINCT source FROM sources")
    sources = [source for (source,) in every if text in composed(source)]
    sources = [source for source in sources if composed(source).endswith(text)] or sources
    if len(sources) != 1:
        raise UsageError(
            f"'{text}' fits {join_truncated(sources) or 'no source'}. `roland library find --json` shows them."
        )
    rows = database.execute(
        "SELECT take, slot, rowid, sound, name FROM sources WHERE source = ? ORDER BY seen", sources
    )
    known = shapes(database)
    sounds = []
    takes: dict[int, Image] = {}
    for (take, _), (source, number, name) in {row[:2]: row[2:] for row in rows}.items():
        sound = _load_sound(database, known, number, reporter, source)
        sounds.append(sound)
        if name and sound.item.name_param:
            set_value(sound.image, sound.item.name_param, name)
        takes.setdefault(take, {}).update(sound.image)
    latest = database.execute("SELECT device_id FROM sources WHERE source = ? ORDER BY seen DESC", sources).fetchone()
    dump = Dump(_one_device(sounds), None, latest[0])
    dump.takes = [takes[number] for number in sorted(takes)]
    return dump
