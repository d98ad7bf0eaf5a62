"""What every live port must do, and the checks that need interfaces. `main` needs a namespace of its own."""

import json
import select
import subprocess
import sys
import time
import traceback

from processbus import InterfacePort, PortError, open_port
from tests.processbus.tools import collect, numbered


def any_port(sender, receiver):
    frames = [numbered(0), numbered(1, vlan=0), numbered(2, vlan=4094), numbered(3, size=4), numbered(4, 7, 1400)]
    frames[3] = frames[3].ljust(64, b"\0")
    assert not receiver.receive()
    before = time.time_ns()
    sender.send(frames[0])
    assert select.select(receiver.filenos(), [], [], 20)[0]
    batch = receiver.receive()
    assert list(batch) == frames[:1]
    assert before - 10**8 <= batch.time(0) <= time.time_ns() + 10**8
    sender.send_many(frames)
    assert collect(receiver, len(frames)) == frames
    assert not collect(sender, 0), "a port heard itself"

    backlog = [numbered(n) for n in range(10 * 480)]  # ten streams for 100 ms
    sender.send_many(backlog)
    assert collect(receiver, len(backlog)) == backlog
    assert receiver.dropped == sender.unsent == 0
    sender.send(bytes(70000))
    assert sender.unsent == 1


def ip(*commands):
    subprocess.run(["ip", "-batch", "-"], input="\n".join(commands), text=True, check=True)


def until_it_passes(sender, receiver):
    """A link takes a moment to come up."""
    for _ in range(400):
        sender.send(numbered(0))
        if collect(receiver, 0):
            return
    raise AssertionError("the link did not come back")


def across_a_link():
    with open_port(["a0"]) as sender, open_port(["a1"]) as receiver:
        until_it_passes(sender, receiver)
        sender.unsent = 0
        any_port(sender, receiver)


def on_one_interface():
    with InterfacePort("a0") as sender, InterfacePort("a0") as receiver:
        any_port(sender, receiver)


def on_loopback():
    with InterfacePort("lo") as sender, InterfacePort("lo") as receiver:
        any_port(sender, receiver)


def over_prp():
    with open_port(["a0", "b0"]) as sender, open_port(["a1", "b1"]) as receiver:
        any_port(sender, receiver)


def prp_loses_nothing_when_either_lan_is_cut():
    with open_port(["a0", "b0"]) as sender, open_port(["a1", "b1"]) as receiver:
        for lan, name in enumerate(("a0", "b1")):
            frames, before = [numbered(n, vlan=5) for n in range(900)], list(receiver.received)
            sender.send_many(frames[:300])
            ip(f"link set {name} down")
            sender.send_many(frames[300:600])
            ip(f"link set {name} up")
            sender.send_many(frames[600:])
            assert collect(receiver, 900) == frames
            assert receiver.received[lan] - before[lan] <= 600
            until_it_passes(sender.ports[lan], receiver.ports[lan])
        assert sender.unsent == 0


def link_down_and_up():
    with InterfacePort("a0") as port, InterfacePort("a1") as peer:
        ip("link set a0 down")
        assert not port.receive()
        assert not select.select(port.filenos(), [], [], 0)[0], "a dead link would spin the caller's loop"
        port.send(numbered(1))
        assert port.unsent == 1
        ip("link set a0 up")
        until_it_passes(peer, port)
        until_it_passes(port, peer)


def overrun_is_counted_and_other_traffic_is_filtered():
    with InterfacePort("a0") as sender, InterfacePort("a1") as receiver:
        sender.send(numbered(0)[:12] + b"\x08\x00" + bytes(50))
        sender.send_many([numbered(1)] * 17000)
        frames = collect(receiver, 16384)
        assert set(frames) == {numbered(1)}
        assert len(frames) + receiver.dropped == 17000 > len(frames)
        sender.send(numbered(2))
        assert collect(receiver, 1) == [numbered(2)]


def multicast_is_asked_for():
    with InterfacePort("a0"):
        shown = subprocess.run(["ip", "-d", "link", "show", "a0"], capture_output=True, text=True).stdout
        assert "allmulti 1" in shown


def missing_privilege():
    script = "import processbus; processbus.InterfacePort('a0')"
    done = subprocess.run(["unshare", "-U", sys.executable, "-c", script], capture_output=True, text=True)
    assert f"{PortError.__name__}: no permission for raw frames on a0" in done.stderr


SCENARIOS = [
    across_a_link,
    on_one_interface,
    on_loopback,
    over_prp,
    prp_loses_nothing_when_either_lan_is_cut,
    link_down_and_up,
    overrun_is_counted_and_other_traffic_is_filtered,
    multicast_is_asked_for,
    missing_privilege,
]


def main():
    ip(*(f"link add name {lan}0 type veth peer name {lan}1" for lan in "ab"))
    ip(*(f"link set dev {name} up" for name in ("lo", "a0", "a1", "b0", "b1")))
    failures = {}
    for scenario in SCENARIOS:
        try:
            scenario()
            failures[scenario.__name__] = ""
        except Exception:
            failures[scenario.__name__] = traceback.format_exc()
    print(json.dumps(failures))
