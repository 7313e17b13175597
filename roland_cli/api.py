"""The Python API. It goes through the same code as the commands, so every write is saved, verified and undoable."""

import contextlib
import logging
import os
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from roland_cli.errors import FileError, InstrumentError, UsageError, join_truncated, plural
from roland_cli.files.formats.recording import Recording
from roland_cli.files.writing import format_for
from roland_cli.library import database
from roland_cli.library.search import describe, one_model, search
from roland_cli.lookup.words import Words
from roland_cli.names_option import names_wanted, using_names
from roland_cli.operations.backup import backup
from roland_cli.operations.control import send_control
from roland_cli.operations.copy import copy
from roland_cli.operations.diff import diff
from roland_cli.operations.doctor import doctor
from roland_cli.operations.dump import dump
from roland_cli.operations.get import read_words
from roland_cli.operations.library import add_files, add_from
from roland_cli.operations.pattern_clip import check_clip_name, dump_clip
from roland_cli.operations.play import play
from roland_cli.operations.restore import restore
from roland_cli.operations.select import select
from roland_cli.operations.set import Request, apply_edits
from roland_cli.operations.steps.player import VELOCITY
from roland_cli.operations.steps.references import References
from roland_cli.operations.store import store
from roland_cli.operations.swap import swap
from roland_cli.operations.undo import undo
from roland_cli.registry.names.nodes import NamedNode
from roland_cli.registry.tree import Param
from roland_cli.reporter import Reporter
from roland_cli.session import Session
from roland_cli.settings import find_unit, gather, optional_device, unit_name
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


def _text(value: int | str | None) -> str | None:
    return None if value is None else str(value)


class Connection:
    """An instrument or a file. Get one from `open_instrument` or `open_file`, and close it or use it in `with`.

    Its methods take the words that the commands take. `overwrite`, `part` and `channel` count for one call only.
    """

    def __init__(self, device: str, flags: dict[str, Any], names: bool | None = None) -> None:
        self._names = names_wanted() if names is None else names
        found, unit = find_unit(device)
        self._reporter = _Logger()
        self._session = Session(found, gather(flags, unit, found), self._reporter)

    @contextlib.contextmanager
    def _call(
        self, *, overwrite: bool = False, part: int | None = None, channel: int | None = None
    ) -> Iterator[Session]:
        """Consent lasts for one call, so that agreeing to replace a file can never let a later reset through."""
        if part is not None and channel is not None:
            raise UsageError("Give part or channel, not both.")
        if channel is not None and channel not in range(1, 17):
            raise UsageError(f"channel is from 1 to 16, not {channel}.")
        session = self._session
        usual = session.options
        session.options = usual._replace(part=part, channel=channel)
        self._reporter.agrees = overwrite
        try:
            yield session
        finally:
            session.options = usual
            self._reporter.agrees = False

    def get(self, path: str, *, part: int | None = None) -> Value:
        """Return the display value of one parameter."""
        with self._call(part=part) as session:
            (meaning,) = Words(session).find_all([path])
        node = meaning.nodes[0]
        is_value = isinstance(node, Param) or (isinstance(node, NamedNode) and node.is_value)
        if len(meaning.nodes) != 1 or not is_value:
            raise UsageError(f"{path} is no single parameter. Use get_all.")
        found = self.get_all(meaning.path)
        if len(found) != 1:
            raise UsageError(f"{path} is no single parameter while this type is active. Use get_all.")
        return next(iter(found.values()))

    def get_all(self, *paths: str, part: int | None = None) -> dict[str, Value]:
        """Return the display value of every parameter below these paths, or of the playing sound, by its path."""
        with self._call(part=part) as session:
            shown = read_words(session, paths).shown(by_name=self._names)
        return {view.path: view.kind.json(value) for view, value in shown}

    def set(self, path: str, value: Value, *, part: int | None = None, overwrite: bool = False) -> None:
        """Set the parameters that a path names. A value may be relative: "+=10". A reset needs `overwrite`."""
        self.set_all({path: value}, part=part, overwrite=overwrite)

    def set_all(self, values: Mapping[str, Value], *, part: int | None = None, overwrite: bool = False) -> None:
        """Make all of these changes, or none."""
        requests = [Request(path, str(value)) for path, value in values.items()]
        with self._call(part=part, overwrite=overwrite) as session:
            apply_edits(session, requests, f"set {' '.join(values)}")

    @contextlib.contextmanager
    def edit(self) -> Iterator["Connection"]:
        """Make many changes as one. They are heard at once, verified at the end, and taken back by one undo.

        If the `with` block raises an error, all of them are put back.
        """
        with batch(self._session, "edit from Python"):
            yield self

    def _confirm_file(self, name: str) -> None:
        if Path(name).exists():
            self._reporter.confirm(f"Overwrite {name}?")

    def dump(
        self, file: FileName, *paths: str, part: int | None = None, overwrite: bool = False, notes: bool = False
    ) -> None:
        """Save these paths, or all that can be written back, in the format that the file's extension names.

        With `notes`, an arpeggio or a rhythm style is written as a MIDI clip.
        """
        name = os.fspath(file)
        if notes:
            check_clip_name(name)
        format = format_for(name)
        with self._call(part=part, overwrite=overwrite) as session, using_names(self._names):
            self._confirm_file(name)
            if notes:
                dump_clip(session, paths, name)
            else:
                dump(session, paths, name, format)

    def sheet(
        self, file: FileName, *paths: str, everything: bool = False, part: int | None = None, overwrite: bool = False
    ) -> None:
        """Write these paths, or the playing sound, as a page to print: an .html or .svg file."""
        from roland_cli.render.sound_view import check_sheet_name, write_sheet

        name = os.fspath(file)
        check_sheet_name(name)
        with self._call(part=part, overwrite=overwrite) as session:
            self._confirm_file(name)
            write_sheet(session, paths, name, everything=everything)

    def backup(self, folder: FileName, *, playing: bool = False) -> Path:
        """Save the instrument, or only what it is playing, into a folder of its own in `folder`, and return that."""
        with self._call() as session, using_names(self._names):
            own = Path(folder, unit_name(session.device, session.options.unit))
            if missing := backup(session, own, only_playing=playing).missing:
                paths = join_truncated(item.path for item in missing)
                raise InstrumentError(f"The {session.device.name} did not send {paths}. All the rest is in {own}.")
        return own

    def restore(
        self,
        file: FileName,
        *,
        source: str | None = None,
        target: str | None = None,
        part: int | None = None,
        overwrite: bool = False,
        convert: bool = False,
    ) -> None:
        """Write a file, or its part at `source`, to where it came from or to `target`. Slots need `overwrite`.

        With `convert`, another model's sounds are converted on the way, and their losses are logged.
        """
        with self._call(part=part, overwrite=overwrite) as session:
            session.options = session.options._replace(convert=convert)
            restore(session, os.fspath(file), source, target)

    def store(self, slot: str, *, name: str | None = None, part: int | None = None, overwrite: bool = False) -> None:
        """Copy the playing sound to a slot, which needs `overwrite`."""
        with self._call(part=part, overwrite=overwrite) as session:
            store(session, slot, name)

    def copy(self, source: str, target: str, *, part: int | None = None, overwrite: bool = False) -> None:
        """Copy slots, edit buffers or parts of a sound to others of their kind. Slots need `overwrite`."""
        with self._call(part=part, overwrite=overwrite) as session:
            copy(session, source, target)

    def swap(self, a: str, b: str, *, repoint: bool = False, part: int | None = None, overwrite: bool = False) -> None:
        """Exchange them. With `repoint`, performances and favourites follow their sounds."""
        with self._call(part=part, overwrite=overwrite) as session:
            swap(session, a, b, References.REPOINT if repoint else References.WARN)

    def diff(
        self, a: FileName, b: FileName | None = None, *, summary: bool = False, part: int | None = None
    ) -> dict[str, list[dict[str, Any]]]:
        """Return what `roland diff --json` prints. A lone file is compared with the instrument."""
        other = None if b is None else os.fspath(b)
        with self._call(part=part) as session:
            return diff(session, os.fspath(a), other, by_name=self._names).as_json(summary=summary)

    def select(self, sound: str, *, part: int | None = None, channel: int | None = None) -> bool:
        """Load a slot, or the sound of this name. Returns whether that could be verified."""
        with self._call(part=part, channel=channel) as session:
            return select(session, sound).verified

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
        with self._call(part=part, channel=channel) as session:
            send_control(session, name, list(map(str, values)), _text(key), _text(controller))

    def play(
        self,
        *notes: str | int,
        seconds: float | None = None,
        velocity: int = VELOCITY,
        part: int | None = None,
        channel: int | None = None,
    ) -> None:
        """Play notes or chords one after another, or else a phrase that suits the sound. Returns at its end."""
        if velocity not in range(1, 128):
            raise UsageError(f"velocity is from 1 to 127, not {velocity}.")
        if seconds is not None and not 0 < seconds <= 600:
            raise UsageError(f"seconds is more than 0 and at most 600, not {seconds}.")
        with self._call(part=part, channel=channel) as session:
            play(session, list(map(str, notes)), seconds, velocity)

    @contextlib.contextmanager
    def bridge(self, *bindings: str, thru: str | None = None, part: int | None = None) -> Iterator[str]:
        """Run `roland bridge` during a `with` block, which gets the name of its port. Use nothing else meanwhile.

        At the end, all notes are ended and all values verified. One undo takes back the whole run.
        """
        from roland_cli.live.bridge import bridge, given_bindings

        with self._call(part=part) as session:
            if not session.is_instrument or session.open_batch:
                raise UsageError("bridge needs an instrument, and no edit may be open.")
            with bridge(session, given_bindings(session, bindings, None), thru) as running:
                yield running.port_name
            running.worker.check_all_took()

    def undo(self, *, overwrite: bool = False) -> None:
        """Put back what the last write overwrote. If that has changed since, this needs `overwrite`."""
        with self._call(overwrite=overwrite) as session:
            undo(session)

    def doctor(self, *, thorough: bool = False, overwrite: bool = False) -> list[dict[str, Any]]:
        """Return the checks of `roland doctor --json`. `thorough` writes to a stored slot, so it needs `overwrite`."""
        with self._call(overwrite=overwrite) as session:
            if not session.is_instrument or session.open_batch:
                raise UsageError("doctor needs an instrument, and no edit may be open.")
            session.close()  # the checks open the ports themselves
            checks = doctor(session.device, session.options, self._reporter, is_thorough=thorough)
            return [check._asdict() for check in checks]

    def close(self) -> None:
        """Let go of the port or file, and end the recording if there is one."""
        self._session.close()
        if recording := self._reporter.recording:
            self._reporter.recording = None
            recording.close()
            if recording.failure:
                raise FileError(recording.failure)

    def __enter__(self) -> "Connection":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


class Library:
    """The collection of `roland library`. Get it from `open_library`. It holds nothing open between calls."""

    def add(
        self,
        *sources: FileName,
        instrument: Connection | None = None,
        skip_damaged: bool = False,
        device: str | None = None,
    ) -> list[str]:
        """Take in files, folders and archives; or these paths of an instrument. Returns the IDs of the new sounds.

        `device` says which model the files are for. If a file cannot be used, the others still go in, and then
        FileError is raised.
        """
        names = [os.fspath(source) for source in sources]
        if not names and not instrument:
            raise UsageError("Name files, folders or archives, or give an instrument.")
        if instrument:
            added = add_from(instrument._session, names)
        else:
            added = add_files(names, _Logger(), skip_damaged=skip_damaged, model=optional_device(device))
        if added.failed:
            count = plural(len(added.ids), "sound")
            raise FileError(
                f"{join_truncated(added.failed)} could not be used; the log says why. Added {count} from the rest."
            )
        return added.ids

    def find(
        self, *terms: str, device: str | None = None, tags: str | Iterable[str] = (), for_device: str | None = None
    ) -> list[dict[str, Any]]:
        """Return what `roland library find --json` prints.

        A term is a part of a name, or a condition such as "cutoff>64". `for_device` is the command's `--for`.
        """
        model = optional_device(one_model(device, for_device))
        wanted = [tags] if isinstance(tags, str) else list(tags)
        with database.open_library() as opened:
            return list(describe(opened, search(opened, terms, model, wanted, converting=bool(for_device))))


def open_library() -> Library:
    """Return the user's library of sounds."""
    return Library()


def open_instrument(
    device: str,
    *,
    port: str | None = None,
    api: str | None = None,
    device_id: int | None = None,
    sim: bool = False,
    names: bool | None = None,
    record: FileName | None = None,
) -> Connection:
    """Return a connection to an instrument.

    Its port is opened when it is first needed. `device_id` is as the panel shows it. What is left out comes from the
    variables and the settings file. `record` names a file that logs the traffic until the connection is closed.
    """
    connection = Connection(device, {"port": port, "api": api, "device_id": device_id, "sim": sim}, names)
    if record is not None:
        connection._reporter.recording = Recording(os.fspath(record), "a Python program")
    return connection


def open_file(device: str, file: FileName, *, names: bool | None = None) -> Connection:
    """Return a connection that has a dump file in place of the instrument. Each change is saved at once."""
    return Connection(device, {"file": os.fspath(file)}, names)
