import pytest

from roland_cli.settings import find_unit, gather

SETTINGS = """format: 1
instruments:
  SH-32: {port: UM-ONE, device_id: 18, gap: 30}
  attic: {device: sh32, in: Left, out: Right, device_id: 19}
"""


@pytest.fixture
def settings(home):
    home.mkdir()
    (home / "settings.yaml").write_text(SETTINGS)
    return home / "settings.yaml"


def test_flags_beat_variables_which_beat_the_file(settings, monkeypatch):
    def options(name, **flags):
        found = gather(flags, find_unit(name)[1])
        return found.source, found.destination, found.device_id, found.gap

    assert options("sh32") == ("UM-ONE", "UM-ONE", 17, 0.03)
    assert options("attic") == ("Left", "Right", 18, None)
    monkeypatch.setenv("ROLAND_PORT", "Other")
    monkeypatch.setenv("ROLAND_DEVICE_ID", "0x01")
    assert options("attic") == ("Other", "Other", 1, None)
    assert options("sh32", out="Flag", device_id="3", gap="0") == ("Other", "Flag", 2, 0)


def test_a_named_unit_stands_for_a_device(settings, roland):
    assert roland("set attic patch.filter_type BPF --dry-run").out == "F0 41 12 00 4A 12 14 00 00 24 02 46 F7\n"
    assert roland("get attic patch.level --sim").out == "100\n"


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [("gap: 30", "gap: soon", "milliseconds"), ("port:", "prot:", "port"), ("SH-32:", "sh23:", "Did you mean sh32")],
)
def test_faults_have_their_line(settings, roland, old, new, cause):
    settings.write_text(SETTINGS.replace(old, new))
    error = roland("set sh32 patch.level 1 --dry-run", status=1).err
    assert "settings.yaml, line 3" in error and cause in error


def test_the_simulator_is_never_a_surprise(roland, monkeypatch):
    assert "two places" in roland("get sh32 patch --sim --port x", status=2).err
    monkeypatch.setenv("ROLAND_SIM", "0")
    assert not gather({}).sim
    monkeypatch.setenv("ROLAND_SIM", "maybe")
    assert "ROLAND_SIM" in roland("get sh32 patch", status=2).err
