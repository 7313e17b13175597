"""A dump file that stands in for an instrument."""

import contextlib
from pathlib import Path
from typing import NamedTuple

from roland_cli.disk.storage import (
    check_creatable,
    file_identity,
    keep_beside,
    lock,
    read_file,
    tell_of_wait,
    write_file,
)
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


class FileVersion(NamedTuple):
    """A file's bytes with their meaning. They are one value, so that Ctrl-C cannot leave the two at odds."""

    data: bytes
    format: str
    dump: Dump


class FileMemory(Memory):
    """The memory of `--file`. The file is locked while this is open, and each write replaces it whole."""

    def __init__(
        self, device: Device, path: str, reporter: Reporter, skip_damaged: bool, take: int | None, create: bool
    ) -> None:
        """With `create`, a file that does not exist is an empty one."""
        self.name = path
        self._reporter = reporter
        self._device = device
        self._skip_damaged = skip_damaged
        self._take = take
        self.key = f"file {file_identity(path)}"
        self.former_keys = [f"file {Path(path).resolve()}"]
        with contextlib.ExitStack() as stack:
            if path != "-":
                stack.enter_context(lock(self.key, tell_of_wait(reporter.note, path)))
            is_new = create and path != "-" and not Path(path).exists()
            self._version = self._parse(b"" if is_new else read_file(path))
            self._lock = stack.pop_all()
        self.device_id = self._version.dump.device_id

    def _on_disk(self) -> bytes:
        if self.name == "-":
            return self._version.data
        if not Path(self.name).exists():
            return b""
        if not Path(self.name).is_file():  # a pipe can be read only once
            return self._version.data
        return read_file(self.name)

    def refresh(self) -> None:
        if (data := self._on_disk()) != self._version.data:
            self._version = self._parse(data)
            self.device_id = self._version.dump.device_id

    def _parse(self, data: bytes) -> FileVersion:
        device = self._device
        if not data and self.name != "-":  # what undo leaves of a file that a command created
            return FileVersion(data, format_for(self.name), Dump(device))
        contents = parse_file(data, self.name, device)
        image = contents.image(device, self._reporter, skip_damaged=self._skip_damaged, take=self._take)
        return FileVersion(data, contents.format, contents.dump(device).holding(image))

    @property
    def image(self) -> Image:
        return self._version.dump.takes[0]

    def read(self, blocks: list[Block], on_block: OnBlock = ignore) -> Image:
        return read_from(self.image, blocks, on_block)

    def check_writable(self) -> None:
        if self.name == "-" or self._version.format not in EXTENSIONS.values():
            name = "Standard input" if self.name == "-" else self.name
            raise FileError(f"{name} can only be read. Make a copy with `roland convert`, and edit that.")
        check_creatable(self.name)

    def _rewrite_drops_nothing(self) -> bool:
        """Return whether what was read of the file gives its very bytes again. Counts or kinds would not prove that."""
        data, format, dump = self._version
        if not data or data == render_dump(dump, format):
            return True
        if format != "yaml":
            return False
        from roland_cli.files.formats.patch_file.write import Style, write_patch_file

        return data == write_patch_file(dump, Style.NOWHERE)  # as the first release wrote it

    def _keep_original(self) -> None:
        """Keep a copy of a file that has what is not written back: comments, junk, damage or other takes."""
        if not self._rewrite_drops_nothing():
            original = keep_beside(self.name, "orig", self._version.data)
            self._reporter.note(f"{self.name} is rewritten in roland's own layout. The original is now {original}.")

    def _with(self, image: Image) -> FileVersion:
        """Return the file as it would be with these blocks in it."""
        _, format, old = self._version
        blocks = {block: data for block, data in (self.image | image).items() if data}
        has_new_blocks = blocks.keys() - self.image.keys()
        if has_new_blocks and list(self.image) == list(in_write_order(old.device, self.image)):
            blocks = in_write_order(old.device, blocks)
        dump = old.holding(blocks)
        dump.device_id = self.device_id
        return FileVersion(render_dump(dump, format) if blocks or dump.others else b"", format, dump)

    def write(self, image: Image, on_block: OnBlock = ignore) -> None:
        self.check_writable()
        changed = self._with(image)
        if self._on_disk() != self._version.data:  # our copy is out of date, and would undo the other change
            raise FileError(f"Another program has just changed {self.name}, so it was left alone. Try again.")
        self._keep_original()
        write_file(self.name, changed.data)
        self._version = changed

    def close(self) -> None:
        self._lock.close()
