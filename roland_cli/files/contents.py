"""A file as it was found: its messages, its damage, the models that it is for, and its memory for each."""

import functools
from collections.abc import Iterable

from roland_cli.errors import FileError, UsageError, join_truncated, plural
from roland_cli.files.assemble import assemble, command_in
from roland_cli.files.dump import Dump
from roland_cli.files.formats.syx import read_binary
from roland_cli.files.models import best_fit
from roland_cli.files.other_messages import describe_others
from roland_cli.files.stream import Stream
from roland_cli.memory.image import Image
from roland_cli.registry.catalog import all_headers, headers_for_message
from roland_cli.registry.device import Device
from roland_cli.registry.map_headers import MapHeader
from roland_cli.reporter import Reporter
from roland_cli.sysex.framing import Frame
from roland_cli.sysex.messages import guess_model, older_format
from roland_cli.sysex.numbers import show_hex
from roland_cli.sysex.older import HANDSHAKE, is_handshake_data

MESSAGE_FORMATS = ("syx", "mid", "hex", "recording")


class Contents:
    """A file as it was found. A format that has values and no messages comes with its dump."""

    def __init__(self, name: str, format: str, stream: Stream, dump: Dump | None = None) -> None:
        self.name = name
        self.format = format
        self.stream = stream
        self._own = dump
        self._dumps = {dump.device.key: dump} if dump else {}
        self.headers: list[MapHeader] = []  # a caller with many files can save looking for them each time
        self.warnings: list[str] = dump.warnings if dump else []
        self.is_let_through = False  # whether its messages all count, although some have faults

    @functools.cached_property
    def frames(self) -> list[Frame]:
        return [Frame(message) for message in self._own.messages()] if self._own else self.stream.frames

    @property
    def messages(self) -> list[bytes]:
        return [message for message, _ in self.paced_messages()]

    def paced_messages(self) -> list[tuple[bytes, float]]:
        """Return the whole messages, each with the seconds from its start to the next one's, if the file tells them.

        Once the dumps are made, what belongs to a damaged sound is left out.
        """
        kept = {index: frame.data for index, frame in enumerate(self.frames) if self.is_let_through or not frame.fault}
        if not self.is_let_through:
            changed = {index: rest for dump in self._dumps.values() for index, rest in dump.trimmed.items()}
            kept = {index: rest for index, message in kept.items() if (rest := changed.get(index, message))}
        times = [self.stream.times[index] if self.stream.times else 0.0 for index in kept]
        pauses = [later - earlier for earlier, later in zip(times, times[1:] + times[-1:], strict=True)]
        return list(zip(kept.values(), pauses, strict=True))

    @functools.cached_property
    def models(self) -> dict[bytes, Device | None]:
        """The model IDs in the file, each with its map."""
        if self._own:
            return {self._own.device.protocol.model_id: self._own.device}
        by_model = {}
        seen = set()
        for frame in self.stream.frames:
            # A damaged message may hide its model, so a start counts as seen only once one has shown it.
            if frame.data[1:2] == b"\x41" and frame.data[3:9] not in seen and (model := guess_model(frame.data)):
                by_model[model] = frame.data
                seen.add(frame.data[3:9])
        self.headers = self.headers or (all_headers() if by_model else [])
        frames = self.stream.frames
        return {model: best_fit(headers_for_message(raw, self.headers), frames) for model, raw in by_model.items()}

    def dumps(self) -> list[Dump]:
        """Return a dump for each instrument whose memory is in the file.

        Making them finds the damage that only a map shows. The rule of standards: a GS reset before a JV's patch is
        for the JV, so a standard has a dump only in a file that is for no other model.
        """
        devices = dict.fromkeys(device for device in self.models.values() if device)
        if len(self.models) > 1:
            devices = {device: None for device in devices if not device.keys.standard}
        return [self.dump(device) for device in devices if self._own or self._has_messages_for(device)]

    def _has_messages_for(self, device: Device) -> bool:
        return any(device.protocol.owns(frame.data) for frame in self.stream.frames)

    def for_model(self, device: Device) -> "Contents":
        """Return the file as this model reads it, in place of a sibling that it fits too. Call it before `dumps`.

        Raises FileError if the file has nothing for the model's ID.
        """
        own = [model for model, guess in self.models.items() if guess and guess.is_sibling_of(device)]
        if not own:
            raise self._not_for(device)
        if self._own and self._own.device is not device:
            self._own = self.dump(device)
        self.models = self.models | dict.fromkeys(own, device)
        return self

    def describe_models(self) -> str:
        """Return words for the models that the file has data for."""
        models = self.models.items()
        names = [f"the {device.name}" for _, device in models if device]
        names += [f"model ID {show_hex(model)}" for model, device in models if not device]
        names += [f"an instrument with {older}" for older in self.older_formats]
        return join_truncated(dict.fromkeys(names)) or "no Roland instrument"

    @property
    def older_formats(self) -> list[str]:
        found = (older_format(frame.data) for frame in self.stream.frames if frame.data[2:3] >= b"\x20")
        shakes_hands = any(is_handshake_data(frame.data) for frame in self.stream.frames)
        return [*dict.fromkeys(filter(None, found)), *([HANDSHAKE] if shakes_hands else [])]

    def describe(self, messages: Iterable[bytes]) -> str:
        """Return words for some of the file's messages."""

        def name_of(model: bytes) -> str | None:
            device = self.models.get(model)
            return f"the {device.name}" if device else None

        return describe_others(messages, name_of)

    def _not_for(self, device: Device) -> FileError:
        if not self.models:
            self.refuse_damage(None)
        if not self.models and HANDSHAKE in self.older_formats:
            return FileError(
                f"{self.name} is the capture of a handshake transfer, which roland does not read. "
                "Make a one-way dump in its place."
            )
        if self._own and self._own.device.name == device.name:
            return FileError(f"{self.name} is for the map {self._own.device.key}, not for the {device.name}.")
        from roland_cli.conversion.routes import advice

        hint = advice([each for each in self.models.values() if each], device)
        return FileError(f"{self.name} is for {self.describe_models()}, not for the {device.name}.{hint}")

    def _through_messages(self, own: Dump, device: Device) -> Dump:
        """A patch file loads wherever its SysEx would: into a sibling, or a model among its other messages."""
        if not own.device.is_sibling_of(device) and not any(map(device.protocol.is_data, own.others)):
            raise self._not_for(device)
        stream = read_binary(b"".join(own.messages()))
        dump = assemble(device, stream)
        if own.device.is_sibling_of(device):
            self.stream = stream  # so that what this map finds damaged is refused
        return dump

    def dump(self, device: Device) -> Dump:
        """Return the file's memory as a map sees it. Raises FileError if the file has nothing for that model."""
        if device.key not in self._dumps:
            if self._own:
                self._dumps[device.key] = self._through_messages(self._own, device)
            elif self._has_messages_for(device):
                self._dumps[device.key] = assemble(device, self.stream)
            else:
                raise self._not_for(device)
        return self._dumps[device.key]

    def let_through(self, reporter: Reporter, *, wrong_checksums: bool = False) -> None:
        """Have every message count as it is, if nothing is wrong with them but that they do not fit a map.

        This is for what passes messages on unchanged. The rule of the map's guess: a model that gains a map must
        not lose files that were taken without one. Wrong checksums are let through only if that is asked for.
        """
        dumps = self.dumps()
        stream = self.stream
        excused = sum(dump.misfit_count for dump in dumps if not dump.device.keys.strict_sizes)
        if wrong_checksums:
            excused += len(stream.wrong_checksums)
        if self.format in MESSAGE_FORMATS and 0 < excused == stream.damage_count:
            self.is_let_through = True
            for place in stream.damage:
                reporter.note(f"Warning: passed on as it is from {self.name}: {place}.")

    def refuse_damage(self, skipping: Reporter | None) -> None:
        """Raise an error for any damage; or, given a reporter, list what is left out."""
        if not self.stream.damage or self.is_let_through:
            return
        if not skipping:
            places = join_truncated(map(str, self.stream.damage), 10, "\n  ")
            advice = "--skip-damaged uses the rest."
            if len(self.stream.wrong_checksums) == self.stream.damage_count:
                advice += " If only the checksums are wrong, `roland convert --repair-checksums` mends them."
            raise FileError(f"{self.name} cannot be used whole:\n  {places}\n{advice}")
        for place in self.stream.damage:
            skipping.note(f"Left out of {self.name}: {place}.")
        if spoiled := dict.fromkeys(item.path for dump in self._dumps.values() for item, _ in dump.spoiled):
            skipping.note(f"Left out whole, since a part is damaged: {join_truncated(spoiled, 20)}.")

    def _besides(self, dump: Dump) -> str:
        """Words for what the file holds apart from the instrument's memory."""
        protocol = dump.device.protocol
        commands = {raw: block for raw in dump.others if (block := command_in(dump.device, raw))}
        own = [raw for raw in dump.others if protocol.is_data(raw) and raw not in commands]
        rest = [raw for raw in dump.others if not protocol.is_data(raw)]
        words = [self.describe(rest), self.stream.ignored]
        if commands:
            paths = join_truncated(dict.fromkeys(block.path for block in commands.values()))
            words.insert(0, f"{plural(len(commands), 'command')} ({paths}), which `roland send` gives")
        if own:
            addresses = (show_hex(protocol.address_in(raw)) for raw in own)
            words.insert(
                0, f"{plural(len(own), 'message')} that the map has no place for (at {join_truncated(addresses, 3)})"
            )
        return "; ".join(filter(None, words))

    def check_take(self, dump: Dump, take: int) -> None:
        """Raise UsageError if the dump has several takes, but not this many."""
        if take > len(dump.takes) > 1:
            raise UsageError(f"{self.name} has only {len(dump.takes)} takes.")

    def image(
        self, device: Device, reporter: Reporter, *, skip_damaged: bool, take: int | None = None, whole: bool = False
    ) -> Image:
        """Return the file's memory.

        `whole` is for restoring it: what else the file holds is then said to be left out.
        """
        dump = self.dump(device)
        self.refuse_damage(reporter if skip_damaged else None)
        for warning in self.warnings:
            reporter.note(warning)
        if besides := self._besides(dump):
            reporter.note(f"Left out of {self.name}: {besides}." if whole else f"{self.name} also holds {besides}.")
        if take is None and dump.conflicts:
            raise FileError(
                f"{self.name} holds {len(dump.takes)} different versions of "
                f"{join_truncated(i.path for i in dump.conflicts)}. "
                "Choose one with --take N; `roland inspect` lists them."
            )
        self.check_take(dump, take or 1)
        if take and take > len(dump.takes):
            reporter.note(f"--take has no effect on {self.name}, which holds one version of each sound.")
        return dump.undamaged_take(take or 1)
