"""Operates an IED's on/off controls, in whichever control model the IED says each has.

| Model | select | operate | finish |
| direct (1, 3) | nothing | write Oper | 3: wait for the termination |
| select before operate (2) | read SBO | write Oper | nothing |
| the same with enhanced security (4) | write SBOw | write Oper | wait for the termination |
"""

import threading
import time
from dataclasses import dataclass, field

from goose.data import STRUCTURE, Codec, Type
from ied.messages import Reply
from ied.mms.client import Connection, Lost, Refused
from ied.mms.client_data import Name, leaves
from ied.mms.controls import CAUSES
from scl.model import Ied, Value

ORIGIN = b"Softbay"  # a long orIdent has rebooted relays
REMOTE = 3
BOTH_CHECKS = 3  # synchronism and interlocking
FINISH_SECONDS = 60.0


@dataclass
class _Action:
    model: Value | None
    number: int
    cause: str | None = None  # from the IED's LastApplError
    ended: threading.Event = field(default_factory=threading.Event)
    result: Reply = Reply()


class Operator:
    def __init__(self, connection: Connection, ied: Ied) -> None:
        self._connection, self._ied = connection, ied
        self._actions: dict[str, _Action] = {}  # by the object's MMS name
        self._number = 0
        connection.listeners.append(self._receive)

    def control(self, step: str, ref: str, value: bool) -> Reply:
        """`select` comes first, then `cancel`, or `operate` and `finish`."""
        name = Name.of(self._ied, ref, "CO")
        try:
            if step == "select":
                return self._select(name, ref, value)
            if not (action := self._actions.get(str(name))):
                return Reply(False, "the IED's connection broke after the select", "object-not-selected")
            if step == "finish":
                ended = action.model not in (3, 4) or action.ended.wait(FINISH_SECONDS)
                return (
                    action.result if ended else Reply(False, "no termination; the result is unknown", "time-limit-over")
                )
            if step == "operate" or action.model in (2, 4):
                self._write(name.child("Oper" if step == "operate" else "Cancel"), action, value)
            return Reply()
        except Refused as refusal:
            action = self._actions.get(str(name))
            return Reply(False, f"the IED refused: {refusal}", (action and action.cause) or "unknown")
        except Lost as error:
            return _lost(str(error))

    def abandon(self) -> None:
        """The connection has ended, so no termination will come."""
        for action in list(self._actions.values()):
            if not action.ended.is_set():
                action.result = _lost("the connection was lost")
                action.ended.set()

    def _select(self, name: Name, ref: str, value: bool) -> Reply:
        self._actions.pop(str(name), None)
        model = self._connection.values(Name.of(self._ied, f"{ref}.ctlModel", "CF")).get("")
        if model not in (1, 2, 3, 4):
            return Reply(False, "the IED shows this object as status only", "not-supported")
        self._number = (self._number + 1) % 256
        self._actions[str(name)] = action = _Action(model, self._number)
        if model == 2 and not leaves(*self._connection.read(name.child("SBO")))[0]:
            return Reply(False, "the IED refused the select", "select-failed")
        if model == 4:
            self._write(name.child("SBOw"), action, value)
        return Reply()

    def _write(self, name: Name, action: _Action, value: bool) -> None:
        parts: dict[str, tuple[Type, list[Value]]] = {
            "ctlVal": ("BOOLEAN", [value]),
            "operTm": ("Timestamp", [0]),
            "origin": (("Enum", "Octet64"), [REMOTE, ORIGIN]),
            "ctlNum": ("INT8U", [action.number]),
            "T": ("Timestamp", [time.time_ns()]),
            "Test": ("BOOLEAN", [False]),
            "Check": ("Check", [BOTH_CHECKS]),
        }
        names = list(dict.fromkeys(path.partition(".")[2].partition(".")[0] for path in self._connection.layout(name)))
        if not parts.keys() >= set(names):
            raise Refused(f"{name} has parts that a control does not have")
        codec = Codec([tuple(parts[part][0] for part in names)])
        self._connection.write(name, codec.encode([leaf for part in names for leaf in parts[part][1]], 0))

    def _receive(self, name: str, content: bytes) -> None:
        """A failure is a LastApplError that comes before the negative response, or before the termination."""
        if name == "LastApplError":
            target, *_, cause = leaves(STRUCTURE, content)
            if action := self._actions.get(str(target).rpartition("$")[0]):
                action.cause = CAUSES[cause] if isinstance(cause, int) and 0 <= cause < len(CAUSES) else "unknown"
        elif name.endswith("$Oper") and (action := self._actions.get(name.removesuffix("$Oper"))):
            action.result = Reply() if action.cause is None else Reply(False, "the IED could not finish", action.cause)
            action.ended.set()


def _lost(reason: str) -> Reply:
    return Reply(False, f"{reason}; the result is unknown", "abortion-by-communication-loss")
