"""Edits by name, turned into edits of rows. `set` loads this only when a path or a value is no row's own."""

import contextlib
import functools
from collections.abc import Collection, Iterator

from roland_cli.errors import NotFoundError, UsageError
from roland_cli.lookup.words import Words
from roland_cli.memory.image import Image, overlay
from roland_cli.registry.names.fields import Field, View
from roland_cli.registry.names.lists import UNTOUCHED, AmbiguousName, ListKind
from roland_cli.registry.names.names_file import names_of
from roland_cli.registry.names.nodes import NamedNode
from roland_cli.registry.names.slots import can_choose, chooser_of
from roland_cli.registry.names.views import named_view_of
from roland_cli.registry.tree import Item, Node, Param
from roland_cli.reporter import Reporter
from roland_cli.session import Session


def row_of(view: View) -> Param:
    """Return a view of one row as a parameter, under the view's name and with its range."""
    row = view.field.rows[0]
    kind = view.kind
    return Param(view.block, row._replace(name=view.name, kind=row.kind if isinstance(kind, ListKind) else kind))


def view_of(node: Node) -> View | None:
    """Return what a node is, whatever the block holds: a wave, a sound, a type with names.

    None for a type's parameter.
    """
    if isinstance(node, Param):
        return named_view_of(node)
    return node.values[0] if isinstance(node, NamedNode) and not node.depends_on_type else None


def takes_as_it_is(param: Param, text: str) -> bool:
    """Return whether a value is for the row itself: it is one of the row's own, or the row has no names."""
    if text[:2] in ("+=", "-=") or named_view_of(param) is None:
        return True
    try:
        param.kind.parse(text)
    except ValueError:
        return False
    return True


def is_listed(view: View, text: str) -> bool:
    """Return whether the value is to be looked up in a list. A single row can still go up and down by steps."""
    return isinstance(view.kind, ListKind) and not (len(view.field.rows) == 1 and text[:2] in ("+=", "-="))


def _slot_numbers(session: Session, view: View, text: str) -> bytes | None:
    """Rows that choose a sound also take a slot, or a stored sound's name."""
    kind = view.kind
    selector = chooser_of(session.device, view)
    if selector is None or not isinstance(kind, ListKind):
        return None
    can_be_chosen = functools.partial(can_choose, selector)
    with contextlib.suppress(NotFoundError):
        slot, *more = Words(session, wanted=can_be_chosen, whole_sounds=True).nodes(text)
        if more or not isinstance(slot, Item) or not can_be_chosen(slot):
            raise ValueError(f"{text} is no single slot that it can choose.")
        return kind.encode(slot.shown_as or ())
    return None


def parse_listed(session: Session, view: View, text: str) -> bytes:
    """Return the bytes for a name from a view's list."""
    try:
        try:
            return view.kind.parse(text)
        except AmbiguousName:
            raise
        except ValueError:
            if text[:2] in ("+=", "-="):
                raise ValueError("+= and -= need numbers, and this is a name.") from None
            if ":" in text or (value := _slot_numbers(session, view, text)) is None:
                raise
            return value
    except ValueError as error:
        raise UsageError(f"{view.path}: {error}") from None


def listed_rows(session: Session, views: list[View], text: str) -> Iterator[tuple[list[Param], bytes, list[View]]]:
    """Yield, for each row that a name sets, that row in every block, its bytes, and the views that it is a part of."""
    by_field: dict[Field, list[View]] = {}
    for view in views:
        by_field.setdefault(view.field, []).append(view)
    for field, alike in by_field.items():
        for row, piece in field.split(parse_listed(session, alike[0], text)):
            yield [Param(view.block, row) for view in alike], piece, alike


def type_is_given(node: NamedNode, given: Collection[str]) -> bool:
    """Return whether the path of the effect's type is among these."""
    effect = node.values[0].field.effect
    if not effect or not effect.has_types:
        return True
    return bool(effect.type_rows) and all(Param(node.block.type_block, row).path in given for row in effect.type_rows)


def active_row(node: NamedNode, image: Image, is_plain: bool, reporter: Reporter) -> Param | None:
    """Return the row that a type's parameter is in an image.

    A glob passes over another type, but cannot guess one.
    """
    if view := node.value_in(image):
        return row_of(view)
    if not is_plain:
        if node.lacks_type(image):
            raise node.refusal(image)
        return None
    view = node.value_for(image)
    assert view.field.type
    reporter.note(f"Assuming that the type is {view.field.type.name} for {view.path}, since the type was not read.")
    return row_of(view)


def values_around(view: View, current: Image, image: Image) -> tuple[bytes | None, bytes]:
    """Return a view's value before and after the edits. A row that is not known makes no difference to the name."""
    before = current.get(view.block, b"")
    after = overlay(before, image[view.block])
    new = b"".join(after[row.offset : row.end].ljust(row.kind.size, UNTOUCHED) for row in view.field.rows)
    return view.field.read(before), new


def _neighbours(view: View) -> Iterator[View]:
    """Yield the named values of a view's block that have some of their rows in common with it, but not all."""
    own_rows = {row.offset for row in view.field.rows}
    for field in names_of(view.block).choices:
        shared = own_rows.intersection(row.offset for row in field.rows)
        if 0 < len(shared) < len(field.rows):
            yield View(view.block, field)


def _note_on(other: View, edited: View, current: Image, image: Image) -> str:
    """Return what a neighbour is after the edit, or nothing if that is of no interest."""
    kind = other.kind
    if not isinstance(kind, ListKind):
        return ""
    old, new = values_around(other, current, image)
    is_unknown = old is None or UNTOUCHED in kind.essence(new)
    is_second = other.field.rows[-1].offset > edited.field.rows[-1].offset
    if is_unknown or (old == new and not is_second):
        return ""
    return f"{other.path} is {'still' if old == new else 'now'} {kind.quoted(new)}."


def note_neighbours(views: list[View], current: Image, image: Image, reporter: Reporter) -> None:
    """Warn of named values that an edit changes besides its own.

    The two waves of a stereo pair share a group, so setting one is no whole change of sound.
    """
    edited = {view.path for view in views}
    notes = []
    for view in views:
        for other in _neighbours(view):
            if other.path not in edited and (note := _note_on(other, view, current, image)):
                notes.append(note)
    for note in notes[:3]:
        reporter.note(note)
