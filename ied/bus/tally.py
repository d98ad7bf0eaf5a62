"""What one sender's stream or GOOSE message has done so far. Memory does not grow with the number of frames."""

from collections import Counter, deque
from dataclasses import dataclass, field
from typing import Any

import numpy as np

import goose
import sampledvalues
from goose.data import Value

USUAL_RATES = (4000, 4800, 5760, 12800, 14400, 15360)
MOST_LISTED = 1000  # gaps of a stream, and changes of a message; later ones are only counted
_RECENT = 3200  # samples kept for phasors: 0.2 s at the highest rate
_STRAGGLER = 16  # samples by which one may be overtaken; further back is a new count
_MOST_KINDS = 64  # of a field's values


class Seen(Counter[Any]):
    """The values that a field has had."""

    def add(self, value: object, times: int = 1) -> None:
        if value in self or len(self) < _MOST_KINDS:
            self[value] += times

    @property
    def usual(self) -> Any:
        return self.most_common(1)[0][0]


@dataclass(slots=True)
class Arrivals:
    frames: int = 0
    first: int = 0
    last: int = 0
    longest: int = 0
    squares: int = 0

    def add(self, time: int) -> None:
        if self.frames:
            interval = time - self.last
            self.longest, self.squares = max(self.longest, interval), self.squares + interval * interval
        else:
            self.first = time
        self.frames, self.last = self.frames + 1, time

    @property
    def mean(self) -> float:
        return (self.last - self.first) / max(self.frames - 1, 1)

    @property
    def jitter(self) -> float:
        """The standard deviation of the intervals."""
        return max(self.squares / max(self.frames - 1, 1) - self.mean**2, 0.0) ** 0.5


class StreamTally:
    def __init__(self, sv_id: str, message: sampledvalues.Message, keep: bool) -> None:
        self.sv_id, self.source, self.simulated = sv_id, message.source, message.simulated
        self.arrivals = Arrivals()
        self.links, self.asdus, self.revisions, self.synch, self.sizes = (Seen() for _ in range(5))
        self.samples = self.highest = self.jumps = self.repeated = self.reordered = self.restarts = self.wraps = 0
        self.gaps: list[tuple[int, int, int]] = []  # arrival, and the counts before and after
        self.recent: deque[tuple[int, int, bytes]] = deque(maxlen=None if keep else _RECENT)  # arrival, count, data
        self.last: sampledvalues.Asdu | None = None
        self.words = Seen()  # each set of quality words, where the data are pairs
        self._front = self._skipped = 0
        self._steps = self._elapsed = 0  # between samples that follow on

    def add(self, message: sampledvalues.Message, asdus: list[sampledvalues.Asdu], time: int) -> None:
        self.arrivals.add(time)
        self.links.add(message.link)
        self.asdus.add(len(asdus))
        for asdu in asdus:
            self.revisions.add(asdu.conf_rev)
            self.synch.add(asdu.smp_synch)
            self.sizes.add(len(asdu.data))
            self.words.add(asdu.quality)
            self._count(asdu.smp_cnt, time)
            self.recent.append((time, asdu.smp_cnt, asdu.data))
            self.samples, self.last = self.samples + 1, asdu

    def _count(self, count: int, time: int) -> None:
        front, self.highest = self._front, max(self.highest, count)
        if self.last is None or count == front + 1:
            if self.last:
                self._steps, self._elapsed = self._steps + 1, self._elapsed + time - self.recent[-1][0]
            self._front = count
            return
        self.jumps += not (count == 0 and front == self.highest) or count == front
        if count == front:
            self.repeated += 1
        elif 0 < front - count <= _STRAGGLER or (self.wraps and count - front > self.highest - _STRAGGLER):
            self.reordered += 1
        else:
            self._front = count
            if count > front:
                self._skipped += count - front - 1
            elif front - count > 0.9 * self.highest >= _STRAGGLER:
                self.wraps, self._skipped = self.wraps + 1, self._skipped + count - front - 1
            else:
                self.restarts += 1
            if (count or front != self.highest) and len(self.gaps) < MOST_LISTED:
                self.gaps.append((time, front, count))

    @property
    def rate(self) -> int | None:
        """From where smpCnt wraps; else from the frames' times, if they show a usual rate."""
        if self.wraps:
            return next((rate for rate in USUAL_RATES if 0.9 * rate < self.highest < rate), self.highest + 1)
        measured = self._steps * 1e9 / self._elapsed if self._elapsed else 0
        return next((rate for rate in USUAL_RATES if abs(measured / rate - 1) < 0.03 and self.highest < rate), None)

    @property
    def missing(self) -> int:
        return max(self._skipped + self.wraps * (self.rate or 0) - self.reordered, 0)

    def block(self, config: sampledvalues.StreamConfig) -> tuple[int, np.ndarray, np.ndarray, np.ndarray]:
        """The samples that are kept: the first one's index, and each one's row, counts and whether they are invalid."""
        channels, size = sampledvalues.config.locate(config.types)
        kept = [each for each in self.recent if len(each[2]) == size]
        times, counts = (np.array([each[k] for each in kept], np.int64) for k in (0, 1))
        data, rate = np.frombuffer(b"".join(each[2] for each in kept), np.uint8).reshape(-1, size), config.rate
        steps = (np.diff(counts) + rate // 2) % rate - rate // 2
        # A count cannot show whole seconds of silence, so arrival times do; but only across a gap.
        steps += np.where(steps == 1, 0, np.rint(np.diff(times) / 1e9 - steps / rate).clip(0).astype(int) * rate)
        rows = np.concatenate([[0], steps.cumsum()])

        def column(offset: int, form: str, width: int) -> np.ndarray:
            return data[:, offset : offset + width].copy().view(f">{form}{width}")[:, 0]

        values = np.column_stack([column(c.offset, c.kind, c.width).astype(float) for c in channels])
        words = [column(c.quality, "u", 4) if c.quality >= 0 else np.zeros(len(data), int) for c in channels]
        first = max(round(times[0] / 1e9 - counts[0] / rate), 0) * rate + int(counts[0] + rows.min())
        return first, rows - rows.min(), values, (np.column_stack(words) & 3 != 0) | ~np.isfinite(values)


@dataclass(slots=True)
class MessageTally:
    last: goose.Message
    frame: bytes
    arrivals: Arrivals = field(default_factory=Arrivals)
    links: Seen = field(default_factory=Seen)
    revisions: Seen = field(default_factory=Seen)
    changes: list[tuple[int, int, dict[int, Value]]] = field(default_factory=list)  # arrival, stNum, new values
    states: int = 0
    missing: int = 0
    expiries: int = 0

    def add(self, message: goose.Message, frame: bytes, time: int) -> None:
        before = self.last
        if self.arrivals.frames:
            self.expiries += time - self.arrivals.last > before.time_to_live_ms * 10**6
            if message.st_num == before.st_num:
                self.missing += max(message.sq_num - before.sq_num - 1, 0)
            elif message.st_num > before.st_num:  # edition 1 starts a state at sqNum 1
                self.missing += message.st_num - before.st_num - 1 + max(message.sq_num - 1, 0)
            if message.st_num != before.st_num or changed(before, message):
                self.states += 1
                if len(self.changes) < MOST_LISTED:
                    self.changes.append((time, message.st_num, changed(before, message)))
        self.arrivals.add(time)
        self.links.add(message.link)
        self.revisions.add(message.conf_rev)
        self.last, self.frame = message, frame


def changed(before: goose.Message | None, after: goose.Message) -> dict[int, Value]:
    """The new values, by their places. NaN equals itself here."""
    old = [repr(value) for value in before.values] if before else []
    return {k: value for k, value in enumerate(after.values) if old[k : k + 1] != [repr(value)]}
