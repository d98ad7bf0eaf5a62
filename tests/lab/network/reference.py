"""The cases of the reference records, read from their descriptions."""

import csv
import re

import comtrade
import numpy as np

from ied.lab.network import BlowFuse, Close, Fault, Ramp, Simulation, Slip, Swing, load

_PLACES = {
    "own line": "AGV-RPR",
    "behind line": "AGV-ARA",
    "beyond line": "RPR-SBO",
    "HV terminals": "MU_H",
    "LV terminals": "MU_X",
    "HV bus": "HV",
    "LV bus": "LV",
}


def case(system, text, at):
    """The changes to the network, and the events."""
    if found := re.match(r"(\w+) on (\w+) at (\d+) km, Rf (\d+), Rg (\d+)", text):
        return {}, [Fault(**dict(zip(("type", "on", "km", "rf", "rg"), found.groups(), strict=True)), at=at)]
    if found := re.match(r"(\w+) on (\w+ line) at (\d+) %, Rf (\d+)", text):
        return {}, [Fault(type=found[1], on=_PLACES[found[2]], percent=found[3], rf=found[4], at=at)]
    if found := re.match(r"(turn-\w+) (star|delta) (\d+) %", text):
        winding = "H" if found[2] == "star" else "X"
        return {}, [Fault(type=found[1], on="T1", winding=winding, percent=found[3], rf=0.02, at=at)]
    if found := re.match(r"(\w+) ([HL]V \w+)", text):
        return {}, [Fault(type=found[1], on=_PLACES[found[2]], rf=0.5, rg=0.1, at=at)]
    if "fuse" in text:
        return {}, [BlowFuse(on="MU_A", at=at)]
    if "energise" in text:
        return {"breakers.CB_H.closed": False, "breakers.CB_X.closed": False}, [Close(on="CB_H", at=at)]
    if "overflux" in text:
        return {}, [Ramp(pu=1.3, duration=0.05, at=at)]
    assert system == "swing-525kv"
    events = []
    if found := re.search(r"(\w+) at (\d+) % after ([\d.]+) s", text):
        events.append(Fault(type=found[1], on="LT", percent=found[2], rf=0.5, rg=0.1, at=at))
        at -= float(found[3])
    if found := re.match(r"slip (-?\d+) Hz", text):
        events.append(Slip(on="SA", hz=found[1], at=at))
    if "stable swing" in text:
        events.append(Swing(on="SA", degrees=110, hz=0.8, damping=0.4, at=at))
    return {"sources.SA.angle": float(re.search(r"load angle (\d+)", text)[1])}, events


def solve(shared, name):
    """The record's description, its channel names, its samples, and ours."""
    with open(shared / "records/expected.tsv") as file:
        row = next(row for row in csv.DictReader(file, delimiter="\t") if row["record"] == f"{name}.cfg")
    record = comtrade.load(str(shared / "records" / row["record"]))
    system, at = name.split("/")[0], float(row["event_ms"]) / 1000
    changes, events = case(system, row["case"], at)
    if row["signal"] == "field":
        # The record's ratio errors and unbalance are not stated.
        changes |= {"field": True, "imperfections.ratio_error": 0, "imperfections.unbalance": 0}
    simulation = Simulation(load(system).changed(changes), events)
    ours = simulation.advance(record.total_samples)
    names = record.analog_channel_ids
    return row, names, np.array(record.analog).T, ours[:, [simulation.channels.index(n) for n in names]]
