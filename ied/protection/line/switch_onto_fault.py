"""Switch onto fault."""

from ied.measure.compiled import Record
from ied.measure.point import CURRENTS, VOLTAGES, N, size
from ied.protection.element import BLOCK, BLOCK_ON_LOSS, BLOCKED, Element, Rank
from ied.protection.level import confirmed, over
from ied.protection.line.position import REQUIRED_POSITION, poles
from ied.protection.setting import OPERATE, Input, Output, millis, number
from ied.protection.signals import ABC

LIVE = 3  # the bits above the three faulted phases
OPEN_MS = 200  # a pole arms it only when the fault that opened it has left the filters, and the far end has opened too
LIVE_MS = 60  # longer than an overreaching zone needs to see a fault at the far end, which leaves the voltage high


class SwitchOntoFault(Element):
    """Trips at once when a pole closes onto a fault, for which the distance zones may have no voltage to remember.

    An open pole arms it, until `EnaTmms` after closing or until that phase's voltage is normal, so it is out of service
    at the second end to close. While armed, it trips for current with low voltage, or for a signal on `Acc`.
    """

    function, ln_class, rank = "switch-onto-fault", "PSOF", Rank.SCHEME
    settings = (
        number("StrVal", "A", 1, 100_000, "Pickup: above the charging current, below the least fault", standard=True),
        number("SetPhV", "V", 1, 2_000_000, "Phase voltage above which the line is healthy", standard=True),
        millis("EnaTmms", "How long it stays armed after closing", default=300, standard=True),
        BLOCK_ON_LOSS,
    )
    inputs = (REQUIRED_POSITION, Input("Acc", "Overreaching starts that trip at once while it is armed"), BLOCK)
    outputs = (Output("Armed", "SPS", "It is in service"), OPERATE, BLOCKED)
    points = (CURRENTS | VOLTAGES,)
    derived = [("watching", "?")]
    state = [("faulted", "i8", 3), ("live", "i8", 3)]

    @staticmethod
    def kernel(s: Record, z: Record, p: Record) -> int:
        pickups = 0
        for k in range(3):
            if not s.watching:
                z.faulted[k] = z.live[k] = 0
                continue
            live = over(z.live, k, size(p.v[k]), s.SetPhV, N // 8)
            faulted = size(p.i[k]) > s.StrVal and not live
            # A whole cycle, which a healthy line's voltage needs to fill the filter.
            pickups |= confirmed(z.faulted, k, faulted, faulted, N) << k | live << (LIVE + k)
        return pickups

    def logic(self) -> None:
        opened, armed, window = poles(self).open, 0, 0
        for k in range(3):
            closing = self.hold(f"closing {k}", self.delay(f"open {k}", opened >> k & 1, OPEN_MS), self.s.EnaTmms)
            healthy = self.delay(f"live {k}", self.pickups >> (LIVE + k) & 1, LIVE_MS)
            if healthy and not opened >> k & 1:
                self.cancel(f"closing {k}")
            window |= closing << k
            armed |= (closing and not healthy) << k
        # Between one-pole trip and reclosing, the closed poles carry load and see faults beyond the line.
        armed &= ABC if opened == ABC else ~opened
        faulted = self.pickups & ABC | self.phases("Acc")
        operate = self.latch("operate", faulted & armed, self.blocked() or not faulted)
        self.s.watching = bool(window or operate)
        self.status("Armed", bool(armed))
        self.act("Op", operate, ABC)
