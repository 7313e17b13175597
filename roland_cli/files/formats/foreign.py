"""Formats that we know by sight, and cannot read."""

from pathlib import PurePath

from roland_cli.disk.text import one_line

VDRUM_START = b"JLSVDRUM"
FROM_THE_UNIT = "Load it into the instrument, then save the sounds with `roland dump`."
_FROM_THE_PROGRAM = "Have that program export a MIDI file or SysEx, or send the sounds to the instrument and dump them."
_UNPACK = "Unpack it first."
_SVD = f"an .SVD file that is damaged, or of a version that roland cannot read. {FROM_THE_UNIT}"
_SVZ = f"a file of ZEN-Core sounds (.SVZ), which roland cannot read. {FROM_THE_UNIT}"
_BY_START = {
    b"SVZa": _SVZ,
    b"KoaDataFile": f"a file of one of Roland's editors, which roland cannot read. {_FROM_THE_PROGRAM}",
    b"Rar!": f"a RAR archive. {_UNPACK}",
    b"7z\xbc\xaf": f"a 7-Zip archive. {_UNPACK}",
    b"\x1f\x8b\x08": f"a gzip archive. {_UNPACK}",
    b"SIT!": f"a StuffIt archive. {_UNPACK}",
    b"StuffIt": f"a StuffIt archive. {_UNPACK}",
    b"%PDF": "a PDF. If it is a MIDI Implementation, `roland map import` drafts a map from it.",
}
_BY_SUFFIX = {
    ".svd": _SVD,
    ".svz": _SVZ,
    ".svq": "a song of one of Roland's sequencers (.SVQ), which roland cannot read. Save it there as a MIDI file.",
    ".sqs": f"named like a Midi Quest file, which roland cannot read. {_FROM_THE_PROGRAM}",
    ".tsl": f"named like a BOSS Tone Studio file, which roland cannot read. {_FROM_THE_PROGRAM}",
}


def is_librarian_file(data: bytes) -> bool:
    """Return whether the bytes start as those of Roland's librarian programs do."""
    return b"LibrarianFile" in data[:32] and b"\0" in data[:64]


def what_it_is(data: bytes, name: str) -> str | None:
    """Return the rest of a sentence that starts with "NAME is"."""
    if is_librarian_file(data):
        header = one_line(data[:32].partition(b"\0")[0].decode("latin-1").strip())
        return f"a file of one of Roland's librarians ({header}), and no map gives its layout. {_FROM_THE_PROGRAM}"
    by_start = next((words for start, words in _BY_START.items() if data.startswith(start)), None)
    if not by_start and data[2:5] == b"SVD":
        return _SVD
    return by_start or _BY_SUFFIX.get(PurePath(name).suffix.lower())
