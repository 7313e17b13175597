"""All that the pages tell of an item: how it is laid out, what its knobs change, and what to play on it."""

import functools
from collections.abc import Callable

from roland_cli.disk.yamltree import Tree
from roland_cli.errors import UsageError, suggestion
from roland_cli.registry.conditions import parse_condition
from roland_cli.registry.controls import Control
from roland_cli.registry.device import Device
from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.braces import split_outside
from roland_cli.registry.names.fields import Bytes, View, type_data
from roland_cli.registry.names.names_file import names_of
from roland_cli.registry.names.views import doubt_about, views
from roland_cli.registry.pages.declared import PageBuilder
from roland_cli.registry.pages.generated import generated_pages
from roland_cli.registry.pages.page import Column, Page, Section
from roland_cli.registry.pages.pages_file import declared, entries, files_of
from roland_cli.registry.paths import is_plain, resolve
from roland_cli.registry.phrases import Phrase, parse_phrase
from roland_cli.registry.tree import Block, Item, Node, Param

Reading = Callable[[list[Block]], Bytes]  # gives those of the blocks that are there


def _values_to_show(block: Block, image: Bytes, *, spare: bool) -> list[View]:
    return [view for view, _ in views(block, image, spare) if not view.field.rows[0].command]


def _with_the_rest(shown: dict[Block, list[View]], written: list[Page], *, spare: bool) -> list[Page]:
    """Add pages for the values that the pages file leaves out.

    Beside written pages, they share a single one, and a grid joins the last of those. A row that is a part of a placed
    value, as a wave's number is, is not shown again, unless it is `spare` ones that are asked for.
    """
    placed = {view for page in written for section in page.sections for view in section.views()}
    covered = set() if spare else {(view.block, row.offset) for view in placed for row in view.field.rows}

    def is_left(view: View) -> bool:
        return view not in placed and not all((view.block, row.offset) in covered for row in view.field.rows)

    rest = generated_pages({block: list(filter(is_left, found)) for block, found in shown.items()})
    if not written:
        return rest
    sections = [section for page in rest for section in page.sections]
    written[-1].sections.extend(section for section in sections if section.is_grid)
    others = [section for section in sections if not section.is_grid]
    return [*written, Page("More", others)] if others else written


def _builder(item: Item, image: Bytes, *, spare: bool = False) -> tuple[PageBuilder, dict[Block, list[View]]]:
    """Return what makes an item's pages, and the item's own values."""
    own = {block: _values_to_show(block, image, spare=spare) for block in item.blocks if block in image}
    of_owner = {block: _values_to_show(block, image, spare=False) for block in image if block.item is not item}
    return PageBuilder(item, own | of_owner), own


def pages_of(item: Item, image: Bytes, spare: bool = False) -> list[Page]:
    """Return an item's pages. Beside the item, the image may hold the block from `read_owner`, and nothing else.

    Every value that the image holds of the item is on a page. With `spare`, so are those that an effect does not use.
    """
    builder, own = _builder(item, image, spare=spare)
    pages = _with_the_rest(own, builder.pages(), spare=spare)
    return [page._replace(sections=list(map(_with_doubt, page.sections))) for page in pages]


def read_owner(device: Device, item: Item, read: Reading) -> dict[Block, bytes]:
    """Read the block that says how an arpeggio or the like is played: the first that can choose it, and is there."""
    for selector in device.selectors:
        if selector.accessory and item in selector.loads and (found := read([selector.block])):
            return dict(found)
    return {}


def clip_values(item: Item, image: Bytes) -> dict[str, View]:
    """Return those of a pattern's `length`, `grid` and `tempo` that the image holds."""
    line = declared(item, "clip")
    with lines.located(line):
        paths = lines.options(list(filter(None, lines.fields(line))), ("length", "grid", "tempo"))
    builder = _builder(item, image)[0]
    return {name: view for name, names in paths.items() if (view := builder.first_of(names))}


def _with_doubt(section: Section) -> Section:
    """Names that no instrument has confirmed must not pass for facts."""
    firsts = [line.views[0] for line in section.lines if line.views]
    effects = [view for view in firsts if view.field.effect or view.field.rows[0].options.resets]
    if any(doubt_about(view.block) for view in effects):
        return section._replace(title=f"{section.title} (unconfirmed)")
    return section


def layout_key(image: Bytes) -> list[object]:
    """Return what decides which values the pages have: the blocks that are there, and each effect's type."""
    return [
        (block, len(data), [effect.active(type_data(block, image)) for effect in names_of(block).effects])
        for block, data in image.items()
    ]


def is_off(column: Column, image: Bytes) -> bool:
    """Return whether the tone or part of a column is switched off."""
    return any(view.field.read(image.get(view.block, b"")) == value for view, value in column.off)


def _params(start: Node, path: str) -> list[Param]:
    """A file may serve several maps, so a path that this one lacks is no fault."""
    if is_plain(path):  # an error would first look for what was meant
        return [node] if isinstance(node := start.find(path), Param) else []
    try:
        return [node for node in resolve(start, path) if isinstance(node, Param)]
    except UsageError:
        return []


@functools.cache
def knobs_of(device: Device, item: Item) -> dict[int, tuple[Control, list[Param]]]:
    """Return, by controller number, each control and the parameters that it may change."""
    found = {}
    for name, line in declared(item, "knobs").mapping().items():
        control = device.controls.get(name)
        if control is None:
            continue
        if control.template[::2] != ["Bn", "vv"] or control.template[1].islower():
            raise line.error(f"the control '{name}' is no plain controller.")
        if params := _params(item, line.text()):
            found[int(control.template[1], 16)] = control, params
    return found


def _holds(start: Node, text: str, read: Reading) -> bool:
    """A label that this map lacks is one that its row never has."""
    condition = parse_condition(text)
    if not _params(start, condition.path):
        return False
    try:
        subjects = condition.subjects([start], condition.path)
    except UsageError:
        return False
    return any(subject.holds_in(read(subject.blocks)) for subject in subjects)


def _first_that_holds(line: Tree, start: Node, read: Reading) -> str:
    """Of choices such as `bass if solo_switch=SOLO, general`."""
    choices = (choice.partition(" if ") for choice in split_outside(line.text()))
    return next((name for name, _, condition in choices if not condition or _holds(start, condition, read)), "")


def phrase_for(item: Item, read: Reading) -> Phrase:
    """Return the phrase that suits an item's sound. It may read values to choose."""
    known = entries(item.root, "phrases")
    line = declared(item, "phrase")
    name = _first_that_holds(line, item, read) or "general"
    if name not in known:
        raise line.error(f"no phrase is called '{name}'. {suggestion(name, known)}")
    with lines.located(known[name]):
        return parse_phrase(known[name].text().split())


def sounding_item(device: Device, read: Reading) -> Item | None:
    """Return the edit buffer that the unit's present mode plays, where that is not its first.

    This reads a pages file's `sounding`. `Sounding` asks only for maps whose selectors have no `when`, as users' maps
    of earlier releases may be.
    """
    for line in reversed([tree.get("sounding") for tree in files_of(device.root)]):
        path = _first_that_holds(line, device.root, read)
        if path and isinstance(node := device.root.find(path), Item):
            return node
    return None


def held_control(device: Device, item: Item) -> tuple[Control, int] | None:
    """Return a controller without which the sound is silent, such as breath, and the raw value that it needs."""
    line = declared(item, "hold")
    name, _, value = line.text().partition(" ")
    control = device.controls.get(name)
    if control is None or control.kind is None:
        return None
    with lines.located(line):
        return control, control.kind.parse_raw(value)
