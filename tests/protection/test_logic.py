from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import scl
from ied.device import overlay
from ied.errors import InputError
from ied.messages import SelectGroup
from ied.protection.logic import Logic
from ied.protection.logic_parser import MAX_DEPTH, parse
from ied.protection.signals import Wire
from ied.protection.timers import MS
from tests.signals import build, fault, load, play, sequence

DEFAULTS = {setting.name: "" for setting in Logic.settings}


def trace(expression, *steps):
    """Steps are (ms, X.a, X.b), with None for a lost signal. Gives Ind1 after each, or None where it is invalid."""
    element, store, seen = Logic({**DEFAULTS, "Ind1Expr": expression}), {}, []
    element.wires = {ref: [Wire(store, ref, ref)] for ref in element.signals()}
    for element.instant, (ms, *values) in enumerate(steps):
        store.update(zip(("X.a", "X.b"), values, strict=False))
        element.now = ms * MS
        element.input_cache.clear()
        element.logic()
        assert not (element.out["Ind1.q"] and element.out["Ind1.stVal"])
        seen.append(None if element.out["Ind1.q"] else element.out["Ind1.stVal"])
    return seen


@pytest.mark.parametrize(
    ("expression", "truth"),
    [
        ("X.a AND X.b", lambda a, b: a and b),
        ("not X.a or X.b", lambda a, b: not a or b),
        ("NOT (X.a or X.b)", lambda a, b: not (a or b)),
        ("X.a or X.b and false", lambda a, b: a),
    ],
)
def test_a_gate_is_known_only_where_the_lost_signals_cannot_matter(expression, truth):
    for a, b in product((True, False, None), repeat=2):
        could_be = {truth(*pair) for pair in product(*([True, False] if x is None else [x] for x in (a, b)))}
        assert trace(expression, (0, a, b)) == [could_be.pop() if len(could_be) == 1 else None]


T, F, U = True, False, None


@pytest.mark.parametrize(
    ("expression", "steps", "wanted"),
    [
        ("delay(X.a, 10)", [(0, T), (9, T), (10, T), (11, F)], [F, F, T, F]),
        ("not delay(X.a, 10)", [(0, T), (20, T), (21, U), (22, T), (32, T)], [T, F, U, U, F]),
        ("hold(X.a, 10)", [(0, T), (5, F), (14, F), (15, F)], [T, T, T, F]),
        ("not hold(X.a, 10)", [(0, U), (5, F), (15, F)], [U, U, T]),
        ("pulse(X.a, 10)", [(0, F), (1, T), (5, F), (6, T), (11, T), (12, F), (13, T)], [F, T, T, T, F, F, T]),
        ("rise(X.a)", [(0, T), (5, F), (6, T), (7, T), (8, U), (9, T)], [F, F, T, F, U, F]),
        ("fall(X.a)", [(0, F), (1, T), (2, U), (3, T), (4, F), (5, F)], [F, F, U, F, T, F]),
        ("latch(X.a, X.b)", [(0, U, F), (1, F, F), (2, T, T), (3, F, F), (4, U, U), (5, F, T)], [U, F, T, T, T, F]),
        ("not valid(X.a)", [(0, F), (1, U)], [F, T]),
        ("X.a < -1.5e1", [(0, -20.0), (1, -15.0), (2, U), (3, float("nan")), (4, "text")], [T, F, U, U, U]),
        ("X.a >= X.b", [(0, 2, 2.0), (1, 1, 2.0), (2, 1, U)], [T, F, U]),
        ("X.a == open", [(0, 1), (1, 2), (2, 0)], [T, F, F]),
        ("not X.a", [(0, 0), (1, 2)], [U, U]),
    ],
)
def test_timers_edges_latches_and_comparisons(expression, steps, wanted):
    assert trace(expression, *steps) == wanted


@pytest.mark.parametrize(
    ("expression", "message"),
    [
        ("X.a and", "column 8: expected a signal such as PDIS1.Op, found the end"),
        ("X.a X.b", "column 5: expected 'and', 'or' or the end"),
        ("(X.a", r"column 5: expected '\)'"),
        ("dealy(X.a, 5)", "column 1: dealy is no signal.*delay"),
        ("delay(X.a, 5ms)", "column 12: expected milliseconds"),
        ("delay(X.a, 1e99)", "column 12: expected milliseconds"),
        ("XCBR1.Pos and X.a", "column 11: expected a comparison"),
        ("X.a > 1,5", "column 8"),
        ("Ind1", "column 1: Ind1 is no signal, function or earlier output"),
        ("__import__('os')", "column 1"),
        ("(" * (MAX_DEPTH + 1) + "X.a", "nested more than 16"),
        ("X.a or " * 40, "past the limit of 255"),
    ],
)
def test_a_mistake_is_named_with_its_place(expression, message):
    with pytest.raises(ValueError, match=f"Ind1Expr: .*{message}"):
        Logic({**DEFAULTS, "Ind1Expr": expression})


WORDS = ["X.a", "X.b", "and", "or", "not", "(", ")", ",", "delay(", "latch(", "rise(", "valid(", "5", "<", "open", "é"]


@settings(derandomize=True, deadline=None)
@given(st.text(max_size=300) | st.lists(st.sampled_from(WORDS), max_size=8).map(" ".join))
def test_any_text_runs_or_is_refused(text):
    try:
        parse(text)
    except ValueError as error:
        assert "column" in str(error) or "limit" in str(error)
    else:
        assert trace(text, (0, True, None))[0] in (T, F, U)


def relay(**expressions):
    overcurrent = {"StrVal": 1000}
    return {
        "PIOC1": overcurrent,
        "PIOC2": overcurrent,
        "MMXU1": {"UpdTmms": 20},
        "GAPC1": expressions,
        "PTRC1": {"inputs": {"Op": ["GAPC1.Op"]}},
    }


SHOT = sequence(load(0.2), fault(0.2), load(0.2))


def test_trips_from_a_saved_scd_on_a_measurement_and_a_timer(tmp_path):
    nodes = relay(Ind1Expr="MMXU1.A.phsA > 1000 and MMXU1.TotVA > 1e6", OpExpr="Ind1 and delay(PIOC1.Op, 100)")
    (path := tmp_path / "R.scd").write_text(scl.dumps(build(tmp_path, nodes), "R"))
    run = play(scl.load(path), SHOT)
    assert run.rises("PTRC1.Tr.general") == [pytest.approx(run.rises("PIOC1.Op.general")[0] + 100, abs=0.01)]


def test_no_latch_keeps_a_glitch_or_the_start(tmp_path):
    nodes = relay(
        Ind1Expr="latch(PIOC1.Op, false)", OpExpr="latch(PIOC1.Op and not PIOC2.Op or MMXU1.A.phsA < 100, false)"
    )
    run = play(build(tmp_path, nodes), SHOT)
    assert run.value("GAPC1.Ind1.stVal")
    assert not run.rises("PTRC1.Tr.general")


def test_goose_signals_count_and_their_loss_does_not_trip(tmp_path):
    far = {"points": ["MU"], "nodes": {"PIOC1": {"StrVal": 1000}, "MMXU1": {"UpdTmms": 20}}}
    nodes = relay(OpExpr="not FAR/PROT/PIOC1.Op and FAR/PROT/MMXU1.A.phsB < 1000")
    station = build(tmp_path, nodes, others={"FAR": far})
    assert play(station, SHOT, names=["R", "FAR"], cuts=range(0, 3000, 48)).rises("PTRC1.Tr.general", "R")
    alone = play(station, SHOT)
    assert not alone.rises("PTRC1.Tr.general")
    assert alone.value("GAPC1.Op.q")


def test_another_group_may_name_other_signals_and_keeps_unchanged_latches(tmp_path):
    nodes = relay(Ind1Expr=["PIOC1.Op", "not PIOC2.Op"], Ind2Expr="latch(PIOC1.Op, false)")
    nodes["GAPC1"]["Ind3Expr"] = ["latch(PIOC1.Op, false)", "latch(PIOC2.Op, false)"]
    run = play(build(tmp_path, nodes, groups=2), SHOT)
    assert [run.value(f"GAPC1.Ind{k}.stVal") for k in (1, 2, 3)] == [F, T, T]
    run.bench.request(SelectGroup("R", "PROT", 2))
    assert [run.value(f"GAPC1.Ind{k}.stVal") for k in (1, 2, 3)] == [T, T, F]


@pytest.mark.parametrize(("expression", "message"), [("PIOC9.Op", "has no 'PIOC9'"), ("PIOC1.Op or", "column 12")])
def test_a_bay_file_names_the_setting_at_fault(tmp_path, expression, message):
    with pytest.raises(InputError, match=f"OpExpr.*{message}"):
        build(tmp_path, relay(OpExpr=expression))


def test_a_settings_file_adds_logic_and_names_a_mistake(tmp_path):
    (path := tmp_path / "R.scd").write_text(scl.dumps(build(tmp_path, relay()), "R"))
    extra = tmp_path / "settings.yaml"
    added = "PROT/GAPC2: {function: logic, Ind1Expr: fall(PIOC1.Op)}"
    extra.write_text("ieds: {R: {nodes: {PROT/GAPC1: {OpExpr: GAPC2.Ind1}, " + added + "}}}")
    run = play(overlay.load(path, extra), SHOT)
    assert run.rises("PTRC1.Tr.general") == [run.changes("PIOC1.Op.general")[-1][0]]
    extra.write_text("ieds: {R: {nodes: {PROT/GAPC1: {OpExpr: PIOC1.Op and}}}}")
    with pytest.raises(InputError, match=r"settings\.yaml.*OpExpr.*column 13"):
        overlay.load(path, extra)
