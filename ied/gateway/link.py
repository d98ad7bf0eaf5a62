"""The thread that keeps one IED connected: reports where there are any, polls for the rest, and records."""

import logging
import threading
import time
from collections.abc import Callable, Iterable, Iterator, Set
from contextlib import closing, suppress
from pathlib import Path

from ied.gateway.map import Source
from ied.gateway.records import collect
from ied.messages import Reply
from ied.mms.client import Connection, Lost, Refused
from ied.mms.client_control import Operator
from ied.mms.client_data import Name
from ied.mms.client_reports import Busy, Report, Reports
from scl.model import Attribute, Ied, Value

log = logging.getLogger(__name__)

FIRST_RETRY, LAST_RETRY = 0.25, 15.0
BUSY_PATIENCE = 60.0  # for an IED to notice that our last connection is dead
CHORE_PERIOD = 10.0


class Link(threading.Thread):
    """`points` are the attributes that masters see. `extra` are the proxy's, which are polled more slowly."""

    def __init__(
        self,
        ied: Ied,
        source: Source,
        points: Set[str],
        extra: Set[str],
        entries: dict[str, bytes],
        records: Path | None,
        deliver: Callable[[Report], None],
    ) -> None:
        super().__init__(name=ied.name, daemon=True)
        self._ied, self._source, self._points, self._extra = ied, source, points, extra
        self._entries, self._records, self._sink = entries, records, deliver
        self.tried = False  # whether the first connection has read the points, or has failed
        self._operator: Operator | None = None
        self._stopping = threading.Event()
        self._busy_since: float | None = None
        self._unreadable: set[Name] = set()

    def stop(self) -> None:
        self._stopping.set()

    def control(self, step: str, ref: str, value: bool) -> Reply:
        if operator := self._operator:
            return operator.control(step, ref, value)
        return Reply(False, "the IED is not connected", "abortion-by-communication-loss")

    def run(self) -> None:
        assert self._source.mms
        delay, told = FIRST_RETRY, ""
        while not self._stopping.is_set():
            began = time.monotonic()
            try:
                with closing(Connection(*self._source.mms)) as connection:
                    told = ""
                    self._serve(connection)
                return
            except Exception as error:  # whatever an IED sends, its points must turn invalid and not freeze
                problem = str(error) if isinstance(error, Lost | Busy) else repr(error)
            self._sink(Report(dict.fromkeys(self._points | self._extra)))
            self.tried = True
            if problem != told:
                log.warning("%s at %s: %s; trying again", self.name, self._source.mms, told := problem)
            if time.monotonic() - began > LAST_RETRY:
                delay = FIRST_RETRY
            self._stopping.wait(delay)
            delay = min(2 * delay, LAST_RETRY)

    def _serve(self, connection: Connection) -> None:
        self._operator = operator = Operator(connection, self._ied)
        try:
            left = self._subscribe(connection)
            seldom = self._objects(left)
            often = {name: seldom.pop(name) for name in self._objects(left & self._points)}
            log.info("%s: connected; %d objects are polled", self.name, len(often))
            chores = self._chores(connection, seldom)
            while not self._stopping.is_set():
                due = time.monotonic() + self._source.poll
                with suppress(Refused):  # any answer shows that the IED is alive
                    connection.read(Name(next(iter(self._ied.devices.values())).name, "LLN0$ST$Beh"))
                for _ in self._poll(connection, often):
                    if self._stopping.is_set():
                        return
                self.tried = True
                while next(chores) and time.monotonic() < due and not self._stopping.is_set():
                    pass
                self._stopping.wait(due - time.monotonic())
        finally:
            self._operator = None
            operator.abandon()

    def _subscribe(self, connection: Connection) -> set[str]:
        wanted = {*self._points, *self._extra}
        if not self._source.reports:
            return wanted
        patient = self._busy_since is None or time.monotonic() - self._busy_since < BUSY_PATIENCE
        try:
            left = Reports(connection, self._ied, self._deliver).subscribe(wanted, dict(self._entries), patient)
        except Busy:
            self._busy_since = self._busy_since or time.monotonic()
            raise
        self._busy_since = None
        return left

    def _deliver(self, report: Report) -> None:
        if report.entry or report.gap:
            self._entries.pop(report.block, None)
        if report.entry:
            self._entries[report.block] = report.entry
        self._sink(report)

    def _objects(self, refs: Iterable[str]) -> dict[Name, list[str]]:
        """The variables to read. Each is a whole object, so that its value, quality and time belong together."""
        objects: dict[Name, list[str]] = {}
        for ref in sorted(refs):
            if isinstance(leaf := self._ied.find(ref), Attribute):
                top = ".".join(ref.split(".")[:2]).partition("(")[0]
                objects.setdefault(Name.of(self._ied, top, leaf.fc), []).append(ref)
        return objects

    def _poll(self, connection: Connection, objects: dict[Name, list[str]]) -> Iterator[bool]:
        for name, refs in objects.items():
            values: dict[str, Value | None] = {}
            with suppress(Refused):
                values = connection.values(name, name.ref(self._ied))
            if any(values.get(ref) is None for ref in refs) and name not in self._unreadable:
                self._unreadable.add(name)
                log.warning("%s: cannot read %s as the SCL file describes it", self.name, name)
            self._sink(Report({ref: values.get(ref) for ref in refs}))
            yield True

    def _chores(self, connection: Connection, objects: dict[Name, list[str]]) -> Iterator[bool]:
        """Slow work, one request a step so that it never holds up the polls. False means that nothing is due."""
        while True:
            yield from self._poll(connection, objects)
            if self._records:
                yield from collect(connection, self._records)
            due = time.monotonic() + CHORE_PERIOD
            while time.monotonic() < due:
                yield False
