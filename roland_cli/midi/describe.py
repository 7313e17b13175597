"""MIDI messages in words, for `monitor` and `--verbose`."""

from collections.abc import Iterator

from roland_cli.memory.image import is_whole, put, row_bytes, unnamed
from roland_cli.memory.packets import spread
from roland_cli.registry.catalog import all_headers, device_for_message
from roland_cli.registry.device import Device
from roland_cli.registry.identities import device_for_identity
from roland_cli.registry.map_headers import MapHeader
from roland_cli.registry.tree import Block
from roland_cli.sysex.framing import Frame
from roland_cli.sysex.identity import Identity, parse_identity
from roland_cli.sysex.messages import DT1, Message, Protocol, checksum_fault, guess_model, older_format
from roland_cli.sysex.numbers import show_hex, show_offset, to_int

_RPN_LSB = 100
_RPN_MSB = 101
_DATA_MSB = 6
_DATA_LSB = 38


def _brief(data: bytes) -> str:
    return show_hex(data) if len(data) <= 24 else f"{show_hex(data[:20])} ... ({len(data)} bytes)"


def _values(block: Block, offset: int, piece: bytes, names: bool = False) -> Iterator[str]:
    data = put(b"", offset, piece)
    if names:
        from roland_cli.registry.names.views import views_for_script

        shown = views_for_script(block, {block: data})
        yield from (f"{view.path} = {view.kind.quoted(value)}" for view, value in shown)
    else:
        for row in block.spec.rows:
            if (value := row_bytes(data, row)) is not None:
                yield f"{block.path}.{row.name} = {row.kind.quoted(value)}"
    for start, rest in unnamed(block, data):
        yield f"# {block.path} @{show_offset(start)}: {_brief(rest)}"


def _write_only(device: Device, protocol: Protocol, message: Message) -> Iterator[str]:
    items = (item for area in device.areas if area.protocol == protocol for item in device.items_in(area))
    blocks = [block for item in items for block in item.blocks if block.address <= message.address < block.end]
    trailer = message.data[1:]
    exact = [block for block in blocks if block.trailer == trailer]
    for block in exact or [block for block in blocks if not sum(block.trailer) & ~sum(trailer)]:
        yield from _values(block, message.address - block.address, message.data[:1])


def _request(device: Device, message: Message) -> str:
    size = to_int(message.data)
    first = device.locate(message.address)
    last = device.locate(message.address + size - 1)
    if first and device.single_values:
        asked = (param for param in first.own_params() if (param.address, param.kind.size) == (message.address, size))
        if param := next(asked, None):
            return f"request {param.path}"
    if not first or not last or first.address != message.address or last.address >= message.address + size:
        return f"request {size} bytes at {device.protocol.show_address(message.address)}"
    if first is last:
        return f"request {first.path}" + ("" if size in first.spec.sizes else f" ({size} bytes: a wrong size)")
    if (first, last) == (first.item.blocks[0], first.item.blocks[-1]):
        return f"request {first.item.path} (all of it)"
    return f"request {first.path} to {last.path}"


def _wrong_length(device: Device, message: Message) -> Block | None:
    """The block that a message was meant to hold whole, if it does not."""
    block = device.locate(message.address)
    size = len(message.data)
    if not block or block.address != message.address or block.spec.size > device.packet or device.single_values:
        return None
    one_value = block.spec.rows and size == block.spec.rows[0].end
    return block if size * 2 > min(block.spec.sizes) and not one_value and not is_whole(block, message.data) else None


def _identity_reply(identity: Identity) -> str:
    device = device_for_identity(identity)
    model = device.name if device else f"maker {show_hex(identity.maker)} family {show_hex(identity.family)}"
    return f"identity reply: {model}, device ID {identity.device_id + 1}"


class Describer:
    """Puts MIDI messages into words, for `monitor` and `--verbose`."""

    def __init__(self, device: Device | None, names: bool = False) -> None:
        """Without a device, controllers are named after the last instrument that was heard.

        With `names`, an effect, a wave or a sound is named where a message holds enough of it.
        """
        self._names = names
        self._device = device
        self._fixed = device is not None
        self._headers: list[MapHeader] = []
        self._controllers: dict[tuple[int, int], int] = {}

    def lines(self, frame: Frame, own: bool = False) -> list[str]:
        """Return a message in words. Our `own` messages may hold any part of a block."""
        raw = frame.data
        try:
            if frame.fault:
                raise ValueError(frame.fault)
            return (list(self._sysex(raw, own)) if raw[0] == 0xF0 else self._channel(raw)) or [_brief(raw)]
        except ValueError as error:
            return [f"damaged: {error}: {_brief(raw)}"]

    def _owner(self, raw: bytes) -> Device | None:
        if self._device and any(area.protocol.owns(raw) for area in self._device.areas):
            return self._device
        self._headers = self._headers or all_headers()
        device = device_for_message(raw, self._headers)
        if device and not self._fixed and not device.keys.standard:  # that tells nothing of the instrument
            self._device = device
        return device

    def _mapped(self, device: Device, raw: bytes, *, own: bool) -> Iterator[str]:
        protocol = device.protocol_of(raw) or device.protocol
        if command := device.short_command(raw):
            yield f"# {command.path}, in its short form"
            return
        message = protocol.parse(raw)
        if protocol != device.protocol:
            yield from _write_only(device, protocol, message)
            return
        if message.command != DT1:
            yield _request(device, message)
            return
        if not own and (block := _wrong_length(device, message)):
            raise ValueError(f"{block.path} has {len(message.data)} bytes, not {block.spec.sizes[0]}")
        for block, offset, piece in spread(device, message.address, message.data, device.item_on_channel(message)):
            if block:
                yield from _values(block, offset, piece, self._names)
            else:
                yield f"# {device.name} at {protocol.show_address(offset)}, not in the map: {_brief(piece)}"

    def _sysex(self, raw: bytes, own: bool) -> Iterator[str]:
        if raw[1] == 0x41 and (device := self._owner(raw)):
            yield from self._mapped(device, raw, own=own)
        elif model := guess_model(raw):
            if fault := checksum_fault(raw, 4 + len(model)):
                raise ValueError(fault)
            yield f"# model ID {show_hex(model)}, which has no map: {_brief(raw)}"
        elif older := older_format(raw):
            yield f"# {older}: {_brief(raw)}"
        elif identity := parse_identity(raw):
            yield _identity_reply(identity)
        elif raw[1] == 0x7E and raw[3:] == b"\x06\x01\xf7":
            yield "identity request"
        else:
            yield from self._control(raw) or self._control(raw[:2] + b"\x7f" + raw[3:])

    def _control(self, *forms: bytes) -> list[str]:
        controls = self._device.controls.values() if self._device else ()
        found = (text for form in forms for control in controls if (text := control.describe(form)))
        return [text] if (text := next(found, None)) else []

    def _whole_forms(self, raw: bytes) -> Iterator[bytes]:
        """The sequences that a controller completes: an RPN with its data, or a pair of MSB and LSB."""
        status, controller, value = raw
        self._controllers[status, controller] = value

        def latest(*numbers: int) -> bytes:
            return b"".join(bytes([status, number, self._controllers.get((status, number), 0)]) for number in numbers)

        if controller < 32:
            self._controllers[status, controller + 32] = 0
        if controller in (_DATA_MSB, _DATA_LSB) and (status, _RPN_LSB) in self._controllers:
            yield latest(_RPN_LSB, _RPN_MSB, _DATA_MSB, _DATA_LSB) + bytes([status, 100, 127, status, 101, 127])
        if controller in (_RPN_LSB, _RPN_MSB):
            yield latest(_RPN_LSB, _RPN_MSB)
            yield latest(_RPN_MSB, _RPN_LSB)
        if controller < 64 and controller % 32 in (0, _DATA_MSB):
            yield latest(controller % 32, controller % 32 + 32)

    def _channel(self, raw: bytes) -> list[str]:
        if named := self._control(*(self._whole_forms(raw) if raw[0] >> 4 == 0xB else ()), raw):
            return named
        import mido

        try:
            fields = mido.Message.from_bytes(raw).dict()
        except ValueError:
            return []
        channel = f"  (channel {fields.pop('channel') + 1})" if "channel" in fields else ""
        values = (f"{name} {value}" for name, value in fields.items() if name not in ("type", "time"))
        return [f"{fields['type']}: {', '.join(values)}".rstrip(": ") + channel]
