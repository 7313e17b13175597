"""Single requests, without the reader's retries, which would hide the very faults that are looked for."""

from typing import NamedTuple

from roland_cli.midi.instrument import Instrument
from roland_cli.operations.checks.overheard import is_damaged
from roland_cli.sysex.messages import Message
from roland_cli.sysex.numbers import wire_time

_QUIET = 0.4  # seconds
_AFTERWARDS = 0.02  # seconds in which a second copy of a reply would come


class Reply(NamedTuple):
    """A data message that came after a request."""

    message: Message
    seconds: float  # from the first request's start to this reply's end


class Exchange(NamedTuple):
    """All that came back for some requests."""

    replies: list[Reply]
    damaged: int
    echoes: int

    def lengths_at(self, address: int) -> list[int]:
        """Return the length of each reply that starts at an address, with the packets that go on from it."""
        lengths: list[int] = []
        for message, _ in self.replies:
            if message.address == address:
                lengths.append(len(message.data))
            elif lengths and message.address == address + lengths[-1]:
                lengths[-1] += len(message.data)
        return lengths


def _is_for(reply: Message, requests: list[tuple[int, int]]) -> bool:
    """Return whether a reply may be to one of these requests. A block may run on past the size that was asked for."""
    return any(address <= reply.address <= address + size for address, size in requests)


def let_replies_end(instrument: Instrument) -> None:
    """Listen until no SysEx has come for a while, so that no earlier request is answered among the next."""
    link = instrument.link
    give_up = link.now() + 10 * _QUIET
    quiet_at = link.now() + _QUIET
    while frame := link.receive(min(quiet_at, give_up)):
        if frame.data[0] == 0xF0:
            quiet_at = link.now() + _QUIET


def exchange(instrument: Instrument, requests: list[tuple[int, int]], patience: float, *, expected: int) -> Exchange:
    """Request each address and size, and listen until so many answers have come, or none for `patience` seconds.

    A damaged message counts as an answer. The replies' own time on a cable is added to the patience.
    """
    link = instrument.link
    protocol = instrument.device.protocol
    sent = [protocol.request(instrument.device_id, address, size) for address, size in requests]
    wait = patience + wire_time(min(instrument.device.packet, max(size for _, size in requests)) + protocol.overhead)
    link.wait()
    list(link.arrived(0))
    began = link.now()
    for request in sent:
        link.ask(request, instrument.profile.request_gap)
    replies = []
    damaged = 0
    echoes = 0
    deadline = link.now() + wait
    last_chance = deadline + wait * expected  # a unit that never stops sending must not hold us
    while frame := link.receive(min(deadline, last_chance)):
        raw = frame.data
        if raw in sent:
            echoes += 1
            continue
        if is_damaged(frame) or (protocol.is_data(raw) and len(raw) <= protocol.overhead):
            damaged += 1
        elif protocol.is_data(raw) and raw[2] == instrument.device_id and _is_for(protocol.parse(raw), requests):
            replies.append(Reply(protocol.parse(raw), link.now() - began))
        else:
            continue
        deadline = link.now() + (wait if len(replies) + damaged < expected else _AFTERWARDS)
    return Exchange(replies, damaged + len(link.unfinished()), echoes)
