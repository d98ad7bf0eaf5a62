"""An MMS server for IEDs of an SCL file.

One thread does all that touches libiec61850. Other threads only add to its queue, so they never wait for a client,
and a backend may call `apply` from inside `request`.
"""

import errno
import logging
import socket
import threading
from collections import deque
from collections.abc import Iterable, Sequence
from contextlib import ExitStack, closing
from pathlib import Path
from typing import Self

from ied.errors import InputError
from ied.messages import Backend, Change
from ied.mms.native import lib
from ied.mms.security import HandshakeGuard, Tls
from ied.mms.services import Services
from scl.model import Ied

__all__ = ["Server", "Tls"]

log = logging.getLogger(__name__)

_BATCH = 1000  # changes between two turns of the clients, so that a burst neither stalls them nor fills their buffers


class Server:
    """Serves IEDs whose logical devices have different names.

    The backend gets each command on the server's thread, and clients wait while it answers. `files` is the folder to
    serve; many clients look for records in COMTRADE/ inside it. `start` loads libiec61850 (GPL-3.0), so call it in no
    process that imports scapy.
    """

    def __init__(
        self,
        ieds: Sequence[Ied],
        backend: Backend,
        host: str = "127.0.0.1",
        port: int = 102,
        *,
        files: Path | None = None,
        log_dir: Path | None = None,
        password: str | None = None,
        tls: Tls | None = None,
    ) -> None:
        self.host, self.port = host, port
        self._ieds, self._secure = ieds, tls is not None
        self._options = backend, files, log_dir, password, tls
        self._queue: deque[Change | bool] = deque()  # a bool is a new time quality
        self._stopping = threading.Event()
        self._thread: threading.Thread | None = None

    def start(self) -> None:
        """Build the model and listen. Changes applied before this are served from the first."""
        self.prepare()
        if self._thread and self._thread.ident is None:
            self._thread.start()

    def prepare(self) -> None:
        """All of `start` but the serving. Running servers slow the building of another, so prepare many at first."""
        if self._thread:
            return
        if not any(ied.devices for ied in self._ieds):
            names = ", ".join(ied.name for ied in self._ieds) or "no IED"
            raise InputError(f"{names}: there is no logical device to serve: choose an IED that has a Server")
        address = _listenable(self.host, self.port)
        with ExitStack() as cleanup:
            services = Services(cleanup, self._ieds, *self._options)
            while self._queue:
                self._take(services)
            if self._secure:
                cleanup.enter_context(closing(HandshakeGuard(services.handle, (address, self.port))))
            lib.IedServer_setLocalIpAddress(services.handle, address.encode())
            lib.IedServer_startThreadless(services.handle, self.port)
            cleanup.callback(lib.IedServer_stopThreadless, services.handle)
            if not lib.IedServer_isRunning(services.handle):
                raise InputError(f"cannot serve MMS on {self.host}:{self.port}: choose another port")
            self._stopping.clear()
            self._thread = threading.Thread(
                target=self._serve, args=(services, cleanup.pop_all()), name=f"mms {self.port}", daemon=True
            )

    def stop(self) -> None:
        """Apply what is queued, close the connections and free the port."""
        self._stopping.set()
        if self._thread:
            self.start()  # only its thread frees a server
            self._thread.join()
            self._thread = None

    def __enter__(self) -> Self:
        self.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    def apply(self, changes: Iterable[Change]) -> None:
        """Queue changes, in order. Unknown references are ignored, and so is everything after `stop`."""
        if not self._stopping.is_set():
            self._queue.extend(list(changes))  # a list goes in at once, so an instant is never seen in part

    def set_time_quality(self, synchronised: bool) -> None:
        """Mark the time stamps of the changes that follow."""
        self._queue.append(bool(synchronised))

    def _serve(self, services: Services, cleanup: ExitStack) -> None:
        with cleanup:
            while self._queue or not self._stopping.is_set():
                lib.IedServer_processIncomingData(services.handle)  # waits up to 10 ms
                try:
                    self._take(services)
                    lib.IedServer_performPeriodicTasks(services.handle)
                    services.commit_logs()
                except Exception as error:  # such as a full disk under a log: the other services go on
                    log.error("MMS on port %d: %r", self.port, error)

    def _take(self, services: Services) -> None:
        changes: list[Change] = []
        while self._queue and isinstance(change := self._queue[0], Change):
            if len(changes) >= _BATCH and change.time != changes[-1].time:
                break
            changes.append(change)
            self._queue.popleft()
        caught_up = not self._queue
        services.apply(changes)
        if caught_up:
            services.controls.settle()
        elif isinstance(synchronised := self._queue[0], bool):
            services.updates.set_time_quality(synchronised)
            self._queue.popleft()


def _listenable(host: str, port: int) -> str:
    """The address of `host`, if a server can listen there. The library does not say why it cannot."""
    where = f"cannot serve MMS on {host}:{port}"
    if not 0 < port < 65536:
        raise InputError(f"{where}: choose a port from 1 to 65535")
    with socket.socket() as probe:
        probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            probe.bind((host, port))
        except (OSError, TypeError, ValueError) as error:
            advice = {
                errno.EADDRINUSE: "the port is in use; stop the program that has it, or choose another",
                errno.EACCES: "a port below 1024 needs root or CAP_NET_BIND_SERVICE; choose one such as 10102",
            }.get(getattr(error, "errno", 0), "give an IPv4 address of this machine, such as 127.0.0.1")
            raise InputError(f"{where}: {advice}") from None
        return probe.getsockname()[0]
