"""`roland send`."""

import itertools
from typing import Any

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import WRITING, command, device_option, output_options
from roland_cli.cli.output_file import prepare_output
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.unused_options import given_flags, without_effect
from roland_cli.errors import plural
from roland_cli.files.capture import Capture
from roland_cli.operations.send import send
from roland_cli.operations.steps.outgoing import OutgoingFile, prepare
from roland_cli.registry.device import Device
from roland_cli.settings import Options, find_unit, gather, optional_device
from roland_cli.sysex.framing import Frame
from roland_cli.sysex.numbers import show_hex


def _reply_lines(replies: list[Frame], terminal: Terminal) -> list[list[str]]:
    from roland_cli.midi.describe import Describer

    describer = Describer(terminal.device, terminal.names)
    return [describer.lines(reply) for reply in replies]


def _prepare_capture(
    terminal: Terminal, outgoing_files: list[OutgoingFile], output: str | None, format: str | None
) -> Capture | None:
    if not any(outgoing.asks for outgoing in outgoing_files):
        without_effect("without a file of requests", "--output", "--format", "--names")
    if not output:
        without_effect("without -o", "--format")
        return None
    for flag in {"--dry-run", "--send-only"} & set(given_flags(click.get_current_context())):
        without_effect(f"with {flag}, which gets no replies", "--output")
    return Capture(output, prepare_output(terminal, output, format))


@command(
    "send",
    "roland send bass.yaml bank.syx\nroland send request.txt -o reply.syx",
    [*(name for name in WRITING if name not in ("file", "take")), "names"],
)
@click.argument("names_of_files", metavar="FILE...", nargs=-1, required=True, shell_complete=suggestions.files)
@output_options(required=False, text="Save the replies to a file of requests: .syx, .mid, .yaml or .txt.")
@device_option
@click.option("--ignore-checksums", is_flag=True, help="Send a message that has a wrong checksum, or none, as it is.")
def send_command(
    terminal: Terminal,
    flags: dict[str, Any],
    names_of_files: tuple[str, ...],
    output: str | None,
    format: str | None,
    model: str | None,
    ignore_checksums: bool,
) -> None:
    """Send files as they are, checked and paced, and show the replies to requests.

    For an instrument that has no map, name the port.
    """

    named = optional_device(model)

    def options_for(device: Device | None) -> Options:
        unit = None
        if device:
            terminal.device, unit = find_unit(model if model and device is named else device.key)
        return gather(flags, unit)

    outgoing_files = prepare(names_of_files, named, options_for, terminal, wrong_checksums=ignore_checksums)
    capture = _prepare_capture(terminal, outgoing_files, output, format)
    sent = send(outgoing_files, terminal, capture)
    if output == "-":
        return
    report: dict[str, Any] = {"sent": sent.messages, "verified": sent.verified}
    checked = ", and verified the result" if sent.verified else ""
    lines = [f"Sent {plural(sent.messages, 'message')}{checked}."]
    if capture:
        report |= {"file": output, "saved": len(sent.replies)}
        lines.append(f"Saved the {plural(len(sent.replies), 'message')} that came back to {output}.")
    elif any(outgoing.asks for outgoing in outgoing_files):
        decoded = _reply_lines(sent.replies, terminal)
        pairs = zip(sent.replies, decoded, strict=True)
        report["replies"] = [{"message": show_hex(reply.data), "decoded": words} for reply, words in pairs]
        lines = [*itertools.chain.from_iterable(decoded), *lines]
    terminal.report(report, *lines)
