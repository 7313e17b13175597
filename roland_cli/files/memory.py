"""A dump file that stands in for an instrument."""

import contextlib
import itertools
from pathlib import Path

from roland_cli.disk.storage import check_creatable, lock, read_file, write_file
from roland_cli.errors import FileError
from roland_cli.files import formats
from roland_cli.files.dump import Dump
from roland_cli.memory.image import Image
from roland_cli.memory.interface import Memory, OnBlock, ignore
from roland_cli.memory.packets import in_write_order
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Block
from roland_cli.user.reporter import Reporter


class FileMemory(Memory):
    def __init__(
        self, device: Device, path: str, reporter: Reporter, skip_damaged: bool, take: int | None, create: bool
    ) -> None:
        """With `create`, a file that does not exist is an empty one."""
        self.name, self._reporter, self._plain = path, reporter, False
        self.key = f"file {Path(path).resolve()}"
        with contextlib.ExitStack() as stack:
            if path != "-":
                stack.enter_context(
                    lock(self.key, lambda: reporter.note(f"Waiting for another roland to leave {path}."))
                )
            if create and path != "-" and not Path(path).exists():
                self._bytes, self._format, self._dump = b"", formats.format_for(path), Dump(device)
            else:
                self._bytes = read_file(path)
                self._format, self._dump = self._parse(device, skip_damaged, take)
            self._lock = stack.pop_all()
        self.device_id = self._dump.device_id

    def _parse(self, device: Device, skip_damaged: bool, take: int | None) -> tuple[str, Dump]:
        if not self._bytes and self.name != "-":  # what undo leaves of a file that a command created
            return formats.format_for(self.name), Dump(device)
        contents = formats.parse(self._bytes, self.name, device)
        image = contents.image(device, self._reporter, skip_damaged, take, whole=False)
        dump = Dump(device, image, contents.dump(device).device_id)
        dump.others = contents.dump(device).others
        frames = contents.stream.frames
        self._plain = (  # a message a block and nothing else, which is quicker to see than to render and compare
            contents.format == "syx"
            and len(frames) == len(image)
            and not (contents.stream.ignored or contents.stream.damage or dump.others)
            and all(frame.data[2] == dump.device_id for frame in frames)
        )
        return contents.format, dump

    @property
    def image(self) -> Image:
        return self._dump.takes[0]

    def read(self, blocks: list[Block], on_block: OnBlock = ignore) -> Image:
        image = {block: self.image[block] for block in blocks if block in self.image}
        for block, data in image.items():
            on_block(block, data)
        return image

    def check_writable(self) -> None:
        if self.name == "-" or self._format not in formats.EXTENSIONS.values():
            name = "Standard input" if self.name == "-" else self.name
            raise FileError(f"{name} can only be read. Make a copy with `roland convert`, and edit that.")
        check_creatable(self.name)

    def _keep_original(self) -> None:
        """Comments, junk, damage and other takes are not written back, so the file that has them is kept."""
        if self._bytes and not self._plain and self._bytes != formats.render(self._dump, self._format):
            names = (Path(f"{self.name}.orig{number or ''}") for number in itertools.count())
            original = next(name for name in names if not name.exists())
            write_file(original, self._bytes)
            self._reporter.note(f"{self.name} is rewritten in roland's own layout. The original is now {original}.")

    def write(self, image: Image, on_block: OnBlock = ignore) -> None:
        self.check_writable()
        self._keep_original()
        changed = {block: data for block, data in (self.image | image).items() if data}
        dump = Dump(self._dump.device, changed, self.device_id)
        if changed.keys() - self.image.keys() and list(self.image) == list(in_write_order(dump.device, self.image)):
            dump.takes = [in_write_order(dump.device, changed)]
        dump.others = self._dump.others
        data = formats.render(dump, self._format) if changed or dump.others else b""
        write_file(self.name, data)
        self._dump, self._bytes = dump, data

    def close(self) -> None:
        self._lock.close()
