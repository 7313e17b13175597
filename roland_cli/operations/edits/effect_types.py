"""Keeping an effect's numbered parameters within what its type allows."""

from typing import NamedTuple

from roland_cli.errors import join_truncated, plural
from roland_cli.memory.image import Image, overlay, row_bytes, set_value
from roland_cli.registry.names.effects import Effect
from roland_cli.registry.names.fields import EffectField, View
from roland_cli.registry.names.names_file import names_of
from roland_cli.registry.tree import Block, Param
from roland_cli.reporter import Reporter


class Repair(NamedTuple):
    """New values for an effect whose old ones do not fit its type."""

    block: Block
    type_name: str
    values: list[tuple[EffectField, bytes]]

    @property
    def uses_defaults(self) -> bool:
        return all(field.default for field, _ in self.values)


def _repair(block: Block, effect: Effect, data: bytes, given: bytes) -> Repair | None:
    """One value that does not fit shows that all are another type's. So all get their defaults, where those are known.

    The lowest value could silence the effect, so only what does not fit gets that.
    """
    active = effect.active(data)
    if not active:
        return None
    not_given = (field for field in names_of(block).parameters(effect, active.number) if field.read(given) is None)
    held = {field: value for field in not_given if (value := field.read(data))}
    if all(field.parameter.fits(value) for field, value in held.items()):
        return None
    values = [(field, _fitting_value(field, old)) for field, old in held.items()]
    return Repair(block, active.name, [(field, new) for field, new in values if new != held[field]])


def _fitting_value(field: EffectField, old: bytes) -> bytes:
    if field.default:
        return field.default
    kind = field.parameter.kind
    return old if field.parameter.fits(old) else kind.encode(kind.low)


def _same_parameters(effect: Effect, one: bytes, other: bytes) -> bool:
    return all(one[row.offset : row.end] == other[row.offset : row.end] for row in effect.rows)


def values_for_new_types(before: Image, after: Image, given: Image, reporter: Reporter) -> Image:
    """Return what to write for each effect whose type has changed, and tell the user of it.

    This is the one rule for `set`, `randomize` and the panel. On an instrument, `after` must be read back first,
    since it may load values of its own for the new type. `given` holds the values that the user chose, which win.
    """
    repairs = []
    for block, data in after.items():
        old = before.get(block, b"")
        chosen = given.get(block, b"")
        for effect in names_of(block).effects:
            # Values that the instrument chose for the new type are surer than a table that nobody has confirmed.
            unit_knows_better = effect.doubt and not _kept_or_cleared(effect, old, data, chosen)
            if effect.type_bytes(old) != effect.type_bytes(data) and not unit_knows_better:
                repairs.append(_repair(block, effect, data, chosen))
    return _announced([repair for repair in repairs if repair], reporter)


def _kept_or_cleared(effect: Effect, old: bytes, new: bytes, given: bytes) -> bool:
    rows = [row for row in effect.rows if row_bytes(given, row) is None]
    kept = all(old[row.offset : row.end] == new[row.offset : row.end] for row in rows)
    return kept or all(new[row.offset : row.end] == row.default for row in rows)


def values_after_mixing(current: Image, wanted: Image, reporter: Reporter) -> Image:
    """Return what else to write where `wanted` changes only an effect's type, or only some of its parameters."""
    repairs = []
    for block, data in wanted.items():
        old = current.get(block, b"")
        new = overlay(old, data)
        for effect in names_of(block).effects:
            brings_all = effect.type_bytes(data) is not None and _same_parameters(effect, data, new)
            changes = effect.type_bytes(old) != effect.type_bytes(new) or not _same_parameters(effect, old, new)
            if changes and not brings_all:
                repairs.append(_repair(block, effect, new, b""))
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
        source = "its defaults" if repair.uses_defaults else "the lowest valid values"
        reporter.note(
            f"{block.path}: the old values do not fit {type_name}, so it gets {source}: {join_truncated(shown, 4)}."
        )
    if repairs[3:]:
        reporter.note(f"The same goes for {plural(len(repairs) - 3, 'other effect')}.")
    return image
