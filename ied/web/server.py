"""Serves an application from a thread, to a bounded number of connections."""

import asyncio
import socket
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import uvicorn
from starlette.types import ASGIApp
from uvicorn.protocols.http.h11_impl import H11Protocol

from ied.errors import InputError
from ied.live.site import Site

MAX_CONNECTIONS = 64
MAX_HEAD = 16_384  # bytes of a request's line and headers


class _Connection(H11Protocol):
    """At the limit, the one that has been silent longest makes room: stalled clients cannot keep others out."""

    heard = 0.0

    def connection_made(self, transport: Any) -> None:
        super().connection_made(transport)
        self.heard = time.monotonic()
        others: list[Any] = [each for each in self.connections if each.heard]  # type: ignore[union-attr]
        if len(others) > MAX_CONNECTIONS:
            quietest = min(others, key=lambda each: each.heard)
            quietest.heard = 0.0
            quietest.transport.abort()

    def data_received(self, data: bytes) -> None:
        self.heard = time.monotonic()
        super().data_received(data)


@contextmanager
def serving(app: ASGIApp, site: Site) -> Iterator[None]:
    try:
        family = socket.AF_INET6 if ":" in site.host else socket.AF_INET
        listener = socket.create_server((site.host, site.port), family=family)
    except (OSError, TypeError, UnicodeError):
        advice = "choose a free port on an address of this machine"
        raise InputError(f"--web {site.host}:{site.port}: cannot listen there; {advice}") from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    config = uvicorn.Config(
        app,
        http=_Connection,
        ws="none",
        lifespan="off",
        log_config=None,
        log_level="error",
        access_log=False,
        proxy_headers=False,
        server_header=False,
        backlog=MAX_CONNECTIONS,
        h11_max_incomplete_event_size=MAX_HEAD,
    )
    server = uvicorn.Server(config)
    thread = threading.Thread(target=lambda: asyncio.run(server.serve([listener])), daemon=True)
    thread.start()
    try:
        yield
    finally:
        server.should_exit = server.force_exit = True
        thread.join(1.0)
