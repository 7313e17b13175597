"""list --format."""

import csv
import io
from xml.etree import ElementTree

import pytest

HOSTILE = ['<b>&"x"</b>', "=1+1", "1/4", "a,b", "[Bank]"]


@pytest.fixture
def listed(sim):
    for number, name in enumerate(HOSTILE, 1):
        sim(f"set jv1080 user.patch.{number}.name", name)
    return lambda format, paths="user.patch.1-5": sim(f"list jv1080 {paths} --format {format}").out


def test_a_spreadsheet_runs_no_name(listed):
    heading, *rows = csv.reader(io.StringIO(listed("csv")))
    assert heading == ["path", "name", "bank_msb", "bank_lsb", "program"]
    assert [row[1] for row in rows] == [HOSTILE[0], "'=1+1", "'1/4", "a,b", "[Bank]"]
    assert rows[4] == ["user.patch.5", "[Bank]", "80", "0", "4"]


def test_names_stay_text_in_xml(listed):
    (bank,) = ElementTree.fromstring(listed("midnam")).iter("PatchBank")
    assert [(each.get("Control"), each.get("Value")) for each in bank.iter("ControlChange")] == [
        ("0", "80"),
        ("32", "0"),
    ]
    assert [(int(each.get("ProgramChange")), each.get("Name")) for each in bank.iter("Patch")] == list(
        enumerate(HOSTILE)
    )


def test_reaper_and_cakewalk(listed):
    assert listed("reabank", "user.patch.2-3").splitlines()[2:] == ["Bank 80 0 User patch 2-3", "1 =1+1", "2 1/4"]
    lines = listed("ins", "user.patch.2-3").split("\r\n")
    assert lines[:5] == [".Patch Names", "", "[JV-1080 User patch 2-3]", "1==1+1", "2=1/4"]
    assert f"Patch[{80 * 128}]=JV-1080 User patch 2-3" in lines


def test_presets_need_no_midi(roland):
    rows = list(csv.reader(io.StringIO(roland("list sh32 preset.patch --format csv").out)))[1:]
    assert len(rows) == 128 and ["SyncLead 1", "87", "64"] in [row[1:4] for row in rows]


def test_without_a_bank_it_lists_stored_sounds_and_presets(sim):
    banks = [line.split()[1:3] for line in sim("list sh32 --format reabank").lines if line.startswith("Bank ")]
    assert ["87", "0"] in banks and ["87", "64"] in banks and ["85", "0"] in banks


def test_a_unit_without_banks_gets_no_bank_select(sim):
    assert "ControlChange" not in sim("list jd800 user.patch.11-12 --format midnam").out
    assert "Patch[*]=" in sim("list jd800 user.patch.11-12 --format ins").out
    assert sim("list jd800 user.patch.12 --format csv").lines[1].endswith(",,,1")


def test_refusals(sim):
    assert "no program change" in sim("list sh32 user.chord --format midnam", status=2).err
    assert "not both" in sim("list sh32 --format csv --json", status=2).err
