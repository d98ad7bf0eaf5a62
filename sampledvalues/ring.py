"""Compiled: a stream's rings. Samples settle strictly in order; those ahead of a gap wait in their rows, stamped."""

from typing import Any

import numpy as np
from numba import njit

from processbus.memory import array_at
from sampledvalues.state import BRIDGED, FINE, INVALID, MISSING, RECEIVED

# Nothing here allocates, and counting references to arrays would cost more than the decoding.
OPTIONS = {"error_model": "numpy", "_nrt": False}
compiled = njit(no_cpython_wrapper=True, no_cfunc_wrapper=True, **OPTIONS)  # cached as part of their caller
_SIGNED, _FLOAT = ord("i"), ord("f")


@compiled
def number(data: Any, at: int, width: int) -> int:
    value: Any = 0
    for i in range(width):
        value = value << 8 | np.int64(data[np.uint64(at + i)])
    return value


@compiled
def report(stream: Any, problem: int, detail: int, linger: int) -> None:
    stream.problem, stream.detail, stream.linger = problem, detail, linger


@compiled
def _row(stream: Any, index: int) -> tuple[Any, Any]:
    count = stream.channels
    at = (index & (stream.size - 1)) * count
    return array_at(stream.values + 8 * at, count, np.float64), array_at(stream.quality + 4 * at, count, np.uint32)


@compiled
def _marks(stream: Any) -> tuple[Any, Any, Any]:
    return (
        array_at(stream.status, stream.size, np.uint8),
        array_at(stream.synch, stream.size, np.uint8),
        array_at(stream.stamps, stream.size, np.int64),
    )


@compiled
def _channel(stream: Any, data: Any, channel: int) -> tuple[float, int]:
    place = array_at(stream.layout + 32 * channel, 4, np.int64)
    kind, width = place[1], place[2]
    raw, quality = number(data, place[0], width), number(data, place[3], 4) if place[3] >= 0 else 0
    if kind == _FLOAT:
        value: Any = np.float64(np.uint32(raw).view(np.float32)) if width == 4 else np.int64(raw).view(np.float64)
        return (value, quality) if np.isfinite(value) else (0.0, quality & ~3 | INVALID)
    spare = 64 - 8 * width
    return float(raw << spare >> spare if kind == _SIGNED else raw), quality


@compiled
def store(stream: Any, index: int, data: Any, synch: int) -> None:
    values, quality = _row(stream, index)
    if stream.plain:
        for channel in range(stream.channels):
            values[channel] = np.int32(number(data, 8 * channel, 4))
            quality[channel] = number(data, 8 * channel + 4, 4)
    else:
        for channel in range(stream.channels):
            values[channel], quality[channel] = _channel(stream, data, channel)
    statuses, synchs, stamps = _marks(stream)
    slot = index & (stream.size - 1)
    statuses[slot], synchs[slot], stamps[slot] = RECEIVED, synch, _stamp(stream, index)


@compiled
def _stamp(stream: Any, index: int) -> int:
    return index << 16 | 0x8000 | stream.epoch & 0x7FFF


@compiled
def has(stream: Any, index: int) -> bool:
    """Whether this sample has arrived in this run."""
    return _marks(stream)[2][index & (stream.size - 1)] == _stamp(stream, index)


@compiled
def agrees(stream: Any, index: int, data: Any) -> bool:
    values, quality = _row(stream, index)
    for channel in range(stream.channels):
        value, word = _channel(stream, data, channel)
        if value != values[channel] or word != quality[channel]:
            return False
    return True


@compiled
def distrust(stream: Any, index: int) -> None:
    """The values stay, to compare further duplicates with."""
    _marks(stream)[0][index & (stream.size - 1)] = MISSING


@compiled
def settle(stream: Any, alone: bool) -> None:
    """Moves `head` past the sample there and, unless `alone`, past those that were waiting for it."""
    while True:
        if stream.doubt:
            distrust(stream, stream.head)
            stream.doubt -= 1
        if stream.wary:
            stream.wary -= 1
        if stream.linger:
            stream.linger -= 1
            if not stream.linger:
                stream.problem = FINE
        stream.head += 1
        if alone or not stream.held or not has(stream, stream.head):
            return
        stream.held -= 1


@compiled
def discard_held(stream: Any) -> None:
    stamps = _marks(stream)[2]
    for index in range(stream.head + 1, stream.top + 1):
        stamps[index & (stream.size - 1)] = 0
    stream.rejected += stream.held
    stream.held = 0


@compiled
def give_up(stream: Any) -> None:
    """Closes the gap at `head`: one sample between two good ones is interpolated, more are missing."""
    statuses, synchs, _ = _marks(stream)
    mask, first, end = stream.size - 1, stream.head, stream.head
    while end < stream.top and not has(stream, end):
        end += 1
    before, after = (first - 1) & mask, end & mask
    bridge = end == first + 1 and statuses[before] == RECEIVED and statuses[after] == RECEIVED and not stream.doubt
    left, left_quality = _row(stream, first - 1)
    right, right_quality = _row(stream, end)
    for index in range(first, end):
        values, quality = _row(stream, index)
        for channel in range(stream.channels):
            values[channel] = (left[channel] + right[channel]) / 2 if bridge else 0.0
            quality[channel] = _worse(left_quality[channel], right_quality[channel]) if bridge else INVALID
        statuses[index & mask] = BRIDGED if bridge else MISSING
        synchs[index & mask] = synchs[before] if synchs[before] == synchs[after] else 0
    stream.lost += end - first
    stream.bridged += bridge
    stream.head = end
    stream.held -= 1
    settle(stream, False)


@compiled
def _worse(a: int, b: int) -> int:
    """Both words' flags. Invalid (1 or 2) must not blend into questionable (3)."""
    return (a | b) & ~3 | INVALID if 0 < a & 3 < 3 or 0 < b & 3 < 3 else a | b
