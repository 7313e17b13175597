"""The one write path, against units that load sounds, reset values, refuse writes and die."""

import errno
import os

import pytest

from roland_cli.errors import FileError, InstrumentError, NoAnswerError
from roland_cli.operations.set import Request, apply_edits
from roland_cli.operations.undo import undo
from roland_cli.transaction.snapshot import history_of
from roland_cli.transaction.verified_write import RefusedError
from tests.support import Bench, dt1, random_image, write


def set_(bench, *pairs):
    return apply_edits(bench.session, map(Request, pairs[::2], pairs[1::2]), "set")


def intercept(bench, before):
    """`before(message)` runs first, and the unit ignores the message if it returns true."""
    receive = bench.unit.receive
    bench.unit.receive = lambda raw: [] if before(raw) else receive(raw)
    return lambda: setattr(bench.unit, "receive", receive)


def test_only_what_differs_is_written():
    bench = Bench()
    image = bench.fill("user.patch.A11-A14")
    (block,) = bench.blocks("user.patch.A13.osc2")
    write(bench.session, image | {block: bytes([64] * 13)}, "restore")
    assert bench.sent(0x12) == [dt1("30 02 12 00", [64] * 13)]


def test_edits_to_one_block_share_a_read_and_where_they_can_a_message():
    bench = Bench()
    set_(bench, "patch.osc1.fine_tune", "+1", "patch.osc1.coarse_tune", "+2", "patch.osc1.pwm_depth", "3")
    assert bench.sent(0x12) == [dt1("14 00 10 01", [66, 65]), dt1("14 00 10 0B", [3])]
    assert len(bench.sent(0x11)) == 2


def test_stored_memory_then_settings_then_edit_buffers():
    bench = Bench()
    wanted = random_image(bench.device, "patch", "part1.patch", "user.patch.A16")
    wanted |= {
        bench.blocks("system")[0]: b"\xff" * 14 + b"\5",
        bench.blocks("performance.part1")[0]: b"\xff" * 6 + b"\5",
    }
    write(bench.session, wanted, "restore")
    assert list(dict.fromkeys(message[6] for message in bench.sent(0x12))) == [0x30, 0x00, 0x10, 0x11, 0x14]
    assert all(bench.unit.bytes_of(block) == wanted[block] for block in bench.blocks("patch", "part1.patch"))


def test_a_program_number_does_not_cost_the_unsaved_edit():
    bench = Bench()
    edit = bench.fill("patch", "part2.patch")
    set_(bench, "system.patch_program_number", "3", "system.performance_program_number", "1")
    assert all(bench.holds(path) != {b: edit[b] for b in bench.blocks(path)} for path in ("patch", "part2.patch"))
    undo(bench.session)
    assert bench.holds("patch", "part2.patch") == edit


def test_unchanged_program_numbers_are_not_written():
    bench = Bench()
    edit, (system,) = bench.fill("patch"), bench.blocks("system")
    write(bench.session, {system: b"\0" + bench.unit.bytes_of(system)[1:]}, "restore")
    assert bench.holds("patch") == edit and bench.unit.bytes_of(system)[0] == 0


def test_a_map_that_does_not_tell_what_loads_is_still_safe():
    bench = Bench("jv1080")
    edit = bench.fill("part1.patch")

    def load(raw):
        if raw[4:6] == b"\x12\x01":
            bench.fill("part1.patch", seed=9)

    intercept(bench, load)
    set_(bench, "performance.part1.patch_number", "5")
    assert bench.holds("part1.patch") != edit
    undo(bench.session)
    assert bench.holds("part1.patch") == edit


def test_a_type_goes_before_its_parameters_and_undo_brings_back_what_it_reset():
    bench = Bench("rd300nx")
    set_(bench, "live_set.chorus.parameter1", "5", "live_set.chorus.parameter2", "6")
    before = bench.holds("live_set.chorus")
    bench.reporter.sent = []
    set_(bench, "live_set.chorus.parameter2", "7", "live_set.chorus.type", "DELAY")
    assert [message[10] for message in bench.sent(0x12)[:2]] == [0, 8]
    assert any("also changed live_set.chorus.parameter1" in note for note in bench.reporter.notes)
    undo(bench.session)
    assert bench.holds("live_set.chorus") == before


def test_a_protected_unit_fails_by_name_after_a_few_tries():
    bench = Bench()
    intercept(bench, lambda raw: raw[5] == 0x12)
    with pytest.raises(InstrumentError, match=r"user\.patch\.A11\.level.*memory protect"):
        set_(bench, "user.patch.A11.level", "1")
    assert len(bench.sent(0x12)) == 6 and not history_of(bench.session).listing()
    with pytest.raises(InstrumentError, match="did not take"):
        write(bench.session, random_image(bench.device, "user.patch"), "restore")
    assert len(bench.sent(0x12)) < 150


def test_an_echo_is_no_verification():
    bench = Bench()
    intercept(bench, lambda raw: raw[5] == 0x12 and not bench.wire.schedule(bench.port.clock + 0.066, raw))
    with pytest.raises(InstrumentError, match="did not take"):
        write(bench.session, random_image(bench.device, "user.chord.11"), "restore")


def test_edits_are_all_or_nothing():
    bench = Bench()
    before = bench.holds("user.patch.A11", "patch")
    intercept(bench, lambda raw: raw[5:7] == b"\x12\x14")
    with pytest.raises(InstrumentError, match=r"patch\.level"):
        set_(bench, "user.patch.A11.level", "1", "patch.level", "2")
    assert bench.holds("user.patch.A11", "patch") == before


@pytest.mark.parametrize("error", [NoAnswerError, KeyboardInterrupt])
@pytest.mark.parametrize("run_again", [True, False])
def test_undo_reaches_the_state_before_a_restore_that_stopped(error, run_again):
    bench, path = Bench(), "user.patch.A11-A14"
    before, wanted = bench.fill(path), random_image(bench.device, path, seed=1)

    def unplugged(_):
        if len(bench.sent(0x12)) > 7 and error is KeyboardInterrupt:
            raise error
        return len(bench.sent(0x12)) > 7

    plug_in = intercept(bench, unplugged)
    with pytest.raises(error):
        write(bench.session, wanted, "restore")
    plug_in()
    bench.connect()
    if run_again:
        assert len(write(bench.session, wanted, "restore").written) == 13 and bench.holds(path) == wanted
    undo(bench.session)
    assert bench.holds(path) == before and not any("Changed since" in note for note in bench.reporter.notes)


def test_nothing_is_written_unless_the_history_is_safe(monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    bench = Bench()
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(FileError, match="No space"):
        set_(bench, "patch.level", "1")
    assert not bench.sent(0x12)


def test_ignored_rows_are_no_part_of_a_verification():
    bench = Bench("mc808")
    common = bench.blocks("part_info")[0]
    write(bench.session, {common: bytes([9] * 16) + bench.unit.bytes_of(common)[16:]}, "restore")
    assert not bench.sent(0x12)


def test_a_longer_block_is_cut_to_the_units_with_a_warning():
    bench = Bench("jv1080")
    common = bench.blocks("patch")[0]
    write(bench.session, {common: bytes([33] * 74)}, "restore")
    assert bench.sent(0x12) == [dt1("03 00 00 00", [33] * 72, "6A")] and "left out" in bench.reporter.notes[-1]


def test_writes_are_paced():
    bench, image = Bench(send_only=True), random_image(Bench().device, "user.chord.11-14")
    write(bench.session, image, "restore")
    assert bench.port.clock == pytest.approx(4 * (140 * 0.00032 + 0.020))
    assert not bench.sent(0x11) and "Nothing was verified" in bench.reporter.notes[-1]


def test_a_favourite_that_shares_its_address_is_written_with_its_whole_block(sim):
    before = sim("get rd300nx system.v_link").out
    sim("set rd300nx system.favorite_live_set.number32 299")
    assert sim("get rd300nx system.v_link").out == before


def test_a_sound_stored_between_two_runs_of_a_restore_is_kept_too():
    bench, path = Bench(), "user.patch.A11-A14"
    first, wanted = bench.fill(path), random_image(bench.device, path, seed=1)
    plug_in = intercept(bench, lambda _: len(bench.sent(0x12)) > 7)
    with pytest.raises(NoAnswerError):
        write(bench.session, wanted, "restore")
    plug_in()
    between = bench.fill("user.patch.A14", seed=2)
    write(bench.session, wanted, "restore")
    undo(bench.session)
    assert bench.holds(path) == first | between
    undo(bench.session, 1)
    assert bench.holds(path) == first


def test_edit_buffers_are_judged_only_after_the_settings():
    bench = Bench()
    wanted = bench.fill("arpeggio") | {bench.blocks("system")[0]: b"\0"}
    intercept(bench, lambda raw: raw[5:7] == b"\x12\x00" and not bench.fill("arpeggio", seed=1))
    write(bench.session, wanted, "restore")
    assert bench.holds("arpeggio").items() <= wanted.items()


def test_two_blocks_that_turn_out_to_share_memory_are_not_called_verified():
    bench = Bench("rd300nx")
    favorites, v_link = bench.blocks("system.favorite_live_set", "system.v_link")
    receive, before = bench.unit.receive, bench.holds("system")

    def flat(raw):
        if raw[6:11] == bytes.fromhex("12 00 00 04 00"):
            bench.unit.memory[favorites] = before[favorites][:128] + raw[11:-2] + before[favorites][135:]
        if raw[6:11] == bytes.fromhex("12 00 00 03 00"):
            bench.unit.memory[v_link] = raw[11:-2][128:135]
        return receive(raw)

    bench.unit.receive = flat
    with pytest.raises(InstrumentError, match=r"favorite_live_set|v_link"):
        write(bench.session, before | {v_link: bytes([1] * 7)}, "restore")


def test_a_write_that_never_took_does_not_stand_in_undos_way():
    bench = Bench()
    before = bench.holds("patch")
    set_(bench, "patch.level", "7")
    plug_in = intercept(bench, lambda _: len(bench.sent(0x12)) > 1)
    with pytest.raises(NoAnswerError):
        set_(bench, "patch.level", "8")
    plug_in()
    assert [bool(undo(bench.session)[1].written) for _ in range(2)] == [False, True]
    assert bench.holds("patch") == before


def test_what_a_later_phase_spoils_is_no_success():
    """This unit resets its settings when its edit buffer is written, which comes last."""
    bench = Bench("sh32")
    system, buffer = bench.blocks("system")[0], bench.blocks("patch")[0]
    receive = bench.unit.receive

    def spoiling(raw):
        replies = receive(raw)
        if raw[5:7] == b"\x12\x14":
            bench.unit.memory[system] = system.spec.initial
        return replies

    bench.unit.receive = spoiling
    wanted = bytearray(system.spec.initial)
    wanted[17] ^= 1
    with pytest.raises(RefusedError, match="system"):
        write(bench.session, {system: bytes(wanted), buffer: b"\x07"})
