import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from click.shell_completion import ShellComplete

from roland_cli.cli.main import roland as group
from tests.cli.terminal import Screen, plain
from tests.support import ROLAND, ROOT, run

SHELLS = {
    "bash": (["--norc", "--noprofile", "-i"], 'eval "$(roland completion bash)"'),
    "zsh": (["-f", "-i"], 'autoload compinit; compinit -u -D; eval "$(roland completion zsh)"'),
    "fish": (["--no-config", "-i"], "set fish_autosuggestion_enabled 0; roland completion fish | source"),
}


def offers(line):
    *words, typed = line.split(" ")
    return [item.value for item in ShellComplete(group, {}, "roland", "").get_completions(words, typed)]


@pytest.mark.parametrize("shell", [*SHELLS, "powershell"])
def test_the_committed_scripts_are_current(roland, shell):
    committed = ROOT / "completions" / f"roland.{shell.replace('powershell', 'ps1')}"
    assert committed.read_text().splitlines() == roland(f"completion {shell}").lines


def test_the_powershell_script_parses(roland):
    """Where PowerShell is not installed, a grammar of it still reads the script."""
    tree_sitter, grammar = map(pytest.importorskip, ("tree_sitter", "tree_sitter_powershell"))
    parser = tree_sitter.Parser(tree_sitter.Language(grammar.language()))
    script = roland("completion powershell").out.encode()
    assert not parser.parse(script).root_node.has_error
    assert parser.parse(script.replace(b"} finally {", b"finally {")).root_node.has_error


@pytest.mark.skipif(not shutil.which("pwsh") or sys.platform == "win32", reason="PowerShell is not installed")
def test_tab_in_powershell():
    Path("bank.syx").write_bytes(b"")
    lines = ["roland doc", "roland set sh32 patch.filter_type B", "roland inspect ba"]
    script = ["roland completion powershell | Out-String | Invoke-Expression"]
    script += [f"(TabExpansion2 '{line}' {len(line)}).CompletionMatches.CompletionText" for line in lines]
    quiet = {"POWERSHELL_TELEMETRY_OPTOUT": "1", "POWERSHELL_UPDATECHECK": "Off", "HOME": os.getcwd()}
    command = ["pwsh", "-NoProfile", "-Command", "; ".join(script)]
    result = subprocess.run(command, capture_output=True, text=True, env=os.environ | quiet, timeout=100, check=True)
    assert result.stdout.splitlines() == ["doctor", "BPF", "./bank.syx"], result.stderr


@pytest.mark.parametrize(
    ("words", "count", "expected"),
    [
        ("'roland' 'set' 'sh32' 'patch.filter_type' 'B'", 4, ["plain,BPF"]),
        ("'roland.exe' 'set' 'sh32' 'patch.slope' ''", 4, ["plain,-12", "plain,-24"]),
        (r"'roland' 'inspect' 'C:\Jo'\''s sounds\b'", 2, [r"file,C:\Jo's sounds\b"]),
    ],
)
def test_the_answers_that_powershell_gets(words, count, expected):
    variables = {"COMP_WORDS": words, "COMP_CWORD": str(count), "_ROLAND_COMPLETE": "bash_complete"}
    assert run(env=os.environ | variables).stdout.splitlines() == expected


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("res", ["restore"]),
        ("library ex", ["export"]),
        ("get sh", ["sh01", "sh32"]),
        ("get sh32 us", ["user."]),
        (
            "get sh32 --sim patch.osc",
            [
                "patch.oscillator_balance",
                "patch.oscillator_switch",
                "patch.oscillator_1x2_mode",
                "patch.osc1.",
                "patch.osc2.",
            ],
        ),
        ("dump sh32 user.rhythm.", ["user.rhythm.1", "user.rhythm.2"]),
        ("copy sh32 user.patch.A11-B88", ["user.patch.A11-B88"]),
        ("set sh32 patch.filter_type ", ["OFF", "LPF", "BPF", "HPF", "PKG"]),
        ("set sh32 patch.osc1.fine_tune -3 patch.slope ", ["-12", "-24"]),
        ("set sh32 patch.level 1 --dr", ["--dry-run"]),
        ("restore sh32 x.syx --to user.rhythm.", ["user.rhythm.1", "user.rhythm.2"]),
        ("select sh32 D88", ["D88"]),
        ("select sh32 user.p", ["user.performance.", "user.patch."]),
        ("control sh32 vol", ["volume"]),
        ("control sh32 hold1 ", ["OFF", "ON"]),
        ("set nothing patch.", []),
        ("set sh32 nothing.", []),
    ],
)
def test_offers(line, expected):
    assert offers(line) == expected


def test_ports_are_offered_without_sending_anything(jack):
    jack(ROLAND, "simulate", "sh32", "--name", "Studio")
    assert offers("get sh32 patch --port St") == ["Studio"]


@pytest.mark.parametrize("shell", SHELLS)
def test_in_a_real_shell(needs, shell, tmp_path):
    """Each line is completed by Tab and then run, so what it prints shows what it became."""
    flags, setup = SHELLS[shell]
    Path("my patch.yaml").write_text("device: sh32\npatch.level: 1\n")
    with Screen(
        needs(shell), *flags, HOME=str(tmp_path), XDG_DATA_HOME=str(tmp_path), XDG_CONFIG_HOME=str(tmp_path)
    ) as screen:
        screen.type(f"{setup}; printf 'is%s\\n' ready\n")
        screen.read("isready")
        for keys, result in [
            ("set sh3\tpat\tfilter_t\tBP\t--dry\t", "F0 41 10 00 4A 12 14 00 00 24 02 46 F7"),
            ("set rd3\tlive\tchorus.ty\tGM\t--dry\t", "F0 41 10 00 00 51 12 10 00 04 00 03 69 F7"),
            ("restore sh32 my\t--to=part2.pa\t--dry\t", "F0 41 10 00 4A 12 11 20 00 00 01 4E F7"),
            ("get sh32 --file=my\tpat\t --json", '"patch.level": 1'),
            ("resto\tsh32 my\t--dry\t", "F0 41 10 00 4A 12 14 00 00 00 01 6B F7"),
        ]:
            screen.type(f"roland {keys}\n")
            assert result in plain(screen.read(re.escape(result) + "|roland: "))
