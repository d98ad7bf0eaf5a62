"""The protection process: one thread that never waits on a disk, a log or a client."""

import gc
import os
import pickle
import select
import socket
import sys
import time
from collections import deque
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from ied.device import editing
from ied.device.host import Host
from ied.device.overlay import load
from ied.device.pieces import Piece
from ied.device.tap import taps
from ied.device.wiring import wire
from ied.live import child, state
from ied.live.channel import Channel
from ied.live.job import Job
from ied.messages import Edits, Event, Notice, SelectGroup, Write
from ied.protection.timers import MS
from processbus import Port, open_port
from scl import Station

IDLE_MS = 10  # the longest sleep, which bounds how late a silent stream is noticed
GATHER = 20_000  # ns between turns for each IED: a turn costs each about 6 µs, however few samples it brings
FLUSH_PERIOD = 2 * MS  # for records and unsent bytes; events go at once
STATUS_PERIOD = 500 * MS
MAX_HELD = 10_000  # events kept for a station that is restarting
MAX_PIECES = 2000  # of disturbance records, likewise


class Loop:
    def __init__(self, host: Host, port: Port, listener: socket.socket, greeting: bytes, max_lag: int) -> None:
        self.host, self.port, self.listener, self.greeting, self.max_lag = host, port, listener, greeting, max_lag
        self.clients: dict[int, Channel] = {}
        self.overloads = 0
        self._held: list[Event] = []
        self._taps, self._pieces = taps(host), deque[Piece](maxlen=MAX_PIECES)
        self._skew = self._status_due = self._flush_due = 0
        self._poll = select.poll()
        self._frames = set(port.filenos())
        for descriptor in (*self._frames, listener.fileno(), sys.stdin.fileno()):
            self._poll.register(descriptor, select.POLLIN)

    def run(self) -> None:
        host, port, poll, clock = self.host, self.port, self._poll.poll, time.monotonic_ns
        self._report(drained := clock())
        wait, gather = 0.0, GATHER * len(host.devices)

        def stale(reached: int) -> bool:
            """Samples grow old while a backlog is worked off, too."""
            return clock() - reached > self.max_lag and batch.count > 0 and self._age(batch.time(0)) > self.max_lag

        while True:
            ready = poll(wait)
            batch, now = port.receive(), clock()
            # Arrival times alone would take a step of the host's clock for a delay.
            if now - drained > self.max_lag and batch.count and (late := self._age(batch.time(0))) > self.max_lag:
                host.feed(batch, self._skew)
                self._shed(late)
                now = clock()
            else:
                if batch.count:
                    host.feed(batch, self._skew)
                host.advance(now, stale)
                if host.now < now:
                    self._shed(clock() - host.now)
                    now = clock()
            if batch.count < len(batch.table):
                drained = now
            for descriptor, _ in ready:
                if descriptor not in self._frames and not self._attend(descriptor):
                    return
            if now >= self._status_due:
                self._report(now)
            if host.events or now >= self._flush_due:
                self._flush(now)
            if batch.count and (early := now + gather - clock()) > 100_000:
                time.sleep(early / 1e9)
            # No shorter than is needed: to arm a near timer is costly on a virtual machine.
            wait = IDLE_MS if (left := host.due - clock()) > IDLE_MS * MS else max(left / MS, 0)

    def _age(self, arrival: int) -> int:
        """A clock that was set back during a stall must not hide it."""
        return max(time.time_ns(), time.monotonic_ns() + self._skew) - arrival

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
        self._flush_due = 0
        if descriptor == sys.stdin.fileno():
            return bool(os.read(descriptor, 64))
        if descriptor == self.listener.fileno():
            self._welcome()
        elif channel := self.clients.get(descriptor):
            try:
                for number, command in channel.take():
                    reply = self.host.request(command)
                    if reply.ok and isinstance(command, Write | SelectGroup):
                        self._tell_edits(*self.clients.values())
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
        self._tell_edits(channel)
        values = [change for device in self.host.devices.values() for change in device.store.snapshot()]
        channel.put(values, self._held)
        self._held = []

    def _tell_edits(self, *channels: Channel) -> None:
        edits = Edits(tuple(edit for device in self.host.devices.values() for edit in editing.edits_of(device)))
        for channel in channels:
            channel.put(edits)

    def _flush(self, now: int) -> None:
        events, changed = self.host.events, dict[str, list[Event]]()
        for event in events:
            changed.setdefault(event.ied, []).append(event)
        periodic = now >= self._flush_due
        self._flush_due = now + FLUSH_PERIOD if periodic else self._flush_due
        for tap in self._taps:
            if (periodic and tap.busy) or tap.device.name in changed:
                self._pieces += tap.turn(changed.get(tap.device.name, ()))
        if not self.clients:
            self._held += events
            del self._held[:-MAX_HELD]
        pieces = [self._pieces.popleft() for _ in range(min(len(self._pieces), 4) if self.clients else 0)]
        for descriptor, channel in list(self.clients.items()):
            try:
                channel.put(*pieces)
                if events:
                    channel.put(events)
                channel.flush()
            except OSError:
                self._drop(descriptor)
        events.clear()

    def _drop(self, descriptor: int) -> None:
        self._poll.unregister(descriptor)
        self.clients.pop(descriptor).socket.close()


def restore(host: Host, station: Station, folder: Path) -> None:
    """Take up the edits of earlier runs, before the first sample."""
    kept = state.edits(folder)
    unfit = [(edit, "the file has no such IED") for edit in kept if edit.ied not in station.ieds]
    for name, device in host.devices.items():
        unfit += editing.restore(device, [edit for edit in kept if edit.ied == name])
    for edit, why in unfit:
        what = f"{edit.ref} = {edit.value!r}" + f" (setting group {edit.group})" * bool(edit.group)
        text = f"{folder / state.SETTINGS}: {edit.ied}/{what} is not used: {why}"
        name = edit.ied if edit.ied in host.devices else next(iter(host.devices))
        host.events.append(Notice(time.time_ns(), name, text, alarm=True))


def main(job: Job, path: Path, ready: Callable[[str], None]) -> None:
    gc.disable()  # loading makes many objects and little garbage
    station = load(job.scl, job.settings)
    wirings = wire(station, job.ieds or (list(station.ieds) if len(station.ieds) == 1 else ()))
    wirings = wirings[job.tuning.part(len(wirings))]
    with open_port(job.interfaces) as port, socket.socket(socket.AF_UNIX) as listener:
        host = Host(wirings, port.send, port.mac)
        if job.state:
            restore(host, station, job.state)
        greeting = pickle.dumps(replace(station, ieds={wiring.ied.name: wiring.ied for wiring in wirings}))
        listener.bind(str(path))
        listener.listen()
        for remark in (remark for wiring in wirings for remark in wiring.remarks()):
            print(remark, file=sys.stderr)
        gc.freeze()
        gc.enable()
        job.tuning.apply()
        port.receive()  # what came while the kernels loaded is old
        ready(f"{', '.join(host.devices)} on {' and '.join(job.interfaces) or 'the local bus'}")
        Loop(host, port, listener, greeting, job.max_lag_ms * MS).run()


if __name__ == "__main__":
    child.serve(main)
