"""Which way a fault lies, for overcurrent elements.

An unbalanced fault is the only source of negative and zero sequence. For one ahead, V / I at the relay is minus the
impedance behind; for one behind, it is at least that of the line. `CmpImp` puts the boundary between the two, so a
strong source, which leaves almost no voltage to measure, still gives a clear answer.
"""

from ied.measure.compiled import Record, helper
from ied.measure.point import dot, size
from ied.protection.loops import ROTATION
from ied.protection.setting import FORWARD, NON_DIRECTIONAL, REVERSE, choice, number

DIRECTION = (
    choice(
        "DirMod",
        {NON_DIRECTIONAL: "non-directional", FORWARD: "forward", REVERSE: "reverse"},
        "Direction",
        default=NON_DIRECTIONAL,
        standard=True,
    ),
    number("ChrAng", "°", -90, 90, "Directional: angle of the network's impedance, in that sequence", default=75.0),
    number("CmpImp", "Ω", 0, 3000, "Directional: half the line's impedance, in that sequence", default=0.0),
)

LEAST_VOLTAGE = 0.005  # of the positive sequence: what the VTs' ratio errors can make
SECTOR = 0.17  # the cosine of 80°, which leaves a gap between forward and reverse
# Of the positive sequence: what CT errors and an untransposed line can make. Reverse must see all that forward does.
LEAST_FORWARD, LEAST_REVERSE = 0.08, 0.05


@helper
def _faces(s: Record, polarising: complex, drop: complex) -> bool:
    torque = dot(polarising, drop) if s.DirMod == FORWARD else -dot(polarising, drop)
    return torque > SECTOR * size(polarising) * size(drop)


@helper
def sequence_faces(s: Record, p: Record, v: complex, i: complex) -> bool:
    """Whether a negative- or zero-sequence pair places the fault in the set direction."""
    drop = i * s.characteristic
    polarising = s.CmpImp * drop - v
    return size(polarising) > LEAST_VOLTAGE * size(p.v012[1]) and _faces(s, polarising, drop)


@helper
def unbalanced(s: Record, p: Record, i: complex) -> bool:
    return size(i) > (LEAST_FORWARD if s.DirMod == FORWARD else LEAST_REVERSE) * size(p.i012[1])


@helper
def phase_faces(s: Record, p: Record, k: int) -> bool:
    """A phase current is judged against the remembered voltage, which a fault at the relay does not take away."""
    return _faces(s, p.memory * ROTATION[k], p.i[k] * s.characteristic)
