"""The files here are packed by the tests' own arithmetic, from the bits that the manuals print."""

import random
import struct
from pathlib import Path

import pytest

from roland_cli.errors import RolandError
from roland_cli.files.reading import load_file, parse_file
from roland_cli.memory.image import name_of
from roland_cli.registry.catalog import find_device
from roland_cli.registry.values.kinds import Choice
from tests.support import random_image

MFX = "7777277777777555" + "5" + "4" * 128
MIX = "42422" + "177777777" * 4
COMMON = "7777777777777177177327111111171441777774166" + "767676767" * 4
TONE = (
    "77757567124477777411111"
    + "2" * 17
    + "4" * 12
    + "2125165777577777777737637777377757777777775723777577777774443775271777744437752717777"
)
SYNTH_COMMON = "7777777777777444111723553111111212116111111111111111777444432777"
PARTIAL = "3626777777317677777777777777371571777737157177777777244447775"
# Each block's bits, and the byte at which it starts
XV = [(COMMON, 0), (MFX, 56), ("4722" + "4" * 48, 134), ("472" + "4" * 80, 160), (MIX, 202)]
XV += [(TONE, start) for start in (234, 319, 404, 489)]
PCM = [(COMMON + "1", 0), (MFX, 56), (MIX, 134), *((TONE + "4" + "7" * 16, start) for start in (166, 265, 364, 463))]
PCM += [("7" * 17 + "443" + "1" * 32 + "77774444", 562)]
JUPITER = [(SYNTH_COMMON, 0), (PARTIAL, 30), (PARTIAL, 76), (PARTIAL, 122)]


def sound(model, path, layout, seed=0):
    """A random sound, whose unnamed bytes fit their bits."""
    image = {}
    for (block, data), (widths, _) in zip(
        random_image(find_device(model), path, seed=seed).items(), layout, strict=True
    ):
        named = {at for row in block.spec.rows for at in range(row.offset, row.end)}
        image[block] = bytes(byte if at in named else byte % (1 << int(widths[at])) for at, byte in enumerate(data))
    return image


def packed(image, layout, size):
    """A value that is too large for its bits is centred on 64."""
    record = bytearray(size)
    for (block, data), (widths, start) in zip(image.items(), layout, strict=True):
        highs = {row.offset: row.kind.high for row in block.spec.rows if row.kind.size == 1}
        bits = ""
        for at, (byte, width) in enumerate(zip(data, map(int, widths), strict=True)):
            bits += f"{byte - (64 - (1 << width - 1) if highs.get(at, 0) >> width else 0):0{width}b}"
        bits += "0" * (-len(bits) % 8)
        record[start : start + len(bits) // 8] = int(bits, 2).to_bytes(len(bits) // 8, "big")
    return bytes(record)


def svd(tag, **chunks):
    start = 16 + 16 * len(chunks)
    head = struct.pack(">H4s10x", start - 2, b"SVD1")
    body = b""
    for kind, records in chunks.items():
        chunk = struct.pack(">4I", len(records), len(records[0]) if records else 0, 16, 0) + b"".join(records)
        head += struct.pack(">4s4sII", kind.encode(), tag.encode(), start + len(body), len(chunk))
        body += chunk
    return head + body


def tones(count=2):
    return [packed(sound("jupiter80", "user.tone.1", JUPITER, seed), JUPITER, 168) for seed in range(count)]


@pytest.mark.parametrize(
    ("model", "path", "layout", "size", "tag", "kind", "is_confirmed"),
    [
        ("jupiter80", "user.tone.1", JUPITER, 168, "JPTR", "SHPf", True),
        ("jupiter80", "user.tone.1", JUPITER, 168, "JP50", "SHPf", False),
        ("xv3080", "user.patch.1", XV, 574, "XV88", "PATa", False),
        ("xv3080", "user.patch.1", XV, 956, "NEXY", "PATa", False),
        ("integra7", "user.pcm_synth.1", PCM, 590, "MI69", "RFPa", False),
    ],
    ids=range(5),
)
def test_a_record_is_unpacked(model, path, layout, size, tag, kind, is_confirmed):
    for seed in range(5):
        image = sound(model, path, layout, seed)
        contents = parse_file(svd(tag, **{kind: [packed(image, layout, size)]}), "a")
        assert contents.dumps()[0].takes == [image] and not contents.stream.damage
        assert any("unconfirmed" in warning for warning in contents.warnings) != is_confirmed


def test_an_unconfirmed_layout_must_fit_whole(roland):
    good = packed(sound("xv3080", "user.patch.1", XV), XV, 574)
    Path("a.svd").write_bytes(svd("XV88", PATa=[good, good[:235] + b"\xff\xff" + good[237:]]))
    assert "unconfirmed" in roland("convert a.svd a.syx", status=1).err
    roland("convert a.svd a.syx --skip-damaged", status=1)
    assert not Path("a.syx").exists()


def test_a_damaged_record_is_left_out_only_if_asked(roland):
    Path("a.svd").write_bytes(svd("JPTR", SHPf=[bytes(168), *tones(1)]))
    assert "user.tone.1" in roland("library add a.svd", status=1).err
    assert roland("library add a.svd --skip-damaged --json").json["added"] == 1


def test_what_is_not_read_is_named(roland):
    Path("a.svd").write_bytes(svd("JPTR", REGf=[bytes(756)], LIVf=[], ZZZz=[b"x"], SHPf=tones()))
    told = roland("convert a.svd a.yaml").err
    assert "registrations (REGf)" in told and "ZZZz" in told and "LIVf" not in told
    assert "REGf" in roland("inspect a.svd --json").json[0]["ignored"]
    Path("b.svd").write_bytes(svd("JPTR", REGf=[bytes(756)]))
    assert "REGf" in roland("inspect b.svd", status=1).err
    Path("c.svd").write_bytes(svd("WXYZ", SHPf=tones()))
    assert "WXYZ" in roland("inspect c.svd", status=1).err


def test_it_is_read_everywhere_and_never_written(sim, roland):
    data = svd("JPTR", SHPf=tones())
    Path("a.svd").write_bytes(data)
    sim("restore jupiter80 a.svd --from 2 --to upper.layer1.tone")
    sim("diff jupiter80 a.svd:user.tone.2 upper.layer1.tone --exit-code")
    assert len(sim("audition jdxi a.svd --convert --seconds 0").lines) == 2
    assert len(roland("list jupiter80 user.tone --file a.svd").lines) == 2
    assert "can only be read" in roland("set jupiter80 user.tone.1.level 1 --file a.svd", status=1).err
    roland("convert a.svd b.svd", status=2)
    assert Path("a.svd").read_bytes() == data


def test_every_cut_is_refused():
    data = svd("JPTR", SHPf=tones())
    for length in range(len(data)):
        with pytest.raises(RolandError):
            parse_file(data[:length], "a.svd").refuse_damage(None)


@pytest.mark.parametrize("at", [0, 24, 28, 32, 36])
def test_a_lying_number_is_refused(at):
    data = bytearray(svd("JPTR", SHPf=tones()))
    data[at : at + 2] = b"\x7f\xff"
    with pytest.raises(RolandError):
        parse_file(bytes(data), "a.svd").refuse_damage(None)


def test_fuzzed_files_raise_only_our_errors():
    dice = random.Random(1)
    whole = svd("JPTR", REGf=[bytes(20)], SHPf=tones())
    refused = 0
    for _ in range(600):
        data = bytearray(whole)
        for _ in range(dice.randint(1, 4)):
            data[dice.randrange(dice.choice([100, len(data)]))] = dice.choice([0, 48, 255, dice.randrange(256)])
        try:
            contents = parse_file(bytes(data), "a.svd")
            contents.dumps()
            contents.refuse_damage(None)
            assert all(message[1:-1].isascii() for message in contents.messages)
        except RolandError:
            refused += 1
    assert 100 < refused < 600


@pytest.mark.parametrize(
    ("name", "model", "count", "first"),
    [
        ("XP50_LENINGRD.SVD", "xp50", 128, "Accordion Fr"),
        ("MiamiVice.SVD", "jupiter80", 10, "JP8 Strings1"),
        ("test_sns.svd", "integra7", 3, "SL-JP8 1"),
    ],
)
def test_real_files_are_in_range(dumps, name, model, count, first):
    contents = load_file(dumps / "svd" / name)
    (dump,) = contents.dumps()
    names = [name_of(image, item) for item, image in dump.versions()]
    assert (dump.device.key, len(names), names[0], contents.warnings) == (model, count, first, [])
    for block, data in dump.takes[0].items():
        for row in block.spec.rows:
            if isinstance(row.kind, Choice) and row.end <= len(data):
                assert row.kind.low <= row.kind.decode(data[row.offset : row.end]) <= row.kind.high


def test_real_tones_have_named_waves_and_effects(roland, dumps):
    shown = roland("get jupiter80 user.tone.6.partial1.wave --names --file", dumps / "svd" / "MiamiVice.SVD")
    assert shown.out == "Celesta\n"
    shown = roland("get integra7 user.sn_synth.*.mfx.type --names --file", dumps / "svd" / "test_sns.svd")
    assert {line.partition(" = ")[2] for line in shown.lines} == {"DELAY", "MODULATION DELAY", "ENHANCER->CHORUS"}
