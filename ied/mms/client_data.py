"""MMS Data as a client reads it, and the names that it has on the wire."""

from collections.abc import Sequence
from typing import NamedTuple

from goose.data import ARRAY, BITS, STRUCTURE, UTC_TIME, decode_untyped
from processbus import FrameError, ber
from scl.model import Ied, Value

_ACCESS_ERROR = 0x80
_CLOCK_FAILED_OR_UNSYNCHRONISED = 0x60


class Unsynchronised(int):
    """A timestamp whose IED says that its clock is not to be trusted."""


class Name(NamedTuple):
    domain: str
    item: str  # XCBR1$ST$Pos

    def __str__(self) -> str:
        return f"{self.domain}/{self.item}"

    def child(self, name: str) -> "Name":
        return Name(self.domain, f"{self.item}${name}")

    @classmethod
    def of(cls, ied: Ied, ref: str, fc: str) -> "Name":
        inst, _, path = ref.partition("/")
        node, *rest = path.split(".")
        return cls(ied.devices[inst].name, "$".join([node, fc, *rest]))

    def ref(self, ied: Ied) -> str:
        inst = next((device.inst for device in ied.devices.values() if device.name == self.domain), self.domain)
        node, *rest = self.item.split("$")
        return ".".join([f"{inst}/{node}", *rest[1:]])


def timestamp(time: int, quality: int) -> int:
    """To the microsecond: the fraction on the wire is binary, so a whole millisecond may come a little short."""
    time = round(time, -3)
    return Unsynchronised(time) if quality & _CLOCK_FAILED_OR_UNSYNCHRONISED else time


def leaves(tag: int, content: bytes) -> list[Value | None]:
    """The basic values of an element in order, with None for what the IED could not read."""
    if tag in (ARRAY, STRUCTURE):
        return [leaf for inner in ber.elements(content) for leaf in leaves(*inner)]
    if tag == _ACCESS_ERROR:
        return [None]
    if tag == UTC_TIME:
        return [timestamp(ber.utc_time(content), content[7])]
    if tag == BITS and len(content) == 3:  # a quality, even where the padding is counted as bits
        content = b"\3" + content[1:]
    return decode_untyped(ber.element(tag, content))


def named(refs: Sequence[str], tag: int, content: bytes) -> dict[str, Value | None]:
    """The leaves by reference. All are None if the element is not of the expected type."""
    try:
        return dict(zip(refs, leaves(tag, content), strict=True))
    except (ValueError, FrameError):
        return dict.fromkeys(refs)


def set_bits(content: bytes) -> list[int]:
    """The positions of the ones in a bit string."""
    found = [8 * at + bit for at, byte in enumerate(content[1:]) if byte for bit in range(8) if byte & 0x80 >> bit]
    return [position for position in found if position < 8 * (len(content) - 1) - content[0]]


def bit_string(positions: set[int], count: int) -> bytes:
    size = (count + 7) // 8
    word = sum(1 << 8 * size - 1 - position for position in positions if position < count)
    return ber.element(BITS, bytes([-count % 8]) + word.to_bytes(size))
