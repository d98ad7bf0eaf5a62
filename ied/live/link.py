"""The station's end of the channel: a Backend that passes commands to the protection process."""

import queue
import socket
import threading
from collections.abc import Iterator
from itertools import count
from pathlib import Path
from typing import Any

from ied.live.channel import Channel
from ied.messages import Change, Command, Event, Reply
from scl.model import Station

PATIENCE = 2.0  # seconds
_LOST = Reply(ok=False, reason="the protection process does not answer", cause="blocked-by-health")


class Link:
    """Replies are read on a thread of their own, so a service may make a request while it handles events."""

    def __init__(self, path: Path) -> None:
        sock = socket.socket(socket.AF_UNIX)
        sock.connect(str(path))
        self._channel, self._lock, self._numbers = Channel(sock), threading.Lock(), count()
        self._replies: dict[int, queue.SimpleQueue[Reply]] = {}
        self._inbox: queue.Queue[Any] = queue.Queue(maxsize=100_000)
        threading.Thread(target=self._read, daemon=True).start()
        self.station: Station = self._inbox.get()
        self.values: list[Change] = self._inbox.get() if self.station else []
        if not self.station or self.values is None:
            raise ConnectionError("the protection process has stopped")

    def events(self) -> Iterator[list[Event]]:
        """Ends when the protection process does, or at `close`."""
        return iter(self._inbox.get, None)

    def request(self, command: Command) -> Reply:
        number = next(self._numbers)
        answer = self._replies[number] = queue.SimpleQueue()
        try:
            with self._lock:
                self._channel.put((number, command))
                self._channel.flush()
            return answer.get(timeout=PATIENCE)
        except (OSError, queue.Empty):
            return _LOST
        finally:
            del self._replies[number]

    def close(self) -> None:
        self._channel.socket.shutdown(socket.SHUT_RDWR)

    def _read(self) -> None:
        try:
            while True:
                for message in self._channel.take():
                    if not isinstance(message, tuple):
                        self._inbox.put(message)
                    elif answer := self._replies.get(message[0]):
                        answer.put(message[1])
        except OSError:
            self._inbox.put(None)
