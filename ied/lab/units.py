"""Merging units: a plant's samples as the frames of the SCD's streams, with their impairments."""

import heapq
from collections.abc import Mapping, Sequence
from itertools import count, pairwise
from math import ceil, isfinite

import numpy as np

import scl
from ied.device.sources import StreamSource, role, stream_source
from ied.errors import InputError, suggest
from ied.lab.impairments import ClockError, Delay, Impairment, Loss, Quality
from ied.measure.point import CHANNELS
from ied.messages import INVALID, QUESTIONABLE, SECOND, TEST
from processbus.ethernet import DEFAULT_SOURCE
from sampledvalues import Publisher

_FLAGS = {"invalid": INVALID, "questionable": QUESTIONABLE, "test": TEST}


def streams_for(station: scl.Station, units: Sequence[str], names: Mapping[str, str]) -> dict[str, StreamSource]:
    """Each unit's stream: the one whose svID or IED has the unit's name, or the name that `names` gives it."""
    known: dict[str, StreamSource] = {}
    for ied in station.ieds.values():
        for ref, node in ied.nodes():
            for control in node.streams:
                try:
                    known[control.sv_id] = stream_source(ied, ref, node, control, station.frequency or 0)
                except scl.Unresolved:
                    continue  # no IED can subscribe to it either, and `ied check` says why
                known.setdefault(ied.name, known[control.sv_id])
    for unit, name in names.items():
        if name not in known:
            raise InputError(f"{station.path} has no stream {name} for {unit}; {suggest(name, known)}")
    found = {unit: known[name] for unit in units if (name := names.get(unit, unit)) in known}
    if not found:
        raise InputError(f"no unit ({', '.join(units)}) is named like a stream of the SCL file; {suggest('', known)}")
    if len({source.config.rate for source in found.values()}) > 1:
        raise InputError(f"the streams of {', '.join(found)} differ in rate, and a plant has only one; make them equal")
    return found


def columns(source: StreamSource, block: np.ndarray) -> np.ndarray:
    """A unit's IA to VN in the order of its stream. Any other channel is NaN."""
    roles = tuple(map(role, source.channels))
    if roles == CHANNELS:
        return block
    padded = np.column_stack([block, np.full(len(block), np.nan)])
    return padded[:, [CHANNELS.index(name) if name and name not in roles[:k] else 8 for k, name in enumerate(roles)]]


class MergingUnit:
    """Holds each frame until its time has come."""

    def __init__(
        self,
        source: StreamSource,
        zero: int,
        impairments: Sequence[Impairment] = (),
        seed: int = 0,
        mac: str = DEFAULT_SOURCE,
    ) -> None:
        """`zero` is the index (second × rate + smpCnt) at which the impairments' time is 0."""
        self.source, self.zero, self.impairments, self.rate = source, zero, impairments, source.config.rate
        self._publisher = Publisher(source.config, mac)
        self._random = np.random.default_rng(seed)
        self._scale, self._offset = np.array([(channel.scale, channel.offset) for channel in source.channels]).T
        self._edges = sorted({zero + ceil(t * self.rate) for each in impairments for t in each.span if isfinite(t)})
        self._past = np.empty((0, len(source.channels)))
        self._waiting: list[tuple[int, int, bytes]] = []
        self._order = count()

    def sample(self, first: int, block: np.ndarray) -> None:
        """Take primary values IA to VN, from the index `first`."""
        counts, end = (columns(self.source, block) - self._offset) / self._scale, first + len(block)
        for start, stop in pairwise([first, *(edge for edge in self._edges if first < edge < end), end]):
            self._frame(start, counts[start - first : stop - first])

    def due(self, now: int) -> list[tuple[int, bytes]]:
        """The frames that have arrived by `now`, each with its time."""
        found = []
        while self._waiting and self._waiting[0][0] <= now:
            time, _, frame = heapq.heappop(self._waiting)
            found.append((time, frame))
        return found

    def _frame(self, first: int, counts: np.ndarray) -> None:
        active = [each for each in self.impairments if each.holds((first - self.zero + 1e-6) / self.rate)]
        kinds, quality = {each.kind for each in active}, None
        if any(isinstance(each, ClockError) for each in self.impairments):
            counts = self._earlier(counts, sum(each.ms for each in active if isinstance(each, ClockError)))
        for each in active:
            if isinstance(each, Quality):
                marked = [not each.channels or role(channel) in each.channels for channel in self.source.channels]
                quality = np.where(marked, _FLAGS[each.flag], 0) | (0 if quality is None else quality)
        synch = 0 if "unsynchronised" in kinds else 2
        frames = self._publisher.frames(first, counts, quality, synch, "simulated" in kinds)
        asdus = self.source.config.asdus
        last = first + len(counts) - 1
        for k, frame in enumerate(frames if "stop" not in kinds else ()):
            time, lost = (last - (len(frames) - 1 - k) * asdus) * SECOND // self.rate, False
            for each in active:
                if isinstance(each, Delay):
                    time += round(each.ms * 1e6 * (1 if each.kind == "delay" else self._random.random()))
                elif isinstance(each, Loss):
                    lost |= self._random.random() * 100 < each.percent
            if not lost:
                heapq.heappush(self._waiting, (time, next(self._order), frame))

    def _earlier(self, counts: np.ndarray, ms: float) -> np.ndarray:
        self._past = past = np.vstack([self._past[-self.rate // 20 :], counts])
        places = np.arange(len(past))
        wanted = places[-len(counts) :] - ms * self.rate / 1000
        return np.column_stack([np.interp(wanted, places, column) for column in past.T])
