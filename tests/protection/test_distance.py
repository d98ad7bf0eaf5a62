import numpy as np
import pytest

from ied.errors import InputError
from tests.signals import LINE, TURN, VOLTS, build, fault, load, play, sequence

ZONE = {"PoRch": 82.12, "LinAng": 82.13, "K0Fact": 0.3268, "K0FactAng": -5.28, "PhStr": 200, "GndStr": 120}
SHAPES = [{}, {"Shape": "quadrilateral", "RisPhRch": 30, "RisGndRch": 40}]


def relay(tmp_path, frequency=60, **settings):
    zone = {**ZONE, "OpDlTmms": 0, **settings}
    return build(tmp_path, {"PDIS1": zone, "PDIS2": zone | {"DirMod": "reverse"}}, frequency=frequency)


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("hertz", [50, 60])
def test_reach(tmp_path, shape, hertz):
    station = relay(tmp_path, hertz, **shape)
    inside, outside = (play(station, sequence(load(0.2), fault(0.2, share), hertz=hertz)) for share in (0.78, 0.82))
    assert 200 < inside.rises("PDIS1.Op.general")[0] < 280
    assert not outside.rises("PDIS1.Op.general") and not inside.rises("PDIS2.Str.general")


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize(("sign", "sees", "other"), [(1, "PDIS1", "PDIS2"), (-1, "PDIS2", "PDIS1")])
def test_a_solid_fault_at_the_relay_keeps_its_direction_after_the_memory_has_gone(tmp_path, shape, sign, sees, other):
    run = play(relay(tmp_path, **shape), sequence(load(0.2), (sign * VOLTS / (2 + 20j), 0, 1.2), (0, 0, 0.1)))
    (picked, _), (dropped, _) = run.changes(f"{sees}.Op.general")
    assert 200 < picked < 220 and 1400 < dropped < 1430
    assert not run.rises(f"{other}.Str.general")


def test_an_earth_fault_names_its_phase(tmp_path):
    k0 = 0.3268 * np.exp(np.radians(-5.28) * 1j)
    current = 0.5 * VOLTS * TURN[1] / (0.5 * LINE * (1 + k0))
    run = play(relay(tmp_path), sequence(load(0.2), ([0, current, 0], VOLTS * TURN * [1, 0.5, 1], 0.1)))
    assert [bool(run.rises(f"PDIS1.Op.{part}")) for part in ("phsA", "phsB", "phsC", "neut")] == [0, 1, 0, 1]


@pytest.mark.parametrize(
    ("least", "degrees", "starts"), [(0, 25, True), (40, 25, False), (40, 40, True), (60, 25, True)]
)
def test_load_encroachment(tmp_path, least, degrees, starts):
    heavy = VOLTS / (50 * np.exp(1j * np.radians(degrees))), VOLTS, 0.3
    run = play(relay(tmp_path, PoRch=150, RisLod=least), sequence(heavy))
    assert bool(run.rises("PDIS1.Str.general")) == starts


def test_the_timer_starts_again_after_bad_samples(tmp_path):
    samples = sequence(load(0.2), fault(0.9))
    samples[2400:2405] = np.nan
    [operated] = play(relay(tmp_path, OpDlTmms=400), samples).rises("PDIS1.Op.general")
    assert operated > 900


@pytest.mark.parametrize(
    ("settings", "named"),
    [({"TrqAng": 20}, "TrqAng"), ({"Shape": "quadrilateral"}, "RisPhRch"), ({"PctVRatio": 50}, "PctVRatio")],
)
def test_settings_that_do_not_fit_are_named(tmp_path, settings, named):
    with pytest.raises(InputError, match=named):
        relay(tmp_path, **settings)
