"""A simulation kept as a capture: one 9-2LE stream for each merging unit."""

from collections.abc import Iterable
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from ied.errors import InputError
from ied.lab.network.events import Event
from ied.lab.network.model import Network
from ied.lab.network.recording import START, sample_count
from ied.lab.network.simulation import Simulation
from processbus import CaptureWriter, Link
from sampledvalues import Publisher, StreamConfig

_COUNTS = np.repeat([1000, 100], 4)  # in an ampere, and in a volt
_DERIVED = 1 << 13  # the 9-2LE quality bit of a value that is a sum of others
_FASTEST = 65536  # smpCnt has 16 bits


def write_capture(path: Path, network: Network, events: Iterable[Event], duration: float, rate: int, seed: int) -> None:
    if rate > _FASTEST:
        raise InputError(f"sampled values carry at most {_FASTEST} samples a second; lower the rate")
    simulation = Simulation(network, events, rate, seed)
    count = sample_count(simulation, duration)
    publishers = [
        Publisher(StreamConfig(name, rate, link=Link(f"01:0c:cd:04:00:{k:02x}", 0x4000 + k)))
        for k, name in enumerate(simulation.units, 1)  # as `ied new` numbers them
    ]
    qualities = [[0, 0, 0, 0 if unit.neutral else _DERIVED, 0, 0, 0, _DERIVED] for unit in network.units.values()]
    with TemporaryDirectory(dir=path.parent, prefix=".") as folder:
        draft = Path(folder, path.name)
        with CaptureWriter(draft) as capture:
            for first in range(0, count, rate):
                blocks = np.hsplit(simulation.advance(min(rate, count - first)), len(publishers))
                streams = [
                    p.frames(first, b * _COUNTS, q) for p, b, q in zip(publishers, blocks, qualities, strict=True)
                ]
                for sample, frames in enumerate(zip(*streams, strict=True), first):
                    for frame in frames:
                        capture.write(frame, START + sample * 10**9 // rate)
        draft.replace(path)
