import csv
import re

import numpy as np
import pytest

import scl
from ied.device.replay import replay
from ied.device.wiring import wire
from ied.examples import FOLDER
from ied.lab import network
from ied.messages import Change
from tests.signals import LINE, RATE, build, fault, load, play, sequence

SETTINGS = {"LinLenKm": 150, "Z1Mag": 102.64, "Z1Ang": 82.13, "Z0Mag": 203.06, "Z0Ang": 79.52}
LOOPS = {"AG": 1, "BG": 2, "CG": 3, "AB": 4, "BC": 5, "CA": 6, "ABG": 4, "BCG": 5, "CAG": 6, "ABC": 7}


def relay(folder, delay=0):
    start = {"StrVal": 400, "OpDlTmms": delay}
    locator = SETTINGS | {"FarZMag": 6.62, "FarZAng": 75.1, "inputs": {"Tr": "PTOC1.Op", "Str": "PTOC1.Str"}}
    nodes = {"PTOC1": start, "RFLO1": locator, "RFLO2": locator | {"points": ["MU_A", "MU_B"]}}
    return build(folder, nodes, units=("MU_A", "MU_B"))


def solved(*events, seconds=0.55):
    record = network.simulate(network.load("line-230kv"), list(events), seconds)
    channels = {channel.name: channel.values for channel in record.analog}
    roles = [kind + phase for kind in "IV" for phase in "ABCN"]
    zero = np.zeros(len(record.times))
    return {unit: np.column_stack([channels.get(f"{unit} {r}", zero) for r in roles]) for unit in ("MU_A", "MU_B")}


def test_reference_faults_are_located_from_both_ends_within_two_percent(shared):
    wirings, count = wire(scl.load(FOLDER / "line-230kv.scd")), 0
    with open(shared / "records/expected.tsv") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    for row in rows:
        case = re.match(r"(\w+) on LT3 at (\d+) km, Rf (\d+)", row["case"])
        if row["record"].startswith("line-230kv") and case and int(case[3]) <= 10:
            events = replay(wirings, shared / "records" / row["record"]).events
            values = {(e.ied, e.ref): e.value for e in events if isinstance(e, Change)}
            for ied, km in (("LINE_A", int(case[2])), ("LINE_B", 150 - int(case[2]))):
                assert values[ied, "PROT/RFLO1.FltDiskm.mag.f"] == pytest.approx(km, abs=3), row
                assert values.get((ied, "PROT/RFLO1.FltLoop.stVal"), 1) == LOOPS[case[1]]
                count += 1
    assert count == 16


def test_a_series_compensated_line_is_located_from_both_ends(shared):
    wirings = wire(scl.load(FOLDER / "line-440kv.scd"))
    for number, share in (("01", 0.1), ("02", 0.5), ("03", 0.75), ("04", 0.9), ("05", 0.25)):
        events = replay(wirings, shared / f"records/line-440kv/{number}.cfg").events
        km = {e.ied: e.value for e in events if isinstance(e, Change) and e.ref == "PROT/RFLO1.FltDiskm.mag.f"}
        assert km == pytest.approx({"LINE_A": 323 * share, "LINE_B": 323 * (1 - share)}, abs=0.03 * 323)


@pytest.mark.parametrize(("kind", "km"), [("AG", 20), ("CA", 75), ("BCG", 110), ("ABC", 140)])
def test_a_fault_that_is_cleared_in_under_three_cycles(tmp_path, kind, km):
    opening = [network.Open(on=name, at=0.242) for name in ("CB_A", "CB_B")]
    run = play(relay(tmp_path), solved(network.Fault(type=kind, on="LT3", km=km, rf=5, at=0.2), *opening))
    for node, two_ended in (("RFLO1", False), ("RFLO2", True)):
        assert run.value(f"{node}.FltDiskm.mag.f") == pytest.approx(km, abs=3)
        assert (run.value(f"{node}.FltLoop.stVal"), run.value(f"{node}.TwoEnd.stVal")) == (LOOPS[kind], two_ended)
        assert run.value(f"{node}.FltDiskm.q") == 0


def test_a_delayed_trip_is_located_from_before_the_far_end_opened(tmp_path):
    events = network.Fault(type="BG", on="LT3", km=130, rf=8, at=0.2), network.Open(on="CB_B", at=0.26)
    run = play(relay(tmp_path, delay=400), solved(*events, seconds=0.8))
    assert run.value("RFLO1.FltDiskm.mag.f") == pytest.approx(130, abs=3)


def test_far_samples_that_are_invalid_or_stop_leave_the_single_ended_result(tmp_path):
    samples = solved(network.Fault(type="AG", on="LT3", km=60, rf=5, at=0.2))
    invalid = play(relay(tmp_path), samples | {"MU_B": samples["MU_B"] * np.nan})
    assert invalid.value("RFLO2.FltDiskm.mag.f") == invalid.value("RFLO1.FltDiskm.mag.f") == pytest.approx(60, abs=3)
    assert not invalid.value("RFLO2.TwoEnd.stVal")
    stopped = play(relay(tmp_path), samples | {"MU_B": samples["MU_B"][: RATE // 10]})
    assert stopped.value("RFLO1.FltDiskm.mag.f") == pytest.approx(60, abs=3)
    assert (stopped.value("RFLO1.FltDiskm.q"), stopped.value("RFLO2.FltDiskm.q")) == (0, 2)


def test_the_loop_impedance_and_no_distance_for_a_fault_too_short_to_measure(tmp_path):
    nodes = {"PIOC1": {"StrVal": 1000}, "RFLO1": SETTINGS | {"inputs": {"Tr": "PIOC1.Op"}}}
    run = play(build(tmp_path, nodes), sequence(load(0.2), fault(0.1, 0.3), load(0.6), fault(0.018), load(0.4)))
    assert run.value("RFLO1.FltZ.cVal.mag.f") == pytest.approx(0.3 * abs(LINE), rel=0.01)
    assert [value for _, value in run.changes("RFLO1.FltDiskm.q")] == [2, 0, 2]
    assert len(run.changes("RFLO1.FltDiskm.mag.f")) == 1
