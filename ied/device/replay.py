"""A record or a capture through the IEDs, offline."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

import sampledvalues
from ied import records
from ied.device.bench import START, Bench, is_position
from ied.device.narration import narrate
from ied.device.sources import StreamSource
from ied.device.wiring import Wiring
from ied.errors import InputError
from ied.messages import INVALID, SECOND, Change, Event, Notice
from ied.protection.timers import MS
from processbus import Batch, CaptureReader, FrameError
from scl.model import Value

CAPTURES = (".pcap", ".pcapng", ".cap")


@dataclass(frozen=True, slots=True)
class Step:
    """A status value changed, `t_ms` after the first sample."""

    t_ms: float
    ied: str
    ref: str
    value: Value


@dataclass(frozen=True, slots=True)
class Replay:
    steps: list[Step]
    notes: list[str]  # why the result may not be what was expected
    start: int  # the first sample's time
    events: list[Event]  # measurements and qualities too

    def lines(self) -> list[str]:
        """The steps that an engineer would look for, with their phases."""
        changes = sorted((event for event in self.events if isinstance(event, Change)), key=lambda event: event.time)
        rows = [f"{max(e.time - self.start, 0) / MS:10.1f} ms  {e.ied}  {text}" for e, text in narrate(changes)]
        tripped = any(step.ref.endswith(".Tr.general") and step.value for step in self.steps)
        return rows if tripped else [*rows, "  no trip"]


def replay(
    wirings: Sequence[Wiring], source: records.Record | str | Path, mapping: Mapping[str, str] | None = None
) -> Replay:
    """`mapping` chooses a record's channels, as `--map` does."""
    if not isinstance(source, records.Record) and Path(source).suffix.lower() in CAPTURES:
        start, events, notes = _capture(wirings, Path(source))
        notes += ["--map is for records, and was not used"] * bool(mapping)
    else:
        start, events, notes = _record(
            wirings, source if isinstance(source, records.Record) else records.read(source), mapping
        )
    attributes = {wiring.ied.name: wiring.layout.attributes for wiring in wirings}
    steps = []
    for event in events:
        if isinstance(event, Change) and (attribute := attributes[event.ied].get(event.ref)):
            if attribute.fc == "ST" and attribute.btype != "Quality":
                steps.append(Step(round(max(event.time - start, 0) / MS, 3), event.ied, event.ref, event.value))
        elif isinstance(event, Notice) and event.alarm and not event.text.startswith("GOOSE"):
            notes.append(f"{event.ied} at {(event.time - start) / MS:.0f} ms: {event.text}")
    return Replay(sorted(steps, key=lambda step: step.t_ms), notes, start, events)


def _record(
    wirings: Sequence[Wiring], record: records.Record, mapping: Mapping[str, str] | None
) -> tuple[int, list[Event], list[str]]:
    bench = Bench(wirings, record.start if record.start > SECOND else START)
    wanted = [name for source in bench.sources.values() for name in source.names]
    rates = {source.config.rate for source in bench.sources.values()}
    resampled = {rate: record.resampled(rate) for rate in rates}
    matched = {rate: records.match(each, wanted, mapping) for rate, each in resampled.items()}
    if not any(matched.values()):
        raise InputError(
            f"no channel of the record feeds {', '.join(bench.sources) or 'an IED'}; choose them with --map"
        )
    blocks = {}
    notes = list(record.notes)
    for name, source in bench.sources.items():
        rate = source.config.rate
        blocks[name], absent = columns(source, matched[rate], len(resampled[rate].times))
        notes += [f"no channel for {', '.join(absent)}: taken as invalid"] * bool(absent)
    if (hertz := wirings[0].frequency) and record.frequency and abs(record.frequency - hertz) > 5:
        notes.append(f"the record is of a {record.frequency:g} Hz system, the SCL file of a {hertz:g} Hz one")

    start = min(map(bench.time, bench.sources))
    bench.close_breakers()
    _recorded_signals(bench, record, start)

    events: list[Event] = []
    for second in range(int(record.times[-1]) + 2):
        ends = []
        for name, block in blocks.items():
            rate = bench.sources[name].config.rate
            if len(part := block[second * rate : (second + 1) * rate]):
                bench.write(name, second * rate, part)
                ends.append(bench.time(name, second * rate + len(part) - 1))
        events += bench.advance(min(ends)) if ends else []
    return start, events, notes


def _recorded_signals(bench: Bench, record: records.Record, start: int) -> None:
    """Feed back what absent IEDs sent. A `.q` channel is true while its signal was invalid or lost."""
    absent = {*bench.absent, *(f"{key.rpartition('.')[0]}.q" for key in bench.absent)}
    named = {channel.name.strip().replace(" ", "/", 1): channel.values for channel in record.digital}
    digital = {key: values.astype(bool) for key, values in named.items() if key in absent}
    edges = {int(k) + 1 for values in digital.values() for k in np.flatnonzero(np.diff(values))}
    for k in sorted({0, *edges}) if digital else ():
        states = ((key, bool(values[k])) for key, values in digital.items())
        values = {key: INVALID * on if key.endswith(".q") else 1 + on if is_position(key) else on for key, on in states}
        bench.signals(values, start + round(record.times[k] * SECOND) + 2 * bool(k))  # just after its sample


def columns(source: StreamSource, channels: Mapping[str, records.Analog], length: int) -> tuple[np.ndarray, list[str]]:
    """A stream's primary values from a record's channels, and the names of the absent ones, which are NaN."""
    names = source.names
    block, absent = np.full((length, len(names)), np.nan), []
    for k, name in enumerate(names):
        phases = [name[:-1] + phase for phase in "ABC"]
        if name in channels:
            block[:, k] = channels[name].values
        elif name.endswith("N") and all(phase in channels for phase in phases):
            block[:, k] = sum(channels[phase].values for phase in phases)
        else:
            absent.append(name)
    return block, absent


def _capture(wirings: Sequence[Wiring], path: Path) -> tuple[int, list[Event], list[str]]:
    """Time is the sample count of the first stream that an IED takes, since a capture's own may be meaningless."""
    streams = {source.config.sv_id: source.config.rate for wiring in wirings for source in wiring.streams.values()}
    bench, events, waiting = None, [], []
    with CaptureReader(path) as reader:
        for frame, time in _timed(reader, streams):
            if bench is None:
                bench = Bench(wirings, time)
                bench.close_breakers()
            waiting.append((frame, time))
            if time - waiting[0][1] >= 10 * MS:
                events += _feed(bench, waiting)
        if bench is None:
            raise InputError(
                f"{path} has no samples of {', '.join(streams)}; `ied inspect` lists the streams it has, "
                "and its --out makes them a record that --map can feed to any unit"
            )
        events += _feed(bench, waiting)
        taken = (stream for device in bench.host.devices.values() for stream in device.streams.values())
        refused = sorted({f"stream {each.config.sv_id}: {each.problem}" for each in taken if each.problem})
        return bench.start, events, [reader.problem, *refused] if reader.problem else refused


def _feed(bench: Bench, waiting: list[tuple[bytes, int]]) -> list[Event]:
    if not waiting:
        return []
    frames, times = zip(*waiting, strict=True)
    waiting.clear()
    bench.host.feed(Batch.of(frames, times))
    return bench.advance(times[-1])


def _timed(reader: CaptureReader, rates: Mapping[str, int]) -> Iterator[tuple[bytes, int]]:
    """The frames from the first wanted sample on, each with the time of the newest sample so far."""
    leader, index, time, captured = "", 0, 0, 0
    for batch in reader:
        for k, frame in enumerate(batch):
            try:
                message = sampledvalues.decode(frame)
            except FrameError:
                message = None
            if message and message.asdus and (asdu := message.asdus[0]).sv_id in rates:
                rate, silence = rates[asdu.sv_id], batch.time(k) - captured
                if not leader:
                    index = max(round(batch.time(k) / SECOND - asdu.smp_cnt / rate), 1) * rate + asdu.smp_cnt
                    leader, time, captured = asdu.sv_id, index * SECOND // rate, batch.time(k)
                elif asdu.sv_id == leader:
                    ahead = (asdu.smp_cnt - index + rate // 2) % rate - rate // 2
                    if not -rate // 10 < ahead <= 0:  # else a repeat or a straggler
                        index, captured = index + ahead % rate, batch.time(k)
                        time = max(time, index * SECOND // rate)
                elif silence > 10 * MS:  # the leader has stopped, so the capture's clock must do
                    time = max(time, index * SECOND // rates[leader] + min(silence, 3600 * SECOND))
            if leader:
                yield frame, time
