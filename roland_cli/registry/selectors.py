"""The rows that choose a sound: where they live, and which edit buffers they load."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from roland_cli.disk.yamltree import Tree
from roland_cli.errors import UsageError
from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.braces import expand, split_outside
from roland_cli.registry.mapfile.keys import SelectorKeys
from roland_cli.registry.paths import resolve
from roland_cli.registry.tree import Block, Folder, Item, Node, Param
from roland_cli.registry.values.kinds import Choice


def _choice(param: Param) -> Choice:
    assert isinstance(param.kind, Choice)
    return param.kind


class Selector(NamedTuple):
    numbers: list[Param]  # any rows of one block; most often bank MSB, bank LSB and program
    loads: list[Item]
    channel: Param | int | None = None
    part: int | None = None
    kinds: tuple[str, ...] = ()  # the layouts, or the banks, of the slots that it chooses; none for any
    accessory: bool = False  # it loads an arpeggio or the like, and no program change reaches it
    into: Node | None = None  # where the sound goes, if that is only a part of the one item in `loads`
    implied: tuple[int, ...] = ()  # the first numbers of `shown_as`, where no row holds them
    when: str = ""  # the modes in which it sounds: see `modes_of`
    switch: str = ""  # the path of its receive switch

    @property
    def block(self) -> Block:
        return self.numbers[0].block

    def read(self, data: bytes) -> tuple[int, ...]:
        """Return its raw numbers in the block's bytes. A row that a shorter block lacks gives -1."""
        values = ((param, data[param.row.offset : param.row.end]) for param in self.numbers)
        return self.implied + tuple(_choice(param).decode(value) if value else -1 for param, value in values)

    def takes(self, slot: Item) -> bool:
        """Return whether it can choose a slot. One that has no layout is taken on trust."""
        shown = slot.shown_as
        skipped = len(self.implied)
        if self.accessory or (shown and (shown[:skipped], len(shown) - skipped) != (self.implied, len(self.numbers))):
            return False
        is_of_its_kind = slot.layout.name in self.kinds or slot.path.rpartition(".")[0] in self.kinds
        return not slot.blocks or not self.kinds or is_of_its_kind

    def shows(self, slot: Item, data: bytes) -> bool:
        """Return whether the block's bytes say that this slot is the chosen one."""
        if not slot.shown_as or not self.takes(slot):
            return False
        return all(wanted in (None, found) for wanted, found in zip(slot.shown_as, self.read(data), strict=True))

    def choosing(self, slot: Item) -> list[tuple[Param, bytes]]:
        """Return the values that choose a slot."""
        pairs = zip(self.numbers, (slot.shown_as or ())[len(self.implied) :], strict=True)
        return [(param, _choice(param).encode(raw)) for param, raw in pairs if raw is not None]

    def buffer_for(self, slot: Item) -> Node | None:
        """Return where it puts a slot's sound."""
        if self.into:
            return self.into if slot.layout.name in self.kinds else None
        return next((item for item in self.loads if slot.blocks and item.layout.name == slot.layout.name), None)


class Receiver(NamedTuple):
    """An edit buffer that a program change loads, where no row shows which slot it was."""

    buffer: Item
    kind: str  # the layout of the slots
    channel: Param | int | None  # None if it follows the device ID
    part: int | None
    when: str = ""
    switch: str = ""

    @property
    def loads(self) -> list[Item]:
        return [self.buffer]

    def takes(self, slot: Item) -> bool:
        """Return whether a program change brings this slot into its buffer."""
        return slot.area.has_no_banks and slot.layout.name == self.kind

    def places(self, slot: Item) -> dict[Block, Block]:
        """Return the block of the buffer that starts with each block of a slot. A part's buffer may lack some."""
        below = {block.path.removeprefix(self.buffer.path): block for block in self.buffer.blocks}
        return {block: below[path] for block in slot.blocks if (path := block.path.removeprefix(slot.path)) in below}


Listener = Selector | Receiver  # what listens on a MIDI channel


def channel_in(listener: Listener, bytes_of: Callable[[Block], bytes], device_id: int) -> int | None:
    """Return a listener's channel, from 1 to 16, in a unit's bytes. None if it has none, or that is OFF."""
    channel = listener.channel
    if channel is None and isinstance(listener, Receiver):
        return device_id % 16 + 1
    if not isinstance(channel, Param):
        return channel
    shown = channel.kind.show(bytes_of(channel.block)[channel.row.offset : channel.row.end])
    return int(shown) if shown.isdigit() and 1 <= int(shown) <= 16 else None


def modes_of(root: Folder, when: str) -> tuple[Param, list[bytes]]:
    """Return the row that a `when` names, and its values in those modes. Raises ValueError with the cause."""
    path, _, labels = when.partition("=")
    param = number_param(root, path.strip())
    return param, [param.kind.parse(label) for label in labels.split(",")]


def _nodes(root: Node, path: str) -> list[Node]:
    try:
        return resolve(root, path)
    except UsageError as error:
        raise ValueError(error) from None


def number_param(root: Node, path: str) -> Param:
    """Return the parameter at a path that a map gives. Raises ValueError unless it holds a number."""
    node = _nodes(root, path)[0]
    if not isinstance(node, Param) or not isinstance(node.kind, Choice):
        raise ValueError(f"{path} should be a parameter that holds a number.")
    return node


def _channel(root: Folder, text: str) -> Param | int | None:
    if text.isdigit():
        return lines.whole_number(text, 1, 16)
    return number_param(root, text) if text else None


def _parts(keys: SelectorKeys) -> list[int | None]:
    return [int(part) for part in expand(f"{{{keys.parts}}}")] if keys.parts else [None]


def _for_part(text: str, part: int | None) -> str:
    return text.replace("{n}", str(part))


def _selectors(root: Folder, keys: SelectorKeys, part: int | None) -> Iterator[Selector]:
    paths = split_outside(_for_part(keys.loads or "", part))
    buffers = [node for path in paths for node in _nodes(root, path)]
    items = [node for node in buffers if isinstance(node, Item)]
    kinds = tuple(keys.points_at or [item.layout.name for item in items])
    into = buffers[0] if len(buffers) == 1 and isinstance(buffers[0], Block) else None
    if into:
        items = [into.item]
        kinds = (into.spec.name,)
    if keys.implied and buffers:
        raise ValueError("'implied' is for selectors that load nothing.")
    channel = _channel(root, _for_part(keys.channel, part))
    switch = _for_part(keys.switch, part)
    for node in _nodes(root, _for_part(keys.at, part)):
        params = [number_param(node, name) for name in split_outside(_for_part(keys.numbers, part))]
        if len({param.block for param in params}) != 1 or len(items) != len(buffers):
            raise ValueError("a selector has its numbers in one block, and loads whole items or one block.")
        yield Selector(params, items, channel, part, kinds, keys.accessory, into, keys.implied, keys.when, switch)


def _receiver(root: Folder, keys: SelectorKeys, part: int | None) -> Receiver:
    buffer = root.find(_for_part(keys.source.need("loads").text(), part))
    if not isinstance(buffer, Item):
        raise ValueError("a selector without rows loads one whole item.")
    kind = keys.points_at[0] if keys.points_at else buffer.layout.name
    text = _for_part(keys.source.need("channel").text(), part)
    channel = None if text == "device_id" else _channel(root, text)
    return Receiver(buffer, kind, channel, part, keys.when, _for_part(keys.switch, part))


def parse_selectors(root: Folder, section: Tree, *, loading: bool) -> list[Selector]:
    """Return the selectors that load an edit buffer, or else those that only point at a slot."""
    selectors: list[Selector] = []
    for keys in map(SelectorKeys, section.entries()):
        if (keys.loads is not None) == loading and _has_rows(keys):
            with lines.located(keys.source):
                for part in _parts(keys):
                    selectors += _selectors(root, keys, part)
    return selectors


def _has_rows(keys: SelectorKeys) -> bool:
    return "at" in keys.given or "numbers" in keys.given


def parse_receivers(root: Folder, section: Tree) -> list[Receiver]:
    """Return the entries among the selectors that have no rows."""
    receivers = []
    for keys in map(SelectorKeys, section.entries()):
        if not _has_rows(keys):
            with lines.located(keys.source):
                receivers += [_receiver(root, keys, part) for part in _parts(keys)]
    return receivers
