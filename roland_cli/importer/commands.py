"""Telling commands from settings. A restore that wrote a command would save, reset or switch the instrument."""

from __future__ import annotations

import re

from roland_cli.importer.model import IndexEntry, ManualTable, Report
from roland_cli.importer.path_names import words

COMMAND_LEFT_OUT = "it is a command, so it is left out and no restore writes it"

_ACTION = r"(?:reset|write|save|store|initiali[sz]e|erase|dump)"
_OBJECT = r"(?:all|gs|gm|factory|system|memory|parameters?|data|bulk|user|patch|tone|performance|program|kit|scene)"
_COMMAND = re.compile(
    rf".*\b(?:request|command|execute)(?: \d+)?|(?:system )?mode set|(?:{_OBJECT} )*{_ACTION}|{_ACTION}(?: {_OBJECT})+"
)
_SWITCH = {"rx", "tx", "receive", "transmit", "switch", "sw", "assign"}  # "Rx GS Reset" only allows a command


def without_commands(
    links: list[tuple[IndexEntry, ManualTable]], report: Report
) -> list[tuple[IndexEntry, ManualTable]]:
    """Return the entries that are memory. The others are reported."""
    kept = []
    for entry, table in links:
        if is_command(entry.label):
            report.unplaced(entry.line, entry.label, COMMAND_LEFT_OUT)
        else:
            kept.append((entry, table))
    return kept


def is_command(label: str, display: str = "") -> bool:
    """Return whether the manual's words for a row or an area say that writing to it makes the instrument act."""
    said = words(label)
    if re.search(r"write[- ]only|receive[- ]only", label, re.IGNORECASE):
        return True
    if _SWITCH.intersection(said):
        return False
    return bool(_COMMAND.fullmatch(" ".join(said)) or re.match(r"G[SM][- ]RESET", display, re.IGNORECASE))
