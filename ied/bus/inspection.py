"""What `ied inspect` finds, as plain data."""

import cmath
import math
from collections import Counter
from collections.abc import Mapping, Sequence
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Any

import numpy as np

import scl
from goose.data import Value
from ied import records
from ied.bus.declared import Declared, declared
from ied.bus.differences import differences
from ied.bus.phasors import estimate
from ied.bus.survey import MOST_SENDERS, Survey, definition
from ied.bus.tally import MessageTally, StreamTally
from ied.errors import InputError
from processbus import Link

Facts = dict[str, Any]
RECORDS = (".cfg", ".cff", ".dat")


def inspect(
    path: Path | None,
    interfaces: Sequence[str] = (),
    seconds: float = 2.0,
    scl_path: Path | None = None,
    rate: int | None = None,
    out: Path | None = None,
) -> Facts:
    """A record, a capture, or without a path the live bus."""
    if path and interfaces:
        raise InputError("give a file or --interface, not both")
    if out and out.suffix.lower() not in RECORDS[:2]:
        raise InputError(f"--out {out}: a record's name must end in .cfg or .cff")
    if path and path.suffix.lower() in RECORDS:
        if scl_path or out or rate:
            raise InputError(f"{path} is a record; --scl, --rate and --out are for a capture or the live bus")
        return of_record(records.read(path))
    station = scl.load(scl_path) if scl_path else None
    survey = Survey(keep=bool(out))
    survey.read(path) if path else survey.listen(interfaces, seconds)
    hertz = nominal(survey, station, rate)
    file = declared(station, hertz)
    facts = of_survey(survey, file, rate)
    if station:
        facts["differences"] = differences(survey, file)
    if out:
        records.write(survey.record(file, rate, hertz), out)
        facts["out"] = str(out)
    return facts


def nominal(survey: Survey, station: scl.Station | None, rate: int | None) -> float:
    """The file's frequency, else the samples', else the one that their rate suggests."""
    if station and station.frequency:
        return station.frequency
    for tally in survey.streams.values():
        if (source := definition(tally, Declared(), rate)) and (found := estimate(tally, source)) and found[0]:
            return 50.0 if found[0] < 55 else 60.0
    return 50.0 if any((rate or tally.rate) in (4000, 12800) for tally in survey.streams.values()) else 60.0


def of_record(record: records.Record) -> Facts:
    def extreme(pick: Any, values: np.ndarray) -> float | None:
        return float(pick(known)) if len(known := values[np.isfinite(values)]) else None

    def edges(values: np.ndarray) -> list[float]:
        return np.round(1000 * record.times[1:][np.diff(values.astype(bool))], 3).tolist()

    return {
        "station": record.station,
        "device": record.device,
        **record.form,
        "frequency": record.frequency,
        "rate": record.rate,
        "samples": len(record.times),
        "duration_s": round(float(record.times[-1]), 6),
        "start": _moment(record.start),
        "trigger_ms": round((record.trigger - record.start) / 1e6, 3),
        "analog": [
            {"name": c.name, "phase": c.phase, "circuit": c.circuit, "unit": c.unit}
            | {"min": extreme(np.min, c.values), "max": extreme(np.max, c.values)}
            for c in record.analog
        ],
        "digital": [
            {"name": c.name, "initial": bool(c.values[0]), "changes_ms": edges(c.values)} for c in record.digital
        ],
        "notes": record.notes,
    }


def of_survey(survey: Survey, file: Declared, rate: int | None) -> Facts:
    notes = [*survey.notes, *file.notes]
    notes += [f"{survey.malformed} malformed; the first is {survey.fault}"] * bool(survey.malformed)
    notes += [f"{survey.unlisted} frames of senders past the first {MOST_SENDERS} are left out"] * bool(survey.unlisted)
    real = Counter(name for name, _, simulated in (*survey.streams, *survey.messages) if not simulated)
    notes += [f"{count} senders use the name {name}" for name, count in real.items() if count > 1]
    return {
        "frames": survey.frames,
        "other_frames": survey.other,
        "malformed": survey.malformed,
        "start": _moment(survey.first) if survey.frames else None,
        "duration_s": round((survey.last - survey.first) / 1e9, 6),
        "sv": [_stream(survey.streams[key], file, rate, survey.first) for key in sorted(survey.streams)],
        "goose": [_message(survey.messages[key], file, survey.first) for key in sorted(survey.messages)],
        "notes": notes,
    }


def named(values: Mapping[int, Value], file: Declared, gocb_ref: str, count: int) -> Facts:
    """Values by their references, if the file's data set has `count` of them, or else as `#1` and so on."""
    leaves = source.leaves if (source := file.message(gocb_ref)) else ()
    return {leaves[k] if len(leaves) == count else f"#{k + 1}": _json(value) for k, value in values.items()}


def _stream(tally: StreamTally, file: Declared, rate: int | None, zero: int) -> Facts:
    source, arrivals = definition(tally, file, rate), tally.arrivals
    hertz, phasors = (source and estimate(tally, source)) or (None, [])
    # Angles count from the first live voltage, or else from the first live channel.
    kinds = [channel.quantity for channel in source.channels] if source else []
    live = sorted((kinds[k] != "voltage", k) for k, value in enumerate(phasors) if abs(value) > 0)
    turn = cmath.exp(-1j * cmath.phase(phasors[live[0][1]])) if live else 1
    pairs = not source or set(source.config.types[1::2]) == {"Quality"}
    return {
        "svID": tally.sv_id,
        "frames": arrivals.frames,
        "samples": tally.samples,
        **address(tally.links.usual, tally.source, tally.simulated),
        "confRev": tally.revisions.usual,
        "noASDU": tally.asdus.usual,
        "sample_bytes": tally.sizes.usual,
        "rate": tally.rate,
        "smpCnt_max": tally.highest,
        "smpCnt_jumps": tally.jumps,
        **{name: getattr(tally, name) for name in ("missing", "repeated", "reordered", "restarts")},
        "gaps": [{"t_ms": _ms(time - zero), "after": before, "next": after} for time, before, after in tally.gaps],
        "interval_us": round(arrivals.mean / 1e3, 1),
        "jitter_us": round(arrivals.jitter / 1e3, 1),
        "longest_us": round(arrivals.longest / 1e3, 1),
        "smpSynch": sorted(tally.synch),
        "quality_words": [f"0x{word:08x}" for word in sorted({w for words in tally.words for w in words if pairs})],
        "frequency": hertz,
        "phasors": [
            {"name": name, "unit": {"current": "A", "voltage": "V"}.get(kind, "")} | _polar(value * turn)
            for name, kind, value in zip(source.names if source else (), kinds, phasors, strict=False)
        ],
    }


def _message(tally: MessageTally, file: Declared, zero: int) -> Facts:
    last, count = tally.last, len(tally.last.values)
    return {
        "gocbRef": last.gocb_ref,
        "frames": tally.arrivals.frames,
        **address(tally.links.usual, last.source, last.simulated),
        "goID": last.go_id,
        "datSet": last.data_set,
        "confRev": last.conf_rev,
        "ndsCom": last.needs_commissioning,
        "entries": len(last.entries),
        "stNum": last.st_num,
        "time_to_live_ms": last.time_to_live_ms,
        "longest_ms": _ms(tally.arrivals.longest),
        "missing": tally.missing,
        "expiries": tally.expiries,
        "state_changes": tally.states,
        "values": named(dict(enumerate(last.values)), file, last.gocb_ref, count),
        "changes": [
            {"t_ms": _ms(time - zero), "stNum": number, "values": named(values, file, last.gocb_ref, count)}
            for time, number, values in tally.changes
        ],
    }


def address(link: Link, source: str, simulated: bool) -> Facts:
    tag = {"vlan": link.vlan, "priority": None if link.vlan is None else link.priority}
    return {"source": source, "destination": link.mac, "appid": link.appid, **tag, "simulated": simulated}


def _polar(value: complex) -> Facts:
    if not cmath.isfinite(value):
        return {"rms": None, "degrees": None}
    return {"rms": float(f"{abs(value):.6g}"), "degrees": round(math.degrees(cmath.phase(value or 0)), 2) + 0.0}


def _json(value: Value) -> object:
    if isinstance(value, bytes):
        return value.hex()
    return str(value) if isinstance(value, float) and not math.isfinite(value) else value


def _ms(nanoseconds: int) -> float:
    return round(nanoseconds / 1e6, 3)


def _moment(nanoseconds: int) -> str:
    return (datetime.fromtimestamp(0, UTC) + timedelta(microseconds=nanoseconds // 1000)).isoformat()
