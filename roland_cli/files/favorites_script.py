"""The script that mends a USB backup's favourites on the instrument, since the file's own must not be changed.

It lies beside the file, and follows the sounds through every write to it, an undo too. Its second line tells which
version of the file it is for, so that it is never taken to belong to a newer backup under the same name.
"""

import contextlib
import hashlib
from pathlib import Path

from roland_cli.disk.storage import keep_beside, read_file, write_file
from roland_cli.disk.text import decode_text, one_line
from roland_cli.errors import FileError
from roland_cli.files.formats.edit_script import parse_script_lines
from roland_cli.files.formats.rds import UsbBackup
from roland_cli.memory.image import name_of
from roland_cli.registry.names.lists import ListKind
from roland_cli.registry.names.nodes import NamedNode
from roland_cli.registry.names.resolving import resolve_named
from roland_cli.registry.tree import Item
from roland_cli.registry.usb_backup_layout import Favorite

FORMAT = 1


def kind_of_favorite(favorite: Favorite) -> ListKind | None:
    """Return the list that names a favourite's choices, or None if the map has none."""
    slots = [slot for bank in favorite.banks for slot in bank[:1]]
    node = resolve_named(slots[0].root, favorite.path)[0] if favorite.path and slots else None
    kind = node.values[0].kind if isinstance(node, NamedNode) and node.is_value else None
    return kind if isinstance(kind, ListKind) else None


def _heading(backup: UsbBackup) -> list[str]:
    return [f"# roland-cli favorites, format {FORMAT}", f"# for SHA-256 {hashlib.sha256(backup.data).hexdigest()}"]


def _place_of_sound(slot: Item, own: Item, old: UsbBackup, new: UsbBackup) -> Item:
    """Return the slot that has the sound which `slot` had. `own` is where the file's favourite points.

    A sound that is edited or replaced has not moved, although another slot may have a copy of it.
    """
    record = old.record(slot)
    if new.record(slot) == record:
        return slot
    holding = [each for each in new.layout.slots if new.record(each) == record]
    arrived = [each for each in holding if old.record(each) != record]
    was_pushed_out = any(old.record(each) == new.record(slot) for each in old.layout.slots)
    places = arrived or (holding if was_pushed_out else [])
    return own if places and own in holding else next(iter(places), slot)


def original_of(backup_name: str) -> Path:
    """Return where a backup file is kept as the instrument saved it."""
    return Path(f"{backup_name}.orig")


class FavoritesScript:
    """The script beside one backup file."""

    def __init__(self, backup_name: str) -> None:
        self.path = Path(f"{backup_name}.favorites.txt")
        self._original = original_of(backup_name)

    def _is_as_saved(self, backup: UsbBackup) -> bool:
        """Return whether the file is as the instrument saved it. Then all is right, whatever was replaced between."""
        return self._original.is_file() and read_file(self._original) == backup.data

    def _text_for(self, backup: UsbBackup) -> str:
        """Return the script's text; nothing if it cannot be read, or is for another file."""
        try:
            text = decode_text(read_file(self.path), str(self.path))
        except FileError:
            return ""
        return text if text.splitlines()[:2] == _heading(backup) else ""

    def mends(self, backup: UsbBackup) -> dict[str, Item]:
        """Return the slot that the script gives each favourite that it names; nothing if it is for another file."""
        text = self._text_for(backup)
        if not text:
            return {}
        values = {line.path: line.value for line in parse_script_lines(text, str(self.path))[0]}
        found = {}
        for favorite in backup.layout.favorites:
            kind = kind_of_favorite(favorite) if favorite.path in values else None
            with contextlib.suppress(ValueError):
                entry = kind.entry(kind.parse(values[favorite.path])) if kind else None
                bank, number = entry.numbers if entry else (None, None)
                if bank is not None and number is not None and (slot := favorite.slot((bank, number))):
                    found[favorite.name] = slot
        return found

    def _lines(self, backup: UsbBackup, mends: dict[str, Item]) -> list[str]:
        lines = []
        for favorite in backup.layout.favorites:
            slot = mends.get(favorite.name)
            if slot and (kind := kind_of_favorite(favorite)):
                value = kind.quoted(kind.encode(favorite.numbers(slot)))
                lines.append(one_line(f"{favorite.path} = {value}    # {name_of(backup.values(slot), slot)}"))
        return lines

    def follow(self, old: UsbBackup, new: UsbBackup) -> dict[str, Item]:
        """Bring the script up to date with a write, and return the new slot of each favourite whose sound has moved."""
        before = self.mends(old)
        own = new.favorites()
        if before and self._is_as_saved(new):
            places = own
        else:
            places = {name: _place_of_sound(before.get(name, slot), slot, old, new) for name, slot in own.items()}
        mends = {name: slot for name, slot in places.items() if slot is not own[name]}
        lines = self._lines(new, mends)
        is_ours = bool(self._text_for(old))
        if lines and self.path.exists() and not is_ours:
            keep_beside(self.path, "old", read_file(self.path))
        if lines:
            advice = "# First load the file on the instrument. Then send this with `roland apply`."
            write_file(self.path, "".join(f"{line}\n" for line in [*_heading(new), advice, *lines]).encode())
        elif is_ours:
            self.path.unlink()
        return {name: slot for name, slot in places.items() if slot is not before.get(name, own[name])}
