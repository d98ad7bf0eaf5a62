"""Importing this teaches scapy `Ether() / GOOSE() / GoosePdu(gocbRef="LD/LLN0$GO$cb", allData=...)`."""

from typing import Any

from scapy.packet import bind_layers

from goose import message
from goose.data import decode_untyped
from processbus import ethernet
from processbus.layer import Constructed, Element, Header, bind, number, text

__all__ = ["GOOSE", "GoosePdu"]


class GOOSE(Header):
    pass


class GoosePdu(Constructed):
    """`t` and `allData` are the encoded bytes, so that any frame can be built; `entries` decodes the data."""

    ber_tag = message.PDU
    fields_desc = [
        text("gocbRef", message.GOCB_REF, ""),
        number("timeAllowedtoLive", message.TIME_TO_LIVE, 2000),
        text("datSet", message.DATA_SET, ""),
        text("goID", message.GO_ID, None),
        Element("t", message.TIME, bytes(8)),
        number("stNum", message.ST_NUM, 1),
        number("sqNum", message.SQ_NUM, 0),
        number("simulation", message.SIMULATION, 0, 1),
        number("confRev", message.CONF_REV, 1),
        number("ndsCom", message.NEEDS_COMMISSIONING, 0, 1),
        number("numDatSetEntries", message.ENTRIES, 0),
        Element("allData", message.ALL_DATA, b""),
    ]

    @property
    def entries(self) -> list[Any]:
        return decode_untyped(self.allData or b"")


bind(GOOSE, ethernet.GOOSE)
bind_layers(GOOSE, GoosePdu)
