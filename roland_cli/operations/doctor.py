"""Checking the computer, the cable and an instrument against its map."""

import contextlib
import platform
from collections.abc import Callable, Iterable, Iterator

from roland_cli import __version__
from roland_cli.disk.privacy import anonymous
from roland_cli.disk.text import one_line
from roland_cli.errors import InstrumentError, UsageError
from roland_cli.midi.discovery.port_search import distinct_units
from roland_cli.midi.discovery.survey import Unit
from roland_cli.operations.checks import identity, thorough
from roland_cli.operations.checks.blocks import Samples
from roland_cli.operations.checks.check import Check, failed_with
from roland_cli.operations.checks.computer import check_computer
from roland_cli.operations.checks.edit import check_edit
from roland_cli.operations.checks.line import DAMAGE, REPLY_TIME, check_line
from roland_cli.operations.checks.overheard import Overheard
from roland_cli.operations.identify import identify
from roland_cli.registry.device import Device
from roland_cli.reporter import Reporter
from roland_cli.session import Session
from roland_cli.settings import Options

REPORT_FORMAT = 1


def _guarded(name: str, make: Callable[[], Iterable[Check]]) -> Iterator[Check]:
    """Yield some checks. If the instrument fails meanwhile, that is the last of them."""
    try:
        yield from make()
    except InstrumentError as error:
        yield failed_with(name, error)


def _reading_checks(session: Session) -> Iterator[Check]:
    samples = Samples(session)
    samples.read()
    yield samples.check_blocks()
    if samples.image:
        yield samples.check_values()
    yield from check_line(session.instrument, samples.image)


def _writing_checks(session: Session, *, is_thorough: bool) -> Iterator[Check]:
    (edit,) = _guarded("edit", lambda: [check_edit(session)])
    yield edit
    if is_thorough and edit.ok:
        yield from _guarded("select", lambda: thorough.check_selecting(session))
        yield from _guarded("stored slot", lambda: thorough.check_storing(session))
        yield from _guarded("display", lambda: thorough.check_display(session))
    elif is_thorough:
        session.reporter.note("The thorough checks were left out, since the instrument takes no edit.")


def _unit_checks(session: Session, units: list[Unit], heard: Overheard, *, is_thorough: bool) -> Iterator[Check]:
    check, answers = identity.check_identity(session, units, heard)
    yield check
    if not answers:
        return
    yield from _guarded("mode", lambda: [identity.check_mode(session)])
    passes = set()
    for check in _guarded("blocks", lambda: _reading_checks(session)):
        if check.ok:
            passes.add(check.name)
        yield check
    if passes >= {REPLY_TIME, DAMAGE}:  # on a faulty line, a message could land in the wrong place
        yield from _writing_checks(session, is_thorough=is_thorough)
    else:
        session.reporter.note("No write was tried, since the line is not sound.")


def _ask_first(device: Device, reporter: Reporter) -> None:
    thorough.values_to_confirm(device)  # a fault in the map is told before anything is sent
    slot = thorough.slot_to_try(device)
    if slot and device.keys.caution:
        reporter.note(device.keys.caution)
    storing = f", change one value in {slot.path}," if slot else ""
    reporter.confirm(f"Select some sounds on the {device.name}{storing} and then put everything back?")


def _to_check(device: Device | None, options: Options, units: list[Unit]) -> list[tuple[Device, Options]]:
    """Return the named device, or else each unit that has a map, with the options that reach it."""
    if device:
        return [(device, options)]
    return [
        (unit.device, options._replace(source=unit.source, destination=unit.destination, device_id=unit.device_id))
        for unit in distinct_units(units)
        if unit.device and options.device_id in (None, unit.device_id)
    ]


def _check_units(device: Device | None, options: Options, reporter: Reporter, *, is_thorough: bool) -> Iterator[Check]:
    """Ask who is there, under any device ID, and check the named device or else each unit."""
    heard = Overheard(reporter)
    units, _ = identify(options._replace(device_id=None), heard, device if options.sim else None)
    targets = _to_check(device, options, units)
    if not device:
        yield from (identity.unmapped(unit) for unit in units if not unit.device)
        if not targets and all(unit.device for unit in units):
            yield identity.why_nobody_answers(heard)
    for model, reaching in targets:
        with contextlib.closing(Session(model, reaching, heard)) as session:
            checks = _unit_checks(session, units, heard, is_thorough=is_thorough)
            yield from (check._replace(device=model.key) for check in checks)


def doctor(
    device: Device | None, options: Options, reporter: Reporter, *, is_thorough: bool = False
) -> Iterator[Check]:
    """Yield each check as it is made, for one device or for all that answer. What a failure rules out is left out.

    It changes one value of an edit buffer, and puts it back. Only if it `is_thorough` does it also select sounds and
    write to a stored slot, after asking.
    """
    if not device and (is_thorough or options.sim):
        raise UsageError(f"With {'--thorough' if is_thorough else '--sim'}, name the DEVICE.")
    if device and is_thorough:
        _ask_first(device, reporter)
    for check in () if options.sim else check_computer(options):
        yield check
        if not check.ok:
            return
    yield from _check_units(device, options, reporter, is_thorough=is_thorough)


def report(checks: list[Check], *, is_simulated: bool) -> str:
    """Return the checks as a text to send in. It has no user's name or folder, and no stored sound."""
    lines = [
        f"roland-cli report, format {REPORT_FORMAT}",
        f"roland {__version__}, Python {platform.python_version()}, {platform.system()} {platform.machine()}",
        *(["This is the simulator, and no instrument."] if is_simulated else []),
        "",
    ]
    for check in checks:
        subject = f"{check.device} {check.name}" if check.device else check.name
        lines.append(one_line(f"{'ok' if check.ok else 'FAILED'}: {subject}: {anonymous(check.detail)}"))
    return "\n".join(lines) + "\n"
