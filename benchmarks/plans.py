"""Navarro's plan on two cores, beside the same cases in real time and one of them solved by ngspice."""

import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from ied.lab.network import Fault, load
from ied.lab.plans import Plan

sys.path.insert(0, str(Path(__file__).parents[1]))
from tests.lab.network import spice  # noqa: E402

LIMIT = 120  # s


def main() -> int:
    Plan("navarro").run(only=["example.1"], jobs=1)  # compiles the kernels, once in an installation's life
    start = time.perf_counter()
    plan = Plan("navarro")
    plan.run(jobs=2).check()
    taken, count = time.perf_counter() - start, len(plan.cases)
    simulated = sum(case.body.duration or 0 for case in plan.cases)
    print(f"{count} cases (448 with each of two settings), both relays, 2 processes: {taken:.1f} s; limit {LIMIT} s")
    print(f"{simulated / taken:.1f} times as fast as playing them in real time with no rest")

    fault = Fault(type="AG", on="LT3", km=75, rf=5, at=0.1)
    with TemporaryDirectory() as folder:
        start = time.perf_counter()
        spice.solve(Path(folder), load("line-230kv"), fault, simulated / count, "LT3")
        peer = time.perf_counter() - start
    print(f"ngspice takes {peer:.2f} s to solve a case as long on line-230kv, with no relays")
    print(f"A case costs Softbay {2 * taken / count / peer:.2f} of that, in core-seconds")
    return taken > LIMIT


if __name__ == "__main__":
    sys.exit(main())
