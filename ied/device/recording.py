"""The pieces that a tap passes on, put together as a record."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ied.device.pieces import SECOND, Excerpt, Recording, nearest
from ied.device.sources import StreamSource
from ied.records import Analog, Digital, Record

_RATE = 1000  # for an IED without streams
_UNITS = {"current": "A", "voltage": "V"}


def assemble(recording: Recording, excerpts: Sequence[Excerpt]) -> Record:
    """Every stream is brought to the rate of the fastest. The record starts no earlier than its first sample."""
    sources = recording.streams
    rate = max((source.config.rate for source in sources.values()), default=_RATE)
    firsts = [each.first * SECOND // sources[each.stream].config.rate for each in excerpts]
    first = nearest(min(max(recording.start, min(firsts, default=0)), recording.trigger), rate)
    start, count = first * SECOND // rate, nearest(recording.end, rate) + 1 - first
    analog = []
    for ref, source in sources.items():
        own = (each for each in excerpts if each.stream == ref)
        parts = [(e.first + np.arange(len(e.values)), np.where(e.unusable, np.nan, e.values)) for e in own]
        analog += placed(source, parts, first, count, rate)

    levels = {key: np.full(count, level) for key, level in recording.levels.items()}
    for time, key, level in recording.changes:
        # A change between two samples belongs to the earlier, after which a replay applies it.
        levels[key][max((time + 1) * rate // SECOND - first, 0) :] = level
    digital = [Digital(_name(recording.ied, key), values) for key, values in levels.items()]
    times = np.arange(count) / rate
    return Record("Softbay", recording.ied, recording.frequency, start, recording.trigger, times, analog, digital)


def placed(
    source: StreamSource, parts: Sequence[tuple[np.ndarray, np.ndarray]], first: int, count: int, rate: int
) -> list[Analog]:
    """A stream as `count` samples of a record at `rate`, from the index `first`. Parts are indices and their counts."""
    own = source.config.rate
    base, length = first * own // rate, count if own == rate else count * own // rate + 3
    block = np.full((length, len(source.channels)), np.nan)
    for indices, counts in parts:
        inside = (indices >= base) & (indices < base + length)
        block[indices[inside] - base] = counts[inside]
    skew = (base * rate - first * own) / (own * rate)
    channels = [
        Analog(name, c.phase, name.rpartition(" ")[0], _UNITS.get(c.quantity, ""), column * c.scale + c.offset, skew)
        for name, c, column in zip(source.names, source.channels, block.T, strict=True)
    ]
    if own != rate:
        channels = Record("", "", 0, 0, 0, np.arange(length) / own, channels).resampled(rate).analog
    return [replace(channel, values=channel.values[:count]) for channel in channels]


def _name(ied: str, key: str) -> str:
    return key.replace("/", " ", 1) if key.count("/") > 1 else f"{ied} {key}"
