"""The parts of a network, as a user writes them. Ohms, kilometres, seconds; kV are rms between phases."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, ConfigDict, Field, model_validator

from ied.yamlfile import Strict


def _pair(value: Any) -> Any:
    if isinstance(value, complex):
        return value.real, value.imag
    if isinstance(value, list | tuple):
        return value
    if found := re.fullmatch(r"([\d.eE-]+)\+(?:j([\d.eE-]+)|([\d.eE-]+)j)", re.sub(r"\s", "", str(value))):
        return found[1], found[2] or found[3]
    raise ValueError("write an impedance as 2.7 + j8.4 or [2.7, 8.4]")


def _rising(points: list[tuple[float, float]]) -> list[tuple[float, float]]:
    if any(a[0] >= b[0] or a[1] >= b[1] for a, b in zip(points, points[1:], strict=False)):
        raise ValueError("both current and flux must rise from each point to the next")
    return points


def _kilovolts(value: float) -> float:
    if value > 2000:
        raise ValueError("give kilovolts, not volts")
    return value


def _microsiemens(value: float) -> float:
    if 0 < value < 0.001:
        raise ValueError("give microsiemens a kilometre, not siemens")
    return value


Positive = Annotated[float, Field(ge=1e-9, le=1e9)]
NotNegative = Annotated[float, Field(ge=0, le=1e9)]
Kilovolts = Annotated[Positive, AfterValidator(_kilovolts)]
Susceptance = Annotated[NotNegative, AfterValidator(_microsiemens)]
Fraction = Annotated[float, Field(ge=0, le=0.5)]
Impedance = Annotated[tuple[NotNegative, Positive], BeforeValidator(_pair)]
Earthing = Annotated[tuple[NotNegative, NotNegative], BeforeValidator(_pair)]
Curve = Annotated[list[tuple[Positive, Positive]], Field(min_length=1, max_length=100), AfterValidator(_rising)]
PerUnitFlux = Annotated[float, Field(gt=-1, lt=1)]
Remanence = tuple[PerUnitFlux, PerUnitFlux, PerUnitFlux]


class Source(Strict):
    """An earthed voltage behind an impedance. Phase A is a sine at `angle` degrees at time zero."""

    bus: str
    kv: Kilovolts
    pu: NotNegative = 1
    angle: float = 0
    z1: Impedance
    z0: Impedance | None = None
    impedance_scale: Positive = 1


class Coupling(Strict):
    line: str
    z0m: Impedance


class Line(Strict):
    """A transposed line: ohms and microsiemens a kilometre."""

    model_config = ConfigDict(populate_by_name=True)

    start: str = Field(alias="from")
    to: str
    km: float = Field(ge=0.001, le=2000)
    z1: Impedance
    z0: Impedance
    b1: Susceptance = 0
    b0: Susceptance = 0
    coupling: Coupling | None = None
    discharge: Positive = 2  # time constant of a trapped charge


class Winding(Strict):
    bus: str
    kv: Kilovolts
    z: Impedance  # of one coil, at its own voltage
    tap: float = Field(1, ge=0.5, le=1.5)
    earthing: Earthing = (0, 0)


class Transformer(Strict):
    """A bank of three cores. The magnetising curve is in peak amperes and webers, on the first winding's coil."""

    mva: Positive
    group: str
    windings: dict[str, Winding] = Field(min_length=2, max_length=4)
    magnetising: Curve | None = None
    core_loss: Annotated[float, Field(ge=1e-6, le=0.1)] = 0.0005
    remanence: Remanence = (0, 0, 0)

    def connections(self) -> list[tuple[str, int]]:
        """Each winding's connection and clock number."""
        return [(kind, int(clock or 0)) for kind, clock in re.findall(r"(YN?|ZN?|D)(\d*)", self.group.upper())]


class Reactor(Strict):
    """An earthed star of three gapped cores."""

    bus: str
    kv: Kilovolts
    mvar: Positive
    quality: Positive = 300
    knee: float = Field(1.5, gt=1, le=10)  # per unit of rated flux
    saturated: float = Field(0.4, gt=0, le=1)  # the core's slope past the knee, over the slope before it
    leakage: float = Field(0.3, ge=0.01, le=0.9)  # the share of the reactance that is outside the core
    earthing: Earthing = (0, 0)


class Load(Strict):
    """A constant impedance in star. Negative `mvar` is capacitive."""

    bus: str
    kv: Kilovolts
    mw: NotNegative
    mvar: float = 0
    earthed: bool = True
    closed: bool = True


class InBay(Strict):
    """Sits between a bus and the part, or the other bus, that `to` names."""

    bus: str
    to: str


class Breaker(InBay):
    closed: bool = True
    opening: NotNegative = 0.03  # from the command until the contacts part
    closing: NotNegative = 0.06


class Mov(Strict):
    """Conducts ka * (v / kv) ** exponent, in peak values."""

    kv: Kilovolts
    ka: Positive = 10
    exponent: float = Field(15, ge=2, le=60)


class Gap(Strict):
    kv: Kilovolts  # peak
    reinsert: Positive = 0.2
    ohms: Positive = 0.5


class Capacitor(InBay):
    ohms: Positive
    mov: Mov | None = None
    gap: Gap | None = None
    bypassed: bool = False


class Ct(Strict):
    """A core that saturates, given by its knee in secondary rms volts or by a curve of peak amperes and webers."""

    ratio: Positive = 400
    knee: Positive = 400
    curve: Curve | None = None
    resistance: NotNegative = 0.75
    burden: Positive = 1
    burden_x: NotNegative = 0
    remanence: Remanence = (0, 0, 0)


class Unit(Strict):
    """A merging unit. Current is positive from the bus towards `to`; with no `to` it measures voltage alone."""

    bus: str
    to: str | None = None
    reverse: bool = False
    vt: Literal["line", "bus"] = "line"
    cvt: Literal["passive", "active"] | None = None
    ct: Ct | None = None
    neutral: bool = False  # IN comes from a CT in the star point, positive from earth
    neutral_ct: Ct | None = None
    star_end: bool = False  # the phase CTs are at the star end of the coils, positive from the star point
    antialias: NotNegative = 1800  # hertz; 0 for none

    @model_validator(mode="after")
    def _measures_current(self) -> Self:
        if self.to is None and (self.ct or self.neutral):
            raise ValueError("a unit with a CT needs the key 'to'")
        if self.neutral_ct and not self.neutral:
            raise ValueError("neutral_ct needs 'neutral: true'")
        return self


class Imperfections(Strict):
    """What `field: true` adds."""

    unbalance: Fraction = 0.003
    fifth: Fraction = 0.012
    seventh: Fraction = 0.006
    ratio_error: Fraction = 0.005
    noise_amperes: NotNegative = 0.5
    noise_volts: NotNegative = 100
