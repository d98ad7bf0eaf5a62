"""87L: line differential, after Navarro (2002)."""

import math

from ied.measure.compiled import Record, helper
from ied.measure.point import CURRENTS, TURN, VA, VOLTAGES, N, sample, size
from ied.protection.differential.biased import Biased, count_time, decide, external_fault, watch
from ied.protection.element import BLOCK_ON_LOSS
from ied.protection.setting import number

_SLOPE = 1 / (2 * math.tan(math.pi / N))  # turns a sine's rise over a step into its size between the two
_SCALE = 2**0.5 / N / math.cos(math.pi / N)


@helper
def series_current(s: Record, p: Record, k: int, capacitor: float, compensated: bool) -> float:
    """An end's current less its half of the charging current, midway through the last step."""
    current = (sample(p, k, 0) + sample(p, k, 1)) / 2
    if not compensated:
        return current
    common = 0.0
    for j in range(3):
        common += (sample(p, VA + j, 0) - sample(p, VA + j, 1)) / 3
    rise = sample(p, VA + k, 0) - sample(p, VA + k, 1)
    charging = (s.half1 * rise + (s.half0 - s.half1) * common) * _SLOPE / (N * p.dt * p.nominal)
    # The line's voltage is the bus's less the capacitor's, whose rate of change is in step with the current.
    return current * (1 + s.half1 * capacitor) - charging


@helper
def has_voltages(s: Record, p: Record) -> bool:
    return (p.valid if s.testing else p.valid & ~p.tested) & VOLTAGES == VOLTAGES


class LineDifferential(Biased):
    """Operates on a phase whose currents into the line, less the charging current, do not add up to nothing.

    The points are the two ends, and the far one is its merging unit's own stream. The operate current must pass both
    `StrVal` and `PctSlp` of the larger end's current. Compensation needs VTs on the line side of both breakers.
    """

    function = "line-differential"
    settings = (
        number("StrVal", "A", 1, 100_000, "Least operate current"),
        number("PctSlp", "%", 5, 100, "Slope, of the larger end's current", default=20.0),
        count_time(default=16.7),
        *external_fault("A", 100_000),
        number("ShuntB1", "µS", 0, 20_000, "Both shunts of the line's exact π; 0 for no compensation", default=0.0),
        number("ShuntB0", "µS", 0, 20_000, "The same in zero sequence; 0 for as `ShuntB1`", default=0.0),
        number("SerCapX1", "Ω", 0, 1000, "Series capacitor on the line side of the first point's VT", default=0.0),
        number("SerCapX2", "Ω", 0, 1000, "The same at the second point", default=0.0),
        number("NoVStrVal", "A", 0, 100_000, "`StrVal` while a voltage is invalid; 0 for blind", default=0.0),
        BLOCK_ON_LOSS,
    )
    points = (CURRENTS, CURRENTS)
    derived = [("half1", "f8"), ("half0", "f8"), ("testing", "?")]
    state = [*Biased.state, ("window", "f8", (3, N)), ("sums", "c16", 3), ("uncompensated", "i8")]

    def prepare(self) -> None:
        s = self.s
        s.half1, s.half0 = s.ShuntB1 / 2e6, (s.ShuntB0 or s.ShuntB1) / 2e6
        if 0 < s.NoVStrVal < s.StrVal:
            raise ValueError("NoVStrVal: it must clear the charging current, so it cannot be below StrVal")

    def needs(self) -> tuple[int, ...]:
        return (CURRENTS | VOLTAGES * bool(self.s.ShuntB1 and not self.s.NoVStrVal),) * 2

    @staticmethod
    def kernel(s: Record, z: Record, a: Record, b: Record) -> int:
        compensated = s.half1 > 0 and has_voltages(s, a) and has_voltages(s, b)
        z.uncompensated = N if s.half1 > 0 and not compensated else max(z.uncompensated - 1, 0)
        place, pickups = a.step & (N - 1), 0
        for k in range(3):
            near, far = (
                series_current(s, a, k, s.SerCapX1, compensated),
                series_current(s, b, k, s.SerCapX2, compensated),
            )
            # No mimic filter here: it would magnify the line's ringing, and an offset that passes through cancels.
            change, z.window[k, place] = near + far - z.window[k, place], near + far
            z.sums[k] += change * TURN[place]
            z.operate[k] = size(z.sums[k]) * _SCALE
            shunt = 1j * s.half1 * compensated
            z.restraint[k] = max(size(a.i[k] - shunt * a.v[k]), size(b.i[k] - shunt * b.v[k]))

            # A blown VT fuse passes for a good voltage, and leaves that end's charging current uncompensated.
            least = s.StrVal + s.half1 * abs(size(a.v[k]) - size(b.v[k]))
            if z.uncompensated:
                least = max(s.NoVStrVal, s.StrVal)
            met = z.operate[k] > max(least, s.PctSlp / 100 * z.restraint[k])
            moved = abs(sample(a, k, 0) - sample(a, k, N)) + abs(sample(b, k, 0) - sample(b, k, N))
            watch(s, z, a, k, abs(change), moved)
            pickups |= decide(s, z, a, k, met, near + far, abs(near) + abs(far))
        return pickups

    def logic(self) -> None:
        self.s.testing = self.testing
        super().logic()
