"""list, copy, swap and diff."""

from pathlib import Path

import pytest

from roland_cli.operations.list import list_slots
from tests.support import Bench, dt1


@pytest.fixture(params=["--sim", "--file bank.syx"])
def on(request, roland):
    """A bank whose first four patches have the levels 1 to 4."""
    roland("set sh32 --sim" + "".join(f" user.patch.A1{number}.level {number}" for number in (1, 2, 3, 4)))
    roland("set sh32 --sim user.performance.23.part2.patch_program_number 3")
    roland("dump sh32 patch user.patch.A11-A14 user.performance.23 -o bank.syx --sim")
    return lambda line, **settings: roland(f"{line} {request.param}", **settings)


def levels(on):
    return list(on("get sh32 user.patch.A11-A14.level --json").json.values())


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("copy sh32 user.patch.A11-A13 user.patch.A12-A14", [1, 1, 2, 3]),
        ("copy sh32 user.patch.A12-A14 user.patch.A11-A13", [2, 3, 4, 4]),
        ("copy sh32 patch user.patch.A12,A14", [1, 100, 3, 100]),
        ("swap sh32 user.patch.A11-A12 user.patch.A13-A14", [3, 4, 1, 2]),
        ("swap sh32 user.patch.A11-A13 user.patch.A12-A14", [2, 3, 4, 1]),
    ],
)
def test_copy_and_swap(on, words, expected):
    on(words, status=2)
    on(f"{words} --yes --skip-references")
    assert levels(on) == expected
    on("undo sh32")
    assert levels(on) == [1, 2, 3, 4]


def test_parts_of_a_patch(on):
    on("set sh32 patch.osc1.fine_tune 9")
    on("copy sh32 patch.osc1 patch.osc2")
    assert on("get sh32 patch.osc2.fine_tune").out == "+9\n"
    assert "does not fit" in on("copy sh32 patch.osc1 patch.ins_fx", status=2).err
    assert "user.patch.B11-B12" in on("copy sh32 user.patch.A11-A12 user.patch.B11", status=2).err


def test_a_performance_that_uses_the_slot_is_named(on):
    assert "user.performance.23.part2" in on("copy sh32 patch user.patch.A14 --yes").err
    assert "Warning" not in on("copy sh32 patch user.patch.A13 --yes").err


def test_a_favourite_that_uses_the_slot_is_named(sim):
    sim("set brisa user.favorite.3.favorite2.tone_bank_select_msb 85 user.favorite.3.favorite2.tone_bank_select_lsb 0")
    sim("set brisa user.favorite.3.favorite2.tone_program_change raw:6")
    assert "user.favorite.3.favorite2" in sim("swap brisa user.tone.7 user.tone.8 --yes").err


def test_list_reads_only_what_it_needs():
    bench = Bench("brisa")
    assert len(list_slots(bench.session, ["user.tone"])) == len(bench.sent(0x11)) == 48


def test_list_shows_the_librarys_name_for_a_nameless_sound(on, roland):
    on("dump sh32 user.patch.A12 -o 'Fat Bass.syx'")
    roland("library add 'Fat Bass.syx'")
    first, second = on("list sh32 user.patch.A11-A12 --json").json
    assert (first["library_name"], second["library_name"], second["values"]["filter_type"]) == (None, "Fat Bass", "LPF")


def test_diff_takes_paths_files_and_slots_in_files(on):
    on("dump sh32 user.patch.A12 -o one.yaml")
    for sides in ("user.patch.A11 user.patch.A12", "user.patch.A11 one.yaml", "bank.syx:user.patch.A11 one.yaml"):
        assert on(f"diff sh32 {sides} --exit-code", status=1).lines == ["user.patch.A11.level: 1 -> 2"]
    assert on("diff sh32 one.yaml --exit-code").out == ""
    on("set sh32 user.patch.A12.pan L5")
    assert on("diff sh32 one.yaml --json").json["differences"] == [
        {"path": "user.patch.A12.pan", "other_path": "user.patch.A12.pan", "a": 0, "b": "L5"}
    ]
    assert "user.patch.A13: only in bank.syx" in on("diff sh32 one.yaml bank.syx").lines


def test_diff_shows_bytes_that_have_no_name(roland):
    for name, byte in (("a", 1), ("b", 2)):
        Path(name).write_bytes(dt1("00 00 00 06", [byte]))
    assert roland("diff sh32 a b").lines == ["system @00 06: 01 -> 02"]


def test_a_part_of_a_sound_is_not_moved_as_if_it_were_whole(roland):
    roland("dump sh32 user.patch.A11 user.patch.A12.osc1 -o part.syx --sim")
    assert "only a part" in roland("swap sh32 user.patch.A11 user.patch.A12 --file part.syx --yes", status=1).err
    assert "Only a part of user.patch.A12" in roland("restore sh32 part.syx --sim --yes").err
