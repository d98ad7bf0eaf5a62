"""Prints starts, trips, positions and alarms."""

from collections.abc import Sequence
from datetime import UTC, datetime

from ied.device.narration import narrate
from ied.live.output import say
from ied.messages import Event


class Console:
    words = ""

    def __init__(self, brief: bool = False) -> None:
        """`brief` leaves out all but trips, positions and alarms."""
        self._brief = brief

    def handle(self, events: Sequence[Event]) -> None:
        for event, text in narrate(events):
            if self._brief and not any(word in text for word in (".Tr on", ".Tr also", ".Pos ", "ALARM", ": healthy")):
                continue
            stamp = datetime.fromtimestamp(event.time / 1e9, UTC).strftime("%H:%M:%S.%f")[:-2]
            say(f"{stamp} {event.ied} {text}")
