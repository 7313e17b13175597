"""Adding sounds to the library, and getting them out again."""

from collections.abc import Sequence
from pathlib import Path

from roland_cli.errors import UsageError
from roland_cli.files.dump import Dump
from roland_cli.lookup.sounds import Sound, is_there, with_bytes
from roland_cli.memory.image import is_complete
from roland_cli.session import Session


def keep_in_library(session: Session, sound: Sound, tags: Sequence[str], name: str = "") -> str:
    """Add a sound, unless the library has it, and return its ID."""
    from roland_cli.library.adding import Adder
    from roland_cli.library.database import open_library, rename, tag
    from roland_cli.library.search import describe
    from roland_cli.library.shapes import fingerprint, look_up
    from roland_cli.lookup.sources import split_source

    sound = with_bytes(session, sound)
    device = session.device
    item = sound.item
    image = sound.image or {}
    if not device.is_sound(item) or not image or not is_complete(item, image):
        raise UsageError(f"The library takes whole sounds, and {sound.place} is none.")
    with open_library(create=True) as database:
        digest = fingerprint(device, item, image)
        if not (kept := look_up(database, device, item, image, digest)):
            source = split_source(sound.place)[0]
            source = str(Path(source).absolute()) if is_there(source) else f"{device.name} ({session.memory.key})"
            Adder(database, session.reporter, False).add_dump(Dump(device, image, session.memory.device_id), source, {})
            kept = look_up(database, device, item, image, digest)
            name = name or ("" if item.name_param else sound.name)
        assert kept
        if name:
            rename(database, kept.sound, name)
        tag(database, [kept.sound], tags)
        return str(next(describe(database, [kept.sound]))["id"])
