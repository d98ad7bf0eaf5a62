"""Decides when a measurement has moved far enough to be reported."""

import re
from dataclasses import dataclass
from typing import Any

from ied.mms.tree import Point, Tree

WRITABLE = frozenset({"db", "dbRef", "dbAng", "dbAngRef"})

_FULL = 100_000  # db counts thousandths of a per cent
_DEFAULT, _DEFAULT_FREQUENCY, _DEFAULT_ANGLE = 200, 20, 278  # 0.2 %, 0.02 % and one degree
_MEASUREMENT = re.compile(r"(.+?)\.(mag|cVal\.mag|cVal\.ang)\.([fi])")


@dataclass(frozen=True, slots=True)
class Deadband:
    raw: Point | None  # instMag or instCVal
    angle: bool
    default: int
    db: Point | None
    reference: Point | None
    low: Point | None
    high: Point | None

    def passes(self, last: Any, value: Any) -> bool:
        if last is None:
            return True
        step = abs(value - last)
        if self.angle:
            step = abs((step + 180) % 360 - 180)
        share = (_number(self.db) if self.db else self.default) / _FULL
        return not step <= share * abs(self._scale(last))  # a NaN passes, and so does the value after it

    def _scale(self, last: float) -> float:
        if self.reference and self.reference.value is not None:
            span = _number(self.reference)
        else:
            span = _number(self.high) - _number(self.low)
        return span or (360 if self.angle else last)


def deadbands(tree: Tree) -> dict[Point, Deadband]:
    """The deadband of each `mag` and `cVal`. A `db` without a value takes the default, so that clients can read it."""
    found = {}
    for (ied, ref), point in tree.points.items():
        if (
            point.fc != "MX"
            or not isinstance(point.type.zero, int | float)
            or not (match := _MEASUREMENT.fullmatch(ref))
        ):
            continue
        owner, name, form = match.groups()
        angle = name == "cVal.ang"
        default = _DEFAULT_ANGLE if angle else _DEFAULT_FREQUENCY if owner.endswith(".Hz") else _DEFAULT
        db, limits = ("dbAng", "rangeAngC") if angle else ("db", "rangeC")
        names = (
            f"inst{name[0].upper()}{name[1:]}.{form}",
            db,
            f"{db}Ref",
            f"{limits}.min.{form}",
            f"{limits}.max.{form}",
        )
        raw, *settings = (tree.points.get((ied, f"{owner}.{name}")) for name in names)
        found[point] = band = Deadband(raw, angle, default, *settings)
        if band.db and band.db.value is None:
            band.db.set(band.db.type.fit(default))
    return found


def _number(point: Point | None) -> float:
    return point.value if point and isinstance(point.value, int | float) else 0
