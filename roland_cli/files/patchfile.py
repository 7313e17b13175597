"""The YAML patch file: named display values for people and for git, and every other byte beside them."""

import enum
import functools
import json
import re
from collections.abc import Iterator

from roland_cli.disk.yamltree import NOTHING, Tree, parse_yaml
from roland_cli.errors import FileError, UsageError, some
from roland_cli.files.dump import Dump
from roland_cli.files.stream import read_binary
from roland_cli.memory.image import HOLE, Image, put, unnamed, without_commands
from roland_cli.memory.packets import room
from roland_cli.registry.catalog import find_device
from roland_cli.registry.device import Device, parse_reach
from roland_cli.registry.lines import located
from roland_cli.registry.names.book import names_of
from roland_cli.registry.names.fields import AnyKind, View
from roland_cli.registry.names.lists import Listed
from roland_cli.registry.names.paths import Named
from roland_cli.registry.names.views import named_fields, twin_of, views
from roland_cli.registry.paths import resolve_named
from roland_cli.registry.specs import BlockSpec, Row
from roland_cli.registry.tree import Block, Folder, Node, Param
from roland_cli.registry.values import Kind, Text
from roland_cli.sysex.messages import parse_device_id
from roland_cli.sysex.numbers import parse_address, parse_hex, show_hex, show_offset
from roland_cli.user.naming import names_wanted

FORMAT = 2  # with names for keys; a file that has none stays format 1, which every release reads
MAX_VALUES = 5_000_000  # a glob lets one line stand for many
_HEADER = ("format", "device", "device_id", "packets", "other_messages", "later_takes")
_BARE = re.compile(r"[-+]?(0|[1-9]\d*)(\.\d+)?", re.ASCII)  # what every YAML reader takes for the same number


@functools.lru_cache(maxsize=1 << 16)
def _scalar(kind: AnyKind, value: bytes) -> str:
    if isinstance(kind, Text):
        return kind.quoted(value)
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


def _comments(block: Block, data: bytes) -> dict[int, str]:
    """By the offset of the row that each stands beside."""
    comments = {}
    for field in named_fields(names_of(block), data)[0]:
        kind, value, row = field.kind, field.read(data) or b"", field.rows[-1]
        if isinstance(kind, Listed) and not kind.name(value):
            continue
        shown = kind.show(value)
        if field.name != row.name:
            comments[row.offset] = f"  # {field.name} = {shown}"
        elif shown != row.kind.show(value):
            comments[row.offset] = f"  # {shown}"
    return comments


def _value_lines(block: Block, data: bytes, style: Style) -> list[tuple[int, str]]:
    """Each with its offset."""
    has_names = style is not Style.NOWHERE and names_of(block)
    if has_names and style is Style.KEYS:
        return [
            (view.field.rows[0].offset, f"  {_key(view.name)}: {_scalar(view.kind, value)}")
            for view, value in views(block, data, spare=True)
        ]
    comments = _comments(block, data) if has_names else {}
    return [
        (start, key + _scalar(kind, value) + comments.get(start, ""))
        for start, end, key, kind in _template(block.spec)
        if len(value := data[start:end]) == end - start and HOLE not in value
    ]


@functools.lru_cache(maxsize=4096)  # a file that is edited is rendered before and after
def _block_text(block: Block, data: bytes, style: Style) -> str:
    entries = _value_lines(block, data, style)
    for start, piece in unnamed(block, data):
        for at in range(0, len(piece), 16):
            entries.append((start + at, f'  "@{show_offset(start + at)}": "{show_hex(piece[at : at + 16])}"'))
    return "\n".join([f"{_key(block.path)}:", *[line for _, line in sorted(entries)]])


def _lines(image: Image, style: Style) -> Iterator[str]:
    return (_block_text(block, data, style) for block, data in image.items())


def write_patch_file(dump: Dump, style: Style | None = None) -> bytes:
    if style is None:
        named = names_wanted() if dump.named is None else dump.named
        style = Style.KEYS if named else Style.COMMENTS
    version = FORMAT if style is Style.KEYS else 1
    lines = [f"format: {version}", f"device: {_key(dump.device.key)}", f'device_id: "{dump.device_id:02X}H"']
    if dump.packets:
        lines.append(f"packets: {dump.packets}")
    if dump.others:
        lines += ["other_messages:", *(f'  - "{show_hex(message)}"' for message in dump.others)]
    lines += _lines(dump.takes[0], style)
    lines += ["later_takes:"] if dump.takes[1:] else []
    for take in dump.takes[1:]:
        lines.append("  - " + "\n".join(_lines(take, style)).replace("\n", "\n    "))
    return ("\n".join(lines) + "\n").encode()


@functools.lru_cache(maxsize=1 << 16)
def _value(kind: AnyKind, text: str) -> bytes:
    return kind.parse(json.dumps(text) if isinstance(kind, Text) else text)


class _Reader:
    def __init__(self, device: Device) -> None:
        self.device = device
        self.faults: list[str] = []
        self.count = 0
        self._waiting: list[tuple[Named, Tree]] = []  # values whose place depends on a type, which may come later

    def read(self, entries: dict[str, Tree]) -> Image:
        image = self.fill({}, self.device.root, entries)
        for node, tree in self._waiting:
            try:
                self._put_view(image, node.value_for(image.get(node.block, b"")), tree.text())
            except (ValueError, UsageError) as error:
                self.faults.append(f"{tree.place}: {node.name}: {error}")
        self._waiting.clear()
        return {block: without_commands(block, data) for block, data in image.items()}

    def fill(self, image: Image, node: Node, entries: dict[str, Tree]) -> Image:
        own = [] if isinstance(node, Folder) else [block for block in node.blocks if block.path == node.path]
        rows = own[0].spec.by_name if own else {}
        for key, tree in entries.items():
            self.count += 1
            try:
                if key == "<<":
                    raise ValueError("YAML's merge keys are not read. A list does the same: osc1,osc2: ...")
                if tree.value is NOTHING and key.lower() in rows:
                    raise ValueError("the value is missing.")
                if (row := rows.get(key)) and isinstance(tree.value, str):
                    self._put_row(image, own[0], row, tree.value)
                elif key.startswith("@") and own:
                    self._put(image, own[0], parse_address(key[1:]), parse_hex(tree.text()))
                else:
                    found = key and node.find(key)
                    self._below(image, [found] if found else resolve_named(node, key), tree)
            except (ValueError, UsageError) as error:
                self.faults.append(f"{tree.place}: {key}: {error}")
            if self.count > MAX_VALUES:
                raise tree.error(f"the file stands for more than the limit of {MAX_VALUES:,} values.")
            if len(self.faults) > 100:
                break
        return image

    def _below(self, image: Image, nodes: list[Node], tree: Tree) -> None:
        for node in nodes:
            self.count += 1
            if not isinstance(node, Folder) and any(block.item.area.write_only for block in node.blocks[:1]):
                raise ValueError("it can only be set, and has no place in a file.")
            if isinstance(node, Param):
                self._put_row(image, node.block, node.row, tree.text())
            elif isinstance(node, Named) and node.is_value and isinstance(tree.value, str):
                if node.depends_on_type:
                    self._waiting.append((node, tree))
                else:
                    self._put_view(image, node.values[0], tree.value)
            else:
                self.fill(image, node, tree.mapping())

    def _put_row(self, image: Image, block: Block, row: Row, text: str) -> None:
        try:
            value = _value(row.kind, text)
        except ValueError:
            if not (twin := twin_of(Param(block, row))):
                raise
            self._put_view(image, twin, text)
        else:
            self._put(image, block, row.offset, value)

    def _put_view(self, image: Image, view: View, text: str) -> None:
        for row, piece in view.field.split(_value(view.kind, text)):
            self._put(image, view.block, row.offset, piece)

    def _put(self, image: Image, block: Block, offset: int, value: bytes) -> None:
        data = image.get(block, b"")
        if offset == len(data) <= block.spec.size - len(value):
            image[block] = data + value
            return
        if offset + len(value) > block.spec.size and offset + len(value) > room(self.device, block):
            raise ValueError(f"these bytes run past the end of the block, which has {block.spec.size}.")
        if offset < len(data) and any(old not in (0xFF, new) for old, new in zip(data[offset:], value, strict=False)):
            raise ValueError("an earlier line gives it another value.")
        image[block] = put(data, offset, value)


def _other_message(tree: Tree) -> bytes:
    try:
        stream = read_binary(bytes.fromhex(tree.text()))
    except ValueError:
        stream = None
    if not stream or stream.damage or stream.ignored or len(stream.frames) != 1:
        raise tree.error("this should be one whole SysEx message, in hex.")
    return stream.frames[0].data


def read_patch_file(text: str, name: str, expected: Device | None) -> Dump:
    tree = parse_yaml(text, name)
    tree.check_format(FORMAT)
    try:
        device = expected if expected and "device" not in tree.mapping() else find_device(tree.need("device").text())
    except UsageError as error:
        raise tree.need("device").error(error) from None
    with located(line := tree.get("device_id", f"{device.default_id:02X}H")):
        device_id = parse_device_id(line.text())
    reader = _Reader(device)
    values = {key: entry for key, entry in tree.mapping().items() if key not in _HEADER}
    dump = Dump(device, reader.read(values), device_id)
    dump.named = tree.get("format").text() == str(FORMAT)
    dump.takes += [reader.read(take.mapping()) for take in tree.get("later_takes").entries()]
    with located(packets := tree.get("packets")):
        dump.packets = parse_reach(packets.text()) if packets.text() else None
    dump.others = [_other_message(entry) for entry in tree.get("other_messages").entries()]
    if reader.faults:
        raise FileError(some(dict.fromkeys(reader.faults), 20, "\n"))
    return dump
