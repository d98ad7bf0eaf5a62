"""The power-swing element.

A swing is first `suspected`, which blocks at once but is dropped if a transient follows straight away, and then
confirmed by motion that outlasts any one transient. Only a confirmed swing is held through pauses and faults.
"""

import cmath
import math

from ied.measure.compiled import Record, helper
from ied.measure.point import CURRENTS, VOLTAGES, N, size
from ied.protection.element import BLOCK, BLOCK_ON_LOSS, BLOCKED, Element, Rank
from ied.protection.setting import Output, choice, integer, millis, number
from ied.protection.swing import faults, motion, zones
from ied.protection.swing.faults import FAULT_AHEAD, FAULT_NEAR, FAULT_OUTSIDE, ON_LINE, UNBALANCE, examine, pair_beyond
from ied.protection.swing.motion import CREEP, MOTION, RAMP, SETTLE, follow
from ied.protection.swing.zones import (
    BLINDERS,
    CIRCLES,
    DIFFERENCE,
    INNER,
    OUTSIDE,
    WAY_IN,
    WAY_OUT,
    impedance,
    slipping,
    zone,
)

SWING, BLOCK_ALL, BLOCK_FAST, POLE_SLIP = 1, 2, 4, 8

BRISK = 5 * CREEP  # motion that the tail of a fault's transient cannot keep up
AFTERMATH = 0.6  # s after a transient in which a fault outside may still be cleared
TAIL = 5 * N  # steps from its clearing until a swing that it left would be confirmed


@helper
def detect(s: Record, z: Record, p: Record, place: int) -> None:
    moving = z.run[MOTION]
    z.brisk = z.brisk + 1 if moving and z.slip > BRISK else 0
    z.between = z.between + 1 if moving and place != OUTSIDE else 0
    if z.calm == 0:
        z.rest = 0
        z.swing = z.swing or z.suspected > N // 2
        z.suspected = 0
    elif z.age > SETTLE and z.slip < CREEP:
        z.rest += 1

    watched = place != OUTSIDE or s.SwgMth == DIFFERENCE
    going = (watched and z.brisk >= 2 * N) or z.between >= 6 * N
    timed = z.between * p.dt * 1000 >= s.SwgTmms or place == INNER
    quick = (z.between >= N // 4 and timed) or (s.SwgMth == DIFFERENCE and z.run[RAMP] > N // 4)
    rested = z.rest > N or z.calm > 8 * N
    if rested and (quick or (z.suspected and watched and (moving or z.run[RAMP]))):
        z.suspected += 1
    else:
        z.suspected = 0
    stirring = (watched and z.brisk >= N) or z.between >= N
    z.idle = 0.0 if stirring or z.tail or not z.swing else z.idle + p.dt
    z.swing = going or (z.swing and z.idle * 1000 < s.RsDlTmms)


@helper
def wary(s: Record, z: Record, p: Record, found: int, place: int) -> bool:
    """Whether a fault outside is on, or has just gone: it may hide the start of a swing, or leave one in a zone."""
    if z.age == 0:
        z.again = z.tail > 0
        if not z.again:
            z.lasted, z.loaded = 1, place != OUTSIDE
    if z.lasted == 0:
        return False
    z.lasted += 1
    outside = found & FAULT_OUTSIDE != 0
    # The first three cycles are the zones' own, unless the fault is plainly outside.
    if z.lasted < 3 * N and not (z.tail or (outside and z.lasted > SETTLE)):
        return z.loaded and (outside or (z.lasted <= SETTLE and pair_beyond(s, p)))
    faulty = found & (ON_LINE | UNBALANCE) or size(p.v012[1]) < 0.7 * p.level or (z.again and place == INNER)
    z.tail = TAIL if z.lasted * p.dt < AFTERMATH and (faulty or z.age == 0) else max(z.tail - 1, 0)
    z.lasted = z.lasted if z.tail else 0
    return z.tail > 0


class PowerSwing(Element):
    """Blocks distance zones during a power swing, releases them for a fault, and detects a pole slip.

    `BlkZn` is for every zone that a swing may enter. `BlkZn1` is for an instantaneous zone: it also stays up while the
    fault lies beyond `RelRch`, since the healthy loops still see the swing, and while such a fault is being cleared.
    """

    function, ln_class, rank = "power-swing", "RPSB", Rank.SUPERVISION
    settings = (
        choice(
            "SwgMth",
            {BLINDERS: "blinders", CIRCLES: "circles", DIFFERENCE: "difference"},
            "Blinders or concentric circles with a timer, or the difference function ahead of blinders",
            default=BLINDERS,
        ),
        number("LinImp", "Ω", 0.01, 3000, "Size of the line's Z1"),
        number("LinAng", "°", 20, 90, "Angle of the line's Z1"),
        number("K0Fact", "", 0, 10, "Size of (Z0 − Z1) / 3·Z1"),
        number("K0FactAng", "°", -180, 180, "Angle of (Z0 − Z1) / 3·Z1"),
        number("PhStr", "A", 1, 100_000, "Least current"),
        number("SwgReact", "Ω", 0.01, 5000, "Inner zone: reach along the line", standard=True),
        number("RvReact", "Ω", 0, 5000, "Inner zone: reach backwards"),
        number("SwgRis", "Ω", 0, 5000, "Inner zone: line to blinder; unused by circles", default=0.0, standard=True),
        number("SwgVal", "Ω", 0.01, 5000, "Width of the band between the inner and outer zones", standard=True),
        millis("SwgTmms", "Time of smooth motion in that band that marks a swing", default=20, standard=True),
        number("MaxSlp", "Hz", 2, 15, "A change faster than this slip could make is a transient", default=10.0),
        number("RelRch", "Ω", 0.01, 3000, "A fault within this releases `BlkZn1`: past zone 1, short of the far bus"),
        millis("RsDlTmms", "Time with no motion after which a swing is over", default=500),
        millis("UnBlkTmms", "Time on the line after which even a moving loop is a fault", default=2000, standard=True),
        choice("OpWay", {WAY_IN: "way-in", WAY_OUT: "way-out"}, "When a pole slip is declared", default=WAY_OUT),
        number("SlpRis", "Ω", 0, 5000, "Way in: line to the blinder that no stable swing reaches", default=0.0),
        integer("MaxNumSlp", "", 1, 20, "Pole slips in one swing that operate", default=1, standard=True),
        BLOCK_ON_LOSS,
    )
    inputs = (BLOCK,)
    outputs = (
        Output("Str", "ACD", "A swing is going on", standard=True),
        Output("Op", "ACT", "Out of step", standard=True),
        Output("BlkZn", "SPS", "Blocks the zones", standard=True),
        Output("BlkZn1", "SPS", "Blocks an instantaneous zone"),
        BLOCKED,
    )
    points = (CURRENTS | VOLTAGES,)
    derived = [("line", "c16"), ("k0", "c16"), ("slip_line", "f8")]
    state = [
        *motion.STATE,
        *faults.STATE,
        *zones.STATE,
        *((name, "i8") for name in ("brisk", "between", "rest", "suspected", "lasted", "tail")),
        ("idle", "f8"),
        *((name, "?") for name in ("swing", "loaded", "again")),
    ]

    slips = 0

    def prepare(self) -> None:
        s = self.s
        width = (s.SwgReact + s.RvReact) / 2 if s.SwgMth == CIRCLES else s.SwgRis
        if not width:
            raise ValueError("SwgRis: this method needs the inner blinder")
        if s.RelRch > s.SwgReact:
            raise ValueError("RelRch: keep it within SwgReact")
        if s.OpWay == WAY_IN and not 0 < s.SlpRis < width:
            raise ValueError(f"SlpRis: the way in needs a blinder inside the inner zone, above 0 and below {width:g} Ω")
        s.line = cmath.rect(s.LinImp, math.radians(s.LinAng))
        s.k0 = cmath.rect(s.K0Fact, math.radians(s.K0FactAng))
        s.slip_line = s.SlpRis if s.OpWay == WAY_IN else 0.1 * width

    @staticmethod
    def kernel(s: Record, z: Record, p: Record) -> int:
        follow(s, z, p)
        busy = z.swing or z.lasted or z.suspected or z.brisk or z.between or z.run[MOTION] or z.run[RAMP]
        if not busy and z.calm > 8 * N:
            return 0  # healthy load costs no more than this
        x = impedance(s, p)
        place = zone(s, x) if size(p.i012[1]) > s.PhStr else OUTSIDE
        found = examine(s, z, p, z.again)
        detect(s, z, p, place)
        swing = z.swing or z.suspected > 0
        fast = wary(s, z, p, found, place) or swing
        clean = swing and z.age > SETTLE and not found & (FAULT_AHEAD | UNBALANCE)
        return (
            SWING * swing
            | BLOCK_ALL * (swing and not found & FAULT_AHEAD)
            | BLOCK_FAST * (fast and not found & FAULT_NEAR)
            | POLE_SLIP * slipping(s, z, x, place == INNER, clean)
        )

    def logic(self) -> None:
        # Blindness wipes what the kernel knew, so a swing that it cut short blocks until it has been found again.
        if self.pickups & SWING:
            self.cancel("unseen")
        unseen = self.pulse("unseen", self.fell("swing", self.pickups & SWING) and self.blind, self.s.RsDlTmms)
        seen = 0 if self.blocked() else self.pickups | (BLOCK_ALL | BLOCK_FAST) * unseen
        self.slips = self.slips + self.rose("slip", seen & POLE_SLIP) if seen & SWING else 0
        self.act("Str", seen & SWING)
        self.status("BlkZn", bool(seen & BLOCK_ALL))
        self.status("BlkZn1", bool(seen & BLOCK_FAST))
        self.act("Op", self.hold("operate", seen & POLE_SLIP and self.slips >= self.s.MaxNumSlp, 100) and seen)
