"""What the control-centre protocols share: who may connect, and which one connection is given the events."""

import asyncio
import logging
import socket
from dataclasses import dataclass, field
from ipaddress import ip_address
from typing import Any, Generic, TypeVar

from ied.gateway.commands import Commands, Master
from ied.gateway.map import Listener, Output
from ied.gateway.points import Table
from ied.gateway.store import Queue

log = logging.getLogger(__name__)

MAX_CONNECTIONS = 8
MAX_UNSENT = 1 << 20  # bytes that a master leaves unread
TICK = 0.25

L = TypeVar("L", bound=Listener)


class PeerError(Exception):
    """The master broke the protocol or fell silent, and its connection ends."""


@dataclass
class Outlet(Generic[L]):
    name: str
    settings: L
    table: Table
    queue: Queue
    commands: Commands
    outputs: dict[int, Output]
    sessions: set["Session[L]"] = field(default_factory=set)
    active: "Session[L] | None" = None
    restarted: bool = True  # until a master has been told


class Session(asyncio.Protocol, Generic[L]):
    """One connection. A protocol supplies `receive` and `send_due`."""

    def __init__(self, outlet: Outlet[L]) -> None:
        self.outlet, self.settings, self.queue = outlet, outlet.settings, outlet.queue
        self.now = asyncio.get_running_loop().time
        self.heard = self.now()

    def receive(self, data: bytes) -> None:
        raise NotImplementedError

    def send_due(self) -> None:
        raise NotImplementedError

    def connection_made(self, transport: Any) -> None:
        self._transport: asyncio.Transport = transport
        host, port = transport.get_extra_info("peername") or ("0.0.0.0", 0)
        self.master = Master(f"{self.outlet.name} {host}:{port}", self.settings)
        allowed = self.settings.masters
        if allowed is not None and not any(ip_address(host) in network for network in allowed):
            self.close("it is not among the map's `masters`")
        elif len(self.outlet.sessions) >= MAX_CONNECTIONS:
            self.close(f"the limit is {MAX_CONNECTIONS} connections")
        else:
            transport.get_extra_info("socket").setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            self.outlet.sessions.add(self)
            log.info("%s: connected", self.master.name)
            self._tick()

    def connection_lost(self, error: Exception | None) -> None:
        if self in self.outlet.sessions:
            self.close("the master left")

    def data_received(self, data: bytes) -> None:
        self.heard = self.now()
        try:
            self.receive(data)
        except PeerError as error:
            self.close(str(error))
        self.wake()

    def wake(self) -> None:
        try:
            if self in self.outlet.sessions:
                self.send_due()
        except PeerError as error:
            self.close(str(error))

    def activate(self) -> None:
        """The newest master takes over: the one before may be its own dead connection."""
        if self.outlet.active not in (None, self):
            self.outlet.active.close(f"{self.master.name} took over")
        self.outlet.active, self.queue.wake = self, self.wake

    def write(self, data: bytes) -> None:
        if self._transport.get_write_buffer_size() > MAX_UNSENT:
            raise PeerError("the master does not read")
        if not self._transport.is_closing():
            self._transport.write(data)

    def close(self, why: str) -> None:
        log.info("%s: closed: %s", self.master.name, why)
        self.outlet.sessions.discard(self)
        if self.outlet.active is self:
            self.outlet.active = None
        self.outlet.commands.release(self.master)
        self._transport.abort()

    def _tick(self) -> None:
        if self in self.outlet.sessions:
            asyncio.get_running_loop().call_later(TICK, self._tick)
            self.wake()
