"""From an IED in the SCL model to what will run: elements, their inputs, and the reason for each that stays off.

An ExtRef's `intAddr` names the input that it feeds: one of the element's own (`Blk`, or `!Blk` inverted), or a channel
of a measuring point (`IA` to `VN`, then `IA2` and so on). Points on LLN0 serve every node that has none of its own.
Another IED's signal is known by `IED/reference`.
"""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property

import scl
from ied.device import settings
from ied.device.sources import GooseSource, StreamSource, goose_source, role, stream_source
from ied.device.store import Layout
from ied.errors import InputError, suggest
from ied.measure.point import CHANNELS
from ied.protection.catalogue import FUNCTION, MEASURING, element_for, elements
from ied.protection.element import Element
from scl.model import (
    DataObject,
    ExtRef,
    GooseControl,
    Ied,
    LogicalNode,
    Problem,
    SampledValueControl,
    SettingControl,
    Station,
)

Point = tuple[tuple[str, int] | None, ...]  # for each of CHANNELS, a stream's control reference and a column

_CHANNEL = re.compile(r"([IV][ABCN])([2-6]?)")


@dataclass(frozen=True, slots=True)
class Signal:
    key: str
    data_object: str
    inverted: bool = False


@dataclass(slots=True)
class NodeWiring:
    ref: str
    node: LogicalNode
    kind: type[Element]
    inputs: dict[str, list[Signal]] = field(default_factory=dict)
    points: list[Point] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)  # any one keeps the element off

    def lacks(self, needs: Sequence[int]) -> list[str]:
        """The channels that are needed but not wired. A neutral can be derived from its phases."""
        lacking = []
        for number, needed in enumerate(needs[: max(len(self.points), len(needs) - self.kind.optional_points)]):
            point = self.points[number] if number < len(self.points) else (None,) * 8
            suffix = str(number + 1) if number else ""
            have = [bool(tap) or (c % 4 == 3 and all(point[c - 3 : c])) for c, tap in enumerate(point)]
            lacking += [CHANNELS[c] + suffix for c in range(8) if needed >> c & 1 and not have[c]]
            lacking += ["sampled values"] * (not needed and not any(point))
        return lacking


class Wiring:
    def __init__(self, station: Station, ied: Ied) -> None:
        self.ied, self.frequency = ied, station.frequency or 0.0
        self.nodes: list[NodeWiring] = []  # every node that has an element, whether it runs or not
        self.streams: dict[str, StreamSource] = {}  # by control reference
        self.subscriptions: dict[str, GooseSource] = {}
        self.publications: list[GooseSource] = []
        self.objects: dict[str, str] = {}  # the data object of each subscribed value
        self.problems: list[Problem] = []  # of the IED as a whole
        self._resolve = scl.Resolver(station)
        self._usual_point = self._subscribe()
        for ref, node in ied.nodes():
            for control in node.goose:
                try:
                    self.publications.append(goose_source(ied, ref, node, control))
                except scl.Unresolved as cause:
                    self.problems.append(Problem(control.line, f"{control.name} is not published: {cause}", "warning"))
            function = str(node.value(FUNCTION.path) or "")
            if kind := element_for(node.ln_class, function):
                self.nodes.append(self._wire(NodeWiring(ref, node, kind)))
            elif function not in ("", "none"):
                self.problems.append(
                    Problem(node.line, f"{ref}: no function {function}; {suggest(function, elements())}")
                )

    @property
    def running(self) -> list[NodeWiring]:
        return [node for node in self.nodes if not node.problems]

    def remarks(self) -> list[str]:
        """A line for each thing that will not run."""
        off = [f"{n.ref} is off: {'; '.join(p.message for p in n.problems)}" for n in self.nodes if n.problems]
        return [f"{self.ied.name}: {text}" for text in (*(problem.message for problem in self.problems), *off)]

    @cached_property
    def layout(self) -> Layout:
        return Layout(self.ied, self.objects)

    @cached_property
    def group_controls(self) -> dict[str, SettingControl]:
        """By logical device."""
        return {ref.partition("/")[0]: node.setting_control for ref, node in self.ied.nodes() if node.setting_control}

    def _subscribe(self) -> Point | None:
        """Subscribe to all that the IED's inputs name. If the channels make just one point, that is returned."""
        by_role: dict[str, set[tuple[str, int]]] = {name: set() for name in CHANNELS}
        nodes = (*(node for _, node in self.ied.nodes()), *self.ied.client_nodes)
        for ext_ref in (ext_ref for node in nodes for ext_ref in node.inputs if ext_ref.ied):
            try:
                source = self._resolve(ext_ref, self.ied.name)
                for stream, column in self._channels(source):
                    by_role.get(role(self.streams[stream].channels[column]), set()).add((stream, column))
                if isinstance(source.control, GooseControl) and source.node:
                    message = goose_source(source.ied, source.node_ref, source.node, source.control)
                    if self.subscriptions.setdefault(message.control_ref, message) is message:
                        for leaf in message.leaves:
                            self.objects[f"{message.ied}/{leaf}"] = f"{message.ied}/{object_of(source.ied, leaf)}"
            except scl.Unresolved:
                continue  # reported on the element that needs it, and by scl.check
        if any(len(taps) > 1 for taps in by_role.values()) or not any(by_role.values()):
            return None
        return tuple(next(iter(taps), None) for taps in by_role.values())

    def _channels(self, source: scl.Source) -> list[tuple[str, int]]:
        if not isinstance(source.control, SampledValueControl) or not source.node:
            return []
        if not self.frequency:
            raise scl.Unresolved("the file states no nominal frequency; give `frequency` in a --settings file")
        stream = stream_source(source.ied, source.node_ref, source.node, source.control, self.frequency)
        self.streams.setdefault(stream.control_ref, stream)
        return [(stream.control_ref, k) for k, c in enumerate(stream.channels) if c.position in source.positions]

    def _wire(self, wired: NodeWiring) -> NodeWiring:
        node, kind, problems = wired.node, wired.kind, wired.problems
        group = settings.group_control(self.ied, wired.ref)[1].active
        values, found = settings.read(node, wired.ref, kind.settings, group, {})
        problems += found
        element = None
        try:
            element = None if problems else kind(values)
        except ValueError as error:
            problems.append(Problem(node.line, str(error)))

        names = {item.name for item in kind.inputs}
        written = [self._ext_ref(name, ref, wired) for name, ref in (self._named(wired) if element else ())]
        for ext_ref in (*(e for e in node.inputs if e.ied and e.int_addr.lstrip("!") in names), *written):
            try:
                wired.inputs.setdefault(ext_ref.int_addr.lstrip("!"), []).append(self._signal(ext_ref))
            except scl.Unresolved as cause:
                problems.append(Problem(ext_ref.line, f"input {ext_ref.int_addr}: {cause}"))
        lacking = [item.name for item in kind.inputs if item.required and item.name not in wired.inputs]

        if kind.points:
            zero_ref = f"{wired.ref.partition('/')[0]}/LLN0"
            zero = self.ied.node(zero_ref) or LogicalNode("LLN0")
            problems += settings.read(zero, zero_ref, MEASURING, group, {})[1]
            points = self._points(node, problems) or self._points(zero, problems)
            wired.points = (points or ([self._usual_point] if self._usual_point else []))[: len(kind.points)]
            lacking += wired.lacks(element.needs() if element else kind.points)
        if lacking:
            problems.append(Problem(node.line, f"no input for {', '.join(lacking)}", "warning"))
        return wired

    def _named(self, wired: NodeWiring) -> list[tuple[str, str]]:
        """The inputs and signals that the settings name, in any group: a change of group wires nothing."""
        kind, named = wired.kind, list[tuple[str, str]]()
        if kind.signals is not Element.signals:
            for group in range(1, settings.group_control(self.ied, wired.ref)[1].groups + 1):
                values, problems = settings.read(wired.node, wired.ref, kind.settings, group, {})
                with suppress(ValueError):  # refused when that group is chosen
                    signals = {} if problems else kind(values).signals()
                    named += [(name, ref) for name, refs in signals.items() for ref in refs]
        return list(dict.fromkeys(named))

    def _ext_ref(self, name: str, ref: str, wired: NodeWiring) -> ExtRef:
        """A reference as typed in a setting: `PDIS1.Op`, `PROT/PDIS1.Op` or `LINE_B/PROT/PDIS1.Op`."""
        parts = ref.split("/")
        ied, device, rest = [self.ied.name, wired.ref.partition("/")[0], *parts][: max(0, 3 - len(parts))] + parts[-3:]
        return ExtRef(name, ied, f"{device}/{rest}", "" if ied == self.ied.name else "GOOSE", line=wired.node.line)

    def _signal(self, ext_ref: ExtRef) -> Signal:
        source = self._resolve(ext_ref, self.ied.name)
        refs = [ref for ref, _ in source.leaves]
        ends = ("", ".general", ".stVal", ".mag.f", ".cVal.mag.f")
        if not (ref := next((ext_ref.ref + end for end in ends if ext_ref.ref + end in refs), "")):
            raise scl.Unresolved(f"{ext_ref.ref} has several values; name one")
        prefix = ""
        if source.control or source.ied is not self.ied:
            prefix = f"{source.ied.name}/"
            if prefix + ref not in self.objects:
                raise scl.Unresolved(f"{prefix}{ref} does not arrive by a GOOSE message that the IED subscribes to")
        return Signal(prefix + ref, prefix + object_of(source.ied, ref), ext_ref.int_addr.startswith("!"))

    def _points(self, node: LogicalNode, problems: list[Problem]) -> list[Point]:
        points: list[list[tuple[str, int] | None]] = []
        for ext_ref in node.inputs:
            if not (ext_ref.ied and (found := _CHANNEL.fullmatch(ext_ref.int_addr))):
                continue
            try:
                taps = self._channels(self._resolve(ext_ref, self.ied.name))
            except scl.Unresolved as cause:
                problems.append(Problem(ext_ref.line, f"input {ext_ref.int_addr}: {cause}"))
                continue
            number = int(found[2] or 1)
            points += [[None] * 8 for _ in range(number - len(points))]
            for stream, column in taps[:1]:  # an ExtRef to the quality alone has none
                if role(self.streams[stream].channels[column])[:1] not in ("", found[1][0]):
                    problems.append(Problem(ext_ref.line, f"input {ext_ref.int_addr} is wired to the other quantity"))
                points[number - 1][CHANNELS.index(found[1])] = stream, column
        return [tuple(point) for point in points]


def object_of(ied: Ied, ref: str) -> str:
    """The innermost data object of an attribute: the one whose `q` and `t` go with it."""
    while ref.count(".") > 1 and not isinstance(ied.find(ref), DataObject):
        ref = ref.rpartition(".")[0]
    return ref


def wire(station: Station, names: Sequence[str] | None = None) -> list[Wiring]:
    """The named IEDs, or else all those in which a protection element runs."""
    for name in names or ():
        if name not in station.ieds:
            raise InputError(f"{station.path} has no IED {name}; {suggest(name, station.ieds)}")
    if names:
        return [Wiring(station, station.ieds[name]) for name in dict.fromkeys(names)]
    wirings = (Wiring(station, ied) for ied in station.ieds.values())
    if found := [w for w in wirings if any(node.kind.ln_class[0] in "PR" and node.points for node in w.running)]:
        return found
    raise InputError(f"no protection in {station.path} can run; `ied check` says what it lacks, or name an --ied")
