"""Wildcards and ~ in file arguments, which cmd.exe and PowerShell leave to the program.

Parameter paths and conditions hold wildcards too, so only an argument whose Tab offers files is expanded.
"""

import contextlib
import os
from pathlib import Path

import click

from roland_cli.cli import suggestions
from roland_cli.errors import RolandError, UsageError, join_truncated
from roland_cli.settings import find_unit

WRITTEN = ("output", "record")  # the file parameters that are not read
_TAKE_FILES = (
    suggestions.files,
    suggestions.files_or_library,
    suggestions.places_or_files,
    suggestions.parameters_or_files,
    suggestions.devices_or_files,
)


def _matches(word: str) -> list[str]:
    """Square brackets are no wildcard on Windows, and are common in the names of downloads."""
    if not ("*" in word or "?" in word) or os.path.lexists(word):
        return []
    import glob

    return sorted(glob.glob(word.replace("[", "[[]")))  # noqa: PTH207 (Path.glob takes no absolute pattern)


def _with_home(word: str) -> str:
    if word[:2] in ("~/", f"~{os.sep}") and not os.path.lexists("~"):
        return str(Path.home()) + word[1:]
    return word


def _is_parameter_path(word: str, device: str | None) -> bool:
    with contextlib.suppress(RolandError):
        return bool(device and find_unit(device)[0].resolve(word))
    return False


def _offers(param: click.Parameter) -> object:
    return getattr(param, "_custom_shell_complete", None)


def file_parameters(command: click.Command) -> list[click.Parameter]:
    """Return those of a command's parameters that take files."""
    return [param for param in command.params if _offers(param) in _TAKE_FILES]


def _expanded(param: click.Parameter, word: str, device: str) -> list[str]:
    """Return the files that a word stands for, or else the word."""
    if param.name in WRITTEN:  # a pattern must never pick a file to overwrite
        return [word]
    found = _matches(word)
    takes_paths_too = _offers(param) not in (suggestions.files, suggestions.files_or_library)
    if not found or (takes_paths_too and _is_parameter_path(word, device)):
        return [word]
    return found


def expand_file_arguments(ctx: click.Context) -> None:
    """Expand wildcards in the file arguments, for shells that leave that to the program."""
    for param in file_parameters(ctx.command):
        given = ctx.params.get(param.name or "")
        if not param.name or not given:
            continue
        words = [given] if isinstance(given, str) else list(given)
        device = ctx.params.get("device") or words[0]
        expanded = [name for word in words for name in _expanded(param, _with_home(word), device)]
        if not isinstance(given, str):
            ctx.params[param.name] = tuple(expanded)
        elif len(expanded) == 1:
            ctx.params[param.name] = expanded[0]
        else:
            raise UsageError(f"'{given}' fits several files: {join_truncated(expanded)}. Name one of them.")
