"""Units that behave as real ones are reported to.

They take addresses and sizes from our maps, and nothing else: what loads a sound and what resets a value is written
out here, so that a map that leaves something out is found out.
"""

import functools
import random
from typing import NamedTuple

from roland_cli.registry.catalog import find_device
from roland_cli.sim.wire import Wire
from tests.support import blocks, random_bytes

BANK = ("patch_bank_select_msb", "patch_bank_select_lsb", "patch_program_number")
GROUP = ("patch_group_type", "patch_group_id", "patch_number")


class Quirks(NamedTuple):
    load: float = 0  # seconds until a chosen sound is in the buffer; the old one answers meanwhile
    load_step: float = 0  # seconds between two blocks of that sound
    load_order: str = "forwards"  # of those blocks; or "backwards", or "shuffled"
    quick_loads: int = 0  # so many come in 40 ms and all at once, before the three above apply
    absent: tuple[str, ...] = ()  # the slots, as ranges, that show their number and load nothing
    busy: str = ""  # what it drops while it is answering: "requests", "writes" or "all". `BusyWire` does that.
    deaf: float = 0  # seconds after a write to stored memory
    deaf_after_load: float = 0
    never_loads: bool = False
    late_reset: bool = False  # a type resets its effect after the whole message, and also if it was the same
    stuck: tuple[str, int] | None = None  # a block and an offset that keep their value
    protected: bool = False  # stored memory takes nothing
    silent: tuple[str, ...] = ()  # how the paths start that get no answer
    longer: tuple[str, int] | None = None  # a kind of block, and its true size
    short_requests: bool = False  # it answers a request that is too small, as far as that goes
    misses: int = 0  # requests for the longer block that are lost at first
    holes: str = ""  # how a value across a multiple of 128 bytes is left out: "split" or "closed"
    span_only: str = ""  # a block that comes only with its whole item


class Choice(NamedTuple):
    """Rows that choose a sound. Writing any of them loads it, also if the number is the same."""

    place: str
    rows: tuple[str, ...]
    channel: int | None
    buffers: dict[str, str]  # by the kind of slot


def _octal(number):
    return f"{number // 8 % 8 + 1}{number % 8 + 1}"


def _sh32_slot(msb, lsb, program):
    banks = {0: "user.patch.A", 64: "preset.patch.C"}
    return f"{banks[lsb]}{_octal(program)}" if msb == 87 and lsb in banks and program < 64 else None


def _mc808_slot(msb, lsb, program):
    kind, banks = {81: ("patch", 8), 82: ("rhythm", 2)}.get(msb, ("", 0))
    card = "card_" if lsb >= 32 else ""
    return f"user.{card}{kind}.{lsb % 32 * 128 + program + 1}" if lsb < 64 and lsb % 32 < banks else None


def _jv1080_slot(kind, group, number):
    banks = {1: "user.patch.", 3: "preset.patch.A"}
    return f"{banks[group]}{number + 1}" if kind == 0 and group in banks and number < 128 else None


class Model(NamedTuple):
    choices: list[Choice]
    slot: object  # from a choice's numbers to a path
    from_program_change: object
    start: dict[str, int]  # raw values
    not_loaded: tuple[str, ...] = ()


MODELS = {
    "sh32": Model(
        [Choice("system", BANK, 1, {"patch": "patch"}), Choice("performance.part2", BANK, 2, {"patch": "part2.patch"})],
        _sh32_slot,
        lambda *numbers: numbers,
        {"system.patch_receive_channel": 0, "system.performance_control_channel": 15}
        | {f"performance.part{part}.receive_channel": part - 1 for part in (1, 2, 3, 4)}
        | {
            f"{at}.{row}": raw
            for at in ("system", "performance.part2")
            for row, raw in zip(BANK, (87, 0, 4), strict=True)
        },
        ("rhythm", "part4.rhythm"),
    ),
    "mc808": Model(
        [Choice("part_info.part1", BANK, 1, {"patch": "part1.patch", "rhythm": "part1.rhythm"})],
        _mc808_slot,
        lambda *numbers: numbers,
        {f"part_info.part1.{row}": raw for row, raw in zip(BANK, (81, 0, 4), strict=True)},
        tuple(f"part{part}.rhythm" for part in range(1, 17)),
    ),
    "jv1080": Model(
        [
            Choice("system", GROUP, 1, {"patch": "patch"}),
            Choice("performance.part2", GROUP, 2, {"patch": "part2.patch"}),
        ],
        _jv1080_slot,
        lambda msb, lsb, program: (0, {(80, 0): 1, (81, 0): 3}.get((msb, lsb), 99), program),
        {"system.patch_receive_channel": 0, "system.control_channel": 16}
        | {f"performance.part{part}.receive_channel": part - 1 for part in range(1, 17)}
        | {
            f"{at}.{row}": raw
            for at in ("system", "performance.part2")
            for row, raw in zip(GROUP, (0, 1, 4), strict=True)
        },
    ),
    "rd300nx": Model([], None, None, {}),
}
# For each kind of block: the row of the type, and the first and last row that it resets.
EFFECTS = {
    ("sh32", "ins_fx"): ("type", "intensity", "level"),
    ("rd300nx", "chorus"): ("type", "parameter1", "parameter20"),
    ("jv1080", "patch_common"): ("efx_type", "efx_parameter1", "efx_parameter12"),
}


@functools.cache
def _versions(spec, block):
    dice = random.Random(spec.name)
    return [random_bytes(block, dice) for _ in range(5)]


@functools.cache
def _first_of_kind(device, spec):
    return next(block for item in device.items for block in item.blocks if block.spec is spec)


@functools.cache
def _param(device, path):
    return device.root.find(path)


def _number(digits):
    return functools.reduce(lambda number, digit: number * 128 + digit, digits, 0)


class Unit:
    device_id = 0x10

    def __init__(self, name, quirks=Quirks(), seed=0):  # noqa: B008 (it is a tuple)
        self.device, self.model, self.quirks, self.seed = find_device(name), MODELS[name], quirks, seed
        self.clock = lambda: 0.0
        self.memory, self._start, self._loads, self._banks = {}, {}, [], {}
        self._deaf_until, self._misses = -1.0, quirks.misses
        self.chosen = 0  # how often a sound was
        self._absent = {slot for path in quirks.absent for slot in self.device.resolve(path)}
        self.not_loaded = set(self.model.not_loaded)
        for path, raw in self.model.start.items():
            param = _param(self.device, path)
            self._start[param.block] = self._with(self.at_start(param.block), param, raw)

    @staticmethod
    def _with(data, param, raw):
        value = bytes([raw]) if param.kind.size == 1 else bytes(divmod(raw, 16))
        return data[: param.row.offset] + value + data[param.row.end :]

    def made_up(self, block, seed):
        """Random values in range. There are few versions, so that sounds often have blocks in common."""
        versions = _versions(block.spec, _first_of_kind(self.device, block.spec))
        data = versions[random.Random(f"{seed} {block.path}").randrange(len(versions))]
        name, size = self.quirks.longer or ("", 0)
        return data + bytes([1 + data[0] % 3]) * (size - len(data)) if block.spec.name == name else data

    def at_start(self, block):
        if block not in self._start:
            self._start[block] = self.made_up(block, self.seed)
        return self._start[block]

    def bytes_of(self, block):
        return self.memory.get(block) or self.at_start(block)

    def sound(self, *paths):
        return [self.bytes_of(block) for block in blocks(self.device, *paths)]

    def raw(self, path):
        param = _param(self.device, path)
        value = self.bytes_of(param.block)[param.row.offset : param.row.end]
        return functools.reduce(lambda number, nibble: number * 16 + nibble, value)

    def put(self, path, sound):
        """As on the panel."""
        self.memory.update(zip(blocks(self.device, path), sound, strict=True))

    def state(self):
        """All that differs from the start."""
        self.settle(float("inf"))
        loaded = {block: data for block, data in self.memory.items() if block.item.path not in self.not_loaded}
        return {b.path: data for b, data in loaded.items() if data != self.at_start(b)}, sorted(self.not_loaded)

    def settle(self, now):
        while self._loads and self._loads[0][0] <= now:
            _, choice, slot, index = self._loads.pop(0)
            kind = slot.split(".")[1].removeprefix("card_")
            self.not_loaded = (self.not_loaded | set(choice.buffers.values())) - {choice.buffers[kind]}
            pairs = list(zip(blocks(self.device, choice.buffers[kind]), self.sound(slot), strict=True))
            self.memory.update(pairs if index is None else pairs[index : index + 1])
            if self.device.key == "sh32" and choice.buffers[kind] == "patch":  # a patch brings its arpeggio and chord
                self.put("arpeggio", self.sound(f"user.arpeggio.{_octal(self.raw('patch.arpeggio_style'))}"))
                self.put("chord", self.sound(f"user.chord.{_octal(self.raw('patch.chord_form'))}"))

    def _choose(self, choice):
        slot = self.model.slot(*(self.raw(f"{choice.place}.{row}") for row in choice.rows))
        if slot and not self.quirks.never_loads and self.device.root.find(slot) not in self._absent:
            self._loads += [(self.clock() + delay, choice, slot, index) for delay, index in self._arrivals(slot)]
            self._loads.sort(key=lambda load: load[0])
            self._deaf_until = self.clock() + self.quirks.deaf_after_load

    def _arrivals(self, slot):
        """After how long each block comes. None stands for all of them."""
        quirks = self.quirks
        self.chosen += 1
        if self.chosen <= quirks.quick_loads:
            return [(0.04, None)]
        if not quirks.load_step:
            return [(quirks.load, None)]
        order = list(range(len(blocks(self.device, slot))))
        if quirks.load_order == "backwards":
            order.reverse()
        if quirks.load_order == "shuffled":
            random.Random(self.chosen).shuffle(order)
        return [(quirks.load + place * quirks.load_step, index) for place, index in enumerate(order)]

    def receive(self, raw):
        self.settle(now := self.clock())
        if now < self._deaf_until:
            return []
        header = bytes([0xF0, 0x41, 0x10, *self.device.protocol.model_id])
        body = raw[len(header) + 1 : -1]
        if raw[0] < 0xF0:
            self._channel_message(raw)
        elif raw.startswith(header) and len(body) > 5 and not sum(body) % 128:
            address, data = _number(body[:4]), body[4:-1]
            block = self.device.locate(address)
            if block and address >= block.address and self._answers_for(block):
                if raw[len(header)] == 0x11:
                    return [self._reply(*packet) for packet in self._answer(block, address, _number(data))]
                if raw[len(header)] == 0x12:
                    self._write(block, address - block.address, data)
        return []

    def _answers_for(self, block):
        return block.item.path not in self.not_loaded and not block.path.startswith(self.quirks.silent)

    def _reply(self, address, data):
        body = bytes([address >> 21, address >> 14 & 127, address >> 7 & 127, address & 127]) + data
        return bytes([0xF0, 0x41, 0x10, *self.device.protocol.model_id, 0x12, *body, -sum(body) % 128, 0xF7])

    def _packets(self, block, data):
        across = [row for row in block.spec.rows if row.offset // 128 != (row.end - 1) // 128]
        if self.quirks.holes and len(across) == 1:
            first, last = data[: across[0].offset], data[across[0].end :]
            split = [(block.address, first), (block.address + across[0].end, last)]
            return [(block.address, first + last)] if self.quirks.holes == "closed" or not last else split
        return [(block.address + at, data[at : at + 256]) for at in range(0, len(data), 256)]

    def _answer(self, block, address, size):
        data, offset, quirks = self.bytes_of(block), address - block.address, self.quirks
        last = block.item.blocks[-1]
        if block is block.item.blocks[0] is not last and not offset and address + size == last.address + last.spec.size:
            return [packet for each in block.item.blocks for packet in self._packets(each, self.bytes_of(each))]
        if quirks.holes and any((row.offset, row.kind.size) == (offset, size) for row in block.spec.rows):
            return [(address, data[offset : offset + size])]
        if offset or block.path == quirks.span_only:
            return []
        if quirks.longer and block.spec.name == quirks.longer[0]:
            self._misses -= 1
            if self._misses >= 0:
                return []
            if len(data) > block.spec.size and size in block.spec.sizes:  # the manual's size brings all of it
                return self._packets(block, data)
        if size == len(data) or (size < len(data) and quirks.short_requests):
            return self._packets(block, data[:size])
        return []

    def _write(self, block, offset, piece):
        quirks, old = self.quirks, self.bytes_of(block)
        if block.item.area.stored and quirks.protected:
            return
        new = bytearray((old[:offset] + piece + old[offset + len(piece) :])[: len(old)])

        def touches(row):
            return offset <= block.spec.by_name[row].offset < offset + len(piece)

        if effect := EFFECTS.get((self.device.key, block.spec.name)):
            kind, first, last = (block.spec.by_name[row] for row in effect)
            retyped = new[kind.offset : kind.end] != old[kind.offset : kind.end]
            late = quirks.late_reset and not block.item.area.stored
            for at in range(first.offset, last.end) if touches(effect[0]) and (retyped or late) else ():
                if late or not offset <= at < offset + len(piece):
                    new[at] = block.spec.initial[at]
        if quirks.stuck and quirks.stuck[0] == block.path:
            new[quirks.stuck[1]] = old[quirks.stuck[1]]
        for row in block.spec.ignored:
            new[row.offset : row.end] = old[row.offset : row.end]
        self.memory[block] = bytes(new)
        if block.item.area.stored:
            self._deaf_until = self.clock() + quirks.deaf
        if block.path == "live_set.tone1" and offset < 3:  # choosing a tone resets that layer's piano
            (piano,) = blocks(self.device, "live_set.piano1")
            self.memory[piano] = piano.spec.initial
        for choice in self.model.choices:
            if choice.place == block.path and any(map(touches, choice.rows)):
                self._choose(choice)

    def _channel_message(self, raw):
        channel = raw[0] % 16 + 1
        if raw[0] >> 4 == 0xB and raw[1] in (0, 32):
            self._banks.setdefault(channel, [0, 0])[raw[1] // 32] = raw[2]
        for choice in self.model.choices if raw[0] >> 4 == 0xC else ():
            numbers = self.model.from_program_change(*self._banks.get(channel, [0, 0]), raw[1])
            if choice.channel == channel and self.model.slot(*numbers):
                for row, number in zip(choice.rows, numbers, strict=True):
                    param = _param(self.device, f"{choice.place}.{row}")
                    self.memory[param.block] = self._with(self.bytes_of(param.block), param, number)
                self._choose(choice)


class BusyWire(Wire):
    """A cable to a unit that does not hear some messages, if they begin while it is still answering."""

    dropped = 0

    def put(self, piece, now):
        command = piece[3 + len(self.unit.device.protocol.model_id) :][:1]
        kind = {b"\x11": "requests", b"\x12": "writes"}.get(command)
        if kind and self.unit.quirks.busy in (kind, "all") and self.next_due < float("inf") and now < self._out_free:
            self.dropped += 1
        else:
            super().put(piece, now)
