"""What the screens and their dialogs share: lines on a canvas, and the hooks by which the application drives them."""

from textual.geometry import Region
from textual.message import Message
from textual.screen import Screen
from textual.strip import Strip
from textual.widget import Widget

from roland_cli.render.styles import Row, padded


class Canvas(Widget):
    """A widget that shows lines of styled text. Only those that change are drawn again."""

    DEFAULT_CSS = "Canvas { width: 1fr; height: 1fr; }"
    ALLOW_SELECT = False

    def __init__(self) -> None:
        super().__init__()
        self.lines: list[Row] = []

    def show(self, rows: list[Row], width: int) -> None:
        """Replace the lines."""
        before = self.lines
        self.lines = [padded(row, width) for row in rows]
        if changed := [y for y, row in enumerate(self.lines) if y >= len(before) or row != before[y]]:
            self.refresh(*(Region(0, y, width, 1) for y in changed))

    def render_line(self, y: int) -> Strip:
        return Strip(self.lines[y]) if y < len(self.lines) else Strip.blank(self.size.width)


class Layer(Screen[None], inherit_bindings=False):
    """A screen, or a dialog over one. Its keys are its Textual bindings, and it sets `is_done` to go away."""

    ALLOW_SELECT = False

    class Changed(Message):
        """Something other than a key has changed what is to be shown."""

    def __init__(self) -> None:
        super().__init__()
        self.canvas = Canvas()
        self.is_done = False

    def changed(self) -> None:
        """Have the application act on what has changed, in its turn."""
        self.app.post_message(self.Changed())

    def draw(self) -> None:
        """Put the present lines on the canvas."""
        raise NotImplementedError

    def on_resize(self) -> None:
        self.draw()

    def forget_lines(self) -> None:
        """Empty its widgets' caches. Textual keeps the last thousand of those, also of widgets that are gone."""
        for widget in self.walk_children(Widget, with_self=True):
            widget.refresh()

    def unbound_key(self, character: str) -> None:
        """Act on a key that has no binding. `character` is empty unless it prints one."""
        self.take_text(character)

    def take_text(self, text: str) -> None:
        """Take typed or pasted text. Pasted text is never taken for keys."""

    def after_key(self) -> None:
        """Act on what the last key has changed."""
