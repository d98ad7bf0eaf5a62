"""Ethernet for the process bus: ports on interfaces, a local bus and capture files.

numba and scapy are loaded when a port that needs them is opened, not on import.
"""

from collections.abc import Sequence

from processbus.batch import Batch
from processbus.capture import CaptureReader, CaptureWriter
from processbus.errors import FrameError, PortError
from processbus.ethernet import Link
from processbus.interface import InterfacePort
from processbus.local import LocalPort
from processbus.port import Port
from processbus.prp import PrpPort

__all__ = [
    "Batch",
    "CaptureReader",
    "CaptureWriter",
    "FrameError",
    "InterfacePort",
    "Link",
    "LocalPort",
    "Port",
    "PortError",
    "PrpPort",
    "open_port",
]


def open_port(interfaces: Sequence[str] = ()) -> Port:
    """The local bus for no interface, that interface for one, PRP for two."""
    if not interfaces:
        return LocalPort()
    if len(interfaces) == 1:
        return InterfacePort(interfaces[0])
    if len(interfaces) > 2 or interfaces[0] == interfaces[1]:
        raise PortError(f"cannot use {', '.join(interfaces)}: name one interface, or two different ones for PRP")
    first = InterfacePort(interfaces[0])
    try:
        return PrpPort(first, InterfacePort(interfaces[1]))
    except PortError:
        first.close()
        raise
