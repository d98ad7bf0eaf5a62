"""A stream's definition, and where its data set puts each channel."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from processbus import Link

_FORMS = {
    **{f"INT{8 * width}": ("i", width) for width in (1, 2, 4, 8)},
    **{f"INT{8 * width}U": ("u", width) for width in (1, 2, 4)},
    "BOOLEAN": ("u", 1),
    "Enum": ("i", 4),
    "FLOAT32": ("f", 4),
    "FLOAT64": ("f", 8),
}


class Channel(NamedTuple):
    offset: int
    kind: str  # as numpy spells it: i, u or f
    width: int
    quality: int  # the offset of its quality word, or -1


def locate(layout: Sequence[str]) -> tuple[list[Channel], int]:
    """The channels of a layout, and its size in bytes."""
    channels: list[Channel] = []
    at = 0
    for name in layout:
        if name in _FORMS:
            channels.append(Channel(at, *_FORMS[name], -1))
            at += channels[-1].width
        elif name == "Quality":
            if channels and channels[-1].quality < 0:
                channels[-1] = channels[-1]._replace(quality=at)
            at += 4
        elif name == "Timestamp":
            at += 8
        else:
            raise ValueError(f"sampled values cannot carry the type {name!r}")
    return channels, at


@dataclass(frozen=True, slots=True)
class StreamConfig:
    """`rate` is in samples a second. A subscriber checks `link` (not its VLAN) and `conf_rev` where they are given.

    `layout` lists the SCL basic types of a data set that is not INT32 and Quality pairs, and then sets `channels`:
    each number is a channel, a Quality belongs to the number before it, and a Timestamp is skipped.
    """

    sv_id: str
    rate: int
    channels: int = 8
    link: Link | None = None
    conf_rev: int | None = None
    asdus: int = 1
    layout: tuple[str, ...] | None = None

    def __post_init__(self) -> None:
        if self.layout is not None:
            object.__setattr__(self, "channels", len(locate(self.layout)[0]))
        limits = ("rate", self.rate, 65536), ("channel count", self.channels, 1400), ("ASDU count", self.asdus, 64)
        for name, value, most in limits:
            if not 1 <= value <= most or value != int(value):
                raise ValueError(f"stream {self.sv_id}: the {name} is {value}; use a whole number from 1 to {most}")
        object.__setattr__(self, "rate", int(self.rate))

    @property
    def types(self) -> tuple[str, ...]:
        return self.layout or ("INT32", "Quality") * self.channels
