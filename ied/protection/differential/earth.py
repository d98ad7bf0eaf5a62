"""87N: restricted earth fault."""

from ied.measure.compiled import Record, helper
from ied.measure.point import CURRENTS, IN, NEUTRAL_CURRENT, N, harmonic, sample, size
from ied.protection.differential.biased import Biased, count_time, decide, external_fault, watch
from ied.protection.element import BLOCK_ON_LOSS
from ied.protection.setting import number

CT_ERROR = 0.02
DISTORTED, SPIKE = 0.15, 1.5  # of the fundamental; one wild sample has as much of every harmonic


@helper
def distortion(p: Record) -> float:
    """The differential current's 2nd and 3rd harmonics, added."""
    second = third = 0j
    for k in range(4):
        second, third = second + harmonic(p, k, 2), third + harmonic(p, k, 3)
    return size(second) + size(third)


class RestrictedEarthFault(Biased):
    """Operates when the current from earth into a star point does not leave by the winding's terminals.

    With IN from earth into the star point and 3I0 into the terminals, it needs
    |IN| > `StrVal` and |IN| > `RstFact`·(|IN − 3I0| − |IN + 3I0|).
    IN must come from a CT in the star point: one that is only the sum of the phases never operates it.
    """

    function, parts = "restricted-earth-fault", ("neut",)
    settings = (
        number("StrVal", "A", 0.1, 100_000, "Least neutral current"),
        number("RstFact", "", 0.6, 10, "Weight of the restraint", default=2.0),
        count_time(default=10.0),
        *external_fault("A", 100_000),
        BLOCK_ON_LOSS,
    )
    points = (CURRENTS | NEUTRAL_CURRENT,)

    @staticmethod
    def kernel(s: Record, z: Record, p: Record) -> int:
        neutral, residual = p.i[3], 3 * p.i012[0]
        differential = through = change = moved = phases = 0.0
        for k in range(4):
            now, before = sample(p, k, 0), sample(p, k, N)
            differential, through = differential + now, through + abs(now)
            change, moved = change + now - before, moved + abs(now - before)
            phases += size(p.i[k]) * (k != IN)
        z.operate[0] = size(neutral + residual)
        z.restraint[0] = max(size(neutral - residual) - z.operate[0], 0.0)
        measured = size(neutral - residual) > CT_ERROR * phases
        met = measured and size(neutral) > max(s.StrVal, s.RstFact * z.restraint[0])
        met = met and distortion(p) < SPIKE * z.operate[0]
        watch(s, z, p, 0, abs(change), moved)
        # CTs that saturate in turn fill each other's gaps, but cannot make a clean sine between them.
        if met and z.secure[0] > 0 and not z.operated[0] and distortion(p) > DISTORTED * z.operate[0]:
            met, z.secure[0] = False, s.ExtTmms / 1000
        return decide(s, z, p, 0, met, differential, through)
