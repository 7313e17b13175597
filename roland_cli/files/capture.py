"""Messages on their way into a file. They are on disk from the moment that they arrive, under another name."""

from pathlib import Path

from roland_cli.disk.storage import write_file
from roland_cli.errors import FileError, join_truncated, plural
from roland_cli.files.changing_format import convert
from roland_cli.files.reading import parse_file
from roland_cli.reporter import Reporter


class Journal:
    """OUTPUT.partial: a .syx file that grows."""

    def __init__(self, output: str) -> None:
        self.path = Path(f"{output}.partial")
        self._older = Path(f"{output}.partial.old")
        self.usable = output != "-" and (Path(output).is_file() or not Path(output).exists())
        self.started = False

    def _set_aside(self, size: int) -> None:
        """What an earlier run left may be the only copy. The largest such is kept until a run ends well."""
        sizes = [path.stat().st_size if path.exists() else 0 for path in (self.path, self._older)]
        if sizes[0] > max(size, sizes[1]):
            self.path.replace(self._older)

    def append(self, data: bytes) -> None:
        """Add bytes to the journal on disk."""
        if self.usable and not self.started:
            self._set_aside(len(data))
            write_file(self.path, data)
            self.started = True
        elif self.usable:
            try:
                with self.path.open("ab") as stream:
                    stream.write(data)
            except OSError as error:
                raise FileError(f"Cannot write {self.path}: {error.strerror}.") from None

    def remove(self) -> None:
        """Delete the journal's files."""
        if self.usable:
            self.path.unlink(missing_ok=True)
            self._older.unlink(missing_ok=True)


class Capture:
    """The messages that `monitor -o` or `send -o` receives. They go to a journal first, and then to the output."""

    def __init__(self, output: str, format: str) -> None:
        self._output = output
        self._format = format
        self._journal = Journal(output)
        self._messages: list[bytes] = []

    def add(self, message: bytes) -> None:
        """Keep a message, in the journal on disk first."""
        self._journal.append(message)
        self._messages.append(message)

    def kept(self) -> str:
        """Return a sentence for an error, on what has become of the messages so far."""
        count = len(self._messages)
        if not self._journal.started:
            return f"{self._output} was not written." if self._output != "-" else "Nothing was written."
        return (
            f"{self._output} was not written. What did arrive ({plural(count, 'message')}) is in {self._journal.path}."
        )

    def save(self, reporter: Reporter) -> int:
        """Write the output file, and return the number of messages.

        A capture with damage in it does not take the output's name.
        """
        if not self._messages:
            raise FileError(f"No SysEx arrived, so {self._output} was not written.")
        contents = parse_file(b"".join(self._messages), "the capture")
        contents.dumps()
        if damage := contents.stream.damage:
            kept = f" All of it is in {self._journal.path}, for --skip-damaged." if self._journal.started else ""
            raise FileError(f"The capture is damaged: {join_truncated(map(str, damage), 3, '; ')}. Try again.{kept}")
        write_file(self._output, convert(contents, self._format, reporter, skip_damaged=False))
        self._journal.remove()
        return len(self._messages)
