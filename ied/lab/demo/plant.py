"""The demo's plant process: a yard, and a socket to steer it."""

import json
import os
import select
import shutil
import socket
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from ied.errors import InputError
from ied.lab.yard import Yard
from ied.live import child
from ied.live.job import Job
from ied.live.plant_client import LONGEST
from processbus import open_port


def main(job: Job, folder: Path, ready: Callable[[str], None]) -> None:
    with open_port(job.interfaces) as port, socket.socket(socket.AF_UNIX, socket.SOCK_SEQPACKET) as listener:
        listener.bind(str(job.plant))
        listener.listen()
        yard = Yard(job.scl, port, job.scl.with_suffix(".yaml"))
        callers, stdin = list[socket.socket](), sys.stdin.fileno()
        ready(", ".join([*yard.streams, *yard.pacer.host.devices]))
        while True:
            yard.turn()
            waiting = select.select([stdin, listener, *callers], [], [], 0)[0]
            if stdin in waiting and not os.read(stdin, 64):
                shutil.rmtree(folder, ignore_errors=True)  # a demo that was killed cannot do it
                return
            if listener in waiting:
                callers.append(listener.accept()[0])
            for caller in [caller for caller in callers if caller in waiting]:
                callers.remove(caller)
                with caller, suppress(OSError):
                    try:
                        answer = yard.answer(json.loads(caller.recv(LONGEST)))
                    except (InputError, ValueError) as error:
                        answer = {"error": str(error)[:1000]}
                    caller.send(json.dumps(answer).encode(), socket.MSG_DONTWAIT)


if __name__ == "__main__":
    child.serve(main)
