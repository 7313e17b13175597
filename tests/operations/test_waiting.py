"""Whatever waits for a person reads again afterwards."""

import pytest

from roland_cli.cli import text_editor
from roland_cli.operations.restore import restore_image
from roland_cli.operations.steps.references import References
from roland_cli.operations.swap import swap
from roland_cli.operations.undo import undo
from tests.support import Bench, random_image
from tests.transaction.rig import Rig


def named(rig, slot, name):
    common, *tones = rig.sound(slot)
    rig.unit.put(slot, [name.encode().ljust(12) + common[12:], *tones])


@pytest.fixture
def rig():
    rig = Rig("jv1080")
    for number, name in enumerate(["Piano", "Organ", "Bass"], 1):
        named(rig, f"user.patch.{number}", name)
    return rig


@pytest.fixture
def editor(monkeypatch, tmp_path):
    """Makes an editor that saves a text, after something else has happened."""
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))

    def install(text, meanwhile):
        monkeypatch.setattr(text_editor, "run_editor", lambda path, _: (meanwhile(), path.write_text(text)))

    return install


@pytest.mark.parametrize("text", ["3  Bass\n", "1  Piano\n"])
def test_arrange_moves_nothing_if_the_lines_no_longer_fit(rig, editor, text):
    editor(text, lambda: named(rig, "user.patch.3", "Flute"))
    result = rig("arrange jv1080 user.patch.1-3 --yes", status=1)
    assert "user.patch.3 now holds Flute" in result.err and "Your text is kept" in result.err
    assert not [message for message in result.sent if message[4] == 0x12]


def test_arrange_takes_along_a_value_that_changed_while_its_editor_was_open(rig, editor):
    common, *tones = rig.sound("user.patch.3")
    edited = [common[:0x2E] + bytes([(common[0x2E] + 1) % 128]) + common[0x2F:], *tones]
    editor("3  Bass\n", lambda: rig.unit.put("user.patch.3", edited))
    rig("arrange jv1080 user.patch.1-3 --yes --skip-references")
    assert rig.sound("user.patch.1") == edited


def test_arrange_notices_another_sound_that_has_no_name(editor):
    rig = Rig("sh32")
    editor("A12\n", lambda: rig.unit.put("user.patch.A12", [data[::-1] for data in rig.sound("user.patch.A12")]))
    assert "A12 now holds another sound" in rig("arrange sh32 user.patch.A11-A13 --yes", status=1).err


def test_a_sort_notices_a_sound_that_was_stored_during_its_question(rig):
    line = "arrange jv1080 user.patch.1-3 --sort name"
    assert "now holds Zither" in rig(line, at_prompt=lambda: named(rig, "user.patch.2", "Zither"), status=1).err


def test_edit_does_not_write_into_another_sound(rig, editor):
    editor(
        "user.patch.1.tone1.level = raw:1\nuser.patch.1.tone1.pan = raw:1", lambda: named(rig, "user.patch.1", "Flute")
    )
    assert "user.patch.1 now holds Flute" in rig("edit jv1080 user.patch.1.tone1", status=1).err


@pytest.fixture
def d50():
    bench = Bench("d50")
    bench.unit.device_id = bench.instrument.device_id = 0x10
    bench.fill("patch", "user")
    return bench


def test_the_prompt_for_a_load_that_cannot_read_again_says_not_to_store(d50):
    restore_image(d50.session, random_image(d50.device, "user.patch.11", seed=5), "file")
    (prompt,) = (note for note in d50.reporter.notes if "B.Load" in note)
    assert prompt.startswith("Do not store a sound on the D-50 until roland has ended")


def test_an_edit_that_is_made_while_a_load_waits_is_saved(d50):
    press, edits = d50.port.press, []

    def edit_and_press(mode, action):
        if action == "load" and not edits:
            edits.append(d50.fill("patch", seed=7))
        return press(mode, action)

    d50.port.press = edit_and_press
    swap(d50.session, "patch", "user.patch.11", References.SKIP)
    undo(d50.session)
    assert d50.holds("patch") == edits[0]


def test_each_write_has_the_bank_dumped_anew(d50):
    restore_image(d50.session, random_image(d50.device, "user.patch.11", seed=5), "file")
    stored_on_the_panel = d50.fill("user.patch.88", seed=6)
    restore_image(d50.session, random_image(d50.device, "user.patch.12", seed=7), "file")
    assert d50.holds("user.patch.88") == stored_on_the_panel
