import pytest
from iec61850 import FC, IedError
from open61850.data import ArrayData, BoolData, FloatData, IntData, StructureData, VisibleStringData
from open61850.mms import DataAccessError
from open61850.mms.sgcb import confirm_edit_sg_values, read_sgcb, select_active_sg, select_edit_sg

from ied.messages import Reply, SelectGroup, Write
from scl.model import LogicalDevice, LogicalNode
from tests.mms.bay import bay
from tests.mms.bench import change
from tests.waiting import until

REF, ACTIVE, EDITED = "PROT/PTOC1.StrVal.setMag.f", *(f"BAYPROT/PTOC1${fc}$StrVal$setMag$f" for fc in ("SG", "SE"))


def test_switching(client, host):
    assert (read_sgcb(client, "BAYPROT").num_of_sg, client.read(ACTIVE).value) == (3, 200)
    select_active_sg(client, "BAYPROT", 3)
    assert host.take_commands() == [SelectGroup("BAY", "PROT", 3)]
    assert client.read("BAYPROT/PTOC1$SG$OpDlTmms$setVal").value == 50
    host.answer(Reply(False))
    with pytest.raises(DataAccessError):
        select_active_sg(client, "BAYPROT", 1)
    assert (read_sgcb(client, "BAYPROT").act_sg, client.read(ACTIVE).value) == (3, 300)


def test_the_backend_switches_and_sets(client, host):
    host.apply([change(REF, 111.0), change("PROT/LLN0.SGCB.ActSG", 1), change("PROT/LLN0.SGCB.ActSG", 9, 1)])
    until(lambda: client.read(ACTIVE).value == 111)
    assert read_sgcb(client, "BAYPROT").act_sg == 1
    for group, value in [(2, 200), (1, 111)]:
        select_active_sg(client, "BAYPROT", group)
        assert client.read(ACTIVE).value == value


def test_editing(client, host):
    host.answer(Reply(False), values={REF: -1.0})
    with pytest.raises(DataAccessError):
        client.write(EDITED, FloatData(1.0))
    select_edit_sg(client, "BAYPROT", 1)
    with pytest.raises(DataAccessError):
        client.write(EDITED, FloatData(-1.0))
    assert client.read(EDITED).value == 100
    client.write("BAYPROT/PTOC1$SE$StrVal$setMag", StructureData([FloatData(150.0)]))
    client.write("BAYPROT/PTOC1$SE$OpDlTmms$setVal", IntData(70))
    assert all(command.check_only and command.group == 1 for command in host.take_commands())
    confirm_edit_sg_values(client, "BAYPROT")
    assert host.take_commands()[-1] == Write("BAY", {REF: 150.0, "PROT/PTOC1.OpDlTmms.setVal": 70}, 1)
    assert client.read(ACTIVE).value == 200
    select_active_sg(client, "BAYPROT", 1)
    assert client.read(ACTIVE).value == 150


def test_edits_that_do_not_go_together_are_refused_at_confirming(client, host):
    select_edit_sg(client, "BAYPROT", 2)
    client.write(EDITED, FloatData(1.0))
    host.answer(Reply(False))
    with pytest.raises(DataAccessError):
        confirm_edit_sg_values(client, "BAYPROT")
    assert client.read(ACTIVE).value == 200


def test_a_device_without_a_block_is_edited_through_a_twin(serve, connect, host):
    ied = bay()
    nodes = {"LLN0": LogicalNode("LLN0"), "PTOC1": ied.node("PROT/PTOC1")}
    ied.devices["OC"] = LogicalDevice("OC", "BAYOC", nodes)
    client = connect(serve(ied))
    select_edit_sg(client, "BAYOC", 3)
    client.write("BAYOC/PTOC1$SE$StrVal$setMag$f", FloatData(350.0))
    confirm_edit_sg_values(client, "BAYOC")
    assert host.take_commands()[-1] == Write("BAY", {"OC/PTOC1.StrVal.setMag.f": 350.0}, 3)
    for through, group, values in [("BAYPROT", 3, [300, 350]), ("BAYOC", 1, [100, 100])]:
        select_active_sg(client, through, group)
        assert host.take_commands() == [SelectGroup("BAY", "PROT", group)]
        assert [read_sgcb(client, name).act_sg for name in ("BAYPROT", "BAYOC")] == [group, group]
        assert [client.read(f"{name}/PTOC1$SG$StrVal$setMag$f").value for name in ("BAYPROT", "BAYOC")] == values


def test_abandoned_edits_are_dropped(client, host):
    select_edit_sg(client, "BAYPROT", 1)
    client.write(EDITED, FloatData(1.0))
    select_edit_sg(client, "BAYPROT", 2)
    confirm_edit_sg_values(client, "BAYPROT")
    assert all(command.check_only for command in host.take_commands())


def test_with_the_second_client(port, host, second):
    async def edit(c):
        await c.write_uint32("BAYPROT/LLN0.SGCB.ActSG", FC.SP, 1)
        await c.write_uint32("BAYPROT/LLN0.SGCB.EditSG", FC.SP, 1)
        await c.write_float("BAYPROT/PTOC1.StrVal.setMag.f", FC.SE, 0.7)
        await c.write_bool("BAYPROT/LLN0.SGCB.CnfEdit", FC.SP, True)
        assert await c.read_float("BAYPROT/PTOC1.StrVal.setMag.f", FC.SG) == pytest.approx(0.7)
        await c.write_int32("BAYPROT/PTOC1.RsDlTmms.setVal", FC.SP, 30)
        await c.write("BAYPROT/MMXU1.HA.order", FC.SP, 9, array_index=2)
        assert await c.read("BAYPROT/MMXU1.HA.order", FC.SP) == [0, 5, 9]
        with pytest.raises(IedError):
            await c.write_int32("BAYPROT/PTOC1.DirMod.setVal", FC.SP, 7)

    second(port, edit)
    assert host.take_commands()[-3:] == [
        Write("BAY", {REF: 0.7}, 1),
        Write("BAY", {"PROT/PTOC1.RsDlTmms.setVal": 30}),
        Write("BAY", {"PROT/MMXU1.HA.order(2)": 9}),
    ]


def test_set_points(client, host):
    name = "BAYPROT/PTOC1$SP$RsDlTmms$setVal"
    client.write(name, IntData(40))
    client.write("BAYPROT/MMXU1$SP$HA$order", ArrayData([IntData(n) for n in (1, 2, 3)]))
    assert [list(command.values.values()) for command in host.take_commands()] == [[40], [1, 2, 3]]
    host.answer(Reply(False))
    with pytest.raises(DataAccessError):
        client.write(name, IntData(-1))
    assert client.read(name).value == 40


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("PTOC1$ST$Op$general", BoolData(True)),
        ("PTOC1$SG$StrVal$setMag$f", FloatData(1.0)),
        ("PTOC1$SP$RsDlTmms", StructureData([IntData(1)])),
        ("PTOC1$SP$RsDlTmms$setVal", FloatData(1.0)),
        ("PTOC1$SP$RsDlTmms$setVal", IntData(2**40)),
        ("MMXU1$CF$TotVAr$dbRef", FloatData(float("nan"))),
        ("CSWI4$CF$Pos$ctlModel", IntData(1)),
        ("LLN0$DC$NamPlt$vendor", VisibleStringData("other")),
    ],
)
def test_other_writes_are_refused(client, host, name, value):
    before = client.read(f"BAYPROT/{name}")
    with pytest.raises(DataAccessError):
        client.write(f"BAYPROT/{name}", value)
    assert client.read(f"BAYPROT/{name}") == before
    assert host.take_commands() == []
