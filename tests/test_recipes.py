"""Each recipe runs on its own, and pasting it overwrites no stored sound."""

import os
import re
import subprocess
from pathlib import Path

import pytest

from tests.support import ROOT
from tests.test_docs import GIT

SECTIONS = (ROOT / "docs" / "recipes.md").read_text(encoding="utf-8").split("\n## ")[1:]
RECIPES = {section.partition("\n")[0]: re.findall(r"(?s)```\w*\n(.*?)```", section) for section in SECTIONS}


@pytest.mark.parametrize("owner", [False, True], ids=["new simulator", "own sounds"])
@pytest.mark.parametrize("title", RECIPES)
def test_a_recipe(sim, needs, title, owner):
    def stored():
        return sim("dump sh32 user.patch -o -").out

    def paste(lines):
        command = [needs("bash"), "-e", "-o", "pipefail", "-c", lines]
        environment = os.environ | GIT | {"GIT_CONFIG_GLOBAL": os.devnull}
        return subprocess.run(command, capture_output=True, text=True, env=environment, stdin=subprocess.DEVNULL)

    if owner:
        sim("randomize sh32 user.patch.B11-B18 --amount 90 --seed 1 --yes")
        sim("set sh32 user.patch.B11-B14.filter_type LPF")
    before = stored()
    assert RECIPES[title] and not list(Path().iterdir())
    for lines in RECIPES[title]:
        result = paste(lines)
        assert "--yes" not in lines and stored() == before
        if "add --yes" in result.stderr:
            assert lines.count("\n") == 1, "a pasted line after a question would be taken for its answer"
            sim(lines.removeprefix("roland "), answer="y")
            if owner:
                assert stored() != before
                sim("undo sh32")
                assert stored() == before
        else:
            assert result.returncode == 0, result.stderr
