"""Paths as users type them, with lists, ranges and globs."""

import fnmatch
import functools
import re
from collections.abc import Callable, Iterable

from roland_cli.errors import UsageError, join_truncated, nearest
from roland_cli.registry.mapfile.braces import expand
from roland_cli.registry.tree import Block, Folder, Group, Item, Node, Param

_GLOB = re.compile(r"[*?\[]")
Beside = Callable[[Node], Node | None]  # for a node, another at its path that has more children
Spend = Callable[[int], None]  # is told of the steps that a search takes, and may end it with an error
_Searches = dict[tuple[int, str], list[str]]


def is_plain(path: str) -> bool:
    """Return whether a path has no glob, range or list in it."""
    return not re.search(r"[-*?\[,]", path)


def is_like_a_slot(name: str) -> bool:
    """Return whether a name has the form of a slot's, such as `12` or `A11`."""
    return bool(re.fullmatch(r"[A-Za-z]?\d+", name))


def _range(node: Node, first_name: str, last_name: str) -> list[Node]:
    first = node.child(first_name)
    stem = first_name.rstrip("0123456789")
    last = node.child(last_name) or node.child(stem + last_name)  # part1-4 is part1-part4
    if first is None or last is None:
        return []
    siblings = list(node.children.values())
    if first.pattern == last.pattern:
        siblings = [sibling for sibling in siblings if sibling.pattern == first.pattern]
    names = [sibling.name for sibling in siblings]
    start = names.index(first.name)
    end = names.index(last.name)
    if start > end:
        raise UsageError(f"The range {first_name}-{last_name} runs backwards. Write {last.name}-{first.name}.")
    return siblings[start : end + 1]


def _search(node: Node, piece: str) -> list[Node]:
    if not _GLOB.search(piece):
        return _range(node, *piece.split("-", 1))
    fits = re.compile(fnmatch.translate(piece.lower())).match
    found = [child for name, child in node.children.items() if fits(name)]
    return [child for child in found if not _is_hidden(child)]


def _match(node: Node, piece: str, known: _Searches) -> list[Node]:
    """The slots of a bank are all alike, so a glob or range is worked out once for all of them."""
    if "-" not in piece and not _GLOB.search(piece):
        child = node.child(piece)
        return [child] if child else []
    if not isinstance(node, Block | Group):
        return _search(node, piece)
    shape = node.spec if isinstance(node, Block) else node.layout
    if (id(shape), piece) not in known:
        found = _search(node, piece)
        known[id(shape), piece] = [child.name for child in found]
        return found
    return [child for name in known[id(shape), piece] if (child := node.child(name))]


def _match_either(node: Node, piece: str, beside: Beside | None, known: _Searches, *, is_last: bool) -> list[Node]:
    """The node's own children come first. A glob on the way to something further down may lead through both."""
    found = _match(node, piece, known)
    wants_more = not found or (not is_last and all(isinstance(match, Param) for match in found))
    other = beside(node) if beside and wants_more else None
    return (other and _match(other, piece, known)) or found


def _is_hidden(node: Node) -> bool:
    """A glob never leads to commands, nor from the top into what can only be written, or is ignored."""
    if isinstance(node, Item):
        return node.area.command
    if not isinstance(node, Folder) or "." in node.path:
        return False
    return all(area.write_only or area.is_unlisted for area, _ in node.runs)


def group_repeats(nodes: Iterable[Node]) -> dict[str, list[Node]]:
    """Group siblings, with each run of numbered repeats or of slots under a name that stands for all of it."""
    runs: dict[tuple[str, str], list[Node]] = {}
    for node in nodes:
        stem = "" if isinstance(node, Item) else re.sub(r"\d+", "", node.name)
        runs.setdefault((node.pattern, stem), []).append(node)
    named = {}
    for run in runs.values():
        names = [node.name for node in run]
        every = expand(run[0].pattern)
        unbroken = len(run) > 1 and names[0] in every and list(every[every.index(names[0]) :][: len(run)]) == names
        named[f"{names[0]}-{names[-1]}" if unbroken else ",".join(names)] = run
    return named


def child_ranges(node: Node) -> list[str]:
    """Return the names below a node, with numbered repeats as ranges."""
    return list(group_repeats(node.children.values()))


def _below(node: Node, name: str) -> list[str]:
    """Paths a little further down that end in a name: a slot in some bank, or a parameter in some block."""
    children = node.children.values()
    found = [match.path for child in children if (match := child.child(name))]
    return found or [path for child in children if isinstance(child, Folder) for path in _below(child, name)]


class UnknownPathError(UsageError):
    """A path has a name that the map lacks.

    The advice takes a search, so it is worked out only when it is read. Often the word is tried in another way first.
    """

    def __init__(self, path: str, node: Node, piece: str, beside: Beside | None) -> None:
        super().__init__(path)
        self.node = node  # as far as the path led
        self._path = path
        self._piece = piece
        self._beside = beside

    def _names_there(self) -> list[str]:
        children = self.node.children.values()
        names = [child.name for child in children]
        names += [child.row.alias for child in children if isinstance(child, Param) and child.row.alias]
        if other := self._beside and self._beside(self.node):
            names += [child.name for child in other.children.values()]
        return names

    @functools.cached_property
    def suggestions(self) -> list[str]:
        """The paths that were most likely meant."""
        if isinstance(self.node, Param):
            return []
        prefix = f"{self.node.path}." if self.node.path else ""
        close = [] if is_like_a_slot(self._piece) else nearest(self._piece, self._names_there())
        deeper = _below(self.node, self._piece)[:3]
        return [*(prefix + name for name in close), *deeper][:4]

    def __str__(self) -> str:
        node = self.node
        if isinstance(node, Param):
            return f"{self._path}: {node.path} is a parameter, and has nothing below it."
        if self.suggestions:
            hint = f"Did you mean {' or '.join(self.suggestions)}?"
        elif self._names_there():
            hint = f"There is {join_truncated(child_ranges(node), 16)}."
        else:
            hint = "This map names nothing there."
        return f"No '{self._piece}' in {node.path or 'this instrument'}. {hint}"


class _Walk:
    """Follows one path, a segment at a time."""

    def __init__(self, path: str, beside: Beside | None, spend: Spend | None) -> None:
        self._path = path
        self._beside = beside
        self._spend = spend
        self._known = _Searches()
        self._has_fanned_out = False  # after a glob or a range, a name may be missing under some of the nodes

    def step(self, nodes: list[Node], segment: str, *, is_last: bool) -> list[Node]:
        """Return what a segment names below these nodes."""
        pieces = [piece.strip() for piece in segment.split(",")]
        if not all(pieces):
            raise UsageError(f"'{self._path}' has an empty name in it. A path looks like patch.osc1.coarse_tune.")
        found: dict[str, Node] = {}
        unused = dict.fromkeys(pieces)
        for node in nodes:
            for piece in pieces:
                for match in self._matches(node, piece, is_last=is_last):
                    found[match.path] = match
                    unused.pop(piece, None)
        if unused:
            group = next((node for node in nodes if not isinstance(node, Param)), nodes[0])
            raise UnknownPathError(self._path, group, next(iter(unused)), self._beside)
        if _GLOB.search(segment) or "-" in segment:
            self._has_fanned_out = True
        return list(found.values())

    def _matches(self, node: Node, piece: str, *, is_last: bool) -> list[Node]:
        matches = _match_either(node, piece, self._beside, self._known, is_last=is_last)
        if self._spend:
            self._spend(1 + len(matches))
        if not matches and not self._has_fanned_out:
            raise UnknownPathError(self._path, node, piece, self._beside)
        return matches


def resolve(start: Node, path: str, beside: Beside | None = None, spend: Spend | None = None) -> list[Node]:
    """Return the nodes that a path stands for, without repeats. It may end in a dot, as Tab leaves it.

    Raises UnknownPathError for a name that is not there. Under part of a glob or range, a name may be missing.
    """
    walk = _Walk(path, beside, spend)
    nodes = [start]
    segments = path.strip().removesuffix(".").split(".")
    for depth, segment in enumerate(segments, 1):
        nodes = walk.step(nodes, segment, is_last=depth == len(segments))
    return nodes


def resolve_all(start: Node, paths: Iterable[str]) -> list[Node]:
    """Return the nodes that any of the paths stand for, each once."""
    return list({node.path: node for path in paths for node in resolve(start, path)}.values())
