import random
import struct
from contextlib import suppress
from datetime import UTC, datetime, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ied.gateway.iec104 import asdu
from ied.gateway.iec104.session import Iec104Session
from ied.gateway.map import Iec104
from ied.gateway.points import Point, Sample
from ied.messages import Reply
from tests.gateway.bench import NOON, OVERFLOW
from tests.waiting import until

REFUSED = 7 | 0x40


@pytest.fixture
def serve(served):
    return lambda settings=(), **options: served(Iec104Session, Iec104(**dict(settings)), **options)


def counts(master):
    return [item.value for item in master.items if item.ioa == 1]


def stamp(age):
    at = datetime.now(UTC) - timedelta(seconds=age)
    return struct.pack("<HBBBBB", at.second * 1000, at.minute, at.hour, at.day, at.month, at.year - 2000)


def test_only_acknowledged_frames_leave_the_queue(serve, connect):
    (server := serve()).count(range(1, 1001))
    master = connect(server.port)
    master.acknowledging = False
    sizes = [len(master.read()) for _ in range(12)]
    assert master.unnumbered(0x43) == 0x83  # and not a thirteenth frame
    assert server.queue.size == 1000
    master.acknowledge(3)
    until(lambda: server.queue.size == 1000 - sum(sizes[1:3]))
    successor = connect(server.port)
    successor.expect(value=1000)
    assert counts(successor) == list(range(sum(sizes[1:3]) + 1, 1001))
    until(lambda: server.queue.size == 0)


def test_sequence_numbers_wrap(serve, connect):
    master = connect((server := serve()).port)
    master.expect(type=70)
    assert master.unnumbered(0x43) == 0x83  # so the server has taken our acknowledgement
    master.received = master.acknowledged = server.outlet.active._sent = 32760
    server.count(range(1, 1001))
    master.expect(value=1000)
    until(lambda: server.queue.size == 0)
    assert counts(master) == list(range(1, 1001))


def test_a_large_interrogation_is_whole_and_follows_older_events(serve, connect):
    (server := serve(points=5000)).count(range(1, 1001))
    master = connect(server.port)
    assert set(master.interrogate(station=0xFFFF)) == {*range(1, 5001), OVERFLOW}
    assert counts(master) == [*range(1, 1001), 1000]


def test_c104_takes_events_after_a_timed_interrogation(served, peer):
    """It drops whatever comes in another type than the one in which it first met the point."""
    server = served(Iec104Session, Iec104(commands=True, timed_interrogation=True), points=5000)
    server.control = lambda step, ref, value: (step == "operate" and server.count([7])) or Reply()
    heard = peer("iec104", server.port, 9000, "measured", 1, 7)
    assert {item[1] for item in heard} == {*range(1, 5001), OVERFLOW}
    assert heard[-1] == ["measured", 1, 7, True, NOON + 7]


def test_the_master_is_told_of_an_overflow_until_it_has_heard(serve, connect):
    (server := serve(limit=100)).count(range(1, 151))
    deaf = connect(server.port)
    deaf.acknowledging = False
    deaf.expect(ioa=OVERFLOW, value=1)
    master = connect(server.port)
    master.expect(ioa=OVERFLOW, value=0)
    master.saw(value=150)
    assert master.items[0][3:5] == (OVERFLOW, 1)
    assert counts(master) == list(range(51, 151))


def test_stop_waits_for_the_acknowledgement_and_start_goes_on(serve, connect):
    master = connect((server := serve()).port)
    master.acknowledging = False
    master.read()
    master.socket.sendall(bytes([0x68, 4, 0x13, 0, 0, 0]))
    assert master.unnumbered(0x43) == 0x83
    server.count([1])
    master.acknowledge(1)
    assert master.frame()[0] == 0x23
    assert master.unnumbered(0x07) == 0x0B
    assert master.read()[0].value == 1


def test_a_stopped_connection_stands_by(serve, connect):
    (first := connect((server := serve()).port)).read()
    assert first.unnumbered(0x13) == 0x23
    second = connect(server.port)
    server.count([1])
    assert second.read()[0].value == 1
    assert (second.unnumbered(0x13), first.unnumbered(0x07)) == (0x23, 0x0B)
    server.count([2])
    assert first.read()[0].value == 2


def test_clock_synchronisation_says_whether_the_clocks_agree(serve, connect, monkeypatch):
    monkeypatch.setattr("ied.gateway.iec104.session.MAX_CLOCK_ERROR", 30)
    master = connect(serve().port)
    assert [master.ask(103, 0, stamp(age), station=0xFFFF) for age in (0, 3600, -3600)] == [7, REFUSED, REFUSED]


def test_a_silent_master_is_tested_and_dropped(serve, connect):
    master = connect(serve({"t1": 0.1, "t3": 0.1}).port, start=False)
    assert master.frame()[0] == 0x43
    with pytest.raises(ConnectionError):
        master.frame()


def test_masters_are_limited_by_address(serve, connect):
    server = serve({"masters": ["127.0.0.2", "127.0.1.0/24"]})
    with pytest.raises(ConnectionError):
        connect(server.port)
    assert connect(server.port, source="127.0.1.5").read()[0].type == 70


def test_commands_are_off_by_default(serve, connect):
    master = connect((server := serve()).port)
    assert [master.ask(45, 9000, [order]) for order in (0x81, 0x01)] == [REFUSED, REFUSED]
    assert server.steps == []
    assert server.journal.read_text().count("no-access-authority") == 2


def test_nothing_operates_without_its_own_select(serve, connect):
    master = connect((server := serve({"commands": True})).port)
    assert master.ask(45, 9000, [0x01]) == REFUSED
    assert [master.ask(45, 9000, [order]) for order in (0x81, 0x00, 0x01)] == [7, REFUSED, REFUSED]
    assert master.ask(46, 9000, [0x83]) == REFUSED
    assert master.ask(45, 9000, [0x81], cause=0x86) == 0x80 | REFUSED
    assert master.ask(45, 9000, [0x81], station=0xFFFF) == 46 | 0x40
    assert master.ask(45, 9001, [0x81]) == 47 | 0x40
    assert master.ask(45, 9000, [0x81], cause=3) == 45 | 0x40
    assert master.ask(47, 9000, [0x81]) == 44 | 0x40
    assert master.ask(45, 9000, [0x81]) == 7
    assert connect(server.port).ask(45, 9000, [0x01]) == REFUSED
    until(lambda: server.steps == 2 * [("select", True), ("cancel", True)])


def test_a_selection_runs_out(serve, connect):
    master = connect((server := serve({"commands": True}, select_timeout=0.01)).port)
    assert master.ask(45, 9000, [0x81]) == 7
    until(lambda: ("cancel", True) in server.steps)
    assert master.ask(45, 9000, [0x01]) == REFUSED


def test_direct_and_time_tagged_commands(serve, connect):
    master = connect((server := serve({"commands": True, "direct_operate": True})).port)
    assert [master.ask(59, 9000, [2, *stamp(age)]) for age in (60, -60, 0)] == [REFUSED, REFUSED, 7]
    assert master.expect(type=59).cause == 10
    assert server.steps == [("select", True), ("operate", True), ("finish", True)]


def test_a_command_that_cannot_be_logged_is_refused(serve, connect):
    (server := serve({"commands": True})).journal.mkdir()
    assert connect(server.port).ask(45, 9000, [0x81]) == REFUSED
    assert server.steps == []


def test_nonsense_ends_at_most_its_own_connection(serve, connect):
    server, chance = serve({"commands": True}), random.Random(1)
    for _ in range(100):
        master = connect(server.port)
        with suppress(ConnectionError):
            kind = chance.choice([45, 46, 58, 59, 100, 101, 103, 107, chance.randrange(256)])
            master.send(kind, 9000, chance.randbytes(chance.choice([0, 1, 7, 8, 9])))
            master.socket.sendall(bytes([0x68, size := chance.randrange(20)]) + chance.randbytes(size))
        master.close()
    assert 1 in connect(server.port).interrogate()
    assert "operate" not in dict(server.steps)


@given(st.datetimes(datetime(2000, 1, 1), datetime(2099, 12, 31), timezones=st.just(UTC)))
def test_times_keep_their_milliseconds(moment):
    time = (moment - datetime.fromtimestamp(0, UTC)) // timedelta(microseconds=1) * 1000
    (unit,) = asdu.pack([(Point("", "", "single", ioa=1), Sample(1, 0, time))], asdu.SPONTANEOUS, 1)
    assert asdu.read_time(unit.body[4:]) == moment.replace(microsecond=moment.microsecond // 1000 * 1000)
