import random
import socket
from contextlib import ExitStack, closing

import pytest
from hypothesis import given
from hypothesis import strategies as st
from py1815.master import sync
from py1815.master.tasks import Tasks

from ied.gateway.dnp3 import link, objects
from ied.gateway.dnp3.session import Dnp3Session
from ied.gateway.map import Dnp3
from ied.gateway.points import LOST, Point, Sample
from tests.gateway.bench import NOON
from tests.waiting import until

CLOSE = bytes.fromhex("0c0128 0100 2823 41 01 00000000 00000000 00")
CLASS_1 = bytes.fromhex("3c0206")


@pytest.fixture
def serve(served):
    return lambda settings=(), **options: served(Dnp3Session, Dnp3(**dict(settings)), **options)


@pytest.fixture
def poller():
    with ExitStack() as stack:
        yield lambda server, **options: stack.enter_context(sync.Master()).add(
            "gateway", host="127.0.0.1", port=server.port, response_timeout=30, reconnect=None, **options
        )


def from_master(fragment):
    """Frames with the direction bit of a master."""
    frames = []
    for at in range(0, len(fragment), 100):
        header = 0x40 * (at == 0) | 0x80 * (at + 100 >= len(fragment)) | at // 100
        frames.append(link.Link(1, 1024, None)._frame(0xC4, bytes([header]) + fragment[at : at + 100]))
    return b"".join(frames)


class Raw:
    """A master that sends exactly the fragments that a test gives it."""

    def __init__(self, server):
        self.socket = socket.create_connection(("127.0.0.1", server.port), 30)
        self.stream = self.socket.makefile("rb")

    def close(self):
        self.stream.close()
        self.socket.close()

    def send(self, control, function, body=b""):
        self.socket.sendall(from_master(bytes([control, function]) + body))

    def ask(self, *request):
        self.send(*request)
        fragment = b""
        while True:
            size = self.stream.read(10)[2] - 5
            segment = b"".join(self.stream.read(min(16, size - at) + 2)[:-2] for at in range(0, size, 16))
            fragment += segment[1:]
            if segment[0] & 0x80:
                return fragment


def counts(items):
    return [(item.value, item.time_ms - NOON) for item in items if item.event]


def test_a_burst_survives_a_master_that_dies_part_way(serve, poller):
    (server := serve({"unsolicited": False})).count(range(1, 10_001))
    with closing(Raw(server)) as master:
        first = master.ask(0xC0, 1, CLASS_1)
        assert first[0] == 0xA0 and server.queue.size == 10_000
        master.send(0xC5, 0)  # not this fragment's number
        master.ask(0xC0, 0)
    confirmed = int.from_bytes(first[7:9], "little")
    found = counts(poller(server, manual=True, confirm=True).scan("class1").objects)
    assert found == [(n, n) for n in range(confirmed + 1, 10_001)]
    until(lambda: server.queue.size == 0)


def test_unsolicited_events(serve, poller):
    server, heard = serve(), []
    master = poller(
        server, tasks=Tasks(enable_unsolicited=(1, 2, 3), events_when_indicated=False), on_unsolicited=heard.append
    )
    master.idle()
    server.count(range(1, 501))
    until(lambda: server.queue.size == 0)
    until(lambda: counts(item for one in heard for item in one.objects) == [(n, n) for n in range(1, 501)])
    assert not server.outlet.restarted


def test_an_integrity_poll_is_whole_and_follows_older_events(serve, poller):
    (server := serve(points=5000)).count(range(1, 301))
    items = poller(server, manual=True, confirm=True).integrity_poll().objects
    assert [(item.index, item.value, item.flags) for item in items[:301]] == [
        *((1, n, 1) for n in range(1, 301)),
        (1, 300, 1),
    ]
    assert [(item.index, item.flags) for item in items[301:]] == [(n, 4) for n in range(2, 5001)]


def test_overflow_is_indicated_until_a_confirmation(serve):
    (server := serve({"unsolicited": False}, limit=10)).count(range(1, 21))
    with closing(Raw(server)) as master:
        assert [master.ask(0xC0 + n, 1, CLASS_1)[3] for n in (0, 1)] == [8, 8]
        master.send(0xC1, 0)
        assert master.ask(0xC2, 1, CLASS_1) == bytes([0xC2, 129, 0x80, 0])


def test_partial_and_unsupported_requests(serve):
    (server := serve({"unsolicited": False}, points=3)).count(range(1, 21))
    with closing(Raw(server)) as master:
        assert master.ask(0xC0, 1, bytes.fromhex("3c020702"))[2:9].hex() == "82002007280200"
        assert master.ask(0xC1, 1, bytes.fromhex("1e00000203"))[3:11].hex() == "001e050102000300"
        for n, (function, body, error) in enumerate(
            [(1, "1e00000304", 4), (1, "140006", 2), (1, "3c01", 4), (1, "3c0106" * 65, 4), (13, "", 1), (20, "", 1)]
        ):
            assert master.ask(0xC2 + n, function, bytes.fromhex(body))[3] == error


def test_only_a_matching_operate_runs_and_only_once(serve):
    server = serve({"unsolicited": False, "commands": True})
    with closing(Raw(server)) as master:
        assert [master.ask(0xC0, function, CLOSE)[-1] for function in (4, 5)] == [2, 2]
        assert [master.ask(*step, CLOSE)[-1] for step in ((0xC1, 3), (0xC3, 4))] == [0, 2]
        assert master.ask(0xC4, 3, CLOSE.replace(b"\x41", b"\x01"))[-1] == 4  # a bare pulse has no direction
        assert "operate" not in dict(server.steps)
        assert [master.ask(*step, CLOSE)[-1] for step in ((0xCF, 3), (0xC0, 4), (0xC0, 4), (0xC1, 4))] == [0, 0, 0, 2]
    assert server.steps.count(("operate", True)) == 1


def test_a_selection_runs_out(serve):
    server = serve({"unsolicited": False, "commands": True}, select_timeout=0.01)
    with closing(Raw(server)) as master:
        assert master.ask(0xC0, 3, CLOSE)[-1] == 0
        until(lambda: server.journal.read_text().count('"done"') == 2)
        assert master.ask(0xC1, 4, CLOSE)[-1] == 1
    assert server.steps == [("select", True), ("cancel", True)]


def test_commands_are_off_by_default(serve, poller):
    server = serve()
    result = poller(server).operate(binary_outputs={9000: "close"}, mode="select")
    assert (result.statuses[0].status.name, server.steps) == ("NOT_AUTHORIZED", [])


def test_nonsense_harms_nothing(serve, poller):
    server, chance = serve({"commands": True}), random.Random(1)
    with closing(Raw(server)) as master:
        for _ in range(500):
            body = chance.choice([CLOSE, CLASS_1, b"\x1e\0\1", b""])[: chance.randrange(20)]
            master.send(0xC0 | chance.randrange(32), chance.randrange(23), body + chance.randbytes(chance.randrange(5)))
            master.socket.sendall(chance.randbytes(chance.randrange(30)))
        master.socket.shutdown(socket.SHUT_WR)
        master.stream.read()
    assert len(poller(server).integrity_poll().objects) == 1
    assert "operate" not in dict(server.steps)


@given(st.binary(min_size=1, max_size=2048), st.binary(max_size=20), st.integers(1, 300))
def test_a_fragment_is_found_after_noise_however_it_is_cut(fragment, noise, size):
    stream, receiver = noise + from_master(fragment), link.Link(1024, 1, None)
    assert [found for at in range(0, len(stream), size) for found in receiver.receive(stream[at : at + size])] == [
        fragment
    ]


def test_damaged_misaddressed_and_repeated_frames_are_dropped():
    answers = []
    receiver, frame = link.Link(1024, 1, answers.append), link.Link(1, 1024, None)._frame
    good = from_master(b"\xc0\1")
    assert list(receiver.receive(good[:-1] + b"?")) == list(link.Link(1023, 1, None).receive(good)) == []
    assert list(receiver.receive(frame(0xC9) + frame(0xC0) + 2 * frame(0xF3, b"\xc0ab"))) == [b"ab"]
    assert [answer[3] for answer in answers] == [11, 0, 0, 0]


@pytest.mark.parametrize(
    ("kind", "quality", "flags"),
    [
        ("single", 0, 0x81),
        ("single", 3, 0x80),
        ("single", 0x800, 0x80),
        ("double", LOST, 0x44),
        ("double", 0x420, 0x69),
        ("measured", 0x14, 0x61),
    ],
)
def test_flags(kind, quality, flags):
    assert objects.pack_static([(Point("", "", kind, dnp3=0), Sample(1, quality, 0))], 100)[0][7] == flags
