"""One step of a conversion: a file of rules, made ready for its two maps."""

import functools
from collections.abc import Callable
from pathlib import Path

from roland_cli.conversion.clauses import SOUNDS, Clauses
from roland_cli.conversion.draft import Draft
from roland_cli.conversion.effects import EffectRules, limiter
from roland_cli.conversion.flat import FlatLayout
from roland_cli.conversion.lost import LostRules
from roland_cli.conversion.matrix import MatrixRules
from roland_cli.conversion.routes import FOLDER, SoundKind, StepFile, read_rules
from roland_cli.conversion.values import ValueRules
from roland_cli.conversion.waves import WaveRules
from roland_cli.disk.yamltree import Tree
from roland_cli.errors import UsageError
from roland_cli.registry.catalog import find_device
from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.shipped import SHIPPED, side_file

_SECTIONS = ["format", "like", "tones", "when", "blocks", "values", "tables", "matrix", "waves", "effects"]
_SECTIONS += ["synonyms", "limits", "lost"]
_MOST_LENDERS = 8


def _with_borrowed(path: Path, depth: int = 0) -> Tree:
    """A step takes each section that it lacks from the one that it is like."""
    tree = read_rules(path)
    own = tree.mapping(_SECTIONS)
    if "like" not in own:
        return tree
    if depth == _MOST_LENDERS:
        raise own["like"].error("the steps are like one another in a circle.")
    lender = _with_borrowed(side_file(own["like"].text(), own["like"], SHIPPED / FOLDER), depth + 1)
    return Tree(lender.mapping() | own, tree.line, tree.source)


def _layout(sound: SoundKind, tree: Tree) -> FlatLayout:
    try:
        return FlatLayout(find_device(sound.device), sound.kind)
    except (ValueError, UsageError) as error:
        raise tree.error(error) from None


class Step:
    """Converts a flat sound of one kind into one of another. Each section of the file has a module."""

    def __init__(self, file: StepFile) -> None:
        self.tree = tree = _with_borrowed(file.path)
        self.source = source = _layout(file.source, tree)
        self.target = target = _layout(file.target, tree)
        with lines.located(line := tree.need("tones")):
            count, *rest = lines.fields(line)
            tones = range(1, lines.whole_number(count, 1, 9) + 1)
            self.word_for_tone = lines.options(rest, ("called",)).get("called", "tone")
        clauses = Clauses(source, tree.need("when").mapping(), tones)
        with lines.located(tree.need("when")):
            self._sounds = {tone: clauses.test(SOUNDS, tone) for tone in tones}
        self.waves = WaveRules(tree.need("waves"), source, target, clauses) if tree.get("waves").value else None
        self.effects = [EffectRules(name, tree, source, target, clauses) for name in tree.get("effects").mapping()]
        matrix = MatrixRules(tree, source, target, clauses) if tree.get("matrix").value else None
        others: list[WaveRules | EffectRules | MatrixRules] = [*filter(None, [self.waves, matrix]), *self.effects]
        self.values = ValueRules(tree, source, target, clauses, {at for rules in others for at in rules.written})
        self.sections = [self.values, *others, LostRules(tree.get("lost"), source, clauses)]
        self._work: list[Callable[[Draft], None]] = [section.apply for section in self.sections]
        for name, line in tree.get("limits").mapping().items():
            with lines.located(line):
                self._work.append(limiter(target, target.block(name), line.text()))

    def apply(self, draft: Draft) -> None:
        """Take what the draft holds as the source, and leave the converted sound in its place."""
        source = draft.source = bytes(draft.target)
        draft.sounding = [tone for tone, sounds in self._sounds.items() if sounds(source)]
        for work in self._work:
            work(draft)


@functools.cache
def load_step(file: StepFile) -> Step:
    """Return a step, ready to use. Raises MapError for a fault in its file."""
    return Step(file)
