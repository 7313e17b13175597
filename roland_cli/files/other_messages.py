"""Words for the messages that are no data for the instrument at hand."""

from collections import Counter
from collections.abc import Callable, Iterable

from roland_cli.errors import join_truncated
from roland_cli.sysex.messages import ROLAND, guess_model, is_request, older_format
from roland_cli.sysex.numbers import show_hex

_GS_RESET = bytes.fromhex("42 12 40 00 7F 00 41 F7")
_XG_RESET = bytes.fromhex("4C 00 00 7E 00 F7")
_GM_SWITCHES = {b"\x09\x01\xf7": "GM reset", b"\x09\x02\xf7": "GM off message", b"\x09\x03\xf7": "GM2 reset"}
ModelName = Callable[[bytes], str | None]


def _kind(raw: bytes, name_of: ModelName) -> tuple[str, str]:
    """A noun, and what follows it."""
    if raw[1] == 0x7E and raw[3:] in _GM_SWITCHES:
        return _GM_SWITCHES[raw[3:]], ""
    if raw[1] in (0x7E, 0x7F):
        return "universal message", ""
    if not raw.startswith(ROLAND):
        return ("XG reset", "") if raw[1] == 0x43 and raw[3:] == _XG_RESET else ("message", " of another maker")
    if raw[3:] == _GS_RESET:
        return "GS reset", ""
    if older := older_format(raw):
        return "message", f" in {older}"
    if is_request(raw):
        return "request", ""
    if model := guess_model(raw):
        return "message", f" for {name_of(model) or f'model ID {show_hex(model)}'}"
    return "Roland message", " of an unknown kind"


def describe_others(messages: Iterable[bytes], name_of: ModelName) -> str:
    """Return words for these messages, as in "1 GS reset, 3 messages for the JV-1080"."""
    kinds = Counter(_kind(raw, name_of) for raw in messages)
    return join_truncated(f"{count:,} {noun}{'s' if count > 1 else ''}{rest}" for (noun, rest), count in kinds.items())
