"""Sending a file's own messages."""

import contextlib

from roland_cli.errors import UsageError, some
from roland_cli.files.dump import MARK
from roland_cli.files.formats import DEFAULT_GAP, Contents
from roland_cli.files.report import checked_messages
from roland_cli.memory.image import by_item, merged
from roland_cli.session import Session
from roland_cli.sysex.messages import BROADCAST, ROLAND
from roland_cli.user.reporter import Reporter
from roland_cli.user.settings import Options
from roland_cli.writing.permission import overwrite_question
from roland_cli.writing.transaction import OnFailure, transaction


def _send_blindly(messages: list[bytes], contents: Contents, options: Options, reporter: Reporter) -> None:
    from roland_cli.midi.connect import candidates, open_link
    from roland_cli.midi.system import RtSystem

    if options.sim:
        raise UsageError(f"There is no simulator for {contents.describe_models()}.")
    if not options.destination:
        raise UsageError(f"No map tells how to find {contents.describe_models()}. Name the port with --port.")
    system = RtSystem(options.api)
    destination = candidates(system, options._replace(send_only=True))[1][0]
    with (
        open_link(system, None, destination, reporter) as link,
        reporter.progress("Sending", sum(map(len, messages))) as advance,
    ):
        link.check_sendable(messages)
        for message in messages:
            link.send(message, DEFAULT_GAP if options.gap is None else options.gap)
            advance(len(message))
    reporter.note("Nothing was verified, and this cannot be undone: that needs one instrument, and its map.")


def send(contents: Contents, options: Options, reporter: Reporter) -> tuple[int, bool]:
    """Send a file's own messages, in its own order. Returns their number, and whether the result was verified."""
    messages = checked_messages(contents, reporter, options.skip_damaged)
    dumps = contents.dumps()
    if any(item.area.address is None for dump in dumps for item, _ in dump.versions()):
        raise UsageError(f"{contents.name} holds sounds that have no address. Use `roland restore` with --to.")
    messages = [message for message in messages if not message.startswith(MARK)]
    if options.device_id is not None:
        number = bytes([options.device_id])
        messages = [m[:2] + number + m[3:] if m.startswith(ROLAND) and len(m) > 4 else m for m in messages]
    ids = {message[2] for message in messages if message.startswith(ROLAND)} - {BROADCAST}
    if options.dry_run:
        for message in messages:
            reporter.planned(message)
        return len(messages), False
    dump = dumps[0] if len(dumps) == 1 == len(contents.models) and len(ids) < 2 else None
    if not dump or not (dump.takes[0] or dump.commands):
        _send_blindly(messages, contents, options, reporter)
        return len(messages), False
    image = dump.takes[0]
    for take in dump.takes[1:]:
        image = merged(image, take)
    with contextlib.closing(
        Session(dump.device, options._replace(device_id=next(iter(ids), None)), reporter)
    ) as session:
        with transaction(session, f"send {contents.name}", OnFailure.KEEP_PROGRESS) as writing:
            wiped = [item for block in dump.commands for item in block.item.changes]
            writing.ask(overwrite_question(session, [*by_item(image), *wiped]))
            if any(mode.load and mode.part_of(image) for mode in dump.device.panel_modes):
                outcome = writing.write(image)  # in that mode, only the whole memory in the unit's own packets is safe
            else:
                outcome = writing.send(messages, image | {b: b"" for b in dump.commands if b.item.area.command})
        if dump.strays:
            reporter.note(
                f"Not verified, since the map has no place for them: {some(place.place for place in dump.strays)}."
            )
        return len(messages), outcome.verified and not dump.strays and not dump.commands
