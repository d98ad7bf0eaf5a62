"""Reading a GOOSE frame."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from goose.data import Value, decode_untyped, flatten
from processbus import FrameError, Link, ber, ethernet

PDU, GOCB_REF, TIME_TO_LIVE, DATA_SET, GO_ID, TIME, ST_NUM, SQ_NUM = 0x61, *range(0x80, 0x87)
SIMULATION, CONF_REV, NEEDS_COMMISSIONING, ENTRIES, ALL_DATA = 0x87, 0x88, 0x89, 0x8A, 0xAB
_NUMBERS = {
    TIME_TO_LIVE: "timeAllowedtoLive",
    ST_NUM: "stNum",
    SQ_NUM: "sqNum",
    CONF_REV: "confRev",
    ENTRIES: "numDatSetEntries",
}


class Fields(NamedTuple):
    """What follows gocbRef, with text, time and data still encoded."""

    time_to_live_ms: int
    st_num: int
    sq_num: int
    conf_rev: int
    entries: int
    simulated: bool
    needs_commissioning: bool
    data_set: bytes
    go_id: bytes
    time: bytes
    data: bytes


def read_reference(frame: bytes, at: int) -> tuple[bytes, int, int, bool]:
    """For the payload at `at`: gocbRef, the span of the other fields, and the header's simulation bit."""
    start, end, simulated = ethernet.unwrap(frame, at)
    outer, start, end = ber.read(frame, start, end)
    first, start, rest = ber.read(frame, start, end)
    if outer != PDU or first != GOCB_REF:
        raise FrameError("the payload is not a GOOSE message")
    return frame[start:rest], rest, end, simulated


def read_fields(rest: bytes, simulated: bool) -> Fields:
    found: dict[int, bytes] = {}
    for tag, content in ber.elements(rest):
        if tag in found:
            raise FrameError(f"field 0x{tag:02x} comes twice")
        found[tag] = content
    numbers = [int.from_bytes(found.get(tag) or b"\xff" * 5) for tag in _NUMBERS]
    if max(numbers) >> 32:
        raise FrameError(f"{list(_NUMBERS.values())[numbers.index(max(numbers))]} is missing or too large")
    if len(found.get(TIME, b"")) != 8 or ALL_DATA not in found:
        raise FrameError("t or allData is missing or has the wrong size")
    time_to_live, st_num, sq_num, conf_rev, entries = numbers
    return Fields(
        time_to_live,
        st_num,
        sq_num,
        conf_rev,
        entries,
        simulated or any(found.get(SIMULATION, b"")),
        any(found.get(NEEDS_COMMISSIONING, b"")),
        found.get(DATA_SET, b""),
        found.get(GO_ID, b""),
        found[TIME],
        found[ALL_DATA],
    )


def read_entries(fields: Fields) -> list[Any]:
    entries = decode_untyped(fields.data)
    if len(entries) != fields.entries:
        raise FrameError(f"numDatSetEntries is {fields.entries} but {len(entries)} entries follow")
    return entries


@dataclass(frozen=True, slots=True)
class Message:
    link: Link
    source: str
    gocb_ref: str
    data_set: str
    go_id: str
    time_to_live_ms: int
    time: int
    time_quality: int
    st_num: int
    sq_num: int
    conf_rev: int
    simulated: bool
    needs_commissioning: bool
    entries: tuple[Any, ...]  # one for each member: structures are tuples, arrays lists

    @property
    def values(self) -> list[Value]:
        return flatten(self.entries)


def decode(frame: bytes) -> Message | None:
    """None unless the frame is GOOSE. Raises FrameError if it is malformed."""
    ethertype, at = ethernet.payload(frame)
    if ethertype != ethernet.GOOSE:
        return None
    reference, start, end, simulated = read_reference(frame, at)
    fields = read_fields(frame[start:end], simulated)
    return Message(
        *ethernet.addresses(frame, at),
        gocb_ref=reference.decode("latin-1"),
        data_set=fields.data_set.decode("latin-1"),
        go_id=fields.go_id.decode("latin-1"),
        time_to_live_ms=fields.time_to_live_ms,
        time=ber.utc_time(fields.time),
        time_quality=fields.time[7],
        st_num=fields.st_num,
        sq_num=fields.sq_num,
        conf_rev=fields.conf_rev,
        simulated=fields.simulated,
        needs_commissioning=fields.needs_commissioning,
        entries=tuple(read_entries(fields)),
    )
