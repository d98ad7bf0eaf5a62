"""Cases on relays that are on a bus, in real time, judged by their GOOSE."""

from collections.abc import Sequence
from dataclasses import replace
from math import gcd

from ied.lab.pacing import Pacer
from ied.lab.plans import acting
from ied.lab.plans.cases import Case
from ied.lab.plans.judging import Check
from ied.lab.plans.results import Outcome
from ied.lab.plans.rig import Rig
from ied.lab.plans.trace import SINCE_EVER, Trace, duration_of
from ied.lab.plant import Plant
from ied.messages import SECOND

LATE_MS = 10  # a plant that falls further behind says so


def run(rig: Rig, pacer: Pacer, stirred: set[str], case: Case, keys: Sequence[str]) -> Trace:
    """The relays first get `rest` seconds of the healthy state. Those whose GOOSE then changes join `stirred`."""
    body, host, streams = case.body, pacer.host, rig.streams(case.body)
    rate, hertz = next(iter(streams.values())).config.rate, round(rig.station.frequency or 50)
    period = rate // gcd(rate, hertz)  # whole cycles and whole samples, so that angles are as they are offline
    lead = -(-round(rig.rest * rate) // period) * period / rate
    rig.source(case, lead)[0].advance(1)  # loads the kernels
    source, events = rig.source(case, lead)
    foreign = [rig.published[key] for key in keys if key.partition("/")[0] not in rig.wirings and key in rig.published]
    watched = {message.control_ref: pacer.watch(message) for message in foreign}
    pacer.listen()
    start = (pacer.now() * rate // SECOND + rate // 100) * SECOND // rate
    zero, trace = start + round(lead * SECOND), Trace(body, source, hertz, lead)
    # A trip that stands from the case before must not open a breaker.
    plant = Plant(source, events, host, start, closed=False)
    pacer.begin(plant, streams, body.impairments, lead, case.seed)

    def run_until(seconds: float) -> None:
        while plant.sample < round(seconds * rate):
            if (block := pacer.turn(round(seconds * rate))) is not None:
                trace.blocks.append(block)

    run_until(lead)
    for key, value in pacer.values.items():
        trace.note(key, SINCE_EVER, value is not True and value)
        if value is True:  # it counts as rising now, or it would pass for a signal that never rose
            trace.note(key, 0, True)
    acting.complete(host, trace, keys)
    pacer.heard.clear()
    host.events.clear()
    plant.closed, pacer.late = body.loop != "open", 0
    silent = {name: subscription.problem for name, subscription in watched.items()}
    acting.schedule(rig, host, trace, zero)
    run_until(lead + duration_of(body))
    pacer.listen(0.002)

    for arrival, key, value in pacer.heard:
        trace.note(key, (arrival - zero) / SECOND, value)
        stirred.add(key.partition("/")[0])
    acting.take(host, trace, host.events, zero)
    for name, subscription in watched.items():
        if problem := silent[name] or subscription.problem:
            trace.problems.append(
                f"GOOSE {name}: {problem}; is the relay on this bus, and is `rest` over its heartbeat?"
            )
    if (late := pacer.late / 1e6) > LATE_MS:
        trace.notes.append(f"the samples left up to {late:.0f} ms late, which adds to the times: this machine is busy")
    return trace


def doubt(rig: Rig, outcome: Outcome, stirred: set[str], whole: bool) -> Outcome:
    """A relay that hears no samples never trips, so holding back counts only in a run in which it answered something.

    Chosen cases, which are not the `whole` plan, get a note instead.
    """
    quiet = {rig.key(text).partition("/")[0] for text, time in outcome.times.items() if time is None}
    if not (deaf := ", ".join(sorted(quiet - stirred - rig.wirings.keys()))):
        return outcome
    if not whole:
        return replace(outcome, notes=[*outcome.notes, f"nothing in this run shows that {deaf} heard the samples"])
    found = "no change in its GOOSE in any case; check its streams, and give the plan a case in which it must operate"
    return replace(outcome, checks=[*outcome.checks, Check(deaf, "a sign that it hears the samples", found, False)])
