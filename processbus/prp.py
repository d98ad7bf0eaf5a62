"""The Parallel Redundancy Protocol: every frame goes out on two LANs, and the first copy to arrive is used."""

import struct

import numpy as np

from processbus.batch import Batch
from processbus.ethernet import MIN_FRAME, VLAN
from processbus.port import Port

_TRAILER = struct.Struct(">HHH")  # sequence number; LAN and size; suffix
_TAGGED = VLAN.to_bytes(2)


class PrpPort(Port):
    """Owns its two ports. Frames without a trailer pass; twins with an HSR tag are discarded like PRP's."""

    def __init__(self, port_a: Port, port_b: Port) -> None:
        from processbus.kernels import merge_lans

        self.ports = (port_a, port_b)
        self.mac = port_a.mac
        self.received = [0, 0]  # frames on each LAN: one that stands still is cut
        self._sequence = 0
        self._merge = merge_lans
        self._seen = np.zeros((1 << 16, 2), np.int64)
        self._batch = Batch()
        self._combine(Batch(), Batch())  # compile before frames wait for it

    def send(self, frame: bytes) -> None:
        a, b = self.ports
        tag = 4 if frame[12:14] == _TAGGED else 0
        frame = frame.ljust(MIN_FRAME + tag, b"\0")  # padding added later would hide the trailer
        size = (len(frame) + _TRAILER.size - 14 - tag) & 0xFFF
        failures = a.unsent + b.unsent
        a.send(frame + _TRAILER.pack(self._sequence, 0xA000 | size, 0x88FB))
        b.send(frame + _TRAILER.pack(self._sequence, 0xB000 | size, 0x88FB))
        self.unsent += a.unsent + b.unsent == failures + 2
        self._sequence = (self._sequence + 1) & 0xFFFF

    def receive(self) -> Batch:
        return self._combine(self.ports[0].receive(), self.ports[1].receive())

    def _combine(self, a: Batch, b: Batch) -> Batch:
        self.received[0] += a.count
        self.received[1] += b.count
        batch = self._batch
        if len(batch.table) < a.count + b.count or len(batch.data) < len(a.data) + len(b.data):
            batch = self._batch = Batch(len(a.table) + len(b.table), len(a.data) + len(b.data))
        rows_a, rows_b = a.table[: a.count], b.table[: b.count]
        batch.count = self._merge(a.data, rows_a, b.data, rows_b, self._seen, batch.data, batch.table)
        return batch

    @property
    def dropped(self) -> int:
        return sum(port.dropped for port in self.ports)

    def filenos(self) -> list[int]:
        return [fileno for port in self.ports for fileno in port.filenos()]

    def close(self) -> None:
        for port in self.ports:
            port.close()
