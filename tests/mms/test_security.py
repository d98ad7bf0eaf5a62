import socket

import pytest
from iec61850 import IedError
from open61850.mms import MmsClient, MmsError

from ied.errors import InputError
from ied.mms.server import Tls
from tests.mms.security import make_keys, read_over_tls, use_password


@pytest.fixture(scope="module")
def keys(tmp_path_factory):
    return make_keys(tmp_path_factory.mktemp("keys"))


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


def test_password(serve, connect, monkeypatch):
    port = serve(password="sésame")

    def give(password):
        use_password(monkeypatch, password)
        return connect(port)

    for wrong in (None, "", "sésam", "sésame!"):
        with pytest.raises(MmsError):
            give(wrong)
    assert give("sésame").read("BAYPROT/LLN0$DC$NamPlt$vendor").value == "Softbay"
