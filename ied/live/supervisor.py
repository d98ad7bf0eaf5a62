"""Starts the protection and station processes, and stops them together.

The station is started again if it dies. Protection is not: it would come back without its modes and edits, perhaps out
of test mode. The station stays to say so.
"""

import os
import pickle
import select
import signal
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack, suppress
from dataclasses import replace
from pathlib import Path
from typing import Self

from ied.errors import InputError
from ied.live import state
from ied.live.child import READY
from ied.live.job import Job
from ied.live.output import say

SLOW = 4.0  # seconds of start-up after which the user is told why


class Child:
    def __init__(self, module: str, job: Job | None = None, path: Path = Path()) -> None:
        """Without a job, the child loads its code and waits for `begin`."""
        self.name = module.rpartition(".")[2]
        self.pipe, theirs = os.pipe()
        # Numerical libraries would start threads that compete with the loop.
        env = {**os.environ, "OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}
        command = [sys.executable, "-P", "-m", module]
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, pass_fds=[theirs], env=env, bufsize=0)
        os.close(theirs)
        self._theirs = theirs
        if job:
            self.begin(job, path)

    def begin(self, job: Job, path: Path) -> None:
        assert self.process.stdin
        with suppress(BrokenPipeError):  # `ready` tells of it
            self.process.stdin.write(pickle.dumps((job, path, self._theirs)))

    def ready(self) -> str:
        """Wait for the child's word."""
        started = time.monotonic()
        while not select.select([self.pipe], [], [], SLOW)[0]:
            seconds = time.monotonic() - started
            say(f"still starting after {seconds:.0f} s: a first run compiles its kernels", sys.stderr)
        word, _, rest = os.read(self.pipe, 65536).decode().strip().partition(" ")
        if word != READY:
            raise InputError(rest or f"the {self.name} process ended while starting")
        return rest

    def stop(self, patience: float = 3.0) -> None:
        assert self.process.stdin
        if not self.process.stdin.closed:
            self.process.stdin.close()
            os.close(self.pipe)
        try:
            self.process.wait(patience)
        except subprocess.TimeoutExpired:
            self.process.kill()
            self.process.wait()


class Supervisor:
    def __init__(self, job: Job) -> None:
        self.job, self.words = job, ""
        self._protection: list[Child] = []
        self._station: Child | None = None
        self._orphaned = False

    def __enter__(self) -> Self:
        with ExitStack() as stack:
            if self.job.state:
                stack.enter_context(state.claim(self.job.state))
            self.path = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="softbay-"))) / "protection"
            self.job = replace(self.job, files=(self.job.state or self.path.parent) / state.RECORDS)
            stack.callback(self._stop)
            for share, path in enumerate(self.job.tuning.sockets(self.path)):
                job = replace(self.job, tuning=replace(self.job.tuning, share=share))
                self._protection.append(Child("ied.live.protection", job, path))
            self._station = Child("ied.station")
            words = [child.ready() for child in self._protection]
            self._station.begin(self.job, self.path)
            self.words = "; ".join([*words, self._station.ready()])
            self._stack = stack.pop_all()
        return self

    def __exit__(self, *_: object) -> None:
        self._stack.close()

    @property
    def protecting(self) -> bool:
        return all(child.process.poll() is None for child in self._protection)

    def tend(self) -> bool:
        """Call it now and then. Returns False once nothing runs."""
        assert self._station
        if self._station.process.poll() is None:
            return True
        if self.protecting:
            say("the station process has stopped; protection carries on; starting it again", sys.stderr)
            self._station.stop()
            self._station = Child("ied.station", self.job, self.path)
            try:
                say(f"station restarted: {self._station.ready()}")
            except InputError as error:
                say(str(error), sys.stderr)
                time.sleep(2)
        elif not self._orphaned:
            self._orphaned = True
            say("the station process has stopped, and cannot start without every protection process", sys.stderr)
        return any(child.process.poll() is None for child in self._protection)

    def _stop(self) -> None:
        for child in filter(None, (self._station, *self._protection)):
            child.stop(3.0 if self.words else 0.2)


def interruptible() -> None:
    """Have SIGTERM and SIGHUP act as Ctrl-C does. Later signals are ignored, so that the clean-up can finish."""
    signals = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)

    def interrupt(*_: object) -> None:
        for number in signals:
            signal.signal(number, signal.SIG_IGN)
        raise KeyboardInterrupt

    for number in signals:
        if number != signal.SIGHUP or signal.getsignal(number) != signal.SIG_IGN:  # heed nohup
            signal.signal(number, interrupt)


def run(job: Job) -> int:
    """Run until told to stop. Returns the exit status."""
    interruptible()
    status = 0
    with suppress(KeyboardInterrupt), Supervisor(job) as supervisor:
        with suppress(KeyboardInterrupt):
            print(f"ready: {supervisor.words}", flush=True)
            while supervisor.tend():
                time.sleep(0.2)
        status = 0 if supervisor.protecting else 1
    return status
