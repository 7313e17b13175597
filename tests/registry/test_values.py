import pytest

from roland_cli.registry.values.kinds import parse_kind

PAN, SIGNED, TEMPO = "0-127 = L64..63R", "40-88 = -24..+24 [dB]", "200-2500 in 3 = 20.0..250.0"
SWITCH, MIXED = "0-1 = OFF, ON", "0-95 = OFF, CC{01..31}, CC{33..95}, BEND"
PAIR, LEVEL = "0-254 in 2x7 = -127..+127", "-601-60 in 4 = -INF, -60.0..+6.0 [dB]"
LAYERS, OWN_SET = "bits A, B, C, D", "text 4 = space, A..Z, a..z, 1..9, 0, -"


@pytest.mark.parametrize(
    ("kind", "typed", "data", "shown"),
    [
        (PAN, "l20", "2C", "L20"),
        (PAN, "R20", "54", "20R"),
        (PAN, "0", "40", "0"),
        (SIGNED, "−12", "34", "-12"),
        (SIGNED, "-24dB", "28", "-24"),
        (SIGNED, "3", "43", "+3"),
        (SIGNED, "raw:127", "7F", "raw:127"),
        (TEMPO, "120,5", "04 0B 05", "120.5"),
        (TEMPO, "120", "04 0B 00", "120.0"),
        (TEMPO, "bytes:7F0000", "7F 00 00", "bytes:7F0000"),
        ("0-127 = C-1..G9", "c#4", "3D", "C#4"),
        ("0-127 = C-1..G9", "Db4", "3D", "C#4"),
        (SWITCH, "true", "01", "ON"),
        (SWITCH, "no", "00", "OFF"),
        (MIXED, "cc33", "20", "CC33"),
        (MIXED, "bend", "5F", "BEND"),
        ("44-84 = -200..+200 by 10", "-190", "2D", "-190"),
        (PAIR, "+127", "01 7E", "+127"),
        (PAIR, "0", "00 7F", "0"),
        (PAIR, "raw:16383", "7F 7F", "raw:16383"),
        (LEVEL, "-inf", "0F 0D 0A 07", "-INF"),  # 65536 - 601 is FDA7
        (LEVEL, "-0.1 dB", "0F 0F 0F 0F", "-0.1"),
        (LEVEL, "6", "00 00 03 0C", "+6.0"),
        (LEVEL, "raw:-32768", "08 00 00 00", "raw:-32768"),
        ("-64-63", "-1", "7F", "-1"),
        ("0-2139062143 in 8", "2139062143", "07 0F 07 0F 07 0F 07 0F", "2139062143"),
        ("0-2139062143 in 8", "raw:4294967295", "0F" * 8, "raw:4294967295"),
        (LAYERS, "c+a", "05", "A+C"),
        (LAYERS, "none", "00", "none"),
        (LAYERS, "all", "0F", "A+B+C+D"),
        (LAYERS, "raw:16", "10", "raw:16"),
        ("bits {1..4}", "3", "04", "3"),
        (OWN_SET, "Az0", "01 34 3E 00", "Az0"),
        (OWN_SET, '"1-\\ue040"', "35 3F 40 00", '"1-\\ue040"'),
        ("text 2 in 2", "J", "04 0A 02 00", "J"),
        ("text 2 in 2", "bytes:7F000200", "7F 00 02 00", '"bytes:7F000200"'),
        ("text 4", '"Hi"', "48 69 20 20", "Hi"),
        ("text 4", '"\\u001b[m"', "1B 5B 6D 20", '"\\u001b[m"'),
    ],
)
def test_display_values(kind, typed, data, shown):
    assert parse_kind(kind).parse(typed) == bytes.fromhex(data)
    assert parse_kind(kind).show(bytes.fromhex(data)) == shown


@pytest.mark.parametrize(
    ("kind", "typed", "hint"),
    [
        (SIGNED, "25", r"-24\.\.\+24"),
        (SIGNED, "1.5", r"-24\.\.\+24"),
        (SIGNED, "3ms", r"-24\.\.\+24"),
        (SIGNED, "raw:128", "raw:127"),
        (SIGNED, "nan", r"-24\.\.\+24"),
        (TEMPO, "120.55", r"20\.0\.\.250\.0.*steps of 0\.1"),
        ("44-84 = -200..+200 by 10", "15", "by 10"),
        (MIXED, "CC32", "CC01..CC31"),
        (SWITCH, "1", "OFF, ON"),
        ("text 4", "Hello", "the most is 4"),
        ("text 4", "Bäß", "ASCII"),
        (OWN_SET, "A.B", "spaces and ABC"),
        ("text 4 = ?*32, space..}", "~", "cannot show"),
        (LAYERS, "A+E", r"none, or any of A\+B\+C\+D"),
        (LEVEL, "raw:32768", "most is raw:32767"),
        (SIGNED, "raw:-1", "not one of"),
    ],
)
def test_nothing_is_clamped_or_rounded(kind, typed, hint):
    with pytest.raises(ValueError, match=hint):
        parse_kind(kind).parse(typed)


def test_a_relative_change_stops_at_the_end():
    kind = parse_kind(TEMPO)
    assert kind.shift(b"\x04\x0b\x00", kind.parse_step("0.5")) == (b"\x04\x0b\x05", False)
    assert kind.shift(b"\x04\x0b\x00", kind.parse_step("500")) == (b"\x09\x0c\x04", True)


def test_a_relative_change_turns_single_bits_on_and_off():
    kind = parse_kind(LAYERS)
    assert kind.shift(b"\x05", kind.parse_step("B+C")) == (b"\x07", False)
    assert kind.shift(b"\x05", -kind.parse_step("B+C")) == (b"\x01", False)
