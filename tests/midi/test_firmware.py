"""One device name for every firmware: a TD-17 and a TD-27 of each revision, from the unit and from files."""

import functools
from pathlib import Path

import pytest

from roland_cli.errors import InstrumentError, MapError
from roland_cli.files.dump import Dump
from roland_cli.files.writing import render_dump
from roland_cli.operations.backup import backup
from roland_cli.operations.dump import dump
from roland_cli.operations.get import read_words
from roland_cli.operations.restore import restore_image
from roland_cli.operations.set import Request, apply_edits
from roland_cli.operations.undo import undo
from roland_cli.registry.catalog import find_device
from roland_cli.sim.unit import SimulatedUnit
from tests.support import Bench, dt1, random_image, rq1

TD17, TD27 = "00 00 00 4B", "00 00 00 63"
NEW = {"td17": {"mix": 28, "reverb": 14, "master_comp": 23}, "td27": {"layer": 27, "master_comp": 23}}
OLD = {"td17": {"mix": 24, "reverb": 0, "master_comp": 0}, "td27": {"layer": 25, "master_comp": 22}}


class Anonymous(SimulatedUnit):
    def receive(self, raw):
        return [] if raw[1] == 0x7E else super().receive(raw)


def bench_of(name, revision, kind=SimulatedUnit):
    bench = Bench(name, functools.partial(kind, revision=bytes([0, 0, 0, revision])))
    bench.reporter.confirm = lambda _: None
    return bench


def cut_to(sizes, image):
    pieces = {block: data[: sizes.get(block.spec.name)] for block, data in image.items()}
    return {block: data for block, data in pieces.items() if data}


@pytest.mark.parametrize("kind", [SimulatedUnit, Anonymous])
@pytest.mark.parametrize(("name", "revision"), [("td17", 0), ("td17", 1), ("td17", 2), ("td27", 0), ("td27", 3)])
def test_kits_go_there_and_back_and_undo_holds(name, revision, kind):
    bench = bench_of(name, revision, kind)
    before = dump(bench.session, ["1-3"] if name == "td17" else ["user.kit.1-3"]).takes[0]
    kits = cut_to((NEW if revision > 1 else OLD)[name], random_image(bench.device, "user.kit.1-3"))
    assert {block: len(data) for block, data in before.items()} == {block: len(data) for block, data in kits.items()}
    assert restore_image(bench.session, kits, "kits")[1].verified
    assert dump(bench.session, ["user.kit.1-3"]).takes[0] == kits
    assert not any("firmware" in note or "left out" in note for note in bench.reporter.notes)
    undo(bench.session)
    assert dump(bench.session, ["user.kit.1-3"]).takes[0] == before


def test_an_old_unit_is_never_asked_for_what_it_lacks():
    bench = bench_of("td17", 1)
    dump(bench.session, ["user.kit.1"])
    asked = bench.sent(0x11)
    assert asked.count(rq1("03 00 20 00", "00 00 00 18", TD17)) == 1 and len(asked) == 4 + 5 * 20
    with pytest.raises(InstrumentError, match=r"has no user\.kit\.1\.reverb.*later firmware"):
        read_words(bench.session, ["user.kit.1.reverb"])
    with pytest.raises(InstrumentError, match="later firmware"):
        apply_edits(bench.session, [Request("reverb.switch", "ON")], "set")
    with pytest.raises(InstrumentError, match="later firmware"):
        restore_image(bench.session, random_image(bench.device, "user.kit.1.reverb"), "file")


def test_a_kit_of_the_other_firmware_is_restored_and_the_difference_is_told():
    old, new = bench_of("td17", 1), bench_of("td17", 2)
    kit = random_image(old.device, "user.kit.1")
    assert restore_image(old.session, kit, "kit")[1].verified
    assert old.session.read(list(kit)) == cut_to(OLD["td17"], kit)
    assert "has no user.kit.1.reverb, user.kit.1.master_comp, so that was left out" in " ".join(old.reporter.notes)
    assert restore_image(new.session, cut_to(OLD["td17"], kit), "kit")[1].verified
    assert "older firmware. The newer values stay as they were, in user.kit.1.reverb" in " ".join(new.reporter.notes)


def test_a_backup_of_an_old_unit_is_whole(own_map):
    own_map(
        "small", "format: 2\nname: Small\nlike: td17\nmemory:\n  user.kit.{1..2}: 03 00 00 00 | kit | every 02 00 00"
    )
    saved = backup(bench_of("small", 1).session, Path("folder"))
    assert (saved.firmware, saved.missing, len(saved.items)) == ("00 00 00 01", [], 5)


def test_a_files_sizes_tell_its_firmware(roland):
    device = find_device("td17")
    kit = random_image(device, "user.kit.7")
    for name, sizes in (("old", OLD), ("new", NEW)):
        Path(f"{name}.syx").write_bytes(render_dump(Dump(device, cut_to(sizes["td17"], kit)), "syx"))
        roland(f"convert {name}.syx {name}.yaml --names")
        roland(f"convert {name}.yaml back.syx --yes")
        assert Path("back.syx").read_bytes() == Path(f"{name}.syx").read_bytes()
    reports = roland("inspect old.syx new.syx --json").json
    assert [(each["firmware_before"], each["items"][0]["whole"]) for each in reports] == [
        ("00 00 00 02", True),
        (None, True),
    ]
    roland("library add old.syx")
    roland("library add new.syx")
    assert len(roland("library find --json").json) == 1


@pytest.mark.parametrize(("size", "name", "raw"), [(22, "2 band soft compressor", 5), (23, "Single parallel", 6)])
def test_a_label_that_changed_with_the_firmware_follows_the_blocks_size(roland, size, name, raw):
    Path("comp.syx").write_bytes(dt1("04 00 03 00", [0, 3, *[0] * (size - 2)], TD27))
    assert roland("get td27 user.kit.1.master_comp.type --file comp.syx").out == f"{name}\n"
    roland("convert comp.syx comp.yaml --names")
    roland("set td27 user.kit.1.master_comp.type '2 band limiter' --file comp.yaml")
    roland("convert comp.yaml back.syx")
    assert Path("back.syx").read_bytes() == dt1("04 00 03 00", [0, raw, *[0] * (size - 2)], TD27)


@pytest.mark.parametrize("since", ["02", "00 00 00 01, 00 00 00 02", "00 00 00 03, 00 00 00 02, 00 00 00 01"])
def test_revisions_that_do_not_fit_the_sizes_are_refused(own_map, since):
    own_map("bad", f"format: 2\nname: Bad\nlike: td17\nblocks:\n  mix:\n    since: {since}")
    with pytest.raises(MapError, match=r"line 6.*revision"):
        find_device("bad")
