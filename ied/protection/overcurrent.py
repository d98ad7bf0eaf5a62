"""Overcurrent on the phases, the residual or the negative sequence."""

import cmath
import math
from typing import ClassVar

from ied.measure.compiled import Record, helper
from ied.measure.point import CURRENTS, NEUTRAL_CURRENT, VOLTAGES, N, size
from ied.protection.direction import DIRECTION, phase_faces, sequence_faces, unbalanced
from ied.protection.element import BLOCK, BLOCK_ON_LOSS, BLOCKED, Element
from ied.protection.level import RESET_RATIO, over
from ied.protection.setting import NON_DIRECTIONAL, OPERATE, REVERSE, START, Input, Setting, choice, millis, number
from ied.protection.signals import ABC

PHASE, RESIDUAL, NEGATIVE, NEUTRAL = 1, 2, 3, 4
DEFINITE = 15
TIMED_OUT = 3  # the bits above the three starts

# Ordinal of setCharact: name, and k, c, a in t = TMS·(k / (M^a − 1) + c)
CURVES = {
    1: ("ieee-extremely", 28.2, 0.1217, 2.0),
    2: ("ieee-very", 19.61, 0.491, 2.0),
    4: ("ieee-moderately", 0.0515, 0.114, 0.02),
    9: ("iec-normal", 0.14, 0.0, 0.02),
    10: ("iec-very", 13.5, 0.0, 1.0),
    12: ("iec-extremely", 80.0, 0.0, 2.0),
    13: ("iec-short", 0.05, 0.0, 0.04),
    14: ("iec-long", 120.0, 0.0, 1.0),
    DEFINITE: ("definite", 0.0, 0.0, 0.0),
}
FLAT_FROM = 30.0  # multiples of pickup at which the curves level off

PICKUP = number("StrVal", "A", 0.1, 500_000, "Pickup, rms", standard=True)
QUANTITY = choice(
    "OpQty",
    {PHASE: "phase", RESIDUAL: "residual", NEGATIVE: "negative", NEUTRAL: "neutral"},
    "Each phase current, 3I0 from the phases, I2, or the neutral channel",
    default=PHASE,
)


@helper
def current(s: Record, p: Record, k: int) -> float:
    """The measured quantity. A single quantity takes phase A's place."""
    if s.OpQty == PHASE:
        return size(p.i[k])
    if k:
        return 0.0
    return 3 * size(p.i012[0]) if s.OpQty == RESIDUAL else size(p.i012[2] if s.OpQty == NEGATIVE else p.i[3])


@helper
def faces(s: Record, p: Record, k: int) -> bool:
    if s.OpQty == PHASE:
        return phase_faces(s, p, k)
    if s.OpQty == NEUTRAL:
        return sequence_faces(s, p, p.v012[0], p.i[3] / 3)
    order = 2 if s.OpQty == NEGATIVE else 0
    return unbalanced(s, p, p.i012[order]) and sequence_faces(s, p, p.v012[order], p.i012[order])


class Overcurrent(Element):
    inputs: ClassVar[tuple[Input, ...]] = (BLOCK,)
    outputs = (START, OPERATE, BLOCKED)
    points = (CURRENTS,)

    def needs(self) -> tuple[int, ...]:
        return (NEUTRAL_CURRENT if self.s.OpQty == NEUTRAL else CURRENTS,)

    def report(self, starts: int, operate: object, direction: int = 0) -> None:
        phases = starts if self.s.OpQty == PHASE else 0
        earth = self.s.OpQty in (RESIDUAL, NEUTRAL)
        self.act("Str", starts, phases, earth, direction)
        self.act("Op", operate, phases, earth)


class InstantaneousOvercurrent(Overcurrent):
    """Operates as soon as the fundamental current passes the pickup. DC offset is filtered out."""

    function, ln_class = "instantaneous-overcurrent", "PIOC"
    settings = (PICKUP, QUANTITY, BLOCK_ON_LOSS)
    state = [("count", "i8", 3)]

    @staticmethod
    def kernel(s: Record, z: Record, p: Record) -> int:
        # A balanced step shows as negative sequence until it has filled the filter's window.
        steps = N if s.OpQty == NEGATIVE else N // 8
        starts = 0
        for k in range(3):
            starts |= over(z.count, k, current(s, p, k), s.StrVal, steps) << k
        return starts

    def logic(self) -> None:
        starts = 0 if self.blocked() else self.pickups
        self.report(starts, starts)


class TimeOvercurrent(Overcurrent):
    """Operates after a definite time, or on an inverse curve: t = TmMult·(k / (M^a − 1) + c) at M times pickup.

    The curve is integrated, so it follows a changing current, and it is flat above 30 times pickup.
    With a direction set, as 67N, 67Q or 67, it needs the voltages too, and stays off without them.
    """

    function, ln_class = "time-overcurrent", "PTOC"
    settings = (
        PICKUP,
        QUANTITY,
        Setting(
            "TmACrv", "CURVE", "Curve", choices={k: c[0] for k, c in CURVES.items()}, default=DEFINITE, standard=True
        ),
        number("TmMult", "", 0, 100, "Time multiplier; an inverse curve needs it", default=0.0, standard=True),
        millis("OpDlTmms", "Definite time; with an inverse curve, the least time", standard=True),
        millis("RsDlTmms", "How long the timing survives a drop of the current", default=0, standard=True),
        *DIRECTION,
        BLOCK_ON_LOSS,
    )
    derived = [("k", "f8"), ("c", "f8"), ("a", "f8"), ("characteristic", "c16"), ("steps", "i8"), ("stopped", "?")]
    state = [("count", "i8", 3), ("travel", "f8", 3), ("idle", "f8", 3)]

    def prepare(self) -> None:
        _, self.s.k, self.s.c, self.s.a = CURVES[self.s.TmACrv]
        if self.s.TmACrv != DEFINITE and not self.s.TmMult:
            raise ValueError("TmMult: an inverse curve needs a time multiplier")
        s = self.s
        s.characteristic = cmath.rect(1, math.radians(s.ChrAng))
        # A balanced step shows as negative sequence, of any direction, until it has filled the filter's window.
        s.steps = N if s.OpQty == NEGATIVE else N // 8 if s.DirMod == NON_DIRECTIONAL else 3 * N // 4
        if s.DirMod not in (NON_DIRECTIONAL, REVERSE):  # so that the far end's reverse element is first
            s.steps += N // 4

    def needs(self) -> tuple[int, ...]:
        return (super().needs()[0] | VOLTAGES * (self.s.DirMod != NON_DIRECTIONAL),)

    @staticmethod
    def kernel(s: Record, z: Record, p: Record) -> int:
        pickups = 0
        for k in range(3 if s.OpQty == PHASE else 1):
            level = current(s, p, k)
            if s.DirMod != NON_DIRECTIONAL and level > RESET_RATIO * s.StrVal and not faces(s, p, k):
                level = 0.0
            started = over(z.count, k, level, s.StrVal, s.steps)
            z.idle[k] = 0.0 if z.count[k] else z.idle[k] + p.dt
            if s.stopped or z.idle[k] * 1000 > s.RsDlTmms:
                z.travel[k] = 0.0
            elif s.TmACrv == DEFINITE:
                z.travel[k] = 1.0
            elif level > s.StrVal:
                z.travel[k] += p.dt / (s.TmMult * (s.k / (min(level / s.StrVal, FLAT_FROM) ** s.a - 1) + s.c))
            pickups |= started << k | (started and z.travel[k] >= 1) << (TIMED_OUT + k)
        return pickups

    def logic(self) -> None:
        self.s.stopped = blocked = self.blocked()
        starts = 0 if blocked else self.pickups & ABC
        timing = self.hold("reset", starts, self.s.RsDlTmms) and not (blocked or self.blind)
        waited = self.delay("operate", timing, self.s.OpDlTmms)
        self.report(starts, waited and starts and self.pickups >> TIMED_OUT, self.s.DirMod - 1)
