import comtrade
import numpy as np
import pytest

import scl
from ied import examples
from ied.device.replay import replay
from ied.device.wiring import wire
from ied.errors import InputError
from ied.lab.network import Fault, Open, job, load
from ied.lab.units import streams_for
from processbus import CaptureReader
from sampledvalues import decode
from tests.lab.network.waves import run
from tests.programs import PROCESS_BUS, tshark

FAULT = {"type": "ABG", "on": "LT3", "km": 125, "rf": 5, "rg": 2, "at": 0.2}


def write(out, changes=(), events=None, duration=None, source="line-230kv", **fault):
    return job.write(source, out, changes, fault, events, duration, 4800, 0)


def test_the_command_writes_comtrade(cli, tmp_path):
    options = "--fault ABG --on LT3 --km 125 --rf 5 --rg 2 --at 0.2 --set sources.S2.angle=-20".split()  # noqa: SIM905
    assert cli("simulate", "line-230kv", *options, "--out", tmp_path / "R.cfg").returncode == 0
    record = comtrade.load(str(tmp_path / "R.cfg"))
    assert record.analog_channel_ids == [f"MU_{end} {kind}{p}" for end in "AB" for kind in "IV" for p in "ABC"]
    assert record.trigger_time == pytest.approx(0.2, abs=1e-4)
    wanted = run("line-230kv", {"sources.S2.angle": -20}, [Fault(**FAULT)])
    assert np.array(record.analog[7][:1920]) == pytest.approx(wanted[:, 9], abs=0.002)


def test_tshark_reads_the_capture(tmp_path):
    write(tmp_path / "R.pcap", duration=1.1, **FAULT)
    rows = tshark(tmp_path / "R.pcap", "sv.smpCnt", "sv.meas_value", options=[*PROCESS_BUS, '-Ysv.svID == "MU_B"'])
    table = np.loadtxt(map(",".join, rows), delimiter=",")[:5280]
    assert np.array_equal(table[:, 0], np.arange(5280) % 4800)
    wanted = run("line-230kv", {}, [Fault(**FAULT)], 1.1)[:, 8:]
    assert np.abs(table[:, 1:] / np.repeat([1000, 100], 4) - wanted).max() < 0.006
    assert [file.name for file in tmp_path.iterdir()] == ["R.pcap"]


@pytest.mark.parametrize("example", sorted(file.stem for file in examples.FOLDER.glob("*.scd")))
def test_a_capture_has_the_addresses_of_the_examples_scd(tmp_path, example):
    write(tmp_path / "R.pcapng", source=example, duration=0.001)
    with CaptureReader(tmp_path / "R.pcapng") as reader:
        frames = [bytes(frame) for batch in reader for frame in batch]
    streams = streams_for(scl.load(examples.FOLDER / f"{example}.scd"), tuple(load(example).units), {})
    sent = {decode(frame).asdus[0].sv_id: frame[:6].hex(":") for frame in frames}
    assert sent == {name: each.config.link.mac.lower().replace("-", ":") for name, each in streams.items()}


def test_a_capture_trips_the_relays_as_the_record_does(tmp_path):
    wirings, trips = wire(scl.load(examples.FOLDER / "line-440kv.scd"), []), []
    for path in (tmp_path / "R.cfg", tmp_path / "R.pcapng"):
        write(path, source="line-440kv", **FAULT | {"on": "AGV-RPR"})
        trips.append({s.ied: s.t_ms for s in replay(wirings, path).steps if s.ref.endswith("Tr.general") and s.value})
    assert trips[0].keys() == {"LINE_A", "LINE_B"}
    assert trips[1] == pytest.approx(trips[0], abs=1.1)


def test_events_from_a_file(tmp_path):
    events = tmp_path / "events.yaml"
    events.write_text("events:\n  - {kind: open, on: CB_H, at: 0.1}\n")
    write(tmp_path / "R.cfg", events=events, source="transformer")
    record = comtrade.load(str(tmp_path / "R.cfg"))
    wanted = run("transformer", {}, [Open(on="CB_H", at=0.1)], 0.3)[:, 3]
    assert np.array(record.analog[record.analog_channel_ids.index("MU_H IN")][:1440]) == pytest.approx(
        wanted, abs=0.002
    )
    with pytest.raises(InputError, match="events.yaml:2: events.0.on: 'CB_H' is not a breaker"):
        write(tmp_path / "R.cfg", events=events)
    events.write_text("events:\n  - {type: AG, on: LT3, km: 5}\n")
    with pytest.raises(InputError, match="events.yaml:2: events.0: add the key 'kind'"):
        write(tmp_path / "R.cfg", events=events)


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        ("R.cfg", FAULT | {"km": 151}, "--km: LT3 is only 150 km long"),
        ("R.cfg", FAULT | {"type": "AX"}, "--fault: should be 'AG'"),
        ("R.cfg", FAULT | {"rf": float("nan")}, "--rf"),
        ("R.cfg", {"on": "LT3"}, "--fault: a fault needs this option"),
        ("R.cfg", FAULT | {"duration": 0.1}, "ends before anything happens"),
        ("R.pcap", FAULT | {"at": 1e8}, "the limit"),
        ("R.cfg", {"changes": ["sources.S9.angle=1"]}, "--set sources.S9: unknown key"),
        ("R.cfg", {"changes": ["sources.S1.kv=230000"]}, "sources.S1.kv: give kilovolts"),
        ("R.cfg", {"changes": ["lines.LT3.b1=3.2e-6"]}, "lines.LT3.b1: give microsiemens"),
        ("R.txt", FAULT, "end the name in"),
        ("missing/R.pcap", FAULT, "no such folder"),
    ],
)
def test_bad_options_write_nothing(tmp_path, name, options, message):
    with pytest.raises(InputError, match=message):
        write(tmp_path / name, **options)
    assert not list(tmp_path.iterdir())
