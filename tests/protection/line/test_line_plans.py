import subprocess
import sys
from pathlib import Path

import pytest

from ied.device.node import Node
from ied.device.overlay import load
from ied.device.replay import replay
from ied.device.wiring import wire
from ied.lab import network
from ied.lab.plans import Plan


@pytest.mark.parametrize(
    ("name", "every"),
    [("line-schemes", 1), ("line-bay", 1), ("line-reclosing", 1), ("line-series", 3), ("line-random", 50)],
)
def test_plan(name, every):
    plan = Plan(name)
    plan.run(only=[case.id for case in plan.cases[::every]], jobs=1).check()


def test_distance_type_tests():
    plan = Plan("type-test-distance")
    plan.run(only=[case.id for case in plan.cases[::17]], jobs=1).check()


@pytest.mark.parametrize("angle", [0, -10, -14.5, -45])
def test_healthy_load_wakes_no_logic(pytestconfig, monkeypatch, angle):
    wirings = wire(load(pytestconfig.rootpath / "ied/examples/line-230kv.scd"))
    healthy = network.load("line-230kv").changed({"field": True, "sources.S2.angle": angle})
    woken, run = [], Node.run
    monkeypatch.setattr(Node, "run", lambda node, stamp: (woken.append((stamp, node.ref)), run(node, stamp)))
    start = replay(wirings, network.simulate(healthy, [], 1.5)).start
    assert {ref for stamp, ref in woken if stamp > start + 500_000_000} == {"PROT/MMXU1", "PROT/MSQI1"}


def test_the_reference_records(shared, pytestconfig, monkeypatch):
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=":")
    judge = [sys.executable, shared / "judge_records.py", "line-230kv"]
    done = subprocess.run(judge, cwd=pytestconfig.rootpath, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
