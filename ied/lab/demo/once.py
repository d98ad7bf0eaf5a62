"""`ied demo --once`: one fault, and what came of it."""

import threading
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from ied.device.narration import narrate
from ied.live.link import Link
from ied.live.plant_client import PlantClient
from ied.messages import Change, Event

FAULT = {"kind": "fault", "type": "AG", "on": "LT3", "km": 50, "rf": 2}
PATIENCE = 20.0  # seconds for each step
_TOLD = (".Op.general", ".Tr.general")


def run(plant: PlantClient, protection: Path) -> int:
    """Returns 0 if a relay tripped for the fault, and none before it."""
    link = Link(protection)
    events: list[Event] = list(link.values)

    def gather() -> None:
        for some in link.events():
            events.extend(some)

    def changes() -> list[Change]:
        return [event for event in list(events) if isinstance(event, Change)]

    def healthy() -> bool:
        latest = {each.ied: each.value for each in changes() if each.ref == "PROT/LSVS1.St.stVal"}
        return all(latest.get(name) for name in link.station.ieds)

    def trips() -> list[Change]:
        return [each for each in changes() if each.ref == "PROT/PTRC1.Tr.general" and each.value]

    threading.Thread(target=gather, daemon=True).start()
    _wait(healthy)
    time.sleep(0.5)  # for the filters and the voltage memory
    struck = plant.apply(FAULT)
    print(f"fault: {FAULT['type']} on {FAULT['on']}, {FAULT['km']} km from LINE_A", flush=True)
    if _wait(trips):
        _wait(lambda: not any(all(poles) for poles in plant.state()["breakers"].values()), 3)
    breakers = plant.state()["breakers"]
    time.sleep(0.2)  # for the last events, and the station's own lines
    with suppress(OSError):
        link.close()

    lines = [f"{len(trips())} trip(s); times from the fault:"]
    for event, text in narrate(sorted(changes(), key=lambda each: each.time)):
        if isinstance(event, Change) and event.ref.endswith(_TOLD) and event.value:
            lines.append(f"{(event.time - struck) / 1e6:8.1f} ms  {event.ied}  {text}")
    for name, poles in breakers.items():
        opened = "".join(pole for pole, closed in zip("ABC", poles, strict=True) if not closed)
        lines.append(f"{name}: {f'pole {opened} opened' if opened else 'closed'}")
    print("\n".join(lines), flush=True)
    return 0 if trips() and all(each.time >= struck for each in trips()) else 1


def _wait(condition: Callable[[], object], seconds: float = PATIENCE) -> bool:
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            return False
        time.sleep(0.02)
    return True
