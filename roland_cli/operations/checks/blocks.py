"""Checks of the map: one block of each kind must answer, in the map's size, with its values in range."""

from collections.abc import Iterator

from roland_cli.errors import InstrumentError, NoAnswerError, join_truncated, plural
from roland_cli.lookup.sounding import Sounding
from roland_cli.memory.image import Image, row_bytes
from roland_cli.memory.interface import SilentError
from roland_cli.memory.packets import requests
from roland_cli.midi.transfer.link_profile import PATIENCE
from roland_cli.operations.checks.check import SEND_A_REPORT, Check, failed, passed
from roland_cli.operations.checks.probe import exchange
from roland_cli.registry.catalog import own_sizes
from roland_cli.registry.device import Device
from roland_cli.registry.specs import BlockSpec
from roland_cli.registry.tree import Block, Item
from roland_cli.registry.values.kinds import Choice
from roland_cli.session import Session

_SIZES_AROUND = 12  # bytes on either side of the map's size, in which a silent block is asked for
_MOST_MEASURED = 4  # blocks
_READING_TIME = 20  # seconds after which no more blocks are asked for


def sample_blocks(device: Device, playing: Item) -> list[Block]:
    """Return one block of each kind, and the first of each area. The playing sound's are preferred."""
    firsts = [next(device.items_in(area)) for area in device.areas if area.is_requestable]
    kinds: dict[BlockSpec, Block] = {}
    for item in [playing, *sorted(firsts, key=lambda item: (device.may_be_silent(item), item.area.is_bank))]:
        for block in item.blocks:
            kinds.setdefault(block.spec, block)
    return sorted({*kinds.values(), *(item.blocks[0] for item in firsts)}, key=lambda block: block.address)


def _measured(session: Session, block: Block) -> int | None:
    """Return the length in which a block comes twice, when it is asked for in the sizes around the map's."""
    instrument = session.instrument
    for step in sorted(range(-_SIZES_AROUND, _SIZES_AROUND + 1), key=lambda step: (abs(step), -step)):
        request = [(block.address, block.spec.sizes[0] + step)]
        if request[0][1] > 0 and (
            lengths := exchange(instrument, request, 0.03, expected=99).lengths_at(block.address)
        ):
            for size in dict.fromkeys([request[0][1], lengths[0]]):  # the first reply may be to an earlier request
                again = exchange(instrument, [(block.address, size)], PATIENCE, expected=99)
                if again.lengths_at(block.address) == lengths[:1]:
                    return lengths[0]
            return None
    return None


class Samples:
    """The sample blocks as a unit has them."""

    def __init__(self, session: Session) -> None:
        self._session = session
        self.image: Image = {}
        self._silent: list[Block] = []
        self._damaged: list[Block] = []
        self._unloaded: list[Block] = []
        self._unasked: list[Block] = []
        self._sizes: dict[Block, int] = {}  # those that differ from the map's

    def _read_one(self, block: Block) -> None:
        try:
            found = self._session.read([block])
        except SilentError:
            others = self._session.device.alternatives.get(block.item, [])
            is_other_loaded = any(answered.item in others for answered in self.image)
            (self._unloaded if is_other_loaded else self._silent).append(block)
        except NoAnswerError:
            raise
        except InstrumentError:
            self._damaged.append(block)
        else:
            self.image |= found
            if not found and not self._session.memory.lacks(block):
                self._unloaded.append(block)

    def _is_unmeasured(self, block: Block) -> bool:
        """Return whether no other size has been found yet for this kind of block."""
        return all(other.spec is not block.spec for other in self._sizes)

    def read(self) -> None:
        """Request each sample, and measure those that do not come as the map says."""
        session = self._session
        now = session.instrument.link.now
        samples = sample_blocks(session.device, Sounding(session).main_buffer())
        count = sum(len(requests(session.device, 0, block.address, block.spec.size)) for block in samples)
        give_up = now() + _READING_TIME + count * session.instrument.profile.request_gap
        for block in samples:
            if any(other.item is block.item for other in self._unloaded):
                self._unloaded.append(block)
            elif now() < give_up:
                self._read_one(block)
            else:
                self._unasked.append(block)
        for block, data in self.image.items():
            if (
                self._is_unmeasured(block)
                and not block.spec.varying
                and len(data) not in own_sizes(session.device, block.spec)
            ):
                self._sizes[block] = len(data)
        answering = {block.spec for block in self.image}
        suspects = sorted(self._damaged + self._silent, key=lambda block: block.spec in answering)
        for block in suspects[:_MOST_MEASURED]:
            if self._is_unmeasured(block) and (size := _measured(session, block)) and size not in block.spec.sizes:
                self._sizes[block] = size

    def _workarounds(self) -> Iterator[str]:
        profile = self._session.instrument.profile
        for block in {block.spec: block for block in self.image}.values():
            if block.spec in profile.span_only:
                yield f"{block.path} comes only with its whole item, which roland then asks for."
            if block.spec in profile.holes:
                yield f"{block.path} comes without one of its values, which roland then asks for alone."
        if self._unloaded:
            yield f"Not loaded or empty: {join_truncated(dict.fromkeys(b.item.path for b in self._unloaded), 4)}."
        if self._unasked:
            yield f"There was no time to ask for {plural(len(self._unasked), 'more block')}."

    def check_blocks(self) -> Check:
        """Return whether every sample has come, in its size."""
        silent = [block.path for block in self._silent if self._is_unmeasured(block)]
        damaged = [block.path for block in self._damaged if self._is_unmeasured(block)]
        findings = [
            f"{block.path} has {size} bytes, where the map has {block.spec.sizes[0]}."
            for block, size in self._sizes.items()
        ]
        if silent:
            findings.append(f"No answer for {join_truncated(silent, 12)}.")
        if damaged:
            findings.append(f"Only damaged replies for {join_truncated(damaged, 12)}.")
        finding = " ".join([*findings, *self._workarounds()])
        if self._sizes:
            cure = f"A longer block is kept whole, but a shorter one needs its size in the map. {SEND_A_REPORT}"
            return failed("blocks", finding, "its firmware or model differs from the manual's", cure)
        if silent:
            cure = f"Try another mode, and leave any menu. If that does not help, the map is wrong. {SEND_A_REPORT}"
            return failed("blocks", finding, "its present mode or its firmware lacks that memory", cure)
        if damaged or self._unasked:
            cure = "Try another cable or interface. `roland ports --test` checks one."
            return failed("blocks", finding, "the interface loses or garbles SysEx", cure)
        return passed("blocks", f"{plural(len(self.image), 'block')} came, each in the map's size.", finding)

    def check_values(self) -> Check:
        """Return whether every value of the samples is in range. Of a stored sound, no value itself is told."""
        count = 0
        strays = []
        for block, data in self.image.items():
            for row in block.spec.rows:
                kind = row.kind
                if isinstance(kind, Choice) and (value := row_bytes(data, row)):
                    count += 1
                    raw = kind.decode(value)
                    if max(value) >> kind.bits or not (kind.low <= raw <= kind.high or raw in kind.beyond):
                        shown = "" if block.item.area.stored else f" is {kind.show(value)}"
                        strays.append(f"{block.path}.{row.name}{shown}")
        if strays:
            finding = f"Out of range are {len(strays):,} of {count:,} values: {join_truncated(strays, 12)}."
            cure = f"They do no harm, since roland keeps them as they are. {SEND_A_REPORT}"
            return failed("values", finding, "the firmware has more choices than the manual, or the map is wrong", cure)
        return passed("values", f"All {count:,} are in range.")
