"""Captures of a healthy stream."""

import sampledvalues
from processbus import CaptureWriter
from tests.live.running import SCALE
from tests.signals import load, waves

EPOCH = 1_800_000_000


def sent(config, seconds=0.2, first=4500, hertz=60, source="02:00:00:00:00:01"):
    samples = waves(*load(seconds), hertz=hertz, rate=config.rate)[:, : config.channels] / SCALE[: config.channels]
    frames = sampledvalues.Publisher(config, source).frames(first, samples)
    return [(EPOCH * 10**9 + (first + k * config.asdus) * 10**9 // config.rate, f) for k, f in enumerate(frames)]


def capture(path, timed):
    with CaptureWriter(path) as writer:
        for time, frame in sorted(timed, key=lambda pair: pair[0]):
            writer.write(frame, time)
    return path
