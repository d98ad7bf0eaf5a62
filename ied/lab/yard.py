"""A network live on a bus, with its merging units and breaker IEDs, and the requests that steer it."""

import gc
from math import gcd
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter, ValidationError

from ied.device.overlay import load
from ied.device.wiring import Wiring
from ied.errors import InputError
from ied.lab import network
from ied.lab.pacing import Pacer
from ied.lab.plant import Plant, switches
from ied.lab.units import streams_for
from ied.messages import SECOND
from processbus import Port

MAX_EVENTS = 20  # between restorations: each fault makes the circuit larger
RESET = 0.7  # seconds from putting out the faults to closing the breakers, in which the trips fall
_EVENT: TypeAdapter[network.Event] = TypeAdapter(network.Event)


class Yard:
    def __init__(self, scd: Path, port: Port, grid: str | Path) -> None:
        station, self.network = load(scd), network.load(grid)
        self.streams = streams_for(station, list(self.network.units), {})
        self.rate = next(iter(self.streams.values())).config.rate
        network.Simulation(self.network, rate=self.rate).advance(1)  # loads the kernels
        wirings = (Wiring(station, ied) for ied in station.ieds.values())
        breakers = [wiring for wiring in wirings if switches(wiring, self.network)]
        gc.collect()
        gc.freeze()
        self.pacer = Pacer(port, breakers)
        self._begin((self.pacer.now() * self.rate // SECOND) * SECOND // self.rate)

    def _begin(self, start: int) -> None:
        self.simulation = network.Simulation(self.network, rate=self.rate)
        self.plant = Plant(self.simulation, (), self.pacer.host, start)
        self.pacer.begin(self.plant, self.streams)
        self.events: list[dict[str, Any]] = []
        self.last: int | None = None  # the sample at which a restoration starts afresh

    def turn(self) -> None:
        self.pacer.turn(self.last)
        self.pacer.host.events.clear()
        if self.plant.sample == self.last:
            self.pacer.listen()
            self._begin(self.plant.start + self.last * SECOND // self.rate)

    def answer(self, request: dict[str, Any]) -> dict[str, Any]:
        match request:
            case {"do": "topology"}:
                return self.network.model_dump(mode="json", by_alias=True) | {"terminals": self.network.terminals()}
            case {"do": "apply", "event": given}:
                self._apply(given)
                return {"time": self.plant.start + self.plant.sample * SECOND // self.rate}
            case {"do": "restore"} if self.last is None:
                self.simulation.clear_faults()
                # After whole cycles, so that the healthy voltages carry on in phase.
                period = self.rate // gcd(self.rate, round(self.network.frequency))
                self.last = (self.plant.sample + round(RESET * self.rate)) // period * period
        breakers = {name: self.simulation.poles(name) for name in self.network.breakers}
        return {"breakers": breakers, "events": self.events, "restoring": self.last is not None}

    def _apply(self, given: Any) -> None:
        try:
            event = _EVENT.validate_python(given)
        except ValidationError as invalid:
            first = invalid.errors()[0]
            raise InputError(f"{'.'.join(map(str, first['loc'][1:])) or 'event'}: {first['msg']}"[:300]) from None
        if self.last is not None:
            raise InputError("the plant is being restored; try again in a second")
        if len(self.events) >= MAX_EVENTS:
            raise InputError(f"past the limit of {MAX_EVENTS} events; restore the plant first")
        self.plant.apply(event.model_copy(update={"at": self.simulation.time + event.at}))
        self.events.append(event.model_dump(mode="json", exclude_unset=True))
