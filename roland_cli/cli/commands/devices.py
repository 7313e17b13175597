"""`roland devices`."""

import sys
from typing import Any

from roland_cli.cli.options import command
from roland_cli.cli.output import say, say_json_list, say_table
from roland_cli.cli.terminal import Terminal
from roland_cli.registry.catalog import all_headers
from roland_cli.registry.map_headers import MapHeader


@command("devices", "roland devices")
def devices_command(terminal: Terminal, _flags: dict[str, Any]) -> None:
    """List the instruments that have a map, and what each map was checked against. None was tried on hardware."""
    headers = all_headers(lambda error: terminal.note(str(error)))
    if terminal.as_json:
        say_json_list(map(_as_json, headers))
        return
    listed = _by_family(headers) if sys.stdout.isatty() else [(map_header.key, map_header) for map_header in headers]
    rows = (
        (label, map_header.name, map_header.checked, None if map_header.shipped else map_header.file)
        for label, map_header in listed
    )
    say_table(("Device", "Model", "Checked against", "Your map"), rows)
    if sys.stdout.isatty():
        say("")
        say("Siblings are indented. No shipped map has been tried on an instrument.")


def _as_json(map_header: MapHeader) -> dict[str, Any]:
    entry = {
        "device": map_header.key,
        "name": map_header.name,
        "checked": map_header.checked,
        "aliases": map_header.aliases,
    }
    return entry | {"model_id": map_header.model_ids[0], "map": map_header.file, "shipped": map_header.shipped}


def _by_family(headers: list[MapHeader]) -> list[tuple[str, MapHeader]]:
    """Each header with its label. Siblings stand indented under the map that they share."""
    families: dict[str, list[MapHeader]] = {}
    for map_header in sorted(headers, key=lambda map_header: bool(map_header.like)):
        families.setdefault(map_header.model_ids[0], []).append(map_header)
    listed = []
    for base, *siblings in sorted(families.values(), key=lambda family: family[0].key):
        listed += [(base.key, base), *((f"  {map_header.key}", map_header) for map_header in siblings)]
    return listed
