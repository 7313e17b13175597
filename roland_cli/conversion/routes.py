"""Which steps lead from one model's sounds to another's. The names of the steps' files tell, so none is read here."""

import functools
import re
from collections import deque
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from roland_cli.disk.yamltree import Tree
from roland_cli.registry.catalog import lineage, map_folders
from roland_cli.registry.device import Device
from roland_cli.registry.mapfile.braces import split_outside
from roland_cli.registry.mapfile.lazy_yaml import read_map_file
from roland_cli.registry.mapfile.shipped import SHIPPED

FORMAT = 1
FOLDER = "conversions"
_STEP_NAME = re.compile(r"([a-z0-9]+)\.(\w+)-([a-z0-9]+)\.(\w+)\.yaml", re.ASCII)


class SoundKind(NamedTuple):
    """One kind of sound on one model, such as the JV-1080's patch."""

    device: str
    kind: str


class StepFile(NamedTuple):
    """The file with the rules from one kind of sound to another."""

    source: SoundKind
    target: SoundKind
    path: Path


Route = tuple[StepFile, ...]


def read_rules(path: Path) -> Tree:
    """Parse a file of the conversions folder."""
    tree = read_map_file(path)
    tree.need("format")
    tree.check_format(FORMAT)
    return tree


def step_files() -> list[StepFile]:
    """Return every step. A user's own replaces the shipped one of its name."""
    paths = {path.name: path for folder in map_folders() for path in sorted((folder / FOLDER).glob("*.yaml"))}
    matches = ((_STEP_NAME.fullmatch(name), path) for name, path in paths.items())
    return [StepFile(SoundKind(m[1], m[2]), SoundKind(m[3], m[4]), path) for m, path in matches if m]


def _routes_from(starts: list[SoundKind]) -> Iterator[Route]:
    """Yield the shortest route to all that can be reached."""
    steps = step_files()
    reached = set(starts)
    waiting: deque[tuple[SoundKind, Route]] = deque((start, ()) for start in starts)
    while waiting:
        here, route = waiting.popleft()
        for step in steps:
            if step.source == here and step.target not in reached:
                reached.add(step.target)
                waiting.append((step.target, (*route, step)))
                yield (*route, step)


def find_route(source: Device, kind: str, target: Device) -> Route:
    """Return the steps that convert a kind of sound for a model; none if there is no way.

    A model without a step of its own takes that of the sibling that it is like.
    """
    starts = [SoundKind(each.key, kind) for each in lineage(source)]
    routes = {route[-1].target.device: route for route in reversed(list(_routes_from(starts)))}
    return next((routes[each.key] for each in lineage(target) if each.key in routes), ())


def convertible_kinds(source: Device, target: Device) -> list[str]:
    """Return the kinds of sound that steps lead from."""
    keys = [each.key for each in lineage(source)]
    kinds = dict.fromkeys(step.source.kind for step in step_files() if step.source.device in keys)
    return [kind for kind in kinds if find_route(source, kind, target)]


@functools.cache
def _refusals() -> list[Tree]:
    return read_rules(SHIPPED / FOLDER / "refusals.yaml").need("refusals").entries()


def known_obstacle(source: Device, target: Device) -> str:
    """Return why a pair of models cannot be converted, if a reason is on record."""

    def is_listed(device: Device, line: Tree) -> bool:
        listed = split_outside(line.text())
        return "any" in listed or any(each.key in listed for each in lineage(device))

    for entry in _refusals():
        one = entry.need("between")
        other = entry.need("and")
        for first, second in ((source, target), (target, source)):
            is_across = is_listed(first, one) and not is_listed(second, one)
            if is_across and is_listed(second, other):
                return entry.need("reason").text()
    return ""


def why_not(source: Device, target: Device) -> str:
    """Return the reason why none of a model's sounds can be converted for another."""
    return known_obstacle(source, target) or f"No rules are known that lead from the {source.name} to it."


def advice(sources: list[Device], target: Device) -> str:
    """Return what to add to the refusal of a sound that is for one of these other models."""
    if any(convertible_kinds(source, target) for source in sources):
        return f" Give `restore` or `audition` the option --convert, or use `roland convert --for {target.key}`."
    obstacles = (known_obstacle(source, target) for source in sources)
    return next((f" It cannot be converted. {obstacle}" for obstacle in obstacles if obstacle), "")
