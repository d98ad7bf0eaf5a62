"""Trip conditioning."""

from ied.protection.element import BLOCK, BLOCK_ON_LOSS, BLOCKED, Element, Rank
from ied.protection.setting import OPERATE, START, Input, Output, choice, millis
from ied.protection.signals import ABC

THREE_POLE, ONE_OR_THREE = 1, 2


class Trip(Element):
    """Gathers the elements' decisions into one trip, held for a least time.

    Where one-pole tripping is allowed, a decision that names one phase trips that pole alone. Any other trips all
    three, and so does a second trip that follows a one-pole trip within `EvoTmms`: an evolving or returning fault.
    """

    function, ln_class, rank = "trip", "PTRC", Rank.TRIP
    settings = (
        choice(
            "TrMod",
            {THREE_POLE: "three-pole", ONE_OR_THREE: "one-or-three"},
            "Which poles may trip",
            default=THREE_POLE,
            standard=True,
        ),
        millis("TrPlsTmms", "Least length of a trip", default=150, standard=True),
        millis("EvoTmms", "Time after a one-pole trip in which the next is three-pole", default=2000),
        BLOCK_ON_LOSS,
    )
    inputs = (
        Input("Op", "Decisions that trip the phases they name", required=True),
        Input("Op3P", "Decisions that always trip three poles"),
        Input("Prep3P", "Makes any trip three-pole"),
        Input("Str", "Starts, gathered into `Str`"),
        BLOCK,
    )
    outputs = (START, OPERATE, Output("Tr", "ACT", "The trip, pole by pole", standard=True), BLOCKED)

    poles = least = 0  # those tripped, and the time until which they stay so

    def forget(self) -> None:
        super().forget()
        self.poles = 0

    def logic(self) -> None:
        blocked = self.blocked()
        called = 0 if blocked else ABC if self.on("Op3P") else self.phases("Op")
        recent = self.hold("evolving", self.poles, self.s.EvoTmms) and not self.poles
        wanted = called | self.poles
        one_pole = self.s.TrMod == ONE_OR_THREE and wanted.bit_count() == 1 and not recent
        if called and not (one_pole and (self.poles or not self.on("Prep3P"))):
            wanted = ABC
        if wanted != self.poles:
            self.least = self.now + self.s.TrPlsTmms * 1_000_000
        self.poles = wanted if called or (wanted and not self.reached(self.least)) else 0
        self.hold("evolving", self.poles, self.s.EvoTmms)

        self.act("Str", self.on("Str"), self.phases("Str", unnamed=0))
        self.act("Op", called, called)
        self.act("Tr", self.poles, self.poles)
