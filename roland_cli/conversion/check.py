"""What `map check` proves of the steps that lead from a map, or to it."""

from collections.abc import Iterator

from roland_cli.conversion.flat import Cell
from roland_cli.conversion.routes import StepFile, step_files
from roland_cli.conversion.step import Step
from roland_cli.errors import MapError, join_truncated
from roland_cli.registry.catalog import map_files
from roland_cli.registry.device import Device
from roland_cli.registry.mapfile.shipped import SHIPPED
from roland_cli.registry.values.kinds import Choice


def _unaccounted(step: Step) -> list[str]:
    """The rule of the full account: each value of the source is converted, or declared lost."""
    read = {start for section in step.sections for start in section.read}
    cells = (step.source.cell_of(block, row) for block in step.source.starts for row in block.spec.rows)
    return [cell.path for cell in cells if cell.start not in read]


def _mean_the_same(one: Choice, other: Choice) -> bool:
    """Two manuals spell labels differently, so only that there is one can be compared."""
    raws = range(one.low, one.high + 1)
    return one.runs == other.runs and all(raw in other.labels for raw in raws if raw in one.labels)


def _faults(step: Step) -> Iterator[str]:
    if missing := _unaccounted(step):
        yield f"neither converted nor declared lost: {join_truncated(missing, 12)}."
    unlike = []
    for move in step.values.copies:
        kind = move.target.row.kind
        if isinstance(move.source, Cell) and isinstance(kind, Choice) and not _mean_the_same(move.source.kind, kind):
            unlike.append(move.target.path)
    if unlike:
        yield f"the same numbers are shown differently in the two maps, so give a rule: {join_truncated(unlike, 12)}."
    beyond = []
    for move in (move for moves in step.values.rules.values() for move in moves if not move.test):
        if isinstance(move.source, Cell) and isinstance(kind := move.source.row.kind, Choice):
            numbers = [move.formula.of(raw) for raw in range(kind.low, kind.high + 1)]
            is_short = 0 < len(move.formula.table) <= kind.high
            if is_short or min(numbers) < move.target.kind.low or max(numbers) > move.target.kind.high:
                beyond.append(move.target.path)
    if beyond:
        yield f"a rule gives values that are out of range, or its table is too short: {join_truncated(beyond, 12)}."


def _is_to_check(file: StepFile, device: Device) -> bool:
    """A shipped step may not fit a user's own map of the same name, which is no fault of that map."""
    keys = (file.source.device, file.target.device)
    if device.key not in keys:
        return False
    maps = map_files()
    has_shipped_maps = all(maps[key].parent == SHIPPED for key in keys if key in maps)
    is_shipped_map = device.keys.source.source.name == str(SHIPPED / f"{device.key}.yaml")
    return (has_shipped_maps and is_shipped_map) or not file.path.is_relative_to(SHIPPED)


def check_steps(device: Device) -> Iterator[str]:
    """Yield a line for each fault in the steps that a map has a part in."""
    for file in step_files():
        if _is_to_check(file, device):
            try:
                step = Step(file)
                for effect in step.effects:
                    effect.check()
                for line in step.waves.lines if step.waves else ():
                    line.check()
                yield from (f"{file.path}: {fault}" for fault in _faults(step))
            except MapError as error:
                yield str(error)
