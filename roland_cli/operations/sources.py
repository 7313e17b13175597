"""What `diff`, `morph` and `restore` take: a path on the instrument, a file, `FILE:PATH`, or a sound in the library."""

import contextlib
import re
from pathlib import Path
from typing import NamedTuple

from roland_cli.errors import UsageError, some
from roland_cli.files import formats
from roland_cli.memory.image import Image, by_item, extract
from roland_cli.memory.pairing import units
from roland_cli.operations.finding import NotFoundError, bare_slots, find_nodes
from roland_cli.registry.tree import Node
from roland_cli.session import Session


class Side(NamedTuple):
    name: str
    nodes: list[Node] | None  # None for a whole file
    image: Image | None  # None for what must be read from the instrument


def _is_id(text: str) -> bool:
    return bool(re.fullmatch(r"[0-9a-fA-F]{4,64}", text)) and not _is_file(text)


def _is_file(text: str) -> bool:
    try:
        return text == "-" or Path(text).exists()
    except OSError:
        return False


def _from_library(session: Session, text: str) -> Image | None:
    """The library's sound of this name, or with this ID. None if the text is neither."""
    from roland_cli.library.database import open_library
    from roland_cli.library.export import image_by_id
    from roland_cli.library.named import id_called

    device, reporter = session.device, session.reporter
    try:
        if _is_id(text):
            return image_by_id(text, device, reporter)
        unknown_id = None
    except UsageError as error:
        unknown_id = error
    with open_library() as database:
        short = id_called(database, device, text)
    if not short and unknown_id:
        raise unknown_id
    return image_by_id(short, device, reporter) if short else None


def _looks_like_file(session: Session, text: str) -> bool:
    return Path(text).suffix.lower() in filter(None, [*formats.EXTENSIONS, session.device.backup_suffix])


def load_source(session: Session, text: str, whole: bool) -> Image:
    """A file, or a sound in the library. With `whole`, data that the map has no place for is refused."""
    options = session.options
    if not (_is_file(text) or _looks_like_file(session, text)) and (image := _from_library(session, text)):
        return image
    contents = formats.load(text, session.device)
    return contents.image(session.device, session.reporter, options.skip_damaged, options.take, whole)


def split_source(text: str) -> tuple[str, str | None]:
    """`FILE:PATH` or `FILE:NAME` as its two parts."""
    if _is_file(text):
        return text, None
    for colon in reversed([match.start() for match in re.finditer(":", text)]):
        if colon and text[colon + 1 :] and _is_file(text[:colon]):
            return text[:colon], text[colon + 1 :]
    name, _, path = text.rpartition(":")
    return (name, path) if name and re.fullmatch(r"[\w.,*?\[\]-]+", path) else (text, None)


def _whole_side(session: Session, text: str, like: Node | None) -> Side:
    """A path wins, then a file or an ID, then a slot or a stored sound's name, and last a name in the library."""
    with contextlib.suppress(UsageError):
        return Side(text, units(session.device.resolve(text)), None)
    if _is_file(text) or _looks_like_file(session, text):
        return Side(text, None, load_source(session, text, whole=False))
    if _is_id(text):
        try:
            return Side(text, None, load_source(session, text, whole=False))
        except UsageError:
            if not bare_slots(session.device, text):  # such as B100
                raise
    try:
        return Side(text, units(find_nodes(session, text, like=like)), None)
    except NotFoundError:
        if "/" in text:
            return Side(text, None, load_source(session, text, whole=False))
        if image := _from_library(session, text):
            return Side(text, None, image)
        raise


def parse_side(session: Session, text: str, like: Node | None = None) -> Side:
    """`like` is on the other side, and tells which kind a bare slot or a name means."""
    name, path = split_source(text)
    if path is None:
        return _whole_side(session, text, like)
    if not (_is_file(name) or _is_id(name) or _looks_like_file(session, name)):
        with contextlib.suppress(NotFoundError):  # a name with a colon in it
            return _whole_side(session, text, like)
    image = load_source(session, name, whole=False)
    nodes = units(find_nodes(session, path, image, like))
    if not extract(image, nodes):
        raise UsageError(f"{name} does not hold {path}. It holds {some(item.path for item in by_item(image))}.")
    return Side(text, nodes, image)


def parse_sides(session: Session, one: str, other: str) -> tuple[Side, Side]:
    def kind_of(text: str) -> Node | None:
        with contextlib.suppress(UsageError):
            return session.device.resolve(split_source(text)[1] or text)[0]
        return None

    first = parse_side(session, one, kind_of(other))
    held = first.nodes or list(by_item(first.image or {}))
    return first, parse_side(session, other, held[0] if first.nodes or len(held) == 1 else None)
