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


def banks_by_channel(text):
    document = ElementTree.fromstring(text)
    sets = {each.get("Name"): list(each.iter("PatchBank")) for each in document.iter("ChannelNameSet")}
    assert all(sets.values())
    return {
        int(each.get("Channel")): [bank.get("Name") for bank in sets[each.get("NameSet")]]
        for each in document.iter("ChannelNameSetAssign")
    }


def test_our_document_does_not_have_the_name_of_the_daws_own(listed):
    assert ElementTree.fromstring(listed("midnam")).findtext(".//Model") == "JV-1080 (roland-cli)"


def test_performances_and_rhythm_sets_are_on_their_own_channels(sim):
    sim("set jv1080 system.control_channel 12")
    channels = banks_by_channel(sim("list jv1080 --format midnam").out)
    assert channels[12] == ["User performance 1-32"] and channels[10] == ["User rhythm 1-2"]
    assert channels[1][:2] == channels[16][:2] == ["User patch 1-128", "Preset patch A1-A128"]


def test_a_jp8080_loses_none_of_its_performances(sim):
    result = sim("list jp8080 --format midnam")
    assert result.out.count("<Patch ") == 128 + 64 and "Left out" not in result.err
    assert "Bank 80 0 User performance 11-88 (channel 16)" in sim("list jp8080 --format reabank").lines
    lines = sim("list jp8080 --format ins").out.split("\r\n")
    assert lines[-3:-1] == ["[Roland JP-8080 on channel 16]", "Patch[10240]=JP-8080 User performance 11-88"]


def test_a_list_of_preset_performances_needs_no_midi(roland):
    assert set(banks_by_channel(roland("list xv3080 preset.performance --format midnam").out)) == {16}


def test_no_document_is_written_without_a_bank(sim):
    sim("dump jp8080 system -o system.syx")
    result = sim("list jp8080 system.syx --format midnam", status=2)
    assert not result.out and "no sound" in result.err


def test_an_mt32_patch_has_the_name_of_its_timbre(sim):
    sim("set mt32 user.timbre.3.name Door user.patch.1.timbre_group MEMORY user.patch.1.timbre_number 3 --yes")
    sim("set mt32 user.patch.2.timbre_group B user.patch.2.timbre_number 64 --yes")
    assert sim("list mt32 user.patch.1-2 --format reabank").lines[3:] == ["0 Door", "1 Jungle Tune"]
