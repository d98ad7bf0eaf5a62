"""Automatic reclosing.

A close is sent only from WAITING, to a breaker whose tripped poles are known to be open, with no trip standing.
Whatever ends a cycle while a pole is open trips the other two.

    READY ─trip─▶ DEAD_TIME ─▶ WAITING ─released─▶ RECLAIMING ─▶ SUCCESSFUL, which is ready too
                      ▲                                 │ trip
                      └──────────── shots left ─────────┴─▶ UNSUCCESSFUL

ABORTED, UNSUCCESSFUL and NOT_READY are the lockout. It ends when the breaker has been closed for the reclaim time.
"""

from ied.protection.element import BLOCK, BLOCK_ON_LOSS, BLOCKED, Element, Rank
from ied.protection.line.position import REQUIRED_POSITION, Poles, poles
from ied.protection.setting import Input, Output, integer, millis
from ied.protection.signals import ABC

READY, DEAD_TIME, SUCCESSFUL, WAITING, RECLAIMING, UNSUCCESSFUL, ABORTED, NOT_READY = 1, 2, 3, 7, 8, 10, 11, 12
STATES = {
    READY: "Ready",
    DEAD_TIME: "InProgress",
    SUCCESSFUL: "Successful",
    WAITING: "WaitToComplete",
    RECLAIMING: "CBclosed",
    UNSUCCESSFUL: "Unsuccessful",
    ABORTED: "Aborted",
    NOT_READY: "NotReady",
}
IDLE, LOCKED_OUT = (READY, SUCCESSFUL), (UNSUCCESSFUL, ABORTED, NOT_READY)
PULSE_MS = 200
BREAKER_MS = 400  # for a breaker to follow a command; longer than breaker failure takes


class Reclosing(Element):
    """Closes the breaker again after a trip of one pole or three.

    The dead time runs from the trip, and starts again if a one-pole trip becomes three-pole. A three-pole close waits
    for `Rel`: the leader's synchronism check releases on a dead line, and the follower's once the line is back.
    """

    function, ln_class, rank = "reclosing", "RREC", Rank.BREAKER
    settings = (
        millis("Rec1Tmms", "Dead time after a one-pole trip; 0 makes every trip three-pole", standard=True),
        millis("Rec3Tmms", "Dead time after a three-pole trip; 0 for no reclosing", standard=True),
        millis("RclTmms", "Reclaim time, after any closing", standard=True),
        millis("MaxTmms", "Longest wait for `Rel`", default=5000, standard=True),
        integer("MaxCyc", "", 1, 5, "Shots; all after the first are three-pole", default=1, standard=True),
        BLOCK_ON_LOSS,
    )
    inputs = (
        Input("Tr", "The trip, pole by pole", required=True),
        REQUIRED_POSITION,
        Input("Rel", "Releases a three-pole close; if it is not wired, nothing is checked"),
        BLOCK,
    )
    outputs = (
        Output("OpCls", "ACT", "Close the breaker", standard=True),
        Output("AutoRecSt", "ENS", "State", standard=True, choices=STATES),
        Output("RecCyc", "INS", "The shot in progress, or 0", standard=True),
        Output("Prep3P", "SPS", "No one-pole reclosing would follow a trip"),
        Output("Op3P", "ACT", "Trip the other poles: the open one will not be closed"),
        BLOCKED,
    )

    stage, shot, tripped, since = READY, 0, 0, 0  # `tripped` is the poles of this shot; `since`, the stage's start

    def prepare(self) -> None:
        if self.s.RclTmms <= BREAKER_MS:
            raise ValueError(f"RclTmms: it must be longer than {BREAKER_MS} ms, in which the breaker has to close")

    def forget(self) -> None:
        super().forget()
        if self.stage not in LOCKED_OUT:
            self.stage, self.shot, self.tripped = READY, 0, 0

    def logic(self) -> None:
        trip, breaker, blocked = self.phases("Tr"), poles(self), self.blocked()
        restored = self.delay(
            "restored", self.stage in LOCKED_OUT and not (trip or breaker.open or blocked), self.s.RclTmms
        )
        before = self.stage
        while (stage := READY if restored else self._next(trip, breaker, blocked)) != self.stage:
            self.stage, self.since, restored = stage, self.now, False
        stranded = before not in LOCKED_OUT and self.stage == ABORTED and self.tripped != ABC
        if self.stage in (*IDLE, *LOCKED_OUT):
            self.shot = self.tripped = 0
        closing = self.stage == RECLAIMING and not self._after(PULSE_MS)
        self.act("OpCls", closing, ABC)
        self.act("Op3P", self.pulse("stranded", stranded, PULSE_MS), ABC)
        self.status("AutoRecSt", self.stage)
        self.status("RecCyc", self.shot)
        self.status("Prep3P", self.stage not in IDLE or not self.s.Rec1Tmms)

    def _next(self, trip: int, breaker: Poles, blocked: bool) -> int:
        s, stage = self.s, self.stage
        if stage in LOCKED_OUT:
            return stage
        if trip and stage in (*IDLE, RECLAIMING):
            self.shot, self.tripped = self.shot + 1, trip
            return UNSUCCESSFUL if self.shot > s.MaxCyc or (blocked and self.shot > 1) else DEAD_TIME
        if stage in IDLE:
            return NOT_READY if blocked or breaker.open else stage
        if stage == RECLAIMING:
            if self._after(BREAKER_MS) and breaker.open:
                return ABORTED
            return SUCCESSFUL if self._after(s.RclTmms) else stage

        if trip & ~self.tripped:
            self.tripped, self.since = ABC, self.now
            return DEAD_TIME
        one_pole = self.tripped.bit_count() == 1
        dead_time, opened = s.Rec1Tmms if one_pole else s.Rec3Tmms, breaker.open == self.tripped
        if blocked or not dead_time:
            return ABORTED
        if stage == DEAD_TIME:
            if self._after(BREAKER_MS) and (trip or not opened):
                return ABORTED
            return WAITING if self._after(dead_time) and opened and not trip else stage
        if trip or not opened or self._after(s.MaxTmms + 1):
            return ABORTED
        return RECLAIMING if one_pole or (not self.lost("Rel") and all(self.values("Rel"))) else stage

    def _after(self, ms: int) -> bool:
        return self.reached(self.since + ms * 1_000_000)
