"""Taking what names a person out of a text that they may send to others."""

import contextlib
import getpass
import platform
import re
from pathlib import Path


def anonymous(text: str) -> str:
    """Return the text without the home folder, the user's name and the computer's. Ports are often named so."""
    with contextlib.suppress(RuntimeError):
        if len((home := Path.home()).parts) > 1:
            text = text.replace(str(home), "~")
    names = {platform.node().partition(".")[0]: "COMPUTER"}
    with contextlib.suppress(OSError, KeyError, ImportError):
        names[getpass.getuser()] = "USER"
    for name, stand_in in names.items():
        if name and name.lower() != "roland":
            text = re.sub(rf"(?i)(?<![a-z0-9]){re.escape(name)}(?![a-z0-9])", stand_in, text)
    return text
