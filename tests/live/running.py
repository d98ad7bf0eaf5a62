"""`ied run` as a user starts it, and a merging unit to feed it."""

import os
import subprocess
import sys
import threading
import time
from pathlib import Path

import numpy as np

import sampledvalues
from tests.waiting import until

SCALE = np.array([1e-3] * 4 + [1e-2] * 4)


class Running:
    """`lines` grows with all that the command prints."""

    def __init__(self, *arguments, bus="", command="run"):
        words = [sys.executable, "-m", "ied", command, *map(str, arguments)]
        self.process = subprocess.Popen(
            words,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            env={**os.environ, "SOFTBAY_BUS": bus},
            start_new_session=True,
        )
        self.lines = []
        self._reader = threading.Thread(target=lambda: [self.lines.append(line) for line in self.process.stdout])
        self._reader.start()

    def __enter__(self):
        try:
            self.wait_for("ready")
        except AssertionError:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_):
        self.process.terminate()
        self.finish()

    def finish(self):
        status = self.process.wait(60)
        self._reader.join(60)
        self.process.stdin.close()
        return status

    def said(self, words):
        return [line for line in self.lines if words in line]

    def wait_for(self, words, count=1):
        until(lambda: len(self.said(words)) >= count or not self._reader.is_alive())
        assert len(self.said(words)) >= count, "".join(self.lines)

    def children(self):
        """Process ids by module name."""
        pids = Path(f"/proc/{self.process.pid}/task/{self.process.pid}/children").read_text().split()
        return {Path(f"/proc/{pid}/cmdline").read_text().strip("\0").rpartition(".")[2]: int(pid) for pid in pids}


def alive(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] != "Z"
    except OSError:
        return False


def stream(port, config, samples, **options):
    """Sends primary values in real time from the next whole second, which is returned in nanoseconds."""
    second = int(time.time() + 1.1)
    frames = sampledvalues.Publisher(config).frames(second * config.rate, samples / SCALE, **options)
    for k in range(0, len(frames), 4):
        time.sleep(max(0, second + (k + 4) / config.rate - time.time()))
        port.send_many(frames[k : k + 4])
    return second * 10**9
