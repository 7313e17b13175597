"""Controllers, RPNs, channel-mode and universal messages, as templates of bytes."""

import re
from typing import NamedTuple

from roland_cli.disk.yamltree import Tree
from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.keys import ControlOptions
from roland_cli.registry.specs import named_kind
from roland_cli.registry.values.kinds import Choice
from roland_cli.sysex.framing import Framer
from roland_cli.sysex.numbers import to_bytes

_TOKEN = re.compile(r"[0-9A-F]{2}|[089A-E]n|vv|mm|ll|kk|cc|ff|gg|hh")


class Control(NamedTuple):
    """A message that `roland control` sends: a template of bytes, with places for the channel and the value."""

    name: str
    template: list[str]
    kind: Choice | None
    note: str
    controllers: list[range]  # the numbers that `cc` may stand for

    @property
    def value_count(self) -> int:
        return self.template.count("vv") or int(self.kind is not None)

    @property
    def has_channel(self) -> bool:
        return any(token.endswith("n") or token == "hh" for token in self.template)

    def build(self, raws: list[int], channel: int, key: int = 0, controller: int = 0) -> list[bytes]:
        """Return the messages for raw values on a channel from 1 to 16."""
        values = iter(raws)
        wide = raws[0] if raws else 0
        known = {"mm": wide >> 7, "ll": wide & 127, "kk": key, "cc": controller}
        known.update(zip(("ff", "gg", "hh"), to_bytes(1 << (channel - 1), 3), strict=True))

        def byte(token: str) -> int:
            if token.endswith("n"):
                return int(token[0], 16) * 16 + channel - 1
            if token == "vv":
                return next(values)
            return known[token] if token in known else int(token, 16)

        data = bytes(map(byte, self.template))
        return [data] if len(data) == 1 and data[0] >= 0xF8 else [frame.data for frame in Framer().feed(data)]

    def describe(self, data: bytes) -> str | None:
        """Return what these bytes set, if they are this control's."""
        if len(data) != len(self.template):
            return None
        found: dict[str, list[int]] = {}
        for token, byte in zip(self.template, data, strict=True):
            if token.endswith("n") and byte >> 4 == int(token[0], 16):
                found["channel"] = [byte % 16 + 1]
            elif token.isalpha() and token.islower():
                found.setdefault(token, []).append(byte)
            elif token != f"{byte:02X}":
                return None
        raws = [found["mm"][0] * 128 + found.get("ll", [0])[0]] if "mm" in found else found.get("vv", [])
        value = " = " + " ".join(map(self.kind.show_raw, raws)) if self.kind else ""
        places = {"channel": "channel", "kk": "key", "cc": "controller"}
        where = ", ".join(f"{word} {found[token][0]}" for token, word in places.items() if token in found)
        return self.name + value + (f"  ({where})" if where else "")


def _template(message: str, wide: bool) -> list[str]:
    word, _, rest = message.partition(" ")
    if word == "cc":
        message = f"Bn {lines.whole_number(rest, 0, 127):02X} vv"
    elif word == "rpn":
        msb, _, lsb = rest.partition(" ")
        data = "Bn 06 mm Bn 26 ll" if wide else "Bn 06 vv Bn 26 00"
        message = f"Bn 64 {lsb} Bn 65 {msb} {data} Bn 64 7F Bn 65 7F"
    tokens = message.split()
    if not tokens or not all(_TOKEN.fullmatch(token) for token in tokens):
        raise ValueError(f"'{message}' should be 'cc N', 'rpn MM LL', or upper-case hex bytes with placeholders.")
    return tokens


def _has_room_for(kind: Choice | None, template: list[str]) -> bool:
    """Return whether a message has a place for just such a value: none, one byte, or two."""
    if "mm" in template:
        return kind is not None and kind.high <= 16383
    if "vv" in template:
        return kind is not None and kind.high <= 127
    return kind is None


def parse_control(name: str, line: Tree, values: dict[str, Tree]) -> Control:
    """Parse one line of a map's `controls`."""
    with lines.located(line):
        message, *rest = lines.fields(line)
        has_value = rest and not rest[0].startswith(tuple(f"{option} " for option in ControlOptions.keys))
        kind = named_kind(rest.pop(0), values) if has_value else None
        if kind is not None and not isinstance(kind, Choice):
            raise ValueError("a control cannot take text.")
        template = _template(message, wide=kind is not None and kind.high > 127)
        if not _has_room_for(kind, template):
            raise ValueError("the message and the range do not fit: 'vv' holds 0-127, and 'mm' with 'll' 0-16383.")
        options = ControlOptions(line, rest)
        control = Control(lines.names(name)[0], template, kind, options.note, options.controllers)
        if not control.build([0] * control.value_count, 1):
            raise ValueError(f"'{message}' is not a whole MIDI message.")
        return control
