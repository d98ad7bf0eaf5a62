"""A case on relays that are on a bus, in real time, judged by their GOOSE."""

from collections.abc import Iterable
from math import gcd

from ied.lab.pacing import Pacer
from ied.lab.plans import acting
from ied.lab.plans.cases import Case
from ied.lab.plans.rig import Rig
from ied.lab.plans.trace import SINCE_EVER, Trace, duration_of
from ied.lab.plant import Plant
from ied.lab.units import SECOND
from processbus import Port

LATE_MS = 10  # a plant that falls further behind says so


def run(rig: Rig, port: Port, case: Case, keys: Iterable[str]) -> Trace:
    """The relays first get `rest` seconds of the healthy state, to settle from the case before."""
    body, keys, streams = case.body, list(keys), rig.streams(case.body)
    rate, hertz = next(iter(streams.values())).config.rate, round(rig.station.frequency or 50)
    period = rate // gcd(rate, hertz)  # whole cycles and whole samples, so that angles are as they are offline
    lead = -(-round(rig.rest * rate) // period) * period / rate
    rig.source(case, lead)[0].advance(1)  # loads the kernels
    source, events = rig.source(case, lead)
    foreign = [key for key in keys if key.partition("/")[0] not in rig.wirings and key in rig.published]
    watched = {rig.published[key].control_ref: rig.published[key] for key in foreign}
    while port.receive().count > 16:  # what came between the cases is old
        pass
    pacer = Pacer(port, list(rig.wirings.values()), list(watched.values()))
    host, start = pacer.host, (pacer.now() * rate // SECOND + rate // 50) * SECOND // rate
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
        # What already stands counts as rising at the start, or it would pass for a signal that never rose.
        trace.note(key, 0 if value is True else SINCE_EVER, value)
    pacer.heard.clear()
    plant.closed, pacer.late = body.loop != "open", 0
    silent = {subscription: subscription.problem for subscription in pacer.subscriptions if not subscription.valid}
    acting.schedule(rig, host, trace, zero)
    run_until(lead + duration_of(body))
    pacer.listen(0.002)

    for arrival, key, value in pacer.heard:
        trace.note(key, (arrival - zero) / SECOND, value)
    acting.take(host, trace, host.events, zero)
    acting.complete(host, trace, keys)
    for subscription, message in pacer.subscriptions.items():
        if problem := silent.get(subscription) or subscription.problem:
            trace.problems.append(f"GOOSE {message.control_ref}: {problem}; is the relay running, and on this bus?")
    if (late := pacer.late / 1e6) > LATE_MS:
        trace.notes.append(f"the samples left up to {late:.0f} ms late, which adds to the times: this machine is busy")
    return trace
