"""The DNP3 link and transport layers of an outstation: bytes in, fragments out, and the reverse."""

import struct
from collections.abc import Callable, Iterator

START = b"\x05\x64"
FROM_MASTER, PRIMARY, FRAME_COUNT = 0x80, 0x40, 0x20
RESET, TEST, CONFIRMED_DATA, DATA, REQUEST_STATUS = 0, 2, 3, 4, 9
ACK, STATUS, NOT_SUPPORTED = 0, 11, 15
LAST, FIRST = 0x80, 0x40
SEGMENT, BLOCK, MAX_FRAGMENT = 249, 16, 2048


def _crc_of(byte: int) -> int:
    for _ in range(8):
        byte = byte >> 1 ^ (0xA6BC if byte & 1 else 0)
    return byte


_CRC = [_crc_of(byte) for byte in range(256)]


def _sealed(block: bytes) -> bytes:
    crc = 0
    for byte in block:
        crc = crc >> 8 ^ _CRC[(crc ^ byte) & 0xFF]
    return block + struct.pack("<H", crc ^ 0xFFFF)


class Link:
    """Frames that are damaged, or are not from our master to us, are dropped without an answer."""

    def __init__(self, address: int, master: int, write: Callable[[bytes], None]) -> None:
        self._address, self._master, self._write = address, master, write
        self._buffer = bytearray()
        self._fragment: bytes | None = None
        self._received = self._sent = 0  # transport sequence numbers
        self._frame_count: int | None = None  # expected in the next confirmed frame

    def receive(self, data: bytes) -> Iterator[bytes]:
        self._buffer += data
        for control, segment in self._frames():
            if self._accept(control) and segment and (fragment := self._assemble(segment)):
                yield fragment

    def send(self, fragment: bytes) -> None:
        frames = []
        for at in range(0, len(fragment), SEGMENT):
            header = FIRST * (at == 0) | LAST * (at + SEGMENT >= len(fragment)) | self._sent
            self._sent = (self._sent + 1) % 64
            frames.append(self._frame(PRIMARY | DATA, bytes([header]) + fragment[at : at + SEGMENT]))
        self._write(b"".join(frames))

    def request_status(self) -> None:
        self._write(self._frame(PRIMARY | REQUEST_STATUS))

    def _frame(self, control: int, data: bytes = b"") -> bytes:
        header = START + struct.pack("<BBHH", 5 + len(data), control, self._master, self._address)
        return _sealed(header) + b"".join(_sealed(data[at : at + BLOCK]) for at in range(0, len(data), BLOCK))

    def _frames(self) -> Iterator[tuple[int, bytes]]:
        buffer = self._buffer
        while len(buffer) >= 10:
            if buffer[:2] != START or buffer[2] < 5 or _sealed(bytes(buffer[:8])) != buffer[:10]:
                found = buffer.find(START, 1)
                del buffer[: found if found > 0 else -1]
                continue
            length, control, destination, source = struct.unpack_from("<BBHH", buffer, 2)
            end = 10 + length - 5 + 2 * -(-(length - 5) // BLOCK)
            if len(buffer) < end:
                return
            blocks = [bytes(buffer[at : min(at + BLOCK + 2, end)]) for at in range(10, end, BLOCK + 2)]
            del buffer[:end]
            ours = (destination, source) == (self._address, self._master) and control & FROM_MASTER
            if ours and control & PRIMARY and all(_sealed(block[:-2]) == block for block in blocks):
                yield control, b"".join(block[:-2] for block in blocks)

    def _accept(self, control: int) -> bool:
        """Answer a frame, and say whether it holds new data."""
        function, fresh = control & 0xF, control & FRAME_COUNT == self._frame_count
        if function == DATA:
            return True
        if function == RESET:
            self._frame_count = FRAME_COUNT
        elif function in (TEST, CONFIRMED_DATA):
            if self._frame_count is None:
                return False
            self._frame_count ^= FRAME_COUNT * fresh
        answers = {RESET: ACK, TEST: ACK, CONFIRMED_DATA: ACK, REQUEST_STATUS: STATUS}
        self._write(self._frame(answers.get(function, NOT_SUPPORTED)))
        return function == CONFIRMED_DATA and fresh

    def _assemble(self, segment: bytes) -> bytes | None:
        header, fragment, self._fragment = segment[0], self._fragment, None
        if header & FIRST:
            fragment = b""
        elif fragment is None or header % 64 != (self._received + 1) % 64:
            return None
        fragment, self._received = fragment + segment[1:], header % 64
        if len(fragment) > MAX_FRAGMENT:
            return None
        if header & LAST:
            return fragment
        self._fragment = fragment
        return None
