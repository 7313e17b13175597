"""YAML read as text: no scalar is converted, every node knows its line, and hostile files are refused quickly."""

from collections.abc import Callable, Collection
from typing import Any

from roland_cli.errors import FileError, suggestion

MAX_DEPTH = 32
MAX_ALIASED_NODES = 1_000_000
WATCH_EVERY = 2_000  # nodes
Watch = Callable[[list[str]], bool]  # given the keys that lead to a place, with - for a list: whether to read on
_HINTS = {"\t": "Indent with spaces, not tabs.", "```": "Take out the ``` lines."}


class _Nothing(str):
    """What follows a key that has no value. It equals "", and can be told from "" in quotes."""


NOTHING = _Nothing()


class Tree:
    """A YAML scalar, list or mapping, and where it stands."""

    __slots__ = ("line", "source", "value")

    def __init__(self, value: "str | list[Tree] | dict[str, Tree]", line: int, source: "YamlFile") -> None:
        self.value = value
        self.line = line
        self.source = source

    @property
    def place(self) -> str:
        return f"{self.source.name}, line {self.line}"

    def error(self, message: object) -> FileError:
        """Return an error that names this value's file and line."""
        return self.source.error(f"{self.place}: {message}")

    def text(self) -> str:
        """Return a single value. Raises an error for a list or a mapping."""
        if not isinstance(self.value, str):
            raise self.error("a single value belongs here.")
        return self.value

    def entries(self) -> "list[Tree]":
        """Return a list's entries. An empty value is an empty list."""
        if self.value == "":
            return []
        if not isinstance(self.value, list):
            raise self.error("a list belongs here, each entry starting with '- '.")
        return self.value

    def mapping(self, allowed: Collection[str] | None = None) -> "dict[str, Tree]":
        """Return the keys and their values. Raises an error for a key that is not `allowed`."""
        if self.value == "":
            return {}
        if not isinstance(self.value, dict):
            raise self.error("lines of 'name: value' belong here.")
        if allowed is not None:
            for key, child in self.value.items():
                if key not in allowed:
                    raise child.error(f"unknown key '{key}'. {suggestion(key, allowed)}")
        return self.value

    def need(self, key: str) -> "Tree":
        """Return a key's value. Raises an error if the key is missing."""
        if key not in self.mapping():
            raise self.error(f"'{key}' is missing.")
        return self.mapping()[key]

    def get(self, key: str, default: str = "") -> "Tree":
        """Return a key's value, or else `default` with this tree's line."""
        return self.mapping().get(key) or Tree(default, self.line, self.source)

    def check_format(self, known: int) -> None:
        """Raise an error unless the file's format version is from 1 to `known`."""
        version = self.get("format", str(known))
        if version.text() not in [str(number) for number in range(1, known + 1)]:
            raise version.error(f"format {version.text()} is not known; this roland reads format {known}. Upgrade it.")


class YamlFile:
    """A file's name, and the error class that its faults raise."""

    def __init__(self, name: str, error: type[FileError]) -> None:
        self.name = name
        self.error = error


class _Builder:
    """Builds a tree from parser events, which unlike PyYAML's composer cannot overflow the stack."""

    def __init__(self, next_event: Callable[[], Any], source: YamlFile, watch: Watch | None = None) -> None:
        import yaml

        self.yaml = yaml
        self.next_event = next_event
        self.source = source
        self.anchors: dict[str, tuple[Tree, int]] = {}
        self.nodes = self.aliased = 0
        self.watch = watch
        self.next_look = WATCH_EVERY
        self.keys: list[str] = []
        self.stopped = False

    def _look(self, keys: list[str]) -> None:
        self.next_look = self.nodes + WATCH_EVERY
        self.stopped = self.stopped or bool(self.watch and not self.watch(keys))

    def _list(self, depth: int) -> list[Tree]:
        entries = []
        while not self.stopped and (entry := self.node(self.next_event(), depth)):
            entries.append(entry)
            if self.nodes > self.next_look:
                self._look([*self.keys, "-"])
        return entries

    def node(self, event: object, depth: int) -> Tree | None:
        """The node that an event starts, or None at the end of the collection."""
        yaml = self.yaml
        if not isinstance(event, yaml.NodeEvent):
            return None
        assert event.start_mark is not None
        tree = Tree("", event.start_mark.line + 1, self.source)
        first = self.nodes
        self.nodes += 1
        if isinstance(event, yaml.ScalarEvent):
            tree.value = event.value
        elif isinstance(event, yaml.AliasEvent):
            return self._alias(event.anchor or "", tree)
        elif depth > MAX_DEPTH:
            raise tree.error(f"nested deeper than the limit of {MAX_DEPTH} levels.")
        elif isinstance(event, yaml.MappingStartEvent):
            tree.value = self._mapping(depth + 1)
        else:
            tree.value = self._list(depth + 1)
        if event.anchor:
            self.anchors[event.anchor] = tree, self.nodes - first
        return tree

    def _alias(self, anchor: str, place: Tree) -> Tree:
        if anchor not in self.anchors:
            raise place.error(f"*{anchor} refers to nothing above it. Put a value that starts with * in quotes.")
        tree, size = self.anchors[anchor]
        self.nodes += size
        self.aliased += size
        if self.aliased > MAX_ALIASED_NODES:
            raise place.error(f"aliases repeat more than the limit of {MAX_ALIASED_NODES:,} values.")
        return Tree(tree.value, place.line, self.source)

    def _mapping(self, depth: int) -> dict[str, Tree]:
        mapping: dict[str, Tree] = {}
        scalar: Any = self.yaml.ScalarEvent
        source = self.source
        while not self.stopped:
            event = self.next_event()
            if type(event) is scalar and not event.anchor:  # most events, so they take a short way
                name = event.value
                line = event.start_mark.line + 1
            elif key := self.node(event, depth):
                name = key.text()
                line = key.line
            else:
                break
            event = self.next_event()
            value: Tree | None
            if type(event) is scalar and not event.anchor:
                value = Tree(event.value, line, source)
            else:
                self.keys.append(name)
                value = self.node(event, depth)
                self.keys.pop()
            assert value is not None
            if value.value == "" and not getattr(event, "style", None):
                value.value = NOTHING
            value.line = line
            self.nodes += 2
            if name in mapping:
                raise value.error(f"'{name}' stands twice; the first is on line {mapping[name].line}.")
            mapping[name] = value
            if self.nodes > self.next_look:
                self._look([*self.keys, name])
        return mapping


def parse_yaml(text: str, name: str, error: type[FileError] = FileError, watch: Watch | None = None) -> Tree:
    """Parse YAML into a tree that knows each value's line.

    `watch` is asked now and then. Once it says no, the tree ends there, so that a huge wrong file costs little.
    """
    import yaml

    source = YamlFile(name, error)
    try:
        next_event = getattr(yaml, "CBaseLoader", yaml.BaseLoader)(text).get_event
        builder = _Builder(next_event, source, watch)
        documents = []
        next_event()
        while isinstance(next_event(), yaml.DocumentStartEvent):
            documents.append(builder.node(next_event(), 0))
            if builder.stopped:
                break
            next_event()
    except yaml.MarkedYAMLError as problem:
        line = problem.problem_mark.line + 1 if problem.problem_mark else 1
        faulty = "".join(text.split("\n")[line - 1 : line])
        hint = next((f" {advice}" for sign, advice in _HINTS.items() if sign in faulty), "")
        raise error(f"{name}, line {line}: not valid YAML: {problem.problem}.{hint}") from None
    except (yaml.YAMLError, UnicodeError) as problem:
        line = text.encode(errors="replace")[: getattr(problem, "position", 0)].count(b"\n") + 1
        raise error(f"{name}, line {line}: not valid YAML: it holds a control character.") from None
    filled = [document for document in documents if document and document.value != ""]
    if len(filled) > 1:
        raise filled[1].error("a second YAML document starts here. Keep one in a file.")
    return filled[0] if filled else Tree("", 1, source)
