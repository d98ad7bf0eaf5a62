"""What the biased elements share: the count to a trip, and riding through CT saturation.

A CT is true for a millisecond or two before it saturates, and again for a part of every cycle after. So an external
fault starts as a change of restraint with no change of differential current, and goes on with gaps in the differential
current. The first makes the element secure. While it is secure the count is long, and each gap sends it back to zero.
A fault that turns internal fills the gaps, and trips.
"""

from typing import Any, ClassVar

from ied.measure.compiled import Record, helper
from ied.measure.point import N
from ied.protection.element import BLOCK, BLOCKED, Element
from ied.protection.setting import OPERATE, START, Input, Output, Setting, millis, number
from ied.protection.signals import ABC, PHASES

STARTED, SECURE = 3, 6  # where these phases lie in the pickups; the operated ones come first
THROUGH = 0.2  # differential over restraint, below which a current is passing through
THROUGH_STEPS = 2
# A sine is within 18 % of its peak for 21°, which cannot hold three steps.
GAP, GAP_STEPS = 0.18 * 2**0.5, 3
SECURE_STEPS = 2 * N  # the last gap of a cleared fault can be this far ahead of its end in the phasors
READING_MS = 200

EXTERNAL = Output("ExtFlt", "SPS", "An external fault has made the element secure")


def count_time(default: float) -> Setting:
    meaning = "Counts up while the characteristic is met and down otherwise, and operates at this"
    return number("CntTmms", "ms", 0, 1000, meaning, default=default)


def external_fault(unit: str, high: float, **more: Any) -> tuple[Setting, ...]:
    return (
        number("ExtVal", unit, 0, high, "Sudden through current that marks an external fault; 0 for off", **more),
        millis("ExtTmms", "How long the element stays secure after the last sign of one", default=1000),
    )


@helper
def watch(s: Record, z: Record, p: Record, k: int, differential: float, restraint: float) -> None:
    """Looks for an external fault in the changes of the samples since a cycle ago. `restraint` adds up all the ends."""
    sudden = s.ExtVal > 0 and restraint > 2 * 2**0.5 * s.ExtVal
    z.through[k] = z.through[k] + 1 if sudden and differential < THROUGH * restraint else 0
    if z.through[k] >= THROUGH_STEPS and not z.operated[k]:
        z.secure[k] = s.ExtTmms / 1000
    else:
        z.secure[k] = max(z.secure[k] - p.dt, 0.0)


@helper
def steps_of(s: Record, p: Record) -> int:
    return max(round(s.CntTmms * p.nominal * N / 1000), 1)


@helper
def count(z: Record, k: int, met: bool, steps: int) -> int:
    """One phase's pickups. `met` is the characteristic. Once operated, it resets within a cycle."""
    z.count[k] = z.count[k] + 1 if met else max(z.count[k] - 1, 0)
    z.operated[k] = z.count[k] >= (1 if z.operated[k] else steps)
    if z.operated[k]:
        z.count[k] = min(z.count[k], steps, N)
    started = z.operated[k] != 0 or z.count[k] >= N // 8
    return (z.operated[k] | started << STARTED | (z.secure[k] > 0) << SECURE) << k


@helper
def decide(s: Record, z: Record, p: Record, k: int, met: bool, differential: float, restraint: float) -> int:
    """The count, made secure after an external fault. The currents are this step's samples."""
    if z.secure[k] == 0 or z.operated[k]:
        return count(z, k, met, steps_of(s, p))
    idle = z.operate[k] > s.StrVal / 2 and abs(differential) < min(GAP * z.operate[k], THROUGH * restraint)
    z.gap[k] = z.gap[k] + 1 if idle else 0
    if z.gap[k] >= GAP_STEPS:
        z.count[k], z.secure[k] = 0, s.ExtTmms / 1000
    return count(z, k, met, max(steps_of(s, p), SECURE_STEPS))


class Biased(Element):
    ln_class, usual = "PDIF", False
    inputs: ClassVar[tuple[Input, ...]] = (BLOCK,)
    outputs: ClassVar[tuple[Output, ...]] = (
        START,
        OPERATE,
        BLOCKED,
        EXTERNAL,
        Output("DifAClc", "WYE", "Operate current, A", standard=True),
        Output("RstA", "WYE", "Restraint current, A", standard=True),
    )
    state: ClassVar[list[Any]] = [
        *((name, "f8", 3) for name in ("operate", "restraint", "secure")),
        *((name, "i8", 3) for name in ("count", "through", "gap", "operated")),
    ]

    parts: ClassVar[tuple[str, ...]] = PHASES  # what the places of the state stand for
    amperes = 1.0  # in a unit of the kernel's currents

    def logic(self) -> None:
        pickups = 0 if self.blocked() else self.pickups
        for name, found in (("Str", pickups >> STARTED & ABC), ("Op", pickups & ABC)):
            self.act(name, found, found if self.parts == PHASES else 0, self.parts == ("neut",))
        self.status("ExtFlt", bool(self.pickups >> SECURE & ABC))
        if self.every("reading", READING_MS) | self.rose("operated", pickups & ABC):
            for name, currents in (("DifAClc", self.z.operate), ("RstA", self.z.restraint)):
                for part, current in zip(self.parts, currents.tolist(), strict=False):
                    self.out[f"{name}.{part}.cVal.mag.f"] = current * self.amperes
