"""The sound that the panel opens with."""

from roland_cli.errors import FileError, UsageError
from roland_cli.live.edit_state import EditState
from roland_cli.live.synchronizer import read_loaded
from roland_cli.lookup.parts import edit_buffers
from roland_cli.lookup.sounding import Sounding
from roland_cli.lookup.words import Words
from roland_cli.memory.image import Image
from roland_cli.operations.steps.reading import absent_error
from roland_cli.registry.tree import Folder, Item, Node, items_of
from roland_cli.session import Session
from roland_cli.transaction.interactive import InteractiveTransaction


def items_to_open(session: Session) -> list[Item]:
    """Return an instrument's edit buffers, settings and slots that it edits in place; or all that a file holds."""
    device = session.device
    items = [item for item in edit_buffers(device) if not item.area.write_only]
    if session.is_instrument and not device.in_place:
        return items
    items += [item for area in device.areas if area.is_bank for item in device.items_in(area)]
    if session.is_instrument:
        return items
    held = {block.item for block in session.read([block for item in items for block in item.blocks])}
    return sorted((item for item in items if item in held), key=lambda item: not device.is_sound(item))


class Opening:
    """Called with the worker's transaction, it reads the first item."""

    def __init__(self, session: Session, path: str | None) -> None:
        self._session = session
        self.path = path
        self.start_at = ""  # the path below the item that the user named
        self.slot: Item | None = None  # a stored sound that is to be loaded, since only an edit buffer can be heard

    def _item_among(self, path: str, nodes: list[Node]) -> Item:
        """Return the first item that the nodes lie in. Of a file, one that it holds comes first."""
        items = list(dict.fromkeys(item for node in nodes if node.blocks for item in items_of(node)))
        if not items or items[0].area.write_only:
            raise UsageError(f"{path} cannot be read, so it cannot be shown.")
        if self._session.is_instrument or len(items) == 1:
            return items[0]
        held = set(items_to_open(self._session))
        return next((item for item in items if item in held), items[0])

    def _buffer_for(self, slot: Item) -> Item:
        if not slot.area.is_requestable and not slot.numbers:
            raise UsageError(f"MIDI cannot reach {slot.path}. Open the instrument's backup, with --file.")
        sounding = Sounding(self._session)
        return sounding.buffer_near(slot, sounding.main_buffer())

    def _named(self, path: str, writing: InteractiveTransaction) -> tuple[Item, Image]:
        session = self._session
        nodes = Words(session).find(path).nodes
        item = self._item_among(path, nodes)
        is_folder = isinstance(nodes[0], Folder)
        self.start_at = "" if is_folder else nodes[0].path[len(item.path) + 1 :]
        writing.choose_in_place(item)
        if session.is_instrument and item.area.is_bank and not session.device.in_place:
            self.slot = item
            return read_loaded(session, writing, self._buffer_for(item), or_alternative=True)
        if not session.is_instrument and not writing.read(item.blocks):
            raise absent_error(session, [item], {})
        return read_loaded(session, writing, item, or_alternative=is_folder)

    def _default(self, writing: InteractiveTransaction) -> tuple[Item, Image]:
        session = self._session
        if session.is_instrument:
            items = [Sounding(session).main_buffer()]
        elif not (items := items_to_open(session)):
            raise FileError(f"{session.options.file} holds nothing for the {session.device.name}.")
        return read_loaded(session, writing, items[0], or_alternative=True)

    def __call__(self, writing: InteractiveTransaction) -> EditState:
        return EditState(*(self._named(self.path, writing) if self.path else self._default(writing)))
