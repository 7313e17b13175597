"""Choosing a sound by bank select and program change."""

from typing import NamedTuple

from roland_cli.errors import InstrumentError, NoAnswerError, UsageError, some
from roland_cli.memory.image import blocks_of, put
from roland_cli.memory.pairing import moved
from roland_cli.registry.braces import folded, split_outside
from roland_cli.registry.device import Device
from roland_cli.registry.selectors import Selector
from roland_cli.registry.tree import Item, Param
from roland_cli.session import Session
from roland_cli.writing.transaction import UNVERIFIED, history_of

TRIES = 6


class Selection(NamedTuple):
    slot: Item
    channel: int | None
    verified: bool


def find_slot(device: Device, text: str) -> Item:
    """A slot by its path, or by as much of the path's end as tells it from the others."""
    areas, found = [area for area in device.areas if area.select], {}
    if not areas:
        raise UsageError(f"The {device.name}'s map has no bank table, so no slot can be selected.")
    for area in areas:
        for start in range(len(area.segments)):
            node = device.root.find(".".join([*area.segments[:start], text]))
            if isinstance(node, Item) and node.numbers:
                found[node.path] = node
    if len(found) > 1:
        raise UsageError(f"'{text}' fits {some(found)}. Give more of the path.")
    if not found:
        banks = (".".join(map(folded, split_outside(area.pattern, "."))) for area in areas)
        raise UsageError(f"No slot '{text}' can be selected. There is {some(banks, 10)}.")
    return next(iter(found.values()))


def find_selector(device: Device, part: int | None, slot: Item | None = None) -> Selector | None:
    """The selector of a part, or else the first; with a slot, one that can load it."""
    parts = [selector.part for selector in device.selectors if selector.part]
    if part is not None and part not in parts:
        there = f"It has parts {min(parts)} to {max(parts)}." if parts else "Its map has no parts: give --channel."
        raise UsageError(f"The {device.name} has no part {part}. {there}")
    fitting = [s for s in device.selectors if part in (None, s.part) and (not slot or s.takes(slot))]
    if slot and part is not None and not fitting:
        raise UsageError(f"Part {part} cannot load {slot.path}.")
    return next(iter(fitting), None)


def channel_of(session: Session, selector: Selector | None) -> int | None:
    """The channel that a selector listens on: read from the instrument, unless the options forbid that."""
    options = session.options
    if not selector or not isinstance(selector.channel, Param):
        return selector.listens(lambda _: b"") if selector else 1
    if options.send_only or (options.dry_run and not options.sim and not options.destination):
        channel = selector.part or selector.listens(lambda block: block.spec.initial) or 1
        session.reporter.note(f"Assuming channel {channel}, since {selector.channel.path} is not read. See --channel.")
        return channel
    if (listening := selector.listens(lambda block: session.read([block])[block])) is None:
        raise InstrumentError(f"{selector.channel.path} is off, so nothing listens. Set it, or give --channel.")
    return listening


def _program_change(slot: Item, channel: int) -> list[bytes]:
    assert slot.numbers
    msb, lsb, program = slot.numbers
    return [bytes([0xAF + channel, 0, msb]), bytes([0xAF + channel, 32, lsb]), bytes([0xBF + channel, program])]


class Chooser:
    """Everything that a program change on one channel may load over is read first."""

    def __init__(self, session: Session, channel: int | None, selector: Selector | None, slots: list[Item]) -> None:
        self._session, self._channel, device = session, channel, session.device
        others = [s for s in device.selectors if any(map(s.takes, slots))] if channel else []
        channels = session.read(blocks_of(s.channel for s in others if isinstance(s.channel, Param)))
        self.listening = [s for s in others if s.listens(channels.__getitem__) == channel]
        self._judges = [selector] if selector else self.listening
        at_risk = self.listening if channel else self._judges
        buffers = device.loaded_by(at_risk)
        if not device.selectors:  # the map does not tell which buffer it is
            buffers = [
                item for item in device.items if device.is_sound(item) and not item.area.stored and not item.area.preset
            ]
        self.blocks = list(dict.fromkeys([*(s.block for s in at_risk), *blocks_of(buffers)]))
        self.before = session.read(self.blocks)

    def _send(self, slot: Item) -> None:
        instrument, data = self._session.instrument, b""
        if self._channel:
            instrument.send(_program_change(slot, self._channel))
        else:
            for param, value in self._judges[0].choosing(slot):
                data = put(data, param.row.offset, value)
            instrument.write({self._judges[0].block: data})
        instrument.let_load()

    def choose(self, slot: Item, anywhere: bool = False) -> Selector | None:
        """Returns the selector that shows the slot, if there is one to ask. With `anywhere`, any will do."""
        for _ in range(TRIES):
            self._send(slot)
            now = self._session.memory.read(list(dict.fromkeys(s.block for s in self._judges + self.listening)))
            showing = [s for s in self._judges + self.listening if s.shows(slot, now[s.block])]
            taken = [s for s in showing if not s.shows(slot, self.before[s.block])]
            meant = [s for s in taken + showing if s in self._judges]
            if meant or not self._judges or (taken and anywhere):
                return next(iter(meant + taken), None)
            if taken:
                raise InstrumentError(
                    f"In its present mode, the {self._session.device.name} loaded {slot.path} by "
                    f"{taken[0].block.path}, not by {self._judges[0].block.path}. Change its mode."
                )
        raise self.failure(slot)

    def failure(self, slot: Item) -> InstrumentError:
        return InstrumentError(
            f"The {self._session.device.name} did not load {slot.path}. Check that the slot exists, that it is in "
            f"a mode that plays it, and that it receives bank select and program change on channel {self._channel}."
        )


def _holds_slot(session: Session, chooser: Chooser, selector: Selector | None, slot: Item) -> bool:
    """The slot was selected already and nothing changed, so only the sound itself can tell."""
    buffer = next((item for item in selector.loads if item.layout.name == slot.layout.name), None) if selector else None
    if not buffer or not slot.area.direct:
        return False
    return moved(session.read(slot.blocks), [(slot, buffer)]).items() <= chooser.before.items()


def select(session: Session, slot: Item, part: int | None, channel: int | None) -> Selection:
    device, options = session.device, session.options
    if not session.live:
        raise UsageError("select needs an instrument or --sim; a file has nothing to load.")
    selector = None if channel else find_selector(device, part, slot)
    channel = channel or channel_of(session, selector)
    if options.dry_run or options.send_only:
        messages = _program_change(slot, channel or 1)
        if options.dry_run:
            for message in messages:
                session.reporter.planned(message)
        else:
            session.instrument.send(messages)
            session.reporter.note(UNVERIFIED)
        return Selection(slot, channel, verified=False)
    chooser = Chooser(session, channel, selector, [slot])
    entry = history_of(session).begin(f"select {slot.path}", chooser.before, {})
    try:
        showing = chooser.choose(slot, anywhere=part is None)
    except InstrumentError as error:
        if not isinstance(error, NoAnswerError) and session.read(chooser.blocks) == chooser.before:
            entry.discard()
        else:
            session.reporter.note(f"`roland undo {device.key}` puts back what was loaded before.")
        raise
    after = session.read(chooser.blocks)
    entry.finish(after)
    if after == chooser.before:
        entry.discard()
    else:
        entry.save()
    verified = bool(showing) and (after != chooser.before or _holds_slot(session, chooser, showing, slot))
    if not verified:
        session.reporter.note(f"Not verified: nothing that can be read shows that {slot.path} was loaded just now.")
    return Selection(slot, channel, verified)
