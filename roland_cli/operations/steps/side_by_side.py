"""Doing one job on several instruments at once. One that fails does not stop the others."""

import contextlib
import contextvars
import functools
import queue
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from typing import TYPE_CHECKING, Any, TypeVar

from roland_cli.errors import RolandError
from roland_cli.operations.steps.units import NamedUnit
from roland_cli.reporter import Reporter
from roland_cli.session import Session
from roland_cli.turns import pause, taking_turns

if TYPE_CHECKING:
    from roland_cli.sysex.framing import Frame

Result = TypeVar("Result")
Job = Callable[[Session, NamedUnit], Result]
_Call = tuple[Callable[[], Any], "Future[Any]"]
_STEP = 0.02  # seconds


class _Relay(Reporter):
    """A thread's reporter. It hands all to the main thread, so that no note breaks into another unit's question."""

    def __init__(self, reporter: Reporter, calls: "queue.SimpleQueue[_Call]", name: str) -> None:
        self.recording = reporter.recording
        self._reporter = reporter
        self._calls = calls
        self._name = name

    def _post(self, call: Callable[..., Result], *arguments: object) -> "Future[Result]":
        future: Future[Result] = Future()
        self._calls.put((functools.partial(call, *arguments), future))
        return future

    def _ask(self, call: Callable[..., Result], *arguments: object) -> Result:
        future = self._post(call, *arguments)
        try:
            while not future.done():
                pause(_STEP)
        finally:
            future.cancel()  # after Ctrl-C, a question that has not been shown yet never is
        return future.result()

    @property
    def has_agreed(self) -> bool:
        return self._reporter.has_agreed

    @property
    def is_attended(self) -> bool:
        return self._reporter.is_attended

    def note(self, text: str) -> None:
        self._post(self._reporter.note, f"{self._name}: {text}")

    def preview(self, lines: list[str]) -> None:
        self._post(self._reporter.preview, [f"{self._name}:", *lines])

    def expect_question(self, question: str) -> None:
        self._reporter.expect_question(question)

    def confirm(self, question: str) -> None:
        self._ask(self._reporter.confirm, f"{self._name}: {question}")

    def wait_for(self, request: str) -> bool:
        return self._ask(self._reporter.wait_for, f"{self._name}: {request}")

    def traffic(self, frame: "Frame", outgoing: bool) -> None:
        self._post(self._reporter.traffic, frame, outgoing)

    @contextlib.contextmanager
    def progress(self, label: str, total: int) -> Iterator[Callable[[int], None]]:
        shown = contextlib.ExitStack()
        opened = self._post(shown.enter_context, self._reporter.progress(f"{self._name}: {label}", total))

        def advance(count: int) -> None:
            self._post(lambda: opened.result(0)(count))

        try:
            yield advance
        finally:
            self._post(shown.close)


def _attempt(job: Job[Result], unit: NamedUnit, reporter: Reporter) -> Result | RolandError:
    try:
        with contextlib.closing(Session(unit.device, unit.options, reporter)) as session:
            return job(session, unit)
    except RolandError as error:
        return error


class _Runner(threading.Thread):
    def __init__(self, attempt: Callable[[], Any]) -> None:
        super().__init__(daemon=True)
        self._attempt = attempt
        self._variables = contextvars.copy_context()
        self.interrupt = threading.Event()
        self.outcome: Future[Any] = Future()

    def run(self) -> None:
        try:
            with taking_turns(self.interrupt):
                self.outcome.set_result(self._variables.run(self._attempt))
        except BaseException as error:
            self.outcome.set_exception(error)


def _serve(calls: "queue.SimpleQueue[_Call]", runners: list[_Runner]) -> None:
    while any(runner.is_alive() for runner in runners) or not calls.empty():
        try:
            call, future = calls.get(timeout=_STEP)
        except queue.Empty:
            continue
        if not future.set_running_or_notify_cancel():
            continue
        try:
            future.set_result(call())
        except Exception as error:  # it belongs to the thread that asked, which has a write to tidy up
            future.set_exception(error)


def _serve_until_done(calls: "queue.SimpleQueue[_Call]", runners: list[_Runner]) -> None:
    """Ctrl-C reaches every thread, and each tidies up as a command of its own would."""
    try:
        _serve(calls, runners)
    except KeyboardInterrupt:
        for runner in runners:
            runner.interrupt.set()
        time.sleep(3 * _STEP)  # they withdraw their questions
        _serve_until_done(calls, runners)
        raise


def _uses_a_port(unit: NamedUnit) -> bool:
    options = unit.options
    return not (options.sim or options.file or options.dry_run)


def on_each(units: list[NamedUnit], job: Job[Result], reporter: Reporter) -> list[Result | RolandError]:
    """Do a job in a session for each unit, and return its result or its error for each.

    Real instruments go side by side. Those that share a port wait for its lock, and so go one after another.
    """
    if len(units) < 2 or not all(map(_uses_a_port, units)):
        return [_attempt(job, unit, reporter) for unit in units]
    from roland_cli.midi.ports.driver import own_standard_error

    calls: queue.SimpleQueue[_Call] = queue.SimpleQueue()
    runners = [_Runner(functools.partial(_attempt, job, unit, _Relay(reporter, calls, unit.name))) for unit in units]
    with own_standard_error():
        for runner in runners:
            runner.start()
        _serve_until_done(calls, runners)
    return [runner.outcome.result() for runner in runners]
