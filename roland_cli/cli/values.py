"""get, set and apply."""

import sys
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

import click

from roland_cli.cli import suggest
from roland_cli.cli.options import READING, WRITING, command, refuse_stray_options, where_option, with_session
from roland_cli.cli.output import say, say_json, say_lines
from roland_cli.cli.terminal import Terminal
from roland_cli.errors import UsageError
from roland_cli.memory.image import Image
from roland_cli.registry.paths import resolve_named
from roland_cli.registry.tree import Block, Folder, Group, Node, Param
from roland_cli.session import Session

if TYPE_CHECKING:
    from roland_cli.operations.set import Change, Request
    from roland_cli.registry.conditions import Condition
    from roland_cli.registry.names.fields import AnyKind, View
    from roland_cli.writing.transaction import Outcome


def _kind_shown(terminal: Terminal, param: "Param | View") -> "AnyKind":
    if not (terminal.names and isinstance(param, Param)):
        return param.kind
    from roland_cli.registry.names.views import kind_of_row

    return kind_of_row(param)


def report_changes(terminal: Terminal, changes: "list[Change]", outcome: "Outcome", **more: object) -> None:
    entries, lines = [], []
    for param, old, new in changes:
        kind = _kind_shown(terminal, param)
        entries.append({"path": param.path, "old": None if old is None else kind.json(old), "new": kind.json(new)})
        lines.append(f"{param.path}: {'?' if old is None else kind.quoted(old)} -> {kind.quoted(new)}")
    terminal.report({"changes": entries, "verified": outcome.verified, **more}, *lines)


def _needs_value(path: str, node: Node) -> UsageError:
    """It tells the range, unless that depends on an effect's type."""
    from roland_cli.registry.names.lists import Listed
    from roland_cli.registry.names.paths import Named
    from roland_cli.registry.names.views import kind_of_row

    if isinstance(node, Param):
        kinds = [kind_of_row(node)]
    else:
        kinds = [view.kind for view in node.values] if isinstance(node, Named) else []
    ranges = {kind.describe(20) if isinstance(kind, Listed) else kind.describe() for kind in kinds}
    return UsageError(f"{path} needs a value" + (f": {ranges.pop()}." if len(ranges) == 1 else "."))


def _requests(session: Session, words: Sequence[str]) -> "Iterator[Request]":
    """PATH VALUE, and also as a script has it: PATH=VALUE, PATH = VALUE, PATH += N."""
    from roland_cli.operations.set import Request

    rest = list(reversed(words))
    while rest:
        path, equals, value = rest.pop().partition("=")
        if equals and path.endswith(("+", "-")):
            path, value = path[:-1], f"{path[-1]}={value}"
        elif not equals:
            if not rest:
                raise _needs_value(path, resolve_named(session.device.root, path)[0])
            value = rest.pop()
        if value in ("=", "+=", "-=") and rest:
            value = value.removeprefix("=") + rest.pop()
        yield Request(path, value)


def _conditions(texts: Sequence[str]) -> "list[Condition]":
    if not texts:
        return []
    from roland_cli.registry.conditions import parse_condition

    return [parse_condition(text) for text in texts]


def _show_by_name(
    terminal: Terminal, root: Node, paths: Sequence[str], nodes: list[Node], image: Image, everything: bool
) -> None:
    from roland_cli.operations.named_values import numbered, refuse_inactive, shown_values
    from roland_cli.registry.names.paths import Named
    from roland_cli.registry.names.views import telling_views

    refuse_inactive(root, paths, image)
    found = shown_values(nodes, image, telling_views if terminal.names else numbered)
    if not found and any(isinstance(node, Named) for node in nodes):
        terminal.note(f"No effect of that type is active in {' '.join(paths)}.")
    elif not found:
        raise _nothing_named(paths)
    first = nodes[0]
    is_value = isinstance(first, Param) or (isinstance(first, Named) and first.value_in(image.get(first.block, b"")))
    if terminal.as_json:
        say_json({view.path: view.kind.json(value) for view, value in found})
    elif len(nodes) == len(found) == 1 and is_value:
        say(found[0][0].kind.show(found[0][1]))
    elif sys.stdout.isatty() and not any(isinstance(node, Param | Named) for node in nodes):
        from roland_cli.cli.view import show_blocks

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
@click.argument("paths", metavar="PATH...", nargs=-1, required=True, shell_complete=suggest.parameters)
@click.option("--all", "everything", is_flag=True, help="On a terminal, show every value and not a summary.")
def get_command(session: Session, terminal: Terminal, paths: tuple[str, ...], everything: bool) -> None:
    """Show values. A path that stops early means everything below it."""
    from roland_cli.operations.finding import as_paths
    from roland_cli.operations.get import read_paths, values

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


@command(
    "set",
    "roland set sh32 patch.filter_type BPF patch.osc2.coarse_tune -12\n"
    'roland set sh32 "user.patch.*.cutoff" -=10 --where filter_type=LPF\n'
    "roland set rd300nx live_set.mfx.type rotary live_set.mfx.rotary.speed FAST",
    (*WRITING, "names"),
    negative_numbers=True,
)
@with_session
@click.argument("pairs", metavar="PATH VALUE [PATH VALUE]...", nargs=-1, required=True, shell_complete=suggest.pairs)
@where_option
def set_command(session: Session, terminal: Terminal, pairs: tuple[str, ...], where: tuple[str, ...]) -> None:
    """Change values, and read them back. +=N and -=N are relative."""
    from roland_cli.operations.set import apply_edits

    refuse_stray_options(pairs)
    report_changes(
        terminal, *apply_edits(session, _requests(session, pairs), f"set {' '.join(pairs)}", _conditions(where))
    )


@command("apply", "roland apply sh32 edits.txt", (*WRITING, "names"))
@with_session
@click.argument("script", shell_complete=suggest.files)
@where_option
def apply_command(session: Session, terminal: Terminal, script: str, where: tuple[str, ...]) -> None:
    """Make all the edits of a script, or none.

    Its lines are `path = value`, `path += n` and `path -= n`, and # starts a comment. `path: value` and
    what `get --json` prints work too. SCRIPT is a file, or - for standard input.
    """
    from roland_cli.disk.storage import read_file
    from roland_cli.operations.script import read_script
    from roland_cli.operations.set import apply_edits

    name = "standard input" if script == "-" else script
    requests, faults = read_script(read_file(script), name, session)
    if not requests and not faults:
        terminal.note(f"There are no edits in {name}.")
    changes, outcome = apply_edits(session, requests, f"apply {name}", _conditions(where), faults)
    report_changes(terminal, [change for change in changes if change.old != change.new], outcome)
