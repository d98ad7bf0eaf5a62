"""The ports' compiled receive loops. Each fills a batch's `data` and `table` and returns the number of frames."""

import numpy as np
from numba import njit
from numpy.typing import NDArray

from processbus.ethernet import HSR, MAX_FRAME, VLAN
from processbus.memory import fence

Bytes = NDArray[np.uint8]
Table = NDArray[np.int64]

_USER, _VLAN_VALID = 0x01, 0x10  # tp_status in linux/if_packet.h
_FORGET = 400_000_000  # PRP's EntryForgetTime


@njit(cache=True, inline="always")
def _little(data: Bytes, at: int, width: int) -> int:
    value = 0
    for i in range(width):
        value |= np.int64(data[at + i]) << 8 * i  # type: ignore[assignment]
    return value


@njit(cache=True, inline="always")
def _word(data: Bytes, at: int) -> int:
    return np.int64(data[at]) << 8 | np.int64(data[at + 1])  # type: ignore[return-value]


@njit(cache=True, inline="always")
def _copy(source: Bytes, start: int, target: Bytes, at: int, size: int) -> None:
    # Unsigned indices need no check for wrapping, which lets the loop be vectorised.
    for i in range(size):
        target[np.uint64(at + i)] = source[np.uint64(start + i)]


@njit(cache=True)
def drain_ring(ring: Bytes, first: int, data: Bytes, table: Table) -> int:
    """Empties a TPACKET_V2 ring (a slot a row) from slot `first`, putting back the VLAN tags that Linux took off."""
    count = at = 0
    while count < len(ring):
        slot = ring[(first + count) % len(ring)]
        if not slot[0] & _USER:
            break
        fence()
        start, size, tag = _little(slot, 12, 2), min(_little(slot, 8, 4), MAX_FRAME - 4), 0
        _copy(slot, start, data, at, 12)
        if slot[0] & _VLAN_VALID:
            tag = 4
            for i in range(4):  # tp_vlan_tci and tp_vlan_tpid, read backwards, are the tag
                data[at + 12 + i] = slot[27 - i]
        _copy(slot, start + 12, data, at + 12 + tag, size - 12)
        table[count, 0], table[count, 1] = at, size + tag
        table[count, 2] = _little(slot, 16, 4) * 1_000_000_000 + _little(slot, 20, 4)
        fence()
        slot.view(np.uint32)[0] = 0
        at += size + tag
        count += 1
    return count


@njit(cache=True)
def index_records(data: Bytes, size: int, table: Table) -> tuple[int, int]:
    """Finds the local bus's records (length, time, frame). One without a frame counts lost ones, returned second."""
    count = lost = at = 0
    while at + 10 <= size and count < len(table):
        length, time = _little(data, at, 2), _little(data, at + 2, 8)
        at += 10 + length
        if length == 0:
            lost += time
        elif at <= size:
            table[count, 0], table[count, 1], table[count, 2] = at - length, length, time
            count += 1
    return count, lost


@njit(cache=True)
def _redundancy(frame: Bytes) -> tuple[int, int, int]:
    """A frame's PRP or HSR sequence number (-1 for none), and the span that its twin has in common with it."""
    size = len(frame)
    if size < 24:
        return -1, 0, size
    at = 16 if _word(frame, 12) == VLAN else 12
    if _word(frame, at) == HSR:
        return _word(frame, at + 4), at + 6, size
    if _word(frame, size - 2) == 0x88FB and frame[size - 4] >> 5 == 5:  # LAN 0xA or 0xB
        stated = _word(frame, size - 4) & 0xFFF
        if stated == size - at - 2 or stated == size - 14:
            return _word(frame, size - 6), at, size - 6
    return -1, 0, size


@njit(cache=True)
def _is_twin(frame: Bytes, sequence: int, start: int, end: int, time: int, seen: Table) -> bool:
    # The content is part of the key: processes that share an interface share its address but not a counter.
    source = key = _little(frame, 6, 6)
    for i in range(start, end):
        key = (key ^ frame[np.uint64(i)]) * 0x100000001B3
    entry = seen[(sequence + (source * 0x2545F4914F6CDD1D >> 40)) % len(seen)]
    if entry[0] == key and abs(time - entry[1]) < _FORGET:
        return True
    entry[0], entry[1] = key, time
    return False


@njit(cache=True)
def merge_lans(data_a: Bytes, a: Table, data_b: Bytes, b: Table, seen: Table, data: Bytes, table: Table) -> int:
    """Merges two batches by arrival, keeping the first of each pair of twins, without its PRP trailer."""
    i = j = count = at = 0
    while i < len(a) or j < len(b):
        if j == len(b) or (i < len(a) and a[i, 2] <= b[j, 2]):
            frame, time = data_a[a[i, 0] : a[i, 0] + a[i, 1]], a[i, 2]
            i += 1
        else:
            frame, time = data_b[b[j, 0] : b[j, 0] + b[j, 1]], b[j, 2]
            j += 1
        sequence, start, end = _redundancy(frame)
        if sequence < 0 or not _is_twin(frame, sequence, start, end, time, seen):
            _copy(frame, 0, data, at, end)
            table[count, 0], table[count, 1], table[count, 2] = at, end, time
            at += end
            count += 1
    return count
