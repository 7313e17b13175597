"""The file that a command is about to write."""

import sys

from roland_cli.cli.terminal import Terminal
from roland_cli.errors import UsageError
from roland_cli.files.writing import format_for


def output_format(output: str, chosen: str | None) -> str:
    """Return the format to write. A terminal gets text."""
    on_screen = output == "-" and sys.stdout.isatty()
    format = format_for(output, chosen or ("yaml" if on_screen else None))
    if on_screen and format in ("syx", "mid"):
        raise UsageError(f"A terminal cannot show .{format}. Redirect the output, or use --format yaml or hex.")
    return format


def prepare_output(terminal: Terminal, output: str, chosen: str | None) -> str:
    """Return the format to write, once the user has agreed to the file."""
    format = output_format(output, chosen)
    terminal.confirm_file(output)
    return format
