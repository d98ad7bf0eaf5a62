"""What the station's events add up to. The station's thread writes it, and the server's thread reads it.

Nothing is kept for a client: each asks for what is newer than the serial number that it last saw.
"""

import cmath
import math
import re
import secrets
import threading
import time
from collections import Counter, deque
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any

from ied.device.narration import narrate
from ied.live.link import SILENCE, STOPPED
from ied.live.state import Entry
from ied.messages import ALARM, Change, Event, Notice, Status
from scl.model import Value

MAX_EVENTS = 1000
QUIET = 3 * 10**9  # a start after this long begins a new disturbance
_TARGET = re.compile(r"([^/]+/\w*[PR][A-Z]{3}\d*\.(Str|Op|Tr|OpEx|BlkZn))\.(general|stVal|phs[ABC]|neut)")
_ZONE = re.compile(r"[^/]+/\w*PDIS\d*\.Str\.general")
_METER = re.compile(r"[^/]+/\w*MMXU\d*\.(A|PhV)\.")
_LOOPS = dict(enumerate(("AG", "BG", "CG", "AB", "BC", "CA", "ABC"), 1))


@dataclass(slots=True)
class Relay:
    values: dict[str, Value] = field(default_factory=dict)
    serials: dict[str, int] = field(default_factory=dict)
    status: Status | None = None
    heard: float = field(default_factory=time.monotonic)
    targets: dict[str, tuple[int, str]] = field(default_factory=dict)  # of the last disturbance: first rise, phases
    last_rise: int = 0
    started: set[str] = field(default_factory=set)  # the zones that are picked up
    located: dict[str, Any] | None = None  # the locator's last result
    reading: dict[str, Any] | None = None  # the meter's last reading while a zone was picked up
    counts: Counter[str] = field(default_factory=Counter)  # trips and alarms

    @property
    def protecting(self) -> bool:
        return time.monotonic() - self.heard < SILENCE

    def take(self, change: Change, serial: int) -> None:
        ref, value = change.ref, change.value
        self.values[ref], self.serials[ref] = value, serial
        if isinstance(value, bool) and _ZONE.fullmatch(ref):
            self.started = self.started | {ref} if value else self.started - {ref}
        if value is True and (target := _TARGET.fullmatch(ref)):
            if abs(change.time - self.last_rise) > QUIET:
                self.targets = {}
            self.last_rise = change.time
            since, phases = self.targets.get(target[1], (change.time, ""))
            phase = {"phsA": "A", "phsB": "B", "phsC": "C", "neut": "N"}.get(target[3], "")
            self.targets[target[1]] = since, "".join(sorted({*phases, *phase}))
            self.counts["trips"] += ref.endswith(".Tr.general")

    def hold_fault(self, changes: Sequence[Change]) -> None:
        """Keep what was measured of a fault, for when it has gone."""
        values = self.values
        for change in changes:
            node, _, path = change.ref.partition(".")
            if path == "FltZ.cVal.mag.f" and not int(values.get(f"{node}.FltZ.q", 0)) & 3:
                z = cmath.rect(float(change.value), math.radians(float(values.get(f"{node}.FltZ.cVal.ang.f", 0))))
                loop, km = _LOOPS.get(int(values.get(f"{node}.FltLoop.stVal", 1))), values.get(f"{node}.FltDiskm.mag.f")
                self.located = {"time": change.time / 1e6, "loop": loop, "r": z.real, "x": z.imag, "km": _plain(km)}
        if self.started and (read := next((change for change in changes if _METER.match(change.ref)), None)):
            measured = {ref: _plain(value) for ref, value in values.items() if _METER.match(ref)}
            self.reading = {"time": read.time / 1e6, "values": measured}

    def problems(self) -> list[str]:
        if not (self.protecting and self.status):
            return ["starting" if self.protecting else "its protection process has stopped, or does not answer"]
        found = [f"{each.service} {each.name}: {each.problem}" for each in self.status.receptions if each.problem]
        return found + [f"{ref} is blind or has failed" for ref in self.blind()]

    def blind(self) -> list[str]:
        alarmed = (ref for ref, value in self.values.items() if value == ALARM and ref.endswith(".Health.stVal"))
        return [ref.partition(".")[0] for ref in alarmed if ref.count("/") == 1 and "/LLN0." not in ref]


class Picture:
    def __init__(self, names: Iterable[str], values: Sequence[Change] = (), history: Sequence[Entry] = ()) -> None:
        self.lock = threading.Lock()
        self.relays = {name: Relay() for name in names}
        self._run, self._serial = secrets.token_hex(4), 1
        self._events = deque(((1, entry) for entry in history), MAX_EVENTS)
        for change in values:
            self.relays[change.ied].take(change, 1)

    def handle(self, events: Sequence[Event]) -> None:
        with self.lock:
            self._serial += 1
            instants: dict[tuple[str, int], list[Change]] = {}
            for event in events:
                if isinstance(event, Change):
                    instants.setdefault((event.ied, event.time), []).append(event)
                elif isinstance(event, Status):
                    relay = self.relays[event.ied]
                    relay.status, relay.heard = event, time.monotonic()
                elif isinstance(event, Notice) and event.text == STOPPED:
                    self.relays[event.ied].heard = -math.inf
            for (name, _), changes in instants.items():
                for change in changes:
                    self.relays[name].take(change, self._serial)
                self.relays[name].hold_fault(changes)
            for event, text in narrate(events):
                alarm = isinstance(event, Notice) and event.alarm
                self.relays[event.ied].counts["alarms"] += alarm
                self._events.append((self._serial, Entry(event.time, event.ied, text, alarm)))

    def since(self, run: str, serial: int) -> dict[str, Any]:
        """Times are UTC milliseconds. A client of an earlier station process is sent everything."""
        serial = serial if run == self._run else 0
        with self.lock:
            events = [asdict(entry) | {"time": entry.time / 1e6} for number, entry in self._events if number > serial]
            relays = {name: _since(relay, serial) for name, relay in self.relays.items()}
            return {"run": self._run, "serial": self._serial, "events": events, "relays": relays}

    def health(self) -> dict[str, Any]:
        with self.lock:
            problems = {name: relay.problems() for name, relay in self.relays.items()}
        stopped = not all(relay.protecting for relay in self.relays.values())
        status = "stopped" if stopped else "degraded" if any(problems.values()) else "ok"
        return {"version": 1, "status": status, "problems": problems}


def _since(relay: Relay, serial: int) -> dict[str, Any]:
    return {
        "protecting": relay.protecting,
        "values": {ref: _plain(relay.values[ref]) for ref, number in relay.serials.items() if number > serial},
        "status": relay.status and asdict(relay.status) | {"time": relay.status.time / 1e6},
        "targets": {ref: {"time": when / 1e6, "phases": phases} for ref, (when, phases) in relay.targets.items()},
        "located": relay.located,
        "reading": relay.reading,
    }


def _plain(value: Value | None) -> Value | None:
    """As JSON can hold it."""
    if isinstance(value, float) and not math.isfinite(value):
        return None
    return value.hex() if isinstance(value, bytes) else value
