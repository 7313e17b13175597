"""A file that stands in for an instrument which saves backups of its own, such as the RD-300NX's .RDS."""

from collections.abc import Mapping

from roland_cli.disk.storage import check_creatable, write_file
from roland_cli.disk.text import shell_line
from roland_cli.errors import FileError
from roland_cli.files.dump import Dump
from roland_cli.files.favorites_script import FavoritesScript, original_of
from roland_cli.files.file_memory import FileMemory, FileVersion
from roland_cli.files.formats.rds import UsbBackup, as_backup, read_backup
from roland_cli.memory.image import Image, name_of
from roland_cli.memory.interface import OnBlock, ignore
from roland_cli.registry.tree import Block, Item
from roland_cli.registry.unnamed_bits import UnnamedBits, unnamed_bits_of


def _points_elsewhere(backup: UsbBackup, favorite: str, slot: Item) -> str:
    return f'Favorite {favorite} now points at another sound: "{name_of(backup.values(slot), slot)}" in {slot.path}.'


class UsbBackupMemory(FileMemory):
    """Edits a USB backup in place. A file of any other format is handled as for every instrument."""

    _backup: UsbBackup | None = None
    _followed: Mapping[str, Item] = {}  # the favourites whose sounds the last write has moved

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

    def write(self, image: Image, on_block: OnBlock = ignore) -> None:
        old = self.backup
        super().write(image, on_block)
        if old and self.backup:
            self._mend_favorites(old, self.backup)

    def _mend_favorites(self, old: UsbBackup, new: UsbBackup) -> None:
        """The sounds are written, so a script that cannot be is no reason to fail."""
        note = self._reporter.note
        script = FavoritesScript(self.name)
        try:
            self._followed = script.follow(old, new)
        except (FileError, OSError) as error:
            note(f"The script that mends the favorites could not be written, so check them on the instrument. {error}")
            return
        own = new.favorites()
        for name, slot in self._followed.items():
            if slot is not own[name]:
                note(f"{_points_elsewhere(new, name, own[name])} Its sound is now in {slot.path}.")
        if not self._followed:
            return
        model = self._device.name
        if script.mends(new):
            command = shell_line(["roland", "apply", self._device.key, str(script.path)])
            note(f"Favorites cannot be changed in the file. Once the {model} has loaded it, `{command}` mends them.")
        elif all(slot is own[name] for name, slot in self._followed.items()):
            note(f"Every favorite has its own sound again, so {script.path} was removed.")
        else:
            note(f"Favorites cannot be changed in the file. Set them again on the {model}.")

    def note_replaced(self, slots: set[Item]) -> None:
        """Warn of the favourites whose sounds the last write has replaced, in these slots, and not moved."""
        if backup := self.backup:
            for name, slot in (backup.favorites() | FavoritesScript(self.name).mends(backup)).items():
                if slot in slots and name not in self._followed:
                    self._reporter.note(_points_elsewhere(backup, name, slot))

    def _keep_original(self) -> None:
        """Keep the file as the instrument saved it, before its first change."""
        if not self.backup:
            super()._keep_original()
        elif not (original := original_of(self.name)).exists():
            write_file(original, self._version.data)
            self._reporter.note(f"The original is kept as {original}.")

    def _with(self, image: Image) -> FileVersion:
        if not self.backup:
            return super()._with(image)
        changed = self.backup.changed(image)
        _, sounds = read_backup(changed.data, changed.layout)
        return FileVersion(changed.data, self._version.format, Dump(self._device, sounds, self.device_id))
