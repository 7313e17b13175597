"""Limiting edits to the slots where conditions hold."""

import functools
from collections.abc import Sequence
from typing import TYPE_CHECKING

from roland_cli.errors import UsageError
from roland_cli.memory.image import Image, value_of
from roland_cli.registry.paths import resolve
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
            errors = []
            in_block = condition.path.startswith(".")
            if block.name and block.child(condition.path) and block.item.child(condition.path):
                self.doubts.add(condition.path)
            for start in [block] if in_block else [block.item, block, block.item.root]:
                try:
                    params = [node for node in resolve(start, condition.path[in_block:]) if isinstance(node, Param)]
                    break
                except UsageError as error:
                    errors.append(error)
            else:
                raise UsageError(f"--where {condition}: {errors[0]}")
            if not params:
                raise UsageError(f"--where {condition}: {condition.path} is no single parameter.")
            for param in params:
                condition.test(param.kind)
            found.append(params)
        return found

    def passes(self, param: Param, image: Image) -> bool:
        return all(
            any(
                (value := value_of(image, subject)) is not None and condition.test(subject.kind)(value)
                for subject in subjects
            )
            for condition, subjects in zip(self._conditions, self.subjects(param.block), strict=True)
        )
