"""A network in motion: samples come out, events and breaker commands go in.

Whatever happens is tied to a step of the solver, so the samples do not depend on how they are asked for.
"""

import heapq
from collections.abc import Callable, Hashable, Iterable
from itertools import count
from math import ceil, floor, pi, radians

import numpy as np

from ied.errors import InputError
from ied.lab.network import kernel, signals
from ied.lab.network.circuit import Terms
from ied.lab.network.events import BlowFuse, Close, Event, Fault, Open, Ramp, Slip, Step, Stick, Swing
from ied.lab.network.model import Network, require
from ied.lab.network.plant import Plant
from ied.lab.network.solver import Solver, swing_of

STEPS_A_SECOND = 19200  # at least
ARC_OHMS = 5.0  # at first, between contacts that have waited over a cycle for a current zero
SECONDARY_ARC = 200.0  # peak amperes; a fault under this, and under a quarter of its own peak, is de-energised


class Simulation:
    def __init__(self, network: Network, events: Iterable[Event] = (), rate: int = 4800, seed: int = 0) -> None:
        if not 100 <= rate <= 1_000_000:
            raise InputError(f"a rate of {rate} samples a second is outside 100 to 1000000")
        self.network, self.rate = network, rate
        self.units = list(network.units)
        self.channels = [f"{unit} {quantity}" for unit in self.units for quantity in signals.QUANTITIES]
        self.inceptions: list[float | None] = []  # of each fault, in the order given; None until it strikes
        self._per_sample = ceil(STEPS_A_SECOND / rate)
        self._h = 1 / (rate * self._per_sample)
        self._sample = self._step = 0  # the next of each
        self._agenda: list[tuple[int, int, Callable[..., None], tuple]] = []
        self._order = count()
        self._faults: dict[int, Fault] = {}
        self._stuck: list[tuple[str, str]] = []
        self._blown: list[int] = []
        self._commands: dict[tuple[str, str], tuple[bool, float]] = {}  # each pole's last, and when it acts
        self._flashed: set[tuple[str, str]] = set()
        self._random = np.random.default_rng(seed)
        self._sources = signals.sources(network)
        self._channels = signals.channels(network, self._h, self._random)
        self._gains = self._channels["gain"].copy()
        for event in events:
            self._enter(event)
        self._build(None)
        noise = signals.noise(network, self._solver.sizes)
        self._noise = noise if noise.any() else None

    @property
    def time(self) -> float:
        """Of the next sample."""
        return self._sample / self.rate

    def advance(self, n: int) -> np.ndarray:
        """The next n samples of every channel, in primary amperes and volts."""
        out = np.empty((n, len(self.channels)))
        end, agenda = (self._sample + n - 1) * self._per_sample + 1, self._agenda
        while self._step < end:
            while agenda and agenda[0][0] <= self._step:
                _, _, action, arguments = heapq.heappop(agenda)
                action(*arguments)
            stop = min(end, agenda[0][0]) if agenda else end
            self._step, moved = kernel.run(out, self._sample, self._step, stop, self._per_sample, *self._solver.arrays)
            if moved:
                self._solver.refresh()
                self._tend_gaps()
        self._sample += n
        if self._noise is not None:
            out += self._noise * self._random.standard_normal(out.shape)
        return out

    def apply(self, event: Event) -> None:
        """Adds an event to a running simulation. A line or coil that a new fault cuts restarts in steady state."""
        self._enter(event)
        if isinstance(event, Fault):
            for number in list(self._faults):
                if self.inceptions[number] is not None and not any(leg["closed"] for leg in self._legs(number)):
                    del self._faults[number]
            self._build(self._solver)

    def clear_faults(self) -> None:
        """Puts out every fault that has struck, at its next current zero."""
        for number in self._faults:
            self._quench(number)

    def open(self, breaker: str, poles: str = "ABC") -> None:
        """A trip command. The contacts part after the breaker's opening time, and clear at a current zero."""
        self._command(breaker, poles, False)

    def close(self, breaker: str, poles: str = "ABC") -> None:
        self._command(breaker, poles, True)

    def poles(self, breaker: str) -> tuple[bool, bool, bool]:
        """Which poles conduct. A disconnector or a load may be named too."""
        switch = self._solver.switch
        if (breaker, "A") not in switch:
            Open(on=breaker).check(self.network)
        a, b, c = (bool(switch[breaker, pole]["closed"]) for pole in "ABC")
        return a, b, c

    def _build(self, before: Solver | None) -> None:
        plant = Plant(self.network, self._faults, self._h)
        self._loops = plant.loops
        self._solver = Solver(plant.circuit, self._sources, self._channels, self._step, before)

    def _at(self, time: float, action: Callable[..., None], *arguments: object) -> None:
        heapq.heappush(self._agenda, (floor(time / self._h + 1e-6) + 1, next(self._order), action, arguments))

    @property
    def _now(self) -> float:
        """A change made now takes effect halfway between the last step and the next."""
        return (self._step - 0.5) * self._h

    def _enter(self, event: Event) -> None:
        event.check(self.network)
        if isinstance(event, Fault):
            self._faults[len(self.inceptions)] = event
            self._at(event.at, self._arm_fault, len(self.inceptions))
            self.inceptions.append(None)
        else:
            self._at(event.at, self._happen, event)

    def _happen(self, event: Event) -> None:
        match event:
            case Open():
                self._move(event.on, event.poles, False)
            case Close():
                bus = self._solver.circuit.switches[event.on, event.poles[0]].a
                self._at(self._time_of(event.angle, [(bus, 1)]), self._move, event.on, event.poles, True)
            case Stick():
                self._hold(self._stuck, [(event.on, pole) for pole in event.poles], event.duration)
            case BlowFuse():
                fuses = [self.channels.index(f"{event.on} V{phase}") for phase in event.phases]
                self._hold(self._blown, fuses, event.duration)
            case Slip() | Swing() | Ramp() | Step():
                for k, name in enumerate(self.network.sources):
                    if event.on in (None, name):
                        self._steer(self._sources[k], name, event)

    def _time_of(self, angle: float | None, voltage: Terms) -> float:
        """When the voltage next stands at the angle."""
        if angle is None:
            return self._now
        omega = self._sources["omega"].mean()
        ahead = radians(angle) - np.angle(self._solver.phasor(voltage)) + omega * self._h
        return self._now - self._h / 2 + (ahead + 1e-9) % (2 * pi) / omega

    def _hold(self, held: list, items: list, duration: float | None, release: bool = False) -> None:
        for item in items:
            (held.remove if release else held.append)(item)
        self._channels["gain"] = self._gains
        self._channels["gain"][self._blown] = 0
        if duration:
            self._at(self._now + duration, self._hold, held, items, None, True)

    def _steer(self, source: np.void, name: str, event: Slip | Swing | Ramp | Step) -> None:
        def add(field: str, amount: float, duration: float | None = None) -> None:
            source[field] += amount
            if duration:
                self._at(self._now + duration, add, field, -amount)

        if isinstance(event, Slip):
            add("omega", 2 * pi * event.hz, event.duration)
        elif isinstance(event, Swing):
            add("angle", swing_of(source).imag)
            source["swing"], source["swing_omega"] = radians(event.degrees), 2 * pi * event.hz
            source["damping"], source["elapsed"] = event.damping, 0
        else:
            targets = {} if event.hz is None else {"omega": 2 * pi * event.hz}
            targets |= {} if event.pu is None else {"volts": signals.peak_volts(self.network.sources[name], event.pu)}
            for field, target in targets.items():
                if isinstance(event, Ramp):
                    duration = max(1, round(event.duration / self._h)) * self._h
                    add(f"{field}_rate", (target - source[field]) / duration, duration)
                else:
                    source[field] = target
            if isinstance(event, Step):
                add("angle", radians(event.degrees % 360))

    def _command(self, name: str, poles: str, close: bool) -> None:
        breakers = self.network.breakers | self.network.disconnectors
        require(["breaker"], name, breakers, "a breaker or disconnector")
        for pole in poles:
            require(["poles"], pole, "ABC", "a pole")
        due = self.time + (breakers[name].closing if close else breakers[name].opening)
        for pole in poles:
            last, busy = self._commands.get((name, pole), (None, -1.0))
            if last != close or busy < self.time:
                # A mechanism finishes one stroke before it starts the next.
                self._commands[name, pole] = close, max(due, busy + self._h)
                self._at(max(due, busy + self._h), self._move, name, pole, close)

    def _move(self, name: str, poles: str, close: bool) -> None:
        keys = [(name, pole) for pole in poles if (name, pole) not in self._stuck]
        if close:
            self._make([self._solver.switch[key] for key in keys])
        else:
            for key in keys:
                self._part(key)

    def _part(self, key: Hashable) -> None:
        switch = self._solver.switch.get(key)
        if switch is not None and switch["closed"] and not switch["opening"]:
            switch["opening"] = self._step + 1  # tells this opening from a later one
            self._at(self._now + 1.25 / self.network.frequency, self._draw_arc, key, self._step + 1)

    def _draw_arc(self, key: Hashable, opening: int) -> None:
        """A direct current has no zero of its own, so the arc's growing resistance forces one."""
        switch = self._solver.switch.get(key)
        if switch is not None and switch["opening"] == opening:
            switch["arc"] = max(ARC_OHMS, 4 * switch["arc"])
            self._solver.refresh()
            self._at(self._now + 0.25 / self.network.frequency, self._draw_arc, key, opening)

    def _make(self, switches: list[np.void]) -> None:
        changed = any(switch["arc"] or not switch["closed"] for switch in switches)
        for switch in switches:
            switch["closed"], switch["opening"], switch["arc"] = 1, 0, 0
        if changed:
            self._solver.refresh()

    def _tend_gaps(self) -> None:
        for name, capacitor in self.network.capacitors.items():
            if capacitor.gap and not capacitor.bypassed:
                for pole, closed in zip("ABC", self.poles(name), strict=True):
                    if not closed:
                        self._flashed.discard((name, pole))
                    elif (name, pole) not in self._flashed:
                        self._flashed.add((name, pole))
                        self._at(self._now + capacitor.gap.reinsert, self._move, name, pole, False)

    def _legs(self, number: int) -> list[np.void]:
        return [self._solver.switch[number, leg] for leg in range(3) if (number, leg) in self._solver.switch]

    def _arm_fault(self, number: int) -> None:
        self._at(self._time_of(self._faults[number].angle, self._loops[number]), self._strike, number)

    def _strike(self, number: int) -> None:
        fault = self._faults[number]
        self.inceptions[number] = self._now
        self._make(self._legs(number))
        if fault.duration:
            self._at(self._now + fault.duration, self._quench, number)
        if fault.transient:
            self._at(self._now + 1 / self.network.frequency, self._tend_arc, number, 0.0, self._now)

    def _quench(self, number: int) -> None:
        for leg in range(3):
            self._part((number, leg))

    def _tend_arc(self, number: int, greatest: float, last_fed: float) -> None:
        """Looks once a cycle at the current of a transient fault."""
        legs = self._legs(number)
        if not any(leg["closed"] for leg in legs):
            return
        peak = max(leg["peak"] for leg in legs)
        for leg in legs:
            leg["peak"] = 0
        if peak > min(SECONDARY_ARC, greatest / 4):
            last_fed = self._now
        if self._now - last_fed >= self._faults[number].deionise:
            self._quench(number)
        else:
            self._at(self._now + 1 / self.network.frequency, self._tend_arc, number, max(peak, greatest), last_fed)
