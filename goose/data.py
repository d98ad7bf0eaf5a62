"""A data set's values as MMS Data.

A type is an SCL basic type's name, a tuple of types for a structure, or a list of types for an array. Values are the
flat sequence of leaves. Enumerations and bit strings are numbers, times are UTC nanoseconds, and a quality is the
word that sampled values use (2 invalid, 3 questionable, 0x800 test).
"""

import math
import struct
from collections.abc import Callable, Iterator, Sequence
from functools import cache, lru_cache
from typing import Any, NamedTuple, TypeAlias

from goose.flags import USUAL, Flags
from processbus import FrameError, ber

Type: TypeAlias = "str | tuple[Type, ...] | list[Any]"
Value: TypeAlias = bool | int | float | str | bytes
_Encoder = Callable[[Iterator[Any], int], bytes]

ARRAY, STRUCTURE, BOOLEAN, BITS, INTEGER, UNSIGNED, FLOAT = 0xA1, 0xA2, 0x83, 0x84, 0x85, 0x86, 0x87
OCTETS, VISIBLE, BINARY_TIME, UNICODE, UTC_TIME = 0x89, 0x8A, 0x8C, 0x90, 0x91
_MAX_DEPTH = 16
_MS_TO_1984, _MS_A_DAY = 441_763_200_000, 86_400_000


class _Leaf(NamedTuple):
    tag: int
    encode: Callable[[Any, int], bytes]  # value and time quality to a whole element
    decode: Callable[[bytes], Value]


def _sized(content: bytes, least: int, most: int) -> bytes:
    if not least <= len(content) <= most:
        raise FrameError(f"a value cannot have {len(content)} bytes")
    return content


def _number(tag: int, bits: int) -> _Leaf:
    """A value beyond the type's range is sent as the nearest one within it."""
    signed = tag == INTEGER
    low, high = (-(1 << bits - 1), (1 << bits - 1) - 1) if signed else (0, (1 << bits) - 1)
    return _Leaf(
        tag,
        lambda value, _: ber.integer(tag, min(max(int(value), low), high)),
        lambda content: int.from_bytes(_sized(content, 1, 9), signed=signed),
    )


def _float(code: str, exponent: int, largest: float) -> _Leaf:
    form = struct.Struct(f">BBB{code}")

    def encode(value: float, _: int) -> bytes:
        return form.pack(FLOAT, form.size - 2, exponent, value * math.inf if abs(value) > largest else value)

    return _Leaf(FLOAT, encode, _read_float)


def _read_float(content: bytes) -> float:
    if len(content) not in (5, 9):
        raise FrameError(f"a float cannot have {len(content)} bytes")
    return struct.unpack(">xf" if len(content) == 5 else ">xd", content)[0]


def _read_bits(content: bytes) -> tuple[int, int]:
    """A bit string as a number whose highest bit came first, and its length."""
    if not content or content[0] > min(7, 8 * len(content) - 8):
        raise FrameError("a bit string has more padding than bits")
    return int.from_bytes(content[1:]) >> content[0], 8 * len(content) - 8 - content[0]


def _write_bits(value: int, count: int) -> bytes:
    padding = -count % 8
    return ber.element(BITS, bytes((padding,)) + (value % (1 << count) << padding).to_bytes((count + 7) // 8))


def _bits(count: int) -> _Leaf:
    def decode(content: bytes) -> int:
        value, sent = _read_bits(content)
        if not count <= sent <= count + -count % 8:  # some senders count the padding as bits
            raise FrameError(f"a bit string has {sent} bits, not {count}")
        return value >> sent - count

    return _Leaf(BITS, lambda value, _: _write_bits(int(value), count), decode)


def _mirror(quality: int) -> int:
    return int(f"{quality & 0x1FFF:013b}"[::-1], 2)


def _plain_validity(word: int) -> int:
    """Validity 1 is reserved here and invalid in sampled values."""
    return word ^ 3 if word & 3 == 1 else word


@cache
def _write_quality(word: int) -> bytes:
    return _write_bits(_mirror(_plain_validity(word)), 13)


@lru_cache(256)
def _read_quality(content: bytes) -> int:
    return _plain_validity(_mirror(int(_THIRTEEN_BITS.decode(content))))


def _read_any_bits(content: bytes) -> int:
    value, count = _read_bits(content)
    return _read_quality(content) if count == 13 else value


def _write_entry_time(time: int, _: int) -> bytes:
    days, ms = divmod(max(time // 1_000_000 - _MS_TO_1984, 0), _MS_A_DAY)
    return struct.pack(">BBIH", BINARY_TIME, 6, ms, days)


def _read_entry_time(content: bytes) -> int:
    ms, days = struct.unpack(">IH", _sized(content, 4, 6).ljust(6, b"\0"))
    return (_MS_TO_1984 + days * _MS_A_DAY + ms) * 1_000_000


def _text(tag: int, encoding: str) -> _Leaf:
    return _Leaf(
        tag,
        lambda value, _: ber.element(tag, value.encode(encoding, "replace")),
        lambda content: content.decode(encoding, "replace"),
    )


_THIRTEEN_BITS = _bits(13)
_LEAVES = {
    "BOOLEAN": _Leaf(BOOLEAN, lambda v, _: b"\x83\1\1" if v else b"\x83\1\0", lambda c: any(_sized(c, 1, 1))),
    **{f"INT{bits}": _number(INTEGER, bits) for bits in (8, 16, 24, 32, 64, 128)},
    **{f"INT{bits}U": _number(UNSIGNED, bits) for bits in (8, 16, 24, 32, 64)},
    "Enum": _number(INTEGER, 32),
    "FLOAT32": _float("f", 8, 3.4028234663852886e38),
    "FLOAT64": _float("d", 11, math.inf),
    **dict.fromkeys(("Dbpos", "Tcmd", "Check"), _bits(2)),
    "TrgOps": _bits(6),
    "OptFlds": _bits(10),
    "Quality": _Leaf(BITS, lambda word, _: _write_quality(word & 0x1FFF), _read_quality),
    "Timestamp": _Leaf(UTC_TIME, lambda time, quality: b"\x91\x08" + ber.utc_bytes(int(time), quality), ber.utc_time),
    "EntryTime": _Leaf(BINARY_TIME, _write_entry_time, _read_entry_time),
    **dict.fromkeys(("Octet", "EntryID"), _Leaf(OCTETS, lambda value, _: ber.element(OCTETS, bytes(value)), bytes)),
    **dict.fromkeys(("VisString", "ObjRef", "Currency"), _text(VISIBLE, "latin-1")),
    "Unicode": _text(UNICODE, "utf-8"),
}
_READERS = {leaf.tag: leaf.decode for leaf in _LEAVES.values()} | {BITS: _read_any_bits}


def _leaf(name: str) -> _Leaf:
    leaf = _LEAVES.get(name) or _LEAVES.get(name.rstrip("0123456789"))
    if leaf is None:
        raise ValueError(f"GOOSE cannot carry the type {name!r}")
    return leaf


def _encoder(kind: Type) -> tuple[_Encoder, int]:
    """A function that takes its leaves from an iterator, and their number."""
    if isinstance(kind, str):
        encode = _leaf(kind).encode
        return (lambda values, quality: encode(next(values), quality)), 1
    tag, inner = ARRAY if isinstance(kind, list) else STRUCTURE, Codec(kind)
    return (lambda values, quality: ber.element(tag, inner.take(values, quality))), inner.leaves


class Codec:
    """Compiled once from a data set's types."""

    def __init__(self, types: Sequence[Type]) -> None:
        compiled = [_encoder(kind) for kind in types]
        self.leaves = sum(count for _, count in compiled)
        self._encoders = [encode for encode, _ in compiled]
        self._members = [_leaf(kind) if isinstance(kind, str) else Codec(kind) for kind in types]
        self._types = types
        names = [kind for kind in types if isinstance(kind, str) and kind in USUAL]
        self._flags = Flags(names, lambda kind, v: _leaf(kind).encode(v, 0)) if len(names) == len(types) else None

    def encode(self, values: Sequence[Value], time_quality: int) -> bytes:
        if len(values) != self.leaves:
            raise ValueError(f"the data set has {self.leaves} values, not {len(values)}")
        quick = self._flags and self._flags.encode(values)
        return quick or self.take(iter(values), time_quality)

    def take(self, values: Iterator[Value], time_quality: int) -> bytes:
        return b"".join([encode(values, time_quality) for encode in self._encoders])

    def decode(self, data: bytes) -> list[Value]:
        """Raises FrameError, naming the entry, unless the data has exactly these types."""
        if self._flags and (quick := self._flags.decode(data)):
            return quick
        entries, values = list(ber.elements(data)), []
        if len(entries) != len(self._members):
            raise FrameError(f"{len(entries)} entries, expected {len(self._members)}")
        for i, (tag, content) in enumerate(entries):
            member, kind = self._members[i], self._types[i]
            try:
                if isinstance(member, Codec) and tag == (ARRAY if isinstance(kind, list) else STRUCTURE):
                    values += member.decode(content)
                elif isinstance(member, _Leaf) and tag == member.tag:
                    values.append(member.decode(content))
                else:
                    wanted = kind if isinstance(kind, str) else "an array" if isinstance(kind, list) else "a structure"
                    raise FrameError(f"{_NAMES.get(tag, f'tag 0x{tag:02x}')}, expected {wanted}")
            except FrameError as error:
                raise FrameError(f"entry {i + 1}: {error}") from None
        return values


_NAMES = {
    ARRAY: "an array",
    STRUCTURE: "a structure",
    BOOLEAN: "a boolean",
    BITS: "a bit string",
    INTEGER: "an integer",
    UNSIGNED: "an unsigned integer",
    FLOAT: "a float",
    VISIBLE: "a string",
    UTC_TIME: "a timestamp",
}


def decode_untyped(data: bytes, depth: int = 0) -> list[Any]:
    """Entries by their tags, nested as types are. A string of 13 bits is taken for a quality."""
    if depth > _MAX_DEPTH:
        raise FrameError(f"the data is nested more than {_MAX_DEPTH} deep")
    entries: list[Any] = []
    for tag, content in ber.elements(data):
        if tag in (ARRAY, STRUCTURE):
            inner = decode_untyped(content, depth + 1)
            entries.append(inner if tag == ARRAY else tuple(inner))
        else:
            entries.append(_READERS.get(tag, bytes)(content))
    return entries


def flatten(entries: Sequence[Any]) -> list[Value]:
    return [leaf for entry in entries for leaf in (flatten(entry) if isinstance(entry, list | tuple) else (entry,))]
