"""A file that stands in for an instrument which saves backups of its own, such as the RD-300NX's .RDS."""

from pathlib import Path

from roland_cli.disk.storage import check_creatable, write_file
from roland_cli.errors import FileError
from roland_cli.files.dump import Dump
from roland_cli.files.file_memory import FileMemory, FileVersion
from roland_cli.files.formats.rds import UsbBackup, as_backup, read_backup
from roland_cli.memory.image import Image
from roland_cli.memory.interface import OnBlock, ignore
from roland_cli.registry.tree import Block, Item
from roland_cli.registry.unnamed_bits import UnnamedBits, unnamed_bits_of


class UsbBackupMemory(FileMemory):
    """Edits a USB backup in place. A file of any other format is handled as for every instrument."""

    _backup: UsbBackup | None = None

    @property
    def backup(self) -> UsbBackup | None:
        data, format, _ = self._version
        if not self._backup or self._backup.data is not data:
            self._backup = as_backup(format, data, self._device)
        return self._backup

    def parts_of(self, item: Item) -> list[Block]:
        return [*item.blocks, unnamed_bits_of(item)] if self.backup else item.blocks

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

    def _keep_original(self) -> None:
        """Keep the file as the instrument saved it, before its first change."""
        if not self.backup:
            super()._keep_original()
        elif not (original := Path(f"{self.name}.orig")).exists():
            write_file(original, self._version.data)
            self._reporter.note(f"The original is kept as {original}.")

    def _with(self, image: Image) -> FileVersion:
        if not self.backup:
            return super()._with(image)
        changed = self.backup.changed(image)
        _, sounds = read_backup(changed.data, changed.layout)
        return FileVersion(changed.data, self._version.format, Dump(self._device, sounds, self.device_id))
