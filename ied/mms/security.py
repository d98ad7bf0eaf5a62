"""The optional password and TLS."""

import hmac
import os
import ssl
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ied.errors import InputError
from ied.mms.library import ffi
from ied.mms.native import lib

_PASSWORD = 1
_TLS_1_2 = 4


@dataclass(frozen=True, slots=True)
class Tls:
    """PEM files. With an `authority`, a client needs a certificate that it signed."""

    certificate: Path
    key: Path
    authority: Path | None = None


def tls_configuration(tls: Tls) -> Any:
    _check(tls)
    config = lib.TLSConfiguration_create()
    lib.TLSConfiguration_setMinTlsVersion(config, _TLS_1_2)
    lib.TLSConfiguration_setAllowOnlyKnownCertificates(config, False)
    lib.TLSConfiguration_setChainValidation(config, tls.authority is not None)
    if (
        lib.TLSConfiguration_setOwnCertificateFromFile(config, os.fsencode(tls.certificate))
        and lib.TLSConfiguration_setOwnKeyFromFile(config, os.fsencode(tls.key), ffi.NULL)
        and (not tls.authority or lib.TLSConfiguration_addCACertificateFromFile(config, os.fsencode(tls.authority)))
    ):
        return config
    lib.TLSConfiguration_destroy(config)
    raise InputError(f"{tls.certificate}: libiec61850 cannot use these certificates: make them with RSA keys")


def _check(tls: Tls) -> None:
    """The library would accept another certificate's key, and then fail every handshake."""
    for path in (tls.certificate, tls.key, tls.authority):
        if path and not (os.path.isfile(path) and os.access(path, os.R_OK)):
            raise InputError(f"{path}: cannot read this file for TLS: check its name and permissions")
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    try:
        context.load_cert_chain(tls.certificate, tls.key, password="")
    except ssl.SSLError:
        raise InputError(
            f"{tls.certificate}, {tls.key}: give a PEM certificate and its own key, without a pass phrase"
        ) from None
    try:
        if tls.authority:
            context.load_verify_locations(tls.authority)
    except ssl.SSLError:
        raise InputError(f"{tls.authority}: give the authority's certificate as PEM") from None


def authenticator(password: str) -> Any:
    """A callback that lets in the clients that give this ACSE password."""

    def admit(_: Any, credentials: Any, _token: Any, _application: Any) -> bool:
        if lib.AcseAuthenticationParameter_getAuthMechanism(credentials) != _PASSWORD:
            return False
        given = lib.AcseAuthenticationParameter_getPassword(credentials)
        size = lib.AcseAuthenticationParameter_getPasswordLength(credentials)
        return bool(given) and hmac.compare_digest(ffi.buffer(given, size)[:], password.encode())

    return ffi.callback("ServerAuthenticator", admit, error=False)
