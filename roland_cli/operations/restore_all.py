"""Putting back every instrument that a backup folder holds, such as a song's."""

from pathlib import Path
from typing import Any, NamedTuple

from roland_cli.errors import FileError, RolandError, UsageError
from roland_cli.files.backup_files import UNFINISHED
from roland_cli.files.backup_folder import places_with_manifest
from roland_cli.memory.image import Image
from roland_cli.operations.restore import restore
from roland_cli.operations.steps.side_by_side import on_each
from roland_cli.operations.steps.units import NamedUnit, unit_of_folder
from roland_cli.reporter import Reporter
from roland_cli.session import Session
from roland_cli.transaction.transaction import Outcome


class Restored(NamedTuple):
    """What came back to one instrument."""

    image: Image
    outcome: Outcome
    undo: str  # the command that takes it back


class UnitResult(NamedTuple):
    """How the restore of one folder went."""

    folder: Path
    unit: NamedUnit | None  # None if the folder does not tell
    result: Restored | RolandError


def _never_finished(folder: Path, places: list[Path]) -> list[UnitResult]:
    stopped = [path.parent for path in sorted(folder.glob(f"[!.]*/{UNFINISHED}")) if path.parent not in places]
    return [UnitResult(place, None, FileError(f"The backup in {place} has not been finished.")) for place in stopped]


def restore_all(folder: Path, flags: dict[str, Any], reporter: Reporter) -> list[UnitResult]:
    """Restore each unit's folder to its instrument, side by side. Each gets an entry in its own history."""
    places = places_with_manifest(folder)
    results = _never_finished(folder, places)
    units: list[NamedUnit] = []
    for place in places:
        try:
            units.append(unit_of_folder(place, flags)._replace(name=place.name))
        except RolandError as error:
            results.append(UnitResult(place, None, error))
    taken: dict[tuple[str, str], str] = {}

    def restore_one(session: Session, unit: NamedUnit) -> Restored:
        """The rule of one folder for each unit: a second would overwrite the first, while its own unit is off."""
        if not session.options.dry_run:
            key = unit.device.key, session.memory.key
            if taken.setdefault(key, unit.name) != unit.name:
                raise UsageError(f"The only {unit.device.name} that answers for it has got {folder / taken[key]}.")
        return Restored(*restore(session, str(folder / unit.name)), session.command_line("undo"))

    for unit, result in zip(units, on_each(units, restore_one, reporter), strict=True):
        results.append(UnitResult(folder / unit.name, unit, result))
    return sorted(results, key=lambda each: each.folder)
