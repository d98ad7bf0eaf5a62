"""Importing this teaches scapy `Ether() / SV() / SavPdu(asdus=[ASDU(svID="MU", smpCnt=1, seqData=...)])`."""

from scapy.packet import bind_layers

from processbus import ber, ethernet
from processbus.layer import Constructed, Element, Header, bind, number, text
from sampledvalues import message

__all__ = ["ASDU", "SV", "SavPdu"]


class SV(Header):
    pass


class ASDU(Constructed):
    ber_tag = message.ASDU
    fields_desc = [
        text("svID", message.SV_ID, ""),
        text("datSet", message.DATA_SET, None),
        number("smpCnt", message.COUNT, 0, 2),
        number("confRev", message.CONF_REV, 1, 4),
        Element("refrTm", message.REFRESH_TIME, None),
        number("smpSynch", message.SYNCH, 2, 1),
        number("smpRate", message.RATE, None, 2),
        Element("seqData", message.DATA, bytes(64)),
        number("smpMod", message.MODE, None, 2),
        Element("gmIdentity", message.GRANDMASTER, None),
    ]


def _write(asdus: list[ASDU]) -> bytes:
    return b"".join(map(bytes, asdus))


def _read(data: bytes) -> list[ASDU]:
    return [ASDU(ber.element(*element)) for element in ber.elements(data)]


class _AsduList(Element):
    islist = holds_packets = True


class SavPdu(Constructed):
    """`noASDU` is counted unless it is given."""

    ber_tag = message.PDU
    fields_desc = [
        number("noASDU", message.NO_ASDU, None),
        Element("security", 0x81, None),
        _AsduList("asdus", message.SEQUENCE, [], _write, _read),
    ]

    def post_build(self, content: bytes, payload: bytes) -> bytes:
        count = ber.integer(message.NO_ASDU, len(self.asdus)) if self.noASDU is None else b""
        return super().post_build(count + content, payload)


bind(SV, ethernet.SV)
bind_layers(SV, SavPdu)
