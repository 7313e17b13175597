"""Saving all that can be read from a unit into a folder, as a patch file for each item."""

import itertools
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from roland_cli.disk.storage import file_identity, load_json, lock, make_folder
from roland_cli.errors import FileError, InstrumentError, NoAnswerError, plural
from roland_cli.files.backup_folder import FORMAT, MANIFEST, file_of
from roland_cli.files.backup_staging import Stage, set_aside, write_manifest
from roland_cli.memory.brief import in_brief
from roland_cli.memory.image import Image, blocks_of, extract
from roland_cli.memory.interface import SilentError
from roland_cli.operations.dump import default_nodes
from roland_cli.operations.steps.omissions import bank_paths, is_selectable, limits_of_a_backup
from roland_cli.operations.steps.reading import read
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Block, Item, items_of
from roland_cli.session import Session
from roland_cli.sysex.messages import BROADCAST
from roland_cli.sysex.numbers import BYTE_SECONDS, show_hex
from roland_cli.transaction.transaction import read_by_loading

_SAMPLE = 5  # blocks of a stopped run that are read again, to see that it is the same unit
_READS_OF_A_SELECTED_SOUND = 2  # until two passes agree


class Saved(NamedTuple):
    """What a backup of one unit did."""

    folder: Path
    firmware: str | None
    items: list[Item]  # all that this run has put into the folder, or found there already
    changed: list[Item]
    missing: list[Item]  # they should have answered
    limits: list[str]  # what no cable can save or put back


def _firmware(session: Session) -> str | None:
    from roland_cli.midi.discovery.survey import Survey

    if not session.is_instrument or not session.device.family:
        return None
    link = session.instrument.link
    number = session.memory.device_id
    lines = Survey({"": link}, {"": link})
    for _ in range(2):  # a request or its answer may be lost
        for unit in lines.identities([number], session.device) or lines.identities([BROADCAST], session.device):
            if unit.identity and unit.device_id in (number, BROADCAST):
                return show_hex(unit.identity.revision)
    return None


class _Run:
    def __init__(self, session: Session, stage: Stage) -> None:
        self._session = session
        self._stage = stage
        self.done: dict[Item, None] = {}
        self.missing: list[Item] = []

    def take_up(self, items: list[Item]) -> None:
        """The stored sounds of a stopped run. Edit buffers may have changed since, and are read again."""
        session = self._session
        kept = {item: dump for item in items if item.area.stored and (dump := self._stage.whole(item))}
        if not kept:
            return session.reporter.note("There is no stopped backup to resume, so this starts afresh.")
        item, dump = next(reversed(kept.items()))
        sample = item.blocks[:_SAMPLE]
        if dump.device_id != session.memory.device_id or read(session, sample) != extract(dump.takes[0], sample):
            raise FileError("The stopped backup is from another unit, or this one has changed. Leave out --resume.")
        self.done = dict.fromkeys(kept)
        return session.reporter.note(f"Taking {plural(len(kept), 'slot')} from the backup that stopped.")

    def _keep(self, item: Item, image: Image) -> None:
        self._stage.put(item, image, self._session.memory.device_id)
        self.done[item] = None

    def _weight(self, item: Item) -> int:
        """In bytes on the cable, from which the time left is told."""
        session = self._session
        if item.area.is_requestable or not session.is_instrument:
            return session.wire_bytes(item.blocks)
        loading = round(session.device.load_time / BYTE_SECONDS)
        return loading + _READS_OF_A_SELECTED_SOUND * session.wire_bytes(blocks_of([item, *item.includes]))

    def _request(self, items: list[Item], advance: Callable[[int], None]) -> None:
        session = self._session
        arrived: dict[Item, Image] = {}

        def on_block(block: Block, data: bytes) -> None:
            image = arrived.setdefault(block.item, {})
            image[block] = data
            session.reporter.working_on(block.item.path)
            advance(session.wire_bytes([block]))
            if len(image) == len(block.item.blocks):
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
        area = slots[0].area

        def on_sound(slot: Item, image: Image) -> None:
            self._keep(slot, extract(image, [slot, *slot.includes]))
            advance(self._weight(slot))

        try:
            # The slot's own blocks come last, since the last block shows that it has loaded.
            read_by_loading(session, {slot: blocks_of([*slot.includes, slot]) for slot in slots}, on_sound)
        except NoAnswerError:
            raise
        except InstrumentError as error:
            rest = [slot for slot in slots if slot not in self.done]
            if not rest:  # the edit buffer could not be put back
                raise
            advance(sum(map(self._weight, rest)))
            is_a_card_that_is_out = area.options.optional and rest[0].index == 0
            if is_a_card_that_is_out:
                session.reporter.note(
                    f"{bank_paths([area])[0]} does not load, so it is taken to be empty or not plugged in."
                )
            else:
                session.reporter.note(str(error))
                self.missing += rest

    def read(self, items: list[Item]) -> None:
        """Stored memory goes before the edit buffers, and those are read before any sound is selected over them."""
        session = self._session
        rest = [item for item in items if item not in self.done]
        direct = [item for item in rest if item.area.is_requestable or not session.is_instrument]
        selected = [item for item in rest if not item.area.is_requestable and session.is_instrument]
        with session.progress(session.device.name, sum(map(self._weight, rest))) as advance:
            self._request(sorted(direct, key=lambda item: not item.area.stored), advance)
            for _, slots in itertools.groupby(selected, key=lambda item: item.area.pattern):
                self._select(list(slots), advance)


def _items(session: Session) -> list[Item]:
    """All but the presets, which cannot be lost."""
    device = session.device
    items = [item for node in default_nodes(session) for item in items_of(node)]
    areas = [area for area in device.areas if session.is_instrument and area.stored and is_selectable(device, area)]
    return items + [item for area in areas for item in device.items_in(area)]


def _keep_replaced_files(session: Session, folder: Path, changed: list[Item]) -> None:
    """Copy the files of stored slots that are about to be replaced, and say where the copies are."""
    files = [file_of(folder, item) for item in changed if item.area.stored]
    if replaced := [file for file in files if file.is_file()]:
        place = set_aside(replaced, folder.name)
        count = plural(len(replaced), "stored slot")
        session.reporter.note(f"{count} changed since the last backup. The older files are in {place}.")


def _remove_unloaded_buffers(device: Device, folder: Path, run: _Run) -> None:
    """Remove the file of a part's patch where the part now holds a rhythm set, and the other way round."""
    for item, others in device.alternatives.items():
        if item not in run.done and any(other in run.done for other in others):
            file_of(folder, item).unlink(missing_ok=True)


def _commit(session: Session, stage: Stage, run: _Run, asked: list[Item]) -> tuple[list[Item], list[Item]]:
    """Move the staged files into the folder. Return the items that are now there, and those that have changed."""
    folder = stage.folder
    note = session.reporter.note
    only_in_earlier = {item for item in run.missing if file_of(folder, item).is_file()}
    if any(item.area.stored for item in only_in_earlier):
        # Sounds may have moved since. Half of the new files beside half of the old could lack one altogether.
        note(f"The earlier backup in {folder} is more complete, so it was left as it is.")
        note(f"What was read is in {stage.path}. Add --resume to go on from there.")
        return [], []
    items = [item for item in run.done if item not in only_in_earlier]
    changed = [item for item in items if stage.differs(item)]
    _keep_replaced_files(session, folder, changed)
    stage.commit(changed)
    _remove_unloaded_buffers(session.device, folder, run)
    stage.clear()
    read = {*run.done, *run.missing}
    if older := [item for item in asked if item not in read and file_of(folder, item).is_file()]:
        note(f"Empty or not loaded now, so the earlier files stay: {in_brief(blocks_of(older), 6)}.")
    return items, changed


def _check_owner(folder: Path, device: Device) -> None:
    other = load_json(folder / MANIFEST, FORMAT).get("device", device.key)
    if other != device.key:
        raise FileError(f"{folder} holds a backup of {other}, not of the {device.name}. Choose another folder.")


def backup(session: Session, folder: Path, resume: bool = False) -> Saved:
    """Read the whole instrument into `folder`, which is this unit's own."""
    device = session.device
    note = session.reporter.note
    _check_owner(folder, device)
    items = _items(session)
    firmware = _firmware(session)
    stage = Stage(folder, device)
    run = _Run(session, stage)
    make_folder(folder)
    with lock(f"backup {file_identity(folder)}", lambda: note(f"Waiting for another roland to leave {folder}.")):
        if resume:
            run.take_up(items)
        elif leftovers := stage.leftovers():
            place = set_aside(leftovers, f"{folder.name}-stopped")
            note(f"Without --resume, this starts afresh. What the stopped backup had read is now in {place}.")
            stage.clear()
        stage.open()
        try:
            run.read(items)
        except BaseException:
            if run.done:
                note(f"{folder} is as it was. Add --resume to go on after the {plural(len(run.done), 'item')} read.")
            raise
        saved, changed = _commit(session, stage, run, items)
        if saved:
            facts = {"device": device.key, "model": device.name, "device_id": session.memory.device_id + 1}
            write_manifest(folder, facts | {"firmware": firmware})
    limits = list(limits_of_a_backup(session, is_whole=not run.missing))
    return Saved(folder, firmware, saved, changed, run.missing, limits)
