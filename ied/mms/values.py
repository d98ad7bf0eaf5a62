"""SCL's basic types, and their values on the way into and out of libiec61850."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ied.messages import SECOND
from ied.mms.library import ffi, text
from ied.mms.native import lib
from scl.model import Value

STRUCTURE = 27


@dataclass(frozen=True, slots=True)
class BasicType:
    code: int  # the library's DataAttributeType
    zero: Value
    fit: Callable[[Any], Value]  # the nearest value that the type holds; may raise ValueError or TypeError
    put: Callable[[Any, Any], None]
    get: Callable[[Any], Value]


def _within(low: int, high: int) -> Callable[[Any], int]:
    return lambda value: min(max(int(value), low), high)


def _integer(code: int, bits: int, signed: bool = True) -> BasicType:
    setter = "MmsValue_setInt64" if bits == 64 else "MmsValue_setInt32" if signed else "MmsValue_setUint32"
    fit = _within(-(1 << bits - 1), (1 << bits - 1) - 1) if signed else _within(0, (1 << bits) - 1)
    return BasicType(code, 0, fit, lambda to, v: getattr(lib, setter)(to, v), lambda at: lib.MmsValue_toInt64(at))


def _float(code: int, c_type: str) -> BasicType:
    return BasicType(
        code,
        0.0,
        lambda value: float(ffi.cast(c_type, float(value))),
        lambda to, value: lib.MmsValue_setDouble(to, value),
        # The shortest decimal that a FLOAT32 stands for, so that 0.1 passes a lower or upper limit of 0.1.
        lambda at: _shortest(lib.MmsValue_toDouble(at), c_type),
    )


def _shortest(value: float, c_type: str) -> float:
    decimals = (float(f"{value:.{digits}g}") for digits in range(1, 18))
    return next((decimal for decimal in decimals if float(ffi.cast(c_type, decimal)) == value), value)


def _bits(code: int, size: int) -> BasicType:
    return BasicType(
        code,
        0,
        _within(0, (1 << size) - 1),
        lambda to, value: lib.MmsValue_setBitStringFromIntegerBigEndian(to, value),
        lambda at: lib.MmsValue_getBitStringAsIntegerBigEndian(at),
    )


def _visible(code: int, size: int) -> BasicType:
    return BasicType(
        code,
        "",
        lambda value: visible(str(value), size).decode(),
        lambda to, value: lib.MmsValue_setVisibleString(to, value.encode()),
        lambda at: text(lib.MmsValue_toString(at)),
    )


def _octets(code: int, size: int) -> BasicType:
    return BasicType(
        code,
        b"",
        lambda value: (value.encode() if isinstance(value, str) else bytes(memoryview(value)))[:size],
        lambda to, value: lib.MmsValue_setOctetString(to, value, len(value)),
        lambda at: bytes(ffi.buffer(lib.MmsValue_getOctetStringBuffer(at), lib.MmsValue_getOctetStringSize(at))),
    )


def visible(string: str, size: int) -> bytes:
    """A VisibleString holds printable ASCII alone."""
    return "".join(char if " " <= char <= "~" else "?" for char in string[:size]).encode()


def _quality(value: Any) -> int:
    word = int(value) & 0x1FFF
    return word ^ 3 if word & 3 == 1 else word  # sampled values also write invalid as 1


def utc_time(time: int, quality: int) -> bytes:
    """UTC nanoseconds as seconds, a 24-bit fraction and the time quality."""
    ticks = -(-time * 2**24 // SECOND)  # rounded up, for clients cut the fraction down to milliseconds
    return min(max(ticks, 0), 2**56 - 1).to_bytes(7) + bytes([quality])


def _read_time(at: Any) -> int:
    return int.from_bytes(ffi.buffer(lib.MmsValue_getUtcTimeBuffer(at), 7)[:]) * SECOND >> 24


TYPES: dict[str, BasicType] = {
    "BOOLEAN": BasicType(
        0, False, bool, lambda to, value: lib.MmsValue_setBoolean(to, value), lambda at: lib.MmsValue_getBoolean(at)
    ),
    "INT8": _integer(1, 8),
    "INT16": _integer(2, 16),
    "INT24": _integer(3, 24),
    "INT32": _integer(3, 32),
    "INT64": _integer(4, 64),
    "INT128": _integer(4, 64),
    "INT8U": _integer(6, 8, signed=False),
    "INT16U": _integer(7, 16, signed=False),
    "INT24U": _integer(8, 24, signed=False),
    "INT32U": _integer(9, 32, signed=False),
    "FLOAT32": _float(10, "float"),
    "FLOAT64": _float(11, "double"),
    "Enum": _integer(12, 32),
    "Octet64": _octets(13, 64),
    "Octet16": _octets(13, 16),
    "Octet6": _octets(14, 6),
    "EntryID": _octets(15, 8),
    "VisString32": _visible(16, 32),
    "VisString64": _visible(17, 64),
    "VisString65": _visible(18, 65),
    "VisString129": _visible(19, 129),
    "ObjRef": _visible(19, 129),
    "VisString255": _visible(20, 255),
    "Currency": _visible(30, 3),
    "Unicode255": BasicType(
        21,
        "",
        lambda value: str(value).encode(errors="replace")[:255].decode(errors="ignore"),
        lambda to, value: lib.MmsValue_setMmsString(to, value.encode()),
        lambda at: text(lib.MmsValue_toString(at)),
    ),
    # Held as its eight octets, so that each stamp keeps the time quality of its moment.
    "Timestamp": BasicType(
        22,
        bytes(8),
        lambda value: utc_time(int(value), 0),
        lambda to, value: lib.MmsValue_setUtcTimeByBuffer(to, value),
        _read_time,
    ),
    "EntryTime": BasicType(
        28,
        0,
        _within(0, 2**63),
        lambda to, value: lib.MmsValue_setBinaryTime(to, value // 10**6),
        lambda at: lib.MmsValue_getBinaryTimeAsUtcMs(at) * 10**6,
    ),
    "Quality": BasicType(
        23,
        0,
        _quality,
        lambda to, value: lib.MmsValue_setBitStringFromInteger(to, value),
        lambda at: lib.MmsValue_getBitStringAsInteger(at),
    ),
    "Check": _bits(24, 2),
    "Dbpos": _bits(25, 2),
    "Tcmd": _bits(25, 2),
    "OptFlds": _bits(31, 10),
    "TrgOps": _bits(32, 6),
    "SvOptFlds": _bits(26, 7),
    "LogOptFlds": _bits(26, 1),
}
