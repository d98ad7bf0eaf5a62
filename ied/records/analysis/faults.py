"""From what each bay saw to what happened: the faults, each in the bay nearest to it, and the other events."""

from dataclasses import dataclass

import numpy as np

from ied.measure.location import fault_type, sequences
from ied.records.analysis.bays import Bay
from ied.records.analysis.steps import SLIGHT, STOPS, TYPES, Step, clearing, measure, steps, swinging


@dataclass(frozen=True, slots=True, eq=False)
class Incident:
    """One fault. `at` and `cleared` are sample numbers; `at` is the earliest in any bay."""

    kind: str
    at: int
    cleared: int | None
    step: Step


def survey(bays: list[Bay]) -> tuple[list[Incident], list[tuple[int, str]]]:
    """The faults in order of time, and every other event as its sample and a sentence."""
    seen = sorted((pair for bay in bays for pair in steps(bay)), key=lambda pair: pair[0].at)
    incidents: list[Incident] = []
    others: list[tuple[int, str, Bay]] = [(at, "power swing", bay) for bay in bays if (at := swinging(bay)) is not None]
    while seen:
        first = seen[0][0]
        together = [pair for pair in seen if pair[0].at - first.at <= first.bay.cycle]
        seen = seen[len(together) :]
        faults = [(step, kind) for step, kind in together if kind in TYPES]
        faults = faults or [(s, fault_type(s.change)) for s, name in together if name == SLIGHT and _fed(s, bays)]
        if faults and _is_new(faults, together, incidents):
            least = 0.98 * max(_nearness(step) for step, _ in faults)  # of bays that measure the same, the first
            step, kind = min(faults, key=lambda pair: (_nearness(pair[0]) < least, bays.index(pair[0].bay)))
            incidents.append(Incident(kind, min(each.at for each, _ in faults), clearing(step, kind), step))
        elif not (incidents and abs(first.at - (incidents[-1].cleared or 0)) < 2 * first.bay.cycle):
            others += [(step.at, name, step.bay) for step, name in together if name not in TYPES]
    return incidents, _merged(others, named=len(bays) > 1)


def _is_new(faults: list[tuple[Step, str]], together: list[tuple[Step, str]], earlier: list[Incident]) -> bool:
    """A breaker that opens moves its current to other bays, and each stage of clearing a fault is a step too."""
    most = max(np.abs(step.i).max() for step, _ in faults)
    stopped = max((np.abs(step.i0).max() for step, name in together if name == STOPS), default=0.0)
    grown = max(np.abs(step.i).max() - 1.5 * np.abs(step.i0).max() for step, _ in faults)
    return bool(most >= 1.5 * stopped and (not earlier or grown > 0 or most == 0))


def _fed(step: Step, bays: list[Bay]) -> bool:
    """Whether current flows in from both sides. Then even a slight step, such as a few shorted turns, is a fault."""
    kind = fault_type(step.change)
    return len(bays) == 2 and all(direction(measure(bay, step.at, step.window), kind) == "forward" for bay in bays)


def _nearness(step: Step) -> float:
    """Fault current adds up towards the fault, and voltage falls towards it. Power compares across a transformer."""
    volts = max(np.abs(step.v0).max(), np.abs(step.v).max()) or 1.0
    dip = step.dip if np.abs(step.v0).min() > 0.5 * volts else 1.0
    # Line-side VTs of a bay that closes onto a fault show no fall.
    return float((np.abs(step.change).max() + 1e-9) * volts * max(dip, 0.01) ** 2)


def direction(step: Step, kind: str) -> str:
    """ "forward" if the fault lies where positive current flows, "reverse", or "" if the voltages cannot tell."""
    order = 1 if kind == "ABC" else 2
    fall, current = sequences(step.v0 - step.v)[order], sequences(step.change)[order]
    if not (fall and current) or np.abs(step.v0).min() < 0.5 * np.abs(step.v).max():
        return ""
    return "forward" if (fall / current * np.exp(-1j * np.radians(75))).real > 0 else "reverse"


def _merged(events: list[tuple[int, str, Bay]], named: bool) -> list[tuple[int, str]]:
    """One line for what several bays saw at once."""
    merged: list[tuple[int, str, list[str]]] = []
    for at, text, bay in sorted(events, key=lambda event: event[0]):
        same = [e for e in merged if e[1] == text and (at - e[0] <= bay.cycle or text == "power swing")]
        if same:
            same[0][2].append(bay.name)
        else:
            merged.append((at, text, [bay.name]))
    return [(at, f"{text} ({', '.join(names)})" if named else text) for at, text, names in merged]
