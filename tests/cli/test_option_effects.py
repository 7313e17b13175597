"""Every option that a command declares changes what it does, or the user is told that it does not.

Each command is run with and without each option, and all that can be seen of the two runs is compared. A new command
is run as the first example in its help. Where an option cannot show there, give a line in which it does in `LINES`.
"""

import shlex
import shutil
import sys
from pathlib import Path

import click
import pytest

from roland_cli.cli.commands import audition, bridge, panel, simulate
from roland_cli.midi.instrument import Instrument
from roland_cli.sim.wire import Wire
from tests.cli.test_options import EVERY, example_of
from tests.importer.test_faults import manual
from tests.platforms.rigs import MacOS
from tests.support import dt1, rq1

A11, A12 = "user.patch.A11", "user.patch.A12"
JV = "jv1080 user.patch.1"
# By command: its usual line under "", where the example is slow or needs more than `world` has; and lines for options.
LINES = {
    "get": {"--names": "get junods patch.mfx.type"},
    "set": {"--names": "set junods patch.mfx.type 3", "--yes": "set mt32 reset.all 0"},
    "apply": {"--names": "apply junods effect.txt", "--yes": "apply mt32 reset.txt"},
    "edit": {"--names": "edit junods patch.mfx.type"},
    "init": {"": f"init sh32 {A11}"},
    "store": {"": f"store sh32 {A12}", "--from": "store sh32 user.patch.A12 --from part2.patch"},
    "randomize": {
        "--names": "randomize jv1080 patch.efx --seed 7 --amount 90",
        "--yes": f"randomize sh32 {A11} --seed 7",
    },
    "morph": {
        "": f"morph sh32 {A11} {A12} --to user.patch.A13",
        "--names": "morph junods patch juno.syx --to patch --amount 99",
    },
    "select": {"": "select sh32 A12"},
    "control": {"": "control sh32 volume 100"},
    "backup": {"": "backup studio brisa", **dict.fromkeys(("--take", "--skip-damaged"), "backup studio sh32")},
    "dump": {"": f"dump sh32 {A11} -o bass.yaml", "--names": "dump jv1080 patch -o jv.yaml"},
    "restore": {
        "": f"restore sh32 backup.syx --from {A11} --to user.patch.A13",
        "--convert": "restore xv3080 jv.syx --yes",
    },
    "undo": {"--yes": "undo sh32 1"},
    "diff": {"": "diff sh32 backup.syx", "--names": "diff junods patch juno.syx"},
    "list": {"": f"list sh32 {A11}-A13", "--names": "list sh32 preset.patch.C11"},
    "move": {"": f"move sh32 {A11} {A12}"},
    "arrange": {"": f"arrange sh32 {A11}-A13 --order order.txt"},
    "audition": {"": "audition sh32 backup.syx", "--convert": "audition xv3080 jv.syx"},
    "library add": {"": "library add sh32 patch", "--device": "library add bass.yaml"},
    "library find": {"": "library find"},
    "library show": {"--names": "library show Effect"},
    "library export": {"": "library export bass -o bass.yaml", "--names": "library export Effect -o jv.yaml"},
    "convert": {"": "convert backup.syx bass.yaml", "--names": "convert jv.syx jv.yaml"},
    "send": {
        "": "send bass.syx",
        "--output": "send request.syx",
        "--format": "send request.syx -o new.syx",
        "--ignore-checksums": "send no_checksum.syx",
    },
    "simulate": {"--firmware": "simulate td17 --fresh"},
    "identify": {"": "identify sh32"},
    "doctor": {"": "doctor sh32 -o bass.syx"},
    "monitor": {"": "monitor --file jv.syx -o bass.syx"},
    "map import": {"": "map import manual.txt --name xp30 -o bass.yaml"},
}
# Options that work only in a state that no line brings about.
ELSEWHERE = {
    "get --all": "on a terminal",
    "edit --yes": "where a line that resets the unit is typed in",
    "library remove --yes": "where a sound's map is gone",
    "panel --channel": "once a key is pressed",
}
VALUES = {
    **dict.fromkeys(("--port", "--in", "--out", "--api"), "nowhere"),
    **{"--device-id": "18", "--gap": "77", "--request-gap": "77", "--take": "2", "--file": "backup.syx"},
    **{"--output": "new.syx", "--where": "level=3", "--device": "jv1080", "--tag": "none", "--name": "Other"},
    **{"--to": "user.patch.B21", "--from": A12, "--search": "cutoff", "--order": "order.txt", "--source": "backup"},
    "--limit": "1",
    "--bindings": "knobs.txt",
    "--record": "log.txt",
}
OFF_THE_SIMULATOR = ("--sim", "--port", "--in", "--out", "--api")
SPOILED = {"--take": dt1("30 00 00 24", [3]), "--skip-damaged": dt1("19 00 00 00", [1])[:-2] + b"\0\xf7"}
EDITOR = """
import re, sys
path = sys.argv[1]
text = re.sub(r"(?m)^(patch.level|patch.mfx.type) = .*", r"\\1 = 5", open(path, encoding="utf-8").read())
open(path, "w", encoding="utf-8").write(text)
"""


@pytest.fixture(scope="session")
def prepared(tmp_path_factory):
    return tmp_path_factory.mktemp("options") / "world"


@pytest.fixture
def world(sim, prepared, tmp_path):
    """Files, a library and a history, such as the examples speak of. Gives a function that starts afresh."""
    if not prepared.exists():
        sim(f"randomize sh32 {A11}-A13 --amount 80 --seed 1 --yes")
        sim(f"set sh32 {A11}.filter_type BPF")
        sim(f"dump sh32 {A11}-A13 patch -o backup.syx")
        sim(f"dump sh32 {A11} -o bass.yaml")
        sim(f"dump sh32 {A11} -o bass.syx")
        sim("library add bass.yaml backup.syx")
        sim("library tag bass live")
        sim(f"set {JV}.efx.type 20 user.patch.1.name Effect")
        sim(f"dump {JV} -o jv.syx")
        sim("library add jv.syx")
        sim("set junods user.patch.1.mfx.type 20")
        sim("dump junods user.patch.1 -o juno.syx")
        sim(f"set sh32 {A11}.level 3")
        Path("edits.txt").write_text("patch.level = 5\n", encoding="utf-8")
        Path("effect.txt").write_text("patch.mfx.type = 3\n", encoding="utf-8")
        Path("reset.txt").write_text("reset.all = 0\n", encoding="utf-8")
        Path("manual.txt").write_text(manual("| 00 00 | 0aaa aaaa | Volume (0 - 127) |", 1), encoding="utf-8")
        Path("knobs.txt").write_text("cc1=level\n", encoding="utf-8")
        Path("order.txt").write_text("A12\n", encoding="utf-8")
        Path("request.syx").write_bytes(rq1("14 00 00 00", "00 00 00 4F"))
        Path("no_checksum.syx").write_bytes(dt1("14 00 00 24", [2])[:-2] + b"\xf7")
        shutil.copytree(tmp_path, prepared)

    def start_afresh():
        for folder in ("home", "work"):
            for path in (tmp_path / folder).iterdir():
                shutil.rmtree(path) if path.is_dir() else path.unlink()
        shutil.copytree(prepared, tmp_path, dirs_exist_ok=True)

    (tmp_path / "home").mkdir(exist_ok=True)
    return start_afresh


@pytest.fixture
def observe(sim, world, monkeypatch):
    """Runs a line, and gives all that can be seen of it: what it prints, sends and writes, and how it paces a unit."""
    seen, put, connect = [], Wire.put, Instrument.__init__

    def note_pace(instrument, link, device, device_id, key, options):
        seen.append((options.gap, options.request_gap, options.one_at_a_time))
        connect(instrument, link, device, device_id, key, options)

    def note_served(wire, _port, store):
        timing = [value for value in vars(wire).values() if isinstance(value, int | float)]
        seen.append((wire.unit.device_id, wire.unit.revision, timing, not store))

    MacOS(monkeypatch)
    monkeypatch.setattr(Wire, "put", lambda wire, piece, now: seen.append((piece, now)) or put(wire, piece, now))
    monkeypatch.setattr(Instrument, "__init__", note_pace)
    monkeypatch.setattr(simulate, "serve", note_served)
    monkeypatch.setattr(bridge, "_watch", lambda *_: None)
    monkeypatch.setattr("roland_cli.tui.app.show", lambda _: None)
    monkeypatch.setenv("EDITOR", shlex.join([sys.executable, "-S", "-c", EDITOR]))

    def run(line, flag):
        world()
        for module in (audition, panel):
            monkeypatch.setattr(module, "has_screen", lambda: line.startswith("panel"))
        seen.clear()
        monkeypatch.setenv("ROLAND_SIM", "0" if flag in OFF_THE_SIMULATOR else "1")
        for name in ("backup.syx", "bass.syx") if flag in SPOILED else ():
            Path(name).write_bytes(Path(name).read_bytes() + SPOILED[flag])
        result = sim(line, status=None)
        return result, list(seen), {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}

    return run


def without(line, option):
    words = shlex.split(line)
    for flag in set(option.opts) & set(words):
        del words[words.index(flag) : words.index(flag) + (1 if option.is_flag else 2)]
    return shlex.join(words)


def both_lines(name, option, flag):
    """The line without the option, and the line with it."""
    command, lines = EVERY[name], LINES.get(name, {})
    declared = {key for key, each in command.shared_options.items() if not each.hidden}
    line = lines.get(flag) or lines.get("") or example_of(command)
    if flag in SPOILED and "file" in declared and ".syx" not in line:
        line += " --file backup.syx"
    if "yes" in declared and flag != "--yes":
        line += " --yes"
    if (plain := without(line, option)) != shlex.join(shlex.split(line)):
        return plain, line
    choices = getattr(option.type, "choices", None)
    return plain, f"{line} {flag} {'' if option.is_flag else choices[-1] if choices else VALUES.get(flag, '3')}"


@pytest.mark.posix
@pytest.mark.parametrize("name", EVERY)
def test_each_option_works_or_is_said_not_to(observe, name):
    ignored, known = [], {}
    for option in EVERY[name].params:
        flag = max(option.opts, key=len)
        if isinstance(option, click.Option) and not option.hidden and f"{name} {flag}" not in ELSEWHERE:
            plain, full = both_lines(name, option, flag)
            key = plain, flag in OFF_THE_SIMULATOR, SPOILED.get(flag)
            if not known:
                assert observe(plain, flag) == observe(plain, flag), "two runs must be alike, or anything would pass"
            known[key] = known.get(key) or observe(plain, flag)
            if observe(full, flag) == known[key]:
                ignored.append(f"{full}: {known[key][0].err.strip()[:150]}")
    assert not ignored, "\n".join(["These options changed nothing:", *ignored])
