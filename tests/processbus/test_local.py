import subprocess
import sys
import uuid

import pytest

from processbus import LocalPort, open_port
from tests.processbus.scenarios import any_port
from tests.processbus.tools import collect, numbered


@pytest.fixture
def bus():
    return f"../odd name/{uuid.uuid4()}"


def test_behaves_as_any_port(bus, monkeypatch):
    monkeypatch.setenv("SOFTBAY_BUS", bus)
    with open_port([]) as sender, LocalPort(bus) as receiver, LocalPort(bus + "2") as stranger:
        any_port(sender, receiver)
        assert not stranger.receive()


def test_a_stalled_member_loses_only_its_own_frames_and_learns_how_many(bus):
    with LocalPort(bus) as sender, LocalPort(bus) as stalled, LocalPort(bus) as reader:
        block = [numbered(n, size=1000) for n in range(100)]
        for _ in range(60):
            sender.send_many(block)
            assert list(reader.receive()) == block
        kept = len(stalled.receive())
        sender.send(numbered(7))
        assert list(stalled.receive()) == [numbered(7)]
        assert kept + stalled.dropped == 6000 > kept


def test_a_process_joins_and_is_killed(bus):
    script = (
        "import sys, processbus; port = processbus.LocalPort(sys.argv[1]);"
        "port.send(b'scapy' * 4 if 'scapy' in sys.modules else bytes(60)); sys.stdin.read()"
    )
    with LocalPort(bus) as port:
        with subprocess.Popen([sys.executable, "-c", script, bus], stdin=subprocess.PIPE) as child:
            assert collect(port, 1, seconds=120) == [bytes(60)]
            port.send(numbered(1))
            child.kill()
        port.send(numbered(2))
        assert len(list(port._folder.glob(port._prefix + "*"))) == 1
        with LocalPort(bus) as newcomer:
            port.send(numbered(3))
            assert list(newcomer.receive()) == [numbered(3)]
