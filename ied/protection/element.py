"""The base of every element.

An element is a kernel and its logic. The kernel is compiled and runs once a step on the measuring points; it
returns its pickups as the bits of a non-negative integer. The logic is plain Python. It runs when the pickups or an
input change, or a timer falls due, and sets every output afresh.

While the samples that it needs cannot be trusted, an element is `blind`: the kernel does not run, its state is
zeroed, the pickups are 0, and the outputs carry invalid quality.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum
from functools import cache
from typing import Any, ClassVar

from ied.measure.compiled import Fields
from ied.protection.setting import Input, Output, Setting, Value, flag
from ied.protection.signals import ABC, PHASES, Reading, Wire
from ied.protection.timers import Timers

BLOCK = Input("Blk", "Blocks the element")
BLOCKED = Output("Blk", "SPS", "The element is blocked", standard=True)
BLOCK_ON_LOSS = flag("BlkInvld", "Block too while a blocking signal is invalid or lost", default=False)


class Rank(IntEnum):
    """Within one instant, lower ranks run first: a block is known before the trip that it stops."""

    LOGIC, SUPERVISION, MEASURING, SCHEME, TRIP, BREAKER = range(6)


class Refused(Exception):
    """A control is refused. The argument is the AddCause, such as `blocked-by-interlocking`."""


@dataclass(frozen=True, slots=True)
class Order:
    """A control on one of the element's objects."""

    name: str
    value: Any
    origin: int = 2
    interlock_check: bool = True
    synchro_check: bool = False


class Constants(Fields):
    """Fields that only Python writes, so it reads its own copy. Text stays out of the kernel's record."""

    def __setattr__(self, name: str, value: Any) -> None:
        if not isinstance(value, str) and not (isinstance(value, bool) and vars(self).get(name) is value):
            super().__setattr__(name, value)
        vars(self)[name] = value


class Element(Timers):
    function: ClassVar[str]  # its name in a node's `Func` setting
    ln_class: ClassVar[str]
    usual: ClassVar[bool] = True  # whether it runs a node of that class that has no `Func`
    rank: ClassVar[Rank] = Rank.MEASURING

    settings: ClassVar[tuple[Setting, ...]] = ()
    inputs: ClassVar[tuple[Input, ...]] = ()
    outputs: ClassVar[tuple[Output, ...]] = ()

    # kernel(s, z, *points): `s` holds the settings and the `derived` fields, `z` the `state` fields.
    kernel: ClassVar[Any] = None
    points: ClassVar[tuple[int, ...]] = ()  # the channels needed at each measuring point
    optional_points: ClassVar[int] = 0  # how many of the last points may be left out; they then read zero
    derived: ClassVar[list[Any]] = []  # numpy fields
    state: ClassVar[list[Any]] = []

    def __init__(self, values: Mapping[str, Value]) -> None:
        super().__init__()
        kinds = {"ASG": "f8", "SPG": "?"}
        fields = [(s.name, kinds.get(s.cdc, "i8")) for s in self.settings if s.cdc != "VSG"]
        self.s = Constants([*fields, *self.derived] or [("none", "i8")])
        self.z = Fields(self.state or [("none", "i8")])
        self.p: list[Fields] = []  # the measuring points as they are now
        self.wires: dict[str, list[Wire]] = {}
        self.input_cache: dict[str, Reading] = {}  # whoever changes a signal, or `testing`, drops those outdated
        self.pickups = 0
        self.instant = 0  # the same for every pass of the logic within one instant
        self.blind = bool(self.points)
        self.testing = False  # Beh is test or test/blocked
        self.may_act = True  # Beh allows outputs to plant
        self.out: dict[str, Value] = {}  # what this pass of the logic has set, by path in the node
        self.configure(values)

    def configure(self, values: Mapping[str, Value]) -> None:
        for name, value in values.items():
            setattr(self.s, name, value)
        self.prepare()

    # What an element may override.

    def prepare(self) -> None:
        """Work out the derived fields. Raise ValueError, naming the setting, if the settings do not fit together."""

    def needs(self) -> tuple[int, ...]:
        """`points`, for an element whose needs depend on its settings."""
        return self.points

    def signals(self) -> Mapping[str, list[str]]:
        """Further inputs that the settings name, with the references of their signals."""
        return {}

    def logic(self) -> None:
        """Set the outputs from the pickups, inputs and timers."""

    def forget(self) -> None:
        """Drop what is under way, since the element is off: its timers, and any state that the logic keeps."""
        Timers.__init__(self)

    def check(self, order: Order) -> None:
        """Raise Refused unless the control can be carried out."""
        raise Refused("not-supported")

    def operate(self, order: Order) -> float:
        """Carry out a checked control; the logic runs next. Returns the seconds that `stVal` may take to follow."""
        return 0.0

    # What the logic works with.

    def on(self, name: str) -> bool:
        """Whether any usable signal on an input is true."""
        return (self.input_cache.get(name) or self._take_reading(name)).on

    def values(self, name: str) -> list[Any]:
        """The value of each signal on an input; None for one that is invalid or lost."""
        return (self.input_cache.get(name) or self._take_reading(name)).values.copy()

    def lost(self, name: str) -> bool:
        return None in (self.input_cache.get(name) or self._take_reading(name)).values

    def phases(self, name: str, unnamed: int = ABC) -> int:
        """The phases of an input's active signals, as bits. A signal that names none counts as `unnamed`."""
        reading = self.input_cache.get(name) or self._take_reading(name)
        return reading.phases | unnamed if reading.general else reading.phases

    def blocked(self) -> bool:
        """Reads BLOCK, heeds BLOCK_ON_LOSS and sets BLOCKED."""
        blocked = self.on("Blk") or (self.s.BlkInvld and self.lost("Blk"))
        self.out["Blk.stVal"] = blocked
        return blocked

    def status(self, name: str, value: Value) -> None:
        self.out[f"{name}.stVal"] = value

    def act(self, name: str, active: object, phases: int = 0, earth: object = False, direction: int = 0) -> None:
        """Set an ACT or ACD. `direction` is as reported: 1 forward, 2 backward."""
        self.out.update(_act(name, bool(active), phases, bool(earth), direction))

    def _take_reading(self, name: str) -> Reading:
        reading = self.input_cache[name] = Reading(self.wires.get(name, ()), self.testing)
        return reading


@cache
def _act(name: str, active: bool, phases: int, earth: bool, direction: int) -> dict[str, Value]:
    values: dict[str, Value] = {"general": active}
    values |= {phase: active and bool(phases >> k & 1) for k, phase in enumerate(PHASES)}
    values |= {"neut": active and earth, "dirGeneral": direction if active else 0}
    return {f"{name}.{attribute}": value for attribute, value in values.items()}
