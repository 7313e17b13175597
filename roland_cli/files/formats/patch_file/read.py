"""Reading a patch file, or the values that `get` printed."""

import array
import functools
import re

from roland_cli.disk.yamltree import Tree, YamlFile, parse_yaml
from roland_cli.errors import FileError, UsageError, join_truncated
from roland_cli.files.assemble import command_in
from roland_cli.files.dump import Dump
from roland_cli.files.formats.edit_script import parse_script_lines
from roland_cli.files.formats.patch_file.image_builder import ImageBuilder
from roland_cli.files.formats.patch_file.write import FORMAT
from roland_cli.files.formats.syx import read_binary
from roland_cli.registry.catalog import find_device
from roland_cli.registry.device import Device
from roland_cli.registry.mapfile.keys import REACH
from roland_cli.registry.mapfile.lines import located
from roland_cli.registry.names.resolving import resolve_named
from roland_cli.registry.values.kinds import unquote
from roland_cli.sysex.messages import parse_device_id

_HEADER = ("format", "device", "device_id", "packets", "other_messages", "later_takes", "last_messages")
_DEVICE_LINE = re.compile(r"""(?m)^[ {]{0,8}["']?device["']? *: *["']?([\w -]{1,40})""")
_BARE_VALUE_AND_COMMENT = re.compile(r"""[^#]*: +(([^\s"'#][^#]*?) +#.*)""")

_IN_CURLY_QUOTES = re.compile(r"(?<![^\s\[{,])(?:[“„]((?:\\.|[^”“\\\n]){0,2000})[”“]|‘([^’\n]{0,2000})’)")


class _Comments:
    """YAML drops comments, so they are looked up in the text."""

    def __init__(self, text: str) -> None:
        self._text = text

    @functools.cached_property
    def _line_ends(self) -> "array.array[int]":
        """Where each line ends. A list of the lines would take as much memory again as the largest files."""
        ends = re.finditer(r"\n|\Z", self._text) if " #" in self._text else ()
        return array.array("l", (end.start() for end in ends))

    def _line(self, number: int) -> str:
        ends = self._line_ends
        if not 0 < number <= len(ends):
            return ""
        return self._text[ends[number - 2] + 1 if number > 1 else 0 : ends[number - 1]]

    def uncut(self, tree: Tree) -> str:
        """A value that has no quotes, with the comment that follows it; else nothing."""
        match = _BARE_VALUE_AND_COMMENT.fullmatch(self._line(tree.line)[:300])
        return match[1] if match and match[2] == tree.value else ""


class _Watcher:
    """Tries a key now and then while a file is parsed, so that a huge file of wrong keys is not read to its end."""

    def __init__(self, text: str, expected: Device | None) -> None:
        self._text = text
        self._expected = expected
        self.stopped = False

    @functools.cached_property
    def device(self) -> Device | None:
        line = _DEVICE_LINE.search(self._text)
        try:
            return find_device(line[1].strip()) if line else self._expected
        except UsageError:
            return None

    def _is_known(self, keys: list[str]) -> bool:
        keys = keys[1:] if keys[0] == "later_takes" else keys
        if keys in (["other_messages", "-"], ["last_messages", "-"], ["-"]) or (len(keys) == 1 and keys[0] in _HEADER):
            return True
        if not self.device or "-" in keys:
            return False
        try:
            resolve_named(self.device.root, ".".join(key for key in keys if not key.startswith("@")))
        except UsageError:
            return False
        return True

    def __call__(self, keys: list[str]) -> bool:
        self.stopped = not self._is_known(keys)
        return not self.stopped

    def is_sure(self, part: Tree) -> bool:
        """Whether the part that was parsed can be judged alone. The device may be named further on, in another form."""
        return (
            bool(self.device)
            or "device" not in self._text
            or not isinstance(part.value, dict)
            or "device" in part.value
        )


def _other_message(tree: Tree) -> bytes:
    try:
        stream = read_binary(bytes.fromhex(tree.text()))
    except ValueError:
        stream = None
    if not stream or stream.damage or stream.ignored or len(stream.frames) != 1:
        raise tree.error("this should be one whole SysEx message, in hex.")
    return stream.frames[0].data


def _read_tree(tree: Tree, text: str, expected: Device | None) -> Dump:
    tree.check_format(FORMAT)
    try:
        device = expected if expected and "device" not in tree.mapping() else find_device(tree.need("device").text())
    except UsageError as error:
        raise tree.need("device").error(error) from None
    with located(line := tree.get("device_id", f"{device.default_id:02X}H")):
        device_id = parse_device_id(line.text())
    builder = ImageBuilder(device, _Comments(text).uncut)
    values = {key: entry for key, entry in tree.mapping().items() if key not in _HEADER}
    dump = Dump(device, builder.read(values), device_id)
    dump.named = tree.get("format").text() == str(FORMAT)
    dump.takes += [builder.read(take.mapping()) for take in tree.get("later_takes").entries()]
    with located(packets := tree.get("packets")):
        dump.packets = REACH.read(packets) if packets.text() else None
    first, last = (list(map(_other_message, tree.get(key).entries())) for key in ("other_messages", "last_messages"))
    dump.others = first + last
    dump.last_count = len(last)
    dump.commands = [block for raw in dump.others if (block := command_in(device, raw))]
    dump.warnings = builder.finish()
    return dump


def _with_straight_quotes(text: str) -> str:
    """Return the text with YAML's quotes where a word processor has put curly ones around a key or a value."""

    def straight(match: re.Match[str]) -> str:
        if match[1] is None:
            return "'" + match[2].replace("'", "''") + "'"
        return '"' + re.sub(r'\\?["“”]', r'\\"', match[1]) + '"'

    return text if text.isascii() else _IN_CURLY_QUOTES.sub(straight, text)


def read_patch_file(text: str, name: str, expected: Device | None) -> Dump:
    """Return the dump that a YAML patch file holds. Raises FileError with each fault's line."""
    text = _with_straight_quotes(text)
    watcher = _Watcher(text, expected)
    tree = parse_yaml(text, name, watch=watcher)
    if watcher.stopped:
        if watcher.is_sure(tree):
            try:
                _read_tree(tree, text, watcher.device)
            except FileError as error:
                raise FileError(f"{error}\nThe rest of {name} was not read.") from None
        tree = parse_yaml(text, name)
    return _read_tree(tree, text, expected)


def read_values(text: str, name: str, device: Device) -> Dump:
    """Return the dump in lines or JSON as `get` prints them."""
    edits, faults = parse_script_lines(text, name, device)
    if faults:
        raise FileError(join_truncated((fault for _, fault in faults), 20, "\n"))
    advice = f"This is a script, and `roland apply {device.key} FILE` takes it."
    source = YamlFile(name, FileError)
    entries: dict[str, Tree] = {}
    for edit in edits:
        value = unquote(edit.value)
        tree = Tree(edit.value if value is None else value, edit.line, source)
        if edit.value.startswith(("+=", "-=")):
            raise tree.error(f"{edit.value[:2]} needs a value to start from. {advice}")
        if entries.setdefault(edit.path, tree).value != tree.value:
            raise tree.error(f"an earlier line gives {edit.path} another value. {advice}")
    uncut = {edit.line: edit.uncut for edit in edits}
    builder = ImageBuilder(device, lambda tree: uncut[tree.line])
    dump = Dump(device, builder.read(entries))
    dump.warnings = builder.finish()
    return dump
