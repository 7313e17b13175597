"""A block's bytes as a musician reads them: effect types and their own parameters, waves and sounds."""

import functools

from roland_cli.registry.names.fields import AnyKind, Bytes, Field, View, plain_view, type_data
from roland_cli.registry.names.lists import ListKind
from roland_cli.registry.names.names_file import BlockNames, names_of, names_of_map
from roland_cli.registry.specs import BlockSpec
from roland_cli.registry.tree import Block, Item, Param

Shown = tuple[View, bytes]


@functools.cache
def _plain_fields(spec: BlockSpec) -> list[Field]:
    return [Field(row.name, [row]) for row in spec.rows]


def _of_effects(names: BlockNames, data: bytes) -> tuple[list[Field], set[int]]:
    """Return each effect's type and the active type's parameters, and the offsets of the rows that those replace."""
    fields: list[Field] = []
    replaced: set[int] = set()
    for effect in names.effects:
        if effect in names.types:
            fields.append(names.types[effect])
        if active := effect.active(data):
            fields += names.parameters(effect, active.number)
            if active.parameters or not active.note:
                replaced.update(row.offset for row in effect.rows)
    return fields, replaced


def _offsets_in_use(field: Field, data: bytes) -> list[int]:
    """A name from a list may need only some of its rows."""
    value = field.read(data) or b""
    if isinstance(field.kind, ListKind):
        value = field.kind.essence(value)
    return [row.offset for row, _ in field.split(value)]


def named_fields(block: Block, image: Bytes) -> tuple[list[Field], set[int]]:
    """Return the fields that stand in for a block's rows, and the offsets of the rows that then mean nothing."""
    names = names_of(block)
    data = image[block]
    fields, idle = _of_effects(names, type_data(block, image))
    fields += [field for field in names.choices if field.in_listings]
    fields = [field for field in fields if field.read(data) is not None]
    idle.update(row.offset for field in fields for row in field.rows)
    for field in fields:
        idle.difference_update(_offsets_in_use(field, data))
    return fields, idle


def views(block: Block, image: Bytes, spare: bool = False) -> list[Shown]:
    """Return each value that an image holds of a block, in the block's order and by name where it has one.

    Rows that mean nothing at present, such as the parameters that an effect's type does not use, come with `spare`.
    """
    data = image[block]
    fields, idle = named_fields(block, image)
    covered = {row.offset for field in fields for row in field.rows} | idle
    if spare:
        covered -= idle
    fields += [field for field in _plain_fields(block.spec) if field.rows[0].offset not in covered]
    fields.sort(key=lambda field: (field.rows[0].offset, field.rows[-1].offset))
    return [(View(block, field), value) for field in fields if (value := field.read(data)) is not None]


def views_for_script(block: Block, image: Bytes) -> list[Shown]:
    """Return `views`, with those spare rows that are not at their defaults, so that a script can carry them."""
    idle = named_fields(block, image)[1]
    return [
        (view, value)
        for view, value in views(block, image, spare=True)
        if isinstance(view.kind, ListKind) or view.field.rows[0].offset not in idle or value != view.field.default
    ]


def named_view_of(param: Param) -> View | None:
    """Return the view that names a parameter's own values, as for an effect's type."""
    field = names_of(param.block).twin(param.row)
    return View(param.block, field) if field else None


def kind_of_row(param: Param) -> AnyKind:
    """Return a parameter's kind of value, with names if its row alone has them."""
    twin = named_view_of(param)
    return twin.kind if twin and len(twin.field.rows) == 1 else param.kind


def best_view(param: Param, data: bytes) -> View:
    """Return a parameter that was asked for by its own path, with names for its values if there are any."""
    twin = named_view_of(param)
    return twin if twin and twin.field.read(data) is not None else plain_view(param)


def doubt_about(block: Block) -> str:
    """Return why the names of a block's effect are unconfirmed, or nothing if they are not."""
    return next((effect.doubt for effect in names_of(block).effects if effect.doubt), "")


def preset_name(item: Item) -> str | None:
    """Return what the instrument calls a preset. This needs no MIDI."""
    entry = names_of_map(item.root).presets.at(item.numbers) if item.area.preset and item.numbers else None
    return entry.name if entry else None
