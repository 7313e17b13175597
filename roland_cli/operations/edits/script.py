"""Scripts of edits, as requests."""

import contextlib

from roland_cli.disk.text import decode_text, looks_like_text
from roland_cli.errors import FileError, UsageError
from roland_cli.files.formats.edit_script import Faults, ScriptLine, cut_name_warning, parse_script_lines
from roland_cli.lookup.short_forms import sample_nodes
from roland_cli.operations.edits.requests import Request
from roland_cli.registry.tree import Param
from roland_cli.registry.values.kinds import Text
from roland_cli.session import Session


def _place(name: str, edit: ScriptLine) -> str:
    return f"{name}, line {edit.line}"


def _warn_of_cut_name(session: Session, edit: ScriptLine, name: str) -> None:
    with contextlib.suppress(UsageError):  # a wrong path is reported with the other faults
        node = sample_nodes(session.device, edit.path)[0]
        if isinstance(node, Param) and isinstance(node.kind, Text):
            warning = cut_name_warning(_place(name, edit), edit.value, edit.uncut, node.kind.length)
            if warning:
                session.reporter.note(warning)


def parse_script(text: str, name: str, session: Session | None = None) -> tuple[list[Request], Faults]:
    """Return the edits, and a message with its line number for each line that is none. A session gets the warnings."""
    edits, faults = parse_script_lines(text, name, session.device if session else None)
    for edit in edits:
        if session and edit.uncut:
            _warn_of_cut_name(session, edit, name)
    return [Request(edit.path, edit.value, _place(name, edit)) for edit in edits], faults


def _holds_sounds(data: bytes, name: str) -> bool:
    from roland_cli.files.reading import parse_file

    with contextlib.suppress(FileError):
        return bool(parse_file(data, name).models)
    return False


def read_script(data: bytes, name: str, session: Session) -> tuple[list[Request], Faults]:
    """Parse a script's file into requests and faults.

    One that is meant for `restore` gets that advice, in place of a fault for each line.
    """
    is_text = looks_like_text(data)
    requests, faults = parse_script(decode_text(data, name) if is_text else "", name, session)
    is_doubtful = faults or not requests or any(request.path == "device" for request in requests)
    if is_doubtful and _holds_sounds(data, name):
        raise UsageError(f"{name} holds sounds, and is no script. `roland restore {session.device.key} FILE` takes it.")
    if not is_text:
        raise FileError(f"{name}: this is not a text file.")
    return requests, faults
