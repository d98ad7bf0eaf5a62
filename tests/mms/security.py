"""Certificates, and clients that use TLS or a password."""

import asyncio
import shutil
import subprocess

import pytest
from iec61850 import FC, IedConnection, TlsConfig
from open61850.ber import decode_tlv, encode_tlv, iter_tlvs
from open61850.mms import association


def make_keys(folder):
    if not shutil.which("openssl"):
        pytest.skip("openssl is not installed")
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


def use_password(monkeypatch, password, plain=association.aarq):
    """Neither client has a password, so one is put into open61850's association request."""

    def aarq(parameters):
        *head, user = (encode_tlv(item.tag, item.value) for item in iter_tlvs(decode_tlv(plain(parameters)).value))
        secret = bytes.fromhex("8a0207808b03520301") + encode_tlv(0xAC, encode_tlv(0x80, password.encode()))
        return encode_tlv(0x60, b"".join(head) + secret + user)

    monkeypatch.setattr(association, "aarq", plain if password is None else aarq)
