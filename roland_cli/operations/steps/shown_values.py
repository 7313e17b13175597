"""Values and differences by name: for `get`, `edit`, `diff`, and the reports of what was changed."""

from collections.abc import Callable, Iterable, Sequence

from roland_cli.memory.image import Image, changed_params
from roland_cli.registry.names.fields import View, plain_view, type_data
from roland_cli.registry.names.lists import ListKind
from roland_cli.registry.names.names_file import names_of
from roland_cli.registry.names.nodes import NamedNode
from roland_cli.registry.names.resolving import resolve_named
from roland_cli.registry.names.views import Shown, best_view, views
from roland_cli.registry.paths import is_plain
from roland_cli.registry.tree import Block, Node, Param

Listing = Callable[[Block, Image], list[Shown]]


def numbered(block: Block, image: Image) -> list[Shown]:
    """Return a block as the map's rows have it."""
    plain = map(plain_view, block.own_params())
    return [(view, value) for view in plain if (value := view.field.read(image[block])) is not None]


def refuse_inactive(root: Node, paths: Sequence[str], image: Image) -> None:
    """Raise an error for a plain path to a parameter of another effect type.

    A glob, a list or a range passes over it.
    """
    for path in filter(is_plain, paths):
        for node in resolve_named(root, path):
            if isinstance(node, NamedNode) and node.block in image and not node.views_in(image):
                raise node.refusal(image)


def shown_values(nodes: Iterable[Node], image: Image, listing: Listing) -> list[Shown]:
    """Return each value below the nodes that the image knows, once."""
    found: list[Shown] = []
    for node in nodes:
        if not isinstance(node, NamedNode | Param):
            found += [shown for block in node.blocks if block in image for shown in listing(block, image)]
            continue
        data = image.get(node.block, b"")
        if isinstance(node, NamedNode):
            wanted = node.views_in(image)
        else:
            wanted = [plain_view(node) if listing is numbered else best_view(node, data)]
        found += [(view, value) for view in wanted if (value := view.field.read(data)) is not None]
    return list({view.path: (view, value) for view, value in found}.values())


def _differ(view: View, one: bytes, other: bytes) -> bool:
    kind = view.kind
    return kind.essence(one) != kind.essence(other) if isinstance(kind, ListKind) else one != other


def changed_views(block: Block, first: Image, second: Image) -> list[tuple[View, bytes, bytes]]:
    """Return what differs in a block between two images. The parameters of two effect types cannot be compared."""
    one = first[block]
    other = second[block]
    changed = []
    told: set[int] = set()
    theirs = {view.name: (view.field.type, value) for view, value in views(block, second)}
    for view, value in views(block, first):
        effect_type, new = theirs.get(view.name, (None, None))
        if new is not None and effect_type is view.field.type and _differ(view, value, new):
            changed.append((view, value, new))
            told.update(row.offset for row in view.field.rows)
    for effect in names_of(block).effects:
        shows_its_type = bool(effect.type_rows)  # so a change of type has a line of its own
        if shows_its_type and effect.have_unlike_types(type_data(block, first), type_data(block, second)):
            told.update(row.offset for row in effect.rows)
    for param in changed_params(block, one, other):
        if param.row.offset not in told:
            span = slice(param.row.offset, param.row.end)
            changed.append((plain_view(param), one[span], other[span]))
    return sorted(changed, key=lambda change: change[0].field.rows[0].offset)
