"""The station process: everything that may wait on a disk or a client. Each service sees every event."""

import logging
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Protocol

from ied.live import child, output
from ied.live.archive import Archive
from ied.live.console import Console
from ied.live.desk import Desk
from ied.live.job import Job
from ied.live.link import Link
from ied.live.mms import MmsServers
from ied.live.state import Keeper
from ied.messages import Event


class Service(Protocol):
    words: str  # for the line that says `ready`

    def handle(self, events: Sequence[Event]) -> None: ...


def services(job: Job, link: Link, stack: ExitStack) -> Iterator[Service]:
    """Each starts from `link.values`, and leaves its clean-up on the stack."""
    if job.state:
        keeper = Keeper(job.state)
        link.on_edits = keeper.keep
        keeper.keep(link.edits)
        yield keeper
    if job.files:
        yield Archive(job.files, link, stack)
    yield MmsServers(job, link, stack)
    yield Desk(link, stack)
    if job.web:
        from ied.web.page import Page  # loads the web server

        yield Page(job, job.web, link, stack)
    yield Console(brief=bool(job.plant))


def main(job: Job, path: Path, ready: Callable[[str], None]) -> None:
    logging.getLogger().addHandler(output.Handler())
    link = Link(*job.tuning.sockets(path))
    with ExitStack() as stack:
        running = list(services(job, link, stack))
        child.when_dismissed(link.close)
        ready("; ".join(service.words for service in running if service.words))
        for events in link.events():
            for service in running:
                service.handle(events)


if __name__ == "__main__":
    child.serve(main)
