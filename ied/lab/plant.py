"""Joins a simulation to the IEDs of its breakers. Offline and live runs both drive this.

The simulation runs ahead of the IEDs by at most a block. That is shorter than any breaker's stroke, so a command still
acts at its exact time, and a change of position is handed to the IED when the IED's own time comes to it.
"""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from ied.device.host import Host
from ied.device.wiring import Wiring
from ied.lab.network import Close, Event, Network, Open, Simulation
from ied.lab.testset import PhasorSource
from ied.messages import SECOND
from ied.protection.switchgear.switch import Switch

LONGEST_BLOCK = 0.025
ARCING = 0.06  # seconds after the contacts part in which a pole is watched closely


def switches(wiring: Wiring, network: Network) -> dict[str, str]:
    """The network's switch for each node that drives one: that named by the node's prefix, or like its IED."""
    known = network.breakers | network.disconnectors
    nodes = [node for node in wiring.running if issubclass(node.kind, Switch)]
    found = {node.ref: node.node.prefix for node in nodes if node.node.prefix in known}
    kind = "XCBR" if wiring.ied.name in network.breakers else "XSWI"
    own = [node.ref for node in nodes if node.kind.ln_class == kind and node.ref not in found]
    return found | {ref: wiring.ied.name for ref in own[:1] if wiring.ied.name in known}


def letters(poles: int) -> str:
    return "".join(letter for k, letter in enumerate("ABC") if poles >> k & 1)


class Plant:
    def __init__(
        self, source: Simulation | PhasorSource, events: Sequence[Event], host: Host, start: int, closed: bool = True
    ) -> None:
        """`events` are those that the source was given. Its first sample is at `start`, on the host's clock."""
        self.source, self.host, self.start, self.closed = source, host, start, closed
        self.sample = 0  # the next
        self.block = int(LONGEST_BLOCK * source.rate)  # the most samples that `advance` may run ahead of the host
        self._moving = [event.at for event in events if isinstance(event, Open | Close)]
        self._strokes: dict[str, float] = {}  # when each switch's last one ends
        self._shown: dict[tuple[str, str, str], int] = {}  # contacts, by IED, node and switch
        if isinstance(source, Simulation):
            self._attach(source)

    def _attach(self, simulation: Simulation) -> None:
        parts = simulation.network.breakers | simulation.network.disconnectors
        for device in self.host.devices.values():
            for ref, name in switches(device.wiring, simulation.network).items():
                element = device.nodes[ref].element
                assert isinstance(element, Switch)
                element.mechanism = partial(self._command, simulation, name)
                self._shown[device.name, ref, name] = contacts = _contacts(simulation, name)
                self._show(device.name, ref, contacts)
                stroke = min(parts[name].opening, parts[name].closing)
                self.block = max(min(self.block, int(stroke * simulation.rate)), simulation.rate // 1000, 1)

    def apply(self, event: Event) -> None:
        assert isinstance(self.source, Simulation)
        self.source.apply(event)
        if isinstance(event, Open | Close):
            self._moving.append(max(event.at, self.source.time))

    def advance(self, n: int) -> np.ndarray:
        """The next n samples of every channel."""
        blocks = list(self._blocks(self.sample + n))
        return blocks[0] if len(blocks) == 1 else np.vstack(blocks)

    def _blocks(self, end: int) -> Iterator[np.ndarray]:
        source, rate = self.source, self.source.rate
        while self.sample < end:
            self._moving = [time for time in self._moving if time + ARCING > self.sample / rate]
            calm = int(min(self._moving, default=end / rate + 1) * rate) - self.sample
            n = min(end - self.sample, max(calm, rate // 1000, 1))
            yield source.advance(n)
            self.sample += n
            for key, shown in self._shown.items():
                assert isinstance(source, Simulation)
                if (contacts := _contacts(source, key[2])) != shown:
                    self._shown[key] = contacts
                    time = self.start + (self.sample - 1) * SECOND // rate
                    self.host.schedule(time, partial(self._show, key[0], key[1], contacts))

    def _command(self, simulation: Simulation, name: str, close: bool, poles: int) -> None:
        if not self.closed:
            return
        part = (simulation.network.breakers | simulation.network.disconnectors)[name]
        due = max(self.host.now - self.start, 0) / SECOND + (part.closing if close else part.opening)
        # A mechanism finishes one stroke before it starts the next.
        self._strokes[name] = due = max(due, self._strokes.get(name, 0) + 1e-4)
        kind = Close if close else Open
        self.apply(kind.model_validate({"on": name, "poles": letters(poles), "at": due}))

    def _show(self, ied: str, ref: str, contacts: int) -> None:
        device = self.host.devices[ied]
        node = device.nodes[ref]
        assert isinstance(node.element, Switch)
        node.element.contacts = contacts
        node.wake()
        device.settle(max(self.host.now, device.stamp))


def _contacts(simulation: Simulation, name: str) -> int:
    a, b, c = simulation.poles(name)
    return a | b << 1 | c << 2
