"""A breaker's poles, from its position signals and from its currents."""

from typing import NamedTuple

from ied.measure.compiled import Record, helper
from ied.measure.point import N, size
from ied.protection.element import Element
from ied.protection.level import over
from ied.protection.setting import Input
from ied.protection.signals import ABC

POSITION = Input("Pos", "The breaker's position: one signal, or one for each of poles A, B and C")
REQUIRED_POSITION = Input(POSITION.name, POSITION.meaning, required=True)

_OPEN, _CLOSED = 1, 2


class Poles(NamedTuple):
    """As bits. A pole that is moving, or whose signal is invalid or lost, is in neither."""

    open: int
    closed: int


def poles(element: Element) -> Poles:
    """A double point, or a contact that is true while the pole is closed."""
    states = [(_CLOSED if v else _OPEN) if isinstance(v, bool) else v for v in element.values("Pos")]
    if len(states) == 3:
        return Poles(*(sum(1 << k for k in range(3) if states[k] == wanted) for wanted in (_OPEN, _CLOSED)))
    return Poles(ABC * (set(states) == {_OPEN}), ABC * (_CLOSED in states))


@helper
def flowing(z: Record, p: Record, least: float) -> int:
    """The phases that carry current. `z.count` holds three detectors."""
    phases = 0
    for k in range(3):
        phases |= over(z.count, k, size(p.i[k]), least, N // 8) << k
    return phases
