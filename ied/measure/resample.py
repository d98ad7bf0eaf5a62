"""A tap reads one stream's ring, filters it against aliasing, and gives its value at any instant."""

import math
from typing import Any

import numpy as np

from ied.measure.compiled import Record, helper, pointer
from ied.measure.point import HISTORY, POINT

CORNER = 700.0  # Hz, of a second-order Butterworth filter: it delays by 0.3 ms and passes the 5th harmonic within 2 %
MAX_FEEDS = 48
MISSING, UNUSABLE, TEST = 2, 0x3, 0x800  # a sample's status, and bits of its quality

TAP = np.dtype(
    [
        *((name, "i8") for name in ("values", "quality", "status", "synch")),  # addresses of the ring's arrays
        *((name, "i8") for name in ("mask", "width", "rate", "head", "next", "lead", "feeds", "clock")),
        ("b", "f8"),
        ("a1", "f8"),
        ("a2", "f8"),
        # Each feed carries one column of the ring to one channel of a point.
        *((name, "i8", MAX_FEEDS) for name in ("column", "point", "channel")),
        ("scale", "f8", MAX_FEEDS),
        ("offset", "f8", MAX_FEEDS),
        ("memory", "f8", (MAX_FEEDS, 6)),  # the filter's state, then its last four outputs
    ],
    align=True,
)

_floats, _words, _octets, _point = pointer("f8"), pointer("u4"), pointer("u1"), pointer(POINT)


def design(rate: int) -> tuple[float, float, float]:
    """b, a1 and a2 of b·(1 + z⁻¹)² / (1 + a1·z⁻¹ + a2·z⁻²).

    The transform is not pre-warped, so streams of different rates keep the same phase at the fundamental.
    """
    k = math.pi * CORNER / rate
    norm = 1 + 2**0.5 * k + k * k
    return k * k / norm, 2 * (k * k - 1) / norm, (1 - 2**0.5 * k + k * k) / norm


def gain(frequency: Any) -> Any:
    return (1 + (frequency / CORNER) ** 4) ** -0.5


@helper
def consume(tap: Record, last: int) -> None:
    """Filter the samples up to index `last`. A bad one restarts its channel's count of good steps."""
    values, quality = _floats(tap.values), _words(tap.quality)
    while tap.next <= last:
        slot = (tap.next + tap.lead) & tap.mask
        missing = _octets(tap.status)[slot] == MISSING
        if not missing:
            tap.clock = _octets(tap.synch)[slot]
        for f in range(tap.feeds):
            at = slot * tap.width + tap.column[f]
            x, word = values[at] * tap.scale[f] + tap.offset[f], quality[at]
            if missing or word & UNUSABLE or not abs(x) < 1e9:
                _point(tap.point[f]).good[tap.channel[f]] = 0
                x = 0.0
            elif word & TEST:
                _point(tap.point[f]).untested[tap.channel[f]] = 0
            m = tap.memory
            y = tap.b * x + m[f, 0]
            m[f, 0] = 2 * tap.b * x - tap.a1 * y + m[f, 1]
            m[f, 1] = tap.b * x - tap.a2 * y + 1e-30  # keeps a dead channel out of slow subnormal numbers
            m[f, 2], m[f, 3], m[f, 4], m[f, 5] = m[f, 3], m[f, 4], m[f, 5], y
        tap.next += 1


@helper
def interpolate(tap: Record, u: float) -> None:
    """Give each point its next sample, from a cubic through the last four. `u` runs from 0 to 1 over the last gap."""
    w0, w1 = -(u + 1) * u * (u - 1) / 6, (u + 2) * u * (u - 1) / 2
    w2, w3 = -(u + 2) * (u + 1) * (u - 1) / 2, (u + 2) * (u + 1) * u / 6
    m = tap.memory
    for f in range(tap.feeds):
        p = _point(tap.point[f])
        p.samples[tap.channel[f], (p.step + 1) & (HISTORY - 1)] = (
            w0 * m[f, 2] + w1 * m[f, 3] + w2 * m[f, 4] + w3 * m[f, 5]
        )
