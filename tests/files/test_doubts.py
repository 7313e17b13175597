"""A map's guess never makes good messages damage, and a model that gains a map loses no file."""

import random
from pathlib import Path

import pytest

from roland_cli.registry.catalog import find_device
from tests.support import DEVICES, dt1, split

# The model IDs that had a map in the first release. Of all others, it took any message with a right checksum.
FIRST_MODELS = {"6a", "0010", "004a", "0059", "000014", "00003a", "000041", "000051", "010608", "0000000e"}
REFUSED_BY_THE_FIRST_RELEASE = {"U220Factory.Syx", "DrumPresetA.init"}


def jp(address, data):
    return dt1(address, data, "00 06")


def patch(number, size=239):
    return jp(f"02 00 {2 * number:02X} 00", f"Sound {number}".ljust(16).encode() + bytes(size - 16))


def patterns():
    """As in a real bank: 48 of them, 01 00 00 apart, of 182 to 2,037 bytes in packets of 231."""
    dice = random.Random(0)
    for number in range(48):
        data = bytes(dice.randrange(128) for _ in range(dice.randint(182, 2037)))
        for at in range(0, len(data), 231):
            yield jp(f"08 {number:02X} {at // 128:02X} {at % 128:02X}", data[at : at + 231])


def saved(*messages):
    Path("in.syx").write_bytes(b"".join(messages))
    return list(messages)


def through(roland, suffix):
    roland(f"convert in.syx between.{suffix} --yes")
    roland(f"convert between.{suffix} out.syx --yes")
    return split(Path("out.syx").read_bytes())


def test_a_jp8000_bank_has_48_patterns_and_comes_back_byte_for_byte(sim):
    messages = saved(patch(0), *patterns())
    (report,) = sim("inspect in.syx --json").json
    assert [item["path"] for item in report["items"][1:]] == [f"user.pattern_data.P{n}" for n in range(1, 49)]
    assert through(sim, "yaml") == messages
    sim("restore jp8000 in.syx --yes")
    assert sim("get jp8000 user.patch.A11.name").out == "Sound 0\n"


def test_a_simulated_jp8000_gives_and_takes_its_patterns(sim):
    messages = saved(*patterns())
    sim("restore jp8000 in.syx --from user.pattern_data --yes")
    sim("dump jp8000 user.pattern_data -o out.syx")
    assert split(Path("out.syx").read_bytes()) == messages


@pytest.mark.parametrize(("number", "address"), [(1, "08 00"), (3, "08 04"), (24, "08 2E"), (64, "08 7E")])
def test_the_numbers_of_a_released_patch_file_keep_their_addresses(roland, number, address):
    Path("old.yaml").write_text(f'format: 1\ndevice: jp8000\nuser.pattern_data.{number}:\n  "@00 00": "01 02"\n')
    roland("convert old.yaml out.syx")
    assert Path("out.syx").read_bytes() == jp(f"{address} 00 00", [1, 2])


def test_data_of_unknown_layout_is_kept_with_its_gaps(roland):
    messages = saved(patch(0), jp("08 00 00 00", [1] * 100), jp("08 00 10 00", [2] * 100))
    roland("inspect in.syx")
    assert through(roland, "yaml") == messages


def test_settings_of_another_size_do_not_keep_anyone_from_the_sounds(sim):
    messages = saved(jp("00 00 10 00", [1] * 40), patch(0))
    assert "pattern_setup has 40 bytes" in sim("inspect in.syx").out
    assert through(sim, "yaml") == messages
    assert "Left out" in sim("restore jp8000 in.syx --yes").err
    assert sim("get jp8000 user.patch.A11.name").out == "Sound 0\n"


def test_a_bank_that_is_short_throughout_does_not_keep_anyone_from_the_others(sim):
    performances = [jp(f"03 0{number} 00 00", [65] * 30) for number in range(3)]
    messages = saved(patch(0), *performances)
    assert through(sim, "yaml") == messages
    assert sim("restore jp8000 in.syx --yes --json").json["items"] == ["user.patch.A11"]


def test_one_short_sound_is_not_restored_but_is_passed_on_with_a_warning(sim):
    messages = saved(patch(0), patch(1, 230), patch(2))
    assert "user.patch.A12 has 230" in sim("restore jp8000 in.syx --yes", status=1).err
    sim("send in.syx --yes", status=1)
    assert "Warning" in sim("convert in.syx out.mid").err
    assert through(sim, "mid") == messages
    assert list(map(bytes.fromhex, sim("send in.syx --dry-run").lines)) == messages
    sim("convert in.syx good.syx --skip-damaged")
    assert split(Path("good.syx").read_bytes()) == [patch(0), patch(2)]


def test_a_jp8080_takes_a_jp8000s_patch_which_is_still_known_as_a_jp8000s(sim):
    saved(patch(0))
    assert sim("inspect in.syx --json").json[0]["models"][0]["device"] == "jp8000"
    sim("restore jp8080 in.syx --yes")
    assert sim("get jp8080 user.patch.A11.name").out == "Sound 0\n"


@pytest.mark.parametrize("name", DEVICES)
def test_no_later_map_refuses_messages_that_the_first_release_passed_on(roland, name):
    """The messages start where the map has blocks, and have any length."""
    device = find_device(name)
    is_first = device.protocol.model_id.hex() in FIRST_MODELS
    assert device.keys.strict_sizes == is_first
    dice = random.Random(name)
    for _ in range(0 if is_first else 5):
        blocks = [dice.choice(dice.choice(device.placed).blocks) for _ in range(6)]
        sizes = [dice.randint(0, min(256, block.spec.size + 9)) for block in blocks]
        model = device.protocol.model_id.hex()
        places = (device.protocol.show_address(block.address) for block in blocks)
        messages = saved(*(dt1(place, [1] * size, model) for place, size in zip(places, sizes, strict=True)))
        assert through(roland, "txt") == messages
        assert list(map(bytes.fromhex, roland("send in.syx --dry-run").lines)) == messages


def test_every_real_dump_that_the_first_release_converted_still_converts(roland, dumps):
    """So does each with one message gone, as from a unit that differs from its map, unless it had a map then."""
    suffixes = {".syx", ".mid", ".sysexmanager", ".init", ".log"}
    paths = [path for path in dumps.rglob("*") if path.suffix.lower() in suffixes]
    assert len(paths) > 20
    for path in paths:
        if path.name not in REFUSED_BY_THE_FIRST_RELEASE:
            roland("convert", path, "whole.syx", "--yes")
            messages = split(Path("whole.syx").read_bytes())
            if not any(messages[0][3:].hex().startswith(model) for model in FIRST_MODELS):
                fewer = saved(*messages[:1], *messages[2:])
                assert through(roland, "txt") == fewer, path
