"""`roland inspect`."""

import itertools
import sys
from collections.abc import Iterator
from typing import Any

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import command, device_option
from roland_cli.cli.output import say_json, say_lines
from roland_cli.cli.terminal import Terminal
from roland_cli.errors import FileError, join_truncated, plural
from roland_cli.files.reading import load_file_for
from roland_cli.operations.inspect import inspect
from roland_cli.settings import optional_device

_FORMATS = {"syx": "SysEx", "mid": "Standard MIDI File", "hex": "hex text", "yaml": "patch file"}
_FORMATS |= {"jxl": "librarian file", "recording": "recording", "vdrum": "V-Drum Explorer file"}
_MOST_SETTINGS = 40  # lines on a terminal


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


def _origin_lines(report: dict[str, Any]) -> Iterator[str]:
    for model in report["models"]:
        yield f"model: {model['name'] or 'no map'} (model ID {model['model_id']})"
        if model["also"] and sys.stdout.isatty():
            yield f"could also be of: {_names(model['also'])}"
    for older in report["older_formats"]:
        yield f"model: {older}, which has no map"
    if not report["models"] and not report["older_formats"]:
        yield "model: no Roland data"
    if report["firmware_before"]:
        yield f"firmware: older than revision {report['firmware_before']}"
    if report["device_ids"]:
        yield f"device ID: {', '.join(f'{number} ({number - 1:02X}H)' for number in report['device_ids'])}"


def _item_lines(report: dict[str, Any]) -> Iterator[str]:
    width = max((len(item["path"]) for item in report["items"]), default=0)
    conflicts = set(report["conflicts"])
    for item in _folded(report["items"]) if sys.stdout.isatty() else report["items"]:
        remarks = []
        if item["path"] in conflicts:
            remarks.append(f"take {item['take']}")
        if not item["whole"]:
            remarks.append("in part")
        line = f"{item['path']:<{width}}  {item['name'] or ''}".rstrip()
        yield f"{line}  ({', '.join(remarks)})" if remarks else line


def _setting_lines(report: dict[str, Any]) -> Iterator[str]:
    settings = report["settings"]
    shown = settings[:_MOST_SETTINGS] if sys.stdout.isatty() else settings
    yield from (f"sets: {line}" for line in shown)
    if more := len(settings) - len(shown):
        yield f"sets: {plural(more, 'more value')}, which `roland monitor --file` lists"


def _trouble_lines(report: dict[str, Any]) -> Iterator[str]:
    if report["conflicts"]:
        yield f"conflict: different versions of {join_truncated(report['conflicts'])}; choose one with --take N"
    if report["ignored"]:
        yield f"also: {report['ignored']}"
    for key, word in (("unmapped", "not in the map"), ("damage", "damaged")):
        for entry in report[key]:
            yield f"{word}: {entry['place']}: {entry['cause']}"
    if more := report["damage_count"] - len(report["damage"]):
        yield f"damaged: {plural(more, 'more place')}"


def _lines(report: dict[str, Any]) -> Iterator[str]:
    format = _FORMATS.get(report["format"]) or f"{report['format'].upper()} backup"
    count = "" if report["messages"] is None else f", {plural(report['messages'], 'message')}"
    yield f"{report['file']}: {format}{count}"
    for part in (_origin_lines, _item_lines, _setting_lines, _trouble_lines):
        yield from (f"  {line}" for line in part(report))


@command("inspect", "roland inspect backup.syx")
@click.argument("names", metavar="FILE...", nargs=-1, required=True, shell_complete=suggestions.files)
@device_option
def inspect_command(terminal: Terminal, _flags: dict[str, Any], names: tuple[str, ...], model: str | None) -> int:
    """Tell what files are and hold, and where they are damaged. Exits with 1 if any is."""
    device = optional_device(model)
    reports = []
    failed = False
    for name in names:
        try:
            report = inspect(load_file_for(name, device))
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
            for fit in report["models"]:
                if fit["also"] and not sys.stdout.isatty():  # scripts read the lines above
                    terminal.note(f"{name} could also be of: {_names(fit['also'])}.")
    if terminal.as_json:
        say_json(reports)
    return int(failed)
