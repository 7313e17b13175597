"""A map's names file: which rows form an effect, a wave or a sound, and which tables name them."""

import functools
from pathlib import Path

from roland_cli.disk.yamltree import Tree
from roland_cli.errors import suggestion
from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.braces import expand, split_outside
from roland_cli.registry.mapfile.shipped import SHIPPED, side_file
from roland_cli.registry.names.effects import Effect, EffectLine, snake_case
from roland_cli.registry.names.fields import EffectField, Field
from roland_cli.registry.names.lists import ListKind, NameList
from roland_cli.registry.names.outline import lines_for, names_tree
from roland_cli.registry.names.tables import ANY, NameEntry, ShortTable, Table
from roland_cli.registry.specs import BlockSpec, Row
from roland_cli.registry.tree import Block, Folder
from roland_cli.registry.values.kinds import Choice

FORMAT = 1
_SECTIONS = ("format", "effects", "choices", "gathered", "lists", "presets")
_EFFECT_OPTIONS = ("type", "by_size", "parameters", "zero", "may_lack_zero", "defaults", "unconfirmed")


def _table_file(name: str, line: Tree) -> Path:
    return side_file(name, line, SHIPPED / "names")


def _number_row(spec: BlockSpec, name: str) -> Row:
    row = spec.by_name.get(name.lower())
    if row is None or not isinstance(row.kind, Choice):
        raise ValueError(f"{spec.name} has no row '{name}' that holds a number. {suggestion(name, spec.by_name)}")
    return row


def _listed(names: NameList, rows: list[Row]) -> ListKind:
    return ListKind(names, [row.kind for row in rows if isinstance(row.kind, Choice)])


def _words(pattern: str, numbers: str) -> ShortTable:
    """The braces of a name count along with those of its numbers."""
    names = expand(pattern)
    choices = expand(numbers)
    if len(names) != len(choices):
        raise ValueError("the braces of the name and of its numbers must count alike.")
    return ShortTable(
        [
            NameEntry(tuple(None if word == ANY else lines.whole_number(word, 0, 65535) for word in text.split()), name)
            for name, text in zip(names, choices, strict=True)
        ]
    )


class BlockNames:
    """The effects and lists of one kind of block. No table is read until a name is wanted from it."""

    def __init__(self, spec: BlockSpec, effects: list[Effect], choices: list[Field]) -> None:
        self.spec = spec
        self.effects = effects
        self.choices = choices

    def __bool__(self) -> bool:
        return bool(self.effects or self.choices)

    @functools.cached_property
    def types(self) -> dict[Effect, Field]:
        """Each effect's type row, with the types' names."""
        fields = {}
        for effect in self.effects:
            if row := effect.type_row:
                words = ShortTable([NameEntry((each.number,), each.name) for each in effect.types.values()])
                names = NameList("type", [words], effect.doubt and f"unconfirmed: {effect.doubt}")
                fields[effect] = Field(row.name, [row], _listed(names, [row]))
        return fields

    @functools.cache  # noqa: B019 (maps live as long as the program)
    def parameters(self, effect: Effect, number: int) -> list[EffectField]:
        """Return the parameters of one type."""
        effect_type = effect.types[number]
        fields = []
        for parameter in effect_type.parameters:
            needs_type = effect.has_types or parameter.name in self.spec.by_name
            segments = [effect.name, snake_case(effect_type.name) if needs_type else "", parameter.name]
            fields.append(EffectField(".".join(filter(None, segments)), effect, effect_type, parameter))
        return fields

    def twin(self, row: Row) -> Field | None:
        """Return the field that has a row's own name or alias. It takes what the row takes, and names besides."""
        for effect in self.effects:
            if effect.type_row is row:
                return self.types[effect]
        return next((field for field in self.choices if field.name in (row.name, row.alias)), None)


class NamesFile:
    """A names file, whose sections are read when a block first needs them."""

    def __init__(self, tree: Tree) -> None:
        tree.check_format(FORMAT)
        tree.mapping(_SECTIONS)
        self.tree = tree
        self._blocks: dict[tuple[BlockSpec, str], BlockNames] = {}

    @functools.cache  # noqa: B019
    def name_list(self, name: str, width: int) -> NameList:
        """Return a list whose entries each set so many rows."""
        declared = self.tree.get("lists").mapping()
        if name not in declared:
            raise ValueError(f"no list is called '{name}'. {suggestion(name, declared)}")
        sources: list[Table | ShortTable] = []
        former: list[ShortTable] = []
        entries = dict(declared[name].mapping())
        noun, note = (entries.pop(key).text() if key in entries else "" for key in ("noun", "note"))
        for key, line in entries.items():
            with lines.located(line):
                numbers, *rest = lines.fields(line)
                if len(numbers.split()) != width:
                    raise ValueError(f"the list '{name}' is used for {width} rows, so it needs as many numbers.")
                if key.endswith(".tsv"):
                    options = lines.options(rest, ("place", "board"))
                    path = _table_file(key, line)
                    sources.append(Table(path, numbers.split(), options.get("place", ""), "board" in options))
                elif "former" in rest:
                    former.append(_words(key, numbers))
                else:
                    sources.append(_words(key, numbers))
        return NameList(noun or "sound", sources, note, former)

    def _effect(self, spec: BlockSpec, name: str, line: Tree) -> Effect:
        table, *rest = lines.fields(line)
        options = lines.options(rest, _EFFECT_OPTIONS)
        rows = [_number_row(spec, row.name) for row in spec.matching(options.get("parameters", ""))]
        zero = lines.whole_number(options.get("zero", "0"), 0, 1 << 24)
        doubt = options["unconfirmed"] or "No instrument has confirmed it." if "unconfirmed" in options else ""
        declared = EffectLine(name, _table_file(table, line), rows, zero, "may_lack_zero" in options, doubt)
        if spec.follows and ("type" in options or "by_size" in options):
            raise ValueError(f"{spec.name} follows {spec.follows.name}, which alone chooses its type.")
        if "type" in options:
            return Effect(declared, _number_row(spec, options["type"]))
        if not spec.follows and "by_size" not in options:
            return Effect(declared)
        from roland_cli.registry.names.indirect import FollowingEffect, SizedEffect

        if spec.follows:
            defaults = _table_file(options["defaults"], line) if "defaults" in options else None
            return FollowingEffect(declared, spec.follows.leading_rows, defaults)
        return SizedEffect(declared, spec.sizes)

    def _choices(self, spec: BlockSpec, block_name: str, pattern: str, line: Tree) -> list[Field]:
        row_patterns, *rest = lines.fields(line)
        list_name = rest.pop(0) if rest else ""
        options = lines.options(rest, ("except", "unlisted"))
        other_block, _, other_list = options.get("except", "").partition(" ")
        if other_block and other_block == block_name:
            list_name = other_list
        names = expand(pattern)
        columns = [expand(each) for each in split_outside(row_patterns)]
        if not pattern or not columns or any(len(column) != len(names) for column in columns):
            raise ValueError("write 'BLOCK.NAME: ROWS | LIST', with braces that count alike.")
        fields = []
        for name, *row_names in zip(names, *columns, strict=True):
            rows = [_number_row(spec, row_name) for row_name in row_names]
            listed = _listed(self.name_list(list_name, len(rows)), rows) if list_name else None
            if listed is None and len(rows) > 1:
                raise ValueError("several rows need a list.")
            fields.append(Field(name, rows, listed, listed is not None and "unlisted" not in options))
        return fields

    def of(self, spec: BlockSpec, block_name: str = "") -> BlockNames:
        """Return the names for a kind of block, which are built when first asked for."""
        if (spec, block_name) not in self._blocks:
            self._blocks[spec, block_name] = self._build(spec, block_name)
        return self._blocks[spec, block_name]

    def _build(self, spec: BlockSpec, block_name: str) -> BlockNames:
        choices = lines_for(self.tree.get("choices"), spec)
        if block_name and not any(f"except {block_name} " in line.text() for _, line in choices):
            return self.of(spec)
        names = BlockNames(spec, [], [])
        for name, line in lines_for(self.tree.get("effects"), spec):
            with lines.located(line):
                names.effects.append(self._effect(spec, name, line))
        for pattern, line in choices:
            with lines.located(line):
                names.choices += self._choices(spec, block_name, pattern, line)
        return names

    @functools.cached_property
    def presets(self) -> NameList:
        """The sounds that the instrument comes with, by bank MSB, bank LSB and program."""
        with lines.located(line := self.tree.get("presets")):
            lists = [self.name_list(name, 3) for name in split_outside(line.text())]
        return NameList("preset", [source for each in lists for source in each.sources])


@functools.cache
def names_of_map(root: Folder) -> NamesFile:
    """Return the names file of a map."""
    return NamesFile(names_tree(root))


def names_of(block: Block) -> BlockNames:
    """Return the names that a block has besides its rows."""
    return names_of_map(block.item.root).of(block.spec, block.name)
