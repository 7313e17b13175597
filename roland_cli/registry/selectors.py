"""The rows that choose a sound: where they live, and which edit buffers they load."""

from collections.abc import Callable, Container, Iterator
from typing import NamedTuple

from roland_cli.disk.yamltree import Tree
from roland_cli.errors import UsageError
from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.braces import expand, split_outside
from roland_cli.registry.mapfile.keys import SelectorKeys
from roland_cli.registry.mapfile.shipped import unless_it_does_not_fit
from roland_cli.registry.paths import resolve
from roland_cli.registry.tree import Block, Folder, Item, Node, Param
from roland_cli.registry.values.kinds import Choice

_SHAPE_OF_A_SELECTOR = "a selector has its numbers in one block, and loads whole items or one block."


def _choice(param: Param) -> Choice:
    assert isinstance(param.kind, Choice)
    return param.kind


class Modes(NamedTuple):
    """The modes in which a part sounds: the row that holds the unit's mode, and those of its values."""

    param: Param
    values: list[bytes]


class Selector(NamedTuple):
    """The rows that show and choose a slot, such as a part's bank and program. Writing them may load a sound."""

    numbers: list[Param]  # any rows of one block; most often bank MSB, bank LSB and program
    loads: list[Item]
    channel: Param | int | None = None
    part: int | None = None
    kinds: tuple[str, ...] = ()  # the layouts, or the banks, of the slots that it chooses; none for any
    accessory: bool = False  # it loads an arpeggio or the like, and no program change reaches it
    into: Node | None = None  # where the sound goes, if that is only a part of the one item in `loads`
    implied: tuple[int, ...] = ()  # the first numbers of `shown_as`, where no row holds them
    when: Modes | None = None  # None if it sounds in every mode
    switch: Param | None = None  # its receive switch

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
        return not slot.blocks or not self.kinds or self.lists(slot)

    def lists(self, slot: Item) -> bool:
        """Return whether the map gives it this slot's kind or bank."""
        return slot.layout.name in self.kinds or slot.path.rpartition(".")[0] in self.kinds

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
    when: Modes | None = None
    switch: Param | None = None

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


def has_known_channel(listener: Listener, known: Container[Block]) -> bool:
    """Return whether a listener's channel is fixed, or is in one of these blocks."""
    return not isinstance(listener.channel, Param) or listener.channel.block in known


def channel_in(listener: Listener, bytes_of: Callable[[Block], bytes], device_id: int) -> int | None:
    """Return a listener's channel, from 1 to 16, in a unit's bytes. None if it has none, or that is OFF."""
    channel = listener.channel
    if channel is None and isinstance(listener, Receiver):
        return device_id % 16 + 1
    if not isinstance(channel, Param):
        return channel
    shown = channel.kind.show(bytes_of(channel.block)[channel.row.offset : channel.row.end])
    return int(shown) if shown.isdigit() and 1 <= int(shown) <= 16 else None


def _nodes(root: Node, path: str) -> list[Node]:
    try:
        return resolve(root, path)
    except UsageError as error:
        raise ValueError(error) from None


def _number_param(root: Node, path: str) -> Param:
    """Return the parameter at a path that a map gives. Raises ValueError unless it holds a number."""
    node = _nodes(root, path)[0]
    if not isinstance(node, Param) or not isinstance(node.kind, Choice):
        raise ValueError(f"{path} should be a parameter that holds a number.")
    return node


def _channel(root: Folder, text: str) -> Param | int | None:
    if text.isdigit():
        return lines.whole_number(text, 1, 16)
    return _number_param(root, text) if text else None


def _modes(root: Folder, keys: SelectorKeys) -> Modes | None:
    if keys.when:
        with unless_it_does_not_fit(keys.line("when"), root.keys.source):
            path, _, labels = keys.when.partition("=")
            param = _number_param(root, path.strip())
            return Modes(param, [param.kind.parse(label) for label in labels.split(",")])
    return None


def _switch(root: Folder, keys: SelectorKeys, part: int | None) -> Param | None:
    if keys.switch:
        with unless_it_does_not_fit(keys.line("switch"), root.keys.source):
            return _number_param(root, _for_part(keys.switch, part))
    return None


def _parts(keys: SelectorKeys) -> list[int | None]:
    with lines.located(keys.source):
        return [int(part) for part in expand(f"{{{keys.parts}}}")] if keys.parts else [None]


def _for_part(text: str, part: int | None) -> str:
    return text.replace("{n}", str(part))


def _what_it_loads(root: Folder, keys: SelectorKeys, part: int | None) -> tuple[list[Item], Block | None]:
    """Return the edit buffers that a selector loads, and the block of it if the sound fills only one."""
    paths = split_outside(_for_part(keys.loads or "", part))
    buffers = [node for path in paths for node in _nodes(root, path)]
    if keys.implied and buffers:
        raise ValueError("'implied' is for selectors that load nothing.")
    if len(buffers) == 1 and isinstance(buffers[0], Block):
        return [buffers[0].item], buffers[0]
    items = [node for node in buffers if isinstance(node, Item)]
    if len(items) != len(buffers):
        raise ValueError(_SHAPE_OF_A_SELECTOR)
    return items, None


def _selectors(root: Folder, keys: SelectorKeys, part: int | None, when: Modes | None) -> Iterator[Selector]:
    items, into = _what_it_loads(root, keys, part)
    kinds = (into.spec.name,) if into else tuple(keys.points_at or [item.layout.name for item in items])
    channel = _channel(root, _for_part(keys.channel, part))
    switch = _switch(root, keys, part)
    for node in _nodes(root, _for_part(keys.at, part)):
        params = [_number_param(node, name) for name in split_outside(_for_part(keys.numbers, part))]
        if len({param.block for param in params}) != 1:
            raise ValueError(_SHAPE_OF_A_SELECTOR)
        yield Selector(params, items, channel, part, kinds, keys.accessory, into, keys.implied, when, switch)


def _receiver(root: Folder, keys: SelectorKeys, part: int | None) -> Receiver:
    buffer = root.find(_for_part(keys.source.need("loads").text(), part))
    if not isinstance(buffer, Item):
        raise ValueError("a selector without rows loads one whole item.")
    kind = keys.points_at[0] if keys.points_at else buffer.layout.name
    text = _for_part(keys.source.need("channel").text(), part)
    channel = None if text == "device_id" else _channel(root, text)
    return Receiver(buffer, kind, channel, part, _modes(root, keys), _switch(root, keys, part))


def parse_selectors(root: Folder, section: Tree, *, loading: bool) -> list[Selector]:
    """Return the selectors that load an edit buffer, or else those that only point at a slot."""
    selectors: list[Selector] = []
    for keys in map(SelectorKeys, section.entries()):
        if (keys.loads is not None) == loading and _has_rows(keys):
            with lines.located(keys.source):
                when = _modes(root, keys)
                for part in _parts(keys):
                    selectors += _selectors(root, keys, part, when)
    return selectors


def parse_in_place(root: Folder, section: Tree) -> Selector | None:
    """Return the selector whose slots are edited in place, if the map has one."""
    for keys in map(SelectorKeys, section.entries()):
        if keys.in_place:
            with lines.located(keys.source):
                if keys.loads is not None or not keys.points_at or not _has_rows(keys):
                    raise ValueError("'in_place' needs 'at', 'numbers' and 'points_at', and loads nothing.")
                return next(_selectors(root, keys, None, None))
    return None


def _has_rows(keys: SelectorKeys) -> bool:
    return "at" in keys.given or "numbers" in keys.given


def parse_receivers(root: Folder, section: Tree) -> list[Receiver]:
    """Return the entries among the selectors that have no rows."""
    receivers = []
    for keys in map(SelectorKeys, section.entries()):
        if not _has_rows(keys):
            for part in _parts(keys):
                with unless_it_does_not_fit(keys.source, root.keys.source):
                    receivers.append(_receiver(root, keys, part))
    return receivers
