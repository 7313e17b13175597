"""What Tab offers. Nothing here sends MIDI, and a mistake earlier on the line only means no offers."""

import contextlib
import functools
from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING

import click

from roland_cli.errors import RolandError, UsageError
from roland_cli.registry.catalog import device_names
from roland_cli.registry.device import Device
from roland_cli.registry.mapfile.braces import expand
from roland_cli.registry.specs import Area
from roland_cli.registry.tree import Block, Folder, Group, Item, Node, Param
from roland_cli.registry.values.kinds import Choice, Kind
from roland_cli.settings import find_unit, gather, instruments

if TYPE_CHECKING:
    from click.shell_completion import CompletionItem

Offers = list["CompletionItem"]
Completer = Callable[[click.Context, click.Parameter, str], Offers]
_MOST_NUMBERS = 16


def _completer(offer: Callable[[click.Context, click.Parameter, str], Iterable[str]]) -> Completer:
    @functools.wraps(offer)
    def complete(ctx: click.Context, param: click.Parameter, typed: str) -> Offers:
        from click.shell_completion import CompletionItem

        with contextlib.suppress(RolandError):
            words = dict.fromkeys(offer(ctx, param, typed))
            return [CompletionItem(word) for word in words if word.lower().startswith(typed.lower())]
        return []

    return complete


def _given(ctx: click.Context, name: str) -> list[str]:
    value = ctx.params.get(name)
    if isinstance(value, tuple):
        return list(value)
    return [value] if isinstance(value, str) else []


def _device(ctx: click.Context) -> Device:
    """After an option that still lacks its value, click has not handed out the arguments."""
    return find_unit("".join(_given(ctx, "device") or ctx.args[:1]))[0]


def files(_ctx: click.Context, _param: click.Parameter, typed: str) -> Offers:
    """Have the shell offer file names."""
    from click.shell_completion import CompletionItem

    return [CompletionItem(typed, type="file")]


@_completer
def devices(_ctx: click.Context, _param: click.Parameter, _typed: str) -> Iterable[str]:
    """Offer the maps' names, and the user's own names for units."""
    return [*device_names(), *instruments()]


def devices_or_files(ctx: click.Context, param: click.Parameter, typed: str) -> Offers:
    """Offer files, and devices too once a letter is typed."""
    return (devices(ctx, param, typed) if typed else []) + files(ctx, param, typed)


@_completer
def apis(_ctx: click.Context, _param: click.Parameter, _typed: str) -> Iterable[str]:
    """Offer the MIDI systems of this computer."""
    from roland_cli.midi.ports.system import RtSystem

    return RtSystem(None).apis


@_completer
def ports(ctx: click.Context, param: click.Parameter, _typed: str) -> Iterable[str]:
    """Offer the names of MIDI ports."""
    from roland_cli.midi.ports.system import RtSystem

    unit = name if (name := "".join(_given(ctx, "device") or ctx.args[:1])) and name in instruments() else None
    listed = RtSystem(gather({"api": "".join(_given(ctx, "api")) or None}, unit).api).ports()
    if param.name == "port":
        return listed.short_names("output") or listed.inputs
    return listed.inputs if param.name in ("in", "thru") else listed.outputs


def _has_names(node: Node, begun: str = "") -> bool:
    """Whether a name could follow a node, or be a parameter's value. No table is loaded to tell."""
    if not isinstance(node, Group | Block | Param):
        return not isinstance(node, Folder)  # the path already ends in a name
    from roland_cli.registry.names.outline import gathered_lines, may_follow, may_name_values, own_block

    if isinstance(node, Param):
        return may_name_values(node)
    if isinstance(node, Group) and gathered_lines(node):
        return True
    block = own_block(node)
    return block is not None and may_follow(block, begun)


def _names_below(node: Node, begun: str, *, into_items: bool) -> Iterator[str]:
    children = node.children.values() if isinstance(node, Folder | Group | Block) else ()
    for child in children:
        goes_on = isinstance(child, Folder) or (into_items and not isinstance(child, Param))
        yield f"{child.name}." if goes_on else child.name
        if isinstance(child, Param) and child.row.alias and not child.name.startswith(child.row.alias):
            yield child.row.alias
    if into_items and _has_names(node, begun):
        from roland_cli.cli import name_suggestions

        yield from name_suggestions.segments(node, begun)


def _short_forms(device: Device, begun: str) -> list[str]:
    """Return the parameters of a playing sound, and the slots, that a path may start with."""
    from roland_cli.lookup.short_forms import sample_sounds

    names = [name for sound in sample_sounds(device) for name in _names_below(sound, begun, into_items=True)]
    return names + [f"{slot}." for slot in _bare_slots(device, begun)]


def _sample_nodes(device: Device, word: str) -> list[Node]:
    """Return one node of each kind that a word stands for."""
    if node := device.root.find(word):
        return [node]
    from roland_cli.lookup.short_forms import sample_nodes

    return list({node.pattern: node for node in sample_nodes(device, word)}.values())


def _next_segment(device: Device, typed: str, *, into_items: bool) -> list[str]:
    """A path wins, so the short forms are offered only where no path starts so."""
    above, dot, last = typed.rpartition(".")
    cut = max(last.rfind(","), last.rfind("-")) + 1  # a list or a range goes on
    begun = last[cut:].lower()
    names = [name for node in _sample_nodes(device, above) for name in _names_below(node, begun, into_items=into_items)]
    if into_items and not above and not any(name.lower().startswith(begun) for name in names):
        names = _short_forms(device, begun)
    return [above + dot + last[:cut] + name for name in names]


def _paths_so_far(device: Device, typed: str) -> list[str]:
    with contextlib.suppress(UsageError):
        paths = _next_segment(device, typed, into_items=False)
        return [path for path in paths if path.lower().startswith(typed.lower())]
    return []


def _labels(kind: Kind | None) -> list[str]:
    if not isinstance(kind, Choice):
        return []
    few = sum(run.length for run in kind.runs) <= _MOST_NUMBERS
    shown = map(kind.show_raw, range(kind.low, kind.high + 1) if few else kind.labels)
    return [label for label in shown if not label.startswith("raw:")]


def _values(device: Device, path: str, typed: str) -> list[str]:
    node = _sample_nodes(device, path)[0]
    own = node.kind if isinstance(node, Param) else None
    words = list(own.second.labels.values()) if typed and isinstance(own, Choice) and own.second else []
    if not _has_names(node):
        return _labels(own) + words
    from roland_cli.cli import name_suggestions

    return name_suggestions.values(node, typed, _labels) + words


@_completer
def parameters(ctx: click.Context, _param: click.Parameter, typed: str) -> Iterable[str]:
    """Offer the next segment of a path."""
    return _next_segment(_device(ctx), typed, into_items=True)


def parameters_or_files(ctx: click.Context, param: click.Parameter, typed: str) -> Offers:
    """Offer paths down to a parameter, and files."""
    return parameters(ctx, param, typed) + files(ctx, param, typed)


@_completer
def places(ctx: click.Context, _param: click.Parameter, typed: str) -> Iterable[str]:
    """Offer paths. Where none starts so, a bare slot or a sound's name, or what lies inside a sound."""
    device = _device(ctx)
    return _paths_so_far(device, typed) or _whole_sounds(device, typed) or _next_segment(device, typed, into_items=True)


def places_or_files(ctx: click.Context, param: click.Parameter, typed: str) -> Offers:
    """Offer paths and files."""
    return places(ctx, param, typed) + files(ctx, param, typed)


@_completer
def pairs(ctx: click.Context, _param: click.Parameter, typed: str) -> Iterable[str]:
    """Offer the next word of PATH VALUE, or of PATH=VALUE, which bash hands over as three words."""
    device = _device(ctx)
    path = None
    for word in _given(ctx, "pairs"):
        if word not in ("=", "+=", "-="):
            path = word if path is None and "=" not in word else None
    if path is not None:
        return _values(device, path, typed)
    path, equals, begun = typed.partition("=")
    if equals:
        return (f"{path}={value}" for value in _values(device, path, begun))
    return _next_segment(device, typed, into_items=True)


@_completer
def bindings(ctx: click.Context, _param: click.Parameter, typed: str) -> Iterable[str]:
    """Offer a kind of control, and after its = the next segment of a path. Bash hands those over as three words."""
    control, equals, path = typed.partition("=")
    if equals:
        return (f"{control}={each}" for each in _next_segment(_device(ctx), path, into_items=True))
    if _given(ctx, "words")[-1:] == ["="]:
        return _next_segment(_device(ctx), typed, into_items=True)
    return ["cc", "nrpn", "bend=", "pressure="]


def _library_names(device: Device | None, typed: str) -> list[str]:
    from roland_cli.cli import name_suggestions

    return name_suggestions.library(device, typed)


def _sound_names(device: Device, typed: str) -> list[str]:
    """Presets and the library's names. There are too many to offer before a letter is typed."""
    first, dot, _ = typed.partition(".")
    if not typed or (dot and device.root.child(first)):
        return []
    from roland_cli.cli import name_suggestions

    return name_suggestions.presets(device, typed) + name_suggestions.library(device, typed)


def _slot_names(areas: list[Area]) -> list[str]:
    """Return the names of these banks' slots, and those that the instrument's display has for them."""
    patterns = [area.segments[-1] for area in areas] + [area.options.alias for area in areas if area.options.alias]
    return [name for pattern in patterns for name in expand(pattern)]


def _bare_slots(device: Device, typed: str) -> list[str]:
    if not typed:
        return []
    names = _slot_names([area for area in device.areas if area.is_bank])
    return [name for name in names if name.lower().startswith(typed.lower())]


def _whole_sounds(device: Device, typed: str) -> list[str]:
    return _bare_slots(device, typed) + _sound_names(device, typed)


@_completer
def library_sounds(_ctx: click.Context, _param: click.Parameter, typed: str) -> Iterable[str]:
    """Offer the names of the library's sounds."""
    return _library_names(None, typed)


@_completer
def _own_library_sounds(ctx: click.Context, _param: click.Parameter, typed: str) -> Iterable[str]:
    return _library_names(_device(ctx), typed) if typed else []


def files_or_library(ctx: click.Context, param: click.Parameter, typed: str) -> Offers:
    """Offer files, and the library's sounds for this device."""
    return _own_library_sounds(ctx, param, typed) + files(ctx, param, typed)


def _leads_to_a_slot(device: Device, banks: list[str], path: str) -> bool:
    node = device.root.find(path)
    return any(bank.startswith(path) for bank in banks) or (isinstance(node, Item) and node.numbers is not None)


@_completer
def slots(ctx: click.Context, _param: click.Parameter, typed: str) -> Iterable[str]:
    """Offer what `select` takes: the slots that a program change reaches, and sounds' names."""
    device = _device(ctx)
    areas = [area for area in device.areas if area.select]
    if typed and "." not in typed and not any(area.pattern.startswith(typed.lower()) for area in areas):
        return _slot_names(areas) + _sound_names(device, typed)
    banks = [f"{bank}." for area in areas for bank in expand(".".join(area.segments[:-1]))]
    if found := _paths_so_far(device, typed):
        return [path for path in found if _leads_to_a_slot(device, banks, path)]
    return _sound_names(device, typed)


@_completer
def controls(ctx: click.Context, _param: click.Parameter, _typed: str) -> Iterable[str]:
    """Offer a control's name, and then its values."""
    words = _given(ctx, "words")
    known = _device(ctx).controls
    if not words:
        return known
    return _labels(known[words[0]].kind) if words[0] in known else []
