from hypothesis import given
from hypothesis import strategies as st

import sampledvalues
from processbus import Batch, Link, Port, PrpPort
from tests.processbus.tools import numbered, write_frames
from tests.programs import tshark


class Lan(Port):
    def __init__(self):
        self.sent, self.waiting = [], []

    def send(self, frame):
        self.sent.append(frame)

    def receive(self):
        waiting, self.waiting = self.waiting, []
        return Batch.of([frame for frame, _ in waiting], [time for _, time in waiting])

    def close(self):
        pass


def twins(frames):
    port = PrpPort(Lan(), Lan())
    port.send_many(frames)
    return [lan.sent for lan in port.ports]


def deliver(port, a, b):
    port.ports[0].waiting, port.ports[1].waiting = a, b
    return list(port.receive())


@given(st.lists(st.sampled_from(["a", "b", "ab"]), max_size=30))
def test_each_frame_comes_once_and_in_order_if_either_lan_carries_it(paths):
    frames = [numbered(n, vlan=n % 2 or None) for n in range(len(paths))]
    a, b = (
        [(frame, 10 * n + delay) for n, frame in enumerate(sent) if lan in paths[n]]
        for lan, sent, delay in zip("ab", twins(frames), (3, 0), strict=True)
    )
    assert deliver(PrpPort(Lan(), Lan()), a, b) == frames


def test_what_is_not_a_twin_passes():
    port = PrpPort(Lan(), Lan())
    (one,), _ = twins([numbered(1)])
    (two,), _ = twins([numbered(2)])  # another process: the same address and sequence number
    plain = numbered(3)
    assert deliver(port, [(one, 0), (two, 1), (plain, 2)], [(plain, 3)]) == [numbered(n) for n in (1, 2, 3, 3)]
    assert deliver(port, [(two, 10**9)], []) == [numbered(2)]


def test_hsr_twins():
    frame = numbered(1)
    a, b = (frame[:12] + b"\x89\x2f" + bytes((path, 114, 0, 9)) + frame[12:] for path in (0, 0x10))
    assert deliver(PrpPort(Lan(), Lan()), [(a, 0)], [(b, 1)]) == [a]


def test_tshark_reads_the_trailer(tmp_path):
    frames = []
    for vlan in (None, 3):
        config = sampledvalues.StreamConfig("M", 4000, 1, Link("01:0c:cd:04:00:01", 0x4000, vlan))
        frames += sampledvalues.Publisher(config).frames(0, [[1]])
    a, b = twins(frames)
    fields = "prp.trailer.prp_sequence_nr", "prp.trailer.prp_lan", "prp.trailer.prp_size", "_ws.expert"
    assert tshark(write_frames(tmp_path / "prp.pcap", a + b), *fields) == [
        [sequence, lan, "52", ""] for lan in ("10", "11") for sequence in "01"
    ]
