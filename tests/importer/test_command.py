from pathlib import Path

from tests.support import ROOT


def test_from_a_manual_to_named_parameters(roland, dumps, home):
    manual = ROOT.parent / "shared" / "manuals" / "sh-32.txt"
    result = roland("map import --name mine", manual)
    assert "rows placed" in result.out and f"{manual}, line " in result.err
    roland("map check mine")
    assert roland("set mine patch.filter_type BPF --dry-run").lines == ["F0 41 10 00 4A 12 14 00 00 24 02 46 F7"]


def test_a_text_without_tables_is_refused(roland):
    Path("letter.txt").write_text("Dear Roland,\n")
    assert "table" in roland("map import letter.txt --name x -o x.yaml", status=1).err
    assert not Path("x.yaml").exists()
