"""Where the program starts. It imports nothing at the top, so that Ctrl-C ends it quietly while it is still loading."""

import sys


def main() -> None:
    try:
        from roland_cli.cli.main import main as run_command_line

        run_command_line()
    except KeyboardInterrupt:
        print("roland: Interrupted.", file=sys.stderr)
        sys.exit(130)


if __name__ == "__main__":
    main()
