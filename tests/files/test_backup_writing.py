"""Writing the RD-300NX's .RDS."""

import random
import shutil
from pathlib import Path

import pytest

import roland_cli
from roland_cli.registry.catalog import find_device
from roland_cli.registry.values.kinds import Choice
from tests.files.rds_files import RECORD, SYSTEM, UNNAMED, made_up, records_of
from tests.support import split


@pytest.fixture
def gig(roland):
    """Runs a command on gig.RDS, and checks that the system part stays."""
    Path("gig.RDS").write_bytes(original := made_up("Gig"))
    Path("other.RDS").write_bytes(made_up("Other"))

    def call(line, **settings):
        result = roland(f"{line} --file gig.RDS", **settings)
        assert Path("gig.RDS").read_bytes()[SYSTEM:-2] == original[SYSTEM:-2]
        return result

    return call


@pytest.mark.parametrize(
    ("words", "order"),
    [
        ("copy rd300nx user.live_set.3 user.live_set.1", [3, 2, 3, 4]),
        ("swap rd300nx user.live_set.1 user.live_set.4", [4, 2, 3, 1]),
        ("move rd300nx user.live_set.4 2", [1, 4, 2, 3]),
        ("arrange rd300nx user.live_set --order -", [3, 4, 1, 2]),
        ("restore rd300nx gig.RDS:user.one_touch_piano.1 --to user.live_set.2", [1, 61, 3, 4]),
    ],
)
def test_a_live_set_moves_as_a_whole_record_and_comes_back(gig, words, order):
    before = records_of()
    gig(f"{words} --yes", stdin=b"3\nGig 4\n")
    assert records_of() == [before[number - 1] for number in order] + before[4:]
    gig("undo rd300nx")
    assert Path("gig.RDS").read_bytes() == made_up("Gig")


def test_between_two_files(gig):
    before, other = records_of(), records_of("other.RDS")
    assert "unnamed" not in gig("restore rd300nx other.RDS --from 'Other 7' --to user.live_set.1 --yes").err
    assert records_of() == [other[6], *before[1:]]
    gig("restore rd300nx other.RDS --yes")
    assert records_of() == other
    gig("restore rd300nx gig.RDS.orig --yes")
    assert Path("gig.RDS").read_bytes() == made_up("Gig")


def test_from_the_library(gig, roland):
    roland("set rd300nx user.live_set.7.tempo 90 --file other.RDS")
    roland("library add other.RDS")
    (sound,) = roland("library find tempo=90 --json").json
    gig(f"restore rd300nx {sound['id']} --to user.live_set.3 --yes")
    assert records_of()[2] == records_of("other.RDS")[6]


def test_a_live_set_from_sysex_takes_the_targets_unnamed_fields_and_says_so(gig, roland):
    before = records_of()
    roland("set rd300nx live_set.name Cable --sim")
    roland("dump rd300nx live_set -o one.syx --sim")
    assert "stay as they were in user.live_set.3" in gig("restore rd300nx one.syx --to user.live_set.3 --yes").err
    assert records_of()[2][UNNAMED] == before[2][UNNAMED]
    assert gig("diff rd300nx one.syx user.live_set.3 --exit-code").out == ""
    assert "already the same" in gig("restore rd300nx one.syx --to user.live_set.3").out
    assert "takes only stored sounds" in gig("restore rd300nx one.syx --yes", status=2).err


def test_an_edit_changes_only_its_own_bits_and_the_two_checks(gig):
    before = Path("gig.RDS").read_bytes()
    gig("apply rd300nx -", stdin=b"user.live_set.2.tempo = 259")  # 1 0000 0011, after 32 letters of 7 bits
    after, start = Path("gig.RDS").read_bytes(), RECORD + 28
    changed = {at for at in range(len(before) - 2) if before[at] != after[at]}
    assert changed == {start, start + 1, 2 * RECORD - 1} and after[start : start + 2] == b"\x81\x80"
    assert records_of()


def test_only_the_first_original_is_kept(gig):
    gig("set rd300nx user.live_set.1.name 'Gig 1'")
    assert not Path("gig.RDS.orig").exists()
    assert "gig.RDS.orig" in gig("set rd300nx user.live_set.1.name One").err
    gig("set rd300nx user.live_set.1.name Two")
    assert [path.name for path in Path().glob("*.orig*")] == ["gig.RDS.orig"]
    assert Path("gig.RDS.orig").read_bytes() == made_up("Gig")


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("user.live_set.1.piano1.hammer_noise raw:3", "cannot hold"),
        ("user.live_set.1.tempo raw:600", "cannot hold"),
    ],
)
def test_what_the_file_cannot_hold_is_refused(gig, words, cause):
    assert cause in gig(f"set rd300nx user.live_set.9.name Fine {words}", status=2).err
    assert Path("gig.RDS").read_bytes() == made_up("Gig") and not Path("gig.RDS.orig").exists()
    assert "Nothing to undo" in gig("undo rd300nx", status=1).err


def test_a_damaged_file_is_not_given_new_sums(gig):
    data = bytearray(made_up("Gig"))
    data[5000] ^= 1
    Path("gig.RDS").write_bytes(data)
    assert "damaged" in gig("set rd300nx user.live_set.1.name One --skip-damaged", status=1).err
    assert Path("gig.RDS").read_bytes() == data


def test_it_says_which_favorites_point_at_another_sound(gig):
    notes = gig("move rd300nx user.live_set.3 user.live_set.1 --yes").err
    assert 'Favorite A1 now points at another sound: "Gig 1" in user.live_set.2.' in notes
    assert "now in user.live_set.3" in notes and "B2" not in notes
    assert "Favorite B2" in gig("restore rd300nx other.RDS:user.live_set.5 --yes").err
    assert "Favorite" not in gig("set rd300nx user.live_set.5.tempo 90").err


def test_the_unnamed_fields_never_become_sysex(gig):
    gig("copy rd300nx user.live_set.3 user.live_set.1 --yes")
    gig("undo rd300nx -o old.yaml")
    assert "backup" not in Path("old.yaml").read_text(encoding="utf-8")
    plain = gig("restore rd300nx other.RDS:user.live_set.1 --dry-run").lines
    assert plain and all(max(bytes.fromhex(line)[1:-1]) < 128 for line in plain)
    gig("dump rd300nx user.live_set.1 -o one.syx")
    moves = gig("copy rd300nx user.live_set.1 user.live_set.2 --dry-run").lines
    assert list(map(bytes.fromhex, moves)) == [each for each in split(Path("one.syx").read_bytes()) if each[1] == 0x41]


@pytest.mark.parametrize("name", ["DEFAULT", "PRESET1", "SOM"])
def test_real_files_come_back_to_the_byte(roland, dumps, name):
    shutil.copyfile(dumps / "rd-300nx" / f"{name}.RDS", "gig.RDS")
    original, records, dice = Path("gig.RDS").read_bytes(), records_of(), random.Random(name)
    roland("dump rd300nx -o all.yaml --file gig.RDS")
    roland("restore rd300nx all.yaml --file gig.RDS")
    assert Path("gig.RDS").read_bytes() == original

    slot = find_device("rd300nx").root.find(f"user.live_set.{(number := dice.randint(1, 60))}")
    numbers = [param for param in slot.params() if isinstance(param.kind, Choice) and not param.row.readonly]
    with roland_cli.open_file("rd300nx", "gig.RDS") as file:
        old = file.get_all(slot.path)
        file.set_all({param.path: f"raw:{dice.randint(param.kind.low, param.kind.high)}" for param in numbers})
        edited = records_of()
        assert [index + 1 for index in range(85) if edited[index] != records[index]] == [number]
        file.set_all({param.path: old[param.path] for param in numbers})
    assert Path("gig.RDS").read_bytes() == original

    roland("move rd300nx user.live_set.60 1 --file gig.RDS --yes")
    assert records_of() == [records[59], *records[:59], *records[60:]]
    roland("move rd300nx user.live_set.1 60 --file gig.RDS --yes")
    assert Path("gig.RDS").read_bytes() == original


def test_edit(gig, monkeypatch):
    def editor(path, _terminal):
        path.write_text('user.live_set.2.name = "Encore"', encoding="utf-8")

    before = records_of()
    monkeypatch.setattr("roland_cli.cli.text_editor.run_editor", editor)
    gig("edit rd300nx user.live_set.2.name")
    assert gig("get rd300nx user.live_set.2.name").lines == ["Encore"] and records_of()[1][14:-1] == before[1][14:-1]
