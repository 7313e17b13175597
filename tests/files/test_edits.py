"""Values as `get` prints them and as people type them; and patch files that would cost too much."""

import tracemalloc
from pathlib import Path

import pytest

from roland_cli.errors import FileError
from roland_cli.files.reading import parse_file
from roland_cli.registry.catalog import find_device
from tests.support import dt1, hex_lines


@pytest.mark.parametrize("command", ["restore", "apply"])
@pytest.mark.parametrize("options", ["", "--json", "--names", "--json --names"])
def test_what_get_prints_goes_back(sim, command, options):
    sim("randomize jv1080 patch --amount 100 --seed 1")
    sim("set jv1080 patch.name", '" F0: #1 = "')
    printed, wanted = sim(f"get jv1080 patch {options}").out, sim("get jv1080 patch --names").out
    sim("randomize jv1080 patch --amount 100 --seed 2")
    sim("set jv1080 patch.name Other")
    sim(f"{command} jv1080 -", stdin=printed.encode())
    assert sim("get jv1080 patch --names").out == wanted


@pytest.mark.parametrize(
    "text",
    [
        "patch.filter_type: BPF",
        '"patch.filter_type": "BPF"  # x',
        '{"patch": {"filter_type": "BPF"}}',
        "patch.filter_type=BPF",
    ],
)
def test_scripts_take_other_forms(roland, text):
    assert roland("apply sh32 - --dry-run", stdin=text.encode()).lines == hex_lines(dt1("14 00 00 24", [2]))


@pytest.mark.parametrize(
    ("line", "data", "advice"),
    [
        ("restore sh32 -", b"patch.level += 1\n", "roland apply sh32"),
        ("restore sh32 -", b"patch.level = 1\npatch.level = 2\n", "roland apply sh32"),
        ("convert - out.syx", b"patch.level = 1\n", "roland apply DEVICE"),
        ("inspect -", b'{\n  "patch.level": 1\n}', "roland apply DEVICE"),
        ("apply sh32 -", b"device: sh32\npatch.level: 1\n", "roland restore sh32"),
        ("apply sh32 -", b"format: 1\ndevice: sh32\npatch:\n  level: 1\n", "roland restore sh32"),
        ("apply sh32 -", dt1("14 00 00 24", [2]), "roland restore sh32"),
    ],
    ids=range(7),
)
def test_the_error_names_the_command_that_takes_it(sim, line, data, advice):
    result = sim(line, stdin=data, status=None)
    assert result.status and advice in result.err


@pytest.mark.parametrize(
    ("command", "text"),
    [("apply", "patch.name = {}"), ("restore", "patch.name = {}"), ("restore", "device: jv1080\npatch:\n  name: {}")],
)
def test_a_name_that_a_comment_cuts_gets_a_warning(sim, command, text):
    for value, name, warns in [
        ("Lead #2", "Lead", True),
        ('"Lead #2"', "Lead #2", False),
        ("Lead#2", "Lead#2", False),
        ("Lead    # the one for the solo", "Lead", False),
    ]:
        error = sim(f"{command} jv1080 -", stdin=text.format(value).encode()).err
        assert ('quote it: "Lead #2"' in error, "quote it" in error) == (warns, warns)
        assert sim("get jv1080 patch.name").out == f"{name}\n"


def test_a_yaml_false_is_the_label_off(roland):
    result = roland("restore sh32 - --dry-run", stdin=b"device: sh32\npatch.filter_type: false\n")
    assert result.lines == hex_lines(dt1("14 00 00 24", [0]))
    roland("restore sh32 - --dry-run", stdin=b"device: sh32\npatch.filter_type: true\n", status=1)


def test_settings_under_the_other_spelling(roland, home):
    home.mkdir(exist_ok=True)
    (home / "settings.yml").write_text("instruments:\n  sh32:\n    device_id: 18\n")
    assert roland("set sh32 patch.filter_type BPF --dry-run").lines == hex_lines(
        dt1("14 00 00 24", [2], device_id=0x11)
    )
    (home / "settings.yaml").write_text("")
    assert "settings.yml is not read" in roland("set sh32 patch.filter_type BPF --dry-run").err


def test_globs_that_overlap_again_and_again_are_refused_early(roland):
    lines = [f'"user.patch.*.tone*.{"*" * count}dry_send_level": 64' for count in range(1, 401)]
    Path("globs.yaml").write_text("\n".join(["device: junods", *lines]))
    error = roland("inspect globs.yaml", status=1).err
    assert "overlap too much" in error and int(error.split("line ")[1].split(":")[0]) < 40


def test_globs_that_each_give_new_values_are_read():
    rows = [row for row in find_device("junods").resolve("patch.tone1")[0].spec.rows if not row.readonly][:40]
    lines = [f'"user.patch.*.tone*.{row.name}": "raw:1"' for row in rows]
    image = parse_file("\n".join(["device: junods", *lines]).encode(), "globs.yaml").dumps()[0].takes[0]
    assert len(image) == 256 * 4 and {data[0] for data in image.values()} == {1}


@pytest.mark.parametrize(
    ("head", "line", "tail"),
    [
        ("device: sh32\n", "key{}: 1\n", ""),
        ("device: sh32\npatch:\n", "  key{}: 1\n", ""),
        ("format: 1\n", "key{}: 1\n", "device: sh32\n"),
        ("format: 1\n", "key{}: 1\n", ""),
        ("device: nonesuch\n", "key{}: 1\n", ""),
        ("device: sh32\npatch.level:\n", "- {}\n", ""),
    ],
)
def test_a_huge_file_of_wrong_keys_is_not_parsed_to_its_end(head, line, tail):
    data = (head + "".join(map(line.format, range(200_000))) + tail).encode()
    find_device("sh32").resolve("patch.level")
    tracemalloc.start()
    with pytest.raises(FileError, match="was not read"):
        parse_file(data, "huge.yaml")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 4 * len(data) + 5_000_000


@pytest.mark.parametrize("command", ["apply", "restore"])
@pytest.mark.parametrize(
    ("head", "line", "tail"),
    [("", "patch.key{} = 1\n", ""), ("patch.level = 1\n", "word {}\n", ""), ("{", '"patch.key{}": 1,', '"a": 1}')],
)
def test_nor_is_a_huge_script(roland, command, head, line, tail):
    Path("huge.txt").write_text(head + "".join(map(line.format, range(50_000))) + tail)
    result = roland(f"{command} sh32 huge.txt --dry-run", status=None)
    assert result.status and 0 < len(result.err.splitlines()) < 25


def test_a_script_of_globs_that_overlap_again_and_again(roland):
    Path("globs.txt").write_text("".join(f"user.patch.*.tone*.{'*' * count}level* = 0\n" for count in range(1, 401)))
    assert "overlap too much" in roland("apply junods globs.txt --dry-run", status=2).err


def test_an_unknown_device_before_a_file_is_named(roland):
    Path("a.syx").write_bytes(dt1("14 00 00 24", [2]))
    assert "'moog'" in roland("restore moog a.syx", status=2).err


@pytest.mark.parametrize("command", ["apply", "restore"])
@pytest.mark.parametrize("wrapping", ["```json\n%s\n```\n", "// from Tuesday\n%s", "# from Tuesday\n%s"])
@pytest.mark.parametrize("text", ['{"patch.filter_type": "BPF"}', "patch.filter_type = BPF"])
def test_values_as_they_are_copied_from_a_forum(roland, command, wrapping, text):
    result = roland(f"{command} sh32 - --dry-run", stdin=(wrapping % text).encode())
    assert result.lines == hex_lines(dt1("14 00 00 24", [2]))
