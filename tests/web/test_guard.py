import json
import socket
import subprocess
import sys
from contextlib import ExitStack, suppress

import pytest

from ied.errors import InputError
from ied.live.site import TOKEN, Site
from ied.messages import Control
from ied.web import server
from tests.waiting import until

OPEN = json.dumps({"do": "switch", "ied": "LINE_A", "ref": "CTRL/CSWI1.Pos", "close": False})
JSON = {"content_type": "application/json"}


def test_only_the_pages_own_origin_changes_anything(serve, tmp_path):
    page = serve(plant=tmp_path / "plant")
    own = f"http://127.0.0.1:{page.site.port}"
    for origin in ("http://elsewhere.example", "null", "http://127.0.0.1:1", f"{own}.elsewhere.example"):
        assert page.ask("/api/plant", OPEN, origin=origin, **JSON).status == 403
    assert page.ask("/api/plant", OPEN, sec_fetch_site="same-site", **JSON).status == 403
    assert page.ask("/api/plant", OPEN, content_type="text/plain").status == 415
    assert page.ask("/api/state", sec_fetch_site="cross-site").status == 403
    assert page.ask("/", sec_fetch_site="cross-site").status == 200
    assert not page.commands
    assert page.ask("/api/plant", OPEN, origin=own, **JSON).status == 200
    assert page.commands == [Control("LINE_A", "CTRL/CSWI1.Pos", False)]


def test_outside_the_demo_nothing_can_be_changed(serve):
    page = serve()
    assert page.ask("/api/plant", OPEN, **JSON).status == 404
    assert not page.commands


def test_an_unexpected_host_is_refused(serve):
    page = serve()
    for host in ("elsewhere.example", "127.0.0.1.elsewhere.example", "localhost.example:80", "192.0.2.1", "[", ""):
        assert page.ask("/", host=host).status == 421, host
    for host in ("localhost:9000", "[::1]:9000", "127.0.0.1"):
        assert "frame-ancestors 'none'" in page.ask("/", host=host).headers["content-security-policy"]
        assert page.ask("/", host=host).status == 200


def test_bad_requests_get_a_reason(serve, tmp_path):
    page = serve(plant=tmp_path / "plant")
    for body in ("", "[" * 4000, '{"do": "switch"}', b"\xff", OPEN.replace("CSWI1.Pos", "LLN0.Mod")):
        assert page.ask("/api/plant", body, **JSON).status == 400
    assert page.ask("/api/plant", " " * 5000 + OPEN, **JSON).status == 413
    assert page.ask("/api/state?serial=x").status == 400
    assert page.ask("/api/plant", '{"do": "restore"}', **JSON).text == "the plant does not answer"
    assert not page.commands
    with socket.create_connection(("127.0.0.1", page.site.port), 60) as endless:
        endless.sendall(b"GET / HTTP/1.1\r\nx: " + b"x" * server.MAX_HEAD)
        assert endless.recv(100).startswith(b"HTTP/1.1 400")


def test_stalled_clients_are_bounded_and_keep_nobody_out(serve):
    page = serve()

    def is_closed(client):
        with suppress(BlockingIOError):
            with suppress(ConnectionError):
                return not client.recv(1)
            return True
        return False

    with ExitStack() as stack:
        address = "127.0.0.1", page.site.port
        stalled = [stack.enter_context(socket.create_connection(address, 60)) for _ in range(100)]
        for client in stalled:
            client.setblocking(False)
        until(lambda: sum(not is_closed(client) for client in stalled) <= server.MAX_CONNECTIONS)
        deaf = stack.enter_context(socket.create_connection(address, 60))
        deaf.sendall(b"GET /static/page.css HTTP/1.1\r\nhost: localhost\r\n\r\n" * 1000)
        assert page.ask("/api/state").status == 200


def test_a_token_guards_every_path(serve):
    page = serve(token="0123456789abcdef")
    for path in ("/", "/?token=wrong", "/?token=%C3%A9", "/static/main.js", "/metrics", "/health", "/api/records"):
        assert page.ask(path).status == 401
    assert page.ask("/metrics", authorization="Bearer 0123456789abcdef").status == 200
    welcome = page.ask("/?token=0123456789abcdef")
    assert (welcome.status, welcome.headers["location"]) == (303, "/")
    assert "HttpOnly" in welcome.headers["set-cookie"]
    assert page.ask("/api/state", cookie=welcome.headers["set-cookie"].partition(";")[0]).status == 200


def test_which_sites_have_a_token(monkeypatch):
    monkeypatch.delenv(TOKEN, raising=False)
    assert not any(Site.of(host, 80).token for host in ("127.0.0.1", "::1", "localhost"))
    assert all(Site.of(host, 80).token for host in ("0.0.0.0", "::", "bench"))
    monkeypatch.setenv(TOKEN, "a-token-of-the-users-own")
    assert Site.of("::", 80).url == "http://[::]:80/"
    monkeypatch.setenv(TOKEN, "")
    with pytest.raises(InputError, match=TOKEN):
        Site.of("0.0.0.0", 80)


IN_A_NAMESPACE = """
import http.client, re, sys
from tests.live.running import Running

def status(path, **headers):
    connection = http.client.HTTPConnection("192.0.2.1", 8850, timeout=60)
    connection.request("GET", path, headers=headers)
    return connection.getresponse().status

with Running(sys.argv[1], "--ied", "CB_A", "--web", "192.0.2.1:8850", bus="veth") as run:
    token = re.search(r"http://192.0.2.1:8850/.token=(\\S+)", run.said("ready")[0])[1]
    known = {"authorization": f"Bearer {token}"}
    print(status("/"), status("/metrics"), status("/metrics", **known), status("/", host="elsewhere.example", **known))
with Running("--web", sys.argv[1], "--ied", "CB_A", bus="veth") as run:
    print(re.search(r"http\\S+", run.said("ready")[0])[0])
"""


def test_another_address_needs_the_token_and_the_default_is_loopback(station, request):
    setup = "ip link set lo up && ip link add v0 type veth peer name v1 && ip addr add 192.0.2.1/24 dev v0"
    setup += " && ip link set v0 up && ip link set v1 up"
    if subprocess.run(f"unshare -rn sh -c '{setup}'", shell=True, capture_output=True).returncode:
        pytest.skip("no network namespace with a veth pair can be made here")
    command = ["unshare", "-rn", "sh", "-c", f'{setup} && exec "$@"', "-", sys.executable, "-c", IN_A_NAMESPACE]
    done = subprocess.run([*command, station.path], capture_output=True, text=True, cwd=request.config.rootpath)
    assert done.stdout.split() == ["401", "401", "200", "421", "http://127.0.0.1:8850/"], done.stderr


def test_a_busy_port_is_named():
    with (
        socket.create_server(("127.0.0.1", 0)) as taken,
        pytest.raises(InputError, match="--web 127.0.0.1:.*free port"),
    ):
        server.serving(None, Site(*taken.getsockname())).__enter__()
