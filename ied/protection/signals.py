"""How an element sees the signals wired to its inputs."""

from collections.abc import Mapping, Sequence
from sys import intern
from typing import Any

PHASES = ("phsA", "phsB", "phsC")
ABC = 0b111  # phases are bits: A is 1, B is 2, C is 4

_VALIDITY, _TEST = 0x3, 0x800


class Wire:
    """One attribute in the IED's store of values, with the quality and phases of its object."""

    def __init__(self, store: Mapping[str, Any], key: str, data_object: str, inverted: bool = False) -> None:
        self.store, self.key, self.inverted = store, intern(key), inverted
        self.quality = intern(f"{data_object}.q")
        general = key.endswith(".general")
        self.phase_keys = [intern(f"{data_object}.{phase}") for phase in PHASES] if general and not inverted else []
        self.own_phase = sum(1 << k for k, phase in enumerate(PHASES) if key.endswith(f".{phase}"))

    @property
    def keys(self) -> list[str]:
        return [self.key, self.quality, *self.phase_keys]

    def read(self, testing: bool) -> Any:
        """The value, or None while it cannot be used. Test data count only for an element that is under test."""
        value = self.store.get(self.key)
        if value is None or self.store.get(self.quality, 0) & (_VALIDITY if testing else _VALIDITY | _TEST):
            return None
        return not value if self.inverted else value

    def phases(self) -> int:
        """The phases that the signal names."""
        named, bit = self.own_phase, 1
        for key in self.phase_keys:
            if self.store.get(key):
                named |= bit
            bit <<= 1
        return named


class Reading:
    """All the signals on one input, at one moment."""

    __slots__ = ("general", "on", "phases", "values")

    def __init__(self, wires: Sequence[Wire], testing: bool) -> None:
        self.values: list[Any] = []
        self.on = self.general = False  # a signal is active; an active one names no phase
        self.phases = 0
        for wire in wires:
            self.values.append(value := wire.read(testing))
            if value:
                named = wire.phases()
                self.on = True
                self.phases |= named
                self.general |= not named
