"""Telling a file's format by its content, and writing the format that its name asks for."""

import functools
import re
from collections.abc import Iterable
from pathlib import Path

from roland_cli.disk.storage import read_file
from roland_cli.disk.text import decode_text, looks_like_text
from roland_cli.errors import FileError, UsageError, plural, some
from roland_cli.files import midifile
from roland_cli.files.dump import Dump, assemble
from roland_cli.files.stream import Damage, Stream, read_binary
from roland_cli.memory.image import Image
from roland_cli.registry.cards import Card
from roland_cli.registry.catalog import all_cards, device_for_message, device_of
from roland_cli.registry.device import Device
from roland_cli.sysex.framing import Frame
from roland_cli.sysex.messages import guess_model
from roland_cli.sysex.numbers import show_hex
from roland_cli.user.reporter import Reporter

EXTENSIONS = {"": "syx", ".syx": "syx", ".mid": "mid", ".midi": "mid", ".yaml": "yaml", ".yml": "yaml"}
EXTENSIONS |= {".txt": "hex", ".hex": "hex"}
DEFAULT_GAP = 0.02
_BINARY = re.compile(rb"\xf0[\xf8-\xff]{0,8}\x41")
_PATCH_FILE = re.compile(r"""(?m)^[ \t{]{0,40}["']?(format|device)["']?[ \t]{0,40}:""")


class NoSysExError(FileError):
    """A file is of no format that we read."""


class Contents:
    """A file as it was found. A format that has values and no messages comes with its dump."""

    def __init__(self, name: str, format: str, stream: Stream, dump: Dump | None = None) -> None:
        self.name, self.format, self.stream, self._own = name, format, stream, dump
        self._dumps = {dump.device.key: dump} if dump else {}
        self.cards: list[Card] = []  # a caller with many files can save looking for them each time
        self.maps: list[Device] = []

    @functools.cached_property
    def frames(self) -> list[Frame]:
        return [Frame(message) for message in self._own.messages()] if self._own else self.stream.frames

    @property
    def messages(self) -> list[bytes]:
        return [frame.data for frame in self.frames if not frame.fault]

    @functools.cached_property
    def models(self) -> dict[bytes, Device | None]:
        """The model IDs in the file, each with its map."""
        if self._own:
            return {self._own.device.protocol.model_id: self._own.device}
        samples = {frame.data[3:9]: frame.data for frame in self.stream.frames if frame.data[1:2] == b"\x41"}
        by_model = {model: raw for raw in samples.values() if (model := guess_model(raw))}
        self.cards = self.cards or (all_cards() if by_model else [])
        return {model: device_for_message(raw, self.cards) for model, raw in by_model.items()}

    def dumps(self) -> list[Dump]:
        """One for each instrument whose memory is in the file. Making them finds the damage that only a map shows."""
        devices = dict.fromkeys(device for device in self.models.values() if device)
        return [self.dump(device) for device in devices if self._own or self._has_messages_for(device)]

    def _has_messages_for(self, device: Device) -> bool:
        return any(device.protocol.owns(frame.data) for frame in self.stream.frames)

    def describe_models(self) -> str:
        models = self.models.items()
        names = [f"the {device.name}" if device else f"model ID {show_hex(model)}" for model, device in models]
        return some(dict.fromkeys(names)) or "no Roland instrument"

    def dump(self, device: Device) -> Dump:
        if device.key not in self._dumps:
            if self._own or not self._has_messages_for(device):
                if not self.models:
                    self.refuse_damage(None)
                other = self._own and self._own.device.name == device.name and f"the map {self._own.device.key}"
                raise FileError(f"{self.name} is for {other or self.describe_models()}, not for the {device.name}.")
            self._dumps[device.key] = assemble(device, self.stream)
        return self._dumps[device.key]

    def refuse_damage(self, skipping: Reporter | None, more: Iterable[Damage] = ()) -> None:
        """Raise an error for any damage; or, given a reporter, list what is left out."""
        damage = [*self.stream.damage, *more]
        if damage and not skipping:
            places = some(map(str, damage), 10, "\n  ")
            raise FileError(f"{self.name} cannot be used whole:\n  {places}\n--skip-damaged uses the rest.")
        for place in damage:
            assert skipping
            skipping.note(f"Left out of {self.name}: {place}.")

    def image(self, device: Device, reporter: Reporter, skip_damaged: bool, take: int | None, whole: bool) -> Image:
        """The file's memory. With `whole`, data that the map has no place for counts as damage."""
        dump = self.dump(device)
        self.refuse_damage(reporter if skip_damaged else None, dump.strays if whole else ())
        if count := len(dump.others) - (len(dump.strays) if whole else 0):
            reporter.note(f"{self.name} also holds {plural(count, 'message')} outside the {device.name}'s map.")
        if take is None and dump.conflicts:
            raise FileError(
                f"{self.name} holds {len(dump.takes)} different versions of {some(i.path for i in dump.conflicts)}. "
                "Choose one with --take N; `roland inspect` lists them."
            )
        if take and take > len(dump.takes) > 1:
            raise UsageError(f"{self.name} has only {len(dump.takes)} takes.")
        return dump.take(take or 1)


def _backup(data: bytes, name: str) -> Contents | None:
    from roland_cli.files.backup import read_backup
    from roland_cli.registry.backup import backup_layout

    for card in all_cards():
        if card.backup_size == str(len(data)):
            device = device_of(card)
            stream, image = read_backup(data, layout := backup_layout(device))
            return Contents(name, layout.name.lower(), stream, Dump(device, image))
        named_so = card.backup_name and name.lower().endswith("." + card.backup_name.lower())
        if named_so and not any(map(guess_model, read_binary(data).messages)):
            raise FileError(f"{name} has {len(data)} bytes, but a backup of the {card.name} has {card.backup_size}.")
    return None


def _text(data: bytes, name: str, device: Device | None) -> Contents | None:
    text = decode_text(data, name)
    if not _PATCH_FILE.search(text):
        from roland_cli.files.hextext import STARTS_MESSAGE, read_hex

        if STARTS_MESSAGE.search(text):
            return Contents(name, "hex", read_hex(text))
        if not (device and name.lower().endswith((".yaml", ".yml"))):
            return None
    from roland_cli.files.patchfile import read_patch_file

    return Contents(name, "yaml", Stream(), read_patch_file(text, name, device))


def parse(data: bytes, name: str, device: Device | None = None) -> Contents:
    """`device` is for a patch file that does not name its own."""
    contents = None
    if data.startswith(b"PK\x03\x04"):
        raise FileError(f"{name} is a zip archive. Unpack it, or give it to `roland library add`.")
    if data[:1] != b"\xf0":
        if midifile.HEADER in data[: midifile.HEADER_WITHIN]:
            contents = Contents(name, "mid", midifile.read_midi(data))
        elif looks_like_text(data) and not _BINARY.search(data):
            contents = _text(data, name, device)
        contents = contents or _backup(data, name)
    contents = contents or Contents(name, "syx", read_binary(data))
    if contents.format in ("syx", "mid", "hex") and not (contents.stream.frames or contents.stream.damage):
        cause = "holds no SysEx, and is no patch file with 'format:' and 'device:' lines" if data else "is empty"
        raise NoSysExError(f"{name} {cause}.")
    return contents


def load(path: Path | str, device: Device | None = None) -> Contents:
    return parse(read_file(path), "standard input" if str(path) == "-" else str(path), device)


def format_for(path: Path | str, chosen: str | None = None) -> str:
    suffix = Path(path).suffix.lower()
    if not chosen and suffix not in EXTENSIONS:
        raise UsageError(f"Cannot write {suffix} files. End the name in .syx, .mid, .yaml or .txt.")
    return chosen or EXTENSIONS[suffix]


def render_messages(messages: Iterable[bytes], format: str, gap: float = DEFAULT_GAP) -> bytes:
    if format == "mid":
        return midifile.write_midi(messages, gap)
    if format == "hex":
        from roland_cli.files.hextext import write_hex

        return write_hex(messages)
    return b"".join(messages)


def render(dump: Dump, format: str) -> bytes:
    if format == "yaml":
        from roland_cli.files.patchfile import write_patch_file

        return write_patch_file(dump)
    return render_messages(dump.messages(), format, dump.device.gap)
