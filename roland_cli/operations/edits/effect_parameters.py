"""What `randomize` needs to keep an effect within its type."""

from collections.abc import Iterator

from roland_cli.memory.image import Image
from roland_cli.operations.edits.by_name import row_of, view_of
from roland_cli.registry.names.fields import View, type_data
from roland_cli.registry.names.names_file import names_of
from roland_cli.registry.names.nodes import NamedNode
from roland_cli.registry.specs import NO_OPTIONS
from roland_cli.registry.tree import Block, Node, Param


def is_known_type(param: Param, raw: int) -> bool:
    """Return False for a value of an effect's type that the table does not have."""
    effects = names_of(param.block).effects
    return all(raw in effect.types for effect in effects if effect.type_row is param.row)


def is_effect_parameter(param: Param) -> bool:
    """Return whether a row's meaning depends on an effect's type."""
    effects = names_of(param.block).effects
    return any(row.offset == param.row.offset for effect in effects for row in effect.rows)


def plain_rows(nodes: list[Node]) -> list[Node]:
    """Return the nodes, with a name such as `wave` spelled out as its rows. A type's parameters wait for the type."""
    rows: list[Node] = []
    for node in nodes:
        if not isinstance(node, NamedNode):
            rows.append(node)
        elif node.is_value and (view := view_of(node)):
            rows += view.params
    return rows


def _asked_for(node: Node, image: Image) -> Iterator[View]:
    if isinstance(node, NamedNode):
        yield from (view for view in node.views_in(image) if view.field.effect)
        return
    block = node.blocks[0]
    names = names_of(block)
    for effect in names.effects:
        active = effect.active(type_data(block, image))
        if not active:
            continue
        for field in names.parameters(effect, active.number):
            if isinstance(node, Param) and node.row.offset != field.rows[0].offset:
                continue
            if isinstance(node, Param) or not effect.name:
                yield View(block, field)


def named_parameters(nodes: list[Node], image: Image) -> list[Param]:
    """Return the parameters, with their type's ranges, of the effects that the user named. A whole sound names none."""
    found = {}
    for node in nodes:
        if isinstance(node, NamedNode | Param | Block):
            for view in _asked_for(node, image):
                if view.field.rows[0].kind is not view.kind:  # where the range is not known, any value may be wrong
                    row = row_of(view)
                    found[view.path] = Param(view.block, row.row._replace(options=NO_OPTIONS))
    return list(found.values())
