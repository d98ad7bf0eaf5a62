"""The outcome of an analysis. Times are milliseconds from the record's first sample; magnitudes are primary rms."""

from dataclasses import asdict, dataclass, field
from typing import Any

import numpy as np

from ied.records.analysis.bays import Bay
from ied.records.analysis.bias import Plane
from ied.records.record import Record

AGREES, LATE, MISSED, UNEXPECTED = "agrees", "late", "missed", "unexpected"
NOT_RECORDED, NOT_JUDGED = "not recorded", "not judged"
Spans = list[tuple[float, float]]  # when a signal is on; the last may end at infinity


@dataclass(frozen=True, slots=True)
class Fault:
    """`circuit` is where the magnitudes and direction were measured, and where `km` counts from."""

    type: str
    inception_ms: float
    cleared_ms: float | None
    circuit: str
    direction: str
    amperes: list[float] | None
    amperes_before: list[float] | None
    earth_amperes: float | None
    volts: list[float] | None
    volts_before: list[float] | None
    ohms: tuple[float, float] | None = None  # R and X of the faulted loop
    km: float | None = None
    single_ended_km: float | None = None
    location: str = ""


@dataclass(frozen=True, slots=True)
class Verdict:
    """One signal of the relay. `settings` are those that, varied alone, reproduce the record; the best comes first."""

    element: str
    channel: str | None
    expected_ms: float | None
    recorded_ms: float | None
    verdict: str
    cause: str = ""
    settings: list[str] = field(default_factory=list)

    @property
    def disagrees(self) -> bool:
        return self.verdict in (LATE, MISSED, UNEXPECTED)


@dataclass(frozen=True, slots=True, eq=False)
class Analysis:
    name: str
    record: Record
    searched: bool = False  # whether the record holds enough to look for a fault
    faults: list[Fault] = field(default_factory=list)
    events: list[tuple[float, str]] = field(default_factory=list)  # other than faults
    digital: dict[str, Spans] = field(default_factory=dict)  # the channels that change
    elements: list[Verdict] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    # For the plots.
    bays: list[Bay] = field(default_factory=list)  # the bay of most interest, then the other end if there is one
    expected: dict[str, Spans] = field(default_factory=dict)
    zones: dict[str, np.ndarray] = field(default_factory=dict)  # outlines in the R-X plane
    plane: Plane | None = None  # of the relay's differential element
    k0: complex | None = None
    z1: complex | None = None

    @property
    def fault(self) -> Fault | None:
        return self.faults[0] if self.faults else None

    @property
    def disagreements(self) -> list[Verdict]:
        return [each for each in self.elements if each.disagrees]

    def as_json(self) -> dict[str, Any]:
        faults = [asdict(fault) for fault in self.faults]
        return {
            "version": 1,
            "record": self.name,
            "station": self.record.station,
            "device": self.record.device,
            "searched": self.searched,
            "fault": faults[0] if faults else None,
            "later_faults": faults[1:],
            "events": [{"t_ms": when, "event": what} for when, what in self.events],
            "digital": [
                {"name": name, "on_ms": [[on, None if off == np.inf else off] for on, off in spans]}
                for name, spans in self.digital.items()
            ],
            "elements": [asdict(each) for each in self.elements],
            "notes": self.notes,
        }


def spans(times: np.ndarray, values: np.ndarray) -> Spans:
    edges = np.flatnonzero(np.diff(np.asarray(values, bool), prepend=False, append=False))
    instants = np.round(np.append(times, np.inf)[edges] * 1e3, 2).tolist()
    return list(zip(instants[::2], instants[1::2], strict=True))
