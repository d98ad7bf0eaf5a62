"""Open poles and pole discrepancy."""

from ied.measure.compiled import Record
from ied.measure.point import CURRENTS
from ied.protection.element import BLOCK, BLOCK_ON_LOSS, BLOCKED, Element, Rank
from ied.protection.line.position import REQUIRED_POSITION, flowing, poles
from ied.protection.setting import OPERATE, Output, millis, number


class PoleDiscrepancy(Element):
    """Tells other elements that the breaker's poles differ, and trips if they stay so.

    An open pole makes negative and zero sequence out of load, so `OpnPole` is there to block the elements that measure
    them. It follows the contacts alone. The trip also needs an open pole without current, so a bad contact cannot trip.
    """

    function, ln_class, usual, rank = "pole-discrepancy", "GAPC", False, Rank.SUPERVISION
    settings = (
        millis("OpDlTmms", "Time to trip; longer than a one-pole dead time"),
        number("BlkValA", "A", 1, 100_000, "Current above which a pole is not open"),
        millis("RsDlTmms", "How long `OpnPole` outlasts the open pole, while the filters settle", default=60),
        BLOCK_ON_LOSS,
    )
    inputs = (REQUIRED_POSITION, BLOCK)
    outputs = (Output("OpnPole", "ACT", "One or two poles are open"), OPERATE, BLOCKED)
    points = (CURRENTS,)
    derived = [("watching", "?")]
    state = [("count", "i8", 3)]

    @staticmethod
    def kernel(s: Record, z: Record, p: Record) -> int:
        return flowing(z, p, s.BlkValA) if s.watching else 0

    def logic(self) -> None:
        breaker, blocked = poles(self), self.blocked()
        self.s.watching = differ = bool(breaker.open and breaker.closed)
        self.act("OpnPole", self.hold("settling", differ, self.s.RsDlTmms), breaker.open)
        confirmed = differ and breaker.open & ~self.pickups and not (blocked or self.blind)
        self.act("Op", self.delay("operate", confirmed, self.s.OpDlTmms))
