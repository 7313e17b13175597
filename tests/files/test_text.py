"""SysEx inside other text."""

import random
from pathlib import Path

import pytest

from roland_cli.errors import FileError
from roland_cli.files.reading import parse_file
from tests.support import ROOT, dt1, hex_lines, split

CASES = ROOT / "tests" / "files" / "cases"
ONE, TWO = dt1("14 00 00 24", [2]), dt1("14 00 10 01", [52, 64])
A, B = hex_lines(ONE, TWO)
FORMS = {
    "forum": f"It starts with F0 41 and ends with F7. Try: {A}.\nThen a bad face, 10 ms later: {B}!\nBye",
    "markup": f"[code]{A}[/code]\n> **{B}**\n",
    "backticks": f"Send `{A}` and `{B}` (from F0 to F7; F0 F7 alone is nothing)",
    "quoted and wrapped": f"On Monday, you wrote:\n> {A[:17]}\n> {A[18:]}\n> {B}\n",
    "no comments": f"Patch #2 at http://example.invalid/*.syx is {A}\nthe next one; {B}",
    "comments": f"# {B}\n{A} #1 was {B}\n{B}; {A}\n/* {A}\n*/ // {A}",
    "a line like a patch file's": f"device: SH-32\n{A}\n{B}",
    "no space": f"Sysex:{A}\ndata={B}",
    "wrapped log": f"12:00:00.000: In [{A[:17]}]\n12:00:00.001: In [{A[18:]}]\n12:00:01: In [{B}]",
    "midi-ox in two buffers": (
        f" 0000F0B2 1 -- F0 Buffer: 6 Bytes System Exclusive\n SYSX: {A[:17]}\n"
        f" 0000F0C2 1 -- F0 Buffer: 7 Bytes SysEx Continue\n SYSX: {A[18:]}\n"
        f" 0000F0D2 1 -- B0 07 64 1 --- CC: Volume\n SYSX: {B}\n"
    ),
    "receivemidi": f"12:00 system-exclusive hex {A[3:-3]} dec\nchannel 1 on C3 100\nsystem-exclusive {B[3:-3]}",
    "hex view": f"00  {A}  |.A..J....$.F.|\n00  {B[:23]}  |.A..J...|\n08  {B[24:]}  |..4@g.|\n",
}


@pytest.mark.parametrize("form", FORMS)
def test_whole_messages_are_taken(roland, form):
    Path("post.txt").write_text(FORMS[form])
    result = roland("restore sh32 post.txt --dry-run")
    assert result.lines == [A, B] and len(result.err.splitlines()) <= 1


def test_the_rest_is_mentioned_once(roland):
    Path("post.txt").write_text(f"Hello\n{A}\nand\n{B}\nBye\n")
    assert (
        roland("convert post.txt out.syx").err
        == "Left out of post.txt: text that is no SysEx (3 places from line 1 on).\n"
    )
    assert Path("out.syx").read_bytes() == ONE + TWO


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f"Try {A} and then {B[:-6]} or so", "'or'"),
        (f"Try {A} and then {B[:-6]} ...", "'...'"),
        (f"12:00: In [{B[:-6]}\n12:01: In [{A}]", "cut off"),
        (f"12:00: In [{A}]\n12:01: In [f0 41", "cut off"),
        (f"Try {A}\nand {B[9:]}", "lost its F0"),
        (f"Try {A}\nand {B.replace('41', '4I')}", "lost its F0"),
        (f"Try {A}\nand {B.replace('34', '35')}", "checksum"),
        (f"{A}\n{B[:20]}\n0O {B[24:]}", "'0O'"),
        (f"system-exclusive hex {A[3:-3]} dec\nsystem-exclusive hex {B[3:-9]}", "cut off"),
    ],
    ids=range(9),
)
def test_a_cut_or_mistyped_message_is_still_damage(roland, text, cause):
    Path("post.txt").write_text(text)
    assert cause in roland("restore sh32 post.txt --dry-run", status=1).err
    assert roland("restore sh32 post.txt --dry-run --skip-damaged").lines == [A]


def test_talk_about_sysex_holds_none(roland):
    Path("post.txt").write_text("Every message starts with F0\nand Roland's go on F0 41 dev, to F7.\n")
    assert "holds no SysEx" in roland("inspect post.txt", status=1).err


@pytest.mark.parametrize("name", ["log_timestamps.txt", "log_midiox.txt", "log_receivemidi.txt"])
def test_monitor_logs(roland, name):
    roland("convert", CASES / name, "out.syx")
    lines = (CASES / "log_timestamps.txt").read_text().splitlines()
    assert split(Path("out.syx").read_bytes()) == [bytes.fromhex(line.partition("[")[2][:-1]) for line in lines]
    assert roland("get jv1080 user.patch.1.name --file", CASES / name).out == "Field Test\n"


def test_a_real_two_way_log(roland, dumps):
    result = roland("list junods --file", dumps / "juno-ds" / "juno-ds_midi.log")
    assert len(result.lines) == 128 and "1,152 requests" in result.err and result.err.count("\n") == 1


@pytest.mark.parametrize("form", FORMS)
def test_a_slip_never_gives_a_message_that_was_not_there(form):
    dice = random.Random(form)
    for _ in range(150):
        text, at = FORMS[form], dice.randrange(len(FORMS[form]))
        slipped = text[:at] + dice.choice(["", "x", " "]) + text[at + 1 :]
        try:
            contents = parse_file(slipped.encode(), "post.txt")
        except FileError:
            continue
        contents.dumps()
        of_the_sh32 = {raw for raw in contents.messages if raw[:6] == ONE[:6]}
        assert contents.stream.damage or of_the_sh32 <= {ONE, TWO}, slipped


def test_a_zero_byte_in_a_log_is_named(roland):
    log = b"Monitor\nport\0 1: F0 41 10 00 4A 12 14 00 00 24 02 46 F7\n"
    assert "zero byte on line 2" in roland("inspect -", stdin=log, status=1).err
