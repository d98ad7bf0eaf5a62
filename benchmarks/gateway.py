"""The gateway with 20 IEDs and 5,000 points: the delay from a change in an IED to its IEC 104 event, and memory.

The peer is open61850's MMS client, which takes one IED's reports directly in the same run. Both delays include the
IED's server. Times in IEC 104 are whole milliseconds, so its figures are up to 1 ms too long.

python benchmarks/gateway.py [SECONDS] [EVENTS_A_SECOND]
"""

import itertools
import multiprocessing
import random
import socket
import struct
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path

import numpy as np
from open61850.data import BoolData
from open61850.mms import MmsClient, decode_report, is_report
from open61850.mms.pdu import ObjectName

import scl
from ied.gateway import write_map
from ied.messages import Change
from ied.mms.server import Server
from scl import cdc
from scl.model import DataSet, Ied, LogicalDevice, LogicalNode, Member, ReportControl, Station

IEDS, POINTS = 20, 250  # points in each IED
SINGLE_WITH_TIME = 30


def build() -> Station:
    station = Station()
    for name in (f"BAY{n}" for n in range(IEDS)):
        inputs = LogicalNode("GGIO", "1", objects=tuple(cdc.status("SPS", f"Ind{n}") for n in range(POINTS)))
        members = [Member(f"LD/GGIO1.{item.name}", "ST") for item in inputs.objects]
        block = ReportControl("all", "All", True, instances=2, triggers=frozenset({"dchg", "qchg", "gi"}))
        head = LogicalNode("LLN0", objects=(cdc.status("INS", "Beh"),), reports=[block])
        head.data_sets["All"] = DataSet("All", members)
        station.ieds[name] = Ied(name, {"LD": LogicalDevice("LD", f"{name}LD", {"LLN0": head, "GGIO1": inputs})})
    return station


def plant(ports: list[int], rate: int, total: int, listening, go) -> None:
    """Flips random points, each change with a time and so a report of its own."""
    with ExitStack() as stack:
        ieds = list(build().ieds.values())
        servers = [stack.enter_context(Server([ied], None, port=port)) for ied, port in zip(ieds, ports, strict=True)]
        listening.set()
        go.wait()
        chance, state, start = random.Random(1), np.zeros((IEDS, POINTS), bool), time.monotonic()
        for count in range(total):
            time.sleep(max(start + count / rate - time.monotonic(), 0))
            i, n = chance.randrange(IEDS), chance.randrange(POINTS)
            state[i, n] ^= True
            servers[i].apply([Change(time.time_ns(), ieds[i].name, f"LD/GGIO1.Ind{n}.stVal", bool(state[i, n]))])
        time.sleep(3600)


def delays(master: socket.socket):
    """Milliseconds from each event's time to its arrival."""
    master.sendall(bytes([0x68, 4, 7, 0, 0, 0]))
    stream, received = master.makefile("rb"), 0
    while frame := stream.read(stream.read(2)[1]):
        now = time.time() * 1000
        if not frame[0] & 1:
            received += 1
            if received % 8 == 0:
                master.sendall(struct.pack("<BBHH", 0x68, 4, 1, received % 32768 * 2))
            if frame[4] == SINGLE_WITH_TIME:
                yield from ((now - ms) % 60_000 for (ms,) in struct.iter_unpack("<4xH5x", frame[10:]))


def listen_directly(port: int, found: list[float]) -> MmsClient:
    def note(message) -> None:
        now = time.time()
        if is_report(message):
            found.extend(1000 * (now - e.value.members[2].value.timestamp()) for e in decode_report(message).entries)

    client = MmsClient.connect("127.0.0.1", port, timeout=30, on_information_report=note)
    client.write(ObjectName("LLN0$BR$all02$RptEna", "BAY0LD"), BoolData(True))
    return client


def megabytes(pid: int) -> float:
    return int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * 4096 / 1e6


def free_ports(count: int) -> list[int]:
    with ExitStack() as stack:
        return [stack.enter_context(socket.create_server(("127.0.0.1", 0))).getsockname()[1] for _ in range(count)]


def main(seconds: int = 60, rate: int = 500) -> None:
    listen, *ports = free_ports(IEDS + 1)
    listening, go = multiprocessing.Event(), multiprocessing.Event()
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        (folder / "station.scd").write_text(scl.dumps(build()))
        mms = {f"BAY{n}": f"127.0.0.1:{port}" for n, port in enumerate(ports)}
        write_map(folder / "map.yaml", scl.load(folder / "station.scd"), mms=mms, iec104=f"127.0.0.1:{listen}")
        ieds = multiprocessing.Process(target=plant, args=(ports, rate, seconds * rate, listening, go))
        ieds.start()
        stack.callback(ieds.terminate)
        listening.wait()
        began, command = time.monotonic(), [sys.executable, "-m", "ied", "gateway", folder / "map.yaml"]
        gateway = stack.enter_context(subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL))
        stack.callback(gateway.terminate)
        gateway.stdout.readline()
        events = delays(stack.enter_context(socket.create_connection(("127.0.0.1", listen), 60)))
        list(itertools.islice(events, IEDS * POINTS))
        print(f"all {IEDS * POINTS} points were read {time.monotonic() - began:.1f} s after the start")
        direct, through, memory = [], [], []
        stack.callback(listen_directly(ports[0], direct).close)
        go.set()
        for _ in range(4):
            through += itertools.islice(events, seconds * rate // 4)
            memory.append(megabytes(gateway.pid))
    print(f"{len(through)} events at {rate} a second")
    for share in (50, 99, 100):
        ours, peer = np.percentile(through, share), np.percentile(direct, share)
        print(f"percentile {share}: to the 104 master {ours:.1f} ms, direct {peer:.1f} ms, ratio {ours / peer:.2f}")
    quarters = ", ".join(f"{size:.1f}" for size in memory)
    print(f"memory after each quarter: {quarters} MB, last to first {memory[-1] / memory[0]:.3f}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
