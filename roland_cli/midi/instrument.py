"""An instrument as a memory."""

import contextlib
import itertools
from collections.abc import Iterable, Iterator

from roland_cli.memory.image import Image, is_whole, without_commands
from roland_cli.memory.interface import Memory, OnBlock, ignore
from roland_cli.memory.packets import messages, stretches
from roland_cli.midi.ports.link import Link
from roland_cli.midi.transfer.block_reader import BlockReader
from roland_cli.midi.transfer.duplex import Paced
from roland_cli.midi.transfer.link_profile import LinkProfile
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Block
from roland_cli.settings import Options

_ONE_VALUE = 4  # data bytes


class Instrument(Memory):
    """One unit at the other end of a link. Reading sends requests, and writing sends data messages."""

    def __init__(self, link: Link, device: Device, device_id: int, key: str, options: Options) -> None:
        self.link = link
        self.device = device
        self.device_id = device_id
        self.key = key
        self.name = f"the {device.name}"
        self.profile = LinkProfile(device, options, key)
        self.reader = BlockReader(link, device, device_id, self.profile)
        self.resources = contextlib.ExitStack()  # the port and its lock
        self.loading_until = 0.0  # a sound that was chosen, and not seen to arrive, may load until then
        self.dumped: dict[str, Image] = {}  # the memory of each panel mode, so that one command asks for one dump
        self._revision: bytes | None = None
        self._has_asked_revision = False

    def refresh(self) -> None:
        self.dumped.clear()

    def revision(self) -> bytes | None:
        """Return the firmware's revision from the Identity Reply, which is asked for once.

        This is no `cached_property`, whose lock is shared by all units up to Python 3.11: they take turns on the wire.
        """
        if not self._has_asked_revision:
            from roland_cli.midi.transfer.firmware import ask_revision

            self._revision = ask_revision(self.link, self.device, self.device_id)
            self._has_asked_revision = True
            if self._revision:
                self.profile.learn_firmware(self._revision)
        return self._revision

    def lacks(self, block: Block) -> bool:
        if block.spec.since:
            self.revision()
        return block.spec in self.profile.lacking

    def read(self, blocks: list[Block], on_block: OnBlock = ignore) -> Image:
        def pass_on(block: Block, data: bytes) -> None:
            on_block(block, without_commands(block, data))

        blocks = [block for block in blocks if not self.lacks(block)]
        image = self.reader.read(blocks, pass_on) if blocks else {}
        return {block: without_commands(block, data) for block, data in image.items()}

    def write(self, image: Image, on_block: OnBlock = ignore) -> None:
        plain = {block: data for block, data in image.items() if not block.item.area.write_only}
        for stretch in stretches(self.device, plain):
            self.send(messages(self.device, stretch, self.device_id), stretch)
            for block, data in stretch.items():
                on_block(block, data)
        self.send(messages(self.device, {b: data for b, data in image.items() if b not in plain}, self.device_id))
        self.expect_echoes(plain)

    def write_while_reading(self, image: Image, blocks: list[Block]) -> tuple[Image, bool]:
        """Write an image, and meanwhile request other blocks, once each.

        Returns those that came, and whether overlapping failed. The caller must `expect_echoes` of its last write.
        """
        writes = [
            paced
            for stretch in stretches(self.device, image)
            for paced in self._paced(messages(self.device, stretch, self.device_id), stretch)
        ]
        found, has_failed = self.reader.read_while_writing([b for b in blocks if not self.lacks(b)], writes)
        return {block: without_commands(block, data) for block, data in found.items()}, has_failed

    def expect_echoes(self, written: Image) -> None:
        """Note which written messages may come back.

        The echo of a whole block looks like a reply. Only the last can be on its way, unless this line echoes.
        """
        whole = [block for block, data in written.items() if is_whole(block, data)]
        self.link.wait()
        for block in whole if self.link.echoes else whole[-1:]:
            self.reader.replies.may_come(block, self.link.now(), written[block])

    def send(self, raw: Iterable[bytes], carrying: Image | None = None, rests: Iterable[float] = ()) -> None:
        """Send messages to the instrument.

        Each SysEx message is followed by the longest rest that anything in `carrying` needs, or by its own.
        """
        for message, rest in self._paced(raw, carrying or {}, rests):
            self.link.send(message, rest)

    def _paced(self, raw: Iterable[bytes], carrying: Image, rests: Iterable[float] = ()) -> Iterator[Paced]:
        gaps = [self.profile.gap_after(block, data) for block, data in carrying.items()]
        gap = max(gaps, default=self.profile.gaps["buffer"])
        for message, least in zip(raw, itertools.chain(rests, itertools.repeat(0.0)), strict=False):
            yield message, max(least, self._rest(message, gap) if message[0] == 0xF0 else 0)

    def _rest(self, message: bytes, gap: float) -> float:
        """The map may allow less after a single value, but not less than a gap that was given or learnt."""
        is_one_value = len(message) <= self.device.protocol.overhead + _ONE_VALUE
        return self.device.value_gap if is_one_value and gap == self.device.gap else gap

    def expect_load(self) -> None:
        """Call this before a sound is chosen, and again after, so that Ctrl-C between the two cannot hide it."""
        self.loading_until = self.link.now() + self.profile.longest_load

    def wait_out_load(self) -> None:
        """Wait until the unit must have finished loading the last selected sound."""
        self.link.wait(max(0.0, self.loading_until - self.link.now()))

    def close(self) -> None:
        self.resources.close()
