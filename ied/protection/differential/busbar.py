"""87B: low-impedance busbar differential."""

from ied.measure.compiled import Record
from ied.measure.point import CURRENTS, N, sample, size
from ied.protection.differential.biased import Biased, count_time, decide, external_fault, watch
from ied.protection.element import BLOCK_ON_LOSS
from ied.protection.setting import number


class BusbarDifferential(Biased):
    """Operates on a phase whose currents into the busbar do not add up to nothing.

    Each point is a feeder, and all must count their current the same way: into the busbar, or out of it.
    The operate current must pass both `StrVal` and `PctSlp` of the sum of the feeders' currents.
    """

    function = "busbar-differential"
    settings = (
        number("StrVal", "A", 1, 100_000, "Least operate current; above any feeder's load, an open CT cannot trip"),
        number("PctSlp", "%", 5, 95, "Slope, of the sum of the feeders' currents", default=40.0),
        count_time(default=4.0),
        *external_fault("A", 100_000),
        BLOCK_ON_LOSS,
    )
    points, optional_points = (CURRENTS,) * 6, 4

    @staticmethod
    def kernel(s: Record, z: Record, a: Record, b: Record, c: Record, d: Record, e: Record, f: Record) -> int:
        pickups = 0
        for k in range(3):
            total, restraint = 0j, 0.0
            differential = through = change = moved = 0.0
            for p in (a, b, c, d, e, f):
                now, before = sample(p, k, 0), sample(p, k, N)
                total, restraint = total + p.i[k], restraint + size(p.i[k])
                differential, through = differential + now, through + abs(now)
                change, moved = change + now - before, moved + abs(now - before)
            z.operate[k], z.restraint[k] = size(total), restraint
            watch(s, z, a, k, abs(change), moved)
            met = z.operate[k] > max(s.StrVal, s.PctSlp / 100 * restraint)
            pickups |= decide(s, z, a, k, met, differential, through)
        return pickups
