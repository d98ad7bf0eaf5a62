"""Frames in, with the host on a monotonic clock as it is live, and streams that keep their own time."""

import numpy as np
import pytest

import sampledvalues
import scl
from ied.device.bench import START
from ied.device.host import Host
from ied.device.wiring import wire
from ied.examples import FOLDER
from ied.messages import Change
from ied.protection.line.breaker_failure import BACK_TRIP_MS
from processbus import Batch
from tests.signals import RATE, VOLTS, build, fault, load, sequence, waves

SCALE = np.array([1e-3] * 4 + [1e-2] * 4)
SKEW = START - 1000 * 10**9  # the host started 1000 s ago


def live(wirings, seconds, *runs, burst=12):
    """Each run is (svID, the sample time at which it begins to arrive, its first smpCnt, primary values)."""
    host = Host(wirings)
    configs = {source.config.sv_id: source.config for wiring in wirings for source in wiring.streams.values()}
    sent = [(at, sampledvalues.Publisher(configs[name]).frames(count, v / SCALE)) for name, at, count, v in runs]
    for device in host.devices.values():
        device.skew = SKEW
    for k in range(0, round(seconds * RATE), 12):
        now = START + k * 10**9 // RATE
        if k % burst == 0:
            frames = [f for at, frames in sent for f in frames[max(k - burst - at, 0) : max(k - at, 0)]]
            host.feed(Batch.of(frames, now), SKEW)
        host.advance(now - SKEW)
    return [event for event in host.events if isinstance(event, Change)]


def rises(events, ref):
    return [(event.time - START) / 1e9 for event in events if event.ref.endswith(ref) and event.value is True]


@pytest.mark.parametrize(("count", "burst"), [(0, 12), (2390, 12), (2410, 96), (4700, 480)])
def test_a_count_may_start_anywhere_and_come_in_bursts(count, burst):
    wirings = wire(scl.load(FOLDER / "line-230kv.scd"), ["LINE_A"])
    events = live(wirings, 0.5, ("MU_A", 0, count, sequence(load(0.25), fault(0.1))), burst=burst)
    [trip] = rises(events, "PTRC1.Tr.general")
    assert 0.25 < (trip - count / RATE) % 1 < 0.275


def test_a_stream_that_returns_is_not_compared_with_the_last_samples_of_one_that_has_not():
    wirings = wire(scl.load(FOLDER / "line-440kv.scd"), ["LINE_A"])
    through, idle = waves(3000, 254e3, 0.6), waves(0, 254e3, 0.6)
    runs = ("MU_A", 0, 0, through), ("MU_B", 0, 0, through * ([-1] * 4 + [1] * 4)), ("MU_A", 2 * RATE + 960, 960, idle)
    events = live(wirings, 2.9, *runs)
    assert not rises(events, ".general")
    assert [event.value for event in events if event.ref == "PROT/PDIF1.Health.stVal"] == [3, 1, 3]


def test_two_streams_that_take_different_seconds_are_still_compared():
    wirings = wire(scl.load(FOLDER / "line-440kv.scd"), ["LINE_A"])
    feeding = sequence((0, 254e3, 0.3), (4000, 100e3, 0.1))
    events = live(wirings, 0.5, ("MU_A", 0, 2440, feeding), ("MU_B", 48, 2440, feeding))
    assert rises(events, "PDIF1.Op.general")


def test_a_timer_of_a_silent_lane_is_stamped_with_the_time_of_day(tmp_path):
    nodes = {"PIOC1": {"StrVal": 9000}, "PIOC2": {"StrVal": 1000, "points": ["FAR"]}}
    nodes["RBRF1"] = {"points": ["FAR"], "DetValA": 80, "TPTrTmms": 20, "FailTmms": 50, "inputs": {"Str": "PIOC2.Op"}}
    wirings = wire(build(tmp_path, nodes, units=("MU", "FAR")), ["R"])
    events = live(wirings, 1, ("MU", 0, 0, waves(100, VOLTS, 1)), ("FAR", 0, 0, sequence(load(0.2), fault(0.07))))
    rose, fell = (event.time for event in events if event.ref == "PROT/RBRF1.OpEx.general")
    assert (fell - rose) / 1e6 == pytest.approx(BACK_TRIP_MS, abs=5)


def test_a_pickup_from_before_a_silence_is_not_shown_again(tmp_path):
    wirings = wire(build(tmp_path, {"PIOC1": {"StrVal": 1000}}), ["R"])
    runs = ("MU", 0, 0, sequence(load(0.2), fault(0.05))), ("MU", 1584, 1584, sequence(load(0.2)))
    assert len(rises(live(wirings, 0.6, *runs), "PIOC1.Op.general")) == 1
