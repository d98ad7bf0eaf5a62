import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ied.device import editing
from ied.device.bench import Bench
from ied.device.wiring import wire
from ied.messages import Control, Edit, Notice, SelectGroup, Write
from tests.signals import build

PICKUP, CURVE, DIAL = (f"PROT/PTOC1.{path}" for path in ("StrVal.setMag.f", "TmACrv.setCharact", "TmMult.setMag.f"))
DATA = {name.title(): name for name in ("SPS", "DPC", "INS", "INC", "MV", "APC", "BSC", "VSS", "ACD", "VSG", "ING")}


def bench(folder, pickup=(400, 600)):
    nodes = {"PTOC1": {"StrVal": list(pickup), "OpDlTmms": 20}, "GGIO1": {"data": DATA}, "XCBR1": None}
    published = [f"GGIO1.{name}" for name in ("Sps", "Dpc", "Ins", "Inc", "Mv.mag.f", "Apc.mxVal.f", "Vss", "Acd")]
    return Bench(wire(build(folder, nodes, groups=len(pickup), publish=published), ["R"]))


def test_no_value_stops_the_engine_or_its_goose(tmp_path):
    running = bench(tmp_path)
    keys = sorted(running.host.devices["R"].store.layout.attributes)
    refs = st.sampled_from(keys) | st.sampled_from([key for key in keys if "GGIO" in key])
    anything = st.integers() | st.integers(-2, 6) | st.floats() | st.text() | st.binary() | st.booleans() | st.none()

    @given(refs, anything, st.integers(-1, 3))
    @settings(max_examples=600)
    def check(key, value, group):
        running.request(Write("R", {key: value}, group))
        running.request(Control("R", ".".join(key.split(".")[:2]), value))
        running.request(SelectGroup("R", "PROT", value))
        events = running.advance(running.host.now + 10**5)
        assert not [event.text for event in events if isinstance(event, Notice) and event.alarm]

    check()


def test_a_write_is_taken_whole_or_not_at_all(tmp_path):
    device = (running := bench(tmp_path)).host.devices["R"]
    assert "time multiplier" in running.request(Write("R", {PICKUP: 500.0, CURVE: 9})).reason
    assert "outside" in running.request(Write("R", {"PROT/GGIO1.Sps.stVal": True, PICKUP: 0.0})).reason
    assert (device.edits, device.store.values["PROT/GGIO1.Sps.stVal"]) == ({}, False)
    assert running.request(Write("R", {CURVE: 9, DIAL: 0.2}, group=2)).ok
    assert device.nodes["PROT/PTOC1"].element.s.TmACrv == 15
    assert running.request(SelectGroup("R", "PROT", 2)).ok
    assert (device.nodes["PROT/PTOC1"].element.s.TmACrv, device.store.values[PICKUP]) == (9, 600)


@pytest.mark.parametrize(
    ("pickup", "used", "reason"),
    [((400, 600), 777, ""), ((400, 777), 777, ""), ((400, 650), 650, "from 600.0 to 650.0"), ((400,), 400, "group")],
)
def test_edits_are_restored_unless_the_file_has_moved_on(tmp_path, pickup, used, reason):
    first = bench(tmp_path)
    assert first.request(Write("R", {PICKUP: 777.0}, 2)).ok and first.request(SelectGroup("R", "PROT", 2)).ok
    device = bench(tmp_path, pickup).host.devices["R"]
    unfit = list(editing.restore(device, editing.edits_of(first.host.devices["R"])))
    assert device.nodes["PROT/PTOC1"].element.s.StrVal == used
    assert reason in unfit[0][1] if reason else not unfit


@pytest.mark.parametrize(("ref", "value"), [(PICKUP, -5.0), (PICKUP, "x"), ("PROT/GONE1.X.setVal", 1), (CURVE, 9)])
def test_an_edit_that_does_not_fit_is_told_and_not_used(tmp_path, ref, value):
    device = bench(tmp_path).host.devices["R"]
    edit = Edit("R", ref, 1, value, device.store.values.get(ref))
    assert [told for told, _ in editing.restore(device, [edit])] == [edit]
    assert not device.edits
