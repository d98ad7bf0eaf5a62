"""A differential element's own plane, from its settings. Counting and harmonic restraint are not shown."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ied.records.analysis.bays import Bay, sliding


@dataclass(frozen=True, slots=True, eq=False)
class Plane:
    """The currents have a row for each phase. `corners` are the characteristic's restraint and operate currents."""

    title: str
    unit: str
    formula: str  # of the restraint
    restraint: np.ndarray
    operate: np.ndarray
    corners: tuple[np.ndarray, np.ndarray] | None = None


def of_line(name: str, s: Mapping[str, Any], ends: Sequence[Bay]) -> Plane:
    half1, half0 = s["ShuntB1"] / 2e6, (s["ShuntB0"] or s["ShuntB1"]) / 2e6
    currents = []
    for end, capacitor in zip(ends, (s["SerCapX1"], s["SerCapX2"]), strict=True):
        i, v = sliding(end.i, end.cycle), sliding(end.v, end.cycle)
        currents.append(i * (1 + half1 * capacitor) - 1j * (half1 * v + (half0 - half1) * v.mean(axis=0)))
    slope = s["PctSlp"] / 100
    x = np.array([0, s["StrVal"] / slope, 1e7])
    title = f"{name}, less the charging current" if half1 else name
    restraint, operate = np.abs(currents).max(axis=0), np.abs(sum(currents))
    return Plane(title, "A", "max(|I1|, |I2|)", restraint, operate, (x, np.maximum(slope * x, s["StrVal"])))


def of_transformer(name: str, s: Mapping[str, Any], ends: Sequence[Bay]) -> Plane:
    from ied.protection.differential.windings import clocks, turning  # loads the engine

    currents = [
        (turning(clock) if s["ZerSeqElm"] else np.eye(3))
        @ sliding(end.i, end.cycle)
        * 3**0.5
        * volts
        / s["RtdMVA"]
        / 1e6
        for end, clock, volts in zip(ends, clocks(s["VecGrp"]), (s["RtdV1"], s["RtdV2"]), strict=True)
    ]
    x = np.append(0, np.geomspace(0.05, 1000, 600))
    slopes = (s["PctSlp1"] * np.minimum(x, s["SlpBrk"]) + s["PctSlp2"] * np.maximum(x - s["SlpBrk"], 0)) / 100
    corners = x, np.minimum(np.maximum(slopes, s["StrVal"]), s["UnRstVal"])
    restraint, operate = np.abs(currents).sum(axis=0), np.abs(sum(currents))
    return Plane(f"{name}, without harmonic restraint", "pu", "|I1| + |I2|", restraint, operate, corners)


PLANES = {"line-differential": of_line, "transformer-differential": of_transformer}
