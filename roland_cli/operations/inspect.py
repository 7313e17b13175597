"""Telling what a file is and holds."""

from collections.abc import Iterator
from typing import Any

from roland_cli.files.contents import MESSAGE_FORMATS, Contents
from roland_cli.files.dump import Dump
from roland_cli.files.models import other_fits
from roland_cli.memory.image import HOLE, by_item, has_every_block, is_complete, name_of
from roland_cli.midi.describe import Describer
from roland_cli.registry.device import Device
from roland_cli.sysex.messages import has_device_id
from roland_cli.sysex.numbers import show_hex


def _model(model_id: bytes, device: Device | None, contents: Contents) -> dict[str, Any]:
    others = other_fits(device, contents.stream.frames, contents.headers) if device else []
    return {
        "model_id": show_hex(model_id),
        "device": device and device.key,
        "name": device and device.name,
        "also": [{"device": other.key, "name": other.name} for other in others],
    }


def _items(dump: Dump) -> Iterator[dict[str, Any]]:
    """Yield an entry for each version of each item."""
    for number, take in enumerate(dump.takes, 1):
        for item, image in by_item(take).items():
            yield {
                "device": dump.device.key,
                "path": item.path,
                "name": name_of(image, item),
                "take": number,
                "whole": is_complete(item, image) if dump.device.single_values else has_every_block(item, image),
            }


def _settings(contents: Contents) -> list[str]:
    """Return in words what the messages of a standard set, in their order. A song has them one by one."""
    lines = []
    for device in contents.models.values():
        if device and device.keys.standard:
            describer = Describer(device, names=True)
            frames = (frame for frame in contents.stream.frames if device.protocol.is_data(frame.data))
            lines += [line for frame in frames for line in describer.lines(frame)]
    return [line for line in lines if not line.startswith(("#", "damaged:"))]


def _older_than(dumps: list[Dump]) -> str | None:
    """Return the revision before which the file's firmware lies, if the sizes of its blocks show that."""
    for block, data in (pair for dump in dumps for pair in dump.takes[0].items()):
        spec = block.spec
        if spec.since and len(data) in spec.stated_sizes[1:] and HOLE not in data:
            return show_hex(spec.since[spec.stated_sizes.index(len(data)) - 1])
    return None


def _device_ids(contents: Contents, dumps: list[Dump], messages: list[bytes]) -> list[int]:
    """Return the device IDs in a file, as the panel shows them."""
    ids: set[int] = set()
    for raw in messages:
        if len(raw) > 2 and raw[2] not in ids and has_device_id(raw):
            ids.add(raw[2])
    if contents.format == "yaml":
        ids.update(dump.device_id for dump in dumps)
    return [device_id + 1 for device_id in sorted(ids)]


def _unmapped(contents: Contents, dumps: list[Dump]) -> list[dict[str, str]]:
    """In a file for several models, each map lacks a place for the others' messages, and that is no news."""
    if len(contents.models) != 1:
        return []
    return [place._asdict() for dump in dumps for place in dump.strays]


def inspect(contents: Contents) -> dict[str, Any]:
    """Return what a file holds and what is wrong with it, as `inspect --json` prints it."""
    dumps = contents.dumps()
    whole_messages = [frame.data for frame in contents.stream.frames if frame.data.endswith(b"\xf7")]
    return {
        "file": contents.name,
        "format": contents.format,
        "models": [_model(model, device, contents) for model, device in contents.models.items()],
        "older_formats": contents.older_formats,
        "device_ids": _device_ids(contents, dumps, whole_messages),
        "messages": len(whole_messages) if contents.format in MESSAGE_FORMATS else None,
        "items": [entry for dump in dumps for entry in _items(dump)],
        "settings": _settings(contents),
        "firmware_before": _older_than(dumps),
        "conflicts": [item.path for dump in dumps for item in dump.conflicts],
        "damage": [place._asdict() for place in contents.stream.damage],
        "damage_count": contents.stream.damage_count,
        "unmapped": _unmapped(contents, dumps),
        "ignored": contents.stream.ignored or None,
    }
