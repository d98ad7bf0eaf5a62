"""Each element against its stated characteristic, as a test set would check it."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import scl
from ied.errors import InputError
from ied.examples import FOLDER
from ied.lab.network import Fault, Simulation, load
from ied.protection.differential.windings import clocks
from tests.signals import VOLTS, build, play, sequence, waves

RATED = 100e6 / 3**0.5 / 230e3
RATINGS = {"VecGrp": "Yy0", "RtdMVA": 100, "RtdV1": 230e3, "RtdV2": 230e3}
BIASED = {"function": "transformer-differential", "StrVal": 0.5, "UnRstVal": 8}
NEGATIVE = {"function": "negative-sequence-differential", "StrVal": 0.1}
FAST = {"function": "fast-negative-sequence", "StrVal": 0.002}
LINE = {"function": "line-differential", "StrVal": 141, "ExtVal": 300, "CntTmms": 4}


def through(folder, node, *ends, **options):
    units = [f"MU{k}" for k in range(len(ends))]
    station = build(folder, {"PDIF1": node | {"points": units}}, units, **options)
    return play(station, dict(zip(units, ends, strict=True)))


def operates(*arguments, **options):
    return bool(through(*arguments, **options).rises("PDIF1.Op.general"))


def pu(current, hertz=60, seconds=0.2):
    return waves(np.multiply(current, RATED), VOLTS, seconds, hertz)


@pytest.mark.parametrize(("restraint", "edge"), [(1, 0.5), (4, 1.4), (10, 4.1)])
@pytest.mark.parametrize("hertz", [50, 60])
def test_two_slopes(tmp_path, restraint, edge, hertz):
    for operate in (0.98 * edge, 1.02 * edge):
        ends = pu((operate + restraint) / 2, hertz), pu((operate - restraint) / 2, hertz)
        run = through(tmp_path, BIASED | RATINGS, *ends, frequency=hertz)
        assert bool(run.rises("Op.general")) == (operate > edge)


def test_readings_are_in_the_first_windings_amperes(tmp_path):
    run = through(tmp_path, BIASED | RATINGS | {"RtdV2": 115e3}, pu(1.1, seconds=0.5), pu(-2, seconds=0.5))
    assert run.value("PDIF1.DifAClc.phsB.cVal.mag.f") == pytest.approx(0.1 * RATED, rel=0.01)
    assert run.value("PDIF1.RstA.phsB.cVal.mag.f") == pytest.approx(2.1 * RATED, rel=0.01)


@pytest.mark.parametrize(
    ("changes", "current", "order", "edge"),
    [
        ({"HaMod": "blocking"}, 2, 2, 0.15),
        ({"HaMod": "blocking"}, 0.8, 5, 0.15),
        ({"HaMod": "restraint"}, 2, 2, 0.15 * (1 - 0.35)),
    ],
)
def test_harmonics_hold_it(tmp_path, changes, current, order, edge):
    for share in (0.95 * edge, 1.05 * edge):
        run = through(tmp_path, BIASED | RATINGS | changes, pu(current) + pu(current * share, 60 * order), pu(0))
        assert bool(run.rises("Op.general")) == (share < edge) != run.value("PDIF1.HaBlk.stVal")


@pytest.mark.parametrize(("current", "order", "wanted"), [(7.8, 2, False), (8.2, 2, True), (3, 5, True)])
def test_harmonics_do_not_hold_a_heavy_fault(tmp_path, current, order, wanted):
    assert operates(tmp_path, BIASED | RATINGS, pu(current) + pu(current / 2, 60 * order), pu(0)) == wanted


@pytest.mark.parametrize("crossed", [True, False])
def test_cross_blocking(tmp_path, crossed):
    node = BIASED | RATINGS | {"CrsBlk": crossed, "ZerSeqElm": False}
    assert operates(tmp_path, node, pu([1, 1, 0]) + pu([0.5, 0, 0], 120), pu(0)) != crossed


GROUPS = [
    f"{first}{second}{clock}"
    for first, second, odd in (("YN", "d", 1), ("D", "yn", 1), ("YN", "yn", 0), ("D", "zn", 0))
    for clock in range(odd, 12, 2)
]


@pytest.mark.parametrize("group", [*GROUPS, "Yzn11", "Dd4", "ZNd2", "YNd1yn0", "YNd11d5"])
def test_every_vector_group_balances_for_a_fault_outside(tmp_path, group):
    network, ratings = load("transformer"), RATINGS | {"VecGrp": group, "RtdV2": 69e3}
    changes = {"transformers.T1.group": group, "units.MU_H.neutral": False, "sources.SX": None}
    changes["loads.town"] = {"bus": "LV", "kv": 69, "mw": 50}
    changes["transformers.T1.magnetising"], place = None, "LV"  # the curve is a star coil's
    if len(clocks(group)) == 3:
        windings = network.model_dump()["transformers"]["T1"]["windings"] | {
            "Y": {"bus": "TV", "kv": 23, "z": [0.01, 1]}
        }
        changes |= {"buses": ["HV", "LV", "TV"], "transformers.T1.windings": windings}
        changes["units.MU_Y"] = {"bus": "TV", "to": "T1"}
        ratings["RtdV3"], place = 23e3, "TV"
    samples = Simulation(network.changed(changes), [Fault(type="ABG", on=place, rf=1, at=0.06)]).advance(1200)
    ends = np.hsplit(samples, samples.shape[1] // 8)
    run = through(tmp_path, BIASED | ratings, *ends)
    readings = [[run.value(f"PDIF1.{name}.phs{p}.cVal.mag.f") for p in "ABC"] for name in ("DifAClc", "RstA")]
    assert max(readings[0]) < 0.01 * RATED < 2 * RATED < max(readings[1])
    run = through(tmp_path, NEGATIVE | ratings, *ends)
    assert run.value("PDIF1.DifAClc.res.cVal.mag.f") < 0.01 * run.value("PDIF1.RstA.res.cVal.mag.f")


@pytest.mark.parametrize("node", [BIASED, NEGATIVE, FAST], ids=lambda node: node["function"])
@pytest.mark.parametrize("inside", [True, False])
def test_a_fault_at_the_third_winding(tmp_path, node, inside):
    network = load("transformer")
    windings = network.model_dump()["transformers"]["T1"]["windings"] | {"Y": {"bus": "TV", "kv": 23, "z": [0.01, 1]}}
    changes = {"buses": ["HV", "LV", "TV"], "transformers.T1.windings": windings, "transformers.T1.group": "YNd1yn0"}
    changes["units.MU_Y"] = {"bus": "TV", "to": "T1"}
    fault = Fault(type="BC", on="MU_Y" if inside else "TV", rf=1, at=0.2)
    ends = np.hsplit(Simulation(network.changed(changes), [fault]).advance(1300), 3)
    ratings = RATINGS | {"VecGrp": "YNd1yn0", "RtdV2": 69e3, "RtdV3": 23e3}
    assert [ms > 200 for ms in through(tmp_path, node | ratings, *ends).rises("Op.general")] == [True] * inside


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"VecGrp": "YNd0"}, "cannot have the clock number 0"),
        ({"VecGrp": "YNd13"}, "not a vector group"),
        ({"VecGrp": "YNyn0d1"}, "RtdV3"),
        ({"VecGrp": "Dyn5", "ZerSeqElm": False}, "must be removed"),
        ({"PctSlp2": 20}, "PctSlp2"),
    ],
)
def test_settings_that_do_not_fit(tmp_path, changes, message):
    with pytest.raises(InputError, match=message):
        through(tmp_path, BIASED | RATINGS | changes, pu(0), pu(0))


def test_a_vector_group_as_nameplates_write_it():
    assert clocks(" yn A0, D11 ") == [0, 0, 11]


def test_a_winding_with_no_point_switches_it_off(tmp_path):
    run = through(tmp_path, BIASED | RATINGS | {"VecGrp": "Yy0d1", "RtdV3": 13800}, pu(1), pu(0))
    assert not run.rises("Op.general")
    assert any("needs 3 measuring points" in alarm for alarm in run.alarms)


@pytest.mark.parametrize(
    ("residual", "neutral", "wanted"),
    [(0, 52, True), (0, 48, False), (300, 100, True), (-900, 900, False), (-400, 900, False), (900, 900, False)],
    ids=["unfed", "below pickup", "fed", "external", "saturated", "only the sum of the phases"],
)
def test_restricted_earth_fault(tmp_path, residual, neutral, wanted):
    samples = waves([residual, 0, 0], VOLTS, 0.2)
    samples[:, 3] = waves(neutral, 0, 0.2)[:, 0]
    assert operates(tmp_path, {"function": "restricted-earth-fault", "StrVal": 50, "ExtVal": 100}, samples) == wanted


@pytest.mark.parametrize(("near", "far"), [(141, 0), (2000, -1600)])
def test_line_pickup_and_slope(tmp_path, near, far):
    for factor in (0.99, 1.01):
        assert operates(tmp_path, LINE, waves(near * factor, 0, 0.2), waves(far, 0, 0.2)) == (factor > 1)


@pytest.mark.parametrize("end", ["AGV", "RPR"])
@pytest.mark.parametrize("hertz", [60, 57])
def test_charging_current_is_removed_with_the_capacitor_at_either_end(tmp_path, end, hertz):
    network = load("line-440kv").changed({"capacitors.C1.bus": end, "actual_frequency": hertz})
    ends = np.hsplit(Simulation(network).advance(2400), 2)
    compensated = LINE | {"ShuntB1": 1517, f"SerCapX{1 + (end == 'RPR')}": 53.98}
    assert through(tmp_path, compensated, *ends).value("PDIF1.DifAClc.phsA.cVal.mag.f") < 3
    assert operates(tmp_path, LINE, *ends)


@pytest.mark.parametrize(("fallback", "rf", "wanted"), [(1000, 5, True), (1000, 1e5, False), (0, 5, False)])
def test_line_with_invalid_voltages(tmp_path, fallback, rf, wanted):
    fault = Fault(type="AG", on="AGV-RPR", percent=50, rf=rf, at=0.2)
    near, far = np.hsplit(Simulation(load("line-440kv"), [fault]).advance(2400), 2)
    far[500:1200, 4:] = np.nan
    run = through(tmp_path, LINE | {"ShuntB1": 1517, "NoVStrVal": fallback}, near, far)
    assert any(ms < 250 for ms in run.rises("Op.general")) == wanted
    assert bool(run.rises("Op.general")) == (rf == 5)


@pytest.mark.parametrize("feeders", [2, 6])
def test_busbar_slope(tmp_path, feeders):
    node = {"function": "busbar-differential", "StrVal": 1000, "ExtVal": 500}
    for leaving in (2950, 3050):  # 4000 A of 10 000 A is the edge
        ends = [waves(7000 / (feeders - 1), 0, 0.2)] * (feeders - 1) + [waves(-leaving, 0, 0.2)]
        assert operates(tmp_path, node, *ends) == (leaving < 3000)


@pytest.mark.parametrize("size", [0.03, 0.3, 3, 30])
def test_one_wild_sample_operates_nothing(tmp_path, size):
    station = scl.load(FOLDER / "transformer.scd")
    healthy = Simulation(load("transformer").changed({"field": True})).advance(1400)
    for index in range(1000, 1005):  # samples and steps line up again after five
        samples = healthy.copy()
        samples[index, index % 4] += size * RATED
        run = play(station, {"MU_H": samples[:, :8], "MU_X": samples[:, 8:]}, names=["TRAFO"])
        assert run.rises("PDIF3.Rdy.stVal")
        assert not run.rises("Op.general")


@pytest.mark.parametrize("size", [0.03, 0.1, 3])
def test_nor_does_a_wild_sample_into_both_windings_at_once(size):
    station = scl.load(FOLDER / "transformer.scd")
    healthy = Simulation(load("transformer").changed({"field": True})).advance(1100)
    for index in range(1000, 1010):
        samples = healthy.copy()
        samples[index, [0, 8]] += size * RATED * np.array([1, 230 / 69])
        assert not play(station, {"MU_H": samples[:, :8], "MU_X": samples[:, 8:]}, names=["TRAFO"]).rises("Op.general")


def test_one_per_cent_of_the_delta_in_the_published_time():
    station, times = scl.load(FOLDER / "transformer.scd"), []
    for at in np.linspace(0.202, 0.206, 8):  # the half of the wave that lies round the voltage's peak
        fault = Fault(type="turn-turn", on="T1", winding="X", percent=1, rf=0.02, at=at)
        samples = Simulation(load("transformer"), [fault]).advance(1100)
        run = play(station, {"MU_H": samples[:, :8], "MU_X": samples[:, 8:]}, names=["TRAFO"])
        times.append(run.rises("PDIF3.Op.general")[0] - 1000 * at)
    assert 0 < min(times) < np.mean(times) < 1.9


@pytest.mark.parametrize("step", [0.0125, 0.025])
def test_a_tap_change_that_moves_both_currents_and_the_voltage_is_no_fault(tmp_path, step):
    for seconds in np.linspace(0.2, 0.208, 8):
        near = sequence((RATED, VOLTS, seconds), (RATED * (1 + step / 2), VOLTS * (1 - step / 2), 0.1))
        far = sequence((-RATED, VOLTS, seconds), (-RATED * (1 - step / 2), VOLTS, 0.1))
        assert not operates(tmp_path, FAST | RATINGS, near, far)


@pytest.mark.parametrize("step", [0.0125, -0.025])
def test_a_tap_change_does_not_operate_the_fast_element(tmp_path, step):
    for seconds in np.linspace(0.2, 0.208, 8):
        near = sequence((RATED, VOLTS, seconds), (RATED * (1 + step), VOLTS, 0.1))
        assert not operates(tmp_path, FAST | RATINGS, near, waves(-RATED, VOLTS, 0.4)[: len(near)])


@pytest.mark.parametrize("in_zone", [True, False])
def test_with_no_load_the_fast_element_needs_a_vt_in_the_zone(tmp_path, in_zone):
    near = sequence((0, VOLTS, 0.2), ([-20j, 20j, 0], VOLTS, 0.05))
    assert operates(tmp_path, FAST | RATINGS | {"VtInZn": in_zone}, near, pu(0, seconds=0.25)) == in_zone


@settings(max_examples=10)
@given(st.lists(st.integers(1, 1299), max_size=30))
def test_decisions_do_not_depend_on_the_blocks(cuts):
    fault = Fault(type="turn-earth", on="T1", winding="H", percent=20, at=0.2)
    samples = Simulation(load("transformer"), [fault]).advance(1300)
    streams, station = {"MU_H": samples[:, :8], "MU_X": samples[:, 8:]}, scl.load(FOLDER / "transformer.scd")
    whole, cut = (play(station, streams, each, ["TRAFO"]).rises("Op.general") for each in ((), cuts))
    assert len(whole) == 5
    assert whole == cut
