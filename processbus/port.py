"""What every port offers."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import Self

from processbus.batch import Batch
from processbus.ethernet import DEFAULT_SOURCE


class Port(ABC):
    """Neither sending nor receiving waits, and a link that is down raises nothing."""

    mac = DEFAULT_SOURCE
    unsent = 0  # frames that could not be sent
    _overrun = 0

    @property
    def dropped(self) -> int:
        """Frames for this port that were lost because it was not read in time."""
        return self._overrun

    @abstractmethod
    def send(self, frame: bytes) -> None: ...

    def send_many(self, frames: Iterable[bytes]) -> None:
        for frame in frames:
            self.send(frame)

    @abstractmethod
    def receive(self) -> Batch:
        """What has arrived from others since the last call, in order."""

    def filenos(self) -> list[int]:
        """Descriptors that poll readable when `receive` should be called."""
        return []

    @abstractmethod
    def close(self) -> None: ...

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
