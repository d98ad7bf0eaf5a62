"""What an element declares about itself. Validation, SCL types, the MMS model and the manual all come from this."""

import math
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

from ied.errors import suggest

Value = bool | int | float | str | bytes

_PATHS = {"ASG": "setMag.f", "CURVE": "setCharact"}
_FLAGS = {"true": True, "on": True, "yes": True, "false": False, "off": False, "no": False}


@dataclass(frozen=True)
class Setting:
    """One setting. Without a default it must be given, or the element stays off."""

    name: str
    cdc: str
    meaning: str
    _: KW_ONLY
    unit: str = ""
    low: float = -math.inf
    high: float = math.inf
    default: Any = None
    choices: Mapping[int, str] = field(default_factory=dict)
    standard: bool = False  # whether IEC 61850-7-4 has this object in the element's class

    @property
    def path(self) -> str:
        return f"{self.name}.{_PATHS.get(self.cdc, 'setVal')}"

    @property
    def range(self) -> str:
        if self.cdc in ("ASG", "ING"):
            return f"{self.low:.10g} to {self.high:.10g} {self.unit}".strip()
        return {"SPG": "true, false", "VSG": "text"}.get(self.cdc) or ", ".join(self.choices.values())

    def parse(self, given: Any) -> Value:
        """The value as it is stored; a choice is its ordinal. Raises ValueError, saying what is allowed."""
        if self.cdc == "VSG":
            return str(given)
        if self.cdc == "SPG":
            if (flag := _FLAGS.get(str(given).lower())) is None:
                raise ValueError(f"{given!r} is neither true nor false")
            return flag
        if self.choices:
            for ordinal, name in self.choices.items():
                if str(given).lower() in (str(ordinal), name.lower()):
                    return ordinal
            raise ValueError(f"{given!r} is not a choice; {suggest(str(given), self.choices.values())}")
        if isinstance(given, bool) or not isinstance(given, int | float):
            raise ValueError(f"{given!r} is not a number; give {self.range}, with a decimal point and no unit")
        # A limit that has been through a FLOAT32 is still within range.
        if not self.low - 1e-7 * abs(self.low) <= given <= self.high + 1e-7 * abs(self.high):
            raise ValueError(f"{given:.10g} is outside {self.range}")
        if self.cdc == "ING" and given != int(given):
            raise ValueError(f"{given:g} is not a whole number")
        return int(given) if self.cdc == "ING" else float(given)


def number(name: str, unit: str, low: float, high: float, meaning: str, **more: Any) -> Setting:
    return Setting(name, "ASG", meaning, unit=unit, low=low, high=high, **more)


def integer(name: str, unit: str, low: int, high: int, meaning: str, **more: Any) -> Setting:
    return Setting(name, "ING", meaning, unit=unit, low=low, high=high, **more)


def millis(name: str, meaning: str, **more: Any) -> Setting:
    return integer(name, "ms", 0, 3_600_000, meaning, **more)


def flag(name: str, meaning: str, **more: Any) -> Setting:
    return Setting(name, "SPG", meaning, **more)


def choice(name: str, choices: Mapping[int, str], meaning: str, **more: Any) -> Setting:
    return Setting(name, "ENG", meaning, choices=choices, **more)


def text(name: str, meaning: str, **more: Any) -> Setting:
    return Setting(name, "VSG", meaning, **more)


@dataclass(frozen=True)
class Input:
    """A named input, wired to any number of signals."""

    name: str
    meaning: str
    required: bool = False


@dataclass(frozen=True)
class Output:
    """A data object that the element drives. `model` is the ctlModel of a controllable one."""

    name: str
    cdc: str
    meaning: str
    _: KW_ONLY
    standard: bool = False
    choices: Mapping[int, str] = field(default_factory=dict)
    model: int = 0


START = Output("Str", "ACD", "The element has picked up", standard=True)
OPERATE = Output("Op", "ACT", "The element calls for a trip", standard=True)

NON_DIRECTIONAL, FORWARD, REVERSE = 1, 2, 3  # as DirMod counts them
