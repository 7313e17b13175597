"""arrange, move, swap --repoint, store and init."""

import sys
from pathlib import Path

import pytest

from roland_cli.operations.arrange import move
from roland_cli.operations.steps.plain_sound import plain_sound
from roland_cli.registry.catalog import find_device
from tests.support import DEVICES, Bench

NAMES = ["Pad 10", "bass", "Pad 2", "12 String"]
POINTER = "user.performance.2.part3.patch_number"


@pytest.fixture(params=["--sim", "--file bank.syx"])
def on(request, roland):
    """Four named patches, and a performance whose third part plays the second."""
    script = "".join(f'user.patch.{number}.name = "{name}"\n' for number, name in enumerate(NAMES, 1))
    roland("apply jv1080 - --sim", stdin=f"{script}{POINTER} = raw:1".encode())
    if request.param != "--sim":
        roland("dump jv1080 patch user.patch.1-4 user.performance.2 -o bank.syx --sim")
    return lambda line, **settings: roland(f"{line} {request.param}", **settings)


def order(on):
    return [NAMES.index(slot["name"]) + 1 for slot in on("list jv1080 user.patch.1-4 --json").json]


def played(on):
    return on(f"get jv1080 {POINTER} --json").json[POINTER]


@pytest.mark.parametrize(
    ("words", "lines", "expected"),
    [
        ("move jv1080 user.patch.1 user.patch.3", "", [2, 3, 1, 4]),
        ("move jv1080 user.patch.3-4 1", "", [3, 4, 1, 2]),
        ("arrange jv1080 user.patch.1-4 --order -", "# the set\n\n12 String\nuser.patch.3  Pad 2\n", [4, 3, 1, 2]),
        ("arrange jv1080 user.patch.1-4 --sort name", "", [4, 2, 3, 1]),
        ("swap jv1080 user.patch.2 user.patch.4 --repoint", "", [1, 4, 3, 2]),
    ],
)
def test_performances_follow_their_sounds_and_undo_takes_all_back(on, words, lines, expected):
    before = played(on)
    on(f"{words} --yes", stdin=lines.encode())
    assert (order(on), played(on) - before) == (expected, expected.index(2) - 1)
    on("undo jv1080")
    assert (order(on), played(on)) == ([1, 2, 3, 4], before)


@pytest.mark.parametrize("words", ["move jv1080 user.patch.2 1 --skip-references", "swap jv1080 user.patch.1 bass"])
def test_references_can_be_left_alone(on, words):
    before = played(on)
    assert on(f"{words} --yes --json").json["repointed"] == []
    assert (order(on), played(on)) == ([2, 1, 3, 4], before)


@pytest.mark.parametrize(
    ("words", "lines", "cause"),
    [
        ("arrange jv1080 user.patch.1-4 --order - --yes", "2\n2\n2\n2\nbass", "has room for 4"),
        ("arrange jv1080 user.patch.1-4 --order - --yes", "2\n129", "line 2"),
        ("arrange jv1080 user.patch.1-4 --order - --yes", "Pad 3", "Did you mean"),
        ("arrange jv1080 user.patch.1-4 --order -", "2", "--yes"),
        ("arrange jv1080 user --sort name --yes", "", "several banks"),
        ("arrange jv1080 patch --sort name --yes", "", "not made of stored slots"),
        ("move jv1080 user.patch.1-2 user.patch.128 --yes", "", "do not fit"),
        ("move jv1080 user.patch.1 user.performance.2 --yes", "", "different banks"),
        ("swap jv1080 user.patch.1 patch --repoint --yes", "", "two stored slots"),
    ],
)
def test_refusals_write_nothing(on, words, lines, cause):
    assert cause in on(words, stdin=lines.encode(), status=2).err
    assert order(on) == [1, 2, 3, 4]


def test_only_the_slots_that_change_are_written():
    bench = Bench("sh32")
    bench.fill("user.patch.A11-A18")
    move(bench.session, "user.patch.A14", "user.patch.A12", repoint=False)
    assert {message[6:8].hex(" ") for message in bench.sent(0x12)} == {"30 01", "30 02", "30 03"}


def test_sorting_by_category(sim):
    sim("set xv3080 user.patch.1.category raw:0 user.patch.2.category raw:9 user.patch.3.category raw:1")
    moves = sim("arrange xv3080 user.patch.1-3 --sort category --skip-references --yes").lines
    assert moves == ["user.patch.3 -> user.patch.1", "user.patch.1 -> user.patch.3"]
    assert "no category" in sim("arrange sh32 user.patch.A11-A12 --sort category --yes", status=2).err


def test_favorites_and_arpeggios_follow_too(sim):
    sim("set sh32 user.patch.A11.arpeggio_style 12.a user.rhythm.1.style 12.r")
    sim("move sh32 user.arpeggio.12 14 --yes")
    assert list(sim("get sh32 user.patch.A11.arpeggio_style user.rhythm.1.style --json").json.values()) == [
        "14.a",
        "12.r",
    ]
    bench = Bench("brisa")
    pointer, (one, other) = bench.device.pointers[0], bench.device.resolve("user.tone.1-2")
    for param, value in pointer.choosing(one):
        data = bench.unit.bytes_of(param.block)
        bench.unit.memory[param.block] = data[: param.row.offset] + value + data[param.row.end :]
    move(bench.session, one.path, other.path)
    assert pointer.read(bench.unit.bytes_of(pointer.block)) == other.numbers


def test_a_bank_that_moves_only_from_the_panel(sim):
    names = [slot["name"] for slot in sim("list d50 user.patch.11-13 --json").json]
    notes = sim("move d50 user.patch.13 11 --yes").err
    assert notes.count("B.Dump") == notes.count("B.Load") == 1
    assert [slot["name"] for slot in sim("list d50 user.patch.11-13 --json").json] == [names[2], *names[:2]]


def test_in_the_editor_a_mistake_opens_it_again(on, monkeypatch, tmp_path):
    Path("editor.py").write_text(
        "import pathlib, sys\n"
        "path = pathlib.Path(sys.argv[1])\n"
        "text = path.read_text()\n"
        "assert '3  Pad 2' in text\n"
        "path.write_text('4\\n' if '# ERROR' in text else text + '1\\n')\n"
    )
    monkeypatch.setenv("EDITOR", f'"{sys.executable}" editor.py')
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    assert "--order reads it" in on("arrange jv1080 user.patch.1-4", answer="n", status=1).err
    assert order(on) == [1, 2, 3, 4]
    on("arrange jv1080 user.patch.1-4", answer="y")
    assert order(on) == [4, 1, 2, 3]


def test_store(on):
    on("set jv1080 patch.level 7")
    assert 'Overwrite "bass" in user.patch.2?' in on("store jv1080 user.patch.2", answer="n", status=1).err
    assert "--name" in on("store jv1080 user.patch.2 --name 'Far too long a name' --yes", status=2).err
    assert "used by user.performance.2.part3" in on("store jv1080 user.patch.2 --name Deep --yes").err
    assert list(on("get jv1080 user.patch.2.name,level --json").json.values()) == ["Deep", 7]
    on("undo jv1080")
    assert order(on) == [1, 2, 3, 4]


def test_the_library_keeps_the_name_where_the_sound_has_no_room(sim):
    sim("set sh32 patch.level 7")
    sim("store sh32 user.patch.B11 --name Growl --yes")
    assert sim("list sh32 user.patch.B11 --json").json[0]["library_name"] == "Growl"


@pytest.mark.parametrize(
    ("words", "button"), [("rd300nx user.live_set.1", "LIVE SET WRITE"), ("jdxi E01", "WRITE"), ("mc808 1", "WRITE")]
)
def test_where_memory_has_no_address_store_names_the_button(roland, words, button):
    assert f"Press {button}" in roland(f"store {words}", status=2).err


def test_init(on):
    on("set jv1080 user.patch.2.level 0 user.patch.2.tone1.switch OFF")
    on("init jv1080 user.patch.2", status=2)
    on("init jv1080 user.patch.2 --yes")
    assert list(on("get jv1080 user.patch.2.level user.patch.2.tone1.switch --json").json.values()) == [100, "ON"]
    on("undo jv1080")
    assert on("get jv1080 user.patch.2.level").out == "0\n"
    assert "no sound" in on("init jv1080 system", status=2).err


@pytest.mark.parametrize("name", DEVICES)
def test_no_plain_sound_is_turned_down_or_filtered_away(name):
    """In the first of each repeat, nothing that sets the level or opens the filter is at its lowest."""
    loudness = {"level", "volume", "total_volume", "amp_level", "tva_level", "tva_env_level3", "amp_env_sustain_level"}
    loudness |= {"tva_env_sustain_level", "filter_cutoff", "cutoff_frequency", "tvf_cutoff_frequency", "tone1_switch"}
    effects = ("fx", "chorus", "reverb", "delay", "external", "offset", "blender")
    device = find_device(name)
    slots = (next(device.items_in(area)) for area in device.areas if area.stored and area.layout.entries)
    for buffer in filter(None, {device.usual_buffer(slot) for slot in slots}):
        first = {block.spec: (block, data) for block, data in reversed(plain_sound(device, buffer).items())}
        for block, data in first.values():
            rows = [row for row in block.spec.rows if row.name in loudness]
            for row in rows if not any(word in block.path for word in effects) else ():
                assert row.kind.decode(data[row.offset : row.end]) > row.kind.low, (block.path, row.name)


def test_store_takes_a_bare_slot_from_the_bank_that_can_be_written(sim):
    sim("set sh01 patch.level 7")
    assert "user.patch.H8" in sim("store sh01 H8 --yes").out  # the USB stick has an H8 too
    assert sim("get sh01 user.patch.H8.level").out == "7\n"


def test_store_points_to_copy_where_a_sound_has_no_buffer_of_its_own(sim):
    assert "roland copy" in sim("store jp8080 user.patch.B88", status=2).err
