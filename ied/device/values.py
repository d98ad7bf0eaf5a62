"""Values as users write them, and whether an attribute can hold them. Whatever is stored may be published."""

import re

from ied.device.modes import BEHAVIOURS
from ied.errors import suggest
from ied.messages import GOOD, INVALID, QUESTIONABLE, TEST
from scl.model import Attribute, LogicalNode, Value, leaves
from scl.values import from_text, to_text

SETTING = ("SP", "SG", "SE")  # functional constraints

_MAIN: tuple[str, ...] = ("stVal", "general", "setVal", "setCharact", "setSrcRef", "valWTr.posVal", "actVal")
_MAIN += tuple(f"{name}.{part}" for name in ("setMag", "mag", "cVal.mag", "mxVal", "instMag") for part in "fi")
_TEXTS = ("VisString", "Unicode", "ObjRef", "Currency")
_BITS = {"Dbpos": 2, "Tcmd": 2, "Check": 2, "Quality": 14, "Enum": 8, "Timestamp": 61}
_WORDS: dict[str, dict[str, Value]] = {
    "BOOLEAN": {"true": True, "false": False, "on": True, "off": False, "yes": True, "no": False},
    "Dbpos": {"open": 1, "closed": 2},
    "Quality": {"good": GOOD, "invalid": INVALID, "questionable": QUESTIONABLE, "test": TEST},
}


def main_attribute(node: LogicalNode, path: str) -> tuple[str, Attribute]:
    """The attribute at a path, or the one that holds an object's value. Raises ValueError."""
    for here in (path, *(f"{path}.{end}" for end in (*_MAIN, "f", "i"))):
        if isinstance(found := node.find(here), Attribute) and not found.children:
            return here, found
    if item := node.find(path):
        raise ValueError(f"{path} holds several values; name one, such as {next(leaves(item, path), (path,))[0]}")
    names = [name for name, _ in node.leaves()] if "." in path else [item.name for item in node.objects]
    raise ValueError(f"{node.name} has no {path!r:.80}; {suggest(path, names)}")


def parse(text: str, attribute: Attribute) -> Value:
    """Raises ValueError, saying what was expected."""
    words, word = _WORDS.get(attribute.btype, {}), text.strip()
    value: Value | None
    try:
        if attribute.btype == "Quality" and word.lower() not in words:
            value = int(word) if word.isdecimal() else None
        else:
            value = words[word.lower()] if word.lower() in words else from_text(word, attribute)
    except ValueError as expected:
        raise ValueError(f"{text!r:.60} will not do; give {expected}") from None
    if value is None or not fits(attribute, value):
        raise ValueError(f"{text!r:.60} is no {attribute.btype}" + f"; give {', '.join(words)}" * bool(words))
    return value


def show(value: Value, attribute: Attribute) -> str:
    """In words that `parse` takes."""
    word = next((word for word, meant in _WORDS.get(attribute.btype, {}).items() if meant == value), "")
    return word or (f"{value:.7g}" if isinstance(value, float) else to_text(value, attribute))


def fits(attribute: Attribute, value: object) -> bool:
    btype, digits = attribute.btype, int("".join(re.findall(r"\d", attribute.btype)) or 0)
    if btype.startswith(_TEXTS):
        plain = isinstance(value, str) and value.isprintable() and (value.isascii() or btype.startswith("Unicode"))
        return plain and len(str(value).encode()) <= (digits or 129)
    if btype.startswith(("Octet", "EntryID")):
        return isinstance(value, bytes) and len(value) <= (digits or 8)
    if not isinstance(value, int | float):
        return False
    if btype.startswith("FLOAT"):
        return abs(value) < 3e38
    bits = 1 if btype == "BOOLEAN" else digits or _BITS.get(btype, 8)
    low = -(2 ** (bits - 1)) if btype == "Enum" or (btype.startswith("INT") and not btype.endswith("U")) else 0
    if btype == "Enum" and attribute.enum:
        return value in dict(attribute.enum)
    return low <= value < low + 2**bits and value == int(value)


def typed(key: str, attribute: Attribute, value: Value) -> Value:
    """The value in its attribute's Python type. Raises ValueError."""
    if key.endswith(".Mod.stVal") and value not in BEHAVIOURS:
        raise ValueError(f"{value!r:.60} is not a mode")
    if not fits(attribute, value):
        raise ValueError(f"{key} cannot take {value!r:.60}: it is {attribute.btype}")
    if isinstance(value, str | bytes):
        return value
    return (
        float(value)
        if attribute.btype.startswith("FLOAT")
        else bool(value)
        if attribute.btype == "BOOLEAN"
        else int(value)
    )


def beyond_limits(node: LogicalNode, path: str, value: Value) -> str:
    """Says so if a setting lies outside its own `minVal` and `maxVal`. Tools write 0 to 0 for no limits."""
    name, _, rest = path.partition(".")
    if rest not in ("setVal", "setMag.f", "setMag.i") or not isinstance(value, int | float):
        return ""
    end = rest.removeprefix("setVal").removeprefix("setMag")
    low, high = node.value(f"{name}.minVal{end}"), node.value(f"{name}.maxVal{end}")
    if not (isinstance(low, int | float) and isinstance(high, int | float) and low < high):
        return ""
    within = low - 1e-6 * abs(low) <= value <= high + 1e-6 * abs(high)  # they have been through a FLOAT32
    return "" if within else f"{name}: {value:.10g} is outside {low:.10g} to {high:.10g}"
