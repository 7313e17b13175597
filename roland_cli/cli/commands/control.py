"""`roland control`."""

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import (
    LINE,
    SENDING,
    command,
    flag_of,
    refuse_stray_options,
    with_session,
)
from roland_cli.cli.output import say_json_list, say_table
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.unused_options import without_effect
from roland_cli.operations.control import send_control
from roland_cli.session import Session
from roland_cli.sysex.numbers import show_hex


@command("control", "roland control sh32\nroland control sh32 volume 100 --part 2", SENDING, negative_numbers=True)
@with_session
@click.argument("words", metavar="[NAME [VALUE]...]", nargs=-1, shell_complete=suggestions.controls)
@click.option("--key", metavar="NOTE", help="The key, for controls that take one.")
@click.option("--controller", metavar="N", help="The controller, for controls that take one.")
def control_command(
    session: Session, terminal: Terminal, words: tuple[str, ...], key: str | None, controller: str | None
) -> None:
    """Send a controller, an RPN or a universal message. Without NAME, list them."""
    refuse_stray_options(words)
    if words:
        messages = send_control(session, words[0], words[1:], key, controller)
        terminal.report({"messages": list(map(show_hex, messages)), "verified": False})
        if not session.options.dry_run:
            terminal.note(f"Sent {' '.join(words)}. Not verified: a control cannot be read back.")
        return
    without_effect("without NAME", "--part", "--channel", "--key", "--controller", "--sim", "--dry-run", "--send-only")
    without_effect("without NAME", *map(flag_of, LINE), "--verbose")
    rows = [
        (control.name, control.kind and control.kind.describe(), control.note or None, " ".join(control.template))
        for control in session.device.controls.values()
    ]
    if terminal.as_json:
        say_json_list(dict(zip(("name", "values", "note", "message"), row, strict=True)) for row in rows)
    elif not rows:
        terminal.note(f"The {session.device.name}'s map has no controls.")
    else:
        say_table(("Control", "Values", "Note"), (row[:3] for row in rows))
