"""One IED: its elements, their lanes, its modes and its GOOSE. It does no I/O and reads no clock.

Everything happens in instants. An instant starts with a change of pickups, a timer, a GOOSE message or a command;
the logic then runs until nothing changes; and only then do GOOSE and events go out, all with that instant's stamp.
A trip alone is published the moment that it rises: it is latched, so what runs after it cannot take it back.
"""

from collections import Counter
from collections.abc import Callable
from functools import partial
from operator import attrgetter

import goose
import sampledvalues
from ied.device import modes, settings
from ied.device.drive import Drive
from ied.device.lane import Lane
from ied.device.messaging import Inbox, Outbox
from ied.device.node import Clock, Node
from ied.device.store import Store
from ied.device.wiring import NodeWiring, Wiring
from ied.messages import Event
from ied.protection.catalogue import MEASURING
from ied.protection.timers import NEVER
from scl.model import LogicalNode, Value

MAX_PASSES = 50  # of one node in one instant: more means that its logic feeds back on itself

_ORDER = attrgetter("order")


class Device:
    def __init__(
        self,
        wiring: Wiring,
        samples: sampledvalues.Subscriber,
        messages: goose.Subscriber,
        send: Callable[[bytes, int], None],
        events: list[Event],
        mac: str,
    ) -> None:
        """`send` is given each GOOSE frame with its stamp."""
        self.wiring, self.name = wiring, wiring.ied.name
        self.store = Store(self.name, wiring.layout, events)
        self.streams = {ref: samples.add(source.config) for ref, source in wiring.streams.items()}
        self.inboxes = [Inbox(source, messages, self.store, wiring.objects) for source in wiring.subscriptions.values()]
        self.outboxes = {source.ref: Outbox(source, self.store, send, mac) for source in wiring.publications}
        self.edits: dict[tuple[str, int], Value] = {}
        self.groups = {inst: control.active for inst, control in wiring.group_controls.items()}
        self.nodes: dict[str, Node] = {}
        self.lanes: dict[tuple[str, tuple[str, ...]], Lane] = {}  # by logical device and streams
        self.now = self.stamp = 0
        self.skew = 0  # UTC less `now`, for the stamps of what happens while no samples arrive
        self._clock = Clock()  # for elements that use no samples; it follows the first lane that flows
        self._leader: tuple[Lane | None, int] | None = None
        self._agenda: set[Node] = set()
        sizes = Counter(map(_lane_key, wiring.running))
        for wired in wiring.running:
            self._add(wired, sizes[_lane_key(wired)])
        for target, signals in wiring.drives.items():
            Drive(target, signals, self.store)  # the store keeps it, as a reader
        self._tripping = False
        for key in (f"{ref}.Tr.general" for ref, node in self.nodes.items() if node.element.ln_class == "PTRC"):
            self.store.watch(key, partial(self._hurry, key))
        self._lanes = list(self.lanes.values())
        self._clocks = [self._clock, *(lane.clock for lane in self._lanes)]
        self.retune()
        self.apply_modes()
        for inst, group in self.groups.items():
            self.store.values[f"{inst}/LLN0.SGCB.ActSG"] = group

    def _add(self, wired: NodeWiring, capacity: int) -> None:
        element = wired.kind(self.settings(wired.node, wired.ref, wired.kind.settings)[0])
        key, lane = _lane_key(wired), None
        if key[1] and not (lane := self.lanes.get(key)):
            sources, streams = [self.wiring.streams[ref] for ref in key[1]], [self.streams[ref] for ref in key[1]]
            lane = self.lanes[key] = Lane(sources, streams, self.wiring.frequency, capacity)
        node = self.nodes[wired.ref] = Node(
            wired, element, self.store, lane.clock if lane else self._clock, self._agenda
        )
        if lane:
            lane.add(node)

    def settings(self, node: LogicalNode, ref: str, declared: tuple, group: int = 0) -> tuple[dict[str, Value], list]:
        """A node's settings in a group, or in the active one, and what is wrong with them."""
        active = self.groups.get(settings.group_control(self.wiring.ied, ref)[0], 1)
        return settings.read(node, ref, declared, group or active, self.edits)

    def retune(self) -> None:
        """Take up changed settings and modes in the lanes."""
        for (inst, _), lane in self.lanes.items():
            zero = self.wiring.ied.node(f"{inst}/LLN0") or LogicalNode("LLN0")
            lane.tune(self.settings(zero, f"{inst}/LLN0", MEASURING)[0])
            for node in lane.clock.nodes:
                lane.refresh(node)

    def apply_modes(self) -> None:
        """Work out every Beh from the Mods, and take up LPHD.Sim."""
        store, values = self.store, self.store.values
        for ref, qualities in store.layout.qualities.items():
            beh = self.wiring.mode_sources[ref].behaviour(values)
            behaviour, before = modes.BEHAVIOURS[beh], values.get(f"{ref}.Beh.stVal")
            store.set(f"{ref}.Beh.stVal", beh)
            if node := self.nodes.get(ref):
                node.behave(beh)
            elif beh != before or beh != modes.ON:
                for key in qualities:
                    store.set(key, 0 if key.endswith(modes.ALWAYS_NORMAL) else behaviour.quality)
        simulating = any(values.get(f"{ref}.Sim.stVal") for ref in store.layout.qualities if "LPHD" in ref)
        for stream in self.streams.values():
            stream.accept_simulated = simulating
        for inbox in self.inboxes:
            inbox.subscription.accept_simulated = simulating
        self.retune()

    def advance(self, now: int, behind: int = 0) -> None:
        """Use the samples that have arrived, bar the last `behind` nanoseconds. `now` is a clock that never steps."""
        self.now, leader, clock = now, None, self._clock
        for lane in self._lanes:
            lane.follow(now, behind)
            if leader is None and lane.flowing:
                leader = lane
        if (following := (leader, leader.anchors if leader else 0)) != self._leader:
            self._leader = following
            clock.anchor(leader.clock.now - leader.clock.offset if leader else now)
        clock.limit = (leader.reached if leader else now) + clock.offset
        if self._agenda:
            self.settle(clock.now - clock.offset, 0 if leader else self.skew)
        while self._next_instant(leader):
            pass
        for clock in self._clocks:
            if clock.limit > clock.now:
                clock.now = clock.limit
        self.stamp = leader.reached if leader else now + self.skew

    @property
    def due(self) -> int:
        """When a timer falls due that no sample will bring on."""
        if self._leader and self._leader[0]:
            return NEVER
        return min(clock.due - clock.offset for clock in self._clocks)

    def _next_instant(self, leader: Lane | None) -> bool:
        stamp, skew = NEVER, 0 if leader else self.skew
        for clock in self._clocks:
            if clock.due <= clock.limit:
                stamp = min(stamp, clock.due - clock.offset)
        for lane in self._lanes:
            if (pending := lane.run(stamp)) < stamp:
                stamp = pending
        if stamp == NEVER:
            return False
        for lane in self._lanes:
            if lane.pending == stamp:
                lane.show()
            elif leader and not lane.flowing and lane.clock.due - lane.clock.offset == stamp:
                skew = leader.reached - self.now  # this timer ran on the host's clock
        for clock in self._clocks:
            if clock.due <= clock.at(stamp):
                self._agenda.update(node for node in clock.nodes if node.element.due <= clock.now)
        self.settle(stamp, skew)
        return True

    def settle(self, stamp: int | None = None, skew: int = 0) -> None:
        """Finish an instant: by default, one at the present."""
        stamp, agenda = self.stamp if stamp is None else stamp, self._agenda
        passes: dict[Node, int] = {}
        while agenda:
            node = min(agenda, key=_ORDER)
            agenda.remove(node)
            passes[node] = passes.get(node, 0) + 1
            if passes[node] == MAX_PASSES:
                node.fail(stamp + skew, "its logic never settles")
            node.run(stamp)
            if self._tripping:
                self._tripping = False
                self._publish(stamp + skew)
        for clock in {node.clock for node in passes}:
            clock.due = min(node.element.due for node in clock.nodes)
        self._publish(stamp + skew)
        self.store.commit(stamp + skew)

    def _publish(self, stamp: int) -> None:
        for outbox in self.outboxes.values():
            if outbox.stale:
                outbox.publish(self.now, stamp)

    def _hurry(self, key: str) -> None:
        self._tripping |= bool(self.store.values[key])


def _lane_key(wired: NodeWiring) -> tuple[str, tuple[str, ...]]:
    streams = dict.fromkeys(tap[0] for point in wired.points for tap in point if tap)
    return wired.ref.partition("/")[0], tuple(streams)
