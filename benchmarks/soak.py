"""The example line in a live closed loop, with seeded faults: false and missed trips, overloads, losses and memory.

A fault on the line must trip both ends. One outside it, cleared in 100 ms, must trip neither. Exits 1 if one does not.
"""

import argparse
import os
import random
import sys
import tempfile
import threading
import time
from collections import Counter
from contextlib import ExitStack
from pathlib import Path

import numpy as np

from ied.lab.demo import PlantClient
from ied.lab.demo.launch import LOOPBACK, RELAYS, SCD, free_ports
from ied.live.job import Job
from ied.live.link import Link
from ied.live.supervisor import Child, Supervisor, interruptible
from ied.messages import Change, Status

TYPES = ("AG", "BG", "CG", "AB", "BC", "CA", "ABG", "BCG", "CAG", "ABC")
FAULTED, RESTORED = 2.0, 5.0  # seconds after a fault, and after a restoration


class Watch:
    def __init__(self, link: Link) -> None:
        self.trips: list[Change] = []
        self.statuses: dict[str, Status] = {}
        threading.Thread(target=self._gather, args=(link,), daemon=True).start()

    def _gather(self, link: Link) -> None:
        for event in (event for events in link.events() for event in events):
            while not link.pieces.empty():  # of records, which the station writes
                link.pieces.get()
            if isinstance(event, Status):
                self.statuses[event.ied] = event
            elif isinstance(event, Change) and event.ref == "PROT/PTRC1.Tr.general" and event.value:
                self.trips.append(event)

    def counter(self, name: str) -> int:
        return self.statuses[RELAYS[0]].counters[name]

    def samples(self, name: str) -> int:
        receptions = (each for status in list(self.statuses.values()) for each in status.receptions)
        return sum(each.counters[name] for each in receptions if each.service == "SV")


def draw(chance: random.Random) -> dict:
    fault = {"kind": "fault", "type": chance.choice(TYPES), "angle": chance.randrange(360), "rf": chance.randrange(11)}
    if chance.random() < 0.5:
        return fault | {"on": "LT3", "percent": chance.randrange(2, 99), "transient": True}
    on = chance.choice(("bus2", "bus3", "LT1", "LT2"))
    return fault | {"on": on, "duration": 0.1} | ({"percent": chance.randrange(2, 99)} if on[0] == "L" else {})


def memory() -> dict[str, float]:
    """Resident megabytes of each child, by its module."""
    found = {}
    for pid in Path(f"/proc/self/task/{os.getpid()}/children").read_text().split():
        name = Path(f"/proc/{pid}/cmdline").read_text().strip("\0").rpartition(".")[2]
        found[name] = int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGESIZE") / 1e6
    return found


def soak(plant: PlantClient, watch: Watch, minutes: float, seed: int, out) -> bool:
    chance, tally, delays, sizes = random.Random(seed), Counter[str](), [], []
    time.sleep(RESTORED)
    began, judged = time.monotonic(), 0
    while (minute := (time.monotonic() - began) / 60) < minutes:
        if not sizes or int(minute) > int(sizes[-1][0]):
            print(f"{minute:4.0f} min ", *(f" {name} {mb:.1f} MB" for name, mb in memory().items()), file=out)
        sizes.append((minute, memory()))
        struck = plant.apply(fault := draw(chance))
        time.sleep(FAULTED)
        plant.restore()
        time.sleep(RESTORED)
        trips, inside = watch.trips[judged:], fault["on"] == "LT3"
        judged += len(trips)
        rightly = [trip for trip in trips if inside and 0 <= trip.time - struck < FAULTED * 1e9]
        firsts = {trip.ied: (trip.time - struck) / 1e6 for trip in reversed(rightly)}
        false, missed = len(trips) - len(rightly), inside * (len(RELAYS) - len(firsts))
        tally.update(internal=inside, external=not inside, false=false, missed=missed)
        delays += firsts.values()
        if false or missed:
            seen = [(trip.ied, round((trip.time - struck) / 1e6)) for trip in trips]
            print(f"WRONG: {fault}: trips {seen}; {watch.counter('overloads')} overloads so far", file=out)

    print(f"{tally['internal']} internal and {tally['external']} external faults in {minute:.1f} min", file=out)
    print(f"false trips {tally['false']}, missed trips {tally['missed']}", file=out)
    print(f"slowest trip {max(delays, default=0):.0f} ms, with up to a cycle's wait for the fault's angle", file=out)
    print(f"overloads {watch.counter('overloads')}, frames dropped {watch.counter('dropped')}", file=out)
    print(f"samples lost {watch.samples('lost')} of {watch.samples('frames')}", file=out)
    for name in sizes[0][1] if len(sizes) > 3 else ():
        times, mb = np.array([(minute, each[name]) for minute, each in sizes]).T
        slope = np.polyfit(times[len(mb) // 2 :], mb[len(mb) // 2 :], 1)[0]
        print(f"{name}: {mb[0]:.1f} to {mb[-1]:.1f} MB; {slope:+.3f} MB/min over the second half", file=out)
    return not (tally["false"] or tally["missed"])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--minutes", type=float, default=30)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--max-lag", type=int, default=100, metavar="MS")
    parser.add_argument("--log", default=os.devnull, help="a file for what the relays print")
    options = parser.parse_args()
    interruptible()
    os.environ["SOFTBAY_BUS"] = f"soak-{os.getpid()}"
    with ExitStack() as stack:
        out = stack.enter_context(open(os.dup(1), "w", buffering=1))
        os.dup2(stack.enter_context(open(options.log, "w")).fileno(), 1)
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="softbay-")))
        mms, steering = (LOOPBACK, free_ports(10102, len(RELAYS))), folder / "plant"
        job = Job(SCD, RELAYS, mms=mms, max_lag_ms=options.max_lag, plant=steering, state=folder / "state")
        supervisor = stack.enter_context(Supervisor(job))
        stack.callback((link := Link(supervisor.path)).close)
        stack.callback((plant := Child("ied.lab.demo.plant", job, steering)).stop)
        plant.ready()
        right = soak(PlantClient(steering), Watch(link), options.minutes, options.seed, out)
        return int(not (right and supervisor.protecting))


if __name__ == "__main__":
    sys.exit(main())
