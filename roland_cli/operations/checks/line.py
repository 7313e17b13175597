"""Checks of the line: how soon replies come, how many are damaged, and whether requests may overlap."""

import statistics
from collections.abc import Iterator

from roland_cli.errors import plural
from roland_cli.memory.image import Image
from roland_cli.memory.packets import cut
from roland_cli.midi.instrument import Instrument
from roland_cli.midi.transfer.link_profile import PATIENCE
from roland_cli.operations.checks.check import Check, failed, passed
from roland_cli.operations.checks.probe import Exchange, exchange, let_replies_end
from roland_cli.registry.tree import Block
from roland_cli.sysex.numbers import wire_time

DAMAGE = "damage"
REPLY_TIME = "reply time"
_TRIALS = 40
_PAIRS = 8
_LATEST = 1.6  # seconds after which a reply counts as lost
_TRIAL_TIME = 15  # seconds after which no more trials begin


def _test_blocks(instrument: Instrument, image: Image) -> list[Block]:
    """Return the blocks that come plainly in one message, the longest first: cheap interfaces fail on long SysEx."""
    profile = instrument.profile
    odd = profile.span_only | profile.holes.keys()
    plain = [b for b in image if b.spec not in odd and len(list(cut(instrument.device, b, image[b]))) == 1]
    return sorted(plain, key=lambda block: -len(image[block]))


class _Line:
    """Many single requests for one block, and what came of each."""

    def __init__(self, instrument: Instrument, image: Image, block: Block) -> None:
        self._instrument = instrument
        self._image = image
        self._block = block
        self._trials: list[Exchange] = []
        let_replies_end(instrument)
        give_up = instrument.link.now() + _TRIAL_TIME
        while len(self._trials) < _TRIALS and instrument.link.now() < give_up:
            self._trials.append(exchange(instrument, [self._request(block)], _LATEST, expected=1))

    def _request(self, block: Block) -> tuple[int, int]:
        known = self._instrument.profile.sizes.get(block.spec)
        return block.address, known.asked if known else block.spec.size

    def _good_times(self, trial: Exchange, block: Block) -> list[float]:
        wanted = block.address, len(self._image[block])
        return [seconds for message, seconds in trial.replies if (message.address, len(message.data)) == wanted]

    def reply_time(self) -> Check:
        times = [good[0] for trial in self._trials if (good := self._good_times(trial, self._block))]
        cure = "Close other programs, and plug the interface straight into the computer."
        if not times:
            return failed(REPLY_TIME, "No whole reply came.", "the interface garbles SysEx", cure)
        protocol = self._instrument.device.protocol
        size = len(self._image[self._block])
        on_a_cable = wire_time(size + 2 * protocol.overhead + protocol.address_bytes)
        finding = (
            f"{plural(size, 'byte')} come in {statistics.median(times) * 1000:.0f} ms, and at worst in "
            f"{max(times) * 1000:.0f} ms. A MIDI cable alone needs {on_a_cable * 1000:.0f} ms."
        )
        if max(times) > on_a_cable + PATIENCE:
            cause = "a busy computer, a hub, or a wireless or network link holds replies up"
            return failed(REPLY_TIME, f"{finding} Late replies are asked for again, which is slow.", cause, cure)
        return passed(REPLY_TIME, finding)

    def damage(self) -> Check:
        good = [len(self._good_times(trial, self._block)) for trial in self._trials]
        bad = [trial for trial, count in zip(self._trials, good, strict=True) if not count]
        damaged = sum(bool(trial.damaged or trial.replies) for trial in bad)
        lost = len(bad) - damaged
        doubled = sum(count > 1 for count in good)
        echoes = sum(trial.echoes for trial in self._trials)
        finding = f"Of {len(good)} replies, {damaged} arrived damaged and {lost} not at all."
        if damaged:
            cure = "Try another one before you write to the instrument. `roland ports --test` checks an interface."
            return failed(DAMAGE, finding, "the interface garbles SysEx, as cheap USB-MIDI cables do", cure)
        if lost:
            cure = "Try another cable, and then --request-gap 50."
            return failed(DAMAGE, finding, "a loose cable, or a unit that misses quick requests", cure)
        if echoes:
            cure = 'Turn off its "Soft Thru", and the MIDI thru of any other program.'
            return failed(DAMAGE, f"{finding} Our own requests come back.", "the instrument passes its input on", cure)
        if doubled:
            cure = "Connect it by USB or by MIDI cables, and not both. Close programs that route MIDI."
            return failed(DAMAGE, f"{finding} {doubled} came twice.", "it is connected in two ways", cure)
        return passed(DAMAGE, finding)

    def overlap(self, second: Block) -> Check:
        """Ask for another block while the first is being sent."""
        requests = [self._request(self._block), self._request(second)]
        trials = [exchange(self._instrument, requests, PATIENCE, expected=2) for _ in range(_PAIRS)]
        both = sum(all(self._good_times(trial, block) for block in (self._block, second)) for trial in trials)
        finding = f"Of {_PAIRS} pairs of requests, {both} got both replies."
        if both * 2 <= _PAIRS:
            cure = "Add --one-at-a-time, or `one_at_a_time: yes` to your settings, so that reads are quicker."
            return failed("overlap", finding, "it drops a request that comes while it is answering", cure)
        return passed("overlap", f"Requests may overlap. {finding}")


def check_line(instrument: Instrument, image: Image) -> Iterator[Check]:
    """Request blocks of `image` again and again. Overlap is tried only on a sound line, where a loss can tell of it."""
    blocks = _test_blocks(instrument, image)
    if not blocks:
        return
    line = _Line(instrument, image, blocks[0])
    timing = line.reply_time()
    damage = line.damage()
    yield timing
    yield damage
    if timing.ok and damage.ok and len(blocks) > 1 and not instrument.profile.one_at_a_time:
        yield line.overlap(blocks[-1])
