"""The invariant for files and backup folders, as seeded sweeps. A sweep stops one job at each of its steps on the disk.

A job prepares the working folder, and returns a command and a function that checks what the command left.
"""

import collections
import functools
import os
import random
import shutil
from pathlib import Path
from unittest import mock

import roland_cli
from roland_cli.cli.main import run
from roland_cli.errors import FileError
from roland_cli.files.backup_folder import read_folder, unit_folder
from roland_cli.files.reading import load_file, parse_file
from roland_cli.files.walking import files_below
from tests.files.rds_files import made_up, records_of
from tests.support import Notes
from tests.transaction.disk import DISK_STOPS
from tests.transaction.invariant import ENDINGS
from tests.transaction.rig import Rig, Stop

JOBS = []
SLOTS = {
    "sh32": ("user.patch.A11", "user.patch.A12", "user.patch.A13"),
    "jv1080": ("user.patch.1", "user.patch.2", "user.patch.3"),
    "rd300nx": ("user.live_set.1", "user.live_set.2", "user.live_set.3"),
}
FORMATS = ("syx", "mid", "txt", "yaml", "yaml with names")
LOSSY_FORMATS = ("yaml with comments", "syx with takes")  # a rewrite drops a part of these
_FAILURE_SAYS_UNCHANGED = ("put back as it was", "Nothing was changed", "is as it was")


def job(*variants):
    def register(function):
        JOBS.extend((function, variant) for variant in variants)
        return function

    return register


def _by_slot(image):
    sounds = collections.defaultdict(list)
    for block, data in image.items():
        sounds[block.item.path].append(data)
    return dict(sounds)


def _claims_no_change(result):
    return any(words in result.err for words in _FAILURE_SAYS_UNCHANGED)


class Bank:
    """A file of three sounds, in one of the formats that can be edited."""

    def __init__(self, format, dice):
        self.model = "rd300nx" if format == "RDS" else dice.choice(["sh32", "sh32", "jv1080"])
        self.rig = Rig(self.model, dice.random())
        self.slots = SLOTS[self.model]
        self.name = f"bank.{format.split()[0]}"
        self.flags = f"--file {self.name} --yes" + " --take 1" * ("takes" in format)
        self._is_lossy = format in LOSSY_FORMATS
        self.old = self.write(self.name, format, dice.random())
        self._bytes = Path(self.name).read_bytes()

    def write(self, name, format, seed):
        """Make a file of other sounds, and return those by their slots."""
        if format == "RDS":
            Path(name).write_bytes(made_up(str(seed)[:8]))
            return self.sounds(name)
        sounds = {slot: self.rig.other_sound(slot, seed) for slot in self.slots}
        self.rig.write_file("plain.syx", sounds)
        self.rig(f"convert plain.syx {name}" + " --names" * ("names" in format))
        self.rig.write_file("plain.syx", {self.slots[0]: self.rig.other_sound(self.slots[0], f"{seed} again")})
        more = {"yaml with comments": b"# mine\n", "syx with takes": Path("plain.syx").read_bytes()}.get(format, b"")
        Path(name).write_bytes(Path(name).read_bytes() + more)
        return sounds

    def sounds(self, name=None):
        path = Path(name or self.name)
        if path.suffix == ".RDS":
            return dict(zip(self.slots, records_of(path), strict=False))
        is_empty = not path.exists() or not path.stat().st_size
        return {} if is_empty else _by_slot(load_file(path).dump(self.rig.device).takes[0])

    def checker(self, new, *halfway):
        """The file is the old one or the new one, the message tells which, and one undo brings the old one back."""

        def check(result):
            now = self.sounds()
            assert now in (self.old, new, *halfway), "the file is a mixture"
            assert result.status != 0 or now == new, "exit 0, but it is not done"
            assert not _claims_no_change(result) or now == self.old, "the message is untrue"
            if now != self.old:
                self.rig(f"undo {self.model} {self.flags}")
                assert self.sounds() == self.old, "undo does not bring it back"
            if self._is_lossy:
                assert self._bytes in (path.read_bytes() for path in Path().glob(f"{self.name}*")), "no original"

        return check

    def after(self, *lines):
        """Return the sounds that these commands make of a copy of the file, when nothing stops them."""
        copy = f"copy-{self.name}"
        shutil.copyfile(self.name, copy)
        for line in lines:
            self.rig(f"{line} {self.flags.replace(self.name, copy)}")
        assert self.sounds(copy) != self.old
        return self.sounds(copy)


@job(*FORMATS, *LOSSY_FORMATS, "RDS")
def copy_swap_or_move(format, dice):
    bank = Bank(format, dice)
    first, second, third = bank.slots
    verb, order = dice.choice(
        [("copy", [third, second, third]), ("swap", [third, second, first]), ("move", [third, first, second])]
    )
    new = {slot: bank.old[source] for slot, source in zip(bank.slots, order, strict=True)}
    return bank.rig, f"{verb} {bank.model} {third} {first} {bank.flags}", bank.checker(new)


@job(*FORMATS, *LOSSY_FORMATS, "RDS")
def set_or_init(format, dice):
    bank = Bank(format, dice)
    level = "chorus.level" if format == "RDS" else "level"
    levels = f"{bank.slots[0]}.{level} 1 {bank.slots[1]}.{level} 2"
    line = dice.choice([f"set {bank.model} {levels}", f"init {bank.model} {bank.slots[1]}"])
    return bank.rig, f"{line} {bank.flags}", bank.checker(bank.after(line))


@job(*FORMATS, "yaml with comments", "RDS")
def restore_into(format, dice):
    bank = Bank(format, dice)
    source = "other.RDS" if format == "RDS" else "other.syx"
    new = bank.write(source, source.partition(".")[2], dice.random())
    slots = f"{bank.slots[0]}-{bank.slots[2].rpartition('.')[2]}"
    return bank.rig, f"restore {bank.model} {source} --from {slots} {bank.flags}", bank.checker(new)


@job(*FORMATS[:4])
def restore_into_a_new_file(format, dice):
    bank = Bank(format, dice)
    Path(bank.name).rename(f"source-{bank.name}")
    new, bank.old = bank.old, {}
    return bank.rig, f"restore {bank.model} source-{bank.name} {bank.flags}", bank.checker(new)


@job(*FORMATS, "RDS")
def undo(format, dice):
    bank = Bank(format, dice)
    bank.rig(f"copy {bank.model} {bank.slots[2]} {bank.slots[0]} {bank.flags}")
    new, bank.old = bank.old, bank.sounds()
    return bank.rig, f"undo {bank.model} {bank.flags}", bank.checker(new)


@job(*FORMATS, "RDS")
def a_batch(format, dice):
    bank = Bank(format, dice)
    first, second, third = bank.slots

    def command():
        try:
            with roland_cli.open_file(bank.model, bank.name) as file, file.edit(), mock.patch("logging.Logger.warning"):
                file.copy(second, first, overwrite=True)
                file.copy(third, second, overwrite=True)
        except (roland_cli.RolandError, KeyboardInterrupt):
            return 1
        return 0

    halfway = bank.old | {first: bank.old[second]}
    return bank.rig, command, bank.checker(halfway | {second: bank.old[third]}, halfway)


@job(*FORMATS[:4])
def dump_or_convert_over_a_file(format, dice):
    bank = Bank(format, dice)
    rig, before = bank.rig, Path(bank.name).read_bytes()
    new = {slot: rig.sound(slot) for slot in bank.slots}
    rig.write_file("other.syx", new)
    dump = f"dump {bank.model} {' '.join(bank.slots)} -o {bank.name} --yes"
    line = dice.choice([dump, dump, f"convert other.syx {bank.name} --yes"])

    def check(result):
        is_new = bank.sounds() == new
        assert is_new or (result.status != 0 and Path(bank.name).read_bytes() == before)
        rig(f"{dump} --resume")
        assert bank.sounds() == new, "--resume does not finish it"

    return rig, line, check


class Studio:
    """A backup folder, a unit of which only a few items count, and what each kind of reader finds there."""

    def __init__(self, model, dice):
        self.rig = Rig(model, dice.random())
        self.folder = Path("studio", model)
        self.line = f"backup studio {model}"
        self.paths = ["part1.patch", "part1.rhythm", "user.patch.3"] if model == "mc808" else ["patch", *SLOTS[model]]
        self.old = None

    def on_unit(self):
        return {path: self.rig.sound(path) for path in self.paths if path not in self.rig.unit.not_loaded}

    def command(self, flags=""):
        items = list(map(self.rig.device.root.find, self.paths))
        with mock.patch("roland_cli.operations.backup._items", lambda _: items):
            return run(f"{self.line} {flags}".split())

    def run(self, flags="", **settings):
        return self.rig(functools.partial(self.command, flags), **settings)

    def save_and_change(self):
        """Make the earlier backup. Then two sounds trade places, so that a mixture would lack one of them."""
        self.run()
        self.old = self.on_unit()
        unit = self.rig.unit
        if "part1.rhythm" in self.paths:
            self.rig("select mc808 user.rhythm.1")
            unit.put("user.patch.3", self.rig.other_sound("user.patch.3", 1))
        else:
            buffer, first, _, third = self.paths
            unit.put(buffer, self.rig.other_sound(buffer, 1))
            unit.put(first, self.old[third])
            unit.put(third, self.old[first])

    def read(self, folder):
        """Return the sounds that `restore` would find, or None if it refuses and says what finishes the backup."""
        device = self.rig.device
        try:
            return _by_slot(read_folder(unit_folder(folder, device, None), device, Notes(), skip_damaged=False).image)
        except FileError as error:
            assert "`roland backup`" in str(error), error
            return None

    def walk(self):
        """Return the sounds that `library add` would find."""
        faults = []
        files = list(files_below("studio", lambda *fault: faults.append(fault)))
        assert not faults
        dumps = [parse_file(read(), str(path)).dump(self.rig.device) for path, read in files]
        return {path: sound for dump in dumps for path, sound in _by_slot(dump.takes[0]).items()} or None

    def in_git(self):
        """Return the sounds of a copy that has no staging folder. It may refuse."""
        shutil.copytree("studio", "clone", ignore=shutil.ignore_patterns(".unfinished"))
        names = [path.name for path in Path("clone").rglob("*") if path.is_file()]
        assert all(name == "roland-backup.json" or name.endswith(".yaml") for name in names), names
        return self.read(Path("clone"))

    def _check_old_sounds_are_kept(self):
        found = []
        for place in [self.folder, *Path(os.environ["ROLAND_HOME"], "replaced").glob("*")]:
            found += _by_slot(read_folder(place, self.rig.device, Notes(), skip_damaged=True).image).items()
        assert all(pair in found for pair in self.old.items()), "a sound of the earlier backup is lost"

    def checker(self, dice):
        new = self.on_unit()
        same = [self.folder / f"{path}.yaml" for path in new if self.old and self.old.get(path) == new[path]]
        dates = [path.stat().st_mtime_ns for path in same]

        def check(result):
            now = self.read(Path("studio")) if Path("studio").exists() else None
            assert now in (self.old, new), "the backup is a mixture"
            assert result.status != 0 or now == new, "exit 0, but it is not done"
            assert not _claims_no_change(result) or now == self.old, "the message is untrue"
            if now:
                assert self.walk() == now
                assert self.in_git() in ([new] if result.status == 0 else [self.old, new, None])
            if self.old and now == new:
                self._check_old_sounds_are_kept()
            if self.on_unit() != new:  # it was stopped while it read a sound by selecting it
                self.rig(next(iter(result.advice), f"undo {self.rig.device.key}"))
            self.run(dice.choice(["", "--resume"]))
            assert self.read(self.folder) == new and not (self.folder / ".unfinished").exists()
            assert [path.stat().st_mtime_ns for path in same] == dates, "an unchanged file was touched"
            if self.old:
                self._check_old_sounds_are_kept()

        return check


@job("sh32")
def first_backup(model, dice):
    studio = Studio(model, dice)
    return studio.rig, studio.command, studio.checker(dice)


@job("sh32", "jv1080", "mc808")
def later_backup(model, dice):
    studio = Studio(model, dice)
    studio.save_and_change()
    return studio.rig, studio.command, studio.checker(dice)


@job("sh32")
def backup_over_format_1(model, dice):
    studio = Studio(model, dice)
    studio.save_and_change()
    (studio.folder / "roland-backup.json").write_text(f'{{"format": 1, "device": "{model}", "device_id": 17}}')
    return studio.rig, studio.command, studio.checker(dice)


@job("sh32")
def backup_after_one_that_was_killed(model, dice):
    studio = Studio(model, dice)
    studio.save_and_change()
    check = studio.checker(dice)
    studio.run(stop=Stop("SIGKILL", dice.randrange(8, 80)), status=None)
    return studio.rig, functools.partial(studio.command, dice.choice(["", "--resume"])), check


@job("sh32")
def copy_of_a_backup(model, dice):
    studio = Studio(model, dice)
    studio.save_and_change()
    studio.line = f"backup original {model}"
    studio.run()
    studio.line = f"backup studio {model} --file original"
    return studio.rig, studio.command, studio.checker(dice)


def _files():
    """Return every file in the working folder and ROLAND_HOME, with its bytes and its date."""
    paths = {path for root in (Path.cwd(), Path(os.environ["ROLAND_HOME"])) for path in root.rglob("*")}
    return {path: (path.read_bytes(), path.stat().st_mtime_ns) for path in paths if path.is_file()}


def put_back(files):
    """Leave only these files in the working folder and ROLAND_HOME."""
    for path in [*Path.cwd().iterdir(), *Path(os.environ["ROLAND_HOME"]).glob("*")]:
        if path.is_dir():
            shutil.rmtree(path)
        else:
            path.unlink(missing_ok=True)
    for path, (data, date) in files.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data)
        os.utime(path, ns=(date, date))


def sweep(seed):
    """Stop one job at each of its steps in turn, and yield how each case ended. Raises AssertionError at a broken one.

    The ways to stop take turns. A run of len(JOBS) * len(DISK_STOPS) seeds gives each of them each step of each job.
    """
    number, turn = seed % len(JOBS), seed // len(JOBS)
    prepare, variant = JOBS[number]
    put_back({})
    rig, command, check = prepare(variant, random.Random(f"{number} {turn // len(DISK_STOPS)}"))
    files, memory = _files(), dict(rig.unit.memory)
    not_loaded = set(rig.unit.not_loaded)
    for step in range(1000):
        stop = Stop(DISK_STOPS[(turn + step) % len(DISK_STOPS)], step)
        result = rig.run(command, stop)
        try:
            assert result.status in (ENDINGS if result.was_stopped_on_disk else [0])
            check(result)
        except (AssertionError, FileError) as error:
            story = f"sweep {seed}: {prepare.__name__} on {variant}, {stop}: {command}\n{result.status} {result.err}"
            raise AssertionError(f"{error}. {story}") from error
        yield ENDINGS[result.status]
        if not result.was_stopped_on_disk:
            return
        put_back(files)
        rig.unit.settle(float("inf"))
        rig.unit.memory, rig.unit.not_loaded = dict(memory), set(not_loaded)
    raise AssertionError(f"sweep {seed} does not end")
