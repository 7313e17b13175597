"""The library's sounds for one instrument, by name."""

import json

from roland_cli.errors import UsageError, join_truncated, nearest
from roland_cli.library.database import Database, fold
from roland_cli.library.shapes import filed_under, shapes_for
from roland_cli.registry.device import Device
from roland_cli.registry.names.tables import fold_name

_NAMES = """SELECT short, kind, names.name, device FROM names JOIN sounds ON sound = sounds.id
    JOIN shapes ON shape = shapes.id WHERE shape IN (SELECT value FROM json_each(?))"""


def _shapes(database: Database, device: Device, *, converting: bool = False) -> str:
    return json.dumps([shape.id for shape in shapes_for(database, device, converting=converting)])


def names_starting(database: Database, device: Device | None, start: str, most: int = 500) -> list[str]:
    """Return at most so many names that start with this text."""
    query = """SELECT DISTINCT names.name FROM names JOIN sounds ON sound = sounds.id
        WHERE substr(folded, 1, length(:start)) = :start
        AND (:shapes IS NULL OR shape IN (SELECT value FROM json_each(:shapes))) LIMIT :most"""
    values = {"start": fold(start), "shapes": device and _shapes(database, device), "most": most}
    return [name for (name,) in database.execute(query, values)]


def sounds_called(database: Database, device: Device, text: str, *, converting: bool = False) -> dict[str, str]:
    """Return the ID and kind of each sound of this name.

    The very spelling beats one that differs in punctuation, and the device's own sound beats a sibling's.
    """
    key = fold_name(fold(text))
    rows = database.execute(_NAMES, [_shapes(database, device, converting=converting)])
    fitting = [row for row in rows if key and fold_name(fold(row[2])) == key]
    own = [row for row in fitting if row[3] in (device.key, filed_under(device, row[1]))] or fitting
    exact = [row for row in own if fold(row[2]) == fold(text)] or own
    return {short: kind for short, kind, _, _ in exact}


def names_near(database: Database, device: Device, text: str) -> list[str]:
    """Return the names that a misspelt one most likely meant."""
    return nearest(text, {name for _, _, name, _ in database.execute(_NAMES, [_shapes(database, device)])})


def id_called(database: Database, device: Device, text: str, *, converting: bool = False) -> str | None:
    """Return the ID of the sound with this name, or None. Raises UsageError if several have it."""
    found = sounds_called(database, device, text, converting=converting)
    if len(found) > 1:
        raise UsageError(f"'{text}' fits {len(found)} sounds in the library: {join_truncated(found, 8)}. Give one ID.")
    return next(iter(found), None)
