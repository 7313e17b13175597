"""Which buffer is heard, and on which channel: every map, in every mode and part."""

from typing import NamedTuple

import pytest

from roland_cli.errors import UsageError
from roland_cli.lookup.sounding import Sounding
from roland_cli.operations.control import send_control
from roland_cli.operations.play import play
from roland_cli.operations.select import select
from tests.support import DEVICES, Bench


class Mode(NamedTuple):
    """One mode of a model, as its manual has it. `{}` stands for a part's number."""

    channels: dict  # the factory's, by part; None is the single sound
    row: str = ""  # the setting that moves a part to another channel
    choice: tuple = ()  # the setting and the value that choose this mode


def in_order(count, first=1):
    return {part: (part + first - 2) % 16 + 1 for part in range(1, count + 1)}


def two_modes(mode_row, performance, patch_row, parts=16):
    return [
        Mode({None: 1}, f"system.{patch_row}", (mode_row, "PATCH")),
        Mode(in_order(parts), "performance.part{}.receive_channel", (mode_row, performance)),
    ]


JV = two_modes("system.sound_mode", "PERFORMANCE", "patch_receive_channel")
JUNO = two_modes("setup.sound_mode", "PERFORM", "kbd_patch_rx_tx_channel")
MODES = {
    **dict.fromkeys(["jv1080", "jv2080", "xp30", "xp50", "xp60", "xp80"], JV),
    **dict.fromkeys(["junodi", "junods", "xps10", "xps30"], JUNO),
    **dict.fromkeys(["xv2020", "xv5050"], two_modes("setup.sound_mode", "PERFORM", "patch_receive_channel")),
    **dict.fromkeys(["xv3080", "xv88"], two_modes("system.sound_mode", "PERFORM", "patch_receive_channel")),
    "xv5080": two_modes("system.sound_mode", "PERFORM", "patch_receive_channel", 32),
    "sh32": two_modes("system.sound_mode", "PERFORM", "patch_receive_channel", 4),
    **dict.fromkeys(["mc808", "mc909"], (Mode(in_order(16)),)),
    **dict.fromkeys(["mt32", "d110"], (Mode(in_order(8, first=2), "system.midi_channel_part{}"),)),
    **dict.fromkeys(
        ["jp8000", "jp8080"],
        (
            Mode({1: 1}, "performance.upper_part.midi_channel"),
            Mode({2: 2}, "performance.lower_part.midi_channel"),
        ),
    ),
    **dict.fromkeys(["brisa", "d50", "rd300nx"], (Mode({None: 1}),)),
    "d10": [Mode({None: 1} | in_order(8))],
    **dict.fromkeys(["td07", "td17", "td27", "td50x"], (Mode({None: 10}),)),
    "ae10": [Mode({None: 1})],
    "gs": [Mode(in_order(16), "part{}.receive.channel")],
    "integra7": [Mode(in_order(16), "studio_set.part{}.receive_channel")],
    "jd800": [Mode({None: 1}), Mode(in_order(5), "multi.part{}.receive_channel")],
    "jdxa": [
        Mode({None: 16}, "system.program_control_channel"),
        Mode(in_order(4), "program.analog_part{}.receive_channel"),
        Mode({5: 5, 6: 6, 7: 7, 8: 8}),
    ],
    "jdxi": [Mode({1: 1, 2: 2, 3: 3, 4: 10}, "program.part{}.receive_channel")],
    "jupiter80": [Mode(dict.fromkeys(range(1, 13), 16), "system.registration_control_channel")],
    "jupiterx": [Mode(in_order(5), "scene.part{}.receive_channel")],
    "sh01": [Mode({None: 1}, "system.rx_tx_channel")],
}


def put(bench, path, text):
    (param,) = bench.device.resolve(path)
    data = bytearray(bench.unit.bytes_of(param.block))
    data[param.row.offset : param.row.end] = param.kind.parse(text)
    bench.unit.memory[param.block] = bytes(data)


def channels_used(bench, part, **options):
    """The channels of all that `play` and `control` send."""
    bench.connect(part=part, **options)
    bench.reporter.sent.clear()
    play(bench.session, ["C4"], 0.001, 100)
    for name in {"volume", "all_notes_off"} & bench.device.controls.keys():
        send_control(bench.session, name, ["5"] if name == "volume" else [], None, None)
    return {(message[0] & 15) + 1 for message in bench.reporter.sent if message[0] < 0xF0}


@pytest.mark.parametrize("name", DEVICES)
def test_every_part_is_played_on_its_channel(name):
    for mode in MODES[name]:
        bench = Bench(name)
        if mode.choice:
            put(bench, *mode.choice)
        for part, channel in mode.channels.items():
            assert channels_used(bench, part) == {channel}, (mode, part)
            assert channels_used(bench, part, send_only=True) == {channel}, (mode, part)
        for part, channel in mode.channels.items() if mode.row else ():
            moved = (channel + 6) % 16 + 1
            put(bench, mode.row.format(part), str(moved))
            assert channels_used(bench, part) == {moved}, (mode, part)


@pytest.mark.parametrize("name", [name for name in DEVICES if MODES[name][0].choice])
def test_the_mode_decides_what_sounds(name):
    single, performance = MODES[name]
    bench = Bench(name)
    put(bench, single.row, "7")
    put(bench, performance.row.format(1), "9")
    for mode, channel, buffer in [(single, 7, "patch"), (performance, 9, "part1.patch")]:
        put(bench, *mode.choice)
        assert channels_used(bench, None) == {channel}
        assert Sounding(bench.session).main_buffer().path == buffer
        bench.reporter.sent.clear()
        select(bench.session, "user.patch.A12" if name == "sh32" else "user.patch.2")
        assert [message[0] for message in bench.reporter.sent if message[0] >> 4 == 0xC] == [0xC0 + channel - 1]


def test_a_part_that_the_map_lacks_is_refused():
    with pytest.raises(UsageError, match="parts 1 to 4"):
        channels_used(Bench("sh32"), 5)


def test_store_asks_which_part_of_a_performance(sim):
    sim("set sh32 system.sound_mode PERFORM part1.patch.cutoff 33")
    assert "--part" in sim("store sh32 B88 --yes", status=2).err
    assert "--part" in sim("set sh32 cutoff 1", status=2).err
    assert "--part" in sim("get sh32", status=2).err
    sim("store sh32 B88 --part 1 --yes")
    assert sim("get sh32 B88.cutoff").out == "33\n"


def test_the_only_part_that_receives_is_the_playing_sound(sim):
    sim("set sh32 system.sound_mode PERFORM performance.part1,part2,part4.receive_switch OFF")
    assert sim("set sh32 cutoff 33").out.startswith("part3.patch.cutoff_frequency")


def test_a_part_that_is_not_heard_gets_a_warning(sim):
    assert "not heard while system.sound_mode is PATCH" in sim("play sh32 C4 --part 2 --seconds 0.01").err
    sim("set sh32 system.sound_mode PERFORM")
    assert "not heard" not in sim("play sh32 C4 --part 2 --seconds 0.01").err
    sim("set sh32 performance.part2.receive_switch OFF")
    assert "receive_switch is OFF" in sim("play sh32 C4 --part 2 --seconds 0.01").err


def test_select_takes_the_factorys_channel_where_it_cannot_read():
    bench = Bench("mt32", part=2, send_only=True)
    select(bench.session, "user.patch.5")
    assert bench.reporter.sent == [bytes([0xC2, 4])]


def test_select_names_the_parts_that_share_the_channel(sim):
    sim("set xv2020 setup.sound_mode PERFORM performance.part2,part5,part6.receive_channel 2")
    assert "also changes part 5, part 6" in sim("select xv2020 user.patch.9 --part 2").err


def test_a_controller_outside_the_manuals_ranges_is_refused(sim):
    assert "1-31 and 64-95" in sim("control rd300nx controller_pitch 2 --controller 120", status=2).err
    assert sim("control rd300nx controller_pitch 2 --controller 95 --dry-run").out.startswith("F0 7F 7F 09 03 00 5F")
