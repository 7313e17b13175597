"""Delivery to a file. That is replaced in one step, so it is always the old one or the new one."""

import contextlib

from roland_cli.errors import FileError, RolandError
from roland_cli.memory.image import Image, by_item, is_complete, merged
from roland_cli.registry.tree import Block, Item
from roland_cli.transaction.delivery import Delivery, Outcome
from roland_cli.transaction.risk import gets_new_type
from roland_cli.transaction.snapshot import Snapshot


def _saved_whole(image: Image, values: Image, current: Image) -> set[Item]:
    """Return the sounds that are replaced, or whose effect type changes. As on an instrument, those are saved whole."""
    replaced = {item for item, blocks in by_item(image).items() if blocks.keys() >= set(item.blocks)}
    replaced |= {item for item, blocks in by_item(values).items() if is_complete(item, blocks)}
    retyped = {block.item for block, data in values.items() if gets_new_type(block, current.get(block, b""), data)}
    return replaced | retyped


class FileDelivery(Delivery):
    """Saves what a write will overwrite, and replaces the file."""

    def __init__(self, snapshot: Snapshot) -> None:
        super().__init__(snapshot)
        self._own: set[tuple[Block, bytes]] = set()  # all that this transaction has written, or has begun to

    def write(self, image: Image, go_on: bool) -> Outcome:
        return self.replace({}, image, go_on)

    def replace(self, image: Image, values: Image, go_on: bool) -> Outcome:
        snapshot = self._snapshot
        self._session.memory.check_writable()
        snapshot.note_written(values)
        current = snapshot.read(image | values)
        wanted = image | merged({block: current[block] for block in values if block in current}, values)
        changing = {block: data for block, data in wanted.items() if data != current.get(block, b"")}
        if changing:
            whole = _saved_whole(image, values, current)
            snapshot.save(changing, [item for item in by_item(changing) if item in whole], foreseen=wanted)
            self._write_file(changing)
        return Outcome(list(changing), [], verified=True)

    def _write_file(self, changing: Image) -> None:
        """Replace the file. If that fails and the disk shows nothing of ours, no entry is left in the history."""
        self._own.update(changing.items())
        self._snapshot.forget(changing)
        try:
            self._session.memory.write(changing)
        except RolandError:
            with contextlib.suppress(RolandError):
                if self._own.isdisjoint(self._changed_on_disk().items()):
                    self._snapshot.discard()
            raise

    def _changed_on_disk(self) -> Image:
        """Read the file anew, and return the saved blocks that now hold something else.

        What is cached cannot tell: Ctrl-C may have come just after the file was replaced.
        """
        snapshot = self._snapshot
        self._session.refresh()
        snapshot.forget()
        now = dict.fromkeys(snapshot.before, b"") | snapshot.read(snapshot.before)
        return {block: data for block, data in now.items() if data != snapshot.before[block]}

    def put_back(self) -> None:
        memory = self._session.memory
        changed = self._changed_on_disk()
        if not self._own.issuperset(changed.items()):
            raise FileError(f"Another program has changed the same sounds in {memory.name}, so it was left alone.")
        if changed:
            memory.write({block: self._snapshot.before[block] for block in changed})
        if self._changed_on_disk():
            raise FileError(f"{memory.name} could not be put back.")
