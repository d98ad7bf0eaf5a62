"""Prints starts, trips, positions and alarms."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import UTC, datetime

from ied.device.narration import narrate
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
            with suppress(OSError):  # a closed pipe or a full disk must not stop the station
                print(stamp, event.ied, text, flush=True)
