import asyncio
import shutil
from contextlib import ExitStack

import pytest
from iec61850 import IedConnection
from open61850.mms import MmsClient, decode_report, is_report

from tests.mms.bay import bay
from tests.mms.bench import Remote, Tap
from tests.programs import tshark


@pytest.fixture(scope="session")
def tap(tmp_path_factory):
    """At the end, tshark must find no fault in what the servers sent in any test."""
    tap = Tap()
    yield tap
    if shutil.which("tshark") and tap.packets:
        tap.save(path := tmp_path_factory.mktemp("mms") / "all.pcap")
        fields = "frame.number", "frame.protocols", "_ws.malformed", "_ws.expert.message"
        rows = tshark(path, *fields, options=["-otcp.analyze_sequence_numbers:FALSE", "-Ytcp.srcport==102"])
        assert any(":mms" in row[1] for row in rows)
        assert [row for row in rows if any(row[2:])] == [], path


@pytest.fixture(scope="session")
def remote():
    remote = Remote()
    yield remote
    assert remote.close() == 0


@pytest.fixture
def host(remote):
    yield remote
    remote.stop()


@pytest.fixture
def serve(host, free_port):
    """Starts a server, by default of `bay()`, and gives its port."""

    def start(*ieds, **options):
        host.start(ieds or [bay()], port=(port := free_port()), **options)
        return port

    return start


@pytest.fixture
def port(serve):
    return serve()


@pytest.fixture
def connect(tap, host):
    """Gives an open61850 client, whose `reports` grow."""
    with ExitStack() as stack:

        def connect(port, tapped=True):
            reports = []
            client = MmsClient.connect(
                "127.0.0.1",
                tap.to(port) if tapped else port,
                timeout=30,
                on_information_report=lambda message: is_report(message) and reports.append(decode_report(message)),
            )
            client.reports = reports
            stack.callback(client.close)
            return client

        yield connect


@pytest.fixture
def client(connect, port):
    return connect(port)


@pytest.fixture
def second(tap):
    """Runs a coroutine function on a connection of the `iec61850` package."""

    def run(port, job):
        async def main():
            connection = await IedConnection.connect(f"127.0.0.1:{tap.to(port)}", timeout_ms=30000)
            try:
                return await job(connection)
            finally:
                await connection.abort()

        return asyncio.run(main())

    return run
