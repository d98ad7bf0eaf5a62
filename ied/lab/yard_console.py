"""`ied plant`: a yard, steered by lines on standard input."""

import os
import select
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from ied.errors import InputError
from ied.lab.yard import Yard
from ied.live.plant_client import LONGEST
from ied.live.supervisor import interruptible
from processbus import open_port


def run(scl: Path, network: str | Path, interfaces: Sequence[str]) -> None:
    interruptible()
    with suppress(KeyboardInterrupt), open_port(interfaces) as port:
        yard, inputs, typed = Yard(scl, port, network), [sys.stdin.fileno()], b""
        parts = ", ".join([*yard.streams, *yard.pacer.host.devices])
        print(f"ready: {parts} on {' and '.join(interfaces) or 'the local bus'}", flush=True)
        while True:
            yard.turn()
            if inputs and select.select(inputs, [], [], 0)[0]:
                if not (more := os.read(inputs[0], LONGEST)):
                    inputs, more = [], b"\n"  # a service has no input, and runs on
                *lines, typed = (typed[:LONGEST] + more).split(b"\n")
                for words in filter(None, (line.decode(errors="replace").split() for line in lines)):
                    print(_obey(yard, *words), flush=True)


def _obey(yard: Yard, kind: str, *pairs: str) -> str:
    event = {"kind": kind} | {key: value for key, _, value in (pair.partition("=") for pair in pairs)}
    try:
        yard.answer({"do": "restore"} if kind == "restore" else {"do": "apply", "event": event})
    except (InputError, ValueError) as error:
        return f"refused: {error}"
    return f"done: {kind}"
