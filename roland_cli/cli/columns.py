"""Short lines side by side, as `ls` lays them out."""

import math
import shutil
from collections.abc import Sequence

from roland_cli.cli.output import console
from roland_cli.disk.text import one_line

_GUTTER = 3


def show_in_columns(title: str, entries: Sequence[tuple[str, str]]) -> None:
    """Print slots and their names in columns. They run down the first column, then down the next."""
    from rich.cells import cell_len, set_cell_size
    from rich.text import Text

    names = [one_line(name) for _, name in entries]
    slot_width = max(len(slot) for slot, _ in entries)
    name_width = max(map(cell_len, names))
    columns = max(1, (shutil.get_terminal_size().columns + _GUTTER) // (slot_width + 1 + name_width + _GUTTER))
    height = math.ceil(len(entries) / columns)
    screen = console()
    screen.print(Text(title, "bold"))
    for top in range(height):
        line = Text()
        for index in range(top, len(entries), height):
            line.append(entries[index][0].rjust(slot_width), "cyan")
            line.append(f" {set_cell_size(names[index], name_width + _GUTTER)}")
        line.rstrip()
        screen.print(line, soft_wrap=True)
