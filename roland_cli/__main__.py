"""Where the program starts. It loads the rest itself, so that Ctrl-C ends it quietly while it is still loading."""

import gc
import sys


def main() -> None:
    gc.set_threshold(100_000)  # modules, maps and dumps are many small objects that stay
    try:
        from roland_cli.cli.main import main as run_command_line

        run_command_line()
    except KeyboardInterrupt:
        print("roland: Interrupted.", file=sys.stderr)
        sys.exit(130)


if __name__ == "__main__":
    main()
