"""GOOSE into and out of an IED's store."""

from collections.abc import Callable, Mapping
from sys import intern

import goose
from ied.device.sources import GooseSource
from ied.device.store import Store
from ied.messages import GOOD, INVALID, Notice


class Inbox:
    """While the subscription is not valid, every object that it carries has invalid quality."""

    def __init__(self, source: GooseSource, bus: goose.Subscriber, store: Store, objects: Mapping[str, str]) -> None:
        self.source, self.store = source, store
        self.subscription = bus.add(source.config)
        self.keys = [intern(f"{source.ied}/{leaf}") for leaf in source.leaves]
        self.qualities = {f"{objects[key]}.q" for key in self.keys}
        self._unsent = sorted(self.qualities.difference(self.keys))

    def take(self) -> None:
        if not self.subscription.frames:  # still invalid, unless a bench stands in for the publisher
            return
        store, valid, held = self.store, self.subscription.valid, self.store.values.get
        for key in self._unsent if valid else self.qualities:
            store.set(key, GOOD if valid else INVALID)
        for key, value in zip(self.keys, self.subscription.values, strict=True) if valid else ():
            if held(key) != value:
                store.set(key, value)


class Outbox:
    def __init__(self, source: GooseSource, store: Store, send: Callable[[bytes, int], None], mac: str) -> None:
        self.source, self.store, self.send = source, store, send
        self.publisher = goose.Publisher(source.config, source_mac=mac)
        self.enabled = self.stale = True
        self._keys, stamps = list(map(intern, source.leaves)), store.layout.stamps
        # A published `t` moves with any attribute of its object, published or not.
        leaves = set(source.leaves)
        self._timed = not leaves.isdisjoint(stamps.values())
        for key in leaves.union(key for key, stamp in stamps.items() if stamp in leaves):
            store.watch(key, self._touch)

    def _touch(self) -> None:
        self.stale = True

    def publish(self, now: int, stamp: int) -> None:
        self.stale, values = False, self.store.values
        if self._timed:
            self.store.stamp(stamp)
        try:
            frame = self.enabled and self.publisher.publish([values[key] for key in self._keys], now, stamp)
        except ValueError as error:
            self.enabled = False
            self.store.events.append(Notice(stamp, self.store.name, f"not published: {error}", alarm=True))
            return
        if frame:
            self.send(frame, stamp)

    def repeat(self, now: int, stamp: int) -> None:
        if self.enabled and (frame := self.publisher.poll(now)):
            self.send(frame, stamp)
