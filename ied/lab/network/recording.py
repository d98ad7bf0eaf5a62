"""A simulation kept as a disturbance record."""

from collections.abc import Iterable

import numpy as np

from ied.errors import InputError
from ied.lab.network.events import Event
from ied.lab.network.model import Network
from ied.lab.network.simulation import Simulation
from ied.records import Analog, Record

START = 1_767_225_600 * 10**9  # 2026-01-01 UTC: fixed, so that the same case gives the same file
MOST_VALUES = 50_000_000


def sample_count(simulation: Simulation, duration: float) -> int:
    longest = MOST_VALUES // len(simulation.channels) // simulation.rate
    if not 0 < duration <= longest:
        raise InputError(f"a duration of {duration:g} s is outside 0 to {longest} s, the limit for this record")
    return round(duration * simulation.rate) + 1


def simulate(network: Network, events: Iterable[Event], duration: float, rate: int = 4800, seed: int = 0) -> Record:
    """The channels that the units measure, from 0 to `duration`. The trigger is the first fault, or else event."""
    events = list(events)
    simulation = Simulation(network, events, rate, seed)
    samples = simulation.advance(sample_count(simulation, duration))
    analog = []
    for name, values in zip(simulation.channels, samples.T.copy(), strict=True):
        circuit, quantity, phase = name[:-3], name[-2], name[-1]
        unit = network.units[circuit]
        if (quantity == "V" and phase != "N") or (quantity == "I" and (unit.neutral if phase == "N" else unit.to)):
            analog.append(Analog(name, phase, circuit, "A" if quantity == "I" else "V", values))
    times = [time for time in simulation.inceptions if time is not None] or [event.at for event in events]
    trigger = START + round(max(0, min(times, default=0)) * 1e9)
    return Record(network.name, "Softbay", network.frequency, START, trigger, np.arange(len(samples)) / rate, analog)
