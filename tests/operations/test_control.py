import pytest

RPN_NULL = ["B0 64 7F", "B0 65 7F"]


@pytest.mark.parametrize(
    ("words", "messages"),
    [
        ("sh32 panpot L20 --channel 4", ["B3 0A 2C"]),
        ("sh32 coarse_tuning -12", ["B0 64 02", "B0 65 00", "B0 06 34", "B0 26 00", *RPN_NULL]),
        ("sh32 fine_tuning +50", ["B0 64 01", "B0 65 00", "B0 06 60", "B0 26 00", *RPN_NULL]),
        ("sh32 key_pressure 9 --key C4", ["A0 3C 09"]),
        ("mc808 all_notes_off --part 16", ["BF 7B 00"]),
        ("mc808 start", ["FA"]),
        ("rd300nx master_volume 100", ["F0 7F 7F 04 01 00 64 F7"]),
        ("rd300nx gm2_system_on", ["F0 7E 7F 09 03 F7"]),
        ("rd300nx reverb_type plate", ["F0 7F 7F 04 05 01 01 01 01 01 00 08 F7"]),
        ("rd300nx scale_tuning -6" + " 0" * 11 + " --channel 16", ["F0 7E 7F 08 08 02 00 00 3A" + " 40" * 11 + " F7"]),
    ],
)
def test_messages(roland, words, messages):
    assert roland(f"control {words} --dry-run").lines == messages


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("volme 1", "volume"),
        ("volume 128", "0..127"),
        ("volume", "1 value"),
        ("key_pressure 1", "--key"),
        ("poly 1", "0 values"),
    ],
)
def test_mistakes(sim, words, cause):
    assert cause in sim(f"control sh32 {words}", status=2).err


def test_a_control_is_never_called_verified(sim):
    assert "Not verified" in sim("control sh32 volume 1 --part 3").err
    assert sim("control sh32 volume 1 --part 3 --json").json == {"messages": ["B2 07 01"], "verified": False}
