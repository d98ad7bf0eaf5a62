"""Finding the samples at which a waveform stops being what it was.

Each filter below cancels a steady sine. A long one shows a slow, small departure; a short or repeated one still cancels
during a power swing. An onset is where one of them rises well above its own recent past.
"""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ied.records.analysis.bays import Bay

_RISE = 3.0  # over the largest residue of the cycle before
_RINGING = 12  # samples
_FLOOR = 0.002  # of the signal's peak: what instrument transformers and converters cannot resolve


def onsets(bay: Bay) -> list[int]:
    """The first disturbed sample of each disturbance, at least a cycle apart."""
    found = sorted(n for x in (bay.i, bay.v) if np.nan_to_num(x).any() for n in _departures(x, bay.cycle))
    kept: list[int] = []
    for n in found:
        if not kept or n - kept[-1] > bay.cycle:
            kept.append(n)
    return [min(_past_ringing(x, n, bay.cycle) for x in (bay.i, bay.v)) for n in kept]


def _past_ringing(x: np.ndarray, n: int, cycle: int) -> int:
    """Resampling rings faintly for a few samples ahead of a step."""
    ahead = np.arange(n, min(n + _RINGING, x.shape[1]))
    size = np.linalg.norm(x[:, ahead] - x[:, ahead - cycle], axis=0)
    return n + int(np.argmax(size > 0.06 * size.max())) if size.any() else n + _RINGING


def _departures(x: np.ndarray, cycle: int) -> list[int]:
    guard = cycle // 4  # the past ends this long ago, so that a rising residue does not raise its own threshold
    if x.shape[1] < 3 * cycle:
        return []
    floor = _FLOOR * np.nanmax(np.abs(x))
    residues = [x - _delayed(x, cycle)]
    for lag in {cycle // 4, max(cycle // 20, 1)}:
        once = _notched(x, lag, cycle)
        residues += [once, _notched(once, cycle // 4, cycle)]
    found = []
    for residue in residues:
        size = np.sqrt((residue**2).sum(axis=0))
        past = np.full(len(size), np.nan)
        past[cycle + guard :] = sliding_window_view(size, cycle).max(axis=1)[: -guard - 1]
        over = size > _RISE * past + floor
        over[:-1] &= over[1:]  # one wild sample is not a disturbance
        for n in np.flatnonzero(over[1:] & ~over[:-1]) + 1:
            quiet = np.flatnonzero(size[n - guard : n] <= 1.2 * past[n] + floor / 10)
            found.append(int(n - guard + (quiet[-1] + 1 if len(quiet) else 0)))
    return found


def _notched(x: np.ndarray, lag: int, cycle: int) -> np.ndarray:
    return x - 2 * np.cos(2 * np.pi * lag / cycle) * _delayed(x, lag) + _delayed(x, 2 * lag)


def _delayed(x: np.ndarray, lag: int) -> np.ndarray:
    return np.pad(x[:, :-lag], ((0, 0), (lag, 0)), constant_values=np.nan)
