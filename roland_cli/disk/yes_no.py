"""The words for yes and no, in settings, maps and the environment."""

_YES = ("yes", "true", "on", "1")
_NO = ("no", "false", "off", "0")


def parse_yes_no(text: str) -> bool:
    """Return whether a word means yes. Raises ValueError if it means neither yes nor no."""
    if text.lower() not in _YES + _NO:
        raise ValueError(f"'{text}' should be yes or no.")
    return text.lower() in _YES
