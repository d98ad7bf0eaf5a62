"""The streams and GOOSE messages of an SCL file, as the bus libraries want them."""

from collections import Counter
from dataclasses import dataclass

import goose
import sampledvalues
import scl
from processbus import Link
from scl.model import Address, GooseControl, Ied, LogicalNode, SampledValueControl


@dataclass(frozen=True, slots=True)
class StreamSource:
    control_ref: str  # as SvCBRef names it
    config: sampledvalues.StreamConfig
    channels: tuple[scl.Channel, ...]

    @property
    def names(self) -> list[str]:
        """Each channel's name in a record: `MU_A IA`, and `MU_A#2 IA` for the stream's second phase A current."""
        seen: Counter[str] = Counter()
        names = []
        for number, channel in enumerate(self.channels, 1):
            name = role(channel) or f"X{number}"
            seen[name] += 1
            names.append(f"{self.config.sv_id}{f'#{seen[name]}' if seen[name] > 1 else ''} {name}")
        return names


@dataclass(frozen=True, slots=True)
class GooseSource:
    ied: str
    ref: str  # PROT/LLN0.gcbTrip
    control_ref: str  # as GoCBRef names it
    config: goose.GooseConfig
    leaves: tuple[str, ...]  # the reference of each value


def role(channel: scl.Channel) -> str:
    """IA to VN, or empty where the file does not tell."""
    kind = {"current": "I", "voltage": "V"}.get(channel.quantity)
    return kind + channel.phase if kind and channel.phase else ""


def stream_source(ied: Ied, ref: str, node: LogicalNode, control: SampledValueControl, hertz: float) -> StreamSource:
    stream = scl.stream_channels(ied, node, control)
    try:
        config = sampledvalues.StreamConfig(
            control.sv_id,
            round(scl.sample_rate(control, hertz)),
            len(stream.channels),
            _link(control.address),
            control.conf_rev,
            control.asdus,
            stream.layout,
        )
    except ValueError as error:
        raise scl.Unresolved(f"stream {control.sv_id} of {ied.name}: {error}") from None
    # Every number in the data set takes a column of the ring, a sensor's sample or not.
    known = {channel.position: channel for channel in stream.channels}
    numbers = (k for k, btype in enumerate(stream.layout) if btype not in ("Quality", "Timestamp"))
    channels = tuple(known.get(k) or scl.Channel("", "", "", 1.0, 0.0, k, None) for k in numbers)
    return StreamSource(f"{_device(ied, ref)}/{node.name}.{control.name}", config, channels)


def goose_source(ied: Ied, ref: str, node: LogicalNode, control: GooseControl) -> GooseSource:
    entries = scl.members(ied, node, control.data_set)
    owner = f"{_device(ied, ref)}/{node.name}"
    if (link := _link(control.address)) is None:
        raise scl.Unresolved(f"{ied.name}/{ref}.{control.name} has no address")
    try:
        config = goose.GooseConfig(
            f"{owner}$GO${control.name}",
            f"{owner}${control.data_set}",
            control.go_id,
            control.conf_rev,
            link,
            tuple(entry.shape for entry in entries),
            round(control.min_time or 2),
            round(control.max_time or 1000),
        )
        goose.Publisher(config)  # raises for a type that GOOSE cannot carry
    except ValueError as error:
        raise scl.Unresolved(f"{ied.name}/{ref}.{control.name}: {error}") from None
    leaves = tuple(leaf for entry in entries for leaf, _ in entry.leaves)
    return GooseSource(ied.name, f"{ref}.{control.name}", f"{owner}.{control.name}", config, leaves)


def _device(ied: Ied, ref: str) -> str:
    return ied.devices[ref.partition("/")[0]].name


def _link(address: Address | None) -> Link | None:
    return Link(address.mac, address.appid, address.vlan, address.priority) if address else None
