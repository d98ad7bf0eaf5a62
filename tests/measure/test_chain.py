from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ied.measure.chain import BLIND, SECOND, Chain, Feed
from ied.measure.compiled import Fields
from ied.measure.point import CURRENTS, HISTORY, VOLTAGES, N, harmonic, size
from tests.signals import TURN, VOLTS, fault, load, sequence, waves

BASE = 1_700_000_000


def probe(s, z, p):
    z.fifth = harmonic(p, 0, 5)
    return int(size(p.i[0]) / 100)


def ring(samples, rate, synch=2):
    rows = (BASE * rate + np.arange(len(samples))) % 32768
    made = SimpleNamespace(values=np.zeros((32768, 8)), quality=np.zeros((32768, 8), np.uint32))
    made.status, made.synch = np.zeros(32768, np.uint8), np.full(32768, synch, np.uint8)
    made.values[rows] = samples
    return made, rate


def measure(samples, nominal=60, rate=4800, cosine=False, cuts=(), voltages=None):
    """Currents from `samples`, and voltages from it or from a second (ring, length)."""
    rings = [ring(samples, rate), *([voltages[0]] if voltages else [])]
    chain = Chain(rings, nominal, 1)
    chain.tune(cosine, 0.03, False)
    point = chain.point(tuple(None if c % 4 == 3 else Feed(int(c > 3 and bool(voltages)), c) for c in range(8)))
    state = Fields([("fifth", "c16")])
    chain.add(probe, "probe", settings := Fields([("none", "i8")]), state, [point], 1)
    chain.require(0, [CURRENTS | VOLTAGES], False)
    chain.restart(BASE * SECOND, [0] * len(rings))
    if voltages:
        chain.heads[1] = BASE * rings[1][1] + voltages[1]
    changes = []
    for end in (*sorted(cuts), len(samples)):
        chain.heads[0] = BASE * rate + end
        while (time := chain.run(1 << 62)) >= 0:
            changes.append(((time - BASE * SECOND) / 1e6, int(chain.pickups[0])))
    return SimpleNamespace(p=point, z=state, changes=changes, keep=(chain, settings))


@pytest.mark.parametrize("cosine", [False, True])
@pytest.mark.parametrize("nominal", [50, 60])
@pytest.mark.parametrize("hertz", [45, 49.9, 50, 57.3, 60, 65])
def test_phasors_and_frequency_are_true_from_45_to_65_hz(hertz, nominal, cosine):
    p = measure(waves(1000 * np.exp(-0.5j), VOLTS, 0.8, hertz), nominal, cosine=cosine).p
    assert p.frequency == pytest.approx(hertz, abs=0.002)
    assert p.i[:3] / p.v[0] * VOLTS == pytest.approx(1000 * np.exp(-0.5j) * TURN, rel=1e-3)
    assert abs(p.v012[1]) == pytest.approx(VOLTS, rel=1e-3)
    assert abs(p.i012[2]) < 0.5


@pytest.mark.parametrize("rate", [4000, 4800, 12800, 14400, 15360])
def test_every_rate_gives_the_same_sequence_components(rate):
    currents = 100 + 1000 * TURN + 300j * TURN.conj()
    p = measure(waves(currents, VOLTS, 0.3, 50, rate), 50, rate).p
    assert p.i012 / p.v[0] * VOLTS == pytest.approx([100, 1000, 300j], rel=1e-3)
    assert p.i[3] == pytest.approx(3 * p.i012[0])


def test_off_nominal_phasors_are_not_trusted_before_the_frequency_is_followed():
    assert [pickups for _, pickups in measure(waves(1050, VOLTS, 0.5, 46), 60).changes] == [10]


@pytest.mark.parametrize("cosine", [False, True])
@pytest.mark.parametrize("tau", [0.02, 0.04, 0.1])
def test_a_full_dc_offset_overreaches_by_under_three_per_cent(tau, cosine):
    samples = sequence((0, VOLTS, 0.2), (1000, VOLTS, 0.055))
    samples[960:, 0] -= 1000 * 2**0.5 * np.exp(-np.arange(len(samples) - 960) / 4800 / tau)
    sizes = abs(measure(samples, cosine=cosine).p.phasors[:, 0])
    assert 995 < sizes.max() < 1030


def test_harmonics_are_measured_and_kept_out_of_the_fundamental():
    samples = waves(1000, VOLTS, 0.3) + waves(200, 0, 0.3, 300) + waves(150, 0, 0.3, 120)
    result = measure(samples)
    assert abs(result.p.i[0]) == pytest.approx(1000, rel=1e-3)
    assert abs(result.z.fifth) == pytest.approx(200, rel=0.025)


def test_a_tone_that_would_alias_onto_the_fundamental_is_filtered():
    samples = waves(1000, 0, 0.3, 60 * (N - 1)) + waves(0, VOLTS, 0.3)
    assert abs(measure(samples).p.i[0]) < 60


def test_a_phase_jump_does_not_move_the_frequency():
    for after in np.arange(0.005, 0.15, 0.008):
        p = measure(sequence(load(0.2), (2000j, 0.6 * VOLTS * np.exp(0.7j), after))).p
        assert 1 / (N * p.dt) == pytest.approx(60)


def test_a_ramp_is_followed():
    t = np.arange(9600) / 4800
    angle = 2 * np.pi * (60 * t - 2.5 * t**2)  # −5 Hz/s
    samples = np.zeros((9600, 8))
    samples[:, 4:7] = (VOLTS * TURN * np.exp(1j * angle)[:, None]).real
    assert measure(samples).p.frequency == pytest.approx(50, abs=0.35)


def test_the_memory_holds_through_a_collapse_and_then_expires():
    before = measure(waves(0, VOLTS, 0.3)).p.memory
    held = measure(sequence((0, VOLTS, 0.3), (5000, 0, 0.5))).p.memory
    assert abs(held) > 0.7 * VOLTS and abs(np.angle(held / before)) < 0.02
    assert measure(sequence((0, VOLTS, 0.3), (5000, 0, 0.8))).p.memory == 0


def test_streams_of_different_rates_are_aligned():
    slow = waves(0, VOLTS, 0.3, 50, 4000)
    p = measure(waves(1000, 0, 0.4, 50, 14400), 50, 14400, voltages=(ring(slow, 4000), len(slow))).p
    assert p.step == pytest.approx(0.3 * 50 * N, abs=1)  # it waits for the later stream
    assert np.degrees(np.angle(p.i[0] / p.v[0])) == pytest.approx(0, abs=0.02)


def test_streams_on_different_clocks_are_not_compared():
    samples = waves(1000, VOLTS, 0.3)
    assert measure(samples, voltages=(ring(samples, 4800, synch=1), len(samples))).changes == []


def test_a_sample_that_is_no_number_blinds_and_leaves_no_trace():
    samples = waves(1050, VOLTS, 0.4)
    samples[960, 0] = np.nan
    result = measure(samples)
    assert [pickups for _, pickups in result.changes] == [10, BLIND, 10]
    assert np.isfinite(result.p.phasors[:HISTORY]).all()


@given(st.lists(st.integers(0, 1900), max_size=40), st.integers(0, 99))
def test_the_result_does_not_depend_on_where_blocks_are_cut(cuts, seed):
    samples = sequence(load(0.2), fault(0.2), hertz=59.2)
    samples *= 1 + 0.01 * np.random.default_rng(seed).standard_normal(samples.shape)
    whole, cut = measure(samples), measure(samples, cuts=cuts)
    assert len(whole.changes) > 5
    assert (cut.changes, cut.p.array.tobytes()) == (whole.changes, whole.p.array.tobytes())
