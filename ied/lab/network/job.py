"""`ied simulate`: from its options to a file."""

from pathlib import Path
from typing import Any

from pydantic import ValidationError

from ied import records, yamlfile
from ied.errors import InputError
from ied.lab.network.events import Event, Fault
from ied.lab.network.model import Mistake, Network, load
from ied.lab.network.recording import simulate

_OPTIONS = {"type": "fault", "duration": "clear"}  # where an option is not named as the fault's key is
_RECORDS, _CAPTURES = (".cfg", ".cff"), (".pcap", ".pcapng")


class Events(yamlfile.Versioned):
    events: list[Event]


def write(
    source: str,
    out: Path,
    changes: list[str],
    fault: dict[str, Any],
    events_file: Path | None,
    duration: float | None,
    rate: int,
    seed: int,
) -> str:
    """Returns a line that says what was written."""
    if out.suffix.lower() not in _RECORDS + _CAPTURES:
        raise InputError(f"{out}: end the name in {', '.join(_RECORDS + _CAPTURES)}")
    if not out.parent.is_dir():
        raise InputError(f"{out.parent}: no such folder; make it first")
    network = _changed(load(source), changes)
    events = _events(network, events_file) if events_file else []
    if given := {key: value for key, value in fault.items() if value is not None}:
        events.append(_fault(network, {"at": 0.2} | given))
    last = max((event.at for event in events), default=0.2)
    duration = last + 0.2 if duration is None else duration
    if events and duration <= min(event.at for event in events):
        raise InputError(f"--duration: {duration:g} s ends before anything happens; make it longer")
    if out.suffix.lower() in _RECORDS:
        records.write(simulate(network, events, duration, rate, seed), out)
    else:
        from ied.lab.network.capture import write_capture  # the bus is loaded only for a capture

        write_capture(out, network, events, duration, rate, seed)
    return f"{out}: {duration:g} s of {', '.join(network.units)} at {rate} samples a second"


def _changed(network: Network, changes: list[str]) -> Network:
    values = {}
    for change in changes:
        key, equals, text = change.partition("=")
        if not equals:
            raise InputError(f"--set {change}: write KEY=VALUE, as in sources.S2.angle=-20")
        values[key.strip()] = None if text.strip() == "null" else text.strip()
    try:
        return network.changed(values)
    except Mistake as mistake:
        raise InputError(f"--set {mistake}") from None


def _events(network: Network, path: Path) -> list[Event]:
    file = yamlfile.read(path)
    events = file.parse(Events).events
    for k, event in enumerate(events):
        try:
            event.check(network)
        except Mistake as mistake:
            raise file.error(("events", k, *mistake.keys), mistake.message) from None
    return events


def _fault(network: Network, options: dict[str, Any]) -> Fault:
    try:
        fault = Fault(**options)
        fault.check(network)
        return fault
    except ValidationError as invalid:
        first = invalid.errors()[0]
        key = str(first["loc"][0])
        message = "a fault needs this option" if first["type"] == "missing" else first["msg"].replace("Input ", "")
    except Mistake as mistake:
        key, message = str(mistake.keys[0]), mistake.message
    raise InputError(f"--{_OPTIONS.get(key, key)}: {message}")
