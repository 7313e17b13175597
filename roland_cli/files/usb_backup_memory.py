"""A file that stands in for an instrument which saves backups of its own, such as the RD-300NX's .RDS."""

from pathlib import Path

from roland_cli.disk.storage import check_creatable, write_file
from roland_cli.errors import FileError
from roland_cli.files.file_memory import FileMemory
from roland_cli.files.formats.rds import UsbBackup, as_backup, read_backup
from roland_cli.memory.image import Image
from roland_cli.memory.interface import OnBlock, ignore
from roland_cli.registry.tree import Block
from roland_cli.registry.unnamed_bits import UnnamedBits


class UsbBackupMemory(FileMemory):
    """Edits a USB backup in place. A file of any other format is handled as for every instrument."""

    _backup: UsbBackup | None = None

    @property
    def backup(self) -> UsbBackup | None:
        if not self._backup or self._backup.data is not self._bytes:
            self._backup = as_backup(self._format, self._bytes, self._device)
        return self._backup

    def read(self, blocks: list[Block], on_block: OnBlock = ignore) -> Image:
        image = super().read(blocks, on_block)
        backup = self.backup
        spares = [block for block in blocks if isinstance(block, UnnamedBits) and block.item.blocks[0] in self.image]
        return image | {block: backup.spare(block.item) for block in spares} if backup else image

    def check_writable(self) -> None:
        if not self.backup or self.name == "-":
            return super().check_writable()
        if not self.backup.is_whole:  # new sums would make the damage look like data
            raise FileError(
                f"{self.name} is damaged, so it is not written. "
                "Restore its whole sounds into a good backup: `roland restore` with --skip-damaged and --file."
            )
        return check_creatable(self.name)

    def write(self, image: Image, on_block: OnBlock = ignore) -> None:
        if not self.backup:
            return super().write(image, on_block)
        self.check_writable()
        changed = self.backup.changed(image)
        if self._on_disk() != self._bytes:
            raise FileError(f"Another program has just changed {self.name}, so it was left alone. Try again.")
        if not (original := Path(f"{self.name}.orig")).exists():
            write_file(original, self._bytes)
            self._reporter.note(f"The original is kept as {original}.")
        write_file(self.name, changed.data)
        self._bytes = changed.data
        self._dump.takes = [read_backup(changed.data, changed.layout)[1]]
        return None
