"""One entry of the history: what a command found, and what it left."""

import datetime
import functools
from pathlib import Path
from typing import Any

from roland_cli.disk.storage import load_json, save_json
from roland_cli.errors import FileError
from roland_cli.memory.image import Image, by_item, to_json
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Block, Item

FORMAT = 2  # format 1 has no `included`, and is still written for an entry that needs none
_IMAGES = ("before", "after", "narrow")


def number_of(path: Path) -> int:
    """Return the number of the entry in this file."""
    return int(path.name.partition(".")[0])


def _block_called(path: str, writer: Device, device: Device) -> Block | None:
    """Siblings may have other names for the same memory, so a block is found by its address."""
    block = writer.block(path)
    if writer is device or not block:
        return block
    if block.item.area.address is None:
        return device.block(path)
    same = device.locate(block.address)
    return same if same and same.address == block.address else None


class HistoryEntry:
    """The bytes that one command overwrote, and what it left there. It is one JSON file."""

    def __init__(self, path: Path, command: str, job: str = "", unit: str = "") -> None:
        self.path = path
        self.command = command
        self.job = job  # the same for two runs of one write
        self.unit = unit  # the port and device ID, in words
        self.time = datetime.datetime.now().astimezone().isoformat(timespec="seconds")
        self.finished = False
        self.before: Image = {}  # empty bytes for a block that a file did not have
        self.after: Image = {}  # until it is finished, what was meant to be, where that can be foreseen
        self.narrow: Image = {}  # for blocks of which only some bytes were written, those bytes as they were
        self.included: dict[Item, Image] = {}  # for a slot that is stored with other edit buffers, those as they were

    @classmethod
    def load(cls, device: Device, path: Path, writer: Device | None = None) -> "HistoryEntry":
        """Read an entry. `writer` is the sibling under whose name it was made, if that is not `device`."""

        def image(content: dict[str, str]) -> Image:
            blocks = {name: _block_called(name, writer or device, device) for name in content}
            if lost := [name for name, block in blocks.items() if not block]:
                if writer:
                    raise FileError(f"{path} holds {lost[0]}, which the {device.name} lacks. Undo it as {writer.key}.")
                raise FileError(f"{path} holds {lost[0]}, which the {device.name}'s map no longer has.")
            return {block: bytes.fromhex(content[name]) for name, block in blocks.items() if block}

        content: dict[str, Any] = load_json(path, FORMAT)
        try:
            entry = cls(path, str(content["command"]), content["job"], str(content.get("unit", "")))
            entry.time = str(content["time"])
            entry.finished = content["finished"]
            entry.before = image(content["before"])
            entry.after = image(content["after"])
            entry.narrow = image(content["narrow"])
            slots = {slot.path: slot for slot in by_item(entry.before)}
            entry.included = {slots[name]: image(parts) for name, parts in content.get("included", {}).items()}
        except (KeyError, ValueError, TypeError, AttributeError):
            raise FileError(f"{path} is damaged. Move it away to reach the entries before it.") from None
        return entry

    @property
    def number(self) -> int:
        return number_of(self.path)

    @property
    def changed_items(self) -> list[Item]:
        """The items that the write left otherwise than it found them; or else all that it saved."""
        changed = {block: data for block, data in self.before.items() if self.after.get(block) != data}
        return list(by_item(changed or self.before))

    def save(self) -> None:
        """Write the entry's file."""
        facts = {name: getattr(self, name) for name in ("command", "job", "unit", "time", "finished")}
        facts |= {name: functools.partial(to_json, getattr(self, name)) for name in _IMAGES}  # one at a time
        if self.included:
            facts["included"] = {slot.path: to_json(parts) for slot, parts in self.included.items()}
        save_json(self.path, FORMAT if self.included else 1, facts)

    def discard(self) -> None:
        """Delete the entry's file."""
        self.path.unlink(missing_ok=True)

    def explains(self, block: Block, data: bytes) -> bool:
        """Return whether a block is as this write found it, left it, or had it halfway."""
        before = self.before[block]
        return all(byte in pair for byte, *pair in zip(data, before, self.after.get(block, before), strict=False))

    def take_over(self, earlier: "HistoryEntry", found: Image, is_resumed: bool) -> Image:
        """Make one undo go back to before an earlier run of this job, which stopped. This run began with `found`.

        A sound that someone has changed between the runs has two versions. This entry has the one that the user would
        expect back. The earlier entry keeps the older one. A newer one that this entry lacks is returned, to be saved.
        """
        left_over: Image = {}
        between: Image = {}
        for item, older in by_item(earlier.before).items():
            newer = {block: found[block] for block in older if block in found}
            may_have_been_reloaded = is_resumed and not item.area.stored and not older.keys() <= earlier.after.keys()
            if all(earlier.explains(block, data) for block, data in newer.items()):
                self.before |= older
            elif may_have_been_reloaded:
                self.before |= older
                between |= newer
                left_over |= older  # so that going back from an earlier entry passes over what is between
            else:
                left_over |= older
        earlier.command = f"the first run of {earlier.command}"
        earlier.before = left_over
        earlier.after = {}
        earlier.finished = True
        return between
