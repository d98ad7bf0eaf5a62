"""Frames through the compiled reader and the plain decoder, which must agree on what is malformed.

An input is pieces between marks: a pause, a number of repeats with a rising smpCnt, and a frame.
"""

from collections.abc import Iterator

import numpy as np

import sampledvalues as sv
from fuzz.guard import guarded
from processbus import Batch, FrameError, Link
from sampledvalues import state

TRACED, TEXT = ("sampledvalues.message", "processbus.ber", "processbus.ethernet"), False
MARK = b"\xde\xad"
CONFIGS = (
    sv.StreamConfig("A", 4800, link=Link("01:0c:cd:04:00:01", 0x4000, vlan=5), conf_rev=1),
    sv.StreamConfig("B", 14400, channels=2, asdus=6),
    sv.StreamConfig("C", 50, layout=("FLOAT32", "Quality", "INT16", "Timestamp", "FLOAT64", "INT8U", "INT64")),
)
_RINGS = {"values": "values", "quality": "quality", "status": "status", "synch": "synch"}
_RINGS |= {"stamps": "_stamps", "name": "_name", "layout": "_layout"}


def _guard(stream: sv.Stream) -> sv.Stream:
    for field, attribute in _RINGS.items():
        setattr(stream, attribute, ring := guarded(getattr(stream, attribute)))
        stream._state[field] = ring.ctypes.data
    return stream


_SUBSCRIBER = sv.Subscriber()
_STREAMS = [_guard(_SUBSCRIBER.add(config)) for config in CONFIGS]
_FRESH = [bytes(stream._cells) for stream in _STREAMS]
_SUBSCRIBER._scratch = guarded(_SUBSCRIBER._scratch)
_SUBSCRIBER._cells[state.SCRATCH] = _SUBSCRIBER._scratch.ctypes.data


def seeds() -> Iterator[bytes]:
    for config in CONFIGS:
        values = np.arange(config.asdus * config.channels).reshape(config.asdus, -1)

        def piece(first: int, repeats: int, pause: int = 0, source: str = "02:00:00:00:00:01", scale: int = 1) -> bytes:
            [frame] = sv.Publisher(config, source).frames(first * config.asdus, values * scale)  # noqa: B023
            return bytes([pause, repeats]) + frame

        yield piece(0, 0)
        yield MARK.join([piece(0, 20), piece(22, 20), piece(60, 30), piece(58, 0)])  # gaps and a straggler
        yield MARK.join([piece(-9, 20), piece(5, 6, scale=2), piece(12, 3), piece(14, 9, scale=3)])  # contradictions
        yield MARK.join([piece(0, 9), piece(2000, 9), piece(7, 9, 200), piece(0, 40, 100, "02:00:00:00:00:02")])


def _frames(data: bytes) -> Iterator[tuple[bytes, int, bool]]:
    time = 1_700_000_000 * 10**9
    for piece in data.split(MARK)[:16]:
        if len(piece) > 2:
            time += int.from_bytes(piece[:1], signed=True) ** 3 * 1000
            yield piece[2:], time, True
            first, *rest = piece[2:].split(b"\x82\x02")
            for k in range(1, piece[1] % 64 + 1):
                time += 208_333
                counted = [((int.from_bytes(p[:2]) + k * len(rest)) & 0xFFFF).to_bytes(2) + p[2:] for p in rest]
                yield b"\x82\x02".join([first, *counted]), time, False


def run(data: bytes) -> None:
    for stream, fresh in zip(_STREAMS, _FRESH, strict=True):
        stream._cells.cast("B")[:] = fresh
        stream._stamps[:] = 0
    repeats: list[tuple[bytes, int]] = []
    for frame, time, written in [*_frames(data), (b"", 0, True)]:
        if not written:
            repeats.append((frame, time))
            continue
        if repeats:
            _SUBSCRIBER.feed(Batch.of(*zip(*repeats, strict=True)))
            repeats.clear()
        before = _SUBSCRIBER.malformed
        passed = _SUBSCRIBER.feed(Batch.of([frame], time))
        try:
            plain = sv.decode(frame) is None, 0
        except FrameError:
            plain = False, 1
        assert (bool(passed), _SUBSCRIBER.malformed - before) == plain, "the two decoders disagree"
        for stream in _STREAMS:
            assert isinstance(stream.problem, str) and stream.start <= stream.head
            assert 0 <= stream._state["held"] <= 2 * stream._state["patience"]
            assert np.isfinite(stream.values[(stream.head - 1) % stream.size]).all()
