"""What stands around SysEx in a text: comments, the marks of a forum, and the columns of MIDI monitors.

Everything here keeps the number of lines, so that damage can be told by its line.
"""

import re

# In prose, "#2", "http://", "this;" and "*.syx" start no comment. Where only bytes stand before a # or ;, it does.
_COMMENT = re.compile(r"/\*(?!\.).*?(?:\*/|\Z)|(?:#(?!\d)|(?<!:)//|(?<![a-z]);)[^\n]*", re.DOTALL)
_COMMENT_AFTER_BYTES = re.compile(r"""(?im)^(.*f7h?[ \t\]),}"']{0,40}|[0-9a-fxh,$\\ \t{"']*)[#;].*""")
_MIDI_OX_HEADING = re.compile(r"(?im)^.{0,40}\bF0 +Buffer: +\d+ Bytes.*")
_MIDI_OX_DATA = re.compile(r"(?im)^[ \t]*SYSX:")
_RECEIVE_MIDI = re.compile(r"(?im)\b(?:system-exclusive|syx)( hex| (?=41 ))((?: ?[0-9a-f]{2}\b)+)( dec\b)?")
_HEX_VIEW = re.compile(r"(?im)^[ \t]*[0-9a-f]{2,8}:?[ \t]{2}((?: {0,2}[0-9a-f]{2}\b){1,16}) +\|.{1,18}\|[ \t]*$")
_BEFORE_MESSAGE = re.compile(r"(?i)(?:(?<=[a-z][:=])|(?<=[*_]))(?=(?:0x|\$)?f0)")
_AFTER_MESSAGE = re.compile(r"(?i)(?<=f7)h?(?:[.!?*_…]+|:(?![0-9a-f]))")


def _blank(match: re.Match[str]) -> str:
    return " " + "\n" * match[0].count("\n")


def _framed(match: re.Match[str]) -> str:
    """ReceiveMIDI leaves out F0 and F7. After "hex" and the bytes, only a cut line lacks "dec"."""
    is_cut = match[1].strip() and not match[3]
    return f" F0 {match[2]} {'' if is_cut else 'F7'}"


def without_decoration(text: str) -> str:
    """Return the text with each message as plain bytes from F0 to F7. Other words stay, for the reader to pass over."""
    lower = text.lower()
    if "|" in text:
        text = _HEX_VIEW.sub(r"\1", text)
    if "sysx:" in lower:
        text = _MIDI_OX_DATA.sub("", _MIDI_OX_HEADING.sub("", text))
    text = _COMMENT.sub(_blank, text)
    if "#" in text or ";" in text:
        text = _COMMENT_AFTER_BYTES.sub(r"\1", text)
    if "system-exclusive" in lower or "syx" in lower:
        text = _RECEIVE_MIDI.sub(_framed, text)
    return _AFTER_MESSAGE.sub(" ", _BEFORE_MESSAGE.sub(" ", text))
