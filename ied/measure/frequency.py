"""Frequency, from the turning of a positive-sequence phasor over each half cycle.

A fault turns the phasor too, but spoils at most three readings, so the median of the last nine stands firm.
"""

import math

import numpy as np

from ied.measure.compiled import Record, helper
from ied.measure.point import N, dot, mean_square, size

LOWEST, HIGHEST = 40.0, 70.0
READINGS = 9
AGREE = 0.5  # Hz between the readings on either side of the median
DEADBAND = 0.01  # Hz; the steps keep to one grid while the frequency is steady, wherever a replay starts
FORGET = 100  # half cycles with nothing to measure, after which the nominal frequency is assumed

TRACKER = np.dtype(
    [
        *((name, "f8") for name in ("nominal", "tracked", "measured", "span", "window")),
        *((name, "i8") for name in ("source", "count", "idle")),
        ("before", "c16"),
        ("steps", "f8", N),
        ("readings", "f8", READINGS),
    ],
    align=True,
)


@helper
def signal(p: Record, first: int) -> complex:
    """The positive sequence of the three channels from `first`, or 0 unless it is a clean one to measure."""
    phasors, positive = (p.v, p.v012[1]) if first else (p.i, p.i012[1])
    fundamental = total = 0.0
    for k in range(3):
        if p.good[first + k] < N + N // 4:
            return 0j
        fundamental += dot(phasors[k], phasors[k])
        total += mean_square(p, first + k)
    present = size(positive) > (0.1 * p.level if first else 0.0) + 1e-3
    return positive if present and fundamental > 0.3 * total and 12 * size(positive) ** 2 > fundamental else 0j


@helper
def tick(t: Record, step: int) -> None:
    """Follow the middle of the Fourier window, which is the instant that a phasor's angle belongs to."""
    dt = 1 / (N * t.tracked)
    t.window += dt - t.steps[step & (N - 1)]
    t.steps[step & (N - 1)] = dt
    t.span += t.window / N


@helper
def track(t: Record, source: int, value: complex) -> bool:
    """Take a half cycle's reading. Returns True if the steps so far were too far off for the phasors to be trusted."""
    turned, span = value * t.before.conjugate(), t.span
    usable = turned != 0 and source == t.source
    t.before, t.source, t.span = value, source, 0.0
    if not usable:
        t.count, t.measured = 0, 0.0
        t.idle += 1
        if t.idle == FORGET:
            t.tracked = t.nominal
        return False
    t.readings[t.count % READINGS] = (0.5 + math.atan2(turned.imag, turned.real) / (2 * math.pi)) / span
    t.count += 1
    starting = t.idle >= FORGET
    if starting and t.count == 2 and abs(t.readings[0] - t.readings[1]) < 2 * AGREE:
        first = t.readings[1]
        if abs(first - t.tracked) > 1 and LOWEST < first < HIGHEST:
            t.tracked, t.count, t.before = first, 0, 0j
            return True
    if t.count >= READINGS:
        median = _ranked(t, READINGS // 2)
        steady = _ranked(t, READINGS // 2 + 1) - _ranked(t, READINGS // 2 - 1) < AGREE
        t.measured = median if steady and LOWEST < median < HIGHEST else 0.0
        if t.measured:
            t.idle = 0
            if abs(median - t.tracked) > DEADBAND:
                t.tracked = t.nominal if abs(median - t.nominal) < DEADBAND else median
    return False


@helper
def _ranked(t: Record, rank: int) -> float:
    """The least reading that has more than `rank` readings at or below it."""
    best = math.inf
    for j in range(READINGS):
        below = 0
        for k in range(READINGS):
            below += t.readings[k] <= t.readings[j]
        if below > rank:
            best = min(best, t.readings[j])
    return best
