"""The network solver on one core, beside ngspice on the same fault at the same time step."""

import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from ied.lab.network import Fault, Network, Simulation, load

sys.path.insert(0, str(Path(__file__).parents[1]))
from tests.lab.network import spice  # noqa: E402

SECONDS = 2
FAULTS = {
    "line-230kv": Fault(type="ABG", on="LT3", km=120, rf=5, rg=2, at=0.2),
    "line-440kv": Fault(type="ABC", on="AGV-RPR", percent=25, rf=5, at=0.2),
    "transformer": Fault(type="turn-turn", on="T1", winding="H", percent=12, rf=0.02, at=0.2),
    "swing-525kv": Fault(type="AG", on="LT", percent=30, rf=0.5, at=0.2),
}


def best(job: Callable[[], object], repeats: int = 5) -> float:
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        job()
        times.append(time.perf_counter() - start)
    return min(times)


def solve(network: Network, fault: Fault, block: int) -> None:
    simulation = Simulation(network, [fault])
    for _ in range(SECONDS * 4800 // block):
        simulation.advance(block)


def main() -> None:
    print(f"{SECONDS} s with a fault, set-up included; speeds in times real time")
    print(f"{'network':12} {'set-up':>9} {'one block':>10} {'blocks of 5':>12}")
    whole = {}
    for name, fault in FAULTS.items():
        network = load(name)
        whole[name], small = (best(partial(solve, network, fault, block)) for block in (SECONDS * 4800, 5))
        setup = best(partial(Simulation, network, [fault]))
        print(f"{name:12} {setup * 1e3:6.1f} ms {SECONDS / whole[name]:10.1f} {SECONDS / small:12.1f}")
    with TemporaryDirectory() as folder:
        peer = best(lambda: spice.solve(Path(folder), load("line-230kv"), FAULTS["line-230kv"], SECONDS, "LT3"), 1)
    print(f"ngspice, line-230kv in {spice.SECTION} km pi sections: {SECONDS / peer:.2f} times real time")
    print(f"Softbay is {peer / whole['line-230kv']:.0f} times as fast")


if __name__ == "__main__":
    main()
