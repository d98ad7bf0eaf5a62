"""Frames, between marks, through the decoder and through subscriptions with and without types."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import goose
from goose.data import flatten
from processbus import FrameError, Link

TRACED, TEXT = ("goose.", "processbus.ber", "processbus.ethernet"), False
MARK = b"\xde\xad"
_SETS = {
    "A": (["BOOLEAN", "Quality", "Dbpos"], [True, 0, 2]),
    "B": ([("INT32", ("FLOAT32", "Timestamp")), ["INT8U", "INT8U"]], [-5, 1.5, 10**18, 1, 2]),
    "C": (["VisString255", "Unicode255", "Octet64", "FLOAT64", "EntryTime"], ["a", "é", b"1", 2.0, 10**18]),
}
CONFIGS = [
    goose.GooseConfig(f"R/LLN0$GO${name}", "R/LLN0$S", name, 1, Link("01:0c:cd:01:00:01", 1, vlan), types)
    for (name, (types, _)), vlan in zip(_SETS.items(), (None, 5, 0), strict=True)
]


def seeds() -> Iterator[bytes]:
    for config, (_, values) in zip(CONFIGS, _SETS.values(), strict=True):
        publisher = goose.Publisher(config)
        yield (first := publisher.publish(values, 10**18))
        yield MARK.join([first, publisher.poll(publisher.due), publisher.publish([values[0] * 0, *values[1:]], 10**18)])


def run(data: bytes) -> None:
    subscriber = goose.Subscriber()
    typed = [subscriber.add(config) for config in CONFIGS]
    for config in CONFIGS:
        subscriber.add(replace(config, types=None, conf_rev=None)).accept_simulated = True
    for k, frame in enumerate(data.split(MARK)[:8]):
        with suppress(FrameError):
            if message := goose.decode(frame):
                assert isinstance(message.values, list)
        subscriber.feed(frame, k * 2_000_000)
        subscriber.expire(k * 2_000_000)
        for each in typed:
            assert not each.valid or len(each.values) == len(flatten(each.config.types))
