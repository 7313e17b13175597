"""What `params` says of effects, waves and sounds."""

import sys
from collections.abc import Iterator
from typing import Any

from roland_cli.registry.names.fields import EffectField, View
from roland_cli.registry.names.gathered import Gathering, Leader, gathered_in
from roland_cli.registry.names.lists import ListKind
from roland_cli.registry.names.names_file import names_of
from roland_cli.registry.names.nodes import NamedNode, named_below
from roland_cli.registry.pages.glossary import explained
from roland_cli.registry.tree import Node
from roland_cli.registry.values.kinds import Choice

Line = tuple[str, str]


def _has_our_default(view: View) -> bool:
    return isinstance(view.field, EffectField) and view.field.parameter.has_our_default


def describe(view: View) -> str:
    """Return a view's range, default and note, as `params` prints them."""
    default = view.field.default if view.field.effect else None
    whose = "our default" if _has_our_default(view) else "default"
    remarks = [f"{whose} {view.kind.show(default)}" if default else "", view.field.note]
    return view.kind.describe() + (f"  ({'; '.join(filter(None, remarks))})" if any(remarks) else "")


def entry(view: View, of_first_row: dict[str, Any]) -> dict[str, Any]:
    """Return the JSON entry of the view's first row, with what the name changes."""
    kind = view.kind
    field = view.field
    facts = of_first_row | {"path": view.path, "size": kind.size, "values": kind.describe(), "unit": kind.unit or None}
    if isinstance(kind, ListKind):
        facts |= {"labels": list(kind.choices) if kind.is_short else [], "type": "choice"}
        if len(field.rows) > 1:
            facts |= {"min": None, "max": None}
    elif isinstance(kind, Choice):
        facts |= {"min": kind.low, "max": kind.high, "labels": list(kind.labels.values())}
        facts["type"] = "choice" if kind.labels else "number"
    return facts | {
        "alias": None,
        "note": field.note or None,
        "rows": [param.path for param in view.params],
        "effect_type": field.type.name if field.type else None,
        "default": kind.json(field.default) if field.effect and field.default else None,
        "default_is_ours": _has_our_default(view),
    }


def fits(view: View, words: list[str]) -> bool:
    """Return whether each word is in a view's path, range or note, or in what the glossary says of it."""
    if not words:
        return True
    text = f"{view.path} {view.field.rows[0].alias} {view.kind.describe()} {view.field.note}".lower()
    return all(word in text or explained(view).has_word(word) for word in words)


def with_meaning(text: str, view: View, words: list[str]) -> str:
    """Return a value's description. In a search on a terminal, the glossary's line follows, since it may be the hit."""
    meaning = explained(view).meaning if words and sys.stdout.isatty() else ""
    return f"{text}  {meaning}".rstrip()


def views_beside(node: Node) -> list[View]:
    """Return all that the node's own block has besides its rows."""
    named = named_below(node)
    possible = named.possible if isinstance(named, NamedNode) else []
    return [view for view in possible if view.name.lower() not in view.block.spec.by_name]


def _about_gathered(node: Gathering | Leader) -> str:
    if isinstance(node, Gathering):
        return f"all that is in {', '.join(block.name for block in node.blocks)}"
    blocks = [node.block, *(param.block for param, _ in node.followers)]
    return f"{node.kind.describe()}  (sets a value in each of {', '.join(block.name for block in blocks)})"


def _gathered_lines(node: Node, path: str, words: list[str]) -> Iterator[Line]:
    for each in gathered_in(node).values():
        text = _about_gathered(each)
        if all(word in f"{each.name} {text}".lower() for word in words):
            yield f"{path}.{each.name or 'NAME'}", text


def lines_beside(node: Node, path: str, words: list[str], brief: bool) -> Iterator[Line]:
    """Yield a line for each name that the node's block has besides its rows.

    With `brief`, one line stands for the hundreds of parameters that an effect's types have.
    """
    yield from _gathered_lines(node, path, words)
    told = set()
    for view in views_beside(node):
        effect = view.field.effect
        if brief and not words and effect and effect.has_types:
            if effect not in told:
                told.add(effect)
                prefix = f"{effect.name}." if effect.name else ""
                example = view.path.rpartition(".")[0]
                doubt = "  (unconfirmed)" if effect.doubt else ""
                yield f"{path}.{prefix}TYPE.NAME", f"a type's own parameters: ask for {example} or another{doubt}"
        elif (not brief or words or view.field.in_listings or "." not in view.name) and fits(view, words):
            yield f"{path}.{view.name}", with_meaning(describe(view), view, words)


def lines_of(node: NamedNode, path: str, words: list[str]) -> Iterator[Line]:
    """Yield the names that a wave or a sound takes; otherwise each parameter that the path may stand for."""
    above = path.removesuffix(node.path.removeprefix(node.block.path))
    for view in node.possible:
        kind = view.kind
        if isinstance(kind, ListKind) and not kind.is_short:
            yield f"{above}.{view.name}", describe(view)
            names = (name for name in kind.choices if all(word in name.lower() for word in words))
            yield from ((f"{above}.{view.name}", name) for name in names)
        elif fits(view, words):
            yield f"{above}.{view.name}", with_meaning(describe(view), view, words)


def doubts(nodes: list[Node]) -> list[str]:
    """Return a sentence for each reason why names below the nodes are unconfirmed."""
    blocks = {block.spec: block for node in nodes for block in node.blocks}
    reasons = (effect.doubt for block in blocks.values() for effect in names_of(block).effects if effect.doubt)
    return [f"The effects' own parameters are unconfirmed. {reason}" for reason in dict.fromkeys(reasons)]
