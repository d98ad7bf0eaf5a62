"""A disturbance record in memory, whatever file or bus it came from."""

from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np

from ied.errors import InputError

MOST_VALUES = 200_000_000  # samples times channels, in a file or after resampling
_LEAST_PER_CYCLE = 3.5  # slower samples are an envelope or a trend, not a waveform
_LOBES = 8  # of the interpolating sinc, on each side
_KAISER = np.kaiser(4097, 8.0)


@dataclass(frozen=True, slots=True, eq=False)
class Analog:
    """Currents are in primary A and voltages in primary V. A missing sample is NaN."""

    name: str
    phase: str
    circuit: str
    unit: str
    values: np.ndarray
    skew: float = 0.0  # seconds by which this channel is sampled after the record's `times`


@dataclass(frozen=True, slots=True, eq=False)
class Digital:
    name: str
    values: np.ndarray  # of bool


@dataclass(frozen=True, slots=True, eq=False)
class Record:
    station: str
    device: str
    frequency: float  # nominal, in Hz; 0 if the file gives none
    start: int  # of the first sample, UTC ns
    trigger: int  # UTC ns
    times: np.ndarray  # seconds from the first sample
    analog: list[Analog]
    digital: list[Digital] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # what was wrong or missing
    form: dict[str, object] = field(default_factory=dict)  # how its file stored it

    @property
    def rate(self) -> float:
        """Samples a second in the fastest part."""
        rates = [(run.stop - run.start - 1) / np.ptp(self.times[run]) for run in self._runs()]
        return round(float(max(rates, default=0.0)), 6)

    def waveforms(self) -> list[slice]:
        """The unbroken runs of samples that are fast enough to show a waveform."""
        least = _LEAST_PER_CYCLE * self.frequency
        return [run for run in self._runs() if run.stop - run.start - 1 >= least * np.ptp(self.times[run])]

    def resampled(self, rate: float) -> "Record":
        """The same record at a uniform rate, with skew removed. It is NaN wherever there is no waveform."""
        count = int(self.times[-1] * rate + 1e-3) + 1
        if count * (len(self.analog) + len(self.digital) / 8 + 1) > MOST_VALUES:
            raise InputError(f"the record spans {self.times[-1]:.0f} s, too long at {rate:g} samples/s; cut it shorter")
        times = np.arange(count) / rate
        unchanged = count == len(self.times) and np.abs(times - self.times).max() < 1e-3 / rate
        analog = list(self.analog)
        for skew in {channel.skew for channel in analog} - ({0.0} if unchanged else set()):
            rows = [row for row, channel in enumerate(self.analog) if channel.skew == skew]
            source = np.stack([analog[row].values for row in rows], axis=1)
            result = np.full((count, len(rows)), np.nan)
            for run in self.waveforms():
                known = self.times[run]
                first, last = np.searchsorted(times, [known[0] - 1e-3 / rate, known[-1] + 1e-3 / rate])
                result[first:last] = _interpolate(known, source[run], times[first:last] - skew, rate)
            for row, values in zip(rows, result.T.copy(), strict=True):
                analog[row] = replace(analog[row], values=values, skew=0.0)
        held = np.searchsorted(self.times, times + 1e-3 / rate) - 1
        digital = self.digital if unchanged else [Digital(each.name, each.values[held]) for each in self.digital]
        return replace(self, times=times, analog=analog, digital=digital)

    def _runs(self) -> list[slice]:
        """Stretches of nearly even spacing. Neighbours share a sample; a lone long step is a gap, and in no run."""
        steps = np.diff(self.times)
        changes = np.flatnonzero(np.abs(np.diff(steps)) > 0.3 * np.minimum(steps[1:], steps[:-1])) + 1
        edges = [0, *changes.tolist(), len(steps)]
        return [slice(a, b + 1) for a, b in pairwise(edges) if b - a > 1 and self.times[b] > self.times[a]]


def _interpolate(known: np.ndarray, values: np.ndarray, wanted: np.ndarray, rate: float) -> np.ndarray:
    """A Kaiser-windowed sinc over the sample index, so that rates which track the frequency need no special case."""
    step = (known[-1] - known[0]) / (len(known) - 1)
    cutoff = min(1.0, rate * step)
    reach = int(np.ceil(min(_LOBES / cutoff, max(len(known), _LOBES))))  # so the work is bounded by the data
    inside = np.clip(wanted, known[0], known[-1])
    position = np.interp(inside, known, np.arange(len(known))) + np.clip((wanted - inside) / step, -1, 1)
    padded = np.pad(values, ((reach + 1, reach + 1), (0, 0)), mode="reflect", reflect_type="odd")
    below = np.floor(position).astype(int)
    result, total = np.zeros((len(wanted), values.shape[1])), np.zeros(len(wanted))
    for tap in range(1 - reach, reach + 1):
        distance = below + tap - position
        weight = np.sinc(cutoff * distance) * _KAISER[np.rint((distance / reach + 1) * 2048).astype(int)]
        result += weight[:, None] * padded[below + tap + reach + 1]
        total += weight
    return result / total[:, None]
