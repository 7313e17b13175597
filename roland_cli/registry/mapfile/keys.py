"""Every key of a map, with its type and meaning. This is the one table of them.

The loader reads maps through it, and `make reference` writes docs/map-reference.md and docs/map.schema.json from it.
"""

from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.key_types import (
    ADDRESS,
    LIST,
    TEXT,
    YES_OR_NO,
    Flag,
    Key,
    KeySection,
    LineOptions,
    OptionalKey,
    hex_bytes,
    nested,
    number,
    one_of,
    parsed,
)
from roland_cli.sysex.numbers import parse_address, parse_hex

MOST_BACKUP_BYTES = 1 << 25
LIBRARIAN_HEADER_BYTES = 32
REACHES = ("blocks", "items", "banks")  # how far a run of packets goes before the next one starts afresh


def _model_id(text: str) -> bytes:
    model_id = parse_hex(text)
    if len(model_id) > 5:
        raise ValueError("a model ID has 1 to 5 bytes.")
    return model_id


def _device_ids(text: str) -> range:
    first, _, last = text.partition("-")
    device_ids = range(parse_address(first), parse_address(last or first) + 1)
    if not device_ids or device_ids[-1] > 0x7E:
        raise ValueError("device IDs run upwards, from 00 to 7E at the most.")
    return device_ids


def _midi_numbers(text: str) -> tuple[int, ...]:
    return tuple(lines.whole_number(word, 0, 127) for word in text.split())


def _bank(text: str) -> tuple[int, int]:
    if len(numbers := _midi_numbers(text)) != 2:
        raise ValueError("a bank is two numbers: its MSB and its LSB.")
    return numbers[0], numbers[1]


def _number_ranges(text: str) -> list[range]:
    ranges = []
    for piece in text.split(","):
        first, _, last = piece.strip().partition("-")
        ranges.append(range(lines.whole_number(first, 0, 127), lines.whole_number(last or first, 0, 127) + 1))
    return ranges


def _record_sizes(text: str) -> list[int]:
    return [lines.whole_number(word.strip(), 1, MOST_BACKUP_BYTES) for word in text.split(",")]


def _revisions(text: str) -> list[bytes]:
    revisions = [parse_hex(each) for each in text.split(",")]
    if any(len(each) != 4 for each in revisions) or revisions != sorted(set(revisions), reverse=True):
        raise ValueError("a revision has 4 bytes, and the newest comes first.")
    return revisions


REACH = one_of(*REACHES)
_MODEL_ID = parsed("1 to 5 hex bytes", _model_id)
_MIDI_NUMBERS = parsed("numbers", _midi_numbers)
_MILLISECONDS = number(0, 10_000)
_PACKET = number(16, 65536)
_PATH = parsed("path", str)
_LINES = nested("lines", lines=True)
_TRAILERS = parsed("hex bytes", lambda text: parse_hex(text.replace(",", " ")))


class AreaOptions(LineOptions):
    """The options of a line of `memory`."""

    every = OptionalKey(ADDRESS, "The distance between repeats")
    alias = Key(
        TEXT,
        "Other names for the slots, as the instrument's display shows them: `{A,B}{001..128}`. Typed without a bank, "
        "such a name means the first bank that has it.",
    )
    either = Key(
        _PATH,
        "Only this item or that one may be loaded, so silence from one is no failure. Write it on one of the two. "
        "Where there are more, all the others name the same one. Its braces count along with the line's own.",
    )
    optional = Flag(
        "An item may be empty, or exist only in one mode, and is then silent. A restore of other items goes on "
        "without it."
    )
    only_in_files = Flag("Files may hold it, but the instrument is never asked for it, as with a JV's data card")
    ignored = Flag("Files may hold it, but the instrument ignores it. It is not restored, and not verified.")
    by_channel = Flag(
        "Its items share one address, and a message's device ID says which MIDI channel it is for: the first item is "
        "channel 1. Only files hold them. The unit puts such data into the edit buffers that play on that channel."
    )
    select = OptionalKey(
        _MIDI_NUMBERS,
        "`MSB LSB [PROGRAM]`: the bank select and program change, from 0, of the first slot. Each 128 programs move "
        "on to the next LSB.",
    )
    listed_as = OptionalKey(
        parsed("numbers", _bank),
        "`MSB LSB`: the bank under which a DAW's list has the slots, where `roland select` is not to choose them",
    )
    program = OptionalKey(number(0, 127), "In place of `select`, where there are no banks: the first slot's program")
    shown_as = Key(
        TEXT,
        "The raw values of a [selector's](#selectors) rows for each slot, where they are not its bank and program: "
        "`0 {3..7} {0..127}`. The braces count along with the line's own, and `?` is any value.",
    )
    buffer = Key(_PATH, "The edit buffer into which a sound is selected to be read, where no request reaches it")
    includes = Key(
        LIST, "Other edit buffers that the instrument stores as a part of this sound. A dump that lacks them says so."
    )
    protocol = Key(TEXT, "The [second protocol](#protocols) with which it is written")
    trailer = OptionalKey(_TRAILERS, "With `protocol`: the byte that follows each value")
    changes = Key(
        _PATH,
        "For a second protocol or a command: the item that a write alters, which is saved first so that it can be "
        "undone. `*` is the whole memory.",
    )
    padded = Flag(
        "With `packets: banks`, the space between one slot and the next is sent as zeros. If the source had other "
        "bytes there, they are kept."
    )
    panel = Key(TEXT, "The [panel mode](#panel_modes) without which the instrument does not send it")


class LayoutOptions(LineOptions):
    """The options of a line of a layout."""

    every = OptionalKey(ADDRESS, "The distance between repeats")
    trailer = OptionalKey(_TRAILERS, "In a second protocol: the byte that follows each value, or one for each repeat")
    extra = Flag(
        "A sound is whole without this block, as in files that were made before the map had it. A unit is still asked "
        "for it."
    )
    optional = Flag("Some units lack this block, and are silent for it. That is no failure, and it is `extra` too.")
    follows = Key(
        LIST,
        "Rows of the layout's `common` block that decide what this block's rows mean, as a pad's instrument does. "
        "They count as an effect's type: see [names files](names-files.md#effects).",
    )


class RowOptions(LineOptions):
    """The options of a row."""

    every = OptionalKey(ADDRESS, "The distance between repeats, if it is not the row's width")
    alias = OptionalKey(TEXT, "A shorter name")
    default = OptionalKey(TEXT, "The display value in a plain sound and in the simulator; otherwise 0, or the lowest")
    note = Key(TEXT, "A remark that `roland params` shows")
    readonly = Flag("The unit ignores writes to it. It cannot be set, and is not verified.")
    command = Flag("Writing it makes the unit do something, such as reset itself: see [commands](#commands).")
    resets = OptionalKey(TEXT, "Changing this type may reset those rows, given as a list or a glob")
    program = Flag(
        "It chooses a tone, which may change the rest of the sound. It is written only when it changes, and the whole "
        "sound is saved first."
    )
    total = OptionalKey(
        number(1, 1 << 16),
        "The rows of this line add up to so much at the most. `set` refuses more, and needs all of them if it cannot "
        "read the others.",
    )
    uses = Key(
        _PATH,
        "A bank, of which the row's display value may name a slot, as a D-50 patch names a reverb. A sound that is "
        "saved, exported, restored or sent without that slot gets a warning.",
    )
    lower_end = Flag("The next row is the upper end of its range. `set` and the panel warn if this lies above that.")
    keep = Flag("`randomize` leaves it alone, and `morph` does not blend it.")
    vital = Flag("It could silence the sound, so `randomize` changes it only if you name it. `morph` blends it.")
    fixed = Flag("A channel or the output level, which `randomize` and `morph` never change")
    identifier = Flag("A number that names something, such as a wave. It is never blended, and has no bar.")
    playable = OptionalKey(TEXT, "`LOW-HIGH`: the raw range that `randomize` stays in")


class ControlOptions(LineOptions):
    """The options of a line of `controls`."""

    controllers = Key(parsed("ranges", _number_ranges), "The numbers that `--controller` may have", "0-127")
    note = Key(TEXT, "A remark that `roland control` lists")


class BlockKeys(KeySection):
    """An entry of `blocks`."""

    size = Key(
        TEXT,
        "Its length in hex. Where siblings or firmware differ, list several with commas between; the simulator has "
        "the first. `07 to 04 00 00` is a length that varies: a new block then replaces the old one whole, and it "
        "needs a panel mode.",
        required=True,
    )
    sibling_sizes = Key(
        TEXT, "More lengths, which only siblings have. Their files load, but are not taken for this model's."
    )
    since = OptionalKey(
        parsed("revisions", _revisions),
        "The [firmware](#firmware) revision from which a unit has the block's first size. An older unit has the "
        "second size, or lacks the block if there is none. List more revisions for more sizes.",
    )
    rows = Key(_LINES, "Its parameters. A block without rows is data of unknown layout, and is kept as it is.")
    pictures = Key(_LINES, "What the panel draws of it: see [pictures](#pictures)")
    packet = OptionalKey(_PACKET, "The most data bytes in one message of this block")
    written_whole = Key(YES_OR_NO, "A change to one row sends the whole block, as the unit takes them only together")
    overlapped = Key(
        YES_OR_NO,
        "The manual places another block inside this one. It is then written whole, so that the unit can tell the "
        "two apart.",
    )


class SelectorKeys(KeySection):
    """An entry of `selectors`."""

    parts = Key(TEXT, "The parts that it stands for, as in `1..4`. In the other keys, `{n}` is then the part.")
    at = Key(_PATH, "The block that has its rows")
    numbers = Key(TEXT, "The rows that choose a slot: most often a bank MSB, a bank LSB and a program")
    loads = OptionalKey(
        TEXT,
        "The edit buffers that it loads, or one block of an item, as in `performance.upper`. Without this key, it "
        "only points at slots.",
    )
    points_at = Key(
        LIST, "The kinds or banks of its slots, where those are not of its buffers' kind, or two have the same numbers"
    )
    channel = Key(TEXT, "The MIDI channel that it listens on: a parameter, a number, or `device_id`")
    when = Key(TEXT, "The modes in which it sounds, as in `system.sound_mode=PERFORM`, with commas between the labels")
    switch = Key(_PATH, "The switch without which it receives nothing")
    accessory = Key(
        YES_OR_NO,
        "It loads something that comes with a sound, such as its arpeggio. No program change reaches it, and its edit "
        "buffer must lie after it in memory.",
    )
    in_place = Key(
        YES_OR_NO,
        "The slot that it points at is the sound that is playing, and has no edit buffer: see "
        "[sounds that are edited in place](#sounds-that-are-edited-in-place).",
    )
    implied = Key(
        _MIDI_NUMBERS,
        "For one that only points at slots: the first numbers of their `shown_as`, where no row holds them. A D-110's "
        "rhythm key has a tone's number, but not its group.",
    )


class ProtocolKeys(KeySection):
    """An entry of `protocols`."""

    model_id = Key(_MODEL_ID, "The model ID of its messages", required=True)
    address_bytes = Key(number(1, 5), "The bytes in an address", "4")


class PanelModeKeys(KeySection):
    """An entry of `panel_modes`."""

    dump = Key(
        TEXT,
        "How to make the unit send this memory. A write asks for that first, to save what is there.",
        required=True,
    )
    load = Key(
        TEXT,
        "How to make it take this memory, which is then always sent whole. Leave this out if the unit takes any part "
        "at any time. `restore` then writes it only if `--from` names it, or if the file has nothing else.",
    )
    leave = Key(TEXT, "What to do after a load")


class SimulatorKeys(KeySection):
    """The section `simulator`."""

    start = Key(
        _LINES,
        "The values with which a unit leaves the factory, where they differ from their row's default. `init` uses "
        "them too, and so does a command that cannot read a part's channel.",
    )
    pairs = Key(TEXT, "`both`: both items of an `either` pair answer. Otherwise only the one that is selected does.")
    empty = Key(TEXT, "The optional items that stay silent, with spaces between")


class FavoriteKeys(KeySection):
    """The section `favorites` of `backup`."""

    banks = Key(LIST, "The bank that each bank number means, or `none`", required=True)
    bits = Key(TEXT, "The bits of the bank's number, and of the slot's", required=True)
    entries = Key(_LINES, "`NAME: FIRST BYTE | -BITS TO SKIP`, for each run of favourites")
    path = Key(TEXT, "Where the favourites have these names over MIDI, for the script that mends them")


class BackupKeys(KeySection):
    """The section `backup`."""

    name = Key(TEXT, "The end of the file's name, without its dot", required=True)
    size = Key(
        number(1, MOST_BACKUP_BYTES),
        "The file's bytes, by which it is known. The last two are the big-endian sum of the others.",
        required=True,
    )
    record = Key(number(1, MOST_BACKUP_BYTES), "The bytes in a slot. They sum to 0, modulo 256.", required=True)
    slots = Key(LIST, "The banks that the records are, in their order", required=True)
    blocks = Key(_LINES, "`BLOCK: FIRST BYTE | every BYTES | BITS`, for each block of a slot", required=True)
    favorites = Key(nested("keys", section=FavoriteKeys), "Where the favourites are. They are read, and never written.")


class LibrarianKeys(KeySection):
    """The section `librarian`."""

    name = Key(TEXT, "The end of the file's name, without its dot", required=True)
    header = Key(TEXT, "The text that such a file starts with")
    count_at = Key(
        number(LIBRARIAN_HEADER_BYTES, 65536), "The byte at which the number of sounds stands", required=True
    )
    first_at = Key(number(LIBRARIAN_HEADER_BYTES + 4, 65540), "The byte at which the first sound starts", required=True)
    slots = Key(_PATH, "Where the sounds go, from the first slot on", required=True)
    groups = Key(LIST, "The blocks of each group of a sound, in the file's order", required=True)


class SvdKeys(KeySection):
    """An entry of `svd`."""

    version = Key(number(0, 1), "The digit after `SVD` at the start of the file", "1")
    tags = Key(LIST, "The models' tags in the directory for which a real file has confirmed the layout")
    unconfirmed_tags = Key(LIST, "Those for which none has. Their sounds are refused unless every value is in range.")
    slots = Key(_PATH, "Where the sounds go, from the first slot on", required=True)
    record = Key(
        parsed("numbers", _record_sizes),
        "The bytes in a record. Of a longer size, the rest is not read.",
        required=True,
    )
    blocks = Key(
        _LINES, "As in [backup](#backup), but each reserved byte has its bits too, as if it were a row", required=True
    )


class ExampleKeys(KeySection):
    """An entry of `examples`."""

    message = Key(TEXT, "The message as the manual prints it", required=True)
    set = OptionalKey(TEXT, "The path and the value that it writes")
    request = Key(TEXT, "What it asks for: a block, an item, or two items for all from one to the end of the other")
    misprint = OptionalKey(TEXT, "Why it disagrees with the manual's own tables. Only its checksum is then compared.")


class MapKeys(KeySection):
    """The top level of a map."""

    format = Key(TEXT, "The version of this format: `2`. Maps of format `1` load too.", required=True)
    name = Key(TEXT, "The name on the panel", required=True)
    aliases = Key(LIST, "Other names for the device")
    checked = Key(
        TEXT,
        "What the map was checked against: `manual and real dumps`, `manual only`, or other words that say so honestly",
        "not checked",
    )
    like = Key(TEXT, "The map from which it takes all that it does not say: see [sharing](#sharing-between-maps)")
    model_id = ProtocolKeys.keys["model_id"]
    address_bytes = ProtocolKeys.keys["address_bytes"]
    device_ids = Key(parsed("hex range", _device_ids), "The device IDs that the unit can be set to", "10-1F")
    family = OptionalKey(
        hex_bytes(2), "The family code of its Identity Reply, by which units are matched. Leave it out if it has none."
    )
    member = OptionalKey(hex_bytes(2), "The member code of that reply, which tells [siblings](#siblings) apart")
    revision = OptionalKey(hex_bytes(4), "The revision that the simulator gives in that reply, and so its firmware")
    identity_device_id = OptionalKey(hex_bytes(1), "The device ID in that reply, if it is not the unit's own")
    packet = Key(_PACKET, "The most data bytes in one message", "256")
    packets = Key(
        REACH,
        "Where a new packet must start: at each block, at each item, or only at a gap in the addresses",
        "blocks",
    )
    single_values = Key(
        YES_OR_NO,
        "Each value is written and requested in a message of its own. The rows of a block that is `written_whole` "
        "count as one value.",
    )
    standard = Key(
        YES_OR_NO,
        "The map is of a standard that many instruments follow beside their own protocol: see [standards](#standards).",
    )
    gap = Key(_MILLISECONDS, "Milliseconds of rest after each message that writes", "20")
    value_gap = OptionalKey(_MILLISECONDS, "The same after a message of up to 4 data bytes, if it differs from `gap`")
    request_gap = Key(_MILLISECONDS, "The least milliseconds between two requests", "0")
    load_time = Key(
        _MILLISECONDS,
        "The least milliseconds between choosing a sound and looking for it. Without it, a long reading may learn less",
        "100",
    )
    one_at_a_time = Key(YES_OR_NO, "No request is sent while the unit is answering")
    ignores_reserved = Key(YES_OR_NO, "The unit ignores writes to `reserved` rows, so they are not verified")
    strict_sizes = Key(
        YES_OR_NO,
        "Data of another size than the map's is always damage. Without this, the map may be what is wrong: see "
        "[doubts](files.md#when-a-file-does-not-fit-the-map).",
    )
    names = Key(nested("file"), "The [names file](names-files.md), for effects, waves and sounds")
    pages = Key(nested("file"), "The [pages file](pages.md). Without one, pages are made from the blocks.")
    power_off = Key(TEXT, "What `restore` says after writing outside stored memory")
    caution = Key(TEXT, "A danger to tell the owner before stored slots are overwritten")
    write_button = Key(TEXT, "The button that `store` names where MIDI cannot write the slot")
    beyond_midi = Key(TEXT, "What `backup` says that no cable can save, such as `songs and samples`")
    memory = Key(_LINES, "Where each item is: see [memory](#memory)", required=True)
    layouts = Key(nested("layouts", each=_LINES), "What each kind of item holds: see [layouts](#layouts)")
    blocks = Key(nested("blocks", each=nested("keys", section=BlockKeys)), "See [blocks](#blocks)", required=True)
    values = Key(_LINES, "The [kinds of value](#values) that several rows share")
    summary = Key(_LINES, "What `list` shows for a kind of item that has no name: `patch: filter_type, cutoff`")
    selectors = Key(nested("list", entries=SelectorKeys), "What loads and plays a sound: see [selectors](#selectors)")
    controls = Key(_LINES, "What `roland control` sends: see [controls](#controls)")
    protocols = Key(nested("protocols", each=nested("keys", section=ProtocolKeys)), "See [protocols](#protocols)")
    panel_modes = Key(nested("modes", each=nested("keys", section=PanelModeKeys)), "See [panel_modes](#panel_modes)")
    simulator = Key(nested("keys", section=SimulatorKeys), "See [simulator](#simulator)")
    backup = Key(nested("keys", section=BackupKeys), "The instrument's own USB backup: see [backup](#backup)")
    librarian = Key(nested("keys", section=LibrarianKeys), "Roland's librarian files: see [librarian](#librarian)")
    svd = Key(nested("chunks", each=nested("keys", section=SvdKeys)), "The sounds in .SVD files: see [svd](#svd)")
    to_confirm = Key(
        _LINES,
        "Values whose names are uncertain, which `roland doctor --thorough` has the owner read off the display: "
        "`patch.ins_fx.type: rot, raw:34`",
    )
    examples = Key(nested("list", entries=ExampleKeys), "The manual's worked messages: see [examples](#examples)")
