"""A cable that misbehaves."""

import random

from roland_cli.sim.wire import Wire
from tests.support import dt1

FAULTS = ("lost", "garbled", "cut", "shortened", "duplicated", "late", "echo", "clock", "notes", "others", "pieces")


class FaultyWire(Wire):
    """Each message, in either direction, meets one of `faults` with the chance `rate`."""

    def __init__(self, unit, faults, rate, seed, one_at_a_time=False):
        super().__init__(unit, one_at_a_time=one_at_a_time)
        self.faults, self.rate, self.dice = faults, rate, random.Random(seed)
        self.header = 4 + len(unit.device.protocol.model_id)
        self.count = 0

    def _draw(self):
        fault = self.dice.choice(self.faults) if self.dice.random() < self.rate else None
        self.count += bool(fault)
        return fault

    def _damage(self, message, fault, first):
        """`first` is the first byte that a dropped 00 may be."""
        at = self.dice.randrange(1, len(message))
        zeros = [index for index, byte in enumerate(message) if byte == 0 and index >= first]
        if fault == "garbled":
            return message[:at] + bytes([message[at] ^ 1 << self.dice.randrange(8)]) + message[at + 1 :]
        if fault == "cut":
            return message[:at]
        if fault == "shortened" and zeros and message[0] == 0xF0:
            at = self.dice.choice(zeros)
            return message[:at] + message[at + 1 :]
        return b"" if fault == "lost" else message

    def put(self, piece, now):
        fault = self._draw()
        if fault == "echo":
            super().schedule(now + self.dice.uniform(0, 0.06), piece)
        if fault == "duplicated":
            super().put(piece, now)
        super().put(self._damage(piece, fault, self.header + 4) if piece[0] == 0xF0 or fault == "lost" else piece, now)

    def schedule(self, when, message):
        fault, at, later = self._draw(), self.dice.randrange(1, len(message)), super().schedule
        if fault == "duplicated":
            later(when + 0.002, message)
        elif fault == "late":
            when += self.dice.uniform(0.02, 1.5)
        elif fault == "clock":
            message = message[:at] + b"\xf8\xfe" + message[at:]
        elif fault == "notes":
            later(when, b"\x90\x3c\x40\x3e\x40\xb0\x07\x00")
        elif fault == "others":  # the same block from another unit of this model, and a message of another model
            address, size = message[self.header : self.header + 4].hex(), len(message) - self.header - 6
            later(when, dt1(address, [1] * size, message[3 : self.header - 1].hex(), device_id=0x11))
            later(when, dt1(address, [1] * size, "42"))
        elif fault == "pieces":
            later(when, message[:at])
            message = message[at:]
        later(when, self._damage(message, fault, 1) if len(message) > 1 else message)
