"""A test set: sines that step or ramp from state to state, with no network behind them."""

from collections.abc import Sequence
from typing import Annotated

import numpy as np
from pydantic import AfterValidator, BeforeValidator, Field

from ied.lab.network.model import Mistake
from ied.measure.point import CHANNELS
from ied.yamlfile import Strict

_ANGLES = {"A": 0.0, "B": -120.0, "C": 120.0}


def _channel(name: str) -> str:
    if name.partition(" ")[2] not in ("I", "V", *CHANNELS[:3], *CHANNELS[4:7]):
        raise ValueError("name a unit and a phase, as 'MU_A IA', or all three phases, as 'MU_A I' or 'MU_A V'")
    return name


Phasor = Annotated[
    tuple[Annotated[float, Field(ge=0, le=1e9)], float | None],
    BeforeValidator(lambda given: given if isinstance(given, list | tuple) else (given, None)),
]


class State(Strict):
    """What is not set stays as it was. With `ramp`, values move evenly to these over the state's duration."""

    duration: float = Field(gt=0, le=3600)
    set: dict[Annotated[str, AfterValidator(_channel)], Phasor] = {}  # rms, or rms and degrees
    hz: float | None = Field(None, ge=1, le=200)
    ramp: bool = False


def units_of(states: Sequence[State]) -> list[str]:
    if not (units := list(dict.fromkeys(name.partition(" ")[0] for state in states for name in state.set))):
        raise Mistake(["states"], "no state sets a channel; add, say, set: {MU_A I: 100}")
    return units


class PhasorSource:
    """Gives samples as a Simulation does. The first state holds for `lead` seconds longer, and the last for ever."""

    def __init__(self, states: Sequence[State], frequency: float, rate: int, lead: float = 0) -> None:
        self.rate, self.units = rate, units_of(states)
        self.channels = [f"{unit} {name}" for unit in self.units for name in CHANNELS]
        self.changes = lead + np.cumsum([state.duration for state in states])  # when each state ends
        self._sample, self._turns = 0, 0.0
        sizes = dict.fromkeys(self.channels, 0.0) | {"hz": frequency}
        angles = {name: _ANGLES.get(name[-1], 0.0) for name in self.channels}
        times, rows = [], []
        for state, end in zip(states, self.changes, strict=True):
            before = [*sizes.values(), *angles.values()]
            sizes["hz"] = state.hz or sizes["hz"]
            for name, (size, angle) in state.set.items():
                for phase, turn in _ANGLES.items() if name[-1] in "IV" else [("", 0.0)]:
                    sizes[name + phase] = size
                    angles[name + phase] = angles[name + phase] if angle is None else angle + turn
            after = [*sizes.values(), *angles.values()]
            times += [end - state.duration + 1e-9, end]
            rows += [before if state.ramp else after, after]
        self._times, self._rows, self._names = np.array(times), np.array(rows).T, list(sizes)

    def level(self, name: str, time: float) -> float:
        """A channel's rms value at a time, or `hz`."""
        return float(np.interp(time, self._times, self._rows[self._names.index(name)]))

    def advance(self, n: int) -> np.ndarray:
        times, width = (self._sample + np.arange(n)) / self.rate, len(self.channels)
        now = np.array([np.interp(times, self._times, row) for row in self._rows]).T
        turns = self._turns + np.cumsum(now[:, width]) / self.rate
        self._sample, self._turns = self._sample + n, turns[-1] % 1
        phase = 2 * np.pi * (turns - now[:, width] / self.rate)[:, None] + np.radians(now[:, width + 1 :])
        out = (2**0.5 * now[:, :width] * np.sin(phase)).reshape(n, -1, 4)
        out[:, :, 3] = out[:, :, :3].sum(axis=2)
        return out.reshape(n, width)
