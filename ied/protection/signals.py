"""How an element sees the signals wired to its inputs."""

from collections.abc import Mapping
from typing import Any

PHASES = ("phsA", "phsB", "phsC")
ABC = 0b111  # phases are bits: A is 1, B is 2, C is 4

_VALIDITY, _TEST = 0x3, 0x800


class Wire:
    """One attribute in the IED's store of values, with the quality and phases of its object."""

    def __init__(self, store: Mapping[str, Any], key: str, data_object: str, inverted: bool = False) -> None:
        self.store, self.key, self.inverted = store, key, inverted
        self.quality = f"{data_object}.q"
        general = key.endswith(".general")
        self.phase_keys = [f"{data_object}.{phase}" for phase in PHASES] if general and not inverted else []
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

    def phases(self, testing: bool, unnamed: int) -> int:
        """The phases of an active signal, or `unnamed` where it names none."""
        if not self.read(testing):
            return 0
        named = self.own_phase
        for k, key in enumerate(self.phase_keys):
            named |= bool(self.store.get(key)) << k
        return named or unnamed
