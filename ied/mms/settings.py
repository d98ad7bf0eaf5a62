"""Writes and setting groups. The backend has the last word on every value but a deadband."""

import logging
import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any

from ied.device.settings import group_control
from ied.messages import Change, Command, Reply, SelectGroup, Write
from ied.mms import deadband
from ied.mms.library import ffi
from ied.mms.native import lib
from ied.mms.prune import CONSTRAINTS
from ied.mms.tree import Node, Point, Tree, initial
from ied.mms.updates import Updates
from scl.model import Value

log = logging.getLogger(__name__)

_STORED, _DENIED, _INVALID = -3, 3, 11  # MMS write results; the first tells the library to store nothing itself
_GROUPS = 255


@dataclass(slots=True)
class Groups:
    """A setting group control block, and the settings that follow it."""

    node: Node
    handle: Any
    count: int
    active: int
    owner: str  # the logical device whose control block the file gives
    editing: int = 0
    settings: list[tuple[Node, Point]] = field(default_factory=list)
    changed: dict[tuple[int, str], Value] = field(default_factory=dict)  # by group and reference, since the start
    edits: dict[Point, Value] = field(default_factory=dict)

    @property
    def key(self) -> tuple[str, str]:
        """How the backend names the active group."""
        return self.node.ied.name, f"{self.owner}/LLN0.SGCB.ActSG"

    def values(self, group: int, fc: str) -> dict[Point, Value]:
        found = {}
        for node, point in self.settings:
            if point.fc == fc:
                value = self.changed.get((group, point.ref), initial(node, point, group))
                found[point] = point.type.zero if value is None else value
        return found


def add_groups(tree: Tree) -> list[Groups]:
    """Put the control blocks in the model, which must happen before the server is made.

    The library lets a client edit a setting only through a block in the same logical device. So a device whose
    settings follow another's block is given a twin of it.
    """
    found = []
    nodes = tree.nodes.values()
    grouped = {node.device.name for node in nodes if any(point.fc == "SE" for point in node.points)}
    for node in (node for node in nodes if node.source.name == "LLN0"):
        owner, control = group_control(node.ied, node.ref)
        zero = node.ied.node(f"{owner}/LLN0")
        if zero and zero.setting_control and (zero is node.source or node.device.name in grouped):
            count = min(max(control.groups, 1), _GROUPS)
            active = control.active if 1 <= control.active <= count else 1
            handle = lib.SettingGroupControlBlock_create(node.handle, active, count)
            found.append(Groups(node, handle, count, active, owner))
    return found


class Settings:
    def __init__(
        self, server: Any, tree: Tree, groups: list[Groups], updates: Updates, ask: Callable[[Command], Reply]
    ) -> None:
        self._server, self._points, self._updates, self._ask = server, tree.points, updates, ask
        self._by_block = {block.handle: block for block in groups}
        self._by_ref: dict[tuple[str, str], list[Groups]] = {}
        for each in groups:
            self._by_ref.setdefault(each.key, []).append(each)
        self._by_point: dict[Point, Groups] = {}
        self._writable: dict[Any, Point] = {}
        self._handlers = write, activate, edit, confirm = (
            ffi.callback("ServerWrite", self._write, error=_DENIED),
            ffi.callback("ServerGroupChosen", self._activate, error=False),
            ffi.callback("ServerGroupChosen", self._edit, error=False),
            ffi.callback("ServerGroupConfirmed", self._confirm),
        )
        for fc in ("SP", "SV", "SE", "CF", "DC"):
            lib.IedServer_setWriteAccessPolicy(server, CONSTRAINTS.index(fc), True)
        for node in tree.nodes.values():
            own = [block for block in groups if block.node.ied is node.ied]
            block = next((block for block in own if block.node.device is node.device), own[0] if own else None)
            for point in (point for point in node.points if point.handle.mmsValue):
                if block and point.fc in ("SG", "SE") and not point.parts:
                    block.settings.append((node, point))
                    self._by_point[point] = block
                if point.fc in ("SP", "SE") or (point.fc == "CF" and point.attribute.name in deadband.WRITABLE):
                    self._writable[point.handle] = point
                    lib.IedServer_handleWriteAccess(server, point.handle, write, ffi.NULL)
        for block in groups:
            lib.IedServer_setActiveSettingGroupChangedHandler(server, block.handle, activate, ffi.NULL)
            lib.IedServer_setEditSettingGroupChangedHandler(server, block.handle, edit, ffi.NULL)
            lib.IedServer_setEditSettingGroupConfirmationHandler(server, block.handle, confirm, ffi.NULL)
            for point, value in block.values(block.active, "SG").items():
                point.set(value)

    def follow_groups(self, changes: Iterable[Change]) -> None:
        """Switch the groups that the backend has switched."""
        for change in changes:
            self._switch((change.ied, change.ref), change.value)

    def remember(self, changes: Iterable[Change]) -> None:
        """Keep the settings that changes have set, as those of the active group."""
        for change in changes:
            point = self._points.get((change.ied, change.ref))
            if point and point.value is not None and (block := self._by_point.get(point)):
                block.changed[block.active, point.ref] = point.value

    def may_confirm(self, node: Any) -> bool:
        """Whether the edits go together. Once it has called `_confirm`, the library takes no refusal."""
        blocks = [block for block in self._by_block.values() if block.node.handle == node and block.edits]
        return all(self._offer(block.edits, block.editing, check_only=True) for block in blocks)

    def _switch(self, key: tuple[str, str], group: Value) -> None:
        for block in self._by_ref.get(key, ()):
            if group != block.active and group in range(1, block.count + 1):
                lib.IedServer_changeActiveSettingGroup(self._server, block.handle, int(group))
                self._show(block, int(group))

    def _show(self, block: Groups, group: int) -> None:
        block.active = group
        self._updates.publish(block.values(group, "SG"))

    def _offer(self, values: dict[Point, Value], group: int = 0, check_only: bool = False) -> bool:
        ied = next(iter(values)).ied
        return self._ask(Write(ied, {point.ref: value for point, value in values.items()}, group, check_only)).ok

    def _write(self, handle: Any, written: Any, _client: Any, _: Any) -> int:
        point = self._writable[handle]
        values = dict(point.read(written))
        if not all(_is_legal(part, value) for part, value in values.items()):
            return _INVALID
        if point.fc == "SE":
            block = self._by_point[next(iter(values))]
            if not self._offer(values, block.editing, check_only=True):
                return _INVALID
            block.edits |= values
        elif point.fc == "SP" and not self._offer(values):
            return _INVALID
        self._updates.publish({part: part.type.fit(value) for part, value in values.items()})
        return _STORED

    def _activate(self, _: Any, handle: Any, group: int, _client: Any) -> bool:
        block = self._by_block[handle]
        accepted = self._ask(SelectGroup(block.node.ied.name, block.owner, group)).ok
        if accepted:
            self._switch(block.key, group)
        return accepted

    def _edit(self, _: Any, handle: Any, group: int, _client: Any) -> bool:
        block = self._by_block[handle]
        block.editing, block.edits = group, {}
        for point, value in block.values(group, "SE").items():
            point.set(value)
        return True

    def _confirm(self, _: Any, handle: Any, group: int) -> None:
        block = self._by_block[handle]
        edits, block.edits = block.edits, {}
        if edits and not self._offer(edits, group):
            log.warning("%s: the confirmed edits of setting group %d were refused", block.node.ied.name, group)
            return
        block.changed |= {(group, point.ref): point.type.fit(value) for point, value in edits.items()}
        if group == block.active:
            self._show(block, group)


def _is_legal(point: Point, value: Value) -> bool:
    """Whether the attribute's type holds the value as it is."""
    if isinstance(value, float):
        return math.isfinite(value)
    if point.attribute.enum and point.attribute.btype == "Enum":
        return value in dict(point.attribute.enum)
    return point.attribute.btype == "Timestamp" or point.type.fit(value) == value
