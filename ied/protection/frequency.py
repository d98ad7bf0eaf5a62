"""Over- and underfrequency."""

from ied.measure.compiled import Record, helper
from ied.measure.point import VOLTAGES, N, size
from ied.protection.element import BLOCK, BLOCK_ON_LOSS, BLOCKED, Element
from ied.protection.level import confirmed
from ied.protection.setting import OPERATE, START, Output, millis, number

STARTED, LOW_VOLTAGE = 1, 2

CONFIRM = 4 * N  # outlasts what a fault and its clearing can do to the median of the readings
RESET = 0.02  # Hz
JUMP = 0.15  # Hz between readings half a cycle apart: about 18 Hz/s, more than machines can do
STEADY = 0.007  # change of voltage over CONFIRM; a ring-down with a time constant of up to 9 s exceeds it


@helper
def beyond(s: Record, z: Record, p: Record, excess: float) -> int:
    """`excess` is how far the frequency lies past the pickup."""
    lowest = min(size(p.v[0]), size(p.v[1]), size(p.v[2]))
    low = not confirmed(z.count, 1, lowest > 1.03 * s.BlkVal, lowest > s.BlkVal, 1)
    measured = p.frequency > 0 and not low
    if not measured or abs(p.frequency - z.before) > JUMP:
        z.doubt = 2 * CONFIRM
    elif excess < 0:
        z.doubt = max(z.doubt - 1, 0)
    z.before = p.frequency
    voltage = size(p.v012[1])
    fading = z.doubt > 0 and abs(voltage - z.voltage) > STEADY * voltage
    if z.count[0] == 0:
        z.voltage = voltage
    started = confirmed(z.count, 0, measured and excess > 0 and not fading, measured and excess > -RESET, CONFIRM)
    return STARTED * started | LOW_VOLTAGE * low


class Frequency(Element):
    settings = (
        number("StrVal", "Hz", 41, 69, "Pickup", standard=True),
        number("BlkVal", "V", 1, 2_000_000, "No start while any phase is below this, rms to earth", standard=True),
        millis("OpDlTmms", "Definite time", standard=True),
        BLOCK_ON_LOSS,
    )
    inputs = (BLOCK,)
    outputs = (START, OPERATE, BLOCKED, Output("BlkV", "SPS", "The voltage is too low", standard=True))
    points = (VOLTAGES,)
    state = [("count", "i8", 2), ("doubt", "i8"), ("before", "f8"), ("voltage", "f8")]

    def logic(self) -> None:
        started = not self.blocked() and self.pickups & STARTED
        self.status("BlkV", bool(self.pickups & LOW_VOLTAGE))
        self.act("Str", started)
        self.act("Op", self.delay("operate", started, self.s.OpDlTmms))


class Overfrequency(Frequency):
    """Operates when the frequency has stayed above the pickup for a definite time.

    A frequency that was reached by a jump counts only once the voltage is steady, so a line's ring-down does not.
    """

    function, ln_class = "overfrequency", "PTOF"

    @staticmethod
    def kernel(s: Record, z: Record, p: Record) -> int:
        return beyond(s, z, p, p.frequency - s.StrVal)


class Underfrequency(Frequency):
    """Operates when the frequency has stayed below the pickup for a definite time.

    A frequency that was reached by a jump counts only once the voltage is steady, so a line's ring-down does not.
    """

    function, ln_class = "underfrequency", "PTUF"

    @staticmethod
    def kernel(s: Record, z: Record, p: Record) -> int:
        return beyond(s, z, p, s.StrVal - p.frequency)
