from dataclasses import replace

import pytest
from scapy.layers.l2 import Ether

from goose import GooseConfig, Publisher, Subscriber, decode
from goose.layer import GOOSE, GoosePdu

MS = 1_000_000
CONFIG = GooseConfig("LD/LLN0$GO$cb", conf_rev=1, types=["BOOLEAN"])
ON, OFF = b"\x83\1\1", b"\x83\1\0"


def frame(st_num, data=ON, source="02:00:00:00:00:01", header=0, **fields):
    fields = {"gocbRef": CONFIG.gocb_ref, "numDatSetEntries": 1, "timeAllowedtoLive": 100} | fields
    pdu = GoosePdu(stNum=st_num, allData=data, **fields)
    return bytes(Ether(dst="01:0c:cd:01:00:01", src=source) / GOOSE(simulated=header) / pdu)


@pytest.fixture
def pair():
    subscriber = Subscriber()
    return subscriber, subscriber.add(CONFIG)


def test_retransmission():
    publisher = Publisher(replace(CONFIG, max_time_ms=20))
    assert publisher.poll(0) is None
    sent = [(0, publisher.publish([True], 0, stamp=5 * 10**9))]
    sent += [(ms, repeat) for ms in range(80) if (repeat := publisher.poll(ms * MS))]
    found = [(ms, m.st_num, m.sq_num, m.time_to_live_ms, m.time) for ms, f in sent for m in [decode(f)]]
    schedule = zip((0, 2, 6, 14, 30, 50, 70), (6, 12, 24, 48, 60, 60, 60), strict=True)
    assert found == [(ms, 1, n, life, 5 * 10**9) for n, (ms, life) in enumerate(schedule)]
    assert publisher.publish([True], 80 * MS) is None
    change = decode(publisher.publish([False], 80 * MS))
    assert (change.st_num, change.sq_num, publisher.due) == (2, 0, 82 * MS)
    assert publisher.poll(-3600_000 * MS) and publisher.due < 0


def test_counters_roll_over_to_one():
    publisher = Publisher(CONFIG)
    publisher.st_num = 2**32 - 1
    assert decode(publisher.publish([True], 0)).st_num == 1
    publisher.sq_num = 2**32 - 1
    assert decode(publisher.poll(publisher.due)).sq_num == 1


def test_what_cannot_be_sent_leaves_the_state_alone():
    publisher = Publisher(replace(CONFIG, types=["VisString255"] * 6))
    publisher.publish([""] * 6, 0)
    for values in (["x" * 255] * 6, ["x"]):
        with pytest.raises(ValueError, match="do not fit|has 6 values"):
            publisher.publish(values, 0)
    assert decode(publisher.poll(publisher.due)).st_num == 1


def test_states_repeats_expiry_and_restart(pair):
    subscriber, one = pair
    assert subscriber.feed(frame(5, sqNum=3), 0) == [one] and (one.values, one.valid) == ((True,), True)
    assert subscriber.feed(frame(5, sqNum=4), 50 * MS) == []
    for stale in (frame(4, OFF), frame(5, OFF), frame(6, OFF, source="02:00:00:00:00:02")):
        assert subscriber.feed(stale, 140 * MS) == []
    assert subscriber.expire(149 * MS) == [] and subscriber.due == 150 * MS
    assert subscriber.expire(150 * MS) == [one] and not one.valid and "time to live" in one.problem
    assert subscriber.feed(frame(1, OFF), 200 * MS) == [one] and (one.values, one.valid) == ((False,), True)


def test_st_num_rolls_over(pair):
    subscriber, one = pair
    subscriber.feed(frame(2**32 - 1), 0)
    assert subscriber.feed(frame(1, OFF), 0) == [one]
    assert subscriber.feed(frame(2**32 - 1), 0) == []


def test_a_clock_set_back_does_not_keep_a_dead_publisher_valid(pair):
    subscriber, one = pair
    subscriber.feed(frame(1), 3600_000 * MS)
    assert subscriber.expire(0) == [] and subscriber.expire(100 * MS) == [one]


def test_grace():
    subscriber = Subscriber(grace_ms=20)
    subscriber.add(CONFIG)
    subscriber.feed(frame(1), 0)
    assert subscriber.due == 120 * MS


@pytest.mark.parametrize(
    ("fields", "problem"),
    [
        ({"confRev": 2}, "confRev is 2, expected 1"),
        ({"ndsCom": 255}, "ndsCom"),
        ({"data": OFF * 2, "numDatSetEntries": 2}, "2 entries, expected 1"),
        ({"data": b"\x85\1\0"}, "entry 1: an integer, expected BOOLEAN"),
    ],
)
def test_mismatches_invalidate_and_say_why(pair, fields, problem):
    subscriber, one = pair
    subscriber.feed(frame(1), 0)
    assert subscriber.feed(frame(2, **fields), 0) == [one]
    assert problem in one.problem and (one.valid, one.values) == (False, (True,))
    assert subscriber.feed(frame(2, **fields), 0) == []
    assert subscriber.feed(frame(1), 0) == [one] and (one.valid, one.problem) == (True, "")


def test_malformed_and_foreign_frames_change_nothing(pair):
    subscriber, one = pair
    subscriber.feed(frame(1), 0)
    for bad in (frame(2, b"\x83\5\0"), frame(2, numDatSetEntries=2), frame(None), frame(2, gocbRef="X"), b"runt"):
        assert subscriber.feed(bad, 0) == []
    assert (one.valid, one.st_num, subscriber.malformed, subscriber.foreign) == (True, 1, 3, 1)


def test_optional_fields_and_the_dotted_reference(pair):
    subscriber, one = pair
    assert subscriber.feed(frame(1, gocbRef="LD/LLN0.cb", simulation=None, ndsCom=None) + bytes(9), 0) == [one]
    assert one.valid


@pytest.mark.parametrize("flag", [{"header": 1}, {"simulation": 1}])
def test_simulation_latches(pair, flag):
    subscriber, one = pair
    simulated = frame(1, OFF, "02:00:00:00:00:02", **flag)
    subscriber.feed(simulated, 0)
    assert "only simulated" in one.problem
    subscriber.feed(frame(7), 0)
    assert subscriber.feed(simulated, 0) == []
    one.accept_simulated = True
    assert subscriber.feed(frame(8), 0) == [one] and not one.simulated
    assert subscriber.feed(simulated, 0) == [one] and (one.simulated, one.values) == (True, (False,))
    subscriber.expire(500 * MS)
    assert subscriber.feed(frame(9), 500 * MS) == [] and not one.valid
    one.accept_simulated = False
    assert subscriber.feed(frame(9), 500 * MS) == [one] and (one.simulated, one.values) == (False, (True,))
