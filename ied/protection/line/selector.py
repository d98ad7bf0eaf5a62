"""Phase selection for faults that no distance zone sees.

A fault from one phase to earth changes nothing between the other two, whatever its resistance and the load.
"""

from typing import Any

from ied.measure.compiled import Record, helper
from ied.measure.point import size
from ied.protection.loops import across
from ied.protection.signals import ABC

QUIET = 0.25  # of the largest change between phases; a fault of two phases gives at least a half


@helper
def _alone(now: Any, before: Any, negative: complex) -> int:
    least, most, phase = 1e30, 0.0, 0
    for k in range(3):
        change = size(across(now, k + 3) - across(before, k + 3))
        most = max(most, change)
        if change < least:
            least, phase = change, k
    if most < size(negative):  # `before` is from within the fault
        return 0
    return 1 << phase if least < QUIET * most else ABC


@helper
def faulted_phases(p: Record, currents: Any, voltages: Any) -> int:
    """One phase, or ABC for any other fault, or 0 if it cannot tell. It is given the phasors from before the fault."""
    if size(p.i012[2]) < 0.1 * size(p.i012[0]):  # only an earthed transformer feeds the fault
        return _alone(p.v, voltages, p.v012[2])
    return _alone(p.i, currents, p.i012[2])
