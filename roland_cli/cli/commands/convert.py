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
from roland_cli.errors import plural
from roland_cli.files.changing_format import convert, one_take, repair_checksums
from roland_cli.files.contents import Contents
from roland_cli.files.reading import load_file_for, parse_file
from roland_cli.registry.device import Device
from roland_cli.settings import optional_device


def _convert_folder(terminal: Terminal, flags: dict[str, Any], folder: str, format: str, model: str | None) -> bytes:
    from roland_cli.operations.clip import convert_folder

    without_effect("where IN is a folder", "--take", "--repair-checksums")
    return convert_folder(folder, format, optional_device(model), terminal, skip_damaged=flags["skip_damaged"])


def _convert_model(
    terminal: Terminal, flags: dict[str, Any], contents: Contents, target: Device, format: str, model: str | None
) -> tuple[bytes, list[dict[str, Any]]]:
    from roland_cli.conversion.sounds import tell_losses
    from roland_cli.operations.convert import convert_file, described, refuse_doubtful_maker

    if not model:
        refuse_doubtful_maker(contents, target)
    data, sounds = convert_file(contents, target, format, terminal, flags["take"], skip_damaged=flags["skip_damaged"])
    if not terminal.as_json:
        tell_losses(sounds, target, terminal)
    return data, list(map(described, sounds))


@command(
    "convert",
    "roland convert backup.syx backup.yaml\nroland convert song/sh32 song.mid\n"
    "roland convert jv_bank.syx xv_bank.syx --for xv3080",
    ("skip_damaged", "take", "names", "yes", "json"),
)
@click.argument("source", metavar="IN", shell_complete=suggestions.files)
@click.argument("output", metavar="OUT", shell_complete=suggestions.files)
@format_option
@device_option
@click.option(
    "--for", "target", metavar="DEVICE", help="Convert each sound for this model.", shell_complete=suggestions.devices
)
@click.option("--repair-checksums", "repairs", is_flag=True, help="Mend wrong and missing checksums, and name each.")
def convert_command(
    terminal: Terminal,
    flags: dict[str, Any],
    source: str,
    output: str,
    format: str | None,
    model: str | None,
    target: str | None,
    repairs: bool,
) -> None:
    """Change a file's format, to the one that OUT ends in: .syx, .mid, .yaml or .txt. - is standard input or output.

    With --for, the sounds are converted for another model, and what they lose is told.

    IN may be one instrument's backup folder. As .mid, a song's folder gives a clip for the start of a DAW project.
    """
    format = output_format(output, format)
    other = optional_device(target)
    more: dict[str, Any] = {}
    if os.path.isdir(source):  # noqa: PTH112 (this never raises)
        data = _convert_folder(terminal, flags, source, "syx" if other else format, model)
        contents = parse_file(data, source) if other else None
    else:
        contents = load_file_for(source, optional_device(model))
    terminal.confirm_file(output)
    if contents and repairs:
        more["repaired"] = [place._asdict() for place in repair_checksums(contents, terminal)]
    line = f"Wrote {output}."
    if contents and other:
        data, more["sounds"] = _convert_model(terminal, flags, contents, other, format, model)
        line = f"Wrote {output}, with {plural(len(more['sounds']), 'sound')} for the {other.name}."
    elif contents:
        if flags["take"]:
            contents = one_take(contents, terminal, flags["skip_damaged"], flags["take"])
        data = convert(contents, format, terminal, flags["skip_damaged"])
    write_file(output, data)
    if output != "-":
        terminal.report({"file": output, "format": format, **more}, line)
