"""An instrument as a memory."""

import contextlib
from collections.abc import Iterable

from roland_cli.memory.image import Image, is_whole
from roland_cli.memory.interface import Memory, OnBlock, ignore
from roland_cli.memory.packets import messages
from roland_cli.midi.link import Link
from roland_cli.midi.reader import Reader
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Block
from roland_cli.user.settings import Options

LOADING = 0.1  # seconds that an instrument is given to load a sound


class Instrument(Memory):
    def __init__(self, link: Link, device: Device, device_id: int, key: str, options: Options) -> None:
        self.link, self.device, self.device_id, self.key = link, device, device_id, key
        self.name = f"the {device.name}"
        self.gap = device.gap if options.gap is None else options.gap
        request_gap = device.request_gap if options.request_gap is None else options.request_gap
        self.reader = Reader(link, device, device_id, options.one_at_a_time or device.one_at_a_time, request_gap)
        self.resources = contextlib.ExitStack()  # the port and its lock

    def read(self, blocks: list[Block], on_block: OnBlock = ignore) -> Image:
        return self.reader.read(blocks, on_block) if blocks else {}

    def write(self, image: Image, on_block: OnBlock = ignore) -> None:
        plain = {block: data for block, data in image.items() if not block.item.area.write_only}
        for block, data in plain.items():
            self.send(messages(self.device, {block: data}, self.device_id))
            on_block(block, data)
        self.send(messages(self.device, {b: data for b, data in image.items() if b not in plain}, self.device_id))
        self.expect_echoes(plain)

    def expect_echoes(self, written: Image) -> None:
        """The echo of a whole block looks like a reply. Only the last can be on its way, unless this line echoes."""
        whole = [block for block, data in written.items() if is_whole(block, data)]
        self.link.wait()
        for block in whole if self.link.echoes else whole[-1:]:
            self.reader.replies.may_come(block, self.link.now(), written[block])

    def send(self, raw: Iterable[bytes]) -> None:
        for message in raw:
            self.link.send(message, self.gap if message[0] == 0xF0 else 0)

    def let_load(self) -> None:
        self.link.wait(LOADING)

    def close(self) -> None:
        self.resources.close()
