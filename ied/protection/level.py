"""Level detectors with confirmation and hysteresis, for kernels. `counts[k]` is one detector's state."""

from typing import Any

from ied.measure.compiled import helper

RESET_RATIO = 0.97


@helper
def confirmed(counts: Any, k: int, picks_up: bool, stays: bool, steps: int) -> bool:
    """True once `picks_up` has held for `steps` in a row, and then for as long as `stays` does."""
    if counts[k] >= steps:
        counts[k] = steps if stays else 0
    else:
        counts[k] = counts[k] + 1 if picks_up else 0
    return counts[k] >= steps


@helper
def over(counts: Any, k: int, level: float, pickup: float, steps: int) -> bool:
    return confirmed(counts, k, level > pickup, level > pickup * RESET_RATIO, steps)


@helper
def under(counts: Any, k: int, level: float, pickup: float, steps: int) -> bool:
    return confirmed(counts, k, level < pickup, level * RESET_RATIO < pickup, steps)
