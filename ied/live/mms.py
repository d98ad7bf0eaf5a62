"""An MMS server for each IED, on successive ports."""

from collections.abc import Sequence
from contextlib import ExitStack

from ied.live.job import Job
from ied.live.link import Link
from ied.messages import Change, Event, Status
from ied.mms.server import Server


class MmsServers:
    def __init__(self, job: Job, link: Link, stack: ExitStack) -> None:
        host, first = job.mms
        self._servers = {
            ied.name: stack.enter_context(Server([ied], link, host, port))
            for port, ied in enumerate(link.station.ieds.values(), first)
        }
        last = first + len(self._servers) - 1
        self.words = f"MMS on {host}:{first}" + f" to {last}" * (last > first)
        self.handle(link.values)

    def handle(self, events: Sequence[Event]) -> None:
        changes: dict[str, list[Change]] = {}
        for event in events:
            if isinstance(event, Change):
                changes.setdefault(event.ied, []).append(event)
            elif isinstance(event, Status):
                self._servers[event.ied].set_time_quality(event.synchronised)
        for name, own in changes.items():
            self._servers[name].apply(own)
