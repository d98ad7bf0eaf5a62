"""One record from the two ends of a line, whose recorders' clocks need not agree."""

from dataclasses import replace

import numpy as np

from ied.errors import InputError
from ied.measure.location import Line, sequences
from ied.records.analysis.bays import bays, uniform
from ied.records.analysis.faults import survey
from ied.records.analysis.steps import Step
from ied.records.record import Analog, Record

UNITS = ("MU_A", "MU_B")


def join(near: Record, far: Record, line: Line | None = None, units: tuple[str, str] = UNITS) -> Record:
    """Each record's faulted circuit, named for `units`, with the near record's clock and digital channels.

    The fault's inception settles which cycle is which, and the voltages before it settle the fraction of a cycle.
    Without `line`, the angle that the load puts across the line is taken as zero.
    """
    if near.frequency != far.frequency:
        raise InputError(f"one record is of {near.frequency:g} Hz and the other of {far.frequency:g} Hz")
    (even, here), (_, there) = _faulted(near, "first"), _faulted(far, "far")
    period, rate = 1 / near.frequency, here.bay.cycle * near.frequency
    coarse = (here.at / here.bay.cycle - there.at / there.bay.cycle) * period
    expected = replace(line, frequency=near.frequency).along(here.v0, here.i0, line.km)[0] if line else here.v0
    fine = np.angle(sequences(there.v0)[1] / sequences(expected)[1]) / (2 * np.pi) * period
    delay = fine + round((coarse - fine) / period) * period
    # Whole samples are shifted; the resampler takes the rest as skew.
    whole, length = int(np.floor(delay * rate)), len(even.times)
    skewed = [replace(channel, skew=delay - whole / rate) for channel in _channels(there, units[1])]
    times = np.arange(there.bay.i.shape[1]) / (there.bay.cycle * near.frequency)
    moved = []
    for channel in replace(far, times=times, analog=skewed, digital=[]).resampled(rate).analog:
        values = np.concatenate([np.full(max(whole, 0), np.nan), channel.values[max(-whole, 0) :], [np.nan] * length])
        moved.append(replace(channel, values=values[:length]))
    note = (
        f"{units[0]} is {here.bay.name} of {near.station}; {units[1]} is {there.bay.name} of {far.station}, "
        f"moved by {delay * 1e3:+.2f} ms to match the fault and the voltages"
    )
    return replace(even, analog=_channels(here, units[0]) + moved, notes=[*near.notes, note])


def _faulted(record: Record, which: str) -> tuple[Record, Step]:
    if 10 <= record.frequency <= 1000 and record.waveforms():
        even, cycle = uniform(record)
        for incident in survey(bays(even, cycle))[0][:1]:
            if incident.step.i.any() and incident.step.v0.any():
                return even, incident.step
    raise InputError(f"the {which} record shows no fault in a circuit with currents and voltages to align the ends by")


def _channels(step: Step, unit: str) -> list[Analog]:
    quantities = (("I", "A", step.bay.i), ("V", "V", step.bay.v))
    return [
        Analog(f"{unit} {letter}{phase}", phase, unit, symbol, values)
        for letter, symbol, rows in quantities
        for phase, values in zip("ABC", rows, strict=True)
    ]
