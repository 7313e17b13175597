"""Every example in the help and the manual means the same to cmd.exe, PowerShell and a POSIX shell.

A block that needs a POSIX shell is marked `bash` in place of `sh`.
"""

import re

import click
import pytest

from roland_cli.cli.main import roland as group
from tests.support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
HAZARDS = {
    r"'": "cmd.exe knows no single quotes: use double ones",
    r"\S[<>]|[<>]\S|<": "this is a redirection: put the word in double quotes",
    r"[;&(){}^\\]|\s@": "one of the shells reads this sign: put the word in double quotes",
    r"/dev/": "Windows has no /dev",
    r"\|(?!\s*(roland|git|more)\b)": "Windows lacks that program",
    r"^echo ": "cmd.exe would pass the quotes on: use a file",
    r"^\w+=": "only a POSIX shell sets a variable like this",
}


def hazards(line):
    unquoted = re.sub(r'"[^"]*"', "Q", line).partition(" #")[0].replace(" 2> ", " > ")
    found = [why for pattern, why in HAZARDS.items() if re.search(pattern, unquoted)]
    if re.search(r"[$`]|%\w+%", line.partition(" #")[0]):
        found.append("a shell would put a variable here, even within double quotes")
    return found


def all_commands(command):
    yield command
    if isinstance(command, click.Group):
        context = click.Context(command)
        for name in command.list_commands(context):
            yield from all_commands(command.get_command(context, name))


def in_the_help():
    for command in all_commands(group):
        yield from getattr(command, "example", "").splitlines()
        for text in (command.help, *(getattr(param, "help", None) for param in command.params)):
            yield from re.findall(r"(?<!\w)'\S*[<>*]\S*'", text or "")


def in_a_page(text):
    for language, block in re.findall(r"(?s)```(\w*)\n(.*?)```", text):
        if language in ("sh", "console"):
            prompt = r"\$ " if language == "console" else ""
            yield from re.findall(rf"(?m)^{prompt}((?!#).*\broland .*)", block)
    for span in re.findall(r"`([^`\n]+)`", re.sub(r"(?s)```.*?```", "", text)):
        is_a_command = re.match(r"roland |--\w.* ", span) and not span.startswith("roland completion")
        if is_a_command or re.search(r"(?<!\w)'\S*[<>*]\S*'", span):
            yield span.replace("\\|", " ")  # alternatives in a table


@pytest.mark.parametrize(
    "line",
    ["roland library find 'cutoff>64'", "roland library find cutoff>64", "roland x $(cat y)", "roland x | cut -f 1"],
)
def test_the_check_sees_what_would_go_wrong(line):
    assert hazards(line) and list(in_a_page(f"```sh\n{line}\n```")) == [line] == list(in_a_page(f"Try `{line}`."))


def test_the_help():
    examples = list(in_the_help())
    assert len(examples) > 30 and {line: hazards(line) for line in examples if hazards(line)} == {}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_the_manual(page):
    assert {line: hazards(line) for line in in_a_page(page.read_text("utf-8")) if hazards(line)} == {}
