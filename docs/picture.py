"""Draws the README's picture from what `roland get` really prints. Usage: python docs/picture.py FILE.svg"""

import io
import os
import pty
import subprocess
import sys
import tempfile
from pathlib import Path

from rich.console import Console
from rich.text import Text

ROLAND = str(Path(sys.executable).with_name("roland"))
SOUND = "resonance 70 filter_env_depth +40 filter_env_attack_time 50 filter_env_release_time 90 amp_env_release_time 70"


def on_terminal(*words: str) -> str:
    ours, theirs = pty.openpty()
    with subprocess.Popen([ROLAND, *words], stdout=theirs), os.fdopen(ours, "rb", buffering=0) as screen:
        os.close(theirs)
        output = b""
        try:
            while piece := screen.read(4096):
                output += piece
        except OSError:  # Linux ends a terminal this way
            pass
    return output.decode().replace("\r\n", "\n")


def main() -> None:
    with tempfile.TemporaryDirectory() as home:
        os.environ.update(ROLAND_HOME=home, COLUMNS="122", TERM="xterm", PYTHONUTF8="1")
        os.environ.pop("NO_COLOR", None)
        on_terminal("set", "sh32", "--sim", *(f"patch.{word}" if word[0].isalpha() else word for word in SOUND.split()))
        shown = on_terminal("get", "sh32", "patch", "--sim")
    console = Console(record=True, width=122, file=io.StringIO())
    console.print(Text.from_ansi(shown.rstrip()), end="\n\n")
    svg = console.export_svg(title="roland get sh32 patch --sim", unique_id="roland")
    svg = svg.replace("<text ", '<text xml:space="preserve" ')
    start, end = svg.index("@font-face"), svg.index(".roland-matrix")  # no font is fetched
    Path(sys.argv[1]).write_text(svg[:start] + svg[end:], encoding="utf-8")


if __name__ == "__main__":
    main()
