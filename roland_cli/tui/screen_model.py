"""What the terminal shows and passes its input to. It knows nothing of Textual."""

import time
from collections.abc import Callable, Sequence

from rich.segment import Segment

from roland_cli.render.styles import DIM, PLAIN, STRONG, Row

_DOUBLE_CLICK = 0.4  # seconds


class ScreenModel:
    """Takes keys and the mouse, and returns lines to show. It sets `done` to end the program's screen."""

    done = False
    interrupted = False
    _last_click = (-1, -1, 0.0)

    def start(self, changed: Callable[[], object]) -> None:
        """Begin, now that the screen is up. `changed` may be called from any thread, and `catch_up` then follows."""

    def catch_up(self) -> None:
        """Take in what has happened on the instrument."""

    def rows(self, width: int, height: int) -> list[Row]:
        """Draw the whole screen."""
        raise NotImplementedError

    def key(self, key: str, character: str) -> None:
        """Act on a key. `character` is empty unless the key prints one."""

    def paste(self, text: str) -> None:
        """Take pasted text, which is never taken for keys."""

    def interrupt(self) -> None:
        """End the screen, as on Ctrl-C."""
        self.done = self.interrupted = True

    def click(self, x: int, y: int) -> None:
        """Pass a click on to `press`, and tell whether it is the second of two."""
        now = time.monotonic()
        last_x, last_y, then = self._last_click
        twice = (x, y) == (last_x, last_y) and now - then < _DOUBLE_CLICK
        self._last_click = (x, y, 0.0 if twice else now)
        self.press(x, y, twice)

    def press(self, x: int, y: int, twice: bool) -> None:
        """Act on a click, or on the second of two."""

    def drag(self, x: int, y: int) -> None:
        """Act on the mouse moving with its button down."""

    def wheel(self, x: int, y: int, steps: int) -> None:
        """Act on the mouse wheel. Upwards is positive."""


class KeyLine:
    """The line of keys at the foot of the screen. A click on one presses it."""

    def __init__(self) -> None:
        self._spans: list[tuple[range, str]] = []

    def row(self, keys: Sequence[tuple[str, str]], width: int) -> Row:
        """Draw the line of keys.

        Those in the middle give way where the screen is narrow, so that help and quit always show.
        """
        keys = list(keys)
        while len(keys) > 3 and sum(len(key) + len(text) + 3 for key, text in keys) > width + 1:
            del keys[-3]
        row = [Segment(" ", PLAIN)]
        x = 1
        self._spans = []
        for key, text in keys:
            row += [Segment(key, STRONG), Segment(f" {text}  ", DIM)]
            self._spans.append((range(x, x + len(key) + len(text) + 1), key))
            x += len(key) + len(text) + 3
        return row

    def key_at(self, x: int) -> tuple[str, str] | None:
        """Return the key that shows at a column, as `ScreenModel.key` takes it."""
        key = next((key for span, key in self._spans if x in span), None)
        if key is None:
            return None
        if key == "Space":
            return "space", " "
        return key.lower(), key if len(key) == 1 else ""
