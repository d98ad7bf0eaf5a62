"""Fault type and fault location from phasors.

Phasors are arrays of the three phases, in primary values, with currents positive into the line. The line is taken as
distributed and transposed. Settings give no capacitance, so it follows from the speed of waves on an overhead line.
"""

import cmath
import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

_A = cmath.exp(2j * math.pi / 3)
_TO_PHASES = np.array([[1, 1, 1], [1, _A**2, _A], [1, _A, _A**2]])
_WAVE_SPEED = 293_000.0  # km/s, in the positive sequence
_ZERO_CAPACITANCE = 0.7  # of the positive-sequence capacitance
# Degrees by which the change in I2 leads the change in I1, and the change in I0.
_ANGLES = {"AG": (0, 0), "AB": (60, 120), "BG": (120, -120), "BC": (180, 0), "CG": (-120, 120), "CA": (-60, -120)}


@dataclass(frozen=True, slots=True)
class Line:
    """Impedances are those of the whole line, in ohms."""

    km: float
    z1: complex
    z0: complex
    frequency: float

    @property
    def k0(self) -> complex:
        return (self.z0 - self.z1) / (3 * self.z1)

    def at(self, speed: complex) -> "Line":
        """The same line at `speed` times its frequency. An imaginary part stands for a current that is fading."""
        z1, z0 = (z.real + 1j * z.imag * speed for z in (self.z1, self.z0))
        return Line(self.km, z1, z0, self.frequency * speed.real)

    def along(self, v: np.ndarray, i: np.ndarray, km: float) -> tuple[np.ndarray, np.ndarray]:
        """The voltages and onward currents after `km` of healthy line."""
        z = np.array([self.z0, self.z1, self.z1]) / self.km
        y = 1j * (2 * math.pi * self.frequency / _WAVE_SPEED) ** 2 / z[1].imag * np.array([_ZERO_CAPACITANCE, 1, 1])
        gamma = np.sqrt(z * y)
        surge, cosh, sinh = z / gamma, np.cosh(gamma * km), np.sinh(gamma * km)
        v, i = sequences(v), sequences(i)
        return _TO_PHASES @ (v * cosh - i * surge * sinh), _TO_PHASES @ (i * cosh - v / surge * sinh)


class End(NamedTuple):
    """One end's voltages and currents during a fault, and before it."""

    v: np.ndarray
    i: np.ndarray
    v0: np.ndarray
    i0: np.ndarray


def sequences(phases: np.ndarray) -> np.ndarray:
    """Zero, positive and negative sequence."""
    return _TO_PHASES.conj() @ phases / 3


def fault_type(change: np.ndarray) -> str:
    """AG, BC, BCG, ABC and so on, from the change that the fault made in the currents."""
    zero, positive, negative = sequences(change)
    earth = abs(zero) > 0.05 * abs(positive)
    if abs(negative) < 0.2 * abs(positive) and abs(zero) < 0.2 * abs(positive):
        return "ABC"

    def fit(kind: str) -> float:
        to_positive, to_zero = map(math.radians, _ANGLES[kind])
        second = math.cos(cmath.phase(negative * zero.conjugate()) - to_zero) if earth else 0.0
        return math.cos(cmath.phase(negative * positive.conjugate()) - to_positive) + 0.3 * second

    kind = max(_ANGLES, key=fit)
    return kind + "G" if earth and "G" not in kind else kind


def loop(kind: str, phases: np.ndarray) -> np.ndarray:
    """The quantity of the fault's loop: one phase, or the difference of two."""
    first = phases["ABC".index(kind[0])]
    return first if kind[1] == "G" else first - phases["ABC".index(kind[1])]


def loop_current(kind: str, i: np.ndarray, k0: complex) -> np.ndarray:
    """An earth loop's current is I + k0 * 3I0."""
    return loop(kind, i) + (k0 * i.sum(axis=0) if kind[1] == "G" else 0)


def impedance(kind: str, v: np.ndarray, i: np.ndarray, k0: complex) -> np.ndarray:
    """What a distance element sees."""
    return loop(kind, v) / loop_current(kind, i, k0)


def single_ended(
    line: Line,
    kind: str,
    v: np.ndarray,
    i: np.ndarray,
    change: np.ndarray,
    sources: tuple[complex, complex] | None = None,
) -> float | None:
    """Kilometres to the fault; negative behind the relay. `change` is the fault's current less the load before it.

    The fault is resistive, so its voltage is in phase with its current. The change in current stands in for that, which
    removes the load. The two differ by a small angle, which the `sources` behind this end and the other can correct.
    """
    current, polarising = loop_current(kind, i, line.k0), _polarising(kind, change)
    if abs((current * polarising.conjugate()).real) < 0.4 * abs(current * polarising):
        polarising = current  # a swing's current can stand at right angles to the fault's, and leave no clear root
        sources = None

    def reactive_power(km: float) -> float:
        share = 1 + 0j  # of the fault's current that this end feeds
        if sources:
            share = (sources[1] + line.z1 * (1 - min(max(km / line.km, 0), 1))) / (sum(sources) + line.z1)
        return (loop(kind, line.along(v, i, km)[0]) * polarising.conjugate() * share / abs(share)).imag

    return _root(reactive_power, line.km)


def two_ended(
    line: Line, kind: str, v: np.ndarray, i: np.ndarray, far_v: np.ndarray, far_i: np.ndarray
) -> float | None:
    """Kilometres to the fault, from synchronised phasors of both ends. Fault resistance and infeed have no effect.

    Both ends must give the same voltage at the fault.
    """
    order = 1 if kind == "ABC" else 2
    slope = line.z1 * sequences(i + far_i)[order]

    def mismatch(km: float) -> float:
        difference = line.along(v, i, km)[0] - line.along(far_v, far_i, line.km - km)[0]
        return (sequences(difference)[order] * slope.conjugate()).real

    return _root(mismatch, line.km)


def series_reactance(line: Line, near: End, far: End) -> float:
    """Of a capacitor between the far end's VTs and the line, from the load. Zero if the load shows none."""
    v, i = sequences(far.v0)[1], sequences(far.i0)[1]
    drop = v - sequences(line.along(near.v0, near.i0, line.km)[0])[1]
    reactance = -(drop / i).imag if i else 0.0
    # Below these, ratio errors and a line's data explain the drop as well.
    return reactance if 0.15 * line.z1.imag < reactance < line.z1.imag and abs(drop) > 0.025 * abs(v) else 0.0


def before_capacitor(line: Line, kind: str, near: End, far: End) -> float | None:
    """Kilometres to the fault, where a series capacitor at the far end hides the faulted phases' voltages there.

    The healthy phases' varistors do not conduct, so their voltages are known, and earth current shows in them. With too
    little of that, or of load to measure the capacitor by, the fault's voltage is put in phase with its current.
    """
    reactance, change, far_change = series_reactance(line, near, far), near.i - near.i0, far.i - far.i0
    total = change + far_change
    if reactance and kind.endswith("G") and abs(total.sum()) > 0.25 * np.abs(total).max():
        healthy = np.array([phase not in kind for phase in "ABC"])
        seen = far.v - far.v0 + 1j * reactance * far_change  # changes alone, which ratio errors hardly touch

        def mismatch(km: float) -> float:
            there = line.along(near.v - near.v0, change, km)[0]
            end = line.along(there, -_arriving(line, there, far_change, line.km - km), line.km - km)[0]
            return ((end - seen)[healthy].sum() * (total.sum() * (line.z0 - line.z1)).conjugate()).real

        return _root(mismatch, line.km)

    def reactive_power(km: float) -> float:
        there, i = line.along(near.v, near.i, km)
        return (loop(kind, there) * _polarising(kind, i + _arriving(line, there, far.i, line.km - km)).conjugate()).imag

    return _root(reactive_power, line.km)


def _arriving(line: Line, v: np.ndarray, i: np.ndarray, km: float) -> np.ndarray:
    """What is left of the currents `i` after `km`, where the voltages are `v`. The rest charges the line."""
    charging = line.along(v, 0 * i, km)[1]
    passed = sequences(line.along(0 * v, _TO_PHASES.sum(axis=1), km)[1])
    return _TO_PHASES @ (sequences(i + charging) / passed)


def _polarising(kind: str, i: np.ndarray) -> np.ndarray:
    """The loop's current. One phase to earth uses the negative sequence, whose network is the best known."""
    return loop(kind, _TO_PHASES[:, 2] * sequences(i)[2] if kind[1] == "G" else i)


def _root(function: Callable[[float], float], length: float) -> float | None:
    """The secant method; the functions here are nearly straight. None if there is no root within five line lengths."""
    a, b = 0.0, length
    at_a = function(a)
    for _ in range(20):
        at_b = function(b)
        if at_a == at_b:
            return None
        a, b, at_a = b, b - at_b * (b - a) / (at_b - at_a), at_b
        if not abs(b) < 5 * length:
            return None
        if abs(b - a) < 1e-5 * length:
            return float(b)
    return None
