import pytest

from ied.protection.signals import PHASES, Wire
from ied.protection.timers import MS
from ied.protection.trip import ONE_OR_THREE, THREE_POLE, Trip


def poles(steps, mode=ONE_OR_THREE):
    """The tripped poles after each step: a time in ms, the phases on `Op`, and any other inputs that are true."""
    store = {}
    trip = Trip({setting.name: setting.default for setting in Trip.settings} | {"TrMod": mode})
    trip.wires = {item.name: [Wire(store, f"{item.name}.general", item.name)] for item in Trip.inputs}
    found = []
    for ms, phases, *others in steps:
        store.update({f"{name}.general": name in others for name in trip.wires})
        store.update({f"Op.{phase}": phase[-1] in phases for phase in PHASES}, **{"Op.general": bool(phases)})
        trip.now = ms * MS
        trip.input_cache.clear()
        trip.logic()
        found.append("".join(phase[-1] for phase in PHASES if trip.out[f"Tr.{phase}"]))
    return found


@pytest.mark.parametrize(
    ("steps", "expected"),
    [
        ([(0, "B"), (10, ""), (149, ""), (150, "")], ["B", "B", "B", ""]),
        ([(0, "B"), (500, "B"), (501, "")], ["B", "B", ""]),
        ([(0, "AB")], ["ABC"]),
        ([(0, "N")], ["ABC"]),
        ([(0, "A"), (100, "B"), (200, ""), (250, "")], ["A", "ABC", "ABC", ""]),
        ([(0, "A"), (200, ""), (1000, "A")], ["A", "", "ABC"]),
        ([(0, "A"), (200, ""), (2300, "A")], ["A", "", "A"]),
        ([(0, "A", "Prep3P")], ["ABC"]),
        ([(0, "A"), (1, "A", "Prep3P")], ["A", "A"]),
        ([(0, "", "Op3P")], ["ABC"]),
        ([(0, "A", "Op3P", "Blk")], [""]),
    ],
)
def test_which_poles_trip_and_for_how_long(steps, expected):
    assert poles(steps) == expected


def test_three_pole_mode():
    assert poles([(0, "A")], THREE_POLE) == ["ABC"]
