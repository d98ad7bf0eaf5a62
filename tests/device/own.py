"""The source of a user's own element."""

OWN = """\
from ied.measure.point import CURRENTS, size
from ied.protection.element import Element
from ied.protection.setting import OPERATE, number

class Mine(Element):
    function, ln_class = "mine", "PIOC"
    settings = (number("Level", "A", 1, 1e5, "Pickup"),)
    outputs = (OPERATE,)
    points = (CURRENTS,)

    @staticmethod
    def kernel(s, z, p):
        return int(size(p.i[0]) > s.Level)

    def logic(self):
        self.act("Op", self.pickups)
"""
