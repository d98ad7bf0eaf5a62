"""A small IED with one of everything."""

from scl.model import (
    Address,
    Attribute,
    DataObject,
    DataSet,
    GooseControl,
    Ied,
    LogControl,
    LogicalDevice,
    LogicalNode,
    Member,
    ReportControl,
    SampledValueControl,
    SettingControl,
)

TRIGGERS = frozenset({"dchg", "qchg", "gi"})
FIELDS = frozenset({"seqNum", "timeStamp", "reasonCode", "dataSet", "dataRef", "entryID", "configRef", "bufOvfl"})


def da(name, fc, btype, *children, on="", **more):
    return Attribute(name, fc, btype, children, triggers=frozenset(on.split()), **more)


def do(name, *children, **more):
    return DataObject(name, "", children, **more)


def stamped(fc):
    return da("q", fc, "Quality", on="qchg"), da("t", fc, "Timestamp")


def analogue(name, fc, on=""):
    return da(name, fc, "Struct", da("f", fc, "FLOAT32"), on=on)


def vector(name, on=""):
    return da(name, "MX", "Struct", analogue("mag", "MX"), analogue("ang", "MX"), on=on)


def origin(fc):
    return da("origin", fc, "Struct", da("orCat", fc, "Enum"), da("orIdent", fc, "Octet64"))


def controllable(name, value, status, model):
    common = value, origin("CO"), da("ctlNum", "CO", "INT8U"), da("T", "CO", "Timestamp"), da("Test", "CO", "BOOLEAN")
    return do(
        name,
        da("SBO", "CO", "VisString129"),
        *(da(service, "CO", "Struct", *common, da("Check", "CO", "Check")) for service in ("SBOw", "Oper")),
        da("Cancel", "CO", "Struct", *common),
        origin(status.fc),
        da("ctlNum", status.fc, "INT8U"),
        status,
        *stamped(status.fc),
        da("ctlModel", "CF", "Enum", default=model),
        da("sboTimeout", "CF", "INT32U"),
    )


def mv(name, *more):
    return do(name, analogue("instMag", "MX"), analogue("mag", "MX", "dchg dupd"), *stamped("MX"), *more)


def ied(name, *nodes):
    return Ied(name, {"PROT": LogicalDevice("PROT", f"{name}PROT", {node.name: node for node in nodes})})


def data_set(name, *members):
    return {name: DataSet(name, [Member(f"PROT/{text[:-3]}", text[-2:]) for text in members])}


def bay(name="BAY"):
    flags = [da(flag, "ST", "BOOLEAN", on="dchg") for flag in ("general", "phsA", "phsB")]
    lln0 = LogicalNode(
        "LLN0",
        objects=(do("NamPlt", da("vendor", "DC", "VisString255", default="Softbay")),),
        data_sets=data_set("Events", "PTOC1.Op ST", "CSWI1.Pos.stVal ST")
        | data_set("Values", "MMXU1.TotW MX", "MMXU1.HA.har(2).cVal.mag MX")
        | data_set("Trip", "PTOC1.Op.general ST", "PTOC1.Op.q ST"),
        reports=[
            ReportControl("brcb", "Events", True, instances=2, triggers=TRIGGERS, options=FIELDS),
            ReportControl("urcb", "Events", triggers=TRIGGERS, options=FIELDS),
            ReportControl("values", "Values", indexed=False, triggers=TRIGGERS, options=FIELDS),
        ],
        log_controls=[LogControl("lcb", "Events", "PROT/LLN0.Events", triggers=TRIGGERS)],
        logs=["Events"],
        goose=[GooseControl("gcb", "Trip", "trip", 7, Address("01:0c:cd:01:00:05", 0x1005, 3), 4, 1000)],
        streams=[
            SampledValueControl("msvcb", "Values", "MU01", 80, asdus=2, address=Address("01:0c:cd:04:00:01", 16384))
        ],
        setting_control=SettingControl(3, 2),
    )
    ptoc = LogicalNode(
        "PTOC",
        "1",
        objects=(
            do("Op", *flags, *stamped("ST")),
            do("StrVal", analogue("setMag", "SE")),
            do("OpDlTmms", da("setVal", "SG", "INT32")),
            do("RsDlTmms", da("setVal", "SP", "INT32", on="dchg", default=20)),
            do("DirMod", da("setVal", "SP", "Enum", enum=((1, "NonDirectional"), (2, "Forward")))),
        ),
        values={"StrVal.setMag.f": {1: 100.0, 2: 200.0, 3: 300.0}, "OpDlTmms.setVal": {0: 50}},
    )
    limits = da("rangeC", "CF", "Struct", analogue("min", "CF"), analogue("max", "CF"))
    mmxu = LogicalNode(
        "MMXU",
        "1",
        objects=(
            mv("TotW", da("db", "CF", "INT32U"), limits),
            mv("TotVAr", da("db", "CF", "INT32U"), da("dbRef", "CF", "FLOAT32")),
            mv("Hz"),
            do("A", do("phsA", vector("instCVal"), vector("cVal", "dchg"), *stamped("MX"))),
            do("HA", do("har", vector("cVal", "dchg"), *stamped("MX"), count=4), da("order", "SP", "INT8", count=3)),
        ),
        values={
            "TotW.db": {0: 1000},
            "TotW.rangeC.min.f": {0: -500.0},
            "TotW.rangeC.max.f": {0: 500.0},
            "TotVAr.db": {0: 1000},
            "TotVAr.dbRef": {0: 200.0},
            "HA.order(1)": {0: 5},
        },
    )
    position = da("ctlVal", "CO", "BOOLEAN"), da("stVal", "ST", "Dbpos", on="dchg")
    switches = [LogicalNode("CSWI", str(n), objects=(controllable("Pos", *position, n),)) for n in range(5)]
    ggio = LogicalNode(
        "GGIO",
        "1",
        objects=(
            controllable("AnOut", analogue("ctlVal", "CO"), analogue("mxVal", "MX"), 1),
            controllable("Mod", da("ctlVal", "CO", "Enum"), da("stVal", "ST", "Enum"), 1),
            controllable("Tap", da("ctlVal", "CO", "Tcmd"), da("stVal", "ST", "INT8"), 1),
        ),
    )
    return ied(name, lln0, ptoc, mmxu, *switches, ggio)
