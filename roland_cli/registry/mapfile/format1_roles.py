"""What a row means to `randomize`, `morph` and the safety rules. Maps of format 1 get their marks here."""

import fnmatch
import functools
import re
from collections.abc import Iterable

from roland_cli.registry.mapfile.braces import split_outside
from roland_cli.registry.mapfile.lazy_yaml import read_map_file
from roland_cli.registry.mapfile.shipped import SHIPPED

ROLES = ("fixed", "vital", "identifier", "program")


def _any_of(globs: Iterable[str]) -> re.Pattern[str]:
    return re.compile("|".join(map(fnmatch.translate, globs)))


@functools.cache
def _patterns() -> dict[str, tuple[re.Pattern[str], list[str]]]:
    """For each role, what matches its rows in any block, and the paths of those that have it in a common block."""
    patterns = {}
    for role, line in read_map_file(SHIPPED / "common" / "format1_roles.yaml").mapping(ROLES).items():
        globs = split_outside(line.text())
        in_common = [glob for glob in globs if glob.startswith("common.")]
        patterns[role] = _any_of(glob for glob in globs if glob not in in_common), in_common
    return patterns


@functools.cache
def format1_roles(name: str, *, in_common_block: bool) -> list[str]:
    """Return the options that a row of this name has without saying so."""
    return [
        role
        for role, (anywhere, in_common) in _patterns().items()
        if anywhere.match(name) or (in_common_block and f"common.{name}" in in_common)
    ]
