"""Putting sounds into the library's tables, each once."""

import contextlib
import time
import zlib
from collections.abc import Iterable
from typing import NamedTuple

from roland_cli.errors import RolandError
from roland_cli.library.column_cache import keep_batches
from roland_cli.library.database import Database, add_name, sql_transaction
from roland_cli.library.shapes import Shape, filed_under, has_longer_blocks, layout_of, look_up, shapes, stem
from roland_cli.memory.image import Image, has_every_block, shared_size, sound_blocks, value_of
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Item

SHORT_ID = 8
_ADD_SOURCE = """INSERT INTO sources VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (sound, source, slot, take)
    DO UPDATE SET name = excluded.name, device_id = excluded.device_id, seen = excluded.seen, shape = excluded.shape,
    spare = excluded.spare"""


class FoundSound(NamedTuple):
    """A whole sound, and where it was."""

    device: Device
    device_id: int
    item: Item
    image: Image
    fingerprint: bytes
    name: str | None
    source: str
    take: int
    spare: bytes | None


def _joined(item: Item, image: Image) -> bytes:
    return b"".join(image[block] for block in sound_blocks(item, image))


class SoundWriter:
    """Writes found sounds to the database, and counts the new ones and the known ones."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._shapes: dict[tuple[str, str, str], int] = {}
        self._seen = time.time_ns()
        self.added: list[str] = []
        self.known = 0
        for shape in shapes(database).values():
            with contextlib.suppress(RolandError):  # its map may be gone
                self._add_missing_stems(shape)

    def _add_missing_stems(self, shape: Shape) -> None:
        """A library of version 1 has none, and a map may have learnt of a shorter block since."""
        item = shape.sample()
        if shape.size > sum(shared_size(block.spec) for block in item.blocks if not block.is_extra):
            rows = self._database.execute(
                """SELECT id, data FROM sounds JOIN bytes ON sound = id
                WHERE shape = ? AND id NOT IN (SELECT sound FROM stems)""",
                [shape.id],
            )
            images = ((sound, shape.unpack(data, item)) for sound, data in rows)
            stems = [(sound, stem(shape.device, item, kept)) for sound, kept in images if has_every_block(item, kept)]
            with sql_transaction(self._database):
                self._database.executemany("INSERT OR IGNORE INTO stems SELECT id, ?2 FROM sounds WHERE id = ?1", stems)

    def _shape(self, found: FoundSound, image: Image) -> int:
        kind = found.item.layout.name
        key = filed_under(found.device, kind), kind, layout_of(found.item, image)
        if key not in self._shapes:
            self._database.execute("INSERT OR IGNORE INTO shapes VALUES (NULL, ?, ?, ?)", key)
            row = self._database.execute("SELECT id FROM shapes WHERE device = ? AND kind = ? AND blocks = ?", key)
            self._shapes[key] = row.fetchone()[0]
        return self._shapes[key]

    def _lengthen(self, sound: int, kept: Image, found: FoundSound) -> None:
        """Keep the bytes that only a sibling's longer blocks have. The sound's ID stays."""
        longest = found.image | {block: data + found.image.get(block, b"")[len(data) :] for block, data in kept.items()}
        if longest != kept:
            run = self._database.execute
            (shape,) = run("SELECT shape FROM sounds WHERE id = ?", [sound]).fetchone()
            run("UPDATE sources SET shape = ? WHERE sound = ? AND shape IS NULL", [shape, sound])  # from version 1
            run("UPDATE sounds SET shape = ? WHERE id = ?", [self._shape(found, longest), sound])
            run("UPDATE bytes SET data = ? WHERE sound = ?", [_joined(found.item, longest), sound])

    def _new_sound(self, found: FoundSound, shape: int) -> int:
        run = self._database.execute
        digest = found.fingerprint
        shorts = (digest.hex()[:length] for length in range(SHORT_ID, 65))
        short = next(short for short in shorts if not run("SELECT 1 FROM sounds WHERE short = ?", [short]).fetchone())
        sound = run("INSERT INTO sounds VALUES (NULL, ?, ?, ?, ?, 0)", [short, digest, shape, found.name]).lastrowid
        run("INSERT INTO bytes VALUES (?, ?)", [sound, _joined(found.item, found.image)])
        if has_longer_blocks(found.device, found.item, found.image):
            run("INSERT INTO stems VALUES (?, ?)", [sound, stem(found.device, found.item, found.image)])
        self.added.append(short)
        return sound or 0

    def _sound(self, found: FoundSound, shape: int) -> int:
        kept = look_up(self._database, found.device, found.item, found.image, found.fingerprint)
        if not kept:
            return self._new_sound(found, shape)
        self.known += 1
        if found.name and not kept.name:
            self._database.execute("UPDATE sounds SET name = ? WHERE id = ?", [found.name, kept.sound])
        if kept.image:
            self._lengthen(kept.sound, kept.image, found)
        return kept.sound

    def keep(self, sounds: Iterable[FoundSound]) -> None:
        """Write all of these sounds to the library, or none."""
        with sql_transaction(self._database):
            for found in sounds:
                shape = self._shape(found, found.image)
                param = found.item.name_param
                sound = self._sound(found, shape)
                if found.name:
                    add_name(self._database, sound, found.name)
                self._seen += 1
                place = sound, found.source, found.item.path, found.take
                name = param and value_of(found.image, param)
                spare = found.spare and zlib.compress(found.spare)
                self._database.execute(_ADD_SOURCE, (*place, name, found.device_id, self._seen, shape, spare))
        keep_batches(self._database)
