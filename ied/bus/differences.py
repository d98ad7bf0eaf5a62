"""Every difference between an SCL file and the wire."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import goose
from ied.bus.declared import Declared, spelling
from ied.bus.survey import Survey
from ied.bus.tally import MessageTally, StreamTally
from ied.device.sources import GooseSource, StreamSource
from processbus import Link
from sampledvalues.config import locate

_Row = tuple[str, object, object]  # a field, the file's value and the wire's
_NO_ADDRESS = "00:00:00:00:00:00"  # in a capture on Linux's `any` interface


def differences(survey: Survey, file: Declared) -> list[dict[str, object]]:
    found = []

    def note(service: str, name: str, rows: Iterable[_Row]) -> None:
        for what, stated, seen in dict.fromkeys(rows):
            if stated != seen:
                found.append({"service": service, "name": name, "field": what, "file": stated, "wire": seen})

    for sv_id in dict.fromkeys([*file.streams, *(key[0] for key in survey.streams)]):
        stream, tallies = file.streams.get(sv_id), [t for t in survey.streams.values() if t.sv_id == sv_id]
        note("SV", sv_id, _presence(bool(stream), [t.simulated for t in tallies]))
        note("SV", sv_id, (row for tally in tallies if stream for row in _stream(stream, tally)))
    for name in dict.fromkeys([*file.messages, *(spelling(key[0]) for key in survey.messages)]):
        message, heard = file.message(name), [t for key, t in survey.messages.items() if spelling(key[0]) == name]
        shown = message.config.gocb_ref if message else heard[0].last.gocb_ref
        note("GOOSE", shown, _presence(bool(message), [t.last.simulated for t in heard]))
        note("GOOSE", shown, (row for tally in heard if message for row in _message(message, tally)))
    return found


def _presence(stated: bool, simulated: list[bool]) -> Iterator[_Row]:
    yield (
        "presence",
        "declared" if stated else "unknown",
        ("declared" if stated else "sent") if simulated else "missing",
    )
    if stated and simulated:
        yield "real senders", 1, simulated.count(False)


def _links(stated: Link | None, seen: Iterable[Link]) -> Iterator[_Row]:
    for link in seen if stated else ():
        assert stated
        if link.mac != _NO_ADDRESS:
            yield "destination", stated.mac, link.mac
        yield "APPID", f"{stated.appid:04x}", f"{link.appid:04x}"
        # VLAN 0 only carries a priority, and switches may remove such a tag.
        yield "VLAN", stated.vlan or 0, link.vlan or 0
        if link.vlan is not None and stated.vlan is not None:
            yield "priority", stated.priority, link.priority


def _stream(source: StreamSource, tally: StreamTally) -> Iterator[_Row]:
    config = source.config
    yield from _links(config.link, tally.links)
    yield from (("confRev", config.conf_rev, revision) for revision in tally.revisions)
    yield from (("ASDUs", config.asdus, count) for count in tally.asdus)
    yield from (("bytes in a sample", locate(config.types)[1], size) for size in tally.sizes)
    if tally.rate or tally.highest >= config.rate:
        yield "rate", config.rate, tally.rate or f"over {tally.highest}"


def _message(source: GooseSource, tally: MessageTally) -> Iterator[_Row]:
    config, last = source.config, tally.last
    yield from _links(config.link, tally.links)
    yield from (("confRev", config.conf_rev, revision) for revision in tally.revisions)
    yield "datSet", spelling(config.data_set), spelling(last.data_set)
    if config.go_id:
        yield "goID", config.go_id, last.go_id
    yield "ndsCom", False, last.needs_commissioning
    yield "entries", len(config.types or ()), len(last.entries)
    if len(config.types or ()) == len(last.entries) and not last.needs_commissioning:
        subscriber = goose.Subscriber()
        subscription = subscriber.add(replace(config, conf_rev=None, gocb_ref=last.gocb_ref))
        subscription.accept_simulated = last.simulated
        subscriber.feed(tally.frame, 0)
        if not subscription.valid:
            yield "types", "as declared", subscription.problem
