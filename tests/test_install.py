"""Installed outside the checkout, the package finds its maps and runs."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.support import ROOT


@pytest.mark.posix
@pytest.mark.parametrize("source", ["wheel", "git"])
def test_it_runs_when_installed(tmp_path, needs, source):
    def call(*words, **settings):
        return subprocess.run(list(map(str, words)), check=True, capture_output=True, text=True, **settings).stdout

    copy, site = tmp_path / "copy", tmp_path / "site"
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "__pycache__", "tests"))
    if source == "git":
        for words in (
            ["init"],
            ["add", "."],
            ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "copy"],
        ):
            call(needs("git"), "-C", copy, *words, env=os.environ | {"GIT_CONFIG_GLOBAL": os.devnull})
        package = f"git+{copy.as_uri()}"
    else:
        call(sys.executable, "-m", "build", "--no-isolation", "--outdir", tmp_path / "dist", copy)
        (package,) = (tmp_path / "dist").glob("*.whl")
    call(
        sys.executable,
        "-m",
        "pip",
        "install",
        "--no-deps",
        "--no-index",
        "--no-build-isolation",
        "--target",
        site,
        package,
    )
    shutil.rmtree(copy)
    environment = os.environ | {"PYTHONPATH": str(site)}
    assert str(site / "roland_cli" / "maps" / "sh32.yaml") in call(
        site / "bin" / "roland", "devices", "--json", env=environment
    )
    dry_run = call(site / "bin" / "roland", "set", "sh32", "patch.filter_type", "BPF", "--dry-run", env=environment)
    assert dry_run == "F0 41 10 00 4A 12 14 00 00 24 02 46 F7\n"
