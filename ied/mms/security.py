"""The optional password and TLS."""

import hmac
import os
import socket
import ssl
import threading
import time
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ied.errors import InputError
from ied.mms.library import ffi, text
from ied.mms.native import lib

_PASSWORD = 1
_TLS_1_2 = 6
_HANDSHAKE = 3.0  # seconds


@dataclass(frozen=True, slots=True)
class Tls:
    """PEM files. Each client needs a certificate that the `authority` signed."""

    certificate: Path
    key: Path
    authority: Path


def tls_configuration(tls: Tls) -> Any:
    _check(tls)
    config = lib.TLSConfiguration_create()
    lib.TLSConfiguration_setMinTlsVersion(config, _TLS_1_2)
    lib.TLSConfiguration_setAllowOnlyKnownCertificates(config, False)
    lib.TLSConfiguration_setChainValidation(config, True)
    if (
        lib.TLSConfiguration_setOwnCertificateFromFile(config, os.fsencode(tls.certificate))
        and lib.TLSConfiguration_setOwnKeyFromFile(config, os.fsencode(tls.key), ffi.NULL)
        and lib.TLSConfiguration_addCACertificateFromFile(config, os.fsencode(tls.authority))
    ):
        return config
    lib.TLSConfiguration_destroy(config)
    raise InputError(f"{tls.certificate}: libiec61850 cannot use these certificates: make them with RSA keys")


def _check(tls: Tls) -> None:
    """The library would accept another certificate's key, and then fail every handshake."""
    for path in (tls.certificate, tls.key, tls.authority):
        if not (os.path.isfile(path) and os.access(path, os.R_OK)):
            raise InputError(f"{path}: cannot read this file for TLS: check its name and permissions")
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    try:
        context.load_cert_chain(tls.certificate, tls.key, password="")
    except ssl.SSLError:
        raise InputError(
            f"{tls.certificate}, {tls.key}: give a PEM certificate and its own key, without a pass phrase"
        ) from None
    try:
        context.load_verify_locations(tls.authority)
    except ssl.SSLError:
        raise InputError(f"{tls.authority}: give the authority's certificate as PEM") from None


class HandshakeGuard:
    """Cuts off a peer that does not finish its handshake. The library would wait for ever, and serve no one else."""

    def __init__(self, server: Any, address: tuple[str, int]) -> None:
        self._address = address
        self._admitted: dict[Any, str] = {}
        self._closing = threading.Event()
        self._handler = ffi.callback("ServerConnection", self._note)
        lib.IedServer_setConnectionIndicationHandler(server, self._handler, ffi.NULL)
        self._thread = threading.Thread(target=self._watch, name="mms handshakes", daemon=True)
        self._thread.start()

    def close(self) -> None:
        self._closing.set()
        self._thread.join()

    def _note(self, _server: Any, client: Any, connected: bool, _: Any) -> None:
        if connected:
            self._admitted[client] = text(lib.ClientConnection_getPeerAddress(client))
        else:
            self._admitted.pop(client, None)

    def _watch(self) -> None:
        since: dict[str, float] = {}
        while not self._closing.wait(0.5):
            before, since, now = since, {}, time.monotonic()
            for peer, connection in _accepted(*self._address):
                if peer not in list(self._admitted.values()):
                    since[peer] = before.get(peer, now)
                    if now - since[peer] >= _HANDSHAKE:
                        with suppress(OSError):
                            connection.shutdown(socket.SHUT_RDWR)


def _accepted(host: str, port: int) -> Iterator[tuple[str, socket.socket]]:
    """This process's connections to an address, with their peers. The library does not give its sockets."""
    for entry in os.scandir("/proc/self/fd"):
        with suppress(OSError):
            if os.readlink(entry.path).startswith("socket:"):
                with socket.fromfd(int(entry.name), socket.AF_INET, socket.SOCK_STREAM) as connection:
                    internet = connection.getsockopt(socket.SOL_SOCKET, socket.SO_DOMAIN) == socket.AF_INET
                    if internet and (own := connection.getsockname())[1] == port and host in (own[0], "0.0.0.0"):
                        yield "{}:{}".format(*connection.getpeername()), connection


def authenticator(password: str) -> Any:
    """A callback that lets in the clients that give this ACSE password."""

    def admit(_: Any, credentials: Any, _token: Any, _application: Any) -> bool:
        if lib.AcseAuthenticationParameter_getAuthMechanism(credentials) != _PASSWORD:
            return False
        given = lib.AcseAuthenticationParameter_getPassword(credentials)
        size = lib.AcseAuthenticationParameter_getPasswordLength(credentials)
        return bool(given) and hmac.compare_digest(ffi.buffer(given, size)[:], password.encode())

    return ffi.callback("ServerAuthenticator", admit, error=False)
