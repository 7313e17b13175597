"""Where the program starts. It loads the rest itself, so that Ctrl-C ends it quietly while it is still loading."""

import atexit
import gc
import os
import sys


def _interrupt_next_call(_frame: object, event: str, _result: object) -> None:
    if event == "call":
        raise KeyboardInterrupt  # which also ends the watch on calls


def _keep_ctrl_c(dropped: "sys.UnraisableHookArgs") -> None:
    """Python drops a Ctrl-C that lands in a clean-up, and every import runs one. The command would then go on."""
    if dropped.exc_type is KeyboardInterrupt:
        sys.setprofile(_interrupt_next_call)
    else:
        sys.__unraisablehook__(dropped)


def _leave_quickly(ended_with: list[int]) -> None:
    """End the process without taking each module apart, which would take a twentieth of a short command's time.

    This runs after all other clean-ups. With the MIDI library it ends as usual, since that may still hold a client.
    """
    gc.freeze()  # spares a last search for garbage
    if ended_with and "rtmidi" not in sys.modules:
        os._exit(ended_with[0])


def main() -> None:
    """Run the command line, and end quietly on a Ctrl-C during start-up."""
    sys.unraisablehook = _keep_ctrl_c
    gc.set_threshold(100_000)  # modules, maps and dumps are many small objects that stay
    ended_with: list[int] = []
    atexit.register(_leave_quickly, ended_with)
    try:
        from roland_cli.cli.main import main as run_command_line

        run_command_line()
    except SystemExit as ending:  # all output has been flushed
        ended_with += [ending.code] if isinstance(ending.code, int) else []
        raise
    except KeyboardInterrupt:
        print("roland: Interrupted.", file=sys.stderr)
        sys.exit(130)


if __name__ == "__main__":
    main()
