"""The bridge: controllers become parameter changes, and all else passes through to the instrument."""

import contextlib
from collections.abc import Iterator, Sequence

from roland_cli.files.formats.bindings import Binding, LearntBindings, parse_binding, read_bindings
from roland_cli.live.bound import Bound, look_up
from roland_cli.live.knobs import Knobs
from roland_cli.live.opening import Opening
from roland_cli.live.responsive import responsive
from roland_cli.live.worker import LiveWorker
from roland_cli.lookup.words import check_part_is_used
from roland_cli.midi.ports.port_names import bridge_name
from roland_cli.midi.thru.thru_port import ThruPort
from roland_cli.session import Session
from roland_cli.settings import unit_name


def learnt_bindings(session: Session) -> LearntBindings:
    """Return the file of the bindings that the panel has learnt for the session's unit."""
    return LearntBindings(unit_name(session.device, session.options.unit))


def given_bindings(session: Session, words: Sequence[str], file: str | None) -> list[Binding]:
    """Return the bindings in these words and this file; or with neither, the learnt ones."""
    if not words and file is None:
        return learnt_bindings(session).read()
    typed = [parse_binding(word, word) for word in words]
    check_part_is_used(session, [binding.path for binding in typed])
    return typed + (read_bindings(file) if file is not None else [])


def open_thru_port(session: Session, thru: str | None) -> contextlib.closing[ThruPort]:
    """Open the input that `thru` names, or else the unit's virtual port."""
    name = bridge_name(unit_name(session.device, session.options.unit)) if thru is None else thru
    return contextlib.closing(ThruPort(session.options.api, name, is_virtual=thru is None))


class Bridge:
    """A bridge that is running. Get one from `bridge`."""

    def __init__(self, session: Session, port: ThruPort, bound: list[Bound]) -> None:
        self.port_name = port.name
        self.bound = bound
        title = " ".join(["bridge", *map(str, bound)])
        self.worker = LiveWorker(session, title, Opening(session, None), port)
        assert self.worker.thru
        self.thru = self.worker.thru
        self.knobs = Knobs(self.worker, bound)
        self.thru.divert = self.knobs.divert
        self.worker.add_feed(self.knobs)
        self._way_back = f"Afterwards, `{session.command_line('undo')}` goes back to how it was at the start."

    def save_first(self) -> None:
        """Save all that is bound, so that no knob has to wait for that."""
        synchronizer = self.worker.synchronizer
        synchronizer.way_back = self._way_back
        for block in dict.fromkeys(target.block for bound in self.bound for target in bound.targets):
            synchronizer.reach(block)

    def values(self) -> dict[str, tuple[str, str | int | float]]:
        """Return each value that has been turned as it now is, by its path: in words, and as JSON has it."""
        state = self.worker.state
        views = [view for view in list(self.knobs.turned.values()) if view.applies(state.image)]
        held = ((view, state.value(view)) for view in views)
        return {view.path: (view.kind.quoted(value), view.kind.json(value)) for view, value in held if value}


@contextlib.contextmanager
def bridge(session: Session, bindings: list[Binding], thru: str | None) -> Iterator[Bridge]:
    """Run a bridge for the length of a `with` block. At its end, all notes are ended and all values verified.

    The whole run is one entry in the history.
    """
    bound = look_up(session, bindings)
    _ = session.instrument  # any wait for it is over before a player's notes can pile up
    session.close()  # the worker opens the port anew, to hear all that comes on it
    with open_thru_port(session, thru) as port, contextlib.closing(session):
        running = Bridge(session, port, bound)
        running.worker.on_open = running.save_first
        running.worker.start(shows_traffic=True)
        try:
            running.worker.wait_until_open()
            with responsive():
                yield running
        finally:
            running.worker.close()
