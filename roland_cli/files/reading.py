"""Reading a file of any format. The format is told by the content, and not by the name."""

import re
from pathlib import Path

from roland_cli.disk.storage import read_file
from roland_cli.disk.text import decode_text, looks_like_text
from roland_cli.errors import FileError, join_truncated
from roland_cli.files.contents import MESSAGE_FORMATS, Contents
from roland_cli.files.dump import Dump
from roland_cli.files.formats import foreign, mid
from roland_cli.files.formats.syx import read_binary
from roland_cli.files.stream import Stream
from roland_cli.registry.catalog import all_headers, device_for_librarian_file, device_for_svd, device_of
from roland_cli.registry.device import Device
from roland_cli.sysex.messages import guess_model

_BINARY = re.compile(rb"\xf0[\xf8-\xff]{0,8}\x41")
_HEX_IN_BYTES = re.compile(rb"[Ff]0 41 ")
_PATCH_FILE = re.compile(r"""(?m)^[ \t{]{0,40}["']?(format|device)["']?[ \t]{0,40}:""")
_ONLY_IN_PATCH_FILES = re.compile(r"""(?m)^[ \t{]{0,40}["']?(format["']?: *["']?\d|other_messages)""")
_LINE_WITH_MESSAGE = re.compile(r"(?im)^[^#\n]{0,200}\bf0h?,? ?(0x)?41")


class NoSysExError(FileError):
    """A file is of no format that we read."""


def _librarian(data: bytes, name: str, wanted: Device | None) -> Contents | None:
    """Siblings may share a librarian, so the instrument at hand is tried first."""
    from roland_cli.files.formats.jxl import read_librarian_file
    from roland_cli.registry.librarian_layout import librarian_header, librarian_layout

    header = librarian_header(wanted) if wanted else b""
    device = wanted if header and data.startswith(header) else device_for_librarian_file(data)
    if not device:
        return None
    layout = librarian_layout(device)
    stream, image = read_librarian_file(data, name, layout)
    return Contents(name, layout.name.lower(), stream, Dump(device, image))


def _backup(data: bytes, name: str) -> Contents | None:
    from roland_cli.files.formats.rds import read_backup
    from roland_cli.registry.usb_backup_layout import backup_layout

    for map_header in all_headers():
        if map_header.backup_size == str(len(data)):
            device = device_of(map_header)
            layout = backup_layout(device)
            stream, image = read_backup(data, layout)
            return Contents(name, layout.name.lower(), stream, Dump(device, image))
        named_so = map_header.backup_name and name.lower().endswith("." + map_header.backup_name.lower())
        if named_so and not any(map(guess_model, read_binary(data).messages)):
            raise FileError(
                f"{name} has {len(data)} bytes, but a backup of the {map_header.name} has {map_header.backup_size}."
            )
    return None


def _svd(data: bytes, name: str, wanted: Device | None) -> Contents:
    from roland_cli.files.formats.svd import read_directory, read_svd

    chunks = read_directory(data, name)
    tags = {chunk.tag for chunk in chunks}
    if not (device := device_for_svd(tags, wanted)):
        raise NoSysExError(
            f"{name} is an .SVD file with the model's tag {join_truncated(sorted(tags), 3)}, and no map gives its "
            f"layout. {foreign.FROM_THE_UNIT}"
        )
    return Contents(name, "svd", *read_svd(data, name, chunks, device))


def _has_line_with_message(text: str) -> bool:
    return ("f0" in text or "F0" in text) and bool(_LINE_WITH_MESSAGE.search(text))


def _is_patch_file(text: str, named_so: bool) -> bool:
    """A forum post may have a line such as "device: JV-1080" too."""
    if not (("format" in text or "device" in text) and _PATCH_FILE.search(text)):
        return False
    return named_so or bool(_ONLY_IN_PATCH_FILES.search(text)) or not _has_line_with_message(text)


def _text(data: bytes, name: str, device: Device | None) -> Contents | None:
    text = decode_text(data, name)
    if text.lstrip().startswith("#"):
        from roland_cli.files.formats.recording import is_recording, read_recording

        if is_recording(text):
            return Contents(name, "recording", read_recording(text, name))
    named_yaml = name.lower().endswith((".yaml", ".yml"))
    if not _is_patch_file(text, named_yaml):
        from roland_cli.files.formats.edit_script import looks_like_edits
        from roland_cli.files.formats.hex_text import may_hold_message, read_hex

        if not (named_yaml and device):
            if looks_like_edits(text) and not _has_line_with_message(text):
                return _values(text, name, device)
            return Contents(name, "hex", read_hex(text)) if may_hold_message(text) else None
        if looks_like_edits(text, signs="="):
            return _values(text, name, device)
        if may_hold_message(text) and (stream := read_hex(text)).frames:
            return Contents(name, "hex", stream)
    from roland_cli.files.formats.patch_file.read import read_patch_file

    return Contents(name, "yaml", Stream(), read_patch_file(text, name, device))


def _values(text: str, name: str, device: Device | None) -> Contents:
    """What `get` prints. It does not tell its instrument."""
    from roland_cli.files.formats.patch_file.read import read_values

    if not device:
        raise NoSysExError(
            f"{name} holds values as `get` prints them, and does not name its instrument. "
            "`roland apply DEVICE FILE` and `roland restore DEVICE FILE` take it."
        )
    return Contents(name, "values", Stream(), read_values(text, name, device))


def identify_file(data: bytes, name: str, device: Device | None = None) -> Contents:
    """Return a file's contents as `parse_file` does, but take a file without SysEx for no error."""
    contents = None
    if data.startswith(b"PK\x03\x04"):
        raise FileError(f"{name} is a zip archive. Unpack it, or give it to `roland library add`.")
    if foreign.is_librarian_file(data):
        contents = _librarian(data, name, device)
    elif data.startswith(foreign.VDRUM_START):
        from roland_cli.files.formats.vdrum import read_vdrum

        contents = Contents(name, "vdrum", *read_vdrum(data, name))
    elif data[2:6] in (b"SVD0", b"SVD1") and not any(data[6:16]):
        contents = _svd(data, name, device)
    elif data[:1] != b"\xf0":
        if mid.find_header(data) is not None:
            contents = Contents(name, "mid", mid.read_midi(data))
        elif looks_like_text(data) and not _BINARY.search(data):
            contents = _text(data, name, device)
        contents = contents or _backup(data, name)
    contents = contents or Contents(name, "syx", read_binary(data))
    known_as = foreign.what_it_is(data, name) if contents.format in MESSAGE_FORMATS else None
    if known_as and not any(map(guess_model, contents.stream.messages)):  # an F0 in such a file is chance
        raise NoSysExError(f"{name} is {known_as}")
    return contents


def parse_file(data: bytes, name: str, device: Device | None = None) -> Contents:
    """Return the contents of a file in any format that roland reads.

    `device` is for a file that does not name its own.
    """
    contents = identify_file(data, name, device)
    if contents.format in MESSAGE_FORMATS and not (contents.stream.frames or contents.stream.damage):
        cause = "holds no SysEx, and is no patch file with 'format:' and 'device:' lines" if data else "is empty"
        if b"\0" in data and _HEX_IN_BYTES.search(data):
            line = data.count(b"\n", 0, data.index(0)) + 1
            cause = f"looks like hex text, but has a zero byte on line {line}, which no text has. Take that out"
        raise NoSysExError(f"{name} {cause}.")
    return contents


def name_of_file(path: Path | str) -> str:
    """Return what messages call a file: `-` is "standard input"."""
    return "standard input" if str(path) == "-" else str(path)


def load_file(path: Path | str, device: Device | None = None) -> Contents:
    """Read and parse a file in any format that roland reads."""
    return parse_file(read_file(path), name_of_file(path), device)


def load_file_for(path: Path | str, device: Device | None) -> Contents:
    """Read a file. A device, as from `--device`, says which of the models that it fits it is for."""
    contents = load_file(path, device)
    return contents.for_model(device) if device else contents
