"""A damaged manual is refused, or gives a map that passes the check."""

import random
import re

from roland_cli.errors import FileError
from roland_cli.importer.draft import draft_map
from roland_cli.importer.manual_text import read_lines
from roland_cli.operations.map_check import check_map
from tests.importer.made_up import MANUAL, device

PIECES = [
    *"|:#*()[]{}<>,-'\"?&\t\f\n٣²é",
    *("", "00", "01", "7F", "FF", "0", "128", "99999999999", " - ", "...", ": ", " #", "0000 aaaa", "0000 bbbb"),
    *("Common", "Patch", "System", "Temporary", "User", "Preset", "Reserved", "Name", "Text", "Total Size", "Start"),
    *("(A-1)", "(Part 1)", "[Patch]", "*1", "Patch Mode", "UPPER", "Offset"),
]


def damaged(chance: random.Random) -> str:
    lines = MANUAL.split("\n")
    for _ in range(chance.randint(1, 10)):
        at, action = chance.randrange(len(lines)), chance.random()
        if action < 0.15:
            del lines[at]
        elif action < 0.35:
            lines.insert(at, chance.choice(lines))
        else:
            tokens = re.findall(r"\w+|\s+|-+|.", lines[at]) or [""]
            tokens[chance.randrange(len(tokens))] = chance.choice(PIECES)
            lines[at] = "".join(tokens)
    return "\n".join(lines)


def test_damaged_manuals(tmp_path):
    path, drafted = tmp_path / "manual.txt", 0
    for seed in range(400):
        path.write_text(damaged(random.Random(seed)), encoding="utf-8")
        try:
            result = draft_map(read_lines(path), "zz9", path.name)
        except FileError:
            continue
        assert check_map(device(result)) == [], seed
        assert result.rows_placed == result.rows_found or "# UNPLACED" in result.text, seed
        drafted += 1
    assert drafted > 300
