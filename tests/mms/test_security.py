import asyncio
import shutil
import socket
import subprocess

import pytest
from iec61850 import FC, IedConnection, IedError, TlsConfig
from open61850.ber import decode_tlv, encode_tlv, iter_tlvs
from open61850.mms import MmsClient, MmsError, association

from ied.errors import InputError
from ied.mms.server import Tls


@pytest.fixture(scope="module")
def keys(tmp_path_factory):
    if not shutil.which("openssl"):
        pytest.skip("openssl is not installed")
    folder = tmp_path_factory.mktemp("keys")
    for name in ("ca", "stranger", "server", "client"):
        command = f"openssl req -x509 -newkey rsa:2048 -nodes -subj /CN={name} -keyout {name}.key -out {name}.pem"
        if name != "ca":
            command += " -addext subjectAltName=DNS:localhost -addext basicConstraints=CA:FALSE"
        if name in ("server", "client"):
            command += " -CA ca.pem -CAkey ca.key"
        subprocess.run(command.split(), cwd=folder, check=True, capture_output=True)
    return folder


def read_over_tls(port, keys, name=None, meanwhile=lambda: None):
    async def read():
        own = [(keys / f"{name}.{kind}").read_bytes() for kind in ("pem", "key")] if name else []
        config = TlsConfig((keys / "ca.pem").read_bytes(), *own)
        connection = await IedConnection.connect_tls(f"127.0.0.1:{port}", config, "localhost", timeout_ms=20000)
        try:
            meanwhile()
            return await connection.read_string("BAYPROT/LLN0.NamPlt.vendor", FC.DC)
        finally:
            await connection.abort()

    return asyncio.run(read())


def test_tls_admits_only_the_authoritys_clients(serve, keys):
    port = serve(tls=Tls(keys / "server.pem", keys / "server.key", keys / "ca.pem"))
    for name in ("stranger", None):
        with pytest.raises(IedError):
            read_over_tls(port, keys, name)
    with pytest.raises((MmsError, OSError)):
        MmsClient.connect("127.0.0.1", port)
    assert read_over_tls(port, keys, "client") == "Softbay"


def test_a_silent_peer_is_cut_off_and_a_client_is_not(serve, keys):
    port = serve(tls=Tls(keys / "server.pem", keys / "server.key", keys / "ca.pem"))

    def stay_silent():
        with socket.create_connection(("127.0.0.1", port), timeout=60) as silent:
            assert silent.recv(1) == b""

    assert read_over_tls(port, keys, "client", stay_silent) == "Softbay"


@pytest.mark.parametrize(
    ("names", "advice"),
    [
        (("absent.pem", "server.key", "ca.pem"), "absent.pem: cannot read"),
        (("server.pem", "client.key", "ca.pem"), "its own key"),
        (("server.key", "server.key", "ca.pem"), "PEM certificate"),
        (("server.pem", "server.key", "ca.key"), "authority's certificate"),
    ],
)
def test_bad_certificates(serve, keys, names, advice):
    with pytest.raises(InputError, match=advice):
        serve(tls=Tls(*(keys / name for name in names)))


def use_password(monkeypatch, password, plain=association.aarq):
    """Neither client has a password, so one is put into open61850's association request."""

    def aarq(parameters):
        *head, user = (encode_tlv(item.tag, item.value) for item in iter_tlvs(decode_tlv(plain(parameters)).value))
        secret = bytes.fromhex("8a0207808b03520301") + encode_tlv(0xAC, encode_tlv(0x80, password.encode()))
        return encode_tlv(0x60, b"".join(head) + secret + user)

    monkeypatch.setattr(association, "aarq", plain if password is None else aarq)


def test_password(serve, connect, monkeypatch):
    port = serve(password="sésame")

    def give(password):
        use_password(monkeypatch, password)
        return connect(port)

    for wrong in (None, "", "sésam", "sésame!"):
        with pytest.raises(MmsError):
            give(wrong)
    assert give("sésame").read("BAYPROT/LLN0$DC$NamPlt$vendor").value == "Softbay"
