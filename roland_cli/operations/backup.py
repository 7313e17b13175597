"""Saving all that can be read from a unit into a folder, as a patch file for each item."""

import contextlib
from pathlib import Path
from typing import NamedTuple

from roland_cli.disk.storage import file_identity, lock, tell_of_wait
from roland_cli.errors import FileError, plural
from roland_cli.files.backup_files import BackupFiles
from roland_cli.files.backup_folder import FolderMemory
from roland_cli.files.backup_manifest import Manifest, read_manifest
from roland_cli.files.backup_staging import Stage, set_aside
from roland_cli.lookup.slot_names import given_names
from roland_cli.operations.dump import default_nodes
from roland_cli.operations.steps.backup_commit import Committed, commit_backup
from roland_cli.operations.steps.backup_reader import BackupReader
from roland_cli.operations.steps.omissions import is_selectable, limits_of_a_backup, limits_of_a_song
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Item, items_of
from roland_cli.session import Session
from roland_cli.sysex.numbers import show_hex


class Saved(NamedTuple):
    """What a backup of one unit did."""

    folder: Path
    firmware: str | None
    items: list[Item]  # all that this run has put into the folder, or found there already
    changed: list[Item]
    replaced: Path | None  # where the files that it replaced are kept
    missing: list[Item]  # they should have answered
    limits: list[str]  # what no cable can save or put back


def _firmware(session: Session) -> str | None:
    if isinstance(session.memory, FolderMemory):
        return session.memory.manifest.firmware if session.memory.manifest else None
    revision = session.instrument.revision() if session.is_instrument else None
    return show_hex(revision) if revision else None


def _playing_items(session: Session) -> list[Item]:
    """Return the edit buffers and the settings."""
    items = [item for node in default_nodes(session) for item in items_of(node) if not item.area.is_bank]
    if not items:
        raise FileError(f"{session.memory.name} holds no edit buffer or settings, only stored slots.")
    return items


def _items(session: Session) -> list[Item]:
    """All but the presets, which cannot be lost."""
    device = session.device
    items = [item for node in default_nodes(session) for item in items_of(node)]
    areas = [area for area in device.areas if session.is_instrument and area.stored and is_selectable(device, area)]
    return items + [item for area in areas for item in device.items_in(area)]


def _new_manifest(session: Session) -> Manifest:
    """Return the facts about the unit, without any file. A copy lacks whatever its original did."""
    device = session.device
    memory = session.memory
    original = memory.manifest if isinstance(memory, FolderMemory) else None
    missing = original.missing if original else []
    return Manifest(device.key, device.name, memory.device_id + 1, _firmware(session), missing, files={})


def _check_owner(folder: Path, device: Device) -> None:
    manifest = read_manifest(folder)
    if manifest and manifest.device not in (device.key, ""):
        raise FileError(
            f"{folder} holds a backup of {manifest.device}, not of the {device.name}. Choose another folder."
        )


def _check_is_a_song(folder: Path) -> None:
    """The rule of a song's folder: restoring it writes no stored slot, so it must not be mixed with a whole backup."""
    if any(name.startswith("user.") for name in BackupFiles(folder).names()):
        raise FileError(f"{folder} holds stored slots, from a whole backup. Give --playing a folder of its own.")


def _start_afresh(session: Session, stage: Stage, manifest: Manifest) -> None:
    if leftovers := stage.leftovers():
        place = set_aside(leftovers, f"{stage.folder.name}-stopped", manifest)
        session.reporter.note(
            f"Without --resume, this starts afresh. What the stopped backup had read is now in {place}."
        )
        stage.clear()


def _note_stop(session: Session, stage: Stage, reader: BackupReader) -> None:
    """Say what a run that has stopped leaves behind."""
    folder = stage.folder
    if BackupFiles(folder).move:
        session.reporter.note(
            f"The new backup in {folder} is whole, and roland reads it, but some of its files are still in "
            f"{stage.path}. Run this again before you copy the folder, or commit it to git."
        )
    elif reader.done and not stage.is_committed:
        count = plural(len(reader.done), "item")
        session.reporter.note(f"{folder} is as it was. Add --resume to go on after the {count} read.")


def _read_and_commit(
    session: Session, stage: Stage, reader: BackupReader, items: list[Item], manifest: Manifest
) -> Committed:
    stage.open()
    try:
        reader.read(items)
        names = given_names(session, reader.nameless)
        facts = manifest._replace(names={slot.path: name for slot, name in names.items()})
        return commit_backup(session, stage, list(reader.done), reader.missing, facts)
    except BaseException:
        with contextlib.suppress(FileError):
            _note_stop(session, stage, reader)
        raise


def backup(session: Session, folder: Path, resume: bool = False, *, only_playing: bool = False) -> Saved:
    """Read the whole instrument, or only what it is playing, into `folder`, which is this unit's own."""
    note = session.reporter.note
    stage = Stage(folder, session.device)
    reader = BackupReader(session, stage)
    with lock(f"backup {file_identity(folder)}", tell_of_wait(note, folder)):
        _check_owner(folder, session.device)
        if stage.finish_stopped_move():  # this needs no instrument, so it comes first
            note(f"The files of the last backup are now all in place in {folder}.")
        if only_playing:
            _check_is_a_song(folder)
        items = _playing_items(session) if only_playing else _items(session)
        manifest = _new_manifest(session)
        if resume:
            reader.take_up(items)
        else:
            _start_afresh(session, stage, manifest)
        saved, changed, replaced = _read_and_commit(session, stage, reader, items, manifest)
    limits = list(
        limits_of_a_song(session) if only_playing else limits_of_a_backup(session, is_whole=not reader.missing)
    )
    return Saved(folder, manifest.firmware, saved, changed, replaced, reader.missing, limits)
