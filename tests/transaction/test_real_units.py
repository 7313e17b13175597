"""Ways in which a real unit, or a player at it, can cost a sound."""

import json
from pathlib import Path

import pytest

import roland_cli
from tests.support import dt1
from tests.transaction.rig import Rig, Stop

DT1 = 0x12


def writes(run):
    return [message for message in run.sent if message[0] == 0xF0 and message[5] == DT1]


def test_a_sound_stored_while_the_question_waits_is_swapped_and_not_lost():
    rig = Rig("sh32")
    new, a11 = rig.other_sound("user.patch.A12", 1), rig.sound("user.patch.A11")
    rig("swap sh32 user.patch.A11 user.patch.A12", at_prompt=lambda: rig.unit.put("user.patch.A12", new))
    assert rig.sound("user.patch.A11", "user.patch.A12") == new + a11


@pytest.mark.parametrize(
    "command",
    [
        "undo sh32",
        "restore sh32 in.syx",
        "send in.syx",
        "copy sh32 patch user.patch.A11",
        "randomize sh32 user.patch.A11",
        "morph sh32 patch user.patch.A12 --to user.patch.A11",
    ],
)
def test_a_sound_stored_while_any_question_waits_comes_back_with_undo(command):
    rig = Rig("sh32")
    rig.write_file("in.syx", {"user.patch.A11": rig.other_sound("user.patch.A11", 1)})
    rig("restore sh32 in.syx --yes")
    rig("set sh32 user.patch.A11.level 3 --send-only")
    new = rig.other_sound("user.patch.A11", 2)
    rig(command, at_prompt=lambda: rig.unit.put("user.patch.A11", new))
    assert rig.sound("user.patch.A11") != new
    rig("undo sh32")
    assert rig.sound("user.patch.A11") == new


def test_an_interrupted_undo_is_finished_by_the_command_that_it_prints():
    rig, bank = Rig("sh32"), "user.patch.A11-A18"
    mine = rig.sound(bank)
    rig.write_file("wrong.syx", {bank: (wrong := rig.other_sound(bank, 1))})
    rig("restore sh32 wrong.syx --yes")
    stopped = rig("undo sh32", status=130, stop=Stop("ctrl-c", 20, DT1))
    assert stopped.advice == ["undo sh32 1"]
    rig("undo sh32 1")
    assert rig.sound(bank) == mine
    rig("undo sh32")
    assert rig.sound(bank) == wrong


def test_an_undo_that_stops_after_a_load_does_not_take_that_for_the_players_change():
    rig = Rig("jv1080")
    rig.write_file("mine.syx", {"patch": rig.other_sound("patch", 1)})
    rig("restore jv1080 mine.syx")
    start = rig.unit.state()
    rig("select jv1080 user.patch.2")
    undone = rig("undo jv1080")
    is_patch = [message[4:6] == b"\x12\x03" for message in undone.sent]
    for at in range(is_patch.index(True) - 12, is_patch.index(True) + 2):
        rig("select jv1080 user.patch.2")
        stopped = rig("undo jv1080", status=130, stop=Stop("ctrl-c", at))
        rig(stopped.advice[0])
        assert rig.unit.state() == start


def test_undo_brings_back_a_whole_sound_and_no_mix_of_two():
    rig = Rig("sh32")
    mine = rig.sound("patch")
    rig.write_file("bass.syx", {"patch": mine[:3] + rig.other_sound("patch", 1)[3:]})
    rig("restore sh32 bass.syx")
    rig.unit.put("patch.rev_delay", [bytes(len(mine[2]))])
    assert "patch.rev_delay" in rig("undo sh32", status=2).err
    rig("undo sh32 --yes")
    assert rig.sound("patch") == mine


@pytest.mark.parametrize("command", ["set sh32 user.patch.A11.level 90", "restore sh32 in.syx --yes"])
def test_a_command_that_once_stopped_inherits_no_stale_state(command):
    rig = Rig("sh32")
    rig.write_file("in.syx", {"user.patch.A11": rig.other_sound("user.patch.A11", 1)})
    rig.unit.memory[rig.device.block("user.patch.A11")] = bytes(79)
    rig(command, status=-9, stop=Stop("kill", 1, DT1))
    rig.unit.put("user.patch.A11", new := rig.other_sound("user.patch.A11", 2))
    rig(command)
    rig("undo sh32")
    assert rig.sound("user.patch.A11") == new


def test_an_entry_is_reached_on_another_cable():
    rig, both = Rig("sh32"), "user.patch.A11-A12"
    before = rig.sound(both)
    rig("swap sh32 user.patch.A11 user.patch.A12 --yes", status=1, stop=Stop("dead", 1, DT1))
    rig.cable = "cable B"
    assert [entry["number"] for entry in json.loads(rig("undo sh32 --list --json").out)] == [1]
    (advice,) = rig("undo sh32", status=1).advice
    rig(advice)
    assert rig.sound(both) == before


def test_an_entry_of_another_unit_is_not_written_unasked():
    first, second = Rig("sh32", seed=1), Rig("sh32", seed=2)
    second.cable = "cable B"
    first("copy sh32 patch user.patch.A11 --yes")
    second("set sh32 patch.level 1")
    listed = json.loads(second("undo sh32 --list --json").out)
    assert [(entry["number"], entry["elsewhere"]) for entry in listed] == [(2, None), (1, "port cable A, device ID 17")]
    refused = second("undo sh32 1", status=2)
    assert "may be another unit" in refused.err and not writes(refused)


@pytest.mark.parametrize(
    ("buffer", "edit"), [("patch", "system.master_tune 442.0"), ("part2.patch", "performance.part2.level 9")]
)
def test_undoing_a_setting_does_not_resend_the_program_number(buffer, edit):
    rig = Rig("jv1080")
    mine = rig.sound(buffer)
    rig(f"set jv1080 {edit}")
    rig("undo jv1080")
    assert rig.sound(buffer) == mine


def test_restoring_a_setting_does_not_resend_the_program_number():
    rig = Rig("jv1080")
    mine = rig.sound("patch")
    rig("dump jv1080 system -o system.syx")
    rig("set jv1080 system.master_tune raw:1 system.sound_mode raw:0")
    rig("restore jv1080 system.syx")
    assert rig.sound("patch") == mine


@pytest.mark.parametrize("load", [0.09, 0.15, 0.2, 0.3, 0.5, 0.8, 1.4, 2.5, 4.0])
def test_a_slow_load_mixes_no_sounds_and_loses_no_edit(load):
    rig = Rig("mc808", load=load)
    start = rig.unit.state()
    rig("dump mc808 user.patch.1-4 -o bank.syx")
    assert rig.read_file("bank.syx") == rig.sound("user.patch.1-4") and rig.unit.state() == start
    names = [slot["name"] for slot in json.loads(rig("list mc808 user.patch.2-3 --json").out)]
    assert [name.strip('"') for name in names] == [
        rig.sound(f"user.patch.{n}")[0][:12].decode().strip() for n in (2, 3)
    ]
    assert rig.unit.state() == start and rig("undo mc808 --list --json").out == "[]\n"


def test_a_buffer_is_written_only_after_its_program_number_has_loaded():
    rig = Rig("sh32", load=0.8)
    rig("set sh32 system.patch_program_number raw:1 patch.level 7")
    assert rig.sound("patch")[0][0] == 7 and rig.sound("patch")[1:] == rig.sound("user.patch.A12")[1:]


def test_no_buffer_is_written_after_its_program_number_failed():
    rig = Rig("sh32", stuck=("system", 14))
    (system,), mine = rig.sound("system"), rig.sound("patch")
    rig.write_file("in.syx", {"system": [system[:14] + b"\1" + system[15:]], "patch": rig.other_sound("patch", 1)})
    failed = rig("restore sh32 in.syx", status=1)
    assert "patch_program_number" in failed.err and "Not written either: patch" in failed.err
    assert not [message for message in writes(failed) if message[6] == 0x14]
    if failed.advice:
        rig(failed.advice[0])
    assert rig.sound("patch") == mine


def test_a_number_goes_back_by_program_change_also_where_nothing_loads():
    rig = Rig("sh32", stuck=("system", 14), never_loads=True)
    start = rig.unit.state()
    assert "put back as it was" in rig("select sh32 user.patch.A12", status=1).err
    assert rig.unit.state() == start


def test_a_value_that_will_not_take_does_not_stop_the_rest():
    rig = Rig("sh32", stuck=("system", 17))
    (system,), sounds = rig.sound("system"), {path: rig.other_sound(path, 1) for path in ("patch", "arpeggio")}
    rig.write_file("in.syx", {"system": [system[:14] + b"\5" + system[15:17] + bytes([system[17] ^ 1])]} | sounds)
    failed = rig("restore sh32 in.syx", status=1)
    assert "did not take 1 value" in failed.err and "again" not in failed.err
    assert rig.sound("patch", "arpeggio") == sounds["patch"] + sounds["arpeggio"]


@pytest.mark.parametrize("deaf", [0.05, 0.1, 0.2, 0.3, 0.5, 1.5])
def test_a_deaf_unit_gets_a_longer_gap_which_is_remembered(deaf):
    rig, first, second = Rig("sh32", deaf=deaf), "user.patch.A11-A18", "user.patch.A21-A28"
    before = rig.sound(first, second)
    assert "gap of" in rig(f"swap sh32 {first} {second} --yes --skip-references").err
    assert rig.sound(second, first) == before
    undone = rig("undo sh32")
    assert rig.sound(first, second) == before and len(writes(undone)) == len(set(writes(undone))) and not undone.err
    began = rig.port.clock
    rig("set sh32 patch.level 1")
    assert rig.port.clock - began < 0.4  # on the rig's clock: an edit buffer does not need that gap


def test_the_rollback_uses_the_longer_gap():
    rig, both = Rig("sh32", deaf=0.5), "user.patch.A11-A28"
    before = rig.sound(both)
    command = "swap sh32 user.patch.A11-A18 user.patch.A21-A28 --yes --skip-references"
    assert "put back" in rig(command, status=130, stop=Stop("ctrl-c", 100, DT1)).err
    assert rig.sound(both) == before


def test_refused_values_are_not_taken_for_deafness(home):
    rig = Rig("sh32", protected=True)
    assert "gap" not in rig("set sh32 user.patch.A11-A14.level 1", status=1).err and not (home / "gaps.json").exists()


def test_a_tone_change_saves_and_checks_the_whole_sound():
    rig = Rig("rd300nx")
    mine = rig.sound("live_set")
    rig("dump rd300nx live_set -o mine.syx")
    assert "also changed live_set.piano1" in rig("set rd300nx live_set.tone1.program_change 5").err
    rig("undo rd300nx")
    assert rig.sound("live_set") == mine
    (tone,) = rig.sound("live_set.tone1")
    rig.unit.put("live_set.tone1", [tone[:2] + b"\5" + tone[3:]])
    rig("restore rd300nx mine.syx")
    assert rig.sound("live_set") == mine


def test_a_retry_does_not_resend_a_type():
    rig = Rig("sh32", late_reset=True)
    (effect,) = rig.sound("patch.ins_fx")
    wanted = bytes([effect[0] ^ 1]) + bytes([5]) + bytes.fromhex("08000102 08000304 08000506 08000708")
    Path("in.syx").write_bytes(dt1("14 00 02 00", wanted))
    assert [message[9] for message in writes(rig("restore sh32 in.syx"))] == [0, 2]
    assert rig.sound("patch.ins_fx") == [wanted]


def test_a_type_between_two_wrong_values_is_not_resent():
    rig = Rig("jv1080", late_reset=True, stuck=("patch", 0))
    (common, *tones), (other, *_) = rig.sound("patch"), rig.other_sound("patch", 3)
    wanted = bytes([common[0] ^ 1, *common[1:12], common[12] ^ 1, *(byte | 1 for byte in other[13:25])]) + common[25:]
    rig.write_file("in.syx", {"patch": [wanted, *tones]})
    rig("restore jv1080 in.syx", status=1)
    assert rig.sound("patch")[0][1:] == wanted[1:]


def test_select_claims_nothing_that_did_not_load():
    rig = Rig("sh32", never_loads=True)
    start = rig.unit.state()
    for slot in ("B21", "A21", "C11"):
        assert "did not load" in rig(f"select sh32 {slot} --json", status=1).err
    assert rig.unit.state() == start


def test_select_works_where_the_other_modes_buffers_are_silent():
    rig = Rig("sh32", silent=("performance", "part"))
    assert json.loads(rig("select sh32 A12 --json").out)["verified"]
    assert rig.sound("patch") == rig.sound("user.patch.A12")


def test_reading_a_preset_keeps_the_arpeggio_and_the_chord():
    rig = Rig("sh32")
    mine = rig.sound("patch", "arpeggio", "chord")
    rig("get sh32 preset.patch.C11.level")
    assert rig.sound("patch", "arpeggio", "chord") == mine


@pytest.mark.parametrize("command", ["get sh32 preset.patch.C11.level", "select sh32 A12"])
def test_a_pulled_cable_leaves_the_edit_in_the_history(command):
    rig = Rig("sh32")
    mine = rig.sound("patch", "arpeggio")
    until_it_loads = next(at for at, sent in enumerate(Rig("sh32").run(command).sent) if sent[0] == 0xC0) + 1
    (advice,) = rig(command, status=1, stop=Stop("dead", until_it_loads)).advice
    assert rig.sound("patch", "arpeggio") != mine
    rig(advice)
    assert rig.sound("patch", "arpeggio") == mine


def test_a_failed_rollback_keeps_its_entry_and_says_so():
    rig, both = Rig("sh32", stuck=("user.patch.A12", 0)), "user.patch.A11-A12"
    rig.unit.put("user.patch.A11", [bytes([1 + rig.sound("user.patch.A12")[0][0] % 100]) * 79, *rig.sound("patch")[1:]])
    before, receive, count = rig.sound(both), rig.unit.receive, iter(range(1000))

    def protected_from_the_sixth_write(raw):
        return [] if raw[5] == DT1 and next(count) >= 5 else receive(raw)

    rig.unit.receive = protected_from_the_sixth_write
    failed = rig("swap sh32 user.patch.A11 user.patch.A12 --yes", status=1)
    assert "put back as it was" not in failed.err and rig.sound(both) != before
    rig.unit.receive = receive
    rig(failed.advice[0])
    assert rig.sound(both) == before


def test_send_saves_the_buffer_that_its_program_number_reloads():
    rig = Rig("sh32")
    mine = rig.sound("patch")
    Path("in.syx").write_bytes(dt1("00 00 00 0E", [4]))  # the number that it has already
    rig("send in.syx")
    assert rig.sound("patch") == rig.sound("user.patch.A15")
    rig("undo sh32")
    assert rig.sound("patch") == mine


def test_the_jv1080_selects_reads_presets_and_warns_of_performances():
    rig = Rig("jv1080")
    selected = rig("select jv1080 user.patch.7 --part 2")
    assert bytes.fromhex("B1 00 50 B1 20 00 C1 06") in b"".join(selected.sent)
    assert rig.sound("part2.patch") == rig.sound("user.patch.7")
    rig("dump jv1080 preset.patch.A5 -o preset.syx")
    assert rig.read_file("preset.syx") == rig.sound("preset.patch.A5")
    for part in ("part3", "part10"):  # part 10 has the same numbers, and means a rhythm set
        at = f"user.performance.9.{part}"
        rig(f"set jv1080 {at}.patch_group_type raw:0 {at}.patch_group_id 1 {at}.patch_number raw:1")
    warning = rig("copy jv1080 patch user.patch.2 --yes").err
    assert "user.performance.9.part3" in warning and "part10" not in warning


def test_a_batch_is_one_entry_and_one_verification():
    rig = Rig("sh32")
    before = rig.sound("patch")
    with rig.connected(), roland_cli.open_instrument("sh32") as synth, synth.edit():
        for step in range(100):
            synth.set("patch.cutoff", step)
        synth.set("patch.cutoff", "+=5")
    assert [message[5] for message in rig.port.sent].count(0x11) == 2 and rig.unit.raw("patch.cutoff") == 104
    assert len(json.loads(rig("undo sh32 --list --json").out)) == 1
    rig("undo sh32")
    assert rig.sound("patch") == before


def test_an_error_in_a_batch_puts_all_of_it_back():
    rig = Rig("sh32")
    start = rig.unit.state()
    with rig.connected(), roland_cli.open_instrument("sh32") as synth:
        with pytest.raises(roland_cli.UsageError, match="still open"), synth.edit():
            synth.set_all({"patch.cutoff": 1, "user.patch.A11.level": 2, "system.patch_program_number": 9})
            synth.undo()
        assert rig.unit.state() == start


def test_a_value_that_did_not_take_fails_the_batch_at_its_end():
    rig = Rig("sh32", stuck=("patch", 0))
    level = (rig.unit.raw("patch.level") + 1) % 128
    with rig.connected(), roland_cli.open_instrument("sh32") as synth:
        with pytest.raises(roland_cli.InstrumentError, match=r"patch\.level"), synth.edit():
            synth.set("patch.level", level)
        assert not synth._session.open_batch


def test_a_sound_stored_during_a_batch_is_not_lost():
    rig = Rig("sh32")
    new = rig.other_sound("user.patch.A11", 1)
    rig.write_file("in.syx", {"user.patch.A11": rig.other_sound("user.patch.A11", 2)})
    with rig.connected(), roland_cli.open_instrument("sh32") as synth, synth.edit():
        synth.set("user.patch.A11.level", 1)
        synth._session.open_batch.verify()
        rig.unit.put("user.patch.A11", new)
        synth.restore("in.syx", overwrite=True)
    older, newer = sorted(json.loads(rig("undo sh32 --list --json").out), key=lambda entry: entry["number"])
    rig(f"undo sh32 {older['number']} -o found.syx")
    assert rig.read_file("found.syx") == new and newer["command"] == "edit from Python"
