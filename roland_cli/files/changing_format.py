"""Converting a file to another format."""

from roland_cli.errors import FileError, join_truncated
from roland_cli.files.contents import Contents
from roland_cli.files.stream import Damage, Stream
from roland_cli.files.writing import DEFAULT_GAP, render_dump, render_messages
from roland_cli.registry.device import Device
from roland_cli.reporter import Reporter
from roland_cli.sysex.messages import RQ1, guess_model
from roland_cli.sysex.numbers import checksum, to_int, wire_time

_NO_PAUSE = 0.1  # seconds; sequencers leave this much between messages without meaning anything by it


def checked_messages(contents: Contents, reporter: Reporter, skip_damaged: bool) -> list[bytes]:
    """Return a file's messages as they are, once it has passed every check."""
    dumps = contents.dumps()
    contents.refuse_damage(reporter if skip_damaged else None)
    for warning in contents.warnings:
        reporter.note(warning)
    for dump in dumps:
        if f".{contents.format}" == dump.device.backup_suffix:
            reporter.note(f"The system part of {contents.name} is left out: only its sounds can be read.")
        if conflicts := dump.conflicts:
            reporter.note(
                f"{contents.name} holds different versions of {join_truncated(item.path for item in conflicts)}."
            )
    if contents.stream.ignored:
        reporter.note(f"Left out of {contents.name}: {contents.stream.ignored}.")
    if not (messages := contents.messages):
        raise FileError(f"{contents.name} holds no whole message.")
    return messages


def one_take(contents: Contents, reporter: Reporter, skip_damaged: bool, take: int) -> Contents:
    """Return the file with only this version of each sound. Without two versions of any, that is the file as it is."""
    dumps = [dump for dump in contents.dumps() if dump.conflicts]
    if not dumps:
        reporter.note(f"--take has no effect on {contents.name}, which holds no two versions of a sound.")
        return contents
    whole = dumps[0]
    contents.refuse_damage(reporter if skip_damaged else None)
    contents.check_take(whole, take)
    chosen = whole.holding(whole.undamaged_take(take))
    chosen.packets = whole.packets
    stream = Stream()
    stream.ignored = contents.stream.ignored
    return Contents(contents.name, contents.format, stream, chosen)


def repair_checksums(contents: Contents, reporter: Reporter) -> list[Damage]:
    """Give each message the checksum that its bytes call for, and return what was wrong. Call it before `dumps`."""
    stream = contents.stream
    devices = [device for device in contents.models.values() if device]
    repairs = []
    for index in list(stream.wrong_checksums):
        raw = stream.frames[index].data
        start = 4 + len(guess_model(raw) or b"")
        is_missing = _lacks_checksum(raw, start, next((each for each in devices if each.protocol.owns(raw)), None))
        body = raw[start:-1] if is_missing else raw[start:-2]
        right = checksum(body)
        cause = (
            f"added the missing checksum {right:02X}" if is_missing else f"checksum {raw[-2]:02X} is now {right:02X}"
        )
        repairs.append(Damage(stream.place(index), cause))
        stream.mend(index, raw[:start] + body + bytes([right, 0xF7]))
        reporter.note(f"Repaired in {contents.name}: {repairs[-1]}.")
    if repairs:
        reporter.note("A wrong checksum may mean that other bytes are wrong too. Check these sounds by ear.")
    else:
        reporter.note(f"{contents.name} has no wrong checksum.")
    return repairs


def _lacks_checksum(raw: bytes, start: int, device: Device | None) -> bool:
    """Return whether a message is just as long as it should be without a checksum. Its address begins at `start`."""
    length = len(raw[start:-1])
    if raw[start - 1] == RQ1:  # an address and a size are equally long
        return length == 2 * device.protocol.address_bytes if device else length % 2 == 0
    if not device:
        return False
    address = to_int(device.protocol.address_in(raw))
    block = device.locate(address)
    size = length - device.protocol.address_bytes
    return size == 1 or bool(block and block.address == address and size in block.spec.sizes)


def longest_rest(contents: Contents) -> float:
    """Return the longest that the file waits after a message has gone over the wire."""
    paced = contents.paced_messages() if contents.stream.times else []
    return max((pause - wire_time(len(message)) for message, pause in paced), default=0.0)


def convert(contents: Contents, format: str, reporter: Reporter, skip_damaged: bool) -> bytes:
    """Return a file's contents in another format."""
    if format != "yaml" and not skip_damaged:
        contents.let_through(reporter)
    messages = checked_messages(contents, reporter, skip_damaged)
    dumps = contents.dumps()
    gap = max([dump.device.gap for dump in dumps], default=DEFAULT_GAP)
    if format == "mid":
        return render_messages(messages, format, gap, [pause for _, pause in contents.paced_messages()])
    if (rest := longest_rest(contents)) > gap + _NO_PAUSE:
        reporter.note(f"{contents.name} has pauses of up to {rest:.1f} s, which only a .mid file can keep.")
    if format != "yaml":
        return render_messages(messages, format)
    if not dumps:
        raise FileError(
            f"A patch file needs a map, and there is none for {contents.describe_models()}. "
            "Convert to .syx, .mid or .txt, or see `roland map import`."
        )
    return render_dump(dumps[0].undamaged(), format)
