"""Over- and undervoltage."""

from ied.measure.compiled import Record, helper
from ied.measure.point import VOLTAGES, N, size
from ied.protection.element import BLOCK, BLOCK_ON_LOSS, BLOCKED, Element
from ied.protection.level import over, under
from ied.protection.setting import OPERATE, START, choice, flag, millis, number
from ied.protection.signals import ABC

PHASE, BETWEEN, RESIDUAL, NEGATIVE, POSITIVE = 1, 2, 3, 4, 5

SETTINGS = (
    number("StrVal", "V", 1, 2_000_000, "Pickup, rms", standard=True),
    choice(
        "OpQty",
        {PHASE: "phase", BETWEEN: "phase-to-phase", RESIDUAL: "residual", NEGATIVE: "negative", POSITIVE: "positive"},
        "Each phase to earth, each pair of phases, 3V0, V2 or V1",
        default=PHASE,
    ),
    flag("AllPhs", "Start only when all three phases do", default=False),
    millis("OpDlTmms", "Definite time", standard=True),
    BLOCK_ON_LOSS,
)


@helper
def voltage(s: Record, p: Record, k: int) -> float:
    if s.OpQty == PHASE:
        return size(p.v[k])
    if s.OpQty == BETWEEN:
        return size(p.v[k] - p.v[(k + 1) % 3])
    return 3 * size(p.v012[0]) if s.OpQty == RESIDUAL else size(p.v012[2 if s.OpQty == NEGATIVE else 1])


class Voltage(Element):
    inputs = (BLOCK,)
    outputs = (START, OPERATE, BLOCKED)
    points = (VOLTAGES,)
    state = [("count", "i8", 3)]

    def logic(self) -> None:
        starts = 0 if self.blocked() or (self.s.AllPhs and self.pickups != ABC) else self.pickups
        pairs = (starts | starts << 1 | starts >> 2) & ABC
        phases = {PHASE: starts, BETWEEN: pairs}.get(self.s.OpQty, 0)
        earth = self.s.OpQty == RESIDUAL
        self.act("Str", starts, phases, earth)
        self.act("Op", self.delay("operate", starts, self.s.OpDlTmms), phases, earth)


class Overvoltage(Voltage):
    """Operates when the fundamental voltage has stayed above the pickup for a definite time."""

    function, ln_class = "overvoltage", "PTOV"
    settings = SETTINGS

    @staticmethod
    def kernel(s: Record, z: Record, p: Record) -> int:
        starts = 0
        for k in range(3):
            starts |= over(z.count, k, voltage(s, p, k), s.StrVal, N if s.OpQty == NEGATIVE else N // 2) << k
        return starts


class Undervoltage(Voltage):
    """Operates when the fundamental voltage has stayed below the pickup for a definite time."""

    function, ln_class = "undervoltage", "PTUV"
    settings = (
        *SETTINGS,
        number("BlkVal", "V", 0, 2_000_000, "No start while all phases are below this: a dead line", default=0.0),
    )

    @staticmethod
    def kernel(s: Record, z: Record, p: Record) -> int:
        starts, highest = 0, 0.0
        for k in range(3):
            level = voltage(s, p, k)
            highest = max(highest, level)
            # A whole cycle, so that a voltage on its way down to dead does not start it.
            starts |= under(z.count, k, level, s.StrVal, N) << k
        if highest < s.BlkVal:
            z.count[0] = z.count[1] = z.count[2] = 0
            return 0
        return starts
