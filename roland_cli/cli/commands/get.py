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
from roland_cli.cli.terminal import Terminal
from roland_cli.errors import UsageError
from roland_cli.memory.image import Image
from roland_cli.registry.tree import Block, Folder, Group, Node, Param
from roland_cli.session import Session

if TYPE_CHECKING:
    from roland_cli.operations.get import Found
    from roland_cli.registry.names.views import Shown


def _is_one_value(nodes: list[Node], image: Image) -> bool:
    from roland_cli.registry.names.nodes import NamedNode

    first = nodes[0]
    if isinstance(first, NamedNode):
        return len(nodes) == 1 and bool(first.value_in(image.get(first.block, b"")))
    return len(nodes) == 1 and isinstance(first, Param)


def _note_doubts(terminal: Terminal, shown: "list[Shown]") -> None:
    effects = (view.field.effect for view, _ in shown)
    for doubt in dict.fromkeys(effect.doubt for effect in effects if effect and effect.doubt):
        terminal.note(f"The effect's own parameters are unconfirmed. {doubt}")


def _show_by_name(terminal: Terminal, found: "Found", *, everything: bool) -> None:
    from roland_cli.registry.names.nodes import NamedNode

    paths, nodes, image = found
    shown = found.shown(by_name=terminal.names)
    if not shown and any(isinstance(node, NamedNode) for node in nodes):
        terminal.note(f"No effect of that type is active in {' '.join(paths)}.")
    elif not shown:
        raise _nothing_named(paths)
    if terminal.as_json:
        say_json({view.path: view.kind.json(value) for view, value in shown})
    elif len(shown) == 1 and _is_one_value(nodes, image):
        view, value = shown[0]
        say(view.kind.show(value))
    elif sys.stdout.isatty() and not any(isinstance(node, Param | NamedNode) for node in nodes):
        from roland_cli.cli.sound_view import show_blocks

        show_blocks({view.block: image[view.block] for view, _ in shown}, everything=everything)
        return  # this view tells its doubts in its headings
    else:
        say_lines(f"{view.path} = {view.kind.quoted(value)}" for view, value in shown)
    if sys.stdout.isatty():
        _note_doubts(terminal, shown)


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
    "roland get jv1080 patch.tone1 --names",
    (*READING, "part", "names"),
)
@with_session
@click.argument("paths", metavar="[PATH]...", nargs=-1, shell_complete=suggestions.parameters)
@click.option("--all", "everything", is_flag=True, help="On a terminal, show every value and not a summary.")
def get_command(session: Session, terminal: Terminal, paths: tuple[str, ...], everything: bool) -> None:
    """Show values. A path that stops early means everything below it, and no path means the sound that is playing."""
    from roland_cli.operations.get import read_words

    found = read_words(session, paths)
    session.close()  # a pager must not hold the port
    if terminal.names or not all(isinstance(node, Param | Block | Group | Folder) for node in found.nodes):
        _show_by_name(terminal, found, everything=everything)
    else:
        _show_rows(terminal, found)
