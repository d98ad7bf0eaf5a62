"""GOOSE subscriptions, in a child process: an interface needs scapy, whose licence does not mix with libiec61850's.

The parent sends the configuration down a pipe and then keeps it open. The child ends when the pipe closes, which it
does however the parent ends.
"""

import pickle
import select
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Sequence
from contextlib import suppress

from goose import GooseConfig, Subscriber, Subscription
from ied.errors import InputError
from processbus import PortError, open_port
from scl.model import Value

GRACE_MS = 100
WAKE_SECONDS = 0.05

# A stream's number, its time, its time quality, and its values or else why it has none.
Update = tuple[int, int, int, tuple[Value, ...] | str]


class Subscriptions:
    """`deliver` is called on a thread of this object's, and with None if the child process dies."""

    def __init__(
        self, interface: str | None, streams: Sequence[GooseConfig], deliver: Callable[[Update | None], None]
    ) -> None:
        command = [sys.executable, "-P", "-m", __name__]
        # In a session of its own, so that Ctrl-C reaches only the parent, which then ends it.
        self._child = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, start_new_session=True)
        assert self._child.stdin and self._child.stdout
        self._down, self._up = self._child.stdin, self._child.stdout
        pickle.dump((interface, streams), self._down)
        self._down.flush()
        try:
            problem = pickle.load(self._up)
        except EOFError:
            problem = "the GOOSE process ended as it started"
        if problem:
            self.stop()
            raise InputError(problem)
        threading.Thread(target=self._relay, args=(deliver,), name="goose", daemon=True).start()

    def stop(self) -> None:
        self._down.close()
        self._child.terminate()
        self._child.wait()

    def _relay(self, deliver: Callable[[Update | None], None]) -> None:
        with suppress(EOFError, pickle.UnpicklingError):
            while True:
                deliver(pickle.load(self._up))
        if not self._down.closed:
            deliver(None)


def _subscribe() -> None:
    def send(message: Update | str) -> None:
        pickle.dump(message, sys.stdout.buffer)
        sys.stdout.buffer.flush()

    interface, streams = pickle.load(sys.stdin.buffer)
    subscriber = Subscriber(GRACE_MS)
    numbers = {subscriber.add(config): number for number, config in enumerate(streams)}
    try:
        port = open_port([interface] if interface else [])
    except PortError as error:
        send(str(error))
        return

    def report(changed: Sequence[Subscription]) -> None:
        for one in changed:
            send((numbers[one], one.time, one.time_quality, one.values if one.valid else one.problem))

    with port:
        send("")
        while sys.stdin not in select.select([sys.stdin, *port.filenos()], [], [], WAKE_SECONDS)[0]:
            now = time.time_ns()
            for frame in port.receive():
                report(subscriber.feed(frame, now))
            report(subscriber.expire(now))


if __name__ == "__main__":
    with suppress(BrokenPipeError, EOFError):
        _subscribe()
