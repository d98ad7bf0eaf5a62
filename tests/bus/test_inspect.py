import csv
import json
import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import goose
import sampledvalues
import scl
from ied import records
from ied.bus import report
from ied.bus.declared import declared
from ied.bus.inspection import inspect, of_survey
from ied.bus.survey import Survey
from ied.device.replay import replay
from ied.device.wiring import wire
from ied.errors import InputError
from ied.examples import FOLDER
from ied.messages import Change
from processbus import Batch, Link
from tests.bus.captures import EPOCH, capture, sent
from tests.live.running import SCALE
from tests.processbus.tools import CAPTURES, facts
from tests.programs import tshark
from tests.signals import VOLTS, build

SCD = FOLDER / "line-230kv.scd"


@pytest.mark.parametrize("name", CAPTURES)
def test_real_captures_have_the_facts_that_tshark_found(shared, name):
    found, row = inspect(shared / "corpus/pcap" / name), facts(shared, name)
    sv, messages = found["sv"], found["goose"]

    def joined(values):
        return ",".join(sorted({str(value) for value in values if value is not None}))

    ours = {
        "frames": found["frames"],
        "sv_frames": sum(each["frames"] for each in sv),
        "goose_frames": sum(each["frames"] for each in messages),
        "svIDs": joined(each["svID"] for each in sv),
        "gocbRefs": joined(each["gocbRef"] for each in messages),
        "vlan_ids": joined(each["vlan"] for each in sv + messages),
        "smpSynch": joined(clock for each in sv for clock in each["smpSynch"]),
        "sv_quality_words": joined(word for each in sv for word in each["quality_words"]),
        "malformed_frames": found["malformed"],
        "duration_s": f"{found['duration_s']:.3f}",
        **{key: joined(each[key] for each in sv) for key in ("noASDU", "smpCnt_max", "smpCnt_jumps")},
    }
    assert {key: str(value) for key, value in ours.items()} == {key: row[key] for key in ours}
    assert list(report.inspection(found)) and json.dumps(found, allow_nan=False)


def test_real_records_have_their_facts(shared):
    with open(shared / "corpus/comtrade.tsv") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    assert rows
    for row in rows:
        found = inspect(shared / "corpus" / row["file"])
        ours = len(found["analog"]), len(found["digital"]), found["samples"], found["revision"], found["frequency"]
        assert ours == tuple(int(row[key]) for key in ("analog", "digital", "samples_dat", "revision", "frequency"))
        assert (found["data_type"], found["rates"][-1][1]) == (row["data_type"], int(row["samples_cfg"]))
        # The table counts the time of day alone.
        assert math.fmod(found["trigger_ms"], 86_400_000) == pytest.approx(float(row["trigger_ms"]), abs=0.051)
        assert list(report.inspection(found)) and json.dumps(found, allow_nan=False)


@pytest.mark.parametrize(("name", "hertz"), [(CAPTURES[2], 50), (CAPTURES[3], 60)])
def test_real_merging_units_convert_and_replay_to_what_tshark_decodes(shared, tmp_path, name, hertz):
    path = shared / "corpus/pcap" / name
    theirs = np.array([row[0].split(",") for row in tshark(path, "sv.meas_value") if row[0]], float) * SCALE
    [stream] = inspect(path, out=tmp_path / "r.cfg")["sv"]
    record = records.read(tmp_path / "r.cfg")
    assert (record.frequency, record.rate) == (hertz, 80 * hertz)
    np.testing.assert_allclose(np.column_stack([channel.values for channel in record.analog]), theirs, atol=1e-6)

    unit = {"mac": stream["destination"], "appid": stream["appid"], "revision": stream["confRev"]}
    station = build(tmp_path, {"MMXU1": None}, units={"MU": unit}, frequency=hertz)
    [control] = [control for _, node in station.ieds["MU"].nodes() for control in node.streams]
    control.sv_id = stream["svID"]
    values = {e.ref: e.value for e in replay(wire(station, ["R"]), path).events if isinstance(e, Change)}
    phasors = np.fft.rfft(theirs[-800:], axis=0)[10] * 2**0.5 / 800
    for column in (0, 1, 2, 4, 5, 6):
        ref = f"PROT/MMXU1.{'A' if column < 4 else 'PhV'}.phs{'ABC'[column % 4]}.cVal"
        degrees = np.degrees(np.angle(phasors[column] / phasors[4]))
        shown = stream["phasors"][column]
        for size, angle in ((values[f"{ref}.mag.f"], values.get(f"{ref}.ang.f", 0)), (shown["rms"], shown["degrees"])):
            assert (size, angle) == (pytest.approx(abs(phasors[column]), rel=0.003), pytest.approx(degrees, abs=0.3))


def test_a_capture_whose_times_are_meaningless_needs_its_rate(shared, tmp_path):
    path = shared / "corpus/pcap" / CAPTURES[1]
    with pytest.raises(InputError, match="--rate"):
        inspect(path, out=tmp_path / "r.cfg")
    inspect(path, rate=4000, out=tmp_path / "r.cfg")
    rows = tshark(path, "sv.smpCnt", "sv.meas_value")
    theirs = np.full((80, 8), np.nan)
    theirs[[int(row[0]) for row in rows]] = np.array([row[1].split(",") for row in rows], float) * SCALE
    ours = np.column_stack([channel.values for channel in records.read(tmp_path / "r.cfg").analog])
    np.testing.assert_allclose(ours, theirs, atol=1e-6)


def test_gaps_repeats_and_stragglers_around_the_wrap(tmp_path):
    timed = sent(sampledvalues.StreamConfig("MU", 4800), hertz=59.7)
    timed[100], timed[101] = (timed[100][0], timed[101][1]), (timed[101][0], timed[100][1])
    timed = [*timed[:297], *timed[302:], timed[500], (timed[600][0], timed[600][1][:40])]
    found = inspect(capture(tmp_path / "c.pcap", timed), out=tmp_path / "r.cff")
    [stream] = found["sv"]
    assert [stream[key] for key in ("rate", "missing", "repeated", "reordered", "restarts")] == [4800, 5, 1, 1, 0]
    assert (found["malformed"], stream["gaps"][-1]["after"], stream["gaps"][-1]["next"]) == (1, 4796, 2)
    assert (stream["frequency"], stream["phasors"][4]["rms"]) == pytest.approx((59.7, VOLTS), rel=1e-4)
    record = records.read(tmp_path / "r.cff")
    assert np.flatnonzero(np.isnan(record.analog[0].values)).tolist() == [297, 298, 299, 300, 301]
    assert record.start == EPOCH * 10**9 + 937_500_000


def test_a_silence_of_whole_seconds_and_two_rates_keep_their_places_in_a_record(tmp_path):
    slow, fast = sampledvalues.StreamConfig("A", 4800), sampledvalues.StreamConfig("B", 15360, asdus=8)
    timed = sent(slow, first=0) + sent(slow, first=2 * 4800 + 1200) + sent(fast, first=0)
    inspect(capture(tmp_path / "c.pcap", timed), out=tmp_path / "r.cfg")
    record = records.read(tmp_path / "r.cfg")
    assert record.rate == 15360 and record.times[-1] == pytest.approx(2.45, abs=1e-3)
    np.testing.assert_allclose(record.analog[4].values[50:3000], record.analog[12].values[50:3000], atol=VOLTS / 1000)


def at_rest(config):
    return goose.Publisher(config).publish([0] * len(config.types), EPOCH * 10**9)


def test_every_difference_from_the_file_is_listed(cli, tmp_path):
    file = declared(scl.load(SCD), 60)
    a, b = (source.config for source in file.streams.values())
    messages = [source.config for source in file.messages.values()]
    time = EPOCH * 10**9
    right = capture(tmp_path / "right.pcap", sent(a) + sent(b) + [(time, at_rest(each)) for each in messages])
    done = cli("inspect", right, "--scl", SCD, "--json")
    assert (done.returncode, json.loads(done.stdout)["differences"]) == (0, [])

    wrong = sampledvalues.StreamConfig("MU_A", 4000, 6, Link("01:0c:cd:04:00:09", 0x4009, 5, 6), 7, 2)
    first, second, third, _ = messages
    changed = [
        replace(first, go_id="x", data_set="y", conf_rev=2, link=replace(first.link, appid=9)),
        replace(second, types=("INT32", *second.types[1:])),
        replace(third, types=third.types[1:]),
    ]
    timed = sent(wrong, first=3800) + sent(replace(b, sv_id="MU_b")) + [(time, at_rest(each)) for each in changed]
    timed += sent(wrong, first=3800, source="02:00:00:00:00:02")
    done = cli("inspect", capture(tmp_path / "wrong.pcap", timed), "--scl", SCD, "--json")
    found = {}
    for each in json.loads(done.stdout)["differences"]:
        found.setdefault(each["name"], {})[each["field"]] = each["wire"]
    assert done.returncode == 1
    assert [list(found.pop(config.gocb_ref)) for config in messages] == [
        ["APPID", "confRev", "datSet", "goID"],
        ["types"],
        ["entries"],
        ["presence"],
    ]
    assert found == {
        "MU_A": {"real senders": 2, "destination": "01:0c:cd:04:00:09", "APPID": "4009", "VLAN": 5, "priority": 6}
        | {"confRev": 7, "ASDUs": 2, "bytes in a sample": 48, "rate": 4000},
        "MU_B": {"presence": "missing"},
        "MU_b": {"presence": "sent"},
    }


def test_goose_changes_are_named_and_text_from_the_wire_stays_text(cli, tmp_path):
    source = next(iter(declared(scl.load(SCD), 60).messages.values()))
    publisher, rest, time = goose.Publisher(source.config), [0] * len(source.leaves), EPOCH * 10**9
    timed = [(time, publisher.publish(rest, time)), (time + 10**6, publisher.publish([1, *rest[1:]], time))]
    odd = sent(sampledvalues.StreamConfig("\x1b[2J[red]{x}\n\x9b", 4800), first=0)
    text = cli("inspect", capture(tmp_path / "c.pcap", timed + odd), "--scl", SCD).stdout
    assert "stNum 2: PROT/PTRC1.Tr.general on" in text
    assert r"SV \x1b[2J[red]{x}\n\x9b" in text and all(line.isprintable() for line in text.split("\n"))


@given(st.lists(st.tuples(st.integers(0, 10**10), st.integers(0, 130), st.integers(0, 255)), max_size=40))
def test_damaged_frames_and_times_still_give_a_report(damage):
    frames = [frame for _, frame in sent(sampledvalues.StreamConfig("MU", 4800), 0.01, first=4790)]
    hurt = [f[:at] + bytes([byte]) + f[at + 1 :] for f, (_, at, byte) in zip(frames, damage, strict=False)]
    survey = Survey()
    survey.feed(Batch.of(hurt, [time for time, _, _ in damage]))
    found = of_survey(survey, declared(None, 60), 4800)
    assert sum(each["frames"] for each in found["sv"]) + found["malformed"] + found["other_frames"] == len(hurt)
    assert list(report.inspection(found)) and json.dumps(found, allow_nan=False)


def test_unusable_input_gets_one_line(cli, tmp_path):
    (tmp_path / "notes.txt").write_text("no capture")
    empty = capture(tmp_path / "empty.pcap", [])
    for arguments, words in [
        ((tmp_path / "notes.txt",), "not a capture"),
        ((empty, "--out", tmp_path / "r.cfg"), "no sampled values"),
        ((empty, "--out", empty), "must end in .cfg"),
    ]:
        done = cli("inspect", *arguments)
        assert (done.returncode, done.stdout, len(done.stderr.splitlines())) == (2, "", 1) and words in done.stderr
