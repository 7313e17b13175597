"""What a dump or a backup does not hold, although its owner might think so."""

import itertools
from collections.abc import Iterator

from roland_cli.errors import join_truncated
from roland_cli.lookup.sources import usb_backup_in
from roland_cli.memory.image import Image, by_item
from roland_cli.registry.device import Device
from roland_cli.registry.mapfile.braces import as_range
from roland_cli.registry.specs import Area
from roland_cli.session import Session


def bank_paths(areas: list[Area]) -> list[str]:
    """Return the path that a user would type for each of these banks."""
    banks = (area.segments[:-1] if len(area.segments) > 2 else area.segments for area in areas)
    return list(dict.fromkeys(".".join(map(as_range, segments)) for segments in banks))


def _sent_from_the_panel(device: Device) -> list[str]:
    """Return the banks that nothing but a dump from the instrument's panel can read."""
    return bank_paths([area for area in device.areas if area.on_panel and not area.options.buffer])


def _beyond_midi(device: Device, areas: list[Area]) -> Iterator[str]:
    """Yield warnings for banks that no cable can read, with the advice to make a USB backup where that holds them."""

    def is_in_usb_backup(area: Area) -> bool:
        return bool(area.layout.entries and device.backup_suffix)

    for is_in_backup, group in itertools.groupby(areas, is_in_usb_backup):
        advice = "MIDI cannot read them."
        if is_in_backup:
            suffix = device.backup_suffix.upper()
            advice += f" Save a USB backup on the {device.name} itself; roland reads that {suffix} file."
        yield f"These stored sounds are not in this file: {join_truncated(bank_paths(list(group)), 10)}. {advice}"


def stored_sounds_left_out(session: Session) -> Iterator[str]:
    """Yield a warning if a dump without paths, which reads only what a request reaches, leaves out stored sounds."""
    device = session.device
    areas = [area for area in device.areas if area.stored and area.address is None]
    if selectable := [area for area in areas if area.select and area.layout.entries]:
        paths = bank_paths(selectable)
        command = session.command_line("dump", *paths, "-o", "sounds.syx")
        yield (
            f"The stored sounds are not in this file: {join_truncated(paths, 10)}. "
            f"They have no address, and are read by selecting each, which takes long. `{command}` saves them."
        )
    if from_the_panel := _sent_from_the_panel(device):
        command = session.command_line("dump", "user", "-o", "memory.syx")
        yield (
            f"Not in this file: {join_truncated(from_the_panel, 10)}. "
            f"The {device.name} sends that only when its buttons are pressed. `{command}` says which, and saves it all."
        )
    yield from _beyond_midi(device, [area for area in areas if area not in selectable])


def is_selectable(device: Device, area: Area) -> bool:
    """Return whether sounds that have no address can be read by loading each."""
    buffer = next(device.items_in(area)).buffer if area.address is None and area.select else None
    return any(buffer in selector.loads for selector in device.selectors)


def _out_of_reach(device: Device, areas: list[Area]) -> list[str]:
    """Return words for all that no cable can save. `areas` are the banks that no request reaches."""
    words = bank_paths([area for area in areas if not area.on_panel and not is_selectable(device, area)])
    if device.keys.beyond_midi:
        words.append(device.keys.beyond_midi)
    return words


def _limits_of_the_cable(session: Session, *, is_whole: bool) -> Iterator[str]:
    device = session.device
    areas = [area for area in device.areas if area.stored and not area.is_requestable]
    if selected := [area for area in areas if is_selectable(device, area)]:
        yield (
            f"No cable can write {join_truncated(bank_paths(selected), 20)} back. "
            "`roland restore --guided` loads each sound for you to store on the panel."
        )
    from_the_panel = _sent_from_the_panel(device)
    if from_the_panel:
        command = session.command_line("dump", "user", "-o", "memory.syx")
        yield (
            f"Not saved: {join_truncated(from_the_panel, 20)}. "
            f"The {device.name} sends that only when its buttons are pressed. `{command}` says which, and saves it."
        )
    if out_of_reach := _out_of_reach(device, areas):
        advice = f" Save a backup to a USB stick on the {device.name} too." if device.backup_suffix else ""
        yield f"No cable can save {', '.join(out_of_reach)}.{advice}"
    elif is_whole and not from_the_panel:
        yield "Everything was saved."


def limits_of_a_backup(session: Session, *, is_whole: bool) -> Iterator[str]:
    """Yield sentences on what no cable can save or put back. `is_whole` says that all that was asked for came."""
    if session.is_instrument:
        yield from _limits_of_the_cable(session, is_whole=is_whole)
    elif backup := usb_backup_in(session):
        yield f"Keep the .{backup.layout.name} file too: some settings exist only there."


def limits_of_a_song(session: Session) -> Iterator[str]:
    """Yield a sentence if `backup --playing` cannot have the playing sound, since that is a stored slot."""
    if selector := session.device.in_place:
        kind = selector.kinds[0]
        yield f"The {kind} is a stored slot, so only its number was saved. A whole backup has the {kind} itself."


def parts_left_in_backup(session: Session, image: Image) -> Iterator[str]:
    """Yield a warning for stored sounds from a backup folder whose files hold more than one dump has room for."""
    from roland_cli.files.backup_folder import FolderMemory

    memory = session.memory
    if not isinstance(memory, FolderMemory):
        return
    if slots := [item for item in by_item(image) if item.includes and len(by_item(memory.sounds[item])) > 1]:
        yield (
            f"The {slots[0].includes[0].name}s of {join_truncated((slot.path for slot in slots), 3)} are left out. "
            f"They are only in the files of {memory.name}, which `roland backup NEW --file` copies whole."
        )


def parts_left_out(session: Session, image: Image) -> Iterator[str]:
    """Yield a warning for sounds that the instrument stores together with others, which the image lacks."""
    items = by_item(image)
    lacking = {item: [part for part in item.includes if part not in items or item.buffer] for item in items}
    if first := next((item for item, parts in lacking.items() if parts), None):
        buffer = first.buffer or first
        paths = [part.path for part in first.includes]
        command = session.command_line("dump", buffer.path, *paths, "-o", f"{buffer.name}.syx")
        yield (
            f"The {first.includes[0].name}s of a {first.layout.name} are not in this file: {join_truncated(paths)}. "
            f"While the {first.layout.name} is loaded, `{command}` saves it with them."
        )
