"""A running logical node: its element, joined to the IED's store."""

from functools import partial

from ied.device.modes import ALWAYS_NORMAL, BEHAVIOURS, OFF, ON
from ied.device.store import Store
from ied.device.wiring import NodeWiring
from ied.messages import ALARM, INVALID, OK, Notice
from ied.protection.element import Element
from ied.protection.signals import Wire
from ied.protection.timers import NEVER
from scl.model import Value


class Clock:
    """The time that a group of elements lives in: it follows their samples, but never steps when those do.

    A stamp is a sample's own time; the clock reads `offset` more. It may be moved up to `limit`.
    """

    def __init__(self) -> None:
        self.now = self.offset = self.limit = 0
        self.due = NEVER
        self.nodes: list[Node] = []

    def anchor(self, stamp: int) -> None:
        """From here on, follow a count that now stands at `stamp`."""
        self.now = self.limit = max(self.now, self.limit)
        self.offset = self.now - stamp

    def at(self, stamp: int) -> int:
        if (time := stamp + self.offset) > self.now:
            self.now = max(self.now, min(time, self.limit))
        return self.now


class Node:
    def __init__(self, wiring: NodeWiring, element: Element, store: Store, clock: Clock, agenda: set["Node"]) -> None:
        self.wiring, self.element, self.store, self.clock = wiring, element, store, clock
        self.ref, self.order = wiring.ref, (element.rank, wiring.ref)
        self.beh = ON
        self.failed = False
        self._agenda = agenda
        self._said: dict[str, Value] = {}  # on the last pass
        self._qualities = {key: 0 for key in store.layout.qualities[self.ref] if not key.endswith(ALWAYS_NORMAL)}
        self._qualities |= {f"{self.ref}.{output.name}.q": 0 for output in element.outputs}
        self._condition: tuple[int, bool] | None = None
        clock.nodes.append(self)
        for name, signals in wiring.inputs.items():
            element.wires[name] = [Wire(store.values, s.key, s.data_object, s.inverted) for s in signals]
            for key in {key for wire in element.wires[name] for key in wire.keys}:
                store.watch(key, partial(self._hear, name))
        # A `t` moves without telling its readers.
        self._timed = any(signal.key.endswith(".t") for signals in wiring.inputs.values() for signal in signals)
        self.wake()

    def behave(self, beh: int) -> None:
        element, behaviour = self.element, BEHAVIOURS[beh]
        self.beh, element.testing, element.may_act = beh, behaviour.testing, behaviour.acts
        element.input_cache.clear()
        self.wake()

    def _hear(self, name: str) -> None:
        self.element.input_cache.pop(name, None)
        self._agenda.add(self)

    def wake(self) -> None:
        self._agenda.add(self)

    def run(self, stamp: int) -> None:
        element, store = self.element, self.store
        element.now, element.due, element.out = self.clock.at(stamp), NEVER, {}
        element.instant = store.instant
        if self._timed:
            element.input_cache.clear()
        if self.beh != OFF and not self.failed:
            try:
                element.logic()
            except Exception as error:  # one element's fault must not take the others down
                self.fail(stamp, f"{type(error).__name__}: {error}")
        if self.beh == OFF or self.failed:
            element.forget()
            names = tuple(f"{self.ref}.{output.name}." for output in element.outputs)
            raised = [key for key, value in store.values.items() if value is True and key.startswith(names)]
            element.out = {key.partition(".")[2]: False for key in raised}
        condition = self.beh, element.blind or self.failed
        changed, prefix = condition != self._condition, self.ref + "."
        said, self._said = self._said, element.out
        for path, value in element.out.items() if element.out != said else ():
            if said.get(path) == value:
                continue
            if not path.endswith(".q"):
                store.set(prefix + path, value)
            elif self._qualities.get(prefix + path) != value:
                self._qualities[prefix + path], changed = int(value), True
        if changed:
            self._condition = condition
            added = BEHAVIOURS[self.beh].quality | INVALID * condition[1]
            for key, own in self._qualities.items():
                store.set(key, own & ~1 | added if added & INVALID else own | added)
            store.set(f"{self.ref}.Health.stVal", ALARM if condition[1] and self.beh != OFF else OK)

    def fail(self, stamp: int, why: str) -> None:
        self.failed = True
        self.store.events.append(Notice(stamp, self.store.name, f"{self.ref} has failed and is off: {why}", alarm=True))
        self.wake()
