import subprocess
import sys
import time
from contextlib import ExitStack

import pytest

from tests.lab.yard import SWEEP

distributed = pytest.importorskip("distributed")


def test_a_cluster_that_loses_a_worker_gives_the_same_outcomes(plan, free_port, tmp_path, monkeypatch):
    loaded, port = plan(SWEEP.replace("sweep:", "count: 8\n    sweep:")), free_port()
    address = f"tcp://127.0.0.1:{port}"
    with ExitStack() as stack:

        def start(*words):
            command = [sys.executable, "-m", "dask", *words, "--host", "127.0.0.1", "--no-dashboard"]
            command += ["--dashboard-address", "127.0.0.1:0"]
            process = stack.enter_context(subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.DEVNULL))
            stack.callback(process.kill)
            return process

        with monkeypatch.context() as patch:  # or the scheduler tries a dead worker for half a minute
            patch.setenv("DASK_DISTRIBUTED__COMM__TIMEOUTS__CONNECT", "5s")
            start("scheduler", "--port", str(port))
        workers = [start("worker", address, "--nthreads", "1", "--no-nanny", "--name", name) for name in "ab"]
        client = stack.enter_context(distributed.Client(address, timeout=120, set_as_default=False))
        client.wait_for_workers(2, timeout=120)
        lost = []

        def kill_one(done, total):
            if done and not lost:
                names = {where: about["name"] for where, about in client.scheduler_info()["workers"].items()}
                busiest, tasks = max(client.processing().items(), key=lambda item: len(item[1]))
                lost.extend(tasks)
                workers["ab".index(names[busiest])].kill()

        result = loaded.run(scheduler=address, progress=kill_one)
        assert lost
        while len(client.nthreads()) > 1:
            time.sleep(0.1)
    assert len(result.outcomes) == 48
    assert result.passed
    here = loaded.run(only=[case.id for case in loaded.cases[::8]], jobs=1)
    assert [each.times for each in result.outcomes[::8]] == [each.times for each in here.outcomes]
