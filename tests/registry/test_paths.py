import pytest

from roland_cli.errors import UsageError
from roland_cli.registry.catalog import find_device


@pytest.mark.parametrize(
    ("path", "expected"),
    [
        ("PATCH.Cutoff", ["patch.cutoff_frequency"]),
        ("patch.osc1,osc2.fine_tune", ["patch.osc1.fine_tune", "patch.osc2.fine_tune"]),
        ("user.patch.a18-a22", ["user.patch.A18", "user.patch.A21", "user.patch.A22"]),
        ("part3-part4.patch", ["part3.patch", "part4.patch"]),
        ("user.rhythm.*", ["user.rhythm.1", "user.rhythm.2"]),
        ("user.patch.A11.", ["user.patch.A11"]),
        ("part*.rhythm", ["part4.rhythm"]),
    ],
)
def test_paths(path, expected):
    assert [node.path for node in find_device("sh32").resolve(path)] == expected


def test_leading_zeros():
    assert find_device("brisa").resolve("user.tone.007")[0].path == "user.tone.7"


@pytest.mark.parametrize(
    ("path", "hint"),
    [
        ("patch.filtr_type", "Did you mean patch.filter_type"),
        ("patch.coarse_tune", "patch.osc1.coarse_tune"),
        ("A11", "Did you mean user.patch.A11"),
        ("user.patch.A19", "A11-B88"),
        ("user.patch.1", "A11-B88"),
        ("user.patch.A21-A11", "backwards"),
        ("patch..level", "empty name"),
        ("patch.level.x", "is a parameter"),
    ],
)
def test_wrong_paths(path, hint):
    with pytest.raises(UsageError, match=hint):
        find_device("sh32").resolve(path)


@pytest.mark.parametrize(("name", "key"), [("SH-32", "sh32"), ("ae-brisa", "brisa"), ("RD-300nx", "rd300nx")])
def test_device_names(name, key):
    assert find_device(name).key == key
