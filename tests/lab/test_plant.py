"""The closed loop and its impairments, through plans."""

import numpy as np
import pytest

import sampledvalues
from ied import bay
from ied.lab.impairments import ClockError, Condition, Delay, Loss, Quality
from ied.lab.testset import PhasorSource, State
from ied.lab.units import MergingUnit, streams_for
from tests.lab.yard import BAY, FAULT

TRIP = "expect: [{signal: [LINE_A/PTRC1.Tr, LINE_B/PTRC1.Tr], not_before_ms: 0}]"


def test_a_trip_opens_the_faulted_pole_and_stops_its_current(case):
    outcome = case(
        "duration: 0.4",
        FAULT,
        "expect:",
        "- {breaker: CB_A, open: A}",
        "- {breaker: CB_B, open: ABC}",
        # GOOSE, the stroke of 30 ms, and up to a cycle for a current zero.
        "- {signal: CB_A/XCBR1.PosA, becomes: open, after: LINE_A/PTRC1.Tr, between_ms: [32, 50]}",
        "- {signal: LINE_A/CSWI1.Pos, final: intermediate}",
        "- {measure: current, on: MU_A, loop: A, at: 0.24, min: 1000}",
        "- {measure: current, on: MU_A, loop: A, max: 1}",
    )
    assert (len(outcome.checks), outcome.failures) == (6, [])


@pytest.mark.parametrize(
    "cause",
    ["loop: open", "impairments: [{kind: goose-loss, on: LINE_A, to: CB_A}]", "settings: {CB_A/XCBR1: {Mod: blocked}}"],
)
def test_a_breaker_that_is_not_told_stays_closed(case, cause):
    expect = "expect: [{signal: LINE_A/PTRC1.Tr, rises: true}, {breaker: CB_A, closed: ABC}]"
    assert case("duration: 0.35", FAULT, cause, expect).verdict == "passed"


def test_controls_switch_the_plant_and_heed_the_far_breaker(case):
    outcome = case(
        "duration: 1",
        "events: [{kind: open, on: CB_B, at: 0.2}, {kind: close, on: CB_B, at: 0.6}]",
        "commands:",
        "- {at: 0.3, control: LINE_A/CSWI1.Pos, value: open}",
        "- {at: 0.5, control: LINE_A/CSWI1.Pos, value: close, refused: blocked-by-interlocking}",
        "- {at: 0.7, control: LINE_A/CSWI1.Pos, value: close}",
        "expect:",
        "- {measure: voltage, on: MU_A, at: 0.55, max: 1000}",
        "- {signal: CB_A/XCBR1.Pos, becomes: closed, after: 0.7, between_ms: [62, 64]}",
        "- {signal: CB_A/XCBR1.OpCnt, final: 1}",
    )
    assert (len(outcome.checks), outcome.failures) == (4, [])


def test_commands_change_the_group_and_a_setting(case):
    group, write = "{at: 0.1, group: LINE_A/PROT, value: 2}", "{write: LINE_A/PDIS1.PoRch.setMag.f, value: 20}"
    three = case("duration: 0.3", FAULT, f"commands: [{group}]", "expect: [{signal: LINE_A/PTRC1.Tr, poles: ABC}]")
    assert three.verdict == "passed"
    assert case("duration: 0.3", FAULT, f"commands: [{write}]", TRIP).times["LINE_A/PTRC1.Tr"] is None


def test_a_plan_stands_in_for_an_ied_that_does_not_run(plan):
    text = """
    ieds: [LINE_B, CB_A]
    cases:
      - name: one
        duration: 0.2
        commands: [{at: 0.1, signal: LINE_A/PTRC1.Tr, value: true}]
        expect: [{breaker: CB_A, open: ABC}]
    """
    assert plan(text).run().outcomes[0].verdict == "passed"


@pytest.mark.parametrize(
    ("impairment", "later"),
    [
        ("delay, ms: 8, to: LINE_A", (8, 9.1)),
        ("jitter, ms: 1", (0, 2.1)),
        ("loss, percent: 1", (0, 1)),
        ("stop, at: 0.1, duration: 0.15", (50, 150)),
        ("quality, channels: [IA], duration: 0.25", (50, 150)),
        ("unsynchronised", None),
        ("simulated", None),
        ("quality, flag: test", None),
    ],
)
def test_an_impaired_stream_delays_or_blinds_only_its_relay(case, impairment, later):
    lines = "duration: 0.4", "loop: open", FAULT, TRIP
    sound = case(*lines).times
    times = case(*lines, f"impairments: [{{on: MU_A, kind: {impairment}}}]").times
    assert times["LINE_B/PTRC1.Tr"] == pytest.approx(sound["LINE_B/PTRC1.Tr"], abs=1.1)
    if later:
        assert later[0] <= times["LINE_A/PTRC1.Tr"] - sound["LINE_A/PTRC1.Tr"] <= later[1]
    else:
        assert times["LINE_A/PTRC1.Tr"] is None


def test_late_goose_delays_the_breaker(case):
    expect = "expect: [{signal: CB_A/XCBR1.PosA, becomes: open, after: LINE_A/PTRC1.Tr, between_ms: [72, 90]}]"
    assert (
        case("duration: 0.4", FAULT, "impairments: [{kind: goose-delay, on: LINE_A, ms: 40}]", expect).checks[0].passed
    )


def test_a_unit_marks_its_frames_from_the_very_sample(tmp_path):
    (tmp_path / "bay.yaml").write_text(BAY)
    stream = streams_for(bay.build(tmp_path / "bay.yaml"), ["U"], {"U": "MU_B"})["U"]
    impairments = [
        Condition(kind="unsynchronised", on="U", at=0.1, duration=0.1),
        Quality(kind="quality", on="U", at=0.3, channels=["VB"]),
        ClockError(kind="clock-error", on="U", at=0.5, ms=1.25),
        Loss(kind="loss", on="U", at=0.6, percent=25),
        Delay(kind="delay", on="U", ms=3),
    ]
    unit, ramp = MergingUnit(stream, 48000, impairments), np.arange(4800.0)[:, None] * np.ones(8)
    for first in range(0, 4800, 700):
        unit.sample(48000 + first, ramp[first : first + 700])
    assert not unit.due(10_002_999_999)
    samples = {(asdu := sampledvalues.decode(frame).asdus[0]).smp_cnt: asdu for _, frame in unit.due(10**12)}
    assert [samples[k].smp_synch for k in (479, 480, 959, 960)] == [2, 0, 0, 2]
    assert [list(samples[k].quality) for k in (1439, 1440)] == [[0] * 8, [0, 0, 0, 0, 0, 2, 0, 0]]
    assert [samples[k].values[0] for k in (2399, 2400)] == [2_399_000, 2_394_000]
    assert len(samples) == pytest.approx(2880 + 0.75 * 1920, abs=60)


def test_a_frequency_ramp_keeps_its_phase_however_it_is_cut():
    states = [State(duration=0.1, set={"U V": (100, 30)}), State(duration=1, hz=60, ramp=True)]
    whole, cut = (PhasorSource(states, 50, 4000) for _ in range(2))
    samples = whole.advance(4400)
    assert np.vstack([cut.advance(n) for n in (7, 1993, 2400)]) == pytest.approx(samples, abs=1e-6)
    t = np.arange(4400) / 4000
    turns = 50 * t + 5 * np.maximum(t - 0.1, 0) ** 2
    assert samples[:, 5] == pytest.approx(100 * 2**0.5 * np.sin(2 * np.pi * turns - np.pi / 2), abs=1.5)
