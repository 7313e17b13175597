"""Checks of who answers: its model, firmware, device ID and mode; or else why nobody does."""

from roland_cli.errors import InstrumentError, UsageError, join_truncated
from roland_cli.lookup.sounding import Sounding
from roland_cli.memory.image import value_of
from roland_cli.memory.interface import SilentError
from roland_cli.midi.discovery.survey import Unit
from roland_cli.operations.checks.check import SEND_A_REPORT, Check, failed, failed_with, passed
from roland_cli.operations.checks.overheard import Overheard
from roland_cli.registry.values.kinds import Choice
from roland_cli.session import Session
from roland_cli.sysex.numbers import show_hex

NAME = "identity"
_RECEPTION = 'Turn on its SysEx reception, which is often called "Rx Exclusive"'


def _words_for(unit: Unit) -> str:
    family = show_hex(unit.identity.family) if unit.identity else ""
    model = f"a {unit.device.name}" if unit.device else f"a unit of the family {family}"
    return f"{model} with device ID {unit.device_id + 1} on {unit.source}"


def unmapped(unit: Unit) -> Check:
    """Return the check for a unit that no map knows."""
    cure = f"`roland map import` drafts one from its manual. {SEND_A_REPORT}"
    return failed(NAME, f"There is {_words_for(unit)}, which cannot be checked.", "roland has no map for it", cure)


def why_nobody_answers(heard: Overheard, who: str = "instrument") -> Check:
    """Return the failed check that fits what did come in."""
    finding = f"No {who} answers."
    if heard.damaged:
        cure = "Try another interface. `roland ports --test` checks one."
        return failed(NAME, f"{finding} Only damaged messages arrive.", "the interface garbles SysEx", cure)
    if heard.others:
        cause = "the cable to the instrument is out, or it ignores SysEx"
        cure = f"Connect the interface's MIDI OUT to the instrument's MIDI IN. {_RECEPTION}."
        return failed(NAME, f"{finding} Other MIDI arrives, so the cable from it works.", cause, cure)
    if heard.echoes:
        cause = "that port is a loop, or the cable from the instrument is in its MIDI THRU"
        cure = "Connect the instrument's MIDI OUT to the interface's MIDI IN, and name that port with --port."
        return failed(NAME, f"{finding} Only our own messages come back.", cause, cure)
    cause = "it is off, a cable is out or the wrong way round, or it ignores SysEx"
    cure = f"Switch it on. Connect each MIDI OUT to the other side's MIDI IN. {_RECEPTION}."
    return failed(NAME, f"{finding} Nothing at all arrives.", cause, cure)


def _why_silent(session: Session, units: list[Unit], heard: Overheard) -> Check:
    """Return why the session's unit answers no request. `units` are all that told who they are."""
    device = session.device
    wanted_id = session.options.device_id
    own = [unit for unit in units if unit.device and unit.device.is_sibling_of(device)]
    if own and wanted_id is not None and all(unit.device_id != wanted_id for unit in own):
        finding = f"Nothing answers on device ID {wanted_id + 1}, but there is {_words_for(own[0])}."
        cure = f"Give --device-id {own[0].device_id + 1}, or take the ID out of your command and settings."
        return failed(NAME, finding, "the device ID is wrong", cure)
    if own and not heard.damaged:
        finding = f"There is {_words_for(own[0])}, but it answers no request for data."
        return failed(NAME, finding, "its SysEx reception is off", f"{_RECEPTION}, and leave any menu.")
    if units and not own:
        finding = f"No {device.name} answers, but there is {join_truncated(map(_words_for, units), 4)}."
        return failed(NAME, finding, "it is another model", "Run `roland doctor` without a DEVICE.")
    return why_nobody_answers(heard, device.name)


def _of_answering_unit(session: Session, units: list[Unit]) -> Check:
    device = session.device
    instrument = session.instrument
    port = instrument.link.port.name
    related = [unit for unit in units if unit.device and unit.device.is_sibling_of(device)]
    same_id = [unit for unit in related if unit.device_id == instrument.device_id]
    unit = next((unit for unit in same_id if unit.destination == port), next(iter(same_id), None))
    identity = unit and unit.identity
    codes = "It sends no Identity Reply, so its firmware is not known."
    if identity:
        codes = f"Its firmware is {show_hex(identity.revision)}, and its member code {show_hex(identity.member)}."
    place = f"on {port} with device ID {instrument.device_id + 1}"
    if unit and unit.device and unit.is_relative:
        finding = f"A relative of the {unit.device.name} answers {place}. {codes}"
        return failed(NAME, finding, "this model has no map of its own yet", SEND_A_REPORT)
    if unit and unit.device and device not in (unit.device, *unit.alike):
        finding = f"A {unit.device.name} answers {place}, and not a {device.name}. {codes}"
        return failed(NAME, finding, "the two take the same messages", f"Call it {unit.device.key} in your commands.")
    return passed(NAME, f"The {device.name} answers {place}.", codes)


def check_identity(session: Session, units: list[Unit], heard: Overheard) -> tuple[Check, bool]:
    """Request one small block. Return the check, and whether the unit answers, so that more can be checked."""
    try:
        session.read([session.device.sure_block])
    except SilentError:
        pass  # it answers for others
    except UsageError as error:
        return failed_with(NAME, error), False
    except InstrumentError as error:
        if not heard.data_replies(session.device):
            is_port_at_fault = not heard.has_sent
            return failed_with(NAME, error) if is_port_at_fault else _why_silent(session, units, heard), False
    return _of_answering_unit(session, units), True


def check_mode(session: Session) -> Check:
    """Read the unit's mode, and the channel on which it plays."""
    sounding = Sounding(session)
    sentences = []
    for param in {each.when.param.path: each.when.param for each in session.device.listeners if each.when}.values():
        value = value_of(sounding.read([param.block]), param)
        if value is None:
            finding = f"{param.path} cannot be read."
            return failed("mode", finding, "the unit is in a menu, or its firmware lacks that", "Leave any menu.")
        sentences.append(f"{param.path} is {param.kind.show(value)}.")
        if isinstance(param.kind, Choice) and not param.kind.low <= param.kind.decode(value) <= param.kind.high:
            return failed("mode", sentences[-1], "the unit has a mode that its map lacks", SEND_A_REPORT)
    try:
        channel = sounding.channel_to_play()
    except InstrumentError as error:
        return failed_with("mode", error)
    return passed("mode", *sentences, f"You hear {sounding.main_buffer().path}, on channel {channel}.")
