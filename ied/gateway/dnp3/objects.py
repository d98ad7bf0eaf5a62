"""DNP3 objects: the headers and commands that a master sends, and the values and events that it gets."""

import struct
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from ied.gateway import points
from ied.gateway.points import Event, Sample
from ied.messages import TEST

STATIC = {"single": (1, 2), "double": (3, 2), "measured": (30, 5)}  # group and variation
EVENTS = {"single": (2, 2), "double": (4, 2), "measured": (32, 7)}
MAX_HEADERS = 64
CLASSES, CLASS_0, CLASS_1 = 60, 1, 2

# The second octet of the internal indications.
NO_FUNCTION, OBJECT_UNKNOWN, PARAMETER_ERROR, OVERFLOW = 1, 2, 4, 8

_RANGES = {0x00: "<BB", 0x01: "<HH", 0x06: "", 0x07: "<B", 0x08: "<H"}
_INDEXED = {0x17: "<BB", 0x28: "<HH"}
_CROB = struct.Struct("<BBIIB")
# Control codes: latch on, latch off, close, trip; the last two with or without "pulse on".
_CODES = {0x03: True, 0x04: False, 0x41: True, 0x81: False, 0x40: True, 0x80: False}


class Refused(Exception):
    """The request cannot be served; `indication` says why."""

    def __init__(self, indication: int) -> None:
        self.indication = indication


class Header(NamedTuple):
    group: int
    variation: int
    indexes: range | None
    limit: int | None


def headers(body: bytes) -> Iterator[Header]:
    """The headers of a request that holds no objects."""
    for _ in range(MAX_HEADERS):
        if not body:
            return
        if len(body) < 3 or (form := _RANGES.get(body[2])) is None or len(body) < 3 + struct.calcsize(form):
            raise Refused(PARAMETER_ERROR)
        numbers = struct.unpack_from(form, body, 3)
        indexes = range(numbers[0], numbers[1] + 1) if len(numbers) == 2 else None
        yield Header(body[0], body[1], indexes, numbers[0] if len(numbers) == 1 else None)
        body = body[3 + struct.calcsize(form) :]
    if body:
        raise Refused(PARAMETER_ERROR)


def command(body: bytes) -> tuple[int, bool | None]:
    """The index and value of a request's one relay output block. The value is None unless it means on or off."""
    if body[:2] != b"\x0c\x01":
        raise Refused(OBJECT_UNKNOWN)
    form = _INDEXED.get(body[2]) if len(body) > 2 else None
    if form is None or len(body) != 3 + struct.calcsize(form) + _CROB.size:
        raise Refused(PARAMETER_ERROR)
    objects, index = struct.unpack_from(form, body, 3)
    if objects != 1:
        raise Refused(PARAMETER_ERROR)
    code, count, *_ = _CROB.unpack(body[-_CROB.size :])
    return index, _CODES.get(code) if count == 1 else None


def pack_events(events: Iterable[Event], room: int) -> tuple[bytes, int]:
    """As many of the events as fit, in their order, and how many those are."""
    data, packed = b"", 0
    for kind, run in groupby(events, lambda event: event[0].kind):
        items = [
            struct.pack("<H", point.dnp3) + _value(kind, sample) + (sample.time // 1_000_000).to_bytes(6, "little")
            for point, sample in run
        ]
        count = min(len(items), (room - len(data) - 5) // len(items[0]))
        if count > 0:
            data += struct.pack("<BBBH", *EVENTS[kind], 0x28, count) + b"".join(items[:count])
            packed += count
        if count < len(items):
            break
    return data, packed


def pack_static(values: Iterable[Event], room: int) -> list[bytes]:
    """The values, in pieces of at most `room` octets."""
    pieces = [b""]
    ordered = sorted((STATIC[point.kind], point.dnp3 or 0, _value(point.kind, sample)) for point, sample in values)
    for (variation, _), run in groupby(enumerate(ordered), lambda item: (item[1][0], item[1][1] - item[0])):
        items = [item for _, item in run]
        while items:
            count = (room - len(pieces[-1]) - 7) // len(items[0][2])
            if count <= 0:
                pieces.append(b"")
                continue
            part, items = items[:count], items[count:]
            pieces[-1] += struct.pack("<BBBHH", *variation, 0x01, part[0][1], part[-1][1])
            pieces[-1] += b"".join(item[2] for item in part)
    return [piece for piece in pieces if piece]


def _value(kind: str, sample: Sample) -> bytes:
    quality = sample.quality
    flags = (
        0x01 * (not quality & (points.VALIDITY | TEST))
        | 0x04 * bool(quality & points.SOURCE_LOST)
        | 0x08 * bool(quality & points.SUBSTITUTED)
    )
    if kind == "measured":
        flags |= 0x20 * bool(quality & (points.OVERFLOW | points.OUT_OF_RANGE))
        return struct.pack("<Bf", flags | 0x40 * bool(quality & points.BAD_REFERENCE), sample.value)
    state = int(sample.value) << (7 if kind == "single" else 6) & 0xC0
    return bytes([flags | 0x20 * bool(quality & points.OSCILLATORY) | state])
