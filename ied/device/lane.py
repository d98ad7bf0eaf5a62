"""A lane runs the elements that depend on one set of streams.

So a lost or late stream holds up only those that need it: a far end's delay never slows the distance zones.
A lane is flowing while all its streams keep arriving, within the same limit of each other. Otherwise its elements are
blind, and its clock runs on the host's time.
"""

from collections.abc import Mapping, Sequence

from ied.device.node import Clock, Node
from ied.device.sources import StreamSource
from ied.measure.chain import BLIND, Chain, Feed
from ied.messages import SECOND
from ied.protection.catalogue import COSINE
from ied.protection.timers import MS, NEVER
from sampledvalues import Stream
from scl.model import Value

BACKLOG = 2 * SECOND  # the rings hold more than this
STALE = BLIND - 1  # in place of pickups from before a silence: the next step replaces it, whatever that finds


class Lane:
    def __init__(self, sources: Sequence[StreamSource], streams: Sequence[Stream], hertz: float, capacity: int) -> None:
        self.sources, self.streams = sources, streams
        self.clock = Clock()
        self.flowing = False
        self.reached = 0  # the stamp up to which samples may be used
        self.pending = NEVER  # the stamp of a change of pickups that the logic has yet to see
        self.anchors = 0  # how often the clock has been tied to a new count
        self.skewed = False
        self._rates = [source.config.rate for source in sources]
        self._leads = [0] * len(sources)
        self._chain = Chain(list(zip(streams, self._rates, strict=True)), hertz, capacity)
        self._epoch = self._moved = self._newest = 0
        self._patience = 50 * MS
        self._shown: Sequence[int | None] = [None] * capacity  # the pickups as the elements last had them
        self._ready = False  # every stream has been seen

    def add(self, node: Node) -> None:
        places = {source.control_ref: k for k, source in enumerate(self.sources)}

        def feed(stream: str, column: int, place: tuple[int, int]) -> Feed:
            sign = -1 if place in node.wiring.reversed else 1
            channel = self.sources[places[stream]].channels[column]
            return Feed(places[stream], column, sign * channel.scale, sign * channel.offset)

        element, kind = node.element, node.wiring.kind
        element.p = [
            self._chain.point(tuple(tap and feed(*tap, (n, c)) for c, tap in enumerate(point)))
            for n, point in enumerate(node.wiring.points)
        ]
        self._chain.add(kind.kernel, kind.__name__, element.s, element.z, element.p, len(kind.points))
        self.refresh(node)

    def refresh(self, node: Node) -> None:
        """Take up a change of the element's needs or mode."""
        self._chain.require(self.clock.nodes.index(node), node.element.needs(), node.element.testing)

    def tune(self, values: Mapping[str, Value]) -> None:
        self._chain.tune(values["PhsrMth"] == COSINE, float(values["MimicTmms"]) / 1000, bool(values["UnsynEna"]))
        self._patience = int(values["SvLosTmms"]) * MS

    def follow(self, now: int, behind: int) -> None:
        """See how far the streams have come, leaving their last `behind` nanoseconds for later."""
        heads, clock = self._chain.heads, self.clock
        epoch, newest, foremost = 0, NEVER, 0
        for k, stream in enumerate(self.streams):
            heads[k] = head = stream.head
            epoch += stream.epoch
            time = (head - 1 - self._leads[k]) * SECOND // self._rates[k]
            newest = time if time < newest else newest  # `min` and `max` are slow, and this runs on every turn
            foremost = time if time > foremost else foremost
        restarted, self._epoch = epoch != self._epoch, epoch
        if restarted or (self._ready and newest != self._newest and foremost - self.reached > BACKLOG):
            self._restart(now, skip=not restarted)
            return self.follow(now, behind)
        if newest != self._newest or (self.flowing and newest > self.reached):
            self._newest, self._moved = newest, now
        if len(self.streams) > 1:  # a count repeats each second, so one that fell silent long ago can look in step
            arrivals = [stream.arrival for stream in self.streams]
            self.skewed = max(foremost - newest, max(arrivals) - min(arrivals)) > self._patience
        flowing = self._ready and now - self._moved <= self._patience and not self.skewed
        if flowing != self.flowing:
            self._turn(flowing, now)
        if flowing and newest - behind > self.reached:
            self.reached = newest - behind
        clock.limit = (self.reached if flowing else now) + clock.offset
        return None

    def run(self, until: int) -> int:
        """Measure up to a stamp. Returns that of the next change of pickups, or NEVER."""
        if self.pending == NEVER and self.flowing:
            stamp = self._chain.run(until if until < self.reached else self.reached)
            self.pending = stamp if stamp >= 0 else NEVER
        return self.pending

    def show(self) -> None:
        """Give the elements their pickups."""
        self.pending = NEVER
        before, self._shown = self._shown, self._chain.pickups.tolist()
        for node, old, pickups in zip(self.clock.nodes, before, self._shown, strict=True):
            if pickups != old:
                element, blind = node.element, pickups <= BLIND
                if (element.pickups, element.blind) != (seen := (0 if blind else pickups, blind)):
                    element.pickups, element.blind = seen
                    node.wake()

    def shed(self, now: int) -> None:
        """Drop the samples that wait, as too old to act on."""
        self._restart(now, skip=True)

    def _turn(self, flowing: bool, now: int) -> None:
        self.flowing = flowing
        self.anchors += 1
        self.clock.anchor(self.reached if flowing else min(now, self._moved) or now)
        if not flowing:
            self._chain.pickups[:] = STALE
        self.show()

    def _restart(self, now: int, skip: bool) -> None:
        if self.flowing:
            self._turn(False, now)
        self._ready = all(stream.head for stream in self.streams)
        if not self._ready:
            return
        # Each stream takes its second from the host's clock, so two on one clock can be whole seconds apart.
        ends = [(stream.head - 1) * SECOND // rate for stream, rate in zip(self.streams, self._rates, strict=True)]
        apart = [round((end - ends[0]) / SECOND) for end in ends]
        self._leads = [seconds * rate for seconds, rate in zip(apart, self._rates, strict=True)]
        firsts = [
            max(stream.head - (1 if skip else rate * 3 // 2), stream.start) - lead
            for stream, rate, lead in zip(self.streams, self._rates, self._leads, strict=True)
        ]
        self.reached = max(first * SECOND // rate for first, rate in zip(firsts, self._rates, strict=True))
        self._newest = min(end - seconds * SECOND for end, seconds in zip(ends, apart, strict=True))
        self._moved = now
        self._chain.restart(self.reached, self._leads)
