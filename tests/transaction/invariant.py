"""The invariant for one command on an instrument, as seeded cases.

After any command, stopped at any message by Ctrl-C, a kill or a dead unit, or at any step on the disk, every sound that
existed is still on the unit, or undo brings it back; and exit 0 means that the unit or file holds what was asked for.

A job prepares a rig, and returns a command and a function that tells whether the unit holds what it asked for.
"""

import contextlib
import json
import os
import random
import shutil
import sys
from pathlib import Path
from unittest import mock

import roland_cli
from roland_cli.cli.main import run
from roland_cli.files.backup_folder import read_folder
from roland_cli.live.bridge import bridge, given_bindings
from roland_cli.live.opening import Opening
from roland_cli.live.worker import LiveWorker
from roland_cli.lookup.sounds import in_slot
from roland_cli.midi.thru.thru_port import ThruPort
from roland_cli.registry.pages.item_pages import pages_of
from roland_cli.session import Session
from roland_cli.settings import Options
from tests.support import Notes, blocks
from tests.transaction.disk import DISK_STOPS
from tests.transaction.rig import STOPS, Rig, Stop
from tests.transaction.units import BANK, GROUP

JOBS = []
ENDINGS = {0: "done", 1: "failed", 130: "interrupted", -9: "killed"}
# For each model: an edit buffer, two stored slots, and a slot that is read by selecting it.
PLACES = {
    "sh32": ("patch", "user.patch.A11", "user.patch.A12", "preset.patch.C13"),
    "jv1080": ("patch", "user.patch.1", "user.patch.2", "preset.patch.A3"),
    "mc808": ("part1.patch", None, None, "user.patch.3"),
    "rd300nx": ("live_set", None, None, None),
}
PROGRAMS = {
    "sh32": "system.patch_program_number",
    "jv1080": "system.patch_number",
    "mc808": "part_info.part1.patch_program_number",
}
POINTERS = {"sh32": ("user.performance.12.part3", BANK, (87, 0)), "jv1080": ("user.performance.2.part3", GROUP, (0, 1))}
LEVELS = {"sh32": "level", "jv1080": "level", "mc808": "level", "rd300nx": "chorus.level"}
BESIDE = {
    "sh32": "performance.part2.level",
    "jv1080": "performance.part2.level",
    "mc808": "part_info.part2.level",
    "rd300nx": "system.master_volume",
}
TYPES = {"sh32": "patch.ins_fx.type", "jv1080": "patch.efx_type", "rd300nx": "live_set.chorus.type"}
COMMON_QUIRKS = [{}, {"load": 0.15}, {"load": 0.3}, {"load": 0.8}, {"deaf_after_load": 0.5}, {"never_loads": True}]
COMMON_QUIRKS += [{"load_step": 0.03}, {"quick_loads": 3, "load": 0.6}, {"busy": "all"}, {"busy": "writes"}]
STORING_QUIRKS = [{"deaf": 0.05}, {"deaf": 0.3}, {"deaf": 1.5}, {"protected": True}, {"late_reset": True}]
QUIRKS = {
    "sh32": [
        *COMMON_QUIRKS,
        *STORING_QUIRKS,
        {"stuck": ("system", 17)},
        {"stuck": ("system", 14)},
        {"stuck": ("user.patch.A12", 0)},
        {"silent": ("performance", "part")},
        {"longer": ("patch_common", 82)},
        {"span_only": "patch.osc1"},
    ],
    "jv1080": [
        *COMMON_QUIRKS,
        *STORING_QUIRKS,
        {"longer": ("patch_common", 73)},
        {"longer": ("patch_common", 74), "short_requests": True, "misses": 2},
        {"longer": ("patch_common", 77)},
    ],
    "mc808": [*COMMON_QUIRKS, {"holes": "split"}, {"holes": "closed"}, {"silent": ("setup", "system")}],
    "rd300nx": [{}, {"late_reset": True}, {"span_only": "system.favorite_live_set"}, {"stuck": ("live_set.reverb", 1)}],
}


def job(*models):
    def register(function):
        JOBS.extend((model, function) for model in models)
        return function

    return register


def holds(rig, sounds):
    return lambda _: all(rig.sound(path) == sound for path, sound in sounds.items())


def holds_changes(rig):
    def check(result):
        rig.sound()
        for change in json.loads(result.out)["changes"]:
            param = rig.device.root.find(change["path"])
            if param.kind.json(rig.unit.bytes_of(param.block)[param.row.offset : param.row.end]) != change["new"]:
                return False
        return True

    return check


@job("sh32", "jv1080", "mc808", "rd300nx")
def set_values(rig, name, dice):
    paths, level = [f"{place}.{LEVELS[name]}" for place in PLACES[name][:3] if place], dice.randrange(128)
    words = " ".join(f"{path} {level}" for path in paths)
    return f"set {name} {words}", lambda _: all(rig.unit.raw(path) == level for path in paths)


@job("sh32", "jv1080", "rd300nx")
def set_a_type(rig, name, dice):
    raw = dice.randrange(3)
    return f"set {name} {TYPES[name]} raw:{raw}", lambda _: rig.unit.raw(TYPES[name]) == raw


@job("rd300nx")
def set_a_tone(rig, name, dice):
    path = "live_set.tone1.program_change"
    return f"set {name} {path} 5", lambda _: rig.unit.raw(path) == 5


@job("sh32", "jv1080", "mc808")
def apply_a_number_and_an_edit(rig, name, dice):
    number, level = dice.randrange(3, 6), f"{PLACES[name][0]}.level"
    Path("script.txt").write_text(f"{level} = 7\n{PROGRAMS[name]} = raw:{number}\n")

    def is_done(_):
        rig.sound()  # a load that is still on its way would replace the edit
        return (rig.unit.raw(PROGRAMS[name]), rig.unit.raw(level)) == (number, 7)

    return f"apply {name} script.txt", is_done


@job("sh32")
def edit_in_an_editor(rig, name, dice):
    def command():
        def editor(path, _terminal):
            path.write_text("patch.osc1.pwm_depth = 9")

        with (
            mock.patch("roland_cli.cli.text_editor.run_editor", editor),
            mock.patch("tempfile.tempdir", os.getcwd()),
        ):
            return run(["edit", name, "patch.osc1"])

    return command, lambda _: rig.unit.raw("patch.osc1.pwm_depth") == 9


def _settings(rig, name, dice):
    """The block of the program number, with another number or the same, and one other value changed."""
    param = rig.device.root.find(PROGRAMS[name])
    data = bytearray(rig.unit.bytes_of(param.block))
    data[param.row.end - 1] = dice.choice([4, 6])
    data[17 if name == "sh32" else 7] = 1
    return param.block, bytes(data)


@job("sh32", "jv1080", "mc808", "rd300nx")
def restore_or_send(rig, name, dice):
    places = [path for path in PLACES[name][:3] if path]
    sounds = {path: rig.other_sound(path, dice.random()) for path in dice.sample(places, min(2, len(places)))}
    settings = dict([_settings(rig, name, dice)] if name in PROGRAMS and dice.random() < 0.5 else [])
    rig.write_file("in.syx", sounds, first=settings)

    def is_done(result):
        return holds(rig, sounds)(result) and all(rig.unit.bytes_of(block) == data for block, data in settings.items())

    return dice.choice([f"restore {name} in.syx --yes", "send in.syx --yes"]), is_done


@job("sh32", "jv1080")
def restore_a_bank(rig, name, dice):
    """So many sounds that reading and writing overlap. Some are right already."""
    slots = [slot.path for slot in rig.device.resolve("user.patch.*")[:22]]
    sounds = {path: rig.other_sound(path, dice.random()) if dice.random() < 0.8 else rig.sound(path) for path in slots}
    sounds[PLACES[name][0]] = rig.other_sound(PLACES[name][0], dice.random())
    rig.write_file("in.syx", sounds)
    return f"restore {name} in.syx --yes", holds(rig, sounds)


@job("rd300nx")
def restore_the_system(rig, name, dice):
    sounds = {"system": rig.other_sound("system", dice.random())}
    rig.write_file("in.syx", sounds)
    return f"restore {name} in.syx", holds(rig, sounds)


@job("sh32", "jv1080")
def copy_or_swap(rig, name, dice):
    one, other = dice.sample(PLACES[name][:3], 2)
    verb = dice.choice(["copy", "swap"])
    sounds = {other: rig.sound(one), one: rig.sound(other if verb == "swap" else one)}
    return f"{verb} {name} {one} {other} --yes --skip-references", holds(rig, sounds)


def _pointer(rig, name, number):
    """A part of a stored performance, made to play the first or the second patch. Returns its program number's path."""
    place, rows, bank = POINTERS[name]
    for row, raw in zip(rows, (*bank, number), strict=True):
        param = rig.device.root.find(f"{place}.{row}")
        rig.unit._start[param.block] = rig.unit._with(rig.unit.at_start(param.block), param, raw)
    return param.path


@job("sh32", "jv1080")
def rearrange(rig, name, dice):
    one, other = PLACES[name][1:3]
    Path("order.txt").write_text(f"{other}\n")
    bank = f"{one}-{other.rpartition('.')[2]}"
    words = dice.choice(
        [
            f"arrange {name} {bank} --order order.txt",
            f"move {name} {other} {one}",
            f"swap {name} {one} {other} --repoint",
        ]
    )
    pointer = _pointer(rig, name, number := dice.randrange(2))
    is_swapped = holds(rig, {one: rig.sound(other), other: rig.sound(one)})
    return f"{words} --yes", lambda result: is_swapped(result) and rig.unit.raw(pointer) == 1 - number


@job("sh32", "jv1080")
def store(rig, name, dice):
    buffer, slot, *_ = PLACES[name]
    return f"store {name} {slot} --from {buffer} --yes", holds(rig, dict.fromkeys([buffer, slot], rig.sound(buffer)))


@job("sh32", "jv1080", "mc808", "rd300nx")
def init(rig, name, dice):
    place = dice.choice([path for path in PLACES[name][:2] if path])
    params = [param for param in rig.device.root.find(place).params() if not param.row.readonly]
    repeats = "layer"  # they differ from each other in a plain sound

    def is_plain(_):
        rig.sound()
        held = {p: rig.unit.bytes_of(p.block)[p.row.offset : p.row.end] for p in params if repeats not in p.path}
        return all(value in (param.row.default, b"") for param, value in held.items())

    return f"init {name} {place} --yes", is_plain


@job("sh32", "jv1080", "mc808", "rd300nx")
def backup(rig, name, dice):
    """Of a few items only, since a whole unit takes too long."""
    paths = [path for path in PLACES[name] if path and not path.startswith("preset.")]
    items, expected, start = list(map(rig.device.root.find, paths)), rig.sound(*paths), rig.unit.state()

    def command():
        with mock.patch("roland_cli.operations.backup._items", lambda _: items):
            return run(["backup", "folder", name])

    def is_saved(_):
        saved = read_folder(Path("folder", name), rig.device, Notes(), skip_damaged=False).image
        return [saved[block] for block in blocks(rig.device, *paths)] == expected and rig.unit.state() == start

    return command, is_saved


@job("sh32", "jv1080")
def restore_a_folder(rig, name, dice):
    sounds = {path: rig.other_sound(path, dice.random()) for path in PLACES[name][:3]}
    rig.write_file("in.syx", sounds)
    assert rig.run(f"backup folder {name} --file in.syx").status == 0
    return f"restore {name} folder --yes", holds(rig, sounds)


@job("sh32", "jv1080")
def copy_a_preset(rig, name, dice):
    buffer, slot, _, preset = PLACES[name]
    sounds = {slot: rig.sound(preset), buffer: rig.sound(buffer)}
    return f"copy {name} {preset} {slot} --yes --skip-references", holds(rig, sounds)


@job("sh32", "jv1080")
def randomize_or_morph(rig, name, dice):
    buffer, one, other, _ = PLACES[name]
    target = dice.choice([buffer, one])
    words = dice.choice([f"randomize {name} {target} --seed 1", f"morph {name} {one} {other} --to {target}"])
    return f"{words} --yes --json", holds_changes(rig)


@job("sh32", "jv1080", "mc808")
def select(rig, name, dice):
    buffer, slot, _, unaddressed = PLACES[name]
    slot = dice.choice([slot or "user.rhythm.1", unaddressed])
    buffer, words = dice.choice([(buffer, ""), ("part2.patch", "--part 2")]) if name != "mc808" else (buffer, "")
    buffer = "part1.rhythm" if "rhythm" in slot else buffer
    if dice.random() < 0.3 and "rhythm" not in slot:
        rig.unit._start.update(zip(rig.device.root.find(buffer).blocks, rig.sound(slot), strict=True))
    return f"select {name} {slot} {words}", holds(rig, {buffer: rig.sound(slot)})


@job("sh32", "jv1080", "mc808")
def dump_by_selecting(rig, name, dice):
    first = PLACES[name][3]
    paths = [first, dice.choice([first[:-1] + "4", "user.rhythm.1" if name == "mc808" else first[:-1] + "5"])]
    if dice.random() < 0.3 and "rhythm" not in paths[1]:
        rig.unit._start.update(zip(rig.device.root.find(paths[1]).blocks, rig.sound(first), strict=True))
    expected, start = rig.sound(*paths), rig.unit.state()
    command = f"dump {name} {' '.join(paths)} -o out.syx --yes"
    return command, lambda _: rig.read_file("out.syx") == expected and rig.unit.state() == start


@job("mc808")
def dump_many_by_selecting(rig, name, dice):
    """So many that the load time is learnt. Neighbours often share blocks."""
    expected, start = rig.sound("user.patch.1-7"), rig.unit.state()
    command = f"dump {name} user.patch.1-7 -o out.syx --yes"
    return command, lambda _: rig.read_file("out.syx") == expected and rig.unit.state() == start


@job("sh32", "jv1080")
def dump_stored_sounds(rig, name, dice):
    paths = PLACES[name][1:3]
    return f"dump {name} {' '.join(paths)} -o out.syx --yes", lambda _: rig.read_file("out.syx") == rig.sound(*paths)


@job("sh32", "jv1080")
def a_batch(rig, name, dice):
    buffer, slot, *_ = PLACES[name]
    steps = [(dice.choice([f"{buffer}.level", f"{slot}.level"]), dice.randrange(128)) for _ in range(4)]
    steps.insert(dice.randrange(5), (TYPES[name], "raw:2"))

    def command():
        try:
            with roland_cli.open_instrument(name) as synth, synth.edit(), mock.patch("logging.Logger.warning"):
                for path, value in steps:
                    synth.set(path, value)
        except (roland_cli.RolandError, KeyboardInterrupt):
            return 1
        return 0

    return command, lambda _: all(rig.unit.raw(path) == (2 if v == "raw:2" else v) for path, v in dict(steps).items())


@job("sh32", "jv1080", "mc808", "rd300nx")
def audition(rig, name, dice):
    buffer = PLACES[name][0]
    if mode := rig.device.root.find("system.sound_mode"):  # these units play their patch, whatever this row says
        rig.unit._start[mode.block] = rig.unit._with(rig.unit.at_start(mode.block), mode, mode.kind.parse_raw("PATCH"))
    rig.write_file("in.syx", {buffer: rig.other_sound(buffer, dice.random())})
    sources, start = ["in.syx", *filter(None, PLACES[name][2:])], rig.unit.state()
    dice.shuffle(sources)
    return f"audition {name} {' '.join(sources)} --seconds 0.1", lambda _: rig.unit.state() == start


@job("sh32", "jv1080", "mc808")
def a_visit(rig, name, dice):
    """The panel without its screen: an edit, another sound from the browser, and an edit of that."""
    path, levels = f"{PLACES[name][0]}.level", dice.sample(range(128), 2)
    slot = rig.device.root.find(dice.choice([each for each in PLACES[name][2:] if each]))

    def command():
        session = Session(rig.device, Options(), Notes())
        worker = LiveWorker(session, "panel", Opening(session, path))

        def set_level(level):
            sections = (each for page in pages_of(worker.state.item, worker.state.image) for each in page.sections)
            worker.change([(next(v for each in sections for v in each.views() if v.path == path), bytes([level]))])

        try:
            with contextlib.closing(session), contextlib.closing(worker):
                worker.start()
                worker.wait_until_open()
                set_level(levels[0])
                worker.load(in_slot(slot))
                worker.do(worker.synchronizer.settle)
                worker.do(lambda: set_level(levels[1]))
        except (roland_cli.RolandError, KeyboardInterrupt):
            return 1
        return int(bool(worker.state.refused))

    return command, lambda _: bool(rig.sound(PLACES[name][0])) and rig.unit.raw(path) == levels[1]


@job("sh32", "jv1080", "mc808", "rd300nx")
def a_bridge(rig, name, dice):
    """Two knobs, of which one turns the settings. They are turned as the thread that passes notes would."""
    paths = [f"{PLACES[name][0]}.{LEVELS[name]}", BESIDE[name]]
    turns = [(number % 2, dice.randrange(128)) for number in range(5)]
    port = mock.Mock(spec=ThruPort, is_virtual=False, **{"poll.return_value": []})
    port.name = "knobs"

    def command():
        session = Session(rig.device, Options(), Notes())
        bindings = given_bindings(session, [f"cc{number}={path}" for number, path in enumerate(paths)], None)
        try:
            with (
                mock.patch("roland_cli.live.bridge.ThruPort", lambda *_, **__: port),
                bridge(session, bindings, "") as run,
            ):
                for number, value in turns:
                    run.knobs.divert(bytes([0xB0, number, value]))
            run.worker.check_all_took()
        except (roland_cli.RolandError, KeyboardInterrupt) as error:
            print(error, file=sys.stderr)
            return 1
        return 0

    return command, lambda _: all(rig.unit.raw(paths[number]) == value for number, value in dict(turns).items())


@job("mc808")
def restore_guided(rig, name, dice):
    """The player stores into the slot that is chosen, but now and then forgets to."""
    sounds = {path: rig.other_sound(path, dice.random()) for path in ("user.patch.2", "user.patch.3")}
    rig.write_file("in.syx", sounds)
    edit = rig.sound("part1.patch")

    def player():
        if dice.random() < 0.8:
            rig.unit.put(f"user.patch.{rig.unit.raw(PROGRAMS[name]) + 1}", rig.sound("part1.patch"))
        return ""

    rig.player = player
    return f"restore {name} in.syx --guided", holds(rig, sounds | {"part1.patch": edit})


@job("sh32", "jv1080")
def undo(rig, name, dice):
    start = rig.unit.state()
    command, _ = dice.choice([restore_or_send, copy_or_swap, select])(rig, name, dice)
    if rig.run(command).status or rig.unit.state() == start:
        return set_values(rig, name, dice)
    return f"undo {name}", lambda _: rig.unit.state() == start


def _clear():
    for name in ("history", "replaced"):
        shutil.rmtree(Path(os.environ["ROLAND_HOME"], name), ignore_errors=True)
    Path(os.environ["ROLAND_HOME"], "gaps.json").unlink(missing_ok=True)
    shutil.rmtree("folder", ignore_errors=True)
    for path in Path().glob("out.syx*"):
        path.unlink()


def _stop(dice, prepare):
    """How and where a case is stopped, if at all. Signals reach only the main thread, and a visit writes on another."""
    how = dice.choice([None, *STOPS, "disk"])
    if how == "disk":
        return (
            None if prepare in (a_visit, a_bridge) else Stop(dice.choice(DISK_STOPS), int(2 ** dice.uniform(0, 5)) - 1)
        )
    counting_writes = dice.random() < 0.5  # most messages are requests, and the writes are where it matters
    is_long = prepare in (restore_a_bank, dump_many_by_selecting)
    at = dice.randrange(100 if is_long else 8) if counting_writes else int(2 ** dice.uniform(0, 8))
    return how and Stop(how, at, 0x12 if counting_writes else None)


def _undo_of_all(name):
    """A guided write that stops has two entries: the player's edit, and the slots."""
    numbers = [int(path.name.partition(".")[0]) for path in Path(os.environ["ROLAND_HOME"], "history").rglob("0*.json")]
    return f"undo {name} {min(numbers, default=1)} --and-later"


def check_case(seed):
    """Run one case in the working folder. Returns how it ended, and raises AssertionError if the invariant broke."""
    dice = random.Random(seed)
    name, prepare = JOBS[seed % len(JOBS)]
    quirks = dice.choice(QUIRKS[name]) | (dice.choice(QUIRKS[name]) if dice.random() < 0.3 else {})
    _clear()
    rig = Rig(name, seed, **quirks)
    command, is_done = prepare(rig, name, dice)
    start = rig.unit.state()
    stop = _stop(dice, prepare)
    first = rig.run(command, stop)
    story = f"seed {seed}: {prepare.__name__} on {name} {quirks}, {stop}: {command}\n{first.err}"
    assert first.status in ENDINGS, story
    assert first.status != 0 or is_done(first), f"exit 0, but it is not done. {story}"
    may_fail = stop or quirks.keys() & {"never_loads", "stuck", "protected", "silent"}
    assert first.status == 0 or may_fail, f"it fails without a cause. {story}"
    advice = next((line for line in first.advice if line.startswith("undo")), None)
    if advice and "` finishes it" in first.err:
        finish = rig.run(advice)
        assert finish.status == 0 and is_done(finish), f"the advice does not finish it: {finish.err}. {story}"
        advice = None
    loads = list(rig.unit._loads)
    memory, not_loaded = dict(rig.unit.memory), set(rig.unit.not_loaded)
    if rig.unit.state() != start or advice:
        rig.unit._loads, rig.unit.memory, rig.unit.not_loaded = loads, memory, not_loaded  # looking must not load
        assert "put back as it was" not in first.err and "Nothing was changed" not in first.err, f"untrue. {story}"
        second = rig.run(_undo_of_all(name) if prepare is restore_guided else advice or f"undo {name}")
        assert second.status == 0, f"undo fails: {second.err}. {story}"
        assert rig.unit.state() == start, f"undo does not bring it back. {story}"
    return ENDINGS[first.status]
