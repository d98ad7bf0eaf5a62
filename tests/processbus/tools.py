import csv
import select
import time

from processbus import CaptureReader, CaptureWriter, Link, ethernet

CAPTURES = [
    "goose_enmu_lab.pcap",
    "sv_7sj85_missing_samples.pcap",
    "sv_92le_50hz_abb_ptp.pcapng",
    "sv_92le_60hz_vlan.pcap",
]


def numbered(n, vlan=None, size=100):
    header = Link("01:0c:cd:04:00:01", 0x4000, vlan, 6).header("02:00:00:00:00:09", ethernet.SV)
    return ethernet.wrap(header, n.to_bytes(4).ljust(size, b"\x55"), False)


def collect(port, count, seconds=20):
    """At least `count` frames, and whatever else comes straight after."""
    frames, deadline = [], time.monotonic() + seconds
    while len(frames) < count and time.monotonic() < deadline:
        select.select(port.filenos(), [], [], 0.2)
        frames += port.receive()
    select.select(port.filenos(), [], [], 0.02)
    return frames + list(port.receive())


def read_frames(path):
    with CaptureReader(path) as reader:
        return [frame for batch in reader for frame in batch]


def write_frames(path, frames):
    with CaptureWriter(path) as writer:
        writer.send_many(frames)
    return path


def facts(shared, name):
    with open(shared / "corpus/pcap.tsv") as file:
        return next(row for row in csv.DictReader(file, delimiter="\t") if row["file"] == f"pcap/{name}")
