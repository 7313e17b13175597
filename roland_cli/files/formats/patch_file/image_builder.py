"""Filling an image from the keys and values of a patch file."""

import functools
import json
from collections.abc import Callable

from roland_cli.disk.yamltree import NOTHING, Tree
from roland_cli.errors import FileError, UsageError, join_truncated
from roland_cli.files.formats.edit_script import cut_name_warning
from roland_cli.files.formats.glob_budget import OVERLAP, Budget, OutOfStepsError
from roland_cli.memory.image import Image, put, set_value, value_of, without_commands
from roland_cli.memory.packets import room
from roland_cli.registry.device import Device
from roland_cli.registry.names.fields import AnyKind, View
from roland_cli.registry.names.gathered import followers_of
from roland_cli.registry.names.nodes import NamedNode
from roland_cli.registry.names.resolving import resolve_named
from roland_cli.registry.names.views import named_view_of
from roland_cli.registry.specs import Row
from roland_cli.registry.tree import Block, Folder, Node, Param
from roland_cli.registry.values.kinds import Text
from roland_cli.sysex.numbers import parse_address, parse_hex

MAX_VALUES = 5_000_000  # a glob lets one line stand for many
_FAULTS_SHOWN = 20
_FAULTS_SOUGHT = 100


@functools.lru_cache(maxsize=1 << 16)
def _value(kind: AnyKind, text: str) -> bytes:
    return kind.parse(json.dumps(text) if isinstance(kind, Text) else text)


class ImageBuilder:
    """Turns a patch file's entries into bytes, and collects their faults so that all are told at once."""

    def __init__(self, device: Device, uncut: Callable[[Tree], str]) -> None:
        """`uncut` gives a value together with the comment after it, if it has one and no quotes."""
        self.device = device
        self._uncut = uncut
        self._warnings: dict[str, None] = {}
        self._budget = Budget()
        self._awaited: set[str] = set()
        self._faults: list[tuple[str, Exception]] = []  # an error works out its advice only when it is shown
        self.count = 0
        self._waiting: list[tuple[NamedNode, Tree]] = []  # values whose place depends on a type, which may come later

    def read(self, entries: dict[str, Tree]) -> Image:
        """Return the image that a patch file's entries describe. Faults are collected for `finish`."""
        image = self.fill({}, self.device.root, entries)
        for node, tree in self._waiting:
            try:
                self._put_view(image, node.value_for(image), tree.text())
            except (ValueError, UsageError) as error:
                self._faults.append((f"{tree.place}: {node.name}", error))
            except OutOfStepsError:
                raise tree.error(OVERLAP) from None
        self._waiting.clear()
        self._awaited.clear()
        return {block: without_commands(block, data) for block, data in image.items()}

    def finish(self) -> list[str]:
        """Return the warnings, or raise an error with all the faults."""
        first: dict[str, Exception] = {}
        for place, error in self._faults:
            first.setdefault(place, error)
        if first:
            lines = [f"{place}: {first[place]}" for place in list(first)[:_FAULTS_SHOWN]]
            raise FileError(join_truncated([*lines, *list(first)[_FAULTS_SHOWN:]], _FAULTS_SHOWN, "\n"))
        return list(self._warnings)

    def _warn_of_cut_name(self, kind: Text, tree: Tree) -> None:
        uncut = self._uncut(tree)
        if uncut and (warning := cut_name_warning(tree.place, tree.text(), uncut, kind.length)):
            self._warnings[warning] = None

    def _put_entry(self, image: Image, node: Node, own: Block | None, key: str, tree: Tree) -> None:
        """Put an entry that is more than a row with its value. `own` is the block whose rows are below the node."""
        if key == "<<":
            raise ValueError("YAML's merge keys are not read. A list does the same: osc1,osc2: ...")
        if own and tree.value is NOTHING and key.lower() in own.spec.by_name:
            raise ValueError("the value is missing.")
        if own and key.startswith("@"):
            self._put(image, own, parse_address(key[1:]), parse_hex(tree.text()))
        elif found := key and node.find(key):
            self._below(image, [found], tree)
        else:
            self._below(image, resolve_named(node, key, self._budget.spend), tree)

    def fill(self, image: Image, node: Node, entries: dict[str, Tree]) -> Image:
        """Put the entries below a node into an image, and return that."""
        blocks = [] if isinstance(node, Folder) else node.blocks
        own = next((block for block in blocks if block.path == node.path), None)
        rows = own.spec.by_name if own else {}
        for key, tree in entries.items():
            self.count += 1
            try:
                if own and key in rows and isinstance(tree.value, str) and tree.value is not NOTHING:
                    self._put_row(image, own, rows[key], tree)
                else:
                    self._put_entry(image, node, own, key, tree)
            except (ValueError, UsageError) as error:
                self._faults.append((f"{tree.place}: {key}", error))
            except OutOfStepsError:
                self.finish()
                raise tree.error(OVERLAP) from None
            if self.count > MAX_VALUES:
                raise tree.error(f"the file stands for more than the limit of {MAX_VALUES:,} values.")
            if len(self._faults) > _FAULTS_SOUGHT:
                break
        return image

    def _below(self, image: Image, nodes: list[Node], tree: Tree) -> None:
        for node in nodes:
            self.count += 1
            if not isinstance(node, Folder) and any(block.item.area.write_only for block in node.blocks[:1]):
                raise ValueError("it can only be set, and has no place in a file.")
            if isinstance(node, Param):
                self._put_row(image, node.block, node.row, tree)
                for param, value in followers_of(node, value_of(image, node) or b""):
                    set_value(image, param, value)
            elif isinstance(node, NamedNode) and node.is_value and isinstance(tree.value, str):
                if node.depends_on_type:
                    self._wait(node, tree)
                else:
                    self._put_view(image, node.values[0], tree.value)
            else:
                self._budget.spend(1)
                self.fill(image, node, tree.mapping())

    def _wait(self, node: NamedNode, tree: Tree) -> None:
        if node.path in self._awaited:
            self._budget.spend(1)
        else:
            self._awaited.add(node.path)
            self._budget.new_values += 1
        self._waiting.append((node, tree))

    def _put_row(self, image: Image, block: Block, row: Row, tree: Tree) -> None:
        text = tree.text()
        if isinstance(row.kind, Text):
            self._warn_of_cut_name(row.kind, tree)
        try:
            value = _value(row.kind, text)
        except ValueError:
            if not (twin := named_view_of(Param(block, row))):
                raise
            self._put_view(image, twin, text)
        else:
            self._put(image, block, row.offset, value)

    def _put_view(self, image: Image, view: View, text: str) -> None:
        for row, piece in view.field.split(_value(view.kind, text)):
            self._put(image, view.block, row.offset, piece)

    def _put(self, image: Image, block: Block, offset: int, value: bytes) -> None:
        data = image.get(block, b"")
        if offset == len(data) <= block.spec.size - len(value):
            image[block] = data + value
            self._budget.new_values += 1
            return
        if offset + len(value) > block.spec.size and offset + len(value) > room(self.device, block):
            raise ValueError(f"these bytes run past the end of {block.path}, which has {block.spec.size}.")
        if data.startswith(value, offset):
            self._budget.spend(1)
            return
        if offset < len(data) and any(old not in (0xFF, new) for old, new in zip(data[offset:], value, strict=False)):
            raise ValueError("an earlier line gives it another value.")
        image[block] = put(data, offset, value)
        self._budget.new_values += 1
