"""An MMS server for each IED, on successive ports."""

from collections.abc import Sequence
from contextlib import ExitStack
from functools import partial

from ied.live.archive import folder_of
from ied.live.job import Job
from ied.live.link import Link
from ied.live.state import LOGS
from ied.messages import Change, Edit, Event, Status
from ied.mms.server import Server, Tls
from scl.model import Ied


class MmsServers:
    def __init__(self, job: Job, link: Link, stack: ExitStack) -> None:
        host, first = job.mms
        for edit in link.edits:
            enter_edit(link.station.ieds[edit.ied], edit)
        server = partial(
            Server,
            log_dir=job.state / LOGS if job.state else None,
            password=job.access.password,
            tls=Tls(*job.access.tls) if job.access.tls else None,
        )
        served = {name: folder_of(job.files, name).parent for name in link.station.ieds} if job.files else {}
        self._servers = {
            ied.name: server([ied], link, host, port, files=served.get(ied.name))
            for port, ied in enumerate(link.station.ieds.values(), first)
        }
        for each in self._servers.values():
            each.prepare()
            stack.callback(each.stop)
        for each in self._servers.values():
            each.start()
        last = first + len(self._servers) - 1
        self.words = f"MMS on {host}:{first}" + f" to {last}" * (last > first)
        self.words += " with TLS" * bool(job.access.tls) + ", by password" * bool(job.access.password)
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


def enter_edit(ied: Ied, edit: Edit) -> None:
    """A server shows the groups that are not active from the model."""
    node, path = ied.node(edit.ref), edit.ref.partition(".")[2]
    if node and node.setting_control and path == "SGCB.ActSG":
        node.setting_control.active = int(edit.value)
    elif node:
        node.values[path] = (node.values.get(path, {}) if edit.group else {}) | {edit.group: edit.value}
