"""What a row means to `randomize`, `morph` and the safety rules. Maps of format 1 get their marks here."""

import fnmatch
import functools

from roland_cli.disk.yamltree import parse_yaml
from roland_cli.registry.mapfile.braces import split_outside
from roland_cli.registry.mapfile.shipped import SHIPPED

ROLES = ("fixed", "vital", "identifier", "program")


@functools.cache
def _patterns() -> dict[str, list[str]]:
    path = SHIPPED / "common" / "format1_roles.yaml"
    tree = parse_yaml(path.read_text(encoding="utf-8"), str(path))
    return {role: split_outside(line.text()) for role, line in tree.mapping(ROLES).items()}


@functools.cache
def format1_roles(name: str, *, in_common_block: bool) -> list[str]:
    """Return the options that a row of this name has without saying so."""

    def fits(pattern: str) -> bool:
        if pattern.startswith("common."):
            return in_common_block and pattern == f"common.{name}"
        return fnmatch.fnmatchcase(name, pattern)

    return [role for role, patterns in _patterns().items() if any(map(fits, patterns))]
