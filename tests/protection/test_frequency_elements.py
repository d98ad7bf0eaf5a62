import numpy as np
import pytest

from tests.signals import RATE, TURN, VOLTS, build, play

T = np.arange(int(1.2 * RATE)) / RATE
AFTER = np.maximum(T - 0.3, 0)


def run(folder, offset=0.0, volts=1.0, jump=0.0, nominal=60):
    """Pickups half a hertz either side. `offset` is in hertz, `volts` in per unit and `jump` in degrees."""
    angle = 2 * np.pi * np.cumsum(nominal + offset + 0 * T) / RATE + np.radians(jump)
    samples = np.zeros((len(T), 8))
    samples[:, 4:7] = (2**0.5 * VOLTS * (volts * np.exp(1j * angle))[:, None] * TURN).real
    common = {"BlkVal": 0.6 * VOLTS, "OpDlTmms": 100}
    nodes = {"PTOF1": {"StrVal": nominal + 0.5, **common}, "PTUF1": {"StrVal": nominal - 0.5, **common}}
    return play(build(folder, nodes, {"MU": {"rate": RATE}}, nominal), samples)


@pytest.mark.parametrize("nominal", [50, 60])
@pytest.mark.parametrize("step", [0.51, -0.51, 5, -5])
def test_a_step_past_the_pickup_operates_after_the_delay(tmp_path, nominal, step):
    result = run(tmp_path, step * (T > 0.3), nominal=nominal)
    (started,) = result.rises("Str.general")
    assert 0 < started - 300 < 11_000 / nominal
    assert result.rises("PTOF1.Op.general" if step > 0 else "PTUF1.Op.general") == [pytest.approx(started + 100)]


@pytest.mark.parametrize("step", [0.49, -0.49])
def test_a_step_short_of_the_pickup_does_not_start(tmp_path, step):
    assert not run(tmp_path, step * (T > 0.3)).rises("Str.general")


def test_a_collapse_of_frequency_and_voltage_together_starts(tmp_path):
    assert 550 < run(tmp_path, -2 * AFTER, 1 - 0.3 * AFTER).rises("PTUF1.Str.general")[0] < 690


def test_low_voltage_blocks(tmp_path):
    result = run(tmp_path, -2.0 * (T > 0.3), np.where(T > 0.3, 0.55, 1))
    assert result.value("PTUF1.BlkV.stVal")
    assert not result.rises("Str.general")


@pytest.mark.parametrize("degrees", [10, -30, 90, 180])
@pytest.mark.parametrize("seconds", [0.02, 0.04, 0.06])
def test_two_phase_jumps_in_a_row_do_not_start(tmp_path, degrees, seconds):
    assert not run(tmp_path, jump=degrees * ((T > 0.3) * 1 + (0.3 + seconds < T))).rises("Str.general")


@pytest.mark.parametrize("offset", [-12, -3, -1, 2])
@pytest.mark.parametrize("time_constant", [0.3, 5])
def test_a_line_ringing_down_does_not_start(tmp_path, offset, time_constant):
    assert not run(tmp_path, offset * (T > 0.3), np.exp(-AFTER / time_constant)).rises("Str.general")
