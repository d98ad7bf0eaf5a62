"""Runs cases: here, on this machine's cores, or on a Dask cluster. Each way gives the same outcomes."""

import multiprocessing
import os
import pickle
import signal
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, as_completed
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import chain

from ied.errors import InputError
from ied.lab.plans import judging
from ied.lab.plans import offline as bench
from ied.lab.plans.cases import Case
from ied.lab.plans.results import Outcome
from ied.lab.plans.rig import Rig
from ied.lab.plans.trace import Trace
from ied.records import Record

CHUNK = 25  # cases that travel together, at most
PATIENCE = 60  # seconds that a cluster may be without a worker

Done = tuple[Outcome, Record | None]


@dataclass(frozen=True, slots=True)
class Task:
    case: Case
    watched: Sequence[str]  # the signals whose operate times are wanted
    record: bool


def perform(rig: Rig, task: Task, run: Callable[[Case, list[str]], Trace]) -> Done:
    began, case = time.monotonic(), task.case
    keys = [*map(rig.key, task.watched), *(key for each in case.body.expect for key in judging.keys_of(rig, each))]
    try:
        trace = run(case, keys)
    except InputError as error:
        raise InputError(f"case {case}: {error}") from None
    rises = {text: trace.rises(rig.key(text)) for text in task.watched}
    times = {text: round((each[0] - trace.zero) * 1000, 3) if each else None for text, each in rises.items()}
    outcome = Outcome(case, list(judging.judge(rig, trace)), times, trace.notes[:20], time.monotonic() - began)
    return outcome, trace.record(case.id, keys) if task.record else None


@contextmanager
def offline(rig: Rig, tasks: Sequence[Task], jobs: int | None, scheduler: str | None) -> Iterator[Iterator[Done]]:
    jobs = jobs or len(os.sched_getaffinity(0))
    if scheduler:
        yield _on_cluster(pickle.dumps(rig), tasks, scheduler)
    elif jobs == 1 or len(tasks) < 4:
        yield (perform(rig, task, partial(bench.run, rig)) for task in tasks)
    else:
        # The first case loads the kernels, which the forked workers then share.
        first = _chunk(packed := pickle.dumps(rig), tasks[:1])
        chunks = _split(tasks[1:], jobs)
        pool = ProcessPoolExecutor(min(jobs, len(chunks)), multiprocessing.get_context("fork"), _follow_parent)
        try:
            futures = [pool.submit(_chunk, packed, chunk) for chunk in chunks]
            yield chain(first, (done for future in as_completed(futures) for done in future.result()))
        except BrokenExecutor:
            raise InputError("a worker process died, perhaps for lack of memory; try fewer --jobs") from None
        finally:
            pool.shutdown(cancel_futures=True)


def _split(tasks: Sequence[Task], workers: int) -> list[Sequence[Task]]:
    size = max(1, min(CHUNK, len(tasks) // (8 * workers)))
    return [tasks[k : k + size] for k in range(0, len(tasks), size)]


@lru_cache(maxsize=2)
def _unpacked(packed: bytes) -> Rig:
    return pickle.loads(packed)


def _chunk(packed: bytes, tasks: Sequence[Task]) -> list[Done]:
    rig = _unpacked(packed)
    return [perform(rig, task, partial(bench.run, rig)) for task in tasks]


def _follow_parent() -> None:
    """A worker leaves Ctrl-C to its parent, and ends if that is killed."""

    def wait() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=wait, daemon=True).start()


def _on_cluster(packed: bytes, tasks: Sequence[Task], address: str) -> Iterator[Done]:
    """Each chunk carries all that it needs, so workers share no files, and one that dies loses nothing."""
    try:
        import distributed
    except ImportError:
        raise InputError("--scheduler needs Dask; install it with: pip install 'softbay[cluster]'") from None
    try:
        client = distributed.Client(address, timeout=10)
    except (OSError, ValueError):
        raise InputError(f"no Dask scheduler answers at {address}; give its address, as tcp://HOST:8786") from None
    with client:
        chunks = _split(tasks, max(len(client.nthreads()), 1))
        waiting = {client.submit(partial(_chunk, packed, chunk), pure=False) for chunk in chunks}
        while waiting:
            try:
                done, waiting = distributed.wait(waiting, PATIENCE, "FIRST_COMPLETED")
                for future in done:
                    yield from future.result()
            except TimeoutError:
                if not client.nthreads():
                    raise InputError(f"the scheduler at {address} has no workers; start `dask worker`") from None
            except (distributed.KilledWorker, distributed.CancelledError, ImportError) as error:
                raise InputError(f"the cluster failed ({error}); each worker needs this Softbay release") from None
