"""A unit that answers from a recording, as `--record` writes it or as KnobKraft Orm logs it."""

import collections
import heapq
import itertools
import re
from typing import NamedTuple

from roland_cli.sysex.messages import guess_model, is_request

_LOG_LINE = re.compile(r"(?m)^(\d+):(\d+):([\d.]+): (In|Out) .*\[([0-9a-f ]+)\]")

_OUR_LINE = re.compile(r"(?m)^([\d.]+) (in|out) +([0-9A-F ]+)")


class Event(NamedTuple):
    seconds: float
    is_outgoing: bool
    data: bytes


def read_events(text):
    ours = [Event(float(seconds), way == "out", bytes.fromhex(data)) for seconds, way, data in _OUR_LINE.findall(text)]
    return ours or [
        Event(int(hours) * 3600 + int(minutes) * 60 + float(seconds), way == "Out", bytes.fromhex(digits))
        for hours, minutes, seconds, way, digits in _LOG_LINE.findall(text)
    ]


def _number(digits):
    return sum(digit << 7 * place for place, digit in enumerate(reversed(digits)))


def _may_answer(request, reply):
    """A data message answers a request that covers its address. What is too damaged to tell may answer any."""
    if request[1] == 0x7E or reply[1:2] == b"\x7e":
        return request[1:2] == reply[1:2]
    start = 4 + len(guess_model(request))
    if not guess_model(reply):
        return True
    width = (len(request) - start - 2) // 2
    first, size, address = (
        _number(raw[at : at + width]) for raw, at in ((request, start), (request, start + width), (reply, start))
    )
    return reply[: start - 1] == request[: start - 1] and first <= address < first + size


class Replay:
    """It stands in for a `Wire`. A request gets the replies that the same request got, after the same delay.

    Each write or program change moves on to the answers that came after it. Between two of those, a request that is
    repeated gets its answers in their order, and then the last again. One that the recording lacks gets none.
    """

    def __init__(self, recorded):
        self._answers = collections.defaultdict(dict)  # by request, and by the number of writes before it
        self._writes, self._due, self._order, self._last = 0, [], itertools.count(), 0.0
        self.unknown = []
        writes, waiting = 0, []
        for seconds, is_outgoing, data in recorded:
            if is_outgoing and is_request(data):
                self._answers[data].setdefault(writes, []).append(replies := [])
                waiting = [*waiting[-40:], (data, seconds, replies)]
            elif is_outgoing:
                writes += 1
            elif data[0] == 0xF0 and (fitting := [each for each in waiting if _may_answer(each[0], data)]):
                unanswered = [each for each in fitting if not each[2] and seconds - each[1] < 0.2]
                _, asked, replies = unanswered[0] if unanswered else fitting[-1]
                replies.append((seconds - asked, data))

    def put(self, message, now):
        if not is_request(message):
            self._writes += 1
        elif not (by_writes := self._answers.get(message)):
            self.unknown.append(message)
        else:
            tries = by_writes[max((count for count in by_writes if count <= self._writes), default=min(by_writes))]
            for delay, reply in tries.pop(0) if len(tries) > 1 else tries[0]:
                self._last = max(self._last, now + delay)
                heapq.heappush(self._due, (self._last, next(self._order), reply))

    @property
    def next_due(self):
        return self._due[0][0] if self._due else float("inf")

    def pop(self):
        return heapq.heappop(self._due)[2]
