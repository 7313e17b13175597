"""Writing memory that moves only in a panel mode. It is saved first like any other, but not all can be read back."""

from collections.abc import Callable

from roland_cli.errors import InstrumentError, RolandError
from roland_cli.memory.brief import in_brief
from roland_cli.memory.image import Image, blocks_by_item, blocks_of, by_item, merged
from roland_cli.midi.panel_mode_transfer import PanelModeTransfer
from roland_cli.registry.panel_modes import PanelMode
from roland_cli.registry.tree import Block, Item
from roland_cli.session import Session
from roland_cli.transaction.delivery import Outcome
from roland_cli.transaction.snapshot import Snapshot
from roland_cli.transaction.verified_write import RefusedError

ReadByLoading = Callable[[dict[Item, list[Block]]], Image]


def _read_back(snapshot: Snapshot, blocks: list[Block], read_by_loading: ReadByLoading) -> Image:
    """Read the blocks that an edit buffer can show. A unit that will not show them has not been proved wrong."""
    try:
        return read_by_loading(blocks_by_item(block for block in blocks if block.item.buffer))
    except InstrumentError as error:
        snapshot.session.instrument.dumped.clear()
        raise RolandError(f"All was sent, but nothing could be verified. {error}") from None


def _refusal(snapshot: Snapshot, mode: PanelMode, wrong: list[Block], current: Image, found: Image) -> RefusedError:
    """Return the error for a load that did not take. The last dump stays known only if none of the load arrived."""
    session = snapshot.session
    if found.items() <= current.items():
        session.instrument.dumped[mode.name] = current
    else:
        session.instrument.dumped.clear()
    items = dict.fromkeys(block.item for block in wrong)
    return RefusedError(
        f"The {session.device.name} did not take {in_brief(blocks_of(items))}. "
        "Likely causes: it was not waiting in its load mode, memory protect is on, or the cable garbles SysEx.",
        [block.path for block in wrong],
    )


def _note_unverified(session: Session, unseen: list[Block], found: Image) -> None:
    session.reporter.note(
        f"Not verified, since only a dump from the panel shows it: {in_brief(unseen)}. "
        f"`{session.command_line('dump', *_banks(unseen), '-o', 'check.syx')}` reads it."
    )
    if found:
        session.reporter.note(f"Written and verified: {in_brief(found, 4)}.")


def _write_mode(snapshot: Snapshot, mode: PanelMode, image: Image, read_by_loading: ReadByLoading) -> Outcome:
    session = snapshot.session
    current = snapshot.read(mode.blocks)
    wanted = merged(current, image)
    changing = list(by_item({block: data for block, data in wanted.items() if data != current.get(block)}))
    if not changing:
        return Outcome([], [], verified=True)
    blocks = blocks_of(changing)
    snapshot.save([], changing, foreseen=wanted)
    snapshot.forget(blocks)
    transfer = PanelModeTransfer(session.instrument, session.reporter)
    transfer.load(mode, wanted if mode.load else {block: wanted[block] for block in blocks})
    transfer.leave(mode)
    found = _read_back(snapshot, blocks, read_by_loading)
    if wrong := [block for block, data in found.items() if data != wanted[block]]:
        raise _refusal(snapshot, mode, wrong, current, found)
    if unseen := [block for block in blocks if block not in found]:
        _note_unverified(session, unseen, found)
    return Outcome(blocks, [], verified=not unseen)


def _forget_the_rest(snapshot: Snapshot) -> None:
    """Have all that a request reaches read again, since the player may have changed it while the transfer waited."""
    snapshot.forget([block for block in snapshot.seen if not block.item.area.on_panel])


def _banks(blocks: list[Block]) -> list[str]:
    return list(dict.fromkeys(block.item.parent.path for block in blocks if block.item.parent))


def write_in_panel_mode(snapshot: Snapshot, image: Image, read_by_loading: ReadByLoading) -> Outcome:
    """Write the parts of an image that the unit takes only in a mode set on its panel."""
    written: list[Block] = []
    verified = True
    for mode in snapshot.session.device.panel_modes:
        if part := mode.part_of(image):
            outcome = _write_mode(snapshot, mode, part, read_by_loading)
            _forget_the_rest(snapshot)
            written += outcome.written
            verified = verified and outcome.verified
    return Outcome(written, [], verified)
