"""The result of one check."""

from typing import NamedTuple

from roland_cli.errors import ASK_THE_DOCTOR, RolandError
from roland_cli.midi.ports.port_names import TRY_SIM

SEND_A_REPORT = "Please send us the report that `roland doctor -o report.txt` writes."


class Check(NamedTuple):
    """What one check has found. `device` is the map that it was made against, if any."""

    name: str
    ok: bool
    detail: str
    device: str | None = None


def passed(name: str, *sentences: str) -> Check:
    """Return a check that found nothing wrong. Empty sentences are left out."""
    return Check(name, ok=True, detail=" ".join(filter(None, sentences)))


def failed(name: str, finding: str, cause: str, cure: str) -> Check:
    """Return a check that found something wrong."""
    return Check(name, ok=False, detail=f"{finding} Likely cause: {cause}. {cure}")


def failed_with(name: str, error: RolandError) -> Check:
    """Return the failed check for an error, whose own text has the cause and the cure."""
    return Check(name, ok=False, detail=" ".join(str(error).replace(ASK_THE_DOCTOR, "").replace(TRY_SIM, "").split()))
