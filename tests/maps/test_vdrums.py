"""The V-Drums and the AE-10: against V-Drum Explorer's tables, read here by themselves, and whole real memories."""

import csv
import functools
from pathlib import Path

import pytest

from roland_cli.files.reading import load_file
from roland_cli.registry.catalog import find_device
from roland_cli.registry.names.views import views
from roland_cli.sysex.numbers import parse_address
from tests.support import ROOT, dt1, hex_lines, split

# The file, the model ID, how many sounds it has, and the first
REAL = {
    "td07": ("td07", "00 00 00 75", 50, "user.kit.1"),
    "td17": ("td17-v2", "00 00 00 4B", 100, "user.kit.1"),
    "td27": ("td27", "00 00 00 63", 100, "user.kit.1"),
    "td50x": ("td-50x", "00 00 00 00 07", 100, "user.kit.1"),
    "ae10": ("ae10", "00 00 00 2F", 100, "user.studio_set.1"),
}
# Each model of the tables, with its device and the last byte of its revision
TABLES = {
    "TD-07": ("td07", 0),
    "TD-17 v1": ("td17", 1),
    "TD-17 v2": ("td17", 2),
    "TD-27 v1": ("td27", 0),
    "TD-27 v2": ("td27", 2),
    "TD-50X": ("td50x", 0),
    "AE-10": ("ae10", 0),
}


@functools.cache
def table(name):
    with (ROOT.parent / "shared" / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def placed_blocks(model, within="root", base=0):
    """Yield each block's address, kind and size."""
    for line in table("next-instruments/vdrums_blocks.tsv"):
        if (line["model"], line["within"]) == (model, within):
            for index in range(int(line["count"])):
                address = base + parse_address(line["offset"]) + index * parse_address(line["stride"] or "00")
                if line["bytes"]:
                    yield address, line["holds"], int(line["bytes"])
                else:
                    yield from placed_blocks(model, line["holds"], address)


def real_blocks(path):
    """A file's blocks by their address bytes, found without reading it as protobuf: 12 LENGTH [08 ADDRESS] 12 SIZE."""
    data = path.read_bytes()

    def number(at):
        end = next(index for index in range(at, at + 6) if data[index] < 128) + 1
        return sum((byte & 127) << 7 * count for count, byte in enumerate(data[at:end])), end

    length, at = number(number(10)[1] + 1)
    at += length
    blocks = {}
    while at < len(data):
        at = number(at + 1)[1]
        address, at = number(at + 1) if data[at] == 8 else (0, at)
        size, at = number(at + 1)
        blocks[address.to_bytes(4, "big").hex(" ")] = data[at : at + size]
        at += size
    return blocks


@pytest.mark.parametrize("model", TABLES)
def test_every_block_is_where_the_tables_have_it_in_each_firmware(dumps, model):
    name, revision = TABLES[model]
    sizes = ((block.address, block.spec.size_in(bytes([0, 0, 0, revision]))) for block in find_device(name).root.blocks)
    assert {pair for pair in sizes if pair[1]} == {(address, size) for address, _, size in placed_blocks(model)}


@pytest.mark.parametrize("model", [model for model in TABLES if "v1" not in model])
def test_every_row_has_the_tables_place_range_and_labels(dumps, model):
    device = find_device(TABLES[model][0])
    specs = {kind: device.locate(address).spec for address, kind, _ in placed_blocks(model)}
    lines = table("next-instruments/vdrums_params.tsv") + table("next-instruments/vdrums_params_changes.tsv")
    latest = {(line["block"], line["offset"]): line for line in lines if line["model"] == model}
    numbers = [line for line in latest.values() if line["encoding"] == "byte" or "nibbles" in line["encoding"]]
    assert len(numbers) > 60
    for line in numbers:
        rows = {row.offset: row for row in specs[line["block"]].rows}
        for index in range(int(line["count"])):
            kind = rows[parse_address(line["offset"]) + index * int(line["stride_bytes"] or 0)].kind
            is_a_bank = line["block"] == "setup" and "bank" in line["name"]  # the map allows any
            assert kind.size == int(line["bytes"]), line
            assert is_a_bank or (kind.low, kind.high) == (int(line["min"]), int(line["max"])), line
            labels = line["display"].split("|")
            if labels[1:] and labels[1].isalpha() and labels[1] != "Shelv" and kind.labels:
                assert kind.show_raw(kind.low + 1).lower() == labels[1].lower(), line


@pytest.mark.parametrize("name", ["td07", "td17", "td27", "td50x"])
def test_every_instrument_has_its_name_and_its_groups_parameters(dumps, name):
    (kick,) = find_device(name).resolve("user.kit.1.kick")
    layer = kick.find("volume").block
    (vedit,) = layer.followers
    for line in table(f"names/{name}/instruments.tsv")[1:]:
        number = bytes(int(digit, 16) for digit in f"{int(line['number']):04x}")
        image = {layer: number + layer.spec.initial[4:], vedit: vedit.spec.initial}
        view, value = views(layer, image)[0]
        assert (view.name, view.kind.show(value)) == ("instrument", line["name"])
        found = [(view.field.rows[0].offset, view.kind.low, view.kind.high) for view, _ in views(vedit, image)]
        own = [each for each in table(f"names/{name}/vedit.tsv") if each["vedit"] == line["vedit"] and each["slot"]]
        assert found == [(parse_address(each["offset"]), int(each["min"]), int(each["max"])) for each in own]


@pytest.mark.parametrize("name", REAL)
def test_a_real_memory_lists_its_sounds_and_decodes_in_range(dumps, roland, name):
    file, _, count, first = REAL[name]
    path = dumps / f"v-drums/{file}.vdrum"
    bank = first.rpartition(".")[0]
    names = [line.split("\t") for line in roland(f"list {name} {bank} --file", path).lines]
    start = find_device(name).resolve(first)[0].address
    own = real_blocks(path)[find_device(name).protocol.show_address(start).lower()]
    assert len(names) == count and own.decode().startswith(names[0][1]) and len(names[0][1]) > 3
    image = load_file(path).dumps()[0].takes[0]
    alike = {(block.spec, data, image[block.type_block][:9]): block for block, data in image.items()}.values()
    shown = [(view.path, view.kind.show(value)) for block in alike for view, value in views(block, image)]
    assert [pair for pair in shown if pair[1].startswith(("raw:", "bytes:")) or ".parameter" in pair[0]] == []


@pytest.mark.parametrize("name", REAL)
def test_a_real_memory_comes_back_through_a_patch_file_and_the_simulator(dumps, sim, name):
    file, model_id, _, _ = REAL[name]
    path = dumps / f"v-drums/{file}.vdrum"
    sim("convert --names" if name in ("ae10", "td07") else "convert", path, "all.yaml")
    assert sim(f"restore {name} all.yaml --yes --json").json["verified"]
    sim(f"dump {name} -o back.syx")
    expected = [dt1(address, data, model_id) for address, data in real_blocks(path).items()]
    assert sorted(split(Path("back.syx").read_bytes())) == sorted(expected)


@pytest.mark.parametrize(
    ("name", "edit", "address", "data"),
    [
        ("td17", "user.kit.3.snare_head.volume -0.1", "03 04 41 04", [15, 15, 15, 15]),
        ("td17", "user.kit.100.aux_rim.pan L30", "04 46 33 00", [14, 2]),  # 99 * 02 00 00 is 01 46 00 00
        ("td17", "user.kit.1.kick.sub.vedit.kick.tuning +100", "03 01 20 01", [0, 0, 6, 4]),
        ("td07", "user.kit.1.kick.instrument 'Hard 2 K'", "03 00 40 00", [0, 0, 0, 2]),
        ("td27", "user.kit.2.mfx3.switch ON", "04 02 14 01", [1]),
        ("td27", "user.set_list.2.step2 End", "03 00 10 1A", [15, 15]),
        ("td50x", "user.kit.1.tom4_rim.volume -INF", "04 00 4A 04", [15, 13, 10, 7]),  # -601 is FDA7H
        ("ae10", "studio_set.part2.instrument AltoSax1", "18 00 21 06", [89, 65, 65]),
        ("ae10", "studio_set.mfx2.equalizer.level 127", "18 00 08 39", [8, 0, 7, 15]),
    ],
)
def test_spot_values(roland, name, edit, address, data):
    assert roland(f"set {name} {edit} --dry-run").lines == hex_lines(dt1(address, data, REAL[name][1]))


def test_an_ae10_value_without_its_offset_is_marked_and_kept(roland):
    Path("old.syx").write_bytes(
        dt1("18 00 06 00", [1, 64, 0, 0, 0, 0, 3, 8, 0, 5, 4, *[8, 0, 0, 0] * 22], REAL["ae10"][1])
    )
    shown = roland("get ae10 studio_set.reverb --names --json --file old.syx").json
    assert (shown["studio_set.reverb.reverb.type"], shown["studio_set.reverb.reverb.time"]) == ("Stage 2*", 84)
