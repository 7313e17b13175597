"""params."""

import functools
import sys
from collections.abc import Iterator
from typing import Any

import click

from roland_cli.cli import suggest
from roland_cli.cli.options import command
from roland_cli.cli.output import console, say_json_list, say_table
from roland_cli.cli.terminal import Terminal
from roland_cli.disk.text import one_line
from roland_cli.registry.paths import fold, resolve_all
from roland_cli.registry.tree import Item, Node, Param
from roland_cli.registry.values import Choice, Kind
from roland_cli.user.settings import find_unit


@functools.cache
def _facts(kind: Kind) -> dict[str, Any]:
    labels = list(kind.labels.values()) if isinstance(kind, Choice) else []
    facts = {"size": kind.size, "min": kind.low, "max": kind.high, "values": kind.describe(), "labels": labels}
    return facts | {
        "unit": kind.unit or None,
        "type": "choice" if labels else "number" if isinstance(kind, Choice) else "text",
    }


def _entry(param: Param) -> dict[str, Any]:
    area, row = param.block.item.area, param.row
    return {
        "path": param.path,
        "address": None if area.address is None else area.protocol.show_address(param.address),
        **_facts(row.kind),
        "alias": row.alias or None,
        "writable": not (row.readonly or area.preset or area.address is None),
        "note": row.options.get("note"),
    }


def _fits(param: Param, words: list[str]) -> bool:
    text = f"{param.path} {param.row.alias} {_facts(param.kind)['values']} {param.row.options.get('note', '')}".lower()
    return all(word in text for word in words)


def _describe(param: Param) -> str:
    row = param.row
    remarks = ["read-only"] * row.readonly + [f"alias {row.alias}"] * bool(row.alias) + [row.options.get("note", "")]
    return param.kind.describe() + (f"  ({'; '.join(filter(None, remarks))})" if any(remarks) else "")


def _folded(nodes: list[Node], above: str, words: list[str], seen: dict[str, str]) -> Iterator[tuple[str, str]]:
    """Each run of repeats once, under a path that stands for all of it; and each kind of item once."""
    for name, (first, *rest) in fold(nodes).items():
        path = above + name
        if isinstance(first, Param):
            if any(isinstance(node, Param) and _fits(node, words) for node in (first, *rest)):
                yield path, _describe(first)
        elif isinstance(first, Item) and first.layout.name in seen:
            yield path, f"like {seen[first.layout.name]}"
        else:
            lines = list(_folded(list(first.children.values()), f"{path}.", words, seen))
            if isinstance(first, Item) and lines:
                seen[first.layout.name] = path
            yield from lines or ([] if words else [(path, "no parameters" if first.blocks else "can only be selected")])


def _show(lines: list[tuple[str, str]]) -> None:
    """On a terminal, names stand under their block's path."""
    from rich.table import Table
    from rich.text import Text

    screen, groups = console(), dict[str, list[tuple[str, str]]]()
    for path, text in lines:
        above, _, name = ("", "", path) if text.startswith("like ") else path.rpartition(".")
        groups.setdefault(above, []).append((name, text))
    for above in sorted(groups, key=lambda above: not above):
        table = Table.grid(padding=(0, 2))
        table.add_column(no_wrap=True)
        table.add_column(overflow="fold")
        for name, text in groups[above]:
            table.add_row(Text(f"  {name}" if above else name, "" if above else "bold cyan"), Text(one_line(text)))
        screen.print(*([Text(above, "bold cyan"), table] if above else [table]))


@command("params", "roland params sh32 patch.osc1\nroland params sh32 --search cutoff")
@click.argument("device", shell_complete=suggest.devices)
@click.argument("paths", metavar="[PATH]...", nargs=-1, shell_complete=suggest.parameters)
@click.option("-s", "--search", metavar="TEXT", default="", help="Only those with this in their name, choices or note.")
def params_command(
    terminal: Terminal, _flags: dict[str, Any], device: str, paths: tuple[str, ...], search: str
) -> None:
    """List parameters, with their ranges and choices. Repeats are folded, except in JSON."""
    root, words = find_unit(device)[0].root, search.lower().split()
    nodes = resolve_all(root, paths) if paths else [root]
    if terminal.as_json:
        return say_json_list(
            _entry(param) for node in nodes for param in node.params() if not words or _fits(param, words)
        )
    siblings: dict[str, list[Node]] = {}
    for node in nodes if paths else sorted(root.children.values(), key=lambda node: not isinstance(node, Item)):
        siblings.setdefault(node.path.removesuffix(node.name), []).append(node)
    seen: dict[str, str] = {}
    lines = [line for above, group in siblings.items() for line in _folded(group, above, words, seen)]
    if not lines:
        terminal.note(f"No parameter has '{search}' in its name, choices or note.")
    return _show(lines) if sys.stdout.isatty() else say_table((), lines)
