"""The YAML patch file: named display values for people and for git, and every other byte beside them."""

import functools
import json
import re
from collections.abc import Iterator

from roland_cli.disk.yamltree import NOTHING, Tree, parse_yaml
from roland_cli.errors import FileError, UsageError, some
from roland_cli.files.dump import Dump
from roland_cli.files.stream import read_binary
from roland_cli.memory.image import HOLE, Image, put, unnamed
from roland_cli.memory.packets import room
from roland_cli.registry.catalog import find_device
from roland_cli.registry.device import Device
from roland_cli.registry.lines import located
from roland_cli.registry.paths import resolve
from roland_cli.registry.specs import BlockSpec
from roland_cli.registry.tree import Block, Folder, Node, Param
from roland_cli.registry.values import Kind, Text
from roland_cli.sysex.messages import parse_device_id
from roland_cli.sysex.numbers import parse_address, parse_hex, show_hex, show_offset

FORMAT = 1
MAX_VALUES = 5_000_000  # a glob lets one line stand for many
_HEADER = ("format", "device", "device_id", "other_messages", "later_takes")
_BARE = re.compile(r"[-+]?(0|[1-9]\d*)(\.\d+)?", re.ASCII)  # what every YAML reader takes for the same number


@functools.lru_cache(maxsize=1 << 16)
def _scalar(kind: Kind, value: bytes) -> str:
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


@functools.lru_cache(maxsize=4096)  # a file that is edited is rendered before and after
def _block_text(block: Block, data: bytes) -> str:
    entries = [
        (start, key + _scalar(kind, value))
        for start, end, key, kind in _template(block.spec)
        if len(value := data[start:end]) == end - start and HOLE not in value
    ]
    for start, piece in unnamed(block, data):
        for at in range(0, len(piece), 16):
            entries.append((start + at, f'  "@{show_offset(start + at)}": "{show_hex(piece[at : at + 16])}"'))
    return "\n".join([f"{_key(block.path)}:", *[line for _, line in sorted(entries)]])


def _lines(image: Image) -> Iterator[str]:
    return (_block_text(block, data) for block, data in image.items())


def write_patch_file(dump: Dump) -> bytes:
    lines = [f"format: {FORMAT}", f"device: {_key(dump.device.key)}", f'device_id: "{dump.device_id:02X}H"']
    if dump.others:
        lines += ["other_messages:", *(f'  - "{show_hex(message)}"' for message in dump.others)]
    lines += _lines(dump.takes[0])
    lines += ["later_takes:"] if dump.takes[1:] else []
    for take in dump.takes[1:]:
        lines.append("  - " + "\n".join(_lines(take)).replace("\n", "\n    "))
    return ("\n".join(lines) + "\n").encode()


@functools.lru_cache(maxsize=1 << 16)
def _value(kind: Kind, text: str) -> bytes:
    return kind.parse(json.dumps(text) if isinstance(kind, Text) else text)


class _Reader:
    def __init__(self, device: Device) -> None:
        self.device = device
        self.faults: list[str] = []
        self.count = 0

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
                    self._put(image, own[0], row.offset, _value(row.kind, tree.value))
                elif key.startswith("@") and own:
                    self._put(image, own[0], parse_address(key[1:]), parse_hex(tree.text()))
                else:
                    self._below(image, [found] if (found := key and node.find(key)) else resolve(node, key), tree)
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
                self._put(image, node.block, node.row.offset, _value(node.kind, tree.text()))
            else:
                self.fill(image, node, tree.mapping())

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
    dump = Dump(device, reader.fill({}, device.root, values), device_id)
    dump.takes += [reader.fill({}, device.root, take.mapping()) for take in tree.get("later_takes").entries()]
    dump.others = [_other_message(entry) for entry in tree.get("other_messages").entries()]
    if reader.faults:
        raise FileError(some(dict.fromkeys(reader.faults), 20, "\n"))
    return dump
