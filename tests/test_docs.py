"""The manual's examples, run on the simulator."""

import doctest
import importlib
import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from docs import reference
from roland_cli.cli.main import COMMANDS
from roland_cli.registry.catalog import find_device
from roland_cli.registry.mapfile import keys
from roland_cli.registry.mapfile.key_types import KeySection, LineOptions
from tests.cli.terminal import Screen
from tests.support import DEVICES, ROLAND, ROOT

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").rglob("*.md"))]
README = PAGES[0].read_text()
INSTRUMENTS = (ROOT / "docs" / "instruments.md").read_text()
GIT = {
    f"GIT_{role}_{key}": value
    for role in ("AUTHOR", "COMMITTER")
    for key, value in (("NAME", "test"), ("EMAIL", "test@example.invalid"))
}


def examples(page, language):
    return re.findall(rf"(?s)```{language}\n(.*?)```", (ROOT / page).read_text())


def test_the_readmes_transcript(sim):
    for command, output in re.findall(r"\$ roland (.*)\n([^$]*)", examples("README.md", "console")[0]):
        assert sim(command).out == output


@pytest.mark.parametrize(
    "page", ["paths.md", "library.md", "doctor.md", "panel.md", "arranging.md", "backup.md", "commands.md"]
)
def test_shell_examples(page, needs):
    script = "".join(examples(f"docs/{page}", "(?:ba)?sh"))
    environment = os.environ | GIT | {"ROLAND_SIM": "1", "GIT_CONFIG_GLOBAL": os.devnull}
    result = subprocess.run(
        [needs("bash"), "-e", "-o", "pipefail", "-c", script], capture_output=True, text=True, env=environment
    )
    assert result.returncode == 0 and result.stdout, result.stderr


@pytest.mark.parametrize("page", sorted((ROOT / "docs" / "instruments").glob("*.md")), ids=lambda page: page.stem)
def test_an_instruments_page(sim, page):
    """A dump of a whole bank that has no address takes a while, so here it is cut to one slot."""
    for line in "".join(examples(page, "sh")).splitlines():
        words = line.partition(" #")[0].split()[1:]
        if words[0] == "dump" and words[2].startswith(("preset.", "user.")):
            words[2] += "." + list(find_device(words[1]).resolve(words[2])[0].children.values())[4].name
        sim(" ".join(words))
    assert f"(instruments/{page.name})" in INSTRUMENTS


def test_the_table_of_instruments_has_every_map_and_the_readme_the_main_four():
    lines = {key: line for line in INSTRUMENTS.splitlines() for key in re.findall(r"`(\w+)`", line) if "|" in line}
    assert sorted(lines) == DEVICES
    for key, line in lines.items():
        assert "siblings.md" in line or f"| {find_device(key).keys.checked}" in line
    main = [line.replace("(docs/", "(") for line in README.splitlines() if line.startswith("| `")]
    assert main == [lines[key] for key in ("sh32", "mc808", "rd300nx", "brisa")]
    assert f"[{len(DEVICES) - len(main)} more]" in README


def test_the_first_hour(sim):
    """Only the panel needs a terminal, and gets the keys that the page names."""
    printed = {}
    for line in "".join(examples("docs/first-hour.md", "sh")).splitlines():
        words = line.removeprefix("roland ")
        if words.startswith("panel"):
            with Screen(ROLAND, *words.split()) as screen:
                screen.read("verified")
                screen.type("r/cutoff\r\x1b[C\x1b[Cq")
                assert "Your changes are in patch" in screen.read() and screen.process.wait() == 0
        else:
            printed[words.split()[0]] = sim(words, answer="y").out
    assert "B88" in printed["store"] and "store" in printed["undo"]
    sim("undo sh32 --yes")
    assert sim("get sh32 user.patch.B88.cutoff").out == "47\n"


def test_the_example_of_pages(sim, own_map):
    text = (ROOT / "maps" / "sh32.yaml").read_text().replace("pages/sh32.yaml", "mine.pages")
    own_map("mine", text).with_suffix(".pages").write_text(examples("docs/pages.md", "yaml")[0])
    sim("set mine patch.solo_switch SOLO")
    assert sim("play mine --json").json["notes"] == ["E2", "G2+D3"]


def test_the_python_example():
    exec("".join(examples("docs/python.md", "python")), {})
    assert Path("before.syx").exists()


def test_the_examples_of_files(sim, home, own_map):
    for text in examples("docs/files.md", "yaml"):
        assert sim("restore sh32 - --json", stdin=text.encode()).json["verified"]
    sim("apply sh32 -", stdin=examples("docs/commands.md", "text")[0].encode())
    sim("map check", own_map("small", examples("docs/maps.md", "yaml")[0]))
    (home / "settings.yaml").write_text(examples("docs/settings.md", "yaml")[0])
    sim("get attic patch.level")


def test_every_command_is_in_the_manual():
    assert [name for name in COMMANDS if f"`{name}" not in (ROOT / "docs" / "commands.md").read_text()] == []


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", page.read_text())
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def test_every_link_leads_to_a_page_and_a_heading():
    for page in PAGES:
        for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
            target = page.parent / file if file else page
            assert target.exists(), (page.name, file)
            assert not anchor or anchor in anchors(target), (page.name, file, anchor)


def test_the_map_reference_and_the_schema_are_current():
    assert reference.page() == (ROOT / "docs" / "map-reference.md").read_text()
    assert reference.schema() == (ROOT / "docs" / "map.schema.json").read_text()


def test_the_map_reference_has_a_table_for_every_section():
    sections = {name for name, each in vars(keys).items() if isinstance(each, type) and issubclass(each, KeySection)}
    assert set(reference.TABLE.findall(reference.page())) == sections - {KeySection.__name__, LineOptions.__name__}


def test_the_schema_takes_every_map_and_refuses_a_wrong_key():
    jsonschema = pytest.importorskip("jsonschema")
    validator = jsonschema.Draft7Validator(json.loads(reference.schema()))
    for path in (ROOT / "maps").glob("*.yaml"):
        content = yaml.load(path.read_text(), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        assert [error.message[-200:] for error in validator.iter_errors(content)] == [], path.name
    assert not validator.is_valid(content | {"gapp": 20})
    assert not validator.is_valid(content | {"selectors": [{"chanel": 1}]})


def test_the_tutorial_builds_a_map_that_works(sim, own_map):
    smallest, *additions = (yaml.load(text, yaml.BaseLoader) for text in examples("docs/maps.md", "yaml"))

    def merge(base, more):
        for key, value in more.items():
            base[key] = merge(base.get(key, {}), value) if isinstance(value, dict) else value
        return base

    for addition in additions:
        merge(smallest, addition)
    own_map("myjv", yaml.dump(smallest, sort_keys=False))
    for line in "".join(examples("docs/maps.md", "sh")).splitlines():
        sim(line.removeprefix("roland "))
    assert sim("get myjv patch.tone1.cutoff").out == "90\n"


@pytest.mark.parametrize("module", ["registry.device", "memory.image", "lookup.sources", "transaction.transaction"])
def test_the_example_of_a_core_type(module):
    failed, tried = doctest.testmod(importlib.import_module(f"roland_cli.{module}"))
    assert tried and not failed


@pytest.mark.posix
def test_the_picture_is_current():
    subprocess.run([sys.executable, ROOT / "docs" / "picture.py", "now.svg"], check=True)
    now, committed = (
        re.findall(r">([^<\n]+)</text>", path.read_text()) for path in (Path("now.svg"), ROOT / "docs" / "patch.svg")
    )
    assert now == committed and len(now) > 100


def test_every_file_that_the_maintainers_pages_name_exists():
    text = (ROOT / "docs/architecture.md").read_text() + (ROOT / "CONTRIBUTING.md").read_text()
    named = set(re.findall(r"`([a-z_]+/[a-z_/]+\.py)`", text))
    assert len(named) > 20
    assert [name for name in named if not (ROOT / name).exists() and not (ROOT / "roland_cli" / name).exists()] == []
