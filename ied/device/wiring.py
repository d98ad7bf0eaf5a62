"""From an IED in the SCL model to what will run: elements, their inputs, and the reason for each that stays off.

Points on LLN0 serve every node that has none of its own.
"""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property

import scl
from ied.device import custom, drive, foreign, modes, settings
from ied.device.inputs import Inputs, Point, Signal, ext_ref_to, object_of
from ied.device.sources import GooseSource, goose_source
from ied.device.stated import stated
from ied.device.store import Layout
from ied.errors import InputError, suggest
from ied.measure.point import CHANNELS
from ied.protection.catalogue import FUNCTION, MEASURING, elements
from ied.protection.element import Element
from scl.model import Attribute, ExtRef, Ied, LogicalNode, Problem, SettingControl, Station, Value

MAX_REMARKS = 5  # of nodes that are off, unless a settings file names them


@dataclass(slots=True)
class NodeWiring:
    ref: str
    node: LogicalNode
    kind: type[Element]
    inputs: dict[str, list[Signal]] = field(default_factory=dict)
    points: list[Point] = field(default_factory=list)
    reversed: set[tuple[int, int]] = field(default_factory=set)  # the point and channel of each with reversed polarity
    problems: list[Problem] = field(default_factory=list)  # any one keeps the element off; a mere lack is a warning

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
        self._inputs = inputs = Inputs(station, ied)
        self.ied, self.frequency = ied, inputs.frequency
        self.streams, self.subscriptions, self.objects = inputs.streams, inputs.subscriptions, inputs.objects
        self.nodes: list[NodeWiring] = []  # every node that has an element, whether it runs or not
        self.publications: list[GooseSource] = []
        self.drives: dict[Signal, list[Signal]] = {}  # plain data, and the signals that they follow
        self.problems: list[Problem] = []  # of the IED as a whole
        for ref, node in ied.nodes():
            for control in node.goose:
                try:
                    self.publications.append(goose_source(ied, ref, node, control))
                except scl.Unresolved as cause:
                    self.problems.append(Problem(control.line, f"{control.name} is not published: {cause}", "warning"))
            if kind := custom.element_of(node):
                if not foreign.is_plain(ied, node, kind):
                    self.nodes.append(self._wire(NodeWiring(ref, node, kind)))
            elif (function := str(node.value(FUNCTION.path) or "")) not in ("", "none"):
                code = "code runs only if a --settings file names it"
                advice = code if custom.names_code(function) else suggest(function, elements())
                self.problems.append(Problem(node.line, f"{ref}: no function {function}; {advice}"))
        for ref, node in ied.nodes():
            self._drive(ref, node)

    @property
    def running(self) -> list[NodeWiring]:
        return [node for node in self.nodes if not node.problems]

    def remarks(self) -> list[str]:
        """A line for each thing that will not run. A vendor's file can have hundreds, which are only counted."""
        off = [wired for wired in self.nodes if wired.problems]
        counted = [n for n in off if foreign.is_foreign(self.ied, n.node) and not stated(n.node).wanted]
        refs = {wired.ref for wired in counted} if len(counted) > MAX_REMARKS else set()
        lines = [problem.message for problem in self.problems]
        lines += [f"{n.ref} is off: {'; '.join(p.message for p in n.problems)}" for n in off if n.ref not in refs]
        lines += [f"{len(refs)} nodes lack settings or inputs, and are plain data; `ied check` lists them"] * bool(refs)
        return [f"{self.ied.name}: {line}" for line in lines]

    def drives_itself(self, key: str) -> bool:
        """Whether an element, or a signal, sets this attribute."""
        ref, _, path = key.partition(".")
        outputs = (output.name for wired in self.running if wired.ref == ref for output in wired.kind.outputs)
        return path.partition(".")[0] in outputs or any(key.startswith(f"{s.data_object}.") for s in self.drives)

    def settings_of(
        self, wired: NodeWiring, group: int, edits: settings.Edits
    ) -> tuple[dict[str, Value], list[Problem]]:
        """A node's settings in a group, and all that speaks against running with them."""
        node, where = wired.node, (self.ied, wired.ref, wired.kind, group, edits)
        doubts = {doubt.name: doubt.why for doubt in foreign.doubts(*where)}
        trusted = [setting for setting in wired.kind.settings if not doubts.get(setting.name)]
        values, problems = settings.read(node, wired.ref, trusted, group, edits, withheld=doubts.keys())
        reasons = [why for why in doubts.values() if why]
        if passed_over := foreign.unimplemented(*where):
            listed = ", ".join(f"{name} = {text}" for name, text in passed_over.items())
            reasons.append(f"{wired.kind.function} does not implement {listed}")
        return values, problems + [Problem(node.line, reason, "warning") for reason in reasons]

    @cached_property
    def layout(self) -> Layout:
        return Layout(self.ied, self.objects)

    @cached_property
    def group_controls(self) -> dict[str, SettingControl]:
        """By logical device."""
        return {ref.partition("/")[0]: node.setting_control for ref, node in self.ied.nodes() if node.setting_control}

    @cached_property
    def mode_sources(self) -> dict[str, modes.Sources]:
        return {ref: modes.Sources.of(self.ied, ref) for ref, _ in self.ied.nodes()}

    def _wire(self, wired: NodeWiring) -> NodeWiring:
        node, kind, problems = wired.node, wired.kind, wired.problems
        group = settings.group_control(self.ied, wired.ref)[1].active
        values, found = self.settings_of(wired, group, {})
        problems += found
        element = None
        try:
            element = None if problems else kind(values)
        except ValueError as error:
            problems.append(Problem(node.line, str(error)))

        names = {item.name for item in kind.inputs}
        named = self._named(wired) if element else []
        written = [ext_ref_to(ref, name, self.ied, wired.ref, node.line) for name, ref in named]
        for ext_ref in (*(e for e in node.inputs if e.ied and e.int_addr.lstrip("!") in names), *written):
            try:
                wired.inputs.setdefault(ext_ref.int_addr.lstrip("!"), []).append(self._inputs.signal(ext_ref))
            except scl.Unresolved as cause:
                problems.append(Problem(ext_ref.line, f"input {ext_ref.int_addr}: {cause}"))
        lacking = [item.name for item in kind.inputs if item.required and item.name not in wired.inputs]

        if kind.points:
            zero_ref = f"{wired.ref.partition('/')[0]}/LLN0"
            zero = self.ied.node(zero_ref) or LogicalNode("LLN0")
            problems += settings.read(zero, zero_ref, MEASURING, group, {})[1]
            given = (points for points in map(self._inputs.points, (node, zero)) if points.taps or points.problems)
            points = next(given, None) or self._inputs.only_point()
            wired.points, wired.reversed = points.taps[: len(kind.points)], points.reversed
            problems += points.problems
            lacking += wired.lacks(element.needs() if element else kind.points)
        if lacking:
            problems.append(Problem(node.line, f"no input for {', '.join(lacking)}", "warning"))
        return wired

    def _named(self, wired: NodeWiring) -> list[tuple[str, str]]:
        """The inputs and signals that the settings name, in any group: a change of group wires nothing."""
        kind, named = wired.kind, list[tuple[str, str]]()
        if kind.signals is not Element.signals:
            for group in range(1, settings.group_control(self.ied, wired.ref)[1].groups + 1):
                values, problems = self.settings_of(wired, group, {})
                with suppress(ValueError):  # refused when that group is chosen
                    signals = {} if problems else kind(values).signals()
                    named += [(name, ref) for name, refs in signals.items() for ref in refs]
        return list(dict.fromkeys(named))

    def _drive(self, ref: str, node: LogicalNode) -> None:
        by_path: dict[str, list[ExtRef]] = {}
        for ext_ref in node.inputs:
            if ext_ref.ied and (address := ext_ref.int_addr.lstrip("!")).startswith(drive.MARK):
                by_path.setdefault(address[1:], []).append(ext_ref)
        for path, ext_refs in by_path.items():
            key, attribute = f"{ref}.{path}", node.find(path)
            try:
                if not isinstance(attribute, Attribute) or self.drives_itself(key):
                    raise ValueError("it is no plain data")
                drive.check(path, attribute, signals := [self._inputs.signal(ext_ref) for ext_ref in ext_refs])
                target = Signal(key, object_of(self.ied, key), btype=attribute.btype)
                # No chains, so no loops.
                drives = self.drives | {target: signals}
                if {t.data_object for t in drives} & {s.data_object for each in drives.values() for s in each}:
                    raise ValueError("driven data cannot drive other data; name the first signal in both places")
                self.drives = drives
            except (ValueError, scl.Unresolved) as cause:
                self.problems.append(Problem(node.line, f"{key} is not driven: {cause}"))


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
