"""One `ied run` on a veth link, with its state on a small disk. Run it in `unshare -rnm`.

Each line of input names a scenario, and each line of output is its traceback as JSON, or "".
"""

import json
import os
import random
import re
import select
import signal
import socket
import subprocess
import sys
import threading
import time
import traceback
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import numpy as np
from open61850.data import BoolData
from open61850.mms import MmsClient

import goose
import sampledvalues
from ied.live.remote import RunningIed
from processbus import InterfacePort, Link
from tests.abuse.driven import SCD, encode, timed
from tests.live.running import Running
from tests.signals import RATE, fault, load, sequence
from tests.waiting import until

FAULT = sequence(load(0.3), fault(0.1), load(0.3))
HEALTHY, FAULTED = sequence(load(0.7)), sequence(fault(0.7))


def ip(commands):
    subprocess.run(["ip", "-batch", "-"], input=commands, text=True, check=True)


def junk(count):
    """Foreign frames, and frames with our stream's own addresses that are cut short or mislabelled."""
    chance, [ours] = random.Random(1), encode(FAULTED[:1])
    [other] = sampledvalues.Publisher(sampledvalues.StreamConfig("MU_X", RATE)).frames(0, np.full((1, 8), 10**9))
    config = goose.GooseConfig("LINE_BPROT/LLN0$GO$gcbTrip", "S", "G", 1, Link("01:0c:cd:01:00:09", 9), ["BOOLEAN"])
    peers = goose.Publisher(config).publish([True], 0)
    kinds = (
        lambda: other,
        lambda: peers.replace(b"LINE_B", b"LINE_X"),
        lambda: peers[: chance.randrange(20, len(peers))],
        lambda: ours[: chance.randrange(20, len(ours))],
        lambda: ours.replace(b"\x82\x02", b"\x82\x03"),
        lambda: chance.choice((ours, peers))[:22] + chance.randbytes(chance.randrange(1400)),
    )
    return [chance.choice(kinds)() for _ in range(count)]


class HeldLines(list):
    """Its reader waits while `held` is taken."""

    held = threading.Lock()

    def append(self, line):
        with self.held:
            super().append(line)


class Siege:
    def __init__(self, relay, port, disk):
        self.relay, self.port, self.disk = relay, port, disk
        self.tripping, self.trips, self.mark = False, [], 0
        relay.lines = HeldLines(relay.lines)

    def begin(self):
        self.trips, self.mark = [], len(self.relay.lines)

    def hear(self, words):
        until(lambda: any(words in line for line in self.relay.lines[self.mark :]), 60)

    def listen(self):
        """Notes the tick of each trip that a breaker would see."""
        for message in filter(None, map(goose.decode, self.port.receive())):
            if message.values[0] and not self.tripping:
                self.trips.append(message.time * RATE // 10**9)
            self.tripping = message.values[0]

    def send(self, samples, beside=lambda first: ()):
        """In real time, from a whole cycle. `beside` gives more (tick, frame or action), for the first tick."""
        first = (int(time.time() * 60) + 4) * 80
        for tick, item in sorted([*timed(encode(samples, first), first, 8), *beside(first)], key=lambda pair: pair[0]):
            if (early := tick / RATE - time.time()) > 0:
                time.sleep(early)
            item() if callable(item) else self.port.send(item)
        return first

    def trips_for_a_fault(self, beside=lambda first: ()):
        """And has not tripped before it, since `begin` or the last fault."""
        self.send(HEALTHY[: RATE // 2])
        struck = self.send(FAULT, beside) + 0.3 * RATE
        until(lambda: self.listen() or (self.trips and not self.tripping), 30)
        # After a stall the relay may take the samples for those of another second.
        assert all((tick - struck) % RATE < 0.1 * RATE for tick in self.trips), "a false trip"
        self.trips.clear()

    def metric(self, name):
        text = build_opener(ProxyHandler({})).open("http://127.0.0.1:8080/metrics", timeout=30).read().decode()
        return sum(map(int, re.findall(rf"^softbay_{name}\S* (\d+)$", text, re.MULTILINE)))

    @contextmanager
    def mms_sees_a_trip(self):
        with closing(MmsClient.connect("127.0.0.1", 102, timeout=30)) as client:
            before = client.read("LINE_APROT/PTRC1$ST$Tr$t").value
            yield
            until(lambda: client.read("LINE_APROT/PTRC1$ST$Tr$t").value != before, 30)

    def flood(self):
        frames = junk(10_000)
        self.trips_for_a_fault(lambda first: ((first + 1200 + k // 10, frame) for k, frame in enumerate(frames)))
        until(lambda: self.metric("process_malformed_total") > 5000, 30)

    def second_sender(self):
        def rival(source):
            return lambda first: timed(encode(FAULTED[:1440], first + 1440, source), first + 1440.5)

        self.send(HEALTHY, rival("02:00:00:00:00:99"))
        self.hear("ALARM SV MU_A: a second sender, 02:00:00:00:00:99")
        self.send(HEALTHY, rival("02:00:00:00:00:01"))
        self.hear("two senders share this svID and source address")
        self.trips_for_a_fault()

    def step_of_the_count(self):
        def stepped(first):  # by a quarter second and half a cycle, so that the phase seems to turn over
            return timed(encode(HEALTHY[:1440], first + 1440 + 1240), first + 1440, 8)

        jumps = self.metric("subscription_rejected_total")
        self.send(HEALTHY[:1440], stepped)
        until(lambda: self.metric("subscription_rejected_total") > jumps, 30)
        self.trips_for_a_fault()

    def link_down_and_up(self):
        self.send(HEALTHY, lambda first: [(first + 2400, lambda: ip("link set relay down"))])
        self.hear("ALARM SV MU_A: no samples arrive")
        ip("link set relay up")
        until(lambda: b"state UP" in subprocess.check_output(["ip", "link", "show", "unit"]))
        self.trips_for_a_fault()

    def full_disk(self):
        ballast = self.disk / "ballast"
        with suppress(OSError):
            ballast.write_bytes(bytes(16 * 2**20))
        try:
            RunningIed("LINE_A").set("PIOC1.StrVal", 1800)
            self.hear("settings.json: No space left on device")
            with self.mms_sees_a_trip():
                self.trips_for_a_fault()
            self.send(HEALTHY)
            self.hear("ALARM a disturbance record is lost")
        finally:
            ballast.unlink()
        self.hear("settings.json is up to date again")
        assert "1800" in (self.disk / "settings.json").read_text()
        self.begin()
        self.trips_for_a_fault()
        self.send(HEALTHY)
        self.hear("recorded LINE_A")
        assert not list(self.disk.rglob("*.tmp")) and len(self.relay.said("disk is full")) <= 2

    def stalled_client(self):
        """A client that takes reports and asks for much, through a proxy that then reads no more."""
        with socket.create_server(("127.0.0.1", 1102)) as door, socket.create_connection(("127.0.0.1", 102)) as server:
            requests = []

            def carry():
                with door.accept()[0] as client:
                    while not (requests and b"PDIS1" in requests[-1]):
                        source = select.select([client, server], [], [])[0][0]
                        (server if source is client else client).sendall(data := source.recv(65536))
                        requests.extend([data] * (source is client))

            threading.Thread(target=carry, daemon=True).start()
            with closing(MmsClient.connect("127.0.0.1", 1102, timeout=30)) as client:
                client.write("LINE_APROT/LLN0$BR$brcbStatus01$RptEna", BoolData(True))
                with suppress(Exception):  # its answer never comes
                    client.read("LINE_APROT/PDIS1")
            server.sendall(requests[-1] * 100)
            backlog = ["ss", "-Htn", "state", "established", "sport", "102"]
            until(lambda: max(map(int, subprocess.check_output(backlog).split()[1::4])) > 1000, 30)
            with self.mms_sees_a_trip():
                self.trips_for_a_fault()

    def blocked_output(self):
        with HeldLines.held, ExitStack() as stack:
            pipe = os.open(f"/proc/{self.relay.process.pid}/fd/1", os.O_WRONLY | os.O_NONBLOCK)
            stack.callback(os.close, pipe)
            for _ in range(2):  # the reader takes one more gulp
                with suppress(BlockingIOError):
                    while os.write(pipe, b"." * 4095 + b"\n"):
                        pass
                time.sleep(0.1)
            with self.mms_sees_a_trip():
                self.trips_for_a_fault()
        self.send(HEALTHY[:1440])
        self.hear("lines were dropped")

    def stopped_protection(self):
        """The fault comes and goes while the process is stopped."""
        pid = self.relay.children()["protection"]

        def signals(first):
            return [
                (first + 960, lambda: os.kill(pid, signal.SIGSTOP)),
                (first + 960, lambda: until(lambda: ") T " in Path(f"/proc/{pid}/stat").read_text())),
            ]

        try:
            self.send(FAULT, signals)
            self.send(HEALTHY)
            time.sleep(0.3)
        finally:
            os.kill(pid, signal.SIGCONT)
        self.hear("ALARM overload")
        self.trips_for_a_fault()


def main(disk):
    subprocess.run(["mount", "-t", "tmpfs", "-o", "size=8m", "disk", disk], check=True)
    ip("link add relay type veth peer name unit\nlink set relay up\nlink set unit up\nlink set lo up")
    for name in ("tcp_rmem", "tcp_wmem"):  # of this namespace alone, so that a stalled client soon fills them
        Path("/proc/sys/net/ipv4", name).write_text("4096 8192 8192")
    options = "--ied", "LINE_A", "--interface", "relay", "--mms", 102, "--web", 8080, "--state", disk, "--max-lag", 1000
    with Running(SCD, *options) as relay, InterfacePort("unit") as port:
        siege, children = Siege(relay, port, disk), relay.children()
        for name in sys.stdin:
            try:
                siege.begin()
                getattr(siege, name.strip())()
                assert relay.children() == children and not relay.said("Traceback")
                failure = ""
            except Exception:
                failure = traceback.format_exc() + "".join(line[:200] for line in relay.lines[siege.mark :][-60:])
            print(json.dumps(failure), flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
