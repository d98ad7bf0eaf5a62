"""The configuration (CFG) part of a COMTRADE record, of any revision."""

import re
from dataclasses import dataclass, field
from datetime import UTC, datetime

from ied.errors import InputError
from ied.records.text import decode

MOST_CHANNELS = 10_000
LARGEST = 3.4e38  # of any number, as in FLOAT32; a product of a few then cannot overflow
DATA_TYPES = {"ASCII": "", "BINARY": "<i2", "BINARY32": "<i4", "FLOAT32": "<f4"}
_PREFIXES = {"": 1.0, "k": 1e3, "K": 1e3, "к": 1e3, "К": 1e3, "千": 1e3, "M": 1e6, "m": 1e-3, "м": 1e-3, "毫": 1e-3}
_UNITS = {"A": "a|а|amps?|amperes?|安培?", "V": "v|в|volts?|伏特?"}


@dataclass(frozen=True, slots=True)
class Channel:
    """An analogue channel: primary value = gain * stored value + offset."""

    name: str
    phase: str
    circuit: str
    unit: str
    gain: float
    offset: float
    skew: float
    most: float


@dataclass(slots=True)
class Config:
    station: str = ""
    device: str = ""
    revision: int = 1991
    analog: list[Channel] = field(default_factory=list)
    digital: list[str] = field(default_factory=list)
    frequency: float = 0.0
    rates: list[tuple[float, int]] = field(default_factory=list)  # rate and last sample; rate 0 means timestamps
    start: int = 0
    trigger: int = 0
    data_type: str = "ASCII"
    tick: float = 1e-6  # seconds in a timestamp's unit
    notes: list[str] = field(default_factory=list)


def parse(data: bytes, where: str) -> Config:
    lines, page = decode(data.replace(b"\x1a", b"").replace(b"\0", b"").splitlines())
    config = Config(notes=[f"the text is not UTF-8; names were read as {page}"] if page else [])
    rows = _Rows(lines)
    try:
        _parse(rows, config)
    except (ValueError, IndexError, OverflowError):
        found = f"found {rows.line[:60]!r}" if rows.line else "but the file ends"
        raise InputError(f"{where}, line {rows.number}: expected {rows.expected}, {found}") from None
    return config


class _Rows:
    """Hands out the lines that are not blank, and remembers the last one for an error message."""

    def __init__(self, lines: list[str]) -> None:
        self._lines = ((number, line.strip()) for number, line in enumerate(lines, 1) if line.strip() or number == 1)
        self.number, self.line, self.expected = 0, "", ""

    def take(self, expected: str) -> list[str]:
        self.expected = expected
        self.number, self.line = next(self._lines, (self.number + 1, ""))
        return [re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", part).strip().strip('"') for part in self.line.split(",")]


def _parse(rows: _Rows, config: Config) -> None:
    config.station, config.device, *rest = [*rows.take("a station name"), ""]
    years = [int(word) for word in rest if re.fullmatch(r"(19|20)\d\d", word)]
    config.revision = years[-1] if years else 1991
    counts = {word[-1].upper(): int(word[:-1]) for word in rows.take("channel counts like 12,8A,4D")[1:] if word}
    if not counts or set(counts) - {"A", "D"} or min(counts.values()) < 0:
        raise ValueError
    if sum(counts.values()) > MOST_CHANNELS:
        rows.expected = f"at most {MOST_CHANNELS} channels"
        raise ValueError
    for number in range(1, counts.get("A", 0) + 1):
        config.analog.append(_analog(rows.take(f"analogue channel {number} of {counts['A']}"), config.notes))
    for number in range(1, counts.get("D", 0) + 1):
        config.digital.append(rows.take(f"digital channel {number} of {counts['D']}")[1])
    config.frequency = _number(rows.take("the line frequency")[0].lower().removesuffix("hz"))
    segments = int(_number(rows.take("the number of sampling rates")[0]))
    row = rows.take("a rate and its last sample, like 4800,1920")
    while "/" not in row[0] and ":" not in rows.line:  # with no rates, the line "0,last" may be there or not
        config.rates.append((max(_number(row[0]), 0.0), int(_number(row[1]))))
        row = rows.take("a rate and its last sample" if len(config.rates) < segments else "the first sample's time")
    stamps = [row, rows.take("the trigger's date and time")]
    config.start, config.trigger = (_instant(stamp, config) for stamp in stamps)
    config.data_type = rows.take(f"the data type ({', '.join(DATA_TYPES)})")[0].upper().replace(" ", "")
    if config.data_type not in DATA_TYPES:
        raise ValueError
    nanoseconds = config.revision >= 2013 and re.search(r"\.\d{7}", stamps[0][-1])
    multiplier = rows.take("the timestamp multiplier")[0]
    if re.match(r"[+.\d]", multiplier):
        config.tick = (_number(multiplier) or 1.0) * (1e-9 if nanoseconds else 1e-6)
    if zone := re.fullmatch(r"([+-]?)(\d\d?)(?:[hH:](\d\d)?)?", rows.take("the time zone")[0]):
        ahead = (int(zone[2]) * 60 + int(zone[3] or 0)) * 60 * 10**9 * (-1 if zone[1] == "-" else 1)
        config.start, config.trigger = config.start - ahead, config.trigger - ahead


def _number(word: str, default: float = 0.0) -> float:
    value = float(word) if word else default
    if not abs(value) <= LARGEST or 0 < abs(value) < 1 / LARGEST**2:
        raise ValueError
    return value


def _analog(row: list[str], notes: list[str]) -> Channel:
    while row and not row[-1]:
        row.pop()
    if len(row) > 13 and row[-1].upper() in ("P", "S"):  # commas in the name, unless they are decimal commas
        row[1:-11] = [", ".join(row[1:-11])]
        if re.fullmatch(r"[-+\d]*", row[4]):
            raise ValueError
    name, phase, circuit, unit, gain = row[1:6]
    offset, skew, _, most, primary, secondary, side = [*row[6:], *[""] * 7][:7]
    unit, scale = _unit(unit)
    if side.upper().startswith("S"):
        if _number(primary) > 0 and _number(secondary) > 0:
            scale *= _number(primary) / _number(secondary)
        else:
            notes.append(f"{name} is in secondary values and has no ratio; it is left unscaled")
    gain_offset = _number(gain, 1.0) * scale, _number(offset) * scale
    return Channel(name, phase, circuit, unit, *gain_offset, _number(skew) * 1e-6, float(most or 0))


def _unit(text: str) -> tuple[str, float]:
    for unit, spellings in _UNITS.items():
        if found := re.fullmatch(rf"([{''.join(_PREFIXES)}]?) ?(?i:{spellings})\.?", text):
            return unit, _PREFIXES[found[1]]
    return text, 1.0


def _instant(row: list[str], config: Config) -> int:
    """A date that cannot be read costs only the absolute time, so it is a note and not an error."""
    try:
        a, b, year = map(int, re.split(r"[/.-]", row[0]))
        day, month = (b, a) if config.revision == 1991 else (a, b)
        if a > 31:
            year, month, day = a, b, year
        elif month > 12:
            day, month = month, day
        year += 0 if year > 99 else 1900 if year >= 70 else 2000
        hour, minute, second, fraction = [*re.split("[:.]", ".".join(row[1:]).strip(".")), ""][:4]
        whole = int(datetime(year, month, day, int(hour), int(minute), tzinfo=UTC).timestamp()) + int(second)
        if abs(whole) > 9e9:  # nanoseconds would not fit 64 bits
            raise OverflowError
        return whole * 10**9 + int(fraction.ljust(9, "0")[:9])
    except (ValueError, OverflowError):
        config.notes.append(f"the time {','.join(row)[:40]!r} is not a date; 1 January 1970 stands in")
        return 0
