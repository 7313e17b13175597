"""What a dump does not hold, although its owner might think so."""

import itertools
from collections.abc import Iterator

from roland_cli.errors import some
from roland_cli.memory.image import Image, by_item
from roland_cli.registry.braces import folded
from roland_cli.registry.specs import Area
from roland_cli.session import Session


def bank_paths(areas: list[Area]) -> list[str]:
    banks = (area.segments[:-1] if len(area.segments) > 2 else area.segments for area in areas)
    return list(dict.fromkeys(".".join(map(folded, segments)) for segments in banks))


def stored_sounds_left_out(session: Session) -> Iterator[str]:
    """For a dump without paths, which reads only what a request reaches."""
    device = session.device
    areas = [area for area in device.areas if area.stored and area.address is None]
    if selectable := [area for area in areas if area.select and area.layout.entries]:
        paths = bank_paths(selectable)
        command = session.command_line("dump", *paths, "-o", "sounds.syx")
        yield (
            f"The stored sounds are not in this file: {some(paths, 10)}. They have no address, and are read by "
            f"selecting each, which takes long. `{command}` saves them."
        )
    if attended := [area for area in device.areas if area.on_panel and "buffer" not in area.options]:
        yield (
            f"Not in this file: {some(bank_paths(attended), 10)}. The {device.name} sends that only when its buttons "
            f"are pressed. `{session.command_line('dump', 'user', '-o', 'memory.syx')}` says which, and saves it all."
        )
    others = [area for area in areas if area not in selectable]
    for is_in_backup, group in itertools.groupby(others, lambda a: bool(a.layout.entries and device.backup_suffix)):
        advice = "MIDI cannot read them."
        if is_in_backup:
            suffix = device.backup_suffix.upper()
            advice += f" Save a USB backup on the {device.name} itself; roland reads that {suffix} file."
        yield f"These stored sounds are not in this file: {some(bank_paths(list(group)), 10)}. {advice}"


def parts_left_out(session: Session, image: Image) -> Iterator[str]:
    """For sounds that the instrument stores together with others, which have addresses of their own."""
    items = by_item(image)
    lacking = {item: [part for part in item.includes if part not in items or item.buffer] for item in items}
    if first := next((item for item, parts in lacking.items() if parts), None):
        buffer, paths = first.buffer or first, [part.path for part in first.includes]
        command = session.command_line("dump", buffer.path, *paths, "-o", f"{buffer.name}.syx")
        yield (
            f"The {first.includes[0].name}s of a {first.layout.name} are not in this file: {some(paths)}. "
            f"While the {first.layout.name} is loaded, `{command}` saves it with them."
        )
