import re

import pytest

import scl
from scl import cdc
from scl.model import Ied, LogicalDevice, LogicalNode, Station
from tests.scl.sample import load


def rewritten(station, folder):
    (folder / "out.scd").write_text(scl.dumps(station), encoding="utf-8")
    return scl.load(folder / "out.scd")


def content(station):
    """Everything but line numbers, with sets in a fixed order."""
    text = re.sub(r"line=\d+|value_lines=\{[^}]*\}|(?<=\d'), \d+", "", repr((station.frequency, station.ieds)))
    return re.sub(r"(?<=frozenset\(\{)[^}]*", lambda found: str(sorted(found[0].split(", "))), text)


def every_class():
    objects = [cdc.status(c, c.title(), cdc.HEALTH * (c == "ENS")) for c in cdc.STATUSES]
    objects += [cdc.measurement(c, c.title(), "kV") for c in cdc.MEASUREMENTS]
    for model in range(5):
        objects += [cdc.control(c, f"{c.title()}{model}", model, cdc.BEHAVIOUR * (c == "ENC")) for c in cdc.CONTROLS]
    objects += [cdc.setting(c, c.title(), "SP", "ms", 0, 9, cdc.HEALTH * (c == "ENG")) for c in cdc.SETTINGS]
    objects += [cdc.plate(c, c.title(), vendor='<a> & "b"') for c in ("LPL", "DPL")]
    objects.append(cdc.extension(cdc.status("SPS", "Own"), "Own:2024A"))
    node = LogicalNode("LLN0", objects=tuple(objects), values={"Asg.setMag.f": {1: 0.1, 2: 2e-9}})
    return Station(frequency=16.7, ieds={"A": Ied("A", {"L": LogicalDevice("L", "Named", {"LLN0": node})})})


def test_round_trips(tmp_path):
    for station in (load(tmp_path), every_class()):
        assert content(rewritten(station, tmp_path)) == content(station)


def test_types_are_shared(tmp_path):
    assert scl.dumps(load(tmp_path)).count("<LNodeType") == 3


def test_every_class_is_schema_valid(tmp_path, shared):
    assert scl.validate(rewritten(every_class(), tmp_path).path, shared / "corpus/schema/SCL2007B4") == []


def test_attribute_names_and_order_are_the_standards(shared):
    from lxml import etree

    nsd = etree.parse(shared / "corpus/schema/nsd/IEC_61850-7-3_2007B5.nsd")
    for item in every_class().ieds["A"].node("L/LLN0").objects:
        known = [(part.get("name"), part.get("fc")) for part in nsd.find(f".//{{*}}CDC[@name='{item.cdc}']")]
        ours = [(child.name, getattr(child, "fc", None)) for child in item.children]
        ours = [pair for pair in ours if pair[1] != "CO"]
        assert ours == [pair for pair in known if pair in ours], item.name


@pytest.mark.parametrize("name", ["libiec_arrays.cid", "siemens_7ut85_6mu85_sv.scd", "openserver_substation.scd"])
def test_real_files_are_rewritten_valid(tmp_path, shared, name):
    station = scl.load(shared / "corpus/scl" / name)
    again = rewritten(station, tmp_path)
    assert scl.validate(again.path, shared / "corpus/schema/SCL2007B4") == []
    assert scl.dumps(again) == scl.dumps(station)
