import pytest

from ied.device.bench import Bench
from ied.device.wiring import wire
from ied.messages import INVALID, TEST, Control, SelectGroup, Write
from tests.device.vendor import DIRECTIONS, relay, why_off
from tests.signals import VOLTS, play, sequence

STAGE = "P/ID_PTOC1"
CHOICES = {"OpQty": "phase", "TmACrv": "definite", "DirMod": "non-directional"}
YES_NO = ((0, "no"), (1, "yes"))


def current(amperes):
    return sequence((100, VOLTS, 0.15), (amperes, VOLTS, 0.15), hertz=50, rate=4000)


def trips(station, amperes):
    return bool(play(station, current(amperes)).rises("PTOC1.Op.general"))


@pytest.mark.parametrize("pickup", [("ASG", 1000.0, "A"), ("ASG", 1.0, "kA")])
def test_a_stage_runs_from_the_files_settings_in_their_units(tmp_path, pickup):
    station = relay(tmp_path, StrVal=pickup, BlkOp=("ENG", 0, "", YES_NO))
    assert (trips(station, 950), trips(station, 1050)) == (False, True)


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"StrVal": ("ASG", 1.2, "")}, "may be per unit"),
        ({"StrVal": ("ASG", 1000.0, "V")}, "not stated in A"),
        ({"OpDlTmms": ("ING", 1, "s")}, "not stated in ms"),
        ({"OpDlTmms": None}, "no value for OpDlTmms"),
        ({"prefix": "ND_"}, "no value for OpQty, TmACrv, DirMod"),
        ({"maker": "ABB"}, "no value for OpQty, TmACrv, DirMod"),
        ({"DirMod": ("ENG", 2, "", DIRECTIONS)}, "no input for VA, VB, VC"),
        ({"DirMod": ("ENG", 1, "", ((1, "forward"), (2, "backward")))}, "does not number its directions"),
        ({"TmACrv": ("CURVE", 3)}, "TmACrv: 3 is not a choice"),
        ({"OpQty": ("ENG", 1, "", ((1, "3I0"),))}, "vendor's own object"),
        ({"BlkOp": ("ENG", 1, "", YES_NO)}, "does not implement BlkOp = yes"),
        ({"MinOpTmms": ("ING", 200)}, "does not implement MinOpTmms = 200"),
        ({"bound": False}, "no input for IA"),
        ({"sensors": 6}, "no input for IA"),
    ],
)
def test_a_stage_that_could_be_misread_stays_off_and_says_why(tmp_path, options, reason):
    station = relay(tmp_path, **options)
    assert reason in why_off(station)
    assert not Bench(wire(station, ["R"])).host.devices["R"].nodes


def test_a_settings_file_settles_each_doubt(tmp_path):
    given = {"points": "MU", "nodes": {"PTOC1": {"StrVal": 600, "ignore": "MinOpTmms", **CHOICES}}}
    station = relay(tmp_path, given, "ABB", "", False, StrVal=("ASG", 1.2, ""), MinOpTmms=("ING", 200))
    assert (trips(station, 570), trips(station, 630)) == (False, True)
    assert station.ieds["R"].node("P/PTOC1").value("StrVal.units.SIUnit") == 5


def test_a_value_is_kept_in_the_files_own_unit(tmp_path):
    station = relay(tmp_path, {"nodes": {STAGE: {"StrVal": 600}}}, StrVal=("ASG", 1.0, "kA"))
    assert station.ieds["R"].node(STAGE).value("StrVal.setMag.f", 1) == pytest.approx(0.6)
    assert (trips(station, 570), trips(station, 630)) == (False, True)


def test_mode_follows_the_setting_group(tmp_path):
    assert not trips(relay(tmp_path, {"nodes": {STAGE: {"Mode": ["off", "on"]}}}), 5000)
    bench = Bench(wire(relay(tmp_path), ["R"]))
    values = bench.host.devices["R"].store.values
    for group, beh in [(1, 1), (2, 5), (1, 1)]:
        assert bench.request(SelectGroup("R", "P", group)).ok
        assert values[f"{STAGE}.Beh.stVal"] == beh
    assert bench.request(Write("R", {f"{STAGE}.Mode.setVal": 3})).ok
    assert values[f"{STAGE}.Op.q"] & TEST


def test_a_client_cannot_switch_on_what_is_not_implemented(tmp_path):
    bench = Bench(wire(relay(tmp_path, BlkOp=("ENG", [0, 1], "", YES_NO)), ["R"]))
    assert "does not implement" in bench.request(Write("R", {f"{STAGE}.BlkOp.setVal": 1})).reason
    assert "does not implement" in bench.request(SelectGroup("R", "P", 2)).reason


@pytest.mark.parametrize(
    ("node", "mode", "rises", "quality"),
    [
        (STAGE, 1, 1, 0),
        (STAGE, 3, 1, TEST),
        (STAGE, 5, 0, INVALID),
        ("P/XCBR1", 3, 1, TEST),
        ("P/XCBR1", 5, 0, INVALID),
    ],
)
def test_a_vendors_output_follows_a_signal_with_its_quality(tmp_path, node, mode, rises, quality):
    station = relay(tmp_path, {"nodes": {node: {"Mod": mode}}, "drive": {"P/XCBR1.Cmd": "ID_PTOC1.Op"}})
    run = play(station, current(2000))
    assert run.rises("XCBR1.Cmd.stVal") == run.rises("PTOC1.Op.general")[:rises]
    assert len(run.rises("XCBR1.Cmd.stVal")) == rises
    assert run.bench.host.devices["R"].store.values["P/XCBR1.Cmd.q"] == quality
    assert not run.bench.request(Write("R", {"P/XCBR1.Cmd.stVal": False})).ok


def test_a_vendors_breaker_is_plain_data(tmp_path):
    bench = Bench(wire(relay(tmp_path), ["R"]))
    assert bench.request(Write("R", {"P/XCBR1.Pos.stVal": 1})).ok
    assert bench.request(Control("R", "P/XCBR1.Pos", True)).ok
    assert bench.host.devices["R"].store.values["P/XCBR1.Pos.stVal"] == 2
