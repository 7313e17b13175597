"""`roland params`."""

import functools
import sys
from collections.abc import Iterable, Iterator
from typing import Any

import click

from roland_cli.cli import named_params, suggestions
from roland_cli.cli.options import command
from roland_cli.cli.output import console, say_json_list, say_table
from roland_cli.cli.terminal import Terminal
from roland_cli.disk.text import one_line
from roland_cli.lookup.short_forms import sample_nodes
from roland_cli.registry.names.fields import View, plain_view
from roland_cli.registry.names.nodes import NamedNode
from roland_cli.registry.names.views import named_view_of
from roland_cli.registry.paths import group_repeats
from roland_cli.registry.tree import Folder, Item, Node, Param
from roland_cli.registry.values.kinds import Choice, Kind
from roland_cli.settings import find_unit

_MOST_LAID_OUT = 3000  # lines; the longest lists of waves would take rich seconds


@functools.cache
def _facts(kind: Kind) -> dict[str, Any]:
    labels = []
    type_name = "text"
    if isinstance(kind, Choice):
        labels = list(kind.labels.values())
        type_name = "choice" if labels else "number"
    return {
        "size": kind.size,
        "min": kind.low,
        "max": kind.high,
        "values": kind.describe(),
        "labels": labels,
        "unit": kind.unit or None,
        "type": type_name,
    }


def _entry(param: Param) -> dict[str, Any]:
    area = param.block.item.area
    row = param.row
    return {
        "path": param.path,
        "address": None if area.address is None else area.protocol.show_address(param.address),
        **_facts(row.kind),
        "alias": row.alias or None,
        "writable": not (row.readonly or area.preset or area.address is None),
        "note": row.options.note or None,
    }


def _fits(param: Param, words: list[str]) -> bool:
    return not words or named_params.fits(plain_view(param), words)


def _plain_words(kind: Kind) -> str:
    """What can be typed in place of a display's codes, as in `rotary for rot`."""
    if not isinstance(kind, Choice):
        return ""
    return ", ".join(f"{word} for {kind.labels[raw]}" for raw, word in kind.plain_words.items())


def _describe(param: Param, *, names: bool) -> str:
    row = param.row
    remarks = []
    if row.readonly:
        remarks.append("read-only")
    if row.alias:
        remarks.append(f"alias {row.alias}")
    if row.options.note:
        remarks.append(row.options.note)
    if names and (words := _plain_words(param.kind)):
        remarks.append(f"also takes {words}")
    return param.kind.describe() + (f"  ({'; '.join(remarks)})" if remarks else "")


def _named_entries(views: Iterable[View], words: list[str]) -> Iterator[dict[str, Any]]:
    return (named_params.entry(view, _entry(view.params[0])) for view in views if named_params.fits(view, words))


def _entries(node: Node, words: list[str], *, names: bool) -> Iterator[dict[str, Any]]:
    if isinstance(node, NamedNode):
        yield from _named_entries(node.possible, words)
        return
    for param in node.params():
        if names and (twin := named_view_of(param)):
            if named_params.fits(twin, words):
                yield named_params.entry(twin, _entry(param))
        elif _fits(param, words):
            yield _entry(param)
    if names and not isinstance(node, Param):
        for block in node.blocks:
            yield from _named_entries(named_params.views_beside(block), words)


class _Listing:
    """Each run of repeats once, under a path that stands for all of it; and each kind of item once."""

    def __init__(self, words: list[str], *, names: bool, brief: bool) -> None:
        self._words = words
        self._names = names
        self._brief = brief
        self._seen: dict[str, str] = {}

    def _row(self, path: str, run: list[Param]) -> Iterator[tuple[str, str]]:
        if self._names and (twin := named_view_of(run[0])):
            if named_params.fits(twin, self._words):
                yield path, named_params.with_meaning(named_params.describe(twin), twin, self._words)
        elif any(_fits(param, self._words) for param in run):
            text = _describe(run[0], names=self._names)
            yield path, named_params.with_meaning(text, plain_view(run[0]), self._words)

    def _group(self, path: str, node: Node) -> Iterator[tuple[str, str]]:
        lines = list(self.lines(list(node.children.values()), f"{path}."))
        if self._names:
            lines += named_params.lines_beside(node, path, self._words, self._brief)
        if isinstance(node, Item) and lines:
            self._seen[node.layout.name] = path
        yield from lines
        if not lines and not self._words:
            yield path, "no parameters" if node.blocks else "can only be selected"

    def lines(self, nodes: list[Node], above: str) -> Iterator[tuple[str, str]]:
        for name, run in group_repeats(nodes).items():
            path = above + name
            first = run[0]
            if isinstance(first, NamedNode):
                yield from named_params.lines_of(first, path, self._words)
            elif isinstance(first, Param):
                yield from self._row(path, [node for node in run if isinstance(node, Param)])
            elif isinstance(first, Item) and first.layout.name in self._seen:
                yield path, f"like {self._seen[first.layout.name]}"
            else:
                yield from self._group(path, first)

    def of(self, nodes: list[Node]) -> list[tuple[str, str]]:
        siblings: dict[str, list[Node]] = {}
        for node in nodes:
            siblings.setdefault(node.path.removesuffix(node.name), []).append(node)
        return [line for above, group in siblings.items() for line in self.lines(group, above)]


def _top_level(root: Folder) -> list[Node]:
    """Return the items before the folders, without the addresses that the instrument ignores."""
    items: list[Node] = [node for node in root.children.values() if isinstance(node, Item)]
    folders = [node for node in root.children.values() if isinstance(node, Folder)]
    return items + [folder for folder in folders if not all(area.is_unlisted for area, _ in folder.runs)]


def _show(lines: list[tuple[str, str]]) -> None:
    """On a terminal, names stand under their block's path."""
    from rich.table import Table
    from rich.text import Text

    screen = console()
    groups: dict[str, list[tuple[str, str]]] = {}
    for path, text in lines:
        above, _, name = path.rpartition(".")
        if text.startswith("like "):
            above = ""
            name = path
        elif name == "NAME":  # TYPE.NAME stays with its block
            above = above.removesuffix(".TYPE")
            name = "TYPE.NAME"
        groups.setdefault(above, []).append((name, text))
    for above in sorted(groups, key=lambda above: not above):
        table = Table.grid(padding=(0, 2))
        table.add_column(no_wrap=True)
        table.add_column(overflow="fold")
        for name, text in groups[above]:
            table.add_row(Text(f"  {name}" if above else name, "" if above else "bold cyan"), Text(one_line(text)))
        screen.print(*([Text(above, "bold cyan"), table] if above else [table]))


@command(
    "params",
    "roland params sh32 patch.osc1\nroland params sh32 --search cutoff\nroland params rd300nx live_set.mfx.rotary\n"
    "roland params jv1080 patch.tone1.wave --search piano",
    ("json", "names"),
)
@click.argument("device", shell_complete=suggestions.devices)
@click.argument("paths", metavar="[PATH]...", nargs=-1, shell_complete=suggestions.parameters)
@click.option("-s", "--search", metavar="TEXT", default="", help="Only those that these words name or describe.")
def params_command(
    terminal: Terminal, _flags: dict[str, Any], device: str, paths: tuple[str, ...], search: str
) -> None:
    """List parameters, with their ranges and choices. Repeats are folded, except in JSON."""
    model = find_unit(device)[0]
    root = model.root
    words = search.lower().split()
    nodes = list({node.path: node for path in paths for node in sample_nodes(model, path)}.values()) or [root]
    for doubt in named_params.doubts(nodes):
        terminal.note(doubt)
    if terminal.as_json:
        return say_json_list(entry for node in nodes for entry in _entries(node, words, names=terminal.names))
    if not paths:
        nodes = _top_level(root)
    lines = _Listing(words, names=terminal.names, brief=sys.stdout.isatty()).of(nodes)
    if not lines:
        terminal.note(f"No parameter has '{search}' in its name, choices, note or explanation.")
    return _show(lines) if sys.stdout.isatty() and len(lines) <= _MOST_LAID_OUT else say_table((), lines)
