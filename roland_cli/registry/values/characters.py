"""Character sets: which character each code of a name stands for."""

import re

ASCII = "".join(map(chr, range(128)))
_UNKNOWN = 0xE000  # a code without a character becomes one of Unicode's private ones, so that it survives as an escape


def stand_in(code: int) -> str:
    """Return the private-use character that stands for a code with no known character."""
    return chr(_UNKNOWN + code)


def is_stand_in(character: str) -> bool:
    """Return whether `stand_in` gave this character."""
    return 0 <= ord(character) - _UNKNOWN < 256


def _character(word: str) -> str:
    character = {"space": " ", "comma": ",", "bar": "|"}.get(word, word)
    if len(character) != 1:
        raise ValueError(f"'{word}' should be one character, a run such as A..Z, or one of: space, comma, bar.")
    return character


def parse_characters(text: str) -> str:
    """Return a map's list of characters, as a string with each one at its code."""
    characters = ""
    for item in (item.strip() for item in text.split(",")):
        if skipped := re.fullmatch(r"\?\*(\d{1,3})", item, re.ASCII):
            characters += "".join(stand_in(len(characters) + index) for index in range(int(skipped[1])))
        elif run := re.fullmatch(r"(.+?)\.\.(.+)", item):
            characters += "".join(map(chr, range(ord(_character(run[1])), ord(_character(run[2])) + 1)))
        else:
            characters += _character(item)
    if len(characters) > 128 or len(set(characters)) < len(characters) or " " not in characters:
        raise ValueError("a character set has at most 128 characters, each of them once, and a space among them.")
    return characters
