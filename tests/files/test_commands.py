"""Rows that make an instrument do something are no part of a file's memory."""

from pathlib import Path

import pytest

from tests.support import dt1, hex_lines

MAP = """format: 2
name: Box
model_id: 7B
memory:
  setup: 10 00 00 00 | setup
  reset: 7F 00 00 00 | reset
blocks:
  setup:
    size: 03
    rows: {00: level | 0-127, 01: save | 0-1 | command, 02: pan | 0-127}
  reset:
    size: 01
    rows: {00: all | 0-1 | command}
"""
SAFE = [dt1("10 00 00 00", [5], "7B"), dt1("10 00 00 02", [7], "7B")]
COMMANDS = [dt1("7F 00 00 00", [1], "7B"), dt1("10 00 00 01", [1], "7B")]


@pytest.fixture(autouse=True)
def box(own_map):
    own_map("box", MAP)


def test_restore_sends_no_command(roland):
    Path("in.syx").write_bytes(b"".join([*COMMANDS, dt1("10 00 00 00", [5, 1, 7], "7B")]))
    assert roland("restore box in.syx --dry-run").lines == hex_lines(*SAFE)


def test_a_patch_file_cannot_give_one_either(roland):
    Path("in.yaml").write_text("format: 1\ndevice: box\nsetup: {level: 5, save: 1, pan: 7}\n")
    assert roland("restore box in.yaml --dry-run").lines == hex_lines(*SAFE)


def test_converting_keeps_a_message_that_is_only_a_command(roland):
    Path("in.syx").write_bytes(b"".join(COMMANDS + SAFE))
    roland("convert in.syx in.yaml")
    roland("convert in.yaml out.syx")
    assert Path("out.syx").read_bytes() == Path("in.syx").read_bytes()


def test_a_dump_leaves_it_out_and_only_set_sends_it(sim):
    sim("restore box -", stdin=b"".join(SAFE))
    sim("dump box -o out.syx")
    assert Path("out.syx").read_bytes() == b"".join(SAFE)
    assert hex_lines(COMMANDS[1])[0] in sim("set box setup.save 1 --verbose").err
    assert sim("set box 'setup.*' 1 --dry-run").lines == hex_lines(*(dt1(f"10 00 00 0{n}", [1], "7B") for n in "02"))
