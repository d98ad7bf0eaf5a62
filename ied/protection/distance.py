"""Distance protection."""

import cmath
import math

from ied.measure.compiled import Record, helper
from ied.measure.point import CURRENTS, VOLTAGES, N, dot, phasor, size
from ied.protection.capacitor import SERIES_CAPACITOR, upright_memory, voltage_ratio
from ied.protection.element import BLOCK, BLOCK_ON_LOSS, BLOCKED, Element
from ied.protection.loops import (
    EARTH_LOOPS,
    PHASE_LOOPS,
    ROTATION,
    across,
    earlier_voltage,
    fading,
    loop_current,
    phases_of,
    select,
)
from ied.protection.setting import FORWARD, OPERATE, REVERSE, START, choice, flag, millis, number

MHO, QUADRILATERAL = 1, 2
OUTSIDE = 99.0
RESET = 1.05  # a zone grows by this once it has picked up
NEAR = 1.2  # the clearing of a fault within this can throw its loop into the zone

# The filter's error is a share of the voltage step, so a loop must stay inside for longer the less voltage it has to
# spare: CONFIRM cycles over that margin as a share of the step, within these bounds.
CONFIRM, QUICKEST, SLOWEST = 0.025, 1 / 8, 2.0
LEAST_STEP = 0.2  # of the voltage; where it hardly moves, the error is that of the current
# A CVT rings after a deep step, by up to RINGING of it. That counts where the zone's edge lies below WEAK per unit.
RINGING, WEAK = 0.1, 0.45
STEADY, SUDDEN = 0.02, 3 * N  # a load's change in a cycle, and the steps from its end in which a fault reaches the zone


@helper
def mho(s: Record, v: complex, i: complex, polarising: complex) -> float:
    """How far out the fault lies, where 1 is the zone's edge."""
    torque = dot(s.diameter * i, polarising)
    return dot(v, polarising) / torque if torque > 0 else OUTSIDE


@helper
def quadrilateral(s: Record, v: complex, i: complex, polarising: complex, fault: complex, resistance: float) -> float:
    """`fault` is a current in step with that in the fault's resistance, so load does not move the top line."""
    if dot(polarising, i * s.facing) < 0.4 * size(polarising) * size(i):  # within 66° of `facing`
        return OUTSIDE
    tilted = (fault * s.tilt).conjugate()
    reach = (s.reach * i * tilted).imag
    if reach <= 0:
        return OUTSIDE
    beside = (s.reach * (v * i.conjugate()).conjugate()).imag / (s.reach.imag * dot(i, i))
    return max((v * tilted).imag / reach, abs(beside) / resistance)


@helper
def keep_load(z: Record, p: Record) -> None:
    """Keeps the last steady currents, and counts the steps since."""
    z.unsteady += 1
    for loop in range(6):
        z.drawn[loop] = 0
    for k in range(3):
        if size(p.i[k] - phasor(p, k, N)) > STEADY * size(p.i[k]):
            return
    z.unsteady = 0
    for k in range(3):
        z.steady[k] = phasor(p, k, N)


@helper
def drawn_in(s: Record, z: Record, p: Record, loop: int, v: complex, i: complex) -> bool:
    """Whether only load puts the loop in the mho: it is not the faulted one, or the fault lies above the top line.

    That line follows the change of current, which is in step with the voltage of the fault's resistance.
    """
    if z.unsteady >= SUDDEN:  # a swing has carried the load away
        return False
    changes = (p.i[0] - z.steady[0], p.i[1] - z.steady[1], p.i[2] - z.steady[2])
    change = s.sign * across(changes, loop)
    for pair in range(3, 6):
        if loop >= 3 and size(change) < 0.7 * size(across(changes, pair)):
            return True
    tilted, edge = (change * s.tilt).conjugate(), s.reach * i
    reach = (edge * tilted).imag  # near zero, the top line runs along the protected one and tells nothing
    return abs(reach) > 0.05 * size(edge) * size(change) and (v * tilted).imag / reach > 1


@helper
def held_out(z: Record, loop: int, drawn: bool) -> bool:
    """A loop drawn in for a cycle stays out for up to another, while the clearing of the fault passes the filters."""
    count = z.drawn[loop]
    z.drawn[loop] = min(count + 1, 2 * N) if drawn else count - 1 if count > N else 0
    return z.drawn[loop] > 0


@helper
def confirmation(p: Record, loop: int, depth: float, edge: float, healthy: complex) -> float:
    """The share of a pickup that this step earns; 0 starts the count again. `edge` is the voltage at the reach."""
    v, spare = across(p.v, loop), (1 - depth) * edge
    step = max(size(healthy - v), LEAST_STEP * size(healthy))
    exposed = spare < RINGING * step and edge < WEAK * size(healthy)
    # Ringing turns the phasor's error round once a cycle, so half a cycle apart the two differ by twice that error.
    if fading(p) or (exposed and size(v - earlier_voltage(p, loop, N // 2)) > 1.4 * spare):
        return 0.0
    return min(max(spare / step / CONFIRM, 1 / SLOWEST), 1 / QUICKEST) / N


@helper
def is_unbalanced(p: Record) -> bool:
    """Under heavy load a far earth fault makes little negative sequence, so its zero sequence counts too."""
    return size(p.i012[2]) + min(size(p.i012[0]), size(p.i012[2])) > 0.2 * size(p.i012[1])


@helper
def is_load(s: Record, p: Record) -> bool:
    power = p.v012[1] * p.i012[1].conjugate()
    high = size(p.v012[1]) > s.RisLod * size(p.i012[1])
    return s.RisLod > 0 and high and abs(power.real) > s.load_cosine * size(power) and not is_unbalanced(p)


@helper
def is_behind(s: Record, p: Record) -> bool:
    """Whether negative sequence places the fault on the other side, where healthy loops could still pick up."""
    highest = max(size(p.v[0]), size(p.v[1]), size(p.v[2]))
    for k in range(3):
        if size(p.i[k]) < s.PhStr and size(p.v[k]) < 0.5 * highest:  # an open pole makes its own negative sequence
            return False
    v2, i2 = p.v012[2], s.sign * p.i012[2]
    telling = is_unbalanced(p) and size(v2) > 0.02 * size(p.v012[1])
    return telling and dot(v2, s.reach * i2) > 0.5 * size(v2) * size(s.reach * i2)


class Distance(Element):
    """One zone, mho or quadrilateral, on the loops that phase selection picks out of six.

    Each loop is polarised by its own voltage plus a share of the remembered positive sequence, so a fault at the
    relay keeps its direction. If the memory expires with the voltage still gone, the zone keeps its decision while
    the current flows. A fault deep in the zone is confirmed in an eighth of a cycle, and one at its edge in up to two.
    With a series capacitor, the memory alone polarises, and is held while the voltage is inverted.
    """

    function, ln_class = "distance", "PDIS"
    settings = (
        number("PoRch", "Ω", 0.01, 3000, "Reach along the line", standard=True),
        number("LinAng", "°", 20, 90, "Angle of the line's Z1", standard=True),
        number("K0Fact", "", 0, 10, "Size of (Z0 − Z1) / 3·Z1", standard=True),
        number("K0FactAng", "°", -180, 180, "Angle of (Z0 − Z1) / 3·Z1", standard=True),
        number("PhStr", "A", 1, 100_000, "Least phase current", standard=True),
        number("GndStr", "A", 1, 100_000, "Least 3I0 for an earth loop", standard=True),
        millis("OpDlTmms", "Delay from start to operate", standard=True),
        choice("DirMod", {FORWARD: "forward", REVERSE: "reverse"}, "Direction", default=FORWARD, standard=True),
        choice("Shape", {MHO: "mho", QUADRILATERAL: "quadrilateral"}, "Characteristic", default=MHO),
        number("TrqAng", "°", 0, 90, "Mho: torque angle; 0 for the line's. Reach along the line is kept", default=0.0),
        number("RisPhRch", "Ω", 0, 3000, "Quadrilateral: resistive reach, phase loops", default=0.0, standard=True),
        number("RisGndRch", "Ω", 0, 3000, "Quadrilateral: resistive reach, earth loops", default=0.0, standard=True),
        flag("TopEna", "Mho: add a top line, against overreach under heavy exported load", default=False),
        number("TiltAng", "°", -30, 30, "Tilt of the top line; negative is down", default=-3.0),
        number("PctMem", "%", 5, 400, "Share of remembered voltage in the polarising voltage", default=20.0),
        number(
            "RisLod", "Ω", 0, 10_000, "Load encroachment: least load impedance; 0 for off", default=0.0, standard=True
        ),
        number("AngLod", "°", 5, 70, "Load encroachment: greatest load angle", default=30.0, standard=True),
        flag("PhEna", "Use the phase loops", default=True),
        flag("GndEna", "Use the earth loops", default=True),
        *SERIES_CAPACITOR,
        BLOCK_ON_LOSS,
    )
    inputs = (BLOCK,)
    outputs = (START, OPERATE, BLOCKED)
    points = (CURRENTS | VOLTAGES,)
    derived = [
        *((name, "c16") for name in ("reach", "line", "diameter", "k0", "tilt", "facing")),
        ("sign", "f8"),
        ("load_cosine", "f8"),
        ("loops", "i8"),
    ]
    state = [
        *((name, "c16", 3) for name in ("load", "steady")),
        *((name, "i8") for name in ("inside", "unsteady")),
        ("score", "f8", 6),
        ("drawn", "i8", 6),
        ("busy", "?"),
        ("memory", "c16"),
        ("held", "f8"),
    ]

    def prepare(self) -> None:
        s = self.s
        line, torque = math.radians(s.LinAng), math.radians(s.TrqAng or s.LinAng)
        if abs(line - torque) > math.radians(45):
            raise ValueError("TrqAng: keep it within 45° of LinAng")
        for name, used in (("RisPhRch", s.PhEna), ("RisGndRch", s.GndEna)):
            if s.Shape == QUADRILATERAL and used and not getattr(s, name):
                raise ValueError(f"{name}: a quadrilateral needs a resistive reach")
        if s.PctVRatio and not (0 < s.SerCapX < s.LinImp and s.DirMod == FORWARD):
            raise ValueError("PctVRatio: the check needs a forward zone, and SerCapX above 0 and below LinImp")
        s.reach, s.line = cmath.rect(s.PoRch, line), cmath.rect(s.LinImp, line)
        s.diameter = cmath.rect(s.PoRch / math.cos(line - torque), torque)
        s.k0 = cmath.rect(s.K0Fact, math.radians(s.K0FactAng))
        s.tilt = cmath.rect(1, math.radians(s.TiltAng))
        s.facing = cmath.rect(1, math.radians(48))  # the sector from −18° to 114°
        s.sign = 1.0 if s.DirMod == FORWARD else -1.0
        s.load_cosine = math.cos(math.radians(s.AngLod))
        s.loops = PHASE_LOOPS * s.PhEna | EARTH_LOOPS * s.GndEna

    @staticmethod
    def kernel(s: Record, z: Record, p: Record) -> int:
        if s.TopEna and not z.busy:
            keep_load(z, p)
        chosen = select(p, z.load, s.k0, s.PhStr, s.GndStr) & s.loops
        memory = upright_memory(z, p) if s.SerCapX else p.memory
        if memory == 0:
            z.inside &= chosen
            return z.inside
        if chosen and (is_load(s, p) or is_behind(s, p)):
            chosen = 0
        if not (chosen or z.busy):
            return 0
        z.busy = False
        for loop in range(6):
            was_inside = z.inside >> loop & 1
            depth, rate = OUTSIDE, 0.0
            if chosen >> loop & 1:
                v, i = across(p.v, loop), s.sign * loop_current(p, loop, s.k0)
                turn = ROTATION[loop] if loop < 3 else across(ROTATION, loop)
                healthy = memory * turn
                polarising = healthy if s.SerCapX else v + 0.01 * s.PctMem * healthy
                if s.Shape == MHO:
                    depth = mho(s, v, i, polarising)
                elif loop < 3:
                    depth = quadrilateral(s, v, i, polarising, s.sign * p.i012[0], s.RisGndRch)
                else:
                    unbalanced = size(p.i012[2]) > 0.25 * size(p.i012[1])
                    fault = s.sign * p.i012[2] * turn.conjugate() if unbalanced else i
                    depth = quadrilateral(s, v, i, polarising, fault, s.RisPhRch)
                if s.PctVRatio:
                    depth = max(depth, voltage_ratio(s, p, loop, v, i) / (0.01 * s.PctVRatio))
                drawn = False
                if s.TopEna and depth < NEAR:
                    z.busy, drawn = True, held_out(z, loop, drawn_in(s, z, p, loop, v, i))
                if depth < 1 and not (was_inside or drawn):
                    rate = confirmation(p, loop, depth, size(s.reach * i), healthy)
            if was_inside:
                z.score[loop] = 1.0 if depth < RESET else z.score[loop] - 1 / (QUICKEST * N)
            else:
                z.score[loop] = z.score[loop] + rate if rate else 0.0
            inside = z.score[loop] > 0 if was_inside else z.score[loop] >= 1
            z.inside = z.inside & ~(1 << loop) | inside << loop
            z.busy |= z.score[loop] > 0
        return z.inside

    def logic(self) -> None:
        loops = 0 if self.blocked() else self.pickups
        phases, earth = phases_of(loops), loops & EARTH_LOOPS
        self.act("Str", loops, phases, earth, direction=self.s.DirMod - 1)
        # The timer rides over the moment in which an evolving fault passes from one loop to another.
        timed_out = self.delay("operate", self.hold("evolving", loops, 20), self.s.OpDlTmms)
        self.act("Op", loops and timed_out, phases, earth)
