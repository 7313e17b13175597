"""inspect, convert and send."""

import itertools
import sys
from collections.abc import Iterator
from typing import Any

import click

from roland_cli.cli import suggest
from roland_cli.cli.effect import given_flags, without_effect
from roland_cli.cli.options import WRITING, command, format_option, output_options
from roland_cli.cli.output import say_json, say_lines
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.transfer import prepare_output
from roland_cli.disk.storage import write_file
from roland_cli.errors import FileError, plural, some
from roland_cli.files import formats
from roland_cli.files.capture import Capture
from roland_cli.files.report import convert, inspect, one_take
from roland_cli.operations.send import Parcel, prepare, send
from roland_cli.registry.device import Device
from roland_cli.sysex.framing import Frame
from roland_cli.sysex.numbers import show_hex
from roland_cli.user.settings import Options, find_unit, gather

_FORMATS = {"syx": "SysEx", "mid": "Standard MIDI File", "hex": "hex text", "yaml": "patch file"}
_FORMATS |= {"jxl": "librarian file"}


def _folded(items: list[dict[str, Any]]) -> Iterator[dict[str, Any]]:
    """A long run of a bank's slots that have nothing to tell becomes one line."""

    def bank(item: dict[str, Any]) -> object:
        plain = not item["name"] and item["whole"] and item["take"] == 1 and item["path"].count(".") > 1
        return item["path"].rpartition(".")[0] if plain else item

    for _, group in itertools.groupby(items, key=bank):
        run = list(group)
        last = run[-1]["path"].rpartition(".")[2]
        yield from [run[0] | {"name": f"and {len(run) - 1} more, to {last}"}] if len(run) > 4 else run


def _names(models: list[dict[str, Any]]) -> str:
    return ", ".join(model["name"] for model in models)


def _lines(report: dict[str, Any]) -> Iterator[str]:
    count = "" if report["messages"] is None else f", {plural(report['messages'], 'message')}"
    yield f"{report['file']}: {_FORMATS.get(report['format']) or report['format'].upper() + ' backup'}{count}"
    for model in report["models"]:
        yield f"  model: {model['name'] or 'no map'} (model ID {model['model_id']})"
        if model["also"] and sys.stdout.isatty():
            yield f"  could also be of: {_names(model['also'])}"
    yield from (f"  model: {older}, which has no map" for older in report["older_formats"])
    if not report["models"] and not report["older_formats"]:
        yield "  model: no Roland data"
    if report["device_ids"]:
        yield f"  device ID: {', '.join(f'{number} ({number - 1:02X}H)' for number in report['device_ids'])}"
    width = max((len(item["path"]) for item in report["items"]), default=0)
    conflicts = set(report["conflicts"])
    for item in _folded(report["items"]) if sys.stdout.isatty() else report["items"]:
        remarks = [f"take {item['take']}"] * (item["path"] in conflicts) + ["in part"] * (not item["whole"])
        yield f"  {item['path']:<{width}}  {item['name'] or ''}".rstrip() + (
            f"  ({', '.join(remarks)})" if remarks else ""
        )
    if conflicts:
        yield f"  conflict: different versions of {some(report['conflicts'])}; choose one with --take N"
    if report["ignored"]:
        yield f"  also: {report['ignored']}"
    for key, word in (("unmapped", "not in the map"), ("damage", "damaged")):
        yield from (f"  {word}: {entry['place']}: {entry['cause']}" for entry in report[key])
    if more := report["damage_count"] - len(report["damage"]):
        yield f"  damaged: {plural(more, 'more place')}"


@command("inspect", "roland inspect backup.syx")
@click.argument("names", metavar="FILE...", nargs=-1, required=True, shell_complete=suggest.files)
def inspect_command(terminal: Terminal, _flags: dict[str, Any], names: tuple[str, ...]) -> int:
    """Tell what files are and hold, and where they are damaged. Exits with 1 if any is."""
    reports, failed = [], False
    for name in names:
        try:
            report = inspect(formats.load(name))
        except FileError as error:
            terminal.note(f"roland: {error}")
            reports.append({"file": name, "error": str(error)})
            failed = True
            continue
        failed = failed or bool(report["damage_count"])
        if terminal.as_json:
            reports.append(report)
        else:
            say_lines(_lines(report))
            for model in report["models"]:
                if model["also"] and not sys.stdout.isatty():  # scripts read the lines above
                    terminal.note(f"{name} could also be of: {_names(model['also'])}.")
    if terminal.as_json:
        say_json(reports)
    return int(failed)


@command("convert", "roland convert backup.syx backup.yaml", ("skip_damaged", "take", "names", "yes", "json"))
@click.argument("source", metavar="IN", shell_complete=suggest.files)
@click.argument("output", metavar="OUT", shell_complete=suggest.files)
@format_option
def convert_command(terminal: Terminal, flags: dict[str, Any], source: str, output: str, format: str | None) -> None:
    """Change a file's format, to the one that OUT ends in: .syx, .mid, .yaml or .txt. - is standard input or output."""
    formats.format_for(output, format)
    contents = formats.load(source)
    format = prepare_output(terminal, output, format)
    if flags["take"]:
        contents = one_take(contents, terminal, flags["skip_damaged"], flags["take"])
    write_file(output, convert(contents, format, terminal, flags["skip_damaged"]))
    if output != "-":
        terminal.report({"file": output, "format": format}, f"Wrote {output}.")


def _reply_lines(replies: list[Frame], terminal: Terminal) -> list[list[str]]:
    from roland_cli.midi.describe import Describer

    describer = Describer(terminal.device, terminal.names)
    return [describer.lines(reply) for reply in replies]


def _prepare_capture(
    terminal: Terminal, parcels: list[Parcel], output: str | None, format: str | None
) -> Capture | None:
    if not any(parcel.asks for parcel in parcels):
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
@click.argument("names_of_files", metavar="FILE...", nargs=-1, required=True, shell_complete=suggest.files)
@output_options(required=False, text="Save the replies to a file of requests: .syx, .mid, .yaml or .txt.")
def send_command(
    terminal: Terminal, flags: dict[str, Any], names_of_files: tuple[str, ...], output: str | None, format: str | None
) -> None:
    """Send files as they are, checked and paced, and show the replies to requests.

    For an instrument that has no map, name the port.
    """

    def options_for(device: Device | None) -> Options:
        terminal.device, unit = find_unit(device.key) if device else (terminal.device, None)
        return gather(flags, unit)

    parcels = prepare([formats.load(name) for name in names_of_files], options_for, terminal)
    capture = _prepare_capture(terminal, parcels, output, format)
    sent = send(parcels, terminal, capture)
    if output == "-":
        return
    report: dict[str, Any] = {"sent": sent.messages, "verified": sent.verified}
    lines = [f"Sent {plural(sent.messages, 'message')}{', and verified the result' * sent.verified}."]
    if capture:
        report |= {"file": output, "saved": len(sent.replies)}
        lines.append(f"Saved the {plural(len(sent.replies), 'message')} that came back to {output}.")
    elif any(parcel.asks for parcel in parcels):
        decoded = _reply_lines(sent.replies, terminal)
        pairs = zip(sent.replies, decoded, strict=True)
        report["replies"] = [{"message": show_hex(reply.data), "decoded": words} for reply, words in pairs]
        lines = [*itertools.chain.from_iterable(decoded), *lines]
    terminal.report(report, *lines)
