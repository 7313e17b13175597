import random

from roland_cli.sysex.framing import Framer, scan


def test_any_cutting_of_a_stream_with_real_time_bytes_gives_its_messages():
    for seed in range(300):
        dice = random.Random(seed)
        sysex = [bytes([0xF0, *(dice.randrange(128) for _ in range(dice.randint(1, 300))), 0xF7]) for _ in range(4)]
        messages = dice.sample([*sysex, b"\x90\x3c\x40", b"\xc1\x05", b"\xf2\x01\x02", b"\xf6"], 8)
        stream = bytearray(b"".join(messages))
        for _ in range(10):
            stream.insert(dice.randrange(len(stream)), dice.choice([0xF8, 0xFE]))
        cuts = sorted(dice.sample(range(len(stream)), 8))
        framer = Framer()
        pieces = [bytes(stream[start:end]) for start, end in zip([0, *cuts], [*cuts, None], strict=True)]
        frames = [frame for piece in pieces for frame in framer.feed(piece)]
        assert [(frame.data, frame.fault) for frame in frames] == [(message, "") for message in messages]
        assert [frame.data for frame in scan(bytes(stream))] == [message for message in messages if message in sysex]


def test_running_status():
    assert [frame.data.hex() for frame in Framer().feed(bytes.fromhex("903c40 3e00"))] == ["903c40", "903e00"]


def test_what_is_cut_off_is_reported():
    framer = Framer()
    frames = [*framer.feed(bytes.fromhex("F0 41 F0 42 F7 F0 43 90 01 02 F0 44")), *framer.flush()]
    assert [(frame.data.hex(), bool(frame.fault)) for frame in frames] == [
        ("f041", True),
        ("f042f7", False),
        ("f043", True),
        ("900102", False),
        ("f044", True),
    ]
