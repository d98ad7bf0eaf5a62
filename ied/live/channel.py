"""The socket between the protection process and the station process.

It lies in a folder that only its user can enter, and carries length-prefixed pickles. Protection sends the Station,
with only the IEDs that run; then a list of the values that differ from the file's; then lists of events, and
`(number, Reply)` for each `(number, Command)`, and the pieces of disturbance records. Its end never waits.
"""

import pickle
import socket
import struct
from collections.abc import Iterator
from typing import Any

BACKLOG = 64_000_000  # bytes; a station that falls this far behind is cut off, and starts again
_LENGTH = struct.Struct("!I")


class Channel:
    def __init__(self, sock: socket.socket) -> None:
        self.socket = sock
        self._in, self._out = bytearray(), bytearray()

    def put(self, *messages: object) -> None:
        for message in messages:
            self.put_pickled(pickle.dumps(message, pickle.HIGHEST_PROTOCOL))

    def put_pickled(self, data: bytes) -> None:
        self._out += _LENGTH.pack(len(data))
        self._out += data

    def flush(self) -> None:
        """Send what the socket will take. Raises OSError if the peer is gone, or too far behind."""
        try:
            while self._out:
                del self._out[: self.socket.send(self._out)]
        except BlockingIOError:
            if len(self._out) > BACKLOG:
                raise ConnectionError("the peer does not read") from None

    def take(self) -> Iterator[Any]:
        """Read once, and give the messages that are now whole."""
        if not (data := self.socket.recv(1 << 18)):
            raise ConnectionError("the peer has gone")
        self._in += data
        while len(self._in) >= 4 and len(self._in) >= (end := 4 + _LENGTH.unpack_from(self._in)[0]):
            message = pickle.loads(self._in[4:end])
            del self._in[:end]
            yield message
