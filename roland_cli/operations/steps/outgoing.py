"""Reading and checking the files of a `send`, and deciding where each goes, before any is sent."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from roland_cli.errors import UsageError
from roland_cli.files.changing_format import checked_messages
from roland_cli.files.contents import Contents
from roland_cli.files.dump import MARK, Dump
from roland_cli.files.reading import load_file_for
from roland_cli.lookup.models import model_that_answers
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Item
from roland_cli.reporter import Reporter
from roland_cli.settings import Options
from roland_cli.sysex.messages import BROADCAST, has_device_id, is_request
from roland_cli.sysex.numbers import wire_time

_LONG_WAIT = 10  # seconds of pauses, from which on the user is told why it takes so long


OptionsFor = Callable[[Device | None], Options]  # the flags, with the settings of that model's entry


class OutgoingFile(NamedTuple):
    """A file that has passed every check, and where it goes."""

    contents: Contents
    messages: list[bytes]
    rests: list[float]  # the least to wait after each message, in seconds
    options: Options
    dump: Dump | None  # if it is for one unit, and that has a map
    device_id: int | None  # of that unit, unless it is for all

    @property
    def is_verifiable(self) -> bool:
        """On a named port, a file that also holds other models' data, or none that the map knows, just goes out.

        So does a file for a standard, most of whose receivers never answer.
        """
        if not self.dump or all(map(is_request, self.messages)):
            return False
        if self.contents.is_let_through and any(item.area.on_panel for item in self.dump.touched):
            return False  # in a panel mode, only whole memory can be written safely
        is_plain = len(self.contents.models) == 1 and bool(self.dump.takes[0] or self.dump.commands or self.unchecked)
        may_not_answer = self.dump.device.keys.standard and not self.options.sim
        return (is_plain and not may_not_answer) or not self.options.destination

    @property
    def unchecked(self) -> list[Item]:
        """The items that it changes in ways that cannot be foreseen. They are saved first, but not verified."""
        dump = self.dump
        if not dump:
            return []
        on_channels = [item for item, _ in dump.versions() if item.area.options.by_channel]
        items = [buffer for item in on_channels for buffer in dump.device.buffers_like(item)]
        if self.contents.is_let_through or not self.contents.stream.damage:
            items += [item for item in dump.touched if item.area.is_requestable and not item.area.preset]
        return list(dict.fromkeys(items))

    @property
    def asks(self) -> bool:
        """In a log of both directions, the requests are followed by their replies, and those are what is sent."""
        return not self.is_verifiable and any(map(is_request, self.messages))

    @property
    def session_options(self) -> Options:
        return self.options._replace(device_id=self.device_id)


def _is_for_a_unit(message: bytes, devices: list[Device]) -> bool:
    """Return whether a message's device ID is that of a unit, and not a MIDI channel."""
    return has_device_id(message) and not any(device.is_for_a_channel(message) for device in devices)


def _unit_ids(messages: list[bytes], devices: list[Device]) -> set[int]:
    """Return the device IDs of the units that these models' messages are addressed to."""
    own = (raw for raw in messages if any(device.protocol.owns(raw) for device in devices))
    return {raw[2] for raw in own if _is_for_a_unit(raw, devices)} - {BROADCAST}


def _addressed(message: bytes, device_id: int | None, devices: list[Device]) -> bytes:
    if device_id is None or not _is_for_a_unit(message, devices):
        return message
    return message[:2] + bytes([device_id]) + message[3:]


class _Models:
    """Decides which model each file is for. The units are asked once for all files that have the same guess."""

    def __init__(self, options_for: OptionsFor, reporter: Reporter) -> None:
        self._options_for = options_for
        self._reporter = reporter
        self._answers: dict[tuple[Device, int | None], Device] = {}

    def decide(self, contents: Contents) -> Options | None:
        """Make a file the answering sibling's. Returns the options that reached it, if they name its port."""
        guesses = list(contents.models.values())
        guess = guesses[0] if len(guesses) == 1 else None
        data = [message for message in contents.messages if guess and guess.protocol.is_data(message)]
        if not guess or not data:
            return None
        options = self._options_for(guess)
        ids = _unit_ids(data, [guess])
        device_id = min(ids, default=None) if options.device_id is None else options.device_id
        if (guess, device_id) not in self._answers:
            asking = options._replace(device_id=None if device_id == BROADCAST else device_id)
            self._answers[guess, device_id] = model_that_answers(guess, asking, self._reporter)
        contents.for_model(self._answers[guess, device_id])
        return options if options.destination else None


def _note_oddities(outgoing: OutgoingFile, reporter: Reporter) -> None:
    name = outgoing.contents.name
    if outgoing.options.device_id is not None and not any(map(has_device_id, outgoing.messages)):
        reporter.note(f"--device-id has no effect on {name}, whose messages have no Roland device ID.")
    waiting = sum(rest for rest in outgoing.rests if rest > 1)
    if waiting > _LONG_WAIT and not outgoing.options.dry_run:
        reporter.note(f"{name} has {waiting:.0f} s of pauses, and they are kept.")


def _needs_no_map(options: Options) -> bool:
    """Return whether messages can go out without a map to find their unit: in a dry run, or to a named port."""
    return options.dry_run or bool(options.destination and not options.sim)


def _outgoing_file(contents: Contents, options: Options, reporter: Reporter, *, wrong_checksums: bool) -> OutgoingFile:
    dumps = contents.dumps()
    devices = [dump.device for dump in dumps]
    if wrong_checksums or (_needs_no_map(options) and not options.skip_damaged):
        contents.let_through(reporter, wrong_checksums=wrong_checksums)
    checked_messages(contents, reporter, options.skip_damaged)
    if any(item.area.address is None for dump in dumps for item, _ in dump.versions()):
        raise UsageError(f"{contents.name} holds sounds that have no address. Use `roland restore` with --to.")
    paced = [(message, pause) for message, pause in contents.paced_messages() if not message.startswith(MARK)]
    messages = [_addressed(message, options.device_id, devices) for message, _ in paced]
    rests = [max(0.0, pause - wire_time(len(message))) for message, pause in paced]

    ids = _unit_ids(messages, devices)
    dump = dumps[0] if len(dumps) == 1 and len(ids) < 2 else None
    return OutgoingFile(contents, messages, rests, options, dump, next(iter(ids), None))


def _check_reachable(outgoing: OutgoingFile) -> None:
    options = outgoing.options
    contents = outgoing.contents
    if outgoing.dump or _needs_no_map(options):
        return
    if contents.dumps():
        what = f"{contents.name} is for several units ({contents.describe_models()})"
        raise UsageError(f"{what}. " + ("The simulator is only one." if options.sim else "Name the port with --port."))
    if options.sim:
        raise UsageError(f"There is no simulator for {contents.describe_models()}.")
    raise UsageError(f"No map tells how to find {contents.describe_models()}. Name the port with --port.")


def prepare(
    names: Sequence[str],
    device: Device | None,
    options_for: OptionsFor,
    reporter: Reporter,
    *,
    wrong_checksums: bool = False,
) -> list[OutgoingFile]:
    """Read and check all files before any is sent.

    Without a `device`, a file that fits several models is for the one that answers, so this may ask the units. With
    `wrong_checksums`, a message that has a wrong checksum or none goes out as it is.
    """
    models = _Models(options_for, reporter)
    outgoing_files = []
    for contents in [load_file_for(name, device) for name in names]:
        reaching = None if device else models.decide(contents)
        dumps = contents.dumps()
        options = options_for(dumps[0].device if dumps else None)
        outgoing_files.append(_outgoing_file(contents, reaching or options, reporter, wrong_checksums=wrong_checksums))
        _note_oddities(outgoing_files[-1], reporter)
    for outgoing in outgoing_files:
        _check_reachable(outgoing)
    return outgoing_files
