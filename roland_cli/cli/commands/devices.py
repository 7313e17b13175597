"""`roland devices`."""

import sys
from typing import Any

from roland_cli.cli.options import command
from roland_cli.cli.output import say, say_json_list, say_table
from roland_cli.cli.terminal import Terminal
from roland_cli.registry.catalog import all_cards
from roland_cli.registry.map_headers import Card


@command("devices", "roland devices")
def devices_command(terminal: Terminal, _flags: dict[str, Any]) -> None:
    """List the instruments that have a map, and what each map was checked against. None was tried on hardware."""
    cards = all_cards(lambda error: terminal.note(str(error)))
    if terminal.as_json:
        say_json_list(map(_as_json, cards))
        return
    listed = _by_family(cards) if sys.stdout.isatty() else [(card.key, card) for card in cards]
    rows = ((label, card.name, card.checked, None if card.shipped else card.file) for label, card in listed)
    say_table(("Device", "Model", "Checked against", "Your map"), rows)
    if sys.stdout.isatty():
        say("")
        say("Siblings are indented. No shipped map has been tried on an instrument.")


def _as_json(card: Card) -> dict[str, Any]:
    entry = {"device": card.key, "name": card.name, "checked": card.checked, "aliases": card.aliases}
    return entry | {"model_id": card.model_ids[0], "map": card.file, "shipped": card.shipped}


def _by_family(cards: list[Card]) -> list[tuple[str, Card]]:
    """Each card with its label. Siblings stand indented under the map that they share."""
    families: dict[str, list[Card]] = {}
    for card in sorted(cards, key=lambda card: bool(card.like)):
        families.setdefault(card.model_ids[0], []).append(card)
    listed = []
    for base, *siblings in sorted(families.values(), key=lambda family: family[0].key):
        listed += [(base.key, base), *((f"  {card.key}", card) for card in siblings)]
    return listed
