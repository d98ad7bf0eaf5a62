"""Commands from masters to IEDs.

    idle ──select──▶ selected ──execute, by the same master with the same value──▶ running ──▶ idle
                        └── cancel, time-out, a different value, or the master leaves ──▶ idle

A command is never queued or repeated, and nothing goes to an IED before the request is in the log.
"""

import asyncio
import json
import logging
import sys
from collections.abc import Callable, Coroutine, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, Literal, Protocol

from ied.gateway.map import Listener, Output
from ied.messages import Reply

log = logging.getLogger(__name__)

Step = Literal["select", "execute", "cancel"]


class Switchgear(Protocol):
    """One IED's controls. Each call blocks until the IED has answered."""

    def control(self, step: str, ref: str, value: bool) -> Reply: ...


@dataclass(frozen=True, eq=False)
class Master:
    name: str
    rights: Listener


@dataclass(frozen=True)
class _Selection:
    master: Master
    output: Output
    value: bool
    timer: asyncio.TimerHandle


class Commands:
    def __init__(self, ieds: Mapping[str, Switchgear], journal: Path, select_timeout: float) -> None:
        self._ieds, self._journal, self._select_timeout = ieds, journal, select_timeout
        self._selected: dict[tuple[str, str], _Selection] = {}
        self._running: set[tuple[str, str]] = set()
        self._tasks: set[asyncio.Task[Any]] = set()
        # Threads are made as needed. With too few, a command would wait for a slow disconnector and go out late.
        self._threads = ThreadPoolExecutor(max_workers=sys.maxsize)

    def start(self, work: Coroutine[Any, Any, Any]) -> asyncio.Task[Any]:
        """Run a command to its end, even if its master leaves."""
        task = asyncio.create_task(work)
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)
        return task

    async def request(
        self, master: Master, step: Step, output: Output, value: bool, accepted: Callable[[], None] = lambda: None
    ) -> Reply:
        """The final result. `accepted` is called when the IED has agreed to execute, before the plant has moved."""
        key = (output.ied, output.ref)
        entry = {"step": step, "ied": output.ied, "ref": output.ref, "value": value}
        if not self.record(master, "requested", **entry):
            reply = Reply(False, "the command log cannot be written")
        elif not master.rights.commands:
            reply = Reply(False, "the map does not enable commands", "no-access-authority")
        elif key in self._running:
            reply = Reply(False, "a command is under way", "command-already-in-execution")
        elif key in self._selected and self._selected[key].master is not master:
            reply = Reply(False, "another master has selected it", "locked-by-other-client")
        else:
            self._running.add(key)
            try:
                reply = await self._perform(master, step, output, value, accepted)
            finally:
                self._running.discard(key)
        self.record(master, "done" if reply.ok else "failed", **entry, cause=reply.cause, reason=reply.reason)
        return reply

    def release(self, master: Master) -> None:
        for selection in self._selected.values():
            if selection.master is master:
                self._cancel(selection.master, selection.output, selection.value)

    def record(self, master: Master, result: str, **details: object) -> bool:
        line = {"version": 1, "time": datetime.now(UTC).isoformat(), "master": master.name, "result": result, **details}
        log.info("%s: command %s: %s", master.name, result, " ".join(str(d) for d in details.values() if d != ""))
        try:
            with self._journal.open("a", encoding="utf-8") as file:
                file.write(json.dumps(line) + "\n")
        except OSError as error:
            log.error("%s: %s", self._journal, error.strerror)
            return False
        return True

    async def _perform(
        self, master: Master, step: Step, output: Output, value: bool, accepted: Callable[[], None]
    ) -> Reply:
        async def ask(step: str, value: bool) -> Reply:
            control = self._ieds[output.ied].control
            return await asyncio.get_running_loop().run_in_executor(self._threads, control, step, output.ref, value)

        key = (output.ied, output.ref)
        if selection := self._selected.pop(key, None):
            selection.timer.cancel()
            if step != "execute" or selection.value != value:
                reply = await ask("cancel", selection.value)
                if step == "cancel":
                    return reply
                if step == "execute":
                    return Reply(False, "the other value was selected", "inconsistent-parameters")
        elif step == "cancel" or (step == "execute" and not master.rights.direct_operate):
            return Reply(False, "select it first", "object-not-selected")
        if (step == "select" or not selection) and not (reply := await ask("select", value)).ok:
            return reply
        if step == "select":
            timer = asyncio.get_running_loop().call_later(self._select_timeout, self._cancel, master, output, value)
            self._selected[key] = _Selection(master, output, value, timer)
            return Reply()
        if not (reply := await ask("operate", value)).ok:
            return reply
        accepted()
        return await ask("finish", value)

    def _cancel(self, master: Master, output: Output, value: bool) -> None:
        self.start(self.request(master, "cancel", output, value))
