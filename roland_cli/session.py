"""One device and where its memory is. The port or file is opened only when it is first needed."""

import contextlib
import os
from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING

from roland_cli.disk.text import shell_line
from roland_cli.errors import UsageError
from roland_cli.memory.image import Image
from roland_cli.memory.interface import Memory, OnBlock, ignore
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Block, Item
from roland_cli.reporter import Reporter
from roland_cli.settings import Options, gather

if TYPE_CHECKING:
    from roland_cli.midi.instrument import Instrument
    from roland_cli.midi.ports.link import Link
    from roland_cli.transaction.transaction import Transaction


def simulator_link(device: Device, reporter: Reporter) -> "Link":
    """Open a link to a device's simulator."""
    from roland_cli.midi.ports.link import Link
    from roland_cli.sim.host import open_simulator

    return Link(open_simulator(device, reporter), reporter)


class Session:
    """What every operation works on: a device, the user's options, a reporter, and the memory that they lead to."""

    def __init__(self, device: Device, options: Options, reporter: Reporter, memory: Memory | None = None) -> None:
        self.device = device
        self.options = options
        self.reporter = reporter
        self._memory = memory
        self.is_instrument = options.file is None  # an instrument can lose a message or load a sound; a file cannot
        self.may_create = False  # whether a file that does not exist counts as empty
        self.open_batch: Transaction | None = None  # while one is open, every write joins it
        self._shows_progress = False

    @property
    def reads_first(self) -> bool:
        """Whether a write reads what is there in any case. A dry run opens a port only if it has to."""
        return not self.is_instrument or not (self.options.dry_run or self.options.send_only)

    @property
    def may_read(self) -> bool:
        """Whether a look at the memory is allowed. A dry run opens a port only if it was told which."""
        options = self.options
        if options.send_only:
            return False
        return self.reads_first or bool(options.sim or options.destination)

    def reaches(self, item: Item) -> bool:
        """Return whether an item can be read as it lies, with no sound selected and no button pressed."""
        return item.area.is_requestable or not self.is_instrument

    def _open_file(self, name: str) -> Memory:
        device = self.device
        options = self.options
        reporter = self.reporter
        if os.path.isdir(name):  # noqa: PTH112 (this never raises)
            from roland_cli.files.backup_folder import FolderMemory

            return FolderMemory(device, name, options.unit, reporter, options.skip_damaged)
        if device.backup_suffix:
            from roland_cli.files.usb_backup_memory import UsbBackupMemory

            return UsbBackupMemory(device, name, reporter, options.skip_damaged, options.take, self.may_create)
        from roland_cli.files.file_memory import FileMemory

        return FileMemory(device, name, reporter, options.skip_damaged, options.take, self.may_create)

    def _open(self) -> Memory:
        device = self.device
        options = self.options
        reporter = self.reporter
        if options.file is not None:
            return self._open_file(options.file)
        from roland_cli.midi.discovery.connect import Connector, on_link

        if not options.sim:
            from roland_cli.midi.ports.system import RtSystem

            return Connector(RtSystem(options.api), device, options, reporter).connect()
        link = simulator_link(device, reporter)
        device_id = device.default_id if options.device_id is None else options.device_id
        instrument = on_link(link, device, options, "simulator", device_id)
        instrument.resources.callback(link.close)
        return instrument

    @property
    def memory(self) -> Memory:
        if self._memory is None:
            self._memory = self._open()
        return self._memory

    @property
    def is_open(self) -> bool:
        return self._memory is not None

    @property
    def instrument(self) -> "Instrument":
        from roland_cli.midi.instrument import Instrument

        if not self.is_instrument or not isinstance(memory := self.memory, Instrument):
            raise UsageError("This needs an instrument or --sim; a file cannot take it.")
        return memory

    @property
    def planned_id(self) -> int:
        """The device ID for a dry run, which opens no port to ask."""
        if self.options.device_id is not None:
            return self.options.device_id
        return self._memory.device_id if self._memory else self.device.default_id

    def wire_bytes(self, blocks: Iterable[Block]) -> int:
        """Return about how many bytes these blocks take on the wire."""
        return sum(block.spec.size + self.device.protocol.overhead for block in blocks)

    @contextlib.contextmanager
    def progress(self, label: str, total: int) -> Iterator[Callable[[int], None]]:
        """Show a job's progress, through the reporter. Only the outermost job shows its progress."""
        if self._shows_progress:
            yield lambda _: None
            return
        self._shows_progress = True
        try:
            with self.reporter.progress(label, total) as advance:
                yield advance
        finally:
            self._shows_progress = False

    def refresh(self) -> None:
        """Take up what another program has done to the file meanwhile."""
        if self._memory:
            self._memory.refresh()

    def _port_flags(self, usual: Options) -> list[str]:
        """Return the flags for the ports and the device ID, as far as the settings would not give the same."""
        options = self.options
        is_one_port = options.source == options.destination
        ports = {"--port": "source"} if is_one_port else {"--in": "source", "--out": "destination"}
        flags = []
        for flag, name in (ports | {"--api": "api"}).items():
            value = getattr(options, name)
            if value and (value != getattr(usual, name) or usual.sim):
                flags += [flag, value]
        if options.device_id not in (None, usual.device_id):
            flags += ["--device-id", str(self.planned_id + 1)]
        return flags

    def command_line(self, verb: str, *words: str) -> str:
        """Return a command to advise, with the options that it needs to reach the same place as this one."""
        options = self.options
        usual = gather({}, options.unit)
        line = ["roland", verb, options.unit or self.device.key, *words]
        if options.file:
            line += ["--file", options.file]
        elif not options.sim:
            line += self._port_flags(usual)
        elif not usual.sim:
            line.append("--sim")
        return shell_line(line)

    def read(self, blocks: list[Block], on_block: OnBlock = ignore) -> Image:
        """Read the blocks that a request or a dump from the panel reaches, or that a file holds."""
        if self.options.send_only:
            raise UsageError("This needs the current values, and --send-only cannot read them.")
        memory = self.memory
        if not self.is_instrument:
            return memory.read(blocks, on_block)
        if on_panel := [block for block in blocks if block.item.area.on_panel]:
            from roland_cli.midi.panel_mode_transfer import PanelModeTransfer

            requested = self.read([block for block in blocks if not block.item.area.on_panel], on_block)
            return requested | PanelModeTransfer(self.instrument, self.reporter).read(on_panel, on_block)
        with self.progress("Reading", self.wire_bytes(blocks)) as advance:

            def counted(block: Block, data: bytes) -> None:
                advance(self.wire_bytes([block]))
                on_block(block, data)

            return memory.read(blocks, counted)

    def close(self) -> None:
        """Let go of the port or file. It is opened again if it is needed."""
        memory = self._memory
        self._memory = None
        if memory:
            memory.close()
