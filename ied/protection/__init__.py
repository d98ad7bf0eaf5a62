"""Protection elements, one to a file, and the interface for writing your own (docs/own-elements.md)."""

from typing import TYPE_CHECKING, Any

from ied.protection.setting import OPERATE, START, Input, Output, millis, number

if TYPE_CHECKING:
    from ied.measure.compiled import helper
    from ied.measure.point import CURRENTS, VOLTAGES, sample
    from ied.protection.element import Element

__all__ = [
    "CURRENTS",
    "OPERATE",
    "START",
    "VOLTAGES",
    "Element",
    "Input",
    "Output",
    "helper",
    "millis",
    "number",
    "sample",
]


def __getattr__(name: str) -> Any:
    """These load the compiler, which a reader of settings or timers can do without."""
    if name not in __all__:
        raise AttributeError(name)
    from ied.measure import point
    from ied.protection import element

    return getattr(element if name == "Element" else point, name)
