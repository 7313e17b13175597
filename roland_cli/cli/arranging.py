"""arrange, move, store and init."""

import os
import re
import tempfile
from pathlib import Path

import click

from roland_cli.cli import suggest
from roland_cli.cli.banks import report_moves
from roland_cli.cli.effect import without_effect
from roland_cli.cli.options import READING, WRITING, command, with_session
from roland_cli.cli.terminal import Terminal
from roland_cli.disk.storage import read_file
from roland_cli.disk.text import decode_text, one_line
from roland_cli.errors import UsageError, plural, some
from roland_cli.memory.order import Names, from_lines
from roland_cli.operations.arrange import arrange, bank_at, move, sorted_by
from roland_cli.operations.init import init
from roland_cli.operations.list import list_slots
from roland_cli.operations.restore import note_power_off
from roland_cli.operations.store import store
from roland_cli.registry.tree import Item
from roland_cli.session import Session

_READS_AND_WRITES = (*READING, "dry_run", "yes")
_HEADER = """# Put the lines in the order that you want, then save and quit. The first line goes to {first}.
# A line that you delete goes to the end, so no sound is lost. Changing a name here renames nothing.
"""
_skip_option = click.option(
    "--skip-references", is_flag=True, help="Leave alone the performances and favorites that use the slots."
)


def _names(session: Session, bank: list[Item]) -> tuple[Names, str]:
    """The sounds' names, and the lines to edit. A sound that has no name is told by a few values."""
    names, lines, width = {}, [], max(len(slot.name) for slot in bank)
    for listed in list_slots(session, [slot.path for slot in bank]):
        name = names[listed.item] = listed.called
        values = " ".join(f"{param.name}={param.kind.show(value)}" for param, value in listed.values)
        label = name or (values and f"# {values}")
        lines.append(one_line(f"{listed.item.name:<{width}}  {label}").rstrip() + "\n")
    return names, _HEADER.format(first=bank[0].path) + "".join(lines)


def _order(terminal: Terminal, text: str, source: str, bank: list[Item], names: Names) -> list[Item]:
    order, doubts = from_lines(text, source, bank, names)
    if doubts:
        terminal.note(some(doubts, 10, "\n"))
    return order


def _order_from_editor(terminal: Terminal, path: Path, text: str, bank: list[Item], names: Names) -> list[Item]:
    """A mistake opens the editor again, until the text comes back unchanged."""
    from roland_cli.cli.editor import MISTAKE, read_edited, run_editor, with_mistakes

    rejected = None
    while True:
        path.write_text(text, encoding="utf-8")
        run_editor(path, terminal)
        edited = re.sub(rf"(?m)^{MISTAKE}.*\n", "", read_edited(path))
        try:
            return _order(terminal, edited, "your text", bank, names)
        except UsageError as error:
            if edited == rejected:
                raise
            text, rejected = with_mistakes(edited, error), edited


def _arrange_in_editor(session: Session, terminal: Terminal, bank: list[Item], command: str, repoint: bool) -> None:
    names, text = _names(session, bank)
    descriptor, name = tempfile.mkstemp(prefix="roland-", suffix=".txt")
    os.close(descriptor)
    path = Path(name)
    session.close()  # others may use the port meanwhile
    try:
        order = _order_from_editor(terminal, path, text, bank, names)
        moved = arrange(session, bank, order, command, repoint)
    except BaseException:
        if path.is_file() and read_file(path).replace(b"\r\n", b"\n") != text.encode():
            terminal.note(f"Your text is kept in {path}, and --order reads it.")
        else:
            path.unlink(missing_ok=True)
        raise
    path.unlink()
    report_moves(terminal, moved)


@command(
    "arrange",
    "roland arrange jv1080 user.patch --sort name\nroland arrange sh32 user.patch --order setlist.txt",
    _READS_AND_WRITES,
)
@with_session
@click.argument("path", metavar="BANK", shell_complete=suggest.places)
@click.option(
    "--order", metavar="FILE", help="Take the lines from a file; - is standard input.", shell_complete=suggest.files
)
@click.option("--sort", type=click.Choice(["name", "category"]), help="Sort, in place of opening the editor.")
@_skip_option
def arrange_command(
    session: Session, terminal: Terminal, path: str, order: str | None, sort: str | None, skip_references: bool
) -> None:
    """Reorder a bank in $VISUAL or $EDITOR, a line a slot. Performances and favorites follow their sounds.

    A line starts with a slot, or is a sound's name. Slots that are left out follow in their old order.
    """
    if order and sort:
        raise UsageError("--order and --sort give two orders. Choose one of them.")
    if session.live:
        without_effect("where no dump file is read", "--take", "--skip-damaged")
    source = "standard input" if order == "-" else order or ""
    text = decode_text(read_file(order), source) if order else ""
    bank, command = bank_at(session, path), f"arrange {path}"
    if not order and not sort:
        return _arrange_in_editor(session, terminal, bank, command, not skip_references)
    names, _ = _names(session, bank)
    wanted = sorted_by(session, bank, names, sort) if sort else _order(terminal, text, source, bank, names)
    return report_moves(terminal, arrange(session, bank, wanted, command, not skip_references))


@command("move", "roland move sh32 user.patch.B11-B14 user.patch.A11", _READS_AND_WRITES)
@with_session
@click.argument("source", metavar="FROM", shell_complete=suggest.places)
@click.argument("target", metavar="TO", shell_complete=suggest.places)
@_skip_option
def move_command(session: Session, terminal: Terminal, source: str, target: str, skip_references: bool) -> None:
    """Move a slot or a range so that it starts at TO, and shift those between. Performances and favorites follow."""
    report_moves(terminal, move(session, source, target, not skip_references))


@command("store", 'roland store jv1080 user.patch.7 --name "Deep Bass"', _READS_AND_WRITES)
@with_session
@click.argument("slot", shell_complete=suggest.places)
@click.option("--name", metavar="TEXT", help="What to call the stored sound.")
@click.option(
    "--from", "source", metavar="PATH", help="Another edit buffer, such as a part's.", shell_complete=suggest.places
)
def store_command(session: Session, terminal: Terminal, slot: str, name: str | None, source: str | None) -> None:
    """Copy the edit buffer to a slot. Where MIDI cannot write the slot, this says which button to press."""
    buffers = session.device.resolve(source) if source else [None]
    buffer = buffers[0] if len(buffers) == 1 and isinstance(buffers[0], Item) else None
    if source and (not buffer or buffer.area.stored or buffer.area.preset):
        raise UsageError(f"{source} is not one edit buffer. `roland copy` copies slots.")
    origin, target, name, outcome = store(session, slot, name, buffer)
    facts = {"from": origin.path, "to": target.path, "name": name}
    line = f"Stored {origin.path} in {target.path}" + (f' as "{name}".' if name else ".")
    terminal.report(facts | {"written": len(outcome.written), "verified": outcome.verified}, line)


@command("init", "roland init sh32 patch", WRITING)
@with_session
@click.argument("path", shell_complete=suggest.places)
def init_command(session: Session, terminal: Terminal, path: str) -> None:
    """Make a plain sound that is audible, in an edit buffer or in slots. PATH may also be a part of a sound."""
    nodes, outcome = init(session, path)
    paths = [node.path for node in nodes]
    note_power_off(session, dict.fromkeys(outcome.written, b""))
    line = f"Initialized {some(paths) if len(paths) < 6 else plural(len(paths), 'place')}."
    terminal.report({"items": paths, "written": len(outcome.written), "verified": outcome.verified}, line)
