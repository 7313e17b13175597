"""Finding the instruments that are connected."""

from roland_cli.midi.discovery.connect import candidates
from roland_cli.midi.discovery.port_search import Findings, search_everywhere
from roland_cli.midi.discovery.survey import Survey, Unit
from roland_cli.midi.ports.link import Link
from roland_cli.midi.ports.system import RtSystem
from roland_cli.registry.catalog import all_devices, all_headers, device_of
from roland_cli.registry.device import Device
from roland_cli.reporter import Reporter
from roland_cli.settings import Options


def _preferring(named: Device, unit: Unit) -> Unit:
    """Where a unit may be of several models, the user knows which."""
    if unit.device and named in unit.alike:
        others = (other for other in unit.alike if other is not named)
        return unit._replace(device=named, alike=(unit.device, *others))
    return unit


def _simulated(devices: list[Device], options: Options, reporter: Reporter) -> list[Unit]:
    from roland_cli.sim.unit import SimulatedUnit
    from roland_cli.sim.wire import SimulatedPort, Wire

    units = []
    for device in devices:
        link = {"simulator": Link(SimulatedPort(Wire(SimulatedUnit(device))), reporter)}
        found = Survey(link, link).everyone(options.device_id, [device])
        units += [_preferring(device, unit)._replace(destination="simulator") for unit in found]
    return units


def identify(options: Options, reporter: Reporter, wanted: Device | None = None) -> Findings:
    """Ask on every port that the options allow who is there. It sends requests, and changes nothing.

    With `wanted`, only that model is returned, and its siblings, since an owner may have taken one for it.
    """
    if options.sim:
        found = Findings(_simulated([wanted] if wanted else list(all_devices()), options, reporter), [])
    else:
        system = RtSystem(options.api)
        to_probe = [wanted] if wanted else [device_of(header) for header in all_headers() if not header.family]
        found = search_everywhere(system, *candidates(system, options), reporter, options.device_id, to_probe)
    if not wanted:
        return found
    related = [unit for unit in found.units if unit.device and unit.device.is_sibling_of(wanted)]
    return found._replace(units=[_preferring(wanted, unit) for unit in related])
