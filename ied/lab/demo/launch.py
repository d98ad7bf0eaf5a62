"""Starts the demo's processes on a bus of their own, and stops them together."""

import os
import socket
import sys
import tempfile
import time
from contextlib import ExitStack, suppress
from pathlib import Path

from ied import examples
from ied.errors import InputError
from ied.lab.demo import once as one_fault
from ied.live.job import Job, address
from ied.live.plant_client import PlantClient
from ied.live.site import PORT, Site
from ied.live.supervisor import Child, Supervisor, interruptible

SCD = examples.FOLDER / "line-230kv.scd"
RELAYS = ("LINE_A", "LINE_B")
LOOPBACK, MMS_PORT = "127.0.0.1", 10102
MAX_LAG_MS = 1000  # a laptop that stalls should trip late, rather than drop the samples


def run(once: bool = False, iec104: str | None = None, web: str | None = None, mms_port: int = MMS_PORT) -> int:
    """Returns the exit status."""
    if iec104 and not _is_free(*address(iec104, "--iec104")):
        raise InputError(f"--iec104 {iec104}: cannot listen there; choose a free port on an address of this machine")
    interruptible()
    os.environ["SOFTBAY_BUS"] = bus = f"demo-{os.getpid()}-{os.urandom(2).hex()}"
    status = int(once)
    with suppress(KeyboardInterrupt), ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="softbay-")))
        mms = LOOPBACK, free_ports(mms_port, len(RELAYS))
        site = None if once else Site.of(*address(web or str(free_ports(PORT)), "--web"))
        job = Job(SCD, RELAYS, mms=mms, max_lag_ms=MAX_LAG_MS, plant=folder / "plant", web=site)
        children = [Child("ied.lab.demo.plant", job, folder)]
        stack.callback(children[0].stop)
        supervisor = stack.enter_context(Supervisor(job))
        words = [supervisor.words, f"{children[0].ready()} simulated", f"SOFTBAY_BUS={bus}"]
        if iec104:
            children.append(Child("ied.lab.demo.gateway", job, _write_map(folder, job, iec104)))
            stack.callback(children[1].stop)
            words += [children[1].ready(), f"point list in {folder / 'gateway.csv'}"]
        print(f"ready: {'; '.join(words)}", flush=True)
        if once:
            status = one_fault.run(PlantClient(folder / "plant"), supervisor.path)
        else:
            while supervisor.tend() and supervisor.protecting and all(c.process.poll() is None for c in children):
                time.sleep(0.2)
            print("ied: a process of the demo has stopped; start the demo again", file=sys.stderr)
            status = 1
    return status


def free_ports(usual: int, count: int = 1) -> int:
    """The first of some free loopback ports in a row: the usual ones, or else others."""
    # The others are chosen by chance, so that demos which start together do not take the same.
    for first in (usual, *(11_000 + int.from_bytes(os.urandom(2)) % 9000 for _ in range(100))):
        if all(_is_free(LOOPBACK, port) for port in range(first, first + count)):
            return first
    raise InputError("no loopback port is free; stop some servers")


def _is_free(host: str, port: int) -> bool:
    with (
        suppress(OSError),
        socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET),
    ):
        return True
    return False


def _write_map(folder: Path, job: Job, iec104: str) -> Path:
    import scl
    from ied.gateway import write_map

    host, port = address(iec104, "--iec104")
    servers = {name: f"{LOOPBACK}:{port}" for port, name in enumerate(job.ieds, job.mms[1])}
    listen = f"[{host}]:{port}" if ":" in host else f"{host}:{port}"
    path = folder / "gateway.yaml"
    write_map(path, scl.load(job.scl), mms=servers, iec104=listen, commands=True, timed_interrogation=True)
    return path
