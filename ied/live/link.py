"""The station's end of the channel: a Backend that passes commands to the protection processes."""

import queue
import select
import socket
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Any

from ied.device.pieces import Piece
from ied.live.channel import Channel
from ied.messages import ALARM, GOOD, INVALID, OK, Change, Command, Edit, Edits, Event, Notice, Reply
from scl.model import Station, Value

PATIENCE = 2.0  # seconds
SILENCE = 2.5  # seconds without a Status, which comes twice a second
STOPPED = "the protection process has stopped: nothing is protected"
_LOST = Reply(ok=False, reason="the protection process does not answer", cause="blocked-by-health")


class _Peer:
    """One protection process, and its greeting."""

    def __init__(self, path: Path) -> None:
        self.path, self.channel = path, Channel(socket.socket(socket.AF_UNIX))
        self.channel.socket.connect(str(path))
        self._latest: dict[tuple[str, str], Value] = {}  # what protection itself has said
        self._greeted, self.messages = False, self._messages()
        self.station: Station = next(self.messages)
        self.edits: Sequence[Edit] = next(self.messages).items
        self.values: list[Change] = next(self.messages)
        self._greeted = True

    def _messages(self) -> Iterator[Any]:
        while True:
            if self._greeted and not select.select([self.channel.socket], [], [], SILENCE)[0]:
                yield mourning(self.station, "the protection process is silent: nothing is protected")
                messages = list(self.channel.take())  # raises if it has died meanwhile
                yield self._recovery()
            else:
                messages = list(self.channel.take())
            for message in messages:
                if isinstance(message, list):
                    self._latest.update(((e.ied, e.ref), e.value) for e in message if isinstance(e, Change))
                yield message

    def _recovery(self) -> list[Event]:
        now = time.time_ns()
        changes = [
            Change(now, ied, ref, self._latest.get((ied, ref), sound)) for ied, ref, sound, _ in _marks(self.station)
        ]
        return [*changes, *_notices(self.station, "the protection process answers again", alarm=False)]

    def alive(self) -> bool:
        with socket.socket(socket.AF_UNIX) as probe:
            return probe.connect_ex(str(self.path)) == 0


class Link:
    """Replies are read on threads of their own, so a service may make a request while it handles events."""

    def __init__(self, *paths: Path) -> None:
        self._peers = [_Peer(path) for path in paths]
        self._hosts = {name: peer for peer in self._peers for name in peer.station.ieds}
        self.station = replace(self._peers[0].station, ieds={n: p.station.ieds[n] for n, p in self._hosts.items()})
        self.values = [change for peer in self._peers for change in peer.values]
        self.pieces: queue.SimpleQueue[Piece | None] = queue.SimpleQueue()  # of disturbance records
        self.on_edits: Callable[[Sequence[Edit]], None] | None = None  # runs before the client has its reply
        self._sending, self._editing, self._closed = threading.Lock(), threading.Lock(), threading.Event()
        self._numbers = count()
        self._replies: dict[int, queue.SimpleQueue[Reply]] = {}
        self._inbox: queue.Queue[list[Event] | None] = queue.Queue(maxsize=100_000)
        for peer in self._peers:
            threading.Thread(target=self._read, args=(peer,), daemon=True).start()

    @property
    def edits(self) -> Sequence[Edit]:
        return tuple(edit for peer in self._peers for edit in peer.edits)

    def events(self) -> Iterator[list[Event]]:
        """Ends at `close`, or when a protection process cuts the link off for falling behind."""
        return iter(self._inbox.get, None)

    def request(self, command: Command) -> Reply:
        number, channel = next(self._numbers), self._hosts.get(command.ied, self._peers[0]).channel
        answer = self._replies[number] = queue.SimpleQueue()
        try:
            with self._sending:
                channel.put((number, command))
                channel.flush()
            return answer.get(timeout=PATIENCE)
        except (OSError, queue.Empty):
            return _LOST
        finally:
            del self._replies[number]

    def close(self) -> None:
        self._closed.set()
        for peer in self._peers:
            with suppress(OSError):
                peer.channel.socket.shutdown(socket.SHUT_RDWR)

    def _read(self, peer: _Peer) -> None:
        with suppress(OSError):
            for message in peer.messages:
                if isinstance(message, Piece):
                    self.pieces.put(message)
                elif isinstance(message, Edits):
                    with self._editing:
                        peer.edits = message.items
                        if self.on_edits:
                            self.on_edits(self.edits)
                elif not isinstance(message, tuple):
                    self._inbox.put(message)
                elif answer := self._replies.get(message[0]):
                    answer.put(message[1])
        if not self._closed.wait(0.2) and not peer.alive():
            self._inbox.put(mourning(peer.station))
            self._closed.wait()
        self._inbox.put(None)


def mourning(station: Station, why: str = STOPPED) -> list[Event]:
    """With protection gone, no value can be trusted."""
    now = time.time_ns()
    return [
        *(Change(now, ied, ref, lost) for ied, ref, _, lost in _marks(station)),
        *_notices(station, why, alarm=True),
    ]


def _marks(station: Station) -> Iterator[tuple[str, str, int, int]]:
    """Each attribute that tells of trust, with its sound value and its value once protection is lost."""
    for ied in station.ieds.values():
        for ref, node in ied.nodes():
            qualities = (path for path, attribute in node.leaves() if attribute.btype == "Quality")
            yield from ((ied.name, f"{ref}.{path}", GOOD, INVALID) for path in qualities if path != "Health.q")
        yield from ((ied.name, f"{inst}/LLN0.Health.stVal", OK, ALARM) for inst in ied.devices)


def _notices(station: Station, text: str, alarm: bool) -> list[Event]:
    return [Notice(time.time_ns(), name, text, alarm=alarm) for name in station.ieds]
