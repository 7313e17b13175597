"""Where the program starts. It loads the rest itself, so that Ctrl-C ends it quietly while it is still loading."""

import gc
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


def main() -> None:
    """Run the command line, and end quietly on a Ctrl-C during start-up."""
    sys.unraisablehook = _keep_ctrl_c
    gc.set_threshold(100_000)  # modules, maps and dumps are many small objects that stay
    try:
        from roland_cli.cli.main import main as run_command_line

        run_command_line()
    except KeyboardInterrupt:
        print("roland: Interrupted.", file=sys.stderr)
        sys.exit(130)


if __name__ == "__main__":
    main()
