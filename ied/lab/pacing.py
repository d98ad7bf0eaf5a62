"""A plant on a live bus: each sample leaves when its time has come, and smpCnt is 0 at the top of a UTC second."""

import select
import time
from collections.abc import Mapping, Sequence

import numpy as np

import goose
from ied.device.host import Host
from ied.device.sources import GooseSource, StreamSource
from ied.device.wiring import Wiring
from ied.lab.impairments import Impairment
from ied.lab.plant import Plant
from ied.lab.units import MergingUnit
from ied.messages import SECOND
from processbus import Port
from scl.model import Value

TURN = 0.0005  # seconds between turns of the loop


class Pacer:
    """Hosts the breaker IEDs, sends the units' frames, and listens to the GOOSE that it is told to watch."""

    def __init__(self, port: Port, breakers: Sequence[Wiring]) -> None:
        self.port, self.host = port, Host(breakers, port.send, port.mac)
        self.heard: list[tuple[int, str, Value]] = []  # each change: its arrival, `IED/reference` and value
        self.values: dict[str, Value] = {}
        self.late = 0  # the longest that a sample has waited
        self._messages = goose.Subscriber(grace_ms=1000)
        self._watched: dict[goose.Subscription, GooseSource] = {}
        self._skew = time.time_ns() - time.monotonic_ns()
        self._units: dict[int, MergingUnit] = {}
        self.host.advance(self.now())

    def now(self) -> int:
        """UTC, on a clock that never steps."""
        return time.monotonic_ns() + self._skew

    def watch(self, source: GooseSource) -> goose.Subscription:
        if source not in self._watched.values():
            self._watched[self._messages.add(source.config)] = source
        return next(subscription for subscription, known in self._watched.items() if known == source)

    def begin(
        self,
        plant: Plant,
        streams: Mapping[str, StreamSource],
        impairments: Sequence[Impairment] = (),
        lead: float = 0,
        seed: int = 0,
    ) -> None:
        """Send this plant's samples from its `start` on. The impairments' time is 0 after `lead` seconds."""
        self.plant, self.late, rate = plant, 0, plant.source.rate
        self._first = (plant.start * rate + SECOND // 2) // SECOND
        zero, self._units = self._first + round(lead * rate), {}
        for unit, source in streams.items():
            column, own = 8 * plant.source.units.index(unit), [each for each in impairments if each.on == unit]
            self._units[column] = MergingUnit(source, zero, own, seed + column, self.port.mac)

    def turn(self, last: int | None = None) -> np.ndarray | None:
        """Do what is due, stopping short of the plant's sample `last`. Returns the samples that were taken."""
        plant, rate, block = self.plant, self.plant.source.rate, None
        self.listen()
        now = self.now()
        owed = now * rate // SECOND + 1 - self._first - plant.sample
        if (n := min(owed, plant.block, owed if last is None else last - plant.sample)) > 0:
            self.late = max(self.late, (owed - 1) * SECOND // rate)
            first, block = self._first + plant.sample, plant.advance(n)
            for column, unit in self._units.items():
                unit.sample(first, block[:, column : column + 8])
        # In the order of their times, so that no stream runs ahead of another in a backlog.
        frames = sorted((pair for unit in self._units.values() for pair in unit.due(now)), key=lambda pair: pair[0])
        self.port.send_many(frame for _, frame in frames)
        if owed <= plant.block:
            time.sleep(TURN)
        return block

    def listen(self, wait: float = 0) -> None:
        if wait:
            select.select(self.port.filenos(), [], [], wait)
        batch, now = self.port.receive(), self.now()
        for index in self.host.samples.feed(batch):
            frame = batch.frame(index)
            arrival = min(batch.time(index) - time.time_ns() + self.now(), now)
            self.host.deliver(frame, arrival)
            for subscription in self._messages.feed(frame, now):
                source = self._watched[subscription]
                for leaf, value in zip(source.leaves, subscription.values if subscription.valid else (), strict=False):
                    if self.values.get(key := f"{source.ied}/{leaf}") != value:
                        self.values[key] = value
                        self.heard.append((arrival, key, value))
        self._messages.expire(now)
        self.host.advance(now)
