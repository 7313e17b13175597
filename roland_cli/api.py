"""The Python API. It goes through the same code as the commands, so every write is saved, verified and undoable."""

import contextlib
import logging
import os
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from roland_cli.errors import UsageError
from roland_cli.files.formats import format_for
from roland_cli.operations.dump import dump
from roland_cli.operations.get import read_paths
from roland_cli.operations.named_values import numbered, refuse_inactive, shown_values
from roland_cli.operations.restore import restore
from roland_cli.operations.set import Request, apply_edits
from roland_cli.operations.sources import load_source
from roland_cli.operations.undo import undo
from roland_cli.registry.names.paths import Named
from roland_cli.registry.names.views import telling_views
from roland_cli.registry.paths import resolve_named
from roland_cli.registry.tree import Param
from roland_cli.session import Session
from roland_cli.user.naming import names_wanted, using_names
from roland_cli.user.reporter import Reporter
from roland_cli.user.settings import find_unit, gather
from roland_cli.writing.transaction import gesture

Value = str | int | float
FileName = str | os.PathLike[str]


class _Logger(Reporter):
    agrees = False

    def note(self, text: str) -> None:
        logging.getLogger("roland_cli").warning("%s", text)

    def confirm(self, question: str) -> None:
        if not self.agrees:
            raise UsageError(f"{question} Pass overwrite=True to agree.")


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
        if len(nodes) != 1 or not (isinstance(nodes[0], Param) or (isinstance(nodes[0], Named) and nodes[0].is_value)):
            raise UsageError(f"{path} is no single parameter. Use get_all.")
        found = self.get_all(path)
        if len(found) != 1:
            raise UsageError(f"{path} is no single parameter while this type is active. Use get_all.")
        return next(iter(found.values()))

    def get_all(self, *paths: str) -> dict[str, Value]:
        """The display value of every parameter below these paths, by its path."""
        nodes, image = read_paths(self._session, paths)
        refuse_inactive(self._session.device.root, paths, image)
        found = shown_values(nodes, image, telling_views if self._names else numbered)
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
        with gesture(self._session, "edit from Python"):
            yield self

    def dump(self, file: FileName, *paths: str, overwrite: bool = False) -> None:
        """Save these paths, or all that can be written back, in the format that the file's extension names."""
        self._reporter.agrees, format = overwrite, format_for(name := os.fspath(file))
        if Path(name).exists():
            self._reporter.confirm(f"Overwrite {name}?")
        with using_names(self._names):
            dump(self._session, paths, name, format)

    def restore(
        self, file: FileName, *, source: str | None = None, target: str | None = None, overwrite: bool = False
    ) -> None:
        """Write a file, or its part at `source`, to where it came from or to `target`. Slots need `overwrite`."""
        self._reporter.agrees, name = overwrite, os.fspath(file)
        restore(self._session, load_source(self._session, name, whole=True), name, source, target)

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
