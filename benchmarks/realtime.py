"""The live relay on veth, with every line element on, beside a bare echo in the same run.

    python benchmarks/realtime.py [--seconds 60] [--relays 1 8 16 24 32] [--priority 50]

It makes its own network namespace. The relay or the echo has the last core; the merging units, the station process
and a polling MMS client share the rest. A delay runs from just before the deciding frame is sent to the kernel's time
of the answer's arrival.
"""

import argparse
import ctypes
import gc
import os
import socket
import struct
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import lines
import numpy as np
from lines import RATE

import goose
import sampledvalues
import scl
from ied import records
from ied.device.replay import replay
from ied.device.wiring import Wiring, wire
from ied.live.link import Link
from ied.messages import Status

QUARTERS = (100, 1300, 2500, 3700)  # the samples at which a fault may start
WARM = 2  # seconds
LAST = max(os.sched_getaffinity(0))
ECHO = """
import socket
bus = socket.socket(socket.AF_PACKET, socket.SOCK_RAW, socket.htons(0x88BA)); bus.bind(("relay", 0x88BA))
print(flush=True)
while True:
    frame = bus.recv(2048)
    bus.send(frame[:12] + b"\\x88\\xb8" + frame[14:])
"""
POLL = """
from open61850.mms import MmsClient
import time
client = MmsClient.connect("127.0.0.1", 10102, timeout=30)
while True:
    client.read("LINE_A0PROT/MMXU1$MX"); print(flush=True); time.sleep(0.02)
"""


class Units:
    """Sends a frame of every stream at each sample's time, with one system call, and keeps the GOOSE that answers."""

    def __init__(self, wirings: list[Wiring]) -> None:
        self.count, self.answers = len(wirings), []
        self.bus = socket.socket(socket.AF_PACKET, socket.SOCK_RAW, socket.htons(0x88B8))
        self.bus.bind(("unit", 0x88B8))
        self.bus.setsockopt(socket.SOL_SOCKET, 35, 1)  # SO_TIMESTAMPNS
        # One IED has a fault in every quarter of a second; of several, each has its own quarter.
        self.frames = np.array([self._frames(wiring, k) for k, wiring in enumerate(wirings)])
        self._vectors, self._headers = np.zeros((self.count, 2), np.uint64), np.zeros((self.count, 8), np.uint64)
        self._vectors[:, 1] = self.frames.shape[-1]
        self._headers[:, 2], self._headers[:, 3] = self._vectors.ctypes.data + 16 * np.arange(self.count), 1

    def _frames(self, wiring: Wiring, k: int) -> list[np.ndarray]:
        [source] = wiring.streams.values()
        scales = [channel.scale for channel in source.channels]
        seconds = (lines.second(faults, k) for faults in ((), QUARTERS[k % 4 :: min(self.count, 4)]))
        frames = (sampledvalues.Publisher(source.config).frames(0, values / scales) for values in seconds)
        return [
            np.frombuffer(b"".join(f.ljust(128, b"\0") for f in each), np.uint8).reshape(RATE, -1) for each in frames
        ]

    def run(self, seconds: int, faults: bool = True, extra=lambda sample: None) -> tuple[int, np.ndarray]:
        """Returns the first second, and when each sample was sent."""
        start, sent = int(time.time() + 1.2), np.zeros((WARM + seconds) * RATE, np.int64)
        send, streams = ctypes.CDLL(None).sendmmsg, np.arange(self.count)
        arguments = self.bus.fileno(), ctypes.c_void_p(self._headers.ctypes.data), self.count, 0
        self._listen()
        self.answers.clear()
        gc.disable()  # a full collection would silence every stream for 100 ms
        for n in range(len(sent)):
            second, k = divmod(n, RATE)
            if k == 0:
                faulted = (streams // 4 == second % ((self.count + 3) // 4)) & faults & (second >= WARM)
                rows = self.frames.ctypes.data + streams * self.frames.strides[0] + faulted * self.frames.strides[1]
            self._vectors[:, 0] = rows + k * self.frames.strides[2]
            if (wait := start + n / RATE - time.time()) > 0:
                time.sleep(wait)
            extra(n)
            sent[n] = time.time_ns()
            send(*arguments)
            if n % 8 == 0:
                self._listen()
        time.sleep(0.02)
        gc.enable()
        self._listen()
        return start, sent

    def _listen(self) -> None:
        with suppress(BlockingIOError):
            while True:
                frame, [(_, _, stamp)], _, _ = self.bus.recvmsg(2048, 64, socket.MSG_DONTWAIT)
                seconds, nanoseconds = struct.unpack("qq", stamp)
                self.answers.append((seconds * 10**9 + nanoseconds, frame))

    def trips(self, wirings: list[Wiring]) -> list[tuple[int, int]]:
        """For each rise of a trip: its arrival, and the time that it carries."""
        places = {p.config.gocb_ref: p.leaves.index("PROT/PTRC1.Tr.general") for w in wirings for p in w.publications}
        found, tripped = [], {}
        for arrival, frame in self.answers:
            message = goose.decode(frame)
            now = message.values[places[message.gocb_ref]]
            found += [(arrival, message.time)] * (now and not tripped.get(message.gocb_ref))
            tripped[message.gocb_ref] = now
        return found


@contextmanager
def running(command: list, **options):
    with subprocess.Popen(command, **options) as process:
        try:
            yield process
        finally:
            process.terminate()


def spread(delays) -> np.ndarray:
    return np.percentile(np.asarray(delays) / 1e6, [50, 99])


def show(what: str, delays, echo: np.ndarray) -> None:
    (median, high), ratio = spread(delays), spread(delays) / echo
    print(f"  {what}, {len(delays)} times: median {median:.3f} ms ({ratio[0]:.1f} x echo), ", end="")
    print(f"99th {high:.3f} ms ({ratio[1]:.1f} x echo), worst {max(delays) / 1e6:.2f} ms")


def cpu(pid: int) -> float:
    return sum(map(int, Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2].split()[11:13])) / 100


def stolen() -> float:
    """Seconds for which a hypervisor has kept the relay's core from running."""
    return int(Path("/proc/stat").read_text().partition(f"cpu{LAST} ")[2].split()[7]) / 100


def megabytes(pid: int) -> float:
    """Its share of memory: a page that several processes use is divided among them."""
    return int(Path(f"/proc/{pid}/smaps_rollup").read_text().partition("Pss:")[2].split()[0]) / 1000


def bare_echo(units: Units, seconds: int, priority: int) -> tuple[np.ndarray, float]:
    with running([sys.executable, "-c", ECHO], stdout=subprocess.PIPE) as echo:
        os.sched_setaffinity(echo.pid, {LAST})
        if priority:
            os.sched_setscheduler(echo.pid, os.SCHED_FIFO, os.sched_param(priority))
        echo.stdout.readline()
        start, sent = units.run(seconds)
        share = cpu(echo.pid) / (seconds + WARM)
    counts = [sampledvalues.decode(f[:12] + b"\x88\xba" + f[14:]).asdus[0].smp_cnt for _, f in units.answers]
    samples = np.cumsum(np.diff(counts, prepend=0) % RATE)
    delays = spread(np.array([arrival for arrival, _ in units.answers]) - sent[samples])
    print(f"bare Python echo: median {delays[0]:.3f} ms, 99th {delays[1]:.3f} ms, {share:.1%} of a core")
    return delays, share


def transfer_trips(units: Units, wiring: Wiring, seconds: int) -> list[int]:
    """The far end's transfer trip in, to the local trip out."""
    [source] = [source for source in wiring.subscriptions.values() if source.ied == "LINE_B0"]
    publisher, sent = goose.Publisher(source.config), []

    def far_end(n: int) -> None:
        keyed = n >= WARM * RATE and 100 <= n % 1200 < 340
        values = [
            keyed and ".PSCH2.TxTr." in f".{leaf.partition('/')[2]}" and leaf[-1] != "q" for leaf in source.leaves
        ]
        if frame := publisher.publish(values, time.time_ns()) or publisher.poll(time.time_ns()):
            sent.extend([time.time_ns()] * (keyed and n % 1200 == 100))
            units.bus.send(frame)

    units.run(seconds, False, lambda n: n % 20 or far_end(n))
    return [arrival - max(t for t in sent if t < arrival) for arrival, _ in units.trips([wiring])]


def relay(folder: Path, count: int, seconds: int, priority: int, echo: tuple[np.ndarray, float]) -> None:
    path, names = lines.station(folder, count)
    units = Units(wirings := wire(scl.load(path), names))
    command = [sys.executable, "-m", "ied", "run", path, "--interface", "relay", *(f"--ied={name}" for name in names)]
    command += [f"--cpu={LAST}", f"--priority={priority}"]
    log, polls, began = folder / "log", folder / "polls", time.monotonic()
    with open(log, "w") as out, running(command, stdout=out, env={**os.environ, "TMPDIR": folder}) as run:
        while "ready" not in log.read_text() and run.poll() is None:
            time.sleep(0.01)
        print(f"{count} line IED{'s' * (count > 1)}: ready in {time.monotonic() - began:.1f} s")
        pids = [*map(int, Path(f"/proc/{run.pid}/task/{run.pid}/children").read_text().split()), run.pid]
        others = os.sched_getaffinity(0) - {LAST} or {LAST}
        for task in (*Path(f"/proc/{pids[1]}/task").iterdir(), Path(str(os.getpid()))):
            os.sched_setaffinity(int(task.name), others)
        with open(polls, "w") as file, running([sys.executable, "-c", POLL], stdout=file):
            before, taken = [cpu(pid) for pid in pids], stolen()
            start, sent = units.run(seconds)
            shares = [(cpu(pid) - was) / (seconds + WARM) for pid, was in zip(pids, before, strict=True)]
            memory, taken = sum(map(megabytes, pids)), (stolen() - taken) / (seconds + WARM)
        link = Link(*folder.glob("softbay-*/protection"))
        statuses = next(found for some in link.events() if (found := [e for e in some if isinstance(e, Status)]))
        link.close()
        heard = sum(r.counters["frames"] for status in statuses for r in status.receptions if r.service == "SV")
        trips = units.trips(wirings)
        delays = [arrival - sent[round((stamp - start * 10**9) * RATE / 1e9)] for arrival, stamp in trips]
        show("deciding sample to trip", delays or [np.nan], echo[0])
        if count == 1:
            show("GOOSE in to trip", transfer_trips(units, wirings[0], seconds), echo[0])
            before = cpu(pids[0])
            units.run(calm := min(seconds, 20), faults=False)
            print(f"  with no faults, protection {(cpu(pids[0]) - before) / (calm + WARM):.1%} of a core")
        print(f"  {len(sent) * count - heard} of {len(sent) * count} samples lost, ", end="")
        print(f"{statuses[0].counters['overloads']} overloads, {len(polls.read_text())} MMS polls answered")
        print(
            f"  protection {shares[0]:.1%} of a core ({shares[0] / echo[1]:.1f} x echo), station {shares[1]:.1%}, ",
            end="",
        )
        print(f"all processes {memory:.0f} MB")
        print(f"  the hypervisor took {taken:.1%} of the core; the units' worst lateness was ", end="")
        print(f"{max(sent - start * 10**9 - np.arange(len(sent)) * 10**9 // RATE) / 1e6:.0f} ms", flush=True)
    os.sched_setaffinity(0, others | {LAST})


def offline(folder: Path) -> None:
    path, names = lines.station(folder, 2)
    wirings = wire(scl.load(path), names)
    values = np.concatenate([lines.second(QUARTERS[:1] * (k % 10 == 5), k) for k in range(30)])
    for some in (wirings[:1], wirings):
        channels = [name for wiring in some for source in wiring.streams.values() for name in source.names]
        analog = [records.Analog(name, "", "", "", values[:, k % 8]) for k, name in enumerate(channels)]
        record = records.Record("", "", 60, 0, 0, np.arange(len(values)) / RATE, analog)
        replay(some, record)
        began = time.perf_counter()
        replay(some, record)
        print(
            f"replay of {len(some)}: {30 * len(some) / (time.perf_counter() - began):.0f} times real time for each IED"
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--seconds", type=int, default=60)
    parser.add_argument("--relays", type=int, nargs="+", default=[1, 8, 16, 24, 32])
    parser.add_argument("--priority", type=int, default=0, help="real-time priority; needs root")
    parser.add_argument("--inside", action="store_true", help=argparse.SUPPRESS)
    args = parser.parse_args()
    if not args.inside:
        os.execvp("unshare", ["unshare", "-rn" if os.geteuid() else "-n", sys.executable, *sys.argv, "--inside"])
    links = "link add relay type veth peer name unit\nlink set relay up\nlink set unit up\nlink set lo up"
    subprocess.run(["ip", "-batch", "-"], input=links, text=True, check=True)
    with tempfile.TemporaryDirectory() as name:
        offline(folder := Path(name))
        if args.priority:  # the merging units must keep time, though the station shares their core
            os.sched_setscheduler(0, os.SCHED_FIFO | os.SCHED_RESET_ON_FORK, os.sched_param(args.priority))
        path, names = lines.station(folder, 1)
        echo = bare_echo(Units(wire(scl.load(path), names)), min(args.seconds, 20), args.priority)
        for count in args.relays:
            relay(folder, count, args.seconds, args.priority, echo)


if __name__ == "__main__":
    main()
