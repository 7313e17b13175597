"""What a manual says outside its tables: model ID, name, identity, device IDs and packet size."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass

from roland_cli.errors import FileError
from roland_cli.importer.model import ManualLine, ManualTable, Report

_BYTES = r"[0-7][0-9A-F]H?(?:,? ?[0-7][0-9A-F]H?){0,4}\b"
_HEADING = re.compile(rf"(?i:model ?ID) ?[=:] ?({_BYTES})")
_IN_PROSE = re.compile(rf"(?i:model ID) of the [\w ]+ is ({_BYTES})")
_IN_MESSAGE = re.compile(r"41H,? dev,? ((?:[0-7][0-9A-F]H,? ){1,5}?)1[12]H")
_IDENTITY = re.compile(r"7EH?,? (\w+),? 06H?,? 02H?,? 41H?,? ((?:(?:F7H,? )?[0-7][0-9A-F]H?,? ){2,8})")
_DEVICE_IDS = re.compile(r"dev ?: ?([0-7][0-9A-F])H ?- ?([0-7][0-9A-F])H")
_PACKET = re.compile(r"packets of ([1-9]\d{1,2}) bytes")
_MODEL_NAME = re.compile(r"Model ?: ?([\w/ -]{2,30})")
_SEVEN_BIT_PAIRS = re.compile(r"marked (?:by|with) \W?#.{0,120}?most significant bit", re.IGNORECASE)
_GENERAL_MODEL = "42"  # GS, which many instruments answer beside their own model ID


@dataclass(frozen=True)
class _HeaderSection:
    line: int
    position: int
    model_id: str
    name: str


def _prose(lines: list[ManualLine]) -> str:
    """Return all the text outside the tables, as one line."""
    return " ".join(line.text for line in lines if not line.text.startswith("|")) + " "


def _header(name: str, model_id: str, prose: str) -> dict[str, str]:
    header = {"format": "1", "name": name, "checked": "not checked", "model_id": model_id}
    return header | _identity(prose) | _transfer(prose)


def read_header(
    lines: list[ManualLine], tables: list[ManualTable], name: str, file: str, report: Report
) -> tuple[dict[str, str], list[ManualTable]]:
    """Return the map's header, and the tables that belong to its model ID."""
    prose = _prose(lines)
    sections = _sections(lines) or _unheaded_section(lines, prose, report)
    if not sections:
        raise FileError(f'{file} gives no model ID. Add a line such as "Model ID = 00H 4AH" above its address map.')
    owners = {table: _owner(table, sections) for table in tables}
    model_id = _main_model_id({table: owner.model_id for table, owner in owners.items()})
    main = next(owner for owner in owners.values() if owner.model_id == model_id)
    for other in {owner for owner in owners.values() if owner.model_id != model_id}:
        report.unplaced(other.line, "", f"the tables of model ID {other.model_id} are another protocol")
    _report_other_model_ids(lines, model_id, report)
    if _SEVEN_BIT_PAIRS.search(prose):
        for table in tables:
            table.split_bits = 7
    header = _header(main.name or _name_on_cover(lines) or name, model_id, prose)
    if "family" not in header:
        report.doubt(main.line, "", "found no Identity Reply, so the map has no family; a request finds the unit")
    return header, [table for table, owner in owners.items() if owner.model_id == model_id]


def _name_on_cover(lines: list[ManualLine]) -> str:
    return next((match[1] for line in lines[:10] if (match := _MODEL_NAME.fullmatch(line.text))), "")


def _main_model_id(model_ids: dict[ManualTable, str]) -> str:
    """Return the model ID that has the most rows. That of GS counts only if there is no other."""
    rows: Counter[str] = Counter()
    for table, model_id in model_ids.items():
        rows[model_id] += len(table.lines)
    return max(rows, key=lambda model_id: (model_id != _GENERAL_MODEL, rows[model_id]))


def _report_other_model_ids(lines: list[ManualLine], model_id: str, report: Report) -> None:
    for line in lines:
        match = _IN_PROSE.search(line.text)
        if match and not model_id.startswith(_hex(match[1])):  # a line break may have cut it short
            reason = f"the model ID is {_hex(match[1])} here; the address map's {model_id} is used"
            report.doubt(line.number, "", reason)


def _sections(lines: list[ManualLine]) -> list[_HeaderSection]:
    """Headings such as "1. XY-1 (Model ID = 00H 4AH)"."""
    sections = []
    for position, line in enumerate(lines):
        if match := _HEADING.search(line.text):
            name = re.sub(r"^\W*(?:\d+(?:\.\d*)+ ?|The )?", "", line.text[: match.start()]).strip("([,:- ")
            sections.append(_HeaderSection(line.number, position, _hex(match[1]), name if len(name) <= 40 else ""))
    return sections


def _unheaded_section(lines: list[ManualLine], prose: str, report: Report) -> list[_HeaderSection]:
    """With no heading, the model ID that the message formats and the prose give most often."""
    votes = Counter(_hex(found) for found in _IN_MESSAGE.findall(prose) + _IN_PROSE.findall(prose))
    if not votes:
        return []
    model_id = max(votes, key=lambda model: (model != _GENERAL_MODEL, votes[model]))
    report.doubt(lines[0].number, "", f"no heading gives the model ID; {model_id} is taken from the message formats")
    return [_HeaderSection(lines[0].number, 0, model_id, "")]


def _owner(table: ManualTable, sections: list[_HeaderSection]) -> _HeaderSection:
    return ([section for section in sections if section.position <= table.position] or sections[:1])[-1]


def _identity(prose: str) -> dict[str, str]:
    match = _IDENTITY.search(prose)
    if not match:
        return {}
    data = _hex(match[2].replace("F7H", "")).split()
    identity = {"family": " ".join(data[:2])}
    if len(data) == 8:
        parts = {"member": " ".join(data[2:4]), "revision": " ".join(data[4:])}
        identity |= {key: value for key, value in parts.items() if value.strip("0 ")}
    if match[1] in ("7F", "7FH"):
        identity["identity_device_id"] = "7F"
    return identity


def _transfer(prose: str) -> dict[str, str]:
    """Device IDs and packet size, where they are not the format's defaults."""
    found = {}
    ranges = [(low, high) for low, high in _DEVICE_IDS.findall(prose) if low <= "10" <= high < "7F"]
    if ranges and min(ranges) != ("10", "1F"):
        found["device_ids"] = "-".join(min(ranges))
    if (match := _PACKET.search(prose)) and 16 <= int(match[1]) < 256:
        found["packet"] = match[1]
    return found


def _hex(text: str) -> str:
    return " ".join(re.findall(r"[0-9A-F]{2}", text))
