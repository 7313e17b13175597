"""Listing the favourites of a USB backup."""

from typing import NamedTuple

from roland_cli.errors import UsageError
from roland_cli.files.favorites_script import FavoritesScript, kind_of_favorite
from roland_cli.lookup.sources import usb_backup_in
from roland_cli.memory.image import name_of
from roland_cli.registry.tree import Item
from roland_cli.session import Session


class ListedFavorite(NamedTuple):
    """A favourite, with the sound that it points at. A preset has no slot in the file, and so no name."""

    favorite: str
    choice: str  # as `set` takes it
    slot: str | None
    name: str | None
    mended_slot: str | None  # where it points once the file's script has been applied
    mended_name: str | None


def list_favorites(session: Session) -> list[ListedFavorite]:
    """Return the favourites of the session's file, in the panel's order. Raises UsageError if it has none."""
    if not session.is_instrument:
        _ = session.memory  # a file that cannot be read says so first
    backup = usb_backup_in(session)
    if not backup or not backup.layout.favorites:
        raise UsageError(
            "--favorites lists those of an instrument's own backup file, such as an .RDS. "
            "On an instrument, `roland get` shows them among the settings."
        )
    mends = FavoritesScript(session.memory.name).mends(backup)

    def path_and_name(slot: Item | None) -> tuple[str | None, str | None]:
        return (slot.path, name_of(backup.values(slot), slot)) if slot else (None, None)

    listed = []
    for favorite in backup.layout.favorites:
        numbers = backup.numbers_of(favorite)
        kind = kind_of_favorite(favorite)
        choice = kind.show(kind.encode(numbers)) if kind else ":".join(map(str, numbers))
        own = path_and_name(favorite.slot(numbers))
        listed.append(ListedFavorite(favorite.name, choice, *own, *path_and_name(mends.get(favorite.name))))
    return listed
