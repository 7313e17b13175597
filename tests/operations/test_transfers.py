"""dump, restore and send."""

from pathlib import Path

import pytest

from roland_cli.errors import FileError, NoAnswerError
from roland_cli.operations.dump import dump
from tests.support import Bench, dt1, hex_lines, split

CHORD = [1, 0] * 64


def test_a_whole_sh32(sim):
    sim("dump sh32 system user -o memory.syx")
    assert Path("memory.syx").stat().st_size == 213_674
    sim("set sh32 user.rhythm.2.key108.level 1 system.master_tune -1.5")
    assert sim("restore sh32 memory.syx --yes --json").json["written"] == 2


def test_a_default_dump_has_all_that_can_be_written_back(sim):
    items = sim("dump brisa -o all.syx --json").json["items"]
    assert {"system", "tone", "user.tone.48", "user.favorite.12"} < set(items) and len(items) == 64
    sim("restore brisa all.syx --yes")


def test_an_existing_file_is_overwritten_only_on_a_yes(sim):
    Path("old.syx").write_text("old")
    assert "--yes" in sim("dump sh32 chord -o old.syx", status=2).err
    sim("dump sh32 chord -o old.syx", answer="no", status=1)
    assert Path("old.syx").read_text() == "old"
    sim("dump sh32 chord -o old.syx", answer="y")
    assert Path("old.syx").read_bytes() == dt1("19 00 00 00", [0] * 128)
    assert "no folder" in sim("dump sh32 -o missing/x.syx", status=1).err


def test_stored_slots_are_overwritten_only_on_a_yes(sim):
    Path("c.syx").write_bytes(dt1("60 00 00 00", CHORD, device_id=5))
    assert "user.chord.11" in sim("restore sh32 c.syx", status=2).err
    assert sim("get sh32 user.chord.11.note0").out == "OFF\n"
    sim("restore sh32 c.syx --to chord")
    sim("restore sh32 c.syx", answer="y")
    assert set(sim("get sh32 user.chord.11.note0 chord.note0 --json").json.values()) == {"ON"}


def test_a_file_is_readdressed(roland):
    Path("c.syx").write_bytes(dt1("60 00 00 00", [0] * 128, device_id=5) + dt1("60 00 02 00", CHORD, device_id=5))
    lines = roland("restore sh32 c.syx --from user.chord.12 --to user.chord.88 --dry-run --device-id 18").lines
    assert lines == hex_lines(dt1("60 00 7E 00", CHORD, device_id=0x11))
    for words, cause in [
        ("--to chord", "--from"),
        ("--to patch", "no patch"),
        ("--from user.chord.13", "does not hold"),
    ]:
        assert cause in roland(f"restore sh32 c.syx {words} --sim", status=2).err


def test_a_dump_that_stops_keeps_what_it_has_and_resumes():
    bench, paths = Bench(), ["patch", "user.patch.A11-A14"]
    bench.fill(*paths)
    dump(bench.session, paths, "whole.syx")
    receive = bench.unit.receive
    bench.reporter.sent = []
    bench.unit.receive = lambda raw: [] if len(bench.reporter.sent) > 18 else receive(raw)
    with pytest.raises(NoAnswerError):
        dump(bench.session, paths, "out.syx")
    assert 15 < len(split(Path("out.syx.partial").read_bytes())) < 20 and not Path("out.syx").exists()
    with Path("out.syx.partial").open("ab") as stream:
        stream.write(b"\xf0\x41\x10")  # as after kill -9
    bench.unit.receive, bench.reporter.sent = receive, []
    dump(bench.session, paths, "out.syx", resume=True)
    assert Path("out.syx").read_bytes() == Path("whole.syx").read_bytes() and not Path("out.syx.partial").exists()
    asked = [message[6:10].hex() for message in bench.sent(0x11)]
    assert [address for address in asked if address.startswith("3000")] == ["30000000"]  # only compared
    assert {address[:4] for address in asked} == {"1400", "3000", "3001", "3002", "3003"}


def test_send_keeps_the_files_packets_and_id_and_is_verified(sim):
    Path("c.syx").write_bytes(b"".join(packets := [dt1("19 00 00 40", CHORD[64:]), dt1("19 00 00 00", CHORD[:64])]))
    assert sim("send c.syx --dry-run").lines == hex_lines(*packets)
    assert sim("send c.syx --json").json == {"sent": 2, "verified": True}
    sim("undo sh32")
    assert sim("get sh32 chord.note0").out == "OFF\n"
    Path("other.syx").write_bytes(dt1("19 00 00 00", CHORD, device_id=3))
    assert "device ID 4" in sim("send other.syx", status=1).err
    sim("send other.syx --device-id 17")


def test_a_partial_dump_is_neither_lost_nor_mixed_with_another_units():
    bench = Bench()
    bench.fill("user.patch")
    receive = bench.unit.receive

    def stop_after(count):
        bench.reporter.sent, bench.unit.receive = (
            [],
            lambda raw: [] if len(bench.reporter.sent) > count else receive(raw),
        )
        with pytest.raises(NoAnswerError):
            dump(bench.session, ["user.patch"], "out.syx")
        return Path("out.syx.partial").read_bytes()

    most = stop_after(50)
    assert len(stop_after(12)) < len(most) and Path("out.syx.partial.old").read_bytes() == most
    with pytest.raises(FileError, match="another unit"):
        dump(Bench().session, ["user.patch"], "out.syx", resume=True)
