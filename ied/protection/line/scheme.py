"""Teleprotection."""

from ied.measure.compiled import Record, helper
from ied.measure.point import CURRENTS, VA, VOLTAGES, N, dot, phasor, size
from ied.protection.element import BLOCK, BLOCK_ON_LOSS, BLOCKED, Element, Rank
from ied.protection.line.position import POSITION, poles
from ied.protection.line.selector import faulted_phases
from ied.protection.loops import across
from ied.protection.setting import OPERATE, Input, Output, choice, millis, number
from ied.protection.signals import ABC

PUTT, POTT, UNBLOCKING, BLOCKING = 2, 3, 4, 5
OFF, ECHO, ECHO_AND_TRIP = 1, 3, 4
MEASURED, POLARISED, WEAK, THROUGH = 8, 16, 32, 64  # the bits above the selected phases

BEFORE = 3 * N  # steps from a start back to the load before the fault
DEPRESSED = 0.8  # of the usual voltage
REVERSE_MS = 10  # a shorter reverse start is a filter's transient, and leaves no block behind
ECHO_REST_MS = 200  # after sending; without it, two ends would echo each other for ever
GUARD_MS = 10


def agreed(local: int, remote: int) -> int:
    """The phases to trip. An end that sees one phase is nearer to it than to a second fault on another line."""
    return ABC if local.bit_count() > 1 and remote.bit_count() > 1 else local & remote


@helper
def passing_through(s: Record, p: Record) -> bool:
    """Whether a fault's current may be leaving the line here. Balanced power into the line, within 45°, is not."""
    v, i = p.v012[1], p.i012[1]
    feeding = size(p.i012[2]) < 0.2 * size(i) and dot(v, i) > 0.7 * size(v) * size(i)
    return size(v) < DEPRESSED * p.level and size(i) > s.ThrValA and not feeding


class Scheme(Element):
    """Compares the two ends' directions, so that a fault anywhere on the line trips at once.

    Signals carry phases. Starts that name none, as 67N and 67Q do, take them from the change in the currents.
    A reverse start stops sending, tripping and echo, and goes on doing so for `RvTmms`, through a current reversal.
    A lost channel permits nothing, except for the unblocking scheme's short window, and it stops a blocking scheme.
    """

    function, ln_class, rank = "teleprotection", "PSCH", Rank.SCHEME
    settings = (
        choice("SchTyp", {PUTT: "putt", POTT: "pott", UNBLOCKING: "unblocking", BLOCKING: "blocking"}, "Scheme"),
        millis(
            "DurTmms", "How long sending outlasts a trip, for a far end that starts late", default=100, standard=True
        ),
        millis("RvTmms", "Transient blocking after a reverse start; 0 for off", default=40),
        millis("CrdTmms", "Blocking scheme: wait for the far end's block", default=30, standard=True),
        millis("UnBlkTmms", "Unblocking scheme: how long a lost channel permits", default=150, standard=True),
        choice(
            "WeiMod",
            {OFF: "off", ECHO: "echo", ECHO_AND_TRIP: "echo-and-trip"},
            "What an open or weak end does with a permissive signal",
            default=OFF,
            standard=True,
        ),
        millis("WeiTmms", "Wait before an echo, for the reverse elements", default=40, standard=True),
        millis("EchoTmms", "Length of an echo", default=85),
        number("WeiPPV", "V", 0, 2_000_000, "Weak infeed: trips below this voltage between phases", default=0.0),
        number("WeiResV", "V", 0, 2_000_000, "Weak infeed: trips above this 3V0; 0 for off", default=0.0),
        number("ThrValA", "A", 1, 100_000, "Current that a weak end never carries in a fault", default=200.0),
        BLOCK_ON_LOSS,
    )
    inputs = (
        Input("Fwd", "Overreaching forward starts", required=True),
        Input("Rx", "The far end's `TxPrm`, or `TxBlk` in a blocking scheme; one for each far end", required=True),
        Input("Key", "Underreaching decisions. They always send, and end transient blocking"),
        Input("Rev", "Reverse starts"),
        Input("Guard", "Unblocking scheme: the channel's guard signal, if it has one"),
        Input("Unsure", "The reverse elements are blocked: no echo, and a blocking scheme sends"),
        POSITION,
        BLOCK,
    )
    outputs = (
        Output("TxPrm", "ACT", "Permissive signal to the far end", standard=True),
        Output("TxBlk", "ACT", "Blocking signal to the far end", standard=True),
        OPERATE,
        Output("EchoWei", "SPS", "An echo is being sent", standard=True),
        Output("EchoWeiOp", "SPS", "Weak infeed has tripped", standard=True),
        Output("RvBlk", "SPS", "A reverse start or transient blocking holds the scheme"),
        Output("ChFail", "SPS", "The far end's signal is invalid or lost"),
        BLOCKED,
    )
    points = (CURRENTS | VOLTAGES,)
    derived = [("watching", "?")]
    state = [("i", "c16", 3), ("v", "c16", 3), ("held", "?")]

    tripped = echoed = 0  # phases

    def prepare(self) -> None:
        if self.s.WeiMod != OFF and self.s.SchTyp not in (POTT, UNBLOCKING):
            raise ValueError("WeiMod: only the pott and unblocking schemes echo; set it to off")
        if self.s.WeiMod == ECHO_AND_TRIP and not self.s.WeiPPV:
            raise ValueError("WeiPPV: a weak-infeed trip needs an undervoltage level")

    @staticmethod
    def kernel(s: Record, z: Record, p: Record) -> int:
        through = THROUGH * passing_through(s, p)
        if not s.watching:
            z.held = False
            return through
        if not z.held:
            z.held = True
            for k in range(3):
                z.i[k], z.v[k] = phasor(p, k, BEFORE), phasor(p, VA + k, BEFORE)
        low = min(size(across(p.v, 3)), size(across(p.v, 4)), size(across(p.v, 5))) < s.WeiPPV
        weak = low or 0 < s.WeiResV < 3 * size(p.v012[0])
        return faulted_phases(p, z.i, z.v) | MEASURED | POLARISED * (p.memory != 0) | WEAK * weak | through

    def logic(self) -> None:
        s, usable = self.s, not (self.blocked() or self.blind)
        s.watching = self.on("Fwd") or self.on("Rx")
        keyed = self.phases("Key") * usable
        reverse = self._reverse() and not keyed
        forward = self._forward() if usable and not reverse else 0
        unsure = self.on("Unsure") or self.lost("Rev") or not usable
        # A resistive fault on the bus behind can lie in the far end's zone, yet beside this end's reverse one.
        unsure |= bool(self.pickups & THROUGH) and not (forward or keyed)

        if s.SchTyp == BLOCKING:
            clear = not (self.on("Rx") or self.lost("Rx"))
            tripped = forward * self.delay("coordinate", forward and clear, s.CrdTmms)
            sent = echo = weak = 0
        else:
            received = self._permission() * usable
            # A trip stands while the fault does, though the far end opens: breaker failure is timed from it.
            self.tripped = tripped = agreed(forward, received) | (self.tripped if forward else 0)
            sure = self._prolonged(keyed if s.SchTyp == PUTT else keyed | tripped)
            sent = (sure if s.SchTyp == PUTT else keyed or sure | forward) * usable
            echo, weak = self._echo(sent, reverse, unsure) if usable else (0, 0)
        self.act("TxPrm", sent | echo, sent | echo)
        self.act("TxBlk", s.SchTyp == BLOCKING and (reverse or unsure), ABC)
        self.act("Op", tripped | weak, tripped | weak)
        self.status("EchoWei", bool(echo))
        self.status("EchoWeiOp", bool(weak))
        self.status("RvBlk", reverse)
        self.status("ChFail", self.lost("Rx"))

    def _forward(self) -> int:
        if named := self.phases("Fwd", unnamed=0):
            return named
        return (self.pickups & ABC or ABC) if self.on("Fwd") and self.pickups & MEASURED else 0

    def _reverse(self) -> bool:
        started = self.on("Rev")
        return self.hold("reversal", self.delay("reverse", started, REVERSE_MS), self.s.RvTmms) or started

    def _permission(self) -> int:
        permitted = self.phases("Rx") if all(self.values("Rx")) else 0
        silent = self.lost("Rx") or not (permitted or all(self.values("Guard")))
        # Only a channel that was working can have been cut by the fault.
        cut = self.delay("silent", self.latch("heard", not silent, False) and silent, GUARD_MS)
        window = self.pulse("window", cut, self.s.UnBlkTmms) and silent and self.s.SchTyp == UNBLOCKING
        return ABC if window else permitted

    def _prolonged(self, phases: int) -> int:
        return sum(self.hold(f"send {k}", phases >> k & 1, self.s.DurTmms) << k for k in range(3))

    def _echo(self, sent: int, reverse: bool, unsure: bool) -> tuple[int, int]:
        """The phases echoed, and those that weak infeed trips."""
        s, is_open = self.s, poles(self).open == ABC
        # Without a voltage, silence from the reverse elements says nothing.
        nothing_behind = is_open or (self.pickups & POLARISED and not (reverse or unsure))
        resting = self.hold("rest", sent or self.echoed, ECHO_REST_MS)
        asked = s.WeiMod != OFF and all(self.values("Rx")) and nothing_behind and not resting
        echoing = self.pulse("echo", self.delay("wait", asked, s.WeiTmms), s.EchoTmms) and nothing_behind
        self.echoed = (self.phases("Rx") or self.echoed) if echoing else 0
        self.hold("rest", sent or self.echoed, ECHO_REST_MS)
        weak = s.WeiMod == ECHO_AND_TRIP and self.pickups & WEAK and not (is_open or sent)
        return self.echoed, self.echoed if weak else 0
