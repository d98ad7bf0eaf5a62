"""The station process: everything that may wait on a disk or a client. Each service sees every event."""

import os
import socket
import sys
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Protocol

from ied.live import child
from ied.live.console import Console
from ied.live.job import Job
from ied.live.link import Link
from ied.live.mms import MmsServers
from ied.messages import INVALID, Change, Event, Notice
from scl.model import Station

ALARM = 3


class Service(Protocol):
    words: str  # for the line that says `ready`

    def handle(self, events: Sequence[Event]) -> None: ...


def services(job: Job, link: Link, stack: ExitStack) -> Iterator[Service]:
    """Each starts from `link.values`, and leaves its clean-up on the stack."""
    yield MmsServers(job, link, stack)
    yield Console(brief=bool(job.plant))


def mourning(station: Station) -> list[Event]:
    """With protection gone, no value can be trusted."""
    now, events = time.time_ns(), list[Event]()
    for ied in station.ieds.values():
        for ref, node in ied.nodes():
            qualities = (path for path, attribute in node.leaves() if attribute.btype == "Quality")
            events += [Change(now, ied.name, f"{ref}.{path}", INVALID) for path in qualities if path != "Health.q"]
        events += [Change(now, ied.name, f"{inst}/LLN0.Health.stVal", ALARM) for inst in ied.devices]
        events.append(Notice(now, ied.name, "the protection process has stopped: nothing is protected", alarm=True))
    return events


def main(job: Job, path: Path, ready: Callable[[str], None]) -> None:
    link, stopping = Link(path), threading.Event()

    def wait_for_supervisor() -> None:
        while os.read(sys.stdin.fileno(), 64):
            pass
        stopping.set()
        link.close()

    with ExitStack() as stack:
        running = list(services(job, link, stack))
        threading.Thread(target=wait_for_supervisor, daemon=True).start()
        ready("; ".join(service.words for service in running if service.words))
        for events in link.events():
            for service in running:
                service.handle(events)
        # If protection lives and only cut us off, ending here has the supervisor start us afresh.
        if not stopping.wait(0.2) and not _alive(path):
            for service in running:
                service.handle(mourning(link.station))
            stopping.wait()


def _alive(path: Path) -> bool:
    with socket.socket(socket.AF_UNIX) as probe:
        return probe.connect_ex(str(path)) == 0


if __name__ == "__main__":
    child.serve(main)
