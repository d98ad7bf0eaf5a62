"""Steps as a test set makes them, with no DC offset. The type-test plans hold the curves."""

import numpy as np
import pytest

from tests.signals import TURN, VOLTS, build, play, sequence

NODES = {
    "PIOC1": {"StrVal": 1000},
    "PIOC2": {"StrVal": 1000, "OpQty": "residual"},
    "PTOC1": {"StrVal": 1000, "OpDlTmms": 100},
}


@pytest.mark.parametrize("method", ["fourier", "cosine"])
@pytest.mark.parametrize(("amperes", "operates"), [(950, False), (1050, True)])
def test_a_step_operates_only_above_the_pickup(tmp_path, method, amperes, operates):
    station = build(tmp_path, {**NODES, "LLN0": {"PhsrMth": method}})
    for degrees in range(0, 180, 15):
        step = amperes * np.exp(1j * np.radians(degrees)) * TURN * [1, 0, 0]
        run = play(station, sequence((0, VOLTS, 0.1), (step, VOLTS, 0.2), (0, VOLTS, 0.05)))
        assert [bool(run.rises(f"{name}.Op.general")) for name in NODES] == [operates] * 3, degrees
