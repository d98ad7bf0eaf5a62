"""Sampled values (IEC 61850-9-2) without I/O or clocks. numba is loaded with the first Subscriber."""

from sampledvalues.config import StreamConfig
from sampledvalues.message import Asdu, Message, decode
from sampledvalues.publisher import Publisher
from sampledvalues.state import BRIDGED, MISSING, RECEIVED
from sampledvalues.stream import Stream
from sampledvalues.subscriber import Subscriber

__all__ = [
    "BRIDGED",
    "MISSING",
    "RECEIVED",
    "Asdu",
    "Message",
    "Publisher",
    "Stream",
    "StreamConfig",
    "Subscriber",
    "decode",
]
