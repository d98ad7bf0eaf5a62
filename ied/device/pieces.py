"""A disturbance record on its way from the protection process to the station: excerpts, then a recording."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ied.device.sources import StreamSource

SECOND = 10**9


@dataclass(frozen=True, slots=True)
class Piece:
    """These fields name the record."""

    ied: str
    node: str
    trigger: int


@dataclass(frozen=True, slots=True)
class Excerpt(Piece):
    stream: str
    first: int  # second * rate + smpCnt
    values: np.ndarray  # counts
    unusable: np.ndarray


@dataclass(frozen=True, slots=True)
class Recording(Piece):
    start: int
    end: int
    frequency: float
    streams: Mapping[str, StreamSource]
    levels: Mapping[str, bool]  # of each binary signal, before the changes
    changes: Sequence[tuple[int, str, bool]]
    most_records: int
    most_bytes: int


def nearest(time: int, rate: int) -> int:
    """The index of the sample nearest to a time."""
    return (time * rate + SECOND // 2) // SECOND
