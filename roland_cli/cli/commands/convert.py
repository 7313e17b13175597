"""`roland convert`."""

import os
from typing import Any

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import command, device_option, format_option
from roland_cli.cli.output_file import output_format
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.unused_options import without_effect
from roland_cli.disk.storage import write_file
from roland_cli.files.conversion import convert, one_take, repair_checksums
from roland_cli.files.reading import load_file_for
from roland_cli.settings import optional_device


def _convert_folder(terminal: Terminal, flags: dict[str, Any], folder: str, format: str, model: str | None) -> bytes:
    from roland_cli.operations.clip import convert_folder

    without_effect("where IN is a folder", "--take", "--repair-checksums")
    return convert_folder(folder, format, optional_device(model), terminal, skip_damaged=flags["skip_damaged"])


@command(
    "convert",
    "roland convert backup.syx backup.yaml\nroland convert song/sh32 song.mid",
    ("skip_damaged", "take", "names", "yes", "json"),
)
@click.argument("source", metavar="IN", shell_complete=suggestions.files)
@click.argument("output", metavar="OUT", shell_complete=suggestions.files)
@format_option
@device_option
@click.option("--repair-checksums", "repairs", is_flag=True, help="Mend wrong and missing checksums, and name each.")
def convert_command(
    terminal: Terminal,
    flags: dict[str, Any],
    source: str,
    output: str,
    format: str | None,
    model: str | None,
    repairs: bool,
) -> None:
    """Change a file's format, to the one that OUT ends in: .syx, .mid, .yaml or .txt. - is standard input or output.

    IN may be one instrument's backup folder. As .mid, a song's folder gives a clip for the start of a DAW project.
    """
    format = output_format(output, format)
    more: dict[str, Any] = {}
    if os.path.isdir(source):  # noqa: PTH112 (this never raises)
        data = _convert_folder(terminal, flags, source, format, model)
        terminal.confirm_file(output)
    else:
        contents = load_file_for(source, optional_device(model))
        terminal.confirm_file(output)
        if repairs:
            more["repaired"] = [place._asdict() for place in repair_checksums(contents, terminal)]
        if flags["take"]:
            contents = one_take(contents, terminal, flags["skip_damaged"], flags["take"])
        data = convert(contents, format, terminal, flags["skip_damaged"])
    write_file(output, data)
    if output != "-":
        terminal.report({"file": output, "format": format, **more}, f"Wrote {output}.")
