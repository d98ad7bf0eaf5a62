import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from open61850 import sv as peer
from scapy.layers.l2 import Dot1Q, Ether

from processbus import Batch, CaptureReader, FrameError, Link
from sampledvalues import MISSING, Publisher, StreamConfig, Subscriber, decode
from sampledvalues.layer import ASDU, SV, SavPdu
from tests.processbus.tools import CAPTURES, facts, read_frames, write_frames
from tests.programs import tshark

LINK = Link("01:0c:cd:04:00:07", 0x4007, 9, 5)
ETHER = Ether(dst=LINK.mac, src="02:00:00:00:00:01")
PROFILES = [(4000, 1), (4800, 1), (12800, 8), (15360, 8), (4800, 2), (14400, 6)]


def receive(config, frames):
    subscriber = Subscriber()
    stream = subscriber.add(config)
    subscriber.feed(Batch.of(frames, 10**18))
    return subscriber, stream, np.arange(stream.start, stream.head) % stream.size


def test_tshark_and_open61850_read_every_profile(tmp_path):
    frames, expected = [], []
    for rate, asdus in PROFILES:
        values = np.random.default_rng(rate).integers(-(2**31), 2**31, (asdus, 8))
        publisher = Publisher(StreamConfig("MU", rate, link=LINK, conf_rev=7, asdus=asdus))
        frames += publisher.frames(5 * rate - 1, values, 0x2800, synch=1, simulated=True)
        counts = [(rate - 1 + n) % rate for n in range(asdus)]
        lists = counts, values.ravel(), ["0x00002800"] * values.size, [7] * asdus, [1] * asdus
        expected.append([*(",".join(map(str, items)) for items in lists), "9", "5", ""])
        found = peer.decode_sv_frame(frames[-1])[1].asdus
        assert [[v for v, _ in peer.decode_int32_samples(asdu.sample)] for asdu in found] == values.tolist()
    fields = "sv.smpCnt sv.meas_value sv.meas_quality sv.confRev sv.smpSynch vlan.id vlan.priority _ws.expert"
    assert tshark(write_frames(tmp_path / "sv.pcap", frames), *fields.split()) == expected
    assert decode(frames[0]).link == LINK and decode(frames[0]).simulated


@given(st.sampled_from(PROFILES), st.integers(1, 12), st.lists(st.integers(0, 48), max_size=4))
def test_samples_survive_the_wrap_however_blocks_are_cut(profile, channels, cuts):
    rate, asdus = profile
    config = StreamConfig("M" * channels, rate, channels, asdus=asdus)
    values, quality = np.random.default_rng(1).integers(-(2**31), 2**31, (2, 48, channels))
    publisher, edges = Publisher(config), [0, *sorted(cuts), 48]
    blocks = zip(edges, edges[1:], strict=False)
    frames = [f for a, b in blocks for f in publisher.frames(rate - 24 + a, values[a:b], abs(quality[a:b]))]
    _, stream, rows = receive(config, frames)
    assert stream.start == 10**9 * rate - 24 and stream.frames == 48 // asdus
    assert (stream.values[rows] == values).all() and (stream.quality[rows] == abs(quality)).all()


def test_other_data_sets():
    layout = ("FLOAT32", "Quality", "INT16", "Timestamp", "INT32U", "FLOAT64", "Quality", "INT32", "BOOLEAN")
    config = StreamConfig("MU", 4000, layout=layout)
    frames = Publisher(config).frames(0, [[-1.5, -7.6, 4e9, 0.1, 1e12, 1], [np.nan, 0, 0, np.inf, np.nan, 0]], 0x800)
    _, stream, rows = receive(config, frames)
    assert decode(frames[0]).asdus[0].data[:10].hex() == "bfc0000000000800fff8"
    assert stream.values[rows].tolist() == [[-1.5, -8, 4e9, 0.1, 2**31 - 1, 1], [0] * 6]
    assert stream.quality[rows].tolist() == [[0x800, 0, 0, 0x800, 0, 0], [0x802, 0, 0, 0x802, 0, 0]]


def test_optional_fields_tags_and_trailers():
    options = {"dat_set": "LD/LLN0$ds", "smp_rate": 80, "smp_mod": 0, "gm_identity": b"12345678"}
    asdu = peer.SvAsdu("MU", 5, 1, 77, peer.encode_int32_samples([(-3, 1)] * 8), **options)
    frame = peer.encode_sv_frame(peer.SvPDU([asdu]), dst_mac=LINK.mac, src_mac="02:00:00:00:00:01", app_id=1)
    for tags in ("", "81008001", "892f00000001", "81008001892f00000001", "88a8000181008001"):
        tagged = frame[:12] + bytes.fromhex(tags) + frame[12:] + b"trailer"
        _, stream, rows = receive(StreamConfig("MU", 4000), [tagged])
        assert stream.values[rows].tolist() == [[-3] * 8] and stream.synch[rows] == 77
        (found,) = decode(tagged).asdus
        assert (found.data_set, found.smp_rate, found.smp_mod, found.grandmaster) == tuple(options.values())


def test_a_wrong_width_is_named():
    frame = bytes(ETHER / SV() / SavPdu(asdus=[ASDU(svID="MU", refrTm=bytes(6))]))
    subscriber, stream, _ = receive(StreamConfig("MU", 4000), [frame])
    assert (subscriber.malformed, stream.head, stream.problem) == (1, 0, "refrTm is 6 bytes wide, expected 8")


@settings(max_examples=400)
@given(st.lists(st.tuples(st.integers(12, 85), st.integers(0, 255)), max_size=3), st.integers(-200, 86))
def test_both_readers_agree_on_damaged_frames(changes, size):
    config = StreamConfig("MU", 4000, 1, asdus=2)
    frame = bytearray(Publisher(config).frames(0, [[1], [2]])[0] + b"pad")
    for at, byte in changes:
        frame[at] = byte
    frame = bytes(frame[:size] if size >= 0 else frame)
    subscriber = Subscriber()
    stream = subscriber.add(config)
    others = subscriber.feed(Batch.of([frame]))
    try:
        assert (others, subscriber.malformed) == ([] if decode(frame) else [0], 0)
    except FrameError:
        assert (others, subscriber.malformed, stream.head) == ([], 1, 0)


def test_scapy_layer():
    (frame,) = Publisher(StreamConfig("MU", 4800, link=LINK, asdus=2)).frames(7, np.zeros((2, 8)))
    asdus = [ASDU(svID="MU", smpCnt=count) for count in (7, 8)]
    assert bytes(ETHER / Dot1Q(vlan=9, prio=5) / SV(appid=0x4007) / SavPdu(asdus=asdus)) == frame
    packet = Ether(frame + b"pad")
    assert bytes(packet) == frame + b"pad" and "'MU'" in packet.show(dump=True)
    packet[SavPdu].asdus[1].smpCnt = 99
    assert [asdu.smp_cnt for asdu in decode(bytes(packet)).asdus] == [7, 99]


@pytest.mark.parametrize(("name", "rate"), [*zip(CAPTURES[1:], (4000, 4000, 4800), strict=True)])
def test_real_merging_units_give_what_tshark_decodes(shared, name, rate):
    path, expected = shared / "corpus/pcap" / name, facts(shared, name)
    messages = list(filter(None, map(decode, read_frames(path))))
    assert len(messages) == int(expected["sv_frames"])
    assert {message.link.vlan for message in messages} == {int(expected["vlan_ids"] or 0) or None}
    subscriber = Subscriber()
    stream = subscriber.add(StreamConfig(expected["svIDs"], rate))
    with CaptureReader(path) as reader:
        for batch in reader:
            subscriber.feed(batch)
    index = np.arange(stream.start, stream.head)
    index = index[stream.status[index % stream.size] != MISSING]
    rows = index % stream.size
    found = np.column_stack([index % rate, stream.values[rows], stream.quality[rows]])
    decoded = [",".join(row).split(",") for row in tshark(path, "sv.smpCnt", "sv.meas_value", "sv.meas_quality")]
    assert found.tolist() == [[int(item, 0) for item in row] for row in decoded if row[0]]
    assert set(stream.synch[rows]) == {int(expected["smpSynch"])}
    assert (stream.epoch, stream.problem, subscriber.malformed) == (1, "", 0)
    assert stream.lost == 7 * int(expected["smpCnt_jumps"])
