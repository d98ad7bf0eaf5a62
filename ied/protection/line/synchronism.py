"""Synchronism check."""

import math

from ied.measure.compiled import Record, helper
from ied.measure.point import VA, VOLTAGES, N, dot, phasor, size
from ied.protection.element import BLOCK, BLOCKED, Element, Rank
from ied.protection.level import confirmed
from ied.protection.setting import Output, choice, flag, number

DEAD, LIVE, NEITHER = 0, 1, 2
DEAD_DEAD, DEAD_BUS, DEAD_LINE, BOTH_LIVE, VOLTAGE, ANGLE, SLIP = range(7)  # bits; the first four are line + 2·bus

# Ordinal of LivDeaMod: its name, and the states in which it releases
MODES = {
    -1: ("none", ()),
    1: ("both-dead", (DEAD_DEAD,)),
    2: ("dead-bus", (DEAD_BUS,)),
    3: ("dead-line", (DEAD_LINE,)),
    4: ("both-dead-or-dead-bus", (DEAD_DEAD, DEAD_BUS)),
    5: ("both-dead-or-dead-line", (DEAD_DEAD, DEAD_LINE)),
    6: ("dead-bus-or-dead-line", (DEAD_BUS, DEAD_LINE)),
    7: ("any-dead", (DEAD_DEAD, DEAD_BUS, DEAD_LINE)),
}
SETTLE = 3 * N  # steps for which a condition must hold


@helper
def condition(p: Record, dead: float, live: float, highest: float) -> int:
    a, b, c = dot(p.v[0], p.v[0]), dot(p.v[1], p.v[1]), dot(p.v[2], p.v[2])
    if max(a, b, c) < dead**2:
        return DEAD
    return LIVE if min(a, b, c) > live**2 and max(a, b, c) < highest**2 else NEITHER


class SynchronismCheck(Element):
    """Releases closing when line and bus agree in voltage, angle and frequency, or when a chosen side is dead.

    The first point is the line and the second the bus. Live and dead are judged on all three phases, so one blown
    fuse makes a side neither.
    """

    function, ln_class, rank = "synchronism-check", "RSYN", Rank.SUPERVISION
    settings = (
        number("DifV", "V", 1, 2_000_000, "Greatest difference of phase voltage", standard=True),
        number("DifAng", "°", 1, 90, "Greatest difference of angle", standard=True),
        number("DifHz", "Hz", 0.01, 2, "Greatest slip", standard=True),
        number("LivLinVal", "V", 1, 2_000_000, "Phase voltage above which the line is live", standard=True),
        number("DeaLinVal", "V", 1, 2_000_000, "Phase voltage below which the line is dead", standard=True),
        number("LivBusVal", "V", 1, 2_000_000, "Phase voltage above which the bus is live", standard=True),
        number("DeaBusVal", "V", 1, 2_000_000, "Phase voltage below which the bus is dead", standard=True),
        number("MaxVSyn", "V", 1, 2_000_000, "Phase voltage above which nothing closes", default=2e6, standard=True),
        choice(
            "LivDeaMod",
            {ordinal: mode[0] for ordinal, mode in MODES.items()},
            "Dead sides that release; dead-line makes this end the leader",
            default=-1,
            standard=True,
        ),
        flag("BlkInvld", "Block too while a blocking signal is invalid or lost", default=True),
    )
    inputs = (BLOCK,)
    outputs = (
        Output("Rel", "SPS", "Closing is released", standard=True),
        Output("VInd", "SPS", "Both sides are live, and the voltages differ too much", standard=True),
        Output("AngInd", "SPS", "Both sides are live, and the angles differ too much", standard=True),
        Output("HzInd", "SPS", "Both sides are live, and the slip is too great", standard=True),
        BLOCKED,
    )
    points = (VOLTAGES, VOLTAGES)
    derived = [("cosine", "f8")]
    state = [("count", "i8", 7)]

    def prepare(self) -> None:
        for side in ("Lin", "Bus"):
            if getattr(self.s, f"Dea{side}Val") >= getattr(self.s, f"Liv{side}Val"):
                raise ValueError(f"Dea{side}Val: it must be below Liv{side}Val")
        self.s.cosine = math.cos(math.radians(self.s.DifAng))

    @staticmethod
    def kernel(s: Record, z: Record, line: Record, bus: Record) -> int:
        on_line = condition(line, s.DeaLinVal, s.LivLinVal, s.MaxVSyn)
        on_bus = condition(bus, s.DeaBusVal, s.LivBusVal, s.MaxVSyn)
        now = 0 if on_line == NEITHER or on_bus == NEITHER else 1 << (on_line + 2 * on_bus)
        if now == 1 << BOTH_LIVE:
            across = line.v[0] * bus.v[0].conjugate()
            turned = across * (phasor(line, VA, N) * phasor(bus, VA, N).conjugate()).conjugate()
            now |= (abs(size(line.v[0]) - size(bus.v[0])) < s.DifV) << VOLTAGE
            now |= (across.real > s.cosine * size(across)) << ANGLE
            now |= (abs(turned.imag) < 2 * math.pi * s.DifHz * N * line.dt * turned.real) << SLIP
        pickups = 0
        for k in range(7):
            holds = now >> k & 1 == 1
            pickups |= confirmed(z.count, k, holds, holds, SETTLE) << k
        return pickups

    def logic(self) -> None:
        met = {bit for bit in range(7) if self.pickups >> bit & 1}
        released = met >= {VOLTAGE, ANGLE, SLIP} or bool(met.intersection(MODES[self.s.LivDeaMod][1]))
        self.status("Rel", not self.blocked() and released)
        for name, bit in (("VInd", VOLTAGE), ("AngInd", ANGLE), ("HzInd", SLIP)):
            self.status(name, BOTH_LIVE in met and bit not in met)
