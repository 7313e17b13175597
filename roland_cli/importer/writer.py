"""The map's text."""

from __future__ import annotations

import re
import textwrap
from collections import defaultdict

from roland_cli.importer.blocks import RESERVED
from roland_cli.importer.model import Place, PlaceGroup, Remark
from roland_cli.importer.path_names import unique
from roland_cli.importer.repeats import Repeat, fold
from roland_cli.sysex.numbers import show_hex, to_bytes

_WIDTH = 120
_NEEDS_QUOTES = re.compile(r"^[^\w]|: | #|:$")
_COMMON_VALUES = {"0-1 = OFF, ON": "switch", "1-127 = -63..+63": "signed", "0-127 = -64..+63": "relative"}
_SHORT_VALUE = 24
_LONG_VALUE = 60


def _layout_lines(group: PlaceGroup, address_bytes: int) -> list[str]:
    body = [(repeat.place.line, _placement(2, repeat, address_bytes - 1)) for repeat in fold(group.places)]
    return [_heading(group), *_with_remarks(2, body, group)]


def _block_lines(group: PlaceGroup, repeats: list[Repeat], values: dict[str, str]) -> list[str]:
    body = [(repeat.place.line, _row(repeat, values)) for repeat in repeats]
    lines = [_heading(group), _pair(2, "size", _hex(group.span, 2))]
    if body:
        lines.append("    rows:")
    return [*lines, *_with_remarks(3, body, group), ""]


def _section(name: str, lines: list[str]) -> list[str]:
    return ["", f"{name}:", *lines] if lines else []


def write_map(header: dict[str, str], memory: list[Place], groups: list[PlaceGroup], remarks: list[Remark]) -> str:
    """Return the YAML. `remarks` are those that belong to no block or layout."""
    address_bytes = int(header.get("address_bytes", 4))
    blocks = {}
    layouts = []
    for group in groups:
        if group.table.has_parameters:
            blocks[group.name] = group, fold(group.places)
        else:
            layouts += _layout_lines(group, address_bytes)
    values = _shared_values([repeat.place for _, repeats in blocks.values() for repeat in repeats])
    lines = ["# Imported from a MIDI Implementation. Compare it with the manual, above all where a comment marks it."]
    lines += [_pair(0, key, value) for key, value in header.items()]
    lines += _section("memory", [_placement(1, repeat, address_bytes) for repeat in fold(memory)])
    lines += [_comment(1, remark) for remark in _once(remarks)]
    lines += _section("layouts", layouts)
    lines += _section("values", [_pair(1, name, value) for value, name in values.items()])
    lines += ["", "blocks:"]
    for group, repeats in blocks.values():
        lines += _block_lines(group, repeats, values)
    return "\n".join(lines)


def _shared_values(places: list[Place]) -> dict[str, str]:
    """A name for each kind of value that several lines share, taken from the words that their names share."""
    users = defaultdict(list)
    for place in places:
        if " = " in place.content:
            users[place.content].append(re.findall(r"[a-z]+", place.name))
    values: dict[str, str] = {}
    for value, names in users.items():
        if len(names) > (1 if len(value) > _SHORT_VALUE else 3):
            name = _COMMON_VALUES.get(value.upper()) or _shared_words(names)
            if name or len(value) > _LONG_VALUE:
                values[value] = unique(name or "_".join(names[0]), {*values.values(), RESERVED, "text"})
    return values


def _shared_words(names: list[list[str]]) -> str:
    """The longest run of words that all these names have, the last if there are several."""
    first = names[0]
    runs = ["_".join(first[start:end]) for start in range(len(first)) for end in range(start + 1, len(first) + 1)]
    shared = [run for run in runs if all(f"_{run}_" in f"_{'_'.join(name)}_" for name in names)]
    return max(reversed(shared), key=lambda run: run.count("_"), default="")


def _heading(group: PlaceGroup) -> str:
    return f"  {group.name}:".ljust(40) + f" # line {group.table.line}"


def _placement(depth: int, repeat: Repeat, width: int) -> str:
    place = repeat.place
    stride = [f"every {_hex(repeat.stride, 1)}"] if repeat.stride else []
    return _pair(depth, place.name, " | ".join([_hex(place.offset, width), place.content, *stride, *place.options]))


def _row(repeat: Repeat, values: dict[str, str]) -> str:
    place = repeat.place
    if place.name == RESERVED:
        fields = [str(place.width)] if place.width > 1 else []
    else:
        stride = [f"every {_hex(repeat.stride, 1)}"] if repeat.stride not in (0, place.width) else []
        fields = [values.get(place.content, place.content), *stride, *place.options]
    return _pair(3, _hex(place.offset, 2), " | ".join([place.name, *fields]))


def _with_remarks(depth: int, body: list[tuple[int, str]], group: PlaceGroup) -> list[str]:
    """The lines, with each remark below the line that it is about."""
    waiting = _once(group.table.report.remarks)
    lines = []
    for number, text in body:
        while waiting and waiting[0].line < number:
            lines.append(_comment(depth, waiting.pop(0)))
        lines.append(text)
    return lines + [_comment(depth, remark) for remark in waiting]


def _once(remarks: list[Remark]) -> list[Remark]:
    """In the order of their lines, and one for all the entries of a run."""
    return sorted({(remark.line, remark.reason): remark for remark in reversed(remarks)}.values())


def _comment(depth: int, remark: Remark) -> str:
    text = f"{remark.marker} line {remark.line}: {remark.message}"
    indent = "  " * depth + "# "
    return textwrap.fill(text, _WIDTH, initial_indent=indent, subsequent_indent=indent + "  ")


def _pair(depth: int, key: str, value: str) -> str:
    """`key: value`, quoted where YAML would misread it, and wrapped."""
    value = " ".join("".join(char if char.isprintable() else " " for char in value).split())
    if _NEEDS_QUOTES.search(value):
        value = "'" + value.replace("'", "''") + "'"
    start = f"{'  ' * depth}{key}: "
    indent = "  " * (depth + 1)
    return textwrap.fill(
        value, _WIDTH, initial_indent=start, subsequent_indent=indent, break_long_words=False, break_on_hyphens=False
    )


def _hex(number: int, least_bytes: int) -> str:
    width = max(least_bytes, -(-number.bit_length() // 7))
    return show_hex(to_bytes(number, width))
