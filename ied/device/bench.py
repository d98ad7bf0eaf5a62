"""IEDs on a bench: the engine with no bus, driven by blocks of samples as fast as they come."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np

from ied.device.host import Host
from ied.device.wiring import Wiring
from ied.messages import GOOD, INVALID, SECOND, Command, Event, Reply
from ied.protection.timers import MS
from scl.model import Value

CLOSED = 2
START = 1_767_225_600 * SECOND  # 2026-01-01, where a run has no date of its own


class Bench:
    """Write each stream's samples, at most a second at a time, then `advance` to the time of the last of them."""

    def __init__(
        self,
        wirings: Sequence[Wiring],
        start: int = START,
        delay_ms: float = 2.0,
        send: Callable[[bytes], None] | None = None,
    ) -> None:
        """`delay_ms` is the time that GOOSE takes between IEDs; `send` is shown each frame."""
        self.host = Host(wirings, send, delay=round(delay_ms * MS))
        self.start = start
        self.sources = {source.config.sv_id: source for wiring in wirings for source in wiring.streams.values()}
        self._scaling = {
            name: (np.array([c.scale for c in source.channels]), np.array([c.offset for c in source.channels]))
            for name, source in self.sources.items()
        }
        self._takers = {
            name: [
                (d.name, s) for d in self.host.devices.values() for s in d.streams.values() if s.config.sv_id == name
            ]
            for name in self.sources
        }
        self.host.advance(start)

    def index(self, sv_id: str, sample: int = 0) -> int:
        """A stream's own number for the run's nth sample."""
        return (self.start * self.sources[sv_id].config.rate + SECOND // 2) // SECOND + sample

    def time(self, sv_id: str, sample: int = 0) -> int:
        return self.index(sv_id, sample) * SECOND // self.sources[sv_id].config.rate

    def write(
        self,
        sv_id: str,
        first: int,
        values: np.ndarray,
        quality: np.ndarray | int = GOOD,
        synch: np.ndarray | int = 2,
        ieds: Sequence[str] | None = None,
    ) -> None:
        """Primary values from the run's sample `first`, a column for each channel. NaN is an invalid sample."""
        (scale, offset), config = self._scaling[sv_id], self.sources[sv_id].config
        counts = (values - offset) / scale
        if not np.isfinite(counts.sum()):
            absent = ~np.isfinite(counts)
            quality, counts = np.where(absent, INVALID, quality), np.where(absent, 0.0, counts)
        if "FLOAT32" not in config.types:  # as on the wire
            counts = np.clip(np.rint(counts), -(2**31), 2**31 - 1)
        for name, stream in self._takers[sv_id]:
            if ieds is None or name in ieds:
                stream.write(self.index(sv_id, first), counts, quality, synch)

    def signal(self, key: str, value: Value, time: int) -> None:
        """Stand in for an IED that is not on the bench: at `time`, its `IED/reference` takes this value."""
        self.signals({key: value}, time)

    def signals(self, values: Mapping[str, Value], time: int) -> None:
        """Several at once, as one message would bring them. Their quality is good, unless it is among them."""

        def arrive() -> None:
            for device in self.host.devices.values():
                for key in values.keys() & device.wiring.objects.keys():
                    quality = f"{device.wiring.objects[key]}.q"
                    device.store.set(quality, values.get(quality, GOOD))
                    device.store.set(key, values[key])
                device.settle()

        self.host.schedule(time, arrive)

    @property
    def absent(self) -> list[str]:
        """The subscribed signals that no IED on the bench publishes."""
        keys = {key for device in self.host.devices.values() for key in device.wiring.objects}
        return sorted(key for key in keys if key.partition("/")[0] not in self.host.devices)

    def close_breakers(self) -> None:
        """Take every absent breaker and disconnector as closed."""
        for key in self.absent:
            if is_position(key):
                self.signal(key, CLOSED, self.start)

    def request(self, command: Command) -> Reply:
        return self.host.request(command)

    def advance(self, now: int) -> list[Event]:
        self.host.advance(now)
        events = self.host.events.copy()
        self.host.events.clear()
        return events


def is_position(key: str) -> bool:
    return key.endswith((".Pos.stVal", ".PosA.stVal", ".PosB.stVal", ".PosC.stVal"))
