"""Transformers and shunt reactors: coils on three separate cores.

A coil is cut where a fault touches it, and each piece has resistance and leakage in proportion to its turns.
"""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import sqrt

from ied.lab.network.circuit import CONTACT, EARTH, Bend, Circuit, Nodes
from ied.lab.network.parts import Reactor, Transformer

# A common shape for a core with no curve: (current, flux) in per unit of their rated peaks.
_TYPICAL = [(0.003, 1.15), (0.03, 1.25), (1.03, 1.5)]


@dataclass(frozen=True)
class Coils:
    """One three-phase winding, ready to be wound."""

    key: Hashable
    terminals: Nodes
    connection: str
    hour: int  # how far its terminals lag the first core, in steps of 30 degrees
    turns: float
    z: complex
    earthing: complex


@dataclass
class Wound:
    taps: dict[tuple[int, float], int]  # nodes by (phase, per cent of turns)
    neutral: int | None  # the current from earth into the star point
    tails: list[int]  # the currents from the star point into each coil, where they are measured


def transformer_coils(
    circuit: Circuit, name: str, part: Transformer, terminals: Sequence[Nodes]
) -> tuple[list[int], dict[str, Coils]]:
    connections = part.connections()
    volts = [_coil_volts(w.kv, kind) for w, (kind, _) in zip(part.windings.values(), connections, strict=True)]
    flux, amperes = sqrt(2) * volts[0] / circuit.omega, sqrt(2) * part.mva * 1e6 / 3 / volts[0]
    curve = part.magnetising or [(i * amperes, f * flux) for i, f in _TYPICAL]
    cores = [circuit.core((name, limb), curve, part.remanence[limb] * flux) for limb in range(3)]
    for core in cores:
        circuit.equation(core, [], [(core, part.core_loss * amperes / (sqrt(2) * volts[0]))])
    # A soft arrester takes the magnetising current that a breaker chops.
    peak = sqrt(2 / 3) * next(iter(part.windings.values())).kv * 1e3
    for phase, node in zip("ABC", terminals[0], strict=True):
        circuit.bends[name, phase] = Bend([(node, 1)], [(node, 1)], [(1.85 * peak, 0), (2.85 * peak, 0.2 * amperes)])
    first = 0 if "Y" in connections[0][0] else 1
    coils = {}
    for k, (label, w) in enumerate(part.windings.items()):
        kind, clock = connections[k]
        turns = w.tap * volts[k] / volts[0]
        coils[label] = Coils(
            (name, label), terminals[k], kind, clock + first, turns, complex(*w.z), complex(*w.earthing)
        )
    return cores, coils


def reactor_coils(circuit: Circuit, name: str, part: Reactor, terminals: Nodes) -> tuple[list[int], Coils]:
    ohms = part.kv**2 / part.mvar
    henries = (1 - part.leakage) * ohms / circuit.omega
    knee = part.knee * (1 - part.leakage) * sqrt(2 / 3) * part.kv * 1e3 / circuit.omega
    curve = [(knee / henries, knee), (knee / henries * (1 + 1 / part.saturated), 2 * knee)]
    z = complex(ohms / part.quality, part.leakage * ohms)
    cores = [circuit.core((name, limb), curve) for limb in range(3)]
    return cores, Coils(name, terminals, "YN", 0, 1, z, complex(*part.earthing))


def wind(circuit: Circuit, cores: Nodes, coils: Coils, cuts: set[tuple[int, float]], tails: bool) -> Wound:
    """Turns count from the star point, or in a delta from the phase's own terminal towards the next phase."""
    wound = Wound({}, None, [])
    delta = coils.connection == "D"
    star = EARTH if delta else circuit.node(coils.key, "star")
    if "N" in coils.connection:
        wound.neutral = circuit.branch((coils.key, "neutral"), EARTH, star, coils.earthing + CONTACT)
    zigzag = "Z" in coils.connection
    for phase, terminal in enumerate(coils.terminals):
        places = sorted({0, 100, *[50] * zigzag, *(percent for p, percent in cuts if p == phase)})
        ends = (terminal, coils.terminals[(phase + 1) % 3]) if delta else (star, terminal)
        if tails:
            ends = circuit.node(coils.key, phase, "tail"), terminal
            wound.tails.append(circuit.branch((coils.key, phase, "tail"), star, ends[0], CONTACT))
        nodes = [ends[0], *(circuit.node(coils.key, phase, percent) for percent in places[1:-1]), ends[1]]
        wound.taps |= {(phase, percent): node for percent, node in zip(places, nodes, strict=True)}
        for low, high in pairwise(places):
            # The hour of the voltage from this piece's low end to its high end decides its core and its sense.
            hour = coils.hour + 4 * phase + (5 if delta else (1 if low < 50 else -1) * zigzag)
            sense = 1 if hour % 4 == 0 else -1
            core = cores[(hour if sense > 0 else hour + 6) // 4 % 3]
            share = (high - low) / 100
            turns = sense * share * coils.turns
            a, b = wound.taps[phase, high], wound.taps[phase, low]
            current = circuit.branch((coils.key, phase, low, high), a, b, coils.z * share)
            circuit.equation(current, [], [(core, turns)])
            circuit.equation(core, [(current, -turns)])
    return wound


def _coil_volts(kv: float, connection: str) -> float:
    return kv * 1e3 * {"D": 1, "Y": 1 / sqrt(3), "Z": 2 / 3}[connection[0]]
