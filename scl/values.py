"""The text of a `Val` to a value of its attribute's type, and back."""

import base64
import math
import re
from datetime import UTC, datetime

from scl.model import Attribute, Value

_BOOLEANS = {"true": True, "1": True, "false": False, "0": False}
_CODED = {
    "Dbpos": ((0, "intermediate"), (1, "off"), (2, "on"), (3, "bad"), (0, "intermediate-state"), (3, "bad-state")),
    "Tcmd": ((0, "stop"), (1, "lower"), (2, "higher"), (3, "reserved")),
}
_TEXTS = ("VisString", "Unicode", "ObjRef", "Currency")


def from_text(text: str, attribute: Attribute) -> Value | None:
    """None where the text is blank or the type has no written form. ValueError says what was expected."""
    btype = attribute.btype
    if btype.startswith(_TEXTS):
        return text
    if names := attribute.enum or _CODED.get(btype):
        return _ordinal(text, names)
    if not text:
        return None
    if btype == "BOOLEAN":
        if text.lower() not in _BOOLEANS:
            raise ValueError("true or false")
        return _BOOLEANS[text.lower()]
    if btype.startswith("FLOAT"):
        return _number(text)
    if size := re.fullmatch(r"INT(\d{1,3})(U?)", btype):
        low = 0 if size[2] else -(2 ** (int(size[1]) - 1))
        high = low + 2 ** int(size[1]) - 1
        value = int(text) if re.fullmatch(r"[-+]?[0-9]{1,40}", text) else _number(text)
        if value != int(value) or not low <= value <= high:
            raise ValueError(f"a whole number from {low} to {high}")
        return int(value)
    if btype.startswith("Octet"):
        return _octets(text)
    return _time(text) if btype == "Timestamp" else None


def to_text(value: Value, attribute: Attribute) -> str:
    if isinstance(value, bytes):
        return value.hex()
    if attribute.btype == "BOOLEAN":
        return "true" if value else "false"
    if attribute.btype == "Timestamp":
        return datetime.fromtimestamp(int(value) / 1e9, UTC).isoformat(timespec="milliseconds")[:-6]
    names = attribute.enum or _CODED.get(attribute.btype, ())
    number = str(value).removesuffix(".0") if isinstance(value, float) else str(value)
    return next((name for ordinal, name in names if ordinal == value), number)


def _ordinal(text: str, names: tuple[tuple[int, str], ...]) -> int | None:
    # The exact name wins: "m" and "M" are different multipliers, and some names are digits.
    for matches in (
        [ordinal for ordinal, name in names if name == text],
        [ordinal for ordinal, name in names if name.lower() == text.lower()],
        [ordinal for ordinal, _ in names if str(ordinal) == text],
    ):
        if matches:
            return matches[0]
    if text:
        raise ValueError(f"one of {', '.join(name for _, name in names[:8])}{', ...' * (len(names) > 8)}")
    return None


def _number(text: str) -> float:
    try:
        if math.isfinite(value := float(text)):
            return value
    except ValueError:
        pass
    raise ValueError("a number, with a point for decimals")


def _octets(text: str) -> bytes:
    """Tools write hexadecimal or base64."""
    try:
        return bytes.fromhex(text) if re.fullmatch(r"([0-9a-fA-F]{2} ?)+", text) else base64.b64decode(text)
    except ValueError:
        raise ValueError("hexadecimal or base64") from None


def _time(text: str) -> int:
    try:
        time = datetime.fromisoformat(text)
    except ValueError:
        raise ValueError("a time such as 2024-01-31T12:00:00.000") from None
    return round(time.replace(tzinfo=time.tzinfo or UTC).timestamp() * 1000) * 10**6
