"""Fast 87Q: the integrated ratio of negative-sequence currents, after Peres (2019).

A fault inside draws its current in from every side, so the change of negative sequence has a ratio
|sum| / (sum of sizes) of 1 from its first sample. A cause outside passes through, and has a ratio of 0. Noise and a
saturating core have a ratio of 1 too: the floor deals with the first, and the flux with the second.
"""

import math
from typing import Any

from ied.measure.compiled import Record, helper
from ied.measure.point import CURRENTS, VA, VOLTAGES, N, sample, size
from ied.protection.differential.biased import EXTERNAL
from ied.protection.differential.windings import RATINGS, OnWindings, differential
from ied.protection.element import BLOCK, BLOCK_ON_LOSS, BLOCKED
from ied.protection.setting import OPERATE, Output, flag, millis, number

OPERATED, READY, HELD = 1, 2, 4

STANDING = 2 * N  # time constant of the standing negative sequence, in steps
# The floor is MARGIN times the greatest recent value, leaving out the last LAG steps, in which a fault may be growing.
MARGIN, LAG, FORGET = 3.0, N // 2, 1 - 1 / (16 * N)
SURELY_THROUGH = 0.05  # pu; a through current this large is heeded whatever came before
LEARNING = 4 * N  # steps in which the floor finds the noise
LIVE, OVERFLUXED, LOADED = 0.7, 1.15, 0.05  # pu
MISMATCH = 0.15  # of the load: taps and CT errors
RETURNING = 1.1  # of a pulse: the most that it comes back with
UNEVEN = 0.01  # pu, and as much again of the load: a sound core's and the CTs' negative sequence
FLUX_STEP = 0.005  # pu; a smaller rise drives even a saturated core too briefly to operate
AIR_CORE = 0.1  # pu; no winding's reactance is lower
INWARDS, SHARE = (
    0.9,
    0.02,
)  # of the restraint: the sum of currents that all flow in, and the least from the weaker sides
TAP_STEP = 0.005  # of the load: the pulse that a 3 % step of ratio makes
PULSE_MS = 100


@helper
def magnetising(s: Record, points: Any) -> bool:
    """Whether the flux has moved, since a cycle ago, the same way as the differential current and enough to cause it.

    A core's current rises only with its flux. A fault's current pulls the flux down.
    """
    along = square = 0.0
    for k in range(3):
        flux = 0.0
        for ago in range(N):
            flux += sample(points[0], VA + k, ago)
        change = differential(s, points, k, 0) - differential(s, points, k, N)
        along += change * flux * 2 * math.pi / N / (2**0.5 * s.volts)
        square += change * change
    current = math.sqrt(square / 1.5)  # as phase peaks
    return along / 1.5 > current * max(FLUX_STEP, AIR_CORE * current / 2**0.5)


@helper
def moved(p: Record, k: int) -> float:
    """A phase's voltage less that of a cycle ago."""
    return sample(p, VA + k, 0) - sample(p, VA + k, N)


@helper
def dipping(s: Record, points: Any, least: float) -> bool:
    """Whether the voltage has moved against the differential current by more than `least`, as a fault makes it."""
    along = square = 0.0
    for k in range(3):
        change = differential(s, points, k, 0) - differential(s, points, k, N)
        along, square = along + change * moved(points[0], k), square + change * change
    return -along > least * math.sqrt(square)


@helper
def sound(s: Record, points: Any) -> bool:
    """Whether it is energised, at a normal voltage, and with no standing differential current from a saturated CT."""
    p, load, positive, negative = points[0], 0.0, 0j, 0j
    for winding in range(s.windings):
        current = s.negative[winding].conjugate() * points[winding].i012[1]
        load, positive = max(load, size(current)), positive + current
        negative += s.negative[winding] * points[winding].i012[2]
    volts = size(p.v012[1]) / s.volts
    live = volts > LIVE and volts * p.nominal * N * p.dt < OVERFLUXED and size(p.v012[2]) < 0.1 * size(p.v012[1])
    agree = size(positive) < LOADED + MISMATCH * load and size(negative) < UNEVEN * (1 + load)
    return live and agree and (s.VtInZn or load > LOADED)


class FastNegativeSequence(OnWindings):
    """Sees a fault on 1 % of a winding's turns in about 2 ms, by the ratio of operate to restraint current.

    Both are changes of negative sequence. Once they stir, the ratio is summed against `PctRatio`. Ahead after
    `DecTmms`, growing and above a floor, it operates for 100 ms. Behind, the cause is external, and it is held.
    It decides a step sooner when two windings feed the current and the voltage dips with it.
    It is also held through energisation, overflux and a rise of flux, for which it needs the first winding's voltages.
    It judges only the start of a disturbance, so use it beside the biased elements, never alone.
    """

    function, ln_class, usual = "fast-negative-sequence", "PDIF", False
    settings = (
        *RATINGS,
        number("StrVal", "pu", 0.001, 1, "Least floor; noise raises it"),
        number("PctRatio", "%", 30, 90, "The ratio that parts internal from external", default=50.0),
        number("DecTmms", "ms", 1, 5, "Time to decide, from the first sample above half the floor", default=1.0),
        millis("HldTmms", "How long an external cause or energisation holds it", default=500),
        flag(
            "VtInZn", "The VT is on the transformer's side of its breaker, so it can work with no load", default=False
        ),
        BLOCK_ON_LOSS,
    )
    inputs = (BLOCK,)
    outputs = (OPERATE, BLOCKED, EXTERNAL, Output("Rdy", "SPS", "Energised, settled and not held"))
    points = (CURRENTS | VOLTAGES, CURRENTS, CURRENTS)
    derived = [*OnWindings.derived, ("volts", "f8")]
    state = [
        ("standing", "c16", 3),
        ("recent", "f8", (3, LAG)),
        ("level", "f8", 3),  # of the operate current, the restraint current and the voltage's change
        *((name, "f8") for name in ("held", "dead", "lead", "peak", "pulse")),
        *((name, "i8") for name in ("age", "run", "growing", "unfit")),
    ]

    def prepare(self) -> None:
        super().prepare()
        self.s.volts = self.s.RtdV1 / 3**0.5

    @staticmethod
    def kernel(s: Record, z: Record, a: Record, b: Record, c: Record) -> int:
        points, total, restraint, largest = (a, b, c), 0j, 0.0, 0.0
        z.age += 1
        for winding in range(s.windings):
            change = s.negative[winding] * points[winding].i012[2] - z.standing[winding]
            z.standing[winding] += change / min(z.age, STANDING)
            total, restraint, largest = total + change, restraint + size(change), max(largest, size(change))
        operate = size(total)
        if z.age == 1:
            operate = restraint = 0.0
        stir = math.sqrt(moved(a, 0) ** 2 + moved(a, 1) ** 2 + moved(a, 2) ** 2)
        for j, value in enumerate((operate, restraint, stir)):
            z.level[j] = max(z.level[j] * FORGET, z.recent[j, z.age % LAG])
            z.recent[j, z.age % LAG] = value
        floor = max(s.StrVal, MARGIN * z.level[0])

        # A fault spoils the voltage too, so what counts is how it stood before.
        z.unfit = 0 if sound(s, points) else z.unfit + 1
        z.dead = s.HldTmms / 1000 if z.unfit > LAG else max(z.dead - a.dt, 0.0)
        z.held = max(z.held - a.dt, 0.0)
        if z.age < LEARNING:
            return 0

        steps, operated = round(s.DecTmms * a.nominal * N / 1000) + 1, False
        disturbed = restraint > min(max(floor, MARGIN * z.level[1]), SURELY_THROUGH)
        if disturbed or operate > floor / 2:
            z.run += 1
            z.lead += operate / restraint - s.PctRatio / 100
            # A wild sample or a step of ratio leaves a pulse that dies away; a fault's current goes on growing.
            z.growing = z.growing + 1 if operate > max(floor / 2, z.peak) else 0
            z.peak = max(z.peak, operate)
            # The last step only rules those two out. So does a dip with more than a tap's current, in from two sides.
            fed = restraint - largest > max(SHARE * restraint, MARGIN / 2 * z.level[1])
            if fed and operate > max(INWARDS * restraint, TAP_STEP * size(s.negative[0] * a.i012[1])):
                steps -= dipping(s, points, MARGIN / 2 * z.level[2])
            if disturbed and z.run > 1 and z.lead < 0:
                z.held = s.HldTmms / 1000
                z.run, z.lead = 0, 0.0
            elif (
                z.lead > 0
                and z.growing >= steps
                and operate > max(floor, RETURNING * z.pulse)
                and z.held == z.dead == 0
            ):
                operated = not magnetising(s, points)
                z.held = 0.0 if operated else s.HldTmms / 1000
        else:
            # A balanced step's pulse comes back half a cycle later, before the floor has learnt it.
            z.pulse = max(z.pulse, z.peak) if max(z.pulse, z.peak) > floor else 0.0
            z.run, z.growing, z.lead, z.peak = 0, 0, 0.0, 0.0
        return OPERATED * operated | READY * (z.held == z.dead == 0) | HELD * (z.held > 0)

    def logic(self) -> None:
        super().logic()
        stopped = self.blocked() or self.blind
        self.act("Op", self.pulse("operate", self.pickups & OPERATED and not stopped, PULSE_MS) and not stopped)
        self.status("ExtFlt", bool(self.pickups & HELD))
        self.status("Rdy", bool(self.pickups & READY))
