import json
import os
import signal
import socket
import subprocess
import sys
import uuid
from datetime import UTC, datetime
from itertools import pairwise
from pathlib import Path

import pytest
from open61850.mms import MmsClient

import scl
from ied.device.wiring import wire
from ied.examples import FOLDER
from processbus import LocalPort
from tests.live.running import Running, alive, stream
from tests.programs import NO_PRIVILEGES, VETH, require, tshark
from tests.signals import build, fault, load, sequence
from tests.waiting import until

SCD = FOLDER / "line-230kv.scd"
SAMPLE = 1000 / 4800  # ms


@pytest.fixture
def relay(free_port):
    bus, port = uuid.uuid4().hex, free_port()
    with Running(SCD, "--ied", "LINE_A", "--mms", f"127.0.0.1:{port}", "--max-lag", 1000, bus=bus) as running:
        running.bus, running.port = bus, port
        yield running


def in_namespace(root, module, *arguments):
    require(VETH)
    command = ["unshare", "-rn", sys.executable, "-m", f"tests.live.{module}", *arguments]
    done = subprocess.run(command, capture_output=True, text=True, cwd=root, timeout=280)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def test_prp_loses_and_repeats_nothing_while_either_lan_is_cut(pytestconfig):
    result = in_namespace(pytestconfig.rootpath, "on_prp")
    assert result["published"] == pytest.approx(result["replayed"], abs=SAMPLE / 10) and not result["alarms"]
    for (state, count), following in pairwise(result["counts"]):
        assert following in ([state, count + 1], [state + 1, 0])


def test_a_fault_over_veth_trips_on_the_sample_that_a_replay_does(tmp_path, pytestconfig):
    result = in_namespace(pytestconfig.rootpath, "on_veth", tmp_path / "bus.pcap")
    rows = tshark(tmp_path / "bus.pcap", "_ws.malformed", "goose.gocbRef", "vlan.priority", "goose.boolean", "goose.t")
    assert {tuple(row[:3]) for row in rows} == {("", "LINE_APROT/LLN0$GO$gcbTrip", "4")}
    trip = next(row for row in rows if row[3].lower().replace("true", "1").startswith("1,1,1,1"))
    published = datetime.strptime(trip[4][:-7], "%b %d, %Y %H:%M:%S.%f").replace(tzinfo=UTC).timestamp()
    for stamp in (published, result["reported"]):
        assert (stamp - result["start"]) * 1000 == pytest.approx(result["replayed"], abs=SAMPLE / 10)


@pytest.mark.parametrize(("number", "status"), [(signal.SIGINT, 0), (signal.SIGTERM, 0), (signal.SIGKILL, -9)])
def test_a_signal_stops_every_process(relay, number, status):
    children = relay.children()
    assert set(children) == {"protection", "station"}
    (os.killpg if number == signal.SIGINT else os.kill)(relay.process.pid, number)  # a terminal signals the group
    assert relay.finish() == status
    until(lambda: not any(map(alive, children.values())))
    assert not relay.said("Traceback")


def test_protection_outlives_the_station_and_the_station_mourns_protection(relay):
    children = relay.children()
    os.kill(children["station"], signal.SIGKILL)
    [wiring] = wire(scl.load(SCD), ["LINE_A"])
    [config] = [source.config for source in wiring.streams.values() if source.config.sv_id == "MU_A"]
    with LocalPort(relay.bus) as port:
        stream(port, config, sequence(load(0.3), fault(0.06)))
    relay.wait_for("station restarted")
    relay.wait_for("PTRC1.Tr on ABC")
    assert relay.children()["protection"] == children["protection"]

    os.kill(children["protection"], signal.SIGKILL)
    relay.wait_for("ALARM the protection process has stopped")
    client = MmsClient.connect("127.0.0.1", relay.port, timeout=30)
    until(lambda: client.read("LINE_APROT/PTRC1$ST$Tr$q").value[0] >> 6 == 1)  # invalid
    assert client.read("LINE_APROT/LLN0$ST$Health$stVal").value == 3
    client.close()
    until(lambda: not alive(children["protection"]))
    relay.process.terminate()
    assert relay.finish() == 1


def test_protection_has_one_thread_and_no_process_mixes_licences(relay):
    children = relay.children()
    assert len(list(Path(f"/proc/{children['protection']}/task").iterdir())) == 1
    assert "libiec61850" not in Path(f"/proc/{children['protection']}/maps").read_text()
    assert "libiec61850" in Path(f"/proc/{children['station']}/maps").read_text()
    script = "import sys, ied.station, ied.cli.gateway, ied.gateway; sys.exit('scapy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0


def test_unusable_input_gets_one_line_that_says_what_to_do(cli, tmp_path):
    (tmp_path / "cut.scd").write_bytes(SCD.read_bytes()[:5000])
    with socket.create_server(("127.0.0.1", 0)) as taken:
        busy = f"127.0.0.1:{taken.getsockname()[1]}"
        for arguments, words in [
            ((tmp_path / "cut.scd",), "cut.scd:"),
            ((SCD, "--ied", "LINE_X"), "did you mean LINE_"),
            ((SCD, "--interface", "no-such0"), "use one of lo"),
            ((SCD, "--mms", "somewhere"), "HOST:PORT"),
            ((SCD, "--ied", "LINE_A", "--mms", busy), "choose another"),
        ]:
            done = cli("run", *arguments, env={**os.environ, "SOFTBAY_BUS": uuid.uuid4().hex})
            [line] = [line for line in done.stderr.splitlines() if not line.startswith("still starting")]
            assert (done.returncode, done.stdout) == (2, "") and words in line


def test_a_files_only_ied_runs_even_without_protection(tmp_path, free_port):
    station = build(tmp_path, {"GGIO1": {"data": {"Ind1": "SPS"}}}, units=())
    (icd := tmp_path / "r.icd").write_text(scl.dumps(station))
    with Running(icd, "--mms", free_port(), bus=uuid.uuid4().hex) as running:
        assert running.said("ready: R on")


def test_a_missing_privilege_is_named():
    require(NO_PRIVILEGES)
    command = ["unshare", "-Un", sys.executable, "-m", "ied", "run", SCD, "--interface", "lo"]
    done = subprocess.run(command, capture_output=True, text=True, timeout=240)
    assert done.returncode == 2 and "CAP_NET_RAW" in done.stderr.splitlines()[-1]
