"""The panel under Textual's pilot, with a simulated unit that the test can reach into."""

import asyncio
import contextlib
import functools
import time

from textual import events

from roland_cli.live import worker as worker_module
from roland_cli.live.opening import Opening
from roland_cli.live.worker import Contact, LiveWorker
from roland_cli.midi.instrument import Instrument
from roland_cli.midi.ports.link import Link
from roland_cli.session import Session
from roland_cli.settings import Options
from roland_cli.sim.unit import SimulatedUnit
from roland_cli.tui.app import ScreenApp
from roland_cli.tui.editor import Editor
from tests.support import Bench

CUTOFF, RESONANCE = 0x26, 0x29  # in the SH-32's patch common block, at 14 00 00 00


def piloted(test):
    """Runs a test that is a coroutine, with less waiting between the worker's steps."""

    @functools.wraps(test)
    def run(*arguments, **fixtures):
        usual = worker_module.REST, worker_module.RETRY
        worker_module.REST = worker_module.RETRY = 0.03
        try:
            asyncio.run(test(*arguments, **fixtures))
        finally:
            worker_module.REST, worker_module.RETRY = usual

    return run


class Unit(SimulatedUnit):
    """It can be unplugged, and can ignore the writes to some addresses."""

    is_unplugged, stuck = False, ()

    def __init__(self, device):
        super().__init__(device)
        self.got = []

    def receive(self, raw):
        if self.is_unplugged:
            return []
        self.got.append(raw)
        return [] if raw[5:10] in [bytes.fromhex(f"12 {each}") for each in self.stuck] else super().receive(raw)

    def struck(self):
        return [each[1] for each in self.got if each[0] >> 4 == 9]

    def hanging(self):
        last = {(each[0] & 15, each[1]): each[0] >> 4 for each in self.got if each[0] >> 4 in (8, 9)}
        return [note for (_, note), status in last.items() if status == 9]


class _Session(Session):
    """It opens the bench's port anew whenever a real one would open its own."""

    def _open(self):
        return Instrument(Link(self.port, self.reporter), self.device, self.device.default_id, "bench", self.options)


class Rig(Bench):
    def __init__(self, name="sh32"):
        super().__init__(name, Unit)
        self.session = _Session(self.device, Options(), self.reporter)
        self.session.port = self.port

    def written(self):
        at = 3 + len(self.device.protocol.model_id)
        return [each for each in self.unit.got if each[at : at + 1] == b"\x12"]

    def byte(self, offset, path="patch"):
        return self.unit.bytes_of(self.blocks(path)[0])[offset]

    def value(self, path):
        (param,) = self.device.resolve(path)
        return param.kind.show(self.unit.bytes_of(param.block)[param.row.offset : param.row.end])

    def on_the_unit(self, *messages, tells=True):
        """What the player does on the instrument: it acts on these messages, and sends them out."""
        for each in messages:
            SimulatedUnit.receive(self.unit, each)
            if tells:
                self.wire.schedule(0, each)


KEYS = {"\n": "enter", "\t": "tab", "\x1b": "escape"}


def key_event(name):
    """A key by its name, or by its character."""
    return events.Key(KEYS.get(name, name), name if len(name) == 1 and name not in KEYS else None)


def text_of(app):
    """The screen's lines, and below them those of its dialogs, each under its title."""
    app.draw()
    lines = []
    for layer in app.layers_shown:
        if layer is not app.main:
            lines += [layer.title_now(), getattr(layer, "text", "")]
        lines += ["".join(segment.text for segment in row) for row in layer.canvas.lines]
    return "\n".join(lines)


class User:
    def __init__(self, app, pilot):
        self.app, self.pilot, self.model, self.worker = app, pilot, app.main, app.main.worker

    @property
    def screen(self):
        return text_of(self.app)

    async def until(self, condition):
        deadline = time.monotonic() + 40
        while not (condition in self.screen if isinstance(condition, str) else condition()):
            assert time.monotonic() < deadline and not self.worker.has_failed, self.screen
            await asyncio.sleep(0.01)

    async def rest(self):
        await self.until(lambda: self.worker.contact is Contact.VERIFIED)

    async def press(self, *keys):
        await self.pilot.press(*keys)
        await self.rest()

    async def type(self, text):
        """In one go, as a quick typist does."""
        taken = asyncio.Event()
        for letter in text:
            self.app.post_message(key_event(letter))
        self.app.call_later(taken.set)
        await taken.wait()

    async def go_to(self, path):
        await self.type(f"/{path}\n")

    def place_of(self, text):
        return next((line.index(text), y) for y, line in enumerate(self.screen.split("\n")) if text in line)


@contextlib.asynccontextmanager
async def panel(session, path=None, size=(80, 24), model=None):
    opening = Opening(session, path)
    worker = LiveWorker(session, "panel", opening)
    worker.start()
    try:
        worker.wait_until_open()
        app = ScreenApp(model(worker) if model else Editor(worker, opening.start_at, opening.slot))
        async with app.run_test(size=size) as pilot:
            user = User(app, pilot)
            await user.rest()
            yield user
    finally:
        worker.close()
