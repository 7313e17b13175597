"""Sounds with all that a person needs beside their bytes: their own names, and those of the sounds that they choose."""

from collections.abc import Sequence
from pathlib import Path

from rich.segment import Segment

from roland_cli.disk.storage import write_file
from roland_cli.errors import UsageError
from roland_cli.lookup.chosen_sounds import ChosenSounds
from roland_cli.lookup.slot_names import given_names
from roland_cli.memory.image import Image, by_item, name_of
from roland_cli.operations.get import read_words
from roland_cli.registry.device import Device
from roland_cli.registry.names.fields import View
from roland_cli.registry.names.names_file import names_of
from roland_cli.registry.tree import Item
from roland_cli.render import sheet_file
from roland_cli.render.printed import Extent, printed_items
from roland_cli.render.styles import STRONG, Row
from roland_cli.session import Session

_PICTURE_WIDTH = 160  # characters
_COLUMN_WIDTH = 80  # on a page, which puts such columns side by side


def check_sheet_name(name: str) -> None:
    """Raise UsageError unless a file's name ends as that of a sheet does."""
    if Path(name).suffix.lower() not in (".html", ".htm", ".svg"):
        raise UsageError(f"A sheet's name ends in .html or .svg, and {name} does not. `roland dump` saves the sound.")


class SoundView:
    """Some blocks, ready to be shown. Only `read_names` needs the port."""

    def __init__(self, device: Device, image: Image) -> None:
        self._model = device.name
        self._image = image
        self._names: dict[Item, str] = {}
        self._chosen = ChosenSounds(device)

    def read_names(self, session: Session) -> None:
        """Find out what the sounds are called, and those that their parts have chosen."""
        image = self._image
        self._names = given_names(session, image)
        views = (View(block, field) for block in image for field in names_of(block).choices)
        self._chosen.read(session, ((view, value) for view in views if (value := view.field.read(image[view.block]))))

    def rows(self, width: int, extent: Extent) -> list[Row]:
        """Draw each item as its pages lay it out."""
        return printed_items(self._image, width, extent, self._chosen.text, self._names)

    def sheet(self, name: str, *, everything: bool) -> bytes:
        """Return a page to print or share, in the format that a file's name asks for."""
        is_picture = Path(name).suffix.lower() == ".svg"
        width = _PICTURE_WIDTH if is_picture else _COLUMN_WIDTH
        rows = [[Segment(self._model, STRONG)], *self.rows(width, "everything" if everything else "sheet")]
        if is_picture:
            return sheet_file.svg(rows, width).encode()
        item, *others = by_item(self._image)
        title = name_of(self._image, item) or self._names.get(item) or item.path
        title += f" and {len(others)} more" if others else ""
        return sheet_file.page(rows, width, f"{title} ({self._model})").encode()


def write_sheet(session: Session, words: Sequence[str], name: str, *, everything: bool = False) -> list[Item]:
    """Read what these words mean, or else the sound that is playing, and write it as a sheet. Returns its items."""
    image = read_words(session, words).image
    if not any(block.spec.rows for block in image):
        raise UsageError("The map names no parameters there, so the sheet would be empty.")
    view = SoundView(session.device, image)
    view.read_names(session)
    write_file(name, view.sheet(name, everything=everything))
    return list(by_item(image))
