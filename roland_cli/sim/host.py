"""Running a simulated unit with memory that lasts: in this process, or on a virtual port for other programs."""

import contextlib
import time
from pathlib import Path
from typing import Any

from roland_cli.disk.storage import damaged_state_file, data_folder, load_json, lock, safe_name, save_json, tell_of_wait
from roland_cli.errors import InstrumentError
from roland_cli.memory.image import Image, to_json
from roland_cli.midi.ports.port import Port
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Item
from roland_cli.reporter import Reporter
from roland_cli.sim.unit import SimulatedUnit
from roland_cli.sim.wire import SimulatedPort, Wire

FORMAT = 1
_IDLE = 0.25  # seconds of quiet before a served unit saves its memory


def simulated_devices() -> list[str]:
    """Return the devices whose simulator has been written to."""
    names = (path.stem.rpartition("-")[0] for path in (data_folder() / "simulator").glob("*.json"))
    return sorted(set(names))


class Store:
    """The file that holds a unit's memory."""

    def __init__(self, unit: SimulatedUnit) -> None:
        self._unit = unit
        self._stamp = (0, 0)
        self.path: Path = data_folder() / "simulator" / f"{safe_name(unit.device.key)}-{unit.device_id + 1}.json"
        self._unknown: dict[str, str] = {}  # blocks of another version of the map

    def _current_stamp(self) -> tuple[int, int]:
        status = self.path.stat() if self.path.exists() else None
        return (status.st_mtime_ns, status.st_ino) if status else (0, 0)

    def _included(self, saved: dict[str, dict[str, str]]) -> dict[Item, Image]:
        device = self._unit.device
        return {
            slot: {block: bytes.fromhex(digits) for path, digits in parts.items() if (block := device.block(path))}
            for name, parts in saved.items()
            if isinstance(slot := device.root.find(name), Item)
        }

    def sync(self) -> None:
        """Save the memory if it has changed, or else take up what another process saved."""
        unit = self._unit
        if unit.changed:
            content: dict[str, Any] = {"blocks": self._unknown | to_json(unit.memory)}
            included = {slot.path: to_json(parts) for slot, parts in unit.included.items()}
            save_json(self.path, FORMAT, {**content, "included": included} if included else content)
            unit.changed = False
        elif self._stamp != self._current_stamp():
            unit.memory = {}
            self._unknown = {}
            try:
                content = load_json(self.path, FORMAT)
                unit.included = self._included(content.get("included", {}))
                for path, digits in content.get("blocks", {}).items():
                    block = unit.device.block(path)
                    data = bytes.fromhex(digits)
                    if block and (len(data) == unit.size_of(block) or block.spec.varying):
                        unit.memory[block] = data
                    else:
                        self._unknown[path] = digits
            except (ValueError, TypeError, AttributeError):
                raise damaged_state_file(self.path) from None
        self._stamp = self._current_stamp()


def open_simulator(device: Device, reporter: Reporter) -> Port:
    """Lock a device's simulator, load its memory, and return a port to it. Closing the port saves the memory."""
    unit = SimulatedUnit(device)
    store = Store(unit)
    with contextlib.ExitStack() as stack:
        stack.enter_context(lock(f"simulator {store.path.resolve()}", tell_of_wait(reporter.note, "the simulator")))
        store.sync()
        stack.callback(store.sync)
        port = SimulatedPort(Wire(unit), stack.pop_all().close)
        port.advice = f"The simulator's device ID is {unit.device_id + 1}."
        return port


def serve(wire: Wire, port: Port, store: Store | None) -> None:
    """Answer on a real port until interrupted."""
    sync = store.sync if store else lambda: None
    active = 0.0
    try:
        while True:
            piece = port.receive(min(wire.next_due, port.now() + _IDLE))
            now = port.now()
            if now - active >= _IDLE:
                sync()
            if piece:
                active = now
                wire.put(piece, now)
            while wire.next_due <= port.now():
                with contextlib.suppress(InstrumentError):  # an instrument plays on, whoever fails to listen
                    port.send(wire.pop())
                if wire.next_due <= port.now():
                    time.sleep(0.0005)  # a burst would overflow the MIDI system's buffer
    finally:
        sync()
