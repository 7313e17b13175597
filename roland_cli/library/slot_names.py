"""The names of sounds that have no room for one, such as the SH-32's.

A name is kept for a slot together with the sound in it, and the slot's earlier sounds keep theirs. So a sound that
comes back, by an undo or from a file, brings its name along.
"""

from roland_cli.library.database import Database, composed
from roland_cli.library.shapes import filed_under, fingerprint, look_up
from roland_cli.memory.image import Image, has_every_block
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Item

_KNOWS_NAMES = """SELECT 1 FROM sounds JOIN shapes ON shape = shapes.id
    WHERE device = :device AND kind = :kind AND name NOT NULL
    UNION ALL SELECT 1 FROM slot_names WHERE device = :device AND kind = :kind AND name != ''"""
_LAST_NAME = """SELECT name FROM last_sounds JOIN slot_names USING (device, slot, fingerprint)
    WHERE device = :device AND slot = :slot AND unit = :unit"""


class SlotNames:
    """The names of one model's slots. `unit` is the key of the instrument that holds them, and None for a file."""

    def __init__(self, database: Database, device: Device, unit: str | None = None) -> None:
        self._database = database
        self._device = device
        self._unit = unit

    def _keys(self, slot: Item, sound: Image) -> dict[str, object]:
        kind = slot.layout.name
        digest = fingerprint(self._device, slot, sound)
        device = filed_under(self._device, kind)
        return {"device": device, "slot": slot.path, "fingerprint": digest, "kind": kind, "unit": self._unit}

    def knows_any(self, kind: str) -> bool:
        """Return whether any sound of this kind has a name. If not, none need be read to look for one."""
        keys = {"device": filed_under(self._device, kind), "kind": kind}
        return self._database.execute(_KNOWS_NAMES, keys).fetchone() is not None

    def every_name(self) -> list[tuple[str, str]]:
        """Return each name that a slot has had, with the kind of its sound."""
        rows = self._database.execute("SELECT DISTINCT device, kind, name FROM slot_names WHERE name != ''")
        kinds = {area.layout.name for area in self._device.areas}
        return [(name, kind) for key, kind, name in rows if kind in kinds and key == filed_under(self._device, kind)]

    def remembered(self, slot: Item, sound: Image) -> str | None:
        """Return what a sound was called when it was in this slot, which may be nothing. None if it never was."""
        query = "SELECT name FROM slot_names WHERE device = :device AND slot = :slot AND fingerprint = :fingerprint"
        row = self._database.execute(query, self._keys(slot, sound)).fetchone()
        return str(row[0]) if row else None

    def _in_library(self, item: Item, sound: Image) -> str:
        kept = look_up(self._database, self._device, item, sound, fingerprint(self._device, item, sound))
        return (kept and kept.name) or ""

    def name(self, item: Item, sound: Image) -> str:
        """Return the name of an item's sound, or nothing.

        Its name in this slot comes first, and then the library's. A sound that neither knows was stored with the
        instrument's own buttons, so the slot keeps the name that it had.
        """
        if not has_every_block(item, sound):
            return ""
        remembered = self.remembered(item, sound)
        name = remembered or self._in_library(item, sound)
        if name or remembered is not None:
            return name
        row = self._database.execute(_LAST_NAME, self._keys(item, sound)).fetchone()
        return str(row[0]) if row else ""

    def remember(self, slot: Item, sound: Image, name: str) -> None:
        """Record what a sound is called in a slot. An empty name records that it has none there."""
        query = "INSERT OR REPLACE INTO slot_names VALUES (:device, :slot, :fingerprint, :kind, :name)"
        self._database.execute(query, self._keys(slot, sound) | {"name": composed(name).strip()})

    def note_arrival(self, slot: Item, sound: Image) -> None:
        """Record that the instrument's slot now holds this sound."""
        if self._unit:
            query = "INSERT OR REPLACE INTO last_sounds VALUES (:device, :slot, :unit, :fingerprint)"
            self._database.execute(query, self._keys(slot, sound))


def rename_in_slots(database: Database, sound: int) -> None:
    """Give every named slot that holds one of the library's sounds the library's name for it."""
    database.execute(
        """UPDATE slot_names SET name = (SELECT name FROM sounds WHERE id = :sound)
        WHERE name != '' AND fingerprint = (SELECT fingerprint FROM sounds WHERE id = :sound)""",
        {"sound": sound},
    )
