"""What a binding turns: its parameters, and the value that each has at a controller's position."""

import functools
from collections.abc import Iterable
from typing import NamedTuple

from roland_cli.errors import UsageError, join_truncated
from roland_cli.files.formats.bindings import Binding
from roland_cli.lookup.words import Words
from roland_cli.memory.image import Image
from roland_cli.operations.edits.requests import settable_values
from roland_cli.registry.device import Device
from roland_cli.registry.names.fields import AnyKind, View, plain_view
from roland_cli.registry.names.lists import ListKind
from roland_cli.registry.names.nodes import NamedNode
from roland_cli.registry.names.stepping import at_share
from roland_cli.registry.names.views import named_view_of
from roland_cli.registry.tree import Block, Node, Param
from roland_cli.registry.values.kinds import Choice, Text
from roland_cli.session import Session

Ends = tuple[str, str] | None


@functools.cache
def _stretch_of_list(kind: ListKind, ends: Ends) -> list[bytes]:
    values = list(kind.choices.values())
    if not values:
        raise ValueError("it has no list of values for a knob to go through.")
    if not ends:
        return values
    wanted = [kind.essence(kind.parse(end)) for end in ends]
    if not set(wanted) <= set(values):
        raise ValueError("both ends must be in its list.")
    first, last = map(values.index, wanted)
    return values[first : last + 1] if first <= last else values[last : first + 1][::-1]


@functools.cache
def _raw_ends(kind: Choice, ends: Ends) -> tuple[int, int] | None:
    if not ends:
        return None
    first, last = (kind.decode(kind.parse(end)) for end in ends)
    if not (kind.low <= first <= kind.high and kind.low <= last <= kind.high):
        raise ValueError(f"both ends must be among {kind.describe()}.")
    return first, last


def value_at(kind: AnyKind, share: float, ends: Ends) -> bytes:
    """Return the value for a controller's position. Raises ValueError if the kind or the ends do not allow one."""
    if isinstance(kind, Text):
        raise ValueError("it is text, which no knob can turn.")
    if isinstance(kind, Choice):
        return at_share(kind, share, _raw_ends(kind, ends))
    values = _stretch_of_list(kind, ends)
    return values[round(share * (len(values) - 1))]


class Turnable(NamedTuple):
    """One value that a binding turns."""

    node: Node
    views: list[View]  # an effect's named parameter has one for each type that has it

    @property
    def block(self) -> Block:
        return self.views[0].block

    def view_in(self, block: Block, image: Image) -> View | None:
        """Return the value that is meant in a block that is like its own; None while its effect has another type."""
        return next((view for view in self.views if View(block, view.field).applies(image)), None)


class Bound(NamedTuple):
    """A binding, with its whole path and the values that it turns."""

    binding: Binding
    path: str
    targets: list[Turnable]

    def __str__(self) -> str:
        return str(self.binding._replace(path=self.path))


def _views_of(node: Node) -> list[View]:
    """A row that has names, such as an effect's type, goes only through the values that have one."""
    if isinstance(node, NamedNode):
        return node.values
    assert isinstance(node, Param)
    named = named_view_of(node)
    has_list = named and isinstance(named.kind, ListKind) and len(named.params) == 1 and len(named.kind.choices) > 1
    return [named if named and has_list else plain_view(node)]


def _turnable(node: Node, ends: Ends) -> Turnable:
    """Raises ValueError. The ends need only suit some of the types that have an effect's parameter."""
    item = node.blocks[0].item
    if item.area.write_only or any(param.row.command for param in node.params()):
        raise ValueError("it cannot be read back, so it cannot be verified or undone.")
    if any(param.row.readonly for param in node.params()):
        raise ValueError("the instrument ignores writes to it.")
    views = []
    errors = []
    for view in _views_of(node):
        try:
            value_at(view.kind, 0, ends)
            views.append(view)
        except ValueError as error:
            errors.append(error)
    if not views:
        raise errors[0]
    return Turnable(node, views)


def _refuse_slots(device: Device, nodes: list[Node]) -> None:
    """The rule against stored slots: a knob would write them hundreds of times, without a question."""
    if slot := next((block.item for node in nodes for block in node.blocks[:1] if block.item.area.is_bank), None):
        advice = "Bind the sound that is playing."
        if device.in_place:
            advice = f"The {device.name} has no edit buffer, so only its settings can."
        raise UsageError(f"{slot.path} is a stored slot, which cannot be bound. {advice}")


def _bound(session: Session, words: Words, binding: Binding) -> Bound:
    meaning = words.find(binding.path)
    _refuse_slots(session.device, meaning.nodes)
    targets = []
    faults = []
    for node in settable_values(session, meaning.path, meaning.nodes):
        try:
            targets.append(_turnable(node, binding.ends))
        except ValueError as error:
            is_text = isinstance(node, Param) and isinstance(node.kind, Text)
            faults.append((is_text, f"{node.path}: {error}"))
    for is_text, fault in faults:
        if not (is_text and targets):  # a glob passes over a name
            raise UsageError(fault)
    return Bound(binding, meaning.path, targets)


def look_up(session: Session, bindings: Iterable[Binding]) -> list[Bound]:
    """Find what each binding turns. Raises one UsageError with all the faults. A short path may read the unit."""
    words = Words(session, writable=True, names=False)
    found = []
    faults = []
    for binding in bindings:
        try:
            found.append(_bound(session, words, binding))
        except UsageError as error:
            faults.append(f"{binding.place}: {error}")
    if faults:
        raise UsageError(join_truncated(faults, 20, "\n"))
    return found
