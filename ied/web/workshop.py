"""Runs `ied.web.worker` for what needs the engine, one process at a time, and keeps the last few results."""

import os
import pickle
import queue
import subprocess
import sys
import threading
from collections.abc import Hashable
from contextlib import suppress

from ied.errors import InputError

KEPT, WAITING = 8, 4
PATIENCE = 300  # seconds: a first run compiles its kernels
NICENESS = 5


class Workshop:
    def __init__(self) -> None:
        self._results: dict[Hashable, bytes | InputError | None] = {}  # None while it is being made
        self._orders: queue.Queue[tuple[Hashable, tuple]] = queue.Queue(WAITING)
        self._process: subprocess.Popen[bytes] | None = None
        threading.Thread(target=self._work, daemon=True).start()

    def fetch(self, key: Hashable, *order: object) -> bytes | None:
        """Never waits: None means ask again. A failure is raised once, and then tried afresh."""
        results = self._results
        if key not in results and not self._orders.full():
            results[key] = None
            self._orders.put((key, order))
            for old in [each for each, result in list(results.items()) if result is not None][:-KEPT]:
                del results[old]
        if isinstance(result := results.get(key), InputError):
            del results[key]
            raise result
        return result

    def close(self) -> None:
        if self._process:
            self._process.kill()

    def _work(self) -> None:
        while True:
            key, order = self._orders.get()
            try:
                self._results[key] = self._make(order)
            except (InputError, OSError, subprocess.TimeoutExpired) as error:
                self._results[key] = InputError(str(error))

    def _make(self, order: tuple) -> bytes:
        command, pipe = [sys.executable, "-P", "-m", "ied.web.worker"], subprocess.PIPE
        with subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe) as process:
            self._process = process
            with suppress(OSError):
                os.setpriority(os.PRIO_PROCESS, process.pid, NICENESS)
            try:
                output, errors = process.communicate(pickle.dumps(order), PATIENCE)
            finally:
                process.kill()
        if process.returncode:
            raise InputError(errors.decode(errors="replace").strip().rpartition("\n")[2] or "the work was interrupted")
        return output
