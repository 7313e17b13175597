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
    pass


def _show_by_name(
    terminal: Terminal, root: Node, paths: Sequence[str], nodes: list[Node], image: Image, everything: bool
) -> None:
    from roland_cli.operations.steps.shown_values import numbered, refuse_inactive, shown_values
    from roland_cli.registry.names.nodes import NamedNode
    from roland_cli.registry.names.views import views_for_script

    refuse_inactive(root, paths, image)
    found = shown_values(nodes, image, views_for_script if terminal.names else numbered)
    if not found and any(isinstance(node, NamedNode) for node in nodes):
        terminal.note(f"No effect of that type is active in {' '.join(paths)}.")
    elif not found:
        raise _nothing_named(paths)
    first = nodes[0]
    is_value = isinstance(first, Param) or (
        isinstance(first, NamedNode) and first.value_in(image.get(first.block, b""))
    )
    if terminal.as_json:
        say_json({view.path: view.kind.json(value) for view, value in found})
    elif len(nodes) == len(found) == 1 and is_value:
        say(found[0][0].kind.show(found[0][1]))
    elif sys.stdout.isatty() and not any(isinstance(node, Param | NamedNode) for node in nodes):
        from roland_cli.cli.sound_view import show_blocks

        show_blocks({view.block: image[view.block] for view, _ in found}, everything)
        return
    else:
        say_lines(f"{view.path} = {view.kind.quoted(value)}" for view, value in found)
    if sys.stdout.isatty():  # the view of whole blocks says so in its headings
        for doubt in dict.fromkeys(view.field.effect.doubt for view, _ in found if view.field.effect):
            if doubt:
                terminal.note(f"The effect's own parameters are unconfirmed. {doubt}")


def _nothing_named(paths: Sequence[str]) -> UsageError:
    return UsageError(f"The map names no parameters in {' '.join(paths)}. `roland dump` saves its bytes.")


@command(
    "get",
    'roland get sh32 patch.filter_type\nroland get sh32 "user.patch.A11-A18.osc*.wave_group"\n'
    "roland get jv1080 patch.tone1 --names",
    (*READING, "names"),
)
@with_session
@click.argument("paths", metavar="PATH...", nargs=-1, required=True, shell_complete=suggestions.parameters)
@click.option("--all", "everything", is_flag=True, help="On a terminal, show every value and not a summary.")
def get_command(session: Session, terminal: Terminal, paths: tuple[str, ...], everything: bool) -> None:
    """Show values. A path that stops early means everything below it."""
    from roland_cli.lookup.words import as_paths
    from roland_cli.operations.get import read_paths
    from roland_cli.operations.steps.reading import values

    paths = as_paths(session, paths)
    nodes, image = read_paths(session, paths)
    session.close()  # a pager must not hold the port
    if terminal.names or not all(isinstance(node, Param | Block | Group | Folder) for node in nodes):
        _show_by_name(terminal, session.device.root, paths, nodes, image, everything)
        return
    found = values(nodes, image)
    if not found:
        raise _nothing_named(paths)
    if terminal.as_json:
        say_json({param.path: param.kind.json(value) for param, value in found})
    elif len(nodes) == 1 and isinstance(nodes[0], Param):
        say(nodes[0].kind.show(found[0][1]))
    else:
        say_lines(f"{param.path} = {param.kind.quoted(value)}" for param, value in found)
