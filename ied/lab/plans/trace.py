"""All that happened in one case. Times are seconds, as the plan counts them."""

from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np

from ied.lab.network import Mistake, Simulation
from ied.lab.network.recording import START
from ied.lab.plans.form import Body
from ied.lab.testset import PhasorSource
from ied.messages import Reply
from ied.records import Analog, Digital, Record
from scl.model import Value

SINCE_EVER = -1e9


def duration_of(body: Body) -> float:
    if not (body.duration or body.states):
        raise Mistake([], "add the key 'duration', in seconds")
    return body.duration or sum(state.duration for state in body.states)


@dataclass
class Trace:
    body: Body
    source: Simulation | PhasorSource
    frequency: float
    lead: float = 0  # the source's own time at the plan's 0
    blocks: list[np.ndarray] = field(default_factory=list)
    history: dict[str, list[tuple[float, Value]]] = field(default_factory=dict)  # by `IED/reference`
    replies: dict[int, Reply] = field(default_factory=dict)  # by command
    problems: list[str] = field(default_factory=list)  # each fails the case
    notes: list[str] = field(default_factory=list)

    def note(self, key: str, time: float, value: Value) -> None:
        self.history.setdefault(key, []).append((time, value))

    @property
    def zero(self) -> float:
        """From when operate times count: the first fault, or else the first thing that the case does."""
        body = self.body
        if body.zero is not None:
            return body.zero
        if isinstance(self.source, PhasorSource):
            return body.states[0].duration if len(body.states) > 1 else 0.0
        if struck := [time for time in self.source.inceptions if time is not None]:
            return max(min(struck) - self.lead, 0)
        return min((each.at for each in (*body.events, *body.commands, *body.impairments) if each.at), default=0.0)

    def value(self, key: str, time: float) -> Value | None:
        return next((value for at, value in reversed(self.history.get(key, ())) if at <= time), None)

    def rises(self, key: str, wanted: Value = True) -> list[float]:
        return [max(time, 0) for time, value in self.history.get(key, ()) if value == wanted and time > SINCE_EVER]

    def poles(self, key: str, rise: float) -> str:
        """The phases that were named at any time while the signal stayed up."""
        end = next((time for time, value in self.history[key] if time > rise and not value), np.inf)

        def named(phase: str) -> bool:
            history = self.history.get(phase, ())
            return bool(self.value(phase, rise)) or any(value and rise <= time < end for time, value in history)

        return "".join(letter for letter in "ABC" if named(f"{key.rpartition('.')[0]}.phs{letter}"))

    def phasors(self, unit: str, time: float) -> np.ndarray:
        """IA to VN in rms, fitted over the cycle before `time` together with a drifting offset."""
        rate, first = self.source.rate, 8 * self.source.units.index(unit)
        end = max(round((time + self.lead) * rate), length := round(rate / self.frequency))
        cycle = np.vstack(self.blocks)[:end][-length:, first : first + 8]
        angle = 2 * np.pi * self.frequency * np.arange(length) / rate
        basis = np.column_stack([np.cos(angle), -np.sin(angle), np.ones(length), angle])
        real, imaginary, *_ = np.linalg.lstsq(basis, cycle, rcond=None)[0]
        return (real + 1j * imaginary) / 2**0.5

    def record(self, name: str, wanted: Iterable[str] = ()) -> Record:
        """The plant's own samples, each position, and the other signals that changed or are `wanted`."""
        samples, rate = np.vstack(self.blocks), self.source.rate
        times = np.arange(len(samples)) / rate
        analog = [
            Analog(channel, channel[-1], channel[:-3], "A" if channel[-2] == "I" else "V", values)
            for channel, values in zip(self.source.channels, samples.T.copy(), strict=True)
        ]
        digital = []
        for key, history in sorted(self.history.items()):
            position = key.rpartition(".")[0].rstrip("ABC").endswith(".Pos") and key.endswith(".stVal")
            if position or (isinstance(history[0][1], bool) and (len(history) > 1 or key in wanted)):
                states = np.array([False, *(value == 2 if position else value for _, value in history)], bool)
                places = np.searchsorted([time for time, _ in history], times - self.lead + 1e-7)
                digital.append(Digital(key.replace("/", " ", 1), states[places]))
        trigger = START + round((self.zero + self.lead) * 1e9)
        return Record(name, "Softbay", self.frequency, START, trigger, times, analog, digital)
