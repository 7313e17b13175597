"""Sending a file of requests, and gathering what the instrument answers."""

import contextlib
from collections.abc import Callable, Iterator

from roland_cli.errors import UsageError
from roland_cli.midi.connect import candidates, open_link
from roland_cli.midi.link import Link
from roland_cli.midi.system import RtSystem
from roland_cli.registry.device import Device
from roland_cli.session import Session
from roland_cli.sysex.framing import Frame
from roland_cli.sysex.messages import Protocol, guess_model
from roland_cli.sysex.numbers import to_int, wire_time
from roland_cli.user.reporter import Reporter
from roland_cli.user.settings import Options

_FIRST_REPLY = 1.0  # seconds to wait for it
_NEXT_REPLY = 0.5  # a long answer comes in packets, with rests between them


def _ends_answer(request: bytes, reply: bytes) -> bool:
    """Whether a reply reaches the last byte that was asked for. A request's address and size are equally long."""
    model = guess_model(request)
    if not model:
        return False
    protocol = Protocol(model, (len(request) - len(model) - 6) // 2)
    try:
        asked, given = protocol.parse(request), protocol.parse(reply)
    except ValueError:
        return False
    return protocol.is_data(reply) and given.address + len(given.data) >= asked.address + to_int(asked.data)


def _replies(link: Link, request: bytes, gap: float) -> Iterator[Frame]:
    link.ask(request, gap)
    deadline = link.now() + wire_time(len(request)) + _FIRST_REPLY
    while frame := link.receive(deadline):
        if frame.data[0] == 0xF0 and frame.data != request:  # some interfaces send our own messages back
            yield frame
            if not frame.fault and _ends_answer(request, frame.data):
                return
            deadline = link.now() + _NEXT_REPLY


@contextlib.contextmanager
def _line(device: Device | None, options: Options, reporter: Reporter) -> Iterator[Link | None]:
    """A line with both directions; None if the options name an output, and no input goes with it."""
    if device and (options.sim or not options.destination):
        with contextlib.closing(Session(device, options, reporter)) as session:
            yield session.instrument.link
        return
    if options.sim or not options.destination:
        raise UsageError("No map tells which instrument these requests are for. Name its port with --port.")
    system = RtSystem(options.api)
    try:
        sources, destinations = candidates(system, options)
    except UsageError:
        sources = []
    if not options.source or len(sources) != 1:
        yield None
        return
    with open_link(system, sources[0], destinations[0], reporter) as link:
        yield link


def ask_all(
    requests: list[bytes],
    device: Device | None,
    options: Options,
    reporter: Reporter,
    on_reply: Callable[[Frame], None],
) -> int | None:
    """Returns how many requests got no answer; or None, having sent nothing, if there is no input to listen on."""
    gap = options.request_gap if options.request_gap is not None else device.request_gap if device else 0
    unanswered = 0
    with _line(device, options, reporter) as link:
        if not link:
            return None
        for request in requests:
            answered = False
            for frame in _replies(link, request, max(gap, options.gap or 0)):
                answered = True
                on_reply(frame)
            unanswered += not answered
    return unanswered
