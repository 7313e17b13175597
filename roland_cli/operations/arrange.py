"""Giving a bank a new order. Sounds trade places, and only a copy can push one out."""

from collections.abc import Sequence

from roland_cli.errors import UsageError, join_truncated, plural
from roland_cli.lookup.words import Words, find_pair, plain_node
from roland_cli.memory.bank_order import Names, after_moving, natural, span
from roland_cli.memory.image import Image, blocks_of, extract, merged, value_of
from roland_cli.memory.pairing import Pair, expand_banks
from roland_cli.operations.list import ListedSlot
from roland_cli.operations.steps.making_room import GivenUp, Room, whole_order
from roland_cli.operations.steps.reading import read
from roland_cli.operations.steps.references import References, warn_of_pointers
from roland_cli.operations.steps.relocating import Moved, relocate
from roland_cli.operations.steps.seen_sounds import check_still_there
from roland_cli.registry.tree import Item, Node, Param
from roland_cli.registry.values.kinds import Choice
from roland_cli.session import Session
from roland_cli.transaction.permission import check_writable
from roland_cli.transaction.transaction import Outcome


def _slots(session: Session, nodes: list[Node], text: str) -> list[Item]:
    found = expand_banks(nodes)
    slots = [node for node in found if isinstance(node, Item) and node.area.is_bank]
    if not slots or len(slots) < len(found):
        banks = dict.fromkeys(".".join(area.segments[:-1]) for area in session.device.areas if area.stored)
        raise UsageError(f"{text} is not made of stored slots. The banks are: {join_truncated(banks, 8) or 'none'}.")
    if len(parents := dict.fromkeys(slot.path.rpartition(".")[0] for slot in slots)) > 1:
        raise UsageError(f"{text} holds several banks: {join_truncated(parents)}. Name one of them.")
    check_writable(session, slots[0].blocks)
    return slots


def _whole_bank(slot: Item) -> list[Item]:
    assert slot.parent
    return [node for node in slot.parent.children.values() if isinstance(node, Item)]


def bank_at(session: Session, path: str) -> list[Item]:
    """Return the slots of a bank, or of a stretch of it. Of a file, only those that it holds."""
    named = _slots(session, Words(session, writable=True, whole_sounds=True).nodes(path), path)
    bank = [slot for slot in _whole_bank(named[0]) if slot in named]
    if session.is_instrument:
        return bank
    held = {block.item for block in session.read(blocks_of(bank))}
    if not held:
        raise UsageError(f"{session.options.file} does not hold {path}. `roland list` tells what it holds.")
    return [slot for slot in bank if slot in held]


def _category(slot: Item) -> Param | None:
    """Like `name`, this is a name that a map gives to one row of a sound's common block."""
    node = slot.child("category")
    return node if isinstance(node, Param) else None


def sorted_by(session: Session, bank: Sequence[Item], names: Names, key: str) -> list[Item]:
    """Return a bank's slots by name, or by the instrument's order of categories and then by name.

    Sounds without one go last.
    """
    by_name = sorted(bank, key=lambda slot: (not names.get(slot), natural(names.get(slot) or "")))
    if key == "name":
        if not any(names.values()):
            raise UsageError(f"The sounds of {span(bank)} have no names. The library can give them some.")
        return by_name
    params = {slot: param for slot in bank if (param := _category(slot))}
    image = session.read(blocks_of(params.values()))
    values = {slot: (param.kind, value_of(image, param)) for slot, param in params.items()}
    numbers = {slot: kind.decode(value) for slot, (kind, value) in values.items() if value and isinstance(kind, Choice)}
    if not numbers:
        raise UsageError(f"The sounds of {span(bank)} have no category.")
    return sorted(by_name, key=lambda slot: (not numbers.get(slot), numbers.get(slot, 0)))  # 0 is "not assigned"


def telling_values(listed: Sequence[ListedSlot]) -> Image:
    """Return what tells these sounds apart: the name and category, or all that was read of one that has no name."""
    seen: Image = {}
    for slot in listed:
        name = slot.item.name_param
        seen |= extract(slot.image, filter(None, [name, _category(slot.item)])) if name else slot.image
    return seen


def _question(session: Session, pairs: list[Pair], given_up: list[GivenUp]) -> str:
    place = f"the {session.device.name}" if session.is_instrument else session.options.file
    moving = f"Move {plural(len(pairs), 'sound')} of {place} ({join_truncated((new.path for _, new in pairs), 4)})"
    if lost := [str(each) for each in given_up if each.is_lost]:
        return f"{moving}, and lose {join_truncated(lost, 20, ' and ')}, since no slot is free for a copy?"
    return f"{moving}?"


def _new_places(bank: Sequence[Item], room: Room) -> dict[Item, Item]:
    """Return where each sound that leaves its slot is to be found afterwards. Of copies, the first counts."""
    places = dict(reversed(list(zip(room.order, bank, strict=True))))
    places |= {slot: slot for slot, place in zip(room.order, bank, strict=True) if slot is place}
    places |= {each.slot: places[each.twin] for each in room.given_up if each.twin}
    return {slot: place for slot, place in places.items() if slot is not place}


def arrange(
    session: Session,
    bank: Sequence[Item],
    named: Sequence[Item],
    command: str,
    repoint: bool = True,
    seen: Image | None = None,
) -> Moved:
    """Put the sounds of the `named` slots first in `bank`, and the others after them. One named twice is copied.

    `seen` has the `telling_values` from which the order was made, if there has been or will be a wait for the user.
    """
    room = whole_order(session, bank, named)
    pairs: list[Pair] = [(old, new) for old, new in zip(room.order, bank, strict=True) if old is not new]
    if not pairs:
        if seen:
            check_still_there(seen, read(session, list(seen)))
        session.reporter.note("Every sound is already in its place.")
        return Moved([], Outcome([], [], verified=not session.options.dry_run), [])
    for each in room.given_up:
        session.reporter.note(f"{'Warning: to' if each.is_lost else 'To'} make room for a copy, this gives up {each}.")
    if repoint:
        warn_of_pointers(session, [each.slot for each in room.given_up if not each.twin])
    references = References.REPOINT if repoint else References.SKIP
    question = _question(session, pairs, room.given_up)
    return relocate(
        session, pairs, command, references, question, merged(seen or {}, room.seen), _new_places(bank, room)
    )


def _ends(session: Session, source: str, target: str) -> tuple[list[Node], list[Node]]:
    """A move stays in one bank, so a bare slot is in the bank that the other end names."""
    named = plain_node(session, source) or plain_node(session, target)
    if not isinstance(named, Item):
        return find_pair(session, source, target, both_written=True)
    words = Words(session, like=named, writable=True, preferred=lambda slot: slot.parent is named.parent)
    return words.nodes(source), words.nodes(target)


def move(session: Session, source: str, target: str, repoint: bool = True) -> Moved:
    """Move slots so that the first is at `target`. Those between close the gap."""
    sources, targets = _ends(session, source, target)
    moving = _slots(session, sources, source)
    places = _slots(session, targets, target)
    bank = _whole_bank(moving[0])
    if places[0] not in bank:
        raise UsageError(f"{source} and {target} are in different banks. Use `roland copy` or `roland swap`.")
    if len(places) not in (1, len(moving)):
        raise UsageError(f"{source} names {len(moving)} and {target} {len(places)}. Give only the first place.")
    order = after_moving(bank, moving, places[0])
    if len(places) > 1 and [bank[order.index(slot)] for slot in moving] != places:
        raise UsageError(f"The slots of {target} are not side by side. Give only the first place.")
    return arrange(session, bank, order, f"move {source} {target}", repoint)
