"""How the protection work is laid on the machine."""

import os
import re
from dataclasses import dataclass
from pathlib import Path

from ied.errors import InputError


@dataclass(frozen=True, slots=True)
class Tuning:
    processes: int = 1
    cpus: tuple[int, ...] = ()  # given to the processes in turn
    priority: int = 0  # for SCHED_FIFO; 0 leaves the ordinary scheduler
    share: int = 0  # which of the processes this is

    @classmethod
    def of(cls, processes: int, cpus: str, priority: int) -> "Tuning":
        """`cpus` is written as for taskset and isolcpus: 2,4-6."""
        cores, count = list[int](), os.cpu_count() or 1
        for word in cpus.replace(",", " ").split():
            found = re.fullmatch(r"([0-9]{1,5})(?:-([0-9]{1,5}))?", word)
            span = range(int(found[1]), int(found[2] or found[1]) + 1) if found else range(0)
            if not span or span[-1] >= count:
                raise InputError(f"--cpu {cpus}: list cores or ranges, with commas; this machine has 0-{count - 1}")
            cores += span
        return cls(processes, tuple(cores), priority)

    def sockets(self, first: Path) -> list[Path]:
        return [first.with_name(f"{first.name}{share or ''}") for share in range(self.processes)]

    def part(self, ieds: int) -> slice:
        """This process's IEDs. Neighbours in the file stay together."""
        if self.processes > ieds:
            raise InputError(f"--processes {self.processes}: there are only {ieds} IEDs to run; ask for no more")
        return slice(ieds * self.share // self.processes, ieds * (self.share + 1) // self.processes)

    def apply(self) -> None:
        cpu = self.cpus[self.share % len(self.cpus)] if self.cpus else None
        try:
            if cpu is not None:
                os.sched_setaffinity(0, {cpu})
        except OSError:
            raise InputError(f"--cpu {cpu}: this process may not use that core; choose another") from None
        try:
            if self.priority:
                os.sched_setscheduler(0, os.SCHED_FIFO, os.sched_param(self.priority))
        except OSError:
            raise InputError("--priority needs root, CAP_SYS_NICE or `ulimit -r`; grant one, or leave it out") from None
