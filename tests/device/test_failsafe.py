"""Frames in, as from a merging unit that misbehaves: never a trip, always an alarm, and recovery."""

import numpy as np
import pytest

import sampledvalues
import scl
from ied.device.bench import START, Bench
from ied.device.wiring import wire
from ied.examples import FOLDER
from processbus import Batch
from tests.signals import RATE, VOLTS, Run, build, fault, load, sequence

SCALE = np.array([1e-3] * 4 + [1e-2] * 4)
FIRST = START // 10**9 * RATE
TROUBLE = slice(1500, 2100)


@pytest.fixture(scope="module")
def wirings():
    return wire(scl.load(FOLDER / "line-230kv.scd"), ["LINE_A"])


def drive(wirings, samples, spoil, shed_at=None):
    """`spoil(k, options)` gives the frames that arrive at sample k; `options` are the publisher's arguments."""
    run = Run(bench := Bench(wirings), [])
    bench.close_breakers()
    publisher = sampledvalues.Publisher(next(iter(bench.sources.values())).config)
    for k, row in enumerate(samples / SCALE):
        now = START + k * 10**9 // RATE
        for options in spoil(k, {"first_index": FIRST + k, "values": row[None]}):
            bench.host.feed(Batch.of(publisher.frames(**options), now))
        if shed_at and k == shed_at.stop:
            bench.host.shed(now, 125_000_000)
        if k % 4 == 0 and not (shed_at and shed_at.start <= k < shed_at.stop):
            run.events += bench.advance(now)
    return run


def during(change):
    return lambda k, frame: change(k, frame) if TROUBLE.start <= k < TROUBLE.stop else [frame]


def nonsense(frame):
    return {**frame, "values": frame["values"] * [40, 40, 40, 40, 0.1, 0.1, 0.1, 0.1]}


TROUBLES = {
    "stops": (during(lambda k, f: []), "no samples arrive"),
    "drops two frames": (during(lambda k, f: [] if k % 200 in (0, 1) else [f]), "being lost"),
    "drops runs": (during(lambda k, f: [] if k % 100 < 40 else [f]), "being lost"),
    "invalid": (during(lambda k, f: [{**nonsense(f), "quality": np.full((1, 8), 1)}]), "invalid quality"),
    "questionable": (during(lambda k, f: [{**nonsense(f), "quality": np.full((1, 8), 3)}]), "invalid quality"),
    "test": (during(lambda k, f: [{**nonsense(f), "quality": np.full((1, 8), 0x800)}]), "marked as test"),
    "simulated": (during(lambda k, f: [{**nonsense(f), "simulated": True}]), "SV MU_A"),
    "loses its clock": (during(lambda k, f: [{**nonsense(f), "synch": 0}]), "not synchronised"),
    "count jumps on": (lambda k, f: [{**f, "first_index": FIRST + k + 1001 * (k > 1500)}], "SV MU_A"),
    "count jumps back": (lambda k, f: [{**f, "first_index": FIRST + k - 1001 * (k > 1500)}], "SV MU_A"),
    "count skips": (lambda k, f: [{**f, "first_index": FIRST + k + 41 * (k > 1500)}], "being lost"),
}


@pytest.mark.parametrize("trouble", TROUBLES)
def test_no_trip_an_alarm_and_recovery(wirings, trouble):
    spoil, words = TROUBLES[trouble]
    run = drive(wirings, sequence(load(0.9), fault(0.06)), spoil)
    assert [value for _, value in run.changes("PDIS1.Health.stVal")][:3] == [3, 1, 3]
    assert any(words in alarm for alarm in run.alarms), run.alarms
    early = [e for e in run.events if getattr(e, "ref", "").endswith(".general") and e.value]
    [trip] = [e for e in early if e.ref.endswith("PTRC1.Tr.general")]
    # The only starts are those of the real fault at the end.
    assert all(abs(e.time - trip.time) < 60e6 for e in early)
    assert run.value("PDIS1.Op.general", "LINE_A") and run.value("PDIS1.Health.stVal", "LINE_A") == 1


@pytest.mark.parametrize(
    "spoil",
    [
        lambda k, f: [] if k % 37 == 5 else [f],
        lambda k, f: [f, f],
        lambda k, f: [f, *([{**nonsense(f), "first_index": FIRST + k + 2000}] if k % 50 == 9 else [])],
    ],
    ids=["single losses", "repeats", "strays"],
)
def test_small_troubles_are_ridden_through(wirings, spoil):
    samples = sequence(load(0.3), fault(0.06))
    clean, run = drive(wirings, samples, lambda k, f: [f]), drive(wirings, samples, spoil)
    assert run.rises("PTRC1.Tr.general") == pytest.approx(clean.rises("PTRC1.Tr.general"), abs=0.6)
    assert [value for _, value in run.changes("PDIS1.Health.stVal")] == [3, 1]


def test_a_timer_does_not_run_out_on_a_stream_that_has_stopped(tmp_path):
    station = build(tmp_path, {"PTOC1": {"StrVal": 1000, "OpDlTmms": 100}})
    run = drive(wire(station, ["R"]), sequence(load(0.2), fault(0.5)), lambda k, f: [f] if k < 1400 else [])
    assert run.rises("PTOC1.Str.general") and not run.rises("PTOC1.Op.general")
    assert not run.value("PTOC1.Str.general")


def test_undervoltage_does_not_take_a_lost_stream_for_a_dead_line(tmp_path):
    station = build(tmp_path, {"PTUV1": {"StrVal": 0.8 * VOLTS, "OpDlTmms": 0}})
    for trouble in ("stops", "drops runs"):
        assert not drive(wire(station, ["R"]), sequence(load(0.7)), TROUBLES[trouble][0]).rises("PTUV1.Str.general")


@pytest.mark.parametrize("allowed", [False, True])
def test_a_lone_stream_without_a_clock_is_used_only_if_allowed(tmp_path, allowed):
    station = build(tmp_path, {"PIOC1": {"StrVal": 1000}, "LLN0": {"UnsynEna": allowed}})
    run = drive(wire(station, ["R"]), sequence(load(0.2), fault(0.05)), lambda k, f: [{**f, "synch": 0}])
    assert bool(run.rises("PIOC1.Op.general")) == allowed


def test_samples_that_waited_too_long_are_not_acted_on(wirings):
    samples = sequence(load(0.33), fault(0.05), load(0.3), fault(0.05))
    run = drive(wirings, samples, lambda k, f: [f], shed_at=TROUBLE)
    assert any("overload" in alarm for alarm in run.alarms)
    assert [ms > 680 for ms in run.rises("PTRC1.Tr.general")] == [True]
