"""Transfers that someone must start on the instrument's panel: say which buttons to press, wait, and transfer."""

from roland_cli.errors import ASK_THE_DOCTOR, InstrumentError, NoAnswerError, UsageError, join_truncated
from roland_cli.memory.image import Image, is_whole, put
from roland_cli.memory.interface import OnBlock
from roland_cli.memory.packets import messages, spread
from roland_cli.midi.instrument import Instrument
from roland_cli.registry.panel_modes import PanelMode
from roland_cli.registry.tree import Block
from roland_cli.reporter import Reporter
from roland_cli.sysex.framing import Frame
from roland_cli.sysex.messages import DT1, Message

WAIT_FOR_DUMP = 120  # seconds for someone to press the buttons
WAIT_UNASKED = 20  # the same before a load, where there is no terminal to say when
END_OF_DUMP = 3  # seconds of silence


class PanelModeTransfer:
    """Dumps and loads memory while the owner presses the instrument's buttons, and tells them which."""

    def __init__(self, instrument: Instrument, reporter: Reporter) -> None:
        self._instrument = instrument
        self._reporter = reporter
        self._link = instrument.link
        self._device = instrument.device
        self._known = instrument.dumped

    def read(self, blocks: list[Block], on_block: OnBlock) -> Image:
        """Have the user start a dump on the panel, and return these blocks of it.

        Of blocks whose length varies, those that the instrument does not send are left out.
        """
        image: Image = {}
        for mode in self._device.panel_modes:
            if wanted := [block for block in blocks if block.item.area.options.panel == mode.name]:
                if mode.name not in self._known:
                    self._known[mode.name] = self._receive(mode)
                image |= {block: self._known[mode.name][block] for block in wanted if block in self._known[mode.name]}
        for block, data in image.items():
            on_block(block, data)
        return image

    def _data(self, frame: Frame) -> Message | None:
        """The message, if it is data from this unit. Raises ValueError if it is damaged."""
        protocol = self._device.protocol
        if not protocol.owns(frame.data) or frame.data[2] != self._instrument.device_id:
            return None
        if frame.fault:
            raise ValueError(frame.fault)
        message = protocol.parse(frame.data)
        return message if message.command == DT1 else None

    def _receive(self, mode: PanelMode) -> Image:
        link = self._link
        name = self._device.name
        link.wait()
        list(link.arrived(0))  # these are from before anyone was asked
        self._reporter.note(f"To let roland read the {mode.name} of the {name}: {mode.dump}.")
        link.port.press(mode, "dump")
        image, damaged = self._listen(mode)
        if not image and not damaged:
            raise NoAnswerError(
                f"The {name} did not send its {mode.name}. Check its device ID, and that its dump is a one-way one, "
                f"without a handshake. {ASK_THE_DOCTOR}"
            )
        broken = [b for b in mode.blocks if (b in image or not b.spec.varying) and not is_whole(b, image.get(b, b""))]
        if broken or damaged:
            lacking = (
                f" It lacks parts of {join_truncated(dict.fromkeys(b.item.path for b in broken), 3)}." if broken else ""
            )
            raise InstrumentError(f"The dump of the {name} arrived damaged.{lacking} Check the cable, and try again.")
        return image

    def _listen(self, mode: PanelMode) -> tuple[Image, bool]:
        """What comes of a mode's memory, and whether any message was damaged."""
        link = self._link
        blocks = set(mode.blocks)
        fixed = [block for block in mode.blocks if not block.spec.varying]
        last = fixed[-1] if len(fixed) == len(blocks) else None  # otherwise only silence shows the end
        image: Image = {}
        damaged = False
        deadline = link.now() + WAIT_FOR_DUMP
        with self._reporter.progress("Receiving", sum(block.spec.size for block in fixed)) as advance:
            while link.now() <= deadline and (frame := link.receive(deadline)):
                try:
                    message = self._data(frame)
                except ValueError:
                    damaged = True
                    deadline = link.now() + END_OF_DUMP
                    continue
                if not message:
                    continue
                for block, offset, piece in spread(self._device, message.address, message.data):
                    if block and block in blocks:
                        image[block] = put(image.get(block, b""), offset, piece)
                        deadline = link.now() + END_OF_DUMP
                        advance(len(piece))
                if last and is_whole(last, image.get(last, b"")):
                    break
        return image, damaged or bool(link.unfinished())

    def _have_pressed(self, mode: PanelMode, action: str, request: str) -> None:
        if self._link.port.press(mode, action):
            self._reporter.note(request)
        elif not self._reporter.wait_for(request):
            self._reporter.note(f"{request} There is no terminal to wait on, so this goes on in {WAIT_UNASKED} s.")
            self._link.wait(WAIT_UNASKED)

    def load(self, mode: PanelMode, image: Image) -> None:
        """Send all of a mode's memory to the instrument.

        Nobody knows whether a unit in its load mode takes less than all, so nothing less is ever sent.
        """
        name = self._device.name
        if mode.load:
            if lacking := [block.item.path for block in mode.blocks if not is_whole(block, image.get(block, b""))]:
                raise UsageError(
                    f"The {name} takes its {mode.name} only as a whole, and this lacks "
                    f"{join_truncated(dict.fromkeys(lacking), 3)}. "
                    f"Without --send-only, the rest is read from the {name}."
                )
            image = {block: image[block] for block in mode.blocks}
            caution = f"Do not store a sound on the {name} until roland has ended, or it will be lost."
            request = f"To let roland write the {mode.name} of the {name}: {mode.load}."
            self._have_pressed(mode, "load", f"{caution} {request}")
        before = self._known.pop(mode.name, None)  # if this stops midway, nobody knows what is there
        packets = list(messages(self._device, image, self._instrument.device_id))
        with self._reporter.progress("Sending", sum(map(len, packets))) as advance:
            for packet in packets:
                self._instrument.send([packet], {block: image[block] for block in list(image)[:1]})
                advance(len(packet))
        self._link.wait()
        if before is not None:
            self._known[mode.name] = before | image

    def leave(self, mode: PanelMode) -> None:
        """Wait until the unit has left its load mode, and answers requests again."""
        if mode.load:
            advice = mode.leave or "leave that mode"
            self._have_pressed(mode, "leave", f"All is sent. On the {self._device.name}, {advice}.")
