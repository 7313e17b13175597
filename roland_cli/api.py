"""The Python API. It goes through the same code as the commands, so every write is saved, verified and undoable."""

import contextlib
import logging
import os
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from roland_cli.errors import FileError, UsageError, join_truncated, plural
from roland_cli.files.writing import format_for
from roland_cli.library import database
from roland_cli.library.adding import Adder
from roland_cli.library.search import describe, find
from roland_cli.lookup.sources import find_source, find_sources, load_source
from roland_cli.names_option import names_wanted, using_names
from roland_cli.operations.control import send_control
from roland_cli.operations.copy import copy
from roland_cli.operations.diff import compare
from roland_cli.operations.dump import dump
from roland_cli.operations.get import read_paths
from roland_cli.operations.play import play
from roland_cli.operations.restore import restore
from roland_cli.operations.select import find_sound, select
from roland_cli.operations.set import Request, apply_edits
from roland_cli.operations.steps.player import VELOCITY
from roland_cli.operations.steps.references import References
from roland_cli.operations.steps.shown_values import numbered, refuse_inactive, shown_values
from roland_cli.operations.swap import swap
from roland_cli.operations.undo import undo
from roland_cli.registry.conditions import is_condition, parse_condition
from roland_cli.registry.names.nodes import NamedNode
from roland_cli.registry.names.resolving import resolve_named
from roland_cli.registry.names.views import views_for_script
from roland_cli.registry.tree import Param
from roland_cli.reporter import Reporter
from roland_cli.session import Session
from roland_cli.settings import find_unit, gather
from roland_cli.transaction.transaction import batch

Value = str | int | float
FileName = str | os.PathLike[str]


class _Logger(Reporter):
    agrees = False

    @property
    def has_agreed(self) -> bool:
        return self.agrees

    def note(self, text: str) -> None:
        logging.getLogger("roland_cli").warning("%s", text)

    def confirm(self, question: str) -> None:
        if not self.agrees:
            raise UsageError(f"{question} Pass overwrite=True to agree.")


def _check_listener(part: int | None, channel: int | None) -> None:
    if part is not None and channel is not None:
        raise UsageError("Give part or channel, not both.")
    if channel is not None and channel not in range(1, 17):
        raise UsageError(f"channel is from 1 to 16, not {channel}.")


class Connection:
    """An instrument or a file. Get one from `open_instrument` or `open_file`, and close it or use it in `with`."""

    def __init__(self, device: str, flags: dict[str, Any], names: bool | None = None) -> None:
        self._names = names_wanted() if names is None else names
        found, unit = find_unit(device)
        self._reporter = _Logger()
        self._session = Session(found, gather(flags, unit, found), self._reporter)

    def get(self, path: str) -> Value:
        """The display value of one parameter."""
        nodes = resolve_named(self._session.device.root, path)
        if len(nodes) != 1 or not (
            isinstance(nodes[0], Param) or (isinstance(nodes[0], NamedNode) and nodes[0].is_value)
        ):
            raise UsageError(f"{path} is no single parameter. Use get_all.")
        found = self.get_all(path)
        if len(found) != 1:
            raise UsageError(f"{path} is no single parameter while this type is active. Use get_all.")
        return next(iter(found.values()))

    def get_all(self, *paths: str) -> dict[str, Value]:
        """The display value of every parameter below these paths, by its path."""
        nodes, image = read_paths(self._session, paths)
        refuse_inactive(self._session.device.root, paths, image)
        found = shown_values(nodes, image, views_for_script if self._names else numbered)
        return {view.path: view.kind.json(value) for view, value in found}

    def set(self, path: str, value: Value) -> None:
        """Set the parameters that a path names. A value may be relative: "+=10"."""
        self.set_all({path: value})

    def set_all(self, values: Mapping[str, Value]) -> None:
        """Make all of these changes, or none."""
        requests = [Request(path, str(value)) for path, value in values.items()]
        apply_edits(self._session, requests, f"set {' '.join(values)}")

    @contextlib.contextmanager
    def edit(self) -> Iterator["Connection"]:
        """Make many changes as one. They are heard at once, verified at the end, and taken back by one undo.

        If the `with` block raises an error, all of them are put back.
        """
        with batch(self._session, "edit from Python"):
            yield self

    def dump(self, file: FileName, *paths: str, overwrite: bool = False) -> None:
        """Save these paths, or all that can be written back, in the format that the file's extension names."""
        self._reporter.agrees = overwrite
        format = format_for(name := os.fspath(file))
        if Path(name).exists():
            self._reporter.confirm(f"Overwrite {name}?")
        with using_names(self._names):
            dump(self._session, paths, name, format)

    def restore(
        self, file: FileName, *, source: str | None = None, target: str | None = None, overwrite: bool = False
    ) -> None:
        """Write a file, or its part at `source`, to where it came from or to `target`. Slots need `overwrite`."""
        self._reporter.agrees = overwrite
        name = os.fspath(file)
        restore(self._session, load_source(self._session, name, whole=True), name, source, target)

    def copy(self, source: str, target: str, *, overwrite: bool = False) -> None:
        """Copy slots, edit buffers or parts of a sound to others of their kind. Slots need `overwrite`."""
        self._reporter.agrees = overwrite
        copy(self._session, source, target)

    def swap(self, a: str, b: str, *, repoint: bool = False, overwrite: bool = False) -> None:
        """Exchange them. With `repoint`, performances and favourites follow their sounds."""
        self._reporter.agrees = overwrite
        swap(self._session, a, b, References.REPOINT if repoint else References.WARN)

    def diff(self, a: FileName, b: FileName | None = None, *, summary: bool = False) -> dict[str, list[dict[str, Any]]]:
        """What `roland diff --json` prints. A lone file is compared with the instrument."""
        session = self._session
        first = os.fspath(a)
        session.refresh()
        one, other = (find_source(session, first), None) if b is None else find_sources(session, first, os.fspath(b))
        return compare(session, one, other, by_name=self._names).as_json(summary)

    def select(self, sound: str, *, part: int | None = None, channel: int | None = None) -> bool:
        """Load a slot, or the sound of this name. Returns whether that could be verified."""
        _check_listener(part, channel)
        return select(self._session, find_sound(self._session, sound), part, channel).verified

    def control(
        self,
        name: str,
        *values: Value,
        part: int | None = None,
        channel: int | None = None,
        key: int | str | None = None,
        controller: int | None = None,
    ) -> None:
        """Send a controller, an RPN or a universal message. It cannot be read back, or undone."""
        _check_listener(part, channel)
        extras = None if key is None else str(key), None if controller is None else str(controller)
        send_control(self._session, name, list(map(str, values)), part, channel, extras)

    def play(
        self,
        *notes: str | int,
        seconds: float | None = None,
        velocity: int = VELOCITY,
        part: int | None = None,
        channel: int | None = None,
    ) -> None:
        """Play notes or chords one after another, or else a phrase that suits the sound. Returns at its end."""
        _check_listener(part, channel)
        if velocity not in range(1, 128):
            raise UsageError(f"velocity is from 1 to 127, not {velocity}.")
        if seconds is not None and not 0 < seconds <= 600:
            raise UsageError(f"seconds is more than 0 and at most 600, not {seconds}.")
        play(self._session, list(map(str, notes)), part, channel, seconds, velocity)

    def undo(self, *, overwrite: bool = False) -> None:
        """Put back what the last write overwrote. If that has changed since, this needs `overwrite`."""
        self._reporter.agrees = overwrite
        undo(self._session)

    def close(self) -> None:
        self._session.close()

    def __enter__(self) -> "Connection":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


class Library:
    """The collection of `roland library`. Get it from `open_library`. It holds nothing open between calls."""

    def add(self, *sources: FileName, instrument: Connection | None = None, skip_damaged: bool = False) -> list[str]:
        """Take in files, folders and archives; or these paths of an instrument. Returns the IDs of the new sounds.

        If a file cannot be used, the others still go in, and then FileError is raised.
        """
        names = [os.fspath(source) for source in sources]
        if not names and not instrument:
            raise UsageError("Name files, folders or archives, or give an instrument.")
        with database.open_library(create=True) as opened:
            adder = Adder(opened, _Logger(), skip_damaged)
            if instrument:
                session = instrument._session
                adder.add_dump(dump(session, names), f"{session.device.name} ({session.memory.key})", {})
            else:
                adder.add_paths(names)
        if adder.failed:
            added = plural(len(adder.writer.added), "sound")
            raise FileError(
                f"{join_truncated(adder.failed)} could not be used; the log says why. Added {added} from the rest."
            )
        return adder.writer.added

    def find(self, *terms: str, device: str | None = None, tags: str | Iterable[str] = ()) -> list[dict[str, Any]]:
        """What `roland library find --json` prints. A term is a part of a name, or a condition such as "cutoff>64"."""
        conditions = [parse_condition(term) for term in terms if is_condition(term)]
        words = [term for term in terms if not is_condition(term)]
        model = find_unit(device)[0] if device else None
        wanted = [tags] if isinstance(tags, str) else list(tags)
        with database.open_library() as opened:
            return list(describe(opened, find(opened, words, conditions, model, wanted)))


def open_library() -> Library:
    return Library()


def open_instrument(
    device: str,
    *,
    port: str | None = None,
    api: str | None = None,
    device_id: int | None = None,
    sim: bool = False,
    names: bool | None = None,
) -> Connection:
    """`device_id` is as the panel shows it. What is left out comes from the variables and the settings file."""
    return Connection(device, {"port": port, "api": api, "device_id": device_id, "sim": sim}, names)


def open_file(device: str, file: FileName, *, names: bool | None = None) -> Connection:
    """A dump file in place of the instrument. Each change is saved at once."""
    return Connection(device, {"file": os.fspath(file)}, names)
