from dataclasses import replace

import pytest

import scl
from scl.model import ExtRef, LogicalNode, SampledValueControl
from tests.scl.sample import load

PHASE_A = ExtRef(ied="MU", ref="M/I01ATCTR1.AmpSv")


def test_members_keep_only_their_fc(tmp_path):
    unit = load(tmp_path, ('name="i"', 'name="i" count="2"')).ieds["MU"]
    entries = scl.members(unit, unit.node("M/LLN0"), "samples")
    assert [entry.shape for entry in entries] == [((["INT32", "INT32"],), "Quality"), ["INT32", "INT32"], "Quality"]
    assert [ref.partition("AmpSv.")[2] for ref, _ in entries[0].leaves] == ["instMag.i(0)", "instMag.i(1)", "q"]


@pytest.mark.parametrize(
    ("change", "positions"),
    [
        ({}, (2, 3)),
        ({"service": "SMV", "control": "M/LLN0.sv"}, (2, 3)),
        ({"ref": "M/I01BTCTR2.AmpSv.q"}, (1,)),
        ({"ref": "M/I01BTCTR2.AmpSv.instMag"}, (0,)),
        ({"ref": "", "control": "M/LLN0.sv"}, (0, 1, 2, 3)),
    ],
)
def test_resolve(tmp_path, change, positions):
    source = scl.resolve(load(tmp_path), replace(PHASE_A, **change), "RELAY")
    assert (source.control.sv_id, source.node_ref, source.positions) == ("one", "M/LLN0", positions)


def test_an_internal_input_needs_no_control_block(tmp_path):
    source = scl.resolve(load(tmp_path), ExtRef(ied="RELAY", ref="P/PTOC1.Op.general"), "RELAY")
    assert (source.control, [ref for ref, _ in source.leaves]) == (None, ["P/PTOC1.Op.general"])


def test_stream_channels(tmp_path):
    unit = load(tmp_path).ieds["MU"]
    node = unit.node("M/LLN0")
    stream = scl.stream_channels(unit, node, node.streams[0])
    found = [(c.quantity, c.phase, c.scale, c.position, c.quality) for c in stream.channels]
    assert found == [("current", "B", 0.5, 0, 1), ("current", "A", 0.001, 2, 3)]
    assert stream.offsets() == [0, 4, 8, 12, 16]


def test_the_substation_section_outranks_names(tmp_path):
    plant = '<Substation><VoltageLevel nomFreq="60"><SubEquipment phase="C"><LNode iedName="MU" ldInst="M" '
    plant += 'prefix="I01A" lnClass="TCTR" lnInst="1"/></SubEquipment></VoltageLevel></Substation>'
    station = load(tmp_path, ("<Communication>", plant + "<Communication>"))
    assert (station.frequency, scl.sensor_phase(station.ieds["MU"].node("M/I01ATCTR1"))) == (60, "C")


@pytest.mark.parametrize(
    ("prefix", "desc", "phase"),
    [
        ("InnC", "", "C"),
        ("UL2", "", "B"),
        ("RES", "", "N"),
        ("I5", "I5", ""),
        ("", "Current phase B", "B"),
        ("", "Bus VC", "C"),
        ("", "Current (Io,CT)", "N"),
        ("", "Phase A to neutral", "A"),
        ("", "A sensor in bay C", ""),
        ("", "IA, IB and IC", ""),
    ],
)
def test_sensor_phase(prefix, desc, phase):
    assert scl.sensor_phase(LogicalNode("TCTR", "1", prefix, desc)) == phase


@pytest.mark.parametrize(
    ("rate", "mode", "expected"),
    [(80, "SmpPerPeriod", 4800), (4000, "SmpPerSec", 4000), (4000, "SmpPerPeriod", 4000), (2, "SecPerSmp", 0.5)],
)
def test_sample_rate(rate, mode, expected):
    assert scl.sample_rate(SampledValueControl("sv", "set", "id", rate, mode), 60) == expected
