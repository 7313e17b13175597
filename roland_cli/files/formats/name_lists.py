"""Sounds' names with their bank and program numbers, for a spreadsheet or a DAW. Numbers count from 0, as in MIDI."""

import csv
import io
import re
from collections.abc import Callable, Sequence
from typing import NamedTuple
from xml.etree import ElementTree

from roland_cli.registry.device import Device
from roland_cli.registry.values.kinds import unquote

_DOCTYPE = (
    '<!DOCTYPE MIDINameDocument PUBLIC "-//MIDI Manufacturers Association//DTD MIDINameDocument 1.0//EN" '
    '"http://www.midi.org/dtds/MIDINameDocument10.dtd">'
)
_CHANNELS = range(1, 17)
_NOT_TEXT_TO_A_SPREADSHEET = re.compile(r"\s*[-=+@]|[\d\s.,:/%$()e+-]*\d[\d\s.,:/%$()e+-]*$|(true|false)$", re.I)


class NamedSlot(NamedTuple):
    """A sound as a DAW lists it: its name, and the numbers that select it."""

    path: str  # empty for a preset that the map has no slot for
    bank: str
    number: str  # as on the panel
    numbers: tuple[int, int, int] | None
    name: str | None  # as it is shown, which for an odd name is between quotes
    has_bank: bool = True  # without one, a program change alone selects it
    channels: tuple[int, ...] = ()  # the only ones on which the numbers mean this sound, as for a performance

    @property
    def text(self) -> str:
        """On one line, and without the control characters that XML forbids."""
        name = self.name or ""
        return "".join(c if c.isprintable() else " " for c in unquote(name) or name).strip()

    @property
    def label(self) -> str:
        return self.text or self.number


class _Bank(NamedTuple):
    title: str
    msb: int
    lsb: int
    programs: dict[int, NamedSlot]
    channels: tuple[int, ...]

    @property
    def is_selected(self) -> bool:
        return next(iter(self.programs.values())).has_bank


def _banks(sounds: Sequence[NamedSlot]) -> list[_Bank]:
    """The sounds that a program change reaches, by bank select and channels. Of two alike, the first."""
    groups: dict[tuple[int, int, tuple[int, ...]], dict[int, NamedSlot]] = {}
    for sound in sounds:
        if numbers := sound.numbers:
            groups.setdefault((*numbers[:2], sound.channels), {}).setdefault(numbers[2], sound)
    banks = []
    for (msb, lsb, channels), programs in groups.items():
        first = programs[min(programs)]
        last = programs[max(programs)]
        title = f"{first.bank} {first.number}-{last.number}" if first.path else first.bank
        banks.append(_Bank(title, msb, lsb, dict(sorted(programs.items())), channels))
    return banks


def _by_channels(banks: list[_Bank]) -> dict[tuple[int, ...], list[_Bank]]:
    """Return the sets of banks that the channels have, each under its channels. A channel without a bank is left out.

    Where a channel's own bank has the numbers of a general one, the numbers mean another kind of sound there. So that
    channel has no general bank.
    """
    channels_of: dict[tuple[int, ...], list[int]] = {}  # by the places of the banks in the list
    general = {(bank.msb, bank.lsb) for bank in banks if not bank.channels}
    for channel in _CHANNELS:
        has_general = general.isdisjoint((bank.msb, bank.lsb) for bank in banks if channel in bank.channels)
        places = tuple(
            place for place, bank in enumerate(banks) if channel in bank.channels or (has_general and not bank.channels)
        )
        if places:
            channels_of.setdefault(places, []).append(channel)
    sets = sorted(channels_of.items(), key=lambda pair: -len(pair[1]))
    return {tuple(channels): [banks[place] for place in places] for places, channels in sets}


def _channel_words(channels: Sequence[int]) -> str:
    return f"channel {channels[0]}" if len(channels) == 1 else f"channels {', '.join(map(str, channels))}"


def out_of_reach(sounds: Sequence[NamedSlot]) -> list[NamedSlot]:
    """Return the sounds that a DAW's list has no place for."""
    placed = {sound for bank in _banks(sounds) for sound in bank.programs.values()}
    return [sound for sound in sounds if sound not in placed]


def _cell(text: str) -> str:
    """A spreadsheet would run =A1, and make a date of 1/4. An apostrophe keeps it text."""
    return f"'{text}" if _NOT_TEXT_TO_A_SPREADSHEET.match(text) else text


def _csv(_device: Device, sounds: Sequence[NamedSlot]) -> str:
    stream = io.StringIO()
    writer = csv.writer(stream)
    writer.writerow(["path", "name", "bank_msb", "bank_lsb", "program"])
    for sound in sounds:
        *bank, program = sound.numbers or ("", "", "")
        writer.writerow([sound.path, _cell(sound.text), *(bank if sound.has_bank else ("", "")), program])
    return stream.getvalue()


def _add_bank(name_set: ElementTree.Element, bank: _Bank) -> None:
    add = ElementTree.SubElement
    element = add(name_set, "PatchBank", Name=bank.title)
    if bank.is_selected:
        commands = add(element, "MIDICommands")
        add(commands, "ControlChange", Control="0", Value=str(bank.msb))
        add(commands, "ControlChange", Control="32", Value=str(bank.lsb))
    patches = add(element, "PatchNameList")
    for program, sound in bank.programs.items():
        add(patches, "Patch", Number=sound.number, Name=sound.label, ProgramChange=str(program))


def _midnam(device: Device, sounds: Sequence[NamedSlot]) -> str:
    """Ardour keeps one document for each model's name, so the plain name would displace the list that it comes with."""
    add = ElementTree.SubElement
    document = ElementTree.Element("MIDINameDocument")
    add(document, "Author").text = "roland-cli"
    names = add(document, "MasterDeviceNames")
    add(names, "Manufacturer").text = "Roland"
    add(names, "Model").text = f"{device.name} (roland-cli)"
    assignments = add(add(names, "CustomDeviceMode", Name="Default"), "ChannelNameSetAssignments")
    titles: dict[int, str] = {}
    for place, (channels, banks) in enumerate(_by_channels(_banks(sounds)).items()):
        title = f"Sounds on {_channel_words(channels)}" if place else "Sounds"
        titles |= dict.fromkeys(channels, title)
        name_set = add(names, "ChannelNameSet", Name=title)
        available = add(name_set, "AvailableForChannels")
        for channel in _CHANNELS:
            add(available, "AvailableChannel", Channel=str(channel), Available=str(channel in channels).lower())
        for bank in banks:
            _add_bank(name_set, bank)
    for channel, title in sorted(titles.items()):
        add(assignments, "ChannelNameSetAssign", Channel=str(channel), NameSet=title)
    ElementTree.indent(document)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{_DOCTYPE}\n{ElementTree.tostring(document, "unicode")}\n'


def _reabank(device: Device, sounds: Sequence[NamedSlot]) -> str:
    """The format has no channels, so a bank's title names them. General banks come first."""
    lines = [f"// Roland {device.name}"]
    for title, msb, lsb, programs, channels in sorted(_banks(sounds), key=lambda bank: bool(bank.channels)):
        lines += ["", f"Bank {msb} {lsb} {title}" + (f" ({_channel_words(channels)})" if channels else "")]
        lines += [f"{program} {sound.label}" for program, sound in programs.items()]
    return "\n".join(lines) + "\n"


def _ins(device: Device, sounds: Sequence[NamedSlot]) -> str:
    """Cakewalk keeps the lists of all instruments together, so each list's title starts with the model.

    Its user gives each channel a definition, so channels with banks of their own get a definition of their own.
    """
    banks = _banks(sounds)
    lines = [".Patch Names"]
    for bank in banks:
        lines += ["", f"[{device.name} {bank.title}]"]
        lines += [f"{program}={sound.label}" for program, sound in bank.programs.items()]
    lines += ["", ".Instrument Definitions"]
    for place, (channels, own) in enumerate(_by_channels(banks).items()):
        lines += ["", f"[Roland {device.name} on {_channel_words(channels)}]" if place else f"[Roland {device.name}]"]
        for bank in own:
            number = bank.msb * 128 + bank.lsb if bank.is_selected else "*"
            lines.append(f"Patch[{number}]={device.name} {bank.title}")
    return "\r\n".join(lines) + "\r\n"


WRITERS: dict[str, Callable[[Device, Sequence[NamedSlot]], str]] = {
    "csv": _csv,
    "midnam": _midnam,
    "reabank": _reabank,
    "ins": _ins,
}
