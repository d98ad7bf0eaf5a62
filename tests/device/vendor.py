"""A relay as another vendor might describe it, with a merging unit of sixteen channels."""

from dataclasses import replace

import numpy as np

import scl
from ied.bay import objects
from ied.device import overlay
from ied.device.wiring import Wiring
from scl import cdc
from scl.model import DataSet, ExtRef, GooseControl, Ied, LogicalDevice, LogicalNode, Member, SettingControl
from tests.signals import build

MODES = ((5, "Off"), (1, "On"), (3, "Test"))
DIRECTIONS = ((1, "NonDirectional"), (2, "Forward"), (3, "Reverse"))
PATHS = {"ASG": "setMag.f", "CURVE": "setCharact"}
STAGE = {"StrVal": ("ASG", 1000.0, "A"), "OpDlTmms": ("ING", 40), "Mode": ("ENG", [1, 5], "", MODES)}


def relay(folder, settings=None, maker="SIEMENS", prefix="ID_", bound=True, sensors=0, **changed):
    """`changed` are the stage's settings, each as class, value, unit and names. It goes through a real file."""
    station = build(folder, {"MMXU1": None}, units=("MU", "OTHER"), frequency=50)
    stage = LogicalNode(
        "PTOC", "1", prefix, objects=(*objects.COMMON, cdc.status("ACD", "Str"), cdc.status("ACT", "Op"))
    )
    for name, form in (STAGE | changed).items():
        if form:
            kind, value, unit, names = (*form, "", ())[:4] if len(form) == 2 else (*form, ())[:4]
            stage.objects += (cdc.setting(kind, name, "SE", unit, enum=names),)
            path = f"{name}.{PATHS.get(kind, 'setVal')}"
            stage.values[path] = dict(enumerate(value if isinstance(value, list) else [value] * 2, 1))
    breaker = LogicalNode("XCBR", "1", objects=(*objects.COMMON, cdc.control("DPC", "Pos"), cdc.status("SPS", "Cmd")))
    zero = LogicalNode("LLN0", objects=objects.COMMON, setting_control=SettingControl(2))
    zero.data_sets["Out"] = DataSet("Out", [Member("P/XCBR1.Cmd.stVal", "ST"), Member("P/XCBR1.Cmd.q", "ST")])
    zero.goose.append(GooseControl("gcb", "Out", address=scl.model.Address("01:0c:cd:01:00:09", 9)))
    zero.inputs = [ExtRef(f"ch{k}", "MU", f"MU01/TCTR{k}.AmpSv", "SMV") for k in (1, 2, 3) if bound]
    nodes = [zero, stage, breaker, *(LogicalNode("TCTR", str(k + 1), objects=objects.COMMON) for k in range(sensors))]
    station.ieds["R"] = Ied("R", {"P": LogicalDevice("P", "RP", {n.name: n for n in nodes})}, manufacturer=maker)
    _widen(station.ieds["OTHER"].devices["MU01"])
    (path := folder / "vendor.scd").write_text(scl.dumps(station))
    station = scl.load(path)
    overlay.apply(station, {"ieds": {"R": settings or {}}})
    return station


def _widen(device):
    members = device.nodes["LLN0"].data_sets["PhsMeas1"].members
    for name, node in list(device.nodes.items()):
        if node.ln_class in ("TCTR", "TVTR"):
            second = replace(node, inst=str(int(node.inst) + 4))
            device.nodes[second.name] = second
            members += [replace(m, ref=m.ref.replace(name, second.name)) for m in members if f"/{name}." in m.ref]


def why_off(station):
    [stage] = Wiring(station, station.ieds["R"]).nodes
    return "; ".join(problem.message for problem in stage.problems)


def on_channels(source, samples):
    """Columns IA to VN, each put where a stream's first channel of that kind lies."""
    wide = np.zeros((len(samples), len(source.channels)))
    for k, name in enumerate(("IA", "IB", "IC", "IN", "VA", "VB", "VC", "VN")):
        if (label := f"{source.config.sv_id} {name}") in source.names:
            wide[:, source.names.index(label)] = samples[:, k]
    return wide
