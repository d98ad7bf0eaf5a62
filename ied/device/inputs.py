"""What an IED's ExtRefs bring it: streams, GOOSE messages, signals and measuring points.

An ExtRef's `intAddr` names the input that it feeds: one of the element's own (`Blk`, or `!Blk` inverted), or a channel
of a measuring point (`IA` to `VN`, then `IA2` and so on; `-IA` is reversed). Another IED's signal is known by
`IED/reference`.
"""

import re
from dataclasses import dataclass, field

import scl
from ied.device.sources import GooseSource, StreamSource, goose_source, role, stream_source
from ied.measure.point import CHANNELS
from scl.model import DataObject, ExtRef, GooseControl, Ied, LogicalNode, Problem, SampledValueControl, Station

Tap = tuple[str, int]  # a stream's control reference and a column
Point = tuple[Tap | None, ...]  # for each of CHANNELS

CHANNEL = re.compile(r"(-?)([IV][ABCN])([2-6]?)")


@dataclass(frozen=True, slots=True)
class Signal:
    key: str
    data_object: str
    inverted: bool = False
    btype: str = "BOOLEAN"


@dataclass(slots=True)
class Points:
    taps: list[Point] = field(default_factory=list)
    reversed: set[tuple[int, int]] = field(default_factory=set)  # the point and the channel
    problems: list[Problem] = field(default_factory=list)


class Inputs:
    """Subscribes to all that the IED's inputs name."""

    def __init__(self, station: Station, ied: Ied) -> None:
        self.ied, self.frequency = ied, station.frequency or 0.0
        self.streams: dict[str, StreamSource] = {}  # by control reference
        self._known: dict[int, StreamSource] = {}  # by control block: each is named by many inputs
        self.subscriptions: dict[str, GooseSource] = {}
        self.objects: dict[str, str] = {}  # the data object of each subscribed value
        self._resolve = scl.Resolver(station)
        self._by_role: dict[str, set[Tap]] = {name: set() for name in CHANNELS}
        nodes = (*(node for _, node in ied.nodes()), *ied.client_nodes)
        for ext_ref in (ext_ref for node in nodes for ext_ref in node.inputs if ext_ref.ied):
            try:
                source = self._resolve(ext_ref, ied.name)
                for stream, column in self._channels(source):
                    self._by_role.get(role(self.streams[stream].channels[column]), set()).add((stream, column))
                self._subscribe(source)
            except scl.Unresolved:
                continue  # reported on the element that needs it, and by scl.check
        self._sensors = sum(node.ln_class == "TCTR" for _, node in ied.nodes())
        self._open = any(e.service == "SMV" or e.expects_service == "SMV" for n in nodes for e in n.inputs if not e.ied)

    def only_point(self) -> Points:
        """The IED's channels, if they make one point and it has no other: no wired CTs, and no unbound inputs."""
        taps = self._by_role.values()
        if self._sensors > 4 or self._open or not any(taps) or any(len(each) > 1 for each in taps):
            return Points()
        return Points([tuple(next(iter(each), None) for each in taps)])

    def points(self, node: LogicalNode) -> Points:
        found, taps = Points(), dict[tuple[int, int], Tap]()
        for ext_ref in node.inputs:
            if not (ext_ref.ied and (parts := CHANNEL.fullmatch(ext_ref.int_addr))):
                continue
            place = int(parts[3] or 1) - 1, CHANNELS.index(parts[2])
            try:
                for stream, column in self._channels(self._resolve(ext_ref, self.ied.name))[:1]:  # a quality has none
                    if role(self.streams[stream].channels[column])[:1] not in ("", parts[2][0]):
                        raise scl.Unresolved("it is wired to the other quantity")
                    taps[place] = stream, column
                    found.reversed.update([place] if parts[1] else [])
            except scl.Unresolved as cause:
                found.problems.append(Problem(ext_ref.line or node.line, f"input {ext_ref.int_addr}: {cause}"))
        count = max((number + 1 for number, _ in taps), default=0)
        found.taps = [tuple(taps.get((number, channel)) for channel in range(8)) for number in range(count)]
        return found

    def signal(self, ext_ref: ExtRef) -> Signal:
        """Raises Unresolved."""
        source = self._resolve(ext_ref, self.ied.name)
        attributes, ends = dict(source.leaves), ("", ".general", ".stVal", ".mag.f", ".cVal.mag.f")
        if not (ref := next((ext_ref.ref + end for end in ends if ext_ref.ref + end in attributes), "")):
            raise scl.Unresolved(f"{ext_ref.ref} has several values; name one")
        prefix = ""
        if source.control or source.ied is not self.ied:
            prefix = f"{source.ied.name}/"
            self._subscribe(source)
            if prefix + ref not in self.objects:
                raise scl.Unresolved(f"{prefix}{ref} does not arrive by GOOSE")
        inverted = ext_ref.int_addr.startswith("!")
        return Signal(prefix + ref, prefix + object_of(source.ied, ref), inverted, attributes[ref].btype)

    def _subscribe(self, source: scl.Source) -> None:
        if isinstance(source.control, GooseControl) and source.node:
            message = goose_source(source.ied, source.node_ref, source.node, source.control)
            if self.subscriptions.setdefault(message.control_ref, message) is message:
                for leaf in message.leaves:
                    self.objects[f"{message.ied}/{leaf}"] = f"{message.ied}/{object_of(source.ied, leaf)}"

    def _channels(self, source: scl.Source) -> list[Tap]:
        if not isinstance(source.control, SampledValueControl) or not source.node:
            return []
        if not self.frequency:
            raise scl.Unresolved("the file states no nominal frequency; give `frequency` in a --settings file")
        if not (stream := self._known.get(id(source.control))):
            stream = stream_source(source.ied, source.node_ref, source.node, source.control, self.frequency)
            self._known[id(source.control)] = stream
            self.streams.setdefault(stream.control_ref, stream)
        return [(stream.control_ref, k) for k, c in enumerate(stream.channels) if c.position in source.positions]


def ext_ref_to(signal: str, int_addr: str, ied: Ied, user: str, line: int) -> ExtRef:
    """A signal as the node `user` names it: `PDIS1.Op`, `PROT/PDIS1.Op` or `LINE_B/PROT/PDIS1.Op`."""
    parts = signal.split("/", 2)
    source, device, rest = [ied.name, user.partition("/")[0]][: 3 - len(parts)] + parts
    return ExtRef(int_addr, source, f"{device}/{rest}", "" if source == ied.name else "GOOSE", line=line)


def object_of(ied: Ied, ref: str) -> str:
    """The innermost data object of an attribute: the one whose `q` and `t` go with it."""
    while ref.count(".") > 1 and not isinstance(ied.find(ref), DataObject):
        ref = ref.rpartition(".")[0]
    return ref
