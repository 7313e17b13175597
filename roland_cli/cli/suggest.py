"""What Tab offers. Nothing here sends MIDI, and a mistake earlier on the line only means no offers."""

import contextlib
import functools
from collections.abc import Callable, Iterable

import click
from click.shell_completion import CompletionItem

from roland_cli.errors import RolandError
from roland_cli.registry.braces import expand
from roland_cli.registry.catalog import device_names
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Folder, Item, Param
from roland_cli.registry.values import Choice, Kind
from roland_cli.user.settings import find_unit, gather, instruments

Completer = Callable[[click.Context, click.Parameter, str], list[CompletionItem]]
_MOST_NUMBERS = 16


def _completer(offer: Callable[[click.Context, click.Parameter, str], Iterable[str]]) -> Completer:
    @functools.wraps(offer)
    def complete(ctx: click.Context, param: click.Parameter, typed: str) -> list[CompletionItem]:
        with contextlib.suppress(RolandError):
            words = dict.fromkeys(offer(ctx, param, typed))
            return [CompletionItem(word) for word in words if word.lower().startswith(typed.lower())]
        return []

    return complete


def _given(ctx: click.Context, name: str) -> list[str]:
    value = ctx.params.get(name)
    return [value] if isinstance(value, str) else list(value) if isinstance(value, tuple) else []


def _device(ctx: click.Context) -> Device:
    """After an option that still lacks its value, click has not handed out the arguments."""
    return find_unit("".join(_given(ctx, "device") or ctx.args[:1]))[0]


def files(_ctx: click.Context, _param: click.Parameter, typed: str) -> list[CompletionItem]:
    return [CompletionItem(typed, type="file")]


@_completer
def devices(_ctx: click.Context, _param: click.Parameter, _typed: str) -> Iterable[str]:
    return [*device_names(), *instruments()]


def devices_or_files(ctx: click.Context, param: click.Parameter, typed: str) -> list[CompletionItem]:
    return (devices(ctx, param, typed) if typed else []) + files(ctx, param, typed)


@_completer
def apis(_ctx: click.Context, _param: click.Parameter, _typed: str) -> Iterable[str]:
    from roland_cli.midi.system import RtSystem

    return RtSystem(None).apis


@_completer
def ports(ctx: click.Context, param: click.Parameter, _typed: str) -> Iterable[str]:
    from roland_cli.midi.system import RtSystem

    unit = name if (name := "".join(_given(ctx, "device") or ctx.args[:1])) and name in instruments() else None
    listed = RtSystem(gather({"api": "".join(_given(ctx, "api")) or None}, unit).api).ports()
    if param.name == "port":
        return listed.short_names("output") or listed.inputs
    return listed.inputs if param.name == "in" else listed.outputs


def _next_segment(device: Device, typed: str, into_items: bool) -> Iterable[str]:
    above, dot, last = typed.rpartition(".")
    start = above + dot + last[: max(last.rfind(","), last.rfind("-")) + 1]  # a list or a range goes on
    for child in (device.resolve(above)[0] if above else device.root).children.values():
        goes_on = isinstance(child, Folder) or (into_items and not isinstance(child, Param))
        yield start + child.name + "." * goes_on
        if isinstance(child, Param) and child.row.alias and not child.name.startswith(child.row.alias):
            yield start + child.row.alias


def _labels(kind: Kind | None) -> list[str]:
    if not isinstance(kind, Choice):
        return []
    few = sum(run.length for run in kind.runs) <= _MOST_NUMBERS
    shown = map(kind.show_raw, range(kind.low, kind.high + 1) if few else kind.labels)
    return [label for label in shown if not label.startswith("raw:")]


@_completer
def parameters(ctx: click.Context, _param: click.Parameter, typed: str) -> Iterable[str]:
    return _next_segment(_device(ctx), typed, into_items=True)


@_completer
def places(ctx: click.Context, _param: click.Parameter, typed: str) -> Iterable[str]:
    return _next_segment(_device(ctx), typed, into_items=False)


def places_or_files(ctx: click.Context, param: click.Parameter, typed: str) -> list[CompletionItem]:
    return places(ctx, param, typed) + files(ctx, param, typed)


@_completer
def pairs(ctx: click.Context, _param: click.Parameter, typed: str) -> Iterable[str]:
    words = _given(ctx, "pairs")
    if len(words) % 2 == 0:
        return _next_segment(_device(ctx), typed, into_items=True)
    node = _device(ctx).resolve(words[-1])[0]
    return _labels(node.kind if isinstance(node, Param) else None)


@_completer
def slots(ctx: click.Context, _param: click.Parameter, typed: str) -> Iterable[str]:
    device = _device(ctx)
    areas = [area for area in device.areas if area.select]
    if typed and "." not in typed and not any(area.pattern.startswith(typed.lower()) for area in areas):
        return [name for area in areas for name in expand(area.segments[-1])]
    banks = [f"{bank}." for area in areas for bank in expand(".".join(area.segments[:-1]))]
    found = _next_segment(device, typed, into_items=False)
    return [
        p
        for p in found
        if any(bank.startswith(p) for bank in banks) or (isinstance(n := device.root.find(p), Item) and n.numbers)
    ]


@_completer
def controls(ctx: click.Context, _param: click.Parameter, _typed: str) -> Iterable[str]:
    words, known = _given(ctx, "words"), _device(ctx).controls
    return known if not words else _labels(known[words[0]].kind) if words[0] in known else []
