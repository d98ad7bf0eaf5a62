"""The data objects of a node, from what an element declares."""

import math
from dataclasses import replace

from ied.protection.setting import Output, Setting
from scl import cdc
from scl.model import Attribute, DataObject, LogicalNode, Value

NAMESPACE = "Softbay:2025A"
VENDOR = "Softbay"


def _starting_at(item: DataObject, value: Value) -> DataObject:
    children = (
        replace(c, default=value) if isinstance(c, Attribute) and c.name == "stVal" else c for c in item.children
    )
    return replace(item, children=tuple(children))


HEALTH = _starting_at(cdc.status("ENS", "Health", cdc.HEALTH), 1)
COMMON = (
    _starting_at(cdc.control("ENC", "Mod", 1, cdc.BEHAVIOUR), 1),
    _starting_at(cdc.status("ENS", "Beh", cdc.BEHAVIOUR), 1),
    HEALTH,
)
OF_DEVICE = (
    cdc.plate("LPL", "NamPlt", vendor=VENDOR, swRev="1", ldNs="IEC 61850-7-4:2007B", configRev="1"),
    cdc.status("SPS", "Loc"),
)


def physical_device(name: str) -> LogicalNode:
    plate, health = cdc.plate("DPL", "PhyNam", vendor=VENDOR, name=""), replace(HEALTH, name="PhyHealth")
    objects = plate, health, cdc.status("SPS", "Proxy"), cdc.control("SPC", "Sim")
    return LogicalNode("LPHD", "1", objects=objects, values={"PhyNam.name": {0: name}})


def supervision(ln_class: str, inst: int, control: str, revision: int) -> LogicalNode:
    """The LGOS or LSVS of a subscription to `control`."""
    target = "GoCBRef" if ln_class == "LGOS" else "SvCBRef"
    states = [cdc.status("SPS", name) for name in ("NdsCom", "St", "SimSt")]
    revisions = [cdc.status("INS", name) for name in ("ConfRevNum", "RxConfRevNum")]
    values: dict[str, dict[int, Value]] = {"ConfRevNum.stVal": {0: revision}, f"{target}.setSrcRef": {0: control}}
    objects = (*COMMON, *states, *revisions, cdc.setting("ORG", target))
    return LogicalNode(ln_class, str(inst), objects=objects, values=values)


def of_setting(setting: Setting, fc: str) -> DataObject:
    low, high = (limit if math.isfinite(limit) else None for limit in (setting.low, setting.high))
    standard_names = dict(cdc.CURVES) if setting.cdc == "CURVE" else {}
    names = tuple((ordinal, standard_names.get(ordinal, name)) for ordinal, name in setting.choices.items())
    return _marked(cdc.setting(setting.cdc, setting.name, fc, setting.unit, low, high, names), setting.standard)


def of_output(output: Output) -> DataObject:
    names = tuple(output.choices.items())
    if output.cdc in cdc.CONTROLS:
        item = cdc.control(output.cdc, output.name, output.model, names)
    elif output.cdc in cdc.MEASUREMENTS:  # its meaning ends with its unit
        item = cdc.measurement(output.cdc, output.name, output.meaning.rpartition(", ")[2])
    else:
        item = cdc.status(output.cdc, output.name, names)
    return _marked(item, output.standard)


def _marked(item: DataObject, standard: bool) -> DataObject:
    return item if standard else cdc.extension(item, NAMESPACE)
