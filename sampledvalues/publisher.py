"""Samples to frames. An ASDU has a fixed size, so whole blocks are written into copies of one template."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from processbus import Link, ber, ethernet
from sampledvalues import message
from sampledvalues.config import StreamConfig, locate
from sampledvalues.state import INVALID

DEFAULT_LINK = Link("01:0c:cd:04:00:00", 0x4000)


class Publisher:
    def __init__(self, config: StreamConfig, source_mac: str | bytes = ethernet.DEFAULT_SOURCE) -> None:
        self.config = config
        channels, size = locate(config.types)
        data = ber.element(message.DATA, bytes(size))
        asdu = ber.element(
            message.ASDU,
            ber.element(message.SV_ID, config.sv_id.encode("latin-1", "replace"))
            + ber.element(message.COUNT, bytes(2))
            + ber.element(message.CONF_REV, (1 if config.conf_rev is None else config.conf_rev).to_bytes(4))
            + ber.element(message.SYNCH, bytes(1))
            + data,
        )
        self._asdu = np.frombuffer(asdu, np.uint8)
        self._synch_at = len(asdu) - len(data) - 1
        self._count_at = self._synch_at - 10
        body = asdu * config.asdus
        pdu = ber.element(message.PDU, ber.integer(message.NO_ASDU, config.asdus) + ber.element(message.SEQUENCE, body))
        header = (config.link or DEFAULT_LINK).header(source_mac, ethernet.SV)
        start = len(header) + 6 + len(pdu) - len(body)
        self._heads = [ethernet.wrap(header, pdu, simulated)[:start] for simulated in (False, True)]
        self._padding = bytes(max(ethernet.MIN_FRAME - start - len(body), 0))

        # Channels of one type are written together: their columns, and the bytes that those fill.
        base = len(asdu) - size
        self._groups = []
        for kind, width in {(channel.kind, channel.width) for channel in channels}:
            columns = [i for i, channel in enumerate(channels) if (channel.kind, channel.width) == (kind, width)]
            places = _places([base + channels[i].offset for i in columns], width)
            limits = np.iinfo(f"{kind}{width}") if kind != "f" else None
            self._groups.append((np.array(columns), places, np.dtype(f">{kind}{width}"), limits))
        self._with_quality = np.flatnonzero([channel.quality >= 0 for channel in channels])
        self._quality_places = _places([base + channels[i].quality for i in self._with_quality], 4)
        self._leftover = b""
        self._next = 0

    def frames(
        self,
        first_index: int,
        values: ArrayLike,
        quality: ArrayLike | None = None,
        synch: int = 2,
        simulated: bool = False,
    ) -> list[bytes]:
        """Frames for a block of samples, a row each, in counts. Values out of range saturate; NaN is sent invalid.

        Samples that do not fill a frame wait for the next block, and are dropped if that does not follow on.
        """
        block = np.asarray(values)
        if block.ndim != 2 or block.shape[1] != self.config.channels:
            raise ValueError(f"stream {self.config.sv_id} takes rows of {self.config.channels}, not {block.shape}")
        if block.dtype.kind == "f" and (unknown := np.isnan(block)).any():
            words = np.asarray(0 if quality is None else quality, np.int64)
            block, quality = np.where(unknown, 0, block), np.where(unknown, words & ~3 | INVALID, words)
        rows = np.empty((len(block), len(self._asdu)), np.uint8)
        rows[:] = self._asdu
        counts = np.arange(first_index, first_index + len(block)) % self.config.rate
        rows[:, self._count_at : self._count_at + 2] = _bytes(counts[:, None], ">u2")
        rows[:, self._synch_at] = synch
        for columns, places, dtype, limits in self._groups:
            part = block.take(columns, 1)
            if limits and not np.can_cast(part.dtype, dtype):
                part = np.rint(part, dtype=float).clip(limits.min, limits.max)
            rows[:, places] = _bytes(part, dtype)
        if quality is not None:
            words = np.broadcast_to(quality, block.shape).take(self._with_quality, 1)
            rows[:, self._quality_places] = _bytes(words, ">u4")

        asdus = (self._leftover if first_index == self._next else b"") + rows.tobytes()
        step = len(self._asdu) * self.config.asdus
        whole = len(asdus) - len(asdus) % step
        self._leftover, self._next = asdus[whole:], first_index + len(block)
        head = self._heads[bool(simulated)]
        return [head + asdus[at : at + step] + self._padding for at in range(0, whole, step)]


def _places(offsets: list[int], width: int) -> NDArray[np.intp]:
    return np.array([offset + i for offset in offsets for i in range(width)], np.intp)


def _bytes(block: np.ndarray, dtype: np.dtype | str) -> NDArray[np.uint8]:
    return np.ascontiguousarray(block, dtype).view(np.uint8)
