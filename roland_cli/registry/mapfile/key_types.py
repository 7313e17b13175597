"""What a map's keys are made of: a type for each, and the section that reads them."""

from collections.abc import Callable, Mapping
from typing import Any, ClassVar, Generic, TypeVar

from roland_cli.disk.yamltree import Tree
from roland_cli.errors import plural
from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.braces import split_outside
from roland_cli.sysex.numbers import parse_address, parse_hex

T = TypeVar("T")


class KeyType(Generic[T]):
    """How a key's value is read, and how the reference page and the schema describe it."""

    def __init__(self, words: str, read: Callable[[Tree], T], **shape: Any) -> None:
        """`shape` tells the schema what lies below the key, or which words it takes."""
        self.words = words
        self.read = read
        self.shape = shape


def parsed(words: str, parse: Callable[[str], T], **shape: Any) -> KeyType[T]:
    """Make a type from a function that parses text, and raises ValueError with the cause."""
    return KeyType(words, lambda line: parse(line.text()), **shape)


def number(low: int, high: int) -> KeyType[int]:
    """Make the type of a decimal number in a range."""
    return parsed(f"{low} to {high}", lambda text: lines.whole_number(text, low, high), minimum=low, maximum=high)


def one_of(*choices: str) -> KeyType[str]:
    """Make the type of a word from a short list."""

    def parse(text: str) -> str:
        if text not in choices:
            raise ValueError(f"'{text}' should be one of {', '.join(choices)}.")
        return text

    return parsed(", ".join(f"`{choice}`" for choice in choices), parse, choices=choices)


def hex_bytes(count: int) -> KeyType[bytes]:
    """Make the type of exactly so many bytes, in hex."""

    def parse(text: str) -> bytes:
        data = parse_hex(text)
        if len(data) != count:
            raise ValueError(f"this has {count} bytes.")
        return data

    return parsed(plural(count, "hex byte"), parse)


def nested(words: str, **shape: Any) -> KeyType[Tree]:
    """Make the type of a key that has more YAML below it. Its own module reads that, when it is first needed."""
    return KeyType(words, lambda line: line, **shape)


TEXT = parsed("text", str)
LIST = parsed("list", split_outside)
ADDRESS = parsed("hex", parse_address)
YES_OR_NO = KeyType("`yes`, `no`", lines.is_yes, is_switch=True)


class Key(Generic[T]):
    """One key of a section. Its value is read on first use, so a fault in it stops only the jobs that need it."""

    def __init__(self, type: KeyType[T], meaning: str, default: str = "", *, required: bool = False) -> None:
        self.type = type
        self.meaning = meaning
        self.default = default
        self.required = required

    def __set_name__(self, _owner: type, name: str) -> None:
        self.name = name

    def read(self, section: "KeySection") -> T:
        """Return the value that a section gives this key, or its default. A fault is raised with its line."""
        line = section.source.need(self.name) if self.required else section.line(self.name, self.default)
        try:
            return self.type.read(line)
        except ValueError as error:
            raise line.error(error) from None

    def __get__(self, section: "KeySection", _owner: type) -> T:
        value = section.__dict__[self.name] = self.read(section)
        return value


class OptionalKey(Key[T | None]):
    """A key whose value is None where it is left out."""

    def __init__(self, type: KeyType[T], meaning: str) -> None:
        super().__init__(KeyType(type.words, type.read, **type.shape), meaning)

    def read(self, section: "KeySection") -> T | None:
        """Return None for a key that is left out, and otherwise its value."""
        return super().read(section) if self.name in section.given else None


class Flag(Key[bool]):
    """An option of a line that counts by being there."""

    def __init__(self, meaning: str) -> None:
        super().__init__(parsed("", bool), meaning)

    def read(self, section: "KeySection") -> bool:
        """Return whether the option is there."""
        return self.name in section.given


class KeySection:
    """The keys at one place in a map, as typed attributes. A subclass declares them."""

    keys: ClassVar[dict[str, Key[Any]]]

    def __init_subclass__(cls) -> None:
        cls.keys = {name: key for name, key in vars(cls).items() if isinstance(key, Key)}

    def __init__(self, source: Tree, *, strict: bool = True) -> None:
        """With `strict`, a key that the section does not have is a fault."""
        self.source = source
        self.given: Mapping[str, Tree | str] = source.mapping(self.keys if strict else None)

    def line(self, name: str, default: str = "") -> Tree:
        """Return a key's value as it is written, with its place in the file."""
        value = self.given.get(name, default)
        return Tree(value, self.source.line, self.source.source) if isinstance(value, str) else value


class LineOptions(KeySection):
    """The options at the end of a line, as in `| every 02 00 | optional`."""

    def __init__(self, line: Tree, fields: list[str]) -> None:
        """Raises ValueError for an option that this kind of line does not have."""
        self.source = line
        self.given = lines.options(fields, self.keys)
