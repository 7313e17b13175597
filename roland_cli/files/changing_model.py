"""Converting the sounds of a file for another model."""

from collections.abc import Iterable, Sequence

from roland_cli.conversion.sounds import Converted, converter, is_passed_as_it_is
from roland_cli.errors import FileError
from roland_cli.files.contents import Contents
from roland_cli.files.dump import Dump, as_takes
from roland_cli.memory.image import Image, name_of
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Item
from roland_cli.reporter import Reporter


def other_models(contents: Contents, target: Device) -> list[Device]:
    """Return the models in a file whose sounds the target cannot take as they are."""
    return [dump.device for dump in contents.dumps() if not is_passed_as_it_is(dump.device, target)]


def unchanged(device: Device, versions: Iterable[tuple[Item, Image]]) -> list[Converted]:
    """Return items that need no conversion, in the form of converted ones."""
    return [Converted(device, item, image, item, image, name_of(image, item) or "", {}) for item, image in versions]


def _versions(
    contents: Contents, device: Device, reporter: Reporter, take: int | None, *, skip_damaged: bool
) -> list[tuple[Item, Image]]:
    """Every version of each item, unless one is asked for."""
    dump = contents.dump(device)
    image = contents.image(device, reporter, skip_damaged=skip_damaged, take=take or 1, whole=True)
    return list((dump.holding(image) if take else dump.undamaged()).versions())


def converted_sounds(
    contents: Contents, target: Device, reporter: Reporter, take: int | None, *, skip_damaged: bool
) -> list[Converted]:
    """Return all that a file has for a model: converted, or as it is. Raises FileError if that is nothing."""
    others = other_models(contents, target)
    sounds: list[Converted] = []
    if len(others) < len(contents.dumps()):
        sounds += unchanged(target, _versions(contents, target, reporter, take, skip_damaged=skip_damaged))
    for source in others:
        versions = _versions(contents, source, reporter, take, skip_damaged=skip_damaged)
        try:
            sounds += converter(source, target).convert_all(versions, contents.name, reporter)
        except FileError as error:
            if not sounds and source is others[-1]:
                raise
            reporter.note(f"Left out: {error}")
    return sounds


def dump_of(target: Device, sounds: Sequence[Converted]) -> Dump:
    """Return converted sounds as a file's memory. Those that share a place become its takes, so that none is lost."""
    dump = Dump(target)
    dump.takes = as_takes((sound.item, sound.image) for sound in sounds)
    return dump
