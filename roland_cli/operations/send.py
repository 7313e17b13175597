"""Sending files' own messages."""

import contextlib
import functools
import itertools
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, NamedTuple

from roland_cli.errors import InstrumentError, NoAnswerError, UsageError, join_truncated, plural
from roland_cli.files.capture import Capture
from roland_cli.files.dump import Dump
from roland_cli.files.writing import DEFAULT_GAP
from roland_cli.memory.dependencies import left_behind
from roland_cli.memory.image import Image, by_item, merged
from roland_cli.operations.steps.outgoing import OutgoingFile
from roland_cli.registry.tree import Item
from roland_cli.reporter import Reporter
from roland_cli.session import Session
from roland_cli.sysex.framing import Frame
from roland_cli.sysex.messages import BROADCAST, has_device_id, is_request
from roland_cli.transaction.permission import overwrite_question
from roland_cli.transaction.transaction import OnFailure, Transaction, transaction

if TYPE_CHECKING:
    from roland_cli.midi.ports.link import Link


class Sent(NamedTuple):
    """What `send` did."""

    messages: int
    verified: bool
    replies: list[Frame]


@contextlib.contextmanager
def _line(outgoing: OutgoingFile, reporter: Reporter) -> Iterator[tuple["Link", bool]]:
    """The port that the user named, or else the one that the map finds; and whether replies can come on it."""
    from roland_cli.midi.discovery.connect import candidates, open_link
    from roland_cli.midi.ports.system import RtSystem

    options = outgoing.options
    listens = outgoing.asks and not options.send_only
    if outgoing.dump and (options.sim or not options.destination):
        with contextlib.closing(Session(outgoing.dump.device, outgoing.session_options, reporter)) as session:
            yield session.instrument.link, listens
        return
    system = RtSystem(options.api)
    source = None
    destination = candidates(system, options._replace(send_only=True))[1][0]
    if listens and options.source not in (None, options.destination):
        source = system.ports().match(options.source or "", "input")
    elif listens:
        source = system.ports().partner(destination, "input")
        with contextlib.suppress(InstrumentError, UsageError):
            source = source or system.ports().either(options.source or destination, "input")
    with open_link(system, source, destination, reporter) as link:
        yield link, bool(source)


def _play(outgoing: OutgoingFile, reporter: Reporter, on_reply: Callable[[Frame], None]) -> int:
    """Send a file that cannot be verified. Returns the number of its requests that got no reply."""
    from roland_cli.midi.transfer.playback import Playback

    options = outgoing.options
    messages = outgoing.messages
    usual = max([dump.device.gap for dump in outgoing.contents.dumps()] + [DEFAULT_GAP])
    gap = usual if options.gap is None else options.gap
    after_request = gap if options.request_gap is None else options.request_gap
    rests = (
        max(rest, after_request if is_request(m) else gap) for m, rest in zip(messages, outgoing.rests, strict=True)
    )
    with _line(outgoing, reporter) as (link, listens), reporter.progress("Sending", sum(map(len, messages))) as advance:
        link.check_sendable(messages)
        playback = Playback(link, on_reply if listens else None)
        playback.play(zip(messages, rests, strict=True), advance)
    if not all(map(is_request, messages)):
        is_for_standard = outgoing.dump and outgoing.dump.device.keys.standard
        cause = "few receivers of this file answer" if is_for_standard else "that needs one instrument, and its map"
        reporter.note(f"Nothing was verified, and this cannot be undone: {cause}.")
    if outgoing.asks and not listens and not options.send_only:
        reporter.note("No input belongs to this port, so no reply could be heard. Name one with --in and --out.")
    if playback.unanswered:
        requests = plural(sum(map(is_request, messages)), "request")
        reporter.note(
            f"No reply came to {playback.unanswered:,} of the {requests} in {outgoing.contents.name}. An instrument "
            f"ignores a request for an address or size that it does not have. {_id_advice([outgoing])}".rstrip()
        )
    return playback.unanswered


def _id_advice(outgoing_files: list[OutgoingFile]) -> str:
    first = outgoing_files[0]
    ids = {raw[2] for outgoing in outgoing_files for raw in outgoing.messages if has_device_id(raw)} - {BROADCAST}
    if first.options.device_id is not None or not ids:
        return ""
    tried = min(ids) if first.device_id is None else first.device_id
    return (
        f"Only the file's own device ID, {tried + 1}, was tried. "
        "If the instrument has another, give it with --device-id; `roland identify` shows it."
    )


def _dumps(outgoing_files: list[OutgoingFile]) -> list[Dump]:
    return [outgoing.dump for outgoing in outgoing_files if outgoing.dump]


def _unchecked(outgoing_files: list[OutgoingFile]) -> list[Item]:
    return list(dict.fromkeys(item for outgoing in outgoing_files for item in outgoing.unchecked))


def _image(outgoing_files: list[OutgoingFile]) -> Image:
    """What the memory is known to hold once all of it is sent."""
    image = functools.reduce(merged, (take for dump in _dumps(outgoing_files) for take in dump.takes))
    unchecked = set(_unchecked(outgoing_files))
    return {
        block: data for block, data in image.items() if not (block.item.area.is_unlisted or block.item in unchecked)
    }


def _at_stake(outgoing_files: list[OutgoingFile]) -> list[Item]:
    wiped = [item for dump in _dumps(outgoing_files) for block in dump.commands for item in block.item.changes]
    return [*by_item(_image(outgoing_files)), *_unchecked(outgoing_files), *wiped]


def _send_verified(outgoing_files: list[OutgoingFile], reporter: Reporter) -> Sent:
    """Send the files for one unit as one write, with one question and one undo."""
    dumps = _dumps(outgoing_files)
    image = _image(outgoing_files)
    title = " ".join(["send", *(outgoing.contents.name for outgoing in outgoing_files)])
    for warning in left_behind(image):
        reporter.note(warning)
    with (
        contextlib.closing(Session(dumps[0].device, outgoing_files[0].session_options, reporter)) as session,
        transaction(session, title, OnFailure.KEEP_PROGRESS) as writing,
    ):
        try:
            writing.ask(overwrite_question(session, _at_stake(outgoing_files)))
            message_count, is_verified = _write_files(session, writing, outgoing_files, image)
        except NoAnswerError as error:
            has_answered = bool(writing.snapshot.entry)
            if has_answered:
                raise
            raise NoAnswerError(f"{error} {_id_advice(outgoing_files)}".rstrip()) from None
    strays = [place.place for dump in dumps for place in dump.strays]
    if strays:
        reporter.note(f"Not verified, since the map has no place for them: {join_truncated(strays)}.")
    if unchecked := _unchecked(outgoing_files):
        paths = join_truncated((item.path for item in unchecked), 4)
        reporter.note(f"Not verified, since the file does not tell for sure what these now hold: {paths}.")
    # Text for the display is a command too, but it leaves the memory alone.
    has_effects = any(block.item.changes or not block.item.area.command for dump in dumps for block in dump.commands)
    return Sent(message_count, is_verified and bool(image) and not (strays or unchecked or has_effects), [])


def _write_files(
    session: Session, writing: Transaction, outgoing_files: list[OutgoingFile], image: Image
) -> tuple[int, bool]:
    """Write the files, which hold `image`. Return how many of their messages count as sent, and whether verified."""
    device = session.device
    messages = [message for outgoing in outgoing_files for message in outgoing.messages]
    if any(mode.load and mode.part_of(image) for mode in device.panel_modes):
        outcome = writing.write(image)  # in that mode, only the whole memory in the unit's own packets is safe
        if not outcome.written:
            session.reporter.note(f"The {device.name} holds all that already, so nothing had to be loaded.")
            return 0, outcome.verified
    else:
        commands = [block for outgoing in outgoing_files if outgoing.dump for block in outgoing.dump.commands]
        rests = [rest for outgoing in outgoing_files for rest in outgoing.rests]
        writing.expect_changes(_unchecked(outgoing_files))
        outcome = writing.send(messages, image | {block: b"" for block in commands if block.item.area.command}, rests)
    return len(messages), outcome.verified


def _batches(outgoing_files: list[OutgoingFile]) -> list[list[OutgoingFile]]:
    """Group files in a row that go to one unit and can be verified. Any other file is a batch by itself."""

    def unit(outgoing: OutgoingFile) -> object:
        if outgoing.dump and outgoing.is_verifiable:
            return outgoing.dump.device.key, outgoing.device_id
        return id(outgoing)

    return [list(batch) for _, batch in itertools.groupby(outgoing_files, unit)]


def _expect_questions(batches: list[list[OutgoingFile]], reporter: Reporter) -> None:
    """A question that nobody could answer must not stop the command after its first files have gone."""
    for first, *rest in batches[1:]:
        if first.dump and first.is_verifiable:
            silent = Session(first.dump.device, first.session_options, Reporter())
            if question := overwrite_question(silent, _at_stake([first, *rest])):
                reporter.expect_question(question)


def send(outgoing_files: list[OutgoingFile], reporter: Reporter, capture: Capture | None = None) -> Sent:
    """Send the files' own messages, in their own order. The replies to requests also go into `capture`."""
    messages = [message for outgoing in outgoing_files for message in outgoing.messages]
    if outgoing_files[0].options.dry_run:
        for message in messages:
            reporter.planned(message)
        return Sent(len(messages), verified=False, replies=[])
    replies: list[Frame] = []
    count = 0
    verified = True
    unanswered = 0

    def keep(reply: Frame) -> None:
        replies.append(reply)
        if capture:
            capture.add(reply.data)

    batches = _batches(outgoing_files)
    _expect_questions(batches, reporter)
    for batch in batches:
        if batch[0].is_verifiable:
            sent = _send_verified(batch, reporter)
            count += sent.messages
            verified = verified and sent.verified
        else:
            count += len(batch[0].messages)
            verified = False
            unanswered += _play(batch[0], reporter, keep)
    if capture and unanswered and replies:
        raise NoAnswerError(f"Not every request was answered. {capture.kept()}")
    if capture:
        capture.save(reporter)
    return Sent(count, verified, replies)
