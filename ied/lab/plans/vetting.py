"""Finds, before anything runs, the mistakes that would stop a case or let it pass without checking anything."""

from ied.lab.impairments import GooseDelay, GooseLoss
from ied.lab.network import Mistake
from ied.lab.network.model import require
from ied.lab.plans.form import Body, Command, Expectation
from ied.lab.plans.rig import Rig
from ied.lab.plans.trace import duration_of
from ied.lab.plant import switches
from ied.lab.testset import PhasorSource, units_of
from ied.messages import POSITIONS
from ied.yamlfile import Keys
from scl.model import Attribute, DataObject


def vet(rig: Rig, body: Body, tried: set[str]) -> None:
    """Raises a Mistake with keys in the body. `tried` holds the settings that have been found good."""
    duration = duration_of(body)
    if body.states:
        _states(rig, body)
    else:
        _events(rig, body)
    for field in ("events", "impairments", "commands", "expect"):
        for k, item in enumerate(getattr(body, field)):
            if item.at and item.at > duration:
                raise Mistake([field, k, "at"], f"the case ends at {duration:g} s; lengthen its 'duration'")
    if repr(body.settings) not in tried:
        tried.add(repr(body.settings))
        if body.settings and rig.live:
            raise Mistake(["settings"], "a plan cannot set a relay on the wire; set it yourself, and remove this")
        if body.settings:
            rig.bench(body)
    _impairments(rig, body)
    for k, command in enumerate(body.commands):
        _command(rig, command, ["commands", k])
    for k, expectation in enumerate(body.expect):
        _expectation(rig, body, expectation, ["expect", k])


def signal(rig: Rig, body: Body, text: str, keys: Keys) -> Attribute:
    """A signal must be one that can be seen, and that could change."""
    name, _, ref = rig.key(text, keys).partition("/")
    if rig.live and name not in rig.wirings:
        if f"{name}/{ref}" not in rig.published:
            raise Mistake(keys, f"{name} does not publish {ref} by GOOSE, so it cannot be seen on the wire")
    else:
        wiring, fed = rig.running(name, keys), {source.control_ref for source in rig.streams(body).values()}
        for node in (node for node in wiring.nodes if ref.startswith(f"{node.ref}.")):
            if node.problems:
                raise Mistake(keys, f"{node.ref} is off: {node.problems[0].message}")
            for stream in {tap[0] for point in node.points for tap in point if tap} - fed:
                raise Mistake(keys, f"nothing in this case feeds {wiring.streams[stream].config.sv_id}, which it needs")
    attribute = rig.station.ieds[name].find(ref)
    assert isinstance(attribute, Attribute)
    return attribute


def _states(rig: Rig, body: Body) -> None:
    for field in ("events", "changes"):
        if getattr(body, field):
            raise Mistake([field], "a case with 'states' has no network; remove one or the other")
    streams = rig.streams(body)
    for unit in units_of(body.states):
        require(["states"], unit, streams, "a stream of the SCL file")


def _events(rig: Rig, body: Body) -> None:
    network = rig.network_of(body)
    for k, event in enumerate(body.events):
        try:
            event.check(network)
        except Mistake as mistake:
            raise Mistake(["events", k, *mistake.keys], mistake.message) from None
    if body.loop == "closed" and not any(switches(wiring, network) for wiring in rig.wirings.values()):
        raise Mistake(["loop"], "no IED drives a breaker; name an IED with an XCBR like the network's breaker")


def _impairments(rig: Rig, body: Body) -> None:
    for k, each in enumerate(body.impairments):
        keys = ("impairments", k)
        if rig.live and (each.to or isinstance(each, GooseLoss | GooseDelay)):
            raise Mistake(keys, "on the wire, only a merging unit can be impaired, and for all its subscribers")
        if isinstance(each, GooseLoss | GooseDelay):
            require([*keys, "on"], each.on, rig.wirings, "an IED that runs")
            takers = [n for n, w in rig.wirings.items() if any(s.ied == each.on for s in w.subscriptions.values())]
        else:
            require([*keys, "on"], each.on, streams := rig.streams(body), "a merging unit")
            takers = [name for name, wiring in rig.wirings.items() if streams[each.on].control_ref in wiring.streams]
        if each.to:
            require([*keys, "to"], each.to, takers, f"a subscriber of {each.on}")


def _command(rig: Rig, command: Command, keys: Keys) -> None:
    if command.signal:
        key = rig.key(command.signal, keys := [*keys, "signal"])
        if key.partition("/")[0] in rig.wirings or not any(key in each.objects for each in rig.wirings.values()):
            raise Mistake(keys, "a plan stands in only for a subscribed signal of an IED that does not run")
    elif command.group:
        name, _, device = command.group.partition("/")
        groups = rig.running(name, keys := [*keys, "group"]).group_controls
        require(keys, device, groups, "a device with setting groups (write IED/device)")
        if type(command.value) is not int:
            raise Mistake(keys, "give the group's number as 'value'")
    else:
        name, ref, rest = rig.node(command.target, keys := [*keys, "control" if command.control else "write"])
        if not isinstance(
            rig.running(name, keys).ied.find(f"{ref}.{rest}"), Attribute if command.write else DataObject
        ):
            raise Mistake(keys, f"{name}/{ref} has no {'attribute' if command.write else 'object'} {rest!r}")


def _expectation(rig: Rig, body: Body, expected: Expectation, keys: Keys) -> None:
    for text in expected.signal:
        attribute, here = signal(rig, body, text, [*keys, "signal"]), [*keys, "signal"]
        if expected.of_rises and expected.becomes is None and attribute.btype != "BOOLEAN":
            raise Mistake(here, f"{text} is not true or false; say with 'becomes' which value counts as a rise")
        for field in ("becomes", "final"):
            given = getattr(expected, field)
            if isinstance(given, str) and not attribute.btype.startswith(("VisString", "Unicode")):
                words = POSITIONS if attribute.btype == "Dbpos" else [name for _, name in attribute.enum or ()]
                require([*keys, field], given, words, f"a value of {text}")
            elif given is not None and isinstance(given, bool) != (attribute.btype == "BOOLEAN"):
                raise Mistake([*keys, field], f"{text} is a {attribute.btype}, and never {given}")
        if expected.poles:
            signal(rig, body, rig.key(text).rpartition(".")[0] + ".phsA", [*keys, "poles"])
    if isinstance(expected.after, str):
        if signal(rig, body, expected.after, [*keys, "after"]).btype != "BOOLEAN":
            raise Mistake([*keys, "after"], "name a signal that is true or false, or give a time in seconds")
    elif (expected.after or 0) >= duration_of(body):
        raise Mistake([*keys, "after"], "the case has ended by then; give seconds, or lengthen its 'duration'")
    if expected.level:
        names = [*PhasorSource(body.states, 50, 1).channels, "hz"] if body.states else []
        require([*keys, "level"], expected.level, [name for name in names if name[-1] != "N"], "a test set's channel")
    network = None if body.states else rig.network_of(body)
    for name in expected.breaker:
        require([*keys, "breaker"], name, network.breakers | network.disconnectors if network else (), "a breaker")
    for name in expected.on:
        if "/" in name:
            for meter in ("A.phsA", "PhV.phsA"):
                signal(rig, body, f"{name}.{meter}", [*keys, "on"])
        else:
            require([*keys, "on"], name, network.units if network else units_of(body.states), "a unit, or IED/MMXU1")
