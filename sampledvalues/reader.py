"""Compiled: checks each frame whole, then offers its ASDUs to the streams with that svID."""

import inspect
import zlib
from typing import Any

import numpy as np
from numba import njit

from processbus.ethernet import HSR, PROVIDER_VLAN, SV, VLAN
from processbus.memory import array_at
from sampledvalues import admission, message, ring, state
from sampledvalues.admission import is_quiet, offer
from sampledvalues.message import MAX_ASDUS
from sampledvalues.ring import OPTIONS, compiled, number, report
from sampledvalues.state import STATE

_ASDU_FIELDS = ("name", "name_size", "count", "conf_rev", "synch", "data", "data_size", "bad_width")
_FRAME_FIELDS = ("destination", "appid", "sender", "simulated", "time")
FOUND = np.dtype([(name, np.int64) for name in _ASDU_FIELDS + _FRAME_FIELDS])
_WIDTHS = np.array([message.WIDTHS.get(tag, ("", -1))[1] for tag in range(256)])


@njit(cache=True, **OPTIONS)
def name_key(name: Any) -> int:
    key = 0
    for byte in name:
        key = key * 31 + byte
    return key


@compiled
def _element(frame: Any, at: int, end: int) -> tuple[int, int, int]:
    """Tag, start and end of the content; the tag is -1 if the element does not fit."""
    if at + 2 > end:
        return -1, end, end
    size, start = number(frame, at + 1, 1), at + 2
    if size >= 0x80:
        start += size - 0x80
        if not 0x81 <= size <= 0x84 or start > end:
            return -1, end, end
        size = number(frame, at + 2, size - 0x80)
    if start + size > end:
        return -1, end, end
    return number(frame, at, 1), start, start + size


@compiled
def _read_asdu(frame: Any, at: int, end: int, asdu: Any) -> bool:
    asdu.name = asdu.count = asdu.conf_rev = asdu.data = -1
    asdu.synch = asdu.bad_width = 0
    while at < end:
        tag, start, at = _element(frame, at, end)
        if tag < 0:
            return False
        if _WIDTHS[tag] >= 0 and _WIDTHS[tag] != at - start:
            asdu.bad_width = tag << 16 | at - start
        elif tag == message.SV_ID:
            asdu.name, asdu.name_size = start, at - start
        elif tag == message.COUNT:
            asdu.count = number(frame, start, 2)
        elif tag == message.CONF_REV:
            asdu.conf_rev = number(frame, start, 4)
        elif tag == message.SYNCH:
            asdu.synch = frame[start]
        elif tag == message.DATA:
            asdu.data, asdu.data_size = start, at - start
    return asdu.name >= 0 and (asdu.bad_width != 0 or min(asdu.count, asdu.conf_rev, asdu.data) >= 0)


@compiled
def _read_pdu(frame: Any, at: int, found: Any) -> int:
    """Fills `found` from the payload at `at`. Returns the number of ASDUs, 0 if the frame is malformed."""
    if at + 8 > len(frame) or at + number(frame, at + 2, 2) > len(frame):
        return 0
    tag, at, end = _element(frame, at + 8, at + number(frame, at + 2, 2))
    if tag != message.PDU:
        return 0
    stated = first = last = 0
    while at < end:
        tag, start, at = _element(frame, at, end)
        if tag < 0:
            return 0
        if tag == message.NO_ASDU:
            stated = number(frame, start, at - start) if at - start <= 4 else 0
        elif tag == message.SEQUENCE:
            first, last = start, at
    count = 0
    while first < last:
        tag, start, first = _element(frame, first, last)
        if tag != message.ASDU or count == MAX_ASDUS or not _read_asdu(frame, start, first, found[count]):
            return 0
        count += 1
    return count if count == stated else 0


@compiled
def _payload(frame: Any) -> int:
    """Where the payload starts behind any tags, or 0 if the frame is not sampled values."""
    at = 12
    while at + 2 <= len(frame):
        ethertype = number(frame, at, 2)
        if ethertype in (VLAN, PROVIDER_VLAN):
            at += 4
        elif ethertype == HSR:
            at += 6
        else:
            return at + 2 if ethertype == SV else 0
    return 0


@compiled
def _has_name(stream: Any, name: Any) -> bool:
    if len(name) != stream.name_size:
        return False
    own, difference = array_at(stream.name, len(name), np.uint8), 0
    for i in range(len(name)):
        difference |= own[i] ^ name[i]
    return difference == 0


@compiled
def _read_frame(frame: Any, at: int, time: int, cells: Any) -> None:
    found = array_at(cells[state.SCRATCH], MAX_ASDUS, FOUND)
    count = _read_pdu(frame, at, found)
    sound, wanted = count > 0, False
    for i in range(count):
        sound &= found[i].bad_width == 0
    for i in range(count):
        asdu = found[i]
        asdu.destination, asdu.appid, asdu.time = number(frame, 0, 6), number(frame, at, 2), time
        asdu.sender, asdu.simulated = number(frame, 6, 6) << 16 | asdu.appid, frame[at + 4] >> 7
        name = frame[asdu.name : asdu.name + asdu.name_size]
        key = name_key(name)
        for entry in range(state.DIRECTORY, len(cells), 2):
            if cells[entry] != key:
                continue
            stream = array_at(cells[entry + 1], 1, STATE)[0]
            if not _has_name(stream, name):
                continue
            wanted = True
            if sound:
                if offer(stream, asdu, frame[asdu.data : asdu.data + asdu.data_size], i == 0):
                    stream.arrival = time
                    stream.frames += i == count - 1
            elif asdu.bad_width and is_quiet(stream, time):
                stream.rejected += 1
                report(stream, state.BAD_WIDTH, asdu.bad_width, 1)
    if not sound:
        cells[state.MALFORMED] += 1
    elif not wanted:
        cells[state.FOREIGN] += 1


def _cached_for(sources: int) -> Any:
    """numba's cache notices changes to this file alone, but its key includes the variables of a closure."""

    @njit(cache=True, **OPTIONS)
    def read_batch(data: Any, table: Any, count: int, cells: Any, others: Any) -> int:
        """Lists the frames that are not sampled values in `others`, and returns their number."""
        _ = sources
        passed = 0
        for i in range(count):
            frame = data[table[i, 0] : table[i, 0] + table[i, 1]]
            at = _payload(frame)
            if at:
                _read_frame(frame, at, table[i, 2], cells)
            else:
                others[passed] = i
                passed += 1
        return passed

    return read_batch


read_batch = _cached_for(zlib.crc32("".join(map(inspect.getsource, (admission, message, ring, state))).encode()))
