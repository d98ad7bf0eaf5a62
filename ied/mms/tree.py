"""The data of IEDs as libiec61850's model. Each logical device goes by its name on the wire, so IEDs can share it."""

import logging
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from ied.mms.native import lib
from ied.mms.prune import CONSTRAINTS, NAME_LENGTH, Item, is_name, prune
from ied.mms.values import STRUCTURE, TYPES, BasicType
from scl.model import Attribute, DataObject, Ied, LogicalDevice, LogicalNode, Value

log = logging.getLogger(__name__)

TRIGGERS = {"dchg": 1, "qchg": 2, "dupd": 4, "period": 8, "gi": 16}


@dataclass(slots=True, eq=False)
class Point:
    """An attribute under one constraint: basic, or a structure or array of `parts`."""

    ied: str
    ref: str
    fc: str
    attribute: Attribute
    handle: Any
    parts: Sequence["Point"] = ()
    value: Value | None = None  # None until the file or a change gives one
    stamp: "Point | None" = None  # the `t` of its object

    @property
    def type(self) -> BasicType:
        return TYPES[self.attribute.btype]

    def set(self, value: Value) -> None:
        """Take a value that fits the type, and tell no report."""
        self.value = value
        self.type.put(self.handle.mmsValue, value)

    def read(self, written: Any) -> Iterator[tuple["Point", Value]]:
        """The basic values in what a client wrote to this attribute."""
        if not self.parts:
            yield self, self.type.get(written)
        for index, part in enumerate(self.parts):
            yield from part.read(lib.MmsValue_getElement(written, index))


@dataclass(slots=True)
class Node:
    ied: Ied
    device: LogicalDevice
    source: LogicalNode
    handle: Any
    points: list[Point] = field(default_factory=list)

    @property
    def ref(self) -> str:
        return f"{self.device.inst}/{self.source.name}"

    def leave_out(self, name: str, why: str) -> None:
        log.warning("%s: MMS leaves out %s.%s: %s", self.ied.name, self.ref, name, why)

    def given(self, point: Point, group: int) -> Value | None:
        """The file's value for a point."""
        path = point.ref.partition(".")[2]
        values = self.source.values.get(path, {})
        return values.get(group, values.get(0, None if path in self.source.unreadable else point.attribute.default))


class Tree:
    def __init__(self, ieds: Sequence[Ied]) -> None:
        self.handle = lib.IedModel_create(b"")
        self.nodes: dict[tuple[str, str], Node] = {}  # by IED and reference, as are the next two
        self.points: dict[tuple[str, str], Point] = {}  # the basic ones that a change can reach
        self.objects: dict[tuple[str, str], Any] = {}
        self._constraints: dict[tuple[str, str], set[str]] = {}
        names = set()
        for ied in ieds:
            for device in ied.devices.values():
                if device.name in names or not is_name(device.name):
                    log.warning("%s: MMS leaves out %r: its name is taken, odd or too long", ied.name, device.name)
                    continue
                names.add(device.name)
                self._add_device(ied, device)

    def has(self, ied: str, ref: str, fc: str) -> bool:
        """Whether a node, object or attribute is served under a constraint."""
        return fc in self._constraints.get((ied, ref), ())

    def fill(self) -> None:
        """Give the file's values. The library makes room for them only when it makes the server."""
        for node in self.nodes.values():
            # The library ties each element of a plain array to the whole array.
            for point in node.points:
                if point.attribute.count and not point.ref.endswith(")") and point.handle.mmsValue:
                    for index, element in enumerate(point.parts):
                        element.handle.mmsValue = lib.MmsValue_getElement(point.handle.mmsValue, index)
            for point in node.points:
                if not point.parts and point.handle.mmsValue:
                    if point.fc != "SE":
                        self.points.setdefault((point.ied, point.ref), point)
                    if (value := initial(node, point, 1)) is not None:
                        point.set(value)

    def _add_device(self, ied: Ied, device: LogicalDevice) -> None:
        handle = lib.LogicalDevice_create(device.name.encode(), self.handle)
        for name, source in device.nodes.items():
            if not is_name(name, NAME_LENGTH - len("$SP$SGCB$NumOfSG")):
                log.warning("%s: MMS leaves out the node %r: its name is odd or too long", ied.name, name)
                continue
            node = Node(ied, device, source, lib.LogicalNode_create(name.encode(), handle))
            self.nodes[ied.name, node.ref] = node
            objects = prune(source.objects, NAME_LENGTH - len(f"{name}$ST$"), node.leave_out)
            self._add_children(node, node.handle, node.ref, objects)

    def _add_children(self, node: Node, parent: Any, ref: str, children: Sequence[Item]) -> set[str]:
        """Fill a node or object. Returns the constraints found in it."""
        found = self._constraints.setdefault((node.ied.name, ref), set())
        first = len(node.points)
        made: dict[tuple[str, str], Point] = {}
        for child in children:
            path = f"{ref}.{child.name}"
            if isinstance(child, DataObject):
                handle = self.objects[node.ied.name, path] = lib.DataObject_create(
                    child.name.encode(), parent, child.count
                )
                for here, element in _elements(path, handle) if child.count else [(path, handle)]:
                    inside = self._add_children(node, element, here, child.children)
                    self._constraints[node.ied.name, path] = inside
                    found |= inside
                continue
            # A file names a setting under SG or SE; a client reads it under one and edits it under the other.
            for fc in ("SG", "SE") if child.fc in ("SG", "SE") else (child.fc,):
                if (child.name, fc) not in made:
                    made[child.name, fc] = self._add_attribute(node, parent, path, child, fc, child.triggers)
                    found.add(fc)
        for point in node.points[first:]:
            stamp = made.get(("t", point.fc))
            if not point.stamp and stamp and stamp is not point and stamp.attribute.btype == "Timestamp":
                point.stamp = None if stamp.parts else stamp
        return found

    def _add_attribute(
        self, node: Node, parent: Any, ref: str, attribute: Attribute, fc: str, triggers: frozenset[str]
    ) -> Point:
        triggers |= attribute.triggers
        code = STRUCTURE if attribute.btype == "Struct" else TYPES[attribute.btype].code
        handle = lib.DataAttribute_create(
            attribute.name.encode(), parent, code, CONSTRAINTS.index(fc), mask(triggers, TRIGGERS), attribute.count, 0
        )

        def point(path: str, at: Any, parts: list[Point]) -> Point:
            node.points.append(Point(node.ied.name, path, fc, attribute, at, parts or ()))
            self._constraints.setdefault((node.ied.name, path), set()).add(fc)
            return node.points[-1]

        def single(path: str, at: Any) -> Point:
            members = attribute.children if code == STRUCTURE else ()
            return point(
                path, at, [self._add_attribute(node, at, f"{path}.{m.name}", m, fc, triggers) for m in members]
            )

        if attribute.count:
            return point(ref, handle, [single(path, element) for path, element in _elements(ref, handle)])
        return single(ref, handle)


def mask(names: frozenset[str], bits: dict[str, int]) -> int:
    return sum(bits.get(name, 0) for name in names)


def initial(node: Node, point: Point, group: int) -> Value | None:
    """The file's value where it fits the type. An enumeration without one takes a value that it has."""
    if (value := node.given(point, group)) is not None:
        with suppress(TypeError, ValueError, OverflowError):
            return point.type.fit(value)
    ordinals = [ordinal for ordinal, _ in point.attribute.enum]
    return point.type.fit(ordinals[0]) if ordinals and 0 not in ordinals and point.attribute.btype == "Enum" else None


def _elements(ref: str, array: Any) -> Iterator[tuple[str, Any]]:
    element, index = array.firstChild, 0
    while element:
        yield f"{ref}({index})", element
        element, index = element.sibling, index + 1
