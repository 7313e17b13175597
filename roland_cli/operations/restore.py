"""Putting a file's contents into memory: re-addressed, or as the file has them."""

import contextlib

from roland_cli.errors import FileError, UsageError, some
from roland_cli.files.dump import MARK
from roland_cli.files.formats import DEFAULT_GAP, Contents
from roland_cli.files.report import checked_messages
from roland_cli.memory.image import Image, by_item, extract, is_complete, merged
from roland_cli.memory.pairing import counterparts, kind_of, moved, pair_up, units
from roland_cli.session import Session
from roland_cli.sysex.messages import BROADCAST, ROLAND
from roland_cli.user.reporter import Reporter
from roland_cli.user.settings import Options
from roland_cli.writing.permission import confirm_overwrite, why_unwritable
from roland_cli.writing.transaction import Outcome, write


def _chosen(session: Session, image: Image, name: str, source: str | None, target: str | None) -> Image:
    device = session.device
    sources = units(device.resolve(source)) if source else []
    targets = units(device.resolve(target)) if target else []
    holds = f"It holds {some(item.path for item in by_item(image))}."
    if not image:
        raise FileError(f"{name} holds no values for the {device.name}.")
    if source and not extract(image, sources):
        raise UsageError(f"{name} does not hold {source}. {holds}")
    if not target:
        return extract(image, sources) if source else image
    if not targets:
        raise UsageError(f"{target} can only be selected.")
    if not source and not (sources := counterparts(image, targets[0])):
        raise UsageError(f"{name} holds no {kind_of(targets[0])} for {target}. {holds}")
    if len(sources) != len(targets):
        sources = [node for node in sources if extract(image, [node])]
    if not source and len(sources) not in (1, len(targets)):
        raise UsageError(f"{name} holds {len(sources)} of those: {some(n.path for n in sources)}. Choose with --from.")
    return moved(image, pair_up(sources, targets))


def restore(session: Session, image: Image, name: str, source: str | None, target: str | None) -> tuple[Image, Outcome]:
    """Write an image that came from `name`, or its part at `source`, to where it came from or to `target`."""
    wanted = _chosen(session, image, name, source, target)
    refused = {item: reason for item in by_item(wanted) if (reason := why_unwritable(session, item))}
    if refused and not target:
        wanted = {block: data for block, data in wanted.items() if block.item not in refused}
        if not wanted:
            raise UsageError(f"{next(iter(refused.values()))} Give another place with --to.")
        session.reporter.note(f"Left out, since they cannot be written: {some(item.path for item in refused)}.")
    if partial := [item.path for item in by_item(wanted) if item.area.stored and not is_complete(item, wanted)]:
        session.reporter.note(f"Only a part of {some(partial, 3)} is written; the rest stays as it is.")
    session.may_create = True
    confirm_overwrite(session, wanted)
    outcome = write(
        session,
        wanted,
        f"restore {name}" + (f" --from {source}" if source else "") + (f" --to {target}" if target else ""),
    )
    if outcome.skipped:
        session.reporter.note(f"Not loaded, so left out: {some(item.path for item in outcome.skipped)}.")
    note_power_off(session, wanted)
    return {block: data for block, data in wanted.items() if block.item not in outcome.skipped}, outcome


def note_power_off(session: Session, image: Image) -> None:
    buffers = [item for item in by_item(image) if not item.area.stored and session.device.is_sound(item)]
    if buffers and session.live and session.device.power_off and not session.options.dry_run:
        session.reporter.note(session.device.power_off)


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
    if not dump or not dump.takes[0]:
        _send_blindly(messages, contents, options, reporter)
        return len(messages), False
    image = dump.takes[0]
    for take in dump.takes[1:]:
        image = merged(image, take)
    with contextlib.closing(
        Session(dump.device, options._replace(device_id=next(iter(ids), None)), reporter)
    ) as session:
        confirm_overwrite(session, image)
        outcome = write(session, image, f"send {contents.name}", raw=messages)
        if dump.strays:
            reporter.note(
                f"Not verified, since the map has no place for them: {some(place.place for place in dump.strays)}."
            )
        return len(messages), outcome.verified and not dump.strays
