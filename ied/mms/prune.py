"""Cuts from a data type what MMS or libiec61850 cannot hold. The library trusts its model, and crashes on a bad one."""

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial

from ied.mms.values import TYPES
from scl.model import Attribute, DataObject

Item = DataObject | Attribute

NAME_LENGTH = 64
ARRAY_LENGTH = 1024
# In the order of the library's FunctionalConstraint.
CONSTRAINTS = ("ST", "MX", "SP", "SV", "CF", "DC", "SG", "SE", "SR", "OR", "BL", "EX", "CO")

_COMMAND = {"ctlVal", "origin", "ctlNum", "T", "Test"}
_ADDRESS = (("Addr", "Octet6"), ("PRIORITY", "INT8U"), ("VID", "INT16U"), ("APPID", "INT16U"))


def is_name(name: str, room: int = NAME_LENGTH) -> bool:
    return len(name) <= room and re.fullmatch(r"[A-Za-z0-9_-]+", name) is not None


def prune(items: Iterable[Item], room: int, lost: Callable[[str, str], None], in_array: bool = False) -> list[Item]:
    """What can be served of `items`, in names of `room` characters. `lost` gets each cut part's path, and why."""
    kept: dict[tuple[str, str], Item] = {}
    for item in items:
        if isinstance(item, Attribute) and item.btype == "PhyComAddr":
            item = replace(item, btype="Struct", children=tuple(Attribute(n, item.fc, t) for n, t in _ADDRESS))
        if fault := _fault(item, room, in_array):
            lost(item.name, fault)
            continue
        if isinstance(item, DataObject) or item.btype == "Struct":
            lost_inside = partial(_lost_in, item.name, lost)
            children = prune(item.children, room - len(item.name) - 1, lost_inside, in_array or item.count > 0)
            if isinstance(item, DataObject):
                children = _without_stray_controls(children, lost_inside)
            item = replace(item, children=tuple(children))  # type: ignore[arg-type]
            if fault := _fault_within(item):
                lost(item.name, fault)
                continue
        # One name may stand under several constraints, as a setting does under SG and SE.
        kept.setdefault((item.name, item.fc if isinstance(item, Attribute) else ""), item)
    return list(kept.values())


def _lost_in(parent: str, lost: Callable[[str, str], None], path: str, why: str) -> None:
    lost(f"{parent}.{path}", why)


def _without_stray_controls(children: list[Item], lost: Callable[[str, str], None]) -> list[Item]:
    """The library holds an object's CO data only as Oper and its companions."""
    controls = {child.name for child in children if isinstance(child, Attribute) and child.fc == "CO"}
    stray = controls - {"Oper", "SBO", "SBOw", "Cancel"} if "Oper" in controls else controls
    for name in sorted(stray):
        lost(name, "it is a control without Oper")
    return [c for c in children if not (isinstance(c, Attribute) and c.fc == "CO" and c.name in stray)]


def _fault(item: Item, room: int, in_array: bool) -> str:
    if not is_name(item.name, room):
        return f"its MMS name has odd characters or more than {NAME_LENGTH}"
    if item.count and in_array:
        return "it is an array inside an array"
    if not 0 <= item.count <= ARRAY_LENGTH:
        return f"it has more than {ARRAY_LENGTH} elements"
    if isinstance(item, DataObject):
        return ""
    if item.fc not in CONSTRAINTS:
        return f"its constraint {item.fc!r} is unknown"
    if item.fc == "CO" and in_array:
        return "it is a control inside an array"
    return "" if item.btype in TYPES or item.btype == "Struct" else f"its type {item.btype!r} is unknown"


def _fault_within(item: Item) -> str:
    names = {child.name for child in item.children}
    if not names:
        return "it is empty"
    if isinstance(item, Attribute) and item.fc == "CO" and item.name in ("Oper", "SBOw", "Cancel"):
        missing = (_COMMAND if item.name == "Cancel" else _COMMAND | {"Check"}) - names
        return f"it lacks {', '.join(sorted(missing))}" if missing else ""
    return ""
