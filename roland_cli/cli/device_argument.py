"""DEVICE may be left out where a file tells it: `roland list gig.RDS`, `roland get user.patch.1 --file bank.syx`."""

import os
from collections.abc import Iterator

import click

from roland_cli.cli.wildcards import file_parameters
from roland_cli.errors import UsageError, join_truncated, nearest
from roland_cli.registry.catalog import map_files, simple_name
from roland_cli.settings import find_unit

_GUESSED = "roland.device_is_guessed"


def _is_device(word: str) -> bool:
    if simple_name(word) in map_files():
        return True
    try:
        return bool(find_unit(word))
    except UsageError:
        return False


def devices_in(name: str) -> list[str]:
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


def with_device(command: click.Command, ctx: click.Context, words: list[str]) -> list[str]:
    """The words of a command whose first argument is DEVICE, with that put in if it is missing and a file tells it."""
    arguments = [param for param in command.params if isinstance(param, click.Argument)]
    if not arguments or arguments[0].name != "device" or not arguments[0].required:
        return words
    if words and simple_name(words[0]) in map_files():
        return words
    try:
        parsed = command.make_parser(ctx).parse_args(list(words))[0]
    except click.UsageError:
        return words

    def given(name: str | None) -> list[str]:
        value = parsed.get(name or "")
        return [value] if isinstance(value, str) else list(value) if isinstance(value, tuple) else []

    first = given("device")
    if first and _is_device(first[0]):
        return words
    takes_files = any(param in arguments for param in file_parameters(command))
    positional = [word for param in arguments for word in given(param.name)] if takes_files else []
    files = list(_files_among([*given("file"), *positional]))
    is_misspelt_device = first and first[0] not in files and first[0].isalnum() and nearest(first[0], map_files())
    if not files or is_misspelt_device:
        return words
    has_room = any(param.nargs < 0 for param in arguments) or not all(given(param.name) for param in arguments)
    if not has_room:  # so the first word is meant as the device, and the error will say that there is none such
        return words
    keys = devices_in(files[0])
    if len(keys) > 1:
        raise UsageError(f"{files[0]} is for {join_truncated(keys)}. Name the DEVICE first.")
    ctx.meta[_GUESSED] = True
    return [keys[0], *words]


def is_device_guessed() -> bool:
    """Return whether the running command's DEVICE was taken from a file."""
    return _GUESSED in click.get_current_context().meta
