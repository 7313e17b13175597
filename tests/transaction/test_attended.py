"""Memory that moves only in a panel mode, program changes that no row shows, and commands."""

from pathlib import Path

import pytest

from roland_cli.errors import InstrumentError, NoAnswerError, UsageError
from roland_cli.lookup.sources import load_source
from roland_cli.memory.image import extract
from roland_cli.operations.dump import dump
from roland_cli.operations.randomize import randomize
from roland_cli.operations.restore import restore_image
from roland_cli.operations.select import select
from roland_cli.operations.undo import undo
from roland_cli.sim.unit import SimulatedUnit
from roland_cli.transaction.verified_write import RefusedError
from tests.support import Bench, dt1, hex_lines, random_image, rq1


@pytest.fixture
def d50():
    bench = Bench("d50")
    bench.unit.device_id = bench.instrument.device_id = 0x10  # the bench's; the channel that goes with it is 1
    bench.fill("patch", "user")
    return bench


def bank_packets(bench):
    """The address and length of each packet that was sent to stored memory."""
    return [(each[5:8].hex(" "), len(each) - 10) for each in bench.sent(0x12) if each[5] >= 2]


def test_the_simulated_d50_keeps_its_bank_to_itself_in_play_mode():
    unit = Bench("d50").unit
    assert unit.receive(rq1("02 00 00", "00 00 40", "14", 0)) == []
    unit.receive(dt1("02 00 00", [1] * 64, "14", 0))
    assert unit.memory == {}


def test_patches_are_backed_up_unattended_and_the_edit_survives(d50):
    d50.port.press = None  # nobody is there
    before = d50.holds("patch", "user")
    saved = dump(d50.session, [], "backup.syx").takes[0]
    assert saved == d50.holds("patch", "user.patch") and d50.holds("patch", "user") == before
    assert any("Not in this file: user.reverb" in note for note in d50.reporter.notes)
    assert not any(each[0] & 0xF0 == 0xB0 for each in d50.reporter.sent)  # controller 0 may be its tone balance


def test_two_patches_that_are_the_same_are_both_read(d50):
    d50.unit.memory |= zip(d50.blocks("user.patch.12"), d50.holds("user.patch.11").values(), strict=True)
    assert dump(d50.session, ["user.patch.11-13"]).takes[0] == d50.holds("user.patch.11-13")


def test_a_d50_that_ignores_program_changes_gives_no_false_backup(d50):
    receive, before = d50.unit.receive, d50.holds("patch")
    d50.unit.receive = lambda raw: [] if raw[0] < 0xF0 else receive(raw)
    with pytest.raises(InstrumentError, match=r"did not load user.patch.11"):
        dump(d50.session, ["user.patch"])
    assert d50.holds("patch") == before


def test_one_patch_goes_in_as_a_whole_bank_and_is_undone(d50):
    before, patch = d50.holds("patch", "user"), random_image(d50.device, "user.patch.35", seed=5)
    outcome = restore_image(d50.session, patch, "file")[1]
    assert outcome.verified and d50.holds("patch", "user") == before | patch
    packets = bank_packets(d50)
    assert [size for _, size in packets] == [256] * 135 + [128] and packets[0][0] == "02 00 00"
    assert [word for note in d50.reporter.notes for word in ("B.Dump", "B.Load") if word in note] == [
        "B.Dump",
        "B.Load",
    ]
    undo(d50.session)
    assert d50.holds("patch", "user") == before


def test_reverbs_are_written_and_said_to_be_unverified(d50):
    bank = random_image(d50.device, "user", seed=5)
    assert not restore_image(d50.session, bank, "file")[1].verified
    assert d50.holds("user") == bank
    (note,) = (note for note in d50.reporter.notes if note.startswith("Not verified"))
    assert "user.reverb" in note and "user.patch" not in note
    assert "Written and verified: user.patch.11-88." in d50.reporter.notes


def test_a_load_that_the_unit_was_not_waiting_for_is_a_failure(d50):
    press, before = d50.port.press, d50.holds("patch", "user")
    d50.port.press = lambda mode, action: action != "dump" or press(mode, action)
    with pytest.raises(RefusedError, match=r"did not take user.patch.35"):
        restore_image(d50.session, random_image(d50.device, "user.patch.35", seed=5), "file")
    assert d50.holds("patch", "user") == before and "Nothing was changed." in d50.reporter.notes


def test_nothing_is_written_if_nobody_starts_the_dump(d50):
    d50.port.press = lambda mode, action: False
    with pytest.raises(NoAnswerError, match="did not send its bank"):
        restore_image(d50.session, random_image(d50.device, "user", seed=5), "file")
    assert bank_packets(d50) == []


def drop_a_zero(message):
    return message[:8] + message[8:-2].replace(b"\0", b"", 1) + message[-2:]


@pytest.mark.parametrize("index", [0, 70, 135])
@pytest.mark.parametrize("spoil", [lambda _: b"", drop_a_zero, lambda message: message[:-2] + b"\xf7"])
def test_nothing_is_written_if_the_bank_could_not_be_saved_whole(d50, index, spoil):
    d50.unit.memory |= {block: bytes(block.spec.size) for block in d50.blocks("user.reverb")}
    messages = SimulatedUnit.press(d50.unit, d50.device.panel_modes[0], "dump")
    messages[index] = spoil(messages[index])
    d50.unit.press = lambda mode, action: list(filter(None, messages))
    with pytest.raises(InstrumentError, match="arrived damaged"):
        restore_image(d50.session, random_image(d50.device, "user", seed=5), "file")
    assert bank_packets(d50) == []


def test_the_load_waits_for_the_player(d50):
    press, asked = d50.port.press, []

    def wait_for(request):
        asked.append(len(bank_packets(d50)))
        return press(d50.device.panel_modes[0], "load" if "B.Load" in request else "leave")

    d50.port.press = lambda mode, action: action == "dump" and press(mode, action)
    d50.reporter.wait_for = wait_for
    assert restore_image(d50.session, random_image(d50.device, "user.patch.11", seed=5), "file")[1].verified
    assert asked == [0, 136]


def test_a_one_way_cable_takes_only_a_whole_bank(d50):
    bank = random_image(d50.device, "user", seed=5)
    d50.connect(send_only=True)
    with pytest.raises(UsageError, match="only as a whole"):
        restore_image(d50.session, extract(bank, d50.device.resolve("user.patch")), "file")
    assert d50.reporter.sent == []
    restore_image(d50.session, bank, "file")
    assert d50.holds("user") == bank


def test_slots_of_a_d50_are_swapped_and_renamed(sim):
    sim("swap d50 user.patch.11 user.patch.88 --yes")
    sim("set d50 user.patch.12.name Mine")
    names = sim("get d50 user.patch.11,12,88.name --json").json
    assert list(names.values()) == ["User 88", "Mine", "User 11"]


def test_a_patch_that_leaves_its_banks_reverb_gets_a_warning(sim):
    sim("dump d50 user -o bank.syx")
    sim("set d50 --file bank.syx user.patch.11.reverb_type 16 user.patch.12.reverb_type 17")
    warning = "uses its bank's own reverb, user.reverb.17"
    assert warning in sim("restore d50 bank.syx --from user.patch.12 --to patch").err
    assert warning in sim("dump d50 user.patch.12 --file bank.syx -o one.syx").err
    assert "own reverb" not in sim("restore d50 bank.syx --from user.patch.11 --to patch").err
    assert "own reverb" not in sim("restore d50 bank.syx --yes").err
    assert warning in sim("send one.syx --yes").err
    sim("library add bank.syx")
    assert f"User 12 {warning}" in sim("library export 'User 12' -o alone.syx").err
    assert warning in sim("library export --all -o folder/").err
    assert "own reverb" not in sim("library export --source bank.syx -o whole.syx").err


def test_send_does_not_claim_a_load_that_was_not_needed(sim):
    sim("dump d50 user -o bank.syx")
    result = sim("send bank.syx --yes --json")
    assert result.json["sent"] == 0 and "B.Load" not in result.err


def test_the_d50s_channel_follows_its_device_id(roland):
    assert roland("select d50 user.patch.21 --device-id 3 --dry-run").lines == ["C2 08"]


@pytest.mark.parametrize(
    ("device", "slot", "part", "buffer"),
    [
        ("jd800", "user.patch.23", None, "patch"),
        ("jd800", "user.patch.23.tone_b", 3, "part3.patch.tone_b"),
        ("d10", "user.patch.B11", None, "patch"),
        ("jp8080", "user.patch.B11", 2, "performance.lower"),
        ("jp8000", "user.performance.23.upper", None, "performance.upper"),
    ],
)
def test_select_loads_the_slot_and_undo_brings_back_the_edit(device, slot, part, buffer):
    bench = Bench(device)
    stored = bench.fill(slot)
    before = bench.holds(buffer)
    bench.connect(part=part)
    assert select(bench.session, bench.blocks(slot)[0].item.path).verified
    assert list(bench.holds(buffer).values()) == list(stored.values())
    undo(bench.session)
    assert bench.holds(buffer) == before


@pytest.mark.parametrize(
    "line",
    [
        "d50 11",
        "jd800 11",
        "jd800 11 --part 1",
        "d10 user.patch.A11",
        "d10 user.timbre.A11 --part 1",
        "d110 A11 --part 1",
        "mt32 user.patch.1 --part 1",
        "jp8080 A11 --part 1",
        "jp8000 user.performance.11",
    ],
)
def test_a_slot_that_is_loaded_already_can_be_selected_again(sim, line):
    assert sim(f"select {line} --json").json == sim(f"select {line} --json").json


def test_a_timbre_brings_its_tone_and_undo_brings_back_the_edited_one(sim):
    sim("set d110 part2.tone.name Edited user.tone.i05.name Stored user.timbre.A12.tone_group i")
    sim("set d110 user.timbre.A12.tone_number 5")
    sim("select d110 A12 --part 2")
    assert sim("get d110 part2.tone.name").out == "Stored\n"
    sim("undo d110")
    assert sim("get d110 part2.tone.name").out == "Edited\n"


def test_what_the_present_mode_lacks_does_not_stop_a_restore():
    bench = Bench("jd800")
    image = random_image(bench.device, "patch", "part1.patch", "user.patch.11")
    bench.unit.answers_for = lambda item: item.path != "part1.patch"
    assert [item.path for item in restore_image(bench.session, image, "file")[1].skipped] == ["part1.patch"]
    assert bench.holds("patch", "user.patch.11").items() <= image.items()
    bench.connect(part=1)
    with pytest.raises(InstrumentError, match=r"has no part1.patch"):
        select(bench.session, "11")


def test_motions_are_left_out_unless_they_are_named_and_a_shorter_one_replaces_a_longer(sim):
    motion = [dt1("09 00 00 00", [1] * 231, "00 06"), dt1("09 00 01 67", [2] * 7, "00 06")]
    Path("all.syx").write_bytes(b"".join([dt1("00 00 20 00", [1] * 4, "00 06"), *motion]))
    Path("short.syx").write_bytes(dt1("09 00 00 00", [3] * 14, "00 06"))
    assert "--from user.motion" in sim("restore jp8080 all.syx --yes").err
    assert "Not verified" in sim("restore jp8080 all.syx --yes --from user.motion").err
    sim("restore jp8080 short.syx --yes")
    sim("dump jp8080 user.motion.A1 -o now.syx")
    assert Path("now.syx").read_bytes() == Path("short.syx").read_bytes()
    sim("undo jp8080")
    sim("dump jp8080 user.motion.A1 -o undone.syx")
    assert Path("undone.syx").read_bytes() == b"".join(motion)


def test_the_d20s_danger_is_told_before_anything_is_sent(sim):
    sim("dump d20 user.tone.i01 -o tone.syx")
    sim("set d20 user.tone.i01.name Other")
    assert "ROM below 1.03" in sim("restore d20 tone.syx", answer="n", status=1).err
    assert "ROM below 1.03" in sim("restore d20 tone.syx --send-only", answer="n", status=1).err


RESET = dt1("7F 01 00", [1], "16")


def areas(messages):
    """The first address byte of each."""
    return {each[5] for each in messages if each[:2] == b"\xf0\x41"}


def test_nothing_that_takes_in_a_whole_mt32_touches_its_commands():
    bench = Bench("mt32")
    dump(bench.session, [])
    dump(bench.session, ["*"], "all.syx")
    commands = RESET + dt1("20 00 00", b"Hello", "16")
    Path("all.syx").write_bytes(commands + Path("all.syx").read_bytes() + commands)
    bench.fill("*")
    restore_image(bench.session, load_source(bench.session, "all.syx", whole=False), "all.syx")
    undo(bench.session)
    randomize(bench.session, ["[drs]*"], 50, seed=1)
    assert areas(bench.sent(0x11)) == areas(bench.sent(0x12)) == {0x03, 0x04, 0x05, 0x08, 0x10}


@pytest.mark.parametrize(("device", "display"), [("d10", 0x20), ("d110", 0x20), ("jd800", 0x07)])
def test_no_dump_asks_for_the_display(roland, device, display):
    for paths in ("", "'*'"):
        asked = areas(map(bytes.fromhex, roland(f"dump {device} {paths} -o all.syx --dry-run").lines))
        assert asked and display not in asked


@pytest.mark.parametrize(
    "line",
    [
        "randomize mt32 reset",
        "randomize mt32 display.text",
        "morph mt32 reset reset --to reset",
        "morph mt32 system system --to reset",
        "copy mt32 reset reset",
        "swap mt32 reset display",
        "dump mt32 reset -o reset.syx",
        "get mt32 reset.all",
        "get mt32 '*.all'",
        "set mt32 '*.all' 1",
        "set mt32 '*.text' Hello",
        "list mt32 reset",
    ],
)
def test_a_command_is_not_even_requested(sim, line):
    traffic = sim(line, "--verbose", status=2).err.splitlines()
    assert not areas(bytes.fromhex(text[2:]) for text in traffic if text.startswith("->")) & {0x20, 0x7F}


def test_a_reset_in_a_file_is_left_out_by_restore(sim):
    volume = dt1("10 00 16", [50], "16")
    Path("game.syx").write_bytes(RESET + dt1("20 00 00", b"Insert Buckazoid", "16") + volume)
    assert sim("restore mt32 game.syx --dry-run").lines == hex_lines(volume)


@pytest.mark.parametrize("line", ["set mt32 reset.all 1", "send game.syx"])
def test_a_reset_asks_first_and_can_be_undone(sim, line):
    Path("game.syx").write_bytes(RESET)
    sim("set mt32 user.timbre.64.name Mine")
    assert "Overwrite 192 stored slots" in sim(line, status=2).err
    sim(line, "--yes")
    assert sim("get mt32 user.timbre.64.name").out == "INIT\n"
    sim("undo mt32")
    assert sim("get mt32 user.timbre.64.name").out == "Mine\n"


def test_a_pattern_never_gives_a_command(sim):
    assert "by its full name" in sim("set mt32 'reset.*' 1 --yes", status=2).err


def test_the_partial_reserves_go_out_together():
    bench = Bench("mt32")
    restore_image(bench.session, {bench.blocks("system")[0]: b"\xff" * 5 + b"\x08"}, "file")
    (sent,) = bench.sent(0x12)
    assert sent[5:8] == b"\x10\x00\x00" and list(sent[12:21]) == [3, 8, 3, 3, 3, 3, 3, 3, 3]


def test_partial_reserves_cannot_be_set_above_their_total(sim):
    assert "add up to 33" in sim("set mt32 system.partial_reserve_part1 9", status=2).err  # the other eight have 3
    sim("set mt32 system.partial_reserve_part1 9 system.partial_reserve_rhythm 2")
    assert sim("get mt32 system.partial_reserve_part1").out == "9\n"


def test_a_one_way_cable_takes_the_partial_reserves_only_together(roland):
    options = "--send-only --dry-run"
    assert "Give all 9" in roland("set d110 system.partial_reserve_part1 2", *options.split(), status=2).err
    assert roland(f"set d110 'system.partial_reserve_*' 2 {options}").lines == hex_lines(dt1("10 00 04", [2] * 9, "16"))
    assert roland(f"set mt32 system.master_volume 9 {options}").lines == hex_lines(dt1("10 00 16", [9], "16"))


def test_nobody_is_asked_for_a_dump_that_would_show_nothing(sim):
    assert "B.Dump" not in sim("get d50 user").err + sim("list d50 user").err
    refusal = sim("get d50 user.reverb.17", status=2).err
    assert "names no parameters" in refusal and "B.Dump" not in refusal


@pytest.mark.parametrize(
    ("device", "bank", "row", "second", "first", "fixed"),
    [("d110", "user.tone", "tone", "i02", "i01", "r02"), ("mt32", "user.timbre", "timbre", "M2", "M1", "R2")],
)
def test_rhythm_keys_follow_their_tones(sim, device, bank, row, second, first, fixed):
    sim(f"set {device} rhythm.key24.{row} {second} rhythm.key25.{row} {fixed}")
    sim(f"arrange {device} {bank} --order - --yes", stdin=second.lstrip("M").encode())
    assert list(sim(f"get {device} rhythm.key24,key25.{row} --json").json.values()) == [first, fixed]


def test_a_d50_is_backed_up_into_a_folder_unattended(sim):
    sim("set d50 user.patch.88.name Last")
    result = sim("backup studio d50")
    assert "B.Dump" not in result.err and "user.reverb" in result.out + result.err
    assert "Last" in Path("studio/d50/user.patch.88.yaml").read_text()


def test_a_program_change_saves_every_part_that_listens_on_its_channel(sim):
    sim("set mt32 user.patch.5.timbre_group MEMORY system.midi_channel_part2 2 --yes")
    sim("set mt32 part2.timbre.name Mine part3.timbre.name Other")
    sim("select mt32 user.patch.5 --part 1")
    assert list(sim("get mt32 part2,part3.timbre.name --json").json.values()) == ["INIT", "Other"]
    sim("undo mt32")
    assert list(sim("get mt32 part2,part3.timbre.name --json").json.values()) == ["Mine", "Other"]
