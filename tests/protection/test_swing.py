"""Two sources and the 525 kV line, as analytic waveforms; then samples of the shipped plans, on the solver."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ied.errors import InputError
from tests.signals import RATE, TURN, build, play

E, SOURCE, LINE = 525e3 / 3**0.5, 1 + 11j, 11 + 110j
METHODS = ["blinders", "circles", "difference"]
T = np.arange(int(1.5 * RATE)) / RATE
AFTER = np.maximum(T - 0.2, 0)
SETTINGS = {
    "LinImp": 110.55,
    "LinAng": 84.29,
    "K0Fact": 0.6667,
    "K0FactAng": 0,
    "PhStr": 200,
    "RelRch": 94,
    "SwgReact": 146,
    "RvReact": 15,
    "SwgRis": 73,
    "SwgVal": 30,
    "SlpRis": 5,
}


def system(degrees, hertz=60, fault_at=np.inf, behind=SOURCE):
    """Source A leads by `degrees`. From `fault_at`, three phases are shorted at the middle of the line."""
    ahead = E * np.exp(1j * np.radians(degrees + 0 * T))
    current = np.where(fault_at > T, (ahead - E) / (behind + LINE + SOURCE), ahead / (behind + LINE / 2))
    turn = 2**0.5 * np.exp(2j * np.pi * np.cumsum(hertz + 0 * T) / RATE)[:, None] * np.append(TURN, 0)
    return np.hstack([current[:, None] * turn, (ahead - behind * current)[:, None] * turn]).real


def station(folder, frequency=60, **changes):
    return build(folder, {"RPSB1": SETTINGS | changes}, {"MU": {"rate": RATE}}, frequency)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(("nominal", "slip"), [(60, 2), (50, -3), (60, 6)])
def test_a_slip_blocks_once_before_zone_1_and_counts_each_turn(tmp_path, method, nominal, slip):
    run = play(station(tmp_path, nominal, SwgMth=method), system(30 + 360 * slip * AFTER, nominal))
    ((blocked, _),) = run.changes("BlkZn.stVal")
    assert abs(30 + 0.36 * slip * (blocked - 200)) < 113  # where the swing meets zone 1
    assert len(run.rises("Op.general")) == (abs(30 + 360 * slip * 1.29) + 85) // 360


@pytest.mark.parametrize("method", METHODS)
def test_a_stable_swing_blocks_and_then_resets(tmp_path, method):
    run = play(station(tmp_path, SwgMth=method), system(30 + 135 * np.sin(np.pi * np.minimum(AFTER / 0.6, 1))))
    assert [value for _, value in run.changes("BlkZn.stVal")] == [True, False]
    assert not run.rises("Op.general")


@pytest.mark.parametrize("way", ["way-in", "way-out"])
def test_a_fault_that_changes_nothing_releases_the_block(tmp_path, way):
    run = play(station(tmp_path, OpWay=way), system(36 + 360 * AFTER, fault_at=0.6))
    for output in ("BlkZn", "BlkZn1"):
        (_, (released, _)) = run.changes(f"{output}.stVal")
        assert 600 < released < 680
    assert all(time < 600 for time in run.rises("Op.general"))


def test_a_slip_whose_centre_lies_behind_is_not_out_of_step(tmp_path):
    run = play(station(tmp_path, SwgMth="difference"), system(30 + 720 * AFTER, behind=20 + 200j))
    assert run.rises("Str.general")
    assert not run.rises("Op.general")


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("change", [{"hertz": 60 - 3 * AFTER}, {"fault_at": 0.3}])
def test_a_change_of_frequency_or_a_fault_is_no_swing(tmp_path, method, change):
    assert not play(station(tmp_path, SwgMth=method), system(70, **change)).rises("Str.general")


def test_a_step_of_frequency_blocks_for_a_moment_at_most(tmp_path):
    changes = play(station(tmp_path, SwgMth="difference"), system(70, np.where(T > 0.3, 57, 60))).changes("BlkZn.stVal")
    assert sum(-time if value else time for time, value in changes) < 35
    assert len(changes) % 2 == 0


def test_a_test_set_with_no_inductance_needs_a_higher_limit(tmp_path):
    assert play(station(tmp_path, MaxSlp=14), system(90 + 360 * 7 * AFTER)).rises("BlkZn.stVal")[0] < 210


@settings(derandomize=True, deadline=None, max_examples=5)
@given(cuts=st.lists(st.integers(1, len(T)), max_size=30))
def test_the_result_does_not_depend_on_where_blocks_are_cut(tmp_path_factory, cuts):
    relay, samples = station(tmp_path_factory.mktemp("bay")), system(30 + 1440 * AFTER, fault_at=0.9)
    whole, cut = play(relay, samples), play(relay, samples, cuts)
    for output in ("BlkZn.stVal", "BlkZn1.stVal", "Op.general"):
        assert cut.changes(output) == whole.changes(output) != []


@pytest.mark.parametrize("change", [{"SwgRis": 0}, {"RelRch": 150}, {"SlpRis": 0, "OpWay": "way-in"}])
def test_settings_that_do_not_fit_are_named(tmp_path, change):
    with pytest.raises(InputError, match=next(iter(change))):
        station(tmp_path, **change)
