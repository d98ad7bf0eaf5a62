import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import scl
from ied.examples import FOLDER
from ied.protection.overcurrent import InstantaneousOvercurrent
from tests.signals import VOLTS, build, fault, load, play, sequence, waves

STAGE = {"StrVal": 1000, "OpDlTmms": 50}
TRIP = {"inputs": {"Op": ["PTOC1.Op"]}}
SHOT = sequence(load(0.2), fault(0.3), load(0.3))


@pytest.fixture(scope="module")
def example():
    return scl.load(FOLDER / "line-230kv.scd")


@settings(max_examples=8)
@given(st.lists(st.integers(1, 3800), min_size=1, max_size=200))
def test_decisions_do_not_depend_on_where_blocks_are_cut(example, cuts):
    def decisions(cuts):
        run = play(example, {"MU_A": SHOT}, cuts, ["LINE_A"])
        return [run.changes(ref) for ref in ("PDIS1.Op.general", "PDIS2.Str.general", "PTRC1.Tr.general")]

    assert all(whole := decisions(()))
    assert decisions(cuts) == whole


def test_a_timer_runs_on_the_sample_count(tmp_path):
    run = play(build(tmp_path, {"PTOC1": STAGE, "PTRC1": TRIP}), SHOT)
    [start], [trip] = run.rises("PTOC1.Str.general"), run.rises("PTRC1.Tr.general")
    assert trip - start == pytest.approx(50, abs=1e-5)
    assert run.value("PTRC1.Tr.t") == run.bench.start + round(run.changes("PTRC1.Tr.general")[-1][0] * 1e6)


@pytest.mark.parametrize(("pickup", "trips"), [(1000, False), (9000, True)])
def test_a_start_published_by_one_ied_blocks_another(tmp_path, pickup, trips):
    feeder = {"F": {"points": ["MU"], "nodes": {"PIOC1": {"StrVal": pickup}}}}
    nodes = {"PTOC1": {**STAGE, "inputs": {"Blk": ["F/PROT/PIOC1.Str"]}}, "PTRC1": TRIP}
    run = play(build(tmp_path, nodes, others=feeder), SHOT, names=["R", "F"])
    assert bool(run.rises("PTRC1.Tr.general")) == trips
    if not trips:
        assert run.rises("PTOC1.Blk.stVal")[0] - run.rises("PIOC1.Str.general", "F")[0] == pytest.approx(2, abs=1e-5)


@pytest.mark.parametrize("cautious", [False, True])
def test_a_lost_blocking_signal_blocks_only_if_set_to(tmp_path, cautious):
    feeder = {"F": {"points": ["MU"], "nodes": {"PIOC1": {"StrVal": 1000}}}}
    nodes = {"PTOC1": {**STAGE, "BlkInvld": cautious, "inputs": {"Blk": ["F/PROT/PIOC1.Str"]}}, "PTRC1": TRIP}
    assert bool(play(build(tmp_path, nodes, others=feeder), SHOT).rises("PTRC1.Tr.general")) != cautious


def test_a_block_that_comes_in_the_same_instant_wins(tmp_path):
    nodes = {
        "PIOC1": {"StrVal": 1000, "inputs": {"Blk": ["PIOC2.Str"]}},
        "PIOC2": {"StrVal": 1000},
        "PTRC1": {"inputs": {"Op": ["PIOC1.Op"]}},
    }
    run = play(build(tmp_path, nodes), SHOT)
    assert run.rises("PIOC2.Str.general") and not run.rises("PIOC1.Op.general") and not run.rises("Tr.general")


def test_logic_that_never_settles_is_turned_off(tmp_path):
    nodes = {"PIOC1": {"StrVal": 1000, "inputs": {"Blk": ["PIOC1.Str"]}}, "PTOC1": STAGE, "PTRC1": TRIP}
    run = play(build(tmp_path, nodes), SHOT)
    assert run.alarms == ["PROT/PIOC1 has failed and is off: its logic never settles"]
    assert run.rises("PTRC1.Tr.general") and not run.rises("PIOC1.Op.general")


def test_an_element_that_raises_takes_no_other_down(tmp_path, monkeypatch):
    monkeypatch.setattr(InstantaneousOvercurrent, "logic", lambda self: self.pickups and 1 / 0)
    run = play(build(tmp_path, {"PIOC1": {"StrVal": 1000}, "PTOC1": STAGE, "PTRC1": TRIP}), SHOT)
    assert "ZeroDivisionError" in run.alarms[0]
    assert run.rises("PTRC1.Tr.general") and run.value("PIOC1.Health.stVal") == 3


def test_a_dead_stream_holds_up_only_its_own_elements(tmp_path):
    nodes = {"PTOC1": STAGE, "PTOC2": {**STAGE, "points": ["FAR"]}, "PTRC1": TRIP}
    station = build(tmp_path, nodes, units=("MU", "FAR"))
    alone, both = play(station, {"MU": SHOT}), play(station, {"MU": SHOT, "FAR": waves(100, VOLTS, 0.8)})
    assert alone.rises("Tr.general") == both.rises("Tr.general") != []
    assert (alone.value("PTOC2.Health.stVal"), both.value("PTOC2.Health.stVal")) == (3, 1)
