import pytest

import scl
from ied import bay
from ied.bay import objects
from ied.errors import InputError
from ied.protection.catalogue import elements
from scl.model import Ied, LogicalDevice, LogicalNode, Station

TEXT = """\
frequency: 50
units:
  MU1:
  MU2: {rate: 4800, asdus: 2, appid: 0x4001}
ieds:
  FEEDER:
    points: MU1
    groups: 2
    publish: [MMXU1.Hz]
    nodes:
      PTOC1:
        StrVal: [400, 600]
        OpDlTmms: 100
        inputs: {Blk: [not BAY/CTRL/GGIO1.Ind1, PIOC1.Str.general]}
      PIOC1: {StrVal: 5000, points: [MU2]}
      PTRC1: {inputs: {Op: PTOC1.Op}}
      MMXU1:
  BAY:
    device: CTRL
    revision: 7
    nodes:
      GGIO1:
        data: {Ind1: SPS, SPCSO1: {cdc: SPC, model: sbo-with-enhanced-security, value: true}}
        inputs: {Trip: FEEDER/PROT/PTRC1.Tr.neut}
      AUX/PTOV1: {function: none}
"""


def build(folder, old="", new=""):
    assert old in TEXT
    (folder / "bay.yaml").write_text(TEXT.replace(old, new), encoding="utf-8")
    bay.write(folder / "bay.yaml", folder / "bay.scd")
    return scl.load(folder / "bay.scd")


@pytest.fixture(scope="module")
def station(tmp_path_factory):
    return build(tmp_path_factory.mktemp("bay"))


def test_it_is_sound(station, shared):
    assert scl.check(station) + scl.validate(station.path, shared / "corpus/schema/SCL2007B4") == []


def test_settings(station):
    node = station.ieds["FEEDER"].node("PROT/PTOC1")
    assert node.values["StrVal.setMag.f"] == {1: 400, 2: 600}
    assert (node.value("RsDlTmms.setVal", 2), node.value("StrVal.units.SIUnit")) == (0, 5)
    assert (node.value("OpQty.dataNs"), node.find("StrVal.dataNs")) == (objects.NAMESPACE, None)
    assert station.ieds["FEEDER"].node("PROT/LLN0").setting_control.groups == 2


def test_streams(station):
    found = {}
    for name in ("MU1", "MU2"):
        node = station.ieds[name].node("MU01/LLN0")
        (control,) = node.streams
        channels = scl.stream_channels(station.ieds[name], node, control).channels
        assert [(c.phase, c.scale) for c in channels] == [(p, scale) for scale in (0.001, 0.01) for p in "ABCN"]
        found[control.sv_id] = scl.sample_rate(control, station.frequency), control.asdus, control.address.appid
    assert found == {"MU1": (4000, 1, 0x4002), "MU2": (4800, 2, 0x4001)}


def test_wiring(station):
    feeder = station.ieds["FEEDER"]
    wires = [(x.int_addr, x.ied, x.ref, x.service) for x in feeder.node("PROT/PTOC1").inputs]
    assert wires == [("!Blk", "BAY", "CTRL/GGIO1.Ind1", "GOOSE"), ("Blk", "FEEDER", "PROT/PIOC1.Str.general", "")]
    assert [{x.ied for x in feeder.node(f"PROT/{name}").inputs} for name in ("LLN0", "PIOC1")] == [{"MU1"}, {"MU2"}]
    assert feeder.node("PROT/LSVS2").value("SvCBRef.setSrcRef") == "MU2MU01/LLN0.MSVCB01"
    assert feeder.node("PROT/LGOS1").value("GoCBRef.setSrcRef") == "BAYCTRL/LLN0.gcbTrip"
    assert feeder.node("PROT/LGOS1").value("ConfRevNum.stVal") == 7


def test_goose_carries_trips_and_whatever_is_asked_for(station):
    sent = [member.ref[5:] for member in station.ieds["FEEDER"].node("PROT/LLN0").data_sets["Signals"].members]
    trip = [f"PTRC1.Tr.{name}" for name in ("general", "phsA", "phsB", "phsC", "neut", "q")]
    start = [f"PTRC1.Str.{name}" for name in ("general", "phsA", "phsB", "phsC", "q")]
    assert sent == [*trip, *start, "MMXU1.Hz.mag.f", "MMXU1.Hz.q"]


def test_plain_nodes(station):
    node = station.ieds["BAY"].node("CTRL/GGIO1")
    assert (node.value("SPCSO1.ctlModel"), node.value("SPCSO1.stVal")) == (4, True)
    assert station.ieds["BAY"].node("AUX/PTOV1").value("Func.setVal") == "none"


def test_every_element_has_valid_types(tmp_path, shared):
    nodes = {"LLN0": LogicalNode("LLN0", objects=objects.COMMON)}
    for i, kind in enumerate(elements().values(), 1):
        items = (*objects.COMMON, *map(objects.of_output, kind.outputs))
        items += tuple(objects.of_setting(setting, "SE") for setting in kind.settings)
        nodes[kind.function] = LogicalNode(kind.ln_class, str(i), objects=items)
    (tmp_path / "all.scd").write_text(
        scl.dumps(Station(ieds={"A": Ied("A", {"P": LogicalDevice("P", "AP", nodes)})})), encoding="utf-8"
    )
    assert scl.validate(tmp_path / "all.scd", shared / "corpus/schema/SCL2007B4") == []


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("frequency: 50", "frequency: 55", r":1: frequency: .*50 or 60"),
        ("asdus: 2", "asdus: 7", r":4: units.MU2.asdus: .*whole frames"),
        ("  MU1:", "  MU1: {appid: 0x4001}", r":4: units.MU2.appid: MU1 has the same"),
        ("  BAY:", "  MU2:", r":18: ieds.MU2: a merging unit has this name"),
        ("  BAY:", "  MY BAY:", r":18: .*a letter first"),
        ("points: MU1", "points: MU_1", r":7: .*did you mean MU1\?"),
        ("    points: MU1\n", "", r":10: .*PTOC1.points: name 1 merging unit"),
        ("[MU2]", "[MU1, MU2]", r":15: .*takes 1 measuring point"),
        ("StrVal: [", "StrVall: [", r":12: .*did you mean StrVal\?"),
        ("[400, 600]", "[400]", r":12: .*1 values for 2"),
        ("[400, 600]", "[400, -1]", r":12: .*outside"),
        ("[400, 600]", ".nan", r":12: .*not a number"),
        ("        OpDlTmms: 100\n", "", r":11: .*add the setting OpDlTmms"),
        ("OpDlTmms: 100", "OpDlTmms: 100\n        TmACrv: iec-very", r":11: .*TmMult: an inverse curve"),
        ("{Blk:", "{Blck:", r":14: .*did you mean Blk\?"),
        ("PIOC1.Str.general", "PIOC2.Str.general", r":14: .*did you mean PIOC1\?"),
        ("PIOC1.Str.general", "PIOC1.Str.genral", r":14: .*did you mean general\?"),
        ("PIOC1.Str.general", "PIOC1.StrVal.setMag.f", r":14: .*cannot be a signal"),
        ("PIOC1.Str.general", "MMXU1.A", r":14: .*several values"),
        ("BAY/CTRL/", "BAY/", r":14: .*BAY/CTRL/GGIO1.Ind1"),
        ("{inputs: {Op: PTOC1.Op}}", "", r":16: .*wire the input Op"),
        ("MMXU1:", "MXMU1:", r":17: .*did you mean MMXU\?"),
        ("MMXU1:", "meter:", r":17: .*such as PDIS1"),
        ("MMXU1:", "MMXU1: {function: distance}", r":17: .*runs on a PDIS"),
        ("MMXU1:", "MMXU1:\n      PROT/MMXU1:", r":18: .*given twice"),
        ("Ind1: SPS", "Ind1: SPX", r":23: .*unknown common data class"),
        ("value: true", "value: 5", r":23: .*true or false"),
    ],
)
def test_mistakes_are_named(tmp_path, old, new, message):
    with pytest.raises(InputError, match=f"bay.yaml{message}"):
        build(tmp_path, old, new)
    assert not (tmp_path / "bay.scd").exists()


def test_new_never_overwrites_silently(tmp_path, cli):
    source, out = tmp_path / "bay.yaml", tmp_path / "bay.scd"
    source.write_text(TEXT)
    out.write_text("edited")
    refused = cli("new", source)
    assert (refused.returncode, "--force" in refused.stderr, out.read_text()) == (2, True, "edited")
    assert cli("new", source, "--force").returncode == 0
    assert list(scl.load(out).ieds) == ["FEEDER", "BAY", "MU1", "MU2"]
    with pytest.raises(InputError, match="cannot take its place"):
        bay.write(source, source, overwrite=True)
