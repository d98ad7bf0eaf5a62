"""The envelope that SV and GOOSE share: addresses, VLAN and HSR tags, APPID, length and the simulation bit."""

import re
import struct
from dataclasses import dataclass

from processbus.errors import FrameError

GOOSE, SV, VLAN, PROVIDER_VLAN, HSR = 0x88B8, 0x88BA, 0x8100, 0x88A8, 0x892F
DEFAULT_SOURCE = "02:00:00:00:00:01"
MAX_PDU = 1492  # what the 8-byte header leaves of an Ethernet payload
MAX_FRAME = 1536  # with tags and a PRP trailer
MIN_FRAME = 60
SIMULATED = 0x8000

_TAG_SIZES = {VLAN: 4, PROVIDER_VLAN: 4, HSR: 6}
_HEADER = struct.Struct(">HHHH")


def mac_bytes(mac: str | bytes) -> bytes:
    """From six bytes, or their text with colons or hyphens."""
    if isinstance(mac, bytes) and len(mac) == 6:
        return mac
    if isinstance(mac, str) and re.fullmatch(r"[0-9a-fA-F]{2}([:-]?[0-9a-fA-F]{2}){5}", mac.strip()):
        return bytes.fromhex(re.sub("[:-]", "", mac))
    raise ValueError(f"{mac!r} is not a MAC address such as 01-0C-CD-01-00-01")


@dataclass(frozen=True, slots=True)
class Link:
    """Where a stream is sent. `vlan` None sends no tag; 0 sends a tag with only the priority."""

    mac: str
    appid: int
    vlan: int | None = None
    priority: int = 4

    def __post_init__(self) -> None:
        object.__setattr__(self, "mac", mac_bytes(self.mac).hex(":"))
        limits = ("APPID", self.appid, 0xFFFF), ("VLAN", self.vlan or 0, 4095), ("priority", self.priority, 7)
        for name, value, most in limits:
            if not 0 <= value <= most:
                raise ValueError(f"{name} {value} is outside 0 to {most}")

    def header(self, source: str | bytes, ethertype: int) -> bytes:
        """A frame up to and including its APPID."""
        tag = b"" if self.vlan is None else struct.pack(">HH", VLAN, self.priority << 13 | self.vlan)
        return mac_bytes(self.mac) + mac_bytes(source) + tag + struct.pack(">HH", ethertype, self.appid)


def wrap(header: bytes, pdu: bytes, simulated: bool) -> bytes:
    """A whole frame from `Link.header` and a PDU."""
    if len(pdu) > MAX_PDU:
        raise ValueError(f"the message takes {len(pdu)} bytes and a frame holds {MAX_PDU}: make the data set smaller")
    return (header + struct.pack(">HHH", len(pdu) + 8, SIMULATED if simulated else 0, 0) + pdu).ljust(MIN_FRAME, b"\0")


def payload(frame: bytes) -> tuple[int, int]:
    """The Ethertype behind any tags (0 for a runt), and where its payload starts."""
    at = 12
    while at + 2 <= len(frame):
        ethertype = frame[at] << 8 | frame[at + 1]
        if ethertype not in _TAG_SIZES:
            return ethertype, at + 2
        at += _TAG_SIZES[ethertype]
    return 0, len(frame)


def unwrap(frame: bytes, at: int) -> tuple[int, int, bool]:
    """Start and end of the PDU in the payload at `at`, and the simulation bit. Padding and trailers fall outside."""
    if at + 8 > len(frame):
        raise FrameError("the frame ends inside its header")
    _, length, reserved, _ = _HEADER.unpack_from(frame, at)
    if not 8 <= length <= len(frame) - at:
        raise FrameError(f"the header gives a length of {length} where {len(frame) - at} bytes follow")
    return at + 8, at + length, reserved >= SIMULATED


def addresses(frame: bytes, at: int) -> tuple[Link, str]:
    """Destination and source of a frame whose payload is at `at`."""
    destination, appid = frame[:6].hex(":"), int.from_bytes(frame[at : at + 2])
    first, control = struct.unpack_from(">HH", frame, 12)
    tag = (control & 0xFFF, control >> 13) if first in (VLAN, PROVIDER_VLAN) else ()
    return Link(destination, appid, *tag), frame[6:12].hex(":")
