from roland_cli.midi.transfer.replies import Replies
from roland_cli.registry.catalog import find_device
from roland_cli.sysex.framing import Frame
from tests.support import dt1

OLD, NEW = bytes(13), bytes([1] * 13)


def test_two_late_replies_that_agree_are_not_believed():
    device = find_device("sh32")
    replies, block = Replies(device, 0x10), device.block("patch.osc1")
    replies.expect(block, 13, 0)
    replies.expect(block, 13, 0)
    replies.new_round()
    believed = []
    for data in (NEW, OLD, OLD, NEW, NEW):
        replies.expect(block, 13, 1)
        replies.take(Frame(dt1("14 00 10 00", data)), 1)
        believed.append(replies.whole.get(block))
    assert believed == [None, None, None, None, NEW]


def test_a_duplicate_does_not_stand_in_for_a_reply_that_is_still_to_come():
    device = find_device("sh32")
    replies, block = Replies(device, 0x10), device.block("patch.osc1")
    for data in (OLD, OLD):
        replies.expect(block, 13, 0)
        replies.take(Frame(dt1("14 00 10 00", data)), 0)
    replies.new_round()
    replies.expect(block, 13, 1)
    replies.take(Frame(dt1("14 00 10 00", OLD)), 1)
    assert not replies.whole
