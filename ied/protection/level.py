"""Level detectors with confirmation and hysteresis, for kernels. `counts[k]` is one detector's state."""

from typing import Any

from ied.measure.compiled import helper
from ied.measure.point import N

RESET_RATIO = 0.97
SETTLED = N  # steps; the hysteresis must not hold a pickup that only the filter's overshoot made


@helper
def confirmed(counts: Any, k: int, picks_up: bool, stays: bool, steps: int) -> bool:
    """True once `picks_up` has held for `steps` in a row, and, when it has settled, for as long as `stays` does."""
    if counts[k] >= steps + SETTLED:
        counts[k] = counts[k] if stays else 0
    else:
        counts[k] = counts[k] + 1 if picks_up else 0
    return counts[k] >= steps


@helper
def over(counts: Any, k: int, level: float, pickup: float, steps: int) -> bool:
    return confirmed(counts, k, level > pickup, level > pickup * RESET_RATIO, steps)


@helper
def under(counts: Any, k: int, level: float, pickup: float, steps: int) -> bool:
    return confirmed(counts, k, level < pickup, level * RESET_RATIO < pickup, steps)
