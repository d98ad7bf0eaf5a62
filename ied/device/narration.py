"""Events in an operator's words."""

from collections.abc import Iterator, Sequence

from ied.messages import POSITIONS, Change, Event, Notice

_PARTS = {"phsA": "A", "phsB": "B", "phsC": "C", "neut": "N"}


def narrate(events: Sequence[Event]) -> Iterator[tuple[Event, str]]:
    """The starts, trips, positions, modes and alarms among the events. Phases are folded into their signal's line."""
    risen: dict[tuple[int, str, str], str] = {}
    for event in events:
        if isinstance(event, Change) and event.value is True:
            name, _, attribute = event.ref.rpartition(".")
            key = event.time, event.ied, name
            risen[key] = risen.get(key, "") + _PARTS.get(attribute, "")
    generals = {(e.time, e.ied, e.ref[:-8]) for e in events if isinstance(e, Change) and e.ref.endswith(".general")}
    for event in events:
        if isinstance(event, Notice):
            yield event, f"{'ALARM ' * event.alarm}{event.text}"
        if not isinstance(event, Change) or event.ref.count("/") > 1:  # another IED's signal
            continue
        name, _, attribute = event.ref.rpartition(".")
        key = event.time, event.ied, name
        if attribute == "general" or (attribute == "stVal" and isinstance(event.value, bool) and name[-3:] != ".St"):
            yield event, f"{name} on {risen[key]}".rstrip() if event.value else f"{name} off"
        elif attribute in _PARTS and event.value and key not in generals:
            generals.add(key)
            yield event, f"{name} also {risen[key]}"
        elif attribute == "stVal" and name.endswith(".Pos"):
            yield event, f"{name} {POSITIONS[int(event.value) & 3]}"
        elif name.endswith(".FltDiskm.mag"):
            yield event, f"{event.ref.partition('.')[0]} fault at {float(event.value):.1f} km"
        elif attribute == "ActSG" or event.ref.endswith(".Mod.stVal"):
            yield event, f"{event.ref} = {event.value!r}"
