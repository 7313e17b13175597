"""`roland inspect`."""

import itertools
import sys
from collections.abc import Iterator
from typing import Any

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import command
from roland_cli.cli.output import say_json, say_lines
from roland_cli.cli.terminal import Terminal
from roland_cli.errors import FileError, join_truncated, plural
from roland_cli.files.reading import load_file
from roland_cli.operations.inspect import inspect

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
        yield f"  conflict: different versions of {join_truncated(report['conflicts'])}; choose one with --take N"
    if report["ignored"]:
        yield f"  also: {report['ignored']}"
    for key, word in (("unmapped", "not in the map"), ("damage", "damaged")):
        yield from (f"  {word}: {entry['place']}: {entry['cause']}" for entry in report[key])
    if more := report["damage_count"] - len(report["damage"]):
        yield f"  damaged: {plural(more, 'more place')}"


@command("inspect", "roland inspect backup.syx")
@click.argument("names", metavar="FILE...", nargs=-1, required=True, shell_complete=suggestions.files)
def inspect_command(terminal: Terminal, _flags: dict[str, Any], names: tuple[str, ...]) -> int:
    """Tell what files are and hold, and where they are damaged. Exits with 1 if any is."""
    reports = []
    failed = False
    for name in names:
        try:
            report = inspect(load_file(name))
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
