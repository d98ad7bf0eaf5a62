"""A circuit as equations: G x + d(E x)/dt = what sources, travelling waves and saturation put in.

Each unknown is a voltage, a current or a flux, and owns one row. Unknown 0 is earth. Everything has a key, by
which a rebuilt circuit finds the state of the one before it.
"""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field

import numpy as np

EARTH = 0
LEAK = 1e-9  # siemens from every node to earth, so that no island floats
CONTACT = 1e-5  # ohms of a closed switch, so that a loop of them has a solution

Terms = list[tuple[int, float]]  # a weighted sum of unknowns
Nodes = Sequence[int]


def across(a: int, b: int) -> Terms:
    return [(a, 1.0), (b, -1.0)]


@dataclass(frozen=True, slots=True)
class Switch:
    current: int
    a: int
    b: int
    ohms: float
    closed: bool
    flashover: float


@dataclass(frozen=True, slots=True)
class Wave:
    """One end of a length of one mode of a line. The other end is its neighbour in the list."""

    voltage: Terms
    admittance: float
    passing: float  # (Z - R/4) / (Z + R/4)
    delay: float  # seconds


@dataclass(frozen=True, slots=True)
class Bend:
    """An odd, piecewise linear current that is zero up to its first point, drawn from `rows`."""

    cause: Terms
    rows: Terms
    points: Sequence[tuple[float, float]]  # (cause, current)
    remanence: float = 0  # a flux that stays until the first saturation
    holding: float = 0  # the current that the flux would otherwise need


@dataclass
class Circuit:
    omega: float  # rated
    step: float
    index: dict[Hashable, int] = field(default_factory=lambda: {"earth": EARTH})
    g: list[tuple[int, int, float]] = field(default_factory=list)
    e: list[tuple[int, int, float]] = field(default_factory=list)
    emfs: list[int] = field(default_factory=list)  # three rows a source
    switches: dict[Hashable, Switch] = field(default_factory=dict)
    waves: dict[Hashable, Wave] = field(default_factory=dict)
    bends: dict[Hashable, Bend] = field(default_factory=dict)
    channels: list[Terms] = field(default_factory=list)

    def unknown(self, *key: Hashable) -> int:
        return self.index.setdefault(key, len(self.index))

    def node(self, *key: Hashable) -> int:
        if key not in self.index:
            node = self.unknown(*key)
            self.g.append((node, node, LEAK))
        return self.index[key]

    def nodes(self, *key: Hashable) -> list[int]:
        return [self.node(*key, phase) for phase in "ABC"]

    def equation(self, row: int, terms: Terms, derivatives: Terms | None = None) -> None:
        self.g += [(row, column, value) for column, value in terms if value]
        self.e += [(row, column, value) for column, value in derivatives or () if value]

    def shunt(self, voltage: Terms, siemens: float = 0, farads: float = 0) -> None:
        for row, weight in voltage:
            scaled = [(column, weight * value) for column, value in voltage]
            self.equation(row, [(c, v * siemens) for c, v in scaled], [(c, v * farads) for c, v in scaled])

    def current(self, key: Hashable, a: int, b: int) -> int:
        """A current from a to b, whose own row is still empty."""
        current = self.unknown(key, "current")
        self.g += [(a, current, 1.0), (b, current, -1.0)]
        return current

    def branch(self, key: Hashable, a: int, b: int, z: complex = 0) -> int:
        current = self.current(key, a, b)
        self.equation(current, [*across(b, a), (current, z.real)], [(current, z.imag / self.omega)])
        return current

    def coupled(self, key: Hashable, a: Nodes, b: Nodes, z: np.ndarray) -> list[int]:
        currents = [self.branch((key, k), a[k], b[k]) for k in range(len(z))]
        for current, row in zip(currents, z.tolist(), strict=True):
            pairs = list(zip(currents, row, strict=True))
            self.equation(current, [(i, v.real) for i, v in pairs], [(i, v.imag / self.omega) for i, v in pairs])
        return currents

    def switch(self, key: Hashable, a: int, b: int, closed: bool, ohms: float = 0, flashover: float = np.inf) -> None:
        self.switches[key] = Switch(self.current(key, a, b), a, b, max(ohms, CONTACT), closed, flashover)

    def core(self, key: Hashable, curve: Sequence[tuple[float, float]], remanence: float = 0) -> int:
        """A flux, by points of (current, flux). Its row draws the magnetising current; windings feed that row."""
        flux = self.unknown(key, "flux")
        slope = curve[0][0] / curve[0][1]
        self.equation(flux, [(flux, slope)])
        excess = [(webers, amperes - slope * webers) for amperes, webers in curve]
        if len(curve) == 1:
            excess.append((2 * curve[0][1], 0))
        self.bends[key] = Bend([(flux, 1)], [(flux, 1)], excess, remanence, slope * remanence)
        return flux
