"""Kinds of value: how bytes are shown, and how what a user types becomes bytes again."""

import functools
import re

from roland_cli.errors import join_truncated, nearest
from roland_cli.registry.mapfile.braces import expand, split_outside
from roland_cli.registry.values.characters import ASCII, is_stand_in, parse_characters, stand_in
from roland_cli.registry.values.display import ONE, Run, parse_number, parse_run, plain_signs
from roland_cli.sysex.numbers import parse_hex, to_bytes, to_int

_SWITCH_WORDS = {"off": 0, "false": 0, "no": 0, "on": 1, "true": 1, "yes": 1}
_MOST_IN_AN_ERROR = 20  # labels; `params` shows them all


def unquote(text: str) -> str | None:
    """Return the text between quotes, or None if there are none. Double quotes take JSON's escapes."""
    if len(text) < 2 or text[0] + text[-1] not in ('""', "''", "“”", "‘’"):
        return None
    import json

    try:
        return str(json.loads(text)) if text[0] == '"' else text[1:-1]
    except ValueError:
        return text[1:-1]


class Text:
    """A name, padded with spaces. Each character is one byte or two nibbles, in ASCII or in the map's own set."""

    low = 32
    high = 127
    unit = ""

    def __init__(self, length: int, nibbles: bool = False, characters: str = ASCII) -> None:
        self.length = length
        self.size = length * 2 if nibbles else length
        self._nibbles = nibbles
        self._characters = characters
        self._by_code = characters + "".join(map(stand_in, range(len(characters), 256)))
        if characters != ASCII:
            known = [code for code, character in enumerate(characters) if not is_stand_in(character)]
            self.low = known[0]
            self.high = known[-1]

    def _characters_of(self, data: bytes) -> str:
        if self._nibbles:
            data = bytes(to_int(data[at : at + 2], 4) % 256 for at in range(0, len(data), 2))
        return data.decode("latin-1").translate(self._by_code).rstrip(" ")

    def text(self, data: bytes) -> str:
        """Return the name without its padding, which some programs make of 00. What is no name keeps its 00."""
        characters = self._characters_of(data)
        name = characters.rstrip(" \0")
        return name if name.isprintable() else characters

    def show(self, data: bytes) -> str:
        """Return a name in a form that `parse` takes back, in quotes only where it needs them."""
        text = self.text(data)
        plain = text.isprintable() and unquote(text) is None and not text.startswith(("+=", "-="))
        return text if plain and not self._spills(data) else self.quoted(data)

    json = show

    def _spills(self, data: bytes) -> bool:
        """Whether a byte that should be a nibble is more than one."""
        return self._nibbles and max(data, default=0) > 15

    def quoted(self, data: bytes) -> str:
        """Return a name in quotes, as a script has it."""
        return self._in_quotes(data, self.text(data))

    def exact(self, data: bytes) -> str:
        """Return a name in quotes, with any padding that is not spaces. A patch file needs that to keep every byte."""
        return self._in_quotes(data, self._characters_of(data))

    def _in_quotes(self, data: bytes, name: str) -> str:
        import json

        text = f"bytes:{data.hex().upper()}" if self._spills(data) else name
        return json.dumps(text).replace("\x7f", "\\u007f")

    def parse(self, text: str) -> bytes:
        """Return a name's bytes, padded. Raises ValueError."""
        inner = unquote(text)
        name = (text if inner is None else inner).rstrip(" ")
        if name.startswith("bytes:") and len(name) == len("bytes:") + 2 * self.size:
            return parse_hex(name.removeprefix("bytes:"))
        codes = [self._by_code.find(character, 0, 256 if self._nibbles else 128) for character in name]
        if -1 in codes or (inner is None and not name.isprintable()):
            raise ValueError(f"'{name}' holds a character that the instrument cannot show. Use {self._allowed()}.")
        if len(name) > self.length:
            raise ValueError(f"'{name}' has {len(name)} characters; the most is {self.length}.")
        codes += [self._by_code.index(" ")] * (self.length - len(name))
        return b"".join(to_bytes(code, 2, 4) for code in codes) if self._nibbles else bytes(codes)

    def _allowed(self) -> str:
        if self._characters == ASCII:
            return "plain ASCII"
        return "spaces and " + "".join(each for each in self._characters if each != " " and not is_stand_in(each))

    def describe(self) -> str:
        """Return words for what the value can be."""
        return f"text, up to {self.length} characters"

    @property
    def initial(self) -> bytes:
        return self.parse("".join(letter for letter in "INIT" if letter in self._characters)[: self.length])


def _loose(label: str) -> str:
    """A label without the separators that people type differently."""
    return re.sub(r"[ _]|-(?!\d)", "", label)


class Choice:
    """A raw number in 7-bit bytes or in nibbles, shown as a number or a label. Below 0 it is two's complement."""

    def __init__(self, low: int, high: int, size: int, items: list[str], unit: str, bits: int | None = None) -> None:
        self.low = low
        self.high = high
        self.size = size
        self.unit = unit
        self.bits = bits or (7 if size == 1 else 4)  # in each byte
        count = 1 << (self.bits * size)
        self.capacity = range(-count // 2, count // 2) if low < 0 else range(count)  # the raw numbers that fit
        self.runs: list[Run] = []
        self.labels: dict[int, str] = {}
        self.repeated: list[str] = []  # labels that stand twice; the second is shown raw
        self._by_label: dict[str, int] = {}
        self._synonyms: list[tuple[str, int]] = []
        self._described: list[str] = []
        self.beyond: dict[int, str] = {}  # labels for raw numbers outside the range, which real files hold
        self.also: list[str] = []  # a second display, which can be typed but is never shown
        raw = low
        for item in items or [f"{low}..{high}"]:
            raw = self._add(item, raw)
        coarse = len(self.runs) == 1 and 0 < high + 1 - raw < self.runs[0].stretch
        if raw != high + 1 and not coarse:
            raise ValueError(f"the range {low}-{high} has {high - low + 1} values, but its display has {raw - low}.")

    def _add(self, item: str, raw: int) -> int:
        """Take in one item of the display list, and return the raw number that comes next."""
        if item.startswith("?") and (blank := re.fullmatch(r"\?(?:\*(\d{1,5}))?", item, re.ASCII)):
            return raw + int(blank[1] or 1)
        if run := parse_run(item, raw):
            self.runs.append(run)
            self._described.append(run.describe())
            return run.last_raw + 1
        labels = expand(item)
        for number, label in enumerate(labels, raw):
            if label.endswith(")") and (parts := re.fullmatch(r"(.+?)( ?)\((.+)\)", label)):
                self._synonyms += [(name.lower(), number) for name in (label, parts[1], parts[3])]
                label = parts[1] if parts[2] else label
            if self._by_label.setdefault(label.lower(), number) == number:
                self.labels[number] = label
            else:
                self.repeated.append(label)
        self._described.append(self.labels.get(raw, item) if len(labels) == 1 else f"{labels[0]}..{labels[-1]}")
        return raw + len(labels)

    def decode(self, data: bytes) -> int:
        """Return the raw number in these bytes."""
        raw = data[0] if self.size == 1 else to_int(data, self.bits)
        return raw - 2 * self.capacity.stop if self.low < 0 and raw >= self.capacity.stop else raw

    def encode(self, raw: int) -> bytes:
        """Return the bytes of a raw number."""
        if raw < 0 and raw in self.capacity:
            raw += 2 * self.capacity.stop
        return to_bytes(raw, self.size, self.bits)

    def number(self, raw: int) -> int | None:
        """Return the display number of a raw one, in millionths; None for a label."""
        return next((number for run in self.runs if (number := run.number(raw)) is not None), None)

    def _raw_of(self, number: int) -> int | None:
        return next((raw for run in self.runs if (raw := run.to_raw(number)) is not None), None)

    @functools.cache  # noqa: B019 (kinds live as long as the program)
    def show_raw(self, raw: int) -> str:
        """Return the display value of a raw number."""
        if raw in self.beyond:
            return self.beyond[raw]
        shown = self.labels.get(raw)
        for run in self.runs:
            if (number := run.number(raw)) is not None:
                shown = run.show(number)
        alone = len(self.runs) + len(self.labels) == 1  # then nothing else can be spelt the same
        return shown if shown is not None and (alone or self._lookup(shown) == raw) else f"raw:{raw}"

    def show(self, data: bytes) -> str:
        """Return the display value of these bytes, in a form that `parse` takes back."""
        if self.bits < 7 and max(data) >> self.bits:
            return f"bytes:{data.hex().upper()}"
        return self.show_raw(self.decode(data))

    quoted = show

    def json(self, data: bytes) -> str | int | float:
        """Return a display value as JSON has it: a number where it is one."""
        shown = self.show(data)
        if self.decode(data) in self.labels or parse_number(shown) is None:
            return shown
        return float(shown) if "." in shown else int(shown)

    def without_unit(self, text: str) -> str:
        """Return a typed value without the unit after it."""
        return re.sub(rf"(?i)(?<=\d)\s*{re.escape(self.unit.rstrip('s'))}s?$", "", text) if self.unit else text

    def read_number(self, text: str) -> int | None:
        """Return the display number that the text stands for, in or out of range."""
        return next((n for run in self.runs if (n := run.read(self.without_unit(text))) is not None), None)

    def _lookup(self, text: str) -> int | None:
        key = plain_signs(text).lower()
        if key in self._by_label:
            return self._by_label[key]
        for run in self.runs:
            number = run.read(self.without_unit(text))
            if number is not None and (raw := run.to_raw(number)) is not None:
                return raw
        if key in _SWITCH_WORDS and self.switch:
            return self.switch[_SWITCH_WORDS[key]]
        if key in _SWITCH_WORDS and (label := "on" if _SWITCH_WORDS[key] else "off") in self._by_label:
            return self._by_label[label]  # YAML tools turn a bare OFF into false, also where it is one label of many
        alike = {raw for name, raw in [*self._by_label.items(), *self._synonyms] if _loose(name) == _loose(key)}
        return alike.pop() if len(alike) == 1 else None

    @functools.cached_property
    def switch(self) -> tuple[int, int] | None:
        """The raw numbers for off and on, if this is a switch."""
        off = self._by_label.get("off")
        on = self._by_label.get("on")
        if off is not None and on is not None:
            return off, on
        if self.high - self.low != 1:
            return None
        if off is not None:
            return off, self.low + self.high - off
        return (self.low, self.high) if (self.number(self.low), self.number(self.high)) == (0, ONE) else None

    @functools.cached_property
    def second(self) -> "Choice | None":
        """The same values, in the words of `also`."""
        return Choice(self.low, self.high, self.size, self.also, self.unit, self.bits) if self.also else None

    @functools.cached_property
    def plain_words(self) -> dict[int, str]:
        """What can be typed in place of each label that is only a display's code, by raw number."""
        words = self.second.labels if self.second else {}
        return {raw: word for raw, word in words.items() if self.labels.get(raw, word).lower() != word.lower()}

    def parse_raw(self, text: str) -> int:
        """Return the raw number of a typed value. Raises ValueError."""
        text = (unquote(text.strip()) or text).strip()
        given = re.fullmatch(r"(?i)raw:(-?\d{1,12})", text, re.ASCII)
        if given and int(given[1]) >= self.capacity[0]:
            return int(given[1])
        raw = self._lookup(text)
        if raw is None and self.second:
            raw = self.second._lookup(text)
        if raw is None:
            raw = next((number for number, label in self.beyond.items() if label.lower() == text.lower()), None)
        if raw is None:
            words = [*self.labels.values(), *(self.second.labels.values() if self.second else ())]
            close = nearest(text, words, 3) if len(words) > 6 else []
            hint = f" Did you mean {' or '.join(close)}?" if close else ""
            number = self.read_number(text)
            for run in self.runs:
                if number is not None and min(run.first, run.last) < number < max(run.first, run.last):
                    hint = f" It goes in steps of {abs(run.step) / ONE:g}."
            raise ValueError(f"'{text}' is not one of {self.describe(_MOST_IN_AN_ERROR)}.{hint}")
        return raw

    def parse(self, text: str) -> bytes:
        """Return the bytes of a typed value. Raises ValueError."""
        if text.lower().startswith("bytes:"):
            if len(data := parse_hex(text[6:])) != self.size:
                raise ValueError(f"'{text}' should have {self.size} bytes.")
            return data
        raw = self.parse_raw(text)
        if raw > self.capacity[-1]:
            raise ValueError(f"'{text}' does not fit: the most is raw:{self.capacity[-1]}.")
        return self.encode(raw)

    def parse_step(self, text: str) -> int:
        """Return the size of a relative change, in millionths."""
        step = parse_number(self.without_unit(text.strip()))
        if not self.runs:
            raise ValueError(f"+= and -= need numbers, and this is one of {self.describe()}.")
        if step is None:
            raise ValueError(f"'{text}' after += or -= should be a number.")
        if len(self.runs) == 1 and step % self.runs[0].step:
            raise ValueError(f"a change of {text} falls between the steps of {self.describe()}.")
        return step

    def shift(self, data: bytes, step: int) -> tuple[bytes, bool]:
        """Return a value moved by `step`, and whether it stopped at the end of the range."""
        number = self.number(self.decode(data))
        if number is None:
            raise ValueError(f"it is {self.show(data)}, which is no number to add to. Give it a value.")
        ends = [end for run in self.runs for end in (run.first, run.last)]
        target = min(max(number + step, min(ends)), max(ends))
        raw = self._raw_of(target)
        if raw is None:
            raise ValueError(f"{target / ONE:g} is not one of {self.describe()}.")
        return self.encode(raw), target != number + step

    def describe(self, most: int = 200) -> str:
        """Return words for what the value can be, with at most so many choices."""
        return join_truncated(self._described, most) + (f" {self.unit}" if self.unit else "")

    @property
    def initial(self) -> bytes:
        raw = self._raw_of(0) if self.low not in self.labels else None
        return self.encode(self.low if raw is None else raw)


class Bits(Choice):
    """A switch in each bit, shown as the names of those that are on: `A+C`, or `none`."""

    def __init__(self, names: list[str]) -> None:
        """`names` starts with the lowest bit."""
        self._masks = {name.lower(): 1 << bit for bit, name in enumerate(names)}
        if not len(self._masks) == len(names) <= 7 or not all(re.fullmatch(r"\w+", name) for name in names):
            raise ValueError("'bits' takes up to 7 different names of letters and digits, from the lowest bit up.")
        super().__init__(0, (1 << len(names)) - 1, 1, [f"?*{1 << len(names)}"], "")
        for raw in range(self.high + 1):
            self.labels[raw] = "+".join(name for bit, name in enumerate(names) if raw >> bit & 1) or "none"
        self._described = ["none", f"or any of {'+'.join(names)}"]

    def json(self, data: bytes) -> str:
        return self.show(data)

    def _lookup(self, text: str) -> int | None:
        names = set(re.findall(r"[^+,\s]+", text.lower()))
        if names and names <= self._masks.keys():
            return sum(self._masks[name] for name in names)
        return {"none": 0, "all": self.high}.get(text.lower())

    def parse_step(self, text: str) -> int:
        """Return the bits that += turns on, and -= off."""
        return self.parse_raw(text) & self.high

    def shift(self, data: bytes, step: int) -> tuple[bytes, bool]:
        old = self.decode(data)
        return self.encode(old | step if step > 0 else old & ~abs(step)), False

    @property
    def initial(self) -> bytes:
        return self.encode(self.high)


Kind = Text | Choice
# These are compiled when they are first used, since many commands parse no row.
_TEXT = r"text (?P<length>[1-9]\d{0,2})(?P<nibbles> in 2)?(?: = (?P<characters>.+))?"
_CHOICE = (
    r"(?P<low>-?\d{1,10})-(?P<high>-?\d{1,10})(?: in (?:(?P<nibbles>[1-8])|(?P<bytes>[1-4])x7))?"
    r"(?: = (?P<display>.+?))?(?: \[(?P<unit>[^][]+)\])?(?: <= (?P<also>.+?))?"
    r"(?: >> (?P<beyond>\d{1,10} [^,]+(?:, \d{1,10} [^,]+)*))?"
)


def _labels_beyond(kind: Choice, text: str) -> dict[int, str]:
    labels = {}
    for item in split_outside(text):
        raw, _, label = item.partition(" ")
        if kind.low <= int(raw) <= kind.high or int(raw) not in kind.capacity:
            raise ValueError(f"after >>, {raw} should lie outside the range, and fit the row's bytes.")
        labels[int(raw)] = label
    return labels


@functools.cache
def parse_kind(text: str) -> Kind:
    """Return a map's range, `text` or `bits`. Raises ValueError with the cause."""
    if text.startswith("text ") and (match := re.fullmatch(_TEXT, text, re.ASCII)):
        characters = parse_characters(match["characters"]) if match["characters"] else ASCII
        return Text(int(match["length"]), bool(match["nibbles"]), characters)
    if text.startswith("bits "):
        return Bits([name for item in split_outside(text.removeprefix("bits ")) for name in expand(item)])
    match = re.fullmatch(_CHOICE, text)
    if not match or int(match["low"]) > int(match["high"]):
        raise ValueError(f"'{text}' is no kind of value. Write a range like 0-127, 'text 12', or a name from values.")
    size = int(match["nibbles"] or match["bytes"] or 1)
    bits = 7 if match["bytes"] else None
    display = split_outside(match["display"] or "")
    kind = Choice(int(match["low"]), int(match["high"]), size, display, match["unit"] or "", bits)
    kind.also = split_outside(match["also"] or "")
    kind.beyond = _labels_beyond(kind, match["beyond"]) if match["beyond"] else {}
    return kind
