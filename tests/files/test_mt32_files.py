"""Files as an MT-32's owners have them: from games, and from Roland's own bank. The bytes follow its manual."""

from pathlib import Path

import pytest

from roland_cli.errors import InstrumentError
from roland_cli.sim.unit import SimulatedUnit
from tests.support import Bench, dt1, split, write


def mt32(address, data, device_id=0x10):
    return dt1(address, data, "16", device_id)


def timbre(name):
    return name.ljust(10) + bytes(246 - 10)


def text(words):
    return mt32("20 00 00", words.ljust(20))


DOOR = mt32("08 00 00", timbre(b"Door"))
SHORT_RESETS = [bytes.fromhex("F0 41 10 16 12 7F 01 F7"), bytes.fromhex("F0 41 10 16 12 7F 00 00 01 F7")]
BY_CHANNEL = [mt32("02 00 00", timbre(b"Door"), 1), mt32("02 00 00", timbre(b"Wind"), 2)]


def saved(*messages):
    Path("in.syx").write_bytes(b"".join(messages))
    return list(messages)


def through_a_patch_file(roland):
    roland("convert in.syx in.yaml --device mt32")
    roland("convert in.yaml out.syx")
    return split(Path("out.syx").read_bytes())


@pytest.mark.parametrize("reset", SHORT_RESETS)
@pytest.mark.parametrize("name", ["in.syx", "in.yaml"])
def test_a_short_reset_is_a_reset_and_can_be_undone(sim, reset, name):
    messages = saved(reset, DOOR)
    assert sim("inspect in.syx --json").json[0]["models"][0]["device"] == "mt32"
    assert through_a_patch_file(sim) == messages
    sim("set mt32 user.timbre.9.name Mine --yes")
    sim(f"send {name} --yes")
    assert list(sim("get mt32 user.timbre.1,9.name --json").json.values()) == ["Door", "INIT"]
    sim("undo mt32")
    assert sim("get mt32 user.timbre.9.name").out == "Mine\n"


def test_a_short_message_that_is_no_command_is_still_damage(roland):
    saved(bytes.fromhex("F0 41 10 16 12 08 78 F7"), DOOR)
    assert "too short" in roland("inspect in.syx --device mt32", status=1).out


@pytest.mark.parametrize("volumes", [[100, 80], [80, 100, 80]])
def test_of_a_setting_that_is_written_again_the_later_value_wins(sim, volumes):
    first, *later = (mt32("10 00 16", [volume]) for volume in volumes)
    saved(first, mt32("10 00 01", [1, 4, 7]), DOOR, *later)
    sim("restore mt32 in.syx --yes")
    assert list(sim("get mt32 system.master_volume,reverb_mode --json").json.values()) == [80, "HALL"]


def test_a_take_that_only_edits_a_sound_keeps_the_rest_of_it(sim):
    saved(DOOR, mt32("08 00 0A", [5]))
    sim("restore mt32 in.syx --take 2 --yes")
    assert list(sim("get mt32 user.timbre.1.name,structure12 --json").json.values()) == ["Door", 6]


def test_display_text_keeps_its_place_and_the_sounds_are_verified(sim):
    messages = saved(text(b"LOADING"), DOOR, text(b"READY"))
    assert through_a_patch_file(sim) == messages
    assert sim("send in.syx --yes --json").json["verified"] is True
    told = sim("restore mt32 in.syx --yes").err
    assert "2 commands (display)" in told and "no place" not in told


def test_a_name_that_is_padded_with_00_is_shown_and_found_without_and_keeps_its_bytes(sim):
    messages = saved(mt32("08 00 00", timbre(b"Gust\0")))
    assert sim("get mt32 --file in.syx user.timbre.1.name").out == "Gust\n"
    assert 'user.timbre.1.name = "Gust"' in sim("get mt32 --file in.syx user.timbre.1").lines
    assert sim("list mt32 in.syx Gust --json").json[0]["name"] == "Gust"
    assert through_a_patch_file(sim) == messages


def test_values_of_rolands_own_bank_have_a_display_and_keep_their_bytes(roland):
    sound = bytearray(timbre(b"Odd"))
    sound[14 + 4] = 3
    messages = saved(mt32("03 01 10", [127, 100, 7, 1, 103, 100, 7, 1]), mt32("08 00 00", sound))
    shown = roland("get mt32 --file in.syx rhythm.key24,key25.timbre user.timbre.1.partial1.wg_waveform --json").json
    assert list(shown.values()) == ["OFF/127", "OFF/103", "SAW/2"]
    assert through_a_patch_file(roland) == messages


def test_a_unit_that_limits_a_value_is_named_as_the_cause():
    class Limiting(SimulatedUnit):
        def _store(self, block, offset, piece):
            super()._store(block, offset, piece.replace(b"\x7f", bytes([94])))

    bench = Bench("mt32", Limiting)
    with pytest.raises(InstrumentError, match=r"limited 1 value .* rhythm.key24.timbre is OFF, not OFF/127") as error:
        write(bench.session, {bench.blocks("rhythm.key24")[0]: bytes([127, 100, 7, 1])})
    assert "cable" not in str(error.value)


def test_data_for_a_channel_is_read_as_sounds_and_keeps_its_channel(roland):
    messages = saved(*BY_CHANNEL)
    (report,) = roland("inspect in.syx --json").json
    assert [(item["path"], item["name"]) for item in report["items"]] == [
        ("channel2.timbre", "Door"),
        ("channel3.timbre", "Wind"),
    ]
    assert not report["unmapped"] and through_a_patch_file(roland) == messages
    assert split(b"".join(map(bytes.fromhex, roland("send in.syx --dry-run --device-id 18").lines))) == messages
    roland("library add in.syx")
    assert "Wind" in roland("library find wind").out


@pytest.mark.parametrize("line", ["restore mt32 in.syx", "send in.syx"])
def test_data_for_a_channel_reaches_the_part_that_plays_on_it_and_can_be_undone(sim, line):
    saved(*BY_CHANNEL)
    sim("set mt32 system.midi_channel_part1 9 system.midi_channel_part5 2 part5.timbre.name Mine")
    sim(line)
    names = "get mt32 part1,part2,part5.timbre.name --json"
    assert list(sim(names).json.values()) == ["INIT", "Wind", "Door"]
    sim("undo mt32")
    assert list(sim(names).json.values()) == ["INIT", "INIT", "Mine"]
