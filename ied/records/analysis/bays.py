"""A record as the analysis sees it: bays of three currents and three voltages, at whole samples a cycle."""

from dataclasses import dataclass
from difflib import SequenceMatcher

import numpy as np

from ied.records.circuits import CURRENTS, VOLTAGES, Circuit, circuits
from ied.records.record import Record


@dataclass(frozen=True, slots=True, eq=False)
class Bay:
    """`i` and `v` have a row for each phase, and are all zero where the record has no such channels."""

    name: str
    i: np.ndarray
    v: np.ndarray
    cycle: int  # samples
    voltage_name: str = ""  # the circuit that lends its voltages, where that is another


def uniform(record: Record) -> tuple[Record, int]:
    """The record at a multiple of four samples a cycle, close to its own rate, and that number."""
    cycle = int(np.clip(4 * np.ceil(record.rate / record.frequency / 4 - 0.05), 16, 128))
    return record.resampled(cycle * record.frequency), cycle


def bays(record: Record, cycle: int) -> list[Bay]:
    """Currents without voltages of their own borrow those with the most similar name, as a line does from its bus."""
    groups = circuits(record)
    absent = np.zeros((3, len(record.times)))
    voltages = {group.name: _phases(group, VOLTAGES) for group in groups if group.has(VOLTAGES)}
    live = [name for name, v in voltages.items() if _alternates(v, cycle)]
    found, lent = [], set()
    for group in groups:
        if group.has(CURRENTS):
            likeness = {name: SequenceMatcher(None, group.name, name).find_longest_match().size for name in live}
            source = group.name if group.name in voltages else max(live, key=likeness.__getitem__, default="")
            lender = "" if source == group.name else source
            found.append(Bay(group.name, _phases(group, CURRENTS), voltages.get(source, absent), cycle, lender))
            lent.add(source)
    return found + [Bay(name, absent, voltages[name], cycle) for name in live if name not in lent]


def _phases(group: Circuit, roles: tuple[str, ...]) -> np.ndarray:
    return np.stack([group.channels[role].values for role in roles])


def _alternates(x: np.ndarray, cycle: int) -> bool:
    """Whether this is a power-frequency signal, and not a spare input's noise or a battery."""
    x = np.nan_to_num(x)
    return bool(np.abs(np.nan_to_num(sliding(x, cycle))).max() > 0.25 * np.abs(x).max() > 0)


def sliding(x: np.ndarray, cycle: int) -> np.ndarray:
    """The rms phasor of the cycle that ends at each sample. Differencing first takes out a decaying offset."""
    turn = np.exp(-2j * np.pi * np.arange(x.shape[-1]) / cycle)
    lag = max(cycle // 16, 1)
    change = np.full(x.shape, np.nan)
    change[..., lag:] = x[..., lag:] - x[..., :-lag]
    sums, holes = np.cumsum(np.nan_to_num(change) * turn, axis=-1), np.cumsum(np.isnan(change), axis=-1)
    result = np.full(x.shape, np.nan, complex)
    whole = holes[..., cycle:] == holes[..., :-cycle]
    result[..., cycle:] = np.where(whole, sums[..., cycle:] - sums[..., :-cycle], np.nan)
    return result * (np.sqrt(2) / cycle / (1 - np.exp(-2j * np.pi * lag / cycle)))


def fitted(x: np.ndarray, cycle: int, first: int, last: int, harmonic: int = 1) -> np.ndarray:
    """The rms phasors in the middle of samples `first` to `last`."""
    return _fit(x, cycle, first, last)[harmonic - 1]


def drift(x: np.ndarray, cycle: int, first: int, last: int) -> np.ndarray:
    """How much those phasors change in a cycle; zero if the window is too short to tell."""
    terms = _fit(x, cycle, first, last)
    return terms[3] * 2 * cycle / (last - first) if len(terms) > 3 else 0 * terms[0]


def _fit(x: np.ndarray, cycle: int, first: int, last: int) -> np.ndarray:
    """Least squares: three harmonics, then the fundamental's slope and bend, beside an offset that may decay."""
    n = np.arange(first, last)
    span, cycles = np.linspace(-1, 1, len(n)), len(n) / cycle
    shapes = [(1, 0), (2, 0), (3, 0), *[(1, 1), (1, 2)] * (cycles >= 3)]
    waves = [part(2 * np.pi * order * n / cycle) * span**power for order, power in shapes for part in (np.cos, np.sin)]
    basis = np.stack([*waves, *(span**power for power in range(1 if cycles < 1.2 else 2 if cycles < 1.9 else 3))])
    # A taper keeps line and series-capacitor oscillations out, where there are cycles enough to afford it.
    weight = np.cos(span * 1.5) if cycles >= 1.9 else np.ones(len(n))
    terms = ((x[:, first:last] * weight) @ np.linalg.pinv(basis * weight)).T[: len(waves)]
    return (terms[::2] - 1j * terms[1::2]) / np.sqrt(2)
