"""Tells smooth motion from a transient, by differences of the positive-sequence voltage V and line drop D = Z1·I.

Between two sources, D(t)·V(t − τ) − D(t − τ)·V(t) is proportional to their slip whatever their angle, and is zero
when both turn together, as after a change of the system's frequency or of the tracked one. Here it is scaled to the
angle that the sources part by in a cycle, times the line's share of the impedance between them.

Over one step, that product gives the change of the waveform since the cycle before, with no filter's delay. A swing
makes it a ramp, and a fault makes it a jump.
"""

import math

from ied.measure.compiled import Record, helper
from ied.measure.point import N, dot, size

LAG = 5  # steps; nearly a period of the ripple that the 5th and 7th harmonics make
SETTLE = N + N // 4  # steps for a transient to pass through the filters
LONG_AGO = 1 << 30
CREEP = 0.004  # the least motion that stands clear of noise: a slip of about 0.05 Hz
ALIGNED = math.cos(math.radians(40))

STATE = [
    ("volts", "c16", N),
    ("drops", "c16", N),
    ("volts_change", "c16", 8),
    ("cross_change", "c16", 8),
    ("dts", "f8", 2 * N),
    ("usual", "f8"),  # the running mean of roughness, which harmonics and a standing unbalance raise
    ("trend", "c16", 2),
    ("run", "i8", 2),  # steps for which the ramp, and the motion, have kept their direction
    ("slip", "f8"),
    ("energy", "f8"),  # of the last transient; positive if it came from behind
    ("steps", "i8"),
    ("calm", "i8"),  # steps since the last rough one
    ("age", "i8"),  # steps since the last transient began
]
RAMP, MOTION = 0, 1


@helper
def follow(s: Record, z: Record, p: Record) -> None:
    v, d, now = p.v012[1], s.line * p.i012[1], p.step
    last, half, lagged = (now - 1) & (N - 1), (now - N // 2) & (N - 1), (now - LAG) & 7
    unit = 1 / max(p.level, 1.0)
    volts = (v - z.volts[last]) * (N * unit)
    cross = (d * z.volts[last] - z.drops[last] * v) * (N * unit * unit)
    motion = (d * z.volts[half] - z.drops[half] * v) * (2 * unit * unit)
    drop = (d - z.drops[last]) * (N * unit)
    bend, ramp = volts - z.volts_change[lagged], cross - z.cross_change[lagged]
    z.volts[now & (N - 1)], z.drops[now & (N - 1)] = v, d
    z.volts_change[now & 7], z.cross_change[now & 7] = volts, cross
    z.steps += 1
    if z.steps <= N // 2:
        z.calm = z.age = LONG_AGO
        return

    z.age += 1
    z.calm += 1
    turn = 2 * math.pi * LAG * p.dt  # of the sources over LAG, for each hertz of slip
    rough = math.sqrt(max(dot(bend, bend), dot(ramp, ramp))) / turn
    # A step of the tracked frequency bends the phasors as a slip does, until it has passed through the filter.
    retuned = abs(1 / p.dt - 1 / z.dts[now & (2 * N - 1)]) / N if z.steps > 3 * N else 0.0
    z.dts[now & (2 * N - 1)] = p.dt
    z.usual += (rough - z.usual) * (1 / N)
    if rough > max(s.MaxSlp + 1.5 * retuned, 2 * z.usual):
        if z.calm > N // 4 and z.age > SETTLE:  # else it is the same one, or its echo as it leaves the filter
            z.age, z.energy = 0, 0.0
        z.calm = 0
    if z.age < N // 2:
        z.energy += dot(volts, drop) * (2 / N)
    z.slip = size(motion)
    _persist(z, RAMP, ramp, 0.5 * turn)
    _persist(z, MOTION, motion, CREEP)


@helper
def _persist(z: Record, k: int, value: complex, floor: float) -> None:
    """What a DC offset or an unbalance leaves in a phasor spins at the power frequency or faster. A swing does not."""
    z.trend[k] += (value - z.trend[k]) * 0.125
    settled = z.age > SETTLE and z.calm > 0
    square = dot(value, value)
    kept = (
        settled and square > floor * floor and dot(value, z.trend[k]) > ALIGNED * math.sqrt(square) * size(z.trend[k])
    )
    z.run[k] = z.run[k] + 1 if kept else 0
