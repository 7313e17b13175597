"""The library's file: its schema, and the changes that need no map."""

import contextlib
import sqlite3
from collections.abc import Iterable, Iterator
from pathlib import Path

from roland_cli.disk.storage import data_folder, make_folder
from roland_cli.errors import FileError, UsageError, some

SCHEMA_VERSION = 1
_SCHEMA = (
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
    f"PRAGMA user_version = {SCHEMA_VERSION}",
)
Database = sqlite3.Connection


def library_path() -> Path:
    return data_folder() / "library.sqlite"


def storable(text: str) -> str:
    """File names and arguments may hold bytes that are no UTF-8."""
    return text.encode(errors="backslashreplace").decode()


@contextlib.contextmanager
def transaction(database: Database) -> Iterator[None]:
    database.execute("BEGIN IMMEDIATE")
    with database:
        yield


def _version(database: Database) -> int:
    return int(database.execute("PRAGMA user_version").fetchone()[0])


@contextlib.contextmanager
def open_library(create: bool = False) -> Iterator[Database]:
    """Without `create`, a library that does not exist is an empty one."""
    path = library_path()
    if create:
        make_folder(path.parent)
    try:
        place = path if create or path.exists() else ":memory:"
        with contextlib.closing(sqlite3.connect(place, timeout=60, isolation_level=None)) as database:
            database.execute("PRAGMA foreign_keys = ON")
            if not _version(database):
                with transaction(database):
                    for statement in () if _version(database) else _SCHEMA:
                        database.execute(statement)
            if _version(database) > SCHEMA_VERSION:
                raise FileError(f"{path} was written by a newer roland. Please upgrade.")
            yield database
    except sqlite3.Error as error:
        raise FileError(f"Cannot use the library {path}: {error}.") from None


def find_sound(database: Database, text: str) -> int:
    """A sound by its ID, the start of its ID, or a name that only it has."""
    text = storable(text)
    short, select = text.lower(), "SELECT id, short FROM sounds WHERE"
    rows = database.execute(f"{select} short = ?", [short]).fetchall()
    if not rows and len(short) >= 4:
        rows = database.execute(f"{select} short > ? AND short < ? LIMIT 9", [short, short + "g"]).fetchall()
    if not rows:
        named = f"{select} id IN (SELECT sound FROM names WHERE folded = ?) LIMIT 9"
        rows = database.execute(named, [text.casefold()]).fetchall()
    if len(rows) != 1:
        fits = f"fits {some(short for _, short in rows)}. Give one ID" if rows else "is no sound in the library"
        raise UsageError(f"'{text}' {fits}. `roland library find` lists them.")
    return int(rows[0][0])


def add_name(database: Database, sound: int, name: str) -> None:
    database.execute("INSERT OR IGNORE INTO names VALUES (?, ?, ?)", [sound, name, name.casefold()])


def rename(database: Database, sound: int, name: str) -> None:
    if not (name := storable(name).strip()):
        raise UsageError("A name cannot be empty.")
    with transaction(database):
        database.execute("UPDATE sounds SET name = ?, renamed = 1 WHERE id = ?", [name, sound])
        add_name(database, sound, name)


def tag(database: Database, sound: int, tags: Iterable[str], remove: bool = False) -> None:
    rows = [(sound, storable(text).strip()) for text in tags]
    if not all(text for _, text in rows):
        raise UsageError("A tag cannot be empty.")
    statement = "DELETE FROM tags WHERE sound = ? AND tag = ?" if remove else "INSERT OR IGNORE INTO tags VALUES (?, ?)"
    with transaction(database):
        database.executemany(statement, rows)


def remove(database: Database, sounds: Iterable[int]) -> None:
    with transaction(database):
        database.executemany("DELETE FROM sounds WHERE id = ?", [(sound,) for sound in sounds])
