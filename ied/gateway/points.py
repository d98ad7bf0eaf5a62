"""What the gateway knows of each point, and which changes are events.

A point is invalid from the start until its source gives a value, and again whenever that source is lost.
"""

import math
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from ied.messages import GOOD, INVALID
from ied.mms.client_data import Unsynchronised
from scl.model import Value

# Bits of the quality word. The last two are the gateway's own.
VALIDITY, OVERFLOW, OUT_OF_RANGE, BAD_REFERENCE, OSCILLATORY = 0x3, 0x4, 0x8, 0x10, 0x20
OLD_DATA, SUBSTITUTED, BLOCKED = 0x80, 0x400, 0x1000
SOURCE_LOST, BAD_TIME = 0x10000, 0x20000

LOST = INVALID | OLD_DATA | SOURCE_LOST
FLOAT32_MAX = 3.4028234e38

Kind = Literal["single", "double", "measured"]


class Sample(NamedTuple):
    value: float
    quality: int
    time: int  # UTC nanoseconds


@dataclass(frozen=True, slots=True, eq=False)
class Point:
    """A status or measured value. `q` and `t` are empty where its source has none."""

    ied: str
    ref: str
    kind: Kind
    q: str = ""
    t: str = ""
    ioa: int | None = None
    dnp3: int | None = None
    deadband: float = 0.0
    transient: bool = False
    goose: str = ""  # the control block that feeds it; otherwise MMS does

    @property
    def name(self) -> str:
        return f"{self.ied}/{self.ref}"


Event = tuple[Point, Sample]


@dataclass(slots=True)
class _State:
    source: Sample  # the newest from the IED
    told: Sample  # the source's sample at the last event
    lost: bool = True


class Table:
    def __init__(self, points: Iterable[Point], remembered: Mapping[str, Sample]) -> None:
        self._states: dict[Point, _State] = {}
        self._users: dict[tuple[str, str], list[Point]] = {}
        for point in points:
            sample = remembered.get(point.name, Sample(0, INVALID, 0))
            self._states[point] = _State(sample, sample)
            for ref in filter(None, (point.ref, point.q)):
                self._users.setdefault((point.ied, ref), []).append(point)

    def current(self, point: Point) -> Sample:
        state = self._states[point]
        return state.source._replace(quality=LOST) if state.lost else state.source

    def told(self, point: Point) -> Sample:
        """What to remember across a restart."""
        return self._states[point].told

    def update(self, ied: str, values: Mapping[str, Value], time: int, now: int, goose: str = "") -> list[Event]:
        """Take attributes that arrived together. `time` stamps those that bring no time of their own."""
        events = []
        for point in self._fed(ied, values, goose):
            state = self._states[point]
            state.source = sample = _merge(point, state.source, values, time)
            if point.ref in values if state.lost else _is_event(point, state.told, sample):
                # A return to the old state happens now: its old time would repeat the old event.
                events.append((point, sample._replace(time=now) if sample == state.told else sample))
                state.told, state.lost = sample, False
        return events

    def lose(self, ied: str, refs: Collection[str], now: int, goose: str = "") -> list[Event]:
        events = []
        for point in self._fed(ied, refs, goose):
            state = self._states[point]
            if point.ref not in refs:  # its values still come, but nothing vouches for them
                events += self.update(ied, {point.q: INVALID}, now, now, goose)
            elif not state.lost:
                state.lost = True
                events.append((point, Sample(state.source.value, LOST, now)))
        return events

    def _fed(self, ied: str, refs: Iterable[str], goose: str) -> Iterable[Point]:
        return dict.fromkeys(p for ref in refs for p in self._users.get((ied, ref), ()) if p.goose == goose)


def _merge(point: Point, old: Sample, values: Mapping[str, Value], time: int) -> Sample:
    value = values.get(point.ref, old.value)
    quality = values.get(point.q, old.quality) if point.q else GOOD
    stamp = values.get(point.t) or time
    # An IED that no longer matches its SCL file may send anything.
    if not (isinstance(value, int | float) and isinstance(quality, int) and isinstance(stamp, int)):
        return Sample(old.value, INVALID, time)
    if not (0 <= quality <= 0xFFFFF and 0 <= stamp < 10**9 << 32):
        return Sample(old.value, INVALID, time)
    if math.isnan(value) or (point.kind != "measured" and value not in range(2 if point.kind == "single" else 4)):
        return Sample(old.value, INVALID, stamp)
    if abs(value) > FLOAT32_MAX:
        value, quality = math.copysign(FLOAT32_MAX, value), quality & ~VALIDITY | INVALID | OVERFLOW
    return Sample(float(value), quality & ~BAD_TIME | BAD_TIME * isinstance(stamp, Unsynchronised), int(stamp))


def _is_event(point: Point, old: Sample, new: Sample) -> bool:
    # An IED need not report the fall of a transient object, so a second trip may differ only in its time.
    pulsed = point.transient and bool(point.t and new.value) and new.time != old.time
    return pulsed or abs(new.value - old.value) > point.deadband or bool((new.quality ^ old.quality) & ~BAD_TIME)
