"""`roland arrange`."""

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import READING_AND_WRITING, command, skip_repointing_option, with_session
from roland_cli.cli.results import report_moves
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.unused_options import without_effect
from roland_cli.disk.storage import read_file
from roland_cli.disk.text import decode_text, one_line
from roland_cli.errors import UsageError, join_truncated
from roland_cli.memory.bank_order import Names, from_lines
from roland_cli.operations.arrange import arrange, bank_at, sorted_by, telling_values
from roland_cli.operations.list import ListedSlot, list_slots
from roland_cli.operations.steps.relocating import Moved
from roland_cli.registry.tree import Item
from roland_cli.session import Session

_HEADER = """# Put the lines in the order that you want, then save and quit. The first line goes to {first}.
# A line that you delete goes to the end, so no sound is lost. Changing a name here renames nothing.
# To have a sound twice, copy its line, and delete that of a sound which may make room.
"""


def _names(slots: list[ListedSlot]) -> Names:
    return {listed.item: listed.called for listed in slots}


def _text(slots: list[ListedSlot]) -> str:
    """Return the lines to edit. A sound that has no name is told by a few values."""
    lines = []
    width = max(len(listed.item.name) for listed in slots)
    for listed in slots:
        values = " ".join(f"{param.name}={param.kind.show(value)}" for param, value in listed.values)
        label = listed.called or (values and f"# {values}")
        lines.append(one_line(f"{listed.item.name:<{width}}  {label}").rstrip() + "\n")
    return _HEADER.format(first=slots[0].item.path) + "".join(lines)


def _order(terminal: Terminal, text: str, source: str, bank: list[Item], names: Names) -> list[Item]:
    order, doubts = from_lines(text, source, bank, names)
    if doubts:
        terminal.note(join_truncated(doubts, 10, "\n"))
    return order


def _arrange_in_editor(
    session: Session, terminal: Terminal, bank: list[Item], slots: list[ListedSlot], command: str, *, repoint: bool
) -> Moved:
    from roland_cli.cli.text_editor import SOURCE, TextToEdit

    session.close()  # others may use the port while the editor is open
    with TextToEdit(terminal, _text(slots), "--order") as text:
        order = text.edit_until(lambda edited: _order(terminal, edited, SOURCE, bank, _names(slots)))
        return arrange(session, bank, order, command, repoint, telling_values(slots))


@command(
    "arrange",
    "roland arrange jv1080 user.patch --sort name\nroland arrange sh32 user.patch --order setlist.txt",
    READING_AND_WRITING,
)
@with_session
@click.argument("path", metavar="BANK", shell_complete=suggestions.places)
@click.option(
    "--order", metavar="FILE", help="Take the lines from a file; - is standard input.", shell_complete=suggestions.files
)
@click.option("--sort", type=click.Choice(["name", "category"]), help="Sort, in place of opening the editor.")
@skip_repointing_option
def arrange_command(
    session: Session, terminal: Terminal, path: str, order: str | None, sort: str | None, skip_references: bool
) -> None:
    """Reorder a bank in $VISUAL or $EDITOR, a line a slot. Performances and favorites follow their sounds.

    A line starts with a slot, or is a sound's name. Slots that are left out follow in their old order. A sound that is
    named twice is copied, in place of an initial or duplicate sound that is left out.
    """
    if order and sort:
        raise UsageError("--order and --sort give two orders. Choose one of them.")
    if session.is_instrument:
        without_effect("where no dump file is read", "--take", "--skip-damaged")
    source = "standard input" if order == "-" else order or ""
    text = decode_text(read_file(order), source) if order else ""
    bank = bank_at(session, path)
    command = f"arrange {path}"
    slots = list_slots(session, [slot.path for slot in bank])
    if order or sort:
        names = _names(slots)
        wanted = sorted_by(session, bank, names, sort) if sort else _order(terminal, text, source, bank, names)
        will_ask = wanted != bank[: len(wanted)] and not terminal.has_agreed
        seen = telling_values(slots) if will_ask else None
        moved = arrange(session, bank, wanted, command, repoint=not skip_references, seen=seen)
    else:
        moved = _arrange_in_editor(session, terminal, bank, slots, command, repoint=not skip_references)
    report_moves(terminal, moved)
