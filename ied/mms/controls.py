"""Controls. libiec61850 runs the four state machines, and calls here at each step:

| Step | Asked of the backend | A refusal is |
| select with value, and operate | Control(check_only=True) | a negative response |
| execution | Control | a negative response |
| completion, with enhanced security | nothing: `Reply.awaits` must be seen in time | a negative termination |
"""

import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from ied.messages import Change, Command, Control, Reply
from ied.mms.library import ffi
from ied.mms.native import lib
from ied.mms.tree import Point, Tree
from scl.model import Value

# AddCause, from 0.
CAUSES = """unknown not-supported blocked-by-switching-hierarchy select-failed invalid-position position-reached
    parameter-change-in-execution step-limit blocked-by-mode blocked-by-process blocked-by-interlocking
    blocked-by-synchrocheck command-already-in-execution blocked-by-health 1-of-n-control abortion-by-cancel
    time-limit-over abortion-by-trip object-not-selected object-already-selected no-access-authority
    ended-with-overshoot abortion-due-to-deviation abortion-by-communication-loss blocked-by-command none
    inconsistent-parameters locked-by-other-client""".split()  # noqa: SIM905

_ACCEPTED, _DENIED = -1, 3
_FAILED, _DONE, _WAITING = 0, 1, 2
_ENHANCED = (3, 4)
_SELECT_TIMEOUT = 30_000  # ms, where the file gives none: the library would hold the selection for ever


@dataclass(frozen=True, slots=True)
class _Target:
    ied: str
    ref: str
    value: Point  # Oper.ctlVal
    model: int


@dataclass(slots=True)
class _Wait:
    key: tuple[str, str]
    value: Value
    deadline: float
    result: int = _WAITING


class Controls:
    def __init__(self, server: Any, tree: Tree, ask: Callable[[Command], Reply]) -> None:
        self._ask = ask
        self._points = tree.points
        self._targets: dict[Any, _Target] = {}  # by the object's handle, as is the next
        self._waits: dict[Any, _Wait] = {}
        self._handlers = check, execute, complete = (
            ffi.callback("ServerControlCheck", self._check, error=_DENIED),
            ffi.callback("ServerControlCheck", self._execute, error=_FAILED),
            ffi.callback("ServerControl", self._complete, error=_FAILED),
        )
        for point in (point for node in tree.nodes.values() for point in node.points if point.fc == "CO"):
            ref = point.ref.removesuffix(".Oper.ctlVal")
            if not (handle := tree.objects.get((point.ied, ref))):
                continue
            given = tree.points.get((point.ied, f"{ref}.ctlModel"))
            model = given.value if given and isinstance(given.value, int) and 0 <= given.value <= 4 else 0
            if (timeout := tree.points.get((point.ied, f"{ref}.sboTimeout"))) and timeout.value is None:
                timeout.set(timeout.type.fit(_SELECT_TIMEOUT))
            self._targets[handle] = _Target(point.ied, ref, point, model)
            if given and given.attribute.btype == "Enum":
                lib.IedServer_updateCtlModel(server, handle, model)
            lib.IedServer_setPerformCheckHandler(server, handle, check, handle)
            lib.IedServer_setWaitForExecutionHandler(server, handle, execute, handle)
            lib.IedServer_setControlHandler(server, handle, complete, handle)

    def see(self, changes: Iterable[Change]) -> None:
        for wait in self._waits.values():
            if any((change.ied, change.ref) == wait.key and change.value == wait.value for change in changes):
                wait.result = _DONE

    def settle(self) -> None:
        """With no change left in the queue: end the waits for a value that is there already, or is too late."""
        for wait in self._waits.values():
            if (point := self._points.get(wait.key)) and point.value == wait.value:
                wait.result = _DONE
            elif wait.result == _WAITING and time.monotonic() > wait.deadline:
                wait.result = _FAILED

    def _check(self, action: Any, handle: Any, written: Any, test: bool, _: bool) -> int:
        if not written:  # a select with normal security says neither what will be done nor by whom
            return _ACCEPTED
        return _ACCEPTED if self._request(action, handle, written, test, check_only=True).ok else _DENIED

    def _execute(self, action: Any, handle: Any, written: Any, test: bool, _: bool) -> int:
        target = self._targets[handle]
        reply = self._request(action, handle, written, test, check_only=False)
        self._waits.pop(handle, None)  # left by a client that went away
        if reply.ok and reply.awaits and target.model in _ENHANCED:
            ref, value = reply.awaits
            self._waits[handle] = _Wait((target.ied, ref), value, time.monotonic() + reply.timeout)
        return _DONE if reply.ok else _FAILED

    def _complete(self, action: Any, handle: Any, written: Any, test: bool) -> int:
        result = self._waits[handle].result if handle in self._waits else _DONE
        if result != _WAITING:
            self._waits.pop(handle, None)
        if result == _FAILED:
            lib.ControlAction_setAddCause(action, CAUSES.index("time-limit-over"))
        return result

    def _request(self, action: Any, handle: Any, written: Any, test: bool, check_only: bool) -> Reply:
        target = self._targets[handle]
        # An analogue value has `i`, `f` or both, and `f` comes last.
        *_, (_, value) = target.value.read(written)
        reply = self._ask(
            Control(
                target.ied,
                target.ref,
                value,
                test=bool(test),
                interlock_check=bool(lib.ControlAction_getInterlockCheck(action)),
                synchro_check=bool(lib.ControlAction_getSynchroCheck(action)),
                origin=lib.ControlAction_getOrCat(action),
                check_only=check_only,
            )
        )
        if not reply.ok:
            lib.ControlAction_setAddCause(action, CAUSES.index(reply.cause) if reply.cause in CAUSES else 0)
        return reply
