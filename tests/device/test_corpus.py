"""Standing in for the IEDs of real files."""

import csv
import uuid

import pytest
import yaml
from open61850.data import FloatData
from open61850.mms import MmsClient
from open61850.mms.sgcb import confirm_edit_sg_values, select_edit_sg

import goose
import sampledvalues
from ied.device import overlay
from ied.device.bench import Bench
from ied.device.overlay.template import template
from ied.device.survey import survey
from ied.device.wiring import wire
from processbus import LocalPort
from tests.device.vendor import on_channels
from tests.live.running import Running, stream
from tests.processbus.tools import write_frames
from tests.programs import tshark
from tests.signals import VOLTS, play, sequence
from tests.waiting import until

CHOICES = {"OpQty": "phase", "TmACrv": "definite", "DirMod": "non-directional"}
STAGE, TRIP = "Ln1_5051OC3phase1/ID_PTOC1", "CB_QA1/XCBR1.TripOpnCmd"
SIEMENS = "siemens_7ut86_abb_omicron_station.scd"
VELDA = {"nodes": {STAGE: {"points": "MU_FieldA"}}, "drive": {TRIP: f"{STAGE}.Op"}}
SEL = {
    "nodes": {"SP1PTOC1": {"points": "XAT_242_M1_PhsMeas1", "StrVal": 1080, "OpDlTmms": 500, **CHOICES}},
    "drive": {"ANN/PSVGGIO1.Ind64": "PRO/SP1PTOC1.Op"},
}
INVERSE = {"points": "24576", "StrVal": 1080, "OpDlTmms": 500, "TmACrv": "definite"}


def phase_b(amperes, hertz=50):
    return sequence((100, VOLTS, 0.2), ([0, amperes, 0], VOLTS, 0.6), hertz=hertz, rate=80 * hertz)


def test_every_ied_of_every_file_is_counted_and_publishes(shared, tmp_path):
    frames = {}
    for row in csv.DictReader((shared / "corpus/scl.tsv").read_text().splitlines(), delimiter="\t"):
        found = survey(station := overlay.load(shared / "corpus" / row["file"]))
        ieds = found.as_json()["ieds"]
        assert [ied["name"] for ied in ieds] == row["ied_names"].split(",")
        assert sum(ied["logical_nodes"] for ied in ieds) == int(row["LN+LN0"])
        unsendable = sum("cannot be sent" in problem.message for problem in found.problems)
        sent = {}
        for wiring in found.wirings:
            assert not [node.ref for node in wiring.running if node.kind.ln_class[0] == "P"], "nothing is guessed"
            Bench([wiring], send=lambda frame, sent=sent: sent.setdefault(goose.decode(frame).gocb_ref, frame))
        assert len(sent) == sum(len(wiring.publications) for wiring in found.wirings) - unsendable
        frames |= sent
        overlay.apply(station, yaml.safe_load(template(station, found.wirings)))
    rows = tshark(write_frames(tmp_path / "all.pcap", list(frames.values())), "goose.gocbRef", "_ws.malformed")
    assert rows == [[name, ""] for name in frames]


@pytest.mark.parametrize(
    ("file", "hertz", "ied", "given", "signal"),
    [
        (SIEMENS, 50, "Relay_VELDA", VELDA, f"{TRIP}.stVal"),
        ("sel_487e_nr_pcs221s_sv.scd", 60, "SEL_SEL_487E_5S_001", SEL, "Ind64.stVal"),
        (
            "siemens_7ut85_6mu85_sv.scd",
            50,
            "SIEMENS_7UT85_001",
            {"nodes": {"HV_Side_Comm_OC/II_PTOC1": INVERSE}},
            "II_PTOC1.Op.general",
        ),
    ],
)
def test_a_vendors_stage_trips_from_the_files_own_stream(shared, file, hertz, ied, given, signal):
    station = overlay.load(shared / "corpus/scl" / file)
    overlay.apply(station, {"frequency": hertz, "ieds": {ied: given}})
    [wiring] = wire(station)
    [source] = wiring.streams.values()
    assert not play(station, on_channels(source, phase_b(1050, hertz)), names=[ied]).rises(signal)
    run = play(station, on_channels(source, phase_b(1110, hertz)), names=[ied])
    assert run.rises(signal) == [pytest.approx(720, abs=20)]
    [stage] = [node for node in run.bench.host.devices[ied].nodes.values() if node.element.ln_class == "PTOC"]
    assert [stage.store.values[f"{stage.ref}.Op.phs{phase}"] for phase in "ABC"] == [False, True, False]


def test_a_siemens_relay_trips_live(shared, tmp_path, free_port):
    (settings := tmp_path / "s.yaml").write_text(yaml.safe_dump({"ieds": {"Relay_VELDA": VELDA}}))
    scd, bus, port = shared / "corpus/scl" / SIEMENS, uuid.uuid4().hex, free_port()
    [wiring] = wire(overlay.load(scd, settings))
    [source], [out] = wiring.streams.values(), [p for p in wiring.publications if f"{TRIP}.stVal" in p.leaves]
    with Running(scd, "--settings", settings, "--mms", port, "--max-lag", 1000, bus=bus), LocalPort(bus) as wires:
        stream(wires, source.config, on_channels(source, phase_b(2000)))
        place = out.leaves.index(f"{TRIP}.stVal")

        def tripped():
            messages = [goose.decode(frame) for frame in wires.receive() if not sampledvalues.decode(frame)]
            return any(m.gocb_ref == out.config.gocb_ref and m.values[place] for m in messages)

        until(tripped, 30)
        client = MmsClient.connect("127.0.0.1", port, timeout=30)
        device = wiring.ied.devices[STAGE.partition("/")[0]].name
        assert client.read(f"{device}/ID_PTOC1$SG$StrVal$setMag$f").value == 1080
        select_edit_sg(client, device, 1)
        client.write(f"{device}/ID_PTOC1$SE$StrVal$setMag$f", FloatData(2500.0))
        confirm_edit_sg_values(client, device)
        assert client.read(f"{device}/ID_PTOC1$SG$StrVal$setMag$f").value == 2500
        client.close()
