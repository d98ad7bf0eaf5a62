"""What a data set carries, and which control block brings an input its data."""

from collections.abc import Iterator
from dataclasses import dataclass

from scl.model import (
    Attribute,
    DataObject,
    ExtRef,
    GooseControl,
    Ied,
    LogicalNode,
    Member,
    ReportControl,
    SampledValueControl,
    SclError,
    Station,
)

MAX_LEAVES = 200_000  # in one data set

Shape = str | tuple["Shape", ...] | list["Shape"]  # a basic type's name, a structure, an array
Leaf = tuple[str, Attribute]
Control = GooseControl | SampledValueControl | ReportControl


class Unresolved(SclError):
    """A reference leads nowhere. The message says why."""


@dataclass(frozen=True, slots=True)
class Entry:
    """One FCDA: its basic attributes in wire order, and how they nest."""

    member: Member
    leaves: tuple[Leaf, ...]
    shape: Shape


@dataclass(frozen=True, slots=True)
class Source:
    """Where an input's data come from. `positions` index the data set's leaves, all entries in a row.

    An input that no control block carries (internal, or polled) has `control` None and no positions.
    """

    ied: Ied
    leaves: tuple[Leaf, ...]
    node_ref: str = ""  # of the node that holds the control block
    node: LogicalNode | None = None
    control: Control | None = None
    positions: tuple[int, ...] = ()


def members(ied: Ied, node: LogicalNode, data_set: str) -> list[Entry]:
    """The entries of one of the node's data sets. Raises Unresolved if any dangles, as the layout is then unknown."""
    if data_set not in node.data_sets:
        raise Unresolved(f"{ied.name} has no data set '{data_set}' in {node.name}")
    entries, size = [], 0
    for member in node.data_sets[data_set].members:
        entries.append(entry(ied, member))
        size += len(entries[-1].leaves)
        if size > MAX_LEAVES:
            raise Unresolved(f"data set {data_set} of {ied.name} is past the limit of {MAX_LEAVES} values")
    return entries


def entry(ied: Ied, member: Member) -> Entry:
    """An empty `fc` takes every attribute."""
    node_ref, *steps = member.ref.split(".")
    if (node := ied.node(node_ref)) is None:
        raise Unresolved(f"{ied.name} has no node {node_ref}")
    item: DataObject | Attribute = DataObject(node.name, "", node.objects)
    for depth, step in enumerate(steps, 1):
        name, _, index = step.rstrip(")").partition("(")
        named = [child for child in item.children if child.name == name]
        if not named:
            raise Unresolved(f"{ied.name}/{member.ref} does not exist: {item.name} has no {name}")
        item = next((child for child in named if _has_fc(child, member.fc)), named[0])
        if index and not (index.isdecimal() and len(index) < 9 and int(index) < item.count):
            raise Unresolved(f"{ied.name}/{member.ref} does not exist: {name} has {item.count} elements")
        if item.count and not index and depth < len(steps):
            raise Unresolved(f"{ied.name}/{member.ref} needs an index, as {name} is an array")
    leaves: list[Leaf] = []
    if (shape := _walk(item, member.ref, member.fc, leaves)) is None:
        raise Unresolved(f"{ied.name}/{member.ref} has nothing with fc {member.fc}")
    return Entry(member, tuple(leaves), shape)


def _has_fc(item: DataObject | Attribute, fc: str) -> bool:
    return isinstance(item, DataObject) or fc in ("", item.fc) or {fc, item.fc} == {"SG", "SE"}


def _walk(item: DataObject | Attribute, ref: str, fc: str, leaves: list[Leaf]) -> Shape | None:
    if not _has_fc(item, fc):
        return None
    if item.count and not ref.endswith(")"):
        elements = (_walk(item, f"{ref}({i})", fc, leaves) for i in range(item.count))
        return [shape for shape in elements if shape] or None
    if isinstance(item, Attribute) and item.btype != "Struct":
        leaves.append((ref, item))
        return item.btype
    parts = (_walk(child, f"{ref}.{child.name}", fc, leaves) for child in item.children)
    return tuple(shape for shape in parts if shape) or None


def controls(ied: Ied) -> Iterator[tuple[str, str, LogicalNode, Control]]:
    """Each control block with its service, its node's reference and its node. Streams come before reports."""
    for service, kind in (("SMV", "streams"), ("GOOSE", "goose"), ("Report", "reports")):
        for ref, node in ied.nodes():
            for control in getattr(node, kind):
                yield service, ref, node, control


class Resolver:
    """Resolves many inputs of one station, expanding each data set once."""

    def __init__(self, station: Station) -> None:
        self._ieds = station.ieds
        self._controls: dict[str, list[tuple[str, str, LogicalNode, Control]]] = {}
        self._sets: dict[tuple[int, str], dict[str, list[tuple[int, Leaf]]]] = {}

    def __call__(self, ext_ref: ExtRef, subscriber: str = "") -> Source:
        if not ext_ref.ied:
            raise Unresolved("the input is not bound to any IED")
        if (ied := self._ieds.get(ext_ref.ied)) is None:
            raise Unresolved(f"IED {ext_ref.ied} is not in the file")
        if not ext_ref.ref and not ext_ref.control:
            raise Unresolved(f"the input names {ied.name} but none of its data")
        leaves = entry(ied, Member(ext_ref.ref, "")).leaves if ext_ref.ref else ()
        internal = ied.name == subscriber and not ext_ref.control and ext_ref.service not in ("GOOSE", "SMV")
        if ext_ref.service == "Poll" or internal:
            return Source(ied, leaves)
        for _, ref, node, control in self._candidates(ied, ext_ref):
            try:
                carried = self._carried(ied, node, control.data_set).get(ext_ref.ref)
            except Unresolved as cause:
                if ext_ref.control:
                    raise Unresolved(f"the data set of {ied.name}/{ext_ref.control} is broken: {cause}") from None
                continue
            if carried:
                return Source(ied, tuple(leaf for _, leaf in carried), ref, node, control, tuple(i for i, _ in carried))
        if ext_ref.control:
            raise Unresolved(f"{ext_ref.ref} is not in the data set of {ied.name}/{ext_ref.control}")
        raise Unresolved(f"no {ext_ref.service or 'control'} block of {ied.name} publishes {ext_ref.ref}")

    def _candidates(self, ied: Ied, ext_ref: ExtRef) -> list[tuple[str, str, LogicalNode, Control]]:
        if ied.name not in self._controls:
            self._controls[ied.name] = list(controls(ied))
        named = [c for c in self._controls[ied.name] if ext_ref.control in ("", f"{c[1]}.{c[3].name}")]
        serving = [c for c in named if ext_ref.service in ("", c[0])]
        if ext_ref.control and not named:
            raise Unresolved(f"{ied.name} has no control block {ext_ref.control}")
        if ext_ref.control and not serving:
            raise Unresolved(f"{ied.name}/{ext_ref.control} sends {named[0][0]}, not {ext_ref.service}")
        return serving

    def _carried(self, ied: Ied, node: LogicalNode, data_set: str) -> dict[str, list[tuple[int, Leaf]]]:
        """The leaves with their positions, under every reference that includes them."""
        if (key := (id(node), data_set)) not in self._sets:
            under: dict[str, list[tuple[int, Leaf]]] = {}
            for position, leaf in enumerate(leaf for one in members(ied, node, data_set) for leaf in one.leaves):
                ref = leaf[0]
                for end in (0, *(i for i, letter in enumerate(ref) if letter in ".("), len(ref)):
                    under.setdefault(ref[:end], []).append((position, leaf))
            self._sets[key] = under
        return self._sets[key]


def resolve(station: Station, ext_ref: ExtRef, subscriber: str = "") -> Source:
    """The source of an input of the IED named `subscriber`. Raises Unresolved, saying why there is none."""
    return Resolver(station)(ext_ref, subscriber)
