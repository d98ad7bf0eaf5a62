import pytest

from ied.lab.plans import Plan
from tests.lab.yard import write_plan


@pytest.fixture
def plan(tmp_path):
    """Loads a plan whose text follows the lines that name the test bay and its network."""
    return lambda text, **options: Plan(write_plan(tmp_path, text), **options)


@pytest.fixture
def case(plan):
    """Runs one case, given as the lines of its body."""

    def run(*lines):
        text = "cases:\n  - name: one\n" + "".join(f"    {line}\n" for line in lines)
        return plan(text).run(jobs=1).outcomes[0]

    return run
