"""Keeping an instrument and the edit state in step. All of this runs on the worker's thread."""

import contextlib
import time
from collections import deque
from collections.abc import Callable, Hashable, Iterable

from roland_cli.errors import InstrumentError, RolandError
from roland_cli.live.edit_state import EditState
from roland_cli.live.incoming import IncomingMidi, News, ProgramChange, Touched, Turned, news_in
from roland_cli.lookup.parts import selector_of
from roland_cli.lookup.sounds import Sound
from roland_cli.memory.image import Image, extract, merged, put, with_followers
from roland_cli.operations.edits.effect_types import values_for_new_types
from roland_cli.operations.steps.player import BEAT, NOTE, VELOCITY, Player, events_of
from roland_cli.operations.steps.reading import absent_error
from roland_cli.operations.steps.sound_loader import Loaded, SoundLoader
from roland_cli.registry.pages.item_pages import phrase_for, read_owner
from roland_cli.registry.phrases import Phrase
from roland_cli.registry.tree import Block, Item
from roland_cli.session import Session
from roland_cli.sysex.numbers import wire_time
from roland_cli.transaction.interactive import InteractiveTransaction
from roland_cli.transaction.risk import gets_new_type, selectors_in
from roland_cli.transaction.verified_write import RefusedError


def read_loaded(
    session: Session, writing: InteractiveTransaction, item: Item, or_alternative: bool
) -> tuple[Item, Image]:
    """Read an item, or with `or_alternative` whichever of its alternatives is loaded. Raises an error if none is."""
    for each in [item, *(session.device.alternatives.get(item, []) if or_alternative else [])]:
        if image := writing.read(each.blocks):
            return each, image
    raise absent_error(session, [item], {})


class Synchronizer:
    """Sends the edit state's changes, reads them back, and follows what the player does on the instrument."""

    def __init__(
        self,
        session: Session,
        writing: InteractiveTransaction,
        incoming: IncomingMidi,
        state: EditState,
        loader: SoundLoader,
    ) -> None:
        self._session = session
        self._writing = writing
        self._incoming = incoming
        self._state = state
        self._device = session.device
        self._say = session.reporter.note
        self.loader = loader
        self._sounding = loader.sounding
        self.player = Player(writing.transmit, time.monotonic)
        self._stale: dict[Block, None] = {}  # to be read again when the player rests
        self._doubted: dict[Block, None] = {}  # read again, and not as they were written
        self._retyped: Image = {}  # blocks as they were before their effect got another type
        self._given: Image = {}  # what was sent to those blocks with the new type, or after it
        self._arriving: tuple[Sound, Loaded] | None = None
        self.chosen_by: Image = {}  # the numbers that selected the sound, as last seen
        self._shown = state.item
        self._is_loading = False  # whether a value that was sent makes the unit load a sound
        self._beside: dict[Block, bool] = {}  # what knobs reach in other items than the shown one, and if it is loaded
        self.passed: deque[bytes] = deque()  # what a keyboard or a DAW has sent to the instrument
        self.way_back = "u brings your edit back."
        self.has_written = False
        self.sound: Sound | None = None  # the last that was loaded, while it is still there
        self.slot: Item | None = None  # the one that the instrument shows as selected
        self._note_selection()

    @property
    def is_settled(self) -> bool:
        """Whether all that was sent has been read back."""
        return not (self._stale or self._doubted or self._arriving or self._retyped)

    @property
    def is_arriving(self) -> bool:
        """Whether the edit state still shows the sound before the one that was selected."""
        return self._arriving is not None and not self._arriving[1].image

    @property
    def awaits_effect_values(self) -> bool:
        """Whether an effect has a new type, and may be silent until it has values for that."""
        return bool(self._retyped)

    def _channel(self) -> int | None:
        return self._sounding.channel_playing(self._state.item) if self._session.is_instrument else None

    def _note_selection(self) -> None:
        selector = selector_of(self._device, self._state.item) if self._session.is_instrument else None
        found = self._writing.snapshot.read([selector.block] if selector else [])
        self.chosen_by = extract(found, selector.numbers) if selector else {}
        self.slot = self._device.slot_shown(selector, found[selector.block]) if selector and found else None
        self._shown = self._state.item
        self._state.show_owner(read_owner(self._device, self._shown, self._writing.snapshot.read))
        with contextlib.suppress(InstrumentError):  # in this mode nothing may listen, and editing needs no channel
            self._channel()

    # Sending

    def keep(self, items: list[Item]) -> None:
        """Save items, and the numbers of their slots, before a knob or a program change from outside can reach them."""
        selectors = (selector_of(self._device, item) for item in items)
        self._writing.keep(items, [selector.block for selector in selectors if selector])

    def reach(self, block: Block) -> Block | None:
        """Get a block ready for a knob, and return it; or None if it is not loaded.

        A file has no sound that is playing. There, a knob turns the same block of the sound that is open.
        """
        state = self._state
        item = block.item
        if not self._session.is_instrument:
            is_alike = item.layout.name == state.item.layout.name
            block = state.item.blocks[item.blocks.index(block)] if is_alike else block
            return block if is_alike and block in state.image else None
        if item is not state.item:
            self._read_beside([block])
            if not self._beside[block]:
                return None
            self.keep([item])
        return block if block in state.image else None

    def _read_beside(self, blocks: list[Block]) -> None:
        found = self._writing.snapshot.read(blocks)
        self._beside |= {block: block in found for block in blocks}
        self._state.show_beside({block: data for block, data in found.items() if block.item is not self._state.item})

    def send(self) -> None:
        """Send what the player has changed since the last time, without waiting to read it back."""
        state = self._state
        writing = self._writing
        wanted = state.take_unsent()
        if not wanted:
            return
        try:
            if not self._session.is_instrument:
                writing.start_afresh()  # another program may have changed the file
            before = writing.read(with_followers(wanted))
            writing.keep([state.item])
            writing.offer(wanted)
        except RefusedError as error:
            self._refuse(error, wanted)
            return
        except RolandError:
            state.send_again(wanted)
            raise
        self.has_written = True
        self._arriving = None
        self._stale = dict.fromkeys(wanted) | self._stale
        self._note_new_types(before, wanted)
        for block in wanted.keys() & before.keys():
            selectors = selectors_in(self._device, block)
            after = writing.read([block]).get(block, b"")
            loads = any(selector.read(before[block]) != selector.read(after) for selector in selectors)
            self._is_loading = self._is_loading or loads
            if loads:
                self._stale |= dict.fromkeys(state.item.blocks)
        self._sounding.forget(wanted)
        if state.item is not self._shown:  # an undo step has led back to it
            writing.choose_in_place(state.item)
        if state.item is not self._shown or wanted.keys() & self.chosen_by.keys():
            self._note_selection()

    def _note_new_types(self, before: Image, sent: Image) -> None:
        """Remember the effects that have got another type, and the values that were sent to them since."""
        for block in sent.keys() & before.keys():
            if gets_new_type(block, before[block], sent[block]):
                for each, data in extract(before, with_followers([block])).items():
                    self._retyped.setdefault(each, data)
                    self._given.pop(each, None)
        for block in sent.keys() & self._retyped.keys():
            self._given = merged(self._given, {block: sent[block]})
            is_of_a_pad = block.type_block.followers  # reading all of a kit again would keep the pad unheard too long
            around = block.parent if is_of_a_pad and block.parent else self._state.item
            self._stale |= dict.fromkeys(around.blocks)

    def give_up_sending(self) -> None:
        """Drop the changes that the instrument will not take, although it answers."""
        wanted = self._state.take_unsent()
        paths = [param.path for block in wanted for param in block.own_params() if extract(wanted, [param])]
        self._state.adopt(self._writing.snapshot.read(wanted), paths)

    def _refuse(self, error: RefusedError, blocks: Iterable[Block]) -> None:
        self._state.adopt(self._shown_part(self._writing.snapshot.read(blocks)), error.refused)
        self._say(str(error))

    def _shown_part(self, image: Image) -> Image:
        return {block: data for block, data in image.items() if block in self._state.image}

    # Reading back

    def has_time_to_check(self) -> bool:
        """Return whether a read can be made now without making a note late."""
        block = next(iter(self._stale), None)
        return block is None or self.player.seconds_to_next > 2 * wire_time(self._session.wire_bytes([block]) + 20)

    def check_some(self) -> None:
        """Read one block back from the instrument. Only one, so that the next change need not wait long."""
        state = self._state
        writing = self._writing
        if block := next(iter(self._stale), None):
            found = writing.look([block])
            del self._stale[block]
            if self.is_arriving:
                state.loaded(state.item, extract(found, [state.item]))
            elif found:
                state.adopt(self._shown_part(found))
            else:
                self._doubted[block] = None
            return
        arriving = self._arriving
        doubted = list(self._doubted)
        try:
            writing.verify()
            if arriving and arriving[1].selector and self.loader.confirm(*arriving):
                state.loaded(state.item, writing.read(state.item.blocks))
                self.play(None)
            elif arriving and doubted:  # what was heard was not yet the sound
                self.play(None)
            state.adopt(self._shown_part(writing.read(doubted)))
        except RefusedError as error:
            self._refuse(error, doubted)
        finally:
            self._arriving = None
        self._doubted.clear()
        if arriving:
            self._note_selection()
        self._mend_effects()

    def check_at_once(self, block: Block) -> None:
        """Read one block back, and mend it, although changes are still coming."""
        try:
            if not self._writing.look([block]):
                self._writing.verify()
        except RefusedError as error:
            self._refuse(error, [block])

    def _mend_effects(self) -> None:
        """An instrument may keep the old type's values, which the new type must not be left with."""
        if self._state.has_unsent:  # the player is not done yet
            return
        before = self._retyped
        self._retyped = {}
        is_as_opened = extract(self._state.image, before) == extract(self._state.opened, before)
        if before and not is_as_opened:
            mended = values_for_new_types(before, self._writing.read(before), self._given, self._session.reporter)
            self._state.send_again(mended)
            self._state.adopt(mended)

    def settle(self) -> None:
        """Send and verify until nothing is left to do."""
        while self._state.has_unsent or not self.is_settled:
            self.send()
            self.check_some()

    def read_again(self, blocks: Iterable[Block]) -> None:
        """Mark blocks to be read from the instrument again."""
        self._stale |= dict.fromkeys(block for block in blocks if block in self._state.image)

    # Listening

    def listen(self) -> bool:
        """Take in what the instrument has said. Returns whether that was anything."""
        heard = self._incoming.heard
        link = self._session.instrument.link
        while_reading = len(heard)
        count = -1
        while count != len(heard):
            count = len(heard)
            link.wait()
        any_news = False
        for index in range(len(heard)):
            is_asked_for = index < while_reading
            if news := self._news_in(heard.popleft(), is_asked_for=is_asked_for):
                any_news = True
                if self._follow(news, is_certain=not is_asked_for):
                    return True
        for _ in range(len(self.passed)):
            if self.passed and (news := self._news_in(self.passed.popleft(), is_asked_for=False)):
                any_news = True
                self._follow(news, is_certain=False)  # the instrument may not have taken it
        return any_news

    def _news_in(self, raw: bytes, *, is_asked_for: bool) -> list[News]:
        device_id = self._session.memory.device_id
        return news_in(self._device, device_id, self._state.item, self._channel(), raw, is_asked_for)

    def _follow(self, all_news: list[News], *, is_certain: bool) -> bool:
        """Act on what one message tells. Returns whether another sound was loaded."""
        for news in all_news:
            if isinstance(news, ProgramChange) and self._may_be_ours(news.channel):
                return self._follow_load()
            if isinstance(news, Touched):
                self._before_knob(news.blocks)
                self.read_again(news.blocks)
            elif isinstance(news, Turned) and extract(self.chosen_by, [news.param]):
                return self._follow_load()
            elif isinstance(news, Turned):
                self._follow_knob(news, is_certain)
        return False

    def _may_be_ours(self, channel: int) -> bool:
        """A part hears only its own channel. Anything else may send on another than it listens on."""
        if self._beside:
            return True
        own = selector_of(self._device, self._state.item)
        others = {each.channel for each in self._device.selectors if each.part and isinstance(each.channel, int)}
        return not (own and own.part) or channel == self._channel() or channel not in others

    def _before_knob(self, blocks: list[Block]) -> None:
        """A knob is an edit like any other, so the sound as it was is saved first."""
        if any(block.item is self._state.item for block in blocks):
            self._writing.keep([self._state.item])

    def _follow_knob(self, turned: Turned, is_certain: bool) -> None:
        """One that was turned in the middle of a read may be older or newer than the reply."""
        param, value = turned
        is_news = extract(self._state.image, [param]) != {param.block: put(b"", param.row.offset, value)}
        if is_news:
            self._before_knob([param.block])
        self._writing.observe({param.block: put(b"", param.row.offset, value)})
        if param.block in self._state.image and is_news:
            self._state.turned(param, value)
            reshapes = param.row in param.block.spec.types or param.row in param.block.spec.programs
            if reshapes:
                self.read_again(param.block.item.blocks)
            elif not is_certain:
                self.read_again([param.block])

    def look_around(self) -> bool:
        """Ask whether the unit is still there, and has the same sound chosen. Not every unit tells of a change."""
        if self._device.in_place:
            return self._follow_choice(self._device.in_place.block)
        selector = selector_of(self._device, self._state.item) if self.chosen_by else None
        block = selector.block if selector else min(self._state.item.blocks, key=lambda each: each.spec.size)
        found = self._session.read([block])
        if (selector and extract(found, selector.numbers) != self.chosen_by) or not found:
            return self._follow_load()
        return False

    def _follow_choice(self, chooser: Block) -> bool:
        """Turn to the slot that the player has chosen, where sounds are edited in place. The last keeps its edit."""
        self._writing.look([chooser])
        self._sounding.forget([chooser])
        slot = self._sounding.playing_slot()
        if not slot or slot is self._state.item or not self._device.is_in_place(self._state.item):
            return False
        self.player.stop()
        self.open(slot)
        self._say(f"{slot.path} was chosen on the instrument.")
        return True

    def _follow_load(self) -> bool:
        """The player has chosen another sound on the instrument. The edit that it replaced can be taken back."""
        if self._device.in_place:
            return self._follow_choice(self._device.in_place.block)
        state = self._state
        old = self._state.item
        self._incoming.heard.clear()
        self.passed.clear()
        self.player.stop()
        selector = selector_of(self._device, old)
        choosers = [selector.block] if selector and self.chosen_by else []
        beside = [block for block, is_loaded in self._beside.items() if is_loaded]
        self._writing.follow_load(extract(state.image, [old, *beside]), choosers)
        self._read_beside(list(self._beside))
        self._stale = {}
        self._doubted = {}
        self._retyped = {}
        self._arriving = None
        self._sounding.forget()
        item, image = read_loaded(self._session, self._writing, old, or_alternative=True)
        if image != extract(state.image, [old]):
            was_edited = state.edit != extract(state.opened, [old])
            state.begin_load("the program change", self.chosen_by)
            state.loaded(item, image)
            self.sound = None
            self._say(f"Another sound was chosen on the instrument. {self.way_back if was_edited else ''}".strip())
        self._note_selection()
        return True

    # Other sounds

    def open(self, item: Item) -> None:
        """Finish with the present item, then read another and show it."""
        self._state.stop_comparing()
        self.settle()
        self._writing.wait_for_loads()
        self._writing.start_afresh()
        self.sound = None
        self._writing.choose_in_place(item)
        self._state.show(*read_loaded(self._session, self._writing, item, or_alternative=True))
        self._note_selection()

    def load(self, sound: Sound, during: Hashable) -> None:
        """Load a sound into the instrument, as one undo step, and show it."""
        state = self._state
        self.player.stop()
        if not self._session.is_instrument:
            self._writing.start_afresh()
        self.sound = None
        loaded = self.loader.load(sound, state.item)
        self.sound = sound
        state.begin_load(f"loading {sound.name or sound.place}", self.chosen_by if loaded.selector else {}, during)
        state.loaded(loaded.buffer, loaded.image)
        self.has_written = True
        self._arriving = (sound, loaded)
        self._stale = dict.fromkeys(loaded.buffer.blocks)
        self._doubted = {}
        self._retyped = {}

    def play(self, phrase: Phrase | None) -> None:
        """Start a phrase on the instrument: the given one, or else the one that suits the sound."""
        item = self._state.item
        channel = self._channel()
        if not self._session.is_instrument:
            self._say("A file makes no sound. To hear it on the instrument, add --listen.")
        elif channel is None:
            self._say("The part's channel is off, so nothing listens.")
        else:
            self._sounding.warn_if_unheard(self._sounding.part_playing(item))
            beat = NOTE if phrase else BEAT
            phrase = phrase or phrase_for(item, self._writing.read)
            events = events_of(self._device, item, phrase, channel, beat, VELOCITY)
            delay = self._device.load_time if self._is_loading else 0
            self._is_loading = False
            self.player.start(events, delay)

    def resume(self, reconnect: Callable[[], None]) -> None:
        """Send the whole edit again, since a unit that was out of reach may have been switched off."""
        state = self._state
        reconnect()
        edit = extract(state.image, [state.item])
        opened = extract(state.opened, [state.item])
        is_at_stake = self.has_written or state.has_unsent or edit != opened
        is_kept_aside = self._writing.resume(edit if is_at_stake else {}, opened)
        self.player.end_all()
        self._incoming.heard.clear()
        self._sounding.forget()
        self._stale = {}
        self._doubted = {}
        self._arriving = None
        item, image = read_loaded(self._session, self._writing, state.item, or_alternative=True)
        if is_at_stake and item is state.item:
            state.send_again(edit)
        elif image != edit:
            state.begin_load("the program change", self.chosen_by)
            state.loaded(item, image)
        self._note_selection()
        aside = " It held another sound, which `roland undo --list` shows." if is_kept_aside else ""
        self._say(f"The {self._device.name} is back.{aside}")
