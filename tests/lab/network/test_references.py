"""The solver against what others solved."""

import shutil

import numpy as np
import pytest

from ied.lab.network import Fault, load
from tests.lab.network import reference, spice
from tests.lab.network.waves import CYCLE, I_A, V_A, misfit, phasors, run

COUNTS = {"line-230kv": 13, "line-440kv": 8, "transformer": 12, "swing-525kv": 6}


@pytest.mark.parametrize("name", [f"{system}/{k + 1:02}" for system, n in COUNTS.items() for k in range(n)])
def test_overlays_the_record(shared, name):
    row, names, theirs, ours = reference.solve(shared, name)
    event = int(float(row["event_ms"]) * 4.8)
    clean = row["signal"] == "clean"  # the others do not state their unbalance and ratio errors
    # That record does not state the CTs that saturate in it.
    units = {"MU_H"} if name == "transformer/10" else {channel.split()[0] for channel in names}
    for unit in units:
        currents = [names.index(f"{unit} I{phase}") for phase in "ABC"]
        a, b = ours[event:, currents], theirs[event:, currents]
        if np.abs(b).max() < 5:  # an open breaker: noise alone
            assert np.abs(a).max() < 5
            continue
        assert misfit(a, b) < (0.025 if clean else 0.04)
        found, wanted = (np.abs(phasors(x[: 6 * CYCLE])).max() for x in (a, b))
        if not row["case"].startswith(("energise", "overflux")):  # no fault current
            assert found == pytest.approx(wanted, rel=0.005 if clean else 0.02)
    voltages = [k for k, channel in enumerate(names) if " V" in channel]
    assert misfit(ours[event:, voltages], theirs[event:, voltages]) < (0.055 if clean else 0.09)
    a, b = ours[event + 2 * CYCLE :, voltages], theirs[event + 2 * CYCLE :, voltages]
    assert misfit(a, b) < (0.025 if clean else 0.07)  # the records' lines ring less
    assert np.abs(phasors(a) - phasors(b)).max() < 0.01 * np.abs(theirs[:, voltages]).max()


def test_neutral_current_overlays_the_record(shared):
    _, names, theirs, ours = reference.solve(shared, "transformer/01")
    neutral = [names.index("MU_H IN")]
    assert misfit(ours[:, neutral], theirs[:, neutral]) < 0.02


@pytest.mark.skipif(not shutil.which("ngspice"), reason="ngspice is not installed")
@pytest.mark.parametrize(
    ("kind", "changes"),
    [("CG", {}), ("ABG", {"capacitors.C": {"bus": "bus2", "to": "LT3", "ohms": 40, "mov": {"kv": 100}}})],
)
def test_agrees_with_ngspice(tmp_path, kind, changes):
    changes = changes | {"sources.S2.angle": -25}
    fault = Fault(type=kind, on="LT3", km=40, rf=2, rg=3, at=0.154)
    theirs = spice.solve(tmp_path, load("line-230kv").changed(changes), fault, 0.25, "LT3", step=2e-5)[700:]
    ours = run("line-230kv", changes, [fault], 0.25)[700:]
    assert misfit(ours[:, I_A], theirs[:, :3]) < 0.01
    assert misfit(ours[:, V_A], theirs[:, 3:]) < 0.04


@pytest.mark.parametrize(
    ("fault", "amperes"),
    [
        (Fault(type="AG", on="LT2", km=75, rf=0.5, rg=0.5), 3441),
        (Fault(type="AB", on="LT3", km=25, rf=3), 3799),
        (Fault(type="ABCG", on="bus1", rf=1), 21497),
        (Fault(type="CAG", on="bus3", rf=1), 24728),
    ],
)
def test_fault_currents_of_cape(fault, amperes):
    """Units all round the faulted part add up to the current in the fault."""
    bays = {"LT2": ["bus1", "bus2"], "LT3": ["bus2", "bus3"], "bus1": ["S1", "LT1", "LT2"], "bus3": ["S2", "LT3"]}
    pairs = [(end, fault.on) if fault.km else (fault.on, end) for end in bays[fault.on]]
    units = {f"U{k}": {"bus": bus, "to": to} for k, (bus, to) in enumerate(pairs)}
    total = phasors(run("line-230kv", {"units": units}, [fault])).reshape(-1, 8).sum(axis=0)
    assert np.abs(total[:3]).max() == pytest.approx(amperes, rel=0.02)
