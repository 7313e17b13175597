"""Reading units that are unlike their manual."""

import json
from pathlib import Path

import pytest

import roland_cli
from roland_cli.errors import InstrumentError
from tests.support import Bench, dt1, rq1
from tests.transaction.rig import Rig

JV, JDXI, MC808 = "6A", "00 00 00 0E", "00 00 14"


@pytest.mark.parametrize("misses", [0, 1, 2, 3, 5, 8])
@pytest.mark.parametrize("size", [73, 74])
@pytest.mark.parametrize("option", ["", "--one-at-a-time"])
def test_lost_requests_never_pin_a_shorter_size(size, misses, option):
    rig = Rig("jv1080", longer=("patch_common", size), short_requests=True, misses=misses)
    result = rig(f"dump jv1080 user.patch.1-3 -o bank.syx {option}")
    assert result.sent[0] == rq1("11 00 00 00", "00 00 00 4A", JV)
    assert rig.read_file("bank.syx") == rig.sound("user.patch.1-3") and len(rig.read_file("bank.syx")[5]) == size


def test_losing_only_the_larger_requests_pins_no_shorter_size():
    rig, lost = Rig("jv1080", longer=("patch_common", 74), short_requests=True), iter(range(100))
    receive = rig.unit.receive
    rig.unit.receive = lambda raw: [] if raw[12] in (0x49, 0x4A) and next(lost) < 8 else receive(raw)
    rig("dump jv1080 user.patch.1 -o one.syx")
    assert len(rig.read_file("one.syx")[0]) == 74


@pytest.mark.parametrize(("name", "size", "one", "other"), [("sh32", 99, "A11", "A12"), ("jv1080", 77, "1", "2")])
def test_a_block_that_is_longer_than_the_map_is_kept_whole(name, size, one, other):
    rig, one, other = Rig(name, longer=("patch_common", size)), f"user.patch.{one}", f"user.patch.{other}"
    first, second = rig.sound(one), rig.sound(other)
    assert len(first[0]) == size
    rig(f"dump {name} {one} -o one.syx")
    rig(f"swap {name} {one} {other} --yes --skip-references")
    assert rig.read_file("one.syx") == first and rig.sound(one, other) == second + first
    for source, target in (("one.syx", "one.yaml"), ("one.yaml", "one.mid"), ("one.mid", "back.syx")):
        rig(f"convert {source} {target}")
    (sound,) = json.loads(rig("library add back.syx --json").out)["ids"]
    rig(f"library export {sound} -o out.syx")
    assert Path("out.syx").read_bytes() == Path("one.syx").read_bytes()
    rig(f"restore {name} {sound} --yes")
    assert rig.sound(one) == first


@pytest.mark.parametrize(
    ("name", "message", "left_out"),
    [
        ("jv1080", dt1("03 00 00 00", [65] * 72 + [1], JV), "1 byte of patch (clock_source)"),
        ("jdxi", dt1("18 00 00 00", [65] * 12 + [0] * 19 + [1] * 5, JDXI), "5 bytes of program"),
        ("sh32", dt1("19 00 00 00", [1] * 150), "22 bytes of chord"),
    ],
)
def test_a_shorter_target_says_what_was_left_out(sim, name, message, left_out):
    Path("long.syx").write_bytes(message)
    assert sim("inspect long.syx --json").json[0]["damage"] == []
    sim("convert long.syx long.yaml")
    sim("convert long.yaml back.syx")
    assert Path("back.syx").read_bytes() == message and left_out in sim(f"restore {name} long.syx").err


@pytest.mark.parametrize("holes", ["split", "closed"])
def test_a_reply_with_a_hole_is_completed_by_asking_for_the_value_alone(holes):
    rig = Rig("mc808", holes=holes)
    rig.unit.not_loaded = {"part1.patch"}
    result = rig("dump mc808 part_info.mfx1 part1.rhythm.key60-key63 -o out.syx")
    assert rig.read_file("out.syx") == rig.sound("part_info.mfx1", "part1.rhythm.key60-key63")
    assert rq1("10 00 02 7F", "00 00 00 04", MC808) in result.sent
    rig("set mc808 part_info.mfx1.parameter32 7")
    assert rig.unit.raw("part_info.mfx1.parameter32") == 32768 + 7


def test_one_silent_area_is_not_a_dead_unit():
    rig = Rig("sh32", silent=("performance", "part", "user.rhythm", "user.arpeggio"))
    Path("backup.syx").write_text("the backup of last week")
    result = rig("dump sh32 -o backup.syx --yes", status=1)
    assert result.sent[0][6] == 0x20 and "cable" not in result.err and "Saved" not in result.out
    for missing in ("performance,", "part1.patch", "user.arpeggio.11-88", "user.rhythm.2"):
        assert missing in result.err
    saved = rig.read_file("backup.syx")
    assert all(data in saved for data in rig.sound("system", "patch", "user.patch", "user.chord"))
    assert Path("backup.syx.old").read_text() == "the backup of last week"


def test_a_silent_system_is_not_a_dead_unit():
    rig = Rig("sh32", silent=("system",))
    assert "not for system" in rig("dump sh32 system chord -o out.syx", status=1).err
    assert rig.read_file("out.syx") == rig.sound("chord")
    assert "not for system" in rig("get sh32 system", status=1).err


def test_a_restore_names_the_area_that_is_silent_and_writes_the_rest():
    rig = Rig("sh32", silent=("part",))
    sounds = {path: rig.other_sound(path, 1) for path in ("part1.patch", "chord")}
    rig.write_file("in.syx", sounds)
    assert "part1.patch" in rig("restore sh32 in.syx", status=1).err and rig.sound("chord") == sounds["chord"]


def test_a_block_that_answers_only_its_items_span_is_verified():
    rig = Rig("rd300nx", span_only="system.favorite_live_set")
    rig.write_file("in.syx", {"system": (wanted := rig.other_sound("system", 1))})
    assert json.loads(rig("restore rd300nx in.syx --json").out)["verified"] and rig.sound("system") == wanted


def test_a_contradicted_reply_is_not_kept():
    bench = Bench()
    expected, receive = bench.fill("patch"), bench.unit.receive
    strays = [dt1("14 00 00 00", [1] * 79)]  # as a late reply to another program's request would be
    bench.unit.receive = lambda raw: ([strays.pop()] if strays else []) + receive(raw)
    assert bench.session.read(list(expected)) == expected


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("mc808", "`roland dump mc808 user.patch user.rhythm user.card_patch user.card_rhythm -o sounds.syx`"),
        ("mc808", "user.sample_patch, user.card_sample_patch. MIDI cannot read them"),
        ("mc909", "`roland dump mc909 user.patch user.rhythm"),
        ("jdxi", "`roland dump jdxi user.program -o sounds.syx`"),
        ("rd300nx", "user.live_set, user.one_touch_piano, user.one_touch_e_piano. MIDI cannot read them. Save a USB"),
        ("jdxi program", "The tones of a program are not in this file"),
        ("jdxi user.program.E01", "The tones of a program are not in this file"),
    ],
)
def test_a_dump_says_what_it_lacks(sim, name, words):
    assert words in sim(f"dump {name} -o out.syx").err


def test_a_dump_that_lacks_nothing_says_nothing_of_it(sim):
    for number, words in enumerate(("brisa", "jdxi program part1-part4", "mc808 part1.patch")):
        assert "not in this file" not in sim(f"dump {words} -o {number}.syx").err


def test_replies_that_always_lack_a_byte_are_no_hole():
    bench = Bench("mc808")
    receive = bench.unit.receive
    bench.unit.receive = lambda raw: [r[:11] + r[11:].replace(b"\0", b"", 1) if r[9] == 2 else r for r in receive(raw)]
    with pytest.raises(InstrumentError, match="cable"):
        bench.session.read(bench.blocks("part_info.mfx1"))


def test_the_replies_that_measured_a_block_do_not_pass_for_fresh_ones():
    rig = Rig("jv1080", longer=("patch_common", 77))
    old = rig.unit.raw("user.patch.1.level")
    with rig.connected(), roland_cli.open_instrument("jv1080") as synth:
        assert synth.get("user.patch.1.level") == old
        rig.unit.put("user.patch.1", [bytes(77), *rig.sound("user.patch.1")[1:]])
        assert synth.get("user.patch.1.level") == 0 != old
