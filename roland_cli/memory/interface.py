"""The one interface behind which stand an instrument and a file."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence
from types import MappingProxyType

from roland_cli.errors import ASK_THE_DOCTOR, InstrumentError, UsageError
from roland_cli.memory.brief import in_brief
from roland_cli.memory.image import Image
from roland_cli.registry.tree import Block, Item

OnBlock = Callable[[Block, bytes], None]


def ignore(_block: Block, _data: bytes) -> None:
    """Do nothing. This is the OnBlock for callers that need only the result."""


def read_from(held: Image, blocks: list[Block], on_block: OnBlock) -> Image:
    """Do the work of `Memory.read` for a memory that has all its bytes at hand."""
    image = {block: held[block] for block in blocks if block in held}
    for block, data in image.items():
        on_block(block, data)
    return image


def check_readable(blocks: Iterable[Block]) -> None:
    """Raise an error if a block cannot be requested.

    Nobody knows what a unit does with a request for a command's address, so none is ever sent.
    """
    if blind := next((block.item for block in blocks if block.item.area.write_only), None):
        other = None if blind.area.command else next(iter(blind.changes), None)
        raise UsageError(f"{blind.path} can only be written." + (f" Read {other.path} instead." if other else ""))


def lacking_error(model: str, blocks: list[Block]) -> InstrumentError:
    """Return the error for wanting only blocks that a unit does not have."""
    return InstrumentError(f"This {model} has no {in_brief(blocks)}. That takes a later firmware or model.")


class SilentError(InstrumentError):
    """The instrument answers, but not for some blocks. `image` holds all the others."""

    def __init__(self, model: str, silent: list[Block], image: Image) -> None:
        self.silent = silent
        self.image = image
        super().__init__(
            f"The {model} answers, but not for {in_brief(silent)}. Its mode or firmware may lack that. {ASK_THE_DOCTOR}"
        )


class Memory(ABC):
    """Blocks of bytes that can be read and written. It saves and verifies nothing: a transaction does that."""

    name: str  # for messages
    slot_names: Mapping[str, str] = MappingProxyType({})  # by path, where it keeps names that its sounds cannot
    key: str  # what tells it from every other memory of its model
    former_keys: Sequence[str] = ()  # what its key may have been, under another name or an earlier release
    device_id: int

    @abstractmethod
    def read(self, blocks: list[Block], on_block: OnBlock = ignore) -> Image:
        """Return the blocks' bytes.

        Those that are not loaded, or not in the file, are left out. May raise SilentError.
        """

    def lacks(self, block: Block) -> bool:
        """Return whether a block of the map is known not to exist here, as on older firmware."""
        return False

    def parts_of(self, item: Item) -> list[Block]:
        """Return all the blocks that make up a whole item in this memory."""
        return [block for block in item.blocks if not self.lacks(block)]

    def refresh(self) -> None:  # noqa: B027
        """Take up what another program has changed. An instrument is asked anew in any case."""

    @abstractmethod
    def write(self, image: Image, on_block: OnBlock = ignore) -> None:
        """Write an image.

        An instrument takes the known bytes, in order. A file replaces each block, and drops an empty one.
        """

    def check_writable(self) -> None:  # noqa: B027
        """Raise an error if `write` is bound to fail."""

    def close(self) -> None:  # noqa: B027 (not every memory holds something)
        """Let go of ports and locks."""
