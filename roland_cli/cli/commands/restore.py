"""`roland restore`."""

import contextlib
import os
import sys
from pathlib import Path
from typing import Any

import click

from roland_cli.cli import suggestions
from roland_cli.cli.device_argument import DeviceOrAll, is_device_guessed
from roland_cli.cli.options import WRITING, command, for_answering_model, guided_option, open_session
from roland_cli.cli.results import items_in, report_guided
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.unused_options import given_flags
from roland_cli.errors import RolandError, UsageError, plural
from roland_cli.memory.image import Image, by_item
from roland_cli.operations.restore import restore
from roland_cli.transaction.transaction import Outcome


def _restore_line(words: str, image: Image, outcome: Outcome) -> str:
    written = len(outcome.written)
    for_a_person = sys.stdout.isatty()
    if outcome.verified and not written:
        return f"Nothing to write: {words} already the same."
    if for_a_person and outcome.verified:
        return f"Restored {words}. What differed is now written and verified."
    if for_a_person:
        return f"Sent {words}. It is not verified."
    if outcome.verified:
        return f"Restored {words}: {written:,} of {plural(len(image), 'block')} differed, now written and verified."
    return f"Sent {words}: {plural(written, 'block')}, not verified."


def _facts(image: Image, outcome: Outcome) -> dict[str, Any]:
    paths = items_in(image)[0]
    return {"items": paths, "blocks": len(image), "written": len(outcome.written), "verified": outcome.verified}


def _restore_folder(terminal: Terminal, flags: dict[str, Any], folder: str) -> int:
    from roland_cli.operations.restore_all import restore_all

    for flag in given_flags(click.get_current_context()):
        if flag in ("--from", "--to", "--part", "--guided", "--file", "--device-id", "--convert"):
            raise UsageError(f"{folder} holds several instruments, and {flag} is for one. Name the DEVICE first.")
    entries = []
    lines = []
    for place, unit, result in restore_all(Path(folder), flags, terminal):
        entry = {"device": unit and unit.device.key, "folder": str(place)}
        model = f"The {unit.device.name}" if unit else "Its instrument"
        if isinstance(result, RolandError):
            terminal.note(f"roland: {place.name}: {result}")
            entries.append(entry | {"error": str(result)})
            lines.append(f"{place.name}: {model} was not restored.")
        else:
            image, outcome, undo = result
            entries.append(entry | _facts(image, outcome))
            lines.append(f"{place.name}: {_restore_line(plural(len(by_item(image)), 'file'), image, outcome)}")
            if outcome.verified and outcome.written:
                lines.append(f"  `{undo}` takes it back.")
    terminal.report({"units": entries}, *lines)
    return int(any("error" in entry for entry in entries))


def _unit_meant(device: str, name: str, flags: dict[str, Any]) -> str:
    """Where DEVICE was left out, a folder that has the name of a unit in the settings means that unit."""
    if not is_device_guessed() or not os.path.isdir(name):  # noqa: PTH112 (this never raises)
        return device
    from roland_cli.files.backup_folder import places_with_manifest
    from roland_cli.operations.steps.units import unit_of_folder

    places = places_with_manifest(Path(name))
    unit = unit_of_folder(places[0], flags) if places else None
    return unit.options.unit if unit and unit.options.unit and unit.device.key == device else device


@command(
    "restore",
    "roland restore sh32 bass.yaml --to patch\n"
    "roland restore sh32 backup.syx --from user.patch.B21 --to user.patch.A12\n"
    "roland restore xv3080 jv_bank.syx --convert\n"
    "roland restore song",
    (*WRITING, "part", "convert"),
)
@click.argument("device", cls=DeviceOrAll, shell_complete=suggestions.devices)
@click.argument("name", metavar="FILE", shell_complete=suggestions.files_or_library)
@click.option("--from", "source", metavar="PATH", help="Only this part of the file.", shell_complete=suggestions.places)
@click.option("--to", "target", metavar="PATH", help="Where it goes, if not back.", shell_complete=suggestions.places)
@guided_option
def restore_command(
    terminal: Terminal,
    flags: dict[str, Any],
    device: str,
    name: str,
    source: str | None,
    target: str | None,
    guided: bool,
) -> int:
    """Load a file, a backup folder, or a library sound by its ID or name. Without DEVICE, all that a folder holds.

    It shows which stored sounds differ, and asks. Only what differs is written, and all is read back.
    """
    if not device and os.path.isdir(name):  # noqa: PTH112 (this never raises)
        return _restore_folder(terminal, flags, name)
    with contextlib.closing(open_session(terminal, flags, _unit_meant(device, name, flags))) as guessed:
        session = for_answering_model(guessed, terminal)
        if guided:
            from roland_cli.operations.restore_guided import restore_guided

            return report_guided(session, terminal, restore_guided(session, name, source, target), "Running this again")
        image, outcome = restore(session, name, source, target)
        terminal.report(_facts(image, outcome), _restore_line(items_in(image)[1], image, outcome))
    return 0
