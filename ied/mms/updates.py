"""Puts new values into the served model, and triggers reports and logs.

The values of one instant are all in place before the first trigger, so no report or log shows half of them.
"""

import logging
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from ied.messages import Change
from ied.mms.deadband import deadbands
from ied.mms.native import lib
from ied.mms.tree import TRIGGERS, Point, Tree
from ied.mms.values import utc_time
from scl.model import Value

log = logging.getLogger(__name__)

_LEAP_SECONDS_KNOWN, _UNSYNCHRONISED = 0x80, 0x20
_MICROSECOND, _UNSPECIFIED = 20, 31  # accuracy, in bits of the fraction


class Updates:
    def __init__(self, server: Any, tree: Tree, watched: set[tuple[str, str, str]]) -> None:
        self._server = server
        self._points = tree.points
        self._watched: set[tuple[str, str, str]] | None = watched
        self._deadbands = deadbands(tree)
        self._spares: dict[str, Any] = {}  # by type
        self._changed: set[Point] = set()
        self.set_time_quality(True)

    def close(self) -> None:
        for spare in self._spares.values():
            lib.MmsValue_delete(spare)

    def set_time_quality(self, synchronised: bool) -> None:
        accuracy = _MICROSECOND if synchronised else _UNSPECIFIED
        self._time_quality = _LEAP_SECONDS_KNOWN | _UNSYNCHRONISED * (not synchronised) | accuracy
        lib.IedServer_setTimeQuality(self._server, True, False, not synchronised, accuracy)

    def watch_everything(self) -> None:
        """A client has chosen a data set, whose members the library does not tell."""
        self._watched = None

    def apply(self, changes: Iterable[Change]) -> None:
        """Changes of one instant, each of a different attribute."""
        values: dict[Point, Value] = {}
        for change in changes:
            if point := self._points.get((change.ied, change.ref)):
                try:
                    self._gather(point, change, values)
                except (TypeError, ValueError, OverflowError):
                    log.warning("%s: %s cannot take the value %r", change.ied, change.ref, change.value)
        if values:
            lib.IedServer_lockDataModel(self._server)  # reports wait for the unlocking
            try:
                self.publish(values)
            finally:
                lib.IedServer_unlockDataModel(self._server)

    def publish(self, values: Mapping[Point, Value]) -> None:
        """Set values that fit their types. Takes no lock, because the library holds it while it calls a handler."""
        before = [point.type.zero if point.value is None else point.value for point in values]
        for point, value in values.items():
            point.set(value)
        triggered: set[tuple[str, str, str, int]] = set()
        for (point, value), old in zip(values.items(), before, strict=True):
            triggers = point.handle.triggerOptions & (TRIGGERS["dupd"] if value == old else 0xFF)
            if triggers and self._is_news(point, triggers, triggered):
                self._trigger(point, old, value)

    def _gather(self, point: Point, change: Change, values: dict[Point, Value]) -> None:
        if point.attribute.btype == "Timestamp":
            values[point] = utc_time(int(change.value), self._time_quality)
            return
        value = point.type.fit(change.value)
        first = point not in self._changed
        self._changed.add(point)
        if band := self._deadbands.get(point):
            if band.raw:
                values.setdefault(band.raw, band.raw.type.fit(value))
            if not first and not band.passes(point.value, value):
                return
        elif value == point.value and not first and not point.handle.triggerOptions & TRIGGERS["dupd"]:
            return
        values[point] = value
        if point.stamp and point.stamp not in values:
            values[point.stamp] = utc_time(change.time, self._time_quality)

    def _is_news(self, point: Point, triggers: int, triggered: set[tuple[str, str, str, int]]) -> bool:
        """False where every member that holds the point is triggered already: the library would report it twice."""
        if self._watched is None:
            return True
        holders = ((point.ied, ref, point.fc) for ref in _holders(point.ref))
        members = {(*holder, triggers) for holder in holders if holder in self._watched}
        news = not members <= triggered
        triggered |= members
        return news

    def _trigger(self, point: Point, old: Value, new: Value) -> None:
        """The library triggers only on a change that it makes itself, so it makes this one again."""
        btype, held = point.attribute.btype, point.handle.mmsValue
        if btype not in self._spares:
            self._spares[btype] = lib.MmsValue_clone(held)
        point.type.put(held, old)
        point.type.put(self._spares[btype], new)
        lib.IedServer_updateAttributeValue(self._server, point.handle, self._spares[btype])


def _holders(ref: str) -> Iterator[str]:
    """A reference, and all that it lies in."""
    while ref:
        yield ref
        ref = ref.rpartition("(" if ref.endswith(")") else ".")[0]


def instants(changes: Iterable[Change]) -> Iterator[list[Change]]:
    """Runs of changes with one time. An attribute's second change begins a new run, or the first would be lost."""
    run: dict[tuple[str, str], Change] = {}
    time = None
    for change in changes:
        key = change.ied, change.ref
        if run and (change.time != time or key in run):
            yield list(run.values())
            run = {}
        run[key], time = change, change.time
    if run:
        yield list(run.values())
