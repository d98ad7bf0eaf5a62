import pytest
from iec61850 import FC, AcsiClass
from open61850.data import BitStringData
from open61850.mms import DataAccessError, ObjectName, discover, rcb

import scl
from scl.model import GooseControl, LogControl, LogicalNode, ReportControl, SampledValueControl, SettingControl
from tests.mms.bay import TRIGGERS, bay, da, data_set, do, ied
from tests.mms.bench import NOON, change, define_data_set, ms_of
from tests.waiting import until

VALUES = {
    "BOOLEAN": True,
    "INT8": -128,
    "INT16": -32768,
    "INT24": -(2**23),
    "INT32": -(2**31),
    "INT64": -(2**62),
    "INT128": 2**62,
    "INT8U": 255,
    "INT16U": 65535,
    "INT24U": 2**24 - 1,
    "INT32U": 2**32 - 1,
    "FLOAT32": 1.5,
    "FLOAT64": 0.1,
    "Enum": 300,
    "Octet64": bytes(range(64)),
    "Octet16": bytes(range(16)),
    "Octet6": b"abcdef",
    "EntryID": b"12345678",
    "VisString32": "x" * 32,
    "VisString255": "x" * 255,
    "ObjRef": "BAYPROT/LLN0",
    "Currency": "EUR",
    "Unicode255": "subestação",
}


def typed(defaults):
    attributes = [da(btype, "ST", btype, on="dchg", default=defaults.get(btype)) for btype in VALUES]
    members = data_set("All", "LLN0.All ST")
    return ied(
        "BAY",
        LogicalNode("LLN0", objects=(do("All", *attributes),), data_sets=members, reports=[ReportControl("r", "All")]),
    )


def test_browse(client, port, second):
    nodes = discover(client).logical_devices["BAYPROT"].logical_nodes
    assert set(nodes) == set(bay().devices["PROT"].nodes)
    assert set(nodes["PTOC1"].functional_constraints()) == {"ST", "SP", "SG", "SE"}
    assert {"BR$brcb01", "BR$brcb02", "RP$values", "SP$SGCB"} <= set(nodes["LLN0"].items)

    async def browse(c):
        assert await c.get_server_directory() == ["BAYPROT"]
        assert set(await c.get_logical_device_directory("BAYPROT")) == set(nodes)
        assert "TotW" in await c.get_logical_node_directory("BAYPROT/MMXU1", AcsiClass.DATA_OBJECT)
        assert await c.read_string("BAYPROT/LLN0.NamPlt.vendor", FC.DC) == "Softbay"

    second(port, browse)


@pytest.mark.parametrize("from_file", [True, False])
def test_basic_types(serve, host, connect, second, from_file):
    port = serve(typed(VALUES if from_file else {}))
    if not from_file:
        host.apply([change(f"PROT/LLN0.All.{btype}", value) for btype, value in VALUES.items()])
    client = connect(port)
    until(lambda: client.read("BAYPROT/LLN0$ST$All$BOOLEAN").value)
    *values, unicode = (item.value for item in client.read("BAYPROT/LLN0$ST$All").members)
    assert [*values, unicode.decode()] == list(VALUES.values())  # open61850 gives an MMS string's bytes
    assert second(port, lambda c: c.read("BAYPROT/LLN0.All", FC.ST)) == list(VALUES.values())


def test_values_that_do_not_fit_spoil_nothing_else(serve, host, connect):
    client = connect(serve(typed({"INT16": "many"})))
    odd = {"INT8": 999, "INT32": "text", "INT8U": float("nan"), "Octet6": 7, "VisString32": "é\0" * 40, "BOOLEAN": True}
    host.apply([change("PROT/Nowhere.x", 1), *(change(f"PROT/LLN0.All.{name}", value) for name, value in odd.items())])
    until(lambda: client.read("BAYPROT/LLN0$ST$All$BOOLEAN").value)
    assert [client.read(f"BAYPROT/LLN0$ST$All${name}").value for name in odd] == [127, 0, 0, b"", "?" * 32, True]


def test_quality_position_and_time(client, host, port, second):
    host.apply([change("PROT/CSWI1.Pos.stVal", 2, 5), change("PROT/CSWI1.Pos.q", 0x801, 5)])
    host.set_time_quality(False)
    host.apply([change("PROT/CSWI2.Pos.t", NOON + 10**9, 9), change("PROT/CSWI2.Pos.stVal", 1, 9)])
    until(lambda: client.read("BAYPROT/CSWI2$ST$Pos$stVal") == BitStringData(b"\x40", 6))
    assert client.read("BAYPROT/CSWI1$ST$Pos$stVal") == BitStringData(b"\x80", 6)
    assert client.read("BAYPROT/CSWI1$ST$Pos$q") == BitStringData(b"\x40\x10", 3)  # invalid, test
    stamps = [client.read(f"BAYPROT/CSWI{n}$ST$Pos$t") for n in (1, 2)]
    assert [(ms_of(stamp), bool(stamp.quality & 0x20)) for stamp in stamps] == [(5, False), (1000, True)]
    assert second(port, lambda c: c.read_timestamp("BAYPROT/CSWI1.Pos.t", FC.ST)).microsecond == 5000


def test_arrays(client, host, port, second):
    host.apply([change("PROT/MMXU1.HA.har(2).cVal.mag.f", 7.0, 3)])
    until(lambda: client.read("BAYPROT/MMXU1$MX$HA$har").elements[2].members[0].members[0].members[0].value == 7)
    assert ms_of(client.read("BAYPROT/MMXU1$MX$HA$har").elements[2].members[2]) == 3

    async def read(c):
        assert await c.read("BAYPROT/MMXU1.HA.order", FC.SP) == [0, 5, 0]
        assert (await c.get_data_set_values("BAYPROT/LLN0.Values"))[1] == [7.0]

    second(port, read)


def test_data_sets(client, port, second):
    members = client.get_data_set_members(ObjectName("LLN0$Events", "BAYPROT"))
    assert [member.item for member in members] == ["PTOC1$ST$Op", "CSWI1$ST$Pos$stVal"]

    define_data_set(client, "LLN0$Mine", "PTOC1$SP$RsDlTmms$setVal")

    async def dynamic(c):
        assert await c.get_data_set_values("BAYPROT/LLN0.Mine") == [20]
        assert await c.delete_data_set("BAYPROT/LLN0.Mine")
        assert not (await c.get_data_set_directory("BAYPROT/LLN0.Events")).deletable

    second(port, dynamic)


def test_a_bad_part_spoils_only_itself(serve, host, connect):
    good = da("stVal", "ST", "INT32", default=4)
    objects = (
        do("Good", good, good, da("odd", "ST", "Nonsense"), da("fc", "??", "INT8"), da("hollow", "ST", "Struct")),
        do("L" * 60, good),
        do("Sp ace", good),
        do("Empty"),
        do("Bare", da("ctlVal", "CO", "BOOLEAN")),
        do(
            "Deep",
            do("outer", da("inner", "ST", "INT8", count=2), good, count=2),
            da("huge", "ST", "INT8", count=10**6),
        ),
        do(
            "Half",
            good,
            da("Oper", "CO", "Struct", da("ctlVal", "CO", "BOOLEAN")),
            da("ctlModel", "CF", "Enum", default=1),
        ),
        do(
            "Rare",
            *(da(t, "CF", t) for t in ("PhyComAddr", "OptFlds", "TrgOps", "SvOptFlds", "LogOptFlds", "EntryTime")),
        ),
    )
    lln0 = LogicalNode(
        "LLN0",
        objects=objects,
        data_sets=data_set("Part", "LLN0.Gone ST", "LLN0.Good ST", "LLN0.Deep.outer(9) ST", "LLN0.Good MX")
        | data_set("None", "GONE1.Op ST"),
        reports=[
            ReportControl(n, s, True, triggers=TRIGGERS) for n, s in [("a", "Part"), ("a", "Part"), ("b", "None")]
        ],
        log_controls=[LogControl("l", "Gone", "X/Y.Z"), LogControl("m", "Part")],
        goose=[GooseControl("g", "Gone")],
        streams=[SampledValueControl("s", "Gone", "", 80)],
        setting_control=SettingControl(0, 9),
    )
    client = connect(serve(ied("BAY", lln0, LogicalNode("GGIO", "1"), LogicalNode("X" * 70)), ied("BAY"), ied("VOID")))
    model = discover(client, types=True)
    assert set(model.logical_devices) == {"BAYPROT", "VOIDPROT"}
    assert set(model.logical_node("BAYPROT", "LLN0").data_objects()) - {"SGCB"} == {"Good", "Deep", "Half", "Rare"}
    assert client.read("BAYPROT/LLN0").members
    assert client.read("BAYPROT/LLN0$BR$a01$ConfRev").value == 0
    with pytest.raises(rcb.RcbError):
        rcb.enable(client, ObjectName("LLN0$BR$b01", "BAYPROT"))
    rcb.enable(client, ObjectName("LLN0$BR$a01", "BAYPROT"))
    assert [entry.value.members[0].value for entry in until(lambda: client.reports)[0].entries] == [4]
    assert "BAY: MMS leaves out PROT/LLN0.Good.odd: its type 'Nonsense' is unknown" in host.warnings()


def test_every_real_ied_is_served_whole(shared, serve, host, connect):
    served = 0
    for path in sorted((shared / "corpus/scl").iterdir()):
        for source in scl.load(path).ieds.values():
            if source.devices:
                client = connect(serve(source), tapped=False)
                for device in source.devices.values():
                    check_device(client, device)
                client.close()
                host.stop()
                served += 1
    assert served > 30


def check_device(client, device):
    names = set(client.get_name_list(0, device.name))
    for name, node in device.nodes.items():
        for path, attribute in node.leaves():
            wire = f"{name}${attribute.fc}${path.partition('(')[0].replace('.', '$')}"
            bare_control = attribute.fc == "CO" and not node.find(f"{path.partition('.')[0]}.Oper")
            assert wire in names or bare_control, (device.name, wire)
    # Without a group in editing, SE is not to be read.
    parts = [ObjectName(name, device.name) for name in names if name.count("$") == 1 and name[-2:] != "SE"]
    for start in range(0, len(parts), 10):
        results = zip(parts[start:], client.read_many(parts[start : start + 10]), strict=False)
        assert [part for part, result in results if isinstance(result, DataAccessError)] == []
    for block in (
        ObjectName(name, device.name) for name in sorted(names) if name.count("$") == 2 and rcb.is_rcb_name(name)
    ):
        if client.read(f"{block}$DatSet").value:
            client.reports.clear()
            rcb.enable(client, block, rcb.RcbSettings(intg_pd_ms=0))
            until(lambda: client.reports)
            break
