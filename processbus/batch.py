"""Received frames in flat arrays, so that compiled code reads them without a Python object for each."""

from collections.abc import Iterator, Sequence

import numpy as np


class Batch:
    """Row `i < count` of `table` is a frame's offset in `data`, its length and its arrival in UTC nanoseconds.

    A port reuses its batch: the content holds until that port's next `receive`.
    """

    __slots__ = ("_bytes", "_cells", "count", "data", "table")

    def __init__(self, frames: int = 0, size: int = 0) -> None:
        self.data = np.empty(size, np.uint8)
        self.table = np.empty((frames, 3), np.int64)
        self.count = 0
        self._bytes = self.data.data
        self._cells = self.table.reshape(-1).data

    @classmethod
    def of(cls, frames: Sequence[bytes], time: int | Sequence[int] = 0) -> "Batch":
        """These frames, with one arrival time for all or one for each."""
        lengths = np.fromiter(map(len, frames), np.int64, len(frames))
        batch = cls(len(frames), int(lengths.sum()))
        batch._bytes[:] = b"".join(frames)
        batch.table[:, 0] = lengths.cumsum() - lengths
        batch.table[:, 1] = lengths
        batch.table[:, 2] = time
        batch.count = len(frames)
        return batch

    def __len__(self) -> int:
        return self.count

    def __iter__(self) -> Iterator[bytes]:
        return map(self.frame, range(self.count))

    def frame(self, i: int) -> bytes:
        row = self._row(i)
        start = self._cells[row]
        return self._bytes[start : start + self._cells[row + 1]].tobytes()

    def time(self, i: int) -> int:
        return self._cells[self._row(i) + 2]

    def _row(self, i: int) -> int:
        if not -self.count <= i < self.count:
            raise IndexError(f"frame {i} of a batch of {self.count}")
        return 3 * (i % self.count)
