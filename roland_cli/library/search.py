"""Finding sounds by name, tag and parameter value."""

import itertools
import json
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from roland_cli.errors import RolandError, UsageError
from roland_cli.library.database import Database, fold
from roland_cli.library.shapes import Shape, shapes, shapes_for
from roland_cli.registry.conditions import Condition, Subject, is_condition, parse_condition
from roland_cli.registry.device import Device
from roland_cli.registry.paths import UnknownPathError
from roland_cli.registry.tree import Item

_Check = list[tuple[int, slice, Subject]]  # each after the places of its block and its type block; one must pass
_AT_ONCE = 500  # sounds; few enough to stay in the processor's cache
_DETAILS = """SELECT sounds.id, short, device, kind, name,
    (SELECT json_group_array(name) FROM names WHERE sound = sounds.id),
    (SELECT json_group_array(tag) FROM tags WHERE sound = sounds.id),
    (SELECT json_group_array(json_array(source, slot)) FROM sources WHERE sound = sounds.id)
    FROM sounds JOIN shapes ON shape = shapes.id WHERE sounds.id IN (SELECT value FROM json_each(?))"""


def describe(database: Database, sounds: Sequence[int]) -> Iterator[dict[str, Any]]:
    """Yield each sound's details, as `library find --json` prints them."""
    for start in range(0, len(sounds), 2000):
        batch = sounds[start : start + 2000]
        rows = {row[0]: row[1:] for row in database.execute(_DETAILS, [json.dumps(batch)])}
        for short, device, kind, name, *lists in map(rows.__getitem__, batch):
            names, tags, sources = json.loads(f"[{','.join(lists)}]")
            origins = [{"source": source, "slot": slot} for source, slot in sources]
            yield {
                "id": short,
                "device": device,
                "kind": kind,
                "name": name,
                "names": names,
                "tags": tags,
                "sources": origins,
            }


def _check(shape: Shape, item: Item, condition: Condition) -> _Check:
    """A sibling's shorter block may lack the value, and then cannot pass."""
    blocks = {}
    start = 0
    for distance, length in shape.blocks:
        blocks[item.address + distance] = start, length
        start += length
    check = []
    for subject in condition.subjects([item], condition.path.removeprefix(f"{shape.kind}.")):
        start, length = blocks.get(subject.block.address, (0, 0))
        if subject.end <= length:
            type_start, type_length = blocks.get(subject.block.type_block.address, (0, 0))
            check.append((start, slice(type_start, type_start + type_length), subject))
    return check


def _unhelpfulness(error: RolandError) -> int:
    """A wrong value tells most, since its parameter was found. Then comes a name that is nearly right."""
    if not isinstance(error, UnknownPathError):
        return 0
    return 1 if error.suggestions else 2


def _checks(kinds: Iterable[Shape], conditions: Sequence[Condition]) -> dict[int, list[_Check]]:
    """For each shape that has the parameters. It is an error only if none has."""
    checks = {}
    errors = []
    for shape in kinds:
        try:
            item = shape.sample()
            checks[shape.id] = [_check(shape, item, condition) for condition in conditions]
        except RolandError as error:
            errors.append(error)
    if errors and not checks:
        raise min(errors, key=_unhelpfulness)
    return checks


def _passing(sounds: dict[int, bytes], checks: list[_Check]) -> Iterable[int]:
    """Those of some sounds of one shape that pass every check."""
    for check in checks:
        data = list(sounds.values())
        passed: set[int] = set()
        for start, type_block, subject in check:
            passed.update(itertools.compress(sounds, subject.each_passes(data, start, type_block)))
        sounds = {sound: sounds[sound] for sound in passed}
    return sounds


def _glob(word: str) -> str:
    """Return the pattern of a word that has `*` or `?`. Square brackets are common in names, and stay text."""
    return fold(word).replace("[", "[[]") if "*" in word or "?" in word else ""


def search(
    database: Database, terms: Sequence[str], device: Device | None, tags: Sequence[str], *, converting: bool = False
) -> list[int]:
    """Return the sounds that fit the terms of `library find`: parts of a name, and conditions.

    `converting` adds those that can be converted for the device. Conditions are on their original values.
    """
    conditions = [parse_condition(term) for term in terms if is_condition(term)]
    words = [term for term in terms if not is_condition(term)]
    return find(database, words, conditions, device, tags, converting=converting)


def one_model(only: str | None, playable_on: str | None) -> str | None:
    """Return the model that a search is for, which is named in one of two ways."""
    if only and playable_on:
        raise UsageError("Ask for one instrument's own sounds, or for all that it can play, but not for both.")
    return only or playable_on


def _shapes_to_search(
    database: Database, device: Device | None, *, has_conditions: bool, converting: bool
) -> list[Shape]:
    if not device:
        return list(shapes(database).values())
    kinds = shapes_for(database, device, converting=converting)
    if has_conditions:  # so that a misspelt name is told even if there are no such sounds yet
        names = dict.fromkeys(item.layout.name for item in device.items if device.is_sound(item))
        kinds += [Shape(0, device.key, name, []) for name in names]
    return kinds


def _where_clause(shape_ids: list[int], words: Sequence[str], tags: Sequence[str]) -> tuple[str, list[str]]:
    """Return the SQL that picks sounds by shape, name and tag, and the values for its question marks."""
    filters = ["shape IN (SELECT value FROM json_each(?))"]
    values = [json.dumps(shape_ids)]
    for word in words:
        filters.append("id IN (SELECT sound FROM names WHERE instr(folded, ?) OR folded GLOB ?)")
        values += [fold(word), _glob(word)]
    for tag in tags:
        filters.append("id IN (SELECT sound FROM tags WHERE folded = ?)")
        values.append(fold(tag))
    return f"WHERE {' AND '.join(filters)} ORDER BY id", values


def find(
    database: Database,
    words: Sequence[str],
    conditions: Sequence[Condition],
    device: Device | None,
    tags: Sequence[str],
    *,
    converting: bool = False,
) -> list[int]:
    """Return the sounds that fit everything given, in the order of their adding."""
    kinds = _shapes_to_search(database, device, has_conditions=bool(conditions), converting=converting)
    if not conditions:
        where, values = _where_clause([shape.id for shape in kinds], words, tags)
        return [sound for (sound,) in database.execute(f"SELECT id FROM sounds {where}", values)]
    checks = _checks(kinds, conditions)
    where, values = _where_clause(list(checks), words, tags)
    rows = database.execute(f"SELECT id, shape, data FROM sounds JOIN bytes ON sound = id {where}", values)
    found: list[int] = []
    while batch := rows.fetchmany(_AT_ONCE):
        for shape in {shape for _, shape, _ in batch}:
            found += _passing({sound: data for sound, own, data in batch if own == shape}, checks[shape])
    return sorted(found)
