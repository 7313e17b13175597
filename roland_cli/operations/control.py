"""Controllers, RPNs and universal messages. An instrument does not report them back, so none is verified."""

from collections.abc import Sequence

from roland_cli.errors import UsageError, plural, suggestion
from roland_cli.lookup.sounding import channel_of, find_selector
from roland_cli.registry.controls import Control
from roland_cli.registry.values.display import parse_note
from roland_cli.session import Session
from roland_cli.transaction.transaction import transaction


def _raws(control: Control, texts: Sequence[str]) -> list[int]:
    texts = [piece for text in texts for piece in text.replace(",", " ").split()] if control.value_count > 1 else texts
    if len(texts) != control.value_count:
        choices = f": {control.kind.describe()}" if control.kind else ""
        raise UsageError(f"{control.name} takes {plural(control.value_count, 'value')}{choices}.")
    try:
        raws = [control.kind.parse_raw(text) for text in texts if control.kind]
    except ValueError as error:
        raise UsageError(f"{control.name}: {error}") from None
    if any(raw > (most := 16383 if "mm" in control.template else 127) for raw in raws):
        raise UsageError(f"{control.name}: the most is raw:{most}.")
    return raws


def _extra(control: Control, token: str, option: str, text: str | None) -> int:
    if (token in control.template) != (text is not None):
        raise UsageError(f"{control.name} {'needs' if text is None else 'takes no'} {option}.")
    number = (
        0 if text is None else int(text) if text.isascii() and text.isdigit() and len(text) < 4 else parse_note(text)
    )
    if number is None or not 0 <= number <= 127:
        raise UsageError(f"{option}: '{text}' should be from 0 to 127{', or a note such as C4' * (token == 'kk')}.")
    return number


def send_control(
    session: Session,
    name: str,
    texts: Sequence[str],
    part: int | None,
    channel: int | None,
    extras: tuple[str | None, str | None],
) -> list[bytes]:
    """`extras` are the key and the controller, for the controls that need one."""
    controls = session.device.controls
    control = controls.get(name.lower().replace("-", "_"))
    if not control:
        raise UsageError(f"The {session.device.name}'s map has no control '{name}'. {suggestion(name, controls)}")
    if not session.is_instrument:
        raise UsageError("control needs an instrument or --sim; a file cannot take it.")
    raws = _raws(control, texts)
    key = _extra(control, "kk", "--key", extras[0])
    controller = _extra(control, "cc", "--controller", extras[1])
    if control.has_channel and not channel:
        channel = channel_of(session, find_selector(session.device, part))
        if channel is None and part is not None:
            session.reporter.note(f"Assuming channel 1, since the map has no channel for part {part}. See --channel.")
    messages = control.build(raws, channel or 1, key, controller)
    with transaction(session, f"control {name}") as writing:
        writing.transmit(messages)
    return messages
