"""The YAML patch file: named display values for people and for git, and every other byte beside them."""

import enum
import functools
import json
import re
from collections.abc import Iterator

from roland_cli.files.dump import Dump
from roland_cli.memory.image import HOLE, Image, unnamed
from roland_cli.names_option import names_wanted
from roland_cli.registry.names.fields import AnyKind, type_data
from roland_cli.registry.names.lists import ListKind
from roland_cli.registry.names.names_file import names_of
from roland_cli.registry.names.views import named_fields, views
from roland_cli.registry.specs import BlockSpec
from roland_cli.registry.tree import Block
from roland_cli.registry.values.kinds import Kind, Text
from roland_cli.sysex.numbers import show_hex, show_offset

FORMAT = 2  # with names for keys; a file that has none stays format 1, which every release reads
_BARE = re.compile(r"[-+]?(0|[1-9]\d*)(\.\d+)?", re.ASCII)  # what every YAML reader takes for the same number


@functools.lru_cache(maxsize=1 << 16)
def _scalar(kind: AnyKind, value: bytes) -> str:
    if isinstance(kind, Text):
        return kind.exact(value)
    shown = kind.show(value)
    return shown if _BARE.fullmatch(shown) else json.dumps(shown)


def _key(name: str) -> str:
    odd = not name[0].isalpha() or name.lower() in ("on", "off", "yes", "no", "y", "n", "true", "false", "null")
    return f'"{name}"' if odd else name


@functools.cache
def _template(spec: BlockSpec) -> list[tuple[int, int, str, Kind]]:
    return [(row.offset, row.end, f"  {_key(row.name)}: ", row.kind) for row in spec.rows]


class Style(enum.Enum):
    """Where a patch file has the names of effects, waves and sounds."""

    KEYS = enum.auto()
    COMMENTS = enum.auto()
    NOWHERE = enum.auto()


def _comments(block: Block, image: Image) -> dict[int, str]:
    """By the offset of the row that each stands beside."""
    comments = {}
    for field in named_fields(block, image)[0]:
        kind = field.kind
        value = field.read(image[block]) or b""
        row = field.rows[-1]
        if isinstance(kind, ListKind) and not kind.name(value):
            continue
        shown = kind.show(value)
        if field.name != row.name:
            comments[row.offset] = f"  # {field.name} = {shown}"
        elif shown != row.kind.show(value):
            comments[row.offset] = f"  # {shown}"
    return comments


def _value_lines(block: Block, image: Image, style: Style) -> list[tuple[int, str]]:
    """Each with its offset."""
    data = image[block]
    has_names = style is not Style.NOWHERE and names_of(block)
    if has_names and style is Style.KEYS:
        return [
            (view.field.rows[0].offset, f"  {_key(view.name)}: {_scalar(view.kind, value)}")
            for view, value in views(block, image, spare=True)
        ]
    comments = _comments(block, image) if has_names else {}
    return [
        (start, key + _scalar(kind, value) + comments.get(start, ""))
        for start, end, key, kind in _template(block.spec)
        if len(value := data[start:end]) == end - start and HOLE not in value
    ]


@functools.lru_cache(maxsize=4096)  # a file that is edited is rendered before and after
def _block_text(block: Block, data: bytes, of_type_block: bytes, style: Style) -> str:
    entries = _value_lines(block, {block.type_block: of_type_block, block: data}, style)
    for start, piece in unnamed(block, data):
        for at in range(0, len(piece), 16):
            entries.append((start + at, f'  "@{show_offset(start + at)}": "{show_hex(piece[at : at + 16])}"'))
    return "\n".join([f"{_key(block.path)}:", *[line for _, line in sorted(entries)]])


def _lines(image: Image, style: Style) -> Iterator[str]:
    return (_block_text(block, data, type_data(block, image), style) for block, data in image.items())


def _message_lines(key: str, messages: list[bytes]) -> list[str]:
    return [f"{key}:", *(f'  - "{show_hex(message)}"' for message in messages)] if messages else []


def write_patch_file(dump: Dump, style: Style | None = None) -> bytes:
    """Return a dump as a YAML patch file."""
    if style is None:
        named = names_wanted() if dump.named is None else dump.named
        style = Style.KEYS if named else Style.COMMENTS
    version = FORMAT if style is Style.KEYS else 1
    lines = [f"format: {version}", f"device: {_key(dump.device.key)}", f'device_id: "{dump.device_id:02X}H"']
    if dump.packets:
        lines.append(f"packets: {dump.packets}")
    first, last = dump.others_around
    lines += _message_lines("other_messages", first)
    lines += _lines(dump.takes[0], style)
    if len(dump.takes) > 1:
        lines.append("later_takes:")
    for take in dump.takes[1:]:
        lines.append("  - " + "\n".join(_lines(take, style)).replace("\n", "\n    "))
    lines += _message_lines("last_messages", last)
    return ("\n".join(lines) + "\n").encode()
