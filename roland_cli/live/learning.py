"""Binding the panel's chosen value to a controller, and keeping that in the unit's file of bindings."""

from roland_cli.errors import UsageError
from roland_cli.files.formats.bindings import Binding, Controller, LearntBindings
from roland_cli.live.bound import Bound, look_up
from roland_cli.live.bridge import learnt_bindings
from roland_cli.live.knobs import Knobs
from roland_cli.live.worker import LiveWorker
from roland_cli.registry.names.fields import View
from roland_cli.session import Session

_ANY_CONTROLLER = Controller("cc", 0)


class Learning:
    """What `l` does. The knobs and the file are changed together, the file first."""

    def __init__(self, session: Session, knobs: Knobs, file: LearntBindings) -> None:
        """`session` is the instrument's."""
        self._session = session
        self.knobs = knobs
        self.file = file

    def _path_of(self, view: View) -> str:
        """A sound that is edited in a file is bound by the path of the edit buffer in which it is heard."""
        item = view.block.item
        buffer = self._session.device.usual_buffer(item) if item.area.is_bank else None
        return buffer.path + view.path.removeprefix(item.path) if buffer else view.path

    def prepare(self, views: list[View]) -> list[Bound]:
        """Return bindings for these values that still lack their controller. Raises UsageError if one cannot be."""
        bindings = [Binding(_ANY_CONTROLLER, self._path_of(view), None, "It cannot be bound") for view in views]
        return look_up(self._session, bindings)

    def bound_to(self, view: View) -> list[Bound]:
        """Return the bindings that turn a value."""
        path = self._path_of(view)
        return [
            bound
            for bound in self.knobs.bound
            if any(each.path == path for target in bound.targets for each in target.views)
        ]

    def _replace(self, old: list[Bound], new: list[Bound]) -> None:
        self.file.replace([bound.binding for bound in old], [bound.binding for bound in new])
        self.knobs.bind([bound for bound in self.knobs.bound if bound not in old] + new)

    def bind(self, controller: Controller, prepared: list[Bound]) -> list[Bound]:
        """Give a controller these values in place of those that it had, and return the bindings that it had."""
        old = self.knobs.bound_to(controller)
        self._replace(
            old, [bound._replace(binding=bound.binding._replace(controller=controller)) for bound in prepared]
        )
        return old

    def unbind(self, view: View) -> list[Bound]:
        """Remove the bindings that turn a value, and return them. Raises UsageError if there are none."""
        if not (old := self.bound_to(view)):
            raise UsageError("No control is bound to this value.")
        self._replace(old, [])
        return old


def start_learning(worker: LiveWorker, heard_by: LiveWorker) -> Learning:
    """Let the unit's learnt bindings turn a worker's values. Call it before the workers start.

    `heard_by` is the worker that has the instrument and the thru port.
    """
    session = heard_by.session
    file = learnt_bindings(session)
    knobs = Knobs(worker, look_up(session, file.read()))
    session.close()  # a short path may have opened the port, and the worker must hear all that comes on it
    assert heard_by.thru
    heard_by.thru.divert = knobs.divert
    worker.add_feed(knobs)
    return Learning(session, knobs, file)
