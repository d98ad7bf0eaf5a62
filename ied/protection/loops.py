"""The six measuring loops, and which of them a fault involves.

Loops 0 to 2 are AG, BG and CG; loops 3 to 5 are BC, CA and AB, so loop k + 3 is the pair that leaves out phase k.
"""

import math
from typing import Any

from ied.measure.compiled import Record, helper
from ied.measure.point import VA, VB, VC, A, N, dot, phasor, size

NAMES = ("AG", "BG", "CG", "BC", "CA", "AB")
EARTH_LOOPS, PHASE_LOOPS = 0o07, 0o70
ROTATION = (1 + 0j, A * A, A)  # of each phase in a positive sequence

_SURELY, _POSSIBLY = math.cos(math.radians(25)), math.cos(math.radians(65))


def phases_of(loops: int) -> int:
    phases = loops & EARTH_LOOPS
    for k in range(3):
        if loops >> (k + 3) & 1:
            phases |= 0b111 ^ (1 << k)
    return phases


@helper
def across(x: Any, loop: int) -> complex:
    """A loop's share of three phase quantities."""
    return x[loop] if loop < 3 else x[(loop + 1) % 3] - x[(loop + 2) % 3]


@helper
def loop_current(p: Record, loop: int, k0: complex) -> complex:
    """`k0` is (Z0 − Z1) / 3·Z1."""
    return p.i[loop] + 3 * k0 * p.i012[0] if loop < 3 else across(p.i, loop)


@helper
def earlier_voltage(p: Record, loop: int, ago: int) -> complex:
    return across((phasor(p, VA, ago), phasor(p, VB, ago), phasor(p, VC, ago)), loop)


@helper
def fading(p: Record) -> bool:
    """Whether a large current is being interrupted. The filters, half empty, then measure nothing true."""
    fall = largest = 0.0
    for k in range(3):
        now, before = size(p.i[k]), size(phasor(p, k, N // 2))
        fall, largest = max(fall, before - now), max(largest, before, now)
    return fall > 0.15 * largest


@helper
def select(p: Record, load: Any, k0: complex, least_phase: float, least_earth: float) -> int:
    """The loops that measure the fault truly, as bits. `load` keeps the three currents from before an earth fault.

    An earth loop is chosen only for a fault of one phase: with two phases to earth, the leading one overreaches.
    """
    largest = max(size(p.i[0]), size(p.i[1]), size(p.i[2]))
    if largest < least_phase:
        return 0
    # A tenth of the largest current is more than CT errors and an untransposed line can make.
    if 3 * size(p.i012[0]) > max(least_earth, 0.1 * largest):
        phase = _earthed_phase(p, load, k0)
        if phase >= 0:
            return (size(p.i[phase]) > least_phase) << phase
    else:
        for k in range(3):
            load[k] = phasor(p, k, N)
    loops = 0
    # A loop that shares one faulted phase carries half the current of the faulted loop.
    floor = 0.7 * max(size(across(p.i, 3)), size(across(p.i, 4)), size(across(p.i, 5)))
    for loop in range(3, 6):
        both = min(size(p.i[(loop + 1) % 3]), size(p.i[(loop + 2) % 3])) > least_phase
        loops |= (both and size(across(p.i, loop)) >= floor) << loop
    return loops


@helper
def _earthed_phase(p: Record, load: Any, k0: complex) -> int:
    """The phase of a one-phase earth fault, or -1.

    Seen from phase X, negative and zero sequence are in step for X to earth, and for the other two to earth.
    """
    weak = size(p.i012[2]) < 0.1 * size(p.i012[0])  # only an earthed transformer feeds the fault
    zero, negative = (p.v012[0], p.v012[2]) if weak else (p.i012[0], p.i012[2])
    for x in range(3):
        agreement = dot(negative * ROTATION[x].conjugate(), zero) / (size(negative) * size(zero))
        if not agreement > _POSSIBLY:
            continue
        others, voltage = across(p.i, x + 3), size(across(p.v, x + 3))
        if weak:
            alone = size(p.v[x]) * 3**0.5 < voltage
        else:
            # Between the sectors, ask whether the other two phases carry any of the fault.
            quiet = min(size(others), size(others - across(load, x + 3))) < size(negative)
            # Heavy load can look as near as a fault, but lies further from the reactance axis.
            own = loop_current(p, x, k0)
            loaded = dot(p.v[x], 1j * own) < 0.7 * size(p.v[x]) * size(own)
            inductive = dot(across(p.v, x + 3), 1j * others) > 0.9 * voltage * size(others)
            nearer = size(p.v[x]) * size(others) < voltage * size(own) * (0.6 if loaded and inductive else 1.0)
            alone = (agreement > _SURELY or quiet) and nearer
        if alone:
            return x
    return -1
