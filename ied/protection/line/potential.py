"""Loss of potential."""

from ied.measure.compiled import Record, helper
from ied.measure.point import CURRENTS, LOOK_BACK, VA, VOLTAGES, N, dot, phasor, size
from ied.protection.element import Element, Rank
from ied.protection.setting import Input, Output, millis, number

SUDDEN, STANDING, HEALTHY = 1, 2, 4
DROP = 0.8  # a fifth of the voltage is gone within half a cycle, long before a zone can pick up
STEADY = 0.1  # a fault that takes a fifth of the voltage changes the current by more than this share


@helper
def currents_steady(s: Record, p: Record) -> bool:
    steady = True
    for k in range(3):
        steady &= size(p.i[k] - phasor(p, k, LOOK_BACK)) < STEADY * max(size(p.i[k]), s.BlkValA)
    return steady


@helper
def dropped(s: Record, p: Record) -> bool:
    """Whether a phase that carries current has just lost voltage."""
    for k in range(3):
        before = phasor(p, VA + k, LOOK_BACK)
        if dot(p.v[k], p.v[k]) < DROP**2 * dot(before, before) and size(before) > s.LivVal and size(p.i[k]) > s.BlkValA:
            return True
    return False


class LossOfPotential(Element):
    """Tells a blown VT fuse from a fault, to block the elements that need voltage.

    Voltage that falls while the currents stay as they were is a loss at once. Residual voltage without residual
    current, or current without any voltage, is a loss after `OpDlTmms`. It lasts until all three voltages are back.
    """

    function, ln_class, usual, rank = "loss-of-potential", "GAPC", False, Rank.SUPERVISION
    settings = (
        number("LivVal", "V", 1, 2_000_000, "Phase voltage above which a phase is healthy"),
        number("BlkValA", "A", 1, 100_000, "Least current that counts as flowing, in a phase or as 3I0"),
        millis("OpDlTmms", "Time after which a standing loss counts", default=200),
    )
    inputs = (Input("Inh", "Explains a standing loss: an open pole, or a trip"),)
    outputs = (Output("Alm", "SPS", "A voltage is lost", standard=True),)
    points = (CURRENTS | VOLTAGES,)
    state = [("sudden", "i8"), ("sick", "i8")]

    @staticmethod
    def kernel(s: Record, z: Record, p: Record) -> int:
        if not dropped(s, p):
            z.sudden = 0
            if min(dot(p.v[0], p.v[0]), dot(p.v[1], p.v[1]), dot(p.v[2], p.v[2])) > s.LivVal**2:
                z.sick = max(z.sick - 1, 0)
                return 0 if z.sick else HEALTHY
        else:
            z.sudden = z.sudden + 1 if currents_steady(s, p) else 0
        z.sick = 2 * N
        load = size(p.i012[1])
        residual = 3 * size(p.v012[0]) > s.LivVal / 2 and 3 * size(p.i012[0]) < max(s.BlkValA, STEADY * load)
        absent = size(p.memory) < s.LivVal / 10 and load > s.BlkValA
        return SUDDEN * (z.sudden >= N // 16) | STANDING * (residual or absent)

    def logic(self) -> None:
        sudden = self.pickups & SUDDEN
        unexplained = self.pickups & STANDING and not self.on("Inh")
        standing = self.delay("standing", unexplained, self.s.OpDlTmms)
        # A loss that is there on waking may have been sudden, with nobody watching.
        watched = self.latch("watched", not unexplained, self.blind)
        # A sudden loss blocks at once, but is sealed in only if the currents go on as they were.
        sealed = self.latch("lost", self.delay("sudden", sudden, 10) or standing, self.pickups & HEALTHY)
        self.status("Alm", bool(sudden or sealed or (unexplained and not watched)))
