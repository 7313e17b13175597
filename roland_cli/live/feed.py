"""What brings a worker changes, other than its screen."""

from abc import ABC, abstractmethod


class Feed(ABC):
    """Changes that come from elsewhere than the screen. The worker takes them whenever it has sent the last."""

    @property
    @abstractmethod
    def is_waiting(self) -> bool:
        """Whether it has a change to make."""

    @abstractmethod
    def advance(self) -> None:
        """Make the next change to the edit state. This runs on the worker's thread."""
