import os
import re
import socket
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import pytest
from open61850.mms import MmsClient

from ied.errors import InputError
from ied.lab.demo import PlantClient
from tests.live.running import alive
from tests.mms.files import listing
from tests.waiting import until


def test_once_trips_though_the_usual_port_is_busy(cli, tmp_path):
    with socket.socket() as squatter:
        with suppress(OSError):  # busy already
            squatter.bind(("127.0.0.1", 10103))
            squatter.listen()
        done = cli("demo", "--once", cwd=tmp_path)
    assert done.returncode == 0, done.stdout + done.stderr
    assert re.search(r"ms  LINE_A  PROT/PTRC1.Tr on A", done.stdout)
    assert re.search(r"CB_A: .*A.* open", done.stdout)
    assert not list(tmp_path.iterdir())


def test_the_plant_is_faulted_and_restored_and_a_kill_stops_every_process(free_port, tmp_path):
    port = free_port()
    command = [sys.executable, "-m", "ied", "demo", "--iec104", f"127.0.0.1:{port}"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=tmp_path) as demo:
        try:
            ready = next(line for line in demo.stdout if line.startswith("ready"))
            children = Path(f"/proc/{demo.pid}/task/{demo.pid}/children").read_text().split()
            with socket.create_connection(("127.0.0.1", port), 30) as master:
                master.sendall(bytes.fromhex("680407000000"))  # STARTDT
                assert master.recv(6) == bytes.fromhex("68040b000000")

            folder = Path(re.search(r"point list in (\S+)", ready)[1]).parent
            plant = PlantClient(folder / "plant", timeout=60)
            assert plant.topology()["terminals"]["LT3"] == ["bus2", "bus3"]
            with pytest.raises(InputError, match="did you mean LT"):
                plant.apply({"kind": "fault", "type": "AG", "on": "LT9", "km": 5})
            with pytest.raises(InputError, match="km"):
                plant.apply({"kind": "fault", "type": "AG", "on": "LT3", "km": "far"})
            plant.apply({"kind": "fault", "type": "BC", "on": "LT3", "km": 75, "at": 0.5})
            until(lambda: not any(map(any, plant.state()["breakers"].values())))
            client = MmsClient.connect("127.0.0.1", int(re.search(r"MMS on \S+:(\d+)", ready)[1]), timeout=30)
            records = Path(re.search(r"records in ([^;\n]+)", ready)[1])
            until(lambda: len({path.name[:6] for path in records.rglob("*.cfg")}) == 2)
            assert {Path(name).name[:6] for name in listing(client, "COMTRADE")} == {"LINE_A"}
            client.close()
            plant.restore()
            until(lambda: not plant.state()["restoring"])
            time.sleep(1)
            assert plant.state()["breakers"] == {"CB_A": [True] * 3, "CB_B": [True] * 3}
        finally:
            demo.kill()
    assert len(children) == 4
    until(lambda: not any(map(alive, children)))
    until(lambda: not os.path.exists(folder))


def test_sigterm_ends_the_demo_cleanly(tmp_path):
    command, env = [sys.executable, "-m", "ied", "demo"], os.environ | {"TMPDIR": str(tmp_path)}
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, env=env) as demo:
        try:
            assert any(line.startswith("ready") for line in demo.stdout)
            children = Path(f"/proc/{demo.pid}/task/{demo.pid}/children").read_text().split()
            demo.terminate()
            assert "Traceback" not in demo.communicate(timeout=60)[1]
        finally:
            demo.kill()
    assert demo.returncode == 0
    assert children
    assert not any(map(alive, children))
    assert not list(tmp_path.glob("softbay-*/plant"))


def test_the_client_loads_neither_scapy_nor_numba():
    script = "import sys, ied.lab.demo; sys.exit('scapy' in sys.modules or 'numba' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0
