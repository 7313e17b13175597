"""Writing a dump in the format that a file's name asks for."""

from collections.abc import Iterable
from pathlib import Path

from roland_cli.errors import UsageError
from roland_cli.files.dump import Dump
from roland_cli.files.formats import mid

EXTENSIONS = {"": "syx", ".syx": "syx", ".mid": "mid", ".midi": "mid", ".yaml": "yaml", ".yml": "yaml"}
EXTENSIONS |= {".txt": "hex", ".hex": "hex"}
DEFAULT_GAP = 0.02


def format_for(path: Path | str, chosen: str | None = None) -> str:
    """Return the chosen format, or else the one that the file's extension stands for."""
    suffix = Path(path).suffix.lower()
    if not chosen and suffix not in EXTENSIONS:
        raise UsageError(f"Cannot write {suffix} files. End the name in .syx, .mid, .yaml or .txt.")
    return chosen or EXTENSIONS[suffix]


def render_messages(
    messages: Iterable[bytes], format: str, gap: float = DEFAULT_GAP, pauses: Iterable[float] = ()
) -> bytes:
    """Return messages as the bytes of a .syx, .mid or hex file."""
    if format == "mid":
        return mid.write_midi(messages, gap, pauses)
    if format == "hex":
        from roland_cli.files.formats.hex_text import write_hex

        return write_hex(messages)
    return b"".join(messages)


def render_dump(dump: Dump, format: str) -> bytes:
    """Return a dump as the bytes of a file in any format that roland writes."""
    if format == "yaml":
        from roland_cli.files.formats.patch_file.write import write_patch_file

        return write_patch_file(dump)
    return render_messages(dump.messages(), format, dump.device.gap)
