"""Giving an effect values that suit its type."""

from typing import NamedTuple

from roland_cli.errors import join_truncated, plural
from roland_cli.memory.image import Image, extract, merged, row_bytes, set_value, with_followers, with_leaders
from roland_cli.registry.names.effects import Effect
from roland_cli.registry.names.fields import EffectField, View, type_data
from roland_cli.registry.names.names_file import names_of
from roland_cli.registry.tree import Block, Param
from roland_cli.reporter import Reporter


class Repair(NamedTuple):
    """New values for an effect whose old ones are another type's."""

    block: Block
    type_name: str
    values: list[tuple[EffectField, bytes]]

    @property
    def source(self) -> str:
        """Where the values come from, in words."""
        if not all(field.default for field, _ in self.values):
            return "the lowest valid values"
        return "roland's own defaults" if any(f.parameter.has_our_default for f, _ in self.values) else "its defaults"


def _repair(block: Block, effect: Effect, image: Image, given: bytes, *, are_leftovers: bool = False) -> Repair | None:
    """Return defaults for the parameters that were not given, if their values are another type's.

    That is so if they are known to be left over, or if one of them does not fit. Where no default is known, the lowest
    value could silence the effect, so only what does not fit gets that.
    """
    data = image[block]
    of_type = type_data(block, image)
    active = effect.active(of_type)
    if not active:
        return None
    not_given = (field for field in names_of(block).parameters(effect, active.number) if field.read(given) is None)
    held = {field: value for field in not_given if (value := field.read(data))}
    if not are_leftovers and all(field.parameter.fits(value) for field, value in held.items()):
        return None
    values = [(field, new) for field, old in held.items() if (new := _fitting_value(field, old, of_type)) != old]
    return Repair(block, active.name, values) if values else None


def _fitting_value(field: EffectField, old: bytes, of_type: bytes) -> bytes:
    if default := field.effect.starting_value(field.parameter, of_type):
        return default
    kind = field.parameter.kind
    return old if field.parameter.fits(old) else kind.encode(kind.low)


def _same_parameters(effect: Effect, one: bytes, other: bytes) -> bool:
    return all(one[row.offset : row.end] == other[row.offset : row.end] for row in effect.rows)


def values_for_new_types(before: Image, after: Image, given: Image, reporter: Reporter) -> Image:
    """Return what to write for each effect whose type has changed, and tell the user of it.

    This is the one rule for `set`, `randomize` and the panel. On an instrument, `after` must be read back first,
    since it may load values of its own for the new type. `given` holds the values that the user chose, which win.
    `before` and `after` must hold the followers of a block that has changed.
    """
    repairs = []
    for block, data in after.items():
        old = before.get(block, b"")
        chosen = given.get(block, b"")
        for effect in names_of(block).effects:
            if effect.type_bytes(type_data(block, before)) == effect.type_bytes(type_data(block, after)):
                continue
            are_leftovers = _kept_or_cleared(effect, old, data, chosen)
            # Values that the instrument chose for the new type are surer than a table that nobody has confirmed.
            if are_leftovers or not effect.doubt:
                repairs.append(_repair(block, effect, after, chosen, are_leftovers=are_leftovers))
    return _announced([repair for repair in repairs if repair], reporter)


def _kept_or_cleared(effect: Effect, old: bytes, new: bytes, given: bytes) -> bool:
    """Return whether the instrument has loaded no values of its own for the new type."""
    rows = [row for row in effect.rows if row_bytes(given, row) is None]
    kept = all(old[row.offset : row.end] == new[row.offset : row.end] for row in rows)
    return kept or all(new[row.offset : row.end] == row.default for row in rows)


def values_after_mixing(current: Image, wanted: Image, reporter: Reporter) -> Image:
    """Return what else to write where `wanted` changes only an effect's type, or only some of its parameters."""
    repairs = []
    blocks = with_followers(wanted)
    after = merged(extract(current, with_leaders(blocks)), wanted)
    for block in filter(after.__contains__, blocks):
        new = after[block]
        for effect in names_of(block).effects:
            old_type, given_type, new_type = (effect.type_bytes(type_data(block, i)) for i in (current, wanted, after))
            brings_all = given_type is not None and _same_parameters(effect, wanted.get(block, b""), new)
            changes = old_type != new_type or not _same_parameters(effect, current.get(block, b""), new)
            if changes and not brings_all:
                repairs.append(_repair(block, effect, after, b""))
    return _announced([repair for repair in repairs if repair], reporter)


def _announced(repairs: list[Repair], reporter: Reporter) -> Image:
    """Return the bytes to write, and tell the user of them."""
    image: Image = {}
    for block, _, values in repairs:
        for field, value in values:
            set_value(image, Param(block, field.rows[0]), value)
    for repair in repairs[:3]:
        block, type_name, values = repair
        shown = (f"{View(block, field).name} = {field.kind.show(value)}" for field, value in values)
        reporter.note(f"{block.path}: {type_name} starts from {repair.source}: {join_truncated(shown, 4)}.")
    if repairs[3:]:
        noun = "other block" if repairs[3].block.leader else "other effect"
        reporter.note(f"The same goes for {plural(len(repairs) - 3, noun)}.")
    return image
