import json
import subprocess
import sys
from contextlib import ExitStack, closing
from pathlib import Path

import pytest

import scl
from tests.gateway.bench import Foreign, Gateway, Ours, station
from tests.gateway.master import Master
from tests.gateway.outlet import Served
from tests.mms.bench import Remote


@pytest.fixture
def scd(tmp_path):
    (path := tmp_path / "station.scd").write_text(scl.dumps(station()))
    return path


@pytest.fixture(scope="session")
def servers():
    with closing(Remote()) as remote:
        yield remote


@pytest.fixture
def ours(servers, scd, free_port, tmp_path):
    (tmp_path / "files").mkdir()
    yield (ied := Ours(servers, scd, free_port(), files=tmp_path / "files"))
    ied.stop()


@pytest.fixture
def foreign(scd, free_port):
    yield (ied := Foreign(scd, free_port()))
    ied.stop()


@pytest.fixture(params=["ours", "foreign"])
def ied(request):
    return request.getfixturevalue(request.param)


@pytest.fixture
def gateway(scd, free_port):
    yield (gateway := Gateway(scd.with_name("map.yaml"), free_port))
    gateway.kill()


@pytest.fixture
def connect(gateway):
    with ExitStack() as stack:
        yield lambda port=None, **options: stack.enter_context(closing(Master(port or gateway.iec104, **options)))


@pytest.fixture
def peer():
    """Has c104 or opendnp3 close a breaker, and gives what it heard."""

    def run(*arguments):
        command = [sys.executable, "-m", "tests.gateway.peers", *map(str, arguments)]
        done = subprocess.run(command, capture_output=True, text=True, timeout=120, cwd=Path(__file__).parents[2])
        answer = json.loads(done.stdout.splitlines()[-1])
        assert set(answer["results"]) == {True}, (answer, done.stderr)
        return answer["heard"]

    return run


@pytest.fixture
def served(tmp_path):
    with ExitStack() as stack:
        yield lambda *what, **options: stack.enter_context(closing(Served(tmp_path, *what, **options)))
