"""Each part against its textbook behaviour."""

import numpy as np
import pytest
from scipy.integrate import odeint

from ied.lab.network import Close, Fault, Network, Open, Simulation, load
from tests.lab.network.waves import CYCLE, I_A, V_A, V_B, misfit, phasors, run

Z1, Z0 = 0.0937011 + 0.677849j, 0.246349 + 1.33113j
DEAD = {"breakers.CB_H.closed": False, "breakers.CB_X.closed": False}
REACTOR = {
    "reactors.R": {"bus": "bus2", "kv": 230, "mvar": 50},
    "units.MU_A": {"bus": "bus2", "to": "R", "neutral": True},
}


@pytest.mark.parametrize("km", [0.01, 1, 14, 17, 75, 149, 150])
def test_a_fault_anywhere_shows_its_distance(km):
    x = phasors(run("line-230kv", {}, [Fault(type="ABC", on="LT3", km=km)]))
    gamma = np.sqrt(Z1 * 2.42979e-6j)
    assert x[4] / x[0] == pytest.approx(Z1 / gamma * np.tanh(gamma * km), rel=0.004, abs=1e-4)


@pytest.mark.parametrize("km", [5, 100])
def test_a_parallel_circuit_induces_its_zero_sequence(km):
    changes = {"lines.LT2.coupling": {"line": "LT1", "z0m": "0.15 + j0.7"}}
    changes["units"] = {"U1": {"bus": "bus1", "to": "LT1"}, "U2": {"bus": "bus1", "to": "LT2"}}
    x = phasors(run("line-230kv", changes, [Fault(type="AG", on="LT1", km=km)]))
    drop = Z1 * x[0] + (Z0 - Z1) / 3 * x[3] + (0.15 + 0.7j) / 3 * x[11]
    assert x[4] == pytest.approx(km * drop, rel=0.01)


def test_a_gap_flashes_and_the_capacitor_returns():
    gap = {"capacitors.C1.mov": None, "capacitors.C1.gap": {"kv": 150, "reinsert": 0.2}}
    fault = Fault(type="AG", on="AGV-RPR", percent=10, rf=5, duration=0.15)
    simulation = Simulation(load("line-440kv").changed(gap), [fault])
    current = phasors(simulation.advance(8 * CYCLE))[0]
    assert simulation.poles("C1") == (True, False, False)
    bypassed = run("line-440kv", {"capacitors.C1.bypassed": True}, [fault], 8 / 60)
    assert current == pytest.approx(phasors(bypassed)[0], rel=0.03)
    simulation.advance(2400)
    assert simulation.poles("C1") == (False, False, False)


@pytest.mark.parametrize("group", ["YNd1", "YNd11", "Dyn5", "Dyn11", "YNyn0", "Yy6", "Dd4", "Yzn11", "Dzn0", "ZNd2"])
def test_vector_groups(group):
    changes = {"transformers.T1.group": group, "transformers.T1.magnetising": None, "units.MU_H.neutral": False}
    network = load("transformer").changed(changes | {"breakers.CB_X.closed": False})
    x = phasors(Simulation(network).advance(CYCLE))
    clock = network.transformers["T1"].connections()[1][1]
    assert x[V_B] / x[V_A] == pytest.approx(0.3 * np.exp(-1j * np.pi / 6 * clock), rel=0.003)


def test_three_windings_balance_their_ampere_turns():
    changes = {
        "buses": ["HV", "LV", "TV"],
        "transformers.T1.group": "YNd1yn0",
        "transformers.T1.windings": load("transformer").model_dump()["transformers"]["T1"]["windings"]
        | {"Y": {"bus": "TV", "kv": 23, "z": [0.01, 0.3], "tap": 1.05}},
        "units.MU_Y": {"bus": "TV", "to": "T1"},
    }
    x = phasors(run("transformer", changes, [Fault(type="ABC", on="TV", rf=0.5)]))
    assert abs(x[16]) > 10_000
    assert abs(x[0] + 0.3 * x[8] * np.exp(1j * np.pi / 6) + 0.105 * x[16]) < 2


def test_inrush_follows_angle_and_remanence():
    def peak(angle, remanence):
        changes = DEAD | {"transformers.T1.remanence": [remanence, 0, -remanence]}
        samples = run("transformer", changes, [Close(on="CB_H", at=0.5, angle=angle)], 0.6)
        assert np.abs(samples[:2400, I_A]).max() < 0.01
        return samples[:, 0].max()

    assert peak(90, 0) < peak(0, -0.6) < peak(0, 0) < peak(0, 0.6)
    assert peak(0, 0.6) > 1.5 * peak(0, 0)


def test_sympathetic_inrush():
    twin = load("transformer").transformers["T1"]
    changes = {"transformers.T2": twin, "sources.SH.z1": [15, 70], "sources.SH.impedance_scale": 1}
    changes |= {f"breakers.CB_{bus}": {"bus": bus, "to": "T2", "closed": False} for bus in ("HV", "LV")}
    samples = run("transformer", changes | {"breakers.CB_X.closed": False}, [Close(on="CB_HV", at=0.1, angle=0)], 1)
    assert samples[:480, 0].min() > -2
    assert samples[-480:, 0].min() < -30


def test_a_tripped_transformer_goes_dead():
    samples = run("transformer", {}, [Open(on="CB_H", at=0.05), Open(on="CB_X", at=0.05)])
    assert np.abs(samples[:, V_A]).max() < 2 * 187_794
    assert np.abs(samples[-CYCLE:]).max() < 1


@pytest.mark.parametrize("scale", [0.1, 10])
@pytest.mark.parametrize(("kind", "on"), [("BC", "HV"), ("AG", "HV"), ("ABC", "HV"), ("AG", "MU_X")])
def test_breakers_clear_a_saturated_transformer(scale, kind, on):
    """Its direct currents have no zeros, and its cores and arresters send plain Newton steps round in a circle."""
    changes = {"sources.SH.impedance_scale": scale, "transformers.T1.remanence": [0.8, -0.8, 0]}
    events = [Fault(type=kind, on=on, at=0.03), Open(on="CB_H", at=0.1), Open(on="CB_X", at=0.1)]
    simulation = Simulation(load("transformer").changed(changes), events)
    assert np.abs(simulation.advance(960)[:, V_A]).max() < 2.5 * 187_794
    assert not any(simulation.poles("CB_H") + simulation.poles("CB_X"))


def test_reactor_rating_saturation_and_winding_faults():
    x = phasors(run("line-230kv", REACTOR))
    assert x[4] / x[0] == pytest.approx(1058j, rel=0.005)
    high = run("line-230kv", REACTOR | {"reactors.R.knee": 1.1, "sources.S1.pu": 1.4, "sources.S2.pu": 1.4})
    assert abs(phasors(high, 3)[0]) > 0.02 * abs(phasors(high)[0])
    for kind, differential in (("turn-turn", False), ("turn-earth", True)):
        x = phasors(run("line-230kv", REACTOR, [Fault(type=kind, on="R", percent=10, phase="B")]))
        assert abs(x[1]) > 1.15 * abs(x[0])
        assert (abs(x[I_A].sum() + x[3]) > 10) == differential


def test_ct_saturates_sooner_with_burden_and_remanence():
    fault = [Fault(type="AG", on="LT3", km=5, at=0.05, angle=0)]
    ideal = run("line-230kv", {}, fault)[:, 0]

    def onset(**ct):
        error = np.abs(run("line-230kv", {"units.MU_A.ct": {"ratio": 120, "knee": 200, **ct}}, fault)[:, 0] - ideal)
        return np.argmax(np.append(error, np.inf) > 300)

    assert 240 < onset(burden=12, remanence=[0.7, 0, 0]) < onset(burden=12) < onset(burden=0.5) == len(ideal)


def test_ct_agrees_with_a_general_integrator():
    amperes, webers = [0, 0.1, 2, 2000], [0, 0.8, 1, 3]
    ct = {"ratio": 120, "resistance": 1, "burden": 9, "curve": list(zip(amperes, webers, strict=True))[1:]}
    units = {name: {"bus": "busA", "to": "LT", "antialias": 0} for name in ("ideal", "real")}
    network = load("swing-525kv").changed({"units": units, "units.real.ct": ct, "sources.SA.angle": 0})
    samples = Simulation(network, [Fault(type="AG", on="LT", km=100, angle=10)], rate=19200).advance(1920)
    times = np.arange(1920) / 19200

    def secondary(flux, time):
        return np.interp(time, times, samples[:, 0]) / 120 - np.sign(flux) * np.interp(abs(flux), webers, amperes)

    flux = odeint(lambda flux, time: 10 * secondary(flux, time), 0, times, hmax=5e-5)[:, 0]
    assert misfit(samples[:, [8]], samples[:, [0]]) > 0.5
    assert misfit(samples[:, [8]], 120 * secondary(flux, times)[:, None]) < 0.01


@pytest.mark.parametrize(("kind", "least", "most"), [("passive", 0.03, 0.12), ("active", 0.12, 0.35)])
def test_cvt_is_true_until_the_voltage_collapses(kind, least, most):
    fault = [Fault(type="ABC", on="bus2", at=0.1, angle=0)]
    ideal, cvt = (run("line-230kv", {"units.MU_A.cvt": choice}, fault)[:, V_A] for choice in (None, kind))
    assert misfit(cvt[:480], ideal[:480]) < 0.005
    assert least < np.abs(cvt[500:, 0]).max() / 187_794 < most
    assert np.abs(cvt[-CYCLE:]).max() < 100


def test_bus_and_line_side_voltages_and_a_stub():
    changes = {"disconnectors.DS": {"bus": "bus2", "to": "LT3", "closed": False}, "units.MU_B": {"bus": "bus2"}}
    samples = run("line-230kv", changes, [Fault(type="AG", on="MU_A", at=0.05), Open(on="CB_A", at=0.15)])
    assert np.abs(samples[:240, I_A]).max() < 0.01
    assert np.abs(samples[:720, 0]).max() > 2000
    x = np.abs(phasors(samples))
    assert x[V_A].max() < 1
    assert x[V_B].min() > 180_000


def test_busbar_currents_add_up_only_for_a_fault_on_it():
    feeders = {f"F{k}": {"bus": "main", "kv": 138, "angle": -3 * k, "z1": [1, 10 + k]} for k in range(3)}
    network = Network(
        buses=["main", "reserve"],
        sources=feeders | {"F3": {"bus": "reserve", "kv": 138, "z1": [1, 20]}},
        breakers={"CB": {"bus": "main", "to": "reserve"}},
        units={f"MU_{to}": {"bus": "main", "to": to, "reverse": True} for to in [*feeders, "reserve"]},
    )
    for place, inside in (("main", True), ("CB", True), ("MU_F1", False), ("reserve", False)):
        currents = phasors(Simulation(network, [Fault(type="AG", on=place)]).advance(1600))[::8]
        assert np.abs(currents).min() > 4000
        assert abs(currents.sum()) / np.abs(currents).sum() == pytest.approx(float(inside), abs=0.01)
