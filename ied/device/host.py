"""Many IEDs behind one port. The live loop, a replay and a test plan all drive this, and nothing else.

A backlog is worked off in slices, so that GOOSE messages, the IEDs' own among them, keep their place among the samples.
"""

import heapq
from collections.abc import Callable, Mapping, Sequence
from itertools import count

import goose
import sampledvalues
from ied.device.commands import execute
from ied.device.device import Device
from ied.device.supervision import Supervision
from ied.device.wiring import Wiring
from ied.messages import Command, Event, Notice, Reply, Status
from ied.protection.timers import MS, NEVER
from processbus import Batch
from processbus.ethernet import DEFAULT_SOURCE

SLICE = 2 * MS
LONE_SLICE = 20 * MS  # one lane has nothing to keep in step with
GRACE_MS = 50  # on a GOOSE time to live, which is only 6 ms just after a change: peers may be software too


class Host:
    def __init__(
        self,
        wirings: Sequence[Wiring],
        send: Callable[[bytes], None] | None = None,
        mac: str = DEFAULT_SOURCE,
        delay: int = 0,
    ) -> None:
        """`delay` is the time that GOOSE takes between these IEDs, where time is that of the samples."""
        self.events: list[Event] = []  # the caller takes and clears them
        self.samples, self.messages = sampledvalues.Subscriber(), goose.Subscriber(GRACE_MS)
        self.now = 0
        self._send, self._delay = send, delay
        self.carry: Callable[[bytes, int], None] = self.deliver  # between these IEDs; a test may impair it
        self._queue: list[tuple[int, int, Callable[[], None]]] = []
        self._order = count()
        self.devices = {
            w.ied.name: Device(w, self.samples, self.messages, self._publish, self.events, mac) for w in wirings
        }
        self.supervisions = [Supervision(device) for device in self.devices.values()]
        for k, supervision in enumerate(self.supervisions):
            supervision.stagger = k / len(wirings)
            for node in supervision.device.nodes.values():
                node.element.stagger = supervision.stagger
        self._inboxes = {id(i.subscription): (s, i) for s in self.supervisions for i in s.device.inboxes}
        self._outboxes = [(d, outbox) for d in self.devices.values() for outbox in d.outboxes.values()]
        lone = len(wirings) == 1 and all(len(device.lanes) <= 1 for device in self.devices.values())
        self._slice = LONE_SLICE if lone else min(SLICE, delay or SLICE)
        self._repeat_due = 0  # 0 until the first advance
        self._settling = True

    def feed(self, batch: Batch, skew: int = 0) -> None:
        """Take in frames. `skew` is the clock of their arrival times, less the one that `advance` is given."""
        for index in self.samples.feed(batch):
            arrival = batch.time(index) - skew
            self.deliver(batch.frame(index), self.now if not 0 < arrival - self.now - MS < 1000 * MS else arrival)

    def deliver(self, frame: bytes, time: int, ied: str | None = None) -> None:
        """Hand a GOOSE frame to the IEDs, or to one, at a time."""
        among = [inbox.subscription for inbox in self.devices[ied].inboxes] if ied else None
        self.schedule(time, lambda: self._take(self.messages.feed(frame, self.now, among)))

    def schedule(self, time: int, action: Callable[[], None]) -> None:
        heapq.heappush(self._queue, (time, next(self._order), action))

    def advance(self, now: int, stale: Callable[[int], bool] | None = None) -> None:
        """Bring every IED up to `now`, the time by which all that has been fed in had arrived.

        It stops short, at a time that `stale` finds too long ago: the caller must then `shed` the rest.
        """
        queue, advanced = self._queue, None
        self.now = self.now or now
        while True:
            while queue and queue[0][0] <= self.now and self._repeat_due:
                heapq.heappop(queue)[2]()
            self.now = time = max(self.now, min(now, self.now + self._slice, queue[0][0] if queue else NEVER))
            if time != advanced:  # a message handed over within one instant brings no new samples
                advanced = time
                for device in self.devices.values():
                    device.advance(time, now - time)
            if not (queue and queue[0][0] <= time and self._repeat_due):  # a message may be a trip, so it goes first
                for supervision in self.supervisions:
                    if time >= supervision.due:
                        supervision.check(time)
            if time >= self._repeat_due:
                self._repeat()
            if time >= self.messages.due and not (queue and queue[0][0] <= time):
                self._take(self.messages.expire(time))
            if time >= now and not (queue and queue[0][0] <= time):
                return
            if stale and time < now and stale(time):
                return

    def shed(self, now: int, late: int) -> None:
        """Give up what has waited too long. Each lane starts again at its newest sample, blind at first."""
        self.now, waiting = now, sorted(self._queue)
        self._queue.clear()
        self._settling = False
        for _, _, action in waiting:  # only the newest state of each message may be acted on
            action()
        self._settling = True
        for device in self.devices.values():
            for lane in device.lanes.values():
                lane.shed(now)
            for inbox in device.inboxes:
                inbox.take()
            text = (
                f"overload: {late // MS} ms behind the bus; samples dropped, protection blocked until it has caught up"
            )
            self.events.append(Notice(now + device.skew, device.name, text, alarm=True))
        self.advance(now)

    @property
    def due(self) -> int:
        """When `advance` must be called, if no frame comes first."""
        due = min(self._repeat_due, self.messages.due, self._queue[0][0] if self._queue else NEVER)
        for device in self.devices.values():
            if device.due < due:
                due = device.due
        return due

    def request(self, command: Command) -> Reply:
        if command.ied not in self.devices:
            return Reply(ok=False, reason=f"{command.ied} does not run here", cause="not-supported")
        return execute(self.devices[command.ied], command)

    def statuses(self, counters: Mapping[str, int]) -> list[Status]:
        counters = {**counters, "malformed": self.samples.malformed + self.messages.malformed}
        return [
            Status(s.device.stamp, s.device.name, s.synchronised, s.receptions(), counters) for s in self.supervisions
        ]

    def _publish(self, frame: bytes, stamp: int) -> None:
        if self._send:
            self._send(frame)
        if self._inboxes:
            self.carry(frame, stamp + self._delay if self._delay else self.now)
        self._repeat_due = 1

    def _repeat(self) -> None:
        for device, outbox in self._outboxes:
            outbox.repeat(self.now, device.stamp)
        self._repeat_due = min((outbox.publisher.due for _, outbox in self._outboxes if outbox.enabled), default=NEVER)

    def _take(self, subscriptions: list[goose.Subscription]) -> None:
        for subscription in subscriptions if self._settling else ():
            supervision, inbox = self._inboxes[id(subscription)]
            inbox.take()
            supervision.device.settle()
            supervision.heard(inbox)
