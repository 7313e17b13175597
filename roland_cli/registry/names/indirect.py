"""Effects whose type is in no row of their own block: another block chooses it, or the block's length tells it."""

import functools
import re
from pathlib import Path

from roland_cli.errors import MapError
from roland_cli.registry.names.effects import Effect, EffectLine, EffectType, Parameter
from roland_cli.registry.names.tables import read_table
from roland_cli.registry.specs import Row
from roland_cli.registry.values.kinds import Choice

_RANGE = re.compile(r"(\d{1,5})(?:-(\d{1,5}))?", re.ASCII)
_DEFAULTS_HEADINGS = ["number", "name", "default"]


class _IndirectEffect(Effect):
    """Each type's line lists the numbers that choose it, as in `1-19:0, 36:0`."""

    _width = 1  # how many numbers choose a type

    @property
    def has_types(self) -> bool:
        return True

    def _numbers(self, chosen: bytes) -> list[int]:
        """Return the numbers in what `type_bytes` gave."""
        raise NotImplementedError

    def _ranges(self, effect_type: EffectType, text: str) -> list[range]:
        ends = [match for piece in text.split(":") if (match := _RANGE.fullmatch(piece.strip()))]
        if len(ends) != self._width or text.count(":") >= self._width:
            example = ":".join(["0-9"] * self._width)
            raise MapError(f"{self._table}: {effect_type.name} needs the numbers that choose it, as in {example}.")
        return [range(int(match[1]), int(match[2] or match[1]) + 1) for match in ends]

    @functools.cached_property
    def _choosers(self) -> list[tuple[list[range], EffectType]]:
        """Each type, with a range for each of the numbers that choose it."""
        types = self.types.values()
        return [(self._ranges(each, text), each) for each in types for text in each.chosen_by.split(",")]

    @functools.cache  # noqa: B019 (maps live as long as the program)
    def _type_for(self, chosen: bytes) -> EffectType | None:
        numbers = self._numbers(chosen)
        for ranges, effect_type in self._choosers:
            if all(number in allowed for number, allowed in zip(numbers, ranges, strict=True)):
                return effect_type
        return None

    def active(self, data: bytes) -> EffectType | None:
        chosen = self.type_bytes(data)
        return None if chosen is None else self._type_for(chosen)

    def check(self) -> None:
        _ = self._choosers


class FollowingEffect(_IndirectEffect):
    """Rows whose meaning follows rows of another block, as a pad's parameters follow its instrument."""

    def __init__(self, line: EffectLine, leading_rows: list[Row], defaults: Path | None) -> None:
        """`defaults` is a table of the values that differ from their type's, by the first leading row's number."""
        super().__init__(line)
        self._leading_rows = leading_rows
        self._width = len(leading_rows)
        self._defaults_table = defaults

    @property
    def type_rows(self) -> list[Row]:
        return self._leading_rows

    def _numbers(self, chosen: bytes) -> list[int]:
        numbers = []
        for row in self._leading_rows:
            assert isinstance(row.kind, Choice)
            numbers.append(row.kind.decode(chosen[: row.kind.size]))
            chosen = chosen[row.kind.size :]
        return numbers

    def _parameter_for(self, number: int, name: str, place: str) -> Parameter:
        """Return the parameter of this name in the first type that the number chooses and that has one."""
        types = (effect_type for ranges, effect_type in self._choosers if number in ranges[0])
        found = next((each for effect_type in types for each in effect_type.parameters if each.name == name), None)
        if found is None:
            raise MapError(f"{place}: number {number} has no parameter '{name}'.")
        return found

    @functools.cached_property
    def _defaults(self) -> dict[tuple[int, str], bytes | None]:
        """The table's defaults, by the number and the parameter's name."""
        if not self._defaults_table:
            return {}
        headings, body = read_table(self._defaults_table)
        if headings != _DEFAULTS_HEADINGS:
            raise MapError(f"{self._defaults_table}, line 1: the headings should be {', '.join(_DEFAULTS_HEADINGS)}.")
        defaults = {}
        for index, line in enumerate(body.split("\n"), 2):
            place = f"{self._defaults_table}, line {index}"
            cells = line.split("\t")
            if len(cells) == len(headings) and cells[0].isdecimal():
                number = int(cells[0])
                parameter = self._parameter_for(number, cells[1], place)
                defaults[number, parameter.name] = parameter._replace(preset=cells[2], place=place).default
            elif line:
                raise MapError(f"{place}: write a number, a parameter's name and its default, with tabs between.")
        return defaults

    def starting_value(self, parameter: Parameter, data: bytes) -> bytes | None:
        chosen = self.type_bytes(data)
        own = self._defaults.get((self._numbers(chosen)[0], parameter.name)) if chosen else None
        return own or parameter.default

    def check(self) -> None:
        _ = self._choosers, self._defaults


class SizedEffect(_IndirectEffect):
    """Rows whose meaning changed with the firmware that changed the length of their block."""

    def __init__(self, line: EffectLine, sizes: list[int]) -> None:
        super().__init__(line)
        self._sizes = sizes

    def type_bytes(self, data: bytes) -> bytes | None:
        """A block of which some bytes are not known may have lost its end too, and so tells nothing."""
        own = {row.offset + at for row in self.rows for at in range(row.kind.size)}
        has_holes = any(byte == 0xFF and at not in own for at, byte in enumerate(data))
        return str(len(data)).encode() if len(data) in self._sizes and not has_holes else None

    def _numbers(self, chosen: bytes) -> list[int]:
        return [int(chosen)]
