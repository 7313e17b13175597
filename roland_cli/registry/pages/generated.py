"""Pages from a map's blocks alone: a page for each kind of block, with its repeats side by side."""

import re

from roland_cli.registry.mapfile.braces import expand
from roland_cli.registry.names.fields import EffectField, View
from roland_cli.registry.pages.page import LONG_RUN, Cell, Column, Envelope, Line, Page, Section, in_words, label_of
from roland_cli.registry.pictures import Picture, pictures
from roland_cli.registry.specs import Row
from roland_cli.registry.tree import Block, Item, Node
from roland_cli.registry.values.display import NOTES

ViewsByBlock = dict[Block, dict[str, View]]  # the values of blocks that repeat one another, by name


def _patterns(block: Block) -> tuple[str, ...]:
    """The layout lines that lead to a block. Its repeats have the same."""
    node: Node | None = block
    found = []
    while node and not isinstance(node, Item):
        found.append(node.pattern)
        node = node.parent
    return tuple(reversed(found))


def _below_item(block: Block) -> str:
    return block.path[len(block.item.path) + 1 :]


def _title(blocks: list[Block]) -> str:
    if len(blocks) == 1:
        return in_words(_below_item(blocks[0])) or "Common"
    stems = [re.sub(r"_*\{.*\}_*", "_", pattern) for pattern in _patterns(blocks[0])]
    words = " ".join(stem.strip("_") for stem in stems if stem not in ("", "common"))
    return in_words(words or blocks[0].spec.name)


def _rows(picture: Picture) -> list[str]:
    return [term.name for step in picture.steps for term in step if isinstance(term, Row)]


def _grids(title: str, picture: Picture, named: ViewsByBlock) -> list[Section]:
    """Return the sections of a grid, and remove its values from `named`."""
    cells: dict[Block, list[Cell]] = {
        block: [views.pop(name, None) for name in _rows(picture)] for block, views in named.items()
    }
    cells = {block: found for block, found in cells.items() if any(found)}
    if picture.form == "grid":
        steps = [Column("Note"), *(Column(str(step)) for step in range(1, len(picture.steps)))]
        return [Section(in_words(picture.name), steps, [Line("", found) for found in cells.values()], "grid")]
    sections = []
    octave = len(NOTES)
    for block, found in cells.items():
        found += [None] * (-len(found) % octave)
        octaves = [Line(f"C{at // octave - 1}", found[at : at + octave]) for at in range(0, len(found), octave)]
        heading = in_words(_below_item(block) or picture.name) if len(cells) == 1 else f"{title} {block.name}"
        sections.append(Section(heading, list(map(Column, NOTES)), octaves, "notes"))
    return sections


def _run_of(view: View) -> str:
    pattern = view.field.rows[0].pattern
    is_row = view.name == view.field.rows[0].name and not isinstance(view.field, EffectField)
    return in_words(pattern.partition("{")[0].strip("_")) if is_row and len(expand(pattern)) > LONG_RUN else ""


def _sections(title: str, named: ViewsByBlock) -> list[Section]:
    """Return the sections of like blocks, in the block's order, with the grids last."""
    blocks = list(named)
    drawn = pictures(blocks[0].spec)
    columns = [Column(in_words(_below_item(block))) for block in blocks] if len(blocks) > 1 else [Column()]
    envelopes = {name: picture for picture in drawn if picture.form == "envelope" for name in _rows(picture)}
    # The grids are made first, since they take their values out of `named`.
    grids = [section for picture in drawn if picture.form != "envelope" for section in _grids(title, picture, named)]
    others = _line_sections(title, named, columns, envelopes)
    return [section for section in others + grids if section.lines]


def _line_sections(
    title: str, named: ViewsByBlock, columns: list[Column], envelopes: dict[str, Picture]
) -> list[Section]:
    """Return a line for each value. An envelope or a long run gets a section of its own, where it first appears."""
    samples = {name: view for views in named.values() for name, view in views.items()}
    sections: list[Section] = []
    by_heading: dict[str, Section] = {}
    plain: Section | None = None
    for name, view in sorted(samples.items(), key=lambda pair: pair[1].field.rows[0].offset):
        line = Line(label_of(view), [views.get(name) for views in named.values()], run=_run_of(view))
        picture = envelopes.get(name)
        heading = in_words(picture.name) if picture else line.run
        if not heading:
            if plain is None:
                plain = Section(title, columns, [])
                sections.append(plain)
            plain.lines.append(line)
            continue
        if heading not in by_heading:
            shape = [Line("Shape", [Envelope(block, picture) for block in named])] if picture else []
            by_heading[heading] = Section(heading, columns, shape)
            sections.append(by_heading[heading])
            plain = None
        if picture:
            line = line._replace(label=in_words(name.removeprefix(f"{picture.name}_")))
        by_heading[heading].lines.append(line)
    return sections


def generated_pages(shown: dict[Block, list[View]]) -> list[Page]:
    """Return pages for these values, laid out from the map alone."""
    groups: dict[tuple[str, ...], ViewsByBlock] = {}
    for block, views in shown.items():
        groups.setdefault(_patterns(block), {})[block] = {view.name: view for view in views}
    pages = []
    for named in groups.values():
        title = _title(list(named))
        if sections := _sections(title, named):
            pages.append(Page(title, sections))
    if len(pages) == 1 and pages[0].sections[0].is_grid:
        return [Page(pages[0].sections[0].title, pages[0].sections)]
    if len(pages) == 2 and pages[1].sections[0].is_grid:  # a pattern is of little use without its length
        return [Page(pages[1].sections[0].title, pages[0].sections + pages[1].sections)]
    return pages
