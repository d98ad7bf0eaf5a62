"""The part of BER that SV and GOOSE use: one-byte tags and definite lengths."""

from collections.abc import Iterator

from processbus.errors import FrameError

_SECOND = 1_000_000_000


def element(tag: int, content: bytes) -> bytes:
    size = len(content)
    if size < 0x80:
        return bytes((tag, size)) + content
    width = (size.bit_length() + 7) // 8
    return bytes((tag, 0x80 | width)) + size.to_bytes(width) + content


def integer(tag: int, value: int) -> bytes:
    width = (value if value >= 0 else ~value).bit_length() // 8 + 1
    return bytes((tag, width)) + value.to_bytes(width, signed=True)


def read(data: bytes, at: int, end: int) -> tuple[int, int, int]:
    """The tag of the element at `at`, and the start and end of its content."""
    if at + 2 > end:
        raise FrameError("an element is cut short")
    tag, size, start = data[at], data[at + 1], at + 2
    if size >= 0x80:
        if not 0x81 <= size <= 0x84:
            raise FrameError(f"element 0x{tag:02x} has no definite length")
        start += size - 0x80
        size = int.from_bytes(data[at + 2 : start])
    if start + size > end:
        raise FrameError(f"element 0x{tag:02x} is longer than what holds it")
    return tag, start, start + size


def elements(data: bytes) -> Iterator[tuple[int, bytes]]:
    """Tag and content of each element in turn."""
    at, end = 0, len(data)
    while at < end:
        tag, start, at = read(data, at, end)
        yield tag, data[start:at]


def utc_bytes(time: int, quality: int) -> bytes:
    """UtcTime: seconds, a 24-bit fraction and the time quality."""
    ticks = ((time << 24) + _SECOND // 2) // _SECOND
    return (ticks % (1 << 56) << 8 | quality).to_bytes(8)


def utc_time(content: bytes) -> int:
    """The nanoseconds of a UtcTime, which resolves 60 ns."""
    if len(content) != 8:
        raise FrameError(f"a timestamp has {len(content)} bytes, not 8")
    return (int.from_bytes(content[:7]) * _SECOND + (1 << 23)) >> 24
