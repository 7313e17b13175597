"""`roland get`."""

import sys
from collections.abc import Sequence
from typing import TYPE_CHECKING

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import (
    READING,
    command,
    with_session,
)
from roland_cli.cli.output import say, say_json, say_lines
from roland_cli.cli.results import slots_in_words
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.unused_options import without_effect
from roland_cli.errors import UsageError
from roland_cli.memory.image import Image, extract, with_leaders
from roland_cli.registry.tree import Block, Folder, Group, Node, Param
from roland_cli.session import Session

if TYPE_CHECKING:
    from roland_cli.operations.get import Found
    from roland_cli.registry.names.views import Shown


def _is_one_value(nodes: list[Node], image: Image) -> bool:
    from roland_cli.registry.names.nodes import NamedNode

    first = nodes[0]
    if isinstance(first, NamedNode):
        return len(nodes) == 1 and bool(first.value_in(image))
    return len(nodes) == 1 and isinstance(first, Param)


def _note_doubts(terminal: Terminal, shown: "list[Shown]") -> None:
    effects = (view.field.effect for view, _ in shown)
    for doubt in dict.fromkeys(effect.doubt for effect in effects if effect and effect.doubt):
        terminal.note(f"The effect's own parameters are unconfirmed. {doubt}")


def _show_pages(session: Session, image: Image, *, everything: bool) -> None:
    from roland_cli.cli.sound_pages import show_sounds
    from roland_cli.render.sound_view import SoundView

    view = SoundView(session.device, image)
    view.read_names(session)
    session.close()
    show_sounds(view, everything=everything)


def _show_lines(session: Session, terminal: Terminal, shown: "list[Shown]", *, is_one_value: bool) -> None:
    words = slots_in_words(session, terminal, shown)
    session.close()  # a pager must not hold the port
    if terminal.as_json:
        say_json({view.path: view.kind.json(value) for view, value in shown})
    elif is_one_value:
        view, value = shown[0]
        say(words.get(shown[0]) or view.kind.show(value))
    else:
        say_lines(f"{view.path} = {words.get((view, value)) or view.kind.quoted(value)}" for view, value in shown)
    if sys.stdout.isatty():
        _note_doubts(terminal, shown)


def _show_by_name(session: Session, terminal: Terminal, found: "Found", *, everything: bool) -> None:
    from roland_cli.registry.names.nodes import NamedNode

    paths, nodes, image = found
    shown = found.shown(by_name=terminal.names)
    if not shown and any(isinstance(node, NamedNode) for node in nodes):
        terminal.note(f"No effect of that type is active in {' '.join(paths)}.")
    elif not shown:
        raise _nothing_named(paths)
    names_values = any(isinstance(node, Param | NamedNode) for node in nodes)
    if sys.stdout.isatty() and not terminal.as_json and not names_values:
        blocks = with_leaders(view.block for view, _ in shown)
        _show_pages(session, extract(image, blocks), everything=everything)
    else:
        _show_lines(session, terminal, shown, is_one_value=len(shown) == 1 and _is_one_value(nodes, image))


def _write_sheet(session: Session, terminal: Terminal, paths: Sequence[str], output: str, *, everything: bool) -> None:
    from roland_cli.render.sound_view import check_sheet_name, write_sheet

    without_effect("with -o, which always gives names", "--names")
    check_sheet_name(output)
    terminal.confirm_file(output)
    items = write_sheet(session, paths, output, everything=everything)
    terminal.report({"file": output, "items": [item.path for item in items]}, f"Wrote {output}.")


def _nothing_named(paths: Sequence[str]) -> UsageError:
    return UsageError(f"The map names no parameters in {' '.join(paths)}. `roland dump` saves its bytes.")


def _show_rows(terminal: Terminal, found: "Found") -> None:
    """This is what a script gets. It loads no names, and so starts sooner."""
    from roland_cli.operations.steps.reading import values

    rows = values(found.nodes, found.image)
    if not rows:
        raise _nothing_named(found.paths)
    if terminal.as_json:
        say_json({param.path: param.kind.json(value) for param, value in rows})
    elif len(found.nodes) == 1 and isinstance(found.nodes[0], Param):
        param, value = rows[0]
        say(param.kind.show(value))
    else:
        say_lines(f"{param.path} = {param.kind.quoted(value)}" for param, value in rows)


@command(
    "get",
    'roland get sh32\nroland get sh32 filter_type\nroland get sh32 "user.patch.A11-A18.osc*.wave_group"\n'
    "roland get jv1080 patch.tone1 --names\nroland get sh32 A11 -o sheet.html",
    (*READING, "part", "names", "yes"),
)
@with_session
@click.argument("paths", metavar="[PATH]...", nargs=-1, shell_complete=suggestions.parameters)
@click.option("--all", "everything", is_flag=True, help="On a terminal or a sheet, show every value.")
@click.option(
    "-o", "--output", metavar="FILE", help="Write a sheet to print: .html or .svg.", shell_complete=suggestions.files
)
def get_command(
    session: Session, terminal: Terminal, paths: tuple[str, ...], everything: bool, output: str | None
) -> None:
    """Show values. A path that stops early means everything below it, and no path means the sound that is playing."""
    from roland_cli.operations.get import read_words

    if output is not None:
        _write_sheet(session, terminal, paths, output, everything=everything)
        return
    without_effect("without -o", "--yes")
    found = read_words(session, paths)
    if terminal.names or not all(isinstance(node, Param | Block | Group | Folder) for node in found.nodes):
        _show_by_name(session, terminal, found, everything=everything)
    else:
        session.close()  # a pager must not hold the port
        _show_rows(terminal, found)
