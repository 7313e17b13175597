"""What each write overwrote: one file an entry, in one folder for each instrument, simulator and file."""

import contextlib
import datetime
import hashlib
from pathlib import Path
from typing import Any

from roland_cli.disk.storage import data_folder, load_json, safe_name, save_json
from roland_cli.errors import FileError
from roland_cli.memory.image import Image, to_json
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Block

FORMAT = 1
MOST_ENTRIES, MOST_BYTES = 200, 50 << 20  # for each history
MOST_FILES = 200  # histories of files, for each device


def fingerprint(image: Image) -> str:
    return hashlib.sha256(repr(sorted(to_json(image).items())).encode()).hexdigest()


class Entry:
    def __init__(self, path: Path, command: str, job: str = "") -> None:
        self.path, self.command, self.job = path, command, job  # `job` tells a second run of the same write
        self.time = datetime.datetime.now().astimezone().isoformat(timespec="seconds")
        self.finished = False
        self.before: Image = {}  # empty bytes for a block that a file did not have
        self.after: Image = {}  # until it is finished, what was meant to be
        self.narrow: Image = {}  # for blocks of which only some bytes were written, those bytes as they were

    @property
    def number(self) -> int:
        return int(self.path.stem)

    def save(self) -> None:
        images = {name: to_json(getattr(self, name)) for name in ("before", "after", "narrow")}
        facts = {name: getattr(self, name) for name in ("command", "job", "time", "finished")}
        save_json(self.path, FORMAT, facts | images)

    def finish(self, current: Image) -> None:
        self.after, self.finished = {block: current.get(block, b"") for block in self.before}, True

    def explains(self, block: Block, data: bytes) -> bool:
        """Whether a block is as this write found it, left it, or had it halfway."""
        before = self.before[block]
        return all(byte in pair for byte, *pair in zip(data, before, self.after.get(block, before), strict=False))

    def keep_only(self, changes: Image) -> None:
        """A second run has taken over this entry. What changed between the two runs must not be lost."""
        self.command, self.finished = f"before the second run of {self.command}", True
        self.before, self.after = changes, {}
        if changes:
            self.save()
        else:
            self.discard()

    def discard(self) -> None:
        self.path.unlink(missing_ok=True)


class History:
    def __init__(self, device: Device, key: str) -> None:
        self._device = device
        digest = hashlib.sha256(key.encode(errors="replace")).hexdigest()[:12]
        self.folder = self.root(device) / f"{safe_name(key.split(' ')[0])}-{digest}"

    @staticmethod
    def root(device: Device) -> Path:
        return data_folder() / "history" / safe_name(device.key)

    def paths(self) -> list[Path]:
        """Oldest first."""
        return sorted((path for path in self.folder.glob("*.json") if path.stem.isdigit()), key=lambda p: int(p.stem))

    def _image(self, content: dict[str, str], path: Path) -> Image:
        image = {}
        for name, digits in content.items():
            if not (block := self._device.block(name)):
                raise FileError(f"{path} holds {name}, which the {self._device.name}'s map no longer has.")
            image[block] = bytes.fromhex(digits)
        return image

    def load(self, path: Path) -> Entry:
        content: dict[str, Any] = load_json(path, FORMAT)
        try:
            entry = Entry(path, str(content["command"]), content["job"])
            entry.time, entry.finished = str(content["time"]), content["finished"]
            entry.before, entry.after, entry.narrow = (
                self._image(content[name], path) for name in ("before", "after", "narrow")
            )
        except (KeyError, ValueError, TypeError, AttributeError):
            raise FileError(f"{path} is damaged. Move it away to reach the entries before it.") from None
        return entry

    def unfinished(self, job: str) -> Entry | None:
        """The last entry, if it is an earlier run of this job that stopped."""
        with contextlib.suppress(FileError):
            for path in self.paths()[-1:]:
                content = load_json(path, FORMAT)
                if content.get("job") == job and not content.get("finished"):
                    return self.load(path)
        return None

    def begin(self, command: str, before: Image, after: Image, job: str = "") -> Entry:
        """Save what is about to be overwritten. A job that is run again keeps the state before its first run."""
        paths, earlier = self.paths(), self.unfinished(job) if job else None
        entry = Entry(self.folder / f"{int(paths[-1].stem) + 1 if paths else 1:06}.json", command, job)
        entry.before, entry.after = (before | earlier.before, earlier.after | after) if earlier else (before, after)
        entry.save()
        if earlier:
            earlier.keep_only(
                {b: data for b, data in before.items() if b in earlier.before and not earlier.explains(b, data)}
            )
        with contextlib.suppress(OSError):
            self._prune()
        return entry

    def _prune(self) -> None:
        size = 0
        for age, path in enumerate(reversed(self.paths())):
            size += path.stat().st_size
            if age and (age >= MOST_ENTRIES or size > MOST_BYTES):
                path.unlink()
        for leftover in self.folder.glob(".*.tmp"):  # from a process that was killed
            leftover.unlink()
        files = sorted(self.folder.parent.glob("file-*"), key=lambda folder: folder.stat().st_mtime)
        for folder in files[:-MOST_FILES]:
            for path in folder.iterdir():
                path.unlink()
            folder.rmdir()
