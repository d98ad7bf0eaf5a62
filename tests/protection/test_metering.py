import numpy as np
import pytest

from tests.signals import TURN, VOLTS, build, play, waves


def test_mmxu_and_msqi_read_true(tmp_path):
    currents = 500 * np.exp(-1j * np.pi / 6) * TURN + 50 * TURN.conj()
    run = play(build(tmp_path, {"MMXU1": None, "MSQI1": None}, frequency=50), waves(currents, VOLTS, 1, 50.5, 4000))
    expected = {
        "MMXU1.Hz.mag.f": 50.5,
        "MMXU1.TotW.mag.f": 3 * VOLTS * 500 * 3**0.5 / 2,
        "MMXU1.TotVAr.mag.f": 3 * VOLTS * 500 / 2,
        "MMXU1.PPV.phsBC.cVal.mag.f": 230e3,
        "MMXU1.PhV.phsB.cVal.ang.f": -120,
        "MMXU1.A.phsA.cVal.mag.f": abs(currents[0]),
        "MSQI1.SeqA.c1.cVal.mag.f": 500,
        "MSQI1.SeqA.c2.cVal.mag.f": 50,
    }
    assert {ref: run.value(ref) for ref in expected} == pytest.approx(expected, rel=1e-3)
    assert run.value("MMXU1.Hz.q") == 0


def test_lost_voltages_leave_the_currents_valid(tmp_path):
    samples = waves(500, VOLTS, 1)
    samples[2400:, 4] = np.nan
    run = play(build(tmp_path, {"MMXU1": None}), samples)
    assert [run.value(f"MMXU1.{name}.q") for name in ("A.phsA", "PhV.phsA", "TotW")] == [0, 2, 2]


def test_distortion_is_corrected_for_the_filter(tmp_path):
    samples = waves(1000, VOLTS, 0.5) + waves(40, 0, 0.5, 300) + waves(30, 0, 0.5, 420)
    run = play(build(tmp_path, {"MHAI1": None}), samples)
    assert run.value("MHAI1.ThdA.phsA.cVal.mag.f") == pytest.approx(5, rel=0.02)
