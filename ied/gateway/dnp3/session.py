"""One DNP3 connection: the application layer.

At most one fragment awaits its confirmation, and only that confirmation takes its events out of the queue. All events
are in class 1, so that their order is kept. Within a response, values follow the events that are older than they are.
"""

import asyncio
from collections import deque
from dataclasses import dataclass
from typing import NamedTuple

from ied.gateway.commands import Step
from ied.gateway.dnp3 import objects
from ied.gateway.dnp3.link import MAX_FRAGMENT, Link
from ied.gateway.dnp3.objects import Refused
from ied.gateway.map import Dnp3
from ied.gateway.outlet import Outlet, PeerError, Session
from ied.gateway.points import Point

FIRST, FINAL, CONFIRM_WANTED, UNSOLICITED = 0x80, 0x40, 0x20, 0x10
CONFIRM, READ, WRITE, SELECT, OPERATE, DIRECT_OPERATE, DIRECT_OPERATE_NO_ANSWER = range(7)
ENABLE_UNSOLICITED, DISABLE_UNSOLICITED, RESPONSE, UNSOLICITED_RESPONSE = 20, 21, 129, 130
UNANSWERED = (6, 8, 10, 12, 33)
RESTARTED, CLASS_1_WAITING = 0x80, 0x02
CLEAR_RESTART = (bytes.fromhex("500100070700"), bytes.fromhex("5001010700070000"))

ROOM = MAX_FRAGMENT - 4
MOST_EVENTS = ROOM // 9  # that can fit in a fragment
CONFIRM_TIMEOUT, KEEP_ALIVE = 5.0, 30.0
COMMAND_WAIT = 4.0  # masters commonly give up after 5 s

SUCCESS, TIMEOUT, NO_SELECT, NOT_SUPPORTED, DOWNSTREAM_FAIL = 0, 1, 2, 4, 18
STATUS = {
    "object-not-selected": NO_SELECT,
    "inconsistent-parameters": NO_SELECT,
    "not-supported": NOT_SUPPORTED,
    "command-already-in-execution": 5,
    "no-access-authority": 9,
    "blocked-by-switching-hierarchy": 13,
    "position-reached": 14,
    **{f"blocked-by-{cause}": 15 for cause in ("interlocking", "synchrocheck", "mode", "process", "health")},
    "locked-by-other-client": 17,
    "object-already-selected": 17,
}


class _Awaited(NamedTuple):
    control: int  # the sequence number, with the unsolicited flag
    deadline: float
    event: int
    gaps: int


@dataclass
class _Response:
    """What is still to send: events up to number `until`, at most `limit` of them, and then the values."""

    until: int
    limit: int
    values: deque[bytes]
    errors: int = 0


class Dnp3Session(Session[Dnp3]):
    def __init__(self, outlet: Outlet[Dnp3]) -> None:
        super().__init__(outlet)
        self._link = Link(self.settings.address, self.settings.master_address, self.write)
        self._awaited: _Awaited | None = None
        self._response: _Response | None = None
        self._deferred: bytes | None = None
        self._last_request = self._last_answer = b""
        self._commanding = self._unsolicited_on = self._probed = False
        self._announced = not self.settings.unsolicited
        self._unsolicited_sequence = 0

    def receive(self, data: bytes) -> None:
        self._probed = False
        for fragment in self._link.receive(data):
            if len(fragment) < 2 or fragment[0] & (FIRST | FINAL) != FIRST | FINAL:
                continue
            self.activate()
            if fragment[1] == CONFIRM:
                self._confirmed(fragment[0] & 0x1F)
            else:
                self._deferred = fragment
                self._serve()

    def send_due(self) -> None:
        if self._awaited and self.now() > self._awaited.deadline:
            self._awaited = self._response = None
        self._serve()
        if not (self._awaited or self._commanding):
            if not self._announced:
                self._send_unsolicited(b"", 0)
            elif self._unsolicited_on and self.queue.size:
                self._send_unsolicited(*self._events(self.queue.last, MOST_EVENTS)[:2])
        if self.now() - self.heard > 2 * KEEP_ALIVE:
            raise PeerError("no answer to a link status request")
        if self.now() - self.heard > KEEP_ALIVE and not self._probed:
            self._probed = True
            self._link.request_status()

    def _confirmed(self, control: int) -> None:
        if not self._awaited or control != self._awaited.control:
            return
        self.queue.acknowledge(self._awaited.event, self._awaited.gaps)
        self._awaited = None
        if control & UNSOLICITED:
            self._announced = True
        elif self._response:
            self._send_fragment(self._response, (control + 1) % 16)

    def _serve(self) -> None:
        request = self._deferred
        if request is None or self._commanding:
            return
        sequence, function, body = request[0] % 16, request[1], request[2:]
        unsolicited = self._awaited is not None and self._awaited.control & UNSOLICITED
        if function == READ and unsolicited and self._announced:
            return  # it would repeat the events that await their confirmation
        if function == READ or not unsolicited:
            self._awaited = self._response = None
        previous, self._last_request, self._deferred = self._last_request, request, None
        try:
            if function == READ:
                self._send_fragment(self._plan(body), FIRST | sequence)
            elif request == previous:  # a retry is answered, never executed again
                if function not in UNANSWERED:
                    self._link.send(self._last_answer)
            elif SELECT <= function <= DIRECT_OPERATE_NO_ANSWER:
                self._command(request, previous)
            else:
                self._configure(function, body)
                self._answer(request)
        except Refused as refusal:
            if SELECT <= function <= DIRECT_OPERATE_NO_ANSWER:
                self.outlet.commands.record(self.master, "failed", reason="not one relay output block")
            self._answer(request, errors=refusal.indication)

    def _configure(self, function: int, body: bytes) -> None:
        if function == WRITE:
            if body not in CLEAR_RESTART:
                raise Refused(objects.OBJECT_UNKNOWN)
            self.outlet.restarted = False
        elif function in (ENABLE_UNSOLICITED, DISABLE_UNSOLICITED) and self.settings.unsolicited:
            if (objects.CLASSES, objects.CLASS_1) in [header[:2] for header in objects.headers(body)]:
                self._unsolicited_on = function == ENABLE_UNSOLICITED
        else:
            raise Refused(objects.NO_FUNCTION)

    def _plan(self, body: bytes) -> _Response:
        chosen: dict[Point, None] = {}
        limit = errors = 0
        for group, variation, indexes, most in set(objects.headers(body)):
            kinds = [kind for kind, (g, v) in objects.STATIC.items() if g == group and variation in (0, v)]
            if (group, variation) == (objects.CLASSES, objects.CLASS_0):
                chosen.update(dict.fromkeys(self.queue.points.values()))
            elif (group, variation) == (objects.CLASSES, objects.CLASS_1):
                limit = self.queue.size if most is None else most
            elif kinds:
                wanted = indexes if indexes is not None else range(0x10000 if most is None else most)
                found = [p for p in self.queue.points.values() if p.kind in kinds and p.dnp3 in wanted]
                chosen.update(dict.fromkeys(found))
                errors |= objects.PARAMETER_ERROR * (indexes is not None and len(found) != max(len(indexes), 1))
            elif group != objects.CLASSES or variation not in (3, 4):
                errors |= objects.OBJECT_UNKNOWN
        values = objects.pack_static(((point, self.outlet.table.current(point)) for point in chosen), ROOM)
        return _Response(self.queue.last, limit, deque(values), errors)

    def _send_fragment(self, response: _Response, control: int) -> None:
        body, event, count = self._events(response.until, response.limit)
        more = count < response.limit and bool(self.queue.read(event, response.until, 1))
        response.limit = response.limit - count if more else 0
        if not more and response.values and len(body) + len(response.values[0]) <= ROOM:
            body += response.values.popleft()
        self._response = response if more or response.values else None
        control |= 0 if self._response else FINAL
        if event or self._response or self.queue.gaps:
            control |= self._expect(control, event)
        self._link.send(self._fragment(control, RESPONSE, body, response.errors, event))

    def _send_unsolicited(self, body: bytes, event: int) -> None:
        control = FIRST | FINAL | UNSOLICITED | self._unsolicited_sequence
        self._unsolicited_sequence = (self._unsolicited_sequence + 1) % 16
        self._link.send(self._fragment(control | self._expect(control, event), UNSOLICITED_RESPONSE, body, 0, event))

    def _events(self, until: int, limit: int) -> tuple[bytes, int, int]:
        """The oldest events that fit in a fragment, the number of the last, and their count."""
        rows = self.queue.read(0, until, min(limit, MOST_EVENTS))
        body, count = objects.pack_events([row[1:] for row in rows], ROOM)
        return body, rows[count - 1][0] if count else 0, count

    def _expect(self, control: int, event: int) -> int:
        self._awaited = _Awaited(control & 0x1F, self.now() + CONFIRM_TIMEOUT, event, self.queue.gaps)
        return CONFIRM_WANTED

    def _fragment(self, control: int, function: int, body: bytes, errors: int, event: int = 0) -> bytes:
        waiting = bool(self.queue.read(event, self.queue.last, 1))
        state = RESTARTED * self.outlet.restarted | CLASS_1_WAITING * waiting
        return bytes([control, function, state, errors | objects.OVERFLOW * bool(self.queue.gaps)]) + body

    def _answer(self, request: bytes, body: bytes = b"", errors: int = 0) -> None:
        self._last_answer = self._fragment(FIRST | FINAL | request[0] % 16, RESPONSE, body, errors)
        if request[1] not in UNANSWERED:
            self._link.send(self._last_answer)

    def _command(self, request: bytes, previous: bytes) -> None:
        function, (index, value) = request[1], objects.command(request[2:])
        selected = previous[1:] == bytes([SELECT]) + request[2:] and (previous[0] + 1 - request[0]) % 16 == 0
        if index not in self.outlet.outputs or value is None:
            status, reason = NOT_SUPPORTED, "no such command in the map, or a code that is neither on nor off"
        elif function == OPERATE and not (selected and self._last_answer[-1] == SUCCESS):
            status, reason = NO_SELECT, "it does not follow a matching select"
        else:
            self._commanding = True
            self.outlet.commands.start(
                self._forward(request, "select" if function == SELECT else "execute", index, value)
            )
            return
        self.outlet.commands.record(self.master, "failed", index=index, reason=reason)
        self._answer(request, request[2:-1] + bytes([status]))

    async def _forward(self, request: bytes, step: Step, index: int, value: bool) -> None:
        commands, accepted = self.outlet.commands, asyncio.Event()
        result = commands.start(commands.request(self.master, step, self.outlet.outputs[index], value, accepted.set))
        result.add_done_callback(lambda _: accepted.set())
        # There is one answer only: the final result if it comes in time, or else that the IED has accepted.
        await asyncio.wait([result], timeout=COMMAND_WAIT)
        await accepted.wait()
        failed = result.done() and not result.result().ok
        status = STATUS.get(result.result().cause, DOWNSTREAM_FAIL) if failed else SUCCESS
        if status == NO_SELECT and request[1] == OPERATE:  # its select was good, and has lapsed
            status = TIMEOUT
        self._commanding = False
        self._answer(request, request[2:-1] + bytes([status]))
        self.wake()
