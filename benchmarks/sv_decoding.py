"""Sampled-value decoding in frames a second of CPU time, beside scapy, open61850 and libiec61850.

Every contender turns 9-2LE frames into eight values and eight quality words, and the last sample is checked.
libiec61850 decodes only what it reads from a socket, so it is compared with our receiving and decoding together:
frames are queued on a veth pair in a network namespace, and only emptying the queue is timed. Its loop and listener
are compiled, so it pays nothing for Python. It runs in a process of its own, since its licence and scapy's differ.
"""

import ctypes
import importlib.util
import json
import socket
import struct
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np

from processbus import Batch, InterfacePort
from sampledvalues import Publisher, Stream, StreamConfig, Subscriber

CONFIG = StreamConfig("MU01", 4800)
VALUES = np.random.default_rng(0).integers(-(10**6), 10**6, (CONFIG.rate, 8))
FRAMES = Publisher(CONFIG).frames(0, VALUES)
QUEUED = 120  # fits a default socket buffer, and is about 1 ms of 24 streams
Last = Callable[[], Sequence[float]]


def best_rate(decode: Callable[[], object], frames: int = len(FRAMES)) -> float:
    times = []
    for _ in range(5):
        start = time.process_time()
        decode()
        times.append(time.process_time() - start)
    return frames / min(times)


def check(found: Sequence[float], row: int = -1) -> None:
    if list(found) != list(VALUES[row]):
        sys.exit(f"decoded {found}, expected {VALUES[row]}")


def newest(stream: Stream) -> Sequence[float]:
    return stream.values[(stream.head - 1) % stream.size]


def ours_in_memory(size: int) -> float:
    subscriber = Subscriber()
    stream = subscriber.add(CONFIG)
    batches = [Batch.of(FRAMES[at : at + size]) for at in range(0, len(FRAMES), size)]
    rate = best_rate(lambda: [subscriber.feed(batch) for batch in batches])
    check(newest(stream))
    return rate


def scapy_dissection() -> float:
    from scapy.layers.l2 import Ether

    from sampledvalues.layer import SavPdu

    def decode(frame: bytes) -> tuple[int, ...]:
        return struct.unpack(">" + "iI" * 8, Ether(frame)[SavPdu].asdus[0].seqData)

    check(decode(FRAMES[-1])[::2])
    return best_rate(lambda: [decode(frame) for frame in FRAMES[:500]], 500)


def open61850_decoder() -> float:
    from open61850 import sv

    def decode(frame: bytes) -> list[tuple[int, int]]:
        return sv.decode_int32_samples(sv.decode_sv_frame(frame)[1].asdus[0].sample)

    check([value for value, _ in decode(FRAMES[-1])])
    return best_rate(lambda: [decode(frame) for frame in FRAMES])


def ours_on_socket() -> tuple[Callable[[], object], Last]:
    port, subscriber = InterfacePort("rx"), Subscriber()
    stream = subscriber.add(CONFIG)
    return lambda: subscriber.feed(port.receive()), lambda: newest(stream)


def libiec61850_on_socket() -> tuple[Callable[[], object], Last]:
    from numba import carray, cfunc, njit

    packages = Path(importlib.util.find_spec("pyiec61850").origin).parents[1]
    library = ctypes.CDLL(str(next(packages.glob("pyiec61850*/libiec61850*.so*"))))
    address, number = ctypes.c_void_p, ctypes.c_int

    def function(name: str, result: type | None, *arguments: type) -> Callable:
        found = getattr(library, name)
        found.restype, found.argtypes = result, arguments
        return found

    value = function("SVSubscriber_ASDU_getINT32", number, address, number)
    quality = function("SVSubscriber_ASDU_getQuality", ctypes.c_uint16, address, number)
    tick = function("SVReceiver_tick", ctypes.c_bool, address)

    @cfunc("void(voidptr, voidptr, voidptr)")
    def listener(_, target, asdu):
        sample = carray(target, (2, 8), np.float64)
        for channel in range(8):
            sample[0, channel], sample[1, channel] = value(asdu, 8 * channel), quality(asdu, 8 * channel + 4)

    @njit
    def drain(receiver):
        while tick(receiver):
            pass

    sample = np.zeros((2, 8))
    receiver = function("SVReceiver_create", address)()
    subscriber = function("SVSubscriber_create", address, address, ctypes.c_uint16)(None, 0x4000)
    function("SVReceiver_setInterfaceId", None, address, ctypes.c_char_p)(receiver, b"rx")
    set_listener = function("SVSubscriber_setListener", None, address, address, address)
    set_listener(subscriber, listener.address, sample.ctypes.data)
    function("SVReceiver_addSubscriber", None, address, address)(receiver, subscriber)
    function("SVReceiver_startThreadless", address, address)(receiver)
    return lambda keep=listener: drain(receiver), lambda: sample[0]


def on_socket(contender: str) -> float:
    """Needs a network namespace of its own."""
    setup = "link add name tx type veth peer name rx\nlink set dev tx up\nlink set dev rx up"
    subprocess.run(["ip", "-batch", "-"], input=setup, text=True, check=True)
    drain, last = {"ours": ours_on_socket, "libiec61850": libiec61850_on_socket}[contender]()
    sender = socket.socket(socket.AF_PACKET, socket.SOCK_RAW)
    sender.bind(("tx", 0))
    time.sleep(0.2)
    times = []
    for at in [*range(0, len(FRAMES), QUEUED)] * 10:
        for frame in FRAMES[at : at + QUEUED]:
            sender.send(frame)
        start = time.process_time()
        drain()
        times.append(time.process_time() - start)
        check(last(), at + QUEUED - 1)
    return QUEUED / float(np.median(times))


def in_namespace(contender: str) -> float:
    script = f"import runpy; print(runpy.run_path({__file__!r})['on_socket']({contender!r}))"
    command = ["unshare", "-rn", sys.executable, "-c", script]
    return json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout.splitlines()[-1])


def main() -> None:
    batched, single = ours_in_memory(QUEUED), ours_in_memory(1)
    scapy, open61850 = scapy_dissection(), open61850_decoder()
    rows = [
        (f"decoding, {QUEUED} frames a call", batched, "scapy dissection", scapy),
        (f"decoding, {QUEUED} frames a call", batched, "open61850", open61850),
        ("decoding, 1 frame a call", single, "open61850", open61850),
        (f"receiving and decoding, {QUEUED} queued", in_namespace("ours"), "libiec61850", in_namespace("libiec61850")),
    ]
    for job, ours, peer, theirs in rows:
        print(f"{job:36} {ours:10,.0f} frames/s   {peer:16} {theirs:10,.0f}   ratio {ours / theirs:.1f}")


if __name__ == "__main__":
    main()
