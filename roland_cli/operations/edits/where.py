"""Limiting edits to the slots where conditions hold."""

import functools
from collections.abc import Sequence
from typing import TYPE_CHECKING

from roland_cli.errors import UsageError
from roland_cli.memory.image import Image
from roland_cli.registry.tree import Block, Node

if TYPE_CHECKING:
    from roland_cli.registry.conditions import Condition, Subject


def _own_places(block: Block) -> list[Node]:
    """Return a block, and after it the group that it is a part of, such as a drum pad."""
    return [block, block.parent] if block.parent and block.parent is not block.item else [block]


class Where:
    """Conditions, each looked up in the item of the parameter that it guards, or else in its block.

    A path that starts with a dot is looked up in the block alone.
    """

    def __init__(self, conditions: Sequence["Condition"]) -> None:
        self._conditions = conditions
        self.doubts: set[str] = set()  # names that the item and the block both have
        self._subjects = functools.cache(self._find)

    def _find(self, block: Block) -> "list[list[Subject]]":
        found = []
        for condition in self._conditions:
            if block.name and block.child(condition.path) and block.item.child(condition.path):
                self.doubts.add(condition.path)
            own = _own_places(block)
            starts = own if condition.path.startswith(".") else [block.item, *own, block.item.root]
            try:
                found.append(condition.subjects(starts, condition.path.removeprefix(".")))
            except UsageError as error:
                raise UsageError(f"--where {condition}: {str(error).removeprefix(f'{condition}: ')}") from None
        return found

    def subjects(self, block: Block) -> list[list[Block]]:
        """Return, for each condition, the blocks that must be read to judge an edit in this one."""
        return [[each for subject in subjects for each in subject.blocks] for subjects in self._subjects(block)]

    def passes(self, node: Node, image: Image) -> bool:
        """Return whether every condition holds for the place of this node."""
        return all(any(subject.holds_in(image) for subject in subjects) for subjects in self._subjects(node.blocks[0]))
