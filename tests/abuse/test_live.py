import json
import subprocess
import sys

import pytest

SCENARIOS = (
    *("flood", "second_sender", "step_of_the_count", "link_down_and_up"),
    *("full_disk", "stalled_client", "blocked_output", "stopped_protection"),
)


@pytest.fixture(scope="module")
def siege(namespaces, tmp_path_factory, pytestconfig):
    command = ["unshare", "-rnm", sys.executable, "-m", "tests.abuse.siege", tmp_path_factory.mktemp("disk")]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(command, text=True, cwd=pytestconfig.rootpath, **pipes) as process:
        yield process


@pytest.mark.parametrize("scenario", SCENARIOS)
def test_no_false_or_missed_trip(siege, scenario):
    print(scenario, file=siege.stdin, flush=True)
    if failure := json.loads(siege.stdout.readline() or '"the relay did not start"'):
        pytest.fail(failure, pytrace=False)
