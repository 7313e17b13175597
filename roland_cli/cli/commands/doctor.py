"""`roland doctor`."""

import shutil
import sys
import textwrap
from typing import Any

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import LINE, command
from roland_cli.cli.output import console, say, say_json, say_table
from roland_cli.cli.terminal import Terminal
from roland_cli.disk.storage import write_file
from roland_cli.disk.text import one_line
from roland_cli.errors import UsageError, plural
from roland_cli.operations.checks.check import Check
from roland_cli.operations.doctor import doctor, report
from roland_cli.settings import find_unit, gather

_VERDICT_WIDTH = 8
_NAME_WIDTH = 13


def _show(check: Check) -> None:
    verdict = "ok" if check.ok else "FAILED"
    if not sys.stdout.isatty():
        say_table((), [(verdict, check.name, check.detail)])
        sys.stdout.flush()
        return
    from rich.text import Text

    indent = _VERDICT_WIDTH + _NAME_WIDTH
    width = max(20, shutil.get_terminal_size().columns - indent - 1)
    first, *rest = textwrap.wrap(one_line(check.detail), width, break_on_hyphens=False)
    marked = (verdict.ljust(_VERDICT_WIDTH), "green" if check.ok else "bold red")
    console().print(Text.assemble(marked, (check.name.ljust(_NAME_WIDTH), "cyan"), first), soft_wrap=True)
    for line in rest:
        say(" " * indent + line)


@command("doctor", "roland doctor sh32 -o report.txt", ("sim", *LINE, "yes", "json", "verbose"))
@click.argument("device", required=False, shell_complete=suggestions.devices)
@click.option("--thorough", is_flag=True, help="After asking, also try selecting, one stored slot, and power-off.")
@click.option("-o", "--output", metavar="FILE", help="Write a report to send in.", shell_complete=suggestions.files)
def doctor_command(
    terminal: Terminal, flags: dict[str, Any], device: str | None, thorough: bool, output: str | None
) -> int:
    """Check the computer, the cable and the instrument against its map. Exits with 1 if a check fails.

    It moves one value of the sound that is playing by one step, and puts it back.
    """
    terminal.device, unit = find_unit(device) if device else (None, None)
    options = gather(flags, unit, terminal.device)
    if output == "-" and terminal.as_json:
        raise UsageError("Give -o - or --json, not both.")
    if output:
        terminal.confirm_file(output)
    checks = []
    for check in doctor(terminal.device, options, terminal, is_thorough=thorough):
        checks.append(check)
        if not terminal.as_json and output != "-":
            _show(check)
    if terminal.as_json:
        say_json({"checks": [check._asdict() for check in checks]})
    failures = sum(not check.ok for check in checks)
    count = plural(len(checks), "check")
    summary = f"{failures} of {count} failed." if failures else f"All {count} passed."
    if output:
        write_file(output, report(checks, is_simulated=options.sim).encode())
    terminal.note(summary + (f" The report is in {output}." if output and output != "-" else ""))
    return int(bool(failures))
