"""All that has gone through the ports while the checks ran."""

from roland_cli.registry.device import Device
from roland_cli.reporter import Reporter
from roland_cli.sysex.framing import Frame
from roland_cli.sysex.messages import checksum_fault, guess_model


def is_damaged(frame: Frame) -> bool:
    """Return whether a message is broken off, or has a wrong checksum."""
    model = guess_model(frame.data)
    return bool(frame.fault or (model and checksum_fault(frame.data, 4 + len(model))))


class Overheard(Reporter):
    """It stands in for the user's reporter, and notes what arrives. From that, a silence can be explained."""

    def __init__(self, outer: Reporter) -> None:
        self._outer = outer
        self.recording = outer.recording
        self._sent: set[bytes] = set()
        self.echoes = 0  # our own messages
        self.damaged = 0
        self.others: list[bytes] = []

    @property
    def is_attended(self) -> bool:
        return self._outer.is_attended

    @property
    def has_sent(self) -> bool:
        return bool(self._sent)

    def data_replies(self, device: Device) -> list[bytes]:
        """Return the good data messages of a model that have arrived."""
        return list(filter(device.protocol.is_data, self.others))

    def traffic(self, frame: Frame, outgoing: bool) -> None:
        self._outer.traffic(frame, outgoing)
        if outgoing:
            self._sent.add(frame.data)
        elif frame.data in self._sent:
            self.echoes += 1
        elif is_damaged(frame):
            self.damaged += 1
        else:
            self.others.append(frame.data)

    def note(self, text: str) -> None:
        self._outer.note(text)

    def wait_for(self, request: str) -> bool:
        return self._outer.wait_for(request)

    def ask_for_words(self, question: str) -> str | None:
        return self._outer.ask_for_words(question)
