"""How well some typed letters fit a name or a path. A lower rank is better, and None is no fit."""

import re

from roland_cli.registry.names.fields import EffectField, View
from roland_cli.registry.names.tables import fold_name, words_in
from roland_cli.registry.pages.glossary import Entry
from roland_cli.registry.tree import Item


def _in_order(letters: str, text: str) -> bool:
    remaining = iter(text)
    return all(letter in remaining for letter in letters)


def is_slot_called(slot: Item, typed: str) -> bool:
    """Return whether a text is a slot's path, its end, or what the instrument's display calls the slot."""
    text = typed.strip().lower()
    above = slot.path.rpartition(".")[0]
    return any(f".{above}.{name}".lower().endswith(f".{text}") for name in (slot.name, slot.alias) if name)


def _has_whole_words(typed: str, name: str) -> bool:
    own = {*words_in(name), *name.lower().split()}
    return all(word in own for word in typed.lower().split())


def rank_name(typed: str, name: str, detail: str = "", category: str = "") -> int | None:
    """Return how well a name fits the typed text, or None if it does not.

    Whole words come before parts of words, so "bass" finds every bass before the bassoon. Case, spaces and punctuation
    count only in telling an exact fit from a near one.
    """
    if typed.strip().lower() in (name.lower(), detail.lower()):
        return 0
    letters = fold_name(typed)
    own = fold_name(name)
    both = fold_name(f"{name} {detail}")
    if not letters:
        return 6 if typed.strip() in name else None
    if letters in (own, fold_name(detail)):
        return 1
    has_every_word = all(fold_name(word) in both for word in typed.split())
    if has_every_word and _has_whole_words(typed, name):
        return 2
    if category and letters == fold_name(category):
        return 3
    if own.startswith(letters):
        return 4
    if has_every_word:
        return 5 if letters in both else 6
    return 7 if _in_order(letters, own) else None


def names_of(view: View) -> list[str]:
    """Return what a value is called below its block: its own name first, then those of its rows."""
    names = [view.name]
    if isinstance(view.field, EffectField):
        names.append(view.field.parameter.name)
        if view.field.effect.name:
            names.append(f"{view.field.effect.name}.{view.field.parameter.name}")
    names += [name for row in view.field.rows for name in (row.alias, row.name) if name]
    return [name.lower() for name in dict.fromkeys(names)]


def rank_path(typed: str, above: str, names: list[str], words: str, entry: Entry) -> int | None:
    """Return how well a value's path fits the typed text, or None if it does not.

    `above` is the block's path below the item, with its dot. `words` are the labels that the value stands under, and
    `entry` is what the glossary says of it.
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
    others = [piece for piece in pieces if piece not in f"{' '.join(paths)} {words}"]
    if all(entry.has_word(piece, in_meaning=False) for piece in others):
        return 6 if others else 5
    if all(map(entry.has_word, others)):
        return 7
    return 8 if _in_order(fold_name(typed), paths[0]) else None
