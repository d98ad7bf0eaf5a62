"""Common data classes, to build nodes from. Each holds the mandatory attributes and the usual optional ones.

status("SPS", "Alm")    control("DPC", "Pos", ctl_model=4)    setting("ASG", "StrVal", unit="A", low=0)
"""

from dataclasses import replace

from scl.model import Attribute, DataObject, Value

Names = tuple[tuple[int, str], ...]


def _numbered(first: int, names: str) -> Names:
    return tuple(enumerate(names.split(), first))


BEHAVIOUR = _numbered(1, "on blocked test test/blocked off")
HEALTH = _numbered(1, "Ok Warning Alarm")
CONTROL_MODELS = _numbered(
    0,
    "status-only direct-with-normal-security sbo-with-normal-security "
    "direct-with-enhanced-security sbo-with-enhanced-security",
)
CURVES = (
    *((1, "ANSI Extremely Inverse"), (2, "ANSI Very Inverse"), (3, "ANSI Normal Inverse")),
    *((4, "ANSI Moderate Inverse"), (5, "ANSI Definite Time"), (9, "IEC Normal Inverse"), (10, "IEC Very Inverse")),
    *((11, "IEC Inverse"), (12, "IEC Extremely Inverse"), (13, "IEC Short-Time Inverse")),
    *((14, "IEC Long-Time Inverse"), (15, "IEC Definite Time")),
)
_ORIGINS = _numbered(
    0,
    "not-supported bay-control station-control remote-control automatic-bay automatic-station automatic-remote "
    "maintenance process",
)
_DIRECTIONS = _numbered(0, "unknown forward backward both")
_SI_UNITS = {"": 1, "m": 2, "s": 4, "A": 5, "deg": 9, "°C": 23, "F": 25, "S": 27, "H": 28, "V": 29, "ohm": 30}
_SI_UNITS |= {"Hz": 33, "VA": 61, "Watts": 62, "VAr": 63, "cos(phi)": 65, "V/Hz": 74, "Hz/s": 75, "Ohm/m": 86}
_UNIT_SPELLINGS = {"W": "Watts", "var": "VAr", "Ω": "ohm", "°": "deg"}
_MULTIPLIERS = {"": 0, "µ": -6, "m": -3, "k": 3, "M": 6}

_CHANGE, _UPDATE = frozenset({"dchg"}), frozenset({"dchg", "dupd"})
_PHASES = ("phsA", "phsB", "phsC", "neut")
_STATUS_TYPES = {"SPS": "BOOLEAN", "DPS": "Dbpos", "INS": "INT32", "ENS": "Enum", "VSS": "VisString255"}
_CONTROL_TYPES = {"SPC": "BOOLEAN", "DPC": "Dbpos", "INC": "INT32", "ENC": "Enum"}
_SETTING_TYPES = {"SPG": "BOOLEAN", "ING": "INT32", "ENG": "Enum", "VSG": "VisString255"}
_PARTS = {"WYE": _PHASES, "DEL": ("phsAB", "phsBC", "phsCA"), "SEQ": ("c1", "c2", "c3")}

STATUSES = (*_STATUS_TYPES, "ACT", "ACD")
MEASUREMENTS = ("MV", "CMV", "SAV", *_PARTS)
CONTROLS = (*_CONTROL_TYPES, "APC", "BSC")
SETTINGS = (*_SETTING_TYPES, "ASG", "ORG", "CURVE")


def status(cdc: str, name: str, enum: Names = ()) -> DataObject:
    """SPS, DPS, INS, ENS (with its `enum`), VSS, ACT or ACD."""
    if cdc in _STATUS_TYPES:
        values = [Attribute("stVal", "ST", _STATUS_TYPES[cdc], enum=enum, triggers=_CHANGE)]
    else:
        values = []
        for part in ("general", *_PHASES):
            values.append(Attribute(part, "ST", "BOOLEAN", triggers=_CHANGE))
            if cdc == "ACD":
                names = _DIRECTIONS if part == "general" else _DIRECTIONS[:3]
                values.append(Attribute(f"dir{part[0].upper()}{part[1:]}", "ST", "Enum", enum=names, triggers=_CHANGE))
    return DataObject(name, cdc, (*values, *_quality_and_time("ST")))


def measurement(cdc: str, name: str, unit: str = "", scale: float = 1.0) -> DataObject:
    """MV, CMV, WYE, DEL, SEQ, or SAV with the `scale` of one count. The deadband is left to the server."""
    if cdc in _PARTS:
        sequence = Attribute("seqT", "MX", "Enum", enum=_numbered(0, "pos-neg-zero dir-quad-zero"), default=0)
        parts = [measurement("CMV", part, unit) for part in _PARTS[cdc]]
        return DataObject(name, cdc, (*parts, sequence) if cdc == "SEQ" else tuple(parts))
    if cdc == "SAV":
        sample = _struct("instMag", "MX", _part("i", "INT32"))
        scaling = _struct("sVC", "CF", _part("scaleFactor", "FLOAT32", scale), _part("offset", "FLOAT32", 0.0))
        return DataObject(name, cdc, (sample, _quality_and_time("MX")[0], *_units(unit), scaling))
    if cdc == "MV":
        value = _analogue("mag", "MX", triggers=_UPDATE)
    else:
        value = _struct("cVal", "MX", _analogue("mag", "MX"), _analogue("ang", "MX"), triggers=_UPDATE)
    deadband = _configuration("db", "INT32U", None), _configuration("dbRef", "FLOAT32", 0.0)
    return DataObject(name, cdc, (value, *_quality_and_time("MX"), *_units(unit), *deadband))


def control(cdc: str, name: str, ctl_model: int = 1, enum: Names = ()) -> DataObject:
    """SPC, DPC, INC, ENC (with its `enum`), APC or BSC, with the services that `ctl_model` needs."""
    fc = "MX" if cdc == "APC" else "ST"
    if cdc == "APC":
        value, command = _analogue("mxVal", fc, triggers=_CHANGE), _analogue("ctlVal", "CO")
    elif cdc == "BSC":
        value = _struct("valWTr", fc, _part("posVal", "INT8"), _part("transInd", "BOOLEAN"), triggers=_CHANGE)
        command = _part("ctlVal", "Tcmd")
    else:
        value = Attribute("stVal", fc, _CONTROL_TYPES[cdc], enum=enum, triggers=_CHANGE)
        command = Attribute("ctlVal", "CO", "BOOLEAN" if cdc == "DPC" else value.btype, enum=enum)
    origin = _struct("origin", fc, Attribute("orCat", "", "Enum", enum=_ORIGINS), _part("orIdent", "Octet64"))
    request = command, origin, _part("ctlNum", "INT8U"), _part("T", "Timestamp"), _part("Test", "BOOLEAN")
    operate = _struct("Oper", "CO", *request, _part("Check", "Check"))
    selects, enhanced = ctl_model in (2, 4), ctl_model >= 3
    optional = (
        (ctl_model, origin),
        (ctl_model, Attribute("ctlNum", fc, "INT8U")),
        *((True, attribute) for attribute in (value, *_quality_and_time(fc))),
        (selects, Attribute("stSeld", fc, "BOOLEAN", triggers=_CHANGE)),
        (cdc == "BSC", _configuration("persistent", "BOOLEAN", False)),
        (True, replace(_configuration("ctlModel", "Enum", ctl_model), enum=CONTROL_MODELS)),
        (selects, _configuration("sboTimeout", "INT32U", 30_000)),
        (enhanced, _configuration("operTimeout", "INT32U", 10_000)),
        (ctl_model == 2, Attribute("SBO", "CO", "VisString129")),
        (ctl_model == 4, replace(operate, name="SBOw")),
        (ctl_model, operate),
        (selects, _struct("Cancel", "CO", *request)),
    )
    return DataObject(name, cdc, tuple(attribute for present, attribute in optional if present))


def setting(
    cdc: str,
    name: str,
    fc: str = "SP",
    unit: str = "",
    low: float | None = None,
    high: float | None = None,
    enum: Names = (),
) -> DataObject:
    """SPG, ING, ENG (with its `enum`), VSG, ASG, ORG or CURVE. With fc SE it lies in the setting groups."""
    triggers = _CHANGE if fc == "SP" else frozenset()
    limits = [(limit, value) for limit, value in (("minVal", low), ("maxVal", high)) if value is not None]
    if cdc == "ASG":
        ranges = [_analogue(limit, "CF", float(value)) for limit, value in limits]
        return DataObject(name, cdc, (_analogue("setMag", fc, triggers=triggers), *_units(unit), *ranges))
    if cdc == "ORG":
        return DataObject(name, cdc, (Attribute("setSrcRef", "SP", "ObjRef", triggers=_CHANGE),))
    if cdc == "CURVE":
        return DataObject(name, cdc, (Attribute("setCharact", fc, "Enum", enum=enum or CURVES, triggers=triggers),))
    ranges = [_configuration(limit, "INT32", int(value)) for limit, value in limits]
    value = Attribute("setVal", fc, _SETTING_TYPES[cdc], enum=enum, triggers=triggers)
    return DataObject(name, cdc, (value, *ranges, *_units(unit)) if cdc == "ING" else (value,))


def plate(cdc: str, name: str, /, **texts: str) -> DataObject:
    """LPL or DPL, with the attributes given: `vendor`, `swRev`, `ldNs` and so on."""
    fcs = {key: "EX" if key.endswith("Ns") else "DC" for key in texts}
    return DataObject(name, cdc, tuple(Attribute(k, fcs[k], "VisString255", default=v) for k, v in texts.items()))


def extension(item: DataObject, namespace: str) -> DataObject:
    """Marks an object that the standard does not define for its node."""
    return replace(item, children=(*item.children, Attribute("dataNs", "EX", "VisString255", default=namespace)))


def _part(name: str, btype: str, default: Value | None = None) -> Attribute:
    return Attribute(name, "", btype, default=default)


def _struct(name: str, fc: str, *parts: Attribute, triggers: frozenset[str] = frozenset()) -> Attribute:
    def inherit(part: Attribute) -> Attribute:
        return replace(part, fc=fc, triggers=triggers, children=tuple(map(inherit, part.children)))

    return inherit(Attribute(name, fc, "Struct", parts))


def _analogue(name: str, fc: str, default: float | None = None, triggers: frozenset[str] = frozenset()) -> Attribute:
    return _struct(name, fc, _part("f", "FLOAT32", default), triggers=triggers)


def _configuration(name: str, btype: str, default: Value | None) -> Attribute:
    return Attribute(name, "CF", btype, triggers=_CHANGE, default=default)


def _quality_and_time(fc: str) -> tuple[Attribute, Attribute]:
    return Attribute("q", fc, "Quality", triggers=frozenset({"qchg"})), Attribute("t", fc, "Timestamp")


def _units(unit: str) -> tuple[Attribute, ...]:
    if not (found := si_unit(unit)):
        return ()
    base = Attribute("SIUnit", "", "Enum", enum=_by_ordinal(_SI_UNITS), default=found[0])
    multiplier = Attribute("multiplier", "", "Enum", enum=_by_ordinal(_MULTIPLIERS), default=found[1])
    return (_struct("units", "CF", base, multiplier),)


def si_unit(unit: str) -> tuple[int, int] | None:
    """SIUnit and multiplier, or None for a unit that the standard cannot state, such as per unit."""
    for prefix, power in _MULTIPLIERS.items():
        base = unit.removeprefix(prefix)
        if base and (ordinal := _SI_UNITS.get(_UNIT_SPELLINGS.get(base, base))):
            return ordinal, power
    return None


def _by_ordinal(ordinals: dict[str, int]) -> Names:
    return tuple(sorted((ordinal, name) for name, ordinal in ordinals.items()))
