"""What the scapy layers of SV and GOOSE are built from."""

from collections.abc import Callable
from typing import Any

from scapy.fields import BitField, Field, LenField, XShortField
from scapy.layers.l2 import Dot1AD, Dot1Q, Ether
from scapy.packet import Packet, bind_layers

from processbus import ber, ethernet


class HSR(Packet):
    fields_desc = [BitField("path", 0, 4), BitField("size", 0, 12), XShortField("sequence", 0), XShortField("type", 0)]


class Header(Packet):
    fields_desc = [
        XShortField("appid", 0),
        LenField("length", None, adjust=lambda size: size + 8),
        BitField("simulated", 0, 1),
        BitField("reserved", 0, 31),
    ]

    def extract_padding(self, data: bytes) -> tuple[bytes, bytes]:
        return data[: self.length - 8], data[self.length - 8 :]


class Element(Field):
    """A BER element, which is absent where its value is None."""

    __slots__ = ("read", "tag", "write")

    def __init__(
        self, name: str, tag: int, default: Any, write: Callable[[Any], bytes] = bytes, read: Callable[..., Any] = bytes
    ) -> None:
        self.tag, self.write, self.read = tag, write, read
        super().__init__(name, default)

    def addfield(self, packet: Packet, data: bytes, value: Any) -> bytes:
        return data if value is None else data + ber.element(self.tag, self.write(value))

    def getfield(self, packet: Packet, data: bytes) -> tuple[bytes, Any]:
        if not data or data[0] != self.tag:
            return data, None
        _, start, end = ber.read(data, 0, len(data))
        return data[end:], self.read(data[start:end])


def number(name: str, tag: int, default: int | None, width: int = 0) -> Element:
    """Unsigned, in `width` bytes or as few as BER allows."""
    return Element(name, tag, default, lambda n: n.to_bytes(width or n.bit_length() // 8 + 1), int.from_bytes)


def text(name: str, tag: int, default: str | None) -> Element:
    return Element(name, tag, default, lambda value: value.encode("latin-1"), lambda data: data.decode("latin-1"))


class Constructed(Packet):
    """A packet whose fields are the content of one BER element."""

    ber_tag = 0

    def do_dissect(self, data: bytes) -> bytes:
        _, start, end = ber.read(data, 0, len(data))
        content = data[start:end]
        for field in self.fields_desc:
            content, self.fields[field.name] = field.getfield(self, content)
        return data[end:]

    def post_build(self, content: bytes, payload: bytes) -> bytes:
        return ber.element(self.ber_tag, content) + payload


def bind(layer: type[Packet], ethertype: int) -> None:
    for below in (Ether, Dot1Q, Dot1AD, HSR):
        bind_layers(below, layer, type=ethertype)


bind(HSR, ethernet.HSR)
