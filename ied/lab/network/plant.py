"""Turns a network and its faults into one circuit.

A bay runs from its bus through breakers, merging units, disconnectors and capacitors, in that order, to its part.
Switches are keyed (name, phase), and a fault's are keyed (its number, leg).
"""

from collections.abc import Mapping

import numpy as np

from ied.lab.network import windings
from ied.lab.network.circuit import CONTACT, EARTH, Bend, Circuit, Nodes, Terms, across
from ied.lab.network.events import Fault
from ied.lab.network.instruments import current_transformer, voltage_transformer
from ied.lab.network.lines import CLARKE, add_line
from ied.lab.network.model import Network
from ied.lab.network.parts import Breaker, Capacitor, Load


class Plant:
    def __init__(self, network: Network, faults: Mapping[int, Fault], step: float) -> None:
        self.circuit = Circuit(2 * np.pi * network.frequency, step)
        self.loops: dict[int, Terms] = {}  # the voltage that drives each fault
        self._network, self._faults = network, faults
        self._points: dict[str, Nodes] = {bus: self.circuit.nodes(bus) for bus in network.buses}
        self._bays: dict[tuple[str, str], Nodes] = {}  # where each bay ends so far
        self._currents: dict[str, Nodes] = {}
        self._on_lines: dict[tuple[str, float], Nodes] = {}
        self._wound: dict[tuple[str, str], windings.Wound] = {}  # by part and bus
        self._add_bays()
        self._add_sources()
        self._add_lines()
        self._add_windings()
        for name, load in network.loads.items():
            self._add_load(name, load)
        for number, fault in faults.items():
            self._add_fault(number, fault)
        self._add_channels()

    def _end(self, bus: str, part: str) -> Nodes:
        return self._bays.get((bus, part), self._points[bus])

    def _extend(self, name: str, bus: str, part: str) -> list[tuple[int, int]]:
        before = self._end(bus, part)
        self._points[name] = self._bays[bus, part] = self.circuit.nodes(name)
        return list(zip(before, self._points[name], strict=True))

    def _add_bays(self) -> None:
        network, circuit = self._network, self.circuit
        self._add_switches(network.breakers)
        for name, unit in network.units.items():
            if unit.to is None or unit.star_end:
                self._points[name] = self._points[unit.bus]
            else:
                pairs = self._extend(name, unit.bus, unit.to)
                self._currents[name] = [circuit.branch((name, k), *pair, CONTACT) for k, pair in enumerate(pairs)]
        self._add_switches(network.disconnectors)
        for name, capacitor in network.capacitors.items():
            if not capacitor.bypassed:
                self._add_capacitor(name, capacitor)
        for bus, other in self._bays:
            if other in network.buses and ((other, bus) not in self._bays or bus < other):
                circuit.coupled((bus, other), self._end(bus, other), self._end(other, bus), CONTACT * np.eye(3))

    def _add_switches(self, switches: Mapping[str, Breaker]) -> None:
        for name, switch in switches.items():
            for phase, (a, b) in zip("ABC", self._extend(name, switch.bus, switch.to), strict=True):
                self.circuit.switch((name, phase), a, b, switch.closed)

    def _add_capacitor(self, name: str, part: Capacitor) -> None:
        circuit = self.circuit
        for phase, (a, b) in zip("ABC", self._extend(name, part.bus, part.to), strict=True):
            circuit.shunt(across(a, b), farads=1 / (circuit.omega * part.ohms))
            if mov := part.mov:
                shares = np.geomspace(1e-5, 20, 60)
                points = np.column_stack([mov.kv * shares ** (1 / mov.exponent), mov.ka * (shares - shares[0])])
                circuit.bends[name, phase] = Bend(across(a, b), across(a, b), (points * 1e3).tolist())
            if gap := part.gap:
                circuit.switch((name, phase), a, b, False, gap.ohms, gap.kv * 1e3)

    def _add_sources(self) -> None:
        for name, source in self._network.sources.items():
            z = np.array([complex(*z) for z in (source.z0 or source.z1, source.z1, source.z1)]) * source.impedance_scale
            terminals = self._end(source.bus, name)
            self.circuit.emfs += self.circuit.coupled(name, [EARTH] * 3, terminals, CLARKE * z @ CLARKE.T)

    def _add_lines(self) -> None:
        lines = self._network.lines
        partners = {line.coupling.line for line in lines.values() if line.coupling}
        for name, line in lines.items():
            if name not in partners:
                names = [name, line.coupling.line] if line.coupling else [name]
                ends = {n: (self._end(lines[n].start, n), self._end(lines[n].to, n)) for n in names}
                cuts = [self._km(fault) for fault in self._faults.values() if fault.on in names]
                self._on_lines |= add_line(self.circuit, line, ends, cuts)

    def _km(self, fault: Fault) -> float:
        length = self._network.lines[fault.on].km
        km = round(length * (fault.percent or 0) / 100 if fault.km is None else fault.km, 4)
        return length if length - km < 1e-4 else km

    def _add_windings(self) -> None:
        for name, transformer in self._network.transformers.items():
            terminals = [self._end(winding.bus, name) for winding in transformer.windings.values()]
            cores, coils = windings.transformer_coils(self.circuit, name, transformer, terminals)
            for label, winding in transformer.windings.items():
                self._wind(name, winding.bus, cores, coils[label])
        for name, reactor in self._network.reactors.items():
            terminal = self._end(reactor.bus, name)
            self._wind(name, reactor.bus, *windings.reactor_coils(self.circuit, name, reactor, terminal))

    def _wind(self, name: str, bus: str, cores: Nodes, coils: windings.Coils) -> None:
        faults = [fault for fault in self._faults.values() if fault.on == name and self._winding_bus(fault) == bus]
        cuts = {tap for fault in faults for tap in _taps(fault)}
        tails = any(unit.star_end and (unit.to, unit.bus) == (name, bus) for unit in self._network.units.values())
        self._wound[name, bus] = windings.wind(self.circuit, cores, coils, cuts, tails)

    def _winding_bus(self, fault: Fault) -> str:
        if reactor := self._network.reactors.get(fault.on):
            return reactor.bus
        return self._network.transformers[fault.on].windings[fault.winding or ""].bus

    def _add_load(self, name: str, load: Load) -> None:
        circuit = self.circuit
        star = EARTH if load.earthed else circuit.node(name, "star")
        for phase, a, b in zip("ABC", self._end(load.bus, name), circuit.nodes(name), strict=True):
            circuit.switch((name, phase), a, b, load.closed)
            if load.mvar > 0:
                circuit.branch((name, phase, "load"), b, star, load.kv**2 / complex(load.mw, -load.mvar))
            else:
                circuit.shunt(across(b, star), load.mw / load.kv**2, -load.mvar / load.kv**2 / circuit.omega)

    def _add_fault(self, number: int, fault: Fault) -> None:
        circuit = self.circuit
        earthed = fault.type.endswith(("G", "earth"))
        if fault.type.startswith("turn"):
            nodes = [self._wound[fault.on, self._winding_bus(fault)].taps[tap] for tap in _taps(fault)]
        else:
            point = self._points.get(fault.on) or self._on_lines[fault.on, self._km(fault)]
            nodes = [point["ABC".index(phase)] for phase in fault.type.removesuffix("G")]
        self.loops[number] = across(*nodes) if len(nodes) == 2 else [(nodes[0], 1)]
        if len(nodes) == 2 and not earthed:
            circuit.switch((number, 0), nodes[0], nodes[1], False, fault.rf)
            return
        star = circuit.node(number, "star")
        for leg, node in enumerate(nodes):
            circuit.switch((number, leg), node, star, False, fault.rf)
        if earthed:
            circuit.branch((number, "earth"), star, EARTH, fault.rg)

    def _add_channels(self) -> None:
        """IA IB IC IN VA VB VC VN of each unit. An empty IN or VN is filled later, with the sum of its phases."""
        circuit = self.circuit
        for name, unit in self._network.units.items():
            currents: list[Terms] = [[], [], [], []]
            primaries = self._wound[unit.to or "", unit.bus].tails if unit.star_end else self._currents.get(name, ())
            for k, primary in enumerate(primaries):
                measured = current_transformer(circuit, (name, "CT", k), primary, unit.ct, k)
                currents[k] = [(i, -weight if unit.reverse else weight) for i, weight in measured]
            if unit.neutral and (neutral := self._wound[unit.to or "", unit.bus].neutral):
                currents[3] = current_transformer(circuit, (name, "CT", 3), neutral, unit.neutral_ct)
            nodes = self._points[name if unit.vt == "line" else unit.bus]
            voltages = [voltage_transformer(circuit, (name, "VT", k), node, unit.cvt) for k, node in enumerate(nodes)]
            circuit.channels += [*currents, *voltages, []]


def _taps(fault: Fault) -> list[tuple[int, float]]:
    phase, far = "ABC".index(fault.phase), fault.offset + (fault.percent or 0)
    return [(phase, far), (phase, fault.offset)] if fault.type == "turn-turn" else [(phase, far)]
