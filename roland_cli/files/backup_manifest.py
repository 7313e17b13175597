"""The manifest of a backup folder: which unit it is of, which files it has, and how each of them ends."""

import contextlib
import json
import re
from collections.abc import Mapping
from pathlib import Path
from types import MappingProxyType
from typing import Any, NamedTuple

from roland_cli.disk.storage import damaged_state_file, load_json
from roland_cli.errors import FileError
from roland_cli.memory.image import Image

FORMAT = 3  # format 1 lists no files; format 2 has no names, and is still written for a backup that has none
MANIFEST = "roland-backup.json"
_PLAIN_NAME = re.compile(r"[^/\\:\0]+\.(yaml|json)")


def last_value_line(data: bytes) -> str:
    """Return the last line of a patch file that holds a value, without its indentation and comment."""
    lines = (line.partition(b"  # ")[0].strip() for line in reversed(data.splitlines()))
    return next((line for line in lines if line and not line.startswith(b"#")), b"").decode(errors="replace")


class Ending(NamedTuple):
    """How a file ended when it was saved. This shows a file that is cut short, and lets one that is edited pass."""

    last_block: str
    size: int  # of that block, in bytes
    last_line: str

    @classmethod
    def of(cls, data: bytes, image: Image) -> "Ending":
        """Return the ending of the patch file that has these bytes, and holds this image."""
        block = next(reversed(image))
        return cls(block.path, len(image[block]), last_value_line(data))


class Move(NamedTuple):
    """The files that a new backup is putting into place. While a manifest has this, the folder alone is a mixture."""

    manifest: str  # the name of the final manifest, which waits beside the new files
    replacing: list[str]
    removing: list[str]


class Manifest(NamedTuple):
    """What a backup folder's `roland-backup.json` says. It has no date, so that an unchanged unit changes nothing."""

    device: str
    model: str
    device_id: int | None  # as the instrument shows it, from 1
    firmware: str | None
    missing: list[str]  # the items that should have answered
    files: dict[str, Ending]
    unfinished: Move | None = None
    names: Mapping[str, str] = MappingProxyType({})  # by slot, for sounds that have no room for one

    def render(self) -> bytes:
        """Return the manifest as JSON, with a line for each file."""
        facts = {"format": FORMAT if self.names else 2, **self._asdict()}
        del facts["files"], facts["unfinished"], facts["names"]
        if self.unfinished:
            facts["unfinished"] = self.unfinished._asdict()
        head = "".join(f"  {json.dumps(key)}: {json.dumps(value)},\n" for key, value in facts.items())
        if self.names:
            head += _listing("names", self.names) + ",\n"
        files = _listing("files", {name: ending._asdict() for name, ending in self.files.items()})
        return ("{\n" + head + files + "\n}\n").encode()


def _listing(title: str, entries: Mapping[str, object]) -> str:
    """Return a JSON object with a line for each entry, so that a change shows as one line in git."""
    lines = (f"    {json.dumps(key)}: {json.dumps(entries[key])}" for key in sorted(entries))
    return f'  "{title}": {{\n' + ",\n".join(lines) + "\n  }"


def _file_name(name: str) -> str:
    """Return a name from a manifest, which must never lead out of its folder."""
    if not _PLAIN_NAME.fullmatch(name):
        raise ValueError(name)
    return name


def _ending(fields: dict[str, Any]) -> Ending:
    return Ending(str(fields["last_block"]), int(fields["size"]), str(fields["last_line"]))


def _move(fields: dict[str, Any]) -> Move:
    replacing = list(map(_file_name, fields["replacing"]))
    removing = list(map(_file_name, fields["removing"]))
    return Move(_file_name(fields["manifest"]), replacing, removing)


def _parse(content: dict[str, Any]) -> Manifest:
    number = content.get("device_id")
    firmware = content.get("firmware")
    has_listing = content["format"] >= 2
    listing = content if has_listing else {"files": {}}
    return Manifest(
        device=str(content.get("device", "")),
        model=str(content.get("model", "")),
        device_id=number if isinstance(number, int) else None,
        firmware=firmware if isinstance(firmware, str) else None,
        missing=list(map(str, listing.get("missing", []))),
        files={_file_name(name): _ending(fields) for name, fields in listing["files"].items()},
        unfinished=_move(listing["unfinished"]) if "unfinished" in listing else None,
        names={slot: name for slot, name in content.get("names", {}).items() if isinstance(name, str)},
    )


def read_manifest(folder: Path) -> Manifest | None:
    """Return a folder's manifest, or None if it has none. Raises FileError if that is damaged."""
    content = load_json(folder / MANIFEST, FORMAT)
    try:
        return _parse(content) if content else None
    except (AttributeError, KeyError, OverflowError, TypeError, ValueError):
        raise damaged_state_file(folder / MANIFEST) from None


def names_in_backup(folder: Path) -> Mapping[str, str]:
    """Return the slots' names in a folder's manifest. One that is lost or damaged must not keep its files from use."""
    with contextlib.suppress(FileError):
        if manifest := read_manifest(folder):
            return manifest.names
    return {}
