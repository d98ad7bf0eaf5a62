"""Stub-bus protection."""

from ied.protection.element import BLOCK
from ied.protection.line.position import poles
from ied.protection.overcurrent import InstantaneousOvercurrent
from ied.protection.setting import Input
from ied.protection.signals import ABC


class StubBus(InstantaneousOvercurrent):
    """Overcurrent for the stretch between the CTs and the line disconnector, in service only while that is open.

    The line's VTs are then on the far side of the gap, so the distance zones cannot protect the stub.
    """

    function, usual = "stub-bus", False
    inputs = (Input("Pos", "The line disconnector's position", required=True), BLOCK)

    def logic(self) -> None:
        starts = self.pickups if not self.blocked() and poles(self).open == ABC else 0
        self.report(starts, starts)
