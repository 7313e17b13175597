"""Running a command under `--record`."""

import shlex
from collections.abc import Callable
from typing import Any

import click

from roland_cli.cli.terminal import Terminal
from roland_cli.cli.unused_options import command_name
from roland_cli.disk.privacy import anonymous
from roland_cli.disk.text import one_line
from roland_cli.errors import FileError, RolandError
from roland_cli.files.formats.recording import Recording

_INTERRUPTED = 130


def _command_line(words: list[str]) -> str:
    """Return the command as it was typed, but without `--record` and what names the user."""
    before = ["", *words]
    kept = [word for word, last in zip(words, before, strict=False) if "--record" not in (word.partition("=")[0], last)]
    return one_line(anonymous(f"roland {command_name(click.get_current_context())} {shlex.join(kept)}".rstrip()))


def run_recorded(run: Callable[[], Any], terminal: Terminal, name: str, words: list[str]) -> Any:
    """Run a command while its traffic goes to a file. That also gets the command's words and its exit status."""
    recording = terminal.recording = Recording(name, _command_line(words))
    status = None
    try:
        result = run()
        status = result if isinstance(result, int) else 0
    except RolandError as error:
        status = error.status
        raise
    except KeyboardInterrupt:
        status = _INTERRUPTED
        raise
    finally:
        recording.close(status)
    if recording.failure:
        raise FileError(recording.failure)
    return result
