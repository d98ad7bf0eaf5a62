"""A relay with one setting wrong writes the record; the analysis knows only the settings on file."""

import json
from dataclasses import replace
from importlib.resources import files

import numpy as np
import pytest

import scl
from ied.device import overlay
from ied.device.replay import replay
from ied.device.wiring import wire
from ied.errors import InputError
from ied.lab.network import Close, Fault, Open, load, simulate
from ied.records import Digital, read, write
from ied.records.analysis import analyse, html, join, names, zones
from ied.records.analysis.relay import Relay
from tests.records.samples import named

SCD = str(files("ied.examples") / "line-230kv.scd")
SIGNALS = [f"PROT/PDIS{zone}.{signal}.general" for zone in "123" for signal in ("Str", "Op")]


def zones_only():
    """The example with only its distance zones running, which replays much sooner."""
    station = scl.load(SCD)
    for ied in station.ieds.values():
        for ref, node in ied.nodes():
            if node.ln_class not in ("PDIS", "LLN0") or not ref.startswith("PROT/"):
                node.values["Func.setVal"] = {0: "none"}
    return station


def recorded(record, wrong=None, signals=SIGNALS, station=None):
    station = station or zones_only()
    for ref, value in (wrong or {}).items():
        node, _, path = ref.partition(".")
        station.ieds["LINE_A"].node(f"PROT/{node}").values[path] = {0: value}
    digital = {ref: np.zeros(len(record.times), bool) for ref in signals}
    for step in replay(wire(station), record).steps:
        if step.ied == "LINE_A" and step.ref in digital:
            digital[step.ref][record.times * 1e3 >= step.t_ms - 0.01] = step.value
    return replace(record, digital=[Digital(f"LINE_A {ref}", values) for ref, values in digital.items()])


def verdicts(record, relay):
    return {
        each.element.removeprefix("PROT/").removesuffix(".general"): each
        for each in analyse(record, relay=relay).elements
    }


@pytest.fixture(scope="module")
def relay():
    return Relay(zones_only(), "LINE_A")


@pytest.fixture(scope="module")
def fault():
    return simulate(load("line-230kv"), [Fault(type="BCG", on="LT3", km=100, rf=5, rg=2, at=0.1)], 0.7)


def test_a_correctly_set_relay_agrees(relay, fault):
    analysis = analyse(recorded(fault), relay=relay)
    assert [each.verdict for each in analysis.elements if each.channel] == ["agrees"] * 6
    assert "PDIS1" in analysis.zones and "PDIS2" in html(analysis)


def test_zone_1_at_60_percent(shared, relay):
    found = verdicts(recorded(read(shared / "records/line-230kv/03.cfg"), {"PDIS1.PoRch.setMag.f": 61.6}), relay)
    assert (found["PDIS1.Op"].verdict, found["PDIS1.Op"].settings[0]) == ("missed", "PROT/PDIS1.PoRch")
    assert found["PDIS2.Str"].verdict == "agrees"


def test_zone_1_turned_to_75_degrees_overreaches(shared, relay):
    """The circle of 88.65 ohms that was worked out for 60° reaches 87.96 ohms along the line."""
    wrong = {"PDIS1.TrqAng.setMag.f": 75, "PDIS1.PoRch.setMag.f": 87.96}
    found = verdicts(recorded(read(shared / "records/line-230kv/05.cfg"), wrong), relay)["PDIS1.Str"]
    assert (found.verdict, found.settings[0]) == ("unexpected", "PROT/PDIS1.TrqAng"), found
    assert "at the same diameter" in found.cause


def test_a_torque_angle_of_75_degrees_misses_a_resistive_fault(relay):
    record = simulate(load("line-230kv"), [Fault(type="ABG", on="LT3", km=100, rf=10, rg=2, at=0.1)], 0.25)
    found = verdicts(recorded(record, {f"PDIS{zone}.TrqAng.setMag.f": 75 for zone in "123"}), relay)["PDIS1.Str"]
    assert (found.verdict, found.settings[0]) == ("missed", "PROT/PDIS1.TrqAng"), found


def test_a_wrong_delay(relay, fault):
    found = verdicts(recorded(fault, {"PDIS2.OpDlTmms.setVal": 520}), relay)["PDIS2.Op"]
    assert (found.verdict, found.settings) == ("late", ["PROT/PDIS2.OpDlTmms"]) and "= 520 ms" in found.cause


def test_what_no_setting_explains(relay, fault):
    early = Digital("LINE_A PROT/PDIS1.Op.general", (fault.times > 0.05) & (fault.times < 0.06))
    found = verdicts(replace(fault, digital=[early]), relay)["PDIS1.Op"]
    assert (found.verdict, found.settings) == ("unexpected", []) and "no single setting" in found.cause


def test_a_record_that_begins_in_a_dead_time_blames_nothing():
    events = [Open(on=breaker, poles="A", at=0.1) for breaker in ("CB_A", "CB_B")]
    events += [Fault(type="AG", on="LT3", km=50, at=0.05), Close(on="CB_A", poles="A", at=0.4)]
    relay = Relay(scl.load(SCD), "LINE_A")
    whole = simulate(load("line-230kv"), events, 0.5)
    signals = [each.element for each in analyse(whole, relay=relay).elements]
    whole, late = recorded(whole, signals=signals, station=scl.load(SCD)), slice(1200, None)
    analog, digital = ([replace(c, values=c.values[late]) for c in each] for each in (whole.analog, whole.digital))
    analysis = analyse(replace(whole, times=whole.times[late] - 0.25, analog=analog, digital=digital), relay=relay)
    assert not analysis.disagreements and "not judged" in {each.verdict for each in analysis.elements}
    assert any("the record begins with" in note for note in analysis.notes)


@pytest.mark.parametrize(
    "example, ied, record, inside",
    [
        ("line-440kv", "LINE_B", "04", [True, False, False]),
        ("line-440kv", "LINE_A", "06", [False] * 3),
        ("transformer", "TRAFO", "07", [True] * 3),
        ("transformer", "TRAFO", "09", [False] * 3),
    ],
)
def test_the_differential_plane_is_the_elements_own(shared, example, ied, record, inside):
    relay = Relay(scl.load(str(files("ied.examples") / f"{example}.scd")), ied)
    plane = analyse(read(shared / f"records/{example}/{record}.cfg"), relay=relay).plane
    assert list(plane.operate[:, -50] > np.interp(plane.restraint[:, -50], *plane.corners)) == inside


def test_a_vendors_record_of_one_end(relay, fault):
    record = recorded(fault, signals=["PROT/PDIS1.Op.general", "PROT/PDIS2.Op.general"])
    analog = [
        replace(c, name=c.name[5] + f"L{'ABC'.index(c.phase) + 1}", circuit="")
        for c in record.analog
        if c.circuit == "MU_A" and c.phase != "N"
    ]
    digital = [Digital(name, each.values) for name, each in zip(("Zone 1 Trip", "OUT7"), record.digital, strict=True)]
    found = verdicts(
        replace(record, analog=analog, digital=digital), Relay(zones_only(), "LINE_A", {"PDIS2.Op": "out7"})
    )
    assert [(found[ref].channel, found[ref].verdict) for ref in ("PDIS1.Op", "PDIS2.Op", "PDIS2.Str")] == [
        ("Zone 1 Trip", "agrees"),
        ("OUT7", "agrees"),
        (None, "not recorded"),
    ]


@pytest.mark.parametrize(
    "ref, name",
    [
        ("PDIS1.Op.general", "Z1T"),
        ("PDIS2.Str.general", "ZM02-START"),
        ("PDIS2.Op.general", "PH DIST Z2 OP   On"),
        ("PDIS2.Op.general", "Срабат. II ст. ДЗ"),
        ("PDIS1.Op.general", "距离Ⅰ段动作"),
        ("PTRC1.Tr.general", "General Trip"),
        ("PTRC1.Tr.phsB", "保护一_B相跳闸"),
        ("PDIF1.Op.general", "87L Trip"),
    ],
)
def test_vendors_names(ref, name):
    refs = [*SIGNALS, "PROT/PDIF1.Op.general", *(f"PROT/PTRC1.Tr.{leaf}" for leaf in ("general", "phsA", "phsB"))]
    record = replace(named("x,,,A"), digital=[Digital(each, np.zeros(4, bool)) for each in (name, "Z1 Block", "Spare")])
    assert {key: each.name for key, each in names.channels(record, "R", refs, {}).items()} == {f"PROT/{ref}": name}


def test_zone_outlines_reach_along_the_line():
    values = {"PoRch": 50, "LinAng": 80, "TrqAng": 60, "DirMod": 2, "TiltAng": 0, "RisPhRch": 20, "RisGndRch": 40}
    reach = 50 * np.exp(1j * np.radians(80))
    assert np.abs(zones.outline(values | {"Shape": 1}, False) - reach).min() < 1
    box = zones.outline(values | {"Shape": 2}, True)
    assert (box.imag.max(), box.real.max()) == pytest.approx((reach.imag, reach.real + 40))


def test_line_data_come_from_the_fault_locator(fault):
    station = scl.load(SCD)
    found = analyse(fault, relay=Relay(station, "LINE_B")).fault
    assert (found.circuit, found.km) == ("MU_B", pytest.approx(50, abs=1))


def test_one_end_alone_uses_the_locators_far_source(relay):
    record = simulate(load("line-230kv"), [Fault(type="ABC", on="LT3", km=145, rf=10, at=0.1)], 0.2)
    found = analyse(replace(record, analog=[c for c in record.analog if c.circuit == "MU_A"]), relay=relay).fault
    assert (found.location, found.km) == ("single-ended", pytest.approx(145, abs=1.5))


def test_a_reversed_ct_counts_as_the_relay_counts_it(fault):
    station = zones_only()
    overlay.apply(station, {"ieds": {"LINE_A": {"nodes": {"PROT/PDIS1": {"points": [{"I": "-MU_A", "V": "MU_A"}]}}}}})
    analog = [replace(c, values=-c.values) if c.name.startswith("MU_A I") else c for c in fault.analog]
    assert analyse(replace(fault, analog=analog), relay=Relay(station, "LINE_A")).fault.direction == "forward"


def test_the_relay_must_be_named():
    with pytest.raises(InputError, match="LINE_A, LINE_B"):
        Relay(zones_only())


def test_the_command_fails_on_a_difference(cli, tmp_path):
    fault = simulate(load("line-230kv"), [Fault(type="BCG", on="LT3", km=100, rf=5, rg=2, at=0.1)], 0.2)
    write(recorded(fault, {"PDIS1.PoRch.setMag.f": 61.6}, station=scl.load(SCD)), tmp_path / "r.cff")
    result = cli("analyse", tmp_path / "r.cff", "--scl", SCD, "--ied", "LINE_A", "--json")
    assert result.returncode == 1, result.stderr
    missed = [each for each in json.loads(result.stdout)["elements"] if each["verdict"] == "missed"]
    assert missed[0]["settings"][0] == "PROT/PDIS1.PoRch"


def test_a_real_fault_through_the_line_differential(shared):
    uncompensated = {"PROT/PDIF1": {"ShuntB1": 0, "ShuntB0": 0, "SerCapX1": 0}}
    station = scl.load(str(files("ied.examples") / "line-440kv.scd"))
    overlay.apply(station, {"frequency": 50, "ieds": {"LINE_A": {"nodes": uncompensated}}})
    near, far = (read(shared / f"corpus/comtrade/cn_220kv_line_{end}.cfg") for end in ("xtz", "ygz"))
    joined = join(near, far)
    steps = [step for step in replay(wire(station, ["LINE_A"]), joined).steps if step.value is True]
    first = {step.ref: step.t_ms for step in reversed(steps) if ".Op." in step.ref and "PDIF1" in step.ref}
    assert set(first) - {"PROT/PDIF1.Op.neut"} == {"PROT/PDIF1.Op.general", "PROT/PDIF1.Op.phsA"}
    assert 211 < first["PROT/PDIF1.Op.general"] < 231
