"""Switch control, and interlocking."""

from ied.protection.element import Element, Order, Rank, Refused
from ied.protection.setting import Input, Output, flag, millis
from ied.protection.signals import ABC
from ied.protection.switchgear import CLOSED, OPEN

INVALID = 2


class SwitchControl(Element):
    """Checks an operator's command, and passes it to the switch as `OpOpn` or `OpCls`.

    The command is held until the switch has moved, or for `PlsTmms`. Interlocking and the synchronism check apply
    wherever they are wired, whatever the client asks, unless `BypEna` lets the client leave them out.
    """

    function, ln_class, rank = "switch-control", "CSWI", Rank.TRIP
    settings = (
        millis("PlsTmms", "Longest command to the switch", default=500),
        millis("MovTmms", "Time that the switch may take to reach its position", default=2000),
        flag("BypEna", "Let a client leave out the interlock and synchronism checks", default=False),
    )
    inputs = (
        Input("Pos", "The switch's position", required=True),
        Input("EnaOpn", "Interlocking: each must be true to open"),
        Input("EnaCls", "Interlocking: each must be true to close"),
        Input("Rel", "Synchronism check: each must be true to close"),
    )
    outputs = (
        Output("Pos", "DPC", "The switch's position, and its control", standard=True, model=4),
        Output("OpOpn", "ACT", "Open the switch", standard=True),
        Output("OpCls", "ACT", "Close the switch", standard=True),
    )

    wanted: int | None = None

    def check(self, order: Order) -> None:
        position, forced = self.values("Pos")[0], not self.s.BypEna
        if self.wanted is not None:
            raise Refused("command-already-in-execution")
        if position == (CLOSED if order.value else OPEN):
            raise Refused("position-reached")
        # A switch whose poles disagree may still be opened.
        if position is None or (order.value and position != OPEN):
            raise Refused("invalid-position")
        if (forced or order.interlock_check) and not all(self.values("EnaCls" if order.value else "EnaOpn")):
            raise Refused("blocked-by-interlocking")
        if (forced or order.synchro_check) and order.value and not all(self.values("Rel")):
            raise Refused("blocked-by-synchrocheck")

    def operate(self, order: Order) -> float:
        self.wanted = CLOSED if order.value else OPEN
        return self.s.MovTmms / 1000

    def forget(self) -> None:
        super().forget()
        self.wanted = None

    def logic(self) -> None:
        position = self.values("Pos")[0]
        if self.delay("command", self.wanted not in (None, position), self.s.PlsTmms) or position == self.wanted:
            self.wanted = None
            self.cancel("command")
        self.act("OpOpn", self.wanted == OPEN, ABC)
        self.act("OpCls", self.wanted == CLOSED, ABC)
        self.out["Pos.q"] = INVALID if position is None else 0
        if position is not None:
            self.status("Pos", position)


class Interlock(Element):
    """Releases a switch while the other switches stand as they must, and nothing blocks it.

    A signal that is invalid or lost, or a switch that is between positions, withholds the release.
    """

    function, ln_class, rank = "interlock", "CILO", Rank.SCHEME
    inputs = (
        Input("OpnIfOpn", "Positions that must be open, to open"),
        Input("OpnIfCls", "Positions that must be closed, to open"),
        Input("ClsIfOpn", "Positions that must be open, to close"),
        Input("ClsIfCls", "Positions that must be closed, to close"),
        Input("BlkOpn", "Forbids opening"),
        Input("BlkCls", "Forbids closing"),
    )
    outputs = (
        Output("EnaOpn", "SPS", "Opening is allowed", standard=True),
        Output("EnaCls", "SPS", "Closing is allowed", standard=True),
    )

    def logic(self) -> None:
        for way in ("Opn", "Cls"):
            needs = {f"{way}IfOpn": OPEN, f"{way}IfCls": CLOSED, f"Blk{way}": False}
            self.status(f"Ena{way}", all(value == need for name, need in needs.items() for value in self.values(name)))
