"""The protection loop, on clocks and a port that the test holds."""

import socket
from types import SimpleNamespace

import numpy as np
import pytest

from ied.device.host import Host
from ied.live import protection
from ied.messages import Change, Notice
from processbus import Batch
from tests.abuse.driven import SECOND, encode, wiring
from tests.signals import RATE, fault, load, sequence

FRAMES = encode(sequence(load(0.3), fault(0.06), load(0.04)))


def run(monkeypatch, ends, step=0, slowness=0):
    """Frames come in batches up to each end. Working through a backlog takes `slowness` times as long as it lasts."""
    now, ends = SimpleNamespace(tick=0, spent=0), iter([*ends, len(FRAMES)])
    [device] = (host := Host([wiring()])).devices.values()
    advance = device.advance

    def slowly(time, behind):
        now.spent += slowness * (time - device.now) * (behind > 0)
        advance(time, behind)

    device.advance = slowly

    def utc(tick):
        return SECOND * 10**9 + tick * 10**9 // RATE + round(step * 1e9) * (tick >= 0.38 * RATE)

    def receive():
        first, now.tick = now.tick, next(ends, now.tick)
        if first == now.tick:
            supervisor.close()
        batch = Batch.of(FRAMES[first : now.tick], [utc(tick) for tick in range(first, now.tick)])
        batch.table = np.vstack([batch.table, [[0, 0, 0]]])  # not full, so nothing more waits
        return batch

    stdin, supervisor = socket.socketpair()
    clocks = {
        "time_ns": lambda: utc(now.tick) + now.spent,
        "monotonic_ns": lambda: 10**9 + now.tick * 10**9 // RATE + now.spent,
    }
    monkeypatch.setattr(protection, "time", SimpleNamespace(**clocks, sleep=lambda _: None))
    port = SimpleNamespace(receive=receive, filenos=list, dropped=0, unsent=0)
    with stdin, socket.create_server(("127.0.0.1", 0)) as listener:
        monkeypatch.setattr("sys.stdin", stdin)
        (loop := protection.Loop(host, port, listener, b"", 100_000_000)).run()
    tripped = any(isinstance(e, Change) and e.ref == "PROT/PTRC1.Tr.general" and e.value for e in loop._held)
    alarmed = any(isinstance(e, Notice) and "overload" in e.text for e in loop._held)
    return tripped, alarmed


@pytest.mark.parametrize("step", [-10, -0.3, 0, 10])
@pytest.mark.parametrize("stalls", [False, True])
def test_a_step_of_the_clock_neither_hides_a_stall_nor_makes_one(monkeypatch, step, stalls):
    """The clock is set at 0.38 s, after the fault. A loop that stalls does so from 0.2 s to the end."""
    assert run(monkeypatch, range(8, 960 if stalls else len(FRAMES), 8), step) == (not stalls, stalls)


@pytest.mark.parametrize(("slowness", "overloaded"), [(0, False), (1, False), (3, True)])
def test_samples_that_grow_old_within_a_backlog_are_not_acted_on(monkeypatch, slowness, overloaded):
    """A batch of 90 ms, young enough when it is read, has the fault in its last third."""
    ends = [*range(8, 1153, 8), *range(1584, len(FRAMES), 8)]
    assert run(monkeypatch, ends, slowness=slowness) == (not overloaded, overloaded)
