"""Reading all of a map's names, which otherwise wait until they are wanted, to find their faults."""

from collections.abc import Iterator

from roland_cli.errors import MapError, suggestion
from roland_cli.registry.device import Device
from roland_cli.registry.names.effects import Effect, snake_case
from roland_cli.registry.names.gathered import gathered_in
from roland_cli.registry.names.lists import ListKind
from roland_cli.registry.names.names_file import BlockNames, names_of_map
from roland_cli.registry.tree import Group


def _check_effect(effect: Effect) -> None:
    effect.check()
    for effect_type in effect.types.values():
        seen: set[str | int] = set()
        for parameter in effect_type.parameters:
            _ = parameter.kind, parameter.default
            if parameter.name != snake_case(parameter.name):
                raise MapError(f"{parameter.place}: '{parameter.name}' is no name: use a-z, digits and _.")
            if {parameter.name, parameter.row.offset} & seen:
                raise MapError(f"{parameter.place}: {effect_type.name} has this name or slot twice.")
            seen |= {parameter.name, parameter.row.offset}


def _check_block(names: BlockNames) -> None:
    for effect in names.effects:
        _check_effect(effect)
    for field in names.choices:
        if isinstance(field.kind, ListKind):
            field.kind.names.check()


def _groups_in(group: Group) -> Iterator[Group]:
    yield group
    for part in group.parts:
        if isinstance(part, Group):
            yield from _groups_in(part)


def _check_gathered(device: Device) -> None:
    groups = (group for item in device.sample_items.values() for group in _groups_in(item))
    items = {group.layout.name: group for group in groups}
    for key, line in names_of_map(device.root).tree.get("gathered").mapping().items():
        for name in map(str.strip, key.partition(".")[0].split(",")):
            if name not in items:
                raise line.error(f"no item of the map has a layout called '{name}'. {suggestion(name, items)}")
            gathered_in(items[name])


def check_names(device: Device) -> None:
    """Check a map's names file, and raise the first fault, with its file and line."""
    names_file = names_of_map(device.root)
    specs = {spec.name: spec for spec in device.specs}
    for section in ("effects", "choices"):
        for key, line in names_file.tree.get(section).mapping().items():
            for name in map(str.strip, key.partition(".")[0].split(",")):
                if name not in specs:
                    raise line.error(f"the map has no block called '{name}'. {suggestion(name, specs)}")
                _check_block(names_file.of(specs[name]))
                if "| except " in line.text():
                    _check_block(names_file.of(specs[name], line.text().partition("| except ")[2].split()[0]))
    _check_gathered(device)
    names_file.presets.check()
