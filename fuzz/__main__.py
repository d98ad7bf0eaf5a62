"""python -m fuzz TARGET FOLDER [SECONDS]

The folder keeps the corpus between runs, and takes one input and traceback for each place that raised.
"""

import atexit
import os
import resource
import signal
import sys
import time
import traceback
import warnings
from importlib import import_module
from pathlib import Path

import atheris

from fuzz.mutation import mutate
from fuzz.targets import NAMES

MOST_SECONDS = 3  # of CPU for one input
MOST_MEMORY = 2**30  # bytes of address space beyond what the seeds took


def hang(*_: object) -> None:
    raise RuntimeError(f"one input took {MOST_SECONDS} s of CPU")


def main(name: str, folder: Path, seconds: float) -> None:
    corpus, findings = folder / name / "corpus", folder / name / "findings"
    for each in (corpus, findings):
        each.mkdir(parents=True, exist_ok=True)
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    if name == "sv":  # numba's cache does not tell checked code from unchecked
        os.environ.update(NUMBA_BOUNDSCHECK="1", NUMBA_CACHE_DIR=str(folder / "numba"))
    target = import_module(f"fuzz.targets.{name}")
    for number, seed in enumerate(target.seeds()):
        target.run(seed)
        (corpus / f"seed-{number}").write_bytes(seed)
    for module in [module for known, module in sys.modules.items() if known.startswith(target.TRACED)]:
        trace(module, module.__name__)
    taken = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
    resource.setrlimit(resource.RLIMIT_AS, (taken + MOST_MEMORY,) * 2)
    signal.signal(signal.SIGPROF, hang)
    warnings.simplefilter("error", RuntimeWarning)  # numpy's would reach the user's terminal
    executions, began, deadline = 0, time.process_time(), time.monotonic() + seconds

    def attempt(data: bytes) -> None:
        nonlocal executions
        executions += 1
        signal.setitimer(signal.ITIMER_PROF, MOST_SECONDS)
        try:
            target.run(data)
        except Exception as error:
            place = [f for f in traceback.extract_tb(error.__traceback__) if "site-packages" not in f.filename][-1]
            path = findings / f"{type(error).__name__}-{Path(place.filename).stem}-{place.lineno}"
            if not path.exists():
                path.write_bytes(data)
                path.with_suffix(".txt").write_text(traceback.format_exc(), errors="backslashreplace")
        signal.setitimer(signal.ITIMER_PROF, 0)
        if time.monotonic() > deadline:
            found, cpu = len(list(findings.glob("*.txt"))), time.process_time() - began
            print(f"{name}: {executions} executions in {cpu:.0f} s of CPU, {found} findings in {findings}", flush=True)
            atexit._run_exitfuncs()
            os._exit(bool(found))  # libFuzzer never returns

    def either(data: bytes, most: int, seed: int) -> bytes:
        """Most changes of a byte only break the syntax of a text, so change its words and lines too."""
        return mutate(data, seed)[:most] if target.TEXT and seed % 8 else atheris.Mutate(data, most)

    options = [f"-artifact_prefix={findings}/", "-timeout=120", "-max_len=65536", "-report_slow_units=120"]
    atheris.Setup([sys.argv[0], str(corpus), *options], attempt, custom_mutator=either)
    atheris.Fuzz()


def trace(owner: object, module: str) -> None:
    """Instrument the functions and methods that a module defines."""
    for value in list(vars(owner).values()):
        value = getattr(value, "__func__", None) or getattr(value, "fget", value)
        if getattr(value, "__module__", "") != module:
            continue
        if isinstance(value, type):
            trace(value, module)
        elif type(value) is type(trace):
            atheris.instrument_func(value)


if __name__ == "__main__":
    if len(sys.argv) not in (3, 4) or sys.argv[1] not in NAMES:
        sys.exit(f"{__doc__}\nTargets: {', '.join(NAMES)}")
    main(sys.argv[1], Path(sys.argv[2]).resolve(), float(sys.argv[3]) if sys.argv[3:] else 600)
