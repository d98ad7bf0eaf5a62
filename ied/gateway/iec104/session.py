"""One IEC 60870-5-104 connection.

An event leaves the queue only when the master's receive number has passed the frame that held it. Each connection
starts from the oldest event left. An interrogation's values go out behind the events that are older than they are,
so the last that a master hears of a point is always its newest state.
"""

import struct
import time
from collections import deque
from typing import NamedTuple

from ied.gateway.commands import Step
from ied.gateway.iec104 import asdu
from ied.gateway.iec104.asdu import Asdu
from ied.gateway.map import Iec104, Output
from ied.gateway.outlet import Outlet, PeerError, Session
from ied.gateway.points import Point, Sample

START, MODULUS = 0x68, 1 << 15
STARTDT, STARTDT_CON, STOPDT, STOPDT_CON, TESTFR, TESTFR_CON = 0x07, 0x0B, 0x13, 0x23, 0x43, 0x83
MAX_WAITING = 256  # answers that the master's window has no room for
MAX_COMMAND_AGE, MAX_CLOCK_ERROR = 10.0, 1.0
MOST_EVENTS = 22  # that can fit in a frame
SELECT = 0x80

# Octets after the object address, for each type that a master may send.
SIZES = {
    asdu.SINGLE_COMMAND: 1,
    asdu.DOUBLE_COMMAND: 1,
    asdu.TIMED_SINGLE_COMMAND: 8,
    asdu.TIMED_DOUBLE_COMMAND: 8,
    asdu.INTERROGATION: 1,
    asdu.COUNTER_INTERROGATION: 1,
    asdu.CLOCK_SYNCHRONISATION: 7,
    asdu.TEST_COMMAND: 9,
}
CONTROLS = range(45, 65)


class _Sent(NamedTuple):
    time: float
    event: int  # the newest that this frame or an earlier one held
    gaps: int  # that this frame told of


class Iec104Session(Session[Iec104]):
    def __init__(self, outlet: Outlet[Iec104]) -> None:
        super().__init__(outlet)
        self._buffer = bytearray()
        self._sent = self._received = self._confirmed = 0  # sequence numbers
        self._in_flight: deque[_Sent] = deque()
        self._answers: deque[Asdu] = deque()
        self._interrogation: deque[Asdu] = deque()
        self._interrogated_at = self._event = 0  # event numbers
        self._overflow = Point("", "", "single", ioa=self.settings.overflow_ioa)
        self._overflow_on = self._started = self._stopping = False
        self._tested: float | None = None

    def receive(self, data: bytes) -> None:
        self._buffer += data
        while len(self._buffer) >= 2:
            start, size = self._buffer[:2]
            if start != START or not 4 <= size <= 4 + asdu.MAX_SIZE:
                raise PeerError("this is not IEC 60870-5-104")
            if len(self._buffer) < 2 + size:
                return
            frame = bytes(self._buffer[2 : 2 + size])
            del self._buffer[: 2 + size]
            self._frame(frame)

    def send_due(self) -> None:
        while self._started and len(self._in_flight) < self.settings.k and self._send_next():
            pass
        if self._confirmed != self._received:
            self._write(1)
        if self._stopping and not self._in_flight:
            self._stopping = False
            self._unnumbered(STOPDT_CON)
            if self.outlet.active is self and not self._interrogation:
                self.outlet.active = None  # it stays connected as a standby when another takes over
        oldest = self._in_flight[0].time if self._in_flight else self._tested
        if oldest is not None and self.now() - oldest > self.settings.t1:
            raise PeerError("no acknowledgement within t1")
        if self._tested is None and self.now() - self.heard > self.settings.t3:
            self._tested = self.now()
            self._unnumbered(TESTFR)

    def _frame(self, frame: bytes) -> None:
        if frame[0] & 3 == 3:
            self._control(frame[0])
            return
        self._acknowledged(int.from_bytes(frame[2:4], "little") >> 1)
        if frame[0] & 1:
            return
        if int.from_bytes(frame[:2], "little") >> 1 != self._received:
            raise PeerError("a frame is out of sequence")
        if not self._started:
            raise PeerError("data came before STARTDT")
        if len(self._answers) > MAX_WAITING:
            raise PeerError(f"more than {MAX_WAITING} answers are waiting")
        self._received = (self._received + 1) % MODULUS
        self._request(Asdu.decode(frame[4:]))

    def _control(self, function: int) -> None:
        if function == STARTDT:
            self.activate()
            self._started, self._stopping = True, False
            self._unnumbered(STARTDT_CON)
            if self.outlet.restarted:
                self.outlet.restarted = False
                station = self.settings.common_address
                self._answers.append(Asdu(asdu.END_OF_INITIALISATION, 1, asdu.INITIALISED, 0, station, bytes(4)))
        elif function == STOPDT:
            self._started, self._stopping = False, True
        elif function == TESTFR:
            self._unnumbered(TESTFR_CON)
        elif function == TESTFR_CON:
            self._tested = None

    def _acknowledged(self, number: int) -> None:
        count = len(self._in_flight) - (self._sent - number) % MODULUS
        if count < 0:
            raise PeerError("it acknowledged a frame that was not sent")
        if done := [self._in_flight.popleft() for _ in range(count)]:
            self.queue.acknowledge(done[-1].event, sum(frame.gaps for frame in done))

    def _request(self, request: Asdu) -> None:
        control = request.type in CONTROLS
        if request.station == asdu.BROADCAST and not control:
            request = request._replace(station=self.settings.common_address)
        if request.station != self.settings.common_address:
            self._refuse(request, asdu.UNKNOWN_STATION, "unknown common address")
        elif request.type not in SIZES or request.objects != 1 or len(request.body) != 3 + SIZES[request.type]:
            self._refuse(request, asdu.UNKNOWN_TYPE, "unsupported type or length")
        elif request.cause & ~asdu.TEST_FLAG not in (asdu.ACTIVATION, asdu.DEACTIVATION)[: 1 + control]:
            self._refuse(request, asdu.UNKNOWN_CAUSE, "unsupported cause")
        elif control:
            self._command(request)
        elif request.type == asdu.INTERROGATION:
            self._interrogate(request)
        elif request.type == asdu.CLOCK_SYNCHRONISATION:  # the clock is the host's to set, but it may agree already
            self._answers.append(request.answer(asdu.CONFIRMATION, ok=_is_now(request.body[3:], MAX_CLOCK_ERROR)))
        else:
            self._answers.append(request.answer(asdu.CONFIRMATION))
            if request.type == asdu.COUNTER_INTERROGATION:
                self._answers.append(request.answer(asdu.TERMINATION))

    def _refuse(self, request: Asdu, cause: int, reason: str) -> None:
        if request.type in CONTROLS:
            self.outlet.commands.record(self.master, "failed", type=request.type, ioa=request.ioa, reason=reason)
        self._answers.append(request.answer(cause, ok=False))

    def _interrogate(self, request: Asdu) -> None:
        ok = request.body[3] == asdu.INTERROGATED and not self._interrogation
        self._answers.append(request.answer(asdu.CONFIRMATION, ok))
        if ok:
            values = [(point, self.outlet.table.current(point)) for point in self.queue.points.values()]
            values.append((self._overflow, Sample(self.queue.gaps > 0, 0, time.time_ns())))
            self._overflow_on |= self.queue.gaps > 0
            values.sort(key=lambda value: value[0].kind)
            self._interrogated_at = self.queue.last
            timed = self.settings.timed_interrogation
            self._interrogation.extend(asdu.pack(values, asdu.INTERROGATED, request.station, request.originator, timed))
            self._interrogation.append(request.answer(asdu.TERMINATION))

    def _command(self, request: Asdu) -> None:
        order, stamp = request.body[3], request.body[4:]
        double = request.type in (asdu.DOUBLE_COMMAND, asdu.TIMED_DOUBLE_COMMAND)
        cancel = request.cause & ~asdu.TEST_FLAG == asdu.DEACTIVATION
        answer = asdu.DEACTIVATED if cancel else asdu.CONFIRMATION
        if request.ioa not in self.outlet.outputs:
            self._refuse(request, asdu.UNKNOWN_OBJECT, "no such command in the map")
        elif request.cause & asdu.TEST_FLAG:
            self._refuse(request, answer, "marked as a test")
        elif double and order & 3 in (0, 3):
            self._refuse(request, answer, "neither on nor off")
        elif stamp and not _is_now(stamp, MAX_COMMAND_AGE):
            self._refuse(request, answer, f"its time is more than {MAX_COMMAND_AGE:g} s from the gateway's UTC")
        else:
            step: Step = "cancel" if cancel else "select" if order & SELECT else "execute"
            value = bool(order & (2 if double else 1))
            self.outlet.commands.start(self._forward(request, answer, step, self.outlet.outputs[request.ioa], value))

    async def _forward(self, request: Asdu, cause: int, step: Step, output: Output, value: bool) -> None:
        def answer(ok: bool = True) -> None:
            nonlocal cause
            self._answers.append(request.answer(cause, ok))
            cause = asdu.TERMINATION
            self.wake()

        answer((await self.outlet.commands.request(self.master, step, output, value, accepted=answer)).ok)

    def _send_next(self) -> bool:
        station, gaps = self.settings.common_address, 0
        untold = 0 if any(frame.gaps for frame in self._in_flight) else self.queue.gaps
        until = self._interrogated_at if self._interrogation else self.queue.last
        if self._answers:
            unit = self._answers.popleft()
        elif untold or (self._overflow_on and not self.queue.gaps and not self._interrogation):
            gaps, self._overflow_on = untold, untold > 0
            sample = Sample(self._overflow_on, 0, time.time_ns())
            unit = next(asdu.pack([(self._overflow, sample)], asdu.SPONTANEOUS, station))
        elif rows := self.queue.read(self._event, until, most=MOST_EVENTS):
            unit = next(asdu.pack([row[1:] for row in rows], asdu.SPONTANEOUS, station))
            self._event = rows[unit.objects - 1][0]
        elif self._interrogation:
            unit = self._interrogation.popleft()
        else:
            return False
        self._write(self._sent << 1, unit.encode())
        self._sent = (self._sent + 1) % MODULUS
        self._in_flight.append(_Sent(self.now(), self._event, gaps))
        return True

    def _write(self, control: int, payload: bytes = b"") -> None:
        self._confirmed = self._received
        self.write(struct.pack("<BBHH", START, 4 + len(payload), control, self._received << 1) + payload)

    def _unnumbered(self, function: int) -> None:
        self.write(bytes([START, 4, function, 0, 0, 0]))


def _is_now(stamp: bytes, within: float) -> bool:
    moment = asdu.read_time(stamp)
    return moment is not None and abs(moment.timestamp() - time.time()) <= within
