"""LINE_A of the example, fed frames on a clock that the test holds."""

from functools import cache

import sampledvalues
import scl
from ied.device.host import Host
from ied.device.wiring import wire
from ied.examples import FOLDER
from ied.messages import Change, Notice
from processbus import Batch
from tests.live.running import SCALE
from tests.signals import RATE

SCD = FOLDER / "line-230kv.scd"
SECOND = 1_700_000_000


@cache
def wiring():
    return wire(scl.load(SCD), ["LINE_A"])[0]


def encode(samples, first=0, source="02:00:00:00:00:01"):
    [config] = [each.config for each in wiring().streams.values() if each.config.sv_id == "MU_A"]
    return sampledvalues.Publisher(config, source).frames(first, samples / SCALE)


def timed(frames, first=0, burst=1):
    """(tick, frame) pairs. A tick is a sample's period, and a burst leaves with its last frame."""
    return [(first + k - k % burst + burst - 1, frame) for k, frame in enumerate(frames)]


def drive(*senders, step=lambda tick: 0):
    """The ticks of trips, and the alarms about samples. `step` is how far the host's UTC is set ahead, in ns."""
    host, trips, alarms = Host([wiring()]), [], []
    for tick, frame in sorted((pair for sender in senders for pair in sender), key=lambda pair: pair[0]):
        now, skew = 10**9 + round(tick * 10**9 / RATE), (SECOND - 1) * 10**9 + step(tick)
        host.feed(Batch.of([frame], now + skew), skew)
        host.advance(now)
        for event in host.events:
            if isinstance(event, Change) and event.ref == "PROT/PTRC1.Tr.general" and event.value:
                trips.append(tick)
            elif isinstance(event, Notice) and event.alarm and event.text.startswith("SV"):
                alarms.append(event.text)
        host.events.clear()
    return trips, alarms
