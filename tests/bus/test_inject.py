import json
import os
import re
import subprocess
import sys
import uuid
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from open61850.mms import MmsClient

import scl
from ied import records
from ied.bus import report
from ied.bus.shot import prepare
from ied.device.replay import replay
from ied.device.wiring import wire
from ied.errors import InputError
from ied.examples import FOLDER
from processbus import Link
from sampledvalues import StreamConfig
from tests.bus.captures import capture, sent
from tests.live.running import SCALE, Running
from tests.mms.files import fetch, listing
from tests.programs import VETH, require
from tests.signals import RATE, fault, load, sequence
from tests.waiting import until

SCD = FOLDER / "line-230kv.scd"
SAMPLES = sequence(load(0.25), fault(0.1, 0.3), load(0.1))


def written(path, units=("MU_A",), start=1_800_000_000_123_400_000):
    analog = [
        records.Analog(f"{unit} {kind}{phase}".strip(), phase, unit, "AV"[n], SAMPLES[:, 4 * n + k])
        for unit in units
        for n, kind in enumerate("IV")
        for k, phase in enumerate("ABC")
    ]
    records.write(records.Record("", "", 60, start, start + 250_000_000, np.arange(len(SAMPLES)) / RATE, analog), path)
    return path


def test_reference_records_go_to_the_addresses_of_their_examples(shared):
    folders = [folder for folder in (shared / "records").iterdir() if (FOLDER / f"{folder.name}.scd").exists()]
    assert folders
    for folder in folders:
        bare, stated = (prepare(folder / "01.cfg", file, {}) for file in (None, FOLDER / f"{folder.name}.scd"))
        for ours, theirs in zip(bare.tracks, stated.tracks, strict=True):
            assert replace(ours.source.config, layout=theirs.source.config.layout) == theirs.source.config
            np.testing.assert_allclose(ours.counts, theirs.counts, rtol=1e-6)


def test_rate_lead_and_map(tmp_path):
    path = written(tmp_path / "r.cfg", units=("",))
    [plain] = prepare(path, None, {}).tracks
    [track] = prepare(path, None, {"MU_X IA": "-IA"}, rate=4000, lead=0.51).tracks
    assert (plain.source.config.sv_id, plain.first) == ("MU_A", 592)
    assert (track.source.config.sv_id, track.source.config.rate, track.first) == ("MU_X", 4000, 494 - 2040)
    times = (np.arange(len(track.counts)) - 2040)[:2900] / 4000
    expected = -400 * 2**0.5 * np.cos(2 * np.pi * 60 * times - 0.3)
    np.testing.assert_allclose(track.counts[:2900, 0] * SCALE[0], expected, atol=1)
    with pytest.raises(InputError, match="--map"):
        prepare(path, SCD, {})
    [track] = prepare(path, SCD, {"MU_B": "main"}).tracks
    assert track.source.config.link.appid == 0x4002


def test_a_capture_keeps_its_address_and_counts(tmp_path):
    config = StreamConfig("4001", 4000, link=Link("01:0c:cd:04:00:07", 0x4007, 3, 5), conf_rev=9, asdus=2)
    [track] = prepare(capture(tmp_path / "c.pcap", sent(config, first=3700, hertz=50)), None, {}).tracks
    assert (track.source.config, track.first, len(track.counts)) == (config, 3700, 800)


def test_a_live_relay_trips_on_a_replays_sample_and_serves_a_record_that_replays_alike(cli, tmp_path, free_port):
    path, bus, port = written(tmp_path / "r.cfg"), uuid.uuid4().hex, free_port()
    wirings = wire(scl.load(SCD), ["LINE_A"])

    def trip(source):
        result = replay(wirings, source)
        return result.start, next(s.t_ms for s in result.steps if s.ref == "PROT/PTRC1.Tr.general")

    with Running(SCD, "--ied", "LINE_A", "--mms", f"127.0.0.1:{port}", "--max-lag", 1000, bus=bus) as relay:
        folder = Path(re.search(r"records in ([^;\n]+)", relay.said("ready")[0])[1])
        for _ in range(4):  # a sender that the machine holds up for 50 ms blinds the relay, as it should
            done = cli("inject", path, "--json", env={**os.environ, "SOFTBAY_BUS": bus})
            facts = json.loads(done.stdout)
            [shot] = facts["shots"]
            trips = [reply for reply in shot["replies"] if reply["values"].get("#1") is True]
            if trips:
                break
        assert trips[0]["stamp_ms"] == pytest.approx(trip(path)[1], abs=0.02)
        assert trips[0]["t_ms"] >= trips[0]["stamp_ms"]
        assert any("#1+#2+#3+#4" in line for line in report.injection(facts))

        client = MmsClient.connect("127.0.0.1", port, timeout=30)
        until(lambda: client.read("LINE_APROT/RDRE1$ST$RcdMade$stVal").value)
        assert client.read("LINE_APROT/RDRE1$ST$FltNum$stVal").value == 1
        names = listing(client, "COMTRADE")
        assert {Path(name).name for name in names} == {each.name for each in folder.iterdir()}
        for name in names:
            (tmp_path / f"fetched{name[-4:]}").write_bytes(fetch(client, name))
        client.close()
    assert not folder.exists() and relay.said("RFLO1 fault at 4")
    start, t_ms = trip(tmp_path / "fetched.cfg")
    assert (start - shot["start_ns"]) / 1e6 + t_ms == pytest.approx(trips[0]["stamp_ms"], abs=0.02)


def test_inspect_hears_repeated_simulated_shots_over_veth(tmp_path):
    require(VETH)
    written(tmp_path / "r.cfg", units=("MU_A", "MU_B"))
    script = """
        ip link add va type veth peer name vb && ip link set va up && ip link set vb up || exit
        "$0" -m ied inject r.cfg --interface va --simulated --repeat 200 --pause 0.6 > shots & sender=$!
        for try in 1 2 3 4 5 6 7 8; do
            "$0" -m ied inspect --interface vb --seconds 2.5 --json > heard; grep -q MU_B heard && break
        done
        kill $sender
    """
    subprocess.run(["unshare", "-rn", "sh", "-c", script, sys.executable], cwd=tmp_path, check=True, timeout=240)
    heard = json.loads((tmp_path / "heard").read_text())["sv"]
    assert [(s["svID"], s["appid"], s["simulated"]) for s in heard] == [("MU_A", 0x4001, True), ("MU_B", 0x4002, True)]
