"""Where our files live, and how any file is read, replaced and locked."""

import contextlib
import errno
import io
import itertools
import os
import stat
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import IO, Any

from roland_cli.errors import FileError
from roland_cli.turns import is_taking_turns, pause

MAX_FILE_BYTES = 32 * 1024 * 1024
_HELD = "another program has it open. Close it there, or choose another name"
_HELD_PATIENCE = 1.0  # seconds
_SHARING_VIOLATION = 32
_SIGNATURE_BYTES = 300  # in a lock's file


def _folder(variable: str, fallback: str) -> Path:
    if home := os.environ.get("ROLAND_HOME"):
        return Path(home).expanduser()
    if sys.platform == "win32":
        return Path(os.environ.get("APPDATA") or Path.home()) / "roland-cli"
    if sys.platform == "darwin":
        return Path.home() / "Library/Application Support/roland-cli"
    return Path(os.environ.get(variable) or Path.home() / fallback) / "roland-cli"


def config_folder() -> Path:
    """Return the folder of the user's settings and maps."""
    return _folder("XDG_CONFIG_HOME", ".config")


def data_folder() -> Path:
    """Return the folder of the history, the library and other state."""
    return _folder("XDG_DATA_HOME", ".local/share")


def safe_name(text: str) -> str:
    """Return a file name made from any text: no separators, no leading dot, nothing that a shell would read."""
    return "".join(c if c.isascii() and (c.isalnum() or c == "-") else "_" for c in text).strip("_-")[:60] or "_"


def file_identity(path: Path | str) -> str:
    """Return the same text for every spelling of one file."""
    resolved = Path(path).resolve()  # Windows gives the stored spelling of what exists; macOS does not
    spelt = Path(resolved.anchor)
    for part in resolved.parts[1:]:
        spelt /= _stored_name(spelt, part)
    return str(spelt)


def _fold(text: str) -> str:
    import unicodedata

    return unicodedata.normalize("NFC", text).casefold()


def _stored_name(folder: Path, name: str) -> str:
    """A name as its folder lists it, on a disk that ignores case or how an accent is composed."""
    with contextlib.suppress(OSError):
        (folder / name).lstat()
        listed = [entry.name for entry in folder.iterdir()]
        if name not in listed:
            return next((other for other in listed if _fold(other) == _fold(name)), name)
    return name


def read_limited(stream: IO[bytes], name: str) -> bytes:
    """Read a stream to its end. Raises FileError beyond MAX_FILE_BYTES."""
    pieces = []
    size = 0
    while piece := stream.read(1 << 20):
        pieces.append(piece)
        size += len(piece)
        if size > MAX_FILE_BYTES:
            raise FileError(f"{name}: larger than the limit of {MAX_FILE_BYTES >> 20} MB.")
    return b"".join(pieces)


def read_file(path: Path | str) -> bytes:
    """Return a file's bytes; `-` is standard input."""
    try:
        if str(path) == "-":
            return read_limited(sys.stdin.buffer, "standard input")
        with Path(path).open("rb") as stream:
            return read_limited(stream, str(path))
    except OSError as error:
        if error.errno == errno.EINVAL and any(sign in str(path) for sign in "*?"):  # Windows allows them in no name
            raise FileError(f"Cannot read {path}: {os.strerror(errno.ENOENT)}.") from None
        raise FileError(f"Cannot read {path}: {error.strerror}.") from None


def write_file(path: Path | str, data: bytes) -> None:
    """Replace a file so that a crash or a full disk leaves the old one or the new one; `-` is standard output."""
    if str(path) == "-":
        sys.stdout.buffer.write(data)
        sys.stdout.buffer.flush()
        return
    try:
        if Path(path).exists() and not Path(path).is_file():
            Path(path).write_bytes(data)  # a pipe or a device must not be replaced
        else:
            _replace(Path(path).resolve(), data)
    except OSError as error:
        raise FileError(f"Cannot write {path}: {error.strerror}.") from None


def keep_beside(path: Path | str, suffix: str, data: bytes) -> Path:
    """Write what a file is about to lose to FILE.suffix, FILE.suffix1 and so on, and return the name that was free."""
    names = (Path(f"{path}.{suffix}{number or ''}") for number in itertools.count())
    copy = next(name for name in names if not name.exists())
    write_file(copy, data)
    return copy


def check_creatable(path: Path | str) -> None:
    """Fail now, and not after a long transfer."""
    folder = Path(path).parent
    if Path(path).is_dir() or not folder.is_dir():
        raise FileError(
            f"Cannot write {path}: {'it is a folder' if folder.is_dir() else f'there is no folder {folder}'}."
        )
    if not os.access(path if Path(path).exists() else folder, os.W_OK):
        raise FileError(f"Cannot write {path}: Permission denied.")
    if sys.platform == "win32" and set(Path(path).name) & set('*?"<>|:'):
        raise FileError(f'Cannot write {path}: Windows allows none of * ? " < > | : in a name.')
    if _stays_held(path):
        raise FileError(f"Cannot write {path}: {_HELD}.")


def _is_held(path: Path | str) -> bool:
    """Windows will not replace a file that any program has open, even if only for reading."""
    if sys.platform == "win32" and Path(path).is_file():
        import _winapi

        shared_with_nobody = 0
        try:
            handle = _winapi.CreateFile(
                str(path), _winapi.GENERIC_READ, shared_with_nobody, 0, _winapi.OPEN_EXISTING, 0, 0
            )
        except OSError as error:
            return error.winerror == _SHARING_VIOLATION
        _winapi.CloseHandle(handle)
    return False


def _stays_held(path: Path | str) -> bool:
    """A virus scanner or a search index lets go of a new file after a moment."""
    deadline = time.monotonic() + _HELD_PATIENCE
    while _is_held(path):
        if time.monotonic() > deadline:
            return True
        time.sleep(0.05)
    return False


def flush_to_disk(descriptor: int) -> None:
    """Wait until a file's bytes are on the disk.

    On macOS, fsync leaves the bytes in the drive's own cache, where a power cut loses them.
    """
    if sys.platform == "darwin":
        import fcntl

        with contextlib.suppress(OSError):  # network disks and some others have only fsync
            fcntl.fcntl(descriptor, fcntl.F_FULLFSYNC)
            return
    os.fsync(descriptor)


def _replace(path: Path, data: bytes) -> None:
    temporary = path.with_name(f".{path.name[:100]}.{os.getpid()}.tmp")
    try:
        with temporary.open("wb") as stream:
            if path.exists():
                temporary.chmod(stat.S_IMODE(path.stat().st_mode))
            stream.write(data)
            stream.flush()
            flush_to_disk(stream.fileno())
        if _stays_held(path):
            raise PermissionError(errno.EACCES, _HELD)
        temporary.replace(path)
    finally:
        temporary.unlink(missing_ok=True)
    flush_folder(path.parent)


def flush_folder(folder: Path) -> None:
    """Wait until the names in a folder are on the disk, where the system can do that."""
    with contextlib.suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            flush_to_disk(descriptor)
        finally:
            os.close(descriptor)


def make_folder(folder: Path) -> None:
    """Create a folder and its parents. Raises FileError."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise FileError(f"Cannot create the folder {folder}: {error.strerror}.") from None


def save_json(path: Path, version: int, content: dict[str, Any]) -> None:
    """Write one of our state files, with its format version. A function stands for what it returns."""
    import json

    def made(make: Callable[[], Any]) -> Any:
        return make()

    make_folder(path.parent)
    data = io.BytesIO()  # piece by piece, since `dumps` would hold a whole instrument's history three times over
    data.writelines(map(str.encode, json.JSONEncoder(default=made).iterencode({"format": version, **content})))
    write_file(path, data.getvalue())


def damaged_state_file(path: Path) -> FileError:
    """Return the error for one of our state files that cannot be understood."""
    return FileError(f"{path} is damaged. Move it away to start afresh.")


def load_json(path: Path, version: int) -> dict[str, Any]:
    """Return one of our state files, or nothing if there is none yet."""
    if not path.exists():
        return {}
    import json

    try:
        content: dict[str, Any] = json.loads(read_file(path))
        newer = content["format"] > version
    except (ValueError, KeyError, TypeError):
        raise damaged_state_file(path) from None
    if newer:
        raise FileError(f"{path} was written by a newer roland. Please upgrade.")
    return content


def _try_lock(descriptor: int) -> bool:
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        return False
    return True


def _lock_name(name: str) -> str:
    """A file that is yet to be made has no stored spelling, so where disks ignore case, locks do too."""
    return _fold(name) if sys.platform in ("win32", "darwin") else name


def _open_lock(name: str) -> int:
    import zlib

    if sys.platform == "win32":
        folder = Path(os.environ.get("TEMP") or Path.home()) / "roland-cli-locks"
    else:
        folder = Path(f"/tmp/roland-cli-locks-{os.getuid()}")  # not $TMPDIR, which differs between cron and a login
    try:
        folder.mkdir(mode=0o700, exist_ok=True)
        flags = os.O_CREAT | os.O_RDWR | getattr(os, "O_NOFOLLOW", 0)
        return os.open(folder / f"{zlib.crc32(os.fsencode(_lock_name(name))):08x}", flags, 0o600)
    except OSError as error:
        raise FileError(f"Cannot create a lock in {folder}: {error.strerror}.") from None


def _sign(descriptor: int) -> None:
    """Write into a lock who holds it. Windows lets nobody else read the first byte, which is the one that is locked."""
    words = [Path(sys.argv[0]).stem, *sys.argv[1:2]] if sys.argv else []
    with contextlib.suppress(OSError):
        os.lseek(descriptor, 1, os.SEEK_SET)
        os.write(descriptor, os.fsencode(f"`{' '.join(words)[:60]}`, process {os.getpid()}").ljust(_SIGNATURE_BYTES))
        os.lseek(descriptor, 0, os.SEEK_SET)


def _signature(descriptor: int) -> str:
    os.lseek(descriptor, 1, os.SEEK_SET)
    text = os.read(descriptor, _SIGNATURE_BYTES).decode(errors="replace").strip()
    os.lseek(descriptor, 0, os.SEEK_SET)
    return text or "another roland"


def is_side_job(holder: str) -> bool:
    """Return whether the holder of a lock is a job that runs side by side with this one."""
    return is_taking_turns() and holder.endswith(f", process {os.getpid()}")


def tell_of_wait(note: Callable[[str], None], place: object) -> Callable[[str], None]:
    """Return an `on_busy` for `lock`, which tells the user who has the place that we wait for."""

    def on_busy(holder: str) -> None:
        if not is_side_job(holder):
            note(f"Waiting for another roland to leave {place}: {holder}.")

    return on_busy


def lock_holder(name: str) -> str | None:
    """Return words for the command that holds a named lock, or None if it is free."""
    descriptor = _open_lock(name)
    try:
        return None if _try_lock(descriptor) else _signature(descriptor)
    finally:
        os.close(descriptor)


@contextlib.contextmanager
def lock(name: str, on_busy: Callable[[str], None] = lambda _holder: None) -> Iterator[None]:
    """Hold a named lock against this user's other processes, whatever their ROLAND_HOME. Death releases it.

    Before a wait, `on_busy` gets words for the command that holds it.
    """
    descriptor = _open_lock(name)
    try:
        if not _try_lock(descriptor):
            on_busy(_signature(descriptor))
            while not _try_lock(descriptor):
                pause(0.02)
        _sign(descriptor)
        yield
    finally:
        os.close(descriptor)
