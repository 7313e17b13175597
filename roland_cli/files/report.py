"""What `roland inspect` tells about a file, and the conversion of one to another format."""

from typing import Any

from roland_cli.errors import FileError, some
from roland_cli.files.formats import DEFAULT_GAP, Contents, render, render_messages
from roland_cli.memory.image import by_item, name_of
from roland_cli.sysex.messages import ROLAND
from roland_cli.sysex.numbers import show_hex
from roland_cli.user.reporter import Reporter


def inspect(contents: Contents) -> dict[str, Any]:
    dumps, frames, models = contents.dumps(), contents.stream.frames, contents.models
    items, strays, conflicts = [], [], []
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
    ids = {raw[2] for raw in whole_messages if raw.startswith(ROLAND) and len(raw) > 3}
    ids |= {dump.device_id for dump in dumps if contents.format == "yaml"}
    return {
        "file": contents.name,
        "format": contents.format,
        "models": [
            {"model_id": show_hex(model), "device": device and device.key, "name": device and device.name}
            for model, device in models.items()
        ],
        "device_ids": [device_id + 1 for device_id in sorted(ids)],
        "messages": len(whole_messages) if contents.format in ("syx", "mid", "hex") else None,
        "items": items,
        "conflicts": conflicts,
        "damage": [place._asdict() for place in contents.stream.damage],
        "damage_count": contents.stream.damage_count,
        "unmapped": [place._asdict() for place in strays],
        "ignored": contents.stream.ignored or None,
    }


def checked_messages(contents: Contents, reporter: Reporter, skip_damaged: bool) -> list[bytes]:
    """A file's messages as they are, once it has passed every check."""
    dumps = contents.dumps()
    contents.refuse_damage(reporter if skip_damaged else None)
    for dump in dumps:
        if conflicts := dump.conflicts:
            reporter.note(f"{contents.name} holds different versions of {some(item.path for item in conflicts)}.")
    if contents.stream.ignored:
        reporter.note(f"Left out of {contents.name}: {contents.stream.ignored}.")
    if not (messages := contents.messages):
        raise FileError(f"{contents.name} holds no whole message.")
    return messages


def convert(contents: Contents, format: str, reporter: Reporter, skip_damaged: bool) -> bytes:
    messages, dumps = checked_messages(contents, reporter, skip_damaged), contents.dumps()
    if format != "yaml":
        return render_messages(messages, format, max([dump.device.gap for dump in dumps], default=DEFAULT_GAP))
    if not dumps:
        raise FileError(
            f"A patch file needs a map, and there is none for {contents.describe_models()}. "
            "Convert to .syx, .mid or .txt, or see `roland map import`."
        )
    return render(dumps[0], format)
