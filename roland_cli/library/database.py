"""The library's file: its schema, and the changes that need no map."""

import contextlib
import sqlite3
import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import Path

from roland_cli.disk.storage import data_folder, make_folder
from roland_cli.errors import FileError, UsageError, join_truncated

_VERSION_1 = (
    # A shape lists the offset and length of each block in `data`, so that sounds outlive changes to their map.
    "CREATE TABLE shapes (id INTEGER PRIMARY KEY, device TEXT, kind TEXT, blocks TEXT, UNIQUE (device, kind, blocks))",
    """CREATE TABLE sounds (id INTEGER PRIMARY KEY, short TEXT UNIQUE, fingerprint BLOB UNIQUE,
        shape INTEGER REFERENCES shapes, name TEXT, renamed INTEGER DEFAULT 0)""",
    "CREATE TABLE bytes (sound INTEGER PRIMARY KEY REFERENCES sounds ON DELETE CASCADE, data BLOB)",
    """CREATE TABLE names (sound INTEGER REFERENCES sounds ON DELETE CASCADE, name TEXT, folded TEXT,
        PRIMARY KEY (sound, name)) WITHOUT ROWID""",
    """CREATE TABLE tags (sound INTEGER REFERENCES sounds ON DELETE CASCADE, tag TEXT COLLATE NOCASE,
        PRIMARY KEY (sound, tag)) WITHOUT ROWID""",
    """CREATE TABLE sources (sound INTEGER REFERENCES sounds ON DELETE CASCADE, source TEXT, slot TEXT, take INTEGER,
        name BLOB, device_id INTEGER, seen INTEGER, UNIQUE (sound, source, slot, take))""",
)
_VERSION_2 = (
    "ALTER TABLE tags ADD COLUMN folded TEXT",
    "UPDATE tags SET folded = fold(tag)",
    "DELETE FROM tags WHERE (sound, tag) NOT IN (SELECT sound, min(tag) FROM tags GROUP BY sound, folded)",
    "CREATE UNIQUE INDEX tags_by_folded ON tags (folded, sound)",
    "UPDATE names SET folded = fold(name) WHERE folded != fold(name)",
    # A sound's blocks grow when a sibling sends longer ones, so each source remembers the lengths that it had.
    "ALTER TABLE sources ADD COLUMN shape INTEGER REFERENCES shapes",
    # The unnamed bits of a record in a USB backup, compressed.
    "ALTER TABLE sources ADD COLUMN spare BLOB",
    # For sounds with longer blocks: the fingerprint that they have on the sibling with the shortest.
    "CREATE TABLE stems (sound INTEGER PRIMARY KEY REFERENCES sounds ON DELETE CASCADE, stem BLOB)",
    "CREATE INDEX stems_by_stem ON stems (stem)",
    # A copy of the sounds of one shape from `first` to `last`: see columns.py.
    "CREATE TABLE batches (shape INTEGER, first INTEGER, last INTEGER, sounds TEXT, data BLOB)",
    "CREATE INDEX sounds_by_shape ON sounds (shape)",
    """CREATE TRIGGER sound_goes AFTER DELETE ON sounds
        BEGIN DELETE FROM batches WHERE old.id BETWEEN first AND last AND shape = old.shape; END""",
    """CREATE TRIGGER sound_grows AFTER UPDATE OF shape ON sounds
        BEGIN DELETE FROM batches WHERE old.id BETWEEN first AND last AND shape IN (old.shape, new.shape); END""",
)
_VERSION_3 = (
    # What a sound that has no room for a name is called in a slot, and which of those each unit's slot had last.
    """CREATE TABLE slot_names (device TEXT, slot TEXT, fingerprint BLOB, kind TEXT, name TEXT,
        PRIMARY KEY (device, slot, fingerprint)) WITHOUT ROWID""",
    """CREATE TABLE last_sounds (device TEXT, slot TEXT, unit TEXT, fingerprint BLOB,
        PRIMARY KEY (device, slot, unit)) WITHOUT ROWID""",
)
_VERSIONS = (_VERSION_1, _VERSION_2, _VERSION_3)  # the steps that lead to each
SCHEMA_VERSION = len(_VERSIONS)
Database = sqlite3.Connection


def library_path() -> Path:
    """Return the path of the library's file."""
    return data_folder() / "library.sqlite"


def storable(text: str) -> str:
    """Return a text that SQLite can store. File names and arguments may hold bytes that are no UTF-8."""
    return text.encode(errors="backslashreplace").decode()


def composed(text: str) -> str:
    """Return a text with its accents composed.

    macOS spells é as two characters in file names, and a keyboard as one.
    """
    return unicodedata.normalize("NFC", storable(text))


def fold(text: str) -> str:
    """Return what is the same in every spelling of a name or a tag."""
    return composed(composed(text).casefold())


@contextlib.contextmanager
def sql_transaction(database: Database) -> Iterator[None]:
    """Hold the write lock during a `with` block, and commit all of it or nothing."""
    database.execute("BEGIN IMMEDIATE")
    with database:
        yield


def _version(database: Database) -> int:
    return int(database.execute("PRAGMA user_version").fetchone()[0])


def _upgrade(database: Database) -> None:
    database.create_function("fold", 1, fold, deterministic=True)
    with sql_transaction(database):
        for version in range(_version(database), SCHEMA_VERSION):  # another process may have been quicker
            for statement in _VERSIONS[version]:
                database.execute(statement)
            database.execute(f"PRAGMA user_version = {version + 1}")


@contextlib.contextmanager
def open_library(create: bool = False) -> Iterator[Database]:
    """Open the library for the length of a `with` block.

    Without `create`, a library that does not exist is an empty one.
    """
    path = library_path()
    if create:
        make_folder(path.parent)
    try:
        place = path if create or path.exists() else ":memory:"
        with contextlib.closing(sqlite3.connect(place, timeout=60, isolation_level=None)) as database:
            database.execute("PRAGMA foreign_keys = ON")
            if _version(database) < SCHEMA_VERSION:
                _upgrade(database)
            if _version(database) > SCHEMA_VERSION:
                raise FileError(f"{path} was written by a newer roland. Please upgrade.")
            yield database
    except sqlite3.Error as error:
        raise FileError(f"Cannot use the library {path}: {error}.") from None


def _called_loosely(database: Database, text: str) -> list[tuple[int, str]]:
    """The sounds whose name is this but for spaces and punctuation."""
    from roland_cli.registry.names.tables import fold_name

    key = fold_name(fold(text))
    names = database.execute("SELECT id, short, folded FROM names JOIN sounds ON sound = sounds.id")
    return list(dict.fromkeys((sound, short) for sound, short, name in names if key and fold_name(name) == key))


def find_sound(database: Database, text: str) -> int:
    """Return a sound by its ID, the start of its ID, or a name that only it has."""
    text = storable(text)
    short = text.lower()
    select = "SELECT id, short FROM sounds WHERE"
    rows = database.execute(f"{select} short = ?", [short]).fetchall()
    if not rows and len(short) >= 4:
        rows = database.execute(f"{select} short > ? AND short < ? LIMIT 9", [short, short + "g"]).fetchall()
    if not rows:
        named = f"{select} id IN (SELECT sound FROM names WHERE folded = ?) LIMIT 9"
        rows = database.execute(named, [fold(text)]).fetchall()
    if not rows:
        rows = _called_loosely(database, text)
    if len(rows) != 1:
        fits = (
            f"fits {join_truncated(short for _, short in rows)}. Give one ID" if rows else "is no sound in the library"
        )
        raise UsageError(f"'{text}' {fits}. `roland library find` lists them.")
    return int(rows[0][0])


def find_sounds(database: Database, text: str) -> list[int]:
    """Return one sound, or several with commas between. A name that holds a comma wins."""
    try:
        return [find_sound(database, text)]
    except UsageError:
        if "," not in text:
            raise
    return [find_sound(database, piece.strip()) for piece in text.split(",")]


def add_name(database: Database, sound: int, name: str) -> None:
    """Record one more name under which a sound was found."""
    database.execute("INSERT OR IGNORE INTO names VALUES (?, ?, ?)", [sound, name, fold(name)])


def rename(database: Database, sound: int, name: str) -> None:
    """Give a sound the user's own name."""
    if not (name := composed(name).strip()):
        raise UsageError("A name cannot be empty.")
    with sql_transaction(database):
        database.execute("UPDATE sounds SET name = ?, renamed = 1 WHERE id = ?", [name, sound])
        add_name(database, sound, name)


def tag(database: Database, sounds: Iterable[int], tags: Iterable[str], remove: bool = False) -> None:
    """Add tags to sounds, or with `remove` take them away."""
    texts = [composed(text).strip() for text in tags]
    if not all(texts):
        raise UsageError("A tag cannot be empty.")
    rows = [{"sound": sound, "tag": text, "folded": fold(text)} for sound in sounds for text in texts]
    with sql_transaction(database):
        if remove:
            database.executemany("DELETE FROM tags WHERE sound = :sound AND folded = :folded", rows)
        else:
            database.executemany("INSERT OR IGNORE INTO tags VALUES (:sound, :tag, :folded)", rows)


def remove(database: Database, sounds: Iterable[int]) -> None:
    """Delete sounds from the library."""
    with sql_transaction(database):
        database.executemany("DELETE FROM sounds WHERE id = ?", [(sound,) for sound in sounds])
