"""What the page needs to know of each IED: its elements, settings, zones and switches. It loads the engine."""

import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from ied.device import foreign, settings
from ied.device.stated import stated
from ied.device.wiring import NodeWiring, Wiring, wire
from ied.messages import Edit
from ied.protection.catalogue import MEASURING
from ied.protection.setting import Setting
from ied.records.analysis import zones
from scl.model import LogicalNode, Station, Value

_POSITION = re.compile(r"(.+X(?:CBR|SWI)\d*)\.(Pos[ABC]?)")


def describe(station: Station, names: Sequence[str], edits: Sequence[Edit]) -> dict[str, Any]:
    relays = [
        _relay(w, {(e.ref, e.group) for e in edits if e.ied == w.ied.name and e.value != e.was})
        for w in wire(station, names)
    ]
    return {"file": Path(station.path).name, "relays": relays}


def _relay(wiring: Wiring, edited: set[tuple[str, int]]) -> dict[str, Any]:
    ied, running = wiring.ied, {wired.ref.partition("/")[0] for wired in wiring.running if wired.points}
    zeros = [(ref, node) for ref, node in ied.nodes() if node.ln_class == "LLN0" and ref.partition("/")[0] in running]
    initial = wiring.layout.initial.items()
    return {
        "name": ied.name,
        "desc": ied.desc,
        "initial": {
            ref: value for ref, value in initial if isinstance(value, int) and value and ref.endswith((".stVal", ".q"))
        },
        "elements": [
            _element(wiring, wired) | _settings(wiring, wired.ref, wired.node, wired.kind.settings, edited)
            for wired in wiring.nodes
        ],
        "devices": [
            {"ref": ref, "desc": "Measuring"} | _settings(wiring, ref, node, MEASURING, edited) for ref, node in zeros
        ],
        "switches": list(_switches(wiring)),
    }


def _element(wiring: Wiring, wired: NodeWiring) -> dict[str, Any]:
    kind, groups = wired.kind, _groups(wiring, wired.ref)
    streams = dict.fromkeys(tap[0] for point in wired.points for tap in point if tap)
    is_zone = kind.function == "distance" and not wired.problems
    return {
        "ref": wired.ref,
        "desc": wired.node.desc,
        "function": kind.function,
        "class": kind.ln_class,
        "off": "; ".join(problem.message for problem in wired.problems),
        "wanted": stated(wired.node).wanted or not foreign.is_foreign(wiring.ied, wired.node),
        "outputs": [
            {"name": o.name, "cdc": o.cdc, "meaning": o.meaning, "choices": dict(o.choices)} for o in kind.outputs
        ],
        "blockers": [{"ref": signal.key, "inverted": signal.inverted} for signal in wired.inputs.get("Blk", ())],
        "streams": [wiring.streams[ref].config.sv_id for ref in streams],
        "zones": [_zone(*wiring.settings_of(wired, group, {})) for group in groups] if is_zone else [],
    }


def _zone(values: Mapping[str, Any], problems: Sequence[object]) -> dict[str, Any] | None:
    if problems:
        return None
    k0, used = zones.k0(values), {"earth": values["GndEna"], "phase": values["PhEna"]}
    outlines = {name: zones.outline(values, name == "earth").round(3) for name in used if used[name]}
    points = {name: [[z.real, z.imag] for z in outline.tolist()] for name, outline in outlines.items()}
    return {"k0": [k0.real, k0.imag], "angle": values["LinAng"], **points}


def _settings(
    wiring: Wiring, ref: str, node: LogicalNode, declared: Sequence[Setting], edited: set[tuple[str, int]]
) -> dict[str, Any]:
    inst, control = settings.group_control(wiring.ied, ref)
    by_group = {group: settings.read(node, ref, declared, group, {})[0] for group in _groups(wiring, ref)}
    rows = [
        {
            "name": setting.name,
            "meaning": setting.meaning,
            "unit": setting.unit,
            "values": [_text(setting, values.get(setting.name)) for values in by_group.values()],
            "edited": [bool(edited & {(f"{ref}.{setting.path}", g) for g in (0, group)}) for group in by_group],
        }
        for setting in declared
    ]
    return {"settings": rows, "groupRef": f"{inst}/LLN0.SGCB.ActSG", "group": control.active}


def _groups(wiring: Wiring, ref: str) -> range:
    return range(1, min(settings.group_control(wiring.ied, ref)[1].groups, 255) + 1)


def _text(setting: Setting, value: Value | None) -> str | None:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int) and setting.choices:
        return setting.choices[value]
    return f"{value:.7g}" if isinstance(value, float) else None if value is None else str(value)


def _switches(wiring: Wiring) -> Iterator[dict[str, Any]]:
    """The IED's own, and those whose position it subscribes to. `control` is what operates each."""
    own = (f"{ref}.{item.name}" for ref, node in wiring.ied.nodes() for item in node.objects)
    found: dict[str, set[str]] = {}
    for position in filter(None, map(_POSITION.fullmatch, (*own, *wiring.objects.values()))):
        found.setdefault(position[1], set()).add(position[2])
    controls = {
        signal.data_object: f"{wired.ref}.Pos"
        for wired in wiring.running
        if wired.kind.ln_class == "CSWI"
        for signal in wired.inputs["Pos"]
    }
    for ref, names in found.items():
        first, *others, node = ref.split("/")
        # Another IED's breaker goes by that IED's name, and a node with namesakes by its device's.
        ambiguous = sum(each.endswith(f"/{node}") for each in found) > 1
        yield {
            "name": (first if node == "XCBR1" else f"{first} {node}") if others else first if ambiguous else node,
            "breaker": "XCBR" in node,
            "poles": [f"{ref}.{name}" for name in sorted(names - {"Pos"} if len(names - {"Pos"}) == 3 else names)],
            "control": controls.get(f"{ref}.Pos"),
        }
