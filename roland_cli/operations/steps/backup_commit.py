"""Making what a backup has read the folder's contents, and keeping a copy of all that this replaces."""

from pathlib import Path
from typing import NamedTuple

from roland_cli.disk.storage import read_file
from roland_cli.errors import join_truncated, plural
from roland_cli.files.backup_files import BackupFiles, file_name
from roland_cli.files.backup_manifest import Ending, Manifest
from roland_cli.files.backup_staging import Stage, set_aside
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Item
from roland_cli.session import Session


class Committed(NamedTuple):
    """What a commit did to the folder."""

    items: list[Item]  # those that were read, and are now there
    changed: list[Item]
    replaced: Path | None  # where the older files are


def _unloaded_buffers(device: Device, read: set[Item]) -> list[Item]:
    """Return a part's patch where the part now holds a rhythm set, and the other way round."""
    return [item for item, others in device.alternatives.items() if item not in read and read.intersection(others)]


def _most_differ(folder: Path, sounds: list[Item], going: list[Item]) -> bool:
    """Return whether more than half of the earlier backup's slots are going, or more than half of its sounds.

    The second counts equal sounds once, so that a bank's many empty slots do not hide a reset.
    """
    leaving = set(sounds).intersection(going)
    if len(leaving) < 2:
        return False
    if len(leaving) * 2 > len(sounds):
        return True
    texts = {item: hash(read_file(folder / file_name(item)).replace(item.path.encode(), b"")) for item in sounds}
    lost = set(texts.values()).difference(texts[item] for item in sounds if item not in leaving)
    return len(lost) > max(1, len(set(texts.values())) / 2)


def _note_replaced(session: Session, folder: Path, going: list[Item], compared: list[Item], place: Path) -> None:
    """Say where the older files are. `compared` are all the items that both backups have."""
    count = plural(len(going), "file")
    if _most_differ(folder, list(filter(session.device.is_sound, compared)), going):
        what = f"Most sounds differ from the last backup, as after a reset or from another unit: {count} changed."
    else:
        what = f"{count} changed since the last backup ({join_truncated((item.path for item in going), 3)})."
    session.reporter.note(f"{what} The older files are in {place}, which `roland restore` takes.")


def _staying(session: Session, stage: Stage, earlier: BackupFiles, others: set[str]) -> dict[str, Ending]:
    """Return the earlier files that are not among these others, and so stay as they are. The user is told of them."""
    root = session.device.root
    names = [name for name in earlier.names() if name not in others]
    slots = [name for name in names if isinstance(root.find(name.removesuffix(".yaml")), Item)]
    there = [name for name in slots if (stage.folder / name).is_file()]
    if gone := [name for name in slots if name not in there]:
        session.reporter.note(f"Gone from {stage.folder}, and not read this time: {join_truncated(gone)}.")
    if there:
        paths = join_truncated(name.removesuffix(".yaml") for name in there)
        session.reporter.note(f"Not read this time, so the earlier files stay: {paths}.")
    return {name: ending for name in there if (ending := earlier.endings.get(name) or stage.ending_in_folder(name))}


def _names_that_stay(earlier: BackupFiles, changed: list[Item]) -> dict[str, str]:
    """Return the earlier backup's names for the slots that are as they were. This computer may not know them."""
    paths = {item.path for item in changed}
    names = earlier.manifest.names if earlier.manifest else {}
    return {slot: name for slot, name in names.items() if slot not in paths}


def commit_backup(session: Session, stage: Stage, read: list[Item], silent: list[Item], facts: Manifest) -> Committed:
    """Move the staged files of the items that were read into the folder, and list them in a manifest with these facts.

    A run that lacks a stored sound never replaces a backup that has it. Sounds may have moved since, so half of the
    new files beside half of the old could lack one altogether.
    """
    folder = stage.folder
    earlier = BackupFiles(folder)

    def is_in_earlier(item: Item) -> bool:
        return (folder / file_name(item)).is_file()

    only_in_earlier = set(filter(is_in_earlier, silent))
    if any(item.area.stored for item in only_in_earlier):
        session.reporter.note(f"The earlier backup in {folder} is more complete, so it was left as it is.")
        session.reporter.note(f"What was read is in {stage.path}. Add --resume to go on from there.")
        return Committed([], [], None)
    items = [item for item in read if item not in only_in_earlier]
    if not items:
        stage.clear()
        return Committed([], [], None)
    changed = list(filter(stage.differs, items))
    unloaded = _unloaded_buffers(session.device, set(read))
    removed = list(filter(is_in_earlier, unloaded))
    files = {file_name(item): stage.endings[item] for item in items}
    files |= _staying(session, stage, earlier, {*files, *map(file_name, unloaded)})
    missing = [*facts.missing, *(item.path for item in silent if item not in only_in_earlier)]
    place = None
    if going := [*filter(is_in_earlier, changed), *removed]:
        place = set_aside([folder / file_name(item) for item in going], folder.name, earlier.manifest or facts)
        _note_replaced(session, folder, going, list(filter(is_in_earlier, items)), place)
    names = _names_that_stay(earlier, changed) | dict(facts.names)
    manifest = facts._replace(missing=missing, files=files, names=names)
    stage.commit(manifest, list(map(file_name, changed)), list(map(file_name, removed)))
    return Committed(items, changed, place)
