import pytest

from roland_cli.operations import backup


@pytest.fixture
def only(monkeypatch):
    """A whole unit takes long, so most tests of backups save a few of the items that would be."""
    everything = backup._items

    def limit(*paths):
        def items(session):
            wanted = [node for path in paths for node in session.device.resolve(path)]
            return [item for item in everything(session) if item in wanted]

        monkeypatch.setattr(backup, "_items", items)

    return limit
