import json
import subprocess
import sys

import numpy as np
import pytest

import sampledvalues
import scl
from ied import records
from ied.device.replay import replay
from ied.device.wiring import wire
from ied.examples import FOLDER
from processbus import CaptureWriter
from tests.signals import RATE, fault, load, sequence

SCD = FOLDER / "line-230kv.scd"
START = 1_700_000_000 * 10**9


def record(names=("IA", "IB", "IC", "VA", "VB", "VC"), rate=RATE):
    samples = sequence(load(0.2), fault(0.1), rate=rate)
    columns = dict(zip(("IA", "IB", "IC", "IN", "VA", "VB", "VC", "VN"), samples.T, strict=True))
    analog = [records.Analog(f"MU_A {n}", n[1], "MU_A", "AV"[n[0] == "V"], columns[n]) for n in names]
    return records.Record("", "", 60, START, START, np.arange(len(samples)) / rate, analog)


def operate(result):
    return [step.t_ms for step in result.steps if step.ref == "PROT/PDIS1.Op.general" and step.value]


@pytest.fixture(scope="module")
def wirings():
    return wire(scl.load(SCD), ["LINE_A"])


def test_json_is_one_change_a_line(cli, tmp_path):
    records.write(record(), tmp_path / "r.cfg")
    done = cli("replay", SCD, "r.cfg", "--json", cwd=tmp_path)
    lines = [json.loads(line) for line in done.stdout.splitlines()]
    [trip] = [line for line in lines if line["ref"] == "PROT/PTRC1.Tr.general" and line["value"] is True]
    assert (done.returncode, trip["record"], trip["ied"]) == (0, "r.cfg", "LINE_A")
    assert 200 < trip["t_ms"] < 225
    assert "no channel for MU_B IA" in done.stderr


def test_a_record_at_another_rate_decides_alike(wirings):
    assert operate(replay(wirings, record(rate=1200))) == pytest.approx(operate(replay(wirings, record())), abs=1.5)


def test_absent_voltages_block_distance_and_say_so(wirings):
    result = replay(wirings, record(("IA", "IB", "IC")))
    assert not operate(result) and any("MU_A VA" in note for note in result.notes)


@pytest.mark.parametrize("timed", [True, False])
def test_a_capture_decides_on_the_same_sample_whatever_its_times(wirings, tmp_path, timed):
    [source] = wirings[0].streams.values()
    counts = sequence(load(0.2), fault(0.1)) / [channel.scale for channel in source.channels]
    with CaptureWriter(path := tmp_path / "c.pcap") as writer:
        for k, frame in enumerate(sampledvalues.Publisher(source.config).frames(START // 10**9 * RATE, counts)):
            writer.write(frame, START + k * 10**9 // RATE if timed else 0)
    assert operate(replay(wirings, path)) == operate(replay(wirings, record())) != []
    assert "--map is for records, and was not used" in replay(wirings, path, {"MU_A": "other"}).notes


def test_a_capture_to_another_address_says_why_nothing_trips(wirings, tmp_path):
    with CaptureWriter(path := tmp_path / "c.pcap") as writer:
        for frame in sampledvalues.Publisher(sampledvalues.StreamConfig("MU_A", RATE)).frames(0, np.zeros((480, 8))):
            writer.write(frame, START)
    assert "stream MU_A: sent to 01:0c:cd:04:00:00 with APPID 4000, expected" in replay(wirings, path).notes[0]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ((SCD, "none.cfg"), "none.cfg"),
        ((SCD, "r.cfg", "--ied", "line_c"), "did you mean LINE_"),
        (("no.scd", "r"), "no.scd"),
    ],
)
def test_unusable_input_gets_one_line(cli, tmp_path, arguments, words):
    done = cli("replay", *arguments, cwd=tmp_path)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1) and words in done.stderr


@pytest.mark.parametrize("system", sorted(path.stem for path in FOLDER.glob("*.scd")))
def test_the_reference_records_are_judged_right(shared, system):
    if not (shared / "records" / system).is_dir():
        pytest.skip(f"there are no reference records of {system}")
    command = [sys.executable, shared / "judge_records.py", system]
    done = subprocess.run(command, cwd=FOLDER.parent.parent, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
