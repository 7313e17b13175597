"""A unit's backup folder as one file. As a MIDI file, it is a clip that sets the instrument up for a song."""

import contextlib
from collections.abc import Iterator
from pathlib import Path

from roland_cli.errors import plural
from roland_cli.files.backup_folder import FolderMemory, only_unit
from roland_cli.files.dump import Dump
from roland_cli.files.writing import render_dump, render_messages
from roland_cli.memory.image import Image, by_item
from roland_cli.memory.packets import phases
from roland_cli.midi.transfer.link_profile import longest_load
from roland_cli.operations.steps.omissions import parts_left_in_backup
from roland_cli.registry.device import Device
from roland_cli.reporter import Reporter
from roland_cli.session import Session
from roland_cli.settings import Options
from roland_cli.sysex.numbers import wire_time
from roland_cli.transaction.risk import selectors_in


def _runs(device: Device, image: Image) -> Iterator[tuple[Image, float]]:
    """Yield the image in runs of blocks, each with the seconds that the unit may need after it to load sounds.

    A clip cannot see when a sound has arrived, and one that comes late would wipe what follows. So before the edit
    buffers, it waits as long as any load may take.
    """
    groups = phases(device, image)
    for group in groups:
        run: Image = {}
        chooses = False
        for block in group:
            run[block] = image[block]
            if selectors_in(device, block) and not block.item.area.stored:
                chooses = True
                yield run, device.load_time
                run = {}
        yield run, longest_load(device) if chooses and group is not groups[-1] else 0


def _as_clip(device: Device, image: Image, device_id: int) -> bytes:
    messages: list[bytes] = []
    pauses: list[float] = []
    for run, rest in _runs(device, image):
        for message in Dump(device, run, device_id).messages():
            messages.append(message)
            pauses.append(wire_time(len(message)))
        if pauses:
            pauses[-1] += rest
    return render_messages(messages, "mid", device.gap, pauses)


def convert_folder(name: str, format: str, device: Device | None, reporter: Reporter, *, skip_damaged: bool) -> bytes:
    """Return all that one unit's backup holds, as a file in this format."""
    device = device or only_unit(Path(name))[1]
    with contextlib.closing(Session(device, Options(file=name, skip_damaged=skip_damaged), reporter)) as session:
        memory = session.memory
        assert isinstance(memory, FolderMemory)
        for warning in parts_left_in_backup(session, memory.image):
            reporter.note(warning)
    if format != "mid":
        return render_dump(Dump(device, memory.image, memory.device_id), format)
    if slots := [item for item in by_item(memory.image) if item.area.stored]:
        reporter.note(
            f"Warning: the clip holds {plural(len(slots), 'stored slot')}, and sends them whenever it is played. "
            "A backup with --playing has none."
        )
    return _as_clip(device, memory.image, memory.device_id)
