"""Hands batches of frames to the compiled receiver."""

import numpy as np

from processbus import Batch
from sampledvalues import state
from sampledvalues.config import StreamConfig
from sampledvalues.message import MAX_ASDUS
from sampledvalues.stream import Stream


class Subscriber:
    def __init__(self) -> None:
        from sampledvalues import reader

        self._reader = reader
        self._streams: list[Stream] = []  # keeps alive what the directory points to
        self._scratch = np.zeros(MAX_ASDUS, reader.FOUND)
        self._cells = np.zeros(state.DIRECTORY, np.int64)
        self._cells[state.SCRATCH] = self._scratch.ctypes.data
        self._others = np.empty(0, np.int64)
        self.feed(Batch())  # compile before frames wait for it

    def add(self, config: StreamConfig) -> Stream:
        """Each call gives a stream of its own, even for one svID."""
        return self.attach(Stream(config))

    def attach(self, stream: Stream) -> Stream:
        """Feeds a stream that exists already."""
        self._streams.append(stream)
        self._cells = np.append(self._cells, [self._reader.name_key(stream._name), stream._address])
        return stream

    def feed(self, batch: Batch) -> list[int]:
        """Takes the sampled values out of a batch, and returns the positions of its other frames."""
        if batch.count > len(self._others):
            self._others = np.empty(len(batch.table), np.int64)
        count = self._reader.read_batch(batch.data, batch.table, batch.count, self._cells, self._others)
        return self._others[:count].tolist() if count else []

    @property
    def malformed(self) -> int:
        return int(self._cells[state.MALFORMED])

    @property
    def foreign(self) -> int:
        """Sound frames of streams that were not added."""
        return int(self._cells[state.FOREIGN])
