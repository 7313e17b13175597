"""Controllers, RPNs and universal messages. An instrument does not report them back, so none is verified."""

from collections.abc import Sequence

from roland_cli.errors import UsageError, plural, suggestion
from roland_cli.lookup.sounding import Sounding
from roland_cli.registry.controls import Control
from roland_cli.registry.phrases import note_number
from roland_cli.session import Session
from roland_cli.transaction.transaction import transaction


def _raw_values(control: Control, texts: Sequence[str]) -> list[int]:
    if control.value_count > 1:
        texts = [piece for text in texts for piece in text.replace(",", " ").split()]
    if len(texts) != control.value_count:
        choices = f": {control.kind.describe()}" if control.kind else ""
        raise UsageError(f"{control.name} takes {plural(control.value_count, 'value')}{choices}.")
    if not control.kind:
        return []
    try:
        raws = [control.kind.parse_raw(text) for text in texts]
    except ValueError as error:
        raise UsageError(f"{control.name}: {error}") from None
    most = 16383 if "mm" in control.template else 127
    if max(raws) > most:
        raise UsageError(f"{control.name}: the most is raw:{most}.")
    return raws


def _number_option(control: Control, token: str, option: str, text: str | None) -> int:
    """Return the number that an option gives for a token of the control's message; 0 if it has no such token."""
    if (token in control.template) != (text is not None):
        raise UsageError(f"{control.name} {'needs' if text is None else 'takes no'} {option}.")
    number = 0 if text is None else note_number(text)
    if number is None:
        or_note = ", or a note such as C4" if token == "kk" else ""
        raise UsageError(f"{option}: '{text}' should be from 0 to 127{or_note}.")
    return number


def _controller(control: Control, text: str | None) -> int:
    number = _number_option(control, "cc", "--controller", text)
    if text is not None and not any(number in allowed for allowed in control.controllers):
        ranges = " and ".join(f"{allowed[0]}-{allowed[-1]}" for allowed in control.controllers)
        raise UsageError(f"--controller: {control.name} takes the controllers {ranges}, and not {number}.")
    return number


def send_control(
    session: Session, name: str, texts: Sequence[str], key: str | None = None, controller: str | None = None
) -> list[bytes]:
    """Send one of the map's controls to the first sounding part, and return its messages."""
    controls = session.device.controls
    control = controls.get(name.lower().replace("-", "_"))
    if not control:
        raise UsageError(f"The {session.device.name}'s map has no control '{name}'. {suggestion(name, controls)}")
    if not session.is_instrument:
        raise UsageError("control needs an instrument or --sim; a file cannot take it.")
    raws = _raw_values(control, texts)
    key_number = _number_option(control, "kk", "--key", key)
    controller_number = _controller(control, controller)
    channel = Sounding(session).channel_to_play() if control.has_channel else 1
    messages = control.build(raws, channel, key_number, controller_number)
    with transaction(session, f"control {name}") as writing:
        writing.transmit(messages)
    return messages
