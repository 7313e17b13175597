import os
import re
import sys
from pathlib import Path

import pytest


@pytest.fixture
def editor(monkeypatch, tmp_path):
    """An editor that makes the next of these replacements each time that it opens, and keeps what it saw."""

    def use(*steps):
        Path("editor.py").write_text(
            "import pathlib, sys\n"
            "path, turn = pathlib.Path(sys.argv[1]), len(list(pathlib.Path().glob('seen*')))\n"
            "pathlib.Path(f'seen{turn}').write_text(path.read_text())\n"
            f"path.write_text(path.read_text().replace(*{steps!r}[turn]))\n"
        )
        monkeypatch.setenv("EDITOR", f'"{sys.executable}" editor.py')
        monkeypatch.setattr("tempfile.tempdir", str(tmp_path))

    return use


def test_only_what_changed_is_written(sim, editor):
    editor(("filter_type = LPF", "filter_type = hpf"))
    assert sim("edit sh32 patch").lines == ["patch.filter_type: LPF -> HPF"]
    assert re.search(r"patch.filter_type = LPF +# OFF, LPF, BPF", Path("seen0").read_text())


def test_a_mistake_reopens_the_editor_with_the_text_kept(sim, editor):
    editor(("tune = 0", "tune = 30 # mine"), ("coarse_tune = 30", "coarse_tune = 3"))
    assert sim("edit sh32 patch.osc1").lines == ["patch.osc1.coarse_tune: 0 -> +3", "patch.osc1.fine_tune: 0 -> +30"]
    lines = Path("seen1").read_text().split("\n")
    assert "-24..+24" in lines[0] and "coarse_tune = 30 # mine" in lines[int(re.search(r"line (\d+)", lines[0])[1]) - 1]


def test_giving_up_keeps_the_text(sim, editor):
    editor(("level = 100", "level = loud"), ("", ""))
    error = sim("edit sh32 patch", status=2).err
    assert "level = loud" in Path(re.search(r"kept in (\S+),", error)[1]).read_text()


def test_an_editor_that_fails_changes_nothing(sim, monkeypatch):
    monkeypatch.setenv("EDITOR", "exit 3")
    assert "nothing was changed" in sim("edit sh32 patch", status=1).err


def test_an_editor_that_is_a_script_with_options(sim, editor, monkeypatch, tmp_path):
    """On Windows, Visual Studio Code's `code` is code.cmd."""
    editor(("level = 100", "level = 9"))
    folder = tmp_path / "R&D sounds"
    folder.mkdir()
    monkeypatch.setattr("tempfile.tempdir", str(folder))
    Path("code.cmd").write_text(f'@if "%1"=="--wait" "{sys.executable}" editor.py %2\n')
    Path("code").write_text(f'#!/bin/sh\n[ "$1" = --wait ] && "{sys.executable}" editor.py "$2"\n')
    Path("code").chmod(0o755)
    monkeypatch.setenv("PATH", os.getcwd(), prepend=os.pathsep)
    monkeypatch.setenv("EDITOR", "code --wait")
    assert sim("edit sh32 patch").lines == ["patch.level: 100 -> 9"]


def test_an_editor_that_does_not_wait_gets_a_hint(sim, monkeypatch):
    monkeypatch.setattr("roland_cli.cli.text_editor._AT_ONCE", 60)
    monkeypatch.setenv("EDITOR", "echo")
    assert "--wait" in sim("edit sh32 patch").err
