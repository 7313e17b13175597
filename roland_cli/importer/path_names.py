"""The manual's words as segments of a path."""

from __future__ import annotations

import functools
import re
import unicodedata
from collections.abc import Container

_ASIDE = re.compile(r"\([^()]*\)|<[^<>]*>|\[[^\[\]]*\]")
_LINK = re.compile(r" ?\[([^\[\]]*[A-Za-z][^\[\]]*)\]$| ?\*(\d+(?:[-.]\d+)*)$| (\d+(?:-\d+)+)$")
_AREA_WORDS = {"temporary", "user", "preset"}


def words(text: str) -> list[str]:
    """Lower-case words and numbers, without what stands in brackets. "Pedal(1)" keeps its number."""
    return list(_words(text))


@functools.lru_cache(maxsize=4096)
def _words(text: str) -> tuple[str, ...]:
    text = _ASIDE.sub(" ", re.sub(r"[(\[](\d+)[)\]]", r" \1 ", re.sub(r"^(\[\d+\])(.*)", r"\2 \1", text)))
    text = re.sub(r"\b([A-G])#", r"\1 sharp", text)
    if not text.isascii():
        text = "".join(char for char in unicodedata.normalize("NFKD", text) if not unicodedata.combining(char))
    return tuple(word.lstrip("0") or "0" for word in re.findall(r"[a-z]+|[0-9]+", text.lower()))


def title_words(title: str) -> list[str]:
    """Return a title's words, which "KitUnitCommon" runs together, without a closing "Parameters" or "Area"."""
    said = words(title if " " in title else re.sub(r"(?<=[a-z])(?=[A-Z])", " ", title))
    return said[:-1] if len(said) > 1 and said[-1] in ("parameters", "area") else said


def squashed(text: str) -> str:
    """Return a title or a link without case and spaces, which the two may differ in."""
    return text.lower().replace(" ", "").replace("_", "")


def subject(text: str) -> frozenset[str]:
    """Return the words that tell what a thing is, not where it lies or which one it is."""
    said = re.sub(r"\b\w+ mode\b|(?<=\w) (?:parameters|area|sub structure)$", "", " ".join(words(text)))
    return frozenset(word for word in said.split() if len(word) > 1 and not word.isdigit()) - _AREA_WORDS


def split_link(text: str) -> tuple[str, str]:
    """Return an entry's label, and the "[Title]" or section number that ends it."""
    match = _LINK.search(text)
    return (text[: match.start()], match[match.lastindex or 0]) if match else (text, "")


def aside(text: str) -> str:
    """Return what stands in the last pair of round brackets."""
    found = re.findall(r"\(([^()]*)\)", text)
    return str(found[-1]) if found else ""


def snake(parts: list[str]) -> str:
    """Join words with "_", but a number directly to the word before it: `control1_source`."""
    name = re.sub(r"(?<=[a-z])_(?=\d)", "", "_".join(parts))
    return name if name[:1].isalpha() else f"n{name}"


def without_parent(parts: list[str], parent: list[str]) -> list[str]:
    """Drop the opening words that the parent says already, unless a number belongs to them or nothing is left."""
    for length in range(len(parts) - 1, 0, -1):
        is_said = any(parent[start : start + length] == parts[:length] for start in range(len(parent)))
        if is_said and not parts[length].isdigit():
            return parts[length:]
    return parts


def unique(name: str, taken: Container[str]) -> str:
    """Return the name, or else the first of `name_2`, `name_3` and so on that is free."""
    number = 1
    candidate = name
    while candidate in taken:
        number += 1
        candidate = f"{name}_{number}"
    return candidate
