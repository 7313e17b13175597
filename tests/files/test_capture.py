from pathlib import Path

from tests.support import dt1


def test_a_damaged_capture_does_not_take_the_outputs_name(roland):
    Path("arriving").write_bytes(data := dt1("14 00 00 24", [2]) + dt1("14 00 00 00", [1])[:-1])
    Path("out.syx").write_text("old")
    result = roland("monitor --file arriving -o out.syx --yes", status=1)
    assert result.lines[0] == "patch.filter_type = BPF" and result.lines[1].startswith("damaged: cut off")
    assert Path("out.syx").read_text() == "old" and Path("out.syx.partial").read_bytes() == data
