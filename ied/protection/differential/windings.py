"""Brings a transformer's currents to one base: per unit of rated current, in the first winding's phases."""

import re
from typing import Any, ClassVar

import numpy as np

from ied.measure.compiled import Record, helper
from ied.measure.point import CURRENTS, TURN, N, sample, size
from ied.protection.differential.biased import watch
from ied.protection.element import Element
from ied.protection.setting import number, text

RATINGS = (
    text("VecGrp", "Vector group, such as YNd1 or YNyn0d11; the points follow its order"),
    number("RtdMVA", "MVA", 0.01, 5000, "Rated power, which is the base for every winding"),
    number("RtdV1", "V", 100, 1_500_000, "Rated voltage of the first winding, between phases"),
    number("RtdV2", "V", 100, 1_500_000, "The same of the second"),
    number("RtdV3", "V", 0, 1_500_000, "The same of a third", default=0.0),
)

_FIRST, _OTHER = r"(YN|Y|ZN|Z|D)", r"(YN|Y|ZN|Z|D|A)(1[01]|\d)"


def clocks(group: str) -> list[int]:
    """How far each winding lags the first, in steps of 30°."""
    found = re.fullmatch(f"{_FIRST}{_OTHER}(?:{_OTHER})?", re.sub(r"[\s,]", "", group).upper())
    if not found:
        raise ValueError(f"VecGrp: {group!r} is not a vector group; write it like YNd1, Dyn11 or YNa0d1")
    first, *rest = filter(None, found.groups())
    for kind, clock in zip(rest[::2], rest[1::2], strict=True):
        if ((first[0] == "Y") != (kind[0] in "YA")) != int(clock) % 2:
            raise ValueError(f"VecGrp: {first} and {kind.lower()} windings cannot have the clock number {clock}")
    return [0, *map(int, rest[1::2])]


def turning(clock: int) -> np.ndarray:
    """Advances the positive sequence by the clock number, retards the negative, and removes the zero sequence."""
    rows, columns = np.indices((3, 3))
    return np.asarray(2 / 3 * np.cos(np.radians(30 * clock + 120 * (columns - rows))))


@helper
def matched(s: Record, p: Record, winding: int, k: int, ago: int) -> float:
    m = s.matrix
    return (
        m[winding, k, 0] * sample(p, 0, ago)
        + m[winding, k, 1] * sample(p, 1, ago)
        + m[winding, k, 2] * sample(p, 2, ago)
    )


@helper
def phasors(s: Record, points: Any, k: int) -> tuple[float, float]:
    """A phase's operate and restraint currents, rms."""
    total, restraint = 0j, 0.0
    for winding in range(s.windings):
        m, p = s.matrix, points[winding]
        current = m[winding, k, 0] * p.i[0] + m[winding, k, 1] * p.i[1] + m[winding, k, 2] * p.i[2]
        total, restraint = total + current, restraint + size(current)
    return size(total), restraint


@helper
def through(s: Record, points: Any, k: int) -> float:
    """A phase's restraint at this step."""
    total = 0.0
    for winding in range(s.windings):
        total += abs(matched(s, points[winding], winding, k, 0))
    return total


@helper
def differential(s: Record, points: Any, k: int, ago: int) -> float:
    total = 0.0
    for winding in range(s.windings):
        total += matched(s, points[winding], winding, k, ago)
    return total


@helper
def harmonics(s: Record, points: Any, k: int) -> tuple[complex, complex]:
    """The 2nd and 5th harmonics of a phase's differential current, rms.

    The window's slope is taken out first, so that a fault's decaying offset does not pass for them.
    """
    second = fifth = 0j
    slope = (differential(s, points, k, N) - differential(s, points, k, 0)) / N
    for ago in range(N):
        value = differential(s, points, k, ago) - slope * ago
        second += value * TURN[2 * ago & (N - 1)]
        fifth += value * TURN[5 * ago & (N - 1)]
    return second * (2**0.5 / N), fifth * (2**0.5 / N)


@helper
def watch_windings(s: Record, z: Record, points: Any) -> None:
    """Matching mixes the phases, so an external fault on one makes all three secure."""
    change = moved = 0.0
    for k in range(3):
        total = 0.0
        for winding in range(s.windings):
            step = matched(s, points[winding], winding, k, 0) - matched(s, points[winding], winding, k, N)
            total, moved = total + step, moved + abs(step)
        change += abs(total)
    for k in range(3):
        watch(s, z, points[0], k, change / 2, moved / 2)  # the phases add up to about twice the largest


class OnWindings(Element):
    """An element with `RATINGS`, and a point on each winding. Currents count into the transformer."""

    points: ClassVar[tuple[int, ...]] = (CURRENTS,) * 3
    optional_points = 1
    derived: ClassVar[list[Any]] = [("windings", "i8"), ("matrix", "f8", (3, 3, 3)), ("negative", "c16", 3)]

    def prepare(self) -> None:
        s = self.s
        hours = clocks(s.VecGrp)
        if (len(hours) == 3) != (s.RtdV3 > 0):
            raise ValueError(f"RtdV3: {s.VecGrp} has {len(hours)} windings, and each needs its voltage")
        rated = [s.RtdMVA * 1e6 / 3**0.5 / volts for volts in (s.RtdV1, s.RtdV2, s.RtdV3)[: len(hours)]]
        s.windings, self.amperes = len(hours), rated[0]
        for winding, (clock, amperes) in enumerate(zip(hours, rated, strict=True)):
            s.matrix[winding] = turning(clock) / amperes
            s.negative[winding] = np.exp(-1j * np.pi / 6 * clock) / amperes

    def logic(self) -> None:
        if self.p and len(self.p) != self.s.windings:  # it would trip on the load of the winding left out
            raise ValueError(f"VecGrp: {self.s.VecGrp} needs {self.s.windings} measuring points, not {len(self.p)}")
        super().logic()
