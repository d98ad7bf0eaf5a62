"""The analysis of one record, from start to finish."""

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from ied.errors import InputError, suggest
from ied.measure.location import Line, impedance
from ied.records.analysis.bays import Bay, bays, uniform
from ied.records.analysis.distance import Location, locate
from ied.records.analysis.ends import UNITS, join
from ied.records.analysis.faults import Incident, direction, survey
from ied.records.analysis.result import Analysis, Fault, spans
from ied.records.analysis.steps import measure
from ied.records.circuits import squash
from ied.records.record import Record

if TYPE_CHECKING:
    from ied.records.analysis.relay import Relay


def analyse(
    record: Record,
    name: str = "",
    *,
    line: Line | None = None,
    circuit: str = "",
    far: Record | None = None,
    relay: "Relay | None" = None,
) -> Analysis:
    """`line` gives a distance, counted from `circuit` if named. `relay` gives its own line, and the verdicts.

    `far` is a record of the same fault from the line's other end.
    """
    if far:
        units = relay.units if relay else UNITS
        record, circuit = join(record, far, line or (relay.line if relay else None), units), circuit or units[0]
    changing = [each for each in record.digital if each.values.any() and not each.values.all()]
    names = [each.name for each in changing]
    digital = {
        each.name if names.count(each.name) == 1 else f"{each.name} #{n}": spans(record.times, each.values)
        for n, each in enumerate(record.digital, 1)
        if each in changing
    }
    analysis = Analysis(name, record, digital=digital, notes=list(record.notes))
    if not 10 <= record.frequency <= 1000 or not record.waveforms():
        analysis.notes.append("there is no line frequency, or no waveform fast enough for it, so no fault was sought")
        return analysis
    even, cycle = uniform(record)
    found = bays(even, cycle)
    own: list[Bay] = []
    if relay:
        own = relay.bays(even, cycle)
        found = own + [bay for bay in found if not any(_same(bay, each) for each in own)]
        line, analysis = line or relay.line, replace(analysis, k0=relay.k0)
    near = _named(found, circuit) if circuit else own[0] if own else None
    if not found and not relay:
        analysis.notes.append("no live three-phase circuit was recognised, so no fault was sought")
        return analysis
    analysis = replace(analysis, searched=len(even.times) >= 3 * cycle)
    if not analysis.searched:
        analysis.notes.append("the record is shorter than the three cycles that finding a fault takes")
    if line:
        line = replace(line, frequency=record.frequency)
        analysis = replace(analysis, k0=line.k0 if analysis.k0 is None else analysis.k0, z1=line.z1)
    incidents, events = survey(found)
    far_source = relay.far_source if relay and near in own[:1] else 0
    places = [locate(incident, found, line, near, far_source) if line else None for incident in incidents]
    faults = [_fault(each, place, near, even.times, analysis.k0) for each, place in zip(incidents, places, strict=True)]
    if incidents and not incidents[0].step.bay.i.any():
        analysis.notes.append(
            "the fault is judged from voltages alone: the star point shifts, as in an unearthed network"
        )
    shown = own or ([near] if near else [incidents[0].step.bay] if incidents else sorted(found, key=_peak)[-1:])
    if places and (place := places[0]) and len(own) < 2:
        shown = [place.near, *filter(None, [place.far])]
    elif len(found) == 2 and not own and all(bay.i.any() and bay.v.any() and not bay.voltage_name for bay in found):
        shown += [bay for bay in found if bay not in shown]
    timed = [(_ms(even.times, at), what) for at, what in events]
    analysis = replace(analysis, faults=faults, events=timed, bays=shown)
    return relay.judge(analysis) if relay else analysis


def _fault(
    incident: Incident, place: Location | None, near: Bay | None, times: np.ndarray, k0: complex | None
) -> Fault:
    bay = place.near if place else near or incident.step.bay
    step, kind = measure(bay, incident.at, incident.step.window), incident.kind
    amperes, before, volts, volts_before = (
        np.abs(x).round(1).tolist() if np.isfinite(x).all() and whole.any() else None
        for x, whole in ((step.i, step.i), (step.i0, step.i), (step.v, step.v), (step.v0, step.v))
    )
    cleared = None if incident.cleared is None else _ms(times, incident.cleared)
    earth = round(float(abs(step.i.sum())), 1) if amperes else None
    head = kind, _ms(times, incident.at), cleared, bay.name, direction(step, kind) if amperes and volts else ""
    fault = Fault(*head, amperes, before, earth, volts, volts_before)
    if amperes and volts and all(amperes) and (kind[1] != "G" or k0 is not None):
        z = complex(impedance(kind, step.v, step.i, k0 or 0))
        fault = replace(fault, ohms=(round(z.real, 3), round(z.imag, 3)))
    if place:
        km, single = (None if x is None else round(x, 2) for x in (place.km, place.single_ended_km))
        fault = replace(fault, km=km, single_ended_km=single, location=place.remark)
    return fault


def _named(found: list[Bay], circuit: str) -> Bay:
    for bay in found:
        if squash(bay.name) == squash(circuit):
            return bay
    raise InputError(f"--circuit: the record has no circuit {circuit}; {suggest(circuit, [b.name for b in found])}")


def _same(bay: Bay, other: Bay) -> bool:
    mine, theirs = (bay.i, other.i) if bay.i.any() else (bay.v, other.v)
    return np.array_equal(np.abs(mine), np.abs(theirs), equal_nan=True)


def _peak(bay: Bay) -> float:
    return np.abs(np.nan_to_num(bay.i)).max()


def _ms(times: np.ndarray, sample: int) -> float:
    return round(float(times[sample]) * 1e3, 2)
