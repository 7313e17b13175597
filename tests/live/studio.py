"""A bridge in this process, with its real threads, on a made-up macOS with an instrument, a keyboard and a DAW."""

import contextlib
import os
import sys
import time

from roland_cli.live.bridge import bridge, given_bindings
from roland_cli.live.worker import Contact
from roland_cli.midi.ports.system import RtSystem
from roland_cli.registry.catalog import find_device
from roland_cli.session import Session
from roland_cli.settings import Options
from tests.platforms import coremidi
from tests.platforms.rigs import wait_for
from tests.support import Notes
from tests.tui.rig import Unit


def messages(text):
    return [bytes.fromhex(each) for each in text.split(",")]


class Studio:
    def __init__(self, monkeypatch, name="sh32"):
        self.system = coremidi.System()
        monkeypatch.setitem(sys.modules, "rtmidi", self.system)
        monkeypatch.setitem(sys.modules, "supriya_midi", None)
        monkeypatch.setattr(RtSystem, "scope", f"studio {os.getpid()}")
        monkeypatch.setattr("roland_cli.live.worker.REST", 0.03)
        monkeypatch.setattr("roland_cli.live.worker.RETRY", 0.03)
        self.device = find_device(name)
        self.unit, self.reporter = Unit(self.device), Notes()
        self.on_message = lambda message: None  # it sees each one before the unit does
        self.plug_instrument()
        self.plug_keyboard()

    def plug_instrument(self):
        self.cable = self.system.plug("UM-ONE", self._hear)

    def plug_keyboard(self):
        self.keyboard = self.system.plug("KeyStep")

    def _hear(self, message):
        self.on_message(message)
        for reply in self.unit.receive(message):
            self.cable.say(reply)

    @contextlib.contextmanager
    def bridge(self, *words, thru=None, **options):
        session = Session(self.device, Options("UM-ONE", "UM-ONE", **options), self.reporter)
        with bridge(session, given_bindings(session, words, None), thru) as self.running:
            self.source = self.keyboard if thru else self.system.virtual[f"roland {self.device.key}"]
            yield self.running

    def send(self, text):
        for message in messages(text) if isinstance(text, str) else text:
            self.source.say(message)

    def rest(self):
        """Wait until all that was sent has been dealt with. A last, silent message shows that it has been taken in."""
        count = self.unit.got.count(b"\xf6")
        self.source.say(b"\xf6")
        wait_for(lambda: self.unit.got.count(b"\xf6") > count)
        for _ in range(3):
            wait_for(lambda: not self.running.thru.passed and self.running.worker.contact is Contact.VERIFIED)
            time.sleep(0.01)

    def played(self):
        """All that has reached the unit, but SysEx and the marks of `rest`."""
        return [each for each in self.unit.got if each[0] not in (0xF0, 0xF6)]

    def written(self):
        at = 3 + len(self.device.protocol.model_id)
        return [each for each in self.unit.got if each[at : at + 1] == b"\x12"]

    def raw(self, path):
        (param,) = self.device.resolve(path)
        return param.kind.decode(self.unit.bytes_of(param.block)[param.row.offset : param.row.end])

    def wait_for_note(self, words):
        wait_for(lambda: any(words in note for note in self.reporter.notes))
