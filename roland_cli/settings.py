"""How to reach an instrument. Flags beat variables, which beat the settings file."""

import os
import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from roland_cli.disk.storage import config_folder, read_file, safe_name
from roland_cli.disk.text import decode_text
from roland_cli.disk.yamltree import Tree, parse_yaml
from roland_cli.disk.yes_no import parse_yes_no
from roland_cli.errors import UsageError, nearest
from roland_cli.registry.catalog import find_device, map_files, simple_name
from roland_cli.registry.device import Device
from roland_cli.registry.mapfile.lines import located
from roland_cli.sysex.messages import BROADCAST, parse_device_id

FORMAT = 1


class Options(NamedTuple):
    """All that the flags, the variables and the settings file say of one command. `gather` makes it."""

    source: str | None = None  # part of the input's name
    destination: str | None = None
    api: str | None = None
    device_id: int | None = None
    gap: float | None = None  # seconds
    request_gap: float | None = None
    one_at_a_time: bool = False
    sim: bool = False
    file: str | None = None
    dry_run: bool = False
    send_only: bool = False
    skip_damaged: bool = False
    take: int | None = None
    convert: bool = False  # whether another model's sounds are converted on their way in
    unit: str | None = None  # the name of the entry in the settings file
    part: int | None = None  # which part is meant, where several are sounding
    channel: int | None = None  # the MIDI channel to use, in place of a part's own


def _milliseconds(text: str) -> float:
    match = re.fullmatch(r"(\d{1,4}(?:\.\d+)?) ?(?:ms)?", text.strip(), re.ASCII)
    if not match:
        raise ValueError(f"'{text}' should be milliseconds, from 0 to 9999.")
    return float(match[1]) / 1000


_PARSERS: dict[str, Callable[[str], Any]] = {
    **{"port": str, "in": str, "out": str, "api": str, "device_id": parse_device_id},
    **{"gap": _milliseconds, "request_gap": _milliseconds, "one_at_a_time": parse_yes_no},
}
_VARIABLES = {key: _PARSERS[key] for key in ("port", "api", "device_id", "gap")} | {"sim": parse_yes_no}


def settings_files() -> list[Path]:
    """Return the settings files that exist, of which the first is used.

    Notepad adds .txt to a name, and Explorer then hides it.
    """
    names = ("settings.yaml", "settings.yml", "settings.yaml.txt")
    return [path for name in names if (path := config_folder() / name).exists()]


def instruments() -> dict[str, Tree]:
    """Return the settings file's entries, by the name that stands for DEVICE."""
    files = settings_files()
    if not files:
        return {}
    path = files[0]
    tree = parse_yaml(decode_text(read_file(path), str(path)), str(path))
    tree.check_format(FORMAT)
    tree.mapping(("format", "instruments"))
    return tree.get("instruments").mapping()


def _refuse_misspelt_entry(device: Device, entries: dict[str, Tree]) -> None:
    """An entry whose name is nearly a device's would otherwise be passed over in silence."""
    maps = map_files()
    strangers = [key for key in entries if simple_name(key) not in maps and "device" not in entries[key].mapping()]
    if close := nearest(device.key, strangers, 1):
        raise entries[close[0]].error(f"'{close[0]}' is no device. Did you mean {device.key}?")


def _entry_called(names: list[str], entries: dict[str, Tree]) -> str | None:
    wanted = set(map(simple_name, names))
    return next((key for key in entries if simple_name(key) in wanted), None)


def find_unit(name: str) -> tuple[Device, str | None]:
    """Return the device that a name stands for, and its entry in the settings file."""
    entries = instruments()
    unit = _entry_called([name], entries)
    if unit and "device" in entries[unit].mapping():
        line = entries[unit].need("device")
        try:
            return find_device(line.text()), unit
        except UsageError as error:
            raise line.error(error) from None
    device = find_device(name)
    unit = unit or _entry_called([device.key, device.name, *device.keys.aliases], entries)
    if entries and not unit:
        _refuse_misspelt_entry(device, entries)
    return device, unit


def unit_name(device: Device, unit: str | None) -> str:
    """Return what a unit's files and ports are called: its own name in the settings, or else its device's."""
    has_own_name = unit and "device" in instruments()[unit].mapping()
    return safe_name(unit) if unit and has_own_name else device.key


def optional_device(name: str | None) -> Device | None:
    """Return the device that an option such as `--device` names, or None if it was left out."""
    return find_unit(name)[0] if name else None


def _from_file(unit: str) -> Iterator[tuple[str, Any]]:
    for key, line in instruments()[unit].mapping(("device", *_PARSERS)).items():
        with located(line):
            if key != "device" and line.text():
                yield key, _PARSERS[key](line.text())


def _from_variables() -> Iterator[tuple[str, Any]]:
    for key, parse in _VARIABLES.items():
        name = f"ROLAND_{key.upper()}"
        try:
            if text := os.environ.get(name):
                yield key, parse(text)
        except ValueError as error:
            raise UsageError(f"{name}: {error}") from None


def _from_flags(flags: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    for key, value in flags.items():
        try:
            if value is not None and value is not False:
                yield key, _PARSERS[key](str(value)) if key in _PARSERS else value
        except ValueError as error:
            raise UsageError(f"--{key.replace('_', '-')}: {error}") from None


def _refuse_contradictions(given: dict[str, Any], targets: Sequence[str]) -> None:
    if len(targets) > 1 and targets[0] in ("sim", "file"):
        raise UsageError(f"--{targets[0]} and --{targets[1]} name two places. Give one of them.")
    if "file" in given and "send_only" in given:
        raise UsageError("--send-only is for a one-way cable, and makes no sense with --file.")
    if "part" in given and "channel" in given:
        raise UsageError("Give --part or --channel, not both.")


def _layered(*layers: dict[str, Any]) -> dict[str, Any]:
    """Merge settings, of which the later ones win. A `port` stands for both `in` and `out`."""
    merged: dict[str, Any] = {}
    for layer in layers:
        if port := layer.pop("port", None):
            merged |= {"in": port, "out": port}
        merged |= layer
    return merged


def _check_device_id(device: Device, device_id: int) -> None:
    if device_id not in (BROADCAST, *device.device_ids):
        ids = f"from {device.device_ids[0] + 1} to {device.device_ids[-1] + 1}"
        raise UsageError(f"The {device.name}'s device ID is {ids} on the panel, not {device_id + 1}.")


def gather(flags: dict[str, Any], unit: str | None = None, device: Device | None = None) -> Options:
    """Return the options that the flags, the variables and the settings file give together.

    `flags` has the options' names without dashes. A flag that was not given is None or False.
    """
    given = dict(_from_flags(flags))
    variables = dict(_from_variables())
    targets = [key for key in ("sim", "file", "port", "in", "out") if key in given]
    _refuse_contradictions(given, targets)
    if targets:
        variables.pop("sim", None)
    uses_no_port = "file" in given or "sim" in given or variables.get("sim")
    from_file = dict(_from_file(unit)) if unit and not uses_no_port else {}
    merged = _layered(from_file, variables, given)
    if device and "device_id" in merged:
        _check_device_id(device, merged["device_id"])
    return Options(source=merged.pop("in", None), destination=merged.pop("out", None), unit=unit, **merged)
