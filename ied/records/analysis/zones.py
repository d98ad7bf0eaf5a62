"""A distance zone's outline in the R-X plane, from its settings.

These are the static shapes. Memory polarising swells a mho towards the source while a fault lasts.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ied.protection.distance import MHO
from ied.protection.setting import FORWARD


def k0(values: Mapping[str, Any]) -> complex:
    return values["K0Fact"] * _unit(values["K0FactAng"])


def outline(values: Mapping[str, Any], earth: bool) -> np.ndarray:
    line = values["LinAng"]
    reach, sign = values["PoRch"] * _unit(line), 1 if values["DirMod"] == FORWARD else -1
    if values["Shape"] == MHO:
        torque = values["TrqAng"] or line
        diameter = values["PoRch"] / _unit(line - torque).real * _unit(torque)
        return sign * diameter / 2 * (1 + np.exp(2j * np.pi * np.linspace(0, 1, 121)))
    side = values["RisGndRch" if earth else "RisPhRch"]
    top, right, left = (reach, values["TiltAng"]), (side, line), (-side, line)
    low, high = (0, -18), (0, 114)  # the directional lines
    shoulder = _crossing(high, left)
    upper = (
        [_crossing(top, left), shoulder] if 0 < shoulder.imag < _crossing(top, left).imag else [_crossing(top, high)]
    )
    return sign * np.array([0, _crossing(low, right), _crossing(right, top), *upper, 0])


def turned(values: Mapping[str, Any], torque: float) -> dict[str, Any]:
    """The same mho circle at another torque angle, as in a relay whose reach is set along that angle."""
    line = values["LinAng"]
    diameter = values["PoRch"] / _unit(line - (values["TrqAng"] or line)).real
    return {"TrqAng": torque, "PoRch": diameter * _unit(line - torque).real}


def _unit(degrees: float) -> complex:
    return complex(np.exp(1j * np.radians(degrees)))


def _crossing(a: tuple[complex, float], b: tuple[complex, float]) -> complex:
    """Of two lines, each a point and an angle."""
    return a[0] + _unit(a[1]) * ((b[0] - a[0]) / _unit(b[1])).imag / (_unit(a[1] - b[1]).imag or 1e-9)
