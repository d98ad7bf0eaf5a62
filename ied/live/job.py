"""What `ied run` was asked to do. Both processes are given the same job."""

from dataclasses import dataclass
from pathlib import Path

from ied.errors import InputError
from ied.live.access import Access
from ied.live.site import Site
from ied.live.tuning import Tuning


@dataclass(frozen=True, slots=True)
class Job:
    scl: Path
    ieds: tuple[str, ...] = ()
    interfaces: tuple[str, ...] = ()
    mms: tuple[str, int] = ("127.0.0.1", 10102)  # of the first IED
    max_lag_ms: int = 100
    plant: Path | None = None  # in the demo, the socket for a PlantClient
    settings: Path | None = None
    state: Path | None = None
    access: Access = Access()
    tuning: Tuning = Tuning()
    web: Site | None = None
    files: Path | None = None  # a folder for each IED, which its MMS server serves; the supervisor chooses it


def address(text: str, option: str) -> tuple[str, int]:
    """HOST:PORT, or a port alone on loopback."""
    host, _, port = text.strip().rpartition(":")
    if not (port.isdecimal() and len(port) < 6 and 0 < int(port) < 65536):
        raise InputError(f"{option} {text}: write HOST:PORT with a port from 1 to 65535, such as 127.0.0.1:10102")
    return host.strip("[]") or "127.0.0.1", int(port)
