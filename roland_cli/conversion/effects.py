"""The sections `effects` and `synonyms` of a step: an effect's type, and its parameters by what they mean."""

import functools
from collections.abc import Callable
from typing import NamedTuple

from roland_cli.conversion.clauses import Clauses
from roland_cli.conversion.draft import Draft
from roland_cli.conversion.flat import FlatLayout
from roland_cli.disk.yamltree import Tree
from roland_cli.errors import suggestion
from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.braces import split_outside
from roland_cli.registry.names.effects import Effect, EffectType, Parameter
from roland_cli.registry.names.names_file import names_of
from roland_cli.registry.names.tables import fold_name
from roland_cli.registry.tree import Block
from roland_cli.registry.values.display import ONE
from roland_cli.registry.values.kinds import Choice
from roland_cli.sysex.numbers import to_int

_KEYS = ("called", "if", "heard", "unsynced_note", "types")
_NONE = "none"
_UNITS = ("_hz", "_ms")  # of a time or rate that has three slots: whether it is synced, its value, and its note
Writes = list[tuple[Parameter, bytes]]


def _effect_in(block: Block) -> Effect:
    effects = [effect for effect in names_of(block).effects if effect.type_row and effect.rows]
    if len(effects) != 1:
        raise ValueError(f"the names file should give {block.path} one effect that has types.")
    return effects[0]


def _out_of_range(called: str, parameter: Parameter) -> str:
    words = parameter.name.replace("_", " ")
    return f"The {called}'s {words} is out of range, and becomes the nearest value that is not."


def _nearest(number: int, kind: Choice) -> tuple[int, bool]:
    """Return the raw number that shows nearest to a number, and whether that is more than rounding."""
    candidates = []
    for run in kind.runs:
        index = min(max(round((number - run.first) / run.step), 0), run.length - 1)
        shown = run.first + index * run.step
        candidates.append((abs(shown - number), abs(run.step), run.to_raw(shown) or 0))
    distance, step, raw = min(candidates)
    return raw, distance > max(step, ONE)


class _Destination(NamedTuple):
    """Where one parameter goes."""

    value: Parameter
    mode: Parameter | None = None
    note: Parameter | None = None

    def takes(self, source: Parameter, raw: int) -> tuple[Writes, bool]:
        """Return what to write for a raw number of the source, and whether that is not what it meant."""
        if not self.mode and source.raw_range == self._range_from(source.zero):
            return [(self.value, self.value.encode(raw - source.zero + self.value.zero))], False
        kind = source.kind
        own = self.value.kind
        label = kind.labels.get(raw)
        if self.mode and self.note and label:
            return [
                (self.mode, self.mode.encode(self.mode.raw_range[-1])),
                (self.note, self.note.kind.parse(label)),
            ], False
        number = kind.number(raw)
        if number is None or not own.runs:
            return [(self.value, own.parse(kind.show_raw(raw)))], False
        nearest, is_limited = _nearest(number, own)
        return [(self.value, own.encode(nearest))], is_limited

    def _range_from(self, zero: int) -> range:
        own = self.value.raw_range
        return range(own.start - self.value.zero + zero, own.stop - self.value.zero + zero)


class _TypeRule:
    """How one type of the source becomes one of the target. The target's other parameters get their defaults."""

    def __init__(self, source: EffectType, target: EffectType, options: dict[str, str], section: Tree, synonyms: Tree):
        self.source = source
        self.target = target
        self.says = options.get("says", "")
        self._own = {parameter.name: parameter for parameter in target.parameters}
        dropped = split_outside(options.get("drops", ""))
        if strangers := set(dropped) - {parameter.name for parameter in source.parameters}:
            raise ValueError(f"{source.name} has no parameter '{min(strangers)}'.")
        self.dropped = [parameter for parameter in source.parameters if parameter.name in dropped]
        self.pairs = [
            (each, self._destination(each, synonyms)) for each in source.parameters if each.name not in dropped
        ]
        if len({destination.value.name for _, destination in self.pairs}) < len(self.pairs):
            raise ValueError(f"two parameters of {source.name} go to the same one of {target.name}.")
        self.spans = [slice(each.row.offset, each.row.end) for each, _ in self.pairs]
        self.start: Writes = [(each, each.default or each.encode(each.raw_range[0])) for each in target.parameters]
        note = section.get("unsynced_note").text()
        for _, destination in self.pairs:
            if destination.mode:
                self.start.append((destination.mode, destination.mode.encode(destination.mode.raw_range[0])))
            if destination.note and note:
                self.start.append((destination.note, destination.note.kind.parse(note)))
        for name, _, value in (each.partition("=") for each in split_outside(options.get("sets", ""))):
            if name not in self._own:
                raise ValueError(f"{target.name} has no parameter '{name}'. {suggestion(name, self._own)}")
            self.start.append((self._own[name], self._own[name].kind.parse(value)))

    def _destination(self, parameter: Parameter, synonyms: Tree) -> _Destination:
        own = self._own
        for name in [parameter.name, *split_outside(synonyms.get(parameter.name).text())]:
            if name in own:
                return _Destination(own[name])
            for unit in _UNITS:
                if all(name + end in own for end in (unit, "_mode", "_note")):
                    return _Destination(own[name + unit], own[f"{name}_mode"], own[f"{name}_note"])
        raise ValueError(
            f"{self.target.name} has nothing for {self.source.name}'s '{parameter.name}'. Give a synonym, or drop it."
        )


class EffectRules:
    """Converts the effect in one block. Type 0 is no effect."""

    def __init__(self, name: str, tree: Tree, source: FlatLayout, target: FlatLayout, clauses: Clauses) -> None:
        self._section = section = tree.need("effects").need(name)
        section.mapping(_KEYS)
        self._synonyms = tree.get("synonyms")
        self._called = section.get("called", name).text()
        with lines.located(section):
            here = target.block(name)
            there = source.block(name)
            self._source = _effect_in(there)
            self._target = _effect_in(here)
            self._is_used, self._is_heard = (
                clauses.test(text, None) if (text := section.get(key).text()) else None for key in ("if", "heard")
            )
        self._there = source.span(there)
        self._here = target.starts[here]
        type_row = self._target.type_row
        assert type_row
        first = self._target.rows[0].offset
        end = self._target.rows[-1].end
        self._type_span = slice(self._here + type_row.offset, self._here + type_row.end)
        self._parameters_span = slice(self._here + first, self._here + end)
        self._off = bytes(type_row.kind.size)
        self._blank = here.spec.initial[first:end]
        self.read = {source.starts[there] + row.offset for row in [self._source.type_row, *self._source.rows] if row}
        self.written = {self._here + row.offset for row in [self._target.type_row, *self._target.rows] if row}
        self._rule = functools.cache(self._rule_for)
        self._value = functools.cache(self._value_of)
        self._start = functools.cache(self._start_of)
        self._effect = functools.lru_cache(256)(self._effect_for)

    def _rule_for(self, number: int) -> _TypeRule | None:
        source = self._source.types[number]
        line = self._section.get("types").get(source.name, source.name)
        with lines.located(line):
            name, *rest = lines.fields(line)
            options = lines.options(rest, ("drops", "sets", "says"))
            if name == _NONE:
                return None
            types = {fold_name(each.name): each for each in self._target.types.values()}
            if fold_name(name) not in types:
                raise ValueError(f"the target has no type '{name}'. Name its counterpart in 'types', or write none.")
            return _TypeRule(source, types[fold_name(name)], options, self._section, self._synonyms)

    def check(self) -> None:
        """Raise an error unless every value of every type is converted, or declared lost."""
        known = [each.name for each in self._source.types.values()]
        self._section.get("types").mapping(known)
        for rule in filter(None, map(self._rule, self._source.types)):
            for parameter, destination in rule.pairs:
                kind = parameter.kind
                with lines.located(self._section):
                    for raw in (kind.low, kind.high, *kind.labels):
                        destination.takes(parameter, raw)

    def _value_of(self, number: int, index: int, value: bytes) -> tuple[list[tuple[slice, bytes]], str]:
        """Return where to write what for one value of one parameter, and what is lost by that."""
        rule = self._rule(number)
        assert rule
        parameter, destination = rule.pairs[index]
        fitting = _in_range(parameter, value)
        try:
            writes, is_limited = destination.takes(parameter, parameter.decode(fitting))
        except ValueError as error:
            raise self._section.error(error) from None
        return self._placed(writes), _out_of_range(self._called, parameter) if is_limited or fitting != value else ""

    def _placed(self, writes: Writes) -> list[tuple[slice, bytes]]:
        """A place counts from the first parameter's."""
        first = self._target.rows[0].offset
        return [(slice(each.row.offset - first, each.row.end - first), value) for each, value in writes]

    def _start_of(self, number: int) -> bytes:
        rule = self._rule(number)
        assert rule
        parameters = bytearray(self._blank)
        for span, value in self._placed(rule.start):
            parameters[span] = value
        return bytes(parameters)

    def _effect_for(self, data: bytes) -> tuple[bytes, bytes, list[str]]:
        """Return the type and the parameters that a block becomes, and its losses."""
        active = self._source.active(data)
        if not (rule := active and self._rule(active.number)):
            name = active.name if active else f"of type {to_int(self._source.type_bytes(data) or b'')}"
            return self._off, self._blank, [f"The {self._called} {name} has no counterpart, and is left out."]
        number = rule.source.number
        parameters = bytearray(self._start(number))
        losses = [rule.says]
        for index, span in enumerate(rule.spans):
            writes, loss = self._value(number, index, data[span])
            for place, value in writes:
                parameters[place] = value
            losses.append(loss)
        for parameter in rule.dropped:
            if data[parameter.row.offset : parameter.row.end] != parameter.default:
                words = parameter.name.replace("_", " ")
                losses.append(f"The {self._called} {rule.source.name} loses its setting of {words}.")
        return self._target.encode(rule.target), bytes(parameters), list(filter(None, losses))

    def apply(self, draft: Draft) -> None:
        """Write the effect. One that no tone goes through is left at type 0."""
        target = draft.target
        if self._is_used and not self._is_used(draft.source):
            target[self._type_span] = self._off
            return
        target[self._type_span], target[self._parameters_span], losses = self._effect(draft.source[self._there])
        if losses and (not self._is_heard or self._is_heard(draft.source)):
            for loss in losses:
                draft.lose(loss)


def _in_range(parameter: Parameter, value: bytes) -> bytes:
    raws = parameter.raw_range
    return parameter.encode(min(max(parameter.decode(value), raws[0]), raws[-1]))


def limiter(target: FlatLayout, block: Block, called: str) -> Callable[[Draft], None]:
    """Return what brings an effect's parameters into the ranges of its type, after they were copied by number."""
    effect = _effect_in(block)
    start = target.starts[block]
    span = target.span(block)

    @functools.cache
    def bounds(number: int) -> list[tuple[slice, bytes, bytes, Parameter]]:
        """Bytes of one length compare as their numbers do."""
        return [
            (slice(start + p.row.offset, start + p.row.end), p.encode(p.raw_range[0]), p.encode(p.raw_range[-1]), p)
            for p in effect.types[number].parameters
        ]

    def limit(draft: Draft) -> None:
        data = bytes(draft.target)
        active = effect.active(data[span])
        for place, lowest, highest, parameter in bounds(active.number) if active else ():
            if not lowest <= data[place] <= highest:
                draft.target[place] = _in_range(parameter, data[place])
                draft.lose(_out_of_range(called, parameter))

    return limit
