"""Fault location.

The kernel waits for a step in the currents and keeps the load from before it. From two cycles after the step it
averages the phasors over a cycle, which removes what is left of the DC offset, and keeps the steadiest such average.
It stops when the currents move again, as when a breaker opens.
"""

import cmath
import math

import numpy as np

from ied.measure import location
from ied.measure.compiled import Record, helper
from ied.measure.point import CURRENTS, LOOK_BACK, VOLTAGES, N, phasor, size
from ied.protection.element import Element, Rank
from ied.protection.setting import Input, Output, choice, number
from ied.protection.timers import MS

BOTH, INVALID = CURRENTS | VOLTAGES, 2
LOOPS = {
    1: "PhaseAtoGround",
    2: "PhaseBtoGround",
    3: "PhaseCtoGround",
    4: "PhaseAtoB",
    5: "PhaseBtoC",
    6: "PhaseCtoA",
    7: "Others",
}
_ORDINALS = {"AG": 1, "BG": 2, "CG": 3, "AB": 4, "BC": 5, "CA": 6, "ABG": 4, "BCG": 5, "CAG": 6, "ABC": 7}
NONE, NEAR, FAR = 1, 2, 3
_UNSTEADY = 0.2  # of the fault's current: more than this within a cycle is no longer one state
_RECENT = 300 * MS  # a start that comes later than this after a measurement has another cause
_AFTER_MS = 100  # the arithmetic waits until the trips and their messages are done


@helper
def _mean(p: Record, channel: int) -> complex:
    total = 0j
    for ago in range(N):
        total += phasor(p, channel, ago)
    return total / N


@helper
def _stepped(p: Record, least: float) -> bool:
    stepped = False
    for k in range(3):
        before = phasor(p, k, N)
        stepped |= size(p.i[k] - before) > least + 0.1 * size(before)
    return stepped


@helper
def _unsteadiness(p: Record, load: Record) -> float:
    spread = change = 0.0
    for k in range(3):
        mean = _mean(p, k)
        change = max(change, size(mean - load[k]))
        for ago in range(0, N, N // 8):
            spread = max(spread, size(phasor(p, k, ago) - mean))
    return spread / change


class Locator(Element):
    """Gives the loop, impedance and distance of the fault that caused a trip.

    With one point it works from this end alone, and takes out the load. With a second, the far end's, fault resistance
    and infeed have no effect; while that end's samples are invalid it falls back on this end's.
    """

    function, ln_class, rank = "locator", "RFLO", Rank.BREAKER
    settings = (
        number("LinLenKm", "km", 0.1, 2000, "Length of the line"),
        number("Z1Mag", "ohm", 0.01, 5000, "Positive-sequence impedance of the whole line"),
        number("Z1Ang", "deg", 10, 90, "Its angle"),
        number("Z0Mag", "ohm", 0.01, 20_000, "Zero-sequence impedance of the whole line"),
        number("Z0Ang", "deg", 10, 90, "Its angle"),
        number("FarZMag", "ohm", 0, 5000, "Source impedance behind the far end; 0 if unknown", default=0.0),
        number("FarZAng", "deg", 10, 90, "Its angle", default=80.0),
        choice(
            "SerCap",
            {NONE: "none", NEAR: "near", FAR: "far"},
            "The end that has a series capacitor between its VTs and the line",
            default=NONE,
        ),
        number("DetValA", "A", 1, 100_000, "Least step of current that is measured as a fault", default=50.0),
    )
    inputs = (
        Input("Tr", "The trip whose fault is located", required=True),
        Input("Str", "Starts, which tie a delayed trip to the fault's first cycles"),
    )
    outputs = (
        Output("FltLoop", "ENS", "The faulted loop; `Others` for three phases", standard=True, choices=LOOPS),
        Output("FltZ", "CMV", "Impedance of that loop, ohm", standard=True),
        Output("FltDiskm", "MV", "Distance to the fault, km", standard=True),
        Output("TwoEnd", "SPS", "The distance is from both ends"),
    )
    points, optional_points = (BOTH, 0), 1
    state = [  # noqa: RUF012
        *((name, "c16", 8) for name in ("near", "far", "load", "far_load")),
        *((name, "i8") for name in ("age", "quiet", "found", "both")),
        ("best", "f8"),
    ]

    latest: tuple[int, np.void] | None = None  # a measurement, and when it ended
    chosen: np.void | None = None
    choosing = tripped = located = False

    @staticmethod
    def kernel(s: Record, z: Record, p: Record, far: Record) -> int:
        if z.age == 0:
            if not _stepped(p, s.DetValA):
                z.quiet = 0 if z.quiet <= 0 else z.quiet - 1
                return 0
            if z.quiet > 0:  # the last disturbance goes on, so there is no load to compare with
                z.quiet = N // 2
                return 0
            for c in range(8):
                z.load[c], z.far_load[c] = phasor(p, c, LOOK_BACK), phasor(far, c, LOOK_BACK)
            z.found, z.best, z.both = 0, _UNSTEADY, 1
        z.age += 1
        z.both &= far.valid & ~(far.tested & ~p.tested) & BOTH == BOTH
        if z.age >= 2 * N and z.age % (N // 8) == 0:
            unsteadiness = _unsteadiness(p, z.load)
            if unsteadiness < z.best:
                z.found, z.best = 1, unsteadiness
                for c in range(8):
                    z.near[c], z.far[c] = _mean(p, c), _mean(far, c)
            if z.age >= 5 * N or not unsteadiness < _UNSTEADY:
                z.age, z.quiet = 0, N // 2
        return z.age > 0

    def logic(self) -> None:
        if self.fell("measuring", self.pickups):
            self.latest = (self.now, self.z.array[0].copy()) if self.z.found else None
        if self.rose("fault", self.on("Str") or self.on("Tr")) and not self.tripped:
            self.choosing = True
        if self.choosing and not self.pickups:
            self.choosing = False
            self.chosen = self.latest[1] if self.latest and self.now - self.latest[0] < _RECENT else None
        if self.rose("trip", self.on("Tr")):
            self.tripped, self.located = True, False
        if self.delay("after", self.tripped, _AFTER_MS) and not self.choosing:
            self.tripped = False
            self.cancel("after")
            self.located = self.chosen is not None and self.locate(self.chosen)
        for output in self.outputs:
            self.out[f"{output.name}.q"] = 0 if self.located else INVALID

    def locate(self, z: np.void) -> bool:
        s = self.s
        near, far = (
            location.End(z[now][4:7], z[now][:3], z[load][4:7], z[load][:3])
            for now, load in (("near", "load"), ("far", "far_load"))
        )
        v, i = near.v, near.i
        z1, z0 = cmath.rect(s.Z1Mag, math.radians(s.Z1Ang)), cmath.rect(s.Z0Mag, math.radians(s.Z0Ang))
        line, change = location.Line(s.LinLenKm, z1, z0, self.p[0].nominal), i - near.i0
        total = change + far.i - far.i0
        # What flows through the line says nothing of where a fault outside it lies.
        both = bool(z["both"] and np.abs(total).max() > 0.5 * np.abs(change).max())
        kind = location.fault_type(total if both else change)
        if s.SerCap == NEAR:  # its varistor makes this end's voltages useless
            km = location.before_capacitor(line, kind, far, near) if both else None
            km = None if km is None else line.km - km
        elif both and s.SerCap == FAR:
            km = location.before_capacitor(line, kind, near, far)
        elif both:
            km = location.two_ended(line, kind, v, i, far.v, far.i)
        else:
            behind = -location.sequences(v - near.v0)[1] / location.sequences(change)[1]
            sources = (behind, cmath.rect(s.FarZMag, math.radians(s.FarZAng))) if s.FarZMag else None
            km = location.single_ended(line, kind, v, i, change, sources)
        ohms, angle = cmath.polar(complex(location.impedance(kind, v, i, line.k0)))
        if km is None or not math.isfinite(ohms):
            return False
        self.status("FltLoop", _ORDINALS[kind])
        self.status("TwoEnd", both)
        self.out |= {"FltZ.cVal.mag.f": ohms, "FltZ.cVal.ang.f": math.degrees(angle), "FltDiskm.mag.f": km}
        return True
