"""A quick codec for the data sets that carry trips: flags, positions and qualities, each with few usual values."""

import struct
from collections.abc import Callable, Sequence
from operator import getitem
from typing import Any

USUAL: dict[str, tuple[int, ...]] = {
    "BOOLEAN": (False, True),
    "Dbpos": (0, 1, 2, 3),
    "Quality": (0, 2, 3, 0x800, 0x802, 0x803),
}


class Flags:
    """Looks whole elements up. Each method gives None for anything unusual, which is left to the general codec."""

    def __init__(self, types: Sequence[str], encode: Callable[[str, int], bytes]) -> None:
        elements = {kind: {value: encode(kind, value) for value in USUAL[kind]} for kind in set(types)}
        values = {kind: {element: value for value, element in table.items()} for kind, table in elements.items()}
        self._elements, self._values = [elements[kind] for kind in types], [values[kind] for kind in types]
        self._layout = struct.Struct("".join(f"{len(table[0])}s" for table in self._elements))

    def encode(self, values: Sequence[Any]) -> bytes | None:
        try:
            return b"".join(map(getitem, self._elements, values))
        except KeyError:
            return None

    def decode(self, data: bytes) -> list[Any] | None:
        try:
            return list(map(getitem, self._values, self._layout.unpack(data)))
        except (KeyError, struct.error):
            return None
