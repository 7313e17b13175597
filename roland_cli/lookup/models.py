"""Which model a file is for, where several share a model ID: the unit that answers decides."""

from roland_cli.registry.catalog import all_headers, siblings_of
from roland_cli.registry.device import Device
from roland_cli.reporter import Reporter
from roland_cli.settings import Options


def _simulated(guess: Device, siblings: list[Device]) -> Device:
    """Every model can be simulated, so the one that answers is the one that has been used."""
    from roland_cli.sim.host import simulated_devices

    used = [device for device in siblings if device.key in simulated_devices()]
    return used[0] if len(used) == 1 else guess


def _connected(guess: Device, siblings: list[Device], options: Options, reporter: Reporter) -> Device:
    from roland_cli.midi.discovery.connect import candidates
    from roland_cli.midi.discovery.port_search import search
    from roland_cli.midi.ports.system import RtSystem

    system = RtSystem(options.api)
    sources, destinations = candidates(system, options)
    units, troubles = search(
        system, sources, destinations, reporter, lambda survey: survey.of_one_model_id(siblings, options.device_id)
    )
    possible = [model for unit in units for model in (unit.device, *unit.alike) if model]
    # Behind a port that is busy there may be the very model, and then the file must not go to its sibling.
    if troubles or guess in possible or len({unit.device for unit in units}) != 1:
        return guess
    return possible[0]


def model_that_answers(guess: Device, options: Options, reporter: Reporter) -> Device:
    """Return the sibling of a file's first guess that is connected. The guess stays if that is not clear.

    This sends an Identity Request and a few short requests, unless the model has no siblings or nothing may be read.
    """
    if options.dry_run or options.send_only or options.file:
        return guess
    siblings = siblings_of(guess, all_headers())
    if len(siblings) < 2 or guess not in siblings:
        return guess
    return _simulated(guess, siblings) if options.sim else _connected(guess, siblings, options, reporter)
