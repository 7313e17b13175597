"""Resolving a path that may end in a name. This is light, and loads the names only if the rows do not do."""

from roland_cli.errors import UsageError
from roland_cli.registry.paths import Spend, resolve
from roland_cli.registry.tree import Node


def resolve_named(start: Node, path: str, spend: Spend | None = None) -> list[Node]:
    """Resolve a path as `resolve` does, but let it end in a name such as `rotary.speed`.

    Names load only if the rows do not do.
    """
    try:
        return resolve(start, path, spend=spend)
    except UsageError:
        from roland_cli.registry.names.gathered import names_below, spelt_out

        return spelt_out(resolve(start, path, names_below, spend))
