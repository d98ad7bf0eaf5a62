"""Capture files as ports."""

import os
import struct
import time
from collections.abc import Iterator
from itertools import islice

from processbus.batch import Batch
from processbus.errors import PortError
from processbus.port import Port
from processbus.quiet import quiet_scapy

_SECOND = 1_000_000_000
_ETHERNET, _COOKED, _COOKED_2 = 1, 113, 276
_BATCH = 512


class CaptureReader(Port):
    """Reads pcap or pcapng, gzipped or not. `receive` gives an empty batch at the end; iterating gives every batch.

    A damaged file is read as far as it goes, and `problem` then says so.
    """

    def __init__(self, path: str | os.PathLike[str]) -> None:
        from scapy.error import Scapy_Exception
        from scapy.utils import RawPcapReader

        self.path = os.fspath(path)
        self.problem = ""
        self._count = 0
        self._faults = (Scapy_Exception, EOFError, OSError, struct.error, MemoryError, ValueError, IndexError)
        try:
            self._file = open(self.path, "rb")  # noqa: SIM115
        except OSError as error:
            raise PortError(f"{self.path}: cannot read it: {error.strerror}; check the path") from None
        try:
            with quiet_scapy():
                self._reader = RawPcapReader(self._file)
        except self._faults:
            self._file.close()
            raise PortError(f"{self.path}: not a capture, or cut short: save it as pcap or pcapng") from None
        self._records = self._read()

    def _read(self) -> Iterator[tuple[bytes, int]]:
        reader, foreign, when = self._reader, None, 0
        try:
            end = reader.f.tell()
            for frame, about in reader:
                if hasattr(about, "caplen"):
                    if len(frame) < about.caplen:
                        raise EOFError
                    link, when = (
                        reader.linktype & 0xFFFF,
                        about.sec * _SECOND + about.usec * (1 if reader.nano else 1000),
                    )
                else:
                    link = about.linktype
                    if about.tshigh is not None:
                        when = (about.tshigh << 32 | about.tslow) * _SECOND // about.tsresol % (1 << 63)
                end = reader.f.tell()
                if link in (_ETHERNET, _COOKED, _COOKED_2):
                    self._count += 1
                    yield _as_ethernet(frame, link), when
                else:
                    foreign = link
            if not self._ends_cleanly(end):
                raise EOFError
        except self._faults:
            self.problem = f"{self.path}: cut short or damaged after frame {self._count}"
        if foreign is not None and not self._count:
            raise PortError(f"{self.path}: holds link type {foreign}, not Ethernet: capture on an Ethernet interface")

    def _ends_cleanly(self, at: int) -> bool:
        """scapy ends alike at damage and at the end. Only whole pcapng blocks without frames may follow the last."""
        file = self._reader.f
        file.seek(at)
        while start := file.read(8):
            kind, size = struct.unpack(self._reader.endian + "II", start)
            if not hasattr(self._reader, "interfaces") or kind in (2, 3, 6) or size < 12:
                return False
            file.seek(size - 12, os.SEEK_CUR)
            if file.read(4) != start[4:]:
                return False
        return True

    def receive(self) -> Batch:
        with quiet_scapy():
            records = list(islice(self._records, _BATCH))
        return Batch.of([frame for frame, _ in records], [when for _, when in records])

    def __iter__(self) -> Iterator[Batch]:
        while batch := self.receive():
            yield batch

    def send(self, frame: bytes) -> None:
        self.unsent += 1

    def close(self) -> None:
        self._file.close()


def _as_ethernet(frame: bytes, link: int) -> bytes:
    """A capture on Linux's `any` interface has lost the destination, which becomes zeros."""
    if link == _COOKED:
        return bytes(6) + frame[6:12] + frame[14:]
    if link == _COOKED_2:
        return bytes(6) + frame[12:18] + frame[:2] + frame[20:]
    return frame


class CaptureWriter(Port):
    """Writes pcapng if the name ends so, otherwise pcap, with times in nanoseconds."""

    def __init__(self, path: str | os.PathLike[str]) -> None:
        self.path = os.fspath(path)
        self._blocks = self.path.lower().endswith(".pcapng")
        try:
            self._file = open(self.path, "wb")  # noqa: SIM115
        except OSError as error:
            raise self._failure(error) from None
        if self._blocks:
            self._file.write(_block(0x0A0D0D0A, struct.pack("<IHHq", 0x1A2B3C4D, 1, 0, -1)))
            self._file.write(_block(1, struct.pack("<HHIHHB7x", _ETHERNET, 0, 0, 9, 1, 9)))  # if_tsresol is 9
        else:
            self._file.write(struct.pack("<IHH8xII", 0xA1B23C4D, 2, 4, 0xFFFF, _ETHERNET))

    def send(self, frame: bytes) -> None:
        self.write(frame, time.time_ns())

    def write(self, frame: bytes, when: int) -> None:
        """Records a frame at a given time, in UTC nanoseconds."""
        if self._blocks:
            record = _block(6, struct.pack("<5I", 0, *divmod(when, 1 << 32), len(frame), len(frame)) + frame)
        else:
            record = struct.pack("<4I", *divmod(when, _SECOND), len(frame), len(frame)) + frame
        try:
            self._file.write(record)
        except OSError as error:
            raise self._failure(error) from None

    def receive(self) -> Batch:
        return Batch()

    def close(self) -> None:
        try:
            self._file.close()
        except OSError as error:
            raise self._failure(error) from None

    def _failure(self, error: OSError) -> PortError:
        return PortError(f"{self.path}: cannot write it: {error.strerror}; choose another place")


def _block(kind: int, body: bytes) -> bytes:
    body += bytes(-len(body) % 4)
    return struct.pack("<II", kind, len(body) + 12) + body + struct.pack("<I", len(body) + 12)
