"""87TQ: negative-sequence percentage differential."""

from ied.measure.compiled import Record
from ied.measure.point import size
from ied.protection.differential.biased import Biased, count, count_time, external_fault, steps_of
from ied.protection.differential.transformer import HARMONICS, explained
from ied.protection.differential.windings import (
    RATINGS,
    OnWindings,
    harmonics,
    phasors,
    watch_windings,
)
from ied.protection.element import BLOCK_ON_LOSS
from ied.protection.setting import number

SATURATED = 0.3  # of the 5th harmonic's limit; this much shows that an external fault is still saturating a CT


class NegativeSequenceDifferential(OnWindings, Biased):
    """Sees a fault on a few turns at any load, since load has almost no negative sequence to restrain it.

    The sum of the windings' negative-sequence currents must pass `StrVal`, and `PctSlp` of the largest of them.
    An external fault blocks it for `ExtTmms`. So do the 2nd and 5th harmonics of the three phases' differential
    currents together, while they last. The readings are in the first winding's amperes, as `res`.
    """

    function, parts = "negative-sequence-differential", ("res",)
    settings = (
        *RATINGS,
        number("StrVal", "pu", 0.02, 2, "Least operate current"),
        number("PctSlp", "%", 5, 100, "Slope, of the largest winding's current", default=25.0),
        *HARMONICS,
        count_time(default=33.3),
        *external_fault("pu", 20, default=0.5),
        BLOCK_ON_LOSS,
    )

    @staticmethod
    def kernel(s: Record, z: Record, a: Record, b: Record, c: Record) -> int:
        points, total, largest = (a, b, c), 0j, 0.0
        watch_windings(s, z, points)
        for winding in range(s.windings):
            current = s.negative[winding] * points[winding].i012[2]
            total, largest = total + current, max(largest, size(current))
        z.operate[0], z.restraint[0] = size(total), largest
        met = size(total) > max(s.StrVal, s.PctSlp / 100 * largest)
        if size(total) > s.StrVal / 2:
            operate = second = fifth = 0.0
            for k in range(3):
                even, odd = explained(s, *harmonics(s, points, k))
                operate, second, fifth = operate + phasors(s, points, k)[0] ** 2, second + even**2, fifth + odd**2
            if z.secure[0] > 0 and fifth > SATURATED**2 * operate:
                z.secure[0] = s.ExtTmms / 1000
            met &= operate > max(second, fifth) and z.secure[0] == 0
        return count(z, 0, met, steps_of(s, a))
