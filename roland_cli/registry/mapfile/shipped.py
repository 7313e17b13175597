"""Where the maps that come with the program are, and the files that they name."""

import contextlib
from collections.abc import Iterator
from pathlib import Path

from roland_cli.disk.yamltree import Tree
from roland_cli.errors import UsageError

_PACKAGE = Path(__file__).parent.parent.parent
SHIPPED = _PACKAGE / "maps" if (_PACKAGE / "maps").is_dir() else _PACKAGE.parent / "maps"


def is_borrowed(line: Tree, whole_map: Tree) -> bool:
    """Return whether a line comes from a shipped map, and is in a user's own map only through `like`."""
    return Path(whole_map.source.name).parent != SHIPPED and Path(line.source.name).is_relative_to(SHIPPED)


@contextlib.contextmanager
def unless_it_does_not_fit(line: Tree, whole_map: Tree) -> Iterator[None]:
    """Report a fault at its line, but pass over that of a borrowed line.

    A shipped map gains lines from release to release. A user's map that is like it must keep loading, though it may
    have renamed or removed the rows that a new line names.
    """
    try:
        yield
    except (ValueError, UsageError) as error:
        if not is_borrowed(line, whole_map):
            raise line.error(error) from None


def side_file(name: str, line: Tree, shipped: Path) -> Path:
    """Return the path of a file that a map names.

    A file lies beside the one that names it, or else with the shipped ones, so a copy of a map keeps its names.
    """
    for folder in (Path(line.source.name).parent, shipped):
        if (folder / name).is_file():
            return folder / name
    raise line.error(f"there is no file {name}.")
