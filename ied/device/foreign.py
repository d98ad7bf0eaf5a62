"""When another vendor's node may run: only with settings that mean for our element what they meant for theirs.

A default of ours never decides what it measures, a number counts only with its unit, and a setting that the element
does not implement keeps the node off unless it is idle, or the user has chosen to ignore it.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from ied.bay.objects import VENDOR
from ied.device import modes, settings, values
from ied.device.stated import stated
from ied.protection.catalogue import FUNCTION
from ied.protection.element import Element
from ied.protection.setting import Setting
from scl.model import Attribute, Ied, LogicalNode, Value

# What a vendor's option reads when it changes nothing, or asks for what our elements do anyway.
_IDLE = {"0", "no", "false", "off", "none", "fundcomp", "all loops"}
# SIPROTEC 5 names a stage's kind in its prefix. The choices listed are then those that our element has by default.
_SIEMENS = {("ID_", "PTOC"): ("OpQty", "DirMod", "TmACrv"), ("II_", "PTOC"): ("OpQty", "DirMod")}


@dataclass(frozen=True, slots=True)
class Doubt:
    """`why` is empty for a setting that is simply not given."""

    name: str
    why: str = ""


def is_foreign(ied: Ied, node: LogicalNode) -> bool:
    return ied.manufacturer != VENDOR and not stated(node).own


def is_plain(ied: Ied, node: LogicalNode, kind: type[Element]) -> bool:
    """A vendor's switchgear and logic are wired inside the relay, where no file shows it. They run only on request."""
    if not is_foreign(ied, node) or kind.points or stated(node).wanted or node.value(FUNCTION.path):
        return False
    names = {one.name for one in kind.inputs}
    return node.ln_class[0] not in "PR" and not any(e.ied and e.int_addr.lstrip("!") in names for e in node.inputs)


def doubts(ied: Ied, ref: str, kind: type[Element], group: int, edits: settings.Edits) -> Iterator[Doubt]:
    """Of the element's own settings."""
    node = ied.node(ref)
    if not node or not is_foreign(ied, node):
        return
    by_phase = ied.manufacturer.upper() == "SIEMENS" and node.find("Str.phsA")
    implied = _SIEMENS.get((node.prefix, node.ln_class), ()) if by_phase else ()
    if modes.has_own_mode(node) and _own_value(node, ref, modes.OWN_MODE, group, edits) is None:
        yield Doubt("Mode", "the file does not say whether its Mode is on")
    for setting in kind.settings:
        if setting.name in stated(node).settings or setting.path in node.unreadable:
            continue
        filler = node.value(setting.path) not in (None, setting.default)  # a type's value is shared by many nodes
        decisive = setting.choices and kind.points and (setting.name not in implied or node.find(setting.name))
        if _own_value(node, ref, setting.path, group, edits) is not None:
            if why := misreading(node, setting):
                yield Doubt(setting.name, f"{setting.name} {why}")
        elif filler or decisive:
            yield Doubt(setting.name)


def unimplemented(ied: Ied, ref: str, kind: type[Element], group: int, edits: settings.Edits) -> dict[str, str]:
    """The vendor's settings that the element would pass over, with their values."""
    node, found = ied.node(ref), dict[str, str]()
    if not node or not is_foreign(ied, node) or node.ln_class[0] == "M":  # a meter trips nothing
        return found
    known = {FUNCTION.path, *(setting.path for setting in kind.settings), *[modes.OWN_MODE] * modes.has_own_mode(node)}
    for path, attribute in node.leaves():
        name = path.partition(".")[0]
        if attribute.fc in values.SETTING and path not in known and name not in stated(node).ignored:
            value = node.unreadable.get(path) or _own_value(node, ref, path, group, edits)
            if (
                value is not None
                and attribute.btype != "ObjRef"
                and not _is_idle(text := values.show(value, attribute))
            ):
                found.setdefault(name, text)
    return found


def _is_idle(text: str) -> bool:
    return not text or text.lower() in _IDLE


def _own_value(node: LogicalNode, ref: str, path: str, group: int, edits: settings.Edits) -> Value | None:
    given, key = node.values.get(path, {}), f"{ref}.{path}"
    return edits.get((key, group), edits.get((key, 0), given.get(group, given.get(0))))


def misreading(node: LogicalNode, setting: Setting) -> str:
    """Why the node's object of this name cannot be taken for the setting, if it cannot."""
    if not setting.standard:
        return "is the vendor's own object, and may mean something else"
    if settings.scale(node, setting) is None:
        return f"is not stated in {setting.unit or 'plain numbers'}, so it may be per unit"
    attribute = node.find(setting.path)
    names = dict(attribute.enum) if setting.name == "DirMod" and isinstance(attribute, Attribute) else {}
    if not names.get(2, "forward").lower().startswith("forw"):  # in a reported direction, forward is 1
        return "does not number its directions as the standard does"
    return ""
