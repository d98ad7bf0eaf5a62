"""IEC 60870-5-104 data units: two octets of cause, two of common address, three of object address. Times are UTC."""

import struct
from collections.abc import Iterable, Iterator
from datetime import UTC, datetime
from itertools import groupby
from typing import NamedTuple

from ied.gateway import points
from ied.gateway.outlet import PeerError
from ied.gateway.points import Event, Sample
from ied.messages import QUESTIONABLE, TEST

MAX_SIZE = 249
BROADCAST = 0xFFFF

PLAIN = {"single": 1, "double": 3, "measured": 13}
TIMED = {"single": 30, "double": 31, "measured": 36}
SINGLE_COMMAND, DOUBLE_COMMAND, TIMED_SINGLE_COMMAND, TIMED_DOUBLE_COMMAND = 45, 46, 58, 59
END_OF_INITIALISATION, INTERROGATION, COUNTER_INTERROGATION, CLOCK_SYNCHRONISATION, TEST_COMMAND = (
    70,
    100,
    101,
    103,
    107,
)

SPONTANEOUS, INITIALISED, ACTIVATION, CONFIRMATION, DEACTIVATION, DEACTIVATED, TERMINATION = 3, 4, 6, 7, 8, 9, 10
INTERROGATED, UNKNOWN_TYPE, UNKNOWN_CAUSE, UNKNOWN_STATION, UNKNOWN_OBJECT = 20, 44, 45, 46, 47
NEGATIVE, TEST_FLAG = 0x40, 0x80

_HEADER = struct.Struct("<BBBBH")


class Asdu(NamedTuple):
    type: int
    objects: int
    cause: int  # with the negative and test flags
    originator: int
    station: int
    body: bytes

    @classmethod
    def decode(cls, data: bytes) -> "Asdu":
        if len(data) < _HEADER.size + 3:
            raise PeerError("a data unit is cut short")
        return cls._make((*_HEADER.unpack_from(data), data[_HEADER.size :]))

    def encode(self) -> bytes:
        return _HEADER.pack(*self[:5]) + self.body

    def answer(self, cause: int, ok: bool = True) -> "Asdu":
        return self._replace(cause=self.cause & TEST_FLAG | cause | (0 if ok else NEGATIVE))

    @property
    def ioa(self) -> int:
        return int.from_bytes(self.body[:3], "little")


def pack(events: Iterable[Event], cause: int, station: int, originator: int = 0, timed: bool = True) -> Iterator[Asdu]:
    """Units that hold the events in their order."""
    for (kind, test), run in groupby(events, lambda event: (event[0].kind, event[1].quality & TEST)):
        items = [
            (point.ioa or 0).to_bytes(3, "little") + _element(kind, sample) + (_time(sample) if timed else b"")
            for point, sample in run
        ]
        room = (MAX_SIZE - _HEADER.size) // len(items[0])
        type_id, flags = (TIMED if timed else PLAIN)[kind], TEST_FLAG if test else 0
        for part in (items[i : i + room] for i in range(0, len(items), room)):
            yield Asdu(type_id, len(part), cause | flags, originator, station, b"".join(part))


def read_time(data: bytes) -> datetime | None:
    """None for a time that is marked invalid or cannot be."""
    ms, minute, hour, day, month, year = struct.unpack("<HBBBBB", data)
    try:
        date = (2000 + (year & 0x7F), month & 0xF, day & 0x1F)
        return None if minute & 0x80 else datetime(*date, hour & 0x1F, minute & 0x3F, ms // 1000, ms % 1000 * 1000, UTC)
    except ValueError:
        return None


def _element(kind: str, sample: Sample) -> bytes:
    quality, validity = sample.quality, sample.quality & points.VALIDITY
    flags = (
        0x80 * (0 < validity < QUESTIONABLE)
        | 0x40 * bool(validity == QUESTIONABLE or quality & points.OLD_DATA)
        | 0x20 * bool(quality & points.SUBSTITUTED)
        | 0x10 * bool(quality & points.BLOCKED)
    )
    if kind == "measured":
        return struct.pack("<fB", sample.value, flags | bool(quality & points.OVERFLOW))
    return bytes([flags | int(sample.value) & (1 if kind == "single" else 3)])


def _time(sample: Sample) -> bytes:
    seconds, ms = divmod(sample.time // 1_000_000, 1000)
    at = datetime.fromtimestamp(seconds, UTC)
    invalid = 0x80 * bool(sample.quality & points.BAD_TIME or not 2000 <= at.year < 2100)
    day = at.day | at.isoweekday() << 5
    return struct.pack("<HBBBBB", at.second * 1000 + ms, at.minute | invalid, at.hour, day, at.month, at.year % 100)
