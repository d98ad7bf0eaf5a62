"""The form of a plan file. A case's body is checked after its parameters have been put in."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from ied.lab.impairments import Impairment
from ied.lab.network import Event
from ied.lab.testset import State
from ied.yamlfile import Strict, Versioned

_listed = BeforeValidator(lambda given: given if isinstance(given, list) else [given])
Names = Annotated[list[str], _listed]
Poles = Annotated[
    Literal["A", "B", "C", "AB", "BC", "AC", "ABC"],
    BeforeValidator(lambda given: "".join(sorted(given.upper())) if isinstance(given, str) else given),
]
Scalar = bool | int | float | str
Seconds = Annotated[float, Field(ge=0, le=3600)]


class Expectation(Strict):
    """About a signal, a breaker, or a measured value."""

    signal: Names = []
    becomes: Scalar | None = None  # what counts as a rise; true by default
    after: float | str | None = None  # seconds, or a signal's rise: where looking starts and time counts from
    until_ms: float | None = Field(None, gt=0)
    rises: bool | None = None
    within_ms: float | None = None
    between_ms: tuple[float, float] | None = None
    not_before_ms: float | None = None
    poles: Poles | None = None
    count: int | None = Field(None, ge=0)
    final: Scalar | None = None
    level: str | None = None  # the test set's channel, or hz, to read when the signal rises

    breaker: Names = []
    open: Poles | None = None
    closed: Poles | None = None

    measure: Literal["current", "voltage", "impedance"] | None = None
    on: Names = []
    loop: Literal["A", "B", "C", "AG", "BG", "CG", "AB", "BC", "CA", "N", "highest"] = "highest"
    k0: tuple[float, float] = (0, 0)
    peak: bool = False
    at: Seconds | None = None

    value: float | None = None
    percent: float | None = Field(None, ge=0)
    min: float | None = None
    max: float | None = None
    angle: float | None = None
    degrees: float | None = Field(None, ge=0)

    @property
    def must_rise(self) -> bool:
        timed = (self.within_ms, self.between_ms, self.poles, self.level)
        return bool(self.rises or self.count) or any(each is not None for each in timed)

    @property
    def has_limits(self) -> bool:
        return any(each is not None for each in (self.value, self.min, self.max))

    @property
    def of_rises(self) -> bool:
        return self.must_rise or any(each is not None for each in (self.rises, self.count, self.not_before_ms))

    @model_validator(mode="after")
    def _checks_something(self) -> Self:
        subjects = [name for name in _KEYS if getattr(self, name)]
        if len(subjects) != 1:
            raise ValueError("give one of 'signal', 'breaker' and 'measure'")
        given = {name for name in self.model_fields_set if getattr(self, name) is not None}
        if stray := sorted(given - {*subjects, *_KEYS[subjects[0]].split()}):
            raise ValueError(f"'{stray[0]}' does not go with '{subjects[0]}'; remove it")
        for a, b in (("value", "percent"), ("angle", "degrees")):
            if (a in given) != (b in given):
                raise ValueError(f"give '{a}' and '{b}' together")
        if self.rises is False and (self.must_rise or self.not_before_ms is not None):
            raise ValueError("'rises: false' takes no times or poles; bound it with 'after' and 'until_ms'")
        if self.level and not self.has_limits:
            raise ValueError("'level' needs 'value' and 'percent', or 'min' or 'max'")
        if self.measure and not (self.on and self.has_limits):
            raise ValueError("a measure needs 'on', and 'value' and 'percent', or 'min' or 'max'")
        if self.measure == "impedance" and self.loop in ("highest", "N"):
            raise ValueError("an impedance needs its 'loop', such as AG or BC")
        if self.breaker and (self.open is None) == (self.closed is None):
            raise ValueError("give the poles that end 'open', or those that end 'closed'")
        if self.signal and not (self.of_rises or self.has_limits or self.final is not None):
            raise ValueError("this checks nothing; add 'rises', 'within_ms', 'final' or the like")
        return self


_KEYS = {
    "signal": "becomes after until_ms rises within_ms between_ms not_before_ms poles count final level at value "
    "percent min max",
    "breaker": "open closed",
    "measure": "on loop k0 peak at value percent min max angle degrees",
}


class Command(Strict):
    """A control, a write, a change of setting group, or a signal from an IED that does not run."""

    at: Seconds = 0
    control: str | None = None
    write: str | None = None
    group: str | None = None  # IED/device
    signal: str | None = None
    value: Scalar
    test: bool = False
    origin: int = Field(2, ge=0, le=8)
    refused: str | None = None  # the cause that is expected; otherwise it must be accepted

    @property
    def target(self) -> str:
        return self.control or self.write or self.group or self.signal or ""

    @model_validator(mode="after")
    def _has_one_target(self) -> Self:
        if sum(map(bool, (self.control, self.write, self.group, self.signal))) != 1:
            raise ValueError("give one of 'control', 'write', 'group' and 'signal'")
        if self.signal and self.refused:
            raise ValueError("a signal is never refused; remove 'refused'")
        return self


class Body(Strict):
    """One case."""

    duration: float | None = Field(None, gt=0, le=600)
    loop: Literal["open", "closed"] | None = None
    zero: Seconds | None = None  # from when operate times count
    changes: dict[str, Any] = {}
    settings: dict[str, dict[str, Any]] = {}
    events: list[Event] = []
    states: list[State] = []
    impairments: list[Impairment] = []
    commands: list[Command] = []
    expect: list[Expectation] = []


class Template(Strict):
    """A body before its parameters are put in."""

    let: dict[str, Any] = {}
    duration: Any = None
    loop: Any = None
    zero: Any = None
    changes: dict[str, Any] = {}
    settings: dict[str, Any] = {}
    events: list[dict[str, Any] | str] = []
    states: list[dict[str, Any] | str] = []
    impairments: list[dict[str, Any] | str] = []
    commands: list[dict[str, Any] | str] = []
    expect: list[dict[str, Any] | str] = []


class Steps(Strict):
    start: float = Field(alias="from")
    to: float
    step: float = Field(gt=0)


class Range(Strict):
    start: float = Field(alias="from")
    to: float
    log: bool = False


class Axes(Strict):
    x: str
    y: str | None = None


Choices = Annotated[list[Any], Field(min_length=1)]


class Group(Template):
    """Every row, with every point of the sweep, with `count` draws."""

    name: str = Field(min_length=1, max_length=100)
    rows: list[dict[str, Any]] = Field([{}], min_length=1)
    sweep: dict[str, Steps | Choices] = {}
    draw: dict[str, Range | Choices] = {}
    count: int = Field(1, ge=1)
    when: str | bool = True
    plot: Axes | None = None


class Statistic(Strict):
    """The operate times of some signals, side by side."""

    name: str = ""
    signals: Annotated[Names, Field(min_length=1)]
    cases: Names = []  # by name; by default all
    when: str | bool = True
    by: str | None = None
    mean_ms: float | None = None
    max_ms: float | None = None
    percent: float | None = Field(None, ge=0, le=100)  # the least share of cases that operate; with a limit, 100

    @property
    def has_limits(self) -> bool:
        return any(limit is not None for limit in (self.mean_ms, self.max_ms, self.percent))


class Form(Versioned):
    name: str = ""
    scl: str
    network: str | None = None
    settings: str | dict[str, Any] | None = None
    ieds: Names = []
    streams: dict[str, str] = {}
    seed: int = Field(0, ge=0)
    goose_ms: float = Field(2, ge=0.1, le=100)
    rest: float = Field(3, ge=0.2, le=600)
    common: Template = Template()
    cases: list[Group] = Field(min_length=1)
    statistics: list[Statistic] = []
    shared: Any = None  # a place for YAML anchors
