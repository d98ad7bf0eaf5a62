"""Lines: each mode is a travelling wave with its resistance lumped in short lengths (Bergeron, Dommel).

A stretch that a wave crosses within one time step is a pi section instead.
"""

from collections.abc import Hashable, Iterable
from itertools import pairwise
from math import ceil, sqrt

import numpy as np

from ied.lab.network.circuit import Circuit, Nodes, Terms, Wave
from ied.lab.network.parts import Line

LONGEST = 0.25  # radians at rated frequency in one length
LOSSIEST = 0.15  # resistance of one length, over the surge impedance

# Columns are modes: zero, alpha, beta. Two like circuits have the sums and the differences of those.
CLARKE = np.array([[1, 2, 0], [1, -1, 1], [1, -1, -1]]) / np.sqrt([3, 6, 2])
_TWO_CIRCUITS = np.kron([[1, 1], [1, -1]], CLARKE) / sqrt(2)


def add_line(circuit: Circuit, line: Line, ends: dict[str, tuple[Nodes, Nodes]], cuts: Iterable[float]) -> dict:
    """Adds one circuit, or two coupled ones. Returns the nodes by (name, km), at the ends and at each cut."""
    z0, z1 = complex(*line.z0), complex(*line.z1)
    if line.coupling:
        mutual = complex(*line.coupling.z0m)
        modes, z = _TWO_CIRCUITS, np.array([z0 + mutual, z1, z1, z0 - mutual, z1, z1])
    else:
        modes, z = CLARKE, np.array([z0, z1, z1])
    farads = np.array([line.b0, line.b1, line.b1] * len(ends)) * 1e-6 / circuit.omega
    places = sorted({0, line.km, *cuts})
    nodes = {(name, km): circuit.nodes(name, km) for name in ends for km in places[1:-1]}
    for name, (start, end) in ends.items():
        nodes[name, 0], nodes[name, line.km] = list(start), list(end)
        for node in (*start, *end):
            circuit.shunt([(node, 1)], siemens=farads[1] * line.km / 2 / line.discharge)
    for near, far in pairwise(places):
        a, b = ([node for name in ends for node in nodes[name, km]] for km in (near, far))
        _stretch(circuit, (*ends, near, far), a, b, modes, z * (far - near), farads * (far - near))
    return nodes


def _stretch(
    circuit: Circuit, key: Hashable, a: Nodes, b: Nodes, modes: np.ndarray, z: np.ndarray, farads: np.ndarray
) -> None:
    delays = np.sqrt(z.imag / circuit.omega * farads)
    lumped = delays.min() < circuit.step
    if lumped:
        circuit.coupled(key, a, b, modes * z @ modes.T)
    for mode, weights in enumerate(modes.T.tolist()):
        near, far = ([(node, w) for node, w in zip(end, weights, strict=True) if w] for end in (a, b))
        if lumped:
            circuit.shunt(near, farads=farads[mode] / 2)
            circuit.shunt(far, farads=farads[mode] / 2)
        else:
            _mode(circuit, (key, mode), near, far, z[mode].real, delays[mode] / farads[mode], delays[mode])


def _mode(circuit: Circuit, key: Hashable, near: Terms, far: Terms, ohms: float, surge: float, delay: float) -> None:
    wanted = max(ohms / surge / LOSSIEST, delay * circuit.omega / LONGEST)
    lengths = min(ceil(wanted), int(delay / circuit.step))
    joints = [near, *([(circuit.unknown(key, k), 1.0)] for k in range(1, lengths)), far]
    quarter = ohms / lengths / 4
    for k, pair in enumerate(pairwise(joints)):
        for side, voltage in enumerate(pair):
            admittance = 1 / (surge + quarter)
            circuit.shunt(voltage, siemens=admittance)
            circuit.waves[key, k, side] = Wave(voltage, admittance, (surge - quarter) * admittance, delay / lengths)
