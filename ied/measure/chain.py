"""The measuring chain: streams in, pickups out, in one compiled loop.

A chain takes a step only when every one of its streams has the samples for it: that is how streams are aligned,
whatever their rates and delays. It works a step at a time, so its results do not depend on where blocks are cut.
Times are nanoseconds on the streams' own count; a step's time is that of the sample that decides it.
"""

import ctypes
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, Protocol

import numpy as np

from ied.measure import frequency, resample
from ied.measure.compiled import Fields, Record, address_of, caller, helper, pointer
from ied.measure.frequency import signal, tick, track
from ied.measure.phasors import measure
from ied.measure.point import POINT, N
from ied.measure.resample import consume, interpolate

BLIND = -1  # in place of pickups
MAX_POINTS = 6  # of one kernel, and of one chain
SECOND = 1_000_000_000

_SLOT = np.dtype(
    [
        ("arguments", "i8", 2 + MAX_POINTS),  # s, z, then the points
        ("needs", "i8", MAX_POINTS),
        *((name, "i8") for name in ("kernel", "points", "state_size", "testing", "pickups")),
    ]
)
_CHAIN = np.dtype(
    [
        *((name, "i8") for name in ("taps", "tap_count", "slots", "slot_count", "point_count", "tracker", "second")),
        *((name, "i8") for name in ("cosine", "unsynchronised")),
        ("points", "i8", 4 * MAX_POINTS),
        ("time", "f8"),  # of the next step, within `second`
        ("mimic", "f8"),
    ]
)
_TAP_SIZE, _SLOT_SIZE = resample.TAP.itemsize, _SLOT.itemsize
_tap, _slot, _point, _tracker = pointer(resample.TAP), pointer(_SLOT), pointer(POINT), pointer(frequency.TRACKER)
_octets, _call = pointer("u1"), caller(2 + MAX_POINTS)


class Ring(Protocol):
    """A stream's recent samples. Sample `index` is in row `index % len(values)`."""

    values: np.ndarray
    quality: np.ndarray
    status: np.ndarray
    synch: np.ndarray


@dataclass(frozen=True, slots=True)
class Feed:
    """Where a channel comes from: a column of one of the chain's streams, and its scaling to primary units."""

    stream: int
    column: int
    scale: float = 1.0
    offset: float = 0.0


class Chain:
    def __init__(self, rings: Sequence[tuple[Ring, int]], nominal: float, capacity: int) -> None:
        """`rings` come with their rates. `capacity` is the number of kernels."""
        self._rings, self.nominal = rings, nominal
        self._record, self._tracker = Fields(_CHAIN), Fields(frequency.TRACKER)
        self._taps, self._slots = np.zeros(len(rings), resample.TAP), np.zeros(capacity, _SLOT)
        self._points: dict[tuple[Feed | None, ...], Fields] = {}
        self._nothing = Fields(POINT)
        self._states: list[Fields] = []
        self.heads: Any = memoryview(self._taps["head"])  # type: ignore[arg-type]
        self.pickups = self._slots["pickups"]
        self.pickups[:] = BLIND
        record = self._record
        record.taps, record.tap_count = self._taps.ctypes.data, len(rings)
        record.slots, record.tracker = self._slots.ctypes.data, self._tracker.address
        for tap, (ring, rate) in zip(self._taps, rings, strict=True):
            for name in ("values", "quality", "status", "synch"):
                tap[name] = getattr(ring, name).ctypes.data
            tap["mask"], tap["width"], tap["rate"] = len(ring.values) - 1, ring.values.shape[1], rate
            tap["b"], tap["a1"], tap["a2"] = resample.design(rate)
        self._run, self._address = _compiled(), record.address
        self.tune(cosine=False, mimic=0.03, unsynchronised=False)

    def tune(self, cosine: bool, mimic: float, unsynchronised: bool) -> None:
        """`unsynchronised` lets a lone stream be used without a clock."""
        self._record.cosine, self._record.mimic, self._record.unsynchronised = cosine, mimic, unsynchronised

    def point(self, feeds: tuple[Feed | None, ...]) -> Fields:
        """The point with these eight channels. Kernels that ask for the same one share it."""
        if feeds not in self._points:
            point = self._points[feeds] = Fields(POINT)
            self._record.points[len(self._points) - 1] = point.address
            self._record.point_count = len(self._points)
            for channel, feed in enumerate(feeds):
                if feed:
                    tap = self._taps[feed.stream]
                    f, tap["feeds"] = tap["feeds"], tap["feeds"] + 1
                    tap["column"][f], tap["point"][f], tap["channel"][f] = feed.column, point.address, channel
                    tap["scale"][f], tap["offset"][f] = feed.scale, feed.offset
                    point.wired |= 1 << channel
        return self._points[feeds]

    def add(self, kernel: Any, name: str, s: Fields, z: Fields, points: Sequence[Fields], arity: int) -> None:
        """Add a kernel of `arity` points. It takes the next place in `pickups`."""
        index = len(self._states)
        self._states.append(z)
        slot, padding = self._slots[index], [self._nothing] * (MAX_POINTS - len(points))
        slot["kernel"] = address_of(kernel, name, (s.array.dtype, z.array.dtype, *[POINT] * arity))
        slot["arguments"] = [item.address for item in (s, z, *points, *padding)]
        slot["points"], slot["state_size"] = len(points), z.array.nbytes
        self._record.slot_count = index + 1

    def require(self, index: int, needs: Sequence[int], testing: bool) -> None:
        """Set the channels that a kernel needs at each point, and whether it accepts test samples."""
        self._slots["needs"][index, : len(needs)], self._slots["testing"][index] = needs, testing

    def restart(self, start: int, leads: Sequence[int]) -> None:
        """Forget the past, and start at this time. `leads` are the samples by which each ring's index runs ahead."""
        self._taps["lead"] = leads
        second, rest = divmod(start, SECOND)
        steps = N * self.nominal
        # The grid is tied to the second, and kept just off the samples so that rounding cannot choose between two.
        time = math.ceil(rest / SECOND * steps) / steps + 3e-6
        self._record.second, self._record.time = second, time
        self._taps["next"] = [second * rate + int(time * rate) for _, rate in self._rings]
        self._taps["memory"] = 0
        self._slots["pickups"] = BLIND
        for state in self._states:
            state.array.fill(0)
        self._tracker.array.fill(0)
        self._tracker.nominal = self._tracker.tracked = self.nominal
        self._tracker.idle = frequency.FORGET
        for point in self._points.values():
            kept = point.wired, point.level
            point.array.fill(0)
            (point.wired, point.level), point.nominal = kept, self.nominal

    def run(self, until: int) -> int:
        """Step as far as `heads` and `until` allow. Stops at a change of `pickups` and returns its time, or else -1."""
        return self._run(self._address, until)


@cache
def _compiled() -> Any:
    address = address_of(_run, "run", (_CHAIN, np.dtype("i8")))
    return ctypes.PYFUNCTYPE(ctypes.c_int64, ctypes.c_int64, ctypes.c_int64)(address)


def _run(chain: Record, until: int) -> int:
    tracker = _tracker(chain.tracker)
    while True:
        decided = 0
        for k in range(chain.tap_count):
            tap = _tap(chain.taps + k * _TAP_SIZE)
            needed = int(chain.time * tap.rate) + 1
            if chain.second * tap.rate + needed + tap.lead >= tap.head:
                return -1
            decided = max(decided, chain.second * SECOND + needed * SECOND // tap.rate)
        if decided > until:
            return -1
        _step(chain, tracker)
        chain.time += 1 / (N * tracker.tracked)
        if chain.time >= 1:
            chain.time -= 1
            chain.second += 1
        if _decide(chain):
            return decided


@helper
def _step(chain: Record, tracker: Record) -> None:
    clock, aligned = -1, True
    for k in range(chain.tap_count):
        tap = _tap(chain.taps + k * _TAP_SIZE)
        position = chain.time * tap.rate
        consume(tap, chain.second * tap.rate + int(position) + 1)
        interpolate(tap, position - int(position))
        aligned &= tap.clock != 0 and clock in (-1, tap.clock)
        clock = tap.clock
    trusted = aligned or (chain.unsynchronised != 0 and chain.tap_count == 1)
    dt = 1 / (N * tracker.tracked)
    for k in range(chain.point_count):
        p = _point(chain.points[k])
        if not trusted:
            _distrust(p)
        p.dt, p.frequency = dt, tracker.measured
        measure(p, chain.cosine != 0, math.exp(-dt / chain.mimic))
    step = _point(chain.points[0]).step
    tick(tracker, step)
    if step % (N // 2) == 0:
        source, value = 0, 0j
        while value == 0 and source < 2 * chain.point_count:  # any voltage before any current
            value = signal(_point(chain.points[source % chain.point_count]), 4 if source < chain.point_count else 0)
            source += 1
        # Only a chain that is still warming up may be sent back: a running one must not go blind on a fault.
        if track(tracker, source, value) and _point(chain.points[0]).valid == 0:
            for k in range(chain.point_count):
                _distrust(_point(chain.points[k]))


@helper
def _distrust(p: Record) -> None:
    for c in range(8):
        p.good[c] = 0


@helper
def _decide(chain: Record) -> bool:
    changed = False
    for k in range(chain.slot_count):
        address = chain.slots + k * _SLOT_SIZE
        slot, usable = _slot(address), True
        for j in range(slot.points):
            p = _point(slot.arguments[2 + j])
            usable &= slot.needs[j] & (p.valid if slot.testing else p.valid & ~p.tested) == slot.needs[j]
        pickups = _call(slot.kernel, address) if usable else BLIND
        if pickups != slot.pickups:
            slot.pickups, changed = pickups, True
            if pickups == BLIND:
                for j in range(slot.state_size):
                    _octets(slot.arguments[1])[j] = 0
    return changed
