"""87T: percentage differential for a transformer or a shunt reactor."""

import numpy as np

from ied.measure.compiled import Record, helper
from ied.measure.point import size
from ied.protection.differential.biased import SECURE, Biased, count_time, decide, external_fault
from ied.protection.differential.windings import (
    RATINGS,
    OnWindings,
    clocks,
    differential,
    harmonics,
    phasors,
    through,
    watch_windings,
)
from ied.protection.element import BLOCK_ON_LOSS
from ied.protection.setting import Output, choice, flag, number

RESTRAINT, BLOCKING = 1, 2
HELD = SECURE + 3  # the pickup that shows harmonics holding a phase
# A saturated CT makes a 5th harmonic too. Where the currents plainly flow inwards, it may account for no more than
# overflux could draw.
INWARDS, OVERFLUX = 0.75, 1.0  # of the restraint; pu

HARMONICS = (
    number("PctHa2", "%", 0, 100, "2nd harmonic, of inrush; 0 for off", default=15.0),
    number("PctHa5", "%", 0, 100, "5th harmonic, of overflux; 0 for off", default=15.0),
)


@helper
def explained(s: Record, second: complex, fifth: complex) -> tuple[float, float]:
    """The operate currents that these harmonics would account for."""
    inrush = 100 * size(second) / s.PctHa2 if s.PctHa2 else 0.0
    return inrush, 100 * size(fifth) / s.PctHa5 if s.PctHa5 else 0.0


@helper
def bias(s: Record, restraint: float) -> float:
    return (s.PctSlp1 * min(restraint, s.SlpBrk) + s.PctSlp2 * max(restraint - s.SlpBrk, 0.0)) / 100


class TransformerDifferential(OnWindings, Biased):
    """Operates when the windings' currents, matched in size and angle, do not add up to nothing.

    The operate current must pass `StrVal` and two slopes of the restraint, which is the sum of the windings' currents.
    Harmonic restraint adds I2nd / `PctHa2` + I5th / `PctHa5` to the slopes; blocking compares each with the operate
    current. Above `UnRstVal`, neither slopes nor harmonics hold it.
    Per unit is of each winding's current at `RtdMVA`; the readings are in the first winding's amperes.
    """

    function = "transformer-differential"
    settings = (
        *RATINGS,
        number("StrVal", "pu", 0.05, 2, "Least operate current"),
        number("PctSlp1", "%", 5, 90, "First slope", default=35.0),
        number("PctSlp2", "%", 5, 90, "Second slope", default=50.0),
        number("SlpBrk", "pu", 0, 50, "Restraint at which the second slope starts", default=6.0),
        number("UnRstVal", "pu", 1, 100, "Unrestrained stage; above the greatest inrush"),
        choice("HaMod", {RESTRAINT: "restraint", BLOCKING: "blocking"}, "How harmonics hold it", default=RESTRAINT),
        *HARMONICS,
        flag("CrsBlk", "Hold every phase while the three together are past a harmonic's limit", default=True),
        flag("ZerSeqElm", "Remove the zero sequence; a reactor keeps it", default=True),
        count_time(default=3.0),
        *external_fault("pu", 20, default=0.5),
        BLOCK_ON_LOSS,
    )
    outputs = (*Biased.outputs, Output("HaBlk", "SPS", "Harmonics are holding a phase"))
    state = [*Biased.state, ("second", "f8", 3), ("fifth", "f8", 3)]

    def prepare(self) -> None:
        super().prepare()
        s = self.s
        if s.PctSlp2 < s.PctSlp1:
            raise ValueError("PctSlp2: it cannot be below PctSlp1")
        if not s.ZerSeqElm:
            if any(clocks(s.VecGrp)):
                raise ValueError(f"ZerSeqElm: zero sequence does not pass through {s.VecGrp}, so it must be removed")
            s.matrix = np.abs(s.negative)[:, None, None] * np.eye(3)

    @staticmethod
    def kernel(s: Record, z: Record, a: Record, b: Record, c: Record) -> int:
        points, worst = (a, b, c), 0
        watch_windings(s, z, points)
        for k in range(3):
            z.operate[k], z.restraint[k] = phasors(s, points, k)
            worst = k if z.operate[k] > z.operate[worst] else worst

        operate = second = fifth = 0.0
        for k in range(3 if z.operate[worst] > s.StrVal else 0):
            z.second[k], z.fifth[k] = explained(s, *harmonics(s, points, k))
            if z.operate[worst] > INWARDS * z.restraint[worst]:
                z.fifth[k] = min(z.fifth[k], OVERFLUX)
            operate, second, fifth = operate + z.operate[k] ** 2, second + z.second[k] ** 2, fifth + z.fifth[k] ** 2
        crossed = s.CrsBlk and max(second, fifth) > operate

        pickups = 0
        for k in range(3):
            met = z.operate[k] > max(s.StrVal, bias(s, z.restraint[k]))
            if s.HaMod == RESTRAINT:
                held = z.operate[k] < bias(s, z.restraint[k]) + z.second[k] + z.fifth[k]
            else:
                held = z.operate[k] < max(z.second[k], z.fifth[k])
            held = met and (held or crossed)
            met = (met and not held) or z.operate[k] > s.UnRstVal
            pickups |= decide(s, z, a, k, met, differential(s, points, k, 0), through(s, points, k)) | held << HELD
        return pickups

    def logic(self) -> None:
        super().logic()
        self.status("HaBlk", self.hold("harmonics", self.pickups >> HELD, 20))
