"""Second senders and steps of the clocks, at every alignment that a live test cannot choose."""

import pytest

from tests.abuse.driven import drive, encode, timed
from tests.signals import RATE, fault, load, sequence

HEALTHY, FAULTED = sequence(load(0.45)), sequence(fault(0.7))
BEGINS = 1020


@pytest.mark.parametrize("burst", [1, 4, 24])
@pytest.mark.parametrize("lead", [-150, -30, -1, 0, 6, 12, 30, 400, 1000])
def test_a_twin_of_the_sender_raises_an_alarm_and_never_trips(lead, burst):
    """It has the same address, APPID and svID, shows a fault, and its count leads by some samples."""
    twin = timed(encode(FAULTED[BEGINS : BEGINS + 900], BEGINS + lead), BEGINS - 0.5, burst)
    trips, alarms = drive(timed(encode(HEALTHY), burst=burst), twin)
    assert not trips and "two senders share this svID" in "".join(alarms)


@pytest.mark.parametrize("delay", [0.5, 30.5, 300.5])
def test_late_copies_are_no_second_sender(delay):
    frames = encode(sequence(load(0.3), fault(0.06)))
    assert drive(timed(frames), timed(frames[: -int(delay + 1)], delay)) == drive(timed(frames)) != ([], [])


@pytest.mark.parametrize("step", [-2400, -440, -40, -1, 1, 7, 40, 440, 1240])
def test_a_step_of_the_count_does_not_trip_and_a_later_fault_does(step):
    """The waves go on, and only their numbers jump."""
    samples, struck = sequence(load(0.6), fault(0.06)), 0.6 * RATE
    trips, _ = drive(timed(encode(samples[:BEGINS]) + encode(samples[BEGINS:], BEGINS + step)))
    assert len(trips) == 1 and struck < trips[0]


@pytest.mark.parametrize("seconds", [-3600, -0.7, -0.05, 0.05, 0.7, 86400])
def test_a_step_of_the_hosts_clock_does_not_trip_and_a_later_fault_does(seconds):
    frames = timed(encode(sequence(load(0.4), fault(0.06))))
    trips, _ = drive(frames, step=lambda tick: round(seconds * 1e9) * (tick >= BEGINS))
    assert len(trips) == 1 and trips == pytest.approx(drive(frames)[0], abs=3)


@pytest.mark.parametrize("burst", [1, 4])
@pytest.mark.parametrize("lead", [4, 6, 9, 10, 19])
def test_a_twin_that_looks_like_reordering_does_not_trip_the_high_set(lead, burst):
    """Two milliseconds of its 22 kA would be enough."""
    twin = encode(sequence(fault(0.15, 0.02, 4j))[480 + lead :], 480 + lead)
    assert not drive(timed(encode(HEALTHY[:720]), burst=burst), timed(twin, 479.5, burst))[0]
