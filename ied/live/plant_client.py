"""Talks to the demo's plant. It loads neither scapy nor numba, so the station process can use it."""

import json
import socket
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ied.errors import InputError

LONGEST = 65536  # bytes in a message


class PlantClient:
    """Each call is one JSON message and its answer. Raises InputError if refused, and OSError if the plant is gone."""

    def __init__(self, path: Path, timeout: float = 5.0) -> None:
        self.path, self.timeout = path, timeout

    def topology(self) -> dict[str, Any]:
        """The network as in its file, with `terminals`: the buses that each part is joined to."""
        return self._ask({"do": "topology"})

    def state(self) -> dict[str, Any]:
        """`breakers` (whether each pole is closed), the `events` since the last restoration, and `restoring`."""
        return self._ask({"do": "state"})

    def apply(self, event: Mapping[str, Any]) -> int:
        """An event as in a plan; its `at` counts from now. Returns that now, in UTC nanoseconds."""
        return self._ask({"do": "apply", "event": event})["time"]

    def restore(self) -> None:
        """Puts out the faults now, and within a second starts afresh: healthy, with the breakers closed."""
        self._ask({"do": "restore"})

    def _ask(self, request: Mapping[str, Any]) -> dict[str, Any]:
        if len(message := json.dumps(request).encode()) > LONGEST:
            raise InputError(f"the event is past the limit of {LONGEST} bytes")
        with socket.socket(socket.AF_UNIX, socket.SOCK_SEQPACKET) as plant:
            plant.settimeout(self.timeout)
            plant.connect(str(self.path))
            plant.send(message)
            if not (data := plant.recv(LONGEST)):
                raise ConnectionError("the plant has stopped")
        if "error" in (answer := json.loads(data)):
            raise InputError(answer["error"])
        return answer
