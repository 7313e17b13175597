"""Hearing a sound while it is edited in a file: an edit buffer is kept like it."""

from roland_cli.live.edit_state import EditState
from roland_cli.live.feed import Feed
from roland_cli.live.worker import LiveWorker
from roland_cli.lookup.sounds import Sound
from roland_cli.memory.image import Image, changed_params, extract, set_value, value_of
from roland_cli.memory.pairing import moved
from roland_cli.registry.tree import Item


class Mirror(Feed):
    """Sends the sound of a file's edit state to the instrument. It goes one way: the file never follows the buffer."""

    def __init__(self, worker: LiveWorker, source: EditState) -> None:
        """`worker` is the instrument's, and `source` is the state of the file's."""
        self._worker = worker
        self._source = source
        self._item: Item | None = None
        self._sent: Image | None = None
        self._is_compared = True

    @property
    def is_waiting(self) -> bool:
        """A new type or tone may make the instrument change other values. So all is compared once more, at rest."""
        source = self._source
        if source.image is not self._sent or source.item is not self._item:
            return True
        return not self._is_compared and self._worker.synchronizer.is_settled

    def _send_differences(self, item: Item, sound: Image) -> None:
        state = self._worker.state
        differences: Image = {}
        for block, data in moved(sound, [(item, state.item)]).items():
            for param in changed_params(block, state.image.get(block, b""), data):
                value = value_of({block: data}, param)
                if value and not param.row.readonly and param.path not in state.refused:
                    set_value(differences, param, value)
        state.want(differences)

    def advance(self) -> None:
        worker = self._worker
        item = self._source.item
        image = self._source.image
        is_other_sound = item is not self._item or item.layout.name != worker.state.item.layout.name
        self._is_compared = image is self._sent and not is_other_sound
        self._item = item
        self._sent = image
        sound = extract(image, [item])
        if not worker.session.device.is_sound(item) or not sound:
            self._is_compared = True
        elif is_other_sound:
            self._is_compared = True
            worker.synchronizer.load(Sound(item, "", item.path, sound), during=self)
        else:
            self._send_differences(item, sound)
