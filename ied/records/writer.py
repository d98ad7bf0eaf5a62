"""Writing COMTRADE 2013, as 32-bit binary in primary values."""

import re
from datetime import UTC, datetime, timedelta
from os import PathLike
from pathlib import Path

import numpy as np

from ied.errors import InputError
from ied.files import save
from ied.records.record import Analog, Record

_MOST = 2**31 - 1
_RESOLUTION = {"A": 0.001, "V": 0.01}  # as in 9-2LE, so that sampled values are stored without loss


def write(record: Record, path: str | PathLike[str]) -> None:
    """Write a `.cff` file, or a `.cfg` file with its `.dat`. No reader ever sees a part of a file."""
    path = Path(path)
    if path.suffix.lower() not in (".cfg", ".cff"):
        raise InputError(f"{path}: a record's name must end in .cfg or .cff")
    gains = [_gain(channel) for channel in record.analog]
    multiplier = int(record.times[-1] * 1e6 / _MOST) + 1
    text, data = _config(record, gains, multiplier), _data(record, gains, multiplier)
    if path.suffix.lower() == ".cff":
        marks = [f"--- file type: {kind} ---\r\n".encode() for kind in ("CFG", "INF", "HDR")]
        last = f"--- file type: DAT BINARY32: {len(data)} ---\r\n".encode()
        save({path: b"".join([marks[0], text, *marks[1:], last, data])})
    else:
        save({path.with_suffix(".DAT" if path.suffix.isupper() else ".dat"): data, path: text})


def _gain(channel: Analog) -> float:
    peak = np.abs(channel.values[np.isfinite(channel.values)]).max(initial=0.0)
    needed = 10.0 ** np.ceil(np.log10(peak / (_MOST - 1))) if peak else 1e-9
    return max(float(needed), _RESOLUTION.get(channel.unit, 0.0))


def _config(record: Record, gains: list[float], multiplier: int) -> bytes:
    analog, digital, count = len(record.analog), len(record.digital), len(record.times)
    rate = record.rate
    uniform = rate and np.abs(record.times - np.arange(count) / rate).max() < 5e-7
    rows: list[tuple[object, ...]] = [
        (record.station, record.device, 2013),
        (analog + digital, f"{analog}A", f"{digital}D"),
        *(
            (n, each.name, each.phase, each.circuit, each.unit, gain, 0, each.skew * 1e6, -_MOST, _MOST, 1, 1, "P")
            for n, (each, gain) in enumerate(zip(record.analog, gains, strict=True), 1)
        ),
        *((n, each.name, "", "", 0) for n, each in enumerate(record.digital, 1)),
        (record.frequency,),
        (1 if uniform else 0,),
        (rate if uniform else 0, count),
        _instant(record.start),
        _instant(record.trigger),
        ("BINARY32",),
        (multiplier,),
        (0, 0),
        (0, 0),
    ]
    return "".join(",".join(map(_field, row)) + "\r\n" for row in rows).encode()


def _field(value: object) -> str:
    return f"{value:.12g}" if isinstance(value, float) else re.sub(r"[,\x00-\x1f]", " ", str(value))


def _instant(nanoseconds: int) -> tuple[str, str]:
    moment = datetime.fromtimestamp(0, UTC) + timedelta(microseconds=(int(nanoseconds) + 500) // 1000)
    return f"{moment:%d/%m/%Y}", f"{moment:%H:%M:%S.%f}"


def _data(record: Record, gains: list[float], multiplier: int) -> bytes:
    words = -(-len(record.digital) // 16)
    layout = [("number", "<u4"), ("stamp", "<u4"), ("analog", "<i4", (len(gains),)), ("digital", "<u2", (words,))]
    rows = np.zeros(len(record.times), layout)
    rows["number"] = np.arange(1, len(rows) + 1)
    rows["stamp"] = np.rint(record.times * 1e6 / multiplier)
    for column, (channel, gain) in enumerate(zip(record.analog, gains, strict=True)):
        rows["analog"][:, column] = np.where(np.isfinite(channel.values), np.rint(channel.values / gain), -_MOST - 1)
    for bit, state in enumerate(record.digital):
        rows["digital"][:, bit // 16] |= np.asarray(state.values, bool).astype("<u2") << bit % 16
    return rows.tobytes()
