"""Limiting edits to the slots where conditions hold."""

import functools
from collections.abc import Sequence
from typing import TYPE_CHECKING

from roland_cli.errors import UsageError
from roland_cli.memory.image import Image, value_of
from roland_cli.registry.tree import Node, Param

if TYPE_CHECKING:
    from roland_cli.registry.conditions import Condition


class Where:
    """Conditions, each looked up in the item of the parameter that it guards, or else in its block.

    A path that starts with a dot is looked up in the block alone.
    """

    def __init__(self, conditions: Sequence["Condition"]) -> None:
        self._conditions = conditions
        self.doubts: set[str] = set()  # names that the item and the block both have
        self.subjects = functools.cache(self._subjects)

    def _subjects(self, node: Node) -> list[list[Param]]:
        block, found = node.blocks[0], []
        for condition in self._conditions:
            if block.name and block.child(condition.path) and block.item.child(condition.path):
                self.doubts.add(condition.path)
            starts = [block] if condition.path.startswith(".") else [block.item, block, block.item.root]
            try:
                found.append(condition.subjects(starts, condition.path.removeprefix(".")))
            except UsageError as error:
                raise UsageError(f"--where {condition}: {str(error).removeprefix(f'{condition}: ')}") from None
        return found

    def passes(self, param: Param, image: Image) -> bool:
        return all(
            any(
                (value := value_of(image, subject)) is not None and condition.test(subject.kind)(value)
                for subject in subjects
            )
            for condition, subjects in zip(self._conditions, self.subjects(param.block), strict=True)
        )
