"""A seeded sample of each shipped plan, and the reference records."""

import csv
import random
from itertools import groupby

import pytest

import scl
from ied.device.replay import replay
from ied.device.wiring import wire
from ied.examples import FOLDER
from ied.lab.plans import Plan


def sample(name, each):
    plan, chance = Plan(name), random.Random(87)
    groups = [list(cases) for _, cases in groupby(plan.cases, lambda case: case.group)]
    result = plan.run([case.id for cases in groups for case in chance.sample(cases, min(each, len(cases)))], jobs=1)
    result.check()
    return result.outcomes


def mean(outcomes, signal):
    times = [time for outcome in outcomes if (time := outcome.times.get(signal)) is not None]
    return sum(times) / len(times)


@pytest.mark.parametrize(
    ("name", "each"),
    [("line-differential", 2), ("transformer-differential", 3), ("peres", 2), ("reactor", 2), ("busbar", 8)],
)
def test_security_and_dependability(name, each):
    sample(name, each)


def test_navarro():
    outcomes = sample("navarro", 30)
    assert mean(outcomes[:30], "LINE_A/PDIF1.Op") < 10
    assert mean(outcomes[30:], "LINE_A/PDIF1.Op") == pytest.approx(19.1, abs=2)


def test_peres():
    plan = Plan("peres")
    every_fourth = [case.id for case in plan.cases if case.group == "ACP 2"][::4]  # the published means are of these
    outcomes = plan.run(every_fourth, jobs=1).outcomes
    fast, negative, phase = (mean(outcomes, f"TRAFO/PDIF{k}.Op") for k in (3, 2, 1))
    assert fast < 2.1 < min(negative, phase)


@pytest.mark.parametrize(("system", "signal", "limit"), [("line-440kv", "PDIF1", 19), ("transformer", "PDIF3", 6)])
def test_records_that_ngspice_solved(shared, system, signal, limit):
    with open(shared / "records/expected.tsv") as file:
        rows = [row for row in csv.DictReader(file, delimiter="\t") if row["record"].startswith(system)]
    wirings = wire(scl.load(FOLDER / f"{system}.scd"), ["TRAFO" if system == "transformer" else "LINE_A"])
    assert rows
    for row in rows:
        steps = replay(wirings, shared / "records" / row["record"]).steps
        rises = {s.ref: s.t_ms - float(row["event_ms"]) for s in reversed(steps) if ".Op." in s.ref and s.value}
        if row["answer"] == "trip":
            assert 0 < min(rises.values()) <= rises[f"PROT/{signal}.Op.general"] < limit, row
            assert "".join(p for p in "ABC" if f"PROT/{signal}.Op.phs{p}" in rises) == row["phases"], row
        else:
            assert not rises, row
