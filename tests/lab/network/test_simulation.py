import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ied.errors import InputError
from ied.lab.network import BlowFuse, Close, Fault, Open, Ramp, Simulation, Slip, Step, Stick, load
from tests.lab.network.waves import CYCLE, I_A, I_B, V_A, misfit, phasors, run

LINE = load("line-230kv")
EXAMPLES = ["line-230kv", "line-440kv", "transformer", "swing-525kv"]
QUIET_FIELD = {"field": True, "imperfections.noise_amperes": 0, "imperfections.noise_volts": 0}


@pytest.mark.parametrize("example", EXAMPLES)
def test_starts_in_steady_state_and_stays(example):
    samples = run(example, QUIET_FIELD, seconds=5)
    assert misfit(samples[:CYCLE, I_A], samples[-CYCLE:, I_A]) < 1e-5
    assert misfit(samples[:CYCLE, V_A], samples[-CYCLE:, V_A]) < 1e-5


@settings(max_examples=15)
@given(st.lists(st.integers(0, 200), max_size=20))
def test_blocks_do_not_matter(sizes):
    network = LINE.changed({"field": True, "units.MU_A.ct.knee": 20})
    events = [Fault(type="BCG", on="LT3", km=30, at=0.01, angle=40, transient=True), Open(on="CB_A", at=0.05)]
    cut = Simulation(network, events, seed=3)
    blocks = [cut.advance(n) for n in [*sizes, 400]]
    assert np.array_equal(np.vstack(blocks), Simulation(network, events, seed=3).advance(sum(sizes) + 400))


@pytest.mark.parametrize(("rate", "hz"), [(4000, 50), (14400, 60), (960, 60)])
def test_other_rates_and_frequencies(rate, hz):
    events = [Fault(type="AG", on="LT3", km=70)]
    samples = Simulation(LINE.changed({"frequency": hz}), events, rate).advance(rate // 2)
    wanted = abs(phasors(run("line-230kv", {}, events))[0])
    assert samples[-rate // hz :, 0].std() * 2**0.5 == pytest.approx(wanted, rel=0.003)


@pytest.mark.parametrize("angle", [0, 90, 200])
def test_inception_angle(angle):
    network = LINE.changed({"units.MU_A.antialias": 0})
    simulation = Simulation(network, [Fault(type="BG", on="bus2", at=0.1, angle=angle)])
    voltage = phasors(simulation.advance(CYCLE))[5] * 1j
    simulation.advance(800)
    (time,) = simulation.inceptions
    assert 0.1 <= time < 0.1 + 1 / 60
    assert abs(np.angle(voltage * np.exp(1j * (120 * np.pi * time - np.radians(angle))), deg=True)) < 0.6


def test_poles_clear_at_current_zero_without_chatter():
    network = load("swing-525kv").changed({"units.MU_A.antialias": 0, "units.MU_A.vt": "bus"})
    simulation = Simulation(network, [Fault(type="ABC", on="LT", km=20)], rate=19200)
    simulation.advance(1920)
    simulation.open("CB_A")
    assert np.abs(simulation.advance(570)[-320:, I_A]).max(axis=0).min() > 15_000
    assert simulation.poles("CB_A") == (True, True, True)
    samples = simulation.advance(1000)
    assert simulation.poles("CB_A") == (False, False, False)
    for current in samples[:, I_A].T:
        assert abs(current[np.abs(current) > 0.01][-1]) < 0.025 * 20_000
    assert np.abs(np.diff(samples[330:, V_A], 2, axis=0)).max() < 200  # a pure sine gives 165 V


@pytest.mark.parametrize("transient", [True, False])
def test_single_pole_reclosing(transient):
    simulation = Simulation(LINE, [Fault(type="AG", on="LT3", km=60, rf=1, at=0.05, transient=transient)])
    before = simulation.advance(4 * CYCLE)[:CYCLE]
    for command, closed in ((simulation.open, False), (simulation.close, True)):
        command("CB_A", "A")
        command("CB_B", "A")
        after = simulation.advance(40 * CYCLE)
        assert simulation.poles("CB_B") == (closed, True, True)
    assert (misfit(after[-CYCLE:, I_A], before[:, I_A]) < 0.01) == transient


def test_a_transient_fault_burns_while_one_end_feeds_it():
    events = [Fault(type="AG", on="LT3", km=149, transient=True), Open(on="CB_B", at=0.05)]
    assert abs(phasors(run("line-230kv", {}, events, 1))[0]) > 500


def test_a_stuck_pole_stays():
    simulation = Simulation(LINE, [Stick(on="CB_A", poles="B", duration=0.2)])
    for stuck in (True, False):
        simulation.open("CB_A")
        simulation.advance(1000)
        assert simulation.poles("CB_A") == (False, stuck, False)


def test_a_trip_during_closing_leaves_the_breaker_open():
    simulation = Simulation(LINE.changed({"breakers.CB_A.closed": False}))
    simulation.close("CB_A")
    simulation.open("CB_A")
    simulation.advance(1000)
    assert simulation.poles("CB_A") == (False, False, False)
    with pytest.raises(InputError, match="did you mean CB_A"):
        simulation.open("cb_a")


def test_evolving_fault_that_clears():
    events = [Fault(type="AG", on="LT3", km=50, duration=0.2), Fault(type="BG", on="LT3", km=50, at=0.1, duration=0.1)]
    samples = run("line-230kv", {}, events, 0.6)
    faulted = [list(np.abs(phasors(samples[:end, I_A])) > 800) for end in (470, 950, None)]
    assert faulted == [[True, False, False], [True, True, False], [False] * 3]


@pytest.mark.parametrize(
    ("example", "fault"),
    [
        ("line-230kv", Fault(type="CAG", on="LT3", km=33, at=0.2)),
        ("line-440kv", Fault(type="AG", on="AGV-RPR", percent=40, at=0.2)),
        ("transformer", Fault(type="turn-turn", on="T1", winding="X", percent=5, at=0.2)),
    ],
)
def test_a_fault_applied_while_running_equals_a_planned_one(example, fault):
    simulation = Simulation(load(example).changed(QUIET_FIELD))
    first = simulation.advance(333)
    simulation.apply(fault)
    samples = np.vstack([first, simulation.advance(1587)])
    planned = run(example, QUIET_FIELD, [fault])
    assert misfit(samples[:900, I_A], planned[:900, I_A]) < 0.005
    assert misfit(samples[:, I_A], planned[:, I_A]) < 0.005
    simulation.clear_faults()
    assert misfit(simulation.advance(9600)[-CYCLE:, I_A], first[:CYCLE, I_A]) < 0.05


def test_a_new_fault_keeps_breakers_and_older_faults():
    simulation = Simulation(LINE, [Open(on="CB_B"), Fault(type="AG", on="LT3", km=20)])
    simulation.advance(800)
    simulation.apply(Fault(type="CG", on="LT3", km=100))
    currents = np.abs(phasors(simulation.advance(800)))
    assert list(currents[I_A] > 500) == [True, False, True]
    assert currents[I_B].max() < 0.01
    assert simulation.inceptions == pytest.approx([0, 1 / 6], abs=3e-4)


def test_frequency_and_voltage_follow_ramps_and_steps():
    def hertz(x):
        vector = x @ np.exp(2j * np.pi / 3 * np.arange(3))
        return np.angle(vector[1:] / vector[:-1]).mean() * 4800 / (2 * np.pi)

    events = [Ramp(hz=58, duration=1), Step(hz=61, pu=0.5, at=1.5)]
    volts = run("swing-525kv", {}, events, 2)[:, V_A]
    assert [hertz(volts[k - 40 : k + 40]) for k in (2400, 6000, 9000)] == pytest.approx([59, 58, 61], abs=0.005)
    assert volts[-800:].std() / volts[:800].std() == pytest.approx(0.5, rel=0.005)
    assert hertz(run("swing-525kv", {"actual_frequency": 57})[:, V_A]) == pytest.approx(57)


def test_slip_for_a_time_moves_the_angle():
    slipped = run("swing-525kv", {}, [Slip(on="SA", hz=1, duration=0.125)], 0.6)
    assert misfit(slipped[-CYCLE:], run("swing-525kv", {"sources.SA.angle": 75})[-CYCLE:]) < 1e-3


def test_blown_fuse_and_load_switching():
    changes = {"loads.L": {"bus": "bus2", "kv": 230, "mw": 100, "mvar": 30, "closed": False}}
    changes["units.MU_B"] = {"bus": "bus2", "to": "L"}
    samples = run("line-230kv", changes, [BlowFuse(on="MU_A", phases="B"), Close(on="L", at=0.1)])
    assert np.abs(samples[:480, I_B]).max() < 0.01
    x = phasors(samples)
    assert 1.5 * x[12] * x[8].conjugate() / (abs(x[12]) / 187_794) ** 2 == pytest.approx(100e6 + 30e6j, rel=1e-3)
    assert abs(x[5]) < 1
    assert x[7] == pytest.approx(x[4] + x[6])


def test_noise_is_seeded_and_has_its_ratio():
    clean, noisy = run("line-230kv"), run("line-230kv", {"snr_db": 25})
    assert 20 * np.log10(clean.std(axis=0) / (noisy - clean).std(axis=0))[[0, 4]] == pytest.approx(25, abs=0.5)
    field = LINE.changed({"field": True})
    assert not np.array_equal(Simulation(field, seed=1).advance(9), Simulation(field, seed=2).advance(9))
