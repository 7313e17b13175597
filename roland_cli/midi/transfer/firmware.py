"""Asking a unit which firmware it has."""

from roland_cli.midi.ports.link import Link
from roland_cli.midi.transfer.link_profile import PATIENCE
from roland_cli.registry.device import Device
from roland_cli.sysex.identity import identity_request, parse_identity
from roland_cli.sysex.messages import BROADCAST

_TRIES = 2  # a request or its answer may be lost


def ask_revision(link: Link, device: Device, device_id: int) -> bytes | None:
    """Return the revision in a unit's Identity Reply, or None if it gives none."""
    for asked in [device_id, BROADCAST] * _TRIES if device.family else []:
        link.ask(identity_request(asked))
        deadline = link.now() + PATIENCE
        while link.now() < deadline and (frame := link.receive(deadline)):
            identity = None if frame.fault else parse_identity(frame.data)
            if not identity or not identity.is_of_family(device.family):
                continue
            if identity.device_id in (device_id, BROADCAST) and len(identity.revision) == 4:
                return identity.revision
    return None
