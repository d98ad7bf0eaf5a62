"""Finds a fault while a swing is going on.

A swing is balanced, and carries every loop's impedance across the line without a pause. So there is a fault if the
currents are more unbalanced than a fault outside could make them while the swing is near the zones, or if a loop has
stopped on the line. A loop's distance from the line is taken as the voltage across it, |V|·sin(line angle − φ): for a
swing that is E·cos(δ/2), and for a fault it is the voltage of the fault's resistance.
"""

from ied.measure.compiled import Record, helper
from ied.measure.point import N, dot, phasor, sequence, size
from ied.protection.level import confirmed
from ied.protection.swing.motion import CREEP

NARROW, WIDE = 0.04, 0.3  # per unit across the line: δ within 4.6° and 35° of 180°
STILL = 0.25  # of the swing's own speed
UNBALANCED, DOMINANT = 0.1, 0.66  # I2 / I1, and (I2 + I0) / I1
BEHIND = 0.05  # energy of a transient

STATE = [
    ("anchor", "f8", 6),
    ("still", "i8", 6),
    ("dwell", "i8", 6),
    ("dominant", "i8", 1),
    ("speed", "f8"),  # the swing's slip before any fault
    ("ahead", "i8"),  # steps for which a fault still counts as found: in front,
    ("near", "i8"),  # and within RelRch
]
ON_LINE, UNBALANCE, FAULT_AHEAD, FAULT_NEAR = 1, 2, 4, 8


@helper
def smooth(p: Record, channel: int) -> complex:
    """Off the tracked frequency a phasor ripples at twice that frequency. Two, a quarter cycle apart, do not."""
    return 0.5 * (phasor(p, channel, 0) + phasor(p, channel, N // 4))


@helper
def examine(s: Record, z: Record, p: Record) -> int:
    i, v = (smooth(p, 0), smooth(p, 1), smooth(p, 2)), (smooth(p, 4), smooth(p, 5), smooth(p, 6))
    (i0, i1, i2), v2 = sequence(i[0], i[1], i[2]), sequence(v[0], v[1], v[2])[2]
    largest = max(size(i[0]), size(i[1]), size(i[2]))
    idle = 0
    for k in range(3):
        idle |= (size(i[k]) < 0.1 * largest) << k
    flowing = largest > s.PhStr
    whole = flowing and idle not in (1, 2, 4)  # an open pole makes its own unbalance
    unbalanced = whole and size(i2) > UNBALANCED * size(i1)
    forward = dot(v2, s.line * i2) < 0
    strong = whole and forward and size(i2) + size(i0) > DOMINANT * size(i1)
    found = UNBALANCE * unbalanced
    if confirmed(z.dominant, 0, strong, strong, 3 * N // 4):
        found |= FAULT_AHEAD | FAULT_NEAR

    z.ahead, z.near = max(z.ahead - 1, 0), max(z.near - 1, 0)
    suspect, central = unbalanced or z.age < 8 * N, False
    for loop in range(6):
        a, b = (loop, loop) if loop < 3 else ((loop + 1) % 3, (loop + 2) % 3)
        volts = v[a] if loop < 3 else (v[a] - v[b]) * 3**-0.5
        drop = s.line * (i[a] + 3 * s.k0 * i0 if loop < 3 else (i[a] - i[b]) * 3**-0.5)
        product = volts * drop.conjugate()
        across, along = product.imag / (size(drop) * p.level), product.real / dot(drop, drop) * s.LinImp
        carrying = flowing and not idle & (1 << a | 1 << b)
        if not (carrying and abs(across) < WIDE and -0.1 * s.LinImp < along < s.SwgReact):
            z.still[loop] = z.dwell[loop] = 0
            continue
        found |= ON_LINE
        central |= abs(across) < NARROW
        if _stopped(s, z, p, loop, across, suspect) and z.energy < BEHIND and (forward or not unbalanced):
            z.ahead = 4 * N
            z.near = 3 * N if along < s.RelRch else z.near
    if not found & ON_LINE and z.age > 2 * N:
        z.energy = 0.0
    if z.age > 8 * N and not (unbalanced or central or z.ahead):
        z.speed += (z.slip - z.speed) * (1 / (2 * N))
    return found | FAULT_AHEAD * (z.ahead > 0) | FAULT_NEAR * (z.near > 0)


@helper
def _stopped(s: Record, z: Record, p: Record, loop: int, across: float, suspect: bool) -> bool:
    """A stable swing stops too, so with no other sign of a fault only the narrow band counts, and for longer."""
    cycles = 1.5 if suspect else 2.5
    # Near 180° a swing crosses at least half its `speed` in a cycle.
    tolerance = max(STILL * cycles * z.speed / 2, CREEP)
    # While a transient fills the filter, its jump can cancel the swing's motion.
    if z.still[loop] == 0 or z.age < 3 * N // 4 or abs(across - z.anchor[loop]) > tolerance:
        z.anchor[loop], z.still[loop] = across, 0
    z.still[loop] = z.still[loop] + 1 if suspect or abs(across) < NARROW else 0
    z.dwell[loop] += 1
    if z.still[loop] >= cycles * N:
        z.still[loop] = 0
        return True
    return z.dwell[loop] * p.dt * 1000 > s.UnBlkTmms
