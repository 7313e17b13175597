"""Whole sounds on a terminal, as their pages lay them out."""

from rich.text import Text

from roland_cli.cli.output import console
from roland_cli.memory.image import Image, by_item
from roland_cli.render.printed import printed


def show_blocks(image: Image, *, everything: bool = False) -> None:
    """Print each item of an image as pages of bars and envelopes."""
    screen = console()
    for index, (item, blocks) in enumerate(by_item(image).items()):
        lines = [Text("")] if index else []
        for row in printed(item, blocks, screen.width, everything, is_whole=len(blocks) == len(item.blocks)):
            lines.append(Text.assemble(*((segment.text, segment.style or "") for segment in row)))
            lines[-1].rstrip()
        screen.print(Text("\n").join(lines), no_wrap=True)
