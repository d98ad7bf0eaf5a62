import random
import subprocess
import sys
from pathlib import Path

import pytest

from ied.lab.plans import Plan


@pytest.mark.parametrize(("name", "count"), [("swing-grid", 24), ("swing-faults", 60), ("frequency-logic", 10)])
def test_a_sample_of_the_plan(name, count):
    plan = Plan(name)
    plan.run(only=[case.id for case in random.Random(68).sample(list(plan.cases), count)], jobs=1).check()


def test_logic_and_frequency_in_closed_loop():
    groups = ["Frequency ramp", "Line ring-down", "Logic on a far position", "Logic on a lost signal"]
    Plan("frequency-logic").run(only=groups, jobs=1).check()


def test_a_fault_without_a_swing_is_never_delayed():
    result = Plan("swing-faults").run(only=["Fault without a swing"], jobs=1)
    result.check()
    on, off = (
        [outcome.times["LINE_A/PDIS1.Op"] for outcome in result.outcomes if outcome.case.parameters["mode"] == mode]
        for mode in ("on", "off")
    )
    assert on and on == off


def test_the_reference_records(shared, pytestconfig, monkeypatch):
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=":")
    judge = [sys.executable, shared / "judge_records.py", "swing-525kv"]
    done = subprocess.run(judge, cwd=pytestconfig.rootpath, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
