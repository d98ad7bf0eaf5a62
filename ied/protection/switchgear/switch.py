"""The interface to a breaker or a disconnector."""

from collections.abc import Callable
from typing import ClassVar

from ied.protection.element import Element, Order, Rank, Refused
from ied.protection.setting import Input, Output, Setting, flag, millis
from ied.protection.signals import ABC
from ied.protection.switchgear import CLOSED, INTERMEDIATE, OPEN
from ied.protection.timers import MS

POLES = ("PosA", "PosB", "PosC")


def _settings(opening: int, closing: int) -> tuple[Setting, ...]:
    return (
        millis("OpnTmms", "With no plant: time to open", default=opening),
        millis("ClsTmms", "With no plant: time to close", default=closing),
        flag("StrCls", "With no plant: start closed", default=True),
    )


class Switch(Element):
    rank = Rank.BREAKER
    inputs: ClassVar[tuple[Input, ...]] = (
        Input("Opn", "Opens three poles"),
        Input("Cls", "Closes the poles that it names, once for each rise"),
        Input("BlkOpn", "Blocks opening"),
        Input("BlkCls", "Blocks closing"),
    )
    outputs = (
        Output("Pos", "DPC", "Position; intermediate while the poles disagree", standard=True),
        *(Output(name, "DPC", f"Position of pole {name[-1]}") for name in POLES),
        Output("OpCnt", "INS", "Openings since start-up", standard=True),
        Output("BlkOpn", "SPC", "Opening is blocked", standard=True, model=1),
        Output("BlkCls", "SPC", "Closing is blocked", standard=True, model=1),
    )

    # A plant takes commands through `mechanism(close, poles)`, and reports the closed poles in `contacts`.
    mechanism: Callable[[bool, int], None] | None = None
    contacts: int | None = None

    _blocks: frozenset[str] = frozenset()  # those set by a control
    _ordered: bool | None = None
    _strokes: tuple[tuple[int, bool, int], ...] = ()  # with no plant: when, whether closing, and the poles
    _opening = _closing = _shown = _count = 0

    def check(self, order: Order) -> None:
        if order.name in POLES:
            raise Refused("not-supported")
        if order.name == "Pos":
            if self.contacts == (ABC if order.value else 0):
                raise Refused("position-reached")
            if self._is_blocked("BlkCls" if order.value else "BlkOpn") or (order.value and self._called_open()):
                raise Refused("blocked-by-process")

    def operate(self, order: Order) -> float:
        if order.name != "Pos":
            self._blocks = self._blocks | {order.name} if order.value else self._blocks - {order.name}
            return 0.0
        self._ordered = bool(order.value)
        return 1 + max(self.s.OpnTmms, self.s.ClsTmms) / 1000

    def logic(self) -> None:
        if self.contacts is None:
            self.contacts = ABC * self.s.StrCls
        while self._strokes and self.reached(self._strokes[0][0]):
            (_, close, poles), self._strokes = self._strokes[0], self._strokes[1:]
            self.contacts = self.contacts | poles if close else self.contacts & ~poles
        self._command(self.contacts)

        # Three poles that part one after another are one opening.
        if self._shown & ~self.contacts and self.rose("counted", True):
            self._count += 1
        if self.contacts & ~self._shown:
            self.rose("counted", False)
        self._shown = self.contacts
        self.status("Pos", {0: OPEN, ABC: CLOSED}.get(self.contacts, INTERMEDIATE))
        for k, name in enumerate(POLES):
            self.status(name, CLOSED if self.contacts >> k & 1 else OPEN)
        self.status("OpCnt", self._count)
        for name in ("BlkOpn", "BlkCls"):
            self.status(name, self._is_blocked(name))

    def _command(self, contacts: int) -> None:
        called = self._called_open() | ABC * (self._ordered is False)
        opening = called & contacts if self.may_act and not self._is_blocked("BlkOpn") else 0
        closing = self.phases("Cls") | ABC * (self._ordered is True)
        if fresh := opening & ~self._opening:
            self._move(False, fresh)
        if (fresh := closing & ~self._closing) and self.may_act and not (called or self._is_blocked("BlkCls")):
            self._move(True, fresh)
        self._opening, self._closing, self._ordered = opening, closing, None

    def _move(self, close: bool, poles: int) -> None:
        if self.mechanism:
            self.mechanism(close, poles)
            return
        due = self.now + (self.s.ClsTmms if close else self.s.OpnTmms) * MS
        self._strokes += ((max([due, *(stroke[0] for stroke in self._strokes)]), close, poles),)
        self.due = min(self.due, self._strokes[0][0])

    def _called_open(self) -> int:
        return ABC if self.on("Opn") else self.phases("Tr")

    def _is_blocked(self, name: str) -> bool:
        return name in self._blocks or self.on(name)


class Breaker(Switch):
    """Opens the poles that a trip names, and closes on command.

    A trip wins over a close, and a close that is held acts once, so the breaker does not pump. In the modes `blocked`
    and `test/blocked` nothing moves. With no plant behind it, it is a simple breaker that moves after fixed times.
    """

    function, ln_class = "breaker", "XCBR"
    settings = _settings(40, 60)
    inputs = (Input("Tr", "Trips the poles that it names"), *Switch.inputs)


class Disconnector(Switch):
    """A disconnector or earthing switch: a breaker's interface, with no trip input and a slow drive."""

    function, ln_class = "disconnector", "XSWI"
    settings = _settings(3000, 3000)
