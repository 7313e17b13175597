"""Drafting a map from a Roland MIDI Implementation. Only `roland map import` loads this package."""

from __future__ import annotations

from pathlib import Path

from roland_cli.errors import FileError, MapError
from roland_cli.importer.draft import Imported, draft_map
from roland_cli.importer.manual_text import read_lines
from roland_cli.importer.model import Problem
from roland_cli.operations.map_check import check_map
from roland_cli.registry.loader import parse_map
from roland_cli.reporter import Reporter

__all__ = ["Imported", "Problem", "import_manual"]


def import_manual(path: Path, name: str, reporter: Reporter | None = None) -> Imported:
    """Draft the map of the manual at `path`, a text or a PDF. `name` is used if the manual gives none.

    Raises FileError if the file cannot be read, or has no tables or no model ID.
    """
    imported = draft_map(read_lines(path, reporter), name, path.name)
    try:
        faults = check_map(parse_map(imported.text, Path("draft.yaml")))
    except MapError as error:  # the format has limits, such as on the number of repeats
        faults = [str(error)]
    if faults:
        raise FileError(f"{path.name} describes more than a map can hold: {faults[0]}")
    return imported
