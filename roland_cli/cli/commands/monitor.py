"""`roland monitor`."""

import contextlib
import json
import sys
from typing import Any

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import command, output_options
from roland_cli.cli.output import say
from roland_cli.cli.output_file import prepare_output
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.unused_options import without_effect
from roland_cli.disk.storage import read_file
from roland_cli.errors import FileError, InstrumentError, UsageError, plural
from roland_cli.files.capture import Capture
from roland_cli.files.contents import MESSAGE_FORMATS
from roland_cli.files.reading import identify_file, name_of_file
from roland_cli.midi.describe import Describer
from roland_cli.midi.discovery.connect import open_link
from roland_cli.midi.listener import Listener, watch_for_loss
from roland_cli.midi.ports.link import Link
from roland_cli.midi.ports.system import RtSystem
from roland_cli.registry.device import Device
from roland_cli.reporter import Reporter
from roland_cli.settings import Options, find_unit, gather
from roland_cli.sysex.framing import Frame
from roland_cli.sysex.numbers import show_hex


def _open_inputs(options: Options, stack: contextlib.ExitStack, terminal: Terminal) -> list[Link]:
    if options.sim:
        raise UsageError("The simulator sends nothing by itself. Add --verbose to another command to see its traffic.")
    system = RtSystem(options.api)
    ports = system.ports()
    if options.source:
        choose = ports.either if options.source == options.destination else ports.match
        names = [choose(options.source, "input")]
    elif not (names := ports.inputs):
        raise InstrumentError(f"{system.api} has no MIDI inputs. Is the interface plugged in?")
    quiet = Reporter()
    quiet.recording = terminal.recording
    links = []
    troubles = []
    for name in names:
        try:
            links.append(stack.enter_context(open_link(system, name, None, quiet)))
        except InstrumentError as error:
            troubles.append(str(error))
    if not links:
        raise InstrumentError(" ".join(troubles))
    for trouble in troubles:
        terminal.note(trouble)
    terminal.note(f"Listening to {', '.join(link.port.name for link in links)}. Ctrl-C stops.")
    return links


def _from_file(name: str, device: Device | None, terminal: Terminal) -> list[Frame]:
    """Its messages, with its notes and controllers. What cannot be decoded is mentioned."""
    contents = identify_file(read_file(name), name_of_file(name), device)
    stream = contents.stream
    frames = stream.every_event() if contents.format in MESSAGE_FORMATS else contents.frames
    if not frames and not stream.damage:
        raise FileError(f"{contents.name} holds no MIDI messages.")
    if stream.ignored and contents.format != "mid":
        shown = " Of that, only whole notes and controllers are shown." if len(frames) > len(stream.frames) else ""
        terminal.note(f"{contents.name} also holds {stream.ignored}.{shown}")
    faults = {frame.fault for frame in frames}
    for damage in stream.damage:
        if damage.cause not in faults:
            terminal.note(f"{contents.name} is damaged: {damage}.")
    return frames


def _show(frame: Frame, lines: list[str], as_json: bool) -> None:
    if as_json and lines:
        lines = [json.dumps({"message": show_hex(frame.data), "decoded": lines})]
    for line in lines:
        say(line)
    sys.stdout.flush()


@command(
    "monitor",
    "roland monitor sh32 -o bulk.syx --idle 5",
    ("port", "in", "api", "file", "names", "yes", "json", "record"),
)
@click.argument("device", required=False, shell_complete=suggestions.devices)
@output_options(required=False)
@click.option(
    "--idle", metavar="SECONDS", type=click.FloatRange(0, min_open=True), help="Stop after this long without SysEx."
)
def monitor_command(
    terminal: Terminal,
    flags: dict[str, Any],
    device: str | None,
    output: str | None,
    format: str | None,
    idle: float | None,
) -> None:
    """Decode what arrives, until Ctrl-C. With -o, also capture a dump that you start on the front panel."""
    if not output:
        without_effect("without -o", "--format", "--yes")
    if flags["file"]:
        without_effect("with --file, which ends by itself", "--idle")
    found, unit = find_unit(device) if device else (None, None)
    options = gather(flags, unit)
    describer = Describer(found, terminal.names)
    capture = Capture(output, prepare_output(terminal, output, format)) if output else None
    try:
        with contextlib.ExitStack() as stack, contextlib.suppress(KeyboardInterrupt):
            if options.file:
                frames = iter(_from_file(options.file, found, terminal))
            else:
                printed_loss = stack.enter_context(watch_for_loss())
                listener = Listener(_open_inputs(options, stack, terminal), terminal, printed_loss)
                stack.callback(listener.check_complete)
                frames = listener.arrivals(idle)
            for frame in frames:
                if capture and frame.data[0] == 0xF0:
                    capture.add(frame.data)
                if output != "-":
                    _show(frame, describer.lines(frame), terminal.as_json)
    except InstrumentError as error:
        raise InstrumentError(f"{error} {capture.kept()}" if capture else str(error)) from None
    if capture:
        terminal.note(f"Saved {plural(capture.save(terminal), 'message')} to {output}.")
