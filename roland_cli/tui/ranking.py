"""How well some typed letters fit a name or a path. A lower rank is better, and None is no fit."""

import re

from roland_cli.registry.names.fields import EffectField, View
from roland_cli.registry.names.tables import fold_name


def _in_order(letters: str, text: str) -> bool:
    remaining = iter(text)
    return all(letter in remaining for letter in letters)


def rank_name(typed: str, name: str, detail: str = "") -> int | None:
    """Return how well a name fits the typed text, or None if it does not.

    Case, spaces and punctuation count only in telling an exact fit from a near one.
    """
    if typed.strip().lower() in (name.lower(), detail.lower()):
        return 0
    letters = fold_name(typed)
    own = fold_name(name)
    both = fold_name(f"{name} {detail}")
    if not letters:
        return 4 if typed.strip() in name else None
    if letters in (own, fold_name(detail)):
        return 1
    if own.startswith(letters):
        return 2
    if letters in both:
        return 3
    if all(fold_name(word) in both for word in typed.split()):
        return 4
    return 5 if _in_order(letters, own) else None


def names_of(view: View) -> list[str]:
    """Return what a value is called below its block: its own name first, then those of its rows."""
    names = [view.name]
    if isinstance(view.field, EffectField):
        names.append(view.field.parameter.name)
        if view.field.effect.name:
            names.append(f"{view.field.effect.name}.{view.field.parameter.name}")
    names += [name for row in view.field.rows for name in (row.alias, row.name) if name]
    return [name.lower() for name in dict.fromkeys(names)]


def rank_path(typed: str, above: str, names: list[str], words: str) -> int | None:
    """Return how well a value's path fits the typed text, or None if it does not.

    `above` is the block's path below the item, with its dot. `words` are the labels that the value stands under.
    """
    typed = typed.strip().lower()
    paths = [above + name for name in names]
    if typed in paths:
        return 0 if typed != paths[0] else -1  # `level` is the sound's own, and not its effect's
    if any(path.endswith(f".{typed}") for path in paths):
        return 1
    pieces = re.findall(r"[^\s.]+", typed)
    if len(pieces) == 1 and any(name.startswith(typed) for name in names):
        return 2
    if any(typed in path for path in paths):
        return 3
    if all(piece in paths[0] for piece in pieces):
        return 4
    if all(piece in f"{' '.join(paths)} {words}" for piece in pieces):
        return 5
    return 6 if _in_order(fold_name(typed), paths[0]) else None
