"""DEVICE may be left out where a file tells it: `roland list gig.RDS`, `roland get user.patch.1 --file bank.syx`."""

import os
from collections.abc import Iterator

import click

from roland_cli.cli.wildcards import file_parameters
from roland_cli.errors import UsageError, join_truncated, nearest
from roland_cli.registry.catalog import map_files, simple_name
from roland_cli.settings import find_unit

_GUESSED = "roland.device_is_guessed"


class DeviceOrAll(click.Argument):
    """A DEVICE that may also be left out where a folder holds several instruments. It is then empty."""


def _is_device(word: str) -> bool:
    if simple_name(word) in map_files():
        return True
    try:
        return bool(find_unit(word))
    except UsageError:
        return False


def devices_in(name: str) -> list[str]:
    """Read a file or a backup folder, and return the devices that it is for."""
    from pathlib import Path

    from roland_cli.files.backup_folder import units_in
    from roland_cli.files.reading import load_file

    if Path(name).is_dir():
        keys = list(dict.fromkeys(units_in(Path(name)).values()))
        holds = "no backup"
    else:
        contents = load_file(name)
        keys = list(dict.fromkeys(device.key for device in contents.models.values() if device))
        holds = f"data for {contents.describe_models()}, for which there is no map"
    if not keys:
        raise UsageError(f"{name} holds {holds}. Name the DEVICE first.")
    return keys


def _files_among(words: list[str]) -> Iterator[str]:
    """A pipe can be read only once, so it tells nothing."""
    for word in words:
        for name in (word, word.rpartition(":")[0]):  # FILE:PATH
            if os.path.isfile(name) or os.path.isdir(name):  # noqa: PTH112, PTH113 (these never raise)
                yield name
                break


def _holds_several_units(name: str) -> bool:
    """Return whether a folder holds the backups of several units."""
    if not os.path.isdir(name):  # noqa: PTH112 (this never raises)
        return False
    from pathlib import Path

    from roland_cli.files.backup_folder import places_with_manifest

    return len(places_with_manifest(Path(name))) > 1


def with_device(command: click.Command, ctx: click.Context, words: list[str]) -> list[str]:
    """Return a command's words, with DEVICE put in front if it is missing and a file tells it."""
    arguments = [param for param in command.params if isinstance(param, click.Argument)]
    if not arguments or arguments[0].name != "device" or not arguments[0].required:
        return words
    if words and simple_name(words[0]) in map_files():
        return words
    given = _words_by_parameter(command, ctx, words)
    file = _file_in_place_of_device(command, arguments, given)
    if not file:
        _refuse_missing_folder(arguments, given)
        return words
    if isinstance(arguments[0], DeviceOrAll) and given.get("device") == [file] and _holds_several_units(file):
        return ["", *words]
    keys = devices_in(file)
    if len(keys) > 1:
        raise UsageError(f"{file} is for {join_truncated(keys)}. Name the DEVICE first.")
    ctx.meta[_GUESSED] = True
    return [keys[0], *words]


def _refuse_missing_folder(arguments: list[click.Argument], given: dict[str | None, list[str]]) -> None:
    """Name a lone word that is neither a device nor a folder. Click would only ask for the next argument."""
    words = [word for param in arguments for word in given.get(param.name, [])]
    if isinstance(arguments[0], DeviceOrAll) and len(words) == 1 and not _is_device(words[0]):
        raise UsageError(f"There is no file, folder or device called '{words[0]}'.")


def _words_by_parameter(command: click.Command, ctx: click.Context, words: list[str]) -> dict[str | None, list[str]]:
    """Return the words that each parameter would get, or nothing if click would refuse the line."""
    try:
        parsed = command.make_parser(ctx).parse_args(list(words))[0]
    except click.UsageError:
        return {}
    given: dict[str | None, list[str]] = {}
    for name, value in parsed.items():
        if isinstance(value, str):
            given[name] = [value]
        elif isinstance(value, tuple):
            given[name] = list(value)
    return given


def _file_in_place_of_device(
    command: click.Command, arguments: list[click.Argument], given: dict[str | None, list[str]]
) -> str | None:
    """Return the first file on the line, unless the line's first word is meant as a device."""
    first = next(iter(given.get("device", [])), None)
    if first is not None and _is_device(first):
        return None
    candidates = list(given.get("file", []))
    if any(param in arguments for param in file_parameters(command)):
        candidates += [word for param in arguments for word in given.get(param.name, [])]
    files = list(_files_among(candidates))
    is_misspelt_device = first and first not in files and first.isalnum() and nearest(first, map_files())
    has_room_for_device = any(param.nargs < 0 or not given.get(param.name) for param in arguments)
    if not files or is_misspelt_device or not has_room_for_device:
        return None
    return files[0]


def is_device_guessed() -> bool:
    """Return whether the running command's DEVICE was taken from a file."""
    return _GUESSED in click.get_current_context().meta
