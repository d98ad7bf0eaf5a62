"""An element that wakes, from blindness or from Mod off, must not act on what it remembers or has missed."""

import numpy as np
import pytest

import scl
from ied.device.bench import Bench
from ied.device.modes import OFF, ON
from ied.device.wiring import wire
from ied.examples import FOLDER
from ied.messages import Control
from tests.signals import LINE, RATE, TURN, VOLTS, Run, load, play, sequence

LOAD = load(0)[0]
EARTH_FAULT = np.array([VOLTS / (20j + 0.4 * LINE), 0, 0])
EARTHED = EARTH_FAULT, VOLTS * TURN - 20j * EARTH_FAULT


@pytest.fixture(scope="module")
def example():
    return scl.load(FOLDER / "line-230kv.scd")


@pytest.mark.parametrize("left", [(0, 0, 1), (0.01, 0.01, 0.01)], ids=["two fuses", "all three"])
@pytest.mark.parametrize("before", [0, 0.3], ids=["from the start", "in a gap"])
def test_fuses_that_blew_unseen_do_not_trip(example, left, before):
    samples = sequence(load(before), (LOAD, VOLTS * TURN * left, 0.6))
    samples[round(before * RATE) :][:20] = np.nan
    run = play(example, {"MU_A": samples}, names=["LINE_A"])
    assert run.value("LopGAPC1.Alm.stVal", "LINE_A") and not run.rises("Tr.general")


def test_a_fault_that_began_unseen_trips(example):
    run = play(example, {"MU_A": sequence((*EARTHED, 0.15))}, names=["LINE_A"])
    assert run.rises("PDIS1.Op.phsA") and not run.rises("LopGAPC1.Alm.stVal")


def switched(example, node, samples, off, on, opens=None):
    """The node is off between two times, and the breaker's pole A opens at a third. All are in ms."""
    run = Run(bench := Bench(wire(example, ["LINE_A"])), [])
    bench.close_breakers()
    if opens:
        bench.signals({"CB_A/CTRL/XCBR1.PosA.stVal": 1}, bench.start + opens * 10**6)
    for ms in range(0, len(samples) * 1000 // RATE, 10):
        if ms in (off, on):
            assert bench.request(Control("LINE_A", f"{node}.Mod", OFF if ms == off else ON)).ok
        first = ms * RATE // 1000
        bench.write("MU_A", first, samples[first : first + 48])
        run.events += bench.advance(bench.time("MU_A", first + 47))
    return run


def test_fuses_that_blew_while_the_device_was_off_do_not_trip(example):
    run = switched(example, "PROT/LLN0", sequence(load(0.3), (LOAD, VOLTS * TURN * (0, 0, 1), 0.5)), 200, 500)
    assert run.value("LopGAPC1.Alm.stVal", "LINE_A") and not run.rises("Tr.general")


@pytest.mark.parametrize(("off", "closes"), [(None, True), (600, False)])
def test_a_reclosure_does_not_outlast_mod_off(example, off, closes):
    samples = sequence(load(0.3), (*EARTHED, 0.06), (LOAD * TURN * (0, 1, 1), VOLTS, 1.2))
    run = switched(example, "PROT/RREC1", samples, off, 1300, opens=360)
    assert bool(run.rises("RREC1.OpCls.general")) == closes


def test_a_trip_does_not_come_back_after_mod_off(example):
    run = switched(example, "PROT/PTRC1", sequence(load(0.3), (*EARTHED, 0.04), load(0.2)), 330, 420)
    assert len(run.rises("PTRC1.Tr.general")) == 1


@pytest.mark.parametrize("at", [0.7, 0.78])
def test_frames_lost_in_a_swing_do_not_trip(example, at):
    """The far source slips a pole in one second, and the swing's centre is the middle of the line."""
    t = np.arange(round(1.2 * RATE)) / RATE
    far = VOLTS * np.exp(-1j * (0.3 + 2 * np.pi * np.maximum(t - 0.3, 0)))
    current = (VOLTS - far) / (80j + LINE)
    sets = [2**0.5 * (x * np.exp(2j * np.pi * 60 * t))[:, None] * [*TURN, 0] for x in (current, VOLTS - 40j * current)]
    samples = np.hstack(sets).real
    samples[round(at * RATE) :][:3] = np.nan
    run = play(example, {"MU_A": samples}, names=["LINE_A"])
    assert run.rises("RPSB1.BlkZn.stVal")[0] < 1000 * at and not run.rises("Tr.general")
