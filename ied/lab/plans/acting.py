"""A case's commands, and what its IEDs have to tell. The same offline and live."""

from collections.abc import Iterable
from functools import partial

from ied.device.host import Host
from ied.lab.plans.form import Command
from ied.lab.plans.rig import Rig
from ied.lab.plans.trace import SINCE_EVER, Trace
from ied.messages import GOOD, POSITIONS, SECOND, Change, Control, Event, Notice, SelectGroup, Write


def schedule(rig: Rig, host: Host, trace: Trace, zero: int) -> None:
    """`zero` is the host's time at the plan's 0."""

    def carry_out(number: int, command: Command) -> None:
        value = command.value
        if command.signal:
            key = rig.key(command.signal)
            for device in (device for device in host.devices.values() if key in device.wiring.objects):
                device.store.set(f"{device.wiring.objects[key]}.q", GOOD)
                device.store.set(key, POSITIONS.index(value) if value in POSITIONS else value)
                device.settle()
        elif command.group:
            name, _, inst = command.group.partition("/")
            trace.replies[number] = host.request(SelectGroup(name, inst, int(value)))
        else:
            name, ref, rest = rig.node(command.target, ())
            if command.write:
                trace.replies[number] = host.request(Write(name, {f"{ref}.{rest}": value}))
            else:
                value = {"open": False, "close": True, "closed": True}.get(str(value), value)
                control = Control(name, f"{ref}.{rest}", value, command.test, True, True, command.origin)
                trace.replies[number] = host.request(control)

    for number, command in enumerate(trace.body.commands):
        host.schedule(zero + round(command.at * SECOND), partial(carry_out, number, command))


def take(host: Host, trace: Trace, events: Iterable[Event], zero: int, earliest: int = 0, now: int = 0) -> None:
    """An event with a stamp before `earliest` came from delayed samples, and counts as happening `now`."""
    for event in events:
        time = ((event.time if event.time >= earliest else now) - zero) / SECOND
        if isinstance(event, Change) and event.ref.count("/") == 1:
            if (key := f"{event.ied}/{event.ref}") not in trace.history:
                trace.note(key, SINCE_EVER, host.devices[event.ied].wiring.layout.initial.get(event.ref, 0))
            trace.note(key, time, event.value)
        elif isinstance(event, Notice) and event.alarm:
            failed = "has failed" in event.text
            (trace.problems if failed else trace.notes).append(f"{event.ied} at {time:.3f} s: {event.text}")


def complete(host: Host, trace: Trace, keys: Iterable[str]) -> None:
    """Add the signals that never changed."""
    for key in keys:
        name, _, ref = key.partition("/")
        if key not in trace.history and name in host.devices and ref in (values := host.devices[name].store.values):
            trace.note(key, SINCE_EVER, values[ref])
