"""A limit on the work that globs cause, so that a small file cannot keep the program busy for minutes."""

# Globs may take this many steps, and some more for each value that no earlier line gave.
SPARE_STEPS = 100_000
STEPS_A_VALUE = 8
OVERLAP = "the globs up to here overlap too much. Merge or narrow them, so that few name the same value."


class OutOfStepsError(Exception):
    """A file's globs have taken more work than the values that they gave can justify."""

    pass


class Budget:
    """Counts the steps that a file's globs take, so that a hostile file cannot keep the program busy."""

    def __init__(self) -> None:
        self._steps = self.new_values = 0

    def spend(self, steps: int) -> None:
        """Count steps of matching. Raises OutOfStepsError once they are too many for the values found."""
        self._steps += steps
        if self._steps > SPARE_STEPS + STEPS_A_VALUE * self.new_values:
            raise OutOfStepsError
