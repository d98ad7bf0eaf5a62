"""How far away a fault is, using the line's far end where the record holds it."""

from dataclasses import dataclass

import numpy as np

from ied.measure.location import (
    End,
    Line,
    before_capacitor,
    loop_current,
    sequences,
    series_reactance,
    single_ended,
    two_ended,
)
from ied.records.analysis.bays import Bay, drift
from ied.records.analysis.faults import Incident, direction
from ied.records.analysis.steps import Step, measure


@dataclass(frozen=True, slots=True)
class Location:
    """`km` counts from the bay `near`. It is None for a fault that is not on the line; `remark` says why."""

    near: Bay
    far: Bay | None
    km: float | None
    single_ended_km: float | None
    remark: str


def locate(incident: Incident, bays: list[Bay], line: Line, near: Bay | None, far_source: complex = 0) -> Location:
    """With no `near` bay given, it is the faulted one, or the first of the line's two ends in the record.

    `far_source` is the impedance behind the other end, if it is known.
    """
    seen = {bay: measure(bay, incident.at, incident.step.window) for bay in bays}
    here, kind = seen[near or incident.step.bay], incident.kind
    ends = [(*_fit(line, here, step), step) for step in seen.values() if _may_be_far_end(here, step)]
    error, capacitor, there = min(ends, key=lambda end: end[0], default=(1.0, None, here))
    paired = error < 0.1
    if paired and not near and bays.index(there.bay) < bays.index(here.bay):
        here, there = there, here
    if not here.v.any() or not here.i.any():
        return Location(here.bay, None, None, None, "a distance needs both currents and voltages")
    line = line.at(_speed(here, kind, line.k0))
    forward = direction(here, kind) != "reverse"
    hidden = paired and capacitor is here
    behind = -sequences(here.v - here.v0)[1] / sequences(here.change)[1] if far_source else 0
    sources = (behind, far_source) if behind else None
    single = single_ended(line, kind, here.v, here.i, here.change, sources) if forward and not hidden else None
    if not paired:
        beyond = single is None or single > 1.02 * line.km
        remark = "behind the relay" if not forward else "single-ended" + ", beyond the line's end" * beyond
        return Location(here.bay, None, single, single, remark)
    if not forward or direction(there, kind) == "reverse":
        return Location(
            here.bay, there.bay, None, single, f"off the line, behind {(there if forward else here).bay.name}"
        )
    if capacitor is None:
        km = two_ended(line, kind, here.v, here.i, there.v, there.i)
    elif capacitor is there:
        km = before_capacitor(line, kind, _end(here), _end(there))
    else:
        km = before_capacitor(line, kind, _end(there), _end(here))
        km = None if km is None else line.km - km
    km = None if km is None else min(max(km, 0.0), line.km)  # both ends look towards the fault
    remark = f"two-ended with {there.bay.name}" + (f", series capacitor at {capacitor.bay.name}" if capacitor else "")
    return Location(here.bay, there.bay, km, single, remark)


def _end(step: Step) -> End:
    return End(step.v, step.i, step.v0, step.i0)


def _speed(step: Step, kind: str, k0: complex) -> complex:
    """The loop current's complex frequency, over the nominal: it turns and grows during a swing."""
    now, rate = (loop_current(kind, i, k0) for i in (step.i, drift(step.bay.i, step.bay.cycle, *step.window)))
    return complex(1 + rate / now / (2j * np.pi)) if step.swinging and abs(rate) < 2 * abs(now) else 1


def _may_be_far_end(here: Step, there: Step) -> bool:
    """Another bay at the same voltage level, but not on the same bus."""
    level, other = np.abs(here.v0).max(), np.abs(there.v0).max()
    apart = np.abs(here.v - there.v).max() + np.abs(here.v0 - there.v0).max()
    return bool(there.i.any() and here.i.any() and abs(level - other) < 0.25 * level and apart > 0.02 * level)


def _fit(line: Line, here: Step, there: Step) -> tuple[float, Step | None]:
    """How badly the load before the fault fits the line between these ends, and the end with a series capacitor.

    Carried along the line, one end's load must give the other's. A voltage left over in quadrature with the current
    is a capacitor's.
    """
    fits: list[tuple[float, Step | None]] = []
    for start, end in ((there, here), (here, there)):
        v, i = (sequences(x)[1] for x in line.along(start.v0, start.i0, line.km))
        end_v, end_i = sequences(end.v0)[1], sequences(end.i0)[1]
        scale = max(abs(i), abs(end_i), 0.05 * abs(end_v / line.z1))
        current_error, drop = abs(i + end_i) / scale, (end_v - v) / abs(end_v)
        fits.append((current_error + abs(drop), None))
        if reactance := series_reactance(line, _end(start), _end(end)):
            fits.append((current_error + abs(drop + 1j * reactance * end_i / abs(end_v)), end))
    return min(fits, key=lambda fit: fit[0])
