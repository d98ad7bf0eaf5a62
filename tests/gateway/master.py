"""A small IEC 60870-5-104 master that shares no code with the gateway, and acknowledges only when told to."""

import calendar
import socket
import struct
from typing import NamedTuple

SIZES = {1: 1, 3: 1, 13: 5, 30: 8, 31: 8, 36: 12}


class Item(NamedTuple):
    type: int
    cause: int
    station: int
    ioa: int
    value: float
    flags: int = 0
    ms: int | None = None
    bad_time: bool = False


class Master:
    def __init__(self, port, start=True, source="127.0.0.1"):
        self.socket = socket.create_connection(("127.0.0.1", port), 30, (source, 0))
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.stream = self.socket.makefile("rb")
        self.sent = self.received = self.acknowledged = 0
        self.items, self.acknowledging = [], True
        if start:
            assert self.unnumbered(0x07) == 0x0B

    def close(self):
        self.stream.close()
        self.socket.close()

    def frame(self):
        head = self.stream.read(2)
        if not head:
            raise ConnectionResetError
        return self.stream.read(head[1])

    def unnumbered(self, function):
        self.socket.sendall(bytes([0x68, 4, function, 0, 0, 0]))
        return self.frame()[0]

    def acknowledge(self, number):
        self.acknowledged = number
        self.socket.sendall(struct.pack("<BBHH", 0x68, 4, 1, number % 32768 * 2))

    def send(self, kind, ioa, body, cause=6, station=1):
        unit = struct.pack("<BBBBH", kind, 1, cause, 0, station) + ioa.to_bytes(3, "little") + bytes(body)
        self.socket.sendall(
            struct.pack("<BBHH", 0x68, 4 + len(unit), self.sent * 2, self.acknowledged % 32768 * 2) + unit
        )
        self.sent += 1

    def read(self):
        """The items of the next data frame."""
        while (frame := self.frame())[0] & 1:
            if frame[0] == 0x43:
                self.socket.sendall(bytes([0x68, 4, 0x83, 0, 0, 0]))
        number, kind, count, cause, station = struct.unpack_from("<H2xBBBxH", frame)
        assert number == self.received % 32768 * 2
        self.received += 1
        size = 3 + SIZES.get(kind, len(frame) - 13)
        assert len(frame) == 10 + count * size
        items = [_item(kind, cause, station, frame[at : at + size]) for at in range(10, len(frame), size)]
        self.items += items
        if self.acknowledging:
            self.acknowledge(self.received)
        return items

    def expect(self, **fields):
        """Read until an item has these fields."""
        while True:
            for item in self.read():
                if all(getattr(item, name) == value for name, value in fields.items()):
                    return item

    def saw(self, **fields):
        """The first item with these fields, whether it has come already or not."""
        earlier = (item for item in self.items if all(getattr(item, name) == value for name, value in fields.items()))
        return next(earlier, None) or self.expect(**fields)

    def ask(self, kind, ioa, body, **header):
        """The cause of the answer."""
        self.send(kind, ioa, body, **header)
        return self.expect(type=kind).cause

    def interrogate(self, station=1):
        start = len(self.items)
        assert self.ask(100, 0, [20], station=station) == 7
        self.expect(type=100, cause=10)
        return {item.ioa: item for item in self.items[start:] if item.cause & 63 == 20}


def _item(kind, cause, station, data):
    head, data = (kind, cause, station, int.from_bytes(data[:3], "little")), data[3:]
    if kind not in SIZES:
        return Item(*head, data[0])
    value, flags = struct.unpack_from("<fB", data) if kind in (13, 36) else (data[0] & 3, data[0] & 0xF0)
    if kind < 30:
        return Item(*head, value, flags)
    ms, minute, hour, day, month, year = struct.unpack("<HBBBBB", data[-7:])
    seconds = calendar.timegm((2000 + year, month, day & 31, hour, minute & 63, 0))
    return Item(*head, value, flags, seconds * 1000 + ms, minute > 127)
