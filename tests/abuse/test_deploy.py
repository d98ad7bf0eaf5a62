import configparser
import csv
import os
import re
import shlex
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from ied.examples import FOLDER
from tests.live.running import alive
from tests.waiting import until

DEPLOY = Path(__file__).parents[2] / "deploy"


def descendants(pid):
    children = [int(word) for word in Path(f"/proc/{pid}/task/{pid}/children").read_text().split()]
    return [each for child in children for each in (child, *descendants(child))]


def start(command, log, **options):
    with log.open("w") as file:
        return subprocess.Popen(
            list(map(str, command)), stdin=subprocess.PIPE, stdout=file, stderr=file, text=True, bufsize=1, **options
        )


def wait_for(process, log, pattern):
    until(lambda: re.search(pattern, log.read_text()) or process.poll() is not None, 200)
    assert (found := re.search(pattern, log.read_text())), log.read_text()
    return found


def test_a_fault_in_each_bay_of_the_virtual_substation_reaches_a_104_master(namespaces, tmp_path, pytestconfig):
    log, heard = tmp_path / "substation.log", tmp_path / "master.log"
    with start([sys.executable, DEPLOY / "substation.py"], log, start_new_session=True) as substation:
        try:
            host, listing, enter = wait_for(
                substation, log, r"104 on (\S+):2404; point list in (\S+)\n.*: (nsenter .*) COMMAND"
            ).groups()
            rows = csv.DictReader(Path(listing).read_text("utf-8-sig").splitlines())
            ioa = {f"{row['ied']}/{row['ref']}": row["ioa"] for row in rows}
            line = [
                ioa[f"LINE_{end}/{ref}"] for end in "AB" for ref in ("PROT/PTRC1.Tr.general", "CTRL/CSWI1.Pos.stVal")
            ]
            transformer = [ioa["TRAFO/PROT/PTRC1.Tr.general"]]
            everyone = descendants(substation.pid)
            assert len({os.readlink(f"/proc/{pid}/ns/net") for pid in (os.getpid(), substation.pid, *everyone)}) == 7
            command = [*enter.split(), sys.executable, "-m", "tests.abuse.centre", host, *line, *transformer]
            with start(command, heard, cwd=pytestconfig.rootpath) as master:
                wait_for(master, heard, "listening")
                time.sleep(1)  # for the filters
                assert not set(transformer) & set(heard.read_text().split())
                for fault, points in (
                    ("transformer fault type=ABC on=MU_X", transformer),
                    ("line fault type=ABC on=LT3 km=50", line),
                ):
                    assert ioa["LINE_A/PROT/PTRC1.Tr.general"] not in heard.read_text().split()
                    before = len(heard.read_text())
                    print(fault, file=substation.stdin)
                    until(lambda: set(points) <= set(heard.read_text()[before:].split()), 60)  # noqa: B023
            print("line", file=substation.stdin)
            wait_for(substation, log, "(?s)Type a bay.*Type a bay")
            print("line fault type=AG on=nowhere", file=substation.stdin)
            wait_for(substation, log, "refused: .*nowhere")
        finally:
            os.killpg(substation.pid, signal.SIGINT)  # as a terminal does
    assert substation.returncode == 0 and "Traceback" not in log.read_text()
    assert not any(map(alive, everyone)) and not Path(listing).parent.exists()


def test_systemd_accepts_the_unit(tmp_path):
    if not shutil.which("systemd-analyze"):
        pytest.skip("systemd-analyze is not installed")
    text = (DEPLOY / "softbay.service").read_text().replace("/opt/softbay/bin/ied", sys.executable)
    (unit := tmp_path / "softbay.service").write_text(text)
    done = subprocess.run(["systemd-analyze", "verify", unit], capture_output=True, text=True)
    assert done.returncode == 0 and "softbay.service" not in done.stderr, done.stderr


def test_the_units_command_needs_no_root_and_one_capability(namespaces, tmp_path):
    unit = configparser.ConfigParser(strict=False, interpolation=None)
    unit.read(DEPLOY / "softbay.service")
    words = unit["Service"]["ExecStart"].replace("\\\n", "").replace("%S/softbay", str(tmp_path))
    arguments = shlex.split(words.replace("/etc/softbay/station.scd", str(FOLDER / "line-230kv.scd")))[1:]
    only = "-all,+" + unit["Service"]["AmbientCapabilities"].removeprefix("CAP_").lower()
    script = 'ip link add eth1 type veth && ip link set eth1 up && ip link set lo up && exec "$@"'
    command = ["unshare", "-Un", "--map-user=1000", "--map-group=1000", "--keep-caps", "sh", "-c", script, "sh"]
    command += [
        "setpriv",
        "--no-new-privs",
        *(f"--{kind}={only}" for kind in ("inh-caps", "ambient-caps", "bounding-set")),
    ]
    with start([*command, sys.executable, "-m", "ied", *arguments], log := tmp_path / "log") as service:
        try:
            wait_for(service, log, "ready: LINE_A, LINE_B on eth1")
            for pid in (service.pid, *descendants(service.pid)):
                assert "CapEff:\t0000000000002000" in Path(f"/proc/{pid}/status").read_text()
                assert Path(f"/proc/{pid}/uid_map").read_text().split()[0] == "1000"
        finally:
            service.terminate()
    assert service.returncode == 0
