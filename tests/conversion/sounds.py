"""Sounds to convert, made by hand, and what they become."""

from pathlib import Path

from roland_cli.conversion.sounds import converter
from roland_cli.files.dump import Dump
from roland_cli.memory.image import set_value, value_of
from roland_cli.registry.catalog import find_device


def made(model, path, **values):
    """A plain sound with these values. In a name, `__` stands for a dot."""
    (item,) = find_device(model).resolve(path)
    image = {block: block.spec.initial for block in item.blocks}
    for name, value in values.items():
        param = item.find(name.replace("__", "."))
        set_value(image, param, param.kind.parse(str(value)))
    return item, image


def jv(path="patch", **values):
    """A JV patch in which only the first tone sounds, and nothing else is heard."""
    return made("jv1080", path, **{f"tone{n}__switch": "OFF" for n in (2, 3, 4)} | values)


def xv(**values):
    return made("xv3080", "patch", **values)


class Result:
    def __init__(self, source, target, sound):
        self.sound = converter(find_device(source), find_device(target)).convert(*sound)
        self.told = "\n".join(self.sound.told)

    def raw(self, *paths):
        params = [self.sound.item.find(path) for path in paths]
        raws = [param.kind.decode(value_of(self.sound.image, param)) for param in params]
        return raws if len(raws) > 1 else raws[0]

    def shown(self, *paths):
        params = [self.sound.item.find(path) for path in paths]
        return " ".join(param.kind.show(value_of(self.sound.image, param)) for param in params)

    def parameters(self, block, count):
        return [self.raw(f"{block}.parameter{n}") - 32768 for n in range(1, count + 1)]


def write(name, model, *sounds):
    image = {block: data for _, each in sounds for block, data in each.items()}
    Path(name).write_bytes(b"".join(Dump(find_device(model), image).messages()))
    return name
