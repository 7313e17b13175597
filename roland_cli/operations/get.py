"""Reading whatever a path names."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from roland_cli.lookup.words import Words
from roland_cli.memory.image import Image, blocks_of, with_leaders
from roland_cli.operations.steps.reading import check_present, read, shows_nothing
from roland_cli.registry.tree import Node
from roland_cli.session import Session

if TYPE_CHECKING:
    from roland_cli.registry.names.views import Shown


class Found(NamedTuple):
    """What `get` read."""

    paths: list[str]
    nodes: list[Node]
    image: Image

    def shown(self, *, by_name: bool) -> "list[Shown]":
        """Return each value once, as a script gets it. A parameter of an effect type that is not active is refused."""
        from roland_cli.operations.steps.shown_values import numbered, refuse_inactive, shown_values
        from roland_cli.registry.names.views import views_for_script

        refuse_inactive(next(iter(self.image)).item.root, self.paths, self.image)
        return shown_values(self.nodes, self.image, views_for_script if by_name else numbered)


def read_words(session: Session, words: Sequence[str]) -> Found:
    """Read what these words mean, or else the sound that is playing. Each must lead to something that is there.

    A stored sound that has no address is read by selecting it, and the edit buffer is then put back.
    """
    session.refresh()
    resolver = Words(session)
    meanings = resolver.find_all(words) or [resolver.find(path) for path in resolver.playing_paths()]
    groups = [meaning.nodes for meaning in meanings]
    nodes = list({node.path: node for group in groups for node in group}.values())
    blocks = [block for block in with_leaders(blocks_of(nodes)) if not shows_nothing(session, block)]
    image = read(session, blocks)
    check_present(session, groups, blocks, image)
    return Found([meaning.path for meaning in meanings], nodes, image)
