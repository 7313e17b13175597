"""A dump file that stands in for an instrument."""

import contextlib
import itertools
from pathlib import Path

from roland_cli.disk.storage import check_creatable, file_identity, lock, read_file, write_file
from roland_cli.errors import FileError
from roland_cli.files.dump import Dump
from roland_cli.files.reading import parse_file
from roland_cli.files.writing import EXTENSIONS, format_for, render_dump
from roland_cli.memory.image import Image
from roland_cli.memory.interface import Memory, OnBlock, ignore, read_from
from roland_cli.memory.packets import in_write_order
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Block
from roland_cli.reporter import Reporter


class FileMemory(Memory):
    """The memory of `--file`. The file is locked while this is open, and each write replaces it whole."""

    def __init__(
        self, device: Device, path: str, reporter: Reporter, skip_damaged: bool, take: int | None, create: bool
    ) -> None:
        """With `create`, a file that does not exist is an empty one."""
        self.name = path
        self._reporter = reporter
        self._plain = False
        self._device = device
        self._skip_damaged = skip_damaged
        self._take = take
        self.key = f"file {file_identity(path)}"
        self.former_keys = [f"file {Path(path).resolve()}"]
        with contextlib.ExitStack() as stack:
            if path != "-":
                stack.enter_context(
                    lock(self.key, lambda: reporter.note(f"Waiting for another roland to leave {path}."))
                )
            if create and path != "-" and not Path(path).exists():
                self._bytes = b""
                self._format = format_for(path)
                self._dump = Dump(device)
            else:
                self._bytes = read_file(path)
                self._format, self._dump = self._parse(self._bytes)
            self._lock = stack.pop_all()
        self.device_id = self._dump.device_id

    def _on_disk(self) -> bytes:
        if self.name == "-":
            return self._bytes
        if not Path(self.name).exists():
            return b""
        return read_file(self.name) if Path(self.name).is_file() else self._bytes  # a pipe can be read only once

    def refresh(self) -> None:
        if (data := self._on_disk()) != self._bytes:
            self._format, self._dump = self._parse(data)
            self._bytes = data
            self.device_id = self._dump.device_id

    def _parse(self, data: bytes) -> tuple[str, Dump]:
        device = self._device
        skip_damaged = self._skip_damaged
        take = self._take
        if not data and self.name != "-":  # what undo leaves of a file that a command created
            return format_for(self.name), Dump(device)
        contents = parse_file(data, self.name, device)
        image = contents.image(device, self._reporter, skip_damaged=skip_damaged, take=take)
        dump = Dump(device, image, contents.dump(device).device_id)
        dump.others = contents.dump(device).others
        dump.named = contents.dump(device).named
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
        return read_from(self.image, blocks, on_block)

    def check_writable(self) -> None:
        if self.name == "-" or self._format not in EXTENSIONS.values():
            name = "Standard input" if self.name == "-" else self.name
            raise FileError(f"{name} can only be read. Make a copy with `roland convert`, and edit that.")
        check_creatable(self.name)

    def _is_in_own_layout(self) -> bool:
        if self._bytes == render_dump(self._dump, self._format):
            return True
        if self._format != "yaml":
            return False
        from roland_cli.files.formats.patch_file.write import Style, write_patch_file

        return self._bytes == write_patch_file(self._dump, Style.NOWHERE)  # as the first release wrote it

    def _keep_original(self) -> None:
        """Comments, junk, damage and other takes are not written back, so the file that has them is kept."""
        if self._bytes and not self._plain and not self._is_in_own_layout():
            names = (Path(f"{self.name}.orig{number or ''}") for number in itertools.count())
            original = next(name for name in names if not name.exists())
            write_file(original, self._bytes)
            self._reporter.note(f"{self.name} is rewritten in roland's own layout. The original is now {original}.")

    def write(self, image: Image, on_block: OnBlock = ignore) -> None:
        self.check_writable()
        if self._on_disk() != self._bytes:  # our copy is out of date, and writing it would undo the other change
            raise FileError(f"Another program has just changed {self.name}, so it was left alone. Try again.")
        self._keep_original()
        changed = {block: data for block, data in (self.image | image).items() if data}
        dump = Dump(self._dump.device, changed, self.device_id)
        if changed.keys() - self.image.keys() and list(self.image) == list(in_write_order(dump.device, self.image)):
            dump.takes = [in_write_order(dump.device, changed)]
        dump.others = self._dump.others
        dump.named = self._dump.named
        data = render_dump(dump, self._format) if changed or dump.others else b""
        write_file(self.name, data)
        self._dump = dump
        self._bytes = data

    def close(self) -> None:
        self._lock.close()
