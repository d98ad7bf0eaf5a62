"""A case on Softbay's own IEDs, as fast as it will go."""

import random
from collections.abc import Iterable, Sequence

import sampledvalues
from ied.device.host import Host
from ied.lab.impairments import Delay, GooseDelay, GooseLoss, Impairment
from ied.lab.plans import acting
from ied.lab.plans.cases import Case
from ied.lab.plans.rig import Rig
from ied.lab.plans.trace import Trace, duration_of
from ied.lab.plant import Plant
from ied.lab.units import MergingUnit, columns
from ied.messages import SECOND
from processbus import Batch


def run(rig: Rig, case: Case, keys: Iterable[str]) -> Trace:
    """`keys` are the signals that will be looked at."""
    body, (source, events) = case.body, rig.source(case)
    bench, rate = rig.bench(body), source.rate
    host, start = bench.host, bench.start
    trace = Trace(body, source, rig.station.frequency or 50)
    bench.close_breakers()
    plant = Plant(source, events, host, start, closed=body.loop != "open")
    acting.schedule(rig, host, trace, start)
    _impair_goose(host, body.impairments, start, random.Random(case.seed))

    # A sound stream is written straight into its subscribers. An impaired one reaches each as frames.
    sound, impaired = [], []
    for unit, stream in rig.streams(body).items():
        column, sv_id, takers = 8 * source.units.index(unit), stream.config.sv_id, []
        for name, device in host.devices.items():
            own = [each for each in body.impairments if each.on == unit and each.to in (None, name)]
            if (ring := device.streams.get(stream.control_ref)) and own:
                (receiver := sampledvalues.Subscriber()).attach(ring)
                impaired.append((column, MergingUnit(stream, bench.index(sv_id), own, case.seed + column), receiver))
            elif ring:
                takers.append(name)
        sound += [(column, stream, takers)] * bool(takers)

    # An event bears its sample's time, so when samples are late only short blocks can tell when it happened.
    delayed = any(isinstance(each, Delay) for each in body.impairments)
    step = max(rate // 1000, 1) if delayed else plant.block
    total, before = round(duration_of(body) * rate) + 1, 0
    while (first := plant.sample) < total:
        trace.blocks.append(block := plant.advance(min(step, total - first)))
        now = start + (plant.sample - 1) * SECOND // rate
        for column, stream, takers in sound:
            bench.write(stream.config.sv_id, first, columns(stream, block[:, column : column + 8]), ieds=takers)
        for column, sender, receiver in impaired:
            sender.sample(sender.zero + first, block[:, column : column + 8])
            if arrived := sender.due(now):
                receiver.feed(Batch.of([frame for _, frame in arrived], [time for time, _ in arrived]))
        acting.take(host, trace, bench.advance(now), start, before * delayed, now)
        before = now
    acting.complete(host, trace, keys)
    return trace


def _impair_goose(host: Host, impairments: Sequence[Impairment], start: int, chance: random.Random) -> None:
    faults = [each for each in impairments if isinstance(each, GooseLoss | GooseDelay)]
    marks = {
        name: [source.config.gocb_ref.encode() for source in device.wiring.publications]
        for name, device in host.devices.items()
    }

    def carry(frame: bytes, time: int) -> None:
        now = (host.now - start) / SECOND
        active = [each for each in faults if each.holds(now) and any(_is_from(frame, m) for m in marks[each.on])]
        for name in host.devices:
            own = [each for each in active if each.to in (None, name)]
            if not any(isinstance(each, GooseLoss) and chance.random() * 100 < each.percent for each in own):
                late = sum(each.ms for each in own if isinstance(each, GooseDelay))
                host.deliver(frame, time + round(late * 1e6), name)

    if faults:
        host.carry = carry


def _is_from(frame: bytes, reference: bytes) -> bool:
    return bytes([0x80, len(reference)]) + reference in frame
