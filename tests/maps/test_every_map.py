"""The suite that every map in maps/ joins by being there."""

import random
from pathlib import Path

import pytest

from roland_cli.files.dump import Dump
from roland_cli.files.reading import parse_file
from roland_cli.files.writing import render_dump
from roland_cli.memory.packets import requests
from roland_cli.operations.edits.script import parse_script
from roland_cli.operations.map_check import check_map, example_message
from roland_cli.registry.catalog import find_device
from roland_cli.registry.values.kinds import Choice
from roland_cli.sim.unit import SimulatedUnit
from tests.support import DEVICES, Bench, random_image

pytestmark = pytest.mark.parametrize("name", DEVICES)


def one_of_each_kind(device):
    """For each kind of item, one that can be written and answers from the start; a stored one if there is one."""
    unit = SimulatedUnit(device)
    items = [item for item in device.items if not item.area.preset and unit.answers_for(item)]
    return list({item.layout.name: item.path for item in sorted(items, key=lambda item: item.area.stored)}.values())


def test_it_passes_map_check(name):
    assert check_map(find_device(name)) == []


def test_whatever_get_prints_set_takes_and_gives_the_same_bytes(name):
    dice, device = random.Random(name), find_device(name)
    kinds = {row.kind: row for spec in device.specs for row in spec.rows}
    for kind, row in kinds.items():
        samples = [bytes(dice.randrange(dice.choice([16, 128])) for _ in range(kind.size)) for _ in range(20)]
        if isinstance(kind, Choice):
            raws = range(kind.low, kind.high + 1) if kind.size > 1 else range(128)
            samples += map(kind.encode, [raws[0], raws[-1], *dice.sample(raws, min(128, len(raws)))])
        for data in samples:
            (request,), _ = parse_script(f"path = {kind.quoted(data)}  # a comment", "script")
            texts = kind.show(data), str(kind.json(data)), request.value
            assert [kind.parse(text) for text in texts] == [data] * 3, (row.name, texts)


@pytest.mark.parametrize("format", ["syx", "mid", "yaml", "hex"])
def test_any_bytes_survive_each_format(name, format):
    dice, device = random.Random(name), find_device(name)
    items = [device.resolve(path)[0] for path in one_of_each_kind(device)]
    firsts = {block.spec: block for item in items for block in item.blocks}.values()
    image = {block: bytes(dice.randrange(128) for _ in range(block.spec.size)) for block in firsts}
    contents = parse_file(render_dump(Dump(device, image, 0x11), format), "file")
    assert (contents.dump(device).takes, contents.dump(device).device_id) == ([image], 0x11)
    assert not contents.stream.damage


def test_restore_dump_and_undo_on_the_simulator(name, sim):
    device = find_device(name)
    paths = one_of_each_kind(device)
    image, start = random_image(device, *paths), Bench(name).holds(*paths)
    image = {block: image[block][: len(data)] for block, data in start.items()}  # its firmware may not be the newest
    for selector in device.selectors:  # keep the same sounds loaded
        for param in selector.numbers if selector.block in image else ():
            data, at = image[param.block], param.row.offset
            image[param.block] = data[:at] + start[param.block][at : at + 1] + data[at + 1 :]
    Path("random.syx").write_bytes(render_dump(Dump(device, image), "syx"))
    sim(f"restore {name} random.syx --yes")
    sim(f"dump {name} -o after.syx", *paths)
    assert parse_file(Path("after.syx").read_bytes(), "after").dump(device).takes == [image]
    sim(f"undo {name}")
    sim(f"dump {name} -o undone.syx", *paths)
    assert parse_file(Path("undone.syx").read_bytes(), "undone").dump(device).takes == [start]


def test_the_simulator_answers_the_worked_requests(name):
    device = find_device(name)
    unit = SimulatedUnit(device)
    for example in device.keys.examples.entries():
        if "request" in example.mapping():
            request, start = example_message(device, example), 4 + len(device.protocol.model_id)
            replies = unit.receive(bytes.fromhex(example.need("message").text()))
            assert replies[0][start : start + 4] == request[start : start + 4]
    sure = device.sure_block
    assert all(map(unit.receive, requests(device, device.default_id, sure.address, unit.size_of(sure))))


def test_it_is_found_listed_and_randomized(name, sim):
    assert [unit["device"] for unit in sim(f"identify {name} --json").json] == [name]
    assert sim(f"params {name}").lines
    device = find_device(name)
    unit = SimulatedUnit(device)
    sounds = [
        item for item in device.items if device.is_sound(item) and not item.area.stored and unit.answers_for(item)
    ]
    for sound in [item for item in sounds if len(list(item.params())) > 10][:1]:
        assert sim(f"randomize {name} {sound.path} --amount 100 --seed 1").lines
        assert "raw:" not in sim(f"get {name} {sound.path}").out


def test_a_lower_end_is_followed_by_its_upper_end(name):
    for spec in find_device(name).specs:
        lower = [row.name for row in spec.rows if row.options.lower_end]
        assert [upper.name.rpartition("_")[0] for _, upper in spec.ranges] == [n.rpartition("_")[0] for n in lower]
