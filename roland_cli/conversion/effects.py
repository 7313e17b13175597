"""The sections `effects` and `synonyms` of a step: an effect's type, and its parameters by what they mean."""

import functools
from collections.abc import Callable, Iterator
from typing import NamedTuple

from roland_cli.conversion.clauses import Clauses
from roland_cli.conversion.draft import Draft
from roland_cli.conversion.flat import FlatLayout
from roland_cli.conversion.values import within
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

_KEYS = ("called", "if", "heard", "unsynced_note", "types")
_NONE = "none"
_UNITS = ("_hz", "_ms")  # of a time or rate that has three slots: whether it is synced, its value, and its note
Writes = list[tuple[Parameter, bytes]]


def _effect_in(block: Block) -> Effect:
    effects = [effect for effect in names_of(block).effects if effect.type_row]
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
        kind = source.kind
        own = self.value.kind
        label = kind.labels.get(raw)
        if self.mode and self.note and label:
            return [
                (self.mode, self.mode.kind.encode(self.mode.kind.high)),
                (self.note, self.note.kind.parse(label)),
            ], False
        if not self.mode and (kind.low - source.zero, kind.high - source.zero) == self._range:
            return [(self.value, own.encode(raw - source.zero + self.value.zero))], False
        number = kind.number(raw)
        if number is None or not own.runs:
            return [(self.value, own.parse(kind.show_raw(raw)))], False
        nearest, is_limited = _nearest(number, own)
        return [(self.value, own.encode(nearest))], is_limited

    @property
    def _range(self) -> tuple[int, int]:
        return self.value.kind.low - self.value.zero, self.value.kind.high - self.value.zero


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
        self.start: Writes = [(each, each.default or each.kind.encode(each.kind.low)) for each in target.parameters]
        note = section.get("unsynced_note").text()
        for _, destination in self.pairs:
            if destination.mode:
                self.start.append((destination.mode, destination.mode.kind.encode(destination.mode.kind.low)))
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
        self.read = {source.starts[there] + row.offset for row in [self._source.type_row, *self._source.rows] if row}
        self.written = {self._here + row.offset for row in [self._target.type_row, *self._target.rows] if row}
        self._rule = functools.cache(self._rule_for)
        self._converted = functools.cache(self._convert)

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

    def _convert(self, number: int, index: int, value: bytes) -> tuple[list[tuple[slice, bytes]], str]:
        """Return where to write what for one value of one parameter, and what is lost by that."""
        rule = self._rule(number)
        assert rule
        parameter, destination = rule.pairs[index]
        raw = parameter.kind.decode(value)
        with lines.located(self._section):
            writes, is_limited = destination.takes(parameter, within(raw, parameter.kind))
        is_lost = is_limited or raw != within(raw, parameter.kind)
        return self._placed(writes), _out_of_range(self._called, parameter) if is_lost else ""

    def _placed(self, writes: Writes) -> list[tuple[slice, bytes]]:
        return [(slice(self._here + each.row.offset, self._here + each.row.end), value) for each, value in writes]

    def _fill(self, draft: Draft, rule: _TypeRule, data: bytes) -> Iterator[str]:
        """Write the type and its parameters, and yield the losses."""
        target = draft.target
        row = self._target.type_row
        assert row
        target[self._here + row.offset : self._here + row.end] = self._target.encode(rule.target)
        for parameter, value in rule.start:
            target[self._here + parameter.row.offset : self._here + parameter.row.end] = value
        yield rule.says
        for index, (parameter, _) in enumerate(rule.pairs):
            writes, loss = self._converted(rule.source.number, index, data[parameter.row.offset : parameter.row.end])
            for span, value in writes:
                target[span] = value
            yield loss
        for parameter in rule.dropped:
            if data[parameter.row.offset : parameter.row.end] != parameter.default:
                yield f"The {self._called} {rule.source.name} loses its setting of {parameter.name.replace('_', ' ')}."

    def apply(self, draft: Draft) -> None:
        """Write the effect. One that no tone goes through is left at type 0."""
        row = self._target.type_row
        assert row
        draft.target[self._here + row.offset : self._here + row.end] = bytes(row.kind.size)
        if self._is_used and not self._is_used(draft.source):
            return
        data = draft.source[self._there]
        active = self._source.active(data)
        if rule := active and self._rule(active.number):
            losses = list(filter(None, self._fill(draft, rule, data)))
        else:
            name = active.name if active else f"of type {int.from_bytes(self._source.type_bytes(data) or b'')}"
            losses = [f"The {self._called} {name} has no counterpart, and is left out."]
        if losses and (not self._is_heard or self._is_heard(draft.source)):
            for loss in losses:
                draft.lose(loss)


def limiter(target: FlatLayout, block: Block, called: str) -> Callable[[Draft], None]:
    """Return what brings an effect's parameters into the ranges of its type, after they were copied by number."""
    effect = _effect_in(block)
    start = target.starts[block]
    span = target.span(block)

    @functools.cache
    def limited(number: int, index: int, value: bytes) -> bytes:
        kind = effect.types[number].parameters[index].kind
        return kind.encode(within(kind.decode(value), kind))

    def limit(draft: Draft) -> None:
        data = bytes(draft.target[span])
        if active := effect.active(data):
            for index, parameter in enumerate(active.parameters):
                row = parameter.row
                value = data[row.offset : row.end]
                if (fitting := limited(active.number, index, value)) != value:
                    draft.target[start + row.offset : start + row.end] = fitting
                    draft.lose(_out_of_range(called, parameter))

    return limit
