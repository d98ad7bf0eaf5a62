"""Reading COMTRADE. A record that is incomplete loads as far as it goes, and its notes say what is missing."""

import re
from os import PathLike
from pathlib import Path

import numpy as np

from ied.errors import InputError
from ied.records.config import DATA_TYPES, LARGEST, Config, parse
from ied.records.record import Analog, Digital, Record
from ied.records.text import narrow

MOST_BYTES = 256 * 2**20
MOST_RATE, MOST_SECONDS = 1e8, 1e9
_SECTION = re.compile(rb"^[ \t]*-+ *file type\W*(CFG|INF|HDR|DAT)\b([^\r\n]*)(?:\r\n|\r|\n)", re.I | re.M)
_Samples = tuple[np.ndarray, np.ndarray, np.ndarray]  # timestamps; analogue and digital values, a row a channel


def read(path: str | PathLike[str]) -> Record:
    """Load a `.cff` file, or a `.cfg` and `.dat` pair named by either."""
    path = Path(path)
    if path.suffix.lower() == ".cff":
        text, data = _split(path)
    elif path.suffix.lower() in (".cfg", ".dat"):
        if not path.is_file():
            raise InputError(f"{path}: no such file")
        path = _sibling(path, ".cfg")
        text, data = narrow(_load(path)), _load(_sibling(path, ".dat"))
    else:
        raise InputError(f"{path}: not a COMTRADE record; name its .cfg or .cff file")
    config = parse(text, str(path))
    stamps, stored, states = _binary(data, config) if DATA_TYPES[config.data_type] else _ascii(data, config, path)
    if not len(stamps):
        raise InputError(f"{path}: the data hold no whole sample of the {config.data_type} channels described")
    if config.rates and config.rates[-1][1] not in (0, len(stamps)):
        config.notes.append(f"the configuration promises {config.rates[-1][1]} samples; the data hold {len(stamps)}")
    if missing := int(np.isnan(stored).sum()):
        config.notes.append(f"{missing} analogue values are missing")
    times = _times(stamps, config, path)
    steps = np.diff(times)
    if times[-1] > MOST_SECONDS or np.any((steps > 0) & (steps < 1 / MOST_RATE)):
        limits = f"{MOST_RATE / 1e6:.0f} million samples/s or {MOST_SECONDS:.0e} s"
        raise InputError(f"{path}: past the limit of {limits}; check the rates and the timestamp multiplier")
    if not 0 <= (config.trigger - config.start) / 1e9 <= times[-1] + 1e-3:
        config.notes.append("the trigger time lies outside the record")
    analog = [
        Analog(each.name, each.phase, each.circuit, each.unit, values * each.gain + each.offset, each.skew)
        for each, values in zip(config.analog, stored, strict=True)
    ]
    digital = [Digital(name, values) for name, values in zip(config.digital, states, strict=True)]
    head = config.station, config.device, config.frequency, config.start, config.trigger
    form = {"revision": config.revision, "data_type": config.data_type, "rates": config.rates}
    return Record(*head, times, analog, digital, config.notes, form)


def _load(path: Path) -> bytes:
    if not path.is_file():
        raise InputError(f"{path}: no such file")
    if path.stat().st_size > MOST_BYTES:
        raise InputError(f"{path}: larger than the limit of {MOST_BYTES >> 20} MB; cut the record shorter")
    return path.read_bytes()


def _sibling(path: Path, suffix: str) -> Path:
    if path.suffix.lower() == suffix:
        return path
    wanted = path.with_suffix(suffix.upper() if path.suffix.isupper() else suffix)
    if wanted.is_file():
        return wanted
    for other in sorted(path.parent.iterdir()):
        if other.name.lower() == wanted.name.lower():
            return other
    raise InputError(f"{path}: {wanted.name} is missing; keep the .cfg and .dat files together")


def _split(path: Path) -> tuple[bytes, bytes]:
    whole = narrow(_load(path))
    if b"\n" not in whole[:4096]:
        whole = whole.replace(b"\r", b"\n")
    text, previous = None, None
    for mark in _SECTION.finditer(whole):
        if previous and previous[1].upper() == b"CFG":
            text = whole[previous.end() : mark.start()]
        if text is not None and mark[1].upper() == b"DAT":
            size = re.search(rb"(?:BINARY|FLOAT)\w*\s*:\s*(\d{1,12})", mark[2], re.I)
            return text, whole[mark.end() :][: int(size[1]) or None if size else None]
        previous = mark
    raise InputError(f"{path}: no line '--- file type: {'DAT' if previous else 'CFG'} ---'; is it a whole CFF file?")


def _binary(data: bytes, config: Config) -> _Samples:
    kind, digital = np.dtype(DATA_TYPES[config.data_type]), len(config.digital)
    fields = [("analog", kind, (len(config.analog),)), ("digital", "u1", (2 * -(-digital // 16),))]
    layout = np.dtype([("number", "<u4"), ("stamp", "<u4"), *fields])
    rows = np.frombuffer(data, layout, len(data) // layout.itemsize)
    filler = np.isin(rows["number"], (0, 0x1A1A1A1A)) & (rows["number"] == rows["stamp"])
    if len(used := np.flatnonzero(~filler)):  # some recorders pad the file to a whole block
        rows = rows[: max(used[-1] + 1, config.rates[-1][1] if config.rates else 0)]
    if len(rows) > 3 and np.mean(np.diff(rows["number"]) <= 1) < 0.5 and np.median(np.diff(rows["number"])) > 1000:
        return np.empty(0), np.empty(0), np.empty(0)  # sample numbers that do not count: the layout is another
    if data[rows.nbytes :].strip(b"\x1a\r\n\0"):
        config.notes.append("the data end in the middle of a sample, which was dropped")
    raw = rows["analog"].T
    with np.errstate(invalid="ignore"):
        stored = raw.astype(float, order="C")
    stored[~(np.abs(stored) < LARGEST) if kind.kind == "f" else raw == np.iinfo(kind).min] = np.nan
    states = np.unpackbits(rows["digital"].T, axis=0, count=digital, bitorder="little").view(bool)
    stamps = np.where(rows["stamp"] == 0xFFFFFFFF, np.nan, rows["stamp"])
    return np.unwrap(stamps, period=2.0**32), stored, states


def _ascii(data: bytes, config: Config, path: Path) -> _Samples:
    analog, width = len(config.analog), 2 + len(config.analog) + len(config.digital)
    lines = [line for line in narrow(data).replace(b"\x1a", b"").rstrip(b"\0").splitlines() if line.strip(b", \t")]
    if len(lines) > 1 and lines[-1].rstrip(b", ").count(b",") < min(width - 1, lines[-2].rstrip(b", ").count(b",")):
        config.notes.append("the data end in the middle of a sample, which was dropped")
        lines.pop()
    try:
        table = np.loadtxt(lines, delimiter=",", ndmin=2, comments=None) if lines else np.empty((0, width))
    except ValueError:
        table = np.empty((0, 0))
    if table.shape[1] != width:
        table = np.array([_row(line, width, f"{path}: sample {n}") for n, line in enumerate(lines, 1)])
    table[np.abs(table) > LARGEST] = np.nan
    stored = table[:, 2 : 2 + analog].T.copy()
    marker = 999999 if config.revision == 1991 else 99999
    reserved = np.array([channel.most <= marker for channel in config.analog], bool)
    stored[(stored == marker) & reserved[:, None]] = np.nan
    return table[:, 1], stored, np.ascontiguousarray(table[:, 2 + analog :].T > 0)


def _row(line: bytes, width: int, where: str) -> list[float]:
    """The slow way, for rows with blank fields."""
    words = [word.strip(b' \t"') for word in line.split(b",")]
    if len(words) < width or any(words[width:]):
        raise InputError(f"{where} has {len(words)} comma-separated fields, but the configuration describes {width}")
    try:
        return [float(word or b"nan") for word in words[:width]]
    except ValueError as error:
        raise InputError(f"{where} holds something that is not a number: {str(error).split(': b')[-1][:40]}") from None


def _times(stamps: np.ndarray, config: Config, path: Path) -> np.ndarray:
    """Rates are exact and timestamps are rounded or useless, so timestamps serve only where rates cannot."""
    stamped = np.diff(stamps) * config.tick
    if not config.rates or not all(rate for rate, _ in config.rates):
        if not np.all(stamped >= 0) or (len(stamped) and not stamped.any()):
            raise InputError(f"{path}: there is no sampling rate, and the timestamps do not rise; put the rate in")
        times = (stamps - stamps[0]) * config.tick if len(stamped) else np.zeros(1)
        even = np.linspace(0, times[-1], len(times))
        return even if np.abs(times - even).max() <= config.tick else times
    rates, ends = (np.array(column, float) for column in zip(*config.rates, strict=True))
    if np.any(np.diff(ends) <= 0) or len(ends) > 1 and ends.sum() == len(stamps):  # counts in place of last samples
        ends = np.cumsum(ends)
    steps = 1 / rates[np.minimum(np.searchsorted(ends, np.arange(2, len(stamps) + 1)), len(rates) - 1)]
    if len(steps) and np.all(stamped >= 0) and np.mean(np.abs(stamped / steps - 1) < 0.1) > 0.9:
        jumps = np.abs(stamped - steps) > 1.5 * steps.min()
        if gaps := int(np.sum(jumps & (stamped > 1.5 * np.maximum(steps, np.roll(steps, 1))))):
            config.notes.append(f"the timestamps show {gaps} gap{'s' * (gaps > 1)} between snapshots")
        steps = np.where(jumps & (stamped > 0), stamped, steps)
    if len(steps) and np.all(steps == steps[0]):
        return np.arange(len(stamps)) / rates[0]
    return np.concatenate([[0.0], np.cumsum(steps)])
