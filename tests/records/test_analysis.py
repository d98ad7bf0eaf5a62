import csv
import json
import re
from dataclasses import replace

import numpy as np
import pytest
from lxml import html as markup

from ied.errors import InputError
from ied.lab.network import Fault, Slip, load, simulate
from ied.records import Digital, read, write
from ied.records.analysis import Line, analyse, html, join, text
from ied.records.analysis.batch import line_from
from tests.records.samples import BALANCED, staged

OMEGA = 2 * np.pi * 60e-3  # ohms a millihenry
LINES = {
    "line-230kv": Line(150, 150 * (0.0937011 + 0.677849j), 150 * (0.246349 + 1.33113j), 60),
    "line-440kv": Line(322.93, 322.93 * (0.0451009 + 0.942619j * OMEGA), 322.93 * (1.72906 + 2.17487j * OMEGA), 60),
    "swing-525kv": Line(200, 11 + 110j, 33 + 330j, 60),
}
LOAD = 200 * BALANCED, 64e3 * BALANCED
EARTHED = LOAD[0] + np.array([0, 3000 * BALANCED[1] * np.exp(-1.3j), 0]), LOAD[1] * [1, 0.5, 1]


def table(path):
    with open(path, encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def test_reference_records(shared):
    for row in table(shared / "records/expected.tsv"):
        line, case = LINES.get(row["record"].partition("/")[0]), row["case"]
        record = read(shared / "records" / row["record"])
        fault = analyse(replace(record, trigger=record.start), line=line).fault
        kind = re.search(r"\b[ABC][ABCG]{1,2}\b", case)
        if not kind and "turn" not in case:
            assert fault is None, row
            continue
        assert fault.inception_ms == pytest.approx(float(row["event_ms"]), abs=2), row
        assert not kind or fault.type == kind[0], row
        if place := re.search(r"LT3 at (\d+) km|(?:line|[A-Z]) at (\d+) %(?<!d line at 10 %)", case):
            km = float(place[1] or float(place[2]) / 100 * line.km)
            assert fault.km == pytest.approx(km, abs=0.02 * line.km), row
        elif line:
            assert fault.km is None, row


def test_ratio_errors_hardly_move_a_fault_near_a_series_capacitor():
    line = LINES["line-440kv"]
    record = simulate(load("line-440kv"), [Fault(type="CG", on="AGV-RPR", percent=10, rf=10, at=0.1)], 0.2)
    for sign in (1, -1):
        analog = [replace(c, values=c.values * (1 + sign * 0.005 * (-1) ** k)) for k, c in enumerate(record.analog)]
        assert analyse(replace(record, analog=analog), line=line).fault.km == pytest.approx(32.3, abs=0.01 * line.km)


def test_real_records(shared):
    for row in table(shared / "corpus/comtrade.tsv"):
        analysis = analyse(read(shared / "corpus" / row["file"]))
        json.dumps(analysis.as_json(), allow_nan=False)
        assert text(analysis)
        if not row["inception_ms"]:
            assert analysis.fault is None, row["file"]
            assert ("power swing" in text(analysis)) == ("swing" in row["event"]), row["file"]
            continue
        assert analysis.fault.inception_ms == pytest.approx(float(row["inception_ms"]), abs=2), row["file"]
        assert re.fullmatch(
            row["faulted_phases"].replace("-", "").replace("intermittent earth fault", ".G"), analysis.fault.type
        )
        if "220kv" in row["file"]:
            assert "xgx" in analysis.fault.circuit and len(analysis.faults) == 2


@pytest.mark.parametrize("rate, frequency", [(4000, 50), (1000, 49.6), (5760, 50.3)])
def test_fault_clearing_and_reclosing(rate, frequency):
    opened = LOAD[0] * [1, 0, 1], LOAD[1]
    first, second = analyse(
        staged({0: LOAD, 0.153: EARTHED, 0.233: opened, 0.4: EARTHED}, 0.55, rate, frequency)
    ).faults
    assert (first.type, first.direction, second.type, second.cleared_ms) == ("BG", "forward", "BG", None)
    assert (first.inception_ms, first.cleared_ms, second.inception_ms) == pytest.approx((153, 233, 400), abs=2)
    assert first.amperes == pytest.approx(np.abs(EARTHED[0]), rel=0.02)


def test_currents_alone():
    assert analyse(staged({0: (LOAD[0], None), 0.2: (EARTHED[0], None)})).fault.type == "BG"


def test_the_faulted_circuit_of_many():
    feeder = staged({0: LOAD, 0.2: (LOAD[0] - (EARTHED[0] - LOAD[0]) / 2, EARTHED[1])}, name="East")
    faulted = staged({0: (LOAD[0], None), 0.2: (EARTHED[0], None)}, name="West")
    record = replace(feeder, analog=feeder.analog + faulted.analog)
    assert analyse(record).fault.circuit == "West"
    assert analyse(record, circuit="east").fault.direction == "reverse"
    with pytest.raises(InputError, match="did you mean West"):
        analyse(record, circuit="Wesst")


@pytest.mark.parametrize(
    "after, event",
    [
        ((LOAD[0], LOAD[1] * [0, 1, 1]), "VT fuse"),
        ((0 * LOAD[0], LOAD[1]), "current stops"),
        ((LOAD[0] * [1, 1, 0], LOAD[1]), "pole opens"),
        ((2.5 * LOAD[0], 0.99 * LOAD[1]), "step in current"),
        ((1.3 * LOAD[0], 1.3 * LOAD[1]), "voltage rises"),
    ],
)
def test_what_is_not_a_fault(after, event):
    analysis = analyse(staged({0: LOAD, 0.2: after}))
    assert analysis.fault is None and event in analysis.events[0][1]


@pytest.mark.parametrize("kind, percent, hz", [("ABC", 80, 4), ("CG", 76, -7), ("AB", 20, 1)])
def test_a_fault_during_a_swing(kind, percent, hz):
    network = load("swing-525kv").changed({"field": True})
    events = [Slip(on=next(iter(network.sources)), at=0.1, hz=hz), Fault(type=kind, on="LT", percent=percent, at=0.31)]
    fault = analyse(simulate(network, events, 0.45), line=LINES["swing-525kv"]).fault
    assert (fault.type, fault.inception_ms, fault.km) == (
        kind,
        pytest.approx(310, abs=2),
        pytest.approx(2 * percent, abs=4),
    )


def test_two_records_with_their_own_clocks_and_rates():
    whole = simulate(load("line-230kv"), [Fault(type="CAG", on="LT3", km=110, rf=10, at=0.2)], 0.35)
    near, far = ([c for c in whole.analog if c.circuit == unit] for unit in ("MU_A", "MU_B"))
    later = replace(whole, start=0, times=whole.times[:-123], analog=[replace(c, values=c.values[123:]) for c in far])
    fault = analyse(replace(whole, analog=near), line=LINES["line-230kv"], far=later.resampled(1920)).fault
    assert (fault.km, fault.location) == (pytest.approx(110, abs=1), "two-ended with MU_B")


def test_a_real_fault_from_both_ends(shared):
    joined = join(*(read(shared / f"corpus/comtrade/cn_220kv_line_{end}.cfg") for end in ("xtz", "ygz")))
    currents = np.array([c.values for c in joined.analog if c.unit == "A"]).reshape(2, 3, -1)
    during = currents[:, :, (joined.times > 0.22) & (joined.times < 0.24)]
    differential, restraint = np.std(during.sum(axis=0), axis=1), np.std(during, axis=2).sum(axis=0)
    assert differential[0] > 0.95 * restraint[0] and np.all(differential[1:] < 0.1 * restraint[1:])


def test_too_short_is_not_called_healthy():
    assert "Too little to judge" in text(analyse(staged({0: EARTHED}, 0.04)))


def test_missing_samples_are_not_a_fault():
    record = staged({0: LOAD})
    record.analog[0].values[800:900] = np.nan
    assert analyse(record).fault is None


def test_names_stay_text():
    name = "<script>x</script> $\\y$ [bold]\x1b[31m"
    record = staged({0: LOAD, 0.2: EARTHED}, name=name)
    analysis = analyse(replace(record, station=name, digital=[Digital(name, record.times > 0.22)]), name)
    page = markup.fromstring(html(analysis))
    assert not page.xpath("//script | //*[@src]") and len(page.xpath("//svg")) == 2
    assert "<script>x</script>" in page.xpath("//dd")[0].text and "\x1b" not in text(analysis)


def test_line_options():
    line = line_from(150, "14 + j101.7", "200@90°")
    assert (line.z1, line.z0) == pytest.approx((14 + 101.7j, 200j))
    for given in [(150, None, None), (-1, "1+9j", "1+9j"), (150, "0.09+0.67j", "1+9j"), (150, "14+j101", "x")]:
        with pytest.raises(InputError):
            line_from(*given)


def test_a_folder_with_a_broken_record(cli, tmp_path):
    write(staged({0: LOAD, 0.2: EARTHED}), tmp_path / "a.cfg")
    (tmp_path / "b.cff").write_text("nothing")
    write(staged({0: LOAD}), tmp_path / "c.cff")
    result = cli("analyse", tmp_path, "--json", "--html", tmp_path / "report.html")
    faults = [json.loads(line)["fault"] for line in result.stdout.splitlines()]
    assert (faults[0]["type"], faults[1], result.returncode) == ("BG", None, 1)
    assert "b.cff" in result.stderr and (tmp_path / "report.html").read_text().count("<article") == 3
