"""How to reach an instrument. Flags beat variables, which beat the settings file."""

import os
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from roland_cli.disk.storage import config_folder, read_file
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


def find_unit(name: str) -> tuple[Device, str | None]:
    """Return the device that a name stands for, and its entry in the settings file."""
    entries = instruments()
    unit = next((key for key in entries if simple_name(key) == simple_name(name)), None)
    if unit and "device" in entries[unit].mapping():
        try:
            return find_device(entries[unit].need("device").text()), unit
        except UsageError as error:
            raise entries[unit].need("device").error(error) from None
    device = find_device(name)
    names = {simple_name(other) for other in (device.key, device.name, *device.keys.aliases)}
    unit = unit or next((key for key in entries if simple_name(key) in names), None)
    if entries and not unit:
        maps = map_files()
        strangers = [key for key in entries if simple_name(key) not in maps and "device" not in entries[key].mapping()]
        if close := nearest(device.key, strangers, 1):
            raise entries[close[0]].error(f"'{close[0]}' is no device. Did you mean {device.key}?")
    return device, unit


def _from_file(unit: str) -> Iterator[tuple[str, Any]]:
    for key, line in instruments()[unit].mapping(("device", *_PARSERS)).items():
        with located(line):
            if key != "device" and line.text():
                yield key, _PARSERS[key](line.text())


def _from_variables() -> Iterator[tuple[str, Any]]:
    for key, parse in _VARIABLES.items():
        try:
            yield from [(key, parse(text))] if (text := os.environ.get(f"ROLAND_{key.upper()}")) else []
        except ValueError as error:
            raise UsageError(f"ROLAND_{key.upper()}: {error}") from None


def _from_flags(flags: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    for key, value in flags.items():
        try:
            if value is not None and value is not False:
                yield key, _PARSERS[key](str(value)) if key in _PARSERS else value
        except ValueError as error:
            raise UsageError(f"--{key.replace('_', '-')}: {error}") from None


def gather(flags: dict[str, Any], unit: str | None = None, device: Device | None = None) -> Options:
    """Return the options that the flags, the variables and the settings file give together.

    `flags` has the options' names without dashes. A flag that was not given is None or False.
    """
    given = dict(_from_flags(flags))
    variables = dict(_from_variables())
    targets = [key for key in ("sim", "file", "port", "in", "out") if key in given]
    if len(targets) > 1 and targets[0] in ("sim", "file"):
        raise UsageError(f"--{targets[0]} and --{targets[1]} name two places. Give one of them.")
    if targets:
        variables.pop("sim", None)
    if "file" in given and "send_only" in given:
        raise UsageError("--send-only is for a one-way cable, and makes no sense with --file.")
    if "part" in given and "channel" in given:
        raise UsageError("Give --part or --channel, not both.")
    elsewhere = "file" in given or "sim" in given or variables.get("sim")
    merged: dict[str, Any] = {}
    for layer in (dict(_from_file(unit)) if unit and not elsewhere else {}, variables, given):
        if port := layer.pop("port", None):
            merged |= {"in": port, "out": port}
        merged |= layer
    if device and merged.get("device_id") not in (None, BROADCAST, *device.device_ids):
        ids = f"from {device.device_ids[0] + 1} to {device.device_ids[-1] + 1}"
        raise UsageError(f"The {device.name}'s device ID is {ids} on the panel, not {merged['device_id'] + 1}.")
    return Options(source=merged.pop("in", None), destination=merged.pop("out", None), unit=unit, **merged)
