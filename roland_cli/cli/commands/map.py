"""`roland map` and its commands."""

import re
from pathlib import Path
from typing import Any

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import command
from roland_cli.cli.output import say, say_json_list
from roland_cli.cli.terminal import Terminal
from roland_cli.disk.storage import config_folder, make_folder, write_file
from roland_cli.errors import FileError, UsageError, plural
from roland_cli.registry.catalog import find_device, map_files, simple_name
from roland_cli.registry.loader import load_map


def _map_path(name: str) -> Path:
    if Path(name).is_file() or name.lower().endswith((".yaml", ".yml")):
        return Path(name)
    return map_files().get(simple_name(name)) or Path(find_device(name).keys.source.source.name)


@command("check", "roland map check sh32")
@click.argument("names", metavar="[FILE|DEVICE]...", nargs=-1, shell_complete=suggestions.devices_or_files)
def check_command(terminal: Terminal, _flags: dict[str, Any], names: tuple[str, ...]) -> int:
    """Find the faults in maps, each with its file and line. Without a name, in all maps."""
    from roland_cli.operations.map_check import check_map

    results = {}
    for path in [_map_path(name) for name in names] or map_files().values():
        try:
            results[path] = check_map(load_map(path))
        except FileError as error:
            results[path] = [str(error)]
    if terminal.as_json:
        say_json_list({"map": str(path), "faults": faults} for path, faults in results.items())
    else:
        for line in (line for path, faults in results.items() for line in faults or [f"{path.stem}: no faults"]):
            say(line)
    return int(any(results.values()))


@command("import", "roland map import manual.pdf --name xp30", ("yes", "json"))
@click.argument("manual", shell_complete=suggestions.files)
@click.option("--name", metavar="ID", required=True, help="The device's name: letters and digits.")
@click.option(
    "-o", "--output", metavar="FILE", help="In place of your folder of maps.", shell_complete=suggestions.files
)
def import_command(terminal: Terminal, _flags: dict[str, Any], manual: str, name: str, output: str | None) -> None:
    """Draft a map from a MIDI Implementation, as text or PDF. What it cannot place is listed, and marked in the map."""
    from roland_cli.importer import import_manual

    if not re.fullmatch(r"[A-Za-z0-9][\w-]*", name, re.ASCII):
        raise UsageError(f"--name: '{name}' should be letters and digits, such as xp30.")
    home = config_folder() / "maps" / f"{name}.yaml"
    output = output or str(home)
    if Path(output).parent == home.parent:
        make_folder(home.parent)
    terminal.confirm_file(output)
    imported = import_manual(Path(manual), name, terminal)
    write_file(output, imported.text.encode())
    for problem in imported.problems:
        terminal.note(f"{manual}, line {problem.line}: {problem.message}")
    if output != "-":
        problems = [{"line": each.line, "message": each.message, "lines": each.lines} for each in imported.problems]
        content = {
            "file": output,
            "rows_found": imported.rows_found,
            "rows_placed": imported.rows_placed,
            "problems": problems,
        }
        placed = f"{imported.rows_placed:,} of {plural(imported.rows_found, 'row')} placed"
        terminal.report(content, f"Wrote {output}: {placed}, {plural(len(problems), 'thing')} to check.")
        usable = map_files().get(simple_name(name), Path()).resolve() == Path(output).resolve()
        terminal.note(f"Try `roland params {name}`." if usable else f"To use it, copy it to {home}.")


map_command = click.Group(
    "map",
    [check_command, import_command],
    help="Check a map, or draft one from a manual.",
    epilog="Example: roland map check sh32",
)
