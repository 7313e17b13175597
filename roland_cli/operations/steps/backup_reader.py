"""Reading all of a unit for a backup: by request, by selecting each sound, or from another backup."""

import itertools
from collections.abc import Callable

from roland_cli.errors import InstrumentError, NoAnswerError, plural
from roland_cli.files.backup_folder import FolderMemory
from roland_cli.files.backup_staging import Stage
from roland_cli.memory.image import Image, blocks_of, by_item, extract
from roland_cli.memory.interface import SilentError
from roland_cli.names_option import names_wanted
from roland_cli.operations.steps.resuming import still_held
from roland_cli.registry.tree import Block, Item
from roland_cli.session import Session
from roland_cli.sysex.numbers import BYTE_SECONDS
from roland_cli.transaction.slots.reading import blocks_of_sound
from roland_cli.transaction.survey import absent_slots, seconds_to_read, tell_duration
from roland_cli.transaction.transaction import read_by_loading


class BackupReader:
    """Reads items into a stage, and keeps count of those that are done and those that stayed silent."""

    def __init__(self, session: Session, stage: Stage) -> None:
        self._session = session
        self._stage = stage
        self.done: dict[Item, None] = {}
        self.missing: list[Item] = []
        self.nameless: Image = {}  # the stored sounds that have no room for a name

    def take_up(self, items: list[Item]) -> None:
        """Count the stored sounds of a stopped run as done. Edit buffers may have changed since, and are read again."""
        session = self._session
        dumps = {item: dump for item in items if item.area.stored and (dump := self._stage.take_up(item))}
        if not dumps:
            session.reporter.note("There is no stopped backup to resume, so this starts afresh.")
            return
        kept = {block: data for item, dump in dumps.items() for block, data in extract(dump.takes[0], [item]).items()}
        device_ids = {dump.device_id for dump in dumps.values()}
        self.done = dict.fromkeys(by_item(still_held(session, kept, device_ids, "The stopped backup")))
        for item in self.done:
            self._note_if_nameless(item, kept)
        session.reporter.note(f"Taking {plural(len(self.done), 'slot')} from the backup that stopped.")

    def _keep(self, item: Item, image: Image, text: bytes = b"") -> None:
        self._stage.put(item, image, self._session.memory.device_id, text)
        self.done[item] = None
        self._note_if_nameless(item, image)

    def _note_if_nameless(self, item: Item, image: Image) -> None:
        if item.area.stored and not item.name_param:
            self.nameless |= extract(image, [item])

    def _weight(self, slot: Item) -> int:
        """A selected sound's time, in bytes on the cable. The time left is told from that."""
        return round(seconds_to_read(self._session, blocks_of_sound(slot)) / BYTE_SECONDS)

    def _request(self, items: list[Item], advance: Callable[[int], None]) -> None:
        session = self._session
        arrived: dict[Item, Image] = {}

        def on_block(block: Block, data: bytes) -> None:
            image = arrived.setdefault(block.item, {})
            image[block] = data
            session.reporter.working_on(block.item.path)
            advance(session.wire_bytes([block]))
            if block is block.item.blocks[-1] and len(image) == len(session.memory.parts_of(block.item)):
                self._keep(block.item, extract(image, [block.item]))

        try:
            session.read(blocks_of(items), on_block)
        except SilentError as error:
            if not arrived:
                raise
            self.missing += dict.fromkeys(block.item for block in error.silent)
        for item, image in arrived.items():
            if item not in self.done:
                self._keep(item, extract(image, [item]))

    def _select(self, slots: list[Item], advance: Callable[[int], None]) -> None:
        """One bank. If a slot does not load, the other banks are still saved."""
        session = self._session

        def on_sound(slot: Item, image: Image) -> None:
            self._keep(slot, extract(image, [slot, *slot.includes]))
            advance(self._weight(slot))

        try:
            read_by_loading(session, {slot: blocks_of_sound(slot) for slot in slots}, on_sound)
        except NoAnswerError:
            raise
        except InstrumentError as error:
            rest = [slot for slot in slots if slot not in self.done]
            if not rest:  # the edit buffer could not be put back
                raise
            advance(sum(map(self._weight, rest)))
            session.reporter.note(str(error))
            self.missing += rest

    def _without_absent_banks(self, slots: list[Item]) -> list[Item]:
        """A card that is not plugged in is not missing, unless a stopped run has read a part of it."""
        absent = dict.fromkeys(absent_slots(self._session, slots))
        begun = {item.area.pattern for item in self.done}
        self.missing += [slot for slot in absent if not slot.area.options.optional or slot.area.pattern in begun]
        return [slot for slot in slots if slot not in absent]

    def _copy(self, items: list[Item], backup: FolderMemory) -> None:
        """Take each file of another backup whole: with a program's tones, and with its owner's comments."""
        for item in items:
            self._keep(item, backup.sounds[item], b"" if names_wanted() else backup.text_of(item))

    def read(self, items: list[Item]) -> None:
        """Stored memory goes before the edit buffers, and those are read before any sound is selected over them."""
        session = self._session
        rest = [item for item in items if item not in self.done]
        if isinstance(session.memory, FolderMemory):
            self._copy(rest, session.memory)
            return
        direct = [item for item in rest if session.reaches(item)]
        selected = [item for item in rest if not session.reaches(item)]
        with session.progress(session.device.name, session.wire_bytes(blocks_of(direct))) as advance:
            self._request(sorted(direct, key=lambda item: not item.area.stored), advance)
        selected = self._without_absent_banks(selected)
        tell_duration(session, map(blocks_of_sound, selected))
        with session.progress(session.device.name, sum(map(self._weight, selected))) as advance:
            for _, slots in itertools.groupby(selected, key=lambda item: item.area.pattern):
                self._select(list(slots), advance)
