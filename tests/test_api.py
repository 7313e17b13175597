import pytest

import roland_cli


def test_the_exports_are_few():
    assert sorted(roland_cli.__all__) == [
        "Connection",
        "FileError",
        "InstrumentError",
        "RolandError",
        "UsageError",
        "open_file",
        "open_instrument",
    ]


def test_get_set_dump_restore_and_undo(roland):
    with roland_cli.open_instrument("sh32", sim=True) as synth:
        synth.set_all({"patch.filter_type": "BPF", "patch.tempo": 99.5, "patch.unison_switch": True})
        synth.dump("patch.yaml", "patch")
        with pytest.raises(roland_cli.UsageError, match="overwrite=True"):
            synth.restore("patch.yaml", target="user.patch.A11")
        synth.restore("patch.yaml", target="user.patch.A11", overwrite=True)
        assert synth.get("user.patch.A11.tempo") == 99.5
        synth.undo()
        with pytest.raises(roland_cli.UsageError, match="overwrite=True"):
            synth.dump("patch.yaml", "patch")
    assert roland("get sh32 patch.filter_type user.patch.A11.filter_type --sim --json").json == {
        "patch.filter_type": "BPF",
        "user.patch.A11.filter_type": "LPF",
    }
    with roland_cli.open_file("sh32", "patch.yaml") as file:
        file.set("patch.osc*.fine_tune", "-=2")
        assert list(file.get_all("patch.osc*.fine_tune").values()) == [-2, -2]
        with pytest.raises(roland_cli.FileError):
            file.get("system.master_tune")
