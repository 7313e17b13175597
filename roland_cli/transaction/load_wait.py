"""Waiting for a sound to load. A unit shows the new number at once, and goes on answering with the old sound."""

from collections.abc import Callable, Collection, Iterable

from roland_cli.errors import InstrumentError
from roland_cli.memory.brief import in_brief
from roland_cli.memory.image import Image, blocks_of, without
from roland_cli.registry.device import Device
from roland_cli.registry.selectors import Selector
from roland_cli.registry.tree import Block, Item
from roland_cli.transaction.risk import selectors_in
from roland_cli.transaction.snapshot import Snapshot

_POLL = 0.05  # seconds between two looks
_MOST_DISAGREEMENTS = 10


def has_changed(blocks: Iterable[Block], before: Image, now: Image) -> bool:
    """Return whether any of these blocks has other bytes now.

    Silence is no change: a unit may not answer for a buffer while it loads.
    """
    return any(block in now and now[block] != before.get(block) for block in blocks)


def renumbered(device: Device, before: Image, now: Image) -> list[Selector]:
    """Return the selectors that show other numbers than they did."""
    selectors = (selector for block in now if block in before for selector in selectors_in(device, block))
    return [s for s in selectors if s.read(now[s.block]) != s.read(before[s.block])]


def have_loaded(selectors: Iterable[Selector], watched: Collection[Block], before: Image, now: Image) -> bool:
    """Return whether each selector's buffers have changed, as far as they are watched."""
    buffers = ([block for block in blocks_of(selector.loads) if block in watched] for selector in selectors)
    return all(has_changed(blocks, before, now) for blocks in buffers if blocks)


def buffers_to_watch(device: Device, selectors: Iterable[Selector], written_next: Collection[Item] = ()) -> list[Item]:
    """Return the buffers whose change shows that these selectors have loaded.

    An accessory is waited for only if it is to be written, since a late load would then replace what we wrote.
    """
    accessories = {item for selector in device.selectors if selector.accessory for item in selector.loads}
    return [item for item in device.loaded_by(selectors) if item not in accessories or item in written_next]


def steady(image: Image) -> Image:
    """Return an image without the values that the unit keeps for itself, which may change at any time."""
    return {block: without(data, block.spec.ignored) for block, data in image.items()}


def await_load(snapshot: Snapshot, blocks: list[Block], is_loaded: Callable[[Image], bool]) -> tuple[Image, bool]:
    """Read blocks until `is_loaded` or the longest load is over, and two passes agree. Returns them, and which it was.

    One pass is not enough, since the sound may arrive in the middle of it.
    """
    instrument = snapshot.session.instrument
    instrument.link.wait(snapshot.session.device.load_time)
    instrument.expect_load()
    return await_agreement(snapshot, blocks, is_loaded)


def await_agreement(
    snapshot: Snapshot, blocks: list[Block], is_loaded: Callable[[Image], bool], previous: Image | None = None
) -> tuple[Image, bool]:
    """Do the reading of `await_load`. `previous` is a pass that has found the sound already."""
    instrument = snapshot.session.instrument
    link = instrument.link
    profile = instrument.profile
    began = link.now()
    disagreements = 0
    while disagreements < _MOST_DISAGREEMENTS:
        started = link.now()
        snapshot.forget(blocks)
        now = snapshot.read(blocks)
        if previous is not None and steady(now) == steady(previous):
            return now, is_loaded(now)
        if is_loaded(now) and previous is None:
            profile.longest_load = max(profile.longest_load, 1.5 * (started - began))
        outlasted_any_load = link.now() - started > profile.longest_load  # so the next pass can be the last
        if is_loaded(now) or started >= instrument.loading_until or outlasted_any_load:
            disagreements += previous is not None
            previous = now
        else:
            link.wait(_POLL)
    raise InstrumentError(f"{in_brief(blocks, 3)} keeps changing. Leave the instrument's controls alone meanwhile.")
