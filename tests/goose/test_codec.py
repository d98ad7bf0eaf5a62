import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from open61850 import goose as peer
from scapy.layers.l2 import Ether

from goose import GooseConfig, Publisher, Subscriber, decode
from goose.data import Codec
from goose.layer import GOOSE, GoosePdu
from processbus import CaptureReader, FrameError, Link, ber
from tests.processbus.tools import facts, read_frames, write_frames
from tests.programs import tshark

NOW = 1_800_000_000_500_000_000
LEAVES = {
    "BOOLEAN": st.booleans(),
    "INT8": st.integers(-128, 127),
    "INT64": st.integers(-(2**63), 2**63 - 1),
    "INT32U": st.integers(0, 2**32 - 1),
    "Enum": st.integers(-5, 300),
    "FLOAT32": st.floats(width=32, allow_nan=False),
    "FLOAT64": st.floats(allow_nan=False),
    "Dbpos": st.integers(0, 3),
    "Quality": st.integers(0, 0x1FFF).filter(lambda word: word & 3 != 1),
    "Timestamp": st.integers(0, 2**32 * 64 - 1).map(lambda n: n * 15_625_000),
    "EntryTime": st.integers(5 * 10**11, 2 * 10**12).map(lambda n: n * 10**6),
    "VisString255": st.text("abc $/", max_size=200),
    "Unicode255": st.text(max_size=9),
    "Octet64": st.binary(max_size=64),
}
TYPES = st.recursive(
    st.sampled_from(list(LEAVES)), lambda inner: st.lists(inner) | st.tuples(inner, inner), max_leaves=8
)
CONFIG = GooseConfig(
    "LD/LLN0$GO$cb",
    "LD/LLN0$ds",
    "id",
    200,
    Link("01:0c:cd:01:00:01", 0x3001, 0),
    ["BOOLEAN", "Quality", ("Dbpos", ["INT32", "INT32"]), "INT8U", "FLOAT32", "VisString255", "Timestamp"],
)
VALUES = [True, 0x802, 2, -129, 128, 200, 1.5, "text", NOW]


def leaves(types):
    return [types] if isinstance(types, str) else [leaf for kind in types for leaf in leaves(kind)]


@given(st.lists(TYPES, max_size=4), st.data())
def test_values_survive(types, data):
    values = [data.draw(LEAVES[name]) for name in leaves(types)]
    codec = Codec(types)
    assert codec.decode(codec.encode(values, 0)) == values


def test_values_out_of_range_saturate():
    codec = Codec(["INT8", "INT8U", "FLOAT32", "Quality"])
    assert codec.decode(codec.encode([999, -1, -1e99, 0x2001], 0)) == [127, 0, -math.inf, 2]


def test_other_senders_spellings():
    data = bytes.fromhex("8301ff 8504ffffffff 86050000000007 8601ff 8403004000 84020040 838101 01")
    assert Codec(["BOOLEAN", "INT8", "INT32U", "INT8U", "Quality", "Dbpos", "BOOLEAN"]).decode(data) == [
        *(True, -1, 7, 255, 2, 1, True)
    ]


def test_tshark_and_open61850_read_our_frames(tmp_path):
    publisher = Publisher(CONFIG)
    publisher.simulated = True
    frame = publisher.publish(VALUES, NOW)
    expected = {
        "goose.gocbRef": CONFIG.gocb_ref,
        "goose.timeAllowedtoLive": "6",
        "goose.confRev": "200",
        "goose.numDatSetEntries": "7",
        "goose.bit_string": "4010,80",
        "goose.integer": "-129,128",
        "goose.unsigned": "200",
        "goose.floating_point": "083fc00000",
        "vlan.priority": "4",
        "_ws.expert": "",
    }
    assert tshark(write_frames(tmp_path / "g.pcap", [frame]), *expected) == [list(expected.values())]
    pdu = peer.decode_goose_frame(frame, strict=True)[1]
    assert (pdu.timestamp.timestamp(), pdu.st_num, pdu.sq_num, pdu.simulation) == (NOW / 1e9, 1, 0, True)
    assert frame[22] == 0x80
    again = peer.encode_goose_frame(pdu, dst_mac=CONFIG.link.mac, src_mac="02:00:00:00:00:01", app_id=1)
    assert decode(again).entries == (True, 0x802, (2, [-129, 128]), 200, 1.5, "text", NOW) and decode(again).simulated


@settings(max_examples=400)
@given(st.lists(st.tuples(st.integers(12, 140), st.integers(0, 255)), max_size=3), st.integers(-300, 140))
def test_damaged_frames_are_counted_and_never_delivered(changes, size):
    frame = bytearray(Publisher(CONFIG).publish(VALUES, NOW))
    for at, byte in changes:
        frame[at] = byte
    frame = bytes(frame[:size] if size >= 0 else frame)
    subscriber = Subscriber()
    subscription = subscriber.add(CONFIG)
    subscriber.feed(frame, NOW)
    try:
        decode(frame)
        assert subscriber.malformed == 0
    except FrameError:
        assert not subscription.valid
        assert subscriber.malformed or subscriber.foreign or subscription.problem != "no message received"


def test_deep_nesting_is_refused():
    data = b""
    for _ in range(300):
        data = ber.element(0xA2, data)
    with pytest.raises(FrameError, match="nested"):
        decode(bytes(Ether(dst=CONFIG.link.mac, src=CONFIG.link.mac) / GOOSE() / GoosePdu(allData=data)))


def test_scapy_layer():
    frame = Publisher(CONFIG).publish(VALUES, NOW)
    packet = Ether(frame)
    assert (packet.appid, packet.confRev, packet[GoosePdu].entries[2]) == (0x3001, 200, (2, [-129, 128]))
    assert bytes(packet) == frame
    packet.stNum, packet[GOOSE].length = 70000, None
    assert decode(bytes(packet)).st_num == 70000


def test_real_publishers(shared):
    path, expected = shared / "corpus/pcap/goose_enmu_lab.pcap", facts(shared, "goose_enmu_lab.pcap")
    messages = [decode(frame) for frame in read_frames(path)]
    found = [[m.gocb_ref, str(m.st_num), str(m.sq_num), str(len(m.entries))] for m in messages]
    assert found == tshark(path, "goose.gocbRef", "goose.stNum", "goose.sqNum", "goose.numDatSetEntries")
    subscriber = Subscriber()
    subscriptions = {name: subscriber.add(GooseConfig(name)) for name in expected["gocbRefs"].split(",")}
    with CaptureReader(path) as reader:
        for batch in reader:
            for i, frame in enumerate(batch):
                subscriber.feed(frame, batch.time(i))
                message = decode(frame)
                assert list(subscriptions[message.gocb_ref].values) == message.values
    assert sum(s.frames for s in subscriptions.values()) == int(expected["goose_frames"])
