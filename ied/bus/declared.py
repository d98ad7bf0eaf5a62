"""What should be on the bus: the streams and messages of an SCL file, or 9-2LE where there is none."""

import re
from dataclasses import dataclass, field

import scl
from ied.device.sources import GooseSource, StreamSource, goose_source, stream_source
from processbus import Link
from sampledvalues import StreamConfig
from scl.model import GooseControl, SampledValueControl

_NINE_TWO_LE = [
    (quantity, phase, scale) for quantity, scale in (("current", 1e-3), ("voltage", 1e-2)) for phase in "ABCN"
]


@dataclass(slots=True)
class Declared:
    streams: dict[str, StreamSource] = field(default_factory=dict)  # by svID
    messages: dict[str, GooseSource] = field(default_factory=dict)  # by `spelling` of gocbRef
    notes: list[str] = field(default_factory=list)

    def message(self, gocb_ref: str) -> GooseSource | None:
        return self.messages.get(spelling(gocb_ref))


def declared(station: scl.Station | None, hertz: float) -> Declared:
    """`hertz` serves where the file states no frequency."""
    found = Declared()
    for ied in station.ieds.values() if station else ():
        for ref, node in ied.nodes():
            controls: list[SampledValueControl | GooseControl] = [*node.streams, *node.goose]
            for control in controls:
                try:
                    if isinstance(control, GooseControl):
                        message = goose_source(ied, ref, node, control)
                        found.messages.setdefault(spelling(message.config.gocb_ref), message)
                    else:
                        stream = stream_source(ied, ref, node, control, (station and station.frequency) or hertz)
                        found.streams.setdefault(control.sv_id, stream)
                except scl.Unresolved as cause:
                    found.notes.append(f"{ied.name}/{ref}.{control.name} is left out: {cause}")
    return found


def spelling(reference: str) -> str:
    """Vendors write `LLN0$GO$gcb`, `LLN0$gcb` and `LLN0.gcb`."""
    return re.sub(r"\$(GO\$)?", ".", reference)


def assumed(config: StreamConfig) -> StreamSource:
    """Eight channels are taken as 9-2LE; any other number as bare counts."""
    kinds = _NINE_TWO_LE if config.channels == len(_NINE_TWO_LE) else [("", "", 1.0)] * config.channels
    channels = (scl.Channel("", *kind, 0.0, 2 * k, 2 * k + 1) for k, kind in enumerate(kinds))
    return StreamSource(config.sv_id, config, tuple(channels))


def usual_link(number: int) -> Link:
    """The address that `ied new` gives a file's nth merging unit."""
    return Link(f"01:0c:cd:04:{number >> 8:02x}:{number & 0xFF:02x}", 0x4000 + number, vlan=0)
