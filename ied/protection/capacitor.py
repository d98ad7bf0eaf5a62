"""What a distance zone needs on a series-compensated line."""

from ied.measure.compiled import Record, helper
from ied.measure.phasors import MEMORY_HOLD
from ied.measure.point import dot, size
from ied.protection.loops import across
from ied.protection.setting import number

SERIES_CAPACITOR = (
    number("SerCapX", "Ω", 0, 1000, "Series capacitor between the VT and the far bus; 0 for none", default=0.0),
    number("LinImp", "Ω", 0, 3000, "Voltage-ratio check: size of the whole line's Z1", default=0.0),
    number("PctVRatio", "%", 0, 100, "Voltage-ratio check: greatest ratio; 0 for off", default=0.0),
)


@helper
def voltage_ratio(s: Record, p: Record, loop: int, v: complex, i: complex) -> float:
    """The loop's voltage over that of a fault on the far bus, with the capacitor in. An inverted one is negative."""
    far_bus = s.line * i - 1j * s.SerCapX * across(p.i, loop)
    return dot(v, far_bus) / dot(far_bus, far_bus)


@helper
def upright_memory(z: Record, p: Record) -> complex:
    """The point's memory would follow an inverted voltage round. This one waits until the two agree again."""
    v1 = p.v012[1]
    held = dot(v1, z.memory) < 0.5 * size(v1) * size(z.memory) or (
        z.held and size(p.memory - v1) > 0.1 * size(z.memory)
    )
    z.held = z.held + p.dt if held and z.held < MEMORY_HOLD else 0.0
    if not z.held:
        z.memory = p.memory
    return z.memory
