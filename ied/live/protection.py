"""The protection process: one thread that never waits on a disk, a log or a client."""

import gc
import os
import pickle
import select
import socket
import sys
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from ied.device.host import Host
from ied.device.overlay import load
from ied.device.wiring import wire
from ied.live import child
from ied.live.channel import Channel
from ied.live.job import Job
from ied.messages import Event
from ied.protection.timers import MS
from processbus import Port, open_port

IDLE_MS = 10  # the longest sleep, which bounds how late a silent stream is noticed
STATUS_PERIOD = 500 * MS
MAX_HELD = 10_000  # events kept for a station that is restarting


class Loop:
    def __init__(self, host: Host, port: Port, listener: socket.socket, greeting: bytes, max_lag: int) -> None:
        self.host, self.port, self.listener, self.greeting, self.max_lag = host, port, listener, greeting, max_lag
        self.clients: dict[int, Channel] = {}
        self.overloads = 0
        self._held: list[Event] = []
        self._skew = self._status_due = 0
        self._poll = select.poll()
        self._frames = set(port.filenos())
        for descriptor in (*self._frames, listener.fileno(), sys.stdin.fileno()):
            self._poll.register(descriptor, select.POLLIN)

    def run(self) -> None:
        host, port, poll, clock = self.host, self.port, self._poll.poll, time.monotonic_ns
        self._report(drained := clock())
        wait: float = 0
        while True:
            ready = poll(wait)
            batch, now = port.receive(), clock()
            # Arrival times alone would take a step of the host's clock for a delay.
            if now - drained > self.max_lag and batch.count and (late := time.time_ns() - batch.time(0)) > self.max_lag:
                host.feed(batch, self._skew)
                self._shed(late)
                now = clock()
            else:
                if batch.count:
                    host.feed(batch, self._skew)
                host.advance(now)
            if batch.count < len(batch.table):
                drained = now
            for descriptor, _ in ready:
                if descriptor not in self._frames and not self._attend(descriptor):
                    return
            if now >= self._status_due:
                self._report(now)
            if host.events or any(channel.waiting for channel in self.clients.values()):
                self._flush()
            # While frames flow, the next one wakes the loop soon enough.
            wait = 1 if batch.count else min(max((host.due - clock()) / MS, 0), IDLE_MS)

    def _shed(self, late: int) -> None:
        self.overloads += 1
        for _ in range(1000):  # a flood must not keep the loop here
            if not (batch := self.port.receive()).count:
                break
            self.host.feed(batch, self._skew)
        self.host.shed(time.monotonic_ns(), late)

    def _report(self, now: int) -> None:
        self._status_due, self._skew = now + STATUS_PERIOD, time.time_ns() - time.monotonic_ns()
        for device in self.host.devices.values():
            device.skew = self._skew
        counters = {"dropped": self.port.dropped, "unsent": self.port.unsent, "overloads": self.overloads}
        if self.clients:
            self.host.events += self.host.statuses(counters)

    def _attend(self, descriptor: int) -> bool:
        """Serve the supervisor or a client. False means stop."""
        if descriptor == sys.stdin.fileno():
            return bool(os.read(descriptor, 64))
        if descriptor == self.listener.fileno():
            self._welcome()
        elif channel := self.clients.get(descriptor):
            try:
                for number, command in channel.take():
                    reply = self.host.request(command)
                    channel.put((number, reply))
            except OSError:
                self._drop(descriptor)
        return True

    def _welcome(self) -> None:
        sock, _ = self.listener.accept()
        sock.setblocking(False)
        channel = self.clients[sock.fileno()] = Channel(sock)
        self._poll.register(sock, select.POLLIN)
        channel.put_pickled(self.greeting)
        values = [change for device in self.host.devices.values() for change in device.store.snapshot()]
        channel.put(values, self._held)
        self._held = []

    def _flush(self) -> None:
        events = self.host.events
        if not self.clients:
            self._held += events
            del self._held[:-MAX_HELD]
        for descriptor, channel in list(self.clients.items()):
            try:
                if events:
                    channel.put(events)
                channel.flush()
            except OSError:
                self._drop(descriptor)
        events.clear()

    def _drop(self, descriptor: int) -> None:
        self._poll.unregister(descriptor)
        self.clients.pop(descriptor).socket.close()


def main(job: Job, path: Path, ready: Callable[[str], None]) -> None:
    station = load(job.scl, job.settings)
    wirings = wire(station, job.ieds)
    with open_port(job.interfaces) as port, socket.socket(socket.AF_UNIX) as listener:
        host = Host(wirings, port.send, port.mac)
        greeting = pickle.dumps(replace(station, ieds={wiring.ied.name: wiring.ied for wiring in wirings}))
        listener.bind(str(path))
        listener.listen()
        for remark in (remark for wiring in wirings for remark in wiring.remarks()):
            print(remark, file=sys.stderr)
        while port.receive().count > 16:  # what came while the kernels loaded is old
            pass
        gc.collect()
        gc.freeze()
        ready(f"{', '.join(host.devices)} on {' and '.join(job.interfaces) or 'the local bus'}")
        Loop(host, port, listener, greeting, job.max_lag_ms * MS).run()


if __name__ == "__main__":
    child.serve(main)
