"""One protocol's listener with its queue, on a loop of its own, and switchgear that only takes notes."""

import asyncio
import threading

from ied.gateway.commands import Commands
from ied.gateway.map import Output
from ied.gateway.outlet import Outlet
from ied.gateway.points import Point, Table
from ied.gateway.store import Queue, Store
from ied.messages import Reply
from tests.gateway.bench import NOON


class Served:
    """Measured point N has address and index N. The one command is number 9000."""

    def __init__(self, folder, session, settings, points=1, limit=100_000, select_timeout=60):
        self.steps, self.errors, self.journal = [], [], folder / "commands.log"
        self.loop = asyncio.new_event_loop()
        self.loop.set_exception_handler(lambda _, context: self.errors.append(context))
        threading.Thread(target=self.loop.run_forever, daemon=True).start()

        async def start():
            self.store = Store(folder)
            mapped = [Point("BAY", f"p{n}", "measured", ioa=n, dnp3=n) for n in range(1, points + 1)]
            self.table, self.queue = Table(mapped, {}), Queue(self.store, "test", mapped, limit)
            commands = Commands({"BAY": self}, self.journal, select_timeout)
            outputs = {9000: Output(ied="BAY", ref="Pos")}
            self.outlet = Outlet("test", settings, self.table, self.queue, commands, outputs)
            self.server = await self.loop.create_server(lambda: session(self.outlet), "127.0.0.1", 0)

        self._run(start())
        self.port = self.server.sockets[0].getsockname()[1]

    def control(self, step, ref, value):
        self.steps.append((step, value))
        return Reply()

    def count(self, values):
        """Point 1 takes each value, that many milliseconds after noon."""

        async def add():
            with self.store.db:
                for n in values:
                    self.queue.append(self.table.update("BAY", {"p1": n}, (NOON + n) * 10**6, 0))
            self.queue.wake()

        self._run(add())

    def close(self):
        async def stop():
            self.server.close()
            for session in list(self.outlet.sessions):
                session.close("the test is over")
            self.store.close()

        self._run(stop())
        self.loop.call_soon_threadsafe(self.loop.stop)
        assert self.errors == []

    def _run(self, work):
        asyncio.run_coroutine_threadsafe(work, self.loop).result()
