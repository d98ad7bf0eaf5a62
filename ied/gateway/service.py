"""The running gateway.

    IED threads, GOOSE process ──▶ inbox ──▶ table ──▶ queues on disk ──▶ masters

Everything right of the inbox runs on one event loop. The inbox is bounded: when it is full, the IEDs' threads stop
reading, and the IEDs buffer.
"""

import asyncio
import errno
import gc
import logging
import os
import queue
import signal
import sqlite3
import time
from collections.abc import Callable
from contextlib import AsyncExitStack, closing, suppress
from functools import partial
from typing import Any

from ied.errors import InputError
from ied.gateway.commands import Commands
from ied.gateway.dnp3.session import Dnp3Session
from ied.gateway.iec104.session import Iec104Session
from ied.gateway.link import Link
from ied.gateway.map import Listener, Map, goose_stream
from ied.gateway.outlet import Outlet, Session
from ied.gateway.points import Event, Table
from ied.gateway.proxy import Proxy
from ied.gateway.records import local_name
from ied.gateway.store import Queue, Store
from ied.gateway.subscriptions import Subscriptions, Update
from ied.mms.client_data import timestamp
from ied.mms.client_reports import Report

log = logging.getLogger(__name__)

INBOX, BATCH = 2000, 200  # reports
START_SECONDS = 3.0  # for the IEDs' first values, so that a master who waits for "ready" finds them
STOP_SECONDS = 2.0  # for the IEDs' threads, which may be waiting for an IED that is dead


def run(plan: Map, ready: Callable[[str], None]) -> None:
    """Serve until SIGINT or SIGTERM. `ready` is told what listens where."""

    async def main() -> None:
        with closing(Store(plan.state)) as store:
            await _Gateway(plan, store).serve(ready)

    try:
        asyncio.run(main())
    except sqlite3.Error as error:
        raise InputError(f"{plan.state}: {error}; mend that and start the gateway again") from None


class _Gateway:
    def __init__(self, plan: Map, store: Store) -> None:
        self._plan, self._store = plan, store
        self._loop = asyncio.get_running_loop()
        self._table = Table(plan.points, store.latest())
        self._inbox: queue.Queue[tuple[str, Report, str]] = queue.Queue(INBOX)
        self._scheduled = False
        self._queues: list[Queue] = []
        self._proxy: Proxy | None = None
        self._ended: asyncio.Future[None] = self._loop.create_future()

    async def serve(self, ready: Callable[[str], None]) -> None:
        file = self._plan.file
        for number in (signal.SIGINT, signal.SIGTERM):
            self._loop.add_signal_handler(number, self._end)
        self._loop.set_exception_handler(self._failed)
        async with AsyncExitStack() as cleanup:
            if file.proxy:
                self._proxy = Proxy([self._plan.station.ieds[name] for name in file.ieds], file.proxy.listen)
                cleanup.enter_context(self._proxy.server)
            self._subscribe(cleanup)
            links = {name: self._link(name) for name, source in file.ieds.items() if source.mms}
            commands = Commands(links, self._plan.state / "commands.log", file.select_timeout)
            if file.iec104:
                await self._listen(cleanup, "iec104", file.iec104, "ioa", Iec104Session, commands)
            if file.dnp3:
                await self._listen(cleanup, "dnp3", file.dnp3, "dnp3", Dnp3Session, commands)
            gc.freeze()  # a full collection of a large station's model would hold up events
            for link in links.values():
                link.start()
            cleanup.push_async_callback(_stop, list(links.values()))
            await _until(lambda: self._ended.done() or all(link.tried for link in links.values()), START_SECONDS)
            listeners = {"iec104": file.iec104, "dnp3": file.dnp3, "proxy": file.proxy}
            ready(", ".join(f"{name} on {listener.listen}" for name, listener in listeners.items() if listener))
            await self._ended

    def _end(self, error: Exception | None = None) -> None:
        if not self._ended.done():
            self._ended.set_exception(error) if error else self._ended.set_result(None)

    def _failed(self, loop: asyncio.AbstractEventLoop, context: dict[str, Any]) -> None:
        if isinstance(error := context.get("exception"), sqlite3.Error):
            self._end(error)  # going on would pass over events; stopping leaves them in the IEDs' buffers
        else:
            loop.default_exception_handler(context)

    def _link(self, name: str) -> Link:
        plan = self._plan
        points = {ref for p in plan.points if p.ied == name and not p.goose for ref in (p.ref, p.q, p.t) if ref}
        extra = self._proxy.refs[name] if self._proxy else set()
        records = plan.path.parent / plan.file.records / local_name(name) if plan.file.records else None
        entries, deliver = self._store.entries(name), partial(self._post, name)
        return Link(plan.station.ieds[name], plan.file.ieds[name], points, extra, entries, records, deliver)

    def _subscribe(self, cleanup: AsyncExitStack) -> None:
        blocks = [(name, ref) for name, source in self._plan.file.ieds.items() for ref in source.goose]
        streams = [goose_stream(self._plan.station.ieds[name], ref) for name, ref in blocks]

        def deliver(update: Update | None) -> None:
            if update is None:
                self._loop.call_soon_threadsafe(
                    self._end, InputError("the GOOSE process died; start the gateway again")
                )
                return
            number, stamp, time_quality, values = update
            (name, block), refs = blocks[number], streams[number][1]
            if isinstance(values, str):
                log.warning("%s: GOOSE %s: %s", name, block, values)
                self._post(name, Report(dict.fromkeys(refs)), block)
            else:
                self._post(name, Report(dict(zip(refs, values, strict=True)), timestamp(stamp, time_quality)), block)

        if blocks:
            cleanup.callback(Subscriptions(self._plan.file.interface, [config for config, _ in streams], deliver).stop)

    async def _listen(
        self,
        cleanup: AsyncExitStack,
        name: str,
        settings: Listener,
        address: str,
        session: type[Session[Any]],
        commands: Commands,
    ) -> None:
        points = [point for point in self._plan.points if getattr(point, address) is not None]
        outputs = {getattr(row, address): row for row in self._plan.file.commands}
        self._queues.append(events := Queue(self._store, name, points, self._plan.file.queue_limit))
        outlet = Outlet(name, settings, self._table, events, commands, outputs)
        try:
            cleanup.callback((await self._loop.create_server(lambda: session(outlet), *settings.listen)).close)
        except OSError as error:
            why = os.strerror(error.errno or errno.EADDRNOTAVAIL)
            raise InputError(f"{name} cannot listen on {settings.listen}: {why}; change its `listen`") from None
        if events.size:
            log.info("%s: %d events are waiting", name, events.size)

    def _post(self, ied: str, report: Report, goose: str = "") -> None:
        """From any thread."""
        self._inbox.put((ied, report, goose))
        self._schedule()

    def _schedule(self) -> None:
        if not self._scheduled:
            self._scheduled = True
            with suppress(RuntimeError):  # the loop has closed
                self._loop.call_soon_threadsafe(self._drain)

    def _drain(self) -> None:
        self._scheduled = False
        reports = [self._inbox.get() for _ in range(min(self._inbox.qsize(), BATCH))]
        if not self._inbox.empty():
            self._schedule()
        if self._ended.done():
            return
        with self._store.db:
            events = [event for report in reports for event in self._take(*report)]
            self._store.remember({point: self._table.told(point) for point, _ in events}.items())
            for waiting in self._queues:
                waiting.append(events)
        for waiting in self._queues:
            waiting.wake()

    def _take(self, ied: str, report: Report, goose: str) -> list[Event]:
        now = time.time_ns()
        if report.gap:
            log.warning("%s: reports were lost from %s", ied, report.block or "a block")
            for waiting in self._queues:
                waiting.mark_gap()
        if report.entry or report.gap:
            self._store.advance(ied, report.block, report.entry)
        if self._proxy and not (goose and self._plan.file.ieds[ied].mms):
            self._proxy.show(ied, report.values, report.time or now)
        lost = {ref: None for ref, value in report.values.items() if value is None}
        known = {ref: value for ref, value in report.values.items() if value is not None}
        return self._table.update(ied, known, report.time or now, now, goose) + self._table.lose(ied, lost, now, goose)


async def _stop(links: list[Link]) -> None:
    for link in links:
        link.stop()
    await _until(lambda: not any(link.is_alive() for link in links), STOP_SECONDS)


async def _until(done: Callable[[], bool], seconds: float) -> None:
    deadline = time.monotonic() + seconds
    while not done() and time.monotonic() < deadline:
        await asyncio.sleep(0.02)
