"""What can go wrong between a publisher and its subscribers."""

import math
from typing import Annotated, Literal

from pydantic import Field

from ied.yamlfile import Strict

Milliseconds = Annotated[float, Field(ge=0, le=1000)]


class _Impairment(Strict):
    on: str  # a merging unit; for GOOSE, an IED
    to: str | None = None  # one subscriber; by default all
    at: float = Field(0, ge=0)
    duration: float | None = Field(None, gt=0)

    @property
    def span(self) -> tuple[float, float]:
        """One that is there from the start is there in the lead-in too."""
        return self.at or -math.inf, self.at + (self.duration or math.inf)

    def holds(self, time: float) -> bool:
        return self.span[0] <= time < self.span[1]


class Delay(_Impairment):
    """Every frame is late by `ms`; with jitter, by a random time up to `ms`."""

    kind: Literal["delay", "jitter"]
    ms: Milliseconds


class Loss(_Impairment):
    kind: Literal["loss"]
    percent: float = Field(gt=0, le=100)


class Condition(_Impairment):
    """No frames; smpSynch 0; or the simulation flag."""

    kind: Literal["stop", "unsynchronised", "simulated"]


class ClockError(_Impairment):
    """Samples are taken `ms` before the time that their count stands for."""

    kind: Literal["clock-error"]
    ms: float = Field(ge=0, le=20)


class Quality(_Impairment):
    kind: Literal["quality"]
    flag: Literal["invalid", "questionable", "test"] = "invalid"
    channels: list[Literal["IA", "IB", "IC", "IN", "VA", "VB", "VC", "VN"]] = []  # by default all


class GooseLoss(_Impairment):
    kind: Literal["goose-loss"]
    percent: float = Field(100, gt=0, le=100)


class GooseDelay(_Impairment):
    kind: Literal["goose-delay"]
    ms: Milliseconds


OfGoose = GooseLoss | GooseDelay
Impairment = Annotated[Delay | Loss | Condition | ClockError | Quality | OfGoose, Field(discriminator="kind")]
