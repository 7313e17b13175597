"""Which interface is this? Each gets a label, which names its history, and which follows it when it moves.

Interfaces of one make are told apart by their place: a serial number where there is one, or else a socket or an order.
"""

import contextlib
import itertools
from typing import NamedTuple

from roland_cli.disk.storage import data_folder, load_json, lock, save_json
from roland_cli.errors import FileError
from roland_cli.midi.ports.port import PortSystem
from roland_cli.midi.ports.port_names import garbled, in_every_socket, make_of

FORMAT = 1


class Interface(NamedTuple):
    """A MIDI interface, by the label under which its history is kept."""

    label: str
    former_labels: list[str]  # under which its history may have been kept; they may also have been another's


def _has_moved(known: dict[str, str], places: list[str]) -> tuple[str, str] | None:
    """The label and new place of an interface that has moved: exactly one has left, and exactly one has come."""
    left = [label for label, place in known.items() if place not in places]
    come = [place for place in places if place not in known.values()]
    if len(left) != 1 or len(come) != 1:
        return None
    is_another = known[left[0]].startswith("serial ") and come[0].startswith("serial ")
    return None if is_another else (left[0], come[0])


def _new_label(name: str, known: dict[str, str], has_twin: bool) -> str:
    """The first release kept a history under the bare name, which twins shared, so neither may inherit it."""
    if not has_twin and not any(label == name or label.startswith(f"{name} #") for label in known):
        return name
    return next(label for number in itertools.count(1) if (label := f"{name} #{number}") not in known)


def _labelled(known: dict[str, str], names: list[str], places: list[str]) -> dict[str, str]:
    """The place of each label, with one for every interface that is there now."""
    labels = dict(known)
    if moved := _has_moved(known, places):
        labels[moved[0]] = moved[1]
    for name, place in zip(names, places, strict=True):
        if place not in labels.values():
            labels[_new_label(name, labels, names.count(name) > 1)] = place
    return labels


def _remember(entry: str, names: list[str], places: list[str]) -> dict[str, str]:
    path = data_folder() / "interfaces.json"
    with lock(f"interfaces {path}"):
        try:
            makes = {make: dict(labels) for make, labels in load_json(path, FORMAT).get("makes", {}).items()}
            labels = _labelled(makes.get(entry, {}), names, places)
        except (AttributeError, TypeError, ValueError):
            raise FileError(f"{path} is damaged. Move it away to start afresh.") from None
        if labels != makes.get(entry):
            with contextlib.suppress(FileError):  # reading must work without a data folder, and a write will tell
                save_json(path, FORMAT, {"makes": makes | {entry: labels}})
    return labels


def recognise(system: PortSystem, output: str) -> Interface:
    """Return the interface that an output belongs to, told from its twins as well as can be."""
    api = system.api
    name = system.lasting_name(output)
    make = make_of(api, name)
    twins = [other for other in system.outputs() if make_of(api, system.lasting_name(other)) == make]
    twins = twins if output in twins else [*twins, output]
    places = system.places(twins)
    labels = _remember(f"{api} {make}", [system.lasting_name(twin) for twin in twins], places)
    label = next(label for label, place in labels.items() if place == places[twins.index(output)])
    spellings = [name, *in_every_socket(api, make)]
    earlier = dict.fromkeys([*labels, *spellings, *(garbled(api, spelling) for spelling in spellings)])
    return Interface(label, [other for other in earlier if labels.get(other) not in places])
