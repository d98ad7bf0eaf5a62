"""Finds a fault while a swing is going on.

A swing is balanced, and carries every loop's impedance across the line without a pause. So there is a fault if the
currents are more unbalanced than a fault outside could make them while the swing is near the zones, or if a loop has
stopped on the line. A loop's distance from the line is taken as the voltage across it, |V|·sin(line angle − φ): for a
swing that is E·cos(δ/2), and for a fault it is the voltage of the fault's resistance.
"""

import math
from typing import Any

from ied.measure.compiled import Record, helper
from ied.measure.point import LOOK_BACK, N, dot, phasor, sequence, size
from ied.protection.level import confirmed
from ied.protection.loops import ROTATION, across
from ied.protection.swing.motion import CREEP

# Per unit across the line. A stable swing may stop too, so the less else points to a fault, the narrower the band.
NARROW, MIDDLE, WIDE = 0.04, 0.12, 0.3  # δ within 4.6°, 14° and 35° of 180°
STILL = 0.25  # of the swing's own speed
SLIDE = 0.15  # of the line: how far along it a stopped loop may move
UNBALANCED, DOMINANT = 0.1, 0.66  # I2 / I1, and (I2 + I0) / I1
BEHIND = 0.05  # energy of a transient, and V2, in per unit

STATE = [
    ("across", "f8", 6),  # infinite for a loop that is not on the line
    ("along", "f8", 6),  # in ohms
    ("anchor", "c16", 6),
    ("still", "i8", 6),
    ("dwell", "i8", 6),
    ("dominant", "i8", 1),
    ("speed", "f8"),  # the swing's slip before any fault
    ("ahead", "i8"),  # steps for which a fault still counts as found: in front,
    ("near", "i8"),  # and within RelRch
]
ON_LINE, UNBALANCE, FAULT_AHEAD, FAULT_NEAR, FAULT_OUTSIDE = 1, 2, 4, 8, 16


@helper
def examine(s: Record, z: Record, p: Record, clearing: bool) -> int:
    """`clearing` says that the last transient came after a fault, and may have been its end."""
    i, v = (_smooth(p, 0), _smooth(p, 1), _smooth(p, 2)), (_smooth(p, 4), _smooth(p, 5), _smooth(p, 6))
    (i0, i1, i2), v2 = sequence(i[0], i[1], i[2]), sequence(v[0], v[1], v[2])[2]
    least = max(0.1 * max(size(i[0]), size(i[1]), size(i[2])), s.PhStr)
    live = (size(i[0]) > least) | (size(i[1]) > least) << 1 | (size(i[2]) > least) << 2
    # Two live phases may be a fault between them, but may be an open pole, which makes its own unbalance.
    unbalanced = live not in (0, 3, 5, 6) and size(i2) > UNBALANCED * size(i1)
    backward = (unbalanced or size(v2) > BEHIND * p.level) and dot(v2, s.line * i2) > 0

    nearest, within, past = 0, math.inf, math.inf  # how close loops come to the line, on either side of RelRch
    votes = 0
    for loop in range(6):
        _locate(s, z, p, loop, v, i, i0, live)
        nearest = loop if abs(z.across[loop]) < abs(z.across[nearest]) else nearest
        if z.along[loop] < s.RelRch:
            within = min(within, abs(z.across[loop]))
            votes += abs(z.across[loop]) < 2 * NARROW
        else:
            past = min(past, abs(z.across[loop]))
    gap, beyond = min(within, past), past < min(MIDDLE, within + NARROW) and (votes < 3 or z.near == 0)
    behind = backward or (z.energy > BEHIND and not (gap < WIDE and z.along[nearest] > 0.25 * s.LinImp))

    band = WIDE if unbalanced else NARROW if z.age > 8 * N else MIDDLE if clearing else WIDE
    z.ahead, z.near = max(z.ahead - 1, 0), max(z.near - 1, 0)
    for loop in range(6):
        if _stopped(s, z, p, loop, band) and not behind:
            z.ahead = 4 * N
            # During a fault beyond, a healthy loop may stop too, at the top of a stable swing. Three do not.
            if z.along[loop] < s.RelRch and (past > abs(z.across[loop]) + NARROW or votes >= 3):
                z.near = 3 * N
    if gap > WIDE and z.age > 2 * N:
        z.energy = 0.0
    if z.age > 8 * N and not (unbalanced or gap < NARROW or z.ahead):
        z.speed += (z.slip - z.speed) * (1 / (2 * N))

    strong = unbalanced and not backward and size(i2) + size(i0) > DOMINANT * size(i1)
    strong = confirmed(z.dominant, 0, strong, strong, 3 * N // 4)
    return (
        ON_LINE * (gap < WIDE)
        | UNBALANCE * unbalanced
        | FAULT_AHEAD * (strong or z.ahead > 0)
        | FAULT_NEAR * ((strong and not beyond) or z.near > 0)
        | FAULT_OUTSIDE * (behind or beyond)
    )


@helper
def pair_beyond(s: Record, p: Record) -> bool:
    """Whether a new fault lies between two phases, beyond RelRch. Under heavy load it draws a healthy loop in first."""
    change = (_change(p, 0), _change(p, 1), _change(p, 2))
    for k in range(3):
        pair = change[(k + 1) % 3], change[(k + 2) % 3]
        if min(pair) > max(0.5 * max(pair), 2.5 * change[k], 3 * size(p.i012[0])):
            at_reach = across(p.v, k + 3) - s.line * across(p.i, k + 3) * (s.RelRch / s.LinImp)
            return dot(at_reach, across(p.v, k + 3) + 0.5 * p.memory * across(ROTATION, k + 3)) > 0
    return False


@helper
def _change(p: Record, channel: int) -> float:
    return size(phasor(p, channel, 0) - phasor(p, channel, LOOK_BACK))


@helper
def _smooth(p: Record, channel: int) -> complex:
    """Off the tracked frequency a phasor ripples at twice that frequency. Two, a quarter cycle apart, do not."""
    return 0.5 * (phasor(p, channel, 0) + phasor(p, channel, N // 4))


@helper
def _locate(s: Record, z: Record, p: Record, loop: int, v: Any, i: Any, i0: complex, live: int) -> None:
    scale, phases = (1.0, 1 << loop) if loop < 3 else (3**-0.5, 7 ^ 1 << loop - 3)
    drop = s.line * (across(i, loop) + (3 * s.k0 * i0 if loop < 3 else 0j))
    product = across(v, loop) * drop.conjugate()
    z.along[loop] = s.LinImp * product.real / dot(drop, drop) * (p.nominal * N * p.dt)  # as at rated frequency
    seen = live & phases == phases and -0.1 * s.LinImp < z.along[loop] < s.SwgReact
    z.across[loop] = scale * product.imag / (size(drop) * p.level) if seen else math.inf


@helper
def _stopped(s: Record, z: Record, p: Record, loop: int, band: float) -> bool:
    offset = z.across[loop]
    z.dwell[loop] = z.dwell[loop] + 1 if abs(offset) < WIDE else 0
    cycles = 2.5 if band == NARROW else 1.5
    # Near 180° a swing crosses at least half its `speed` in a cycle.
    tolerance = max(STILL * cycles * z.speed / 2, CREEP)
    moved = abs(offset - z.anchor[loop].imag) > tolerance or abs(z.along[loop] - z.anchor[loop].real) > SLIDE * s.LinImp
    # While a transient fills the filter, its jump can cancel the swing's motion.
    if z.still[loop] == 0 or z.age < 3 * N // 4 or moved:
        z.anchor[loop], z.still[loop] = complex(z.along[loop], offset), 0
    z.still[loop] = z.still[loop] + 1 if abs(offset) < band else 0
    if z.still[loop] >= cycles * N:
        z.still[loop] = 0
        return True
    return z.dwell[loop] * p.dt * 1000 > s.UnBlkTmms
