"""Bound controllers: each waits at its latest position, until the worker has the cable free for it."""

import threading
import time
from collections.abc import Callable

from roland_cli.errors import NoAnswerError
from roland_cli.files.formats.bindings import Controller
from roland_cli.live.bound import Bound, Turnable, value_at
from roland_cli.live.controllers import NO_KNOBS, ControllerReader
from roland_cli.live.edit_state import STEP_PAUSE
from roland_cli.live.feed import Feed
from roland_cli.live.worker import LiveWorker
from roland_cli.registry.names.fields import View, plain_view
from roland_cli.registry.names.gathered import followers_of
from roland_cli.registry.tree import Block

_CHECK_AFTER = 1.0  # seconds of rest after which a knob's value is read back, although other knobs still move


class Knobs(Feed):
    """Turns controllers into changes of the worker's edit state.

    `divert` runs on the thread that passes notes, and only notes a position. The worker takes one controller at a
    time, the one that has waited longest, so that each message carries the newest value and none queues up.
    """

    def __init__(self, worker: LiveWorker, bound: list[Bound]) -> None:
        self._worker = worker
        self._lock = threading.Lock()
        self._reader = ControllerReader(self._is_wanted, self._on_move)
        self._waiting: dict[Controller, float] = {}
        self._by_controller: dict[Controller, list[Bound]] = {}
        self._on_learnt: Callable[[Controller], None] | None = None
        self._gesture = object()
        self._unchecked: dict[str, tuple[Block, float]] = {}  # by path, with the time of the last turn
        self._told_of: set[str] = set()
        self.turned: dict[str, View] = {}  # all the values that have been turned, by path
        self.last: tuple[Controller, View] | None = None
        self.bind(bound)

    def bind(self, bound: list[Bound]) -> None:
        """Use these bindings from now on."""
        by_controller: dict[Controller, list[Bound]] = {}
        for each in bound:
            by_controller.setdefault(each.binding.controller, []).append(each)
        self.bound = bound
        self._by_controller = by_controller
        self.learn(self._on_learnt)

    def learn(self, on_learnt: Callable[[Controller], None] | None) -> None:
        """Hand the next controller that moves to a function, on the thread that passes notes. None calls that off."""
        self._on_learnt = on_learnt
        self._reader.wants_nrpns = bool(on_learnt) or any(each.kind == "nrpn" for each in self._by_controller)

    def bound_to(self, controller: Controller) -> list[Bound]:
        """Return the bindings that a controller on its channel turns."""
        by_controller = self._by_controller
        return by_controller.get(controller, []) + by_controller.get(controller.on_any_channel, [])

    # On the thread that passes notes

    def divert(self, message: bytes) -> list[bytes]:
        """Take in a message from the thru port, and return what is to be passed on in its place."""
        return self._reader.read(message)

    def _is_to_be_learnt(self, controller: Controller) -> bool:
        return self._on_learnt is not None and not (controller.kind == "cc" and controller.number in NO_KNOBS)

    def _is_wanted(self, controller: Controller) -> bool:
        return bool(self.bound_to(controller)) or self._is_to_be_learnt(controller)

    def _on_move(self, controller: Controller, share: float) -> None:
        on_learnt = self._on_learnt
        if on_learnt and self._is_to_be_learnt(controller):
            self.learn(None)
            on_learnt(controller)
            return
        with self._lock:
            self._waiting[controller] = share
        self._worker.wake()

    # On the worker's thread

    @property
    def is_waiting(self) -> bool:
        return bool(self._waiting)

    def _tell_once(self, target: Turnable, reason: str) -> None:
        if target.node.path not in self._told_of:
            self._told_of.add(target.node.path)
            self._worker.session.reporter.note(f"{target.node.path} is not there at present: {reason}.")

    def _values_for(self, bound: Bound, target: Turnable, share: float) -> list[tuple[View, bytes]]:
        synchronizer = self._worker.synchronizer
        block = synchronizer.reach(target.block)
        if not block:
            self._tell_once(target, f"{target.block.item.path} is not loaded, or does not answer")
            return []
        image = self._worker.state.image
        view = target.view_in(block, image)
        if not view or view.field.read(image[block]) is None:
            self._tell_once(target, "its effect has another type" if not view else "this unit lacks it")
            return []
        self._told_of.discard(target.node.path)
        value = value_at(view.kind, share, bound.binding.ends)
        values = [(view, value), *((plain_view(param), own) for param, own in followers_of(target.node, value))]
        return [(View(place, each.field), own) for each, own in values if (place := synchronizer.reach(each.block))]

    def _values_of(self, bound: Bound, share: float) -> list[tuple[View, bytes]]:
        """A binding of which nothing is there counts as a value that did not take, so that the run is no success."""
        worker = self._worker
        values = [each for target in bound.targets for each in self._values_for(bound, target, share)]
        is_there = values or any(worker.synchronizer.reach(target.block) for target in bound.targets)
        if not is_there and worker.session.is_instrument:
            worker.state.adopt({}, [target.node.path for target in bound.targets])
        return values

    def _check_resting(self, now: float) -> None:
        """While one knob moves without end, the worker never rests. So another's value is read back from here."""
        synchronizer = self._worker.synchronizer
        if synchronizer.is_settled:
            self._unchecked.clear()
        overdue = next((block for block, then in self._unchecked.values() if now - then > _CHECK_AFTER), None)
        if overdue:
            self._unchecked = {path: entry for path, entry in self._unchecked.items() if entry[0] is not overdue}
            synchronizer.check_at_once(overdue)

    def advance(self) -> None:
        worker = self._worker
        now = time.monotonic()
        if worker.session.is_instrument:
            self._check_resting(now)
        with self._lock:
            controller = next(iter(self._waiting))
            share = self._waiting.pop(controller)
        try:
            values = [each for bound in self.bound_to(controller) for each in self._values_of(bound, share)]
        except NoAnswerError:
            with self._lock:  # the instrument may be gone, and is to get it when it is back
                self._waiting.setdefault(controller, share)
            raise
        if now - worker.state.changed_at > STEP_PAUSE:
            self._gesture = object()
        worker.change(values, self._gesture)
        for view, _ in values:
            self.turned[view.path] = view
            self._unchecked[view.path] = view.block, now
        if values:
            self.last = controller, values[0][0]
