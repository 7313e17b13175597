"""Files that hold more than one instrument's sounds, or less than a whole sound."""

from pathlib import Path

import pytest

from tests.support import ROOT, dt1, hex_lines, split

CASES = ROOT / "tests" / "files" / "cases"


def jv_patch(address, name, level=1):
    """The five messages of a JV-1080 patch. `level` tells one patch's tones from another's."""
    common = dt1(f"{address} 00 00", name.ljust(12).encode().ljust(72, b"\0"), "6A")
    return [common, *(dt1(f"{address} {at:02X} 00", [0] * 101 + [level] + [0] * 27, "6A") for at in (16, 18, 20, 22))]


DAMAGE = {
    "checksum": lambda raw: raw[:-2] + bytes([raw[-2] ^ 1, 0xF7]),
    "cut": lambda raw: raw[:40],
    "cut early": lambda raw: raw[:4],
    "lost F0": lambda raw: raw[1:],
    "dropped zero": lambda raw: raw[:30] + raw[31:],
    "wrong address": lambda raw: raw[:6] + b"\x55" + raw[7:],
}


@pytest.mark.parametrize("damage", DAMAGE)
@pytest.mark.parametrize("place", [0, 2, 4])
def test_a_damaged_sound_is_left_out_whole(roland, damage, place):
    before, hurt, after = jv_patch("11 00", "Before"), jv_patch("11 01", "Hurt"), jv_patch("11 02", "After")
    hurt[place] = DAMAGE[damage](hurt[place])
    Path("bank.syx").write_bytes(b"".join(before + hurt + after))
    restored = roland("restore jv1080 bank.syx --dry-run --skip-damaged")
    assert restored.lines == hex_lines(*before, *after)
    assert "Left out whole, since a part is damaged: user.patch.2." in restored.err
    assert roland("send bank.syx --dry-run --skip-damaged").lines == restored.lines
    roland("convert bank.syx out.yaml --skip-damaged")
    assert roland("convert out.yaml - --format hex").lines == restored.lines


@pytest.mark.parametrize("damage", DAMAGE)
def test_the_next_sound_at_one_address_does_not_fill_the_hole(roland, damage):
    first, second = jv_patch("03 00", "First", 1), jv_patch("03 00", "Second", 2)
    first[0] = DAMAGE[damage](first[0])
    Path("two.syx").write_bytes(b"".join(first + second))
    assert roland("restore jv1080 two.syx --dry-run --skip-damaged --take 2").lines == hex_lines(*second)
    assert not roland("restore jv1080 two.syx --dry-run --skip-damaged --take 1", status=1).out


def test_a_message_that_was_sent_again_mends_the_sound(roland):
    patch = jv_patch("11 00", "Again")
    Path("log.syx").write_bytes(b"".join([*patch[:2], patch[2][:40], *patch[2:]]))
    assert roland("restore jv1080 log.syx --dry-run --skip-damaged").lines == hex_lines(*patch)


def test_a_packet_that_runs_on_into_a_damaged_sound_keeps_its_good_part(roland):
    """Two JD-800 patches of 384 bytes travel in three packets of 256."""
    first, both, last = (dt1(address, [1] * 256, "3D") for address in ("05 00 00", "05 02 00", "05 04 00"))
    Path("bank.syx").write_bytes(first + both + DAMAGE["checksum"](last))
    assert roland("send bank.syx --dry-run --skip-damaged").lines == hex_lines(first, dt1("05 02 00", [1] * 128, "3D"))


def test_a_midi_file_that_ends_in_the_middle_of_a_sound(roland):
    whole, cut = jv_patch("11 00", "Whole"), jv_patch("11 01", "Cut")
    Path("bank.syx").write_bytes(b"".join(whole + cut))
    roland("convert bank.syx bank.mid")
    Path("bank.mid").write_bytes(Path("bank.mid").read_bytes()[:-200])
    assert roland("restore jv1080 bank.mid --dry-run --skip-damaged").lines == hex_lines(*whole)


@pytest.mark.parametrize(
    ("other", "words"),
    [
        (bytes.fromhex("F0 41 10 42 12 40 00 7F 00 41 F7"), "1 GS reset"),
        (bytes.fromhex("F0 7E 7F 09 01 F7"), "1 GM reset"),
        (bytes.fromhex("F0 43 10 01 02 03 F7"), "1 message of another maker"),
        (dt1("14 00 00 24", [2]), "1 message for the SH-32"),
        (dt1("70 00 00 00", [1], "6A"), "1 message that the map has no place for (at 70 00 00 00)"),
    ],
)
def test_other_messages_are_noted_and_left_out(roland, other, words):
    patch = jv_patch("11 00", "Good")
    Path("mixed.syx").write_bytes(other + b"".join(patch))
    result = roland("restore jv1080 mixed.syx --dry-run")
    assert (result.lines, result.err) == (hex_lines(*patch), f"Left out of mixed.syx: {words}.\n")
    Path("nothing.syx").write_bytes(other)
    assert not roland("restore jv1080 nothing.syx --dry-run", status=1).out


def test_a_gs_reset_before_a_patch(sim):
    assert "1 GS reset; 1 MIDI event" in sim("restore jv1080 --yes", CASES / "gs_reset_then_patch.mid").err
    assert sim("get jv1080 user.patch.1.name").out == "Field Test\n"


def test_a_setup_message_does_not_block_the_patch(roland):
    result = roland("restore xv3080 --from patch --dry-run", CASES / "xv5050_setup.syx")
    assert result.lines == hex_lines(*split((CASES / "xv5050_setup.syx").read_bytes())[1:])
    assert "01 00 00 00" in result.err


@pytest.mark.parametrize(("name", "device"), [("jv_common73.syx", "jv1080"), ("jdxi_program36.syx", "jdxi")])
def test_longer_blocks_are_kept(roland, name, device):
    roland("convert", CASES / name, "out.yaml")
    assert roland(f"restore {device} out.yaml --dry-run").lines == hex_lines(*split((CASES / name).read_bytes()))


def test_a_card_slot_is_listed_collected_and_moved(sim):
    card = CASES / "jv_card_slot.syx"
    assert sim("list jv1080 --file", card).lines == ["card.patch.1\tField Test"]
    assert sim("library add --json", card).json["added"] == 1
    moved = [dt1(f"11 04 {raw[7]:02X} 00", raw[9:-2], "6A") for raw in split(card.read_bytes())]
    assert sim("restore jv1080 --to user.patch.5 --dry-run", card).lines == hex_lines(*moved)
    assert not any(line.startswith("F0 41 10 6A 11 2") for line in sim("dump jv1080 -o all.syx --dry-run").lines)


def test_convert_takes_one_version(roland):
    first, second = jv_patch("03 00", "First", 1), jv_patch("03 00", "Second", 2)
    Path("two.syx").write_bytes(b"".join(first + second))
    assert roland("convert two.syx - --format hex --take 1").lines == hex_lines(*first)
    assert roland("convert two.syx - --format hex --take 2").lines == hex_lines(*second)
    assert "only 2 takes" in roland("convert two.syx out.syx --take 3", status=2).err
    Path("one.syx").write_bytes(b"".join(first))
    assert "--take has no effect" in roland("convert one.syx out.syx --take 2").err


@pytest.mark.parametrize("name", ["song.mid", "raw.syx", "text.txt"])
def test_monitor_shows_a_files_controllers(roland, name):
    edit, volume = dt1("14 00 00 24", [2]), b"\xb1\x07\x64"
    track = b"\0" + volume + b"\0\xf0\x0c" + edit[1:] + b"\0\xb1\x07\x10\0\x07\x11"
    Path("song.mid").write_bytes(b"MThd\0\0\0\6\0\0\0\1\0\x60MTrk" + len(track).to_bytes(4, "big") + track)
    Path("raw.syx").write_bytes(raw := volume + edit + b"\xb1\x07\x10\x07\x11")
    Path("text.txt").write_text(raw.hex(" "))
    shown = [line.split('"')[3] for line in roland(f"monitor sh32 --json --file {name}").lines]
    assert shown == ["B1 07 64", *hex_lines(edit), "B1 07 10", "B1 07 11"]


def test_a_patch_file_of_two_instruments_gives_the_sounds_of_both(roland):
    jv, sh32 = jv_patch("11 00", "Field Test"), dt1("14 00 00 24", [2])
    roland("convert - both.yaml", stdin=b"".join(jv) + sh32)
    assert roland("restore sh32 both.yaml --dry-run").lines == hex_lines(sh32)
    assert roland("restore jv1080 both.yaml --dry-run").lines == hex_lines(*jv)
    roland("set sh32 patch.filter_type HPF --file both.yaml")
    assert roland("restore jv1080 both.yaml --dry-run").lines == hex_lines(*jv)


def test_a_file_with_nothing_for_the_instrument_is_refused(roland):
    error = roland("restore sh32 --dry-run", CASES / "gs_reset_then_patch.mid", status=1).err
    assert "is for the GS module, the JV-1080" in error
