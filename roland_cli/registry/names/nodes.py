"""Paths that end in a name: `mfx.rotary.speed`, `mfx.speed`, `tone1.wave`."""

import functools
from collections.abc import Iterator

from roland_cli.errors import UsageError, join_truncated
from roland_cli.registry.names.effects import Effect, snake_case
from roland_cli.registry.names.fields import Bytes, Field, View, type_data
from roland_cli.registry.names.names_file import BlockNames, names_of
from roland_cli.registry.names.outline import own_block
from roland_cli.registry.names.tables import fold_name
from roland_cli.registry.tree import Block, Node, Param


class _Branch:
    """A segment of a path, in a kind of block. It can be both a value and a group: `delay` is a type and a time."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.values: list[Field] = []  # at most one for each type of an effect
        self.members: list[Field] = []
        self.below: dict[str, _Branch] = {}

    def add(self, path: str, field: Field, member: bool = True) -> None:
        branch = self
        for name in path.split("."):
            if member:
                branch.members.append(field)
            if name.lower() not in branch.below:
                branch.below[name.lower()] = _Branch(name)
            branch = branch.below[name.lower()]
        branch.values.append(field)


def _add_effect(root: _Branch, names: BlockNames, effect: Effect) -> None:
    prefix = f"{effect.name}." if effect.name else ""
    if prefix and effect in names.types:
        root.add(f"{prefix}type", names.types[effect])
    if prefix:
        for row in effect.rows:
            root.add(prefix + row.name.removeprefix(f"{effect.name}_"), Field(row.name, [row]), member=False)
    for number, effect_type in effect.types.items():
        type_name = snake_case(effect_type.name)
        for field in names.parameters(effect, number):
            root.add(f"{prefix}{type_name}.{field.parameter.name}", field)
            if not (prefix and field.parameter.name == "type"):
                root.add(prefix + field.parameter.name, field, member=False)


@functools.cache
def _tree(names: BlockNames) -> _Branch:
    root = _Branch("")
    for field in names.choices:
        root.add(field.name, field)
    for effect in names.effects:
        _add_effect(root, names, effect)
    return root


class NamedNode(Node):
    """What a path names beyond the map's rows. Which rows it stands for may depend on an effect's type."""

    def __init__(self, parent: Node, block: Block, branch: _Branch) -> None:
        super().__init__(parent, branch.name, branch.name)
        self.block = block
        self._branch = branch

    @property
    def blocks(self) -> list[Block]:
        return [self.block]

    @property
    def children(self) -> dict[str, Node]:
        return {key: NamedNode(self, self.block, branch) for key, branch in self._branch.below.items()}

    def child(self, name: str) -> Node | None:
        below = self._branch.below
        branch = below.get(name.lower())
        if branch is None:
            alike = [each for key, each in below.items() if fold_name(key) == fold_name(name)]
            branch = alike[0] if len(alike) == 1 else None
        return NamedNode(self, self.block, branch) if branch else None

    @property
    def is_value(self) -> bool:
        return bool(self._branch.values)

    @property
    def is_group(self) -> bool:
        return bool(self._branch.below)

    @property
    def values(self) -> list[View]:
        """The single value that it is, under each type that has it."""
        return [View(self.block, field) for field in self._branch.values]

    @property
    def possible(self) -> list[View]:
        """All that it may stand for."""
        return [View(self.block, field) for field in dict.fromkeys(self._branch.values + self._branch.members)]

    def value_in(self, image: Bytes) -> View | None:
        """Return the value that this name means in an image, or None."""
        return next((view for view in self.values if view.applies(image)), None)

    @property
    def depends_on_type(self) -> bool:
        return any(field.effect and field.effect.has_types for field in self._branch.values + self._branch.members)

    @property
    def is_whole_effect(self) -> bool:
        """Whether it holds an effect's type as well as its parameters, as the JV-1080's `efx` does."""
        return any(field in self._branch.members for field in names_of(self.block).types.values())

    def lacks_type(self, image: Bytes) -> bool:
        """Return whether this value is an effect's, whose type the image does not tell."""
        effect = self._branch.values[0].effect
        return effect is not None and effect.type_bytes(type_data(self.block, image)) is None

    def value_for(self, image: Bytes) -> View:
        """Return the value to write. Where the image lacks the type, a path that names the type is taken on trust."""
        if view := self.value_in(image):
            return view
        if self.lacks_type(image) and self.names_one_type:
            return self.values[0]
        raise self.refusal(image)

    @property
    def names_one_type(self) -> bool:
        fields = self._branch.values
        return len(fields) == 1 and self.path == f"{self.block.path}.{fields[0].name}"

    def views_in(self, image: Bytes) -> list[View]:
        """Return what it stands for in an image; nothing while another type is active."""
        if value := self.value_in(image):
            return [value]
        members = (View(self.block, field) for field in self._branch.members)
        return [view for view in members if view.applies(image)]

    def params(self) -> Iterator[Param]:
        rows = {row.offset: row for view in self.possible for row in view.field.rows}
        return (Param(self.block, row) for row in rows.values())

    def _indirect_refusal(self, effect: Effect, data: bytes) -> UsageError:
        """Return the error where no row of the block's own holds the type."""
        leader = self.block.leader
        cause = "the firmware"
        if leader:
            named = (field for field in names_of(leader).choices if field.rows == effect.type_rows)
            chooser = View(leader, next(named, Field(effect.type_rows[0].name, effect.type_rows[:1])))
            value = chooser.field.read(data)
            cause = f"{chooser.path} {chooser.kind.quoted(value)}" if value else chooser.path
        if effect.type_bytes(data) is None:
            return UsageError(f"{self.path} depends on {cause}, which is not known.")
        active = effect.active(data)
        others = join_truncated((each.name for each in active.parameters), 12) if active else ""
        return UsageError(f"{self.path} is not there with {cause}. That has {others or 'no such parameters'}.")

    def refusal(self, image: Bytes) -> UsageError:
        """Return the error for using it while another type is active."""
        names = names_of(self.block)
        fields = [view.field for view in self.possible]
        effect = next(field.effect for field in fields if field.effect)
        data = type_data(self.block, image)
        if effect not in names.types:
            return self._indirect_refusal(effect, data)
        chooser = View(self.block, names.types[effect])
        value = chooser.field.read(data)
        active = effect.active(data)
        if value is None:
            return UsageError(f"{self.path} depends on {chooser.path}, which is not known. Set that first.")
        wanted = list(dict.fromkeys(snake_case(field.type.name) for field in fields if field.type))
        if len(wanted) == 1:
            advice = f"Put `{chooser.path} {wanted[0]}` before it."
        elif active and active.parameters:
            advice = (
                f"`roland params` lists what {chooser.path.removesuffix('type')[:-1]}.{snake_case(active.name)} has."
            )
        else:
            advice = "Choose a type first."
        return UsageError(f"{self.path} is not there while {chooser.path} is {chooser.kind.show(value)}. {advice}")


def named_below(node: Node) -> Node | None:
    """Return a node with the same path, whose children are the names that its own block has."""
    block = own_block(node)
    if block is None or not (names := names_of(block)):
        return None
    return NamedNode(node, block, _tree(names))
