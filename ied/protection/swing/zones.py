"""The inner and outer zones, and an impedance's passage through them.

An impedance is written as `along` the line + j·`beside` it, in ohms. Exported load has a negative `beside`.
"""

from ied.measure.compiled import Record, helper
from ied.measure.point import dot, size

BLINDERS, CIRCLES, DIFFERENCE = 1, 2, 3
OUTSIDE, OUTER, INNER = 0, 1, 2
WAY_IN, WAY_OUT = 1, 2

STATE = [("side", "f8"), ("slipped", "i8")]


@helper
def impedance(s: Record, p: Record) -> complex:
    drop = s.line * p.i012[1]
    return p.v012[1] * drop.conjugate() * (s.LinImp / dot(drop, drop))


@helper
def zone(s: Record, x: complex) -> int:
    half = (s.SwgReact + s.RvReact) / 2
    x -= s.SwgReact - half
    beyond = size(x) - half if s.SwgMth == CIRCLES else max(abs(x.real) - half, abs(x.imag) - s.SwgRis)
    return INNER if beyond < 0 else OUTER if beyond < s.SwgVal else OUTSIDE


@helper
def slipping(s: Record, z: Record, x: complex, inside: bool, swinging: bool) -> bool:
    """Whether a pole slip is seen at this step. `swinging` is false while a fault or a transient moves the impedance.

    `side` is that from which it came into the inner zone. A stable swing goes back out by the same side.
    """
    side = 1.0 if x.imag > 0 else -1.0
    if not swinging:
        z.side, z.slipped = 0.0, 0
        return False
    if not inside:
        left = z.slipped != 0 and side != z.side and s.OpWay == WAY_OUT
        z.side, z.slipped = side, 0
        return left
    if z.side == 0 and abs(x.imag) > s.slip_line:
        z.side = side
    # On the way in the line to cross lies short of 180°; on the way out, past it.
    crossed = z.side != 0 and x.imag * z.side < (s.slip_line if s.OpWay == WAY_IN else -s.slip_line)
    first = crossed and not z.slipped
    z.slipped |= crossed
    return first and s.OpWay == WAY_IN
