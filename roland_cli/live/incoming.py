"""What an instrument says by itself: a knob was turned, or another sound was chosen."""

import time
from collections import deque
from collections.abc import Callable, Iterator
from typing import NamedTuple

from roland_cli.memory.image import is_whole, put, row_bytes
from roland_cli.memory.packets import spread
from roland_cli.midi.thru.echoes import LONGEST_KNOB, RecentMessages
from roland_cli.registry.controls import Control
from roland_cli.registry.device import Device
from roland_cli.registry.pages.item_pages import knobs_of
from roland_cli.registry.tree import Block, Item, Param
from roland_cli.registry.values.kinds import Choice
from roland_cli.reporter import Reporter
from roland_cli.sysex.framing import Frame
from roland_cli.sysex.messages import BROADCAST, DT1, Message, Protocol
from roland_cli.sysex.status import CONTROL_CHANGE, PROGRAM_CHANGE


class IncomingMidi(Reporter):
    """It stands in for a session's reporter, and so hears all that arrives, also in the middle of a read."""

    def __init__(self, note: Callable[[str], None], confirm: Callable[[str], None]) -> None:
        self._note = note
        self._confirm = confirm
        self._sent = RecentMessages()
        self.heard: deque[bytes] = deque(maxlen=10_000)
        self.shown_by = Reporter()  # which gets the traffic too

    def note(self, text: str) -> None:
        self._note(text)

    def confirm(self, question: str) -> None:
        self._confirm(question)

    def traffic(self, frame: Frame, outgoing: bool) -> None:
        self.shown_by.traffic(frame, outgoing)
        now = time.monotonic()
        if outgoing:
            self._sent.add(frame.data, now)
        elif not frame.fault and not self._sent.take(frame.data, now):
            self.heard.append(frame.data)

    def passed_through(self, frame: Frame, now: float) -> None:
        """This comes from another thread, and is none of the worker's own messages."""
        self.shown_by.traffic(frame, outgoing=True)
        if self.recording:
            self.recording.add(frame, now, outgoing=True)


class Turned(NamedTuple):
    """A knob has given a parameter this value."""

    param: Param
    value: bytes


class Touched(NamedTuple):
    """Something in these blocks may have changed, and only reading them can tell what."""

    blocks: list[Block]


class ProgramChange(NamedTuple):
    """Another sound was chosen on this channel."""

    channel: int


News = Turned | Touched | ProgramChange


def _by_controller(control: Control, params: list[Param], raw: int) -> Turned | Touched:
    """Only a controller that has the parameter's own range tells its value. How others are scaled is not known."""
    kind = params[0].kind
    if len(params) == 1 and isinstance(kind, Choice) and control.kind:
        is_alike = kind.high == control.kind.high and abs(kind.low - control.kind.low) <= 1
        if is_alike:
            return Turned(params[0], kind.encode(min(max(raw, kind.low), kind.high)))
    return Touched(list(dict.fromkeys(param.block for param in params)))


def _data_message(protocol: Protocol, device_id: int, raw: bytes) -> Message | None:
    """Return the message, if it is whole and carries data from this unit."""
    try:
        message = protocol.parse(raw)
    except ValueError:
        return None
    return message if message.command == DT1 and message.device_id in (device_id, BROADCAST) else None


def _by_knob(block: Block, data: bytes) -> list[News]:
    turned: list[News] = [Turned(param, value) for param in block.own_params() if (value := row_bytes(data, param.row))]
    return turned or [Touched([block])]


def _by_data(device: Device, device_id: int, raw: bytes, *, is_asked_for: bool) -> Iterator[News]:
    protocol = device.protocol_of(raw)
    message = _data_message(protocol, device_id, raw) if protocol else None
    if not protocol or not message:
        return
    if protocol != device.protocol:
        yield from _by_second_protocol(device, protocol, message.address)
        return
    for block, offset, piece in spread(device, message.address, message.data):
        if not block:
            continue
        data = put(b"", offset, piece)
        is_reply = is_asked_for and is_whole(block, data)
        if len(message.data) <= LONGEST_KNOB and not is_reply:
            yield from _by_knob(block, data)
        elif not is_asked_for:
            yield Touched([block])


def _by_second_protocol(device: Device, protocol: Protocol, address: int) -> Iterator[News]:
    """Yield all that a write under a second model ID may have changed, since its values cannot be told."""
    items = (item for area in device.areas if area.protocol == protocol for item in device.items_in(area))
    for item in items:
        if item.address <= address < item.blocks[-1].end:
            yield from (Touched(changed.blocks) for changed in item.changes)


def news_in(
    device: Device, device_id: int, item: Item, channel: int | None, raw: bytes, is_asked_for: bool
) -> list[News]:
    """Return what a message from the instrument tells of its memory.

    `is_asked_for` says that it came while we were reading, when whole blocks are replies.
    """
    if raw[0] == 0xF0:
        return list(_by_data(device, device_id, raw, is_asked_for=is_asked_for))
    status = raw[0] & 0xF0
    heard_on = (raw[0] & 0x0F) + 1
    if status == PROGRAM_CHANGE:
        return [ProgramChange(heard_on)]
    knob = knobs_of(device, item).get(raw[1]) if status == CONTROL_CHANGE else None
    if not knob:
        return []
    news = _by_controller(*knob, raw[2])
    if isinstance(news, Turned) and heard_on != channel:  # it may be another part's
        return [Touched([news.param.block])]
    return [news]
