"""Reads and sets the data of a running IED.

Each IED listens on an abstract socket, named by its user, bus, name and run. Both ends check the other's user.
"""

import hashlib
import json
import os
import re
import socket
import struct
from pathlib import Path
from typing import Any

from ied.errors import InputError
from scl.model import Value

__all__ = ["RunningIed"]

PATIENCE = 10.0  # seconds
MAX_LINE = 65_536


def prefix(ied: str) -> str:
    name = f"{os.environ.get('SOFTBAY_BUS') or 'default'}/{ied}"
    return f"softbay-ied/{os.geteuid()}/{hashlib.sha256(os.fsencode(name)).hexdigest()[:24]}/"


def is_own(peer: socket.socket) -> bool:
    return bool(struct.unpack("3I", peer.getsockopt(socket.SOL_SOCKET, socket.SO_PEERCRED, 12))[1] == os.geteuid())


class RunningIed:
    """`pid` is that of `ied run`, and is needed only where several run an IED of this name. Raises InputError."""

    def __init__(self, name: str, pid: int | None = None) -> None:
        listing = Path("/proc/net/unix").read_text(errors="replace")
        runs = sorted({int(run) for run in re.findall(rf"@{prefix(name)}(\d+)$", listing, re.MULTILINE)})
        if not (runs := [run for run in runs if pid in (None, run)]):
            raise InputError(
                f"no `ied run` of yours has an IED {name}; check the name, and that SOFTBAY_BUS is the same"
            )
        if len(runs) > 1:
            raise InputError(f"several runs have an IED {name}; choose with --pid {' or '.join(map(str, runs))}")
        self.name, self._address = name, f"\0{prefix(name)}{runs[0]}"

    def get(self, ref: str) -> Value:
        """An enumeration or a position is its number."""
        value: Value = self.ask(ref)["value"]
        return value

    def set(self, ref: str, value: Value) -> None:
        """`value` may be in words, as on the command line."""
        self.ask(ref, value)

    def ask(self, ref: str, value: Value | None = None) -> dict[str, Any]:
        """Sets the value if one is given. Returns the attribute's whole `ref`, its `value`, and that as `text`."""
        given = {} if value is None else {"value": value.hex() if isinstance(value, bytes) else str(value)}
        if len(line := json.dumps({"ref": ref, **given}).encode() + b"\n") > MAX_LINE:
            raise InputError(f"{self.name}: the request is past the limit of {MAX_LINE} bytes")
        try:
            with socket.socket(socket.AF_UNIX) as sock, sock.makefile("rb") as lines:
                sock.settimeout(PATIENCE)
                sock.connect(self._address)
                if not is_own(sock):
                    raise InputError(f"{self.name} is run by another user")
                sock.sendall(line)
                answer: dict[str, Any] = json.loads(lines.readline())
        except (OSError, ValueError):
            raise InputError(f"{self.name} does not answer; see whether `ied run` is still going") from None
        if "error" in answer:
            raise InputError(f"{self.name}: {answer['error']}")
        return answer
