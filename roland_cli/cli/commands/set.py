"""`roland set`."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import WRITING, command, parse_conditions, refuse_stray_options, where_option, with_session
from roland_cli.cli.results import report_changes
from roland_cli.cli.terminal import Terminal
from roland_cli.errors import UsageError
from roland_cli.registry.tree import Node, Param
from roland_cli.session import Session

if TYPE_CHECKING:
    from roland_cli.operations.set import Request


def _needs_value(path: str, node: Node) -> UsageError:
    """It tells the range, unless that depends on an effect's type."""
    from roland_cli.registry.names.lists import ListKind
    from roland_cli.registry.names.nodes import NamedNode
    from roland_cli.registry.names.views import kind_of_row

    if isinstance(node, Param):
        kinds = [kind_of_row(node)]
    else:
        kinds = [view.kind for view in node.values] if isinstance(node, NamedNode) else []
    ranges = {kind.describe(20) if isinstance(kind, ListKind) else kind.describe() for kind in kinds}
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
                from roland_cli.lookup.short_forms import sample_nodes

                raise _needs_value(path, sample_nodes(session.device, path)[0])
            value = rest.pop()
        if value in ("=", "+=", "-=") and rest:
            value = value.removeprefix("=") + rest.pop()
        yield Request(path, value)


@command(
    "set",
    "roland set sh32 cutoff 90\n"
    "roland set sh32 patch.filter_type BPF patch.osc2.coarse_tune -12\n"
    'roland set sh32 "user.patch.*.cutoff" -=10 --where filter_type=LPF\n'
    "roland set rd300nx live_set.mfx.type rotary live_set.mfx.rotary.speed FAST",
    (*WRITING, "part", "names"),
    negative_numbers=True,
)
@with_session
@click.argument(
    "pairs", metavar="PATH VALUE [PATH VALUE]...", nargs=-1, required=True, shell_complete=suggestions.pairs
)
@where_option
def set_command(session: Session, terminal: Terminal, pairs: tuple[str, ...], where: tuple[str, ...]) -> None:
    """Change values, and read them back. +=N and -=N are relative."""
    from roland_cli.operations.set import apply_edits

    refuse_stray_options(pairs)
    title = f"set {' '.join(pairs)}"
    changes, outcome = apply_edits(session, _requests(session, pairs), title, parse_conditions(where))
    report_changes(session, terminal, changes, outcome)
