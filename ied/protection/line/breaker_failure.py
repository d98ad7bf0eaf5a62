"""Breaker failure."""

from ied.measure.compiled import Record
from ied.measure.point import CURRENTS
from ied.protection.element import BLOCK, BLOCK_ON_LOSS, BLOCKED, Element, Rank
from ied.protection.line.position import POSITION, flowing, poles
from ied.protection.setting import Input, Output, choice, millis, number
from ied.protection.signals import ABC

CURRENT, CONTACT, EITHER = 1, 2, 3
BACK_TRIP_MS = 200  # a pulse, or two ends that trip each other would hold each other up for ever


class BreakerFailure(Element):
    """Trips the breaker again, and then those around it, if a tripped pole does not open.

    Each pole has its own timer, which runs while the pole is tripped and still conducts. A trip that need not come
    with current, such as overvoltage or a transfer trip, goes on `StrPos` and is judged by the contacts as well.
    Current through an open breaker is a fault between it and the CT, which only other breakers can clear: the end zone.
    """

    function, ln_class, rank = "breaker-failure", "RBRF", Rank.BREAKER
    settings = (
        number("DetValA", "A", 1, 100_000, "Current above which a pole conducts", standard=True),
        millis("FailTmms", "Time to the back-trip", standard=True),
        millis("TPTrTmms", "Time to the retrip; 0 for none", default=0, standard=True),
        choice(
            "FailMod",
            {CURRENT: "current", CONTACT: "contact", EITHER: "either"},
            "What shows that a pole started by `Str` has not opened",
            default=CURRENT,
            standard=True,
        ),
        millis("EndTmms", "End zone: time with current through the open breaker; 0 for off", default=0),
        number("EndValA", "A", 0, 100_000, "End zone: pickup, above load so that a bad contact is safe", default=0.0),
        BLOCK_ON_LOSS,
    )
    inputs = (
        Input("Str", "Trips, pole by pole", required=True),
        Input("StrPos", "Trips that are judged by the contacts too"),
        POSITION,
        BLOCK,
    )
    outputs = (
        Output("Str", "ACD", "A tripped pole has yet to open", standard=True),
        Output("OpIn", "ACT", "Retrip of this breaker", standard=True),
        Output("OpEx", "ACT", "Back-trip of the breakers around it", standard=True),
        Output("OpEnd", "ACT", "A fault in the end zone"),
        BLOCKED,
    )
    points = (CURRENTS,)
    derived = [("level", "f8")]  # of the current detectors; 0 while nothing asks for them
    state = [("count", "i8", 3)]

    def prepare(self) -> None:
        if self.s.TPTrTmms >= self.s.FailTmms:
            raise ValueError("TPTrTmms: the retrip must come before FailTmms")
        if self.s.EndTmms and not self.s.EndValA:
            raise ValueError("EndValA: the end zone needs a pickup")

    @staticmethod
    def kernel(s: Record, z: Record, p: Record) -> int:
        return flowing(z, p, s.level) if s.level else 0

    def logic(self) -> None:
        s, breaker = self.s, poles(self)
        live = ABC * (not self.blocked() and not self.blind)
        tripped, by_contact = self.phases("Str"), self.phases("StrPos")
        end_zone = s.EndTmms and breaker.open == ABC
        s.level = s.EndValA if end_zone and not tripped else s.DetValA if tripped or by_contact else 0.0

        conducting = self.pickups * (s.FailMod != CONTACT) | breaker.closed * (s.FailMod != CURRENT)
        failing = (tripped & conducting | by_contact & (breaker.closed | self.pickups)) & live
        retrip = sum(self.delay(f"retrip {k}", failing >> k & 1, s.TPTrTmms) << k for k in range(3))
        failed = sum(self.delay(f"fail {k}", failing >> k & 1, s.FailTmms) << k for k in range(3))
        self.act("Str", failing, failing)
        self.act("OpIn", s.TPTrTmms and retrip, retrip)
        self.act("OpEx", self.pulse("back-trip", failed, BACK_TRIP_MS), ABC)
        self.act("OpEnd", self.delay("end zone", end_zone and self.pickups & live, s.EndTmms), ABC)
