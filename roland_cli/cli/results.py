"""The results that several commands print alike."""

import sys
from typing import TYPE_CHECKING, Any

from roland_cli.cli.terminal import Terminal
from roland_cli.disk.text import one_line
from roland_cli.errors import join_truncated, plural
from roland_cli.memory.image import Image, by_item
from roland_cli.registry.tree import Param

if TYPE_CHECKING:
    from roland_cli.operations.edits.requests import Change
    from roland_cli.operations.steps.relocating import Moved
    from roland_cli.registry.names.fields import AnyKind, View
    from roland_cli.registry.names.views import Shown
    from roland_cli.session import Session
    from roland_cli.transaction.guided_write import Guided
    from roland_cli.transaction.transaction import Outcome


def _kind_shown(terminal: Terminal, param: "Param | View") -> "AnyKind":
    if not (terminal.names and isinstance(param, Param)):
        return param.kind
    from roland_cli.registry.names.views import kind_of_row

    return kind_of_row(param)


def slots_in_words(session: "Session", terminal: Terminal, values: "list[Shown]") -> "dict[Shown, str]":
    """Return the slot and the name for each value that chooses a sound. A pipe keeps the numbers, and gets nothing."""
    if not values or terminal.as_json or not sys.stdout.isatty():
        return {}
    from roland_cli.lookup.chosen_sounds import ChosenSounds

    chosen = ChosenSounds(session.device)
    if session.reads_first:
        chosen.read(session, values)
    return {(view, value): one_line(text) for view, value in values if (text := chosen.text(view, value))}


def report_changes(
    session: "Session", terminal: Terminal, changes: "list[Change]", outcome: "Outcome", **more: object
) -> None:
    """Print each changed value with its old and new state."""
    named = [(view, value) for view, *both in changes if not isinstance(view, Param) for value in both if value]
    words: dict[Any, str] = slots_in_words(session, terminal, named)
    entries = []
    lines = []
    for param, old, new in changes:
        kind = _kind_shown(terminal, param)
        entries.append({"path": param.path, "old": None if old is None else kind.json(old), "new": kind.json(new)})
        before = "?" if old is None else words.get((param, old)) or kind.quoted(old)
        lines.append(f"{param.path}: {before} -> {words.get((param, new)) or kind.quoted(new)}")
    terminal.report({"changes": entries, "verified": outcome.verified, **more}, *lines)


def report_moves(terminal: Terminal, moved: "Moved") -> None:
    """Print where each sound went, and which program numbers followed it."""
    pairs, outcome, repointed = moved
    lines = [f"{source.path} -> {target.path}" for source, target in pairs]
    if repointed:
        paths = join_truncated((each.path for each in repointed), 4)
        lines.append(f"Repointed {plural(len(repointed), 'reference')} to follow the sounds: {paths}.")
    facts = {
        "moves": [{"from": source.path, "to": target.path} for source, target in pairs],
        "repointed": [{"path": path, "from": old.path, "to": new.path} for path, old, new in repointed],
    }
    terminal.report(facts | {"written": len(outcome.written), "verified": outcome.verified}, *lines)


def report_guided(session: "Session", terminal: Terminal, guided: "Guided", again: str, **more: object) -> int:
    """Print what a guided write did, and return the exit status. `again` names what goes on with the rest."""
    lists = {key: [slot.path for slot in getattr(guided, key)] for key in ("stored", "skipped", "left", "same")}
    lines = []
    if guided.stored:
        lines.append(f"Stored and verified: {join_truncated(lists['stored'])}.")
    if guided.same:
        lines.append(f"Already the same: {join_truncated(lists['same'], 3)}.")
    if rest := lists["skipped"] + lists["left"]:
        lines.append(f"Not stored: {join_truncated(rest)}. {again} goes on with those.")
    lines.append("Your edit is back, and verified.")
    if guided.has_entry:
        lines.append(f"`{session.command_line('undo')}` leads you through taking this back.")
    terminal.report({**more, **lists, "verified": guided.is_complete}, *lines)
    return 0 if guided.is_complete else 1


def items_in(image: Image) -> tuple[list[str], str]:
    """Return the paths of an image's items, and a few words for them. Scripts may read the words that a pipe gets."""
    items = list(by_item(image))
    paths = [item.path for item in items]
    if 0 < len(paths) < 4:
        return paths, join_truncated(paths)
    if not sys.stdout.isatty():
        return paths, plural(len(paths), "item")
    rest = [item.path for item in items if not item.area.is_bank]
    slots = [plural(len(items) - len(rest), "slot")] if len(rest) < len(items) else []
    return paths, join_truncated(slots + rest, 3) or "nothing"
