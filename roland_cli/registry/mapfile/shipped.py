"""Where the maps that come with the program are, and the files that they name."""

from pathlib import Path

from roland_cli.disk.yamltree import Tree

_PACKAGE = Path(__file__).parent.parent.parent
SHIPPED = _PACKAGE / "maps" if (_PACKAGE / "maps").is_dir() else _PACKAGE.parent / "maps"


def side_file(name: str, line: Tree, shipped: Path) -> Path:
    """Return the path of a file that a map names.

    A file lies beside the one that names it, or else with the shipped ones, so a copy of a map keeps its names.
    """
    for folder in (Path(line.source.name).parent, shipped):
        if (folder / name).is_file():
            return folder / name
    raise line.error(f"there is no file {name}.")
