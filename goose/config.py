from collections.abc import Sequence
from dataclasses import dataclass

from goose.data import Type
from processbus import Link


@dataclass(frozen=True, slots=True)
class GooseConfig:
    """A control block. `types` has an entry for each member of the data set.

    A subscriber needs only `gocb_ref`, and checks `conf_rev` and `types` where they are given.
    """

    gocb_ref: str
    data_set: str = ""
    go_id: str = ""
    conf_rev: int | None = None
    link: Link | None = None
    types: Sequence[Type] | None = None
    min_time_ms: int = 2
    max_time_ms: int = 1000
