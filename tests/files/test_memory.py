"""--file: a dump in place of the instrument."""

import errno
import os
from pathlib import Path

import pytest

from tests.support import dt1

CHORD, FOREIGN = dt1("60 00 00 00", [0] * 128, device_id=3), dt1("01 02 03", [4], "00 00 7B")


@pytest.mark.parametrize("name", ["bank.syx", "bank.yaml", "bank.mid", "bank.txt"])
def test_an_edit_keeps_the_format_and_undo_gives_the_same_file(roland, name):
    roland("convert -", name, stdin=FOREIGN + CHORD)
    before = Path(name).read_bytes()
    roland("set sh32 user.chord.11.note1 on --file", name)
    after = roland("convert", name, "-").out.encode("utf-8", "surrogateescape")
    assert after == FOREIGN + dt1("60 00 00 00", [0, 1] + [0] * 126, device_id=3)
    roland("undo sh32 --file", name)
    assert Path(name).read_bytes() == before and os.listdir() == [name]


def test_what_a_rewrite_would_drop_is_kept(roland):
    Path("p.yaml").write_text(text := "# my notes\ndevice: sh32\npatch.level: 5\n")
    assert "p.yaml.orig" in roland("set sh32 patch.resonance 9 --file p.yaml").err
    assert Path("p.yaml.orig").read_text() == text
    roland("undo sh32 --file p.yaml")
    assert roland("get sh32 patch --file p.yaml").lines == ["patch.level = 5"]


def test_restore_builds_a_new_bank(roland):
    Path("chord.syx").write_bytes(CHORD)
    roland("restore sh32 chord.syx --to user.chord.13,12 --file new.syx")
    assert Path("new.syx").read_bytes() == dt1("60 00 02 00", [0] * 128) + dt1("60 00 04 00", [0] * 128)
    assert "does not hold" in roland("set sh32 user.chord.11.note1 on --file new.syx", status=1).err
    roland("undo sh32 --file new.syx")
    roland("undo sh32 --file new.syx")
    assert len(Path("new.syx").read_bytes()) == 280


@pytest.mark.parametrize("nth", [1, 2])
def test_a_full_disk_spoils_neither_the_file_nor_the_history(roland, monkeypatch, nth):
    Path("bank.syx").write_bytes(CHORD)
    roland("set sh32 user.chord.11.note1 on --file bank.syx")
    before, calls = Path("bank.syx").read_bytes(), []

    def fsync(descriptor):
        calls.extend([descriptor] * os.path.isfile(descriptor))
        if len(calls) == nth:
            raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", fsync)
        assert "No space" in roland("set sh32 user.chord.11.note2 on --file bank.syx", status=1).err
    assert Path("bank.syx").read_bytes() == before and os.listdir() == ["bank.syx"]
    roland("undo sh32 --file bank.syx")
    assert Path("bank.syx").read_bytes() == CHORD
