"""Converting a file for another model."""

from typing import Any

from roland_cli.conversion.routes import known_obstacle
from roland_cli.conversion.sounds import Converted
from roland_cli.errors import FileError, join_truncated
from roland_cli.files.changing_format import convert, one_take
from roland_cli.files.changing_model import converted_sounds, dump_of, other_models, unchanged
from roland_cli.files.contents import Contents
from roland_cli.files.models import other_fits
from roland_cli.files.writing import render_dump
from roland_cli.registry.device import Device
from roland_cli.reporter import Reporter


def described(sound: Converted) -> dict[str, Any]:
    """Return a converted sound as JSON output has it."""
    return {"from": sound.source.path, "to": sound.item.path, "name": sound.name or None, "losses": sound.told}


def refuse_doubtful_maker(contents: Contents, target: Device) -> None:
    """Raise FileError if a file may as well be from a sibling whose sounds are not the target's."""
    for guess in (each for each in contents.models.values() if each and each.is_sibling_of(target)):
        for other in other_fits(guess, contents.stream.frames, contents.headers):
            if obstacle := known_obstacle(other, target):
                raise FileError(f"{contents.name} may be of the {other.name}; --device says whose it is. {obstacle}")


def convert_file(
    contents: Contents, target: Device, format: str, reporter: Reporter, take: int | None, *, skip_damaged: bool
) -> tuple[bytes, list[Converted]]:
    """Return a file with these contents for another model, and its sounds."""
    if not other_models(contents, target):
        contents.for_model(target)
        contents = one_take(contents, reporter, skip_damaged, take) if take else contents
        data = convert(contents, format, reporter, skip_damaged)
        reporter.note(f"The {target.name} takes {contents.name} as it is, so no sound was changed.")
        versions = contents.dump(target).undamaged().versions()
        return data, unchanged(target, (pair for pair in versions if target.is_sound(pair[0])))
    sounds = converted_sounds(contents, target, reporter, take, skip_damaged=skip_damaged)
    dump = dump_of(target, sounds)
    if homeless := [sound for sound in sounds if sound.source.area.stored and not sound.item.area.stored]:
        reporter.note(
            f"The {target.name} has no slot for {join_truncated((sound.source.path for sound in homeless), 3)}, "
            f"so {homeless[0].item.path} is the place."
        )
    if shared := dump.conflicts:
        reporter.note(
            f"Several sounds go to {join_truncated(item.path for item in shared)}. They are the file's takes: "
            "`audition` plays them all, and --take N chooses one."
        )
    return render_dump(dump, format), sounds
