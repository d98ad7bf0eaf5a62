"""What `ied inject` sends: a record as the counts of some streams."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

import scl
from ied import records
from ied.bus.declared import Declared, assumed, declared, usual_link
from ied.bus.inspection import RECORDS, nominal
from ied.bus.survey import Survey
from ied.device.pieces import nearest
from ied.device.replay import columns
from ied.device.sources import StreamSource
from ied.errors import InputError
from ied.messages import SECOND
from sampledvalues import StreamConfig

_INPUT = re.compile(r"(\S+) [IV][ABCN]")


@dataclass(frozen=True, slots=True)
class Track:
    source: StreamSource
    first: int  # the index of the first row, counted from the second in which the record starts
    counts: np.ndarray


@dataclass(frozen=True, slots=True)
class Shot:
    """Times are counted from a whole second, so that each sample has the smpCnt that a replay gives it."""

    tracks: list[Track]
    zero: int  # of the record's first sample
    trigger: int  # after `zero`
    file: Declared
    notes: list[str]


def prepare(
    path: Path, scl_path: Path | None, mapping: Mapping[str, str], rate: int | None = None, lead: float = 0.0
) -> Shot:
    station = scl.load(scl_path) if scl_path else None
    if path.suffix.lower() in RECORDS:
        record = records.read(path)
        hertz = record.frequency or (station and station.frequency) or 60.0
        file, own = declared(station, hertz), _units(record, mapping, hertz)
    else:
        survey = Survey(keep=True).read(path)
        file = declared(station, hertz := nominal(survey, station, rate))
        # A capture's own rate stands where it shows; `rate` is then the one to send at.
        stated = None if all(tally.rate for tally in survey.streams.values()) else rate
        record, own = survey.record(file, stated, hertz), [source for _, source in survey.sources(file, stated)]
    sources = list(file.streams.values()) if station else own
    if not sources:
        raise InputError(f"{scl_path} defines no stream of sampled values; leave out --scl to send 9-2LE")
    if rate:
        sources = [replace(source, config=replace(source.config, rate=rate)) for source in sources]

    wanted, notes, tracks = [name for source in sources for name in source.names], list(record.notes), []
    fraction = record.start % SECOND if record.start > SECOND else 0
    for each in sorted({source.config.rate for source in sources}):
        even = record.resampled(each)
        channels = records.match(even, wanted, mapping)
        for source in sources:
            if source.config.rate == each and channels.keys() & set(source.names):
                block, absent = columns(source, channels, len(even.times))
                notes += [f"no channel for {', '.join(absent)}: sent as invalid"] * bool(absent)
                block = np.vstack([_lead(block, lead, each, hertz), block])
                scales, offsets = np.array([(channel.scale, channel.offset) for channel in source.channels]).T
                first = nearest(fraction, each) + len(even.times) - len(block)
                tracks.append(Track(source, first, (block - offsets) / scales))
    if not tracks:
        names = ", ".join(source.config.sv_id for source in sources)
        raise InputError(f"no channel of {path} feeds {names}; choose them with --map")
    if station and station.frequency and abs(station.frequency - hertz) > 5:
        notes.append(f"the record is of a {hertz:g} Hz system, the SCL file of a {station.frequency:g} Hz one")
    zero = min(nearest(fraction, track.source.config.rate) * SECOND // track.source.config.rate for track in tracks)
    return Shot(tracks, zero, record.trigger - record.start, file, notes)


def _units(record: records.Record, mapping: Mapping[str, str], hertz: float) -> list[StreamSource]:
    """A 9-2LE stream for each unit that the channels, or else the map, name; addressed in that order."""
    named = [(_INPUT.fullmatch(channel.name.strip()), channel.circuit) for channel in record.analog]
    units = [form[1] for form, circuit in named if form and (form[1] == circuit or form[1].upper().startswith("MU"))]
    units += [form[1] if (form := _INPUT.fullmatch(key)) else key for key in mapping]
    rate = 80 * (50 if hertz < 55 else 60)
    return [
        assumed(StreamConfig(unit, rate, link=usual_link(number), conf_rev=1))
        for number, unit in enumerate(dict.fromkeys(units or ["MU_A"]), 1)
    ]


def _lead(block: np.ndarray, seconds: float, rate: int, hertz: float) -> np.ndarray:
    """Repeats of the fewest whole cycles at the record's start that fill a whole number of samples."""
    period = rate // math.gcd(rate, max(round(hertz), 1))
    if seconds and period > min(len(block), rate // 10):
        raise InputError(f"--lead: the record's first 0.1 s hold no whole cycles at {rate} samples/s; leave it out")
    return block[np.arange(-round(seconds * rate), 0) % period]
