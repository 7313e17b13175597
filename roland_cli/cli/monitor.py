"""monitor."""

import contextlib
import json
import math
import sys
import time
from collections.abc import Iterator
from typing import Any

import click

from roland_cli.cli import suggest
from roland_cli.cli.options import command, output_options
from roland_cli.cli.output import say
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.transfer import prepare_output
from roland_cli.errors import InstrumentError, UsageError, plural
from roland_cli.files import formats
from roland_cli.files.capture import Capture
from roland_cli.midi.connect import match_port, open_link
from roland_cli.midi.describe import Describer
from roland_cli.midi.link import Link
from roland_cli.midi.system import RtSystem
from roland_cli.sysex.framing import Frame
from roland_cli.sysex.numbers import show_hex
from roland_cli.user.reporter import Reporter
from roland_cli.user.settings import Options, find_unit, gather


def _open_inputs(options: Options, stack: contextlib.ExitStack, terminal: Terminal) -> list[Link]:
    if options.sim:
        raise UsageError("The simulator sends nothing by itself. Add --verbose to another command to see its traffic.")
    system = RtSystem(options.api)
    names = [match_port(options.source, system.inputs(), "input")] if options.source else system.inputs()
    if not names:
        raise InstrumentError(f"{system.api} has no MIDI inputs. Is the interface plugged in?")
    links = [stack.enter_context(open_link(system, name, None, Reporter())) for name in names]
    terminal.note(f"Listening to {', '.join(names)}. Ctrl-C stops.")
    return links


def _arrivals(links: list[Link], idle: float | None) -> Iterator[Frame]:
    """Until Ctrl-C, or until SysEx has come and then stayed away for `idle` seconds."""
    end = math.inf
    with contextlib.suppress(KeyboardInterrupt):
        while time.monotonic() < end:
            for link in links:
                while frame := link.receive(link.now() + 0.002):
                    end = time.monotonic() + idle if idle and frame.data[0] == 0xF0 else end
                    yield frame
                    if time.monotonic() > end:
                        break
    for link in links:
        yield from link.unfinished()


@command("monitor", "roland monitor sh32 -o bulk.syx --idle 5", ("port", "in", "api", "file", "yes", "json"))
@click.argument("device", required=False, shell_complete=suggest.devices)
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
    found, unit = find_unit(device) if device else (None, None)
    options, describer = gather(flags, unit), Describer(found)
    capture = Capture(output, prepare_output(terminal, output, format)) if output else None
    with contextlib.ExitStack() as stack, contextlib.suppress(KeyboardInterrupt):
        if options.file:
            frames = iter(formats.load(options.file, found).frames)
        else:
            frames = _arrivals(_open_inputs(options, stack, terminal), idle)
        for frame in frames:
            if capture and frame.data[0] == 0xF0:
                capture.add(frame.data)
            lines = describer.lines(frame) if output != "-" else []
            for line in (
                [json.dumps({"message": show_hex(frame.data), "decoded": lines})]
                if terminal.as_json and lines
                else lines
            ):
                say(line)
            sys.stdout.flush()
    if capture:
        terminal.note(f"Saved {plural(capture.save(terminal), 'message')} to {output}.")
