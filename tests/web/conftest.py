"""The page on a real socket, fed by a stand-in for the protection process."""

import http.client
from contextlib import ExitStack
from pathlib import Path
from types import SimpleNamespace

import pytest

import scl
from ied import examples
from ied.live.job import Job
from ied.live.site import Site
from ied.messages import Reply
from ied.web.page import Page
from tests.web import browser as browsers

SCD = examples.FOLDER / "line-230kv.scd"


@pytest.fixture(scope="session")
def station():
    whole = scl.load(SCD)
    whole.ieds = {"LINE_A": whole.ieds["LINE_A"]}
    return whole


@pytest.fixture
def serve(station, free_port, tmp_path):
    def start(token="", plant: Path | None = None):
        site, commands = Site("127.0.0.1", free_port(), token), []
        link = SimpleNamespace(station=station, values=[], edits=(), request=lambda c: commands.append(c) or Reply())
        (records := tmp_path / "LINE_A/COMTRADE").mkdir(parents=True, exist_ok=True)
        page = Page(Job(SCD, files=tmp_path, plant=plant, web=site), site, link, stack)

        def ask(path, body=None, **headers):
            connection = http.client.HTTPConnection(site.host, site.port, timeout=60)
            named = {name.replace("_", "-"): value for name, value in headers.items()}
            connection.request("GET" if body is None else "POST", path, body, named)
            response = connection.getresponse()
            response.text = response.read().decode()
            connection.close()
            return response

        return SimpleNamespace(ask=ask, tell=page.handle, site=site, commands=commands, records=records)

    with ExitStack() as stack:
        yield start


@pytest.fixture(scope="session")
def browser(tmp_path_factory):
    if not (browsers.CHROMIUM and browsers.DRIVER):
        pytest.skip("chromium and chromedriver are not on PATH")
    with browsers.chromium(tmp_path_factory.mktemp("profile")) as driver:
        yield driver
