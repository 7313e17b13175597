"""Telling what a file is and holds."""

from typing import Any

from roland_cli.files.contents import MESSAGE_FORMATS, Contents
from roland_cli.files.models import other_fits
from roland_cli.memory.image import by_item, name_of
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


def inspect(contents: Contents) -> dict[str, Any]:
    """Return what a file holds and what is wrong with it, as `inspect --json` prints it."""
    dumps = contents.dumps()
    frames = contents.stream.frames
    models = contents.models
    items = []
    strays = []
    conflicts = []
    for dump in dumps:
        device = dump.device
        conflicts += [item.path for item in dump.conflicts]
        strays += dump.strays if len(models) == 1 else []
        for number, take in enumerate(dump.takes, 1):
            for item, image in by_item(take).items():
                whole = len(image) == len(item.blocks)
                name = name_of(image, item)
                items.append({"device": device.key, "path": item.path, "name": name, "take": number, "whole": whole})
    whole_messages = [frame.data for frame in frames if frame.data.endswith(b"\xf7")]
    ids = {raw[2] for raw in whole_messages if has_device_id(raw)}
    ids |= {dump.device_id for dump in dumps if contents.format == "yaml"}
    return {
        "file": contents.name,
        "format": contents.format,
        "models": [_model(model, device, contents) for model, device in models.items()],
        "older_formats": contents.older_formats,
        "device_ids": [device_id + 1 for device_id in sorted(ids)],
        "messages": len(whole_messages) if contents.format in MESSAGE_FORMATS else None,
        "items": items,
        "conflicts": conflicts,
        "damage": [place._asdict() for place in contents.stream.damage],
        "damage_count": contents.stream.damage_count,
        "unmapped": [place._asdict() for place in strays],
        "ignored": contents.stream.ignored or None,
    }
