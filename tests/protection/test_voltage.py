import pytest

from tests.signals import TURN, VOLTS, build, play, sequence


def run(tmp_path, name, levels, **settings):
    station = build(tmp_path, {name: {"OpDlTmms": 100, **settings}})
    return play(station, sequence((0, VOLTS, 0.2), (0, VOLTS * TURN * levels, 0.3)))


@pytest.mark.parametrize(
    ("levels", "all_phases", "operates"),
    [([1, 1.22, 1], False, True), ([1, 1.18, 1], False, False), ([1.3, 1.3, 1], True, False), ([1.22] * 3, True, True)],
)
def test_overvoltage(tmp_path, levels, all_phases, operates):
    times = run(tmp_path, "PTOV1", levels, StrVal=1.2 * VOLTS, AllPhs=all_phases).rises("Op.general")
    assert [300 < time < 330 for time in times] == [True] * operates


@pytest.mark.parametrize(("level", "operates"), [(0.82, False), (0.78, True), (0.05, False)])
def test_undervoltage_leaves_a_dead_line_alone(tmp_path, level, operates):
    result = run(tmp_path, "PTUV1", [level] * 3, StrVal=0.8 * VOLTS, BlkVal=0.1 * VOLTS)
    assert bool(result.rises("Str.general")) == bool(result.rises("Op.general")) == operates


def test_between_phases_names_both(tmp_path):
    result = run(tmp_path, "PTOV1", [1.25, 1, 1.25], StrVal=1.2 * 230e3, OpQty="phase-to-phase")
    assert [bool(result.rises(f"Op.phs{phase}")) for phase in "ABC"] == [True, False, True]
