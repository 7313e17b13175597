"""Getting sounds out again: one at a time, as a bank, or as the file that they came from."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from roland_cli.disk.storage import safe_name
from roland_cli.errors import RolandError, UsageError, plural, some
from roland_cli.files.dump import Dump
from roland_cli.library.database import Database, find_sound, open_library, storable
from roland_cli.library.sounds import Shape, shapes
from roland_cli.memory.image import Image, set_value
from roland_cli.memory.pairing import following, moved, pair_up, units
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Item, Node
from roland_cli.user.reporter import Reporter


class Sound(NamedTuple):
    short: str
    name: str | None
    device: Device
    device_id: int
    item: Item
    image: Image

    @property
    def file_stem(self) -> str:
        return f"{safe_name(self.name or self.item.layout.name)}-{safe_name(self.short)}"


def _load_sound(
    database: Database, known: dict[int, Shape], sound: int, reporter: Reporter, slot: str | None = None
) -> Sound:
    """A sound in the slot where it was first found, under the name that `rename` gave it, if any."""
    short, number, name, renamed, data, first_slot, device_id = database.execute(
        """SELECT short, shape, sounds.name, renamed, data, slot, device_id FROM sounds JOIN bytes ON bytes.sound = id
        JOIN sources ON sources.sound = id WHERE id = ? ORDER BY sources.rowid""",
        [sound],
    ).fetchone()
    shape = known[number]
    item = shape.sample(slot or first_slot)
    image = shape.unpack(data, item)
    if renamed and not slot and (param := item.name_param):
        try:
            set_value(image, param, param.kind.parse(name))
        except ValueError as error:
            reporter.note(f"{short} keeps its first name, since {error}")
    return Sound(short, name, shape.device, device_id, item, image)


def load_sounds(database: Database, sounds: Iterable[int], reporter: Reporter) -> list[Sound]:
    """Those whose map is still there."""
    known, loaded, lost = shapes(database), [], dict[str, int]()
    for sound in sounds:
        try:
            loaded.append(_load_sound(database, known, sound, reporter))
        except RolandError as error:
            lost[str(error)] = lost.get(str(error), 0) + 1
    for cause, count in lost.items():
        reporter.note(f"No file can be made of {plural(count, 'sound')}: {cause}")
    return loaded


def image_by_id(text: str, device: Device, reporter: Reporter) -> Image:
    with open_library() as database:
        sound = _load_sound(database, shapes(database), find_sound(database, text), reporter)
    if sound.device.key != device.key:
        raise UsageError(f"{sound.short} is a sound for the {sound.device.name}, not for the {device.name}.")
    return sound.image


def _one_device(sounds: Sequence[Sound]) -> Device:
    if len(names := dict.fromkeys(sound.device.name for sound in sounds)) > 1:
        raise UsageError(f"One file cannot hold sounds for the {' and the '.join(names)}.")
    return sounds[0].device


def bank(sounds: Sequence[Sound], target: str | None) -> Dump:
    """The sounds in the given slots, or from one slot on, or each where it was found."""
    device = _one_device(sounds)
    items: list[Node] = [sound.item for sound in sounds]
    slots = units(device.resolve(target)) if target else items
    slots = following(slots[0], len(sounds)) if len(slots) == 1 else slots[: len(sounds)]
    if len(set(slots)) < len(sounds):
        problem = f"there is room for {len(slots)} from {target} on" if target else "some come from the same slot"
        raise UsageError(f"{plural(len(sounds), 'sound')} do not fit: {problem}. Choose slots with --to.")
    image: Image = {}
    for sound, pair in zip(sounds, pair_up(items, slots), strict=True):
        image |= moved(sound.image, [pair])
    return Dump(device, image, sounds[0].device_id)


def as_found(database: Database, text: str, reporter: Reporter) -> Dump:
    """The sounds of one source, with the names and slots that they last had there."""
    query = "SELECT DISTINCT source FROM sources WHERE instr(source, ?)"
    text = storable(text)
    sources = [source for (source,) in database.execute(query, [text])]
    sources = [source for source in sources if source.endswith(text)] or sources
    if len(sources) != 1:
        raise UsageError(f"'{text}' fits {some(sources) or 'no source'}. `roland library find --json` shows them.")
    rows = database.execute("SELECT take, slot, sound, name FROM sources WHERE source = ? ORDER BY seen", sources)
    known, sounds, takes = shapes(database), [], dict[int, Image]()
    for (take, slot), (number, name) in {row[:2]: row[2:] for row in rows}.items():
        sounds.append(sound := _load_sound(database, known, number, reporter, slot))
        if name and sound.item.name_param:
            set_value(sound.image, sound.item.name_param, name)
        takes.setdefault(take, {}).update(sound.image)
    latest = database.execute("SELECT device_id FROM sources WHERE source = ? ORDER BY seen DESC", sources).fetchone()
    dump = Dump(_one_device(sounds), None, latest[0])
    dump.takes = [takes[number] for number in sorted(takes)]
    return dump
