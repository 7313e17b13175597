"""What `diff`, `morph` and `restore` take: a path on the instrument, a file, `FILE:PATH`, or a sound in the library."""

import re
from pathlib import Path
from typing import NamedTuple

from roland_cli.errors import UsageError, some
from roland_cli.files import formats
from roland_cli.memory.image import Image, by_item, extract
from roland_cli.memory.pairing import units
from roland_cli.registry.tree import Node
from roland_cli.session import Session


class Side(NamedTuple):
    name: str
    nodes: list[Node] | None  # None for a whole file
    image: Image | None  # None for what must be read from the instrument


def _is_id(text: str) -> bool:
    return bool(re.fullmatch(r"[0-9a-fA-F]{4,64}", text)) and not _is_file(text)


def load_source(session: Session, text: str, whole: bool) -> Image:
    """A file, or a sound in the library. With `whole`, data that the map has no place for is refused."""
    options = session.options
    if _is_id(text):
        from roland_cli.library.export import image_by_id

        return image_by_id(text, session.device, session.reporter)
    contents = formats.load(text, session.device)
    return contents.image(session.device, session.reporter, options.skip_damaged, options.take, whole)


def _is_file(text: str) -> bool:
    try:
        return text == "-" or Path(text).exists()
    except OSError:
        return False


def split_source(text: str) -> tuple[str, str | None]:
    """`FILE:PATH` as its two parts."""
    name, _, path = text.rpartition(":")
    return (name, path) if name and not _is_file(text) and re.fullmatch(r"[\w.,*?\[\]-]+", path) else (text, None)


def parse_side(session: Session, text: str) -> Side:
    name, path = split_source(text)
    if path is None:
        try:
            return Side(text, units(session.device.resolve(text)), None)
        except UsageError:
            suffixes = filter(None, [*formats.EXTENSIONS, session.device.backup_suffix])
            like_file = Path(text).suffix.lower() in suffixes or "/" in text
            if not (_is_file(text) or like_file or _is_id(text)):
                raise
        return Side(text, None, load_source(session, text, whole=False))
    nodes, image = units(session.device.resolve(path)), load_source(session, name, whole=False)
    if not extract(image, nodes):
        raise UsageError(f"{name} does not hold {path}. It holds {some(item.path for item in by_item(image))}.")
    return Side(text, nodes, image)
