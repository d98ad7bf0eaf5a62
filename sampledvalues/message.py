"""Reading a frame into plain objects, for tools. The subscriber has a compiled reader that accepts the same frames."""

import struct
from dataclasses import dataclass

from processbus import FrameError, Link, ber, ethernet

PDU, NO_ASDU, SEQUENCE, ASDU = 0x60, 0x80, 0xA2, 0x30
SV_ID, DATA_SET, COUNT, CONF_REV, REFRESH_TIME, SYNCH, RATE, DATA, MODE, GRANDMASTER = range(0x80, 0x8A)
WIDTHS = {
    COUNT: ("smpCnt", 2),
    CONF_REV: ("confRev", 4),
    REFRESH_TIME: ("refrTm", 8),
    SYNCH: ("smpSynch", 1),
    RATE: ("smpRate", 2),
    MODE: ("smpMod", 2),
    GRANDMASTER: ("gmIdentity", 8),
}
MAX_ASDUS = 128


@dataclass(frozen=True, slots=True)
class Asdu:
    sv_id: str
    smp_cnt: int
    conf_rev: int
    smp_synch: int
    data: bytes
    data_set: str | None = None
    refresh_time: int | None = None
    smp_rate: int | None = None
    smp_mod: int | None = None
    grandmaster: bytes | None = None

    @property
    def values(self) -> tuple[int, ...]:
        """The data read as INT32 and quality pairs."""
        return struct.unpack_from(">" + "i4x" * (len(self.data) // 8), self.data)

    @property
    def quality(self) -> tuple[int, ...]:
        return struct.unpack_from(">" + "4xI" * (len(self.data) // 8), self.data)


@dataclass(frozen=True, slots=True)
class Message:
    link: Link
    source: str
    simulated: bool
    asdus: tuple[Asdu, ...]


def decode(frame: bytes) -> Message | None:
    """None unless the frame is sampled values. Raises FrameError if it is malformed."""
    ethertype, at = ethernet.payload(frame)
    if ethertype != ethernet.SV:
        return None
    start, end, simulated = ethernet.unwrap(frame, at)
    tag, start, end = ber.read(frame, start, end)
    if tag != PDU:
        raise FrameError("the payload is not a sampled-value message")
    fields = dict(ber.elements(frame[start:end]))
    asdus = tuple(_asdu(*element) for element in ber.elements(fields.get(SEQUENCE, b"")))
    stated = fields.get(NO_ASDU, b"")
    if not 0 < len(asdus) <= MAX_ASDUS or len(stated) > 4 or int.from_bytes(stated) != len(asdus):
        raise FrameError(f"noASDU does not match the {len(asdus)} ASDUs that follow")
    return Message(*ethernet.addresses(frame, at), simulated, asdus)


def _asdu(tag: int, content: bytes) -> Asdu:
    fields = {}
    for field, value in ber.elements(content):
        if field in WIDTHS and len(value) != WIDTHS[field][1]:
            raise FrameError(wrong_width(field, len(value)))
        fields[field] = value
    if tag != ASDU or not fields.keys() >= {SV_ID, COUNT, CONF_REV, DATA}:
        raise FrameError("an ASDU lacks svID, smpCnt, confRev or data")
    return Asdu(
        fields[SV_ID].decode("latin-1"),
        int.from_bytes(fields[COUNT]),
        int.from_bytes(fields[CONF_REV]),
        int.from_bytes(fields.get(SYNCH, b"")),
        fields[DATA],
        fields[DATA_SET].decode("latin-1") if DATA_SET in fields else None,
        ber.utc_time(fields[REFRESH_TIME]) if REFRESH_TIME in fields else None,
        int.from_bytes(fields[RATE]) if RATE in fields else None,
        int.from_bytes(fields[MODE]) if MODE in fields else None,
        fields.get(GRANDMASTER),
    )


def wrong_width(tag: int, width: int) -> str:
    name, expected = WIDTHS[tag]
    return f"{name} is {width} bytes wide, expected {expected}"
