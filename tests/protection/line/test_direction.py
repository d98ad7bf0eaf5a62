import numpy as np
import pytest

from tests.signals import LINE, TURN, VOLTS, build, fault, load, play, sequence

ORDERS = {"residual": np.ones(3), "neutral": np.ones(3), "negative": TURN.conjugate()}


def relay(tmp_path, **settings):
    node = {"StrVal": 100, "OpDlTmms": 0, **settings}
    return build(tmp_path, {"PTOC1": node | {"DirMod": "forward"}, "PTOC2": node | {"DirMod": "reverse"}})


def unbalance(quantity, impedance, amperes=150):
    """Load, with a sequence current whose voltage at the relay is `impedance` times it."""
    extra = amperes * ORDERS[quantity]
    return sequence(load(0.2), (load(0)[0] * TURN + extra, VOLTS * TURN + impedance * extra, 0.1))


def started(run):
    return [bool(run.rises(f"PTOC{k}.Str.general")) for k in (1, 2)]


@pytest.mark.parametrize("quantity", ORDERS)
def test_each_element_sees_only_its_own_side(tmp_path, quantity):
    station = relay(tmp_path, OpQty=quantity)
    ahead, behind = (play(station, unbalance(quantity, impedance)) for impedance in (-20j, LINE))
    assert started(ahead) == [True, False] and started(behind) == [False, True]
    assert (ahead.value("PTOC1.Str.dirGeneral"), behind.value("PTOC2.Str.dirGeneral")) == (1, 2)


@pytest.mark.parametrize(("ohms", "expected"), [(0, [False, False]), (51, [True, False])])
def test_a_stiff_source_needs_the_compensation(tmp_path, ohms, expected):
    assert started(play(relay(tmp_path, OpQty="negative", CmpImp=ohms), unbalance("negative", -0.5j))) == expected


@pytest.mark.parametrize("sign", [1, -1])
def test_phase_currents_keep_their_direction_with_no_voltage(tmp_path, sign):
    run = play(relay(tmp_path, StrVal=1000), sequence(load(0.2), (sign * VOLTS / 20j, 0, 0.1)))
    assert started(run) == [sign > 0, sign < 0]


def test_a_balanced_fault_starts_no_negative_sequence_element(tmp_path):
    assert started(play(relay(tmp_path, OpQty="negative", CmpImp=51), sequence(load(0.2), fault(0.1)))) == [False] * 2


def test_without_voltages_it_does_not_fall_back_on_the_current(tmp_path):
    samples = unbalance("residual", -20j, 1000)
    samples[:, 4:] = np.nan
    assert started(play(relay(tmp_path, OpQty="residual"), samples)) == [False, False]


@pytest.mark.parametrize(("amperes", "operates"), [(1060, False), (1100, True)])
def test_the_overshoot_of_a_step_is_not_held(tmp_path, amperes, operates):
    station = build(tmp_path, {"PTOC1": {"StrVal": 1080, "OpDlTmms": 200}})
    run = play(station, sequence((100, VOLTS, 0.2), (amperes, VOLTS, 0.3)))
    assert bool(run.rises("Op.general")) == operates
