"""The line-protection philosophy of ONS, the Brazilian system operator.

Each rule is given a relay and one of the nodes that it is about, and yields a problem or None for each thing it checks.
Where the source says "about", a fifth either way is allowed.
"""

import math
from collections.abc import Callable, Iterator
from math import inf

from ied.audit.relay import Node, Relay, Unknown
from ied.protection.distance import MHO
from ied.protection.line.scheme import BLOCKING, ECHO_AND_TRIP, OFF, PUTT
from ied.protection.overcurrent import DEFINITE, NEGATIVE, NEUTRAL, PHASE, RESIDUAL
from ied.protection.setting import FORWARD, NON_DIRECTIONAL, REVERSE
from ied.protection.swing.zones import CIRCLES
from scl.model import Problem

Checks = Iterator[Problem | None]
Rule = Callable[[Relay, Node], Checks]
Subjects = Callable[[Relay], list[Node]]

RULES: list[tuple[Rule, Subjects]] = []
LOAD_ANGLE, LOAD_VOLTAGE = 30, 0.85  # the load that zones must clear; the source gives no figures


def about(subjects: Subjects | str) -> Callable[[Rule], Rule]:
    def register(rule: Rule) -> Rule:
        RULES.append((rule, (lambda relay: relay.nodes(subjects)) if isinstance(subjects, str) else subjects))
        return rule

    return register


def _near(node: Node, setting: str, value: float, rule: str) -> Problem | None:
    return node.within(setting, 0.8 * value, 1.2 * value, rule)


def _zones_1(relay: Relay) -> list[Node]:
    return [zone for zone in relay.nodes("distance", DirMod=FORWARD, OpDlTmms=0) if relay.trips(zone)]


def _timed_zones(relay: Relay) -> list[Node]:
    zones = (zone for zone in relay.nodes("distance", DirMod=FORWARD) if zone.OpDlTmms)
    return sorted(zones, key=lambda zone: zone.PoRch)


def _directional(relay: Relay) -> list[Node]:
    return [node for node in relay.nodes("time-overcurrent") if node.DirMod != NON_DIRECTIONAL]


def _least_load(relay: Relay) -> float:
    return LOAD_VOLTAGE * relay.rating("NomPPV") / 3**0.5 / relay.rating("MaxLodA")


def _circle(zone: Node) -> tuple[float, float]:
    """A mho's diameter, and its angle in radians."""
    torque = math.radians(zone.TrqAng or zone.LinAng)
    return zone.PoRch / math.cos(math.radians(zone.LinAng) - torque), torque


@about(lambda relay: relay.nodes("distance", DirMod=FORWARD)[:1])
def both_zones(relay: Relay, zone: Node) -> Checks:
    yield zone.must(_zones_1(relay), "no forward zone trips without delay; expected a zone 1")
    yield zone.must(_timed_zones(relay), "no forward zone has a delay; expected a zone 2")


@about(lambda relay: relay.nodes("teleprotection")[:1])
def main_protection(relay: Relay, node: Node) -> Checks:
    """A relay with a scheme is a line's main protection. Another IED may do part of that work, so these only warn."""
    wanted = {
        "distance protection": relay.nodes("distance"),
        "forward 67N": relay.nodes("time-overcurrent", DirMod=FORWARD, OpQty=RESIDUAL),
        "switch onto fault": relay.nodes("switch-onto-fault"),
        "overvoltage": relay.nodes("overvoltage"),
        "reclosing": relay.nodes("reclosing"),
        "breaker failure": relay.nodes("breaker-failure"),
        "swing blocking": relay.nodes("power-swing"),
    }
    if absent := [name for name, nodes in wanted.items() if not nodes]:
        yield Problem(node.line(), f"{node.ref}: this main protection lacks {', '.join(absent)}", "warning")


@about(_zones_1)
def zone_1(relay: Relay, zone: Node) -> Checks:
    line = relay.line_ohms
    ratings = [node for node in relay.nodes("line-ratings") if node.SerCapX]
    capacitor = ratings[0].SerCapX if ratings else zone.SerCapX
    if not capacitor or zone.PctVRatio:
        yield zone.within("PoRch", 0.7 * line, 0.9 * line, "zone 1: 70 to 90 % of the line")
    elif ratings and ratings[0].GapV:
        reach = (line - capacitor) / (1 + ratings[0].GapV / (2**0.5 * relay.rating("NomPPV")))
        yield zone.within("PoRch", 0.7 * reach, 0.9 * reach, "zone 1 with a series capacitor under a gap")
    else:
        yield zone.within("PoRch", 0, 0.5 * (line - capacitor), "zone 1 with a series capacitor under a MOV")


@about(lambda relay: _timed_zones(relay)[:1])
def zone_2(relay: Relay, zone: Node) -> Checks:
    yield zone.within("OpDlTmms", 400, 600, "zone 2's delay")
    yield zone.must(relay.trips(zone), "zone 2 trips nothing; it must back up the far bus")
    for scheme in relay.nodes("teleprotection"):
        yield zone.must(scheme.takes(zone, "Fwd", output="Str"), f"zone 2's start is not on Fwd of {scheme.ref}")
    yield zone.within("PoRch", 1.2 * relay.line_ohms, inf, "zone 2: 120 % of the line")
    load, angle = _least_load(relay), math.radians(LOAD_ANGLE)
    if zone.RisLod and zone.AngLod >= LOAD_ANGLE:
        yield zone.within("RisLod", 0, load, "load encroachment takes in the greatest load")
    elif zone.Shape == MHO:
        diameter, torque = _circle(zone)
        yield zone.within("PoRch", 0, zone.PoRch * load / (diameter * math.cos(torque - angle)), "clear of load")
    else:
        line = math.radians(zone.LinAng)
        yield zone.within("RisPhRch", 0, load * math.sin(line - angle) / math.sin(line), "clear of load")


@about("distance")
def any_zone(relay: Relay, zone: Node) -> Checks:
    timed = [each.ref for each in _timed_zones(relay)]
    yield zone.must(zone.ref not in timed[1:] or not relay.trips(zone), "a forward zone 3 trips; expected none")
    yield zone.must(not zone.OpDlTmms or not relay.trips(zone, "Str"), "its start trips; only Op may")


@about(lambda relay: relay.nodes("distance", DirMod=REVERSE))
def zone_3(relay: Relay, zone: Node) -> Checks:
    for far in relay.far_ends():
        if not (timed := _timed_zones(far)):
            raise Unknown(f"the settings of {far.name}'s zone 2")
        overreach = timed[0].PoRch - relay.line_ohms
        yield zone.within("PoRch", 1.3 * overreach, inf, f"zone 3: 1.3 times the overreach of {far.name}'s zone 2")


@about(_directional)
def directional(relay: Relay, node: Node) -> Checks:
    if node.OpQty == PHASE:
        yield node.must(False, "phase directional overcurrent is in use; expected none, as it limits the load")
        return
    if node.DirMod == FORWARD and relay.trips(node):
        yield node.must(node.TmACrv != DEFINITE, "the backup has a definite time; expected an inverse curve")
    for far in relay.far_ends() if node.DirMod == REVERSE else ():
        for forward in far.nodes("time-overcurrent", DirMod=FORWARD, OpQty=node.OpQty):
            yield node.within("StrVal", 0, 0.99 * forward.StrVal, f"more sensitive than {far.name}/{forward.ref}")
    rated = relay.rating("CTARtg")
    yield node.within("StrVal", 0.1 * rated, 0.2 * rated, "10 to 20 % of the CT's rating")


@about(lambda relay: [*relay.nodes("distance"), *_directional(relay)])
def loss_of_potential(relay: Relay, node: Node) -> Checks:
    blocked = any(node.takes(loss, "Blk") for loss in relay.nodes("loss-of-potential"))
    yield node.must(blocked, "loss of potential does not block it; expected its Alm on Blk")


@about("teleprotection")
def scheme(relay: Relay, node: Node) -> Checks:
    if node.SchTyp == PUTT:
        yield node.must(any(node.takes(zone, "Key") for zone in _zones_1(relay)), "zone 1 is not on Key")
        return
    zones = relay.nodes("distance", DirMod=REVERSE)
    yield node.must(any(node.takes(zone, "Rev") for zone in zones), "no reverse zone is on Rev")
    for quantity, name in ((RESIDUAL, "67N"), (NEGATIVE, "67Q")):
        elements = relay.nodes("time-overcurrent", OpQty=quantity)
        keyed = any(node.takes(each, "Fwd") for each in elements)
        held = any(node.takes(each, "Rev") for each in elements if each.DirMod == REVERSE)
        yield node.must(held or not keyed, f"{name} is on Fwd, but no reverse {name} is on Rev")
    if node.SchTyp != BLOCKING:
        yield _near(node, "RvTmms", 40, "transient blocking of about 40 ms")
    if node.WeiMod != OFF:
        yield node.within("WeiTmms", 2 * relay.cycle_ms, 3 * relay.cycle_ms, "an echo waits 2 to 3 cycles")
        yield _near(node, "EchoTmms", 5 * relay.cycle_ms, "an echo lasts about 5 cycles")
    if node.WeiMod == ECHO_AND_TRIP:
        nominal = relay.rating("NomPPV")
        yield node.within("WeiPPV", 0.7 * nominal, 0.8 * nominal, "weak infeed: 70 to 80 % of nominal")
        yield node.within("WeiResV", 2 * relay.rating("StdResV"), inf, "weak infeed: twice the standing 3V0")


@about("switch-onto-fault")
def switch_onto_fault(relay: Relay, node: Node) -> Checks:
    yield node.within("EnaTmms", 200, inf, "switch onto fault stays armed")
    yield node.within("StrVal", relay.rating("ChaA"), relay.rating("MinFltA"), "from charging current to least fault")


@about("stub-bus")
def stub_bus(relay: Relay, node: Node) -> Checks:
    rated = relay.rating("CTARtg")
    yield node.within("StrVal", 1.2 * rated, 1.44 * rated, "stub bus: 120 % of the CT's rating, or a little more")


@about(
    lambda relay: relay.nodes("time-overcurrent", OpQty=PHASE, DirMod=NON_DIRECTIONAL) * bool(relay.nodes("distance"))
)
def overload(relay: Relay, node: Node) -> Checks:
    emergency = any(node.takes(loss, "Blk", inverted=True) for loss in relay.nodes("loss-of-potential"))
    yield node.must(
        emergency or not relay.trips(node), "it trips on overload; expected an alarm, or an emergency stage"
    )


@about(lambda relay: [node for node in relay.nodes("overvoltage", OpQty=PHASE) if relay.trips(node)])
def overvoltage(relay: Relay, node: Node) -> Checks:
    stage, wanted = ("a timed", "false: any phase") if node.OpDlTmms else ("an instantaneous", "true: all three phases")
    yield node.must(node.AllPhs != bool(node.OpDlTmms), f"AllPhs is wrong for {stage} stage; expected {wanted}")


@about(lambda relay: [node for node in relay.nodes("reclosing") if node.Rec3Tmms])
def reclosing(relay: Relay, node: Node) -> Checks:
    yield node.within("Rec3Tmms", 3000, 10_000, "slow three-pole reclosing")
    yield node.must(node.wired.inputs.get("Rel"), "three-pole reclosing is unchecked; expected a release on Rel")


@about("breaker-failure")
def breaker_failure(relay: Relay, node: Node) -> Checks:
    yield _near(node, "FailTmms", 250, "breaker failure in about 250 ms")
    received = [
        each for each in relay.nodes("transfer-trip") if any(t.takes(each, "Op3P") for t in relay.nodes("trip"))
    ]
    for cause in filter(relay.trips, (*relay.nodes("overvoltage"), *received)):
        yield node.must(node.takes(cause, "StrPos"), f"{cause.ref} trips without current, but is not on StrPos")


@about("power-swing")
def power_swing(relay: Relay, node: Node) -> Checks:
    circles = node.SwgMth == CIRCLES
    width = (node.SwgReact + node.RvReact) / 2 if circles else node.SwgRis
    for zone in (zone for zone in relay.nodes("distance", DirMod=FORWARD) if zone.takes(node, "Blk")):
        diameter, torque = _circle(zone)
        tilt, rule = math.radians(zone.LinAng) - torque, f"the inner zone encloses {zone.ref}"
        mho = zone.Shape == MHO
        along, beside = (diameter * (1 + turn) / 2 for turn in (math.cos(tilt), abs(math.sin(tilt))))
        yield node.within("SwgReact", along if mho else zone.PoRch, inf, rule)
        needed = beside if mho else zone.RisPhRch * math.sin(math.radians(zone.LinAng))
        if circles:
            yield node.within("RvReact", 2 * needed - node.SwgReact, inf, rule)
        else:
            yield node.within("SwgRis", needed, inf, rule)
    clear = _least_load(relay) * math.sin(math.radians(node.LinAng - LOAD_ANGLE))
    yield node.within("SwgVal", 0, clear - width, "the outer zone is clear of load")


@about(lambda relay: relay.nodes("time-overcurrent") * bool(relay.nodes("reactor-ratings")))
def reactor(relay: Relay, node: Node) -> Checks:
    if node.OpQty == PHASE:
        yield node.within("StrVal", 1.15 * 1.1 * relay.rating("NomA", "reactor-ratings"), inf, "1.15 × 1.1 × rated")
    elif node.OpQty in (RESIDUAL, NEUTRAL):
        if node.TmACrv == DEFINITE:
            yield node.within("OpDlTmms", 1000, 1500, "time for a bus fault")
        yield _near(node, "StrVal", 0.1 * relay.rating("CTARtg", "reactor-ratings"), "about 10 % of the CT's rating")
