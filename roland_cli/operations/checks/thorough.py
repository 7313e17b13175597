"""The checks of `--thorough`, which select sounds and write one stored slot. Each puts back all that it changes."""

import contextlib
from collections.abc import Iterator

from roland_cli.errors import InstrumentError, NoAnswerError, UsageError, join_truncated, plural
from roland_cli.lookup.parts import edit_buffers
from roland_cli.lookup.selection import Selections
from roland_cli.lookup.sounding import Sounding
from roland_cli.memory.image import name_of, value_of
from roland_cli.midi.transfer.link_profile import PATIENCE
from roland_cli.operations.checks.check import SEND_A_REPORT, Check, failed, passed
from roland_cli.operations.checks.edit import COMMAND, Step, small_step
from roland_cli.registry.device import Device
from roland_cli.registry.mapfile.lines import located
from roland_cli.registry.names.tables import fold_name
from roland_cli.registry.names.views import kind_of_row, preset_name
from roland_cli.registry.selectors import Receiver
from roland_cli.registry.tree import Item, Param
from roland_cli.session import Session
from roland_cli.sysex.numbers import wire_time
from roland_cli.transaction.transaction import Transaction, borrow
from roland_cli.transaction.verified_write import RefusedError

_NOBODY_THERE = "since there is no terminal to ask on"
_RESTART_TRIES = 3
_POWER_CYCLE = "Switch the {} off, count to five, and switch it on again. Wait until it has started, and store nothing."


def slot_to_try(device: Device) -> Item | None:
    """Return the stored slot that is written to: the last one of the first bank of sounds that a request reaches."""
    areas = [area for area in device.areas if area.stored and area.is_requestable]
    lasts = [list(device.items_in(area))[-1] for area in areas]
    usual_kind = edit_buffers(device)[0].layout.name if edit_buffers(device) else None
    sure = [slot for slot in lasts if not device.may_be_silent(slot) and slot.blocks[0].spec.rows]
    return next((slot for slot in sure if slot.layout.name == usual_kind), next(iter(sure), None))


def _slots_to_select(session: Session) -> list[Item]:
    """Return the first and the last slot of each bank that the sounding edit buffer takes."""
    device = session.device
    sounding = Sounding(session)
    kinds = {sounding.main_buffer().layout.name}
    kinds |= {listener.kind for listener in sounding.parts()[0].listeners if isinstance(listener, Receiver)}
    banks = [list(device.items_in(area)) for area in device.areas if area.select and area.layout.name in kinds]
    return list(dict.fromkeys(slot for bank in banks for slot in (bank[0], bank[-1])))


class _Selecting:
    """Selects slots one after another, and notes what came of each."""

    def __init__(self, session: Session, borrowing: Transaction) -> None:
        self._session = session
        self._borrowing = borrowing
        self.loaded: list[Item] = []
        self.unseen: list[Item] = []
        self.misnamed: list[str] = []

    def _compare_name(self, slot: Item) -> None:
        expected = preset_name(slot)
        buffer = next(iter(Sounding(self._session).buffers_for(slot)), None) or self._session.device.usual_buffer(slot)
        if expected and buffer and buffer.name_param:
            found = name_of(self._borrowing.snapshot.read([buffer.name_param.block]), buffer)
            if found and fold_name(found) != fold_name(expected):
                self.misnamed.append(f'{slot.path} is "{found}", and not "{expected}"')

    def select(self, slot: Item) -> None:
        session = self._session
        selection = Selections(session, Sounding(session, self._borrowing.snapshot.read)).to_select(slot)
        try:
            is_verified = self._borrowing.select(slot, selection)
        except NoAnswerError:
            raise
        except InstrumentError:
            is_verified = False
        (self.loaded if is_verified else self.unseen).append(slot)
        if is_verified:
            self._compare_name(slot)


def check_selecting(session: Session) -> Iterator[Check]:
    """Select both ends of each bank, which shows whether the map's bank and program numbers are right."""
    slots = _slots_to_select(session)
    if not slots:
        session.reporter.note("Selecting was not checked, since no program change is known for the playing sound.")
        return
    with borrow(session, COMMAND) as borrowing:
        trial = _Selecting(session, borrowing)
        for slot in slots:
            if trial.loaded or len(trial.unseen) < 2:
                trial.select(slot)
    loaded, unseen = (join_truncated((slot.path for slot in each), 24) for each in (trial.loaded, trial.unseen))
    if not trial.loaded:
        cure = "Turn on its reception of program change and bank select, and choose a mode that plays these sounds."
        yield failed("select", f"No sound was seen to load: {unseen}.", "it ignores program changes", cure)
    elif any(slot.area.stored and not slot.area.options.optional for slot in trial.unseen):
        finding = f"Not seen to load: {unseen}. These did: {loaded}."
        yield failed("select", finding, "the map has wrong numbers for that bank", SEND_A_REPORT)
    else:
        absent = f"Not seen to load, and perhaps not fitted: {unseen}." if unseen else ""
        names = f"Named otherwise than in our lists: {'; '.join(trial.misnamed)}." if trial.misnamed else ""
        yield passed("select", f"{plural(len(trial.loaded), 'slot')} loaded: {loaded}.", absent, names)


def _wait_for_restart(session: Session, slot: Item) -> None:
    """Let go of the port, which may go with the power, until the owner has switched the unit off and on."""
    request = _POWER_CYCLE.format(session.device.name)
    for _ in range(_RESTART_TRIES):
        session.close()
        session.reporter.wait_for(request)
        with contextlib.suppress(InstrumentError):
            session.read(slot.blocks[:1])
            return
        request = f"The {session.device.name} does not answer yet. Wait until it has started, and check its cables."


def _after_power_off(session: Session, borrowing: Transaction, step: Step) -> Check | None:
    """Have the owner switch the unit off and on, and read the slot again. What power-off loses is saved first."""
    if not session.reporter.is_attended:
        session.reporter.note(f"Power-off was not checked, {_NOBODY_THERE}.")
        return None
    slot = step.param.block.item
    session.reporter.note("Saving the edit buffers and settings, which power-off would lose.")
    borrowing.expect_changes([item for item in session.device.items if not item.area.is_bank])
    _wait_for_restart(session, slot)
    borrowing.start_afresh()
    if value_of(borrowing.read([step.param.block]), step.param) == step.value:
        return passed("power-off", f"{slot.path} has kept what was written to it.")
    cure = f"Store each restored sound on the panel too, and check its backup battery. {SEND_A_REPORT}"
    cause = "what MIDI writes stays in working memory, or a battery is flat"
    return failed("power-off", f"{slot.path} has lost what was written to it.", cause, cure)


def _deafness(session: Session, borrowing: Transaction, step: Step) -> str:
    """Write the step, and return a sentence if the unit then missed the request that read it back."""
    instrument = session.instrument
    block = step.param.block
    began = instrument.link.now()
    borrowing.write(step.image)
    seconds = instrument.link.now() - began
    if seconds > instrument.profile.gaps["stored"] + wire_time(session.wire_bytes([block])) + PATIENCE:
        return f"It is deaf for a moment after such a write, and answered again within {seconds:.1f} s."
    return ""


def check_storing(session: Session) -> Iterator[Check]:
    """Change one value of a stored slot, see whether that survives power-off, and put the old one back."""
    slot = slot_to_try(session.device)
    if not slot:
        session.reporter.note(f"Storing was not checked, since no request reaches the {session.device.name}'s slots.")
        return
    with borrow(session, COMMAND) as borrowing:
        step = small_step(session, borrowing, slot)
        try:
            remark = _deafness(session, borrowing, step) if step else ""
        except RefusedError:
            step = None
        power_off = _after_power_off(session, borrowing, step) if step else None
    if not step:
        cure = "Turn off its memory protect, which some units call write protect or exclusive protect."
        yield failed("stored slot", f"{slot.path} did not take a new value.", "its memory is protected", cure)
        return
    yield passed("stored slot", f"{slot.path} took a new value, and has the old one again.", remark)
    if power_off:
        yield power_off


def values_to_confirm(device: Device) -> list[tuple[Param, bytes]]:
    """Return the values whose names the map is unsure of. Raises MapError if one is not of an edit buffer."""
    values = []
    for path, line in device.keys.to_confirm.mapping().items():
        with located(line):
            try:
                (param,) = device.resolve(path)
            except UsageError as error:
                raise ValueError(error) from None
            if (
                not isinstance(param, Param)
                or param.block.item.area.is_bank
                or not param.block.item.area.is_requestable
            ):
                raise ValueError(f"{path} should be one parameter of an edit buffer, or a setting.")
            values += [(param, param.kind.parse(text)) for text in line.text().split(",")]
    return values


def _ask_about(session: Session, borrowing: Transaction, param: Param, value: bytes) -> tuple[bool, str] | None:
    """Set a value, and ask what the display shows. Return whether that agrees with the map, and a sentence."""
    ours = kind_of_row(param).show(value)
    subject = f"{param.path} {param.kind.show(value)}" + ("" if ours == param.kind.show(value) else f" ({ours})")
    try:
        borrowing.write(Step(param, value).image)
    except RefusedError:
        return False, f"{subject} is refused."
    typed = session.reporter.ask_for_words(
        f"Look up {param.path} on the instrument, and type what it shows. Our map has {ours}. Enter alone skips this:"
    )
    borrowing.start_afresh()
    if not typed:
        return None
    return fold_name(typed) == fold_name(ours), f'{subject} is shown as "{typed}".'


def check_display(session: Session) -> Iterator[Check]:
    """Set each value whose name is uncertain, and have the owner read it off the instrument."""
    values = values_to_confirm(session.device)
    if not values:
        return
    if not session.reporter.is_attended:
        session.reporter.note(f"The names of values were not checked, {_NOBODY_THERE}.")
        return
    with borrow(session, COMMAND) as borrowing:
        loaded = [(param, value) for param, value in values if borrowing.snapshot.read([param.block])]
        answers = [answer for param, value in loaded if (answer := _ask_about(session, borrowing, param, value))]
    finding = " ".join(sentence for _, sentence in answers)
    if not all(agrees for agrees, _ in answers):
        yield failed("display", finding, "the manual leaves these names out, and ours are a guess", SEND_A_REPORT)
    elif answers:
        yield passed("display", finding)
